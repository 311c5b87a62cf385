import numpy as np
import pypdfium2
import pytest
from django.utils import timezone

from apps.clients.models import Body
from apps.documents.services import withdraw_document
from apps.reviews.services import deciding
from tests.apps.drawings import drawing, encrypted, page
from tests.apps.world import api, browser, pdf_text


def coded(case, content, code="approved"):
    revision = case.upload("drawings", content, number="GA-Ø1 #[x]")
    case.submit()
    deciding.appraise(actor=case.world.evaluator, project=case.project, revisions=[revision], code=code, remark="So")
    return revision


def stamped(case, revision):
    return api(case.designer).get(f"/api/v1/files/{revision.files.get().pk}/stamped/")


def test_the_stamp_is_upright_in_the_top_right_corner_of_every_page(case):
    box, a4 = (150, 300, 50, 50), (595, 842)
    pages = [page(box, size=a4, extra=f"/Rotate {angle} /CropBox [60 90 560 800]") for angle in (0, 90, 180, 270)]
    # The last leaves its coordinates scaled, as some plotters do.
    pages += [page(box, size=(3370, 2384)), (page(size=a4)[0], "0.1 0 0 0.1 0 0 cm 1500 3000 500 500 re f")]
    revision = coded(case, original := drawing(*pages))
    copy = stamped(case, revision).getvalue()
    shapes = []
    for before, after in zip(pypdfium2.PdfDocument(original), pypdfium2.PdfDocument(copy), strict=True):
        assert after.get_size() == before.get_size()
        old, new = (np.asarray(each.render(595 / min(each.get_size())).to_pil()) for each in (before, after))
        rows, columns = np.nonzero((old != new).any(axis=2))
        assert rows.max() < 60
        assert new.shape[1] - 375 < columns.min() < columns.max() < new.shape[1] - 8
        shapes.append(new[5:60, -375:-5].astype(int))
    assert max(np.abs(shape - shapes[0]).mean() for shape in shapes) < 12
    text = pdf_text(copy)
    said = ["APPROVED", Body.current().name, "Evaluator", "GA-Ø1 #[x] rev 1", str(timezone.localdate().year)]
    assert all(text.count(words) >= len(pages) for words in said)
    assert browser(case.designer).get(revision.files.get().get_absolute_url()).getvalue() == original


def test_the_stamp_says_when_the_revision_no_longer_stands(case):
    first = coded(case, encrypted(drawing(page(text="opens without a password")), ""), "approved_with_comments")
    case.upload("drawings", number=first.document.number)
    text = pdf_text(stamped(case, first).getvalue())
    assert ("APPROVED WITH COMMENTS" in text, "without a password" in text, "SUPERSEDED" in text) == (True, True, False)
    case.submit()
    assert "SUPERSEDED BY REV 2" in pdf_text(stamped(case, first).getvalue())
    withdraw_document(actor=case.designer, document=first.document, reason="Redesigned")
    assert "WITHDRAWN" in pdf_text(stamped(case, first).getvalue())


def test_only_the_code_in_force_is_stamped(case, world):
    revision = coded(case, drawing(page()))
    assert stamped(case, revision)["Content-Disposition"].startswith("attachment")
    deciding.appraise(
        actor=world.decider, project=case.project, revisions=[revision], code="revise", remark="No", replace=True
    )
    assert stamped(case, revision).status_code == 404


@pytest.mark.parametrize("prefix", ["", "/api/v1"])
def test_a_damaged_pdf_is_not_stamped(case, prefix):
    file = coded(case, b"%PDF-1.4 cut short").files.get()
    assert "damaged" in browser(case.designer).get(f"{prefix}/files/{file.pk}/stamped/", follow=True).text
