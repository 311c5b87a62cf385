"""The readings and findings that come with a report."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Annotated, Any, Literal, NamedTuple, Self, TypeVar

import pydantic
from django.core.exceptions import ValidationError

from compute.units import number

Text = Annotated[str, pydantic.StringConstraints(strip_whitespace=True, min_length=1, pattern=r"^[^\x00]*$")]


class Gauge(NamedTuple):
    """A kind of reading, with the unit in which it is typed and the range that is physically possible, in SI."""

    label: str
    unit: str
    in_si: float
    lowest: float
    highest: float

    def show(self, value: float) -> str:
        return f"{number(value / self.in_si, 4)} {self.unit}"


GAUGES = {
    "thickness": Gauge("Wall thickness", "mm", 1e-3, 0, 2),
    "marine_growth": Gauge("Marine growth", "mm", 1e-3, 0, 1),
    "potential": Gauge("Cathodic potential", "mV", 1e-3, -3, 3),
    "scour": Gauge("Scour depth", "m", 1, -20, 50),
}


class Entry(pydantic.BaseModel):
    model_config = pydantic.ConfigDict(extra="forbid", allow_inf_nan=False)


class Reading(Entry):
    kind: Literal["thickness", "marine_growth", "potential", "scour"]
    location: Annotated[Text, pydantic.Field(max_length=200)]
    value: Annotated[float, pydantic.Field(strict=True)]
    original: Annotated[float, pydantic.Field(strict=True, gt=0, le=GAUGES["thickness"].highest)] | None = None
    """A wall's thickness as built. Once for each location is enough."""

    @pydantic.model_validator(mode="after")
    def _is_possible(self) -> Self:
        gauge = GAUGES[self.kind]
        if not gauge.lowest <= self.value <= gauge.highest:
            limits = f"{gauge.show(gauge.lowest)} to {gauge.show(gauge.highest)}"
            raise ValueError(f"{gauge.show(self.value)} is outside {limits}. Check the unit")
        return self


class NewFinding(Entry):
    kind: Literal["condition", "memorandum"]
    text: Annotated[Text, pydantic.Field(max_length=20_000)]
    item: str = ""
    due_on: date | None = None

    @pydantic.model_validator(mode="after")
    def _has_its_date(self) -> Self:
        if (self.kind == "condition") != bool(self.due_on):
            raise ValueError("a condition of class has a due date, and a memorandum has none")
        return self


T = TypeVar("T", bound=Entry)


def parse(model: type[T], rows: Sequence[Mapping[str, Any]], field: str) -> list[T]:
    parsed = []
    for place, row in enumerate(rows, 1):
        try:
            parsed.append(model.model_validate(row))
        except pydantic.ValidationError as error:
            first = error.errors()[0]
            where = "".join(f", {part}" for part in first["loc"])
            cause = first["msg"].removeprefix("Value error, ")
            raise ValidationError({field: f"Number {place}{where}: {cause}."}) from None
    return parsed


def shown(readings: Sequence[Mapping[str, Any]]) -> list[list[str]]:
    return [[GAUGES[r["kind"]].label, r["location"], GAUGES[r["kind"]].show(r["value"])] for r in readings]
