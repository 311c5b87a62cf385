"""A risk register as engineers keep it in a workbook: their headings, their ways to write a rating."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from django.core.exceptions import ValidationError

from apps.reviews.models import Method, Risk
from apps.reviews.risk_scales import CONSEQUENCES, LIKELIHOODS
from apps.units.spreadsheets import Column, Imported, Layout, Row, by_heading, words_of
from compute.readers.tables.numbers import is_nothing

HEADINGS = {
    "reference": "Reference",
    "method": "Method",
    "component": "System or component",
    "phase": "Phase",
    "hazard": "Hazard or failure mode",
    "cause": "Cause",
    "effect": "Effect",
    "likelihood": "Likelihood",
    "consequence": "Consequence",
    "measures": "Measures",
    "residual_likelihood": "Residual likelihood",
    "residual_consequence": "Residual consequence",
    "responsible": "Owner",
}
_EXAMPLES: list[list[Any]] = [
    [
        *("H-1", "HAZID", "Export cable", "Operation", "Fishing gear snags the cable", "Trawling near the site"),
        *("Export is lost", 3, 4, "Burial; the route is charted", 1, 4, "Cable engineer"),
    ],
    [
        *("F-1", "FMECA", "Shaft seal", "Operation", "The seal leaks", "Wear by sediment"),
        *("Water enters the nacelle", 4, 3, "A second seal; a leak alarm", 2, 2, "Drivetrain engineer"),
    ],
]
_FIELDS = by_heading(
    {
        "reference": "reference, ref, id, no, nr, #, number, risk id, risk no, risk ref, hazard id, hazard no, "
        "hazid no, hazid id, fmeca id, fm id, failure id, item no, ref no",
        "method": "method, study, analysis",
        "component": "system or component, component, system, subsystem, sub system, item, equipment, node",
        "phase": "phase, life phase, lifecycle phase, life cycle phase, project phase, operating mode",
        "hazard": "hazard or failure mode, hazard failure mode, hazard, hazardous event, hazardous situation, "
        "failure mode, risk event",
        "cause": "cause, failure cause, cause of failure, root cause, failure mechanism, threat",
        "effect": "effect, failure effect, effect of failure, local effect, end effect, system effect, global effect",
        "likelihood": "likelihood, probability, frequency, occurrence, prob, freq, occ, l, p, f, o",
        "consequence": "consequence, severity, impact, cons, sev, c, s",
        "measures": "measure, mitigation, mitigation measure, mitigating measure, safeguard, control, control measure, "
        "barrier, action, mitigation action, recommendation, risk reduction measure, detection method, prevention",
        "responsible": "owner, risk owner, action owner, responsible, responsibility, responsible party, action by",
        "version": "keelmark version",
    }
)
_AFTER = {"residual", "after", "post", "mitigated", "revised", "final"}
_BEFORE = {"initial", "before", "pre", "inherent", "unmitigated", "original"}
_PADDING = {"potential", "possible", "existing", "current", "recommended", "proposed", "additional", "description"}
_RATING_PADDING = {"mitigation", "measures", "rating", "class", "score", "level", "risk"} | _AFTER | _BEFORE
_DEGREES = {"very low": 1, "low": 2, "medium": 3, "high": 4, "very high": 5}
_WORDS = {
    "likelihood": {g.name.lower(): n for n, g in LIKELIHOODS.items()} | _DEGREES | {"almost certain": 5},
    "consequence": {g.name.lower(): n for n, g in CONSEQUENCES.items()} | _DEGREES | {"insignificant": 1},
}
_PROSE = ("component", "phase", "hazard", "cause", "effect", "measures", "responsible")


def _field_of(column: Column) -> str | None:
    words = [word for word in column.words if word not in _PADDING]
    plain, rating = " ".join(words), " ".join(word for word in words if word not in _RATING_PADDING)
    if _FIELDS.get(rating) in _WORDS:
        return _FIELDS[rating]
    if plain in ("", "risk") and "description" in column.words:
        return "hazard"
    name = _FIELDS.get(plain) or _FIELDS.get(plain.removesuffix("s"))
    return name or ("consequence" if rating == "consequences" else None)


def _recognise(columns: Sequence[Column]) -> list[str | None]:
    """Where the headings do not say which ratings are residual, the measures or a second pair set them apart."""
    found, names = [_field_of(column) for column in columns], list[str | None]()
    # A HAZID sheet often tells the consequence in words, and rates it under Severity.
    rated = [name == "consequence" and _holds_ratings(column) for name, column in zip(found, columns, strict=True)]
    paired = found.count("likelihood") == sum(rated) == 2
    for name, column, is_rated in zip(found, columns, rated, strict=True):
        if name == "consequence" and not is_rated and any(rated):
            name = "effect"
        elif name in _WORDS:
            stage = set(words_of(f"{column.group} {column.heading}"))
            again = name in names and (paired or "measures" in names[names.index(name) :])
            if stage & _AFTER or (again and not stage & _BEFORE):
                name = f"residual_{name}"
        names.append(None if name in ("reference", "method", "component") and name in names else name)
    return names


def _holds_ratings(column: Column) -> bool:
    told = [cell for cell in column.sample if len(cell) > 3 and not _rating(cell, "consequence")]
    return len(told) <= len(column.sample) / 2 or not re.search("consequence|impact", column.heading.lower())


LAYOUT = Layout(_recognise, {name: HEADINGS[name] for name in ("reference", "hazard", "likelihood", "consequence")})


def template() -> list[list[Any]]:
    return [list(HEADINGS.values()), *_EXAMPLES]


def scales() -> list[list[Any]]:
    pairs = ((number, LIKELIHOODS[number], CONSEQUENCES[number]) for number in LIKELIHOODS)
    rows = ([number, f"{often.name}: {often.meaning}", f"{bad.name}: {bad.meaning}"] for number, often, bad in pairs)
    return [["Rating", "How often", "How bad"], *rows]


def sheet_of(risks: Iterable[Risk]) -> Iterator[list[Any]]:
    """The export. It imports again as it is."""
    yield [*HEADINGS.values(), "Risk before", "Risk after", "State", "Ruling", "Keelmark version"]
    for risk in risks:
        kept = [risk.get_method_display() if name == "method" else getattr(risk, name) for name in HEADINGS]
        ruling = risk.ruling and f"{risk.ruling.certifier}. {risk.ruling.reason}".strip()
        yield [*kept, risk.before_band.label, risk.after_band.label, risk.state.label, ruling, risk.version]


def entries(rows: Iterable[Row], account: Imported[Risk]) -> list[Row]:
    """A row with no reference, hazard or rating carries on the one above. A first cell alone is a section's title."""
    found: list[Row] = []
    titles = []
    for row in rows:
        filled = {name: text for name, text in row.cells.items() if text}
        if list(filled) == ["reference"] or (list(filled) == ["component"] and not any(row.merged.values())):
            titles.append(str(row).lower())
        elif found and found[-1].sheet == row.sheet and set(filled) <= set(_PROSE) - {"hazard"}:
            above = found[-1].cells
            above |= {name: f"{above[name]}\n{text}".strip() for name, text in filled.items()}
        else:
            found.append(replace(row, cells=row.cells | {n: t for n, t in row.merged.items() if n not in filled}))
    if titles:
        account.notes.append(
            f"Taken as titles of sections: {'; '.join(titles[:10])}{' and more' * (len(titles) > 10)}."
        )
    return found


def values_of(row: Row) -> dict[str, Any]:
    """The values of the columns that the sheet has."""
    values: dict[str, Any] = {name: row.cells[name] for name in ("reference", *_PROSE) if name in row.cells}
    faults = {}
    for name, cell in row.cells.items():
        if (scale := name.removeprefix("residual_")) in _WORDS:
            # Several columns of one rating are its kinds, and the worst of them counts.
            ratings = [_rating(line, scale) for line in re.split(r"\n(?=\d)", cell) if not is_nothing(line)]
            values[name] = max(ratings, default=None)
            if 0 in ratings or (name == scale and not ratings):
                words = ", ".join(list(_WORDS[scale])[:5])
                faults[name] = (
                    f"{f'“{cell[:40]}” is not on the scale' if cell else 'It is empty'}. Give 1 to 5 ({words})."
                )
    if method := row.cells.get("method"):
        values["method"] = {"fmea": Method.FMECA.value}.get(method.lower(), method.lower())
        if values["method"] not in Method.values:
            faults["method"] = f"“{method[:40]}” is neither HAZID nor FMECA."
    if faults:
        raise ValidationError(faults)
    return values


def method_of(row: Row) -> str:
    """For a new entry whose row does not say."""
    heading = row.headings["hazard"].lower()
    failures = "fme" in row.sheet.lower() or ("failure" in heading and "hazard" not in heading)
    return (Method.FMECA if failures else Method.HAZID).value


def _rating(cell: str, scale: str) -> int:
    """From `3`, `L3`, `Possible` or `3 - Possible`, and 0 for anything else.

    A number whose word is another number here comes from another scale, and so does a letter: neither is guessed at.
    """
    match = re.fullmatch(r"(?:[lpfcs]?([1-5])(?:[.,]0)?)?[-–:.=(\s]*([a-z][a-z ]*)?\)?", " ".join(cell.lower().split()))
    if not match:
        return 0
    number, worded = int(match[1] or 0), _WORDS[scale].get((match[2] or "").strip(), 0)
    return 0 if number and worded and number != worded else number or worded
