"""When surveys fall due (IRS 2.3.7, 2.4). Pure functions: no database and no clock."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import count

from dateutil.relativedelta import relativedelta

from compute.rulebooks.schema import SurveyKind

SAME_SURVEY = timedelta(days=182)
"""Due dates of one kind that are this close are the same survey, before and after a corrected installation date."""


@dataclass(frozen=True)
class Window:
    kind: str
    start: date
    due: date
    end: date

    def __contains__(self, day: date) -> bool:
        return self.start <= day <= self.end


@dataclass(frozen=True)
class Done:
    kind: str
    due: date
    completed: date
    restarts: bool = False
    """The next class period runs from its completion."""


@dataclass(frozen=True)
class Terms:
    """What a unit's schedule follows from, besides the surveys done."""

    kinds: Mapping[str, SurveyKind]
    anniversary: date
    since: date
    """A survey whose window closed before this day is not asked for."""
    until: date
    grace_months: int = 0
    interval_years: int | None = None
    interval_from_year: int = 0
    """An agreed interval, and the year of service from which it counts."""


def months_on(day: date, months: int) -> date:
    """Calendar months, later or earlier. A day that the month lacks becomes its last."""
    return day + relativedelta(months=months)


def restarts_period(due: date, completed: date, keep_date_months: int) -> bool:
    """Whether a special survey is finished so early that the next period runs from its completion."""
    return completed < months_on(due, -keep_date_months)


def outstanding(terms: Terms, done: Sequence[Done]) -> list[Window]:
    """The surveys that are still to be done, by due date."""
    windows = [
        window
        for name in terms.kinds
        for window in _windows(terms, name, done)
        if terms.since <= window.end and not any(_is(each, window) for each in done)
    ]
    wider = [each for each in windows if terms.kinds[each.kind].includes]
    left = [window for window in windows if not _taken_in(terms.kinds, window, wider, done)]
    return sorted(left, key=lambda window: (window.due, window.kind))


def _windows(terms: Terms, name: str, done: Sequence[Done]) -> Iterator[Window]:
    kind = terms.kinds[name]
    base = max((each.completed for each in done if each.kind == name and each.restarts), default=terms.anniversary)
    first, step = 0, kind.interval_years
    if kind.agreed and terms.interval_years:
        first, step = terms.interval_from_year, terms.interval_years
    after = kind.months_after + terms.grace_months * kind.renews
    # Every date is counted from the base, so that 29 February comes back in leap years.
    for years in count(first + step, step):
        due = months_on(base, 12 * years)
        if due > terms.until:
            return
        yield Window(name, months_on(due, -kind.months_before), due, months_on(due, after))


def _is(done: Done, window: Window) -> bool:
    return done.kind == window.kind and not done.restarts and abs(done.due - window.due) <= SAME_SURVEY


def _taken_in(kinds: Mapping[str, SurveyKind], window: Window, wider: Sequence[Window], done: Sequence[Done]) -> bool:
    """Whether a wider survey stands in for this one. One finished before this window opened does not."""
    including = {name for name, kind in kinds.items() if kind.includes == window.kind}
    return any(each.kind in including and each.due in window for each in wider) or any(
        each.completed in window or (each.due in window and each.completed >= window.start)
        for each in done
        if each.kind in including
    )
