"""A metocean record: quantities against calendar time."""

from typing import ClassVar

import numpy as np

from compute.datasets.dataset import Column, Dataset, Part
from compute.errors import InputError
from compute.figures import Figure, Plot, envelope
from compute.quantities import QUANTITIES


class Variable(Part):
    name: str
    """As the file has it."""
    quantity: str | None
    """A key of `compute.quantities.QUANTITIES`, or None for a column that was not recognised."""
    unit: str | None
    values: np.ndarray
    """In `unit`, with NaN for what is missing or impossible."""
    file_unit: str | None = None
    elevation: float | None = None
    """Of the sensor, in metres above the surface. Negative under water."""

    @property
    def label(self) -> str:
        return QUANTITIES[self.quantity].label if self.quantity in QUANTITIES else self.name


class Record(Dataset):
    kind: ClassVar[str] = "record"
    label: ClassVar[str] = "Metocean record"

    times: np.ndarray
    """`datetime64[s]`, UTC, strictly rising."""
    variables: list[Variable]

    @property
    def rows(self) -> int:
        return len(self.times)

    def find(self, quantity: str) -> list[Variable]:
        """The variables that hold a quantity; failing that, the one with that column name."""
        holding = [variable for variable in self.variables if variable.quantity == quantity]
        return holding or [v for v in self.variables if v.name.casefold() == quantity.casefold()]

    def variable(self, quantity: str) -> Variable:
        """The one variable for a quantity or column name."""
        found = self.find(quantity)
        if len(found) == 1:
            return found[0]
        file = ", ".join(origin.name for origin in self.origins) or None
        if found:
            names = ", ".join(variable.name for variable in found)
            raise InputError(f"several columns hold it; name one of {names}", file=file, field=quantity)
        held = ", ".join(dict.fromkeys(v.quantity or v.name for v in self.variables))
        raise InputError(f"the record has no such quantity; it holds {held}", file=file, field=quantity)

    def columns(self) -> list[Column]:
        return [Column.of(v.name, v.values, v.unit, v.quantity, file_unit=v.file_unit) for v in self.variables]

    def figures(self) -> list[Figure]:
        return [
            Plot(v.label, "Time (UTC)", f"{v.name} [{v.unit or 'no unit'}]")
            .line(*envelope(self.times, v.values))
            .figure()
            for v in self.variables[:4]
        ]
