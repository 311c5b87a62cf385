"""Steps on a project's registers, and files to import."""

import io

import xlsxwriter
from django.core.files.uploadedfile import SimpleUploadedFile

from apps.reviews.services import registers


def evaluated(world, kind="prototype"):
    """A project that nothing but its registers can hold up."""
    case = world.open(kind, "risk-rulebook")
    case.upload("drawings")
    case.submit()
    return case.evaluate()


def add_risk(case, reference="R-1", likelihood=3, consequence=4, **values):
    rated = {"reference": reference, "hazard": "Collision", "likelihood": likelihood, "consequence": consequence}
    return registers.add_risk(actor=case.designer, project=case.project, **rated | values)


def edit(case, entry, **values):
    registers.edit_entry(actor=case.designer, entry=entry, version=None, **values)


def rule(case, entry, outcome, reason="", actor=None):
    entry.refresh_from_db()
    by = actor or case.world.evaluator
    return registers.rule(actor=by, entry=entry, outcome=outcome, seen=entry.seen, reason=reason)


def blockers(case, module):
    return [each.text for each in case.gate.modules[module].blockers]


def text_file(text, encoding="utf-8"):
    return SimpleUploadedFile("list.csv", text.encode(encoding))


def workbook_file(sheets, merged=(), corner=(0, 0)):
    """`merged` lists ranges of the first sheet as (top, left, bottom, right), counted from `corner`."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"default_date_format": "dd/mm/yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for cells in merged if len(book.worksheets()) == 1 else ():
                sheet.merge_range(*(a + b for a, b in zip(cells, corner * 2, strict=True)), "")
            for index, row in enumerate(rows):
                sheet.write_row(corner[0] + index, corner[1], row)
    return SimpleUploadedFile("list.xlsx", file.getvalue())
