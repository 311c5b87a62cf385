"""What happens when the body or the client goes back on evidence."""

import pytest

from apps.certificates.flags import flags, trouble
from apps.documents.services import withdraw_document
from apps.reviews.services.projects import change_scope
from tests.apps.world import api, browser


@pytest.mark.parametrize("how", ["rejected", "withdrawn"])
def test_a_certificate_is_flagged_when_its_evidence_falls(world, how):
    case = world.open("prototype")
    certificate = case.certify()
    assert (trouble(certificate), flags(certificate)) == ("", [])
    if how == "rejected":
        case.decide("strength", "rejected", "The weld is undersized")
    else:
        withdraw_document(actor=case.designer, document=case.row("strength").revisions[0].document, reason="Wrong")
    assert "rejected or withdrawn" in trouble(certificate)
    assert len(flags(certificate)) == 1
    assert [each["current"] for each in api(case.designer).get("/api/v1/statements/").json()["results"]] == [False]


def test_stating_a_feature_reopens_a_requirement_that_was_set_aside(case, world):
    case.decide("ice", "not_applicable", "No ice here")
    scope = {"title": "T", "optional_modules": [], "units": list(case.project.units.all()), "version": None}
    change_scope(actor=world.evaluator, project=case.project, features={"ice": "yes"}, **scope)
    assert case.row("ice").state == "stale"


def test_another_certifiers_code_is_shown_before_it_is_replaced(case, world):
    revision = case.upload("drawings")
    case.submit()
    url, form = f"/projects/{case.project.pk}/appraise/", {"revisions": [revision.pk], "remark": "See sheet 2"}
    browser(world.evaluator).post(url, form | {"code": "revise"})
    refused = browser(world.decider).post(url, form | {"code": "approved"})
    assert "Evaluator gave drawings rev 1 “Revise and resubmit”" in refused.text
    assert browser(world.decider).post(url, refused.context["form"].data.dict()).status_code == 302
    assert revision.appraisals.last().code == "approved"
