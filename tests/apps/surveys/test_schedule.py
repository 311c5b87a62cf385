from datetime import date

import pytest
from django.core.exceptions import ValidationError

from apps.certificates.class_status import history
from apps.surveys.models import Survey
from apps.surveys.services import scheduling, start_schedule
from apps.units.services import edit_asset
from tests.apps.surveys.steps import attend_until, log
from tests.apps.world import api, browser


def open_surveys(programme, count=6):
    return [f"{each.kind} {each.due_on}" for each in programme.surveys.all() if each.is_open][:count]


def test_the_certificate_starts_the_schedule_and_the_first_survey_is_due(case, world):
    assert not case.project.surveys.exists()
    case.certify()
    first, *later = case.project.surveys.all()
    assert [survey.kind for survey in later[:4]] == ["annual", "annual", "annual", "special"]
    assert first.get_absolute_url() in browser(world.surveyor).get("/").text
    log(world, first)
    assert first.get_absolute_url() not in browser(world.surveyor).get("/").text


def test_a_renewal_adds_years_and_doubles_nothing(programme, world, travel):
    attend_until(world, travel, programme, date(2031, 12, 1))
    before = list(programme.surveys.values_list("pk", "due_on", "done_on"))
    start_schedule(programme.project, date(2057, 7, 1))
    after = list(programme.project.surveys.values_list("pk", "due_on", "done_on"))
    assert (len(before), after[:25], [row[1].year for row in after[25:]]) == (25, before, [2056, 2057])


def test_an_early_special_survey_moves_the_period_and_no_anniversary(programme, world, travel):
    attend_until(world, travel, programme, date(2035, 2, 27))
    first, second = programme.surveys.filter(kind="special")[:2]
    assert "has to be finished first" in log(world, second).shortfalls[0]
    assert [item["id"] for item in log(world, first).items] == ["hull", "anodes"]
    annuals = [f"annual {year}-05-31" for year in range(2035, 2040)]
    assert open_surveys(programme, 7) == [*annuals, "special 2040-02-27", "annual 2040-05-31"]
    assert len(api(world.operator).get("/api/v1/surveys/?kind=special").json()["results"]) == 5


def test_an_extension_is_granted_beforehand_and_keeps_the_old_date(programme, world, travel):
    attend_until(world, travel, programme, date(2035, 5, 31))
    special, by = programme.surveys.filter(kind="special").first(), {"actor": world.decider, "reason": "Weather"}
    with pytest.raises(ValidationError, match="up to 2035-08-31"):
        scheduling.extend_survey(**by, survey=special, until=date(2035, 9, 1))
    with pytest.raises(ValidationError, match="Only a special"):
        scheduling.extend_survey(**by, survey=programme.surveys.get(due_on__year=2036), until=date(2036, 9, 1))
    scheduling.extend_survey(**by, survey=special, until=date(2035, 8, 1))
    travel(date(2035, 6, 1))
    with pytest.raises(ValidationError, match="has to be granted by"):
        scheduling.extend_survey(**by, survey=special, until=date(2035, 8, 31))
    with pytest.raises(ValidationError, match="past its date"):
        scheduling.agree_plan(**by, programme=programme, plan=programme.plan, interval_years=None)
    start_schedule(programme.project, programme.until)
    assert [history(programme).on(date(2035, 8, day)).in_force for day in (1, 2)] == [True, False]
    travel(date(2035, 8, 1))
    assert log(world, special).shortfalls == []
    assert open_surveys(programme, 5) == [*(f"annual {y}-05-31" for y in range(2036, 2040)), "special 2040-05-31"]


def test_the_policy_reaches_only_surveys_still_to_come(programme, world, travel):
    travel(date(2035, 6, 2))
    assert api(world.decider).post("/api/v1/class-policies/", {"grace_months": 1}).status_code == 403
    assert api(world.administrator).post("/api/v1/class-policies/", {"grace_months": 1}).json()["survey_suspends"]
    ends = programme.surveys.filter(kind="special").values_list("window_end", flat=True)
    assert list(ends[:2]) == [date(2035, 5, 31), date(2040, 6, 30)]


def test_an_edited_installation_date_waits_for_a_certifier(programme, world, travel):
    attend_until(world, travel, programme, date(2031, 7, 1))
    second = programme.surveys.get(due_on__year=2032)
    edit_asset(actor=world.operator, asset=programme.unit, version=None, installed_on=date(2030, 6, 20))
    assert open_surveys(programme, 1) == ["annual 2032-05-31"]
    assert "still count from 31 May 2030" in browser(world.operator).get(programme.get_absolute_url()).text
    assert "edited after issue" in browser(world.decider).get("/").text
    moved = api(world.decider).post(f"/api/v1/survey-programmes/{programme.pk}/move-anniversary/", {"reason": "Typo"})
    assert (moved.json()["anniversary"], moved.json()["adrift"]) == ("2030-06-20", False)
    assert open_surveys(programme, 1) == ["annual 2032-06-20"]
    assert Survey.objects.get(pk=second.pk).due_on == date(2032, 6, 20)


def test_a_floater_takes_an_agreed_interval_or_the_class_cycle(world, travel):
    travel(date(2030, 7, 1))
    project = world.open("class", "bv-ni572-2019", installed_on=date(2030, 5, 31), unit_kind="floating_wind").project
    start_schedule(project, date(2055, 1, 1))
    programme = project.programmes.get()

    def agree(**terms):
        url = f"/api/v1/survey-programmes/{programme.pk}/agree/"
        answer = api(world.decider).post(url, {"reason": "Agreed", **terms})
        wider = [each for each in open_surveys(programme, 30) if "annual" not in each]
        return wider[:2] if answer.status_code == 200 else answer.text

    assert agree(interval_years=3) == ["periodic 2033-05-31", "periodic 2036-05-31"]
    attend_until(world, travel, programme, date(2035, 1, 1))
    assert agree(interval_years=4) == ["periodic 2037-05-31", "periodic 2041-05-31"]
    assert "was due on 2034-05-31" in agree(interval_years=1)
    assert agree(plan="class-cycle") == ["special 2035-05-31", "special 2040-05-31"]
    assert [each.due_on.year for each in programme.surveys.filter(dropped="")] == list(range(2031, 2055))
    travel(date(2035, 6, 1))
    assert "is overdue" in agree(plan="in-service")
