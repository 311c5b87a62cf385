import json

import openpyxl
import pytest

from compute.errors import InputError
from compute.readers import Source, read
from compute.readers.tables import head_lines, read_grid

TOWER = "Part;Höhe (m);Mass [t]\nbase;0;1.200,5\ntop;87,6;350\n"


@pytest.fixture
def source(tmp_path):
    def source(content):
        path = tmp_path / "upload"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return Source("upload", path)

    return source


def held(grid):
    return {(field.name, field.unit): field.numbers.tolist() for field in grid.fields if field.is_numeric}


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, cells in sheets.items():
        sheet = book.create_sheet(name)
        for address, value in cells.items():
            sheet[address] = value
    book.save(path)
    return Source(path.name, path)


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(source, codec, end):
    grid = read_grid(source(TOWER.replace("\n", end).encode(codec)), {})
    assert held(grid) == {("Höhe", "m"): [0, 87.6], ("Mass", "t"): [1200.5, 350]}
    assert not grid.account.questions


def test_a_binary_file_has_no_lines(source):
    assert head_lines(source(bytes(range(256)) * 8)) == []


def test_titles_units_comments_and_totals_are_told_from_values_and_counted(source):
    text = "Tower\nLatitude,54.2\n\nz,mass\nm,kg\n1,10\n,\n# checked\n2,20\nz,mass\n3,30\nTotal,60\n"
    grid = read_grid(source(text), {})
    assert held(grid) == {("z", "m"): [1, 2, 3], ("mass", "kg"): [10, 20, 30]}
    assert grid.lines.tolist() == [6, 9, 11]
    assert sum(flag.count for flag in grid.account.flags) == 4


def test_names_of_several_words_between_spaces(source):
    grid = read_grid(source("# Wall thickness (mm)  Outer diameter (m)\n 30  6.5\n 25  6.0\n"), {})
    assert held(grid) == {("Wall thickness", "mm"): [30, 25], ("Outer diameter", "m"): [6.5, 6]}


def test_units_typed_in_the_cells(source):
    assert held(read_grid(source("z (m),t\n1,30 mm\n2,25 mm\n"), {})) == {("z", "m"): [1, 2], ("t", "mm"): [30, 25]}


def test_a_mark_that_could_be_either_is_asked_about(source):
    text = "z;force\n1;1,250\n2;2,500\n"
    assert [question.setting for question in read_grid(source(text), {}).account.questions] == ["decimal"]
    answered = read_grid(source(text), {"decimal": "point"})
    assert answered.find("force").numbers.tolist() == [1250, 2500]
    assert not answered.account.questions


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a,b\n1,2\n3,4\n5,6,7\n8,9\n", 4, "3 cells"),
        ('a,b\n1,2\n3,"4\n5,6\n7,8\n', 3, "quotation mark"),
        ("a,b\n1,2\n\n3,#REF!\n", 4, "'#REF!' is not a number"),
    ],
)
def test_errors_name_the_line(source, text, line, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        grid = read_grid(source(text), {})
        grid.require_numbers(grid.find("b"))
    assert refusal.value.line == line


@pytest.mark.parametrize(
    "text",
    [
        json.dumps([{"a": 1, "b": 2.5}, {"a": 3, "b": 4}]),
        json.dumps({"a": [1, 3], "b": [2.5, 4], "source": "made"}),
        json.dumps({"a": {"0": 1, "1": 3}, "b": {"0": 2.5, "1": 4}}),
        json.dumps({"0": {"a": 1, "b": 2.5}, "1": {"a": 3, "b": 4}}),
        json.dumps({"columns": ["a", "b"], "index": [0, 1], "data": [[1, 2.5], [3, 4]]}),
        json.dumps({"table": {"columnNames": ["a", "b"], "columnUnits": ["m", "s"], "rows": [[1, 2.5], [3, 4]]}}),
        json.dumps({"metadata": {"id": "1"}, "data": [{"a": "1", "b": "2.5"}, {"a": "3", "b": "4"}]}),
        '{"a": 1, "b": 2.5}\n{"a": 3, "b": 4}\n',
    ],
)
def test_json_layouts(source, text):
    grid = read_grid(source(text), {})
    assert [grid.find(name).numbers.tolist() for name in "ab"] == [[1, 3], [2.5, 4]]


def test_json_nested_without_end(source):
    with pytest.raises(InputError, match="nested"):
        read_grid(source("[" * 100_000), {})


def test_a_sheet_is_chosen_and_its_rows_are_numbered_as_in_the_spreadsheet(tmp_path):
    cells = {"C3": "z", "D3": "t", "C4": 1.234, "D4": "2,5", "C5": 2, "D5": "3,5"}
    file = workbook(tmp_path / "book", Notes={"A1": "Read me"}, One=cells, Two=cells | {"C4": 9})
    grid = read_grid(file, {})
    assert [(question.setting, question.assumed) for question in grid.account.questions] == [("sheet", "One")]
    assert held(grid) == {("z", None): [1.234, 2], ("t", None): [2.5, 3.5]}
    assert grid.lines.tolist() == [4, 5]
    assert read_grid(file, {"sheet": "two"}).find("z").numbers[0] == 9


def test_a_sheet_with_two_cells_far_apart_is_refused_before_it_is_allocated(tmp_path):
    file = workbook(tmp_path / "book", Sheet={"A1": 1, "XFD1048576": 2})
    with pytest.raises(InputError, match="too many cells"):
        read(file.path)


def test_sea_states_without_times_are_a_plain_table(data):
    table = read(data / "metocean/us_archetype_sites_distribution_parameters.xlsx")
    assert (table.kind, table.rows) == ("table", 11)
    assert max(c.max for c in table.columns() if c.quantity == "hs") == pytest.approx(16.654, abs=5e-4)
