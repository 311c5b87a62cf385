"""What is waiting on a person: the trays of each role's home page."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from django.db.models import Exists, OuterRef, Q
from django.urls import reverse
from django.utils import timezone

from apps.certificates.attention import matters
from apps.certificates.class_status import ClassState, histories
from apps.certificates.gate import Gate
from apps.certificates.models import Certificate
from apps.certification.models import Project
from apps.clients.models import Body, Invitation, Organisation, Role, User
from apps.documents.models import Revision
from apps.reviews.holdings import appraisal_of
from apps.reviews.matrix import Standing, State
from apps.reviews.models import Code, Comment, CommentState, EntryState, Submission, Turn
from apps.reviews.services.submitting import drafts
from apps.surveys.models import Finding, MaintenanceTask, Programme, SurveyState, TaskState
from apps.surveys.on_site import in_hand
from apps.surveys.services.reporting import late_report


@dataclass(frozen=True)
class Item:
    text: str
    url: str
    place: object = ""
    status: str | None = None
    due_on: date | None = None

    @property
    def overdue(self) -> bool:
        return bool(self.due_on and self.due_on < timezone.localdate())


@dataclass(frozen=True)
class Tray:
    title: str
    empty: str
    items: list[Item]


def open_projects(user: User) -> list[Gate]:
    """The projects that have no certificate, or have moved on since their last one."""
    if user.role not in (Role.DESIGNER, Role.CERTIFIER):
        return []
    submitted_since = Submission.objects.filter(project=OuterRef("project"), created_at__gt=OuterRef("created_at"))
    up_to_date = Certificate.objects.filter(~Exists(submitted_since), project=OuterRef("pk"))
    drafted = Q(pk__in=Revision.visible_to(user).filter(submitted_at=None).values("document__folder"))
    projects = Project.visible_to(user).filter(~Exists(up_to_date) | drafted)
    return [Gate(project) for project in projects.select_related("client", "design").order_by("-created_at")]


def trays(user: User, gates: list[Gate]) -> list[Tray]:
    if user.role == Role.DESIGNER:
        return [
            Tray("Comments to answer", "No comment is waiting for you.", list(_comments(user, Turn.CLIENT))),
            Tray("To send", "Nothing is asked of you.", [item for gate in gates for item in _to_send(gate)]),
            *_certificates(user),
        ]
    if user.role == Role.CERTIFIER:
        return [
            Tray("To decide", "Nothing waits for your decision.", [i for g in gates for i in _to_decide(user, g)]),
            Tray("Class to decide", "No unit's class waits for a decision.", list(_class(user))),
            Tray("Answered comments", "No answer is waiting.", list(_comments(user, Turn.BODY))),
            Tray("To review", "Nothing is waiting for review.", [i for g in gates for i in _to_review(user, g)]),
            *_certificates(user),
        ]
    if user.role == Role.ADMINISTRATOR:
        return [Tray("To set up", "Nothing is waiting.", list(_set_up(user)))]
    surveys = Tray("Surveys due", "No survey's window is open.", list(_surveys(user)))
    if user.role == Role.SURVEYOR:
        return [surveys, Tray("Findings answered", "No answer is waiting.", list(_findings(user, answered=True)))]
    return [
        Tray("Class at risk", "Nothing stands against any unit.", list(_class(user))),
        surveys,
        Tray("Findings to answer", "No finding is waiting for you.", list(_findings(user, answered=False))),
        Tray("Maintenance due", "No task of a maintenance plan is due.", list(_maintenance(user))),
        *_certificates(user),
    ]


def _certificates(user: User) -> list[Tray]:
    items = [Item(*matter) for matter in matters(user)]
    return [Tray("Certificates to attend to", "", items)] if items else []


def _comments(user: User, turn: Turn) -> Iterator[Item]:
    for comment in Comment.visible_to(user).filter(status=CommentState.OPEN, turn=turn).select_related("project"):
        yield Item(f"{comment}: {comment.text}", comment.get_absolute_url(), comment.project, comment.state)


def _to_send(gate: Gate) -> Iterator[Item]:
    project, (revisions, basis) = gate.project, drafts(gate.project)
    if count := len(revisions) + bool(basis):
        yield Item(f"Submit {_count(count, 'draft')}", reverse("project-submit", args=[project.pk]), project)
    for revision in gate.matrix.holdings.revisions:
        if (appraisal := appraisal_of(revision)) and appraisal.code == Code.REVISE:
            yield Item(f"{revision}: {revision.title}", revision.get_absolute_url(), project, appraisal.state)
    yield from _by_state(project, gate.matrix.rows, (State.REJECTED, State.AWAITING))
    yield from _held_entries(gate, EntryState.RETURNED)


def _held_entries(gate: Gate, *states: EntryState) -> Iterator[Item]:
    for register in (*(module.register for module in gate.modules.values()), *gate.registers):
        for state in states:
            if count := sum(entry.state == state for entry in register.pressing):
                yield Item(
                    f"{register.title}: {_count(count, 'item')}", register.get_absolute_url(), gate.project, state
                )


def _to_decide(user: User, gate: Gate) -> Iterator[Item]:
    for row in gate.matrix.rows:
        if row.state == State.SECOND and row.decision and row.decision.certifier != user:
            yield Item(str(row.review), row.get_absolute_url(), gate.project, row.state)
    for module in gate.ready:
        if not module.blockers_for(user):
            yield Item(module.module.title, module.get_absolute_url(), gate.project, module.state)
    if not gate.blockers_for(user):
        yield Item(f"Issue the {gate.project.scheme.certificate}", gate.project.get_absolute_url(), gate.project)


def _to_review(user: User, gate: Gate) -> Iterator[Item]:
    """What is assigned to this certifier, or to nobody."""
    project, holdings = gate.project, gate.matrix.holdings
    mine = [row for row in gate.matrix.rows if row.assignment is None or row.assignment.certifier == user]
    yield from _by_state(project, mine, (State.STALE, State.TO_REVIEW))
    safety = gate.matrix.assignments.get("safety")
    if safety is None or safety.certifier == user:
        yield from _held_entries(gate, EntryState.OPEN, EntryState.REOPENED)
    uncoded = {each for row in mine for each in row.revisions if holdings.for_approval(each) and not appraisal_of(each)}
    if uncoded:
        url = reverse("project-documents", args=[project.pk]) + "?state=in_review"
        yield Item(f"{_count(len(uncoded), 'document')} without a review code", url, project)


def _by_state(project: Project, rows: list[Standing], states: tuple[State, ...]) -> Iterator[Item]:
    """A few records are named one by one, and many are counted."""
    counts = Counter(row.state for row in rows)
    for state in states:
        alike = [row for row in rows if row.state == state]
        dates = {row: row.assignment.due_on for row in alike if row.assignment and row.assignment.due_on}
        if state == State.AWAITING:
            dates = {}
        if counts[state] > 3:
            url = reverse("project-matrix", args=[project.pk]) + f"?state={state.value}"
            yield Item(_count(len(alike), "requirement"), url, project, state, min(dates.values(), default=None))
        else:
            yield from (Item(str(row.review), row.get_absolute_url(), project, state, dates.get(row)) for row in alike)


def _surveys(user: User) -> Iterator[Item]:
    """For a surveyor: their own, and those that nobody has taken."""
    for survey in in_hand(user).filter(Q(surveyor=user) | Q(surveyor=None) if user.of_body else Q()):
        place = f"{survey.project} · {survey.arrangement}"
        yield Item(str(survey), survey.get_absolute_url(), place, survey.state, survey.window_end)


def _findings(user: User, *, answered: bool) -> Iterator[Item]:
    for each in Finding.visible_to(user).filter(cleared_on=None, answered=answered).select_related("report__survey"):
        if answered or each.due_on:
            yield Item(f"{each}: {each.text}", each.get_absolute_url(), each.survey, each.state, each.due_on)


def _maintenance(user: User) -> Iterator[Item]:
    tasks = MaintenanceTask.visible_to(user).filter(programme__ended_on=None).select_related("programme__unit")
    for task in tasks.prefetch_related("records"):
        if task.state == TaskState.DUE:
            yield Item(str(task), task.get_absolute_url(), task.programme.unit, task.state, task.due_on)


def _class(user: User) -> Iterator[Item]:
    """An operator sees all that stands against a unit, and a certifier what they can act on."""
    for past in histories(Programme.visible_to(user).filter(ended_on=None)):
        now, unit, url = past.today, past.programme.unit, past.programme.get_absolute_url()
        late = [each for each in past.open_surveys if each.state == SurveyState.OVERDUE and late_report(each)]
        if now.for_reinstatement or late:
            yield Item(f"{unit}: {'a survey was done late' if late else 'it can be reinstated'}", url, "", now.state)
        elif now.for_decision or now.for_withdrawal or (not user.of_body and now.state == ClassState.SUSPENDED):
            yield Item(f"{unit}: {' '.join(map(str, now.reasons))}", url, past.programme.project, now.state)
        if past.programme.adrift:
            yield Item(f"{unit}: its installation date was edited after issue", url, past.programme.project)


def _set_up(user: User) -> Iterator[Item]:
    if Body.current().version == 1:
        yield Item("Give the body its name, address and logo", reverse("body"))
    if not Organisation.visible_to(user).exists():
        yield Item("Add the first client", reverse("organisation-new"))
    if User.visible_to(user).filter(role=Role.CERTIFIER, is_active=True).count() < 2:
        yield Item("Invite two certifiers: one evaluates and another decides", reverse("invitation-new"))
    for client in Organisation.visible_to(user).filter(people=None):
        yield Item("Invite its people", f"{reverse('invitation-new')}?organisation={client.pk}", client)
    for invitation in Invitation.visible_to(user) & Invitation.pending():
        yield Item(f"{invitation} is not yet accepted", reverse("user-list"), due_on=invitation.expires_at.date())


def _count(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
