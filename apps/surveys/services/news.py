"""Telling the people whom a survey concerns."""

from typing import Any

from apps.audit.services import record
from apps.certification.models import Project
from apps.clients.models import Role, User
from apps.clients.notifications import notify, people_of, staff
from apps.surveys.models import Survey


def operators(project: Project) -> list[User]:
    """The client's operators. While it has none, or has no certificate yet, its designers too."""
    found = list(people_of(project.client_id, Role.OPERATOR))
    return found if found and project.programmes.exists() else list(people_of(project.client_id))


def surveyors(survey: Survey) -> list[User]:
    """The one assigned. While there is none, all of them."""
    everyone = list(staff(Role.SURVEYOR))
    return [survey.surveyor] if survey.surveyor and survey.surveyor in everyone else everyone


def announce(actor: User | None, action: str, subject: Any, news: str, people: list[User], **detail: Any) -> None:
    record(actor, action, subject, news, **detail)
    notify(people, news, subject.get_absolute_url(), actor=actor)
