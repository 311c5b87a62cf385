from uuid import UUID

import django_tables2 as tables
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import render

from apps.certificates.gate import Gate
from apps.certificates.models import Certificate, Issued, Statement
from apps.certification.models import Project, SchemeKind
from apps.clients.views import Request
from apps.documents.storage import serve
from apps.reviews.services.projects import may_change_scope
from apps.reviews.services.submitting import drafts
from frontend.listing import Filter, Listing, StatusColumn, listing


class ProjectTable(Listing):
    searched = ("title", "reference", "client__name", "design__name")
    filters = (Filter("kind", "Scheme", SchemeKind.choices),)
    reference = tables.Column(attrs={"td": {"class": "text-nowrap"}})
    title = tables.Column(linkify=True, verbose_name="Project")
    client = tables.Column(order_by="client__name")
    design = tables.Column(order_by="design__name")
    rulebook = tables.Column(
        accessor="rulebook__designation", verbose_name="Rulebook", order_by="rulebook_version__rulebook"
    )
    kind = tables.Column()
    certificate = tables.Column(empty_values=(), orderable=False, attrs={"td": {"class": "text-nowrap"}})

    def render_certificate(self, record: Project) -> str:
        return str(max(record.certificates.all(), key=lambda each: each.created_at, default="–"))


def projects(request: Request) -> HttpResponse:
    rows = Project.visible_to(request.user).select_related("client", "design").prefetch_related("certificates")
    return listing(
        request,
        ProjectTable,
        rows.order_by("-created_at"),
        title="Projects",
        empty="There are no projects yet. A designer adds a design under Units, then opens a project for it.",
        exclude=[] if request.user.of_body else ["client"],
        buttons=["project-new"],
    )


def project(request: Request, pk: UUID) -> HttpResponse:
    shown = Project.get_visible(request.user, pk)
    gate = Gate(shown)
    revisions, basis = ([], None) if request.user.of_body else drafts(shown)
    features = shown.rulebook.features
    context = {
        "project": shown,
        "gate": gate,
        "blockers": gate.blockers_for(request.user),
        "can_issue": [module for module in gate.ready if not module.blockers_for(request.user)],
        "covered": gate.certificate
        and set(gate.certificate.statements.all()) == {m.statement for m in gate.modules.values()},
        "drafts": [*revisions, *([basis] if basis else [])],
        "features": [(features[name].label, features[name].choices[value]) for name, value in shown.features.items()],
        "may_change_scope": may_change_scope(request.user, shown),
        "checked": [row for row in gate.matrix.rows if row.runs],
        "live": any(row.checking for row in gate.matrix.rows),
    }
    return render(request, "certificates/project.html", context)


def module(request: Request, pk: UUID, module_id: str) -> HttpResponse:
    shown = Project.get_visible(request.user, pk)
    gate = Gate(shown).modules.get(module_id)
    if gate is None:
        raise Http404
    context = {
        "project": shown,
        "gate": gate,
        "blockers": gate.blockers_for(request.user),
        "statements": shown.statements.filter(module=module_id).select_related("issued_by").order_by("-created_at"),
    }
    return render(request, "certificates/module.html", context)


def project_certificates(request: Request, pk: UUID) -> HttpResponse:
    shown = Project.get_visible(request.user, pk)
    context = {
        "project": shown,
        "gate": Gate(shown),
        "third_parties": shown.third_party_certificates.prefetch_related("changes__recorded_by"),
    }
    return render(request, "certificates/project_certificates.html", context)


def statement(request: Request, pk: UUID) -> HttpResponse:
    shown = Statement.get_visible(request.user, pk)
    gate = Gate(shown.project).modules.get(shown.module)
    context = {"project": shown.project, "statement": shown, "current": gate and gate.statement == shown, "gate": gate}
    return render(request, "certificates/statement.html", context)


class CertificateTable(Listing):
    searched = ("number", "project__title", "project__client__name")
    filters = (Filter("kind", "Kind", SchemeKind.choices),)
    number = tables.Column(linkify=True)
    kind = tables.Column()
    project = tables.Column(linkify=True, order_by="project__title")
    client = tables.Column(accessor="project__client", order_by="project__client__name")
    issued_on = tables.DateColumn()
    valid_until = tables.DateColumn()
    state = StatusColumn(orderable=False, verbose_name="Status")


def certificates(request: Request) -> HttpResponse:
    rows = Certificate.visible_to(request.user).select_related("project__client", "successor").order_by("-created_at")
    empty = "No certificate has been issued. A project gets one when each of its modules has a conformity statement."
    return listing(request, CertificateTable, rows, title="Certificates", empty=empty)


def certificate(request: Request, pk: UUID) -> HttpResponse:
    shown = Certificate.get_visible(request.user, pk)
    return render(request, "certificates/certificate.html", {"project": shown.project, "certificate": shown})


def paper(request: Request, model: type[Issued], pk: UUID, part: str) -> FileResponse:
    return serve_paper(model.get_visible(request.user, pk), part)


def serve_paper(issued: Issued, part: str) -> FileResponse:
    return serve(getattr(issued, part), f"{issued.number}{'-report' * (part == 'report')}.pdf", own_pdf=True)
