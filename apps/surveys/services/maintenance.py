"""The operator keeps the plan and the record. A surveyor reviews both at the yearly survey."""

from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone

from apps.audit.services import record
from apps.clients.models import CLIENT_ROLES, User
from apps.clients.transitions import transition
from apps.surveys import enclosures
from apps.surveys.models import MaintenanceRecord, MaintenanceTask, Programme, Strategy
from apps.surveys.services.scheduling import require_running

_FIELDS_OF = {
    Strategy.TIME: ["interval_months"],
    Strategy.CONDITION: ["indicator", "upper_limit", "lower_limit"],
    Strategy.RISK: ["failure_rate", "accepted_probability"],
}
TASK_FIELDS = ["component", "work", "strategy", *(name for names in _FIELDS_OF.values() for name in names)]


@transition(*CLIENT_ROLES)
def add_task(*, actor: User, programme: Programme, **values: Any) -> MaintenanceTask:
    require_running(programme)
    task = MaintenanceTask(programme=programme, **values)
    task.full_clean()
    for strategy, names in _FIELDS_OF.items():
        for name in names:
            given = getattr(task, name) not in (None, "")
            if given and strategy != task.strategy:
                raise ValidationError({name: f"This belongs to a {strategy.label.lower()} task. Leave it empty."})
            if not given and strategy == task.strategy and not name.endswith("_limit"):
                raise ValidationError({name: f"A {strategy.label.lower()} task needs this."})
    if task.strategy == Strategy.CONDITION and task.upper_limit is None and task.lower_limit is None:
        raise ValidationError({"upper_limit": "Give an upper limit, a lower one, or both."})
    task.save()
    record(actor, "task.added", task, f"Added to the maintenance plan of {programme.unit}: {task}")
    return task


@transition(*CLIENT_ROLES)
def retire_task(*, actor: User, task: MaintenanceTask, reason: str) -> None:
    require_running(task.programme)
    if not MaintenanceTask.objects.filter(pk=task.pk, retired_on=None).update(retired_on=timezone.localdate()):
        raise ValidationError("This task is retired already.")
    task.refresh_from_db()
    record(actor, "task.retired", task, f"Retired {task}: {reason}")


@transition(*CLIENT_ROLES)
def record_maintenance(
    *, actor: User, programme: Programme, evidence: enclosures.Files = (), **values: Any
) -> MaintenanceRecord:
    require_running(programme)
    entry = MaintenanceRecord(programme=programme, recorded_by=actor, **values)
    entry.full_clean()
    if entry.task and entry.task.programme != programme:
        raise ValidationError({"task": "This task is in another unit's plan."})
    if entry.task and entry.task.strategy == Strategy.CONDITION and entry.measured is None:
        raise ValidationError({"measured": f"Give the value of: {entry.task.indicator}."})
    if entry.serviced_at > timezone.now():
        raise ValidationError({"serviced_at": "This time is still to come."})
    if entry.nature != entry.Nature.SERVICE and not entry.fault_reported_at:
        raise ValidationError({"fault_reported_at": "Say when the fault was reported."})
    if entry.fault_reported_at and entry.fault_reported_at > entry.serviced_at:
        raise ValidationError({"fault_reported_at": "This is after the repair."})
    entry.save()
    enclosures.attach(enclosures.receive(programme.project, evidence, "evidence"), record=entry)
    record(actor, "maintenance.recorded", entry, f"Recorded maintenance of {programme.unit}: {entry}")
    return entry
