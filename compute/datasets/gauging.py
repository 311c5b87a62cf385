"""What a surveyor measured. One row a location and day."""

from typing import ClassVar

import numpy as np

from compute.datasets.tabulated import Labels, Tabulated
from compute.figures import Figure


class Gauging(Tabulated):
    kind: ClassVar[str] = "gauging"
    label: ClassVar[str] = "Gauging sheet"
    units: ClassVar[dict[str, str]] = {
        **dict.fromkeys(["thickness", "original", "marine_growth", "scour"], "m"),
        "potential": "V",
    }

    location: Labels
    days: np.ndarray | None = None
    """`datetime64[D]`. None when the sheet is of one survey and does not give its date."""
    thickness: np.ndarray | None = None
    original: np.ndarray | None = None
    """The wall thickness as built, with its corrosion allowance."""
    marine_growth: np.ndarray | None = None
    scour: np.ndarray | None = None
    potential: np.ndarray | None = None

    def facts(self) -> dict[str, str]:
        span = {} if self.days is None else {"From": str(self.days.min()), "To": str(self.days.max())}
        return {"Locations": f"{len(self.location.names):,}", **span}

    def figures(self) -> list[Figure]:
        return self.curves(None, ["thickness", "marine_growth", "scour", "potential"])
