import pytest
from django.core.files.base import ContentFile

from apps.documents.pdf.engine import ADDED, REMOVED
from apps.reviews.services import submitting
from tests.apps.drawings import colour_at, drawing, index_pdfs, page, pixels
from tests.apps.world import LOW_HS, RECORD, SAFE_HS, api, browser

KEPT, GONE, NEW = (0, 0, 100, 100), (0, 300, 100, 100), (300, 300, 100, 100)


def compared(case, revision, query=""):
    return api(case.designer).get(f"/api/v1/revisions/{revision.pk}/comparison/{query}").json()


@pytest.mark.parametrize("paper", [1, 2])
def test_the_overlay_shows_what_was_removed_and_added_on_paper_of_any_size(case, paper):
    old = case.upload("drawings", drawing(page(KEPT, GONE))).files.get()
    boxes = [[paper * each for each in box] for box in (KEPT, NEW)]
    new = case.upload("drawings", drawing(page(*boxes, size=(400 * paper, 400 * paper)))).files.get()
    image = pixels(browser(case.designer).get(f"/files/{new.pk}/image/?earlier={old.pk}&width=800"))
    corners = [colour_at(image, x, y) for x, y in ((0.1, 0.1), (0.9, 0.1), (0.1, 0.9), (0.9, 0.9))]
    assert corners == [REMOVED, ADDED, (150, 150, 150), (255, 255, 255)]


def test_the_pages_that_differ_are_found_though_one_was_put_in(case):
    a, b, c, d = (page(text=letter) for letter in "abcd")
    case.upload("drawings", drawing(a, b, c, d, page(KEPT)))
    later = case.upload("drawings", drawing(page(text="new"), a, page((5, 5, 0.2, 0.2), text="b"), c, d))
    assert compared(case, later)["files"][0]["pages"] is None
    assert "Waiting for a worker" in browser(case.designer).get(f"{later.get_absolute_url()}compare/").text
    index_pdfs()
    assert [tuple(each.values()) for each in compared(case, later)["files"][0]["pages"]] == [
        (None, 1, "added"),
        (1, 2, "same"),
        (2, 3, "changed"),
        (3, 4, "same"),
        (4, 5, "same"),
        (5, None, "removed"),
    ]
    assert "Page 3 (was 2)" in browser(case.designer).get(f"{later.get_absolute_url()}compare/").text


def test_files_are_paired_across_their_revision_marks(case):
    def upload(*names):
        files = {name: ContentFile(drawing(page(text=name))) for name in names}
        given = {"actor": case.designer, "project": case.project, "types": ["drawings"], "number": "GA"}
        return submitting.upload(**given, files=files)[0]

    revisions = (
        upload("deck_A.pdf", "hull_A.pdf", "notes.pdf", "tower_A.pdf"),
        upload("deck_B.pdf", "hull_B.pdf", "notes.pdf"),
    )
    names = {str(file.pk): file.name for revision in revisions for file in revision.files.all()}
    assert [
        (names.get(f["earlier"]), names.get(f["later"]), f["change"]) for f in compared(case, revisions[1])["files"]
    ] == [
        ("deck_A.pdf", "deck_B.pdf", "changed"),
        ("hull_A.pdf", "hull_B.pdf", "changed"),
        ("notes.pdf", "notes.pdf", "same"),
        ("tower_A.pdf", None, "removed"),
    ]


def test_a_comparison_reaches_no_draft_and_no_other_clients_file(case, world):
    first = case.upload("drawings")
    case.submit()
    draft, theirs = case.upload("drawings"), world.open(designer=world.rival).upload("drawings")
    own_page = f"/files/{first.files.get().pk}/image/?earlier="
    for user, other in ((world.evaluator, draft), (case.designer, theirs)):
        urls = [f"{first.get_absolute_url()}compare/?with={each}" for each in (other.pk, "x")]
        assert [browser(user).get(url).status_code for url in [*urls, f"{own_page}{other.files.get().pk}"]] == [404] * 3
    assert browser(world.evaluator).get(f"{first.get_absolute_url()}compare/").status_code == 404


def test_the_table_of_what_moved_between_two_runs(case, world):
    case.provide(hs_50=LOW_HS)
    shorter = case.upload_record(b"".join(RECORD().splitlines(keepends=True)[:-1000]))
    case.declare(hs_50=SAFE_HS)
    case.submit()
    row = case.row("extreme-waves")
    (now,), (before,) = row.runs, row.stale_runs
    table = api(world.evaluator).get(f"/api/v1/check-runs/{now.pk}/moves/").json()
    assert (table["earlier"], table["later"]) == (str(before.pk), str(now.pk))
    moved = {
        (move["group"], move["earlier"]["value"], move["later"]["value"]): move["fraction"]
        for move in table["moves"]
        if move["change"] == "changed"
    }
    assert {("Result", "fail", "pass"), ("Criteria", "fail", "pass")} <= set(moved)
    assert ("Inputs", "wave-record rev 1", "wave-record rev 2") in moved
    assert moved["Parameters", LOW_HS, SAFE_HS] == moved["Criteria", LOW_HS, SAFE_HS] == pytest.approx(1.8)

    by_revision = compared(case, shorter)
    assert by_revision["check_runs"] == [table]
    assert by_revision["dataset"][0]["earlier"]["value"] - by_revision["dataset"][0]["later"]["value"] == 1000
    link, client = f"/check-runs/{now.pk}/compare/?with={before.pk}", browser(world.evaluator)
    assert link in client.get(row.get_absolute_url()).text
    assert all("+180 %" in client.get(url).text for url in (link, f"{shorter.get_absolute_url()}compare/"))
