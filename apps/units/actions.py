from typing import Any

from django import forms
from django.urls import reverse

from apps.clients.models import Organisation
from apps.units import farms, services
from apps.units.forms import ImportAction, OnSelectedUnits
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
    fields=["name", "design", "site", "farm", "serial_number", "latitude", "longitude", "installed_on"],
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
    fields=["name", "farm", "serial_number", "latitude", "longitude", "installed_on"],
    done="Saved.",
)
class EditUnit(Action):
    pass


@action(
    farms.import_units,
    on=Farm,
    slug="import",
    title="Import units",
    intro="A row adds a unit to this farm, or updates the unit of that name. If a row is wrong, nothing is imported.",
)
class ImportUnits(ImportAction):
    rules = [
        "Its columns are name, design, serial number, latitude, longitude and installation date.",
        "A position is on WGS 84, in decimal degrees or with minutes and seconds.",
        "An empty cell leaves a unit's value as it is. A unit that the file lacks stays in the farm.",
        "Once the farm has units, the template lists them, ready to be edited and imported again.",
    ]
    design = forms.ModelChoiceField(Design.objects.all(), required=False, help_text="For rows that name none.")
    date_order = forms.ChoiceField(
        label="Order of day and month",
        choices=[("", "Refuse a date that reads two ways"), ("day-first", "Day first"), ("month-first", "Month first")],
        required=False,
    )

    def prepare(self) -> None:
        field: Any = self.fields["design"]
        field.queryset = field.queryset.filter(client=self.target.client_id)

    def template_url(self) -> str:
        return reverse("farm-template", args=[self.target.pk])


@action(
    farms.set_installation_date,
    makes=Unit,
    slug="set-installation-date",
    title="Set the installation date",
    done="The installation date is set",
)
class SetInstallationDate(OnSelectedUnits):
    installed_on = forms.DateField(label="Installation date")


@action(farms.move_to_farm, makes=Unit, slug="move-to-farm", title="Move to the farm", done="Moved")
class MoveToFarm(OnSelectedUnits):
    farm = forms.ModelChoiceField(Farm.objects.all(), empty_label="Choose a farm")
