"""Class across a fleet, and one unit's page."""

from collections.abc import Mapping
from datetime import date
from uuid import UUID

import django_tables2 as tables
from django import forms
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from apps.certificates.class_decisions import reinstatement_blockers
from apps.certificates.class_papers import status_report
from apps.certificates.class_status import ClassState, History, histories
from apps.certificates.models import Certificate
from apps.certification.models import Project
from apps.clients.views import Request
from apps.surveys.dates import months_on
from apps.surveys.models import Programme
from apps.surveys.views.lists import FRAME, farm_filter, schedule
from apps.units.models import Unit
from frontend.forms import DateInput
from frontend.listing import Filter, Listing, StatusColumn, listing

_ONE_LINE = {"td": {"class": "text-nowrap"}}


class DayForm(forms.Form):
    on = forms.DateField(label="Status on", required=False, widget=DateInput)

    def clean_on(self) -> date:
        day = self.cleaned_data["on"] or timezone.localdate()
        if not 1900 <= day.year <= 2200:
            raise forms.ValidationError("Choose a day between 1900 and 2200.")
        return day


def asked_day(query: Mapping[str, str]) -> tuple[DayForm, date]:
    form = DayForm(query)
    return form, form.cleaned_data["on"] if form.is_valid() else timezone.localdate()


class FleetTable(Listing):
    searched = ("programme__unit__name", "programme__project__client__name", "programme__unit__farm__name")
    filters = (Filter("today__state", "Status", ClassState.choices),)
    unit = tables.Column(accessor="programme__unit", linkify=True, order_by="programme__unit__name", attrs=_ONE_LINE)
    farm = tables.Column(accessor="programme__unit__farm", linkify=True, order_by="programme__unit__farm__name")
    client = tables.Column(accessor="programme__project__client__name", verbose_name="Client")
    state = StatusColumn(accessor="today__state", verbose_name="Status")
    reason = tables.Column(accessor="today__reasons__0__text", verbose_name="Why", orderable=False)
    survey = tables.Column(
        accessor="next_survey__title",
        verbose_name="Next survey",
        linkify=lambda record: (record.next_survey or record.programme).get_absolute_url(),
    )
    last_day = tables.DateColumn(accessor="next_survey__window_end", verbose_name="Last day", attrs=_ONE_LINE)
    survey_state = StatusColumn(accessor="next_survey__state", verbose_name="Survey state")
    findings = tables.Column(accessor="open_findings", verbose_name="Open findings", orderable=False)

    def render_findings(self, record: History) -> int:
        return len(record.open_findings)


def fleet(request: Request) -> HttpResponse:
    return listing(
        request,
        FleetTable,
        histories(Programme.visible_to(request.user).order_by("unit__name")),
        title="Fleet status",
        empty="No unit is under survey yet. That starts when its certificate is issued.",
        template=FRAME,
        filters=[farm_filter(request.user, "programme__unit__farm_id")],
        exclude=[] if request.user.of_body else ["client"],
    )


def unit(request: Request, pk: UUID) -> HttpResponse:
    shown, (form, day), today = Unit.get_visible(request.user, pk), asked_day(request.GET), timezone.localdate()
    pasts = histories(Programme.visible_to(request.user).filter(unit=shown).order_by("-created_at"))
    surveys, horizon = list(schedule(request.user).filter(unit=shown)), months_on(today, 60)
    context = {
        "unit": shown,
        "form": form,
        "day": day,
        "today": today,
        "programmes": [(past, past.on(day), reinstatement_blockers(past)) for past in pasts],
        "projects": Project.visible_to(request.user).filter(units=shown),
        "certificates": Certificate.visible_to(request.user).filter(project__units=shown),
        "surveys": [each for each in surveys if each.window_start <= horizon],
        "later": [each for each in surveys if each.window_start > horizon],
    }
    return render(request, "portal/unit.html", context)


def status_pdf(request: Request, pk: UUID) -> HttpResponse:
    return status_report(Programme.get_visible(request.user, pk))
