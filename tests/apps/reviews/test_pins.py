import pytest
from django.core.exceptions import ValidationError

from apps.reviews.services import comments
from tests.apps.drawings import drawing, index_pdfs, page
from tests.apps.world import api, browser

PLAN, SECTION, COVER = page(text="plan"), page(text="section"), page(text="cover")


def submitted(case, *pages, name="GA_revA.pdf"):
    revision = case.upload("drawings", drawing(*pages), name)
    case.submit()
    index_pdfs()
    return revision


def pin(world, revision, on=2, status="open", text="Here"):
    spot = {"file": revision.files.get(), "page": on, "x": 0.25, "y": 0.75}
    return comments.comment_on_revision(actor=world.evaluator, revision=revision, text=text, status=status, **spot)


def pins(user, revision):
    listed = api(user).get(f"/api/v1/revisions/{revision.pk}/pins/").json()["results"]
    return [(each["page"], each["x"], each["y"], each["carried"]) for each in listed]


def test_a_pin_follows_its_page_into_a_later_revision_and_never_back(case, world):
    first = submitted(case, PLAN, SECTION)
    comment = pin(world, first)
    second = submitted(case, COVER, PLAN, SECTION, name="GA_revB.pdf")
    pin(world, second, on=1)
    assert pins(case.designer, first) == [(2, 0.25, 0.75, False)]
    assert pins(case.designer, second) == [(3, 0.25, 0.75, True), (1, 0.25, 0.75, False)]
    shown = browser(case.designer).get(second.get_absolute_url()).text
    assert "from rev 1" in shown
    assert f'href="#comment-{comment.pk}"' in shown


def test_a_pin_whose_page_is_gone_points_to_its_own_revision(case, world):
    first = submitted(case, PLAN, SECTION)
    comment, second = pin(world, first), submitted(case, PLAN)
    assert pins(case.designer, second) == []
    assert f"{first.get_absolute_url()}?pin={comment.pk}" in browser(case.designer).get(second.get_absolute_url()).text


def test_the_client_sees_no_pin_of_a_draft_or_a_note(case, world):
    revision = submitted(case, PLAN, SECTION)
    hidden = [pin(world, revision, status=status, text="SECRET") for status in ("draft", "internal")]
    assert (len(pins(world.decider, revision)), pins(case.designer, revision)) == (2, [])
    shown = browser(case.designer).get(revision.get_absolute_url()).text
    assert not [word for word in ("SECRET", *(str(each.pk) for each in hidden)) if word in shown]


def test_a_pin_beyond_the_last_page_is_refused(case, world):
    with pytest.raises(ValidationError, match="not on a page"):
        pin(world, submitted(case, PLAN))
