"""Opens a NetCDF file safely, and reads its attributes and times."""

import math
import re
import subprocess
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO

import numpy as np

from compute.arrays import Floats, Times
from compute.errors import InputError
from compute.readers import limits
from compute.readers.metocean.times import times_since
from compute.readers.source import Source
from compute.readers.tables.dates import calendar_times

TRIAL_SECONDS = 20

_TRIAL = "import sys, netCDF4; [vars(each) for each in netCDF4.Dataset(sys.argv[1]).variables.values()]"
_CLASSIC = (b"CDF\x01", b"CDF\x02", b"CDF\x05")
_TYPE_BYTES = dict(enumerate([1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8], 1))
_REAL_CALENDARS = ("", "standard", "gregorian", "proleptic_gregorian")


def is_netcdf(source: Source) -> bool:
    return source.head.startswith((*_CLASSIC, b"\x89HDF\r\n\x1a\n"))


@contextmanager
def open_netcdf(source: Source) -> Iterator[Any]:
    import netCDF4

    if source.head.startswith(_CLASSIC):
        with source.path.open("rb") as file:
            promised = _ClassicHeader(file, source.size).promised_bytes()
        # The library would read the missing part as zeros.
        if promised > source.size:
            raise InputError(
                f"the file is cut short: its header promises {promised:,} bytes, and it has {source.size:,}"
            )
    elif cause := _stalls_the_library(source):
        raise InputError(f"the NetCDF file is damaged: {cause}")
    try:
        # The library warns of attributes that it cannot use, and goes on without them.
        with warnings.catch_warnings(action="ignore"), netCDF4.Dataset(source.path.absolute()) as dataset:
            for name, dimension in dataset.dimensions.items():
                limits.require_within(len(dimension), limits.NETCDF_DIMENSION, f"entries along {name}")
            yield dataset
    except (OSError, RuntimeError, UnicodeDecodeError) as error:
        raise InputError(f"the NetCDF file is damaged or cut short ({getattr(error, 'strerror', error)})") from None


def _stalls_the_library(source: Source) -> str:
    """A damaged HDF5 header can loop or crash in C, beyond any handler, so another process opens the file first."""
    if "trial" not in vars(source):
        command = [sys.executable, "-P", "-c", _TRIAL, str(source.path.absolute())]
        try:
            status = subprocess.run(command, capture_output=True, timeout=TRIAL_SECONDS, check=False).returncode
            # Status 1 is an ordinary exception, which the real opening reports.
            vars(source)["trial"] = "" if status in (0, 1) else "its header stops the library that reads it"
        except subprocess.TimeoutExpired:
            vars(source)["trial"] = f"its header was not read in {TRIAL_SECONDS:g} s"
    return vars(source)["trial"]


def attribute(variable: Any, name: str) -> str:
    return str(variable.getncattr(name)).strip() if name in variable.ncattrs() else ""


def is_numeric(variable: Any) -> bool:
    return isinstance(variable.dtype, np.dtype) and variable.dtype.kind in "fiu"


def is_time(variable: Any) -> bool:
    return (
        variable.ndim == 1 and is_numeric(variable) and bool(re.match(r"(?i)\w+ since ", attribute(variable, "units")))
    )


def numbers(variable: Any, index: Any = ...) -> Floats:
    """Unpacked, with NaN for fill values."""
    parts = index if isinstance(index, tuple) else (slice(None),) * variable.ndim
    shape = [
        len(range(size)[part]) for size, part in zip(variable.shape, parts, strict=True) if isinstance(part, slice)
    ]
    limits.require_within(math.prod(shape), limits.NETCDF_VALUES, f"values in {variable.name}")
    values = np.ma.filled(np.ma.asarray(variable[index]).astype(float), np.nan)
    return np.where(np.isinf(values), np.nan, values)


def read_times(variable: Any) -> Times:
    """NaT for a fill value, or for a day that only a model's calendar has."""
    import cftime

    counts, unit, calendar = numbers(variable), attribute(variable, "units"), attribute(variable, "calendar").lower()
    if calendar in _REAL_CALENDARS and (times := times_since(unit, counts)) is not None:
        return times
    known = np.isfinite(counts)
    parts = np.full((len(counts), 4), np.nan)
    try:
        dates = cftime.num2date(counts[known], unit, calendar or "standard")
    except (ValueError, OverflowError, TypeError):
        raise InputError(f"times in {unit!r} cannot be read", field=variable.name) from None
    clocks = (date.hour * 3600 + date.minute * 60 + date.second + date.microsecond / 1e6 for date in dates)
    parts[known] = np.reshape(
        [(d.year, d.month, d.day, clock) for d, clock in zip(dates, clocks, strict=True)], (-1, 4)
    )
    return calendar_times(*parts.T)


class _ClassicHeader:
    """Walks the header of a NetCDF-3 file, as the format's specification lays it out."""

    def __init__(self, file: BinaryIO, size: int) -> None:
        self.file, self.size = file, size
        version = file.read(4)[3]
        self.count_bytes, self.offset_bytes = 8 if version == 5 else 4, 4 if version == 1 else 8

    def promised_bytes(self) -> int:
        records = self._integer(self.count_bytes)
        dimensions = [self._integer(self.count_bytes) for _ in self._entries()]
        self._skip_attributes()
        fixed, recorded = [0], []
        for _ in self._entries():
            shape = [dimensions[self._count(len(dimensions) - 1)] for _ in range(self._count(1024))]
            self._skip_attributes()
            length = self._type_bytes() * math.prod(filter(None, shape))
            self._integer(self.count_bytes)
            start = self._integer(self.offset_bytes)
            if shape[:1] == [0]:
                recorded.append((start, length))
            else:
                fixed.append(start + length)
        stride = sum(length + -length % 4 * (len(recorded) > 1) for _, length in recorded)
        return max(fixed + [start + (records - 1) * stride + length for start, length in recorded if records])

    def _integer(self, width: int) -> int:
        if len(raw := self.file.read(width)) < width:
            raise InputError("the file is cut short within its header")
        return int.from_bytes(raw)

    def _count(self, most: int) -> int:
        if (count := self._integer(self.count_bytes)) > most:
            raise InputError("the NetCDF header is damaged, or promises more than the file holds")
        return count

    def _type_bytes(self) -> int:
        if (size := _TYPE_BYTES.get(self._integer(4))) is None:
            raise InputError("the NetCDF header is damaged")
        return size

    def _skip(self, length: int) -> None:
        self.file.seek(length + -length % 4, 1)

    def _entries(self) -> Iterator[None]:
        """Steps through a list, past each entry's name."""
        self._integer(4)
        for _ in range(self._count(self.size // 8)):
            self._skip(self._count(256))
            yield

    def _skip_attributes(self) -> None:
        for _ in self._entries():
            self._skip(self._type_bytes() * self._count(self.size))
