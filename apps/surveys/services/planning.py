"""Who attends a survey, and when."""

import secrets
from datetime import date

from django.conf import settings
from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format

from apps.audit.services import record
from apps.clients.models import CLIENT_ROLES, Role, User
from apps.clients.notifications import staff
from apps.clients.services import hashed
from apps.clients.transitions import transition
from apps.surveys.models import CalendarFeed, Survey
from apps.surveys.services.news import announce, operators, surveyors
from apps.surveys.services.scheduling import require_open


@transition(*CLIENT_ROLES)
def request_survey(*, actor: User, survey: Survey, requested_for: date, note: str = "") -> None:
    require_open(survey)
    _require_useful(survey, requested_for, "requested_for")
    survey.requested_for, survey.request_note = requested_for, note
    survey.save()
    news = f"{survey} is requested for {date_format(requested_for)}. {note}".strip()
    announce(actor, "survey.requested", survey, news, surveyors(survey))


@transition(Role.SURVEYOR, Role.CERTIFIER, Role.ADMINISTRATOR)
def assign_survey(*, actor: User, survey: Survey, surveyor: User, planned_on: date | None = None) -> None:
    require_open(survey)
    if surveyor not in staff(Role.SURVEYOR):
        raise ValidationError({"surveyor": "Choose a surveyor who can sign in."})
    if planned_on:
        _require_useful(survey, planned_on, "planned_on")
    told = [*operators(survey.project), surveyor, *filter(None, [survey.surveyor])]
    survey.surveyor, survey.planned_on = surveyor, planned_on
    survey.save()
    news = f"{survey} is assigned to {surveyor}" + (f", for {date_format(planned_on)}" if planned_on else "")
    announce(actor, "survey.assigned", survey, news, told)


def _require_useful(survey: Survey, day: date, field: str) -> None:
    """A day on which the survey would count. Once it is overdue, any day to come will do."""
    today = timezone.localdate()
    if day < today:
        raise ValidationError({field: "This day has passed."})
    if (day < survey.window_start and not survey.renews) or today <= survey.window_end < day:
        raise ValidationError({field: f"Choose a day in its window, {survey.window_start} to {survey.window_end}."})


@transition(*Role)
def open_feed(*, actor: User) -> CalendarFeed:
    """A new private address, which replaces the person's earlier one."""
    CalendarFeed.objects.filter(user=actor).delete()
    token = secrets.token_urlsafe(32)
    feed = CalendarFeed.objects.create(user=actor, token_hash=hashed(token))
    feed.link = settings.SITE_URL + reverse("calendar", args=[token])
    record(actor, "feed.opened", feed, "Made a calendar address", audience=actor.side)
    return feed


@transition(*Role)
def close_feed(*, actor: User, feed: CalendarFeed) -> None:
    record(actor, "feed.closed", feed, "Revoked a calendar address", audience=actor.side)
    CalendarFeed.objects.filter(pk=feed.pk).delete()
