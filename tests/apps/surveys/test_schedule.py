from dateutil.relativedelta import relativedelta
from django.utils import timezone

from apps.surveys.services import log_survey
from tests.apps.world import browser


def test_the_certificate_starts_the_schedule_and_the_first_survey_is_due(case, world):
    assert not case.project.surveys.exists()
    case.certify()
    first, *later = case.project.surveys.all()
    today = case.project.units.get().installed_on + relativedelta(years=1)
    assert (first.window_start, first.due_on) == (today - relativedelta(months=3), today)
    assert [survey.kind for survey in later[:4]] == ["annual", "annual", "annual", "special"]
    assert first.get_absolute_url() in browser(world.surveyor).get("/").text
    log_survey(actor=world.surveyor, survey=first, completed_on=timezone.localdate(), answers={"hull": "satisfactory"})
    assert first.get_absolute_url() not in browser(world.surveyor).get("/").text
