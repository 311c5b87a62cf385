"""Wave scatter diagrams, as a matrix of heights by periods or as a list of sea states."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import takewhile

import numpy as np
from numpy.dtypes import StringDType

from compute.arrays import Floats
from compute.datasets.record import Record
from compute.datasets.scatter import Scatter
from compute.errors import InputError
from compute.quantities import QUANTITIES
from compute.readers.metocean import tabular
from compute.readers.metocean.channels import conversion_for
from compute.readers.metocean.names import PERIODS, recognise
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import (
    Account,
    Field,
    Grid,
    Sheet,
    choose_decimal,
    choose_sheet,
    parse_number,
    peek_grids,
    read_grid,
    sheets,
    split_heading,
)
from compute.readers.tables.dates import is_date
from compute.readers.tables.dialect import Row
from compute.readers.tables.numbers import Decimal, is_nothing

_TOTALS = {"fraction": 1.0, "percent": 100.0, "per-mille": 1000.0}
_ROUNDING = 0.03
_WEIGHT = re.compile(r"p|n|f|.*(?:prob|occur|count|freq|percent|hours|weight|share|fraction|number|observ).*|")
_LOAD_CASE = re.compile(r".*(?:file|dlc|seed|loadcase|caseid).*|run|case|time")
_NUMBER = r"(\d*[.,]?\d+)"
_RANGE = re.compile(rf"[\[(]?{_NUMBER} ?(?:-|–|to|;|, |<=? ?[a-z0]* ?<=?) ?{_NUMBER}[\])]?(?: ?[ms])?")
_OPEN = re.compile(rf"([<>≤≥]=?) ?{_NUMBER}|{_NUMBER} ?\+")
_SUM = re.compile(r"(?i)(sum|tot|all|omni|cum|acc|σ|∑).*")
# A converter's power, or a distribution's parameters, are tabulated against the same axes.
_OTHER_MATRIX = re.compile(r"(?i)power matrix|[(\[][km]w[)\]]|parameter ?\d|weibull|capture width")
_AXIS_WORDS = {
    "hs": r"hs|hm0|hmo|hsig|swh|wave ?height",
    "tp": r"tp|peak (?:wave )?period",
    "tz": r"tz|tm02|t02|zero.{0,8}crossing",
    "te": r"te|energy period",
    "tm01": r"tm01|t01",
}


@dataclass
class _Matrix:
    titles: str
    """All the text above the cells, with the corner last."""
    across: list[str]
    down: list[str]
    rows: list[Row]
    margins: int
    """Rows and columns of sums."""
    strays: list[tuple[int, str]]
    """Labels that are no bins, although the matrix goes on past them, and their lines."""


def detect(source: Source) -> Match:
    if any(map(_find_matrix, sheets(source))):
        return Match.CERTAIN if len(sheets(source)) == 1 else Match.LIKELY
    return Match.LIKELY if any(map(_list_columns, peek_grids(source))) else Match.NO


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Scatter | Record:
    """A workbook may hold a record beside the diagram that was made from it. Either can be chosen."""
    diagrams = [sheet for sheet in sheets(source) if _find_matrix(sheet)]
    diagrams += [grid.sheet for grid in peek_grids(source) if _list_columns(grid)]
    records = [grid.sheet for grid in peek_grids(source) if tabular.is_record(grid) and grid.sheet not in diagrams]
    account = Account(settings)
    sheet = choose_sheet(source, account, lambda: diagrams + records)
    if matrix := _find_matrix(sheet):
        return _read_matrix(matrix, sheet, account)
    if sheet in records:
        return tabular.read(source, companions, settings).model_copy(update={"format": tabular.READER.format})
    return _read_list(read_grid(source, settings, _list_columns))


def _mentions(text: str, quantity: str) -> re.Match[str] | None:
    found = list(re.finditer(rf"(?<![a-z])(?:{_AXIS_WORDS[quantity]})(?![a-z])", text.lower()))
    return found[-1] if found else None


def _bin(label: str, decimal: Decimal = "either") -> tuple[float, float] | None:
    """A label's bounds: equal for a single number, and infinite on the open side of `<4` or `>15`."""
    if (value := parse_number(label, decimal)) is not None:
        return value, value
    if closed := _RANGE.fullmatch(label.lower()):
        return float(closed[1].replace(",", ".")), float(closed[2].replace(",", "."))
    if beyond := _OPEN.fullmatch(label):
        bound = float((beyond[2] or beyond[3]).replace(",", "."))
        return (-np.inf, bound) if (beyond[1] or ">")[0] in "<≤" else (bound, np.inf)
    return None


def _is_axis(labels: list[str], least: int) -> bool:
    bounds = np.array([_bin(label) for label in labels], dtype=float).reshape(-1, 2)
    steps = np.diff(np.nan_to_num(bounds, posinf=1e3, neginf=-1).mean(axis=1))
    return len(labels) >= least and bool((steps > 0).all() or (steps < 0).all())


def _find_matrix(sheet: Sheet) -> _Matrix | None:
    rows = [row for row in sheet.head if any(row[1])]
    spaced = sheet.dialect is not None and sheet.dialect.separator == " "
    if not _mentions(" ".join(cell for _, cells in rows[:60] for cell in cells), "hs"):
        return None
    for index, (_, cells) in enumerate(rows[:40]):
        first = next((place for place, cell in enumerate(cells[:8]) if _bin(cell) and (place or spaced)), None)
        across = [] if first is None else list(takewhile(_bin, cells[first:]))
        if first is None or not _is_axis(across, 3) or (first and _bin(cells[first - 1])):
            continue
        label = 0 if spaced else first - 1
        below = [row for row in rows[index + 1 :] if len(row[1]) > label]
        captions = list(takewhile(lambda row: not any(map(_bin, row[1])), below[:2]))
        below = below[len(captions) :]
        body = list(takewhile(partial(_is_body, label=label, width=len(across)), below))
        down = [row[label] for _, row in body]
        sides = [cell for _, row in body for cell in row[:label]]
        titles = " ".join([*(cell for _, row in rows[:index] + captions for cell in row), *sides, *cells[:first]])
        names_period = any(_mentions(titles, kind) for kind in PERIODS) or re.search(r"(?i)period|\bt\b", titles)
        if _OTHER_MATRIX.search(titles) or not (_mentions(titles, "hs") and names_period):
            continue
        # In a record or a list, a row of values may happen to rise like an axis.
        is_wider = sum(len(row) > len(across) for _, row in body) > len(body) / 2
        is_dated = any(is_date(cell) and not _bin(cell) for cell in cells)
        if is_wider and not is_dated and _is_axis(list(filter(_bin, down)), max(2, len(down) - 2)):
            beyond = cells[first + len(across) :]
            strays = [(line, row[label]) for line, row in body if not _bin(row[label])]
            strays += [(rows[index][0], beyond[0])] if beyond and _is_stray(beyond, 2) else []
            margins = sum(map(bool, map(_SUM.fullmatch, [row[label] for _, row in below[len(body) :][:1]] + beyond)))
            cut = [(line, (row[label + 1 :] + [""] * len(across))[: len(across)]) for line, row in body]
            return _Matrix(titles, across, down, cut, margins, strays)
        if label and _mentions(cells[label - 1], "hs") and _is_axis([row[label - 1] for _, row in body], 3):
            return _Matrix(titles, across, down, [], 0, [(rows[index][0], cells[label])])
    return None


def _is_body(row: Row, label: int, width: int) -> bool:
    return bool(_bin(row[1][label])) or _is_stray(row[1][label:], width)


def _is_stray(cells: list[str], width: int) -> bool:
    is_heading = _mentions(cells[0], "hs") or _SUM.fullmatch(cells[0])
    return not is_heading and sum(map(bool, map(_bin, cells[1:]))) >= width / 2


def _read_matrix(matrix: _Matrix, sheet: Sheet, account: Account) -> Scatter:
    for line, label in matrix.strays:
        raise InputError(f"{label[:40]!r} is not a bin's label; if it heads sums, call it Total", line=line)
    cells = np.array([cell.rstrip("% ") for _, row in matrix.rows for cell in row], StringDType())
    decimal = choose_decimal([cells, np.array(matrix.across + matrix.down, StringDType())], sheet, account)
    weights = np.array([[_weight(cell, decimal, line) for cell in row] for line, row in matrix.rows])
    _require_occurrences(weights)
    if sheet.dialect and sheet.dialect.separator == " ":
        for line, row in matrix.rows:
            if not row[-1]:
                raise InputError("the row is short, and spaces do not show which cells are empty", line=line)
    account.count("dropped", "Left out rows and columns of sums", matrix.margins)
    account.count("missing", "Empty cells, taken as sea states that never occur", sum(map(is_nothing, cells.tolist())))
    unit = re.search(r"(?i)(?:hs|hm0|hmo|height)[\W_]{1,3}(?:in )?(m|ft|cm|feet|met(?:er|re)s)\b", matrix.titles)
    spelling = unit[1] if unit else "m" if "power flux" in matrix.titles.lower() else None  # SAM's layout is in metres.
    down, across = (np.array([_bin(label, decimal) for label in labels]) for labels in (matrix.down, matrix.across))
    factor = _height_factor(spelling, account)
    # No sea is so steep that its height in metres passes its period in seconds.
    mean_down = np.average(_centres(down), weights=weights.sum(axis=1))
    mean_across = np.average(_centres(across), weights=weights.sum(axis=0))
    heights_down = mean_down * factor / mean_across < 1 if factor >= 1 else _is_named_first(matrix.titles)
    if account.choose("rows", "The rows are", "hs" if heights_down else "period", ("hs", "period")) == "period":
        down, across, weights = across, down, weights.T
    named = {found.start(): kind for kind in PERIODS if (found := _mentions(matrix.titles, kind))}
    hs, period = np.meshgrid(_axis(down, "hs", account) * factor, _axis(across, "period", account), indexing="ij")
    percent = "%" in matrix.titles or any("%" in cell for _, row in matrix.rows for cell in row)
    kind = _period_kind(named[max(named)] if named else None, account)
    return _scatter(hs.ravel(), period.ravel(), kind, weights.ravel(), percent, account)


def _is_named_first(titles: str) -> bool:
    """A corner such as Hs/Tp names the rows and then the columns."""
    height, *periods = (_mentions(titles, quantity) for quantity in ("hs", *PERIODS))
    return height is None or not any(periods) or any(period and period.start() > height.start() for period in periods)


def _weight(cell: str, decimal: Decimal, line: int) -> float:
    value = 0.0 if cell in ("", "-", "–", ".") else parse_number(cell.rstrip("% "), decimal)
    if value is None or value < 0:
        raise InputError(f"{cell[:40]!r} is not a count or a probability", line=line)
    return value


def _require_occurrences(weights: Floats) -> None:
    if not 0 < weights.sum() < np.inf:
        raise InputError("no sea state in the diagram ever occurs")


def _centres(bounds: Floats) -> Floats:
    """An open bin is taken to be as wide as the others."""
    finite = np.where(np.isfinite(bounds), bounds, bounds[:, ::-1])
    centres = finite.mean(axis=1)
    closed = np.unique(centres[np.isfinite(bounds).all(axis=1)])
    half = float(np.median(np.diff(closed))) / 2 if len(closed) > 1 else 0.0
    return centres + half * np.isposinf(bounds[:, 1]) - np.minimum(half, centres / 2) * np.isneginf(bounds[:, 0])


def _axis(bounds: Floats, name: str, account: Account) -> Floats:
    """Labels such as 0.25, 0.75 are centres. Labels such as 0.5, 1.0 could as well be edges, so that is asked."""
    labels = _centres(bounds)
    if (bounds[:, 0] != bounds[:, 1]).any():
        return labels
    widths = np.abs(np.gradient(labels))
    could_be_edges = np.allclose(labels / widths, np.round(labels / widths), atol=0.01)
    prompt = (
        f"Are the {name} labels ({labels[0]:g}, {labels[1]:g}, …) the centres of their bins, or lower or upper edges?"
    )
    default = "lower" if labels.min() == 0 else "centre"
    choices = ("centre", "lower", "upper")
    place = account.choose(f"labels.{name}", "Labels", default, choices, ask=prompt * could_be_edges, column=name)
    return labels + widths * {"centre": 0, "lower": 0.5, "upper": -0.5}[place]


def _height_factor(spelling: str | None, account: Account) -> float:
    prompt = "" if spelling else "The file gives no unit for the wave height. What is its unit?"
    chosen = account.choose("unit.hs", "Unit", spelling or "m", ask=prompt, column="hs")
    if (conversion := conversion_for(chosen, QUANTITIES["hs"])) is None:
        raise InputError(f"{chosen!r} is not a unit of height, such as m or ft", field="unit.hs")
    return conversion.factor


def _period_kind(named: str | None, account: Account) -> str:
    prompt = "" if named else "Which period does the diagram use?"
    return account.choose("column.period", "Period", named or "tp", PERIODS, ask=prompt)


def _list_columns(grid: Grid) -> tuple[Field, Field, Field] | None:
    """The columns of height, period and weight, in a table that is no record and no list of load cases."""
    quantities = [recognise(column.name, column.remark).quantity for column in grid.fields]
    heights = [column for column, quantity in zip(grid.fields, quantities, strict=True) if quantity == "hs"]
    periods = [c for c, quantity in zip(grid.fields, quantities, strict=True) if quantity in PERIODS or c.key == "t"]
    weights = [c for c, q in zip(grid.fields, quantities, strict=True) if not q and c.heading and _is_weight(c)]
    if any(_LOAD_CASE.fullmatch(column.key) or re.search("date|time|year", column.key) for column in grid.fields):
        return None
    return (heights[0], periods[0], weights[-1]) if len(heights) == 1 and periods and weights else None


def _is_weight(column: Field) -> bool:
    return bool(_WEIGHT.fullmatch(column.key)) and column.unit not in ("Hz", "rad/s") and "cum" not in column.key


def _read_list(grid: Grid) -> Scatter:
    if (found := _list_columns(grid)) is None:
        raise grid.error("there are no columns of wave height, period and occurrence")
    height, period, weight = found
    account = grid.account
    percent = "%" in weight.heading + (weight.unit or "")
    weights = grid.require_numbers(weight)
    for row in np.flatnonzero(weights < 0)[:1]:
        raise grid.error("a count or a probability cannot be negative", weight, int(row))
    _require_occurrences(weights)
    others = [column.name for column in grid.fields if all(column is not used for used in found)]
    account.count("dropped", "Left out other columns", len(others), detail=f"They are {', '.join(others)}.")
    meaning = recognise(split_heading(period.heading)[0], period.remark)
    kind = _period_kind(None if meaning.doubt else meaning.quantity, account)
    factor = _height_factor(height.unit or recognise(height.name).unit, account)
    return _scatter(_listed(height, grid) * factor, _listed(period, grid), kind, weights, percent, account)


def _listed(column: Field, grid: Grid) -> Floats:
    bounds = [_bin(cell, column.decimal) for cell in column.cells.tolist()]
    if None in bounds:
        row = bounds.index(None)
        raise grid.error(f"{column.cells[row][:40]!r} is neither a number nor a range", column, row)
    return _centres(np.array(bounds))


def _scatter(hs: Floats, period: Floats, kind: str, weights: Floats, percent: bool, account: Account) -> Scatter:
    for name, values in (("hs", hs), (kind, period)):
        quantity = QUANTITIES[name]
        if len(beyond := values[(weights > 0) & ((values < quantity.lowest) | (values > quantity.highest))]):
            raise InputError(f"{beyond[0]:g} {quantity.unit} does not occur in nature; check the unit", field=name)
    total = float(weights.sum())
    fitting = next((basis for basis, whole in _TOTALS.items() if abs(total / whole - 1) < _ROUNDING), None)
    whole_numbers = not (weights % 1).any() and not percent
    default = "counts" if whole_numbers and total > 1 else fitting or ("percent" if percent else "counts")
    prompt = f"The cells add up to {total:.6g}, which is not 1, 100 or 1000. Is the diagram whole, and what are they?"
    doubtful = not fitting and not whole_numbers
    basis = account.choose("basis", "The cells are", default, ("counts", *_TOTALS), ask=prompt * doubtful)
    account.notes.append(f"The cells ({basis}) add up to {total:.6g}, and were scaled to add up to 1.")
    scatter = Scatter(hs=hs, period=period, period_kind=kind, probability=weights / total, basis=basis, total=total)
    return account.attach(scatter)


READER = Reader(format="scatter", label="Wave scatter diagram", detect=detect, read=read)
