"""A surveyor's gauging sheet."""

from dataclasses import replace

import numpy as np

from compute.datasets.gauging import Gauging
from compute.datasets.tabulated import Labels
from compute.readers.metocean.times import find_times
from compute.readers.structure.own_tables.schema import Entry, Reading, Schema

_WALL = r"(wall|plate)?(thick(ness)?|thk|wt)"
_THICKNESS = Entry(
    "thickness",
    "Measured thickness",
    rf"(measured|gauged|actual|ut){_WALL}?|utreading|gauged",
    ("mm", "m"),
    0.03,
    "not negative",
)


def _gauging(reading: Reading) -> Gauging:
    days = None
    if "date" in reading:
        column = reading.columns["date"]
        found = find_times(reading.grid, column.name)
        if found is None:
            raise reading.grid.error("these are not dates", column)
        days = found.read(reading.account)[0].astype("datetime64[D]")
        reading.require(~np.isnat(days), "date", "is not a date")
    location = Labels.of(reading.texts("location", whole=True))
    # A reading that cannot be made out may be the worst one, so it is never taken as missing.
    for name in Gauging.units.keys() & reading.columns.keys():
        reading.grid.numeric([reading.columns[name]])
        reading.require(~reading.columns[name].unreadable, name, "is not a number")
    filled = [name for name in Gauging.units if name in reading]
    return Gauging(location=location, days=days, **reading.present(filled, whole=False))


SCHEMA = Schema(
    name="gauging",
    title="Gauging sheet",
    dataset=Gauging,
    entries=[
        Entry("location", "Location", r"(location|position|point|spot|item|member|tml|cml)(id|no|name)?"),
        Entry("date", "Date", r"(survey|inspection)?(date|day)"),
        _THICKNESS,
        replace(
            _THICKNESS, name="original", heading="Original thickness", aliases=rf"(original|nominal|asbuilt)({_WALL})?"
        ),
        Entry(
            "marine_growth",
            "Marine growth",
            r"(marine)?(growth|fouling)(thickness)?",
            ("mm", "cm", "m"),
            0.08,
            "not negative",
        ),
        Entry("scour", "Scour depth", r"scour", ("m", "cm", "mm"), 1.5),
        Entry("potential", "Cathodic potential", r"(cp|cathodic)?potential|cp(reading)?", ("mV", "V"), 1),
    ],
    needs=["location", "thickness marine_growth scour potential"],
    build=_gauging,
    example={
        "location": ["Splash zone, north", "Splash zone, south", "Seabed, north"],
        "date": ["2026-06-15"] * 3,
        "thickness": [38.6, 39.1, ""],
        "original": [40, 40, ""],
        "marine_growth": [60, 45, 20],
        "scour": ["", "", 0.8],
        "potential": [-1010, -995, -980],
    },
)
