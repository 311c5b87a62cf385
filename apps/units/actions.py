from typing import Any

from django import forms

from apps.clients.models import Organisation
from apps.units import services
from apps.units.models import Design, Farm, Site, Unit
from frontend.actions import Action, action

_SITE = ["name", "latitude", "longitude", "water_depth"]


class ForClient(Action):
    """The body's people choose the client. A client's people act for their own."""

    client = forms.ModelChoiceField(Organisation.objects.all(), required=False)

    def prepare(self) -> None:
        self.fields["client"].required = self.actor.of_body
        if not self.actor.of_body:
            self.fields["client"].widget = forms.HiddenInput()
        self.order_fields(["client"])

    def arguments(self) -> dict[str, Any]:
        return super().arguments() | {"client": self.cleaned_data["client"] or self.actor.organisation}


@action(services.add_site, makes=Site, title="Add a site", fields=_SITE)
class AddSite(ForClient):
    pass


@action(services.add_design, makes=Design, title="Add a design", fields=["name", "kind", "description"])
class AddDesign(ForClient):
    pass


@action(services.add_farm, makes=Farm, title="Add a farm", fields=["name", "site"])
class AddFarm(ForClient):
    pass


@action(
    services.add_unit,
    makes=Unit,
    title="Add a unit",
    fields=["name", "design", "site", "farm", "serial_number", "installed_on"],
    intro="A unit is one machine, built to a design, at a site. Add its design and its site first.",
)
class AddUnit(ForClient):
    pass


@action(services.edit_asset, on=Site, slug="edit", title="Edit", fields=_SITE, done="Saved.")
class EditSite(Action):
    pass


@action(services.edit_asset, on=Design, slug="edit", title="Edit", fields=["name", "description"], done="Saved.")
class EditDesign(Action):
    pass


@action(services.edit_asset, on=Farm, slug="edit", title="Edit", fields=["name"], done="Saved.")
class EditFarm(Action):
    pass


@action(
    services.edit_asset,
    on=Unit,
    slug="edit",
    title="Edit",
    fields=["name", "farm", "serial_number", "installed_on"],
    done="Saved.",
)
class EditUnit(Action):
    pass
