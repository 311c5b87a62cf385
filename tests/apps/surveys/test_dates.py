"""The date rules over 25 years of random histories, against an oracle that shares no code or library with them."""

import calendar
import random
from datetime import date, timedelta

import pytest

from apps.surveys.dates import Done, Terms, outstanding, restarts_period
from compute import rulebooks

CYCLE = rulebooks.get("irs-fxowt-2022").survey_plans["class-cycle"]
PERIODIC = rulebooks.get("bv-ni603-2015").survey_plans["in-service"]


def shift(day, months):
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def installation(chance):
    """Month ends and leap days come up far more often than in life."""
    year, month = chance.randint(2000, 2090), chance.randint(1, 12)
    last = calendar.monthrange(year, month)[1]
    return chance.choice([date(2024, 2, 29), date(year, month, last), date(year, month, chance.randint(1, last))])


def between(chance, first, last):
    return chance.choice([first, last, first + timedelta(chance.randint(0, (last - first).days))])


class Ledger:
    """The oracle: a clerk who crosses out anniversaries as surveys come in, and keeps the special's date on a card."""

    def __init__(self, installed):
        self.until = shift(installed, 300)
        self.anniversaries = [shift(installed, 12 * year) for year in range(1, 26)]
        self.card, self.periods = installed, 1

    def near(self, day):
        return [each for each in self.anniversaries if shift(each, -3) <= day <= shift(each, 3)]

    def special(self, day):
        due = shift(self.card, 60 * self.periods)
        crossed = self.near(day) + [each for each in self.near(due) if day >= shift(each, -3)]
        self.anniversaries = [each for each in self.anniversaries if each not in crossed]
        self.card, self.periods = (day, 1) if day < shift(due, -3) else (self.card, self.periods + 1)

    def open(self):
        specials = [due for n in range(6) if (due := shift(self.card, 60 * (self.periods + n))) <= self.until]
        annuals = set(self.anniversaries) - {each for due in specials for each in self.near(due)}
        rows = [(due, "special", shift(due, -3), due) for due in specials]
        return sorted(rows + [(due, "annual", shift(due, -3), shift(due, 3)) for due in annuals])


@pytest.mark.parametrize("seed", range(4))
def test_random_histories_of_25_years_agree_with_the_ledger(seed):
    chance, restarts = random.Random(seed), 0
    for _ in range(25):
        today = installed = installation(chance)
        ledger, done = Ledger(installed), []
        terms = Terms(CYCLE, installed, installed, ledger.until)
        while True:
            windows = outstanding(terms, done)
            assert [(each.due, each.kind, each.start, each.end) for each in windows] == ledger.open(), done
            if not windows:
                break
            special = next((each for each in windows if each.kind == "special"), None)
            window = special if special in windows[:3] and chance.random() < 0.2 else windows[0]
            if window.kind == "annual":
                today = max(today, between(chance, window.start, window.end))
                ledger.anniversaries.remove(window.due)
            else:
                early, extended, late = (shift(window.due, months) for months in (-30, 3, 9))
                spans = [(early, window.start), (window.start, window.due), (window.due, extended), (extended, late)]
                edge = [(window.start - timedelta(1),) * 2]
                today = max(today + timedelta(1), between(chance, *chance.choice(spans + edge)))
                ledger.special(today)
            restarted = window.kind == "special" and restarts_period(window.due, today, 3)
            restarts += restarted
            done.append(Done(window.kind, window.due, today, restarted))
        # Whatever became of the special surveys, each year of service had a survey of its own.
        for year in range(1, 26):
            first, last = (shift(shift(installed, 12 * year), months) for months in (-3, 3))
            assert any(first <= each.due <= last or first <= each.completed <= last for each in done)
    assert restarts > 10


def test_an_agreed_interval_replaces_the_yearly_review_in_its_years():
    chance = random.Random(5)
    for _ in range(100):
        installed, interval = installation(chance), chance.choice([None, 1, 2, 3, 4, 7, 10])
        terms = Terms(PERIODIC, installed, installed, shift(installed, 300), interval_years=interval)
        expected = [(shift(installed, 12 * n), "annual" if n % (interval or 5) else "periodic") for n in range(1, 26)]
        done = []
        while windows := outstanding(terms, done):
            assert [(each.due, each.kind) for each in windows] == expected[len(done) :]
            done.append(Done(windows[0].kind, windows[0].due, between(chance, windows[0].start, windows[0].end)))
            if chance.random() < 0.2:
                break


@pytest.mark.parametrize(
    ("installed", "year", "window"),
    [
        ("2024-02-29", 1, "2024-11-28 2025-02-28 2025-05-28"),
        ("2024-02-29", 4, "2027-11-29 2028-02-29 2028-05-29"),
        ("2025-05-31", 1, "2026-02-28 2026-05-31 2026-08-31"),
        ("2022-11-30", 1, "2023-08-30 2023-11-30 2024-02-29"),
        ("2025-01-31", 5, "2029-10-31 2030-01-31 2030-01-31"),
    ],
)
def test_month_ends_and_leap_days(installed, year, window):
    start = date.fromisoformat(installed)
    found = outstanding(Terms(CYCLE, start, start, date(2060, 1, 1)), [])[year - 1]
    assert f"{found.start} {found.due} {found.end}" == window


def test_a_special_survey_from_before_the_certificate_stands_in_for_nothing():
    first = outstanding(Terms(CYCLE, date(2020, 6, 1), date(2025, 7, 1), date(2040, 1, 1)), [])[0]
    assert (first.kind, first.due) == ("annual", date(2025, 6, 1))
