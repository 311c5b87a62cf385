"""What is searched. Every kind starts from `visible_to`, so nothing else is shown, or even counted."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from uuid import UUID

from django.db.models import CharField, Exists, F, OuterRef, Q, QuerySet, Value
from django.db.models.functions import Cast, Concat

from apps.certificates.models import Certificate, Statement
from apps.certification.models import Project
from apps.clients.models import User
from apps.documents.models import Revision, RevisionFile
from apps.portal.search.terms import Terms
from apps.reviews.models import Comment, Reply
from apps.units.models import Unit


@dataclass(frozen=True)
class Hit:
    id: UUID
    title: str
    url: str
    place: str
    """The project or the client."""
    text: str = ""
    state: Any = None
    page: int | None = None


@dataclass(frozen=True)
class Kind:
    title: str
    rows: Callable[[User, Terms], QuerySet[Any]]
    hit: Callable[[Any], Hit]


def _projects(user: User, terms: Terms) -> QuerySet[Project]:
    found = Project.visible_to(user).filter(terms.within("title", "reference", "client__name", "design__name"))
    return found.select_related("client", "design").order_by("-created_at")


def _project(row: Project) -> Hit:
    return Hit(row.pk, row.title, row.get_absolute_url(), str(row.client), f"{row.reference} · {row.design}")


def _units(user: User, terms: Terms) -> QuerySet[Unit]:
    named = terms.within("name", "serial_number", "design__name", "site__name", "farm__name")
    return Unit.visible_to(user).filter(named).select_related("client", "design", "site", "farm").order_by("name", "pk")


def _unit(row: Unit) -> Hit:
    text = " · ".join(str(each) for each in (row.serial_number, row.design, row.site, row.farm) if each)
    return Hit(row.pk, row.name, row.get_absolute_url(), str(row.client), text)


def _certificates(user: User, terms: Terms) -> QuerySet[Certificate]:
    found = Certificate.visible_to(user).filter(terms.within("number", "kind", "project__title"))
    return found.select_related("project").order_by("-created_at")


def _certificate(row: Certificate) -> Hit:
    text = f"{row.kind.capitalize()} certificate"
    return Hit(row.pk, row.number, row.get_absolute_url(), str(row.project), text, row.state)


def _statements(user: User, terms: Terms) -> QuerySet[Statement]:
    return Statement.visible_to(user).filter(terms.within("number")).select_related("project").order_by("-created_at")


def _statement(row: Statement) -> Hit:
    return Hit(row.pk, row.number, row.get_absolute_url(), str(row.project))


def _later(revisions: QuerySet[Revision], path: str = "") -> Exists:
    return Exists(revisions.filter(document=OuterRef(f"{path}document"), number__gt=OuterRef(f"{path}number")))


def _documents(user: User, terms: Terms) -> QuerySet[Revision]:
    """Of each document, the last revision that matches."""
    visible = Revision.visible_to(user)
    named = Revision.objects.filter(terms.within("document__number", "title", "note", "files__name"))
    matching = visible.filter(pk__in=named.values("pk"))
    found = matching.exclude(_later(matching)).annotate(superseded=_later(visible.exclude(submitted_at=None)))
    return found.select_related("document__folder").prefetch_related("files").order_by("superseded", "-created_at")


def _document(row: Revision) -> Hit:
    text = " · ".join(filter(None, [*(file.name for file in row.files.all()), row.note]))
    state = _standing(row, vars(row)["superseded"])
    return Hit(row.pk, f"{row}: {row.title}", row.get_absolute_url(), str(row.document.folder), text, state)


def _standing(revision: Revision, superseded: bool) -> str:
    if revision.document.withdrawn_at:
        return "withdrawn"
    return "superseded" if superseded else "" if revision.submitted_at else "draft"


def _pages(user: User, terms: Terms) -> QuerySet[RevisionFile]:
    """A row for each page. Those of superseded revisions come last."""
    submitted = Revision.visible_to(user).exclude(submitted_at=None)
    pages = RevisionFile.visible_to(user).annotate(
        page=F("stored__index__pages__number"),
        text=F("stored__index__pages__text"),
        superseded=_later(submitted, "revision__"),
    )
    found = pages.filter(terms.within("text")).select_related("revision__document__folder")
    return found.order_by("superseded", "-revision__created_at", "name", "page")


def _page(row: Any) -> Hit:
    revision = row.revision
    title, url = f"{revision}: {row.basename}, page {row.page}", f"{revision.get_absolute_url()}?file={row.pk}"
    state = _standing(revision, row.superseded)
    return Hit(row.pk, title, f"{url}&page={row.page}", str(revision.document.folder), row.text, state, row.page)


def _comments(user: User, terms: Terms) -> QuerySet[Comment]:
    labelled = Comment.visible_to(user).alias(label=Concat(Value("C-"), Cast("number", CharField())))
    found = labelled.filter(terms.within("text", "resolution") | Q(label__iexact=terms.query, number__isnull=False))
    return found.select_related("project", "review__project", "revision__document").order_by("-created_at")


def _comment(row: Comment) -> Hit:
    text = f"{row.text} {row.resolution}"
    return Hit(row.pk, f"{row} on {row.subject}", row.get_absolute_url(), str(row.project), text, row.state)


def _replies(user: User, terms: Terms) -> QuerySet[Reply]:
    found = Reply.visible_to(user).filter(terms.within("text"), comment__in=Comment.visible_to(user))
    return found.select_related("author", "comment__project").order_by("-created_at")


def _reply(row: Reply) -> Hit:
    title, state = f"{row.author}, on {row.comment}", "internal" if row.internal else ""
    return Hit(row.pk, title, row.get_absolute_url(), str(row.comment.project), row.text, state)


KINDS = {
    "project": Kind("Projects", _projects, _project),
    "unit": Kind("Units", _units, _unit),
    "certificate": Kind("Certificates", _certificates, _certificate),
    "statement": Kind("Conformity statements", _statements, _statement),
    "document": Kind("Documents", _documents, _document),
    "comment": Kind("Comments", _comments, _comment),
    "reply": Kind("Replies", _replies, _reply),
    "page": Kind("Pages of PDFs", _pages, _page),
}


@dataclass
class Found:
    """The matches of one kind."""

    name: str
    rows: QuerySet[Any]

    @property
    def title(self) -> str:
        return KINDS[self.name].title

    @cached_property
    def count(self) -> int:
        return self.rows.count()

    def hits(self, start: int, stop: int) -> list[Hit]:
        stop = min(stop, self.count)
        return [KINDS[self.name].hit(row) for row in self.rows[start:stop]] if start < stop else []


def search(user: User, terms: Terms, kinds: Sequence[str] = tuple(KINDS)) -> list[Found]:
    """The kinds that have a match."""
    found = [Found(name, KINDS[name].rows(user, terms)) for name in kinds] if terms.terms else []
    return [each for each in found if each.count]
