from datetime import date
from uuid import uuid4

import pytest
from django.core.files.base import ContentFile

from apps.reviews.services import comments
from apps.surveys.models import Report
from apps.surveys.services import start_schedule
from tests.apps.surveys.records import approve_supplier
from tests.apps.surveys.steps import log, photo
from tests.apps.world import api, browser, pdf_text


@pytest.fixture
def survey(programme, travel):
    travel(date(2031, 6, 1))
    return programme.surveys.first()


def test_the_page_says_why_a_survey_is_not_credited(survey, world):
    page = browser(world.operator)
    for given, why in [
        ({"completed_on": date(2031, 2, 27)}, "before its window opened on 28 Feb 2031"),
        ({"answers": {"hull": ""}}, "Not surveyed: Hull"),
        ({"answers": {"hull": "unsatisfactory"}}, "no finding is raised on it"),
        ({"answers": {"hull": "not_fitted"}}, "No note says why"),
        ({"answers": {"hull": "not_fitted"}, "notes": {"hull": "None"}}, "Nothing was examined"),
    ]:
        log(world, survey, **given)
        assert (survey.state, why in page.get(survey.get_absolute_url()).text) == ("not_credited", True)
    noted = [{"kind": "memorandum", "item": "hull", "text": "A dent #panic()"}]
    files = [photo(), ContentFile(b"not a picture", "scan.heic")]
    report = log(world, survey, date(2031, 2, 28), {"hull": "unsatisfactory"}, findings=noted, photos=files)
    assert (survey.state, [bool(each.preview) for each in report.enclosures.all()]) == ("done", [True, False])
    assert "A dent #panic()" in pdf_text(report.pdf.path.read_bytes())
    assert "Annual survey, 28 Feb 2031" in page.get(survey.project.certificates.get().get_absolute_url()).text


def test_a_repeated_send_is_taken_once_and_a_stale_one_is_a_conflict(survey, world):
    script, url = api(world.surveyor), f"/api/v1/surveys/{survey.pk}/log/"
    readings = [{"kind": "potential", "location": "Leg", "value": -0.95}]
    sent = {"key": str(uuid4()), "version": 1, "answers": {"hull": "satisfactory"}, "readings": readings}
    first = script.post(url, sent).json()
    assert (first["readings"], first["shortfalls"], script.post(url, sent).json()) == (readings, [], first)
    assert script.post(url, sent | {"remarks": "More"}).status_code == 409
    other = script.post(url, sent | {"key": str(uuid4())})
    assert (other.status_code, first["number"] in other.text, Report.objects.count()) == (409, True, 1)
    assert "further report" in script.post(url, sent | {"key": str(uuid4()), "version": 2}).text
    assert script.get(f"/api/v1/surveys/{survey.pk}/").json()["state"] == "done"


def test_bad_entries_are_refused_with_their_cause(survey, world):
    script, reading = api(world.surveyor), {"kind": "thickness", "location": "Leg"}
    for sent, cause in [
        ({"completed_on": "2031-06-02"}, "still to come"),
        ({"completed_on": "2029-01-01"}, "before the unit was installed"),
        ({"answers": {"keel": "satisfactory"}}, "No such field"),
        ({"readings": [reading | {"value": 25}]}, "Check the unit"),
        ({"readings": ['{"kind": "scour", "location": "Leg", "value": NaN}']}, "finite number"),
        ({"readings": [reading]}, "Number 1, value"),
        ({"readings": [3]}, "list of JSON objects"),
        ({"findings": [{"kind": "condition", "text": "Rust"}]}, "has a due date"),
        ({"findings": [{"kind": "condition", "text": "Rust", "due_on": "2031-05-01"}]}, "ten years from"),
        ({"findings": [{"kind": "memorandum", "text": "Rust", "item": "keel"}]}, "no item keel"),
    ]:
        answer = script.post(f"/api/v1/surveys/{survey.pk}/log/", sent)
        assert (answer.status_code, cause in answer.text) == (400, True), answer.text
    assert not Report.objects.exists()


def test_underwater_work_and_ndt_need_suppliers_approved_on_the_day(world, travel):
    travel(date(2035, 5, 1))
    project = world.open("class", "irs-fxowt-2022", installed_on=date(2030, 5, 31), unit_kind="fixed_wind").project
    start_schedule(project, date(2040, 1, 1))
    special, divers = project.surveys.first(), approve_supplier(world)
    lapsed = approve_supplier(world, approval="SS-2", ndt=True, approved_until=date(2035, 4, 30))
    assert "named for the non-destructive" in log(world, special, underwater_supplier=divers).shortfalls[0]
    for unfit in (divers, lapsed):
        assert "was not approved" in log(world, special, underwater_supplier=divers, ndt_supplier=unfit).shortfalls[0]
    lapsed_later = log(world, special, date(2035, 4, 30), underwater_supplier=divers, ndt_supplier=lapsed)
    assert lapsed_later.shortfalls == []


def test_a_carried_comment_is_shown_and_answered(survey, world):
    by = {"actor": world.evaluator}
    comment = comments.comment_on_review(**by, review=survey.project.reviews.first(), text="Bolts?")
    comments.close_comment(**by, comment=comment, status="for_surveyor", resolution="Count the bolts")
    assert "Count the bolts" in browser(world.surveyor).get(survey.get_absolute_url()).text
    log(world, survey, answers={"hull": ""}, notes={"comment-1": "All 48"})
    assert comment.replies.get().text.endswith("satisfactory. All 48")
    comments.close_comment(**by, comment=comment)
    stale = {"answers": {"hull": "satisfactory", "comment-1": "satisfactory"}}
    assert api(world.surveyor).post(f"/api/v1/surveys/{survey.pk}/log/", stale).json()["shortfalls"] == []
