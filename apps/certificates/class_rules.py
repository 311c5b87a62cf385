"""How class stands on a day, from what stood against it and what was decided. Pure: no database and no clock."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from apps.surveys.dates import months_on

Cause = Literal["survey", "raised_survey", "condition", "turbine", "certificate"]


@dataclass(frozen=True)
class Ground:
    """Something that stands against class from `start`, up to but not on `end`."""

    cause: Cause
    key: str
    text: str
    url: str
    start: date
    end: date | None = None

    def stands_on(self, day: date) -> bool:
        return self.start <= day and (self.end is None or day < self.end)


@dataclass(frozen=True)
class Decision:
    ruling: str
    day: date
    reason: str = ""
    grounds: Sequence[str] = ()
    review_on: date | None = None


@dataclass(frozen=True)
class Practice:
    """The body's policy from one day on."""

    since: date
    automatic: frozenset[str]
    withdrawal_months: int


@dataclass(frozen=True)
class Outcome:
    grounds: list[Ground]
    """All that stand on the day."""
    undecided: list[Ground]
    suspended_since: date | None = None
    suspended_by: Ground | Decision | None = None
    """What began a suspension that only a reinstatement ends."""
    withdrawal_from: date | None = None
    """The day from which a suspended unit is put up for withdrawal."""
    withdrawn_by: Decision | None = None


def outcome_on(
    day: date, grounds: Sequence[Ground], decisions: Sequence[Decision], practices: Sequence[Practice]
) -> Outcome:
    """Replays the days on which anything changed. Decisions and practices come in the order in which they were made."""
    decided = [each for each in decisions if each.day <= day]
    if withdrawal := next((each for each in decided if each.ruling == "withdraw"), None):
        return Outcome([], [], withdrawn_by=withdrawal)

    def practice(on: date) -> Practice:
        return [each for each in practices if each.since <= on][-1]

    def automatic(on: date) -> Ground | None:
        return next((each for each in grounds if each.cause in practice(on).automatic and each.stands_on(on)), None)

    turns = {turn for each in grounds for turn in (each.start, each.end) if turn}
    turns |= {each.day for each in decided} | {each.since for each in practices}
    held: Ground | Decision | None = None
    since = None
    for turn in sorted(each for each in turns if each <= day):
        held = held or automatic(turn)
        for decision in (each for each in decided if each.day == turn):
            if decision.ruling == "suspend":
                held = held or decision
            elif decision.ruling == "reinstate":
                held = automatic(turn)
        # A suspended certificate takes class with it for just as long. Its own reinstatement is the record.
        with_certificate = any(each.cause == "certificate" and each.stands_on(turn) for each in grounds)
        since = (since or turn) if held or with_certificate else None
    standing = [each for each in grounds if each.stands_on(day)]
    if since:
        return Outcome(standing, [], since, held, months_on(since, practice(day).withdrawal_months))
    kept = {key for each in decided if each.review_on and day < each.review_on for key in each.grounds}
    return Outcome(standing, [each for each in standing if each.key not in kept])


def spans(turns: Iterable[date], holds: Callable[[date], bool]) -> Iterator[tuple[date, date | None]]:
    """The stretches in which something holds that can change only on these days."""
    start = None
    for day in sorted(set(turns)):
        if holds(day):
            start = start or day
        elif start:
            yield start, day
            start = None
    if start:
        yield start, None
