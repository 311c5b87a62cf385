from datetime import date, timedelta
from typing import Any

from dateutil.relativedelta import relativedelta
from django.core.exceptions import ValidationError
from django.utils import timezone

from apps.audit.refusals import conflict, refuse_if
from apps.audit.services import lock, next_reference, record
from apps.certificates import snapshots
from apps.certificates.gate import Gate, ModuleGate
from apps.certificates.models import Certificate, Statement
from apps.certification.models import Project
from apps.clients.models import Body, Role, User
from apps.clients.notifications import notify, people_of
from apps.clients.transitions import transition
from apps.documents.models import StoredFile
from apps.documents.storage import keep
from apps.surveys.services import start_schedule
from frontend import pdf

PREFIXES = {"prototype": "PRC", "component": "CC", "type": "TC", "project": "PC", "class": "CL"}
USUAL_YEARS, MOST_YEARS = 25, 50
"""For a certificate whose validity is agreed case by case."""


@transition(Role.CERTIFIER)
def issue_statement(*, actor: User, project: Project, module: str) -> Statement:
    lock(project)
    gate = Gate(project).modules.get(module)
    if gate is None:
        raise ValidationError({"module": "This project has no such module in scope."})
    if gate.statement:
        raise conflict(f"{gate.statement} has been issued for this module already.")
    refuse_if(gate.blockers_for(actor))
    return _issue_statement(actor, gate)


@transition(Role.CERTIFIER)
def issue_ready_statements(*, actor: User, project: Project) -> list[Statement]:
    """In the scheme's order, so that each one can clear the way for the next."""
    lock(project)
    issued = []
    while ready := [module for module in Gate(project).ready if not module.blockers_for(actor)]:
        issued += [_issue_statement(actor, module) for module in ready]
    if not issued:
        raise ValidationError("No module is ready for a statement from you.")
    return issued


def _issue_statement(actor: User, module: ModuleGate) -> Statement:
    project, number, today = module.gate.project, next_reference("CS"), timezone.localdate()
    snapshot = snapshots.of_module(module, actor, number, today)
    runs = dict.fromkeys(run for row in module.rows for run in row.runs)
    results = [pdf.result_content(run.result, figures=1) | {"title": run.title} for run in runs if run.result]
    statement = project.statements.create(
        module=module.module.id,
        digest=module.digest,
        number=number,
        issued_on=today,
        issued_by=actor,
        snapshot=snapshot,
        pdf=_paper("statement", snapshot),
        report=_paper("evaluation_report", snapshot | {"results": results}),
    )
    _announce(actor, statement, f"conformity statement {number} for {module.module.title}")
    return statement


def latest_end(project: Project, start: date, years: int = MOST_YEARS) -> date:
    """The last day of the scheme's longest validity. Where the scheme sets none, of `years`."""
    return start + relativedelta(years=project.scheme.validity_years or years) - timedelta(1)


@transition(Role.CERTIFIER)
def issue_certificate(*, actor: User, project: Project, valid_until: date) -> Certificate:
    lock(project)
    gate, today = Gate(project), timezone.localdate()
    refuse_if(gate.blockers_for(actor))
    if not today < valid_until <= latest_end(project, today):
        raise ValidationError({"valid_until": f"Choose a day after today, up to {latest_end(project, today)}."})
    statements = [module.statement for module in gate.modules.values() if module.statement]
    if gate.certificate and set(gate.certificate.statements.all()) == set(statements):
        raise conflict(f"{gate.certificate} has been issued on these statements already.")
    number = next_reference(PREFIXES[project.kind])
    snapshot = snapshots.of_project(gate, actor, number, today, valid_until)
    certificate = project.certificates.create(
        kind=project.kind,
        number=number,
        issued_on=today,
        issued_by=actor,
        valid_until=valid_until,
        supersedes=gate.certificate,
        snapshot=snapshot,
        pdf=_paper("certificate", snapshot),
        report=_paper("final_report", snapshot),
    )
    certificate.statements.set(statements)
    start_schedule(project, valid_until)
    _announce(actor, certificate, f"{project.scheme.certificate} {number}")
    return certificate


def _paper(template: str, content: dict[str, Any]) -> StoredFile:
    return keep(pdf.render(template, content, logo=bytes(Body.current().logo)))


def _announce(actor: User, paper: Statement | Certificate, name: str) -> None:
    record(actor, f"{paper._meta.model_name}.issued", paper, f"Issued {name}", pdf=paper.pdf_id, report=paper.report_id)
    notify(people_of(paper.project.client_id), f"{paper.project}: {name} is issued", paper.get_absolute_url())
