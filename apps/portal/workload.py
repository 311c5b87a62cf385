"""What is overdue, and how much each reviewer has in hand. It is worked out from assignments and the matrix."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date

import django_tables2 as tables
from django.core.exceptions import PermissionDenied
from django.db.models import Exists, OuterRef, Q
from django.http import HttpResponse
from django.urls import reverse
from django.utils import timezone

from apps.certificates.models import Certificate
from apps.certification.models import Project
from apps.certification.views import DISCIPLINES
from apps.clients.models import Role, User
from apps.clients.views import Request
from apps.reviews.matrix import WITH_THE_BODY, Matrix, Standing, State
from apps.reviews.models import Comment, CommentState, Decision, Submission
from frontend.listing import Filter, Listing, StatusColumn, listing
from frontend.tags import Status

SOON_DAYS = 7
_WITH_THE_CLIENT = (State.AWAITING, State.COMMENTED, State.REJECTED)


class Pace(Status):
    OVERDUE = "overdue", "bad", "Overdue"
    DUE_SOON = "due_soon", "warn", "Due within a week"
    IN_HAND = "in_hand", "busy", "In hand"
    UNASSIGNED = "unassigned", "warn", "Unassigned"
    WAITING = "waiting", "plain", "Waits for evidence"


@dataclass(eq=False)
class Task:
    """The requirements of one discipline in one project."""

    project: Project
    discipline: str
    rows: list[Standing]

    def get_absolute_url(self) -> str:
        return f"{reverse('project-matrix', args=[self.project.pk])}?requirement__discipline={self.discipline}"

    @property
    def certifier(self) -> User | None:
        assignment = self.rows[0].assignment
        return assignment.certifier if assignment else None

    @property
    def reviewer(self) -> str:
        return str(self.certifier.pk) if self.certifier else "nobody"

    @property
    def due_on(self) -> date | None:
        assignment = self.rows[0].assignment
        return assignment.due_on if assignment else None

    @property
    def with_body(self) -> int:
        return sum(row.state in WITH_THE_BODY for row in self.rows)

    @property
    def with_client(self) -> int:
        return sum(row.state in _WITH_THE_CLIENT for row in self.rows)

    @property
    def settled(self) -> int:
        return sum(row.settled for row in self.rows)

    @property
    def days_late(self) -> int:
        """What waits for the client is not the reviewer's delay."""
        late = any(row.overdue for row in self.rows)
        return (timezone.localdate() - self.due_on).days if late and self.due_on else 0

    @property
    def state(self) -> Pace:
        if not self.with_body:
            return Pace.WAITING
        if self.certifier is None:
            return Pace.UNASSIGNED
        if self.days_late:
            return Pace.OVERDUE
        soon = self.due_on and (self.due_on - timezone.localdate()).days <= SOON_DAYS
        return Pace.DUE_SOON if soon else Pace.IN_HAND


@dataclass
class Load:
    """One reviewer's tasks, or those that nobody has. Each figure counts requirements."""

    certifier: User | None
    tasks: list[Task] = field(default_factory=list)

    def _count(self, *states: Pace) -> int:
        return sum(task.with_body for task in self.tasks if task.state in states)

    @property
    def with_body(self) -> int:
        return self._count(*Pace)

    @property
    def overdue(self) -> int:
        return self._count(Pace.OVERDUE)

    @property
    def due_soon(self) -> int:
        return self._count(Pace.DUE_SOON)

    @property
    def with_client(self) -> int:
        return sum(task.with_client for task in self.tasks)

    @property
    def projects(self) -> int:
        return len({task.project for task in self.tasks})


def tasks(user: User) -> list[Task]:
    """The latest first. A discipline is left out once it is settled, and while it has no reviewer and no evidence."""
    if not user.of_body:
        raise PermissionDenied("The reviewers' work is the body's own.")
    found = []
    for project in _under_review(user):
        by_discipline = defaultdict(list)
        for row in Matrix(project).rows:
            by_discipline[row.requirement.discipline].append(row)
        found += [Task(project, discipline, rows) for discipline, rows in by_discipline.items()]
    unfinished = [task for task in found if task.with_body or (task.certifier and task.settled < len(task.rows))]
    order = list(Pace)
    return sorted(unfinished, key=lambda task: (order.index(task.state), task.due_on or date.max, task.project.title))


def _under_review(user: User) -> list[Project]:
    """Leaves out the projects that nothing has touched since their certificate, which in time is most of them."""
    since = {"created_at__gt": OuterRef("created_at")}
    at_rest = Certificate.objects.filter(
        ~Exists(Submission.objects.filter(project=OuterRef("project"), **since)),
        ~Exists(Decision.objects.filter(review__project=OuterRef("project"), **since)),
        project=OuterRef("pk"),
    )
    commented = Q(pk__in=Comment.objects.filter(status=CommentState.OPEN).values("project"))
    return list(Project.visible_to(user).filter(~Exists(at_rest) | commented).select_related("client", "design"))


def loads(user: User, listed: list[Task]) -> list[Load]:
    """Every certifier who can sign in, anyone else who still holds a task, and last what is unassigned."""
    people = User.visible_to(user).filter(role=Role.CERTIFIER, is_active=True)
    by_person: dict[User | None, Load] = {person: Load(person) for person in people}
    for task in listed:
        by_person.setdefault(task.certifier, Load(task.certifier)).tasks.append(task)
    return sorted(by_person.values(), key=lambda load: (load.certifier is None, -load.overdue, -load.with_body))


_NUMBER = {"cell": {"class": "num"}}


class TaskTable(Listing):
    searched = ("project__title", "project__reference", "project__client__name")
    filters = (Filter("state", "State", Pace.choices), Filter("discipline", "Discipline", DISCIPLINES))
    project = tables.Column(linkify=True, order_by="project__title")
    client = tables.Column(accessor="project__client__name", verbose_name="Client")
    discipline = tables.Column(linkify=lambda record: record.get_absolute_url())
    certifier = tables.Column(accessor="certifier__name", verbose_name="Reviewer")
    due_on = tables.DateColumn(verbose_name="Due", attrs={"td": {"class": "text-nowrap"}})
    state = StatusColumn()
    days_late = tables.Column(attrs=_NUMBER)
    with_body = tables.Column(verbose_name="With the body", attrs=_NUMBER)
    with_client = tables.Column(verbose_name="With the client", attrs=_NUMBER)
    settled = tables.Column(attrs=_NUMBER)

    def render_discipline(self, value: str) -> str:
        return value.capitalize()


def page(request: Request) -> HttpResponse:
    listed = tasks(request.user)
    shares = loads(request.user, listed)
    people = [(str(each.certifier.pk), each.certifier.name) for each in shares if each.certifier]
    return listing(
        request,
        TaskTable,
        listed,
        title="Workload",
        empty="Nothing waits for review. Reviewers and due dates are assigned on a project's page.",
        template="portal/workload.html",
        filters=[Filter("reviewer", "Reviewer", [*people, ("nobody", "Nobody")])],
        loads=shares,
        most=max((each.with_body for each in shares), default=0) or 1,
    )
