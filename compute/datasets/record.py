"""A metocean record: quantities against calendar time."""

from typing import ClassVar, Self

import numpy as np

from compute.datasets.dataset import Column, Dataset, Part
from compute.datasets.quality import (
    OF_THE_WHOLE,
    add_up,
    counted,
    disagree,
    duration,
    gap_flags,
    gaps,
    series_flags,
    stamp,
    usual_step,
)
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

    @property
    def axis_title(self) -> str:
        return f"{self.name} [{self.unit or 'no unit'}]"

    @property
    def is_direction(self) -> bool:
        return self.quantity in QUANTITIES and QUANTITIES[self.quantity].sense is not None

    def column(self) -> Column:
        return Column.of(self.name, self.values, self.unit, self.quantity, file_unit=self.file_unit)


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
        if holding or quantity in QUANTITIES:  # A column called Hs may be the swell's, and so hold no quantity.
            return holding
        return [variable for variable in self.variables if variable.name.casefold() == quantity.casefold()]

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
        return [variable.column() for variable in self.variables]

    def facts(self) -> dict[str, str]:
        first, last = self.times[0], self.times[-1]
        facts = {"From": f"{stamp(first)} UTC", "To": f"{stamp(last)} UTC"}
        if self.rows > 1:
            _, lost = gaps(self.times)
            facts |= {"Span": duration((last - first).astype(float)), "Time step": duration(usual_step(self.times))}
            facts["Gaps"] = f"{len(lost):,}, in all {duration(lost.sum())}" if len(lost) else "none"
        return facts

    def figures(self) -> list[Figure]:
        """One variable of each of the first quantities. The line breaks at gaps."""
        order = [*QUANTITIES, None]
        leading = {v.quantity or v.name: v for v in reversed(self.variables) if not np.isnan(v.values).all()}
        figures = []
        for variable in sorted(leading.values(), key=lambda v: (v.is_direction, order.index(v.quantity)))[:4]:
            valid = ~np.isnan(variable.values)
            times, values = envelope(self.times[valid], variable.values[valid], 800)
            breaks = (
                np.flatnonzero(
                    np.diff(times) > max((times[-1] - times[0]) / 100, np.timedelta64(3 * usual_step(times), "s"))
                )
                + 1
            )
            plot = Plot(variable.label, "Time (UTC)", variable.axis_title)
            draw = plot.points if variable.is_direction or len(times) == 1 else plot.line
            figures.append(draw(np.insert(times, breaks, times[breaks]), np.insert(values, breaks, np.nan)).figure())
        return figures

    def with_quality_flags(self) -> Self:
        """Works out afresh the flags that concern the record as a whole."""
        self.flags = [flag for flag in self.flags if flag.kind not in OF_THE_WHOLE] + gap_flags(self.times)
        for variable in self.variables:
            self.flags += series_flags(self.times, variable.values, variable.name, variable.quantity)
        return self

    @classmethod
    def join(cls, datasets: list[Self]) -> "Record":
        """Where files share a time, the file that starts earlier gives the value."""
        records = sorted(datasets, key=lambda record: (record.times[0], [origin.name for origin in record.origins]))
        times = np.unique(np.concatenate([record.times for record in records]))
        variables: dict[object, Variable] = {}
        empty = np.full(len(times), np.nan)
        shared, differing = np.zeros((2, len(times)), bool)
        for record in records:
            rows = np.searchsorted(times, record.times)
            for variable in record.variables:
                identity = _identity(variable, record)
                if identity not in variables:
                    taken = any(other.name == variable.name for other in variables.values())
                    name = f"{variable.name} {len(variables) + 1}" if taken else variable.name
                    variables[identity] = variable.model_copy(update={"name": name, "values": empty.copy()})
                held = variables[identity].values[rows]
                shared[rows] |= ~np.isnan(held) & ~np.isnan(variable.values)
                differing[rows] |= disagree(held, variable.values)
                variables[identity].values[rows] = np.where(np.isnan(held), variable.values, held)
        flags = add_up([flag for record in records for flag in record.flags])
        flags += counted("dropped", "Times that several files give, kept once", int(shared.sum()))
        first = f"The first is {stamp(times[differing.argmax()])}. The file that starts earlier was used."
        flags += counted("dropped", "Times at which the files disagree", int(differing.sum()), detail=first)
        notes = list(dict.fromkeys(note for record in records for note in record.notes))
        return Record(
            format=" + ".join(dict.fromkeys(record.format for record in records)),
            times=times,
            variables=list(variables.values()),
            notes=[f"Joined from {len(records):,} files.", *notes],
            flags=flags,
            options=list({option.setting: option for r in reversed(records) for option in r.options}.values()),
            questions=list(
                {question.setting: question for r in reversed(records) for question in r.questions}.values()
            ),
        ).with_quality_flags()


def _identity(variable: Variable, record: Record) -> object:
    """What makes columns of different files one variable: the quantity and height, or failing that the name."""
    place = variable.quantity, variable.elevation
    if variable.quantity and sum((other.quantity, other.elevation) == place for other in record.variables) == 1:
        return place
    return variable.name.casefold(), variable.unit, *place
