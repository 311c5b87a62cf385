"""A campaign: many load series, of which only one need be in memory at a time."""

from collections import Counter
from collections.abc import Iterable
from typing import ClassVar, Self, cast

import numpy as np

from compute.datasets.archive import Shelf, Shelved
from compute.datasets.dataset import Column, Dataset, Flag, Option, Origin, Part
from compute.datasets.series import Series, leading, shown
from compute.errors import InputError, Question
from compute.figures import Figure, Plot
from compute.units import number

_LISTED = 5


class Run(Part):
    origins: list[Origin]
    """Its files, the header first."""
    rows: int
    duration: float | None
    shelved: Shelved

    @property
    def name(self) -> str:
        return self.origins[0].name

    def load(self) -> Series:
        """Reads the run from disk, anew at each call."""
        return cast(Series, self.shelved.load())


class UnreadableRun(Part):
    name: str
    sha256: str
    reason: str


class Campaign(Dataset):
    kind: ClassVar[str] = "campaign"
    label: ClassVar[str] = "Campaign of load series"

    runs: list[Run]
    unreadable: list[UnreadableRun]
    """A check over the campaign must not pass while there is one."""
    channels: list[Column]
    """Each channel's figures over all the runs that hold it."""
    extremes: np.ndarray
    """By run and channel: the lowest and the highest value. NaN where the run has none."""

    @classmethod
    def gather(cls, readings: Iterable[Series | UnreadableRun]) -> Self:
        """Takes the runs one at a time, and puts each on disk before it asks for the next."""
        shelf, tally = Shelf(), _Tally()
        runs, unreadable = [], []
        for reading in readings:
            if isinstance(reading, UnreadableRun):
                unreadable.append(reading)
                continue
            tally.add(reading)
            shelved = shelf.put(reading)
            runs.append(Run(origins=reading.origins, rows=reading.rows, duration=reading.duration, shelved=shelved))
        if not runs:
            raise InputError(f"none of the {len(unreadable):,} runs can be read. The first: {unreadable[0].reason}")
        broken = [Flag(kind="unreadable", count=1, message=f"A run cannot be read. {u.reason}") for u in unreadable]
        return cls(
            format=", ".join(tally.formats),
            runs=runs,
            unreadable=unreadable,
            channels=list(tally.channels.values()),
            extremes=tally.extremes(),
            notes=[*tally.notes(), *_copies(runs)],
            flags=[*broken, *tally.flags()],
            questions=list(tally.questions.values()),
            options=list(tally.options.values()),
        )

    @property
    def rows(self) -> int:
        return sum(run.rows for run in self.runs)

    def columns(self) -> list[Column]:
        return self.channels

    def facts(self) -> dict[str, str]:
        facts = {"Runs": f"{len(self.runs):,}", "Channels": f"{len(self.channels):,}"}
        if self.unreadable:
            facts["Unreadable runs"] = f"{len(self.unreadable):,}"
        if durations := [run.duration for run in self.runs if run.duration is not None]:
            facts["Length of a run"] = " to ".join(dict.fromkeys(map(number, (min(durations), max(durations))))) + " s"
            facts["Total time"] = f"{number(sum(durations) / 3600)} h"
        return facts

    def figures(self) -> list[Figure]:
        numbers = np.arange(1, len(self.runs) + 1)
        figures = []
        for column in leading(self.channels, 2):
            size, unit = shown(column)
            lowest, highest = self.extremes[:, self.channels.index(column)].T / size
            plot = Plot(f"{column.name}, by run", "Run", f"{column.name} [{unit}]")
            plot.points(numbers, highest, "Highest", "main").points(numbers, lowest, "Lowest", "second")
            figures.append(plot.figure())
        return figures


def listing(names: list[str]) -> str:
    """The first few names, and a count of the rest."""
    rest = len(names) - _LISTED
    return ", ".join(names[:_LISTED]) + (f" and {rest:,} more" if rest > 0 else "")


def _copies(runs: list[Run]) -> list[str]:
    by_content: dict[tuple[str, ...], list[str]] = {}
    for run in runs:
        by_content.setdefault(tuple(origin.sha256 for origin in run.origins), []).append(run.name)
    copies = [name for names in by_content.values() for name in names[1:]]
    return [f"Exact copies of an earlier run, each kept as a run: {listing(copies)}."] if copies else []


class _Tally:
    """What the runs so far hold together."""

    def __init__(self) -> None:
        self.formats: dict[str, None] = {}
        self.channels: dict[str, Column] = {}
        self.questions: dict[str, Question] = {}
        self.options: dict[str, Option] = {}
        self._places: dict[str, int] = {}
        self._extremes: list[tuple[np.ndarray, np.ndarray]] = []
        self._holders: Counter[str] = Counter()
        self._mixed_units: dict[str, None] = {}
        self._flags: dict[tuple[str, str | None], list[tuple[str, Flag]]] = {}
        self._notes: dict[str, list[str]] = {}

    def add(self, series: Series) -> None:
        name, columns = series.origins[0].name, series.columns()
        self.formats[series.format] = None
        for column in columns:
            self._holders[column.name] += 1
            self.channels[column.name] = self._pooled(column)
        places = [self._places.setdefault(column.name, len(self._places)) for column in columns]
        self._extremes.append((np.array(places), np.array([(c.min, c.max) for c in columns], dtype=float)))
        for question in series.questions:
            self.questions.setdefault(question.setting, question)
        for option in series.options:
            self.options.setdefault(option.setting, option)
        for flag in series.flags:
            self._flags.setdefault((flag.kind, flag.column), []).append((name, flag))
        for note in series.notes:
            self._notes.setdefault(note, []).append(name)

    def _pooled(self, column: Column) -> Column:
        before = self.channels.get(column.name)
        if before is None:
            return column
        if before.unit != column.unit:
            self._mixed_units[column.name] = None
        held = [each for each in (before, column) if each.count]
        count = before.count + column.count
        figures = {
            "unit": None if column.name in self._mixed_units else column.unit,
            "count": count,
            "missing": before.missing + column.missing,
            "min": min((each.min or 0.0 for each in held), default=None),
            "max": max((each.max or 0.0 for each in held), default=None),
            "mean": sum((each.mean or 0.0) * (each.count / count) for each in held) if held else None,
        }
        return before.model_copy(update=figures)

    def extremes(self) -> np.ndarray:
        table = np.full((len(self._extremes), len(self._places), 2), np.nan)
        for row, (places, figures) in zip(table, self._extremes, strict=True):
            row[places] = figures
        return table

    def notes(self) -> list[str]:
        runs = len(self._extremes)
        notes = [note if len(names) == runs else f"{listing(names)}: {note}" for note, names in self._notes.items()]
        if partial := [name for name, holders in self._holders.items() if holders < runs]:
            notes.append(f"Channels that only some runs hold: {listing(partial)}.")
        if self._mixed_units:
            notes.append(f"Channels whose unit differs between runs: {listing(list(self._mixed_units))}.")
        return notes

    def flags(self) -> list[Flag]:
        pooled = []
        for alike in self._flags.values():
            name, first = alike[0]
            others = f" Likewise in {listing([name for name, _ in alike[1:]])}." if alike[1:] else ""
            count = sum(flag.count for _, flag in alike)
            pooled.append(first.model_copy(update={"count": count, "message": f"{name}: {first.message}{others}"}))
        return pooled
