"""HAWC2 results: a `.sel` file that lists the channels, and a `.dat` file of text or 16-bit integers."""

import glob
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import PurePath

import numpy as np

from compute.arrays import Floats
from compute.datasets.series import Series
from compute.errors import InputError
from compute.readers.loads.recording import Heading, Recording, require_bytes
from compute.readers.loads.text_values import program_values
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account, head_lines, parse_number, read_text

_SIZES = re.compile(r"scans\s+channels\s+time \[sec\]\s+format\s+(\d+)\s+(\d+)\s+(\S+)\s+(\w+)", re.IGNORECASE)
_CHANNEL = re.compile(r"\s*(\d+)\s+(\S.*)")
# From the start of the name: 31 characters for it, 11 for the unit, and the rest for the description.
_NAME_END, _UNIT_END = 31, 42


def detect(source: Source) -> Match:
    return Match.CERTAIN if _SIZES.search("\n".join(head_lines(source)[:40])) else Match.NO


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    named = [other for other in others if other.suffix == ".dat"]
    return (named or [other for other in others if other.suffix not in (".htc", ".log") and not detect(other)])[:1]


def neighbours(name: str) -> list[str]:
    other = {".sel": ".[dD][aA][tT]", ".dat": ".[sS][eE][lL]"}.get(PurePath(name).suffix.lower())
    return [glob.escape(PurePath(name).stem) + other] if other else []


def read(source: Source, data: Sequence[Source], settings: Settings) -> Series:
    text = read_text(source)
    sizes = _SIZES.search(text)
    assert sizes
    steps, count, duration, form = int(sizes[1]), int(sizes[2]), parse_number(sizes[3]), sizes[4].upper()
    if form not in ("ASCII", "BINARY") or not duration or duration < 0:
        raise InputError(f"a length of {sizes[3]} s in the format {form} is not what HAWC2 writes")
    listed, *factors = re.split(r"(?i)scale factors:?", text[sizes.end() :], maxsplit=1)
    headings = _headings(listed)
    if len(headings) != count:
        raise InputError(f"the header promises {count:,} channels, but lists {len(headings):,}")
    if not data:
        raise InputError("this lists the channels of a HAWC2 run; give the .dat file of the same name with it")
    account = Account(settings)
    if form == "BINARY":
        values = _unpack(data[0], steps, headings, "".join(factors).split())
    else:
        values = program_values(data[0], 1, count, " ", account)
        if len(values) != steps:
            cause = f"the header promises {steps:,} steps, but the file holds {len(values):,}"
            raise InputError(cause, file=data[0].name)
    times = duration / steps * np.arange(1, steps + 1)
    clock = next((index for index, heading in enumerate(headings) if heading.name.lower() == "time"), None)
    if clock is not None:
        times = _clock(values[:, clock], times, headings.pop(clock).resolution)
        values = values[:, 1:] if clock == 0 else np.delete(values, clock, axis=1)
    return Recording(source.name, times, headings, values).series(account)


def _headings(text: str) -> list[Heading]:
    headings = []
    for line in text.splitlines():
        if channel := _CHANNEL.match(line):
            rest = channel[2]
            name, unit, description = rest[:_NAME_END], rest[_NAME_END:_UNIT_END], rest[_UNIT_END:]
            headings.append(Heading(" ".join(name.split()), unit.strip() or None, " ".join(description.split())))
    # Most names repeat, such as "Mx coo: tower" at each node. Only the description tells them apart.
    uses = Counter(heading.name for heading in headings)
    for heading in headings:
        if uses[heading.name] > 1 and heading.description:
            heading.name = heading.description
    return headings


def _unpack(data: Source, steps: int, headings: list[Heading], factors: list[str]) -> Floats:
    if len(factors) < len(headings):
        raise InputError(f"the header promises {len(headings):,} scale factors, but lists {len(factors):,}")
    require_bytes(data, 2 * steps * len(headings), steps, len(headings))
    values = np.empty((len(headings), steps))
    with data.path.open("rb") as file:
        for row, heading, factor in zip(values, headings, factors, strict=False):
            heading.resolution = parse_number(factor)
            row[:] = np.fromfile(file, "<i2", steps) * (heading.resolution or 0.0)
            if heading.resolution is None:
                heading.fault = f"its scale factor is {factor}"
    return values.T


def _clock(channel: Floats, from_header: Floats, resolution: float | None) -> Floats:
    """Sixteen bits, or six digits, are too coarse for the times of a long run. The header gives the exact step."""
    step = from_header[0]
    times = from_header + step * np.round(np.mean(channel - from_header) / step)
    if np.abs(times - channel).max() <= max(1.5 * (resolution or 0), 1e-5 * np.abs(channel).max()):
        return times
    if not resolution or len(channel) < 2:
        return channel
    counts = np.arange(len(channel))
    return np.polyval(np.polyfit(counts, channel, 1), counts)


READER = Reader(
    format="hawc2",
    label="HAWC2 results",
    detect=detect,
    read=read,
    companions=companions,
    run_name=lambda source: source.stem,
    neighbours=neighbours,
)
