from datetime import date

import pytest
from django.core.exceptions import ValidationError
from django.core.files.base import ContentFile

from apps.surveys.services import assessing
from tests.apps.surveys.steps import log
from tests.apps.world import api, browser, work


@pytest.fixture
def surveys(world, travel):
    """The first two annual surveys of a unit installed on 31 May 2030, with an accepted allowance of 2 mm."""
    travel(date(2030, 7, 1))
    case = world.open(installed_on=date(2030, 5, 31))
    case.declare(corrosion_allowance=0.002)
    case.certify()
    travel(date(2031, 5, 31))
    return case, *case.project.surveys.all()[:2]


def sheet(text):
    return ContentFile(text.encode(), "gauging.csv")


def test_typed_and_imported_readings_give_one_trend_and_the_year(surveys, world, travel):
    _, first, second = surveys
    log(world, first, readings=[{"kind": "thickness", "location": "# 1, north", "value": 0.0198, "original": 0.02}])
    travel(date(2032, 5, 31))
    imported = sheet('Measured thickness (mm),Location,CP reading (mV)\n19.4,"# 1, north",-780\n,Leg,-950\n')
    assessing.import_sheet(actor=world.surveyor, survey=second, sheet=imported, measured_on=date(2032, 5, 31))
    work()
    runs = assessing.standing_runs(second)
    # 0.6 mm is lost, 0.4 mm of it in the last year: the other 1.4 mm last three and a half more.
    assert runs["survey.thickness"].result.values["exhausted_in"].value == pytest.approx(2032.41 + 3.5, abs=0.02)
    assert {name: run.verdict for name, run in runs.items()} == {"survey.potential": "fail", "survey.thickness": "pass"}
    assert assessing.standing_runs(first)["survey.thickness"].utilisation == pytest.approx(0.1)
    assert "it runs out in 2035" in browser(world.operator).get(second.get_absolute_url()).text
    assert "Stale" not in browser(world.operator).get(runs["survey.thickness"].get_absolute_url()).text
    assert len(api(world.operator).get(f"/api/v1/surveys/{second.pk}/check-runs/").json()) == 2


def test_only_an_accepted_value_is_the_design(surveys, world):
    case, first, _ = surveys
    case.declare(corrosion_allowance=0.01)
    case.submit()
    thickness = {"kind": "thickness", "location": "Leg", "value": 0.017, "original": 0.02}
    log(world, first, readings=[thickness, {"kind": "scour", "location": "Leg", "value": 1.0}])
    work()
    assert {name: run.verdict for name, run in assessing.standing_runs(first).items()} == {"survey.thickness": "fail"}
    assert "Scour depth is not checked" in browser(world.surveyor).get(first.get_absolute_url()).text


def test_a_value_that_was_later_rejected_is_no_longer_the_design(surveys):
    case = surveys[0]
    assert assessing.approved_values(case.project)["corrosion_allowance"] == 0.002
    case.decide("strength", "rejected", "The allowance was never added to the plates")
    assert "corrosion_allowance" not in assessing.approved_values(case.project)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Location,Marine growth\nA,40\nB,50\n", "no known unit"),
        ("Location,Marine growth (mm)\nA,40\nB,50\nC,thick\nD,5\n", "line 4"),
        ("Location,Marine growth (m)\nA,40\nB,50\n", "Check the unit"),
        ("Date,Location,Marine growth (mm)\n2029-05-31,A,40\n2031-05-31,A,50\n", "dates far from"),
        ("Location,Measured thickness (mm),Original thickness (mm)\nA,19,20\nB,,20\nC,19,20\n", "not gauged: B"),
        ("a,b\n1,2\n3,4\n", "not a gauging sheet"),
    ],
)
def test_a_doubtful_sheet_is_refused_whole(surveys, world, text, cause):
    with pytest.raises(ValidationError, match=cause):
        assessing.import_sheet(
            actor=world.surveyor, survey=surveys[1], sheet=sheet(text), measured_on=date(2031, 5, 31)
        )
    assert not surveys[1].sheets.exists()


def test_the_weather_is_shown_for_each_month_of_the_window(surveys, world):
    pages, survey = browser(world.operator), surveys[1]
    pages.post(f"{survey.get_absolute_url()}weather/", {"parameters.hs_limit": 1.5, "parameters.duration_hours": 12})
    work()
    months = pages.get(survey.get_absolute_url()).context["months"]
    assert [(month.month, years) for month, years, *_ in months] == [(month, 20) for month in range(2, 9)]
    assert months[0][3] < months[-1][3], "the generated February is rougher than its August"
