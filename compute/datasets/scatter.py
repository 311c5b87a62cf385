"""A wave scatter diagram: how often each sea state occurs."""

from typing import ClassVar

import numpy as np

from compute.datasets.dataset import Column, Dataset
from compute.figures import Figure, Plot
from compute.quantities import QUANTITIES
from compute.units import number


class Scatter(Dataset):
    """One entry for each cell of a matrix, or each row of a list."""

    kind: ClassVar[str] = "scatter"
    label: ClassVar[str] = "Wave scatter diagram"

    hs: np.ndarray
    """Bin centres, m."""
    period: np.ndarray
    """Bin centres, s."""
    period_kind: str
    """`tp`, `tz`, `te` or `tm01`."""
    probability: np.ndarray
    """Adds up to 1."""
    basis: str
    """What the file's numbers were: `counts`, `fraction`, `percent` or `per-mille`."""
    total: float
    """What they added up to."""

    @property
    def rows(self) -> int:
        return len(self.hs)

    def columns(self) -> list[Column]:
        """The means of height and period are weighted by probability."""
        axes = [
            Column.of(name, values, unit, name).model_copy(update={"mean": float(values @ self.probability)})
            for name, values, unit in (("hs", self.hs, "m"), (self.period_kind, self.period, "s"))
        ]
        return [*axes, Column.of("probability", self.probability, "-", "probability")]

    def facts(self) -> dict[str, str]:
        return {
            "Bins": f"{len(np.unique(self.hs))} of Hs by {len(np.unique(self.period))} of {self.period_kind.title()}",
            "Total in the file": f"{number(self.total)} ({self.basis})",
            "Highest sea state": f"Hs {number(self.hs[self.probability > 0].max())} m",
        }

    def figures(self) -> list[Figure]:
        plot = Plot(self.label, f"{QUANTITIES[self.period_kind].label} [s]", "Significant wave height [m]")
        (heights, row), (periods, column) = (np.unique(axis, return_inverse=True) for axis in (self.hs, self.period))
        if len(heights) * len(periods) > 10_000:
            likeliest = np.argsort(self.probability)[-2000:]
            return [plot.points(self.period[likeliest], self.hs[likeliest]).figure()]
        percent = np.zeros((len(heights), len(periods)))
        np.add.at(percent, (row, column), 100 * self.probability)
        return [plot.heatmap(periods, heights, np.where(percent > 0, percent, np.nan), "%").figure()]
