import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from apps.clients.models import Notification
from apps.reviews.services import comments
from tests.apps.world import api, browser


@pytest.fixture
def comment(case, world):
    return comments.comment_on_review(
        actor=world.evaluator, review=case.provide().row("strength").review, text="Show the weld"
    )


def test_the_turn_passes_with_each_reply_and_only_the_body_closes(comment, case, world):
    assert (str(comment), comment.turn, case.row("strength").state) == ("C-1", "client", "commented")
    assert Notification.objects.filter(user=world.designer, url=comment.get_absolute_url()).exists()
    comments.reply(actor=world.designer, comment=comment, text="Sheet 2")
    assert (comment.turn, case.row("strength").state) == ("body", "answered")
    with pytest.raises(ValidationError, match="C-1 is open"):
        case.decide("strength")
    with pytest.raises(PermissionDenied):
        comments.close_comment(actor=world.designer, comment=comment)
    comments.close_comment(actor=world.evaluator, comment=comment)
    assert case.decide("strength").outcome == "accepted"


def test_a_new_revision_answers_the_comments_on_it_and_carries_them(comment, case, world):
    first = case.row("strength").revisions[0]
    on_drawing = comments.comment_on_revision(actor=world.evaluator, revision=first, text="Scale?")
    on_soil = comments.comment_on_review(actor=world.evaluator, review=case.row("soil").review, text="Depth?")
    second = case.upload("drawings")
    case.submit()
    for each in (comment, on_drawing, on_soil):
        each.refresh_from_db()
    assert [(each.status, each.turn) for each in (comment, on_drawing, on_soil)] == [("open", "body")] * 2 + [
        ("open", "client")
    ]
    assert "Scale?" in browser(world.designer).get(second.get_absolute_url()).text


def test_drafts_and_internal_notes_never_reach_the_client(comment, case, world):
    review = comment.review
    draft = comments.comment_on_review(actor=world.evaluator, review=review, text="SECRET draft", status="draft")
    comments.comment_on_review(actor=world.evaluator, review=review, text="SECRET note", status="internal")
    comments.reply(actor=world.decider, comment=comment, text="SECRET aside", internal=True)
    comments.reply(actor=world.decider, comment=draft, text="SECRET on the draft")
    comments.issue_comment(actor=world.evaluator, comment=draft, text="The final wording")
    project = case.project.get_absolute_url()
    pages = [
        "/",
        "/events/",
        "/notifications/",
        review.get_absolute_url(),
        comment.get_absolute_url(),
        draft.get_absolute_url(),
    ]
    pages += [f"{project}{page}" for page in ("comments/", "comments/?export=csv", "timeline/")]
    routes = [f"/api/v1/{name}/" for name in ("comments", "replies", "events", "notifications")]
    seen = [browser(world.designer).get(url).text for url in pages] + [
        api(world.designer).get(url).text for url in routes
    ]
    assert not [text for text in seen if "SECRET" in text]
    assert "The final wording" in seen[3]
    assert browser(world.decider).get(review.get_absolute_url()).text.count("SECRET") == 3


def test_reopening_a_comment_unsettles_its_requirement(comment, case, world):
    comments.close_comment(actor=world.evaluator, comment=comment)
    case.evaluate().state_conformity()
    comments.reopen_comment(actor=world.evaluator, comment=comment, text="The weld is still missing")
    assert (comment.turn, case.gate.modules["design"].state) == ("client", "stale")
