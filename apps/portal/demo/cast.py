"""The demo's clients and people. Each person is named by role, and joins by invitation."""

import json
import os
import secrets
from dataclasses import dataclass

from django.conf import settings
from django.db import transaction

from apps.audit.services import lock
from apps.clients import services
from apps.clients.models import Body, Invitation, Organisation, Role, User
from compute.errors import InputError

ACCOUNTS = "demo-accounts.json"
CLIENTS = {"north": "Demo Client North", "south": "Demo Client South"}
_STAFF = {
    "evaluator": ("Evaluating certifier", Role.CERTIFIER),
    "decider": ("Deciding certifier", Role.CERTIFIER),
    "surveyor": ("Surveyor", Role.SURVEYOR),
}


def person(handle: str) -> User:
    """Such as `evaluator` or `designer.north`."""
    return User.objects.get(email=_email(handle))


@dataclass(frozen=True)
class Client:
    side: str

    @property
    def designer(self) -> User:
        return person(f"designer.{self.side}")

    @property
    def operator(self) -> User:
        return person(f"operator.{self.side}")


@transaction.atomic
def open_accounts() -> str:
    """Makes the people on the first start, and says how to sign in."""
    body, path = Body.current(), settings.DATA / ACCOUNTS
    lock(body)
    if not body.is_demo:
        if User.objects.exists() or Organisation.objects.exists():
            cause = "this data folder holds real work. Set KEELMARK_DATA to an empty folder for the demo"
            raise InputError(cause, file=str(settings.DATA))
        body.is_demo = True
        body.save()
        with os.fdopen(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "w") as file:
            json.dump(_make_people(body), file, indent=2)
    accounts = json.loads(path.read_text()) if path.exists() else []
    lines = [f"  {each['role']:<14}{each['email']:<32}{each['password']}" for each in accounts]
    return "\n".join([f"This is a demo on generated data. Its accounts, with API tokens, are in {path}", *lines])


def _make_people(body: Body) -> list[dict[str, str | None]]:
    accounts: list[dict[str, str | None]] = []

    def join(invitation: Invitation | None, name: str, email: str = "") -> User:
        assert invitation and invitation.link
        password = secrets.token_urlsafe(12)
        user = services.join(token=invitation.link.split("/")[-2], name=name, password=password, email=email)
        token = services.create_token(actor=user, name="Demo", days=365).secret
        organisation = user.organisation.name if user.organisation else body.name
        accounts.append(
            {"role": user.role, "organisation": organisation, "email": user.email, "password": password, "token": token}
        )
        return user

    body.name = "Demo Certification Body"
    admin = join(services.invite_first_administrator(), "Administrator", _email("administrator"))
    services.edit_body(actor=admin, body=Body.current(), version=None, name=body.name, address="Generated data")
    for side, name in CLIENTS.items():
        client = services.add_client(actor=admin, name=name)
        for role in (Role.DESIGNER, Role.OPERATOR):
            invitation = services.invite(actor=admin, email=_email(f"{role}.{side}"), role=role, organisation=client)
            join(invitation, f"{role.label} ({side.capitalize()})")
    for handle, (name, role) in _STAFF.items():
        join(services.invite(actor=admin, email=_email(handle), role=role), name)
    return accounts


def _email(handle: str) -> str:
    return f"{handle}@demo.example"
