"""A load series: the channels of one simulation or measurement, against time in seconds."""

import difflib
from typing import ClassVar

import numpy as np

from compute.arrays import Floats
from compute.datasets.dataset import Column, Dataset, Part
from compute.errors import InputError
from compute.figures import Figure, Plot, envelope
from compute.units import engineering, number

LOAD_UNITS = ("N·m", "N", "Pa")


class Channel(Part):
    name: str
    """Unique in its series: the second channel that a file calls `Fx` is `Fx #2`."""
    unit: str | None
    """None while the file's unit is not known. The values are then as the file has them."""
    file_unit: str | None = None
    description: str = ""
    doubt: str | None = None
    """Why the values cannot be trusted, though they are numbers. A check that uses them must not pass."""


class Series(Dataset):
    kind: ClassVar[str] = "series"
    label: ClassVar[str] = "Load series"

    times: np.ndarray | None
    """Seconds, never falling. None when neither the file nor a setting gives them."""
    channels: list[Channel]
    values: np.ndarray
    """One row a time step and one column a channel, with NaN for what is missing."""

    @property
    def rows(self) -> int:
        return len(self.values)

    @property
    def duration(self) -> float | None:
        return None if self.times is None else float(self.times[-1] - self.times[0])

    def index(self, name: str) -> int:
        """The column of a channel. Letter case counts only where it tells two channels apart."""
        names = [channel.name for channel in self.channels]
        if name in names:
            return names.index(name)
        folded = [each.casefold() for each in names]
        if folded.count(name.casefold()) == 1:
            return folded.index(name.casefold())
        near = difflib.get_close_matches(name, names, 5)
        hint = f"the nearest are {', '.join(near)}" if near else f"its first are {', '.join(names[:8])}"
        raise InputError(f"the series has no such channel; {hint}", file=self._file, field=name)

    def channel(self, name: str) -> Channel:
        return self.channels[self.index(name)]

    def samples(self, name: str) -> Floats:
        """A channel's values, all finite. A missing one is refused, with its time."""
        values = np.ascontiguousarray(self.values[:, self.index(name)])
        missing = np.flatnonzero(~np.isfinite(values))
        if missing.size:
            cause = f"a value is missing or not a number at {self.moment(missing[0])} ({missing.size:,} in all)"
            raise InputError(cause, file=self._file, field=self.channel(name).name)
        return values

    def moment(self, step: int) -> str:
        return f"sample {step + 1:,}" if self.times is None else f"t = {self.times[step]:g} s"

    @property
    def _file(self) -> str | None:
        return self.origins[0].name if self.origins else None

    def columns(self) -> list[Column]:
        return [
            Column.of(channel.name, np.ascontiguousarray(values), channel.unit, file_unit=channel.file_unit)
            for channel, values in zip(self.channels, self.values.T, strict=True)
        ]

    def facts(self) -> dict[str, str]:
        facts = {"Channels": f"{len(self.channels):,}"}
        if self.times is not None:
            facts["Span"] = f"{number(self.times[0], 6)} to {number(self.times[-1], 6)} s"
            if self.rows > 1:
                steps = np.diff(self.times)
                usual = np.isclose(steps, np.quantile(steps, 0.5, method="lower"), rtol=0.5, atol=0)
                facts["Time step"] = f"{number(float(steps[usual].mean()))} s"
        return facts

    def figures(self) -> list[Figure]:
        steps = np.arange(1, self.rows + 1)
        x, along = (steps, "Sample") if self.times is None else (self.times, "Time [s]")
        figures = []
        for column in leading(self.columns(), 4):
            size, unit = shown(column)
            line = envelope(x, self.values[:, self.index(column.name)] / size, 1000)
            figures.append(Plot(column.name, along, f"{column.name} [{unit}]").line(*line).figure())
        return figures


def leading(columns: list[Column], most: int) -> list[Column]:
    """The channels that a reader would look at first: the widest swing in each unit, loads before the rest."""
    widest: dict[str, Column] = {}
    for column in sorted((c for c in columns if c.count), key=lambda c: (c.min or 0) - (c.max or 0)):
        widest.setdefault(column.unit or column.name, column)
    return sorted(widest.values(), key=lambda column: column.unit not in LOAD_UNITS)[:most]


def shown(column: Column) -> tuple[float, str]:
    """The divisor and the unit in which to plot a channel."""
    return engineering(max(abs(column.min or 0), abs(column.max or 0)), column.unit or "no unit")
