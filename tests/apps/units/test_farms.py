from datetime import date, timedelta

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from apps.units import farms, services
from tests.apps.registers import text_file, workbook_file
from tests.apps.world import api, browser


@pytest.fixture
def farm(case, world):
    return services.add_farm(actor=world.designer, client=world.north, name="Farm", site=case.project.site)


@pytest.fixture
def load(case, farm):
    def load(file, **options):
        file = text_file(file) if isinstance(file, str) else file
        return farms.import_units(actor=case.designer, farm=farm, file=file, design=case.project.design, **options)

    return load


def names(count):
    return "Name\n" + "\n".join(f"T-{number:03}" for number in range(count))


def test_a_workbook_sets_up_a_farm_and_importing_again_updates_it(load, farm):
    rows = [
        ["As-built list"],
        ["WTG", "Model", "S/N", "Lat", "Long", "Installation date", "Cable"],
        ["A1", "design 1", 1001, 58.5, -3.25, date(2024, 3, 2), "C1"],
        ["A2", "", 1002],
    ]
    first, _ = imported = load(workbook_file({"Layout": rows}))
    assert (first.farm, first.site, first.serial_number) == (farm, farm.site, "1001")
    assert (first.latitude, first.longitude, first.installed_on) == (58.5, -3.25, date(2024, 3, 2))
    assert str(imported) == "Added 2, updated 0, unchanged 0. Columns left out of Layout: Cable."
    again = load("Name;Serial number;Installed on\na1;1001;\nA2;;31.05.2024\nA3;;")
    assert str(again) == "Added 1, updated 1, unchanged 1."
    assert list(farm.unit_set.values_list("installed_on", flat=True)) == [date(2024, 3, 2), date(2024, 5, 31), None]


@pytest.mark.parametrize(
    "text",
    [
        "Name;Latitude;Longitude\nA;58,5;−3,2525",
        "Name;Latitude;Longitude\nA;58°30'N;3° 15' 09\" W",
        "Name;Latitude (N);Longitude (°W)\nA;58 30.0;3.2525",
        "Name;Position\nA;58.5, -3.2525",
        "Name;Position\nA;58°30'N 003°15.15'W",
    ],
)
def test_positions(load, text):
    (unit,) = load(text)
    assert (unit.latitude, unit.longitude) == (58.5, -3.2525)


def test_a_date_that_reads_two_ways_is_not_guessed(load):
    with pytest.raises(ValidationError, match=r"Row 2, Installed: .* two ways"):
        load("Name,Installed\nA,03/04/2024")
    assert load("Name,Installed\nA,03/04/2024", date_order="month-first")[0].installed_on == date(2024, 3, 4)


def test_every_wrong_row_is_named_and_nothing_is_imported(load, farm, world):
    world.open()
    rows = [
        *("Name,Design,Serial,Lat,Lon,Installed", "A,,1,,,", "A,,,,,", "B,Unknown,,,,", "C,,,6501234,3,"),
        *("D,,,58,,", "E,,,,,2024-02-30", "F,,,,,2299-01-01", "Unit 2,,,,,", "Unit 1,Design 2,,,,", ",,9,,,"),
        *("G,,,58°61'N,3,", "H,,,3W,58N,", "I,,1,,,"),
    ]
    with pytest.raises(ValidationError) as refusal:
        load("\n".join(rows))
    assert [message.split(":")[0] for message in refusal.value.messages[1:]] == [
        *("Row 3, Name", "Row 4, Design", "Row 5, Lat", "Row 6", "Row 7, Installed", "Row 8, Installed"),
        *("Row 9, Name", "Row 10, Design", "Row 11, Name", "Row 12, Lat", "Row 13, Lat", "Row 14"),
    ]
    assert not farm.unit_set.exists()


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_the_template_imports_and_then_lists_the_farm(load, farm, world, kind):
    def template():
        url = f"{reverse('farm-template', args=[farm.pk])}?export={kind}"
        return SimpleUploadedFile("units", browser(world.designer).get(url).content)

    assert (load(template()).added, load(template()).unchanged) == (2, 2)


def test_selected_units_change_together_or_not_at_all(load, case, world):
    units, script = [unit.pk for unit in load(names(5))], api(world.designer)

    def post(slug, **body):
        return script.post(f"/api/v1/units/{slug}/", {"units": units} | body)

    today = timezone.localdate()
    assert (
        "and 2 more: This day is still to come" in post("set-installation-date", installed_on=today + timedelta(1)).text
    )
    assert {each["installed_on"] for each in post("set-installation-date", installed_on=today).json()["results"]} == {
        str(today)
    }
    assert post("add-to-project", project=case.project.pk).status_code == 200
    assert len(script.get(f"/api/v1/units/?project={case.project.pk}").json()["results"]) == 6

    second = services.add_farm(actor=world.designer, client=world.north, name="Second", site=case.project.site)
    stranger = world.open().project.units.get()
    assert "Unit 2" in post("move-to-farm", farm=second.pk, units=[*units, stranger.pk]).text
    assert not second.unit_set.exists()
    assert "not of the project's design" in post("add-to-project", project=case.project.pk, units=[stranger.pk]).text
    post("move-to-farm", farm=second.pk)
    assert second.unit_set.count() == 5
    assert api(world.rival).post("/api/v1/units/move-to-farm/", {"units": units, "farm": second.pk}).status_code == 400


def test_once_review_has_begun_only_a_certifier_adds_units(load, case, world):
    body = {"units": [unit.pk for unit in load(names(5))], "project": case.project.pk}
    case.upload("drawings")
    case.submit()
    assert "Review has begun" in api(world.designer).post("/api/v1/units/add-to-project/", body).text
    assert api(world.evaluator).post("/api/v1/units/add-to-project/", body).status_code == 200
    (waiting,) = (each for each in case.gate.blockers if "no installation date" in each.text)
    assert len(browser(world.designer).get(waiting.url).context["table"].rows) == 5


def test_pages_take_as_many_queries_for_a_hundred_units_as_for_twenty(load, farm, case, world):
    project, clients = case.project, {False: browser(world.evaluator), True: api(world.evaluator)}
    pages = [
        *map(reverse, ("home", "unit-list", "farm-list", "project-list", "project-new", "workload")),
        *(each.get_absolute_url() for each in (farm, farm.site, project.design, project)),
        *(reverse("project-edit", args=[project.pk]), reverse("farm-template", args=[farm.pk])),
        *(f"{farm.get_absolute_url()}?export=csv", "/api/v1/units/", "/api/v1/projects/"),
    ]

    def queries(count):
        load(names(count))
        project.units.set(farm.unit_set.all())
        counts = {}
        for url in pages:
            with CaptureQueriesContext(connection) as made:
                assert clients[url.startswith("/api/")].get(url).status_code == 200
            counts[url] = len(made)
        return counts

    queries(20)
    assert queries(20) == queries(100)
