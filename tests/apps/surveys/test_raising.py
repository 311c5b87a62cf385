import hashlib
from collections import Counter
from datetime import date

import pytest
from django.core.exceptions import ValidationError

from apps.certificates.class_status import history
from apps.surveys.models import Survey
from apps.surveys.services import raising
from tests.apps.surveys.steps import log
from tests.apps.world import api, browser

FINDING = [{"kind": "condition", "text": "Crack", "due_on": "2031-01-01"}]


def test_a_construction_survey_holds_its_module_and_then_enters_it(world, travel):
    travel(date(2030, 1, 1))
    case = world.open("class", "irs-fxowt-2022", unit_kind="fixed_wind")
    plan = {"module": "class-installation", "due_on": "2030-03-01", "hold_points": ["Pile driven", "Grout cured"]}
    made = api(world.surveyor).post(f"/api/v1/projects/{case.project.pk}/plan-survey/", plan).json()
    survey = Survey.objects.get(pk=made["id"])

    def held():
        return any("not credited yet" in each.text for each in case.gate.modules["class-installation"].blockers)

    assert (survey.kind, held(), case.row("tower-installed").revisions) == ("installation", True, [])
    raising.release_hold_point(actor=world.surveyor, point=survey.hold_points.first())
    assert log(world, survey, answers={"hold-1": "", "hold-2": ""}).shortfalls == [
        "Not released: Hold point 2: Grout cured"
    ]
    assert "Grout cured" in browser(world.designer).get(survey.get_absolute_url()).text
    report = log(world, survey)
    (revision,) = case.row("tower-installed").revisions
    assert (revision.files.get().stored, held()) == (report.pdf, False)
    assert not survey.hold_points.filter(released_on=None)


def test_a_sample_can_be_repeated_and_doubles_after_findings(certified, world):
    farm = certified(units=7).farm
    terms = {"actor": world.surveyor, "farm": farm, "kind": "sample", "due_on": date(2030, 9, 1), "reason": "Welds"}
    with pytest.raises(ValidationError, match="has 7 units"):
        raising.draw_sample(**terms, size=8)
    campaign = raising.draw_sample(**terms, size=2)
    draw = campaign.draws.get()
    ranks = {hashlib.sha256(f"{draw.seed}:{unit.pk}".encode()).hexdigest(): unit for unit in farm.unit_set.all()}
    assert {each.unit for each in campaign.surveys.all()} == {ranks[rank] for rank in sorted(ranks)[:2]}
    for survey in list(campaign.surveys.all()):
        log(world, survey, findings=FINDING)
    sound, cracked = campaign.surveys.filter(done_on=None)
    log(world, sound)
    assert campaign.surveys.count() == 4
    log(world, cracked, findings=FINDING)
    assert [len(each.chosen) for each in campaign.draws.all()] == [2, 2, 3]
    assert len({each.unit for each in campaign.surveys.all()}) == 7


def test_every_unit_is_as_likely_to_be_drawn():
    counts = Counter(unit for seed in range(5000) for unit in raising.drawn(str(seed), "abcdefghij", 2))
    # Binomial: a mean of 1000, and a standard deviation of 28.
    assert len(counts) == 10
    assert all(abs(count - 1000) < 4 * 28 for count in counts.values())


def test_an_extreme_event_raises_an_inspection_of_every_unit(certified, world):
    case = certified(units=3)
    script, url = api(world.operator), f"/api/v1/farms/{case.farm.pk}/extreme-event/"
    assert len(script.post(url, {"description": "Cyclone"}).json()["surveys"]) == 3
    assert "already" in script.post(url, {"description": "Cyclone"}).text
    survey = case.project.surveys.filter(kind="extreme_event").first()
    assert "underwater work" in log(world, survey).shortfalls[0]
    after = history(survey.programme).on(date(2030, 8, 1))
    assert (survey.due_on, after.in_force, after.for_decision) == (date(2030, 7, 31), True, True)


def test_damage_raises_a_survey_that_only_a_certifier_can_cancel(programme, world):
    made = api(world.operator).post(f"/api/v1/survey-programmes/{programme.pk}/damage/", {"description": "Struck"})
    url, why = f"/api/v1/surveys/{made.json()['id']}/cancel/", {"reason": "Another unit"}
    assert "Damage survey" in browser(world.surveyor).get("/").text
    assert api(world.operator).post(url, why).status_code == 403
    assert api(world.decider).post(url, why).json()["state"] == "dropped"
    with pytest.raises(ValidationError, match="scheduled survey"):
        raising.cancel_survey(actor=world.decider, survey=programme.surveys.exclude(plan="").first(), **why)
