"""One row of every model of surveys, for the tests of access."""

from datetime import timedelta

from django.utils import timezone

from apps.certificates.class_decisions import suspend_class
from apps.surveys.models import HoldPoint
from apps.surveys.services import findings, maintenance, planning, raising, scheduling
from apps.units.services import edit_asset
from tests.apps.surveys.steps import log, photo

SERVICE = {
    "component": "Seal",
    "nature": "service",
    "operating_hours": 100,
    "shutdown_hours": 2,
    "details": "Inspected",
    "remedy": "none",
    "personnel": "Two fitters",
}


def approve_supplier(world, **values):
    today = timezone.localdate()
    usual = {"name": "Divers", "approval": "SS-1", "underwater": True, "approved_from": today - timedelta(400)}
    return findings.approve_supplier(actor=world.decider, **usual | {"approved_until": today + timedelta(400)} | values)


def survey_records(world, project, farm):
    programme, soon, by_client = project.programmes.get(), timezone.localdate() + timedelta(30), world.operator
    edit_asset(actor=by_client, asset=programme.unit, version=None, farm=farm)
    report = log(
        world,
        project.surveys.first(),
        answers={"hull": ""},
        findings=[{"kind": "condition", "text": "Rust", "due_on": soon}],
        readings=[{"kind": "thickness", "location": "Leg", "value": 0.02}],
        photos=[photo()],
        underwater_supplier=approve_supplier(world),
    )
    HoldPoint.objects.create(survey=report.survey, number=1, title="Lift")
    findings.answer_finding(actor=by_client, finding=report.findings.get(), text="Painted")
    raising.draw_sample(actor=world.surveyor, farm=farm, kind="sample", size=1, due_on=soon, reason="Welds")
    scheduling.set_policy(actor=world.administrator, withdrawal_months=7)
    suspend_class(actor=world.decider, programme=programme, reason="Unsafe")
    planning.open_feed(actor=world.designer)
    plan = {"component": "Seal", "work": "Inspect", "strategy": "time", "interval_months": 6}
    task = maintenance.add_task(actor=by_client, programme=programme, **plan)
    maintenance.record_maintenance(
        actor=by_client, programme=programme, task=task, serviced_at=timezone.now(), **SERVICE
    )
