import csv
import io

import openpyxl

from apps.units.services import add_site
from tests.apps.world import browser


def test_a_table_searches_sorts_pages_and_exports_text_as_text(world):
    for name in [*(f"Bank {n:02d}" for n in range(55)), "=1+1"]:
        add_site(actor=world.designer, client=world.north, name=name)
    pages = browser(world.designer)

    def names(query):
        return [row.record.name for row in pages.get(f"/sites/?{query}").context["table"].paginated_rows]

    assert names("q=bank+5&sort=-name") == ["Bank 54", "Bank 53", "Bank 52", "Bank 51", "Bank 50"]
    assert len(names("page=2")) == 6
    rows = list(csv.reader(io.StringIO(pages.get("/sites/?export=csv").content.decode("utf-8-sig"))))
    assert (len(rows), "'=1+1" in [row[0] for row in rows]) == (57, True)
    cell = openpyxl.load_workbook(io.BytesIO(pages.get("/sites/?export=xlsx&q=%3D").content)).active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_the_matrix_filters_and_exports(case, world):
    case.provide().decide("soil")
    text = browser(world.evaluator).get(f"/projects/{case.project.pk}/matrix/?state=accepted&export=csv").content
    header, *rows = csv.reader(io.StringIO(text.decode("utf-8-sig")))
    assert header[:2] == ["Clause", "Requirement"]
    assert rows == [["2.2", "The soil is known", "Site conditions", "soil-report rev 1", "Accepted", "Evaluator", ""]]
