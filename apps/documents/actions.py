from typing import Any

from django import forms

from apps.documents import services
from apps.documents.models import Dataset, Document, Revision, RevisionFile
from frontend.actions import Action, action
from frontend.forms import text_field
from frontend.tags import quantity


@action(
    services.correct_mapping,
    on=Revision,
    slug="mapping",
    title="Correct the mapping",
    intro="Say what the file holds where Keelmark could not tell, or got it wrong. The files are then read again.",
)
class CorrectMapping(Action):
    """Its fields are the options and questions that the reader gave for this file."""

    groups = ("settings",)
    page_template = "documents/mapping.html"

    def prepare(self) -> None:
        self.dataset = self.target.dataset
        readings = self.target.datasets.order_by("-created_at")
        # After a correction that was refused, the options are those of the last reading that had any.
        self.options: list[Any] = next((found for each in readings if (found := each.summary.get("options"))), [])
        self.questions = self.dataset.summary.get("questions", []) if self.dataset else []
        self.in_force = self.dataset.settings if self.dataset else {}
        for setting, value in self.in_force.items():
            self._offer(setting, setting, (), value)
        for option in self.options:
            value = self.in_force.get(option["setting"], option["value"])
            self._offer(option["setting"], option["label"], option["choices"], value)
        for question in self.questions:
            hint = f"Read as {question['assumed']} for now." if question["assumed"] else ""
            self._offer(question["setting"], question["prompt"], question["choices"], "", hint)
        if self.for_api:
            for name in set(self.data) - set(self.fields):
                if name.startswith("settings."):
                    self._offer(name.removeprefix("settings."), name, (), "")

    def _offer(self, setting: str, label: str, choices: Any, value: str, hint: str = "") -> None:
        # A unit's choices are only the usual ones: any spelling that Keelmark knows will do.
        widget: forms.Widget = forms.TextInput()
        if setting.startswith("unit."):
            hint = f"{hint} For example: {', '.join(choices)}".strip() if choices and not value else hint
        elif choices:
            widget = forms.Select(
                choices=[
                    (each, quantity(each) if setting.startswith("column.") else each or "–")
                    for each in dict.fromkeys([value, *choices])
                ]
            )
        field = forms.CharField(label=label, help_text=hint, initial=value, required=False, widget=widget)
        self.fields[f"settings.{setting}"] = field

    def arguments(self) -> dict[str, Any]:
        """Only what the designer has said is stored. The rest is left to the reader."""
        given = super().arguments()["settings"]
        said = {k: v for k, v in given.items() if k in self.in_force or v != self.fields[f"settings.{k}"].initial}
        return {"settings": said}

    def layout(self) -> dict[str, Any]:
        """The fields in the order of the page: questions, the whole file, then a row for each column."""
        asked = [f"settings.{question['setting']}" for question in self.questions]
        columns: dict[str, list[forms.BoundField]] = {}
        for option in self.options:
            if option["column"] and (name := f"settings.{option['setting']}") not in asked:
                columns.setdefault(option["column"], []).append(self[name])
        placed = {*asked, *(field.name for fields in columns.values() for field in fields)}
        general = [field for field in self if field.name not in placed]
        return {"questions": [self[name] for name in asked], "general": general, "columns": columns.items()}


@action(services.reuse_mapping, on=Revision, slug="reuse-mapping", title="Use the same mapping")
class ReuseMapping(Action):
    pass


@action(services.read_again, on=Dataset, slug="rerun", title="Read again")
class ReadAgain(Action):
    pass


@action(services.index_again, on=RevisionFile, slug="reindex", title="Read again")
class IndexAgain(Action):
    def back(self) -> str:
        return self.target.revision.get_absolute_url()

    def destination(self, result: None) -> str:
        return self.back()


@action(
    services.withdraw_document,
    on=Document,
    slug="withdraw",
    title="Withdraw",
    intro="The document stays on file, but no longer counts. Whatever was accepted on it turns stale.",
    done="The document is withdrawn.",
)
class WithdrawDocument(Action):
    reason = text_field("Reason")
