import io
from datetime import datetime

import openpyxl
import pytest

from compute.errors import InputError

STATES = {(0.5, 4.5): 0.1, (0.5, 5.5): 0.2, (1.5, 5.5): 0.3, (1.5, 6.5): 0.4}


@pytest.mark.parametrize(
    ("text", "basis"),
    [
        ("Hs (m)/Tz (s),4.5,5.5,6.5\n0.5,1,2,0\n1.5,0,3,4\n", "counts"),
        ("Hs [m] \\ Tz [s];4,5;5,5;6,5\n0,5;0,1;0,2;\n1,5;;0,3;0,4\n", "fraction"),
        (
            "Site A\n,Tz (s)\nHs (m),4-5,5-6,6-7,Sum\n0-1,10%,20%,-,30%\n1-2,-,30%,40%,70%\nSum,10%,50%,40%,100%\n",
            "percent",
        ),
        ("Hs (m)/Tz (s),<5,5-6,6-7\n1-2,0,3,4\n0-1,1,2,0\n", "counts"),
        ("Tz (s)/Hs (m),0.5,1.5,2.5\n4.5,1,0,0\n5.5,2,3,0\n6.5,0,4,0\n", "counts"),
        ("# Hs (m) down, Tz (s) across\n    4.5 5.5 6.5\n0.5 1 2 0\n1.5 0 3 4\n", "counts"),
        ("Hs (m),Tz (s),Probability (%)\n0.5,4.5,10\n0.5,5.5,20\n1.5,5.5,30\n1.5,6.5,40\n", "percent"),
        ("Hs(m) Tz(s) count\n0.5 4.5 10\n0.5 5.5 20\n1.5 5.5 30\n1.5 6.5 40\n", "counts"),
        ("N\tHs (cm)\tTz (s)\n1\t50\t4.5\n2\t50\t5.5\n3\t150\t5.5\n4\t150\t6.5\n", "counts"),
    ],
)
def test_layouts(read_text, text, basis):
    scatter = read_text(text)
    cells = zip(scatter.hs.tolist(), scatter.period.tolist(), scatter.probability.tolist(), strict=True)
    assert {(hs, period): share for hs, period, share in cells if share} == pytest.approx(STATES)
    assert (scatter.period_kind, scatter.basis, scatter.questions) == ("tz", basis, [])


@pytest.mark.parametrize("labels", ["#REF!,5.5,6.5,7.5,8.5,9.5", "4.5,5.5,6.5,#REF!,8.5,9.5"])
def test_a_spoilt_period_is_refused(read_text, labels):
    with pytest.raises(InputError, match="'#REF!' is not a bin"):
        read_text(f"Hs (m)/Tz (s),{labels}\n0.5,1,2,0,0,0,0\n1.5,0,3,4,0,0,0\n2.5,0,0,1,1,1,1\n")


def test_a_workbook_with_a_record_and_its_diagram(read_text):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["Hs (m)/Tz (s)", 4.5, 5.5, 6.5], [0.5, 1, 2, 0], [1.5, 0, 3, 4]):
        book.active.append(row)
    series = book.create_sheet("Series")
    for row in (["Time", "Hs (m)"], [datetime(2020, 1, 1), 1.5], [datetime(2020, 1, 1, 1), 1.6]):
        series.append(row)
    book.save(content)
    assert [question.setting for question in read_text(content.getvalue()).questions] == ["sheet"]
    record = read_text(content.getvalue(), {"sheet": "Series"})
    assert (record.facts()["Time step"], record.variable("hs").values.tolist()) == ("1 h", [1.5, 1.6])


def test_what_the_diagram_does_not_say_is_asked(read_text):
    text = "Hs/T,4.5,5.5,6.5\n1,10.5,20,0\n2,0,30,4\n"
    assert {q.setting for q in read_text(text).questions} == {"unit.hs", "column.period", "labels.hs", "basis"}
    scatter = read_text(text, {"unit.hs": "m", "column.period": "te", "labels.hs": "upper", "basis": "counts"})
    assert (set(scatter.hs), scatter.period_kind, scatter.questions) == ({0.5, 1.5}, "te", [])


@pytest.mark.parametrize("row", ["1.5,0,-3,4", "1.5,0,#REF!,4", "1.5,0,NaN,4", "#REF!,0,3,4"])
def test_a_spoilt_row_is_refused_by_line(read_text, row):
    with pytest.raises(InputError) as refusal:
        read_text(f"Hs (m)/Tz (s),4.5,5.5,6.5\n0.5,1,2,0\n{row}\n2.5,0,1,1\n")
    assert refusal.value.line == 3
