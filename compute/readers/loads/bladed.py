"""Bladed results. A run has a header (`.%04`) and a data file (`.$04`) for each group of variables."""

import glob
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from compute.arrays import Floats
from compute.datasets.campaign import listing
from compute.datasets.dataset import Flag
from compute.datasets.series import Series
from compute.errors import InputError
from compute.readers.loads.recording import Heading, Recording, require_bytes, require_shape
from compute.readers.loads.text_values import program_values
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account, encoding, head_lines, read_text

_KEYWORD = re.compile(
    r"^(FILE|ACCESS|FORM|RECL|FORMAT|HEADREC|CONTENT|CONFIG|NDIMENS|DIMENS|GENLAB|VARIAB|VARUNIT|VAROFFSET|VARSCALE"
    r"|AXISLAB|AXIUNIT|AXIMETH|AXIVAL|AXITICK|MIN|STEP|NVARS|ULOADS|MAXTIME|MINTIME|MEAN)\b",
    re.MULTILINE | re.IGNORECASE,
)
_WORD = re.compile(r"'((?:[^']|'(?=\w))*)'|(\S+)")
_GROUP = re.compile(r"(.*\.)([%$])(\d+)")
_DTYPES = {"R*4": "<f4", "R*8": "<f8", "I*4": "<i4"}
_DIMENSIONS = {"F": "N", "L": "m", "T": "s", "A": "rad", "M": "kg", "P": "W", "V": "V", "I": "A", "Q": "var"}

_Entries = dict[str, list[str]]


@dataclass
class _Header:
    entries: _Entries
    axes: list[_Entries]
    """Those after the variables: any stations, then time."""

    def word(self, keyword: str, default: str = "") -> str:
        return next(iter(self.entries.get(keyword, [])), default).upper()


def detect(source: Source) -> Match:
    keywords = {word.upper() for word in _KEYWORD.findall("\n".join(head_lines(source)[:60]))}
    return Match.CERTAIN if {"NDIMENS", "DIMENS"} <= keywords and len(keywords) > 4 else Match.NO


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    if not _GROUP.fullmatch(source.name):
        return [other for other in others if not detect(other)][:1]
    return [
        other for other in others if _GROUP.fullmatch(other.name) and (other.stem == source.stem or not detect(other))
    ]


def neighbours(name: str) -> list[str]:
    group = _GROUP.fullmatch(name)
    return [glob.escape(f"{group[1]}{'$' if group[2] == '%' else '%'}{group[3]}")] if group else []


def read(source: Source, others: Sequence[Source], settings: Settings) -> Series:
    account = Account(settings)
    headers = [source, *filter(detect, others)]
    data = {other.suffix[2:]: other for other in others if other not in headers}
    if len(headers) == len(data) == 1:
        data = {source.suffix[2:]: others[0]}
    parts, untimed = [], []
    for file in sorted(headers, key=lambda header: header.name):
        header = _parse(read_text(file))
        values = data.pop(file.suffix[2:], None)
        with file.named_in_errors():
            if header.axes and header.axes[-1].get("AXIUNIT", ["T"])[0].upper() != "T":
                untimed.append(file.name)
            elif values is None:
                raise InputError("this is the header of Bladed results; give the .$ file of the same number with it")
            else:
                parts.append(_recording(header, values, account))
    for orphan in data.values():
        raise InputError("its header, the .% file of the same number, is missing", file=orphan.name)
    if not parts:
        raise InputError("these Bladed results are not against time, so they are no load series")
    if untimed:
        message = f"Left out, as not against time: {listing(untimed)}."
        account.flags.append(Flag(kind="dropped", count=len(untimed), message=message))
    longest = max(len(part.values) for part in parts)
    return Recording.merged(sorted(parts, key=lambda part: len(part.values) < longest), account).series(account)


def _parse(text: str) -> _Header:
    header = _Header({}, [])
    pieces = _KEYWORD.split(text)
    for keyword, rest in zip(map(str.upper, pieces[1::2]), pieces[2::2], strict=True):
        if keyword == "ULOADS":
            break
        if keyword == "AXISLAB":
            header.axes.append({})
        on_axis = header.axes and (keyword.startswith("AXI") or keyword in ("MIN", "STEP"))
        words = [" ".join(quoted.split()) or bare for quoted, bare in _WORD.findall(rest)]
        (header.axes[-1] if on_axis else header.entries)[keyword] = words
    return header


def _recording(header: _Header, data: Source, account: Account) -> Recording:
    sizes = [int(word) for word in header.entries["DIMENS"] if word.isdigit()]
    names, units = header.entries.get("VARIAB", []), header.entries.get("VARUNIT", [])
    if len(sizes) not in (2, 3) or len(header.axes) != len(sizes) - 1:
        raise InputError("DIMENS and the axes do not describe variables against time, or stations and time")
    if not len(names) == len(units) == sizes[0]:
        raise InputError(f"the header promises {sizes[0]} variables, but has {len(names)} names and {len(units)} units")
    steps, width = sizes[-1], math.prod(sizes[:-1])
    if not steps:
        raise InputError("the header counts no time steps, as when a run did not finish")
    values = _values(header, data, steps, sizes[0], width, account)
    places = [f" at {label}" for label in _stations(header.axes[0], sizes[1])] if len(sizes) == 3 else [""]
    group = " ".join(header.entries.get("GENLAB", []))
    variables = list(zip(names, map(_unit, units), strict=True))
    headings = [Heading(name + place, unit, group) for place in places for name, unit in variables]
    return Recording(data.name, _axis(header.axes[-1], steps), headings, values)


def _values(header: _Header, data: Source, steps: int, variables: int, width: int, account: Account) -> Floats:
    for keyword, neutral in (("HEADREC", 0), ("VAROFFSET", 0), ("VARSCALE", 1)):
        if any(float(word) != neutral for word in header.entries.get(keyword, [])):
            raise InputError(f"results with a {keyword} other than {neutral} are not supported")
    if header.word("ACCESS", "S" if encoding(data) else "D") == "S":
        require_shape(steps, width)
        values = program_values(data, 1, variables, " ", account)
        if values.size != steps * width:
            cause = f"the header promises {steps:,} steps, but the file holds {values.size // width:,}"
            raise InputError(cause, file=data.name)
    else:
        dtype = _DTYPES.get(header.word("FORMAT", "R*4"))
        if dtype is None:
            raise InputError(f"the FORMAT {header.word('FORMAT')} is not one of {', '.join(_DTYPES)}")
        require_bytes(data, steps * width * np.dtype(dtype).itemsize, steps, width)
        values = np.fromfile(data.path, dtype)
    return np.asfortranarray(values.reshape(steps, width), dtype=float)


def _axis(axis: _Entries, size: int) -> Floats:
    if "STEP" in axis:
        # The header prints single-precision numbers to eight digits, of which seven are meant.
        start, step = (float(f"{float(axis.get(keyword, ['0'])[0]):.7g}") for keyword in ("MIN", "STEP"))
        return start + step * np.arange(size)
    if len(axis.get("AXIVAL", [])) != size:
        raise InputError(f"the header promises {size:,} points on an axis, but does not give them")
    return np.array(axis["AXIVAL"], dtype=float)


def _stations(axis: _Entries, size: int) -> list[str]:
    if len(axis.get("AXITICK", [])) == size:
        return axis["AXITICK"]
    unit = _unit(axis.get("AXIUNIT", ["N"])[0])
    return [f"{value:g} {unit}".removesuffix(" -") for value in _axis(axis, size)]


def _unit(code: str) -> str:
    """Bladed gives dimensions, all in SI: FL is N·m, and L/TT is m/s²."""
    if code.upper() == "N":
        return "-"
    if not set(code.upper()) <= {*_DIMENSIONS, "/", "1"}:
        return f"Bladed's {code}"
    sides = code.upper().replace("VI", "P").split("/")
    return "/".join("·".join(_DIMENSIONS.get(letter, letter) for letter in side) for side in sides)


READER = Reader(
    format="bladed",
    label="Bladed results",
    detect=detect,
    read=read,
    companions=companions,
    run_name=lambda source: source.stem,
    neighbours=neighbours,
)
