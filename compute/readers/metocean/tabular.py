"""A delimited table of calendar times and values."""

import re
from collections.abc import Sequence

from compute.datasets.record import Record, Variable
from compute.quantities import QUANTITIES
from compute.readers.source import Match, Reader, Settings, Source

_NAMES = {"significant wave height": "hs", "zero-up-crossing period": "tz"}


def detect(source: Source) -> Match:
    return Match.LIKELY if re.match(rb"[^\n]*\n\d{4}-\d\d-\d\d[^\n]*[,;]", source.head) else Match.NO


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Record:
    import pandas as pd

    frame = pd.read_csv(source.path, sep=";" if b";" in source.head else ",", skipinitialspace=True)
    stamps = frame.iloc[:, 0].str.replace(r"^(.{10})-", r"\1T", regex=True)
    times = pd.to_datetime(stamps, format="ISO8601", utc=True).to_numpy("datetime64[s]")
    variables = []
    for heading in frame.columns[1:]:
        name = heading.split("(")[0].strip()
        known = QUANTITIES.get(_NAMES.get(name, name.lower()))
        quantity, unit = (known.name, known.unit) if known else (None, None)
        variables.append(Variable(name=name, quantity=quantity, unit=unit, values=frame[heading].to_numpy(float)))
    return Record(times=times, variables=variables)


READER = Reader(format="record-table", label="Table of times and values", detect=detect, read=read)
