from functools import cached_property
from typing import Any

from django.db import models
from django.db.models import Q

from apps.audit.models import Audience, Immutable
from apps.audit.services import record
from apps.clients.models import User
from apps.clients.scoping import Scoped
from apps.documents.jobs import Job, JobStatus
from apps.documents.models import Dataset, Folder, StoredFile
from apps.documents.storage import keep
from compute import checks
from compute.datasets import archive
from compute.errors import InputError
from compute.results import Result, Verdict


class CheckRun(Job, Scoped):
    """One check on fixed inputs. It has a verdict only when its status is `done`."""

    collection = "check-runs"
    owner = "folder__client"
    seen_by_client = ~Q(audience=Audience.BODY)
    seen_by_body = ~Q(audience=Audience.CLIENT)
    task = "apps.checks.tasks.run_check"

    folder = models.ForeignKey(Folder, models.PROTECT, related_name="runs")
    check_id = models.CharField(max_length=100)
    title = models.CharField(max_length=200)
    parameters = models.JSONField()
    fingerprint = models.CharField(max_length=64, db_index=True)
    """Of the check, its parameters and its datasets."""
    audience = models.CharField(max_length=10, choices=Audience)
    """A run that only one side sees is a trial, and never evidence."""
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    check_version = models.PositiveIntegerField(null=True)
    verdict = models.CharField(max_length=20, blank=True, choices=[(v.value, v.value.capitalize()) for v in Verdict])
    utilisation = models.FloatField(null=True)
    summary = models.TextField(blank=True)
    result_file = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=(Q(status="done", result_file__isnull=False) & ~Q(verdict=""))
                | (~Q(status="done") & Q(verdict="")),
                name="verdict_only_when_done",
            )
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def outcome(self) -> str:
        """The verdict, or else why there is none."""
        return self.verdict or self.state

    @property
    def is_trial(self) -> bool:
        return self.audience != Audience.ALL

    @cached_property
    def result(self) -> Result | None:
        return Result.model_validate_json(self.result_file.path.read_bytes()) if self.result_file else None

    def work(self) -> dict[str, Any]:
        datasets = {}
        for each in self.inputs.select_related("dataset__archive"):
            if each.dataset.status == JobStatus.REFUSED:
                raise InputError(each.dataset.error)
            if each.dataset.archive is None:
                return {"status": JobStatus.CRASHED, "error": f"Reading {each.dataset.revision} did not finish."}
            datasets[each.role] = archive.load(each.dataset.archive.path)
        result = checks.get(self.check_id).run(datasets, self.parameters, self.report)
        return {
            "check_version": result.version,
            "verdict": result.verdict.value,
            "utilisation": result.utilisation,
            "summary": result.summary,
            "result_file": keep(result.model_dump_json().encode()),
        }

    def ended(self) -> None:
        summary = f"{self.title}: {self.verdict or self.state.label.lower()}. {self.summary or self.error}"
        record(None, f"run.{self.status}", self, summary, audience=self.audience, result=self.result_file_id)


class RunInput(Immutable):
    run = models.ForeignKey(CheckRun, models.PROTECT, related_name="inputs")
    role = models.CharField(max_length=50)
    dataset = models.ForeignKey(Dataset, models.PROTECT, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "role"], name="one_dataset_a_role")]

    def __str__(self) -> str:
        return self.role
