import hashlib
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from dateutil.relativedelta import relativedelta
from django.core.exceptions import ValidationError
from django.db import connection
from django.utils import timezone

from apps.certificates import services
from apps.certificates.models import Certificate
from apps.clients.services import edit_client
from apps.documents.services import withdraw_document
from apps.reviews.services import checking, comments, deciding
from apps.units.services import edit_asset
from tests.apps.world import RECORD, SAFE_HS, browser, pdf_text, work


def blockers(gate):
    return [blocker.text for blocker in gate.blockers]


def test_the_gate_lists_every_blocker(case, world):
    drawing = case.provide().row("strength").revisions[0]
    comments.comment_on_revision(actor=world.evaluator, revision=drawing, text="Scale?")
    case.decide("strength")
    edit_asset(actor=world.designer, asset=case.project.units.get(), version=None, installed_on=None)
    assert blockers(case.gate.modules["design"]) == [
        "To review: 1 requirement.",
        "drawings rev 1 is not approved.",
        "Comment C-1 is open.",
        "Site conditions comes first.",
    ]
    assert blockers(case.gate) == [
        "Site conditions has no current statement.",
        "Design has no current statement.",
        "Comment C-1 is open.",
        "Unit 1 has no installation date.",
    ]


def test_whoever_evaluated_cannot_decide(case, world):
    case.provide().evaluate()
    with pytest.raises(ValidationError, match="You evaluated this module"):
        services.issue_statement(actor=world.evaluator, project=case.project, module="site")
    assert [statement.module for statement in case.state_conformity()] == ["site", "design"]
    with pytest.raises(ValidationError, match="You evaluated this project"):
        case.issue(actor=world.evaluator)


def test_a_change_makes_stale_its_statement_and_those_that_came_after(case):
    case.provide().evaluate().state_conformity()
    case.declare(hs_50=SAFE_HS + 1)
    case.submit()
    assert [module.state for module in case.gate.modules.values()] == ["stale", "stale"]
    case.evaluate()
    with pytest.raises(ValidationError, match="no current statement"):
        case.issue()
    assert len(case.state_conformity()) == 2
    assert case.issue().snapshot["basis"]["hs_50"] == SAFE_HS + 1


def test_revise_and_resubmit_blocks_even_a_document_for_information(case, world):
    soil = case.provide().evaluate().row("soil").revisions
    deciding.appraise(actor=world.evaluator, project=case.project, revisions=soil, code="revise", remark="Wrong datum")
    assert blockers(case.gate.modules["site"]) == ["soil-report rev 1 has to be revised."]


def test_the_papers_say_what_was_certified_and_stay_as_issued(case, world):
    markup = '#panic("x") *North* $a$ <b>'
    edit_client(actor=world.administrator, client=world.north, version=None, name=markup, address="")
    case.project.refresh_from_db()
    comment = comments.comment_on_review(actor=world.evaluator, review=case.provide().row("ice").review, text="Ice?")
    comments.close_comment(
        actor=world.evaluator, comment=comment, status="condition", resolution="Lift out before winter"
    )
    site = case.evaluate().state_conformity()[0]
    certificate = case.issue()
    edit_client(actor=world.administrator, client=world.north, version=None, name="Renamed", address="")

    def text(paper, part):
        return pdf_text(browser(world.operator).get(f"{paper.get_absolute_url()}{part}/").getvalue())

    for wanted in (
        "Project Certificate",
        certificate.number,
        markup,
        "Lift out before winter",
        "14 m",
        site.number,
        "Decider",
    ):
        assert wanted in text(certificate, "pdf")
    assert "PASS 50-year wave height" in text(site, "report")
    assert hashlib.sha256(RECORD()).hexdigest() in text(certificate, "report")
    assert "Site conditions" in text(site, "pdf")


def test_validity_is_capped_by_the_scheme(world):
    case = world.open("prototype")
    case.provide().evaluate().state_conformity()
    three_years = timezone.localdate() + relativedelta(years=3)
    for day in (three_years, timezone.localdate()):
        with pytest.raises(ValidationError, match="Choose a day"):
            case.issue(day)
    assert case.issue(three_years - timedelta(1)).state == "valid"


def test_a_second_certificate_needs_new_statements_and_supersedes_the_first(case):
    first = case.certify()
    with pytest.raises(ValidationError, match="already"):
        case.issue()
    case.upload("drawings")
    case.submit()
    case.evaluate().state_conformity()
    assert case.issue().supersedes == first
    assert Certificate.objects.get(pk=first.pk).state == "superseded"


def test_numbers_are_unique_and_a_certificate_is_issued_once_under_a_race(racing):
    cases = [racing.open("prototype") for _ in range(3)]
    for case in cases:
        case.provide().evaluate().state_conformity()

    def issue(case):
        try:
            until = timezone.localdate() + timedelta(100)
            return services.issue_certificate(actor=racing.decider, project=case.gate.project, valid_until=until).number
        except ValidationError:
            return "refused"
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        outcomes = sorted(outcome[-4:] for outcome in pool.map(issue, cases * 2))
    assert outcomes == ["0001", "0002", "0003", "used", "used", "used"]


def test_whoever_set_the_parameters_of_a_check_has_evaluated(case, world):
    review, given = case.provide().row("extreme-waves").review, {"parameters": {"threshold": 5.0}, "reason": "Flat"}
    checking.set_parameters(actor=world.decider, review=review, use="return-value", **given)
    work()
    deciding.countersign(actor=world.decider, decision=case.decide("extreme-waves", justification="Agreed"))
    case.evaluate()
    with pytest.raises(ValidationError, match="You evaluated this module"):
        services.issue_statement(actor=world.decider, project=case.project, module="site")


@pytest.mark.parametrize("withdrawn", [True, False])
def test_taking_an_adverse_document_away_does_not_bring_a_statement_back(case, world, withdrawn):
    case.provide().evaluate().state_conformity()
    adverse = case.upload("soil-report", number="SR-2")
    case.submit()
    if withdrawn:
        withdraw_document(actor=case.designer, document=adverse.document, reason="Unwelcome")
        assert world.evaluator.notification_set.filter(text__endswith="SR-2 is withdrawn").exists()
    else:
        case.upload("drawings", number="SR-2")
        case.submit()
    assert case.gate.modules["site"].state == "stale"
    assert case.row("soil").changes == ["SR-2 was submitted, then taken away"]
    assert case.evaluate().gate.modules["site"].state == "ready"
