from datetime import date

import pytest

from apps.units.services import add_farm, add_unit, edit_asset

INSTALLED, ISSUED = date(2030, 5, 31), date(2030, 7, 1)


@pytest.fixture
def certified(world, travel):
    """Gives a certified case: its units, in one farm, were installed on 31 May 2030, and it is now 1 July."""

    def certified(units=1):
        travel(ISSUED)
        case = world.open(rulebook="surveys", installed_on=INSTALLED)
        project, own = case.project, {"actor": world.designer, "client": world.north}
        case.farm = add_farm(**own, name="Farm", site=project.site)
        edit_asset(actor=world.designer, asset=project.units.get(), version=None, farm=case.farm)
        place = {"design": project.design, "site": project.site, "farm": case.farm, "installed_on": INSTALLED}
        project.units.add(*(add_unit(**own, name=f"Extra {n}", **place) for n in range(units - 1)))
        case.upload("drawings")
        case.submit()
        case.evaluate().state_conformity()
        case.certificate = case.issue()
        return case

    return certified


@pytest.fixture
def programme(certified):
    return certified().project.programmes.get()
