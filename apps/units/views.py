from typing import ClassVar
from uuid import UUID

import django_tables2 as tables
from django.http import HttpResponse

from apps.clients.views import Request
from apps.units.models import Asset, Design, Farm, Site, Unit, UnitKind
from frontend.listing import Filter, Listing, listing


class AssetTable(Listing):
    searched: ClassVar[tuple[str, ...]] = ("name", "client__name")
    name = tables.Column(linkify=True)
    client = tables.Column(order_by="client__name")


class SiteTable(AssetTable):
    latitude = tables.Column()
    longitude = tables.Column()
    water_depth = tables.Column()


class DesignTable(AssetTable):
    filters = (Filter("kind", "Kind", UnitKind.choices),)
    kind = tables.Column()


class FarmTable(AssetTable):
    site = tables.Column(linkify=True, order_by="site__name")


class UnitTable(AssetTable):
    searched = (*AssetTable.searched, "serial_number", "farm__name", "site__name")
    filters = (Filter("design__kind", "Kind", UnitKind.choices),)
    design = tables.Column(linkify=True, order_by="design__name")
    kind = tables.Column(accessor="design__kind")
    site = tables.Column(linkify=True, order_by="site__name")
    farm = tables.Column(linkify=True, order_by="farm__name")
    installed_on = tables.DateColumn()


_PAGES: dict[type[Asset], tuple[type[Listing], tuple[str, ...], str]] = {
    Site: (SiteTable, (), "Add the site where your units will stand."),
    Design: (DesignTable, (), "Add a design. Every project certifies one."),
    Farm: (FarmTable, ("site",), "Add a farm, to handle the units of one site together."),
    Unit: (UnitTable, ("design", "site", "farm"), "Add a design and a site, then a unit."),
}


def assets(request: Request, model: type[Asset]) -> HttpResponse:
    table, related, empty = _PAGES[model]
    return listing(
        request,
        table,
        model.visible_to(request.user).select_related("client", *related),
        title=model.collection.capitalize(),
        empty=empty,
        template="units/assets.html",
        exclude=[] if request.user.of_body else ["client"],
        buttons=[f"{model._meta.model_name}-new"],
    )


def asset(request: Request, model: type[Asset], pk: UUID) -> HttpResponse:
    """A site, a design or a farm, with its units."""
    shown, kind = model.get_visible(request.user, pk), str(model._meta.model_name)
    units = Unit.visible_to(request.user).filter(**{kind: shown}).select_related("design", "site", "farm")
    return listing(
        request,
        UnitTable,
        units,
        title=f"Units of {shown}",
        empty="It has no units yet.",
        template="units/asset.html",
        exclude=["client", kind],
        asset=shown,
        kind=kind,
    )
