"""What people do with surveys, in a line each."""

import io

from django.core.files.base import ContentFile
from django.utils import timezone
from PIL import Image

from apps.surveys.checklist import checklist
from apps.surveys.services import log_survey


def log(world, survey, completed_on=None, answers=None, **more):
    """Finds every item satisfactory, but for `answers`."""
    survey.refresh_from_db()
    found = {item.id: "satisfactory" for item in checklist(survey)} | (answers or {})
    report = log_survey(
        actor=world.surveyor,
        survey=survey,
        completed_on=completed_on or timezone.localdate(),
        answers={name: answer for name, answer in found.items() if answer},
        **more,
    )
    survey.refresh_from_db()
    return report


def photo(name="photo.jpg", size=(64, 48)):
    file = io.BytesIO()
    Image.linear_gradient("L").resize(size).save(file, "JPEG")
    return ContentFile(file.getvalue(), name)


def attend_until(world, travel, programme, day):
    """Does each survey that falls due before a day, on its date, and makes that day today."""
    for survey in programme.surveys.filter(due_on__lt=day, done_on=None, dropped=""):
        travel(survey.due_on)
        log(world, survey)
    travel(day)
