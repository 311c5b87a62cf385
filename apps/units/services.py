from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.utils import timezone

from apps.audit.services import amend, record
from apps.clients.models import CLIENT_ROLES, Organisation, Role, User
from apps.clients.transitions import transition
from apps.units.models import Asset, Design, Farm, Site, Unit

KEEPERS = (*CLIENT_ROLES, Role.CERTIFIER)
A = TypeVar("A", bound=Asset)


@transition(*KEEPERS)
def add_site(*, actor: User, client: Organisation, **values: Any) -> Site:
    return _add(actor, Site(client=client, **values))


@transition(*KEEPERS)
def add_design(*, actor: User, client: Organisation, **values: Any) -> Design:
    return _add(actor, Design(client=client, **values))


@transition(*KEEPERS)
def add_farm(*, actor: User, client: Organisation, **values: Any) -> Farm:
    return _add(actor, Farm(client=client, **values))


@transition(*KEEPERS)
def add_unit(*, actor: User, client: Organisation, **values: Any) -> Unit:
    return _add(actor, Unit(client=client, **values))


@transition(*KEEPERS)
def edit_asset(*, actor: User, asset: Asset, version: int | None, **values: Any) -> None:
    amend(actor, asset, version, **values)
    _check(asset)


def require_own(client: Organisation, **assets: Asset | None) -> None:
    """The body sees every client's assets, so it could otherwise mix two clients in one record."""
    for field, asset in assets.items():
        if asset and asset.client_id != client.pk:
            raise ValidationError({field: f"{asset} belongs to another client."})


def _add(actor: User, asset: A) -> A:
    asset.full_clean()
    _check(asset)
    asset.save()
    record(actor, f"{asset._meta.model_name}.added", asset, f"Added the {asset._meta.verbose_name} {asset}")
    return asset


def _check(asset: Asset) -> None:
    require_own(asset.client, **{name: getattr(asset, name, None) for name in ("design", "site", "farm")})
    if isinstance(asset, Unit):
        if asset.farm and asset.farm.site != asset.site:
            raise ValidationError({"farm": f"{asset.farm} is at {asset.farm.site}, not at {asset.site}."})
        if (asset.latitude is None) != (asset.longitude is None):
            raise ValidationError("A position takes both a latitude and a longitude.")
        if asset.installed_on and asset.installed_on > timezone.localdate():
            raise ValidationError({"installed_on": "This day is still to come. Leave it empty until then."})
