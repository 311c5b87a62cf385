"""Doubts about a record: gaps, spikes, flat lines and seasonal bias. They are flagged, and the values are kept."""

import calendar

import numpy as np

from compute.arrays import Floats, Integers, Mask, Times
from compute.datasets.dataset import Flag

OF_THE_WHOLE = ("gap", "spike", "flat", "seasonal_bias")

_HOUR, _DAY, _YEAR = 3600, 86400, 31_557_600
# For each quantity that is screened: the smallest jump that can be a spike, and the hours that make a flat line.
_SCREENED = {"hs": (1.0, 24), "wind_speed": (8.0, 12), "current_speed": (0.5, 6), "water_level": (0.3, 6)}
_MONTH_DAYS = (31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_SPIKE_RATIO = 6
_FLAT_SAMPLES = 6
_THIN_MONTH = 0.6


def counted(kind: str, what: str, count: int, column: str | None = None, detail: str = "") -> list[Flag]:
    """The flag "what: count. detail", or none for a count of zero."""
    message = f"{what}: {count:,}. {detail}".strip()
    return [Flag.model_validate({"kind": kind, "column": column, "count": count, "message": message})] if count else []


def add_up(flags: list[Flag]) -> list[Flag]:
    """One flag for all that count the same thing."""
    alike: dict[tuple[str, str, str | None], list[Flag]] = {}
    for flag in flags:
        alike.setdefault((flag.kind, flag.message.partition(f": {flag.count:,}.")[0], flag.column), []).append(flag)
    return [
        flag
        for (kind, what, column), group in alike.items()
        for flag in counted(kind, what, sum(each.count for each in group), column)
    ]


def disagree(one: Floats, other: Floats) -> Mask:
    """Where both have a value, and they differ by more than rounding."""
    return np.abs(one - other) > 1e-6 + 1e-4 * np.abs(one)


def stamp(time: np.datetime64) -> str:
    return str(np.datetime_as_string(time, unit="m")).replace("T", " ")


def duration(seconds: float) -> str:
    sizes = [(_YEAR, 2, "years"), (_DAY, 2, "days"), (_HOUR, 1, "h"), (60, 1, "min")]
    size, unit = next(((size, unit) for size, least, unit in sizes if seconds >= least * size), (1, "s"))
    return f"{seconds / size:.3g} {unit}"


def usual_step(times: Times) -> int:
    """The median step, in seconds."""
    return int(np.quantile(np.diff(times).astype(np.int64), 0.5, method="lower")) if len(times) > 1 else 0


def gaps(times: Times) -> tuple[Integers, Integers]:
    """The rows that are followed by more than one and a half steps of nothing, and the seconds lost there."""
    steps, step = np.diff(times).astype(np.int64), usual_step(times)
    rows = np.flatnonzero(steps > 1.5 * step)
    return rows, steps[rows] - step


def gap_flags(times: Times) -> list[Flag]:
    rows, lost = gaps(times)
    if not len(rows):
        return []
    longest = f"The longest is {duration(lost.max())}, after {stamp(times[rows[lost.argmax()]])}."
    return counted("gap", "Gaps in time", len(rows), detail=longest)


def series_flags(times: Times, values: Floats, name: str, quantity: str | None) -> list[Flag]:
    valid = ~np.isnan(values)
    if quantity not in _SCREENED or valid.sum() < _FLAT_SAMPLES:
        return []
    times, values = times[valid], values[valid]
    least_jump, flat_hours = _SCREENED[quantity]
    flags = _seasonal_bias(times, name)
    if usual_step(times) <= _DAY:
        flags += _spikes(times, values, name, least_jump) + _flat_lines(times, values, name, flat_hours)
    return flags


def _spikes(times: Times, values: Floats, name: str, least_jump: float) -> list[Flag]:
    """Single values that stand far off both neighbours, beside the record's ordinary change from step to step."""
    changes = np.diff(values)
    close = np.diff(times).astype(np.int64) <= 3 * usual_step(times)
    jumps = np.minimum(np.abs(changes[:-1]), np.abs(changes[1:]))
    threshold = max(least_jump, _SPIKE_RATIO * float(np.quantile(np.abs(changes[close]), 0.9)))
    rows = np.flatnonzero((changes[:-1] * changes[1:] < 0) & close[:-1] & close[1:] & (jumps > threshold))
    if not len(rows):
        return []
    worst = rows[jumps[rows].argmax()] + 1
    detail = f"The sharpest is {values[worst]:.4g} at {stamp(times[worst])}."
    return counted("spike", f"{name}: spikes, which were kept", len(rows), name, detail)


def _flat_lines(times: Times, values: Floats, name: str, hours: float) -> list[Flag]:
    ends = (np.diff(values) != 0) | (np.diff(times).astype(np.int64) > 3 * usual_step(times))
    first = np.concatenate([[0], np.flatnonzero(ends) + 1])
    last = np.append(first[1:], len(values)) - 1
    seconds = (times[last] - times[first]).astype(np.int64)
    flat = (seconds >= hours * _HOUR) & (last - first + 1 >= _FLAT_SAMPLES)
    longest = (seconds * flat).argmax()
    detail = f"The longest run is {duration(seconds[longest])} from {stamp(times[first[longest]])}."
    count = int((last - first + 1)[flat].sum())
    return counted("flat", f"{name}: values in flat lines, which were kept", count, name, detail)


def _seasonal_bias(times: Times, name: str) -> list[Flag]:
    """Calendar months that hold well under their share of the days with data."""
    if usual_step(times) > 7 * _DAY:
        return []
    days = np.unique(times.astype("datetime64[D]"))
    share = np.bincount(days.astype("datetime64[M]").astype(np.int64) % 12, minlength=12) / _MONTH_DAYS
    thin = [calendar.month_abbr[int(month) + 1] for month in np.flatnonzero(share < _THIN_MONTH * share.mean())]
    what = f"{name}: seasonal bias, in months with too little data"
    return counted("seasonal_bias", what, len(thin), name, f"They are {', '.join(thin)}.")
