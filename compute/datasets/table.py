"""A table that is of no more particular kind."""

from typing import ClassVar

import numpy as np

from compute.datasets.dataset import Column, Dataset
from compute.datasets.record import Variable
from compute.figures import Figure, Plot, envelope


class Table(Dataset):
    kind: ClassVar[str] = "table"
    label: ClassVar[str] = "Table"

    variables: list[Variable]
    """The columns of numbers, in SI where the file gives a unit."""

    @property
    def rows(self) -> int:
        return len(self.variables[0].values)

    def columns(self) -> list[Column]:
        return [variable.column() for variable in self.variables]

    def figures(self) -> list[Figure]:
        return [
            Plot(v.name, "Row", v.axis_title).line(*envelope(np.arange(1, self.rows + 1), v.values, 800)).figure()
            for v in self.variables[:4]
        ]
