"""A template for every table whose columns Keelmark defines. The example rows are invented."""

from dataclasses import dataclass

from compute.readers.structure.own_tables.reader import SCHEMAS
from compute.readers.structure.own_tables.schema import Schema

Cell = str | float


@dataclass(frozen=True)
class Template:
    name: str
    title: str
    kind: str
    """Of the dataset that it reads as."""
    rows: list[list[Cell]]
    """The header, with units, and then the examples. An empty cell is an empty text."""


def _of_schema(schema: Schema) -> Template:
    header: list[Cell] = [schema.entry(name).title for name in schema.example]
    rows = map(list, zip(*schema.example.values(), strict=True))
    return Template(schema.name, schema.title, schema.dataset.kind, [header, *rows])


def _split(header: str) -> list[Cell]:
    return list(header.split("; "))


def templates() -> dict[str, Template]:
    record: list[list[Cell]] = [
        _split("Time (UTC); Hs [m]; Tp [s]; Wave direction from [deg]; Wind speed [m/s]; Wind direction from [deg]"),
        ["2020-01-15 00:00", 1.8, 8.2, 265, 9.4, 250],
        ["2020-01-15 01:00", 1.9, 8.4, 268, 10.1, 254],
        ["2020-01-15 02:00", 2.1, 8.5, 270, 11.3, 259],
        ["2020-01-15 03:00", 2.2, 8.9, 271, 10.8, 262],
    ]
    scatter: list[list[Cell]] = [
        _split("Hs [m]; Tp [s]; Probability [%]"),
        [0.5, 5, 22],
        [0.5, 7, 14],
        [1.5, 5, 11],
        [1.5, 7, 31],
        [1.5, 9, 9],
        [2.5, 7, 5],
        [2.5, 9, 8],
    ]
    series: list[list[Cell]] = [
        _split("Time [s]; Tower base moment [kN·m]; Fairlead tension [kN]"),
        [0, 41200, 1510],
        [0.1, 43900, 1535],
        [0.2, 42600, 1580],
        [0.3, 39800, 1560],
    ]
    rao: list[list[Cell]] = [
        _split(
            "Period [s]; Heading [deg]; Heave amplitude [m/m]; Heave phase lead [deg]; "
            "Pitch amplitude [deg/m]; Pitch phase lead [deg]"
        ),
        [6, 0, 0.12, -140, 0.35, -60],
        [9, 0, 0.85, -75, 1.1, 20],
        [12, 0, 1.25, -20, 0.9, 75],
        [18, 0, 1.02, -3, 0.55, 88],
    ]
    found = [
        Template("metocean-record", "Metocean record", "record", record),
        Template("scatter-diagram", "Scatter diagram", "scatter", scatter),
        Template("load-series", "Load series", "series", series),
        Template("rao", "Response amplitude operators", "hydrodynamics", rao),
        *map(_of_schema, SCHEMAS),
    ]
    return {template.name: template for template in found}
