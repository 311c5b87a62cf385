"""What a certificate of class states besides its modules: the notation, and where the units were built."""

from collections.abc import Sequence

from django.core.exceptions import ValidationError
from django.urls import reverse

from apps.audit.refusals import Blocker
from apps.audit.services import amend
from apps.certification.identification import plates
from apps.certification.models import Project, SchemeKind
from apps.clients.models import CLIENT_ROLES, Role, User
from apps.clients.transitions import transition
from apps.units.farms import some_of


def notation(project: Project) -> str:
    """A restriction to the site names it, as in the example of IRS 1.5.1."""
    return ", ".join(each.replace("at site", f"at {project.site} site") for each in project.notations)


def built_elsewhere(project: Project) -> bool:
    return project.features.get("built_under", "own") != "own"


def class_blockers(project: Project) -> list[Blocker]:
    if project.kind != SchemeKind.CLASS:
        return []
    page, book, blockers = reverse("project-class", args=[project.pk]), project.rulebook, []
    if book.notations and not project.notations:
        blockers.append(Blocker("No class notation is assigned.", page))
    if "built_under" in book.features and "built_under" not in project.features:
        scope = reverse("project-edit", args=[project.pk])
        blockers.append(Blocker("The scope does not state under whose survey the units were built.", scope))
    if built_elsewhere(project) and not project.former_society:
        blockers.append(Blocker("The former society is not recorded.", page))
    if wanting := [each.unit for each in plates(project) if each.missing]:
        blockers.append(Blocker(f"Identification data are missing for {some_of(wanting)}.", page))
    return blockers


@transition(Role.CERTIFIER)
def assign_notation(*, actor: User, project: Project, notations: Sequence[str], version: int | None = None) -> None:
    _require_class(project)
    known = project.rulebook.notations
    if not notations or set(notations) - set(known):
        raise ValidationError({"notations": f"Choose from {', '.join(known)}."})
    amend(actor, project, version, notations=[each for each in known if each in notations])


@transition(*CLIENT_ROLES, Role.CERTIFIER)
def record_former_society(
    *, actor: User, project: Project, former_society: str, former_class: str = "", version: int | None = None
) -> None:
    _require_class(project)
    if not built_elsewhere(project):
        raise ValidationError("The project's scope does not say that the units were built under another society.")
    amend(actor, project, version, former_society=former_society, former_class=former_class)


def _require_class(project: Project) -> None:
    if project.kind != SchemeKind.CLASS:
        raise ValidationError("This project is not for class.")
