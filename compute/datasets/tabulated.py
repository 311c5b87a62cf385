"""The base of the datasets that are arrays of one length, each with a fixed meaning and unit."""

from typing import ClassVar, Self

import numpy as np

from compute.datasets.dataset import Column, Dataset, Part
from compute.figures import Figure, Plot, envelope
from compute.quantities import QUANTITIES
from compute.units import engineering


class Labels(Part):
    """A column of text, with each distinct text held once."""

    names: list[str]
    """In order of first appearance."""
    index: np.ndarray

    @classmethod
    def of(cls, texts: list[str]) -> Self:
        places = {name: place for place, name in enumerate(dict.fromkeys(texts))}
        return cls(names=list(places), index=np.fromiter(map(places.__getitem__, texts), np.int32, len(texts)))

    def __getitem__(self, row: int) -> str:
        return self.names[self.index[row]]


class Tabulated(Dataset):
    units: ClassVar[dict[str, str]]
    """The unit of each array. An array is None where the file has no such column, and NaN where a cell is empty."""

    def arrays(self) -> dict[str, np.ndarray]:
        return {name: values for name in self.units if (values := getattr(self, name)) is not None}

    @property
    def rows(self) -> int:
        return len(next(iter(self.arrays().values())))

    def columns(self) -> list[Column]:
        return [
            Column.of(name, values, self.units[name], name if name in QUANTITIES else None)
            for name, values in self.arrays().items()
        ]

    def axis(self, name: str) -> tuple[str, np.ndarray]:
        """An axis title, and the array in that title's engineering unit."""
        values = getattr(self, name)
        size, unit = engineering(np.nanmax(np.abs(values), initial=0), self.units[name])
        return f"{_title(name)} [{unit}]", values / size

    def curves(self, along: str | None, names: list[str], upright: bool = False) -> list[Figure]:
        """One plot for each of these arrays that is there: against `along`, or else against the row."""
        base_title, base = self.axis(along) if along else ("Row", np.arange(1, self.rows + 1))
        figures = []
        for name in filter(self.arrays().__contains__, names):
            title, values = self.axis(name)
            x, y = envelope(base, values, 400)
            plot = Plot(_title(name), title, base_title) if upright else Plot(_title(name), base_title, title)
            figures.append((plot.line(y, x) if upright else plot.line(x, y)).figure())
        return figures


def _title(name: str) -> str:
    return name.replace("_", " ").capitalize()
