from typing import Any

from django import forms

from apps.surveys.actions.reporting import WithReason, plain_files
from apps.surveys.models import MaintenanceRecord, MaintenanceTask, Programme
from apps.surveys.services import maintenance
from frontend.actions import Action, action

_NOT_TYPED = ["programme", "recorded_by"]


@action(
    maintenance.add_task, on=Programme, slug="add-task", title="Add a task", intro="Fill in its own strategy's fields."
)
class AddTask(Action):
    def prepare(self) -> None:
        self.initial["strategy"] = self.target.plan.removesuffix("-based")


@action(maintenance.retire_task, on=MaintenanceTask, slug="retire", title="Retire", done="The task is retired.")
class RetireTask(WithReason):
    pass


@action(maintenance.record_maintenance, on=Programme, slug="record-maintenance", title="Record maintenance")
class RecordMaintenance(Action):
    evidence = plain_files("Photos and reports")

    def prepare(self) -> None:
        tasks: Any = self.fields["task"]
        tasks.queryset = self.target.maintenancetasks.filter(retired_on=None)
        for field in self.fields.values():
            if isinstance(field, forms.DateTimeField):
                field.widget = forms.DateTimeInput({"type": "datetime-local"})
            elif isinstance(field.widget, forms.Textarea):
                field.widget.attrs["rows"] = 3
        self.order_fields(
            ["task", "component", *(name for name in self.fields if name not in ("task", "component", "evidence"))]
        )


# These act on a programme, but their fields are those of what they make.
AddTask.base_fields |= forms.fields_for_model(MaintenanceTask, maintenance.TASK_FIELDS)
RecordMaintenance.base_fields |= forms.fields_for_model(MaintenanceRecord, exclude=_NOT_TYPED)
