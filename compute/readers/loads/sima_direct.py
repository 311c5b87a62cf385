"""SIMA's direct-access series (`.ts`, and SIMO's `.tda`), with the key file that names them.

The records are equally long, in single precision: one of sizes, one of times, and one for each series.
"""

import glob
from collections.abc import Sequence
from pathlib import PurePath

import numpy as np

from compute.datasets.series import Series
from compute.errors import InputError
from compute.readers.loads.recording import Heading, Recording, require_bytes
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account, encoding, head_lines, parse_number, read_text

_OTHER_HALF = {".ts": ".key", ".key": ".ts", ".tda": ".txt", ".txt": ".tda"}


def _names(lines: Sequence[str]) -> list[str]:
    return [line.strip() for line in lines if line.strip() and not line.startswith(("**", "'"))]


def _is_key(source: Source) -> bool:
    names = [name.lower() for name in _names(head_lines(source))]
    if names[:2] == ["info_arr", "time_arr"]:
        return True
    ended = names[-1:] == ["end"] or source.size > len(source.head)
    return names[:1] in (["time"], ["time_arr"]) and ended and all(parse_number(name) is None for name in names[:20])


def _sizes(source: Source) -> tuple[int, int]:
    """The steps and the records. A `.ts` file gives them as integers, and a `.tda` file as reals."""
    whole, real = np.frombuffer(source.head[:8], "<i4"), np.frombuffer(source.head[:8], "<f4")
    steps, records = real if 1 <= real[0] < 2**31 and 1 <= real[1] < 2**31 and not (real % 1).any() else whole
    return int(steps), int(records)


def detect(source: Source) -> Match:
    if encoding(source):
        return Match.CERTAIN if _is_key(source) else Match.NO
    if source.size < 64:
        return Match.NO
    steps, records = _sizes(source)
    padded = steps > 8 and not any(source.head[16 : 4 * steps])
    return Match.LIKELY if padded and 2 <= records < 100_000 else Match.NO


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    binary = [other for other in others if encoding(other) is None or not other.size] if encoding(source) else []
    return sorted(binary, key=lambda other: other.suffix not in (".ts", ".tda"))[:1]


def neighbours(name: str) -> list[str]:
    other = _OTHER_HALF.get(PurePath(name).suffix.lower())
    return [glob.escape(PurePath(name).stem) + other] if other else []


def read(source: Source, others: Sequence[Source], settings: Settings) -> Series:
    account = Account(settings)
    if encoding(source) and not others:
        raise InputError("this is the key file of SIMA series; give the .ts or .tda file of the same name with it")
    data = others[0] if others else source
    if data.size < 8:
        raise InputError("the file is empty, or cut short in its header", file=data.name)
    steps, records = _sizes(data)
    if others:
        names = [name for name in _names(read_text(source).splitlines()) if name.lower() not in ("info_arr", "end")][1:]
    else:
        # Some programs leave the first record out of the count.
        names = [f"series {n}" for n in range(1, records - (data.size != 4 * steps * (records + 1)))]
        account.notes.append("No key file came with it, so the series are numbered instead of named.")
    require_bytes(data, 4 * steps * (len(names) + 2), steps, len(names))
    values = np.fromfile(data.path, "<f4", offset=4 * steps).reshape(-1, steps).astype(float).T
    return Recording(data.name, values[:, 0], list(map(Heading, names)), values[:, 1:]).series(account)


READER = Reader(
    format="sima-direct-access",
    label="SIMA direct-access series",
    detect=detect,
    read=read,
    companions=companions,
    run_name=lambda source: source.stem,
    neighbours=neighbours,
)
