from celery import shared_task

from apps.checks.models import CheckRun
from apps.documents.jobs import JobStatus


@shared_task
def run_check(run_id: str) -> None:
    run = CheckRun.objects.get(pk=run_id)
    if run.status == JobStatus.QUEUED and any(each.dataset.pending for each in run.inputs.select_related("dataset")):
        run.send(delay=1)
    else:
        run.execute()
