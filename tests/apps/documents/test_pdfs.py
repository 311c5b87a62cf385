import os
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from apps.documents.models import PdfIndex
from apps.documents.pdf import rendering
from apps.documents.pdf.engine import MOST_PAGES, MOST_PIXELS
from apps.documents.storage import keep
from tests.apps.drawings import colour_at, drawing, encrypted, index_pdfs, page, pixels
from tests.apps.world import api, blank_pdf, browser

BLACK, WHITE = (0, 0, 0), (255, 255, 255)


def image_url(revision, query=""):
    return f"/files/{revision.files.get().pk}/image/?width=800&{query}"


def test_a_rotated_page_is_drawn_as_a_reader_shows_it(case):
    revision = case.upload("drawings", drawing(page(), page((0, 0, 40, 40), size=(200, 400), extra="/Rotate 90")))
    image = pixels(browser(case.designer).get(image_url(revision, "page=2")))
    # A quarter turn clockwise takes the bottom left corner to the top left.
    assert image.shape == (400, 800, 3)
    assert (colour_at(image, 0.05, 0.1), colour_at(image, 0.05, 0.9)) == (BLACK, WHITE)
    listed = api(case.designer).get(f"/api/v1/files/{revision.files.get().pk}/pages/").json()["results"]
    assert [(each["width"], each["height"]) for each in listed] == [(400, 400), (400, 200)]


def test_a_page_is_drawn_once_and_only_for_those_who_may_see_it(case, world, monkeypatch):
    revision = case.upload("drawings", drawing(page(text="once")))
    first = browser(case.designer).get(image_url(revision)).getvalue()
    monkeypatch.setattr(rendering, "_run", None)
    assert api(case.designer).get(f"/api/v1{image_url(revision)}").getvalue() == first
    assert [browser(user).get(image_url(revision)).status_code for user in (world.rival, world.evaluator)] == [404] * 2
    statuses = [browser(case.designer).get(image_url(revision, q)).status_code for q in ("page=2", "page=0", "page=x")]
    assert statuses == [404, 400, 400]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"%PDF-1.7\nnot much else", "damaged"),
        (lambda: encrypted(drawing(page()), "secret"), "protected by a password"),
        (lambda: blank_pdf(MOST_PAGES + 1), "5,001 pages"),
    ],
)
def test_a_pdf_that_cannot_be_opened_says_why_and_still_downloads(case, content, cause):
    revision, client = case.upload("drawings", content := content()), browser(case.designer)
    index_pdfs()
    assert cause in PdfIndex.objects.get(status="refused").error
    assert cause in client.get(revision.get_absolute_url()).text
    refusal = client.get(image_url(revision))
    assert (refusal.status_code, cause in refusal.json()["detail"]) == (422, True)
    original = client.get(revision.files.get().get_absolute_url())
    assert (original.getvalue(), original["Content-Type"]) == (content, "application/octet-stream")


def test_a_vast_page_is_drawn_within_the_limit_on_pixels(db):
    from PIL import Image

    width, height = Image.open(rendering.picture((keep(drawing(page(size=(9000, 14_000)))), 1), 10**6)).size
    assert (width - 1) * (height - 1) <= MOST_PIXELS < (width + 1) * (height + 1)


def test_a_page_that_needs_too_much_memory_ends_only_its_own_process(db, monkeypatch):
    stored = keep(drawing(page(text="greedy")))
    monkeypatch.setattr(rendering, "MEMORY_BYTES", 80 * 2**20)
    with pytest.raises(rendering.PdfError, match="too large or too complex"):
        rendering.picture((stored, 1), 6400)
    assert rendering.picture((stored, 1), 800).exists()


def test_orders_beyond_the_queue_are_told_to_come_back(db, monkeypatch):
    stored, release, refused = keep(drawing(page(text="queue"))), threading.Event(), threading.Semaphore(0)
    monkeypatch.setattr(rendering, "_run", lambda _, __, path, ___: release.wait(30) and path.write_bytes(b""))

    def order(number):
        try:
            return rendering.picture((stored, number), 800).exists()
        except rendering.Busy:
            return refused.release()

    with ThreadPoolExecutor(6) as pool:
        outcomes = pool.map(order, range(6))
        assert all(refused.acquire(timeout=30) for _ in range(2))
        release.set()
    assert list(outcomes).count(True) == 4


def test_the_cache_drops_what_was_used_longest_ago(settings, tmp_path, monkeypatch):
    settings.DATA = tmp_path
    monkeypatch.setattr(rendering, "CACHE_BYTES", 25)
    for age, name in enumerate(["new", "stale.refused", "middle", "old"]):
        (path := rendering._cache() / name).write_bytes(b"x" * (1 if path.suffix else 10))
        os.utime(path, (1e9 - age, 1e9 - age))
    rendering.prune()
    assert sorted(path.name for path in rendering._cache().iterdir()) == ["middle", "new"]


def test_the_same_bytes_are_indexed_once_and_an_interrupted_index_can_be_made_again(case):
    content = drawing(page(text="one"), page(text="two"))
    file = [case.upload("drawings", content) for _ in range(2)][1].files.get()
    PdfIndex.objects.update(status="crashed")
    assert api(case.designer).post(f"/api/v1/files/{file.pk}/reindex/").status_code == 200
    index_pdfs()
    assert [each.text for each in PdfIndex.objects.get().pages.all()] == ["one", "two"]
    assert api(case.designer).get(f"/api/v1/files/{file.pk}/").json()["page_count"] == 2
