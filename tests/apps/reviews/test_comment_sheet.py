"""The sheet is read and written again with openpyxl, as another spreadsheet program would."""

import io
import zipfile

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from apps.reviews.models import Reply
from apps.reviews.services import comments
from tests.apps.world import api, browser

FIRST_ROW, ANSWER, KEY = 5, 7, 8


def raise_three(case):
    by_body = {"actor": case.world.evaluator, "review": case.row("strength").review}
    return [comments.comment_on_review(**by_body, text=text) for text in ("Weld?", "=1+1", "Paint?")]


@pytest.fixture
def raised(case):
    return raise_three(case)


def export(case, user=None):
    return api(user or case.designer).get(f"/api/v1/projects/{case.project.pk}/comment-sheet/").content


def answered(case, *answers):
    sheet = openpyxl.load_workbook(io.BytesIO(export(case))).active
    for row, answer in enumerate(answers, FIRST_ROW):
        sheet.cell(row, ANSWER, answer)
    return sheet


def send(case, sheet, user=None):
    if not isinstance(sheet, bytes):
        sheet.parent.save(file := io.BytesIO())
        sheet = file.getvalue()
    url, data = f"/api/v1/projects/{case.project.pk}/import-answers/", {"sheet": SimpleUploadedFile("s.xlsx", sheet)}
    return api(user or case.designer).post(url, data, format="multipart")


def replies():
    return sorted(Reply.objects.filter(author__role="designer").values_list("comment__number", "text"))


def test_no_export_holds_a_draft_or_a_note(case, world, raised):
    for status in ("draft", "internal"):
        comments.comment_on_review(actor=world.evaluator, review=raised[0].review, text="SECRET", status=status)
    comments.reply(actor=world.decider, comment=raised[0], text="SECRET", internal=True)
    comments.reply(actor=world.decider, comment=raised[0], text="And its size")
    content = export(case, world.evaluator)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert not [name for name in archive.namelist() if b"SECRET" in archive.read(name)]
    rows = list(openpyxl.load_workbook(io.BytesIO(content)).active.iter_rows(min_row=FIRST_ROW))
    assert [(row[0].value, row[3].value, row[3].data_type) for row in rows] == [
        ("C-1", "Weld?", "s"),
        ("C-2", "=1+1", "s"),
        ("C-3", "Paint?", "s"),
    ]
    assert rows[0][4].value.endswith("And its size")
    assert "SECRET" not in browser(world.evaluator).get(f"/projects/{case.project.pk}/comments/?export=csv").text


def test_answers_come_back_once_from_a_sheet_turned_about(case, raised):
    rows = list(answered(case, "Sheet 2\nDétail B", 2, None).iter_rows(min_row=FIRST_ROW - 1, values_only=True))
    book = openpyxl.Workbook()
    book.active.append(["Our own notes"])
    sheet = book.create_sheet("Answers")
    for row in [rows[0], *reversed(rows[1:])]:
        sheet.append([None, *reversed(row)])
    assert len(send(case, sheet).json()["results"]) == 2
    assert send(case, sheet).json()["results"] == []
    assert replies() == [(1, "Sheet 2\nDétail B"), (2, "2")]
    assert [each.turn for each in case.project.comments.all()] == ["body", "body", "client"]


def test_an_old_sheet_can_bring_more_and_a_fresh_one_the_same_words(case, world, raised):
    sheet = answered(case, "Agreed", "Agreed")
    send(case, sheet)
    comments.close_comment(actor=world.evaluator, comment=raised[0])
    comments.reply(actor=world.evaluator, comment=raised[1], text="And the bolts?")
    sheet.cell(FIRST_ROW + 2, ANSWER, "Grey")
    assert [each["text"] for each in send(case, sheet).json()["results"]] == ["Grey"]
    assert len(send(case, answered(case, None, "Agreed")).json()["results"]) == 1


def test_every_wrong_row_is_named_and_nothing_is_imported(case, world, raised):
    sheet = answered(case, "Fine", "Late", "Crossed")
    key = sheet.cell(FIRST_ROW, KEY).value
    for number, answer, own_key in (("C-1", "Other", key), ("C-3", "Fine", key), ("C-9", "Mine", None)):
        sheet.append([number, *[None] * 5, answer, own_key])
    comments.close_comment(actor=world.evaluator, comment=raised[1])
    comments.reply(actor=world.evaluator, comment=raised[2], text="I meant the primer")
    faults = send(case, sheet).json()["non_field_errors"][1:]
    causes = ["C-2 has been closed", "has replied to C-3", "different answer", "numbered “C-3”", "Key is missing"]
    for row, (fault, cause) in enumerate(zip(faults, causes, strict=True), 6):
        assert fault.startswith(f"Row {row}:")
        assert cause in fault
    assert replies() == []


def test_what_is_not_this_projects_sheet_is_refused(case, world, raised):
    other, sparse = world.open(), answered(case, "Yes")
    raise_three(other)
    sparse.cell(100_000, 400, "far")
    refused = {
        "another project's": answered(other, "Yes"),
        "nothing under": answered(case),
        "not a comment sheet": openpyxl.Workbook().active,
        "not an Excel workbook": b"No.,Your answer,Key",
        "damaged": export(case)[:2000],
        "too many cells": sparse,
    }
    for cause, sheet in refused.items():
        assert cause in send(case, sheet).json()["sheet"][0]
    assert send(case, answered(case, "Yes"), world.evaluator).status_code == 403
    assert replies() == []
