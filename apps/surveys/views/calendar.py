"""A person's surveys as an iCalendar feed (RFC 5545)."""

import re
from collections.abc import Iterator
from datetime import date, timedelta

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.utils.formats import date_format

from apps.clients.models import Role, User
from apps.clients.services import hashed
from apps.clients.views import Request
from apps.surveys.dates import months_on
from apps.surveys.models import CalendarFeed, Finding, Survey

_MONTHS_AHEAD = 24


def feeds(request: Request) -> HttpResponse:
    context = {"title": "Calendar feed", "feed": CalendarFeed.visible_to(request.user).first()}
    return render(request, "surveys/calendar.html", context | {"buttons": ["calendarfeed-new"]})


@login_not_required
def feed(request: HttpRequest, token: str) -> HttpResponse:
    user = get_object_or_404(CalendarFeed, token_hash=hashed(token), user__is_active=True).user
    head = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Keelmark//Surveys//EN", "X-WR-CALNAME:Keelmark surveys"]
    text = "".join(_folded(line) for line in (*head, *_events(user), "END:VCALENDAR"))
    return HttpResponse(text, "text/calendar; charset=utf-8", headers={"Cache-Control": "private, no-store"})


def _events(user: User) -> Iterator[str]:
    surveys = Survey.open_to(user).filter(window_start__lte=months_on(timezone.localdate(), _MONTHS_AHEAD))
    for each in surveys.filter(Q(surveyor=user) | Q(surveyor=None)) if user.role == Role.SURVEYOR else surveys:
        window = f"Window: {date_format(each.window_start)} to {date_format(each.window_end)}"
        yield from _event(each, "last-day", each.window_end, f"Last day: {each}", window)
        if each.planned_on:
            yield from _event(each, "planned", each.planned_on, str(each), f"{each.surveyor} attends. {window}")
        elif each.window_start < each.window_end:
            yield from _event(each, "opens", each.window_start, f"Window opens: {each}", window)
    for finding in Finding.visible_to(user).filter(cleared_on=None):
        if finding.due_on:
            yield from _event(finding, "due", finding.due_on, f"Due: {finding}", finding.text)


def _event(subject: Survey | Finding, part: str, day: date, summary: str, description: str) -> list[str]:
    return [
        "BEGIN:VEVENT",
        f"UID:{subject.pk}-{part}",
        f"DTSTAMP:{timezone.now():%Y%m%dT%H%M%SZ}",
        f"DTSTART;VALUE=DATE:{day:%Y%m%d}",
        f"DTEND;VALUE=DATE:{day + timedelta(days=1):%Y%m%d}",
        f"SUMMARY:{_escaped(summary)}",
        f"DESCRIPTION:{_escaped(description)}",
        f"URL:{settings.SITE_URL}{subject.get_absolute_url()}",
        "TRANSP:TRANSPARENT",
        "END:VEVENT",
    ]


def _escaped(text: str) -> str:
    return "\\n".join(re.sub(r"([\\;,])", r"\\\1", text).splitlines())


def _folded(line: str) -> str:
    """No line is longer than 75 octets, and no character is split (3.1)."""
    parts = [""]
    for character in line:
        if len((parts[-1] + character).encode()) > 75:
            parts.append(" ")
        parts[-1] += character
    return "\r\n".join(parts) + "\r\n"
