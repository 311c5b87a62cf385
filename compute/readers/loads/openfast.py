"""The output of FAST, OpenFAST and MoorDyn. The text has a row of names from Time on, then one of bracketed units."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise

from compute.datasets.series import Series
from compute.errors import InputError
from compute.readers.loads import openfast_binary
from compute.readers.loads.recording import Recording
from compute.readers.loads.text_values import program_values
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account, Dialect, encoding, head_lines, open_text

_PREAMBLE_LINES = 60
_NAMES = re.compile(r'\s*"?time"? *([\t;,]| )', re.IGNORECASE)
_SECONDS = re.compile(r'\s*"?[(\[](?:s|sec)[)\]]', re.IGNORECASE)
_UNIT = re.compile(r"\((?:[^()]|\([^()]*\))*\)|\[[^\[\]]*\]|\S+")
_MODULE = re.compile(r"\.(md(\.(line|rod|body|point)\d+)?|sd|hd|ad|ed|bd\d*|srvd|map|seast)$")
_MOORING = re.compile(r"(fair|anch)ten\d+|node\d+p[xyz]|seg\d+ten", re.IGNORECASE)


@dataclass(frozen=True)
class _Header:
    line: int
    separator: str
    names: list[str]
    units: list[str]


def _find_header(lines: Iterable[str]) -> _Header | None:
    filled = ((number, line) for number, line in enumerate(islice(lines, _PREAMBLE_LINES), 1) if line.strip())
    for (_, above), (number, below) in pairwise(filled):
        if (start := _NAMES.match(above)) and _SECONDS.match(below):
            names, units = ([cell.strip() for cell in Dialect(start[1]).split(row.rstrip())] for row in (above, below))
            while not names[-1]:
                names.pop()
            if start[1] == " ":
                units = _UNIT.findall(below.replace('"', ""))
            return _Header(number, start[1], names, units[: len(names)] + list(filter(None, units[len(names) :])))
    return None


def detect(source: Source) -> Match:
    if encoding(source) is None:
        return openfast_binary.detect(source)
    header = _find_header(head_lines(source)) or _wide_header(source)
    return Match.CERTAIN if header and all(unit[:1] in "([I" for unit in header.units) else Match.NO


def _wide_header(source: Source) -> _Header | None:
    """With thousands of channels, the two rows reach past the head of the file."""
    if source.size <= len(source.head) or source.head.count(b"\n") > _PREAMBLE_LINES:
        return None
    with open_text(source) as file:
        return _find_header(iter(lambda: file.readline(2**20), ""))


def _read_text(source: Source, account: Account) -> Recording:
    with open_text(source) as file:
        header = _find_header(file)
    if header is None or len(header.units) != len(header.names):
        raise InputError("the row of units does not match the row of names", line=header.line if header else None)
    values = program_values(source, header.line + 1, len(header.names), header.separator, account)
    headings = list(map(openfast_binary.heading, header.names[1:], header.units[1:]))
    return Recording(source.name, values[:, 0], headings, values[:, 1:])


def run_name(source: Source) -> str:
    """`case.MD.out` is a module's part of the run `case`."""
    return _MODULE.sub("", source.stem)


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    def is_part(file: Source) -> bool:
        return file.suffix in (".out", ".outb") and run_name(file) == run_name(source) and detect(file) > Match.NO

    return list(filter(is_part, others)) if others and is_part(source) else []


def read(source: Source, others: Sequence[Source], settings: Settings) -> Series:
    account = Account(settings)
    parts: dict[str, Recording] = {}
    files = sorted([source, *others], key=lambda file: (len(file.stem), file.stem, encoding(file) is not None))
    for file in files:
        with file.named_in_errors():
            if file.stem in parts:
                account.notes.append("A run is there as both text and binary. The binary file was read.")
            else:
                parts[file.stem] = _read_text(file, account) if encoding(file) else openfast_binary.read_binary(file)
    series = Recording.merged(list(parts.values()), account).series(account)
    if encoding(files[0]) is None:
        series.format = "openfast-binary"
    elif b"fast" not in files[0].head[:600].lower() and _MOORING.fullmatch(series.channels[0].name):
        series.format = "moordyn-output"
    return series


READER = Reader(
    format="openfast-text",
    label="OpenFAST or MoorDyn output",
    detect=detect,
    read=read,
    companions=companions,
    run_name=run_name,
)
