"""Class status over 25 years of random facts, against an oracle that lives through them a day at a time."""

import random
from datetime import date, timedelta

import pytest

from apps.certificates.class_rules import Decision, Ground, Practice, outcome_on
from tests.apps.surveys.test_dates import shift

START, DAYS = date(2020, 1, 1), 9131
CAUSES = ["survey", "raised_survey", "condition", "turbine", "certificate"]


@pytest.mark.parametrize("seed", range(8))
def test_any_day_agrees_with_living_through_the_days(seed):
    chance = random.Random(seed)

    def some_day():
        # A coarse grid, so that things often happen on the same day.
        return START + timedelta(50 * chance.randrange(DAYS // 50))

    grounds = [
        Ground(chance.choice(CAUSES), str(n), "", "", start := some_day(), start + timedelta(50 * chance.randint(0, 6)))
        for n in range(30)
    ]
    decisions = [Decision(chance.choice(["suspend", *["reinstate"] * 5]), some_day()) for _ in range(50)]
    decisions += [Decision("keep", each.start, "", [each.key], each.start + timedelta(70)) for each in grounds[::2]]
    decisions = sorted([*decisions, Decision("withdraw", START + timedelta(DAYS - 200))], key=lambda each: each.day)
    practices = [Practice(date.min, frozenset({"survey"}), 6)] + [
        Practice(day, frozenset(chance.sample(["survey", "condition", "turbine"], 2)), chance.randint(1, 12))
        for day in sorted(some_day() for _ in range(3))
    ]
    suspended, withdrawn, run, policy, seen = False, False, 0, practices[0], set()
    for number in range(DAYS):
        day = START + timedelta(number)
        policy = ([policy] + [each for each in practices if each.since == day])[-1]
        against = [each for each in grounds if each.start <= day < each.end]
        for ruling in (each.ruling for each in decisions if each.day == day):
            suspended = {"suspend": True, "reinstate": False}.get(ruling, suspended)
            withdrawn |= ruling == "withdraw"
        suspended |= any(each.cause in policy.automatic for each in against)
        run = run + 1 if suspended or any(each.cause == "certificate" for each in against) else 0
        if number % 50 in (0, 1, 20, 49):
            found = outcome_on(day, grounds, decisions, practices)
            assert bool(found.withdrawn_by) == withdrawn
            since = day - timedelta(run - 1) if run and not withdrawn else None
            assert found.suspended_since == since
            assert found.withdrawal_from == (since and shift(since, policy.withdrawal_months))
            waiting = [each for each in against if int(each.key) % 2 or (day - each.start).days >= 70]
            assert found.undecided == ([] if run or withdrawn else waiting)
            seen.add((bool(since), bool(found.undecided)))
    assert len(seen) == 3
