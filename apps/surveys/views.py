from uuid import UUID

import django_tables2 as tables
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from apps.clients.models import User
from apps.clients.views import Request
from apps.surveys.models import Answer, Survey
from frontend.listing import Listing, StatusColumn, listing


def schedule(user: User) -> QuerySet[Survey]:
    return Survey.visible_to(user).select_related("project__client", "unit").prefetch_related("reports")


def outstanding(user: User) -> QuerySet[Survey]:
    """The surveys whose window has opened, and that are not credited."""
    return schedule(user).filter(window_start__lte=timezone.localdate()).exclude(reports__shortfalls=[])


class SurveyTable(Listing):
    searched = ("unit__name", "project__title")
    kind = tables.Column(accessor="definition__title", linkify=True, verbose_name="Survey", order_by="kind")
    unit = tables.Column(linkify=True, order_by="unit__name")
    window_start = tables.DateColumn(verbose_name="Window opens")
    due_on = tables.DateColumn(verbose_name="Due")
    window_end = tables.DateColumn(verbose_name="Window closes")
    state = StatusColumn(orderable=False)


def surveys(request: Request) -> HttpResponse:
    empty = "No survey is planned. A unit's schedule starts when its certificate is issued."
    return listing(request, SurveyTable, schedule(request.user), title="Surveys", empty=empty)


def survey(request: Request, pk: UUID) -> HttpResponse:
    shown = Survey.get_visible(request.user, pk)
    answers = shown.report.answers if shown.report else {}
    items = [(item, Answer(answers[item.id]) if item.id in answers else None) for item in shown.checklist]
    return render(request, "surveys/survey.html", {"survey": shown, "items": items})
