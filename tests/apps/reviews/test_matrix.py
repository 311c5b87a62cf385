import pytest
from django.core.exceptions import ValidationError

from apps.checks.models import CheckRun
from apps.documents.services import withdraw_document
from apps.reviews.services import checking, deciding
from apps.reviews.services.submitting import submit
from tests.apps.world import LOW_HS, RECORD, SAFE_HS, api, browser, work


def states(case):
    return {row.requirement.id: row.state.value for row in case.gate.matrix.rows}


def test_nothing_is_accepted_without_its_evidence(case):
    case.upload("drawings")
    case.submit()
    with pytest.raises(ValidationError, match="Not declared: Yield strength"):
        case.decide("strength")
    case.upload("soil-report")
    with pytest.raises(ValidationError, match="Not submitted: Soil report"):
        case.decide("soil")


def test_nothing_is_decided_while_its_checks_run(case):
    case.upload_record()
    case.declare(hs_50=SAFE_HS)
    submit(actor=case.designer, project=case.project)
    assert states(case)["extreme-waves"] == "checking"
    with pytest.raises(ValidationError, match="still running"):
        case.decide("extreme-waves", "alternative", "In a hurry")


def test_a_new_value_turns_stale_exactly_what_rested_on_it(case):
    old = case.provide().evaluate().row("extreme-waves").runs
    case.declare(hs_50=SAFE_HS + 1)
    assert set(states(case).values()) == {"accepted"}, "a draft changes nothing"
    package = case.submit()
    assert states(case) == {"extreme-waves": "stale", "soil": "accepted", "strength": "accepted", "ice": "accepted"}
    row = case.row("extreme-waves")
    assert package.made_stale == [str(row.review.pk)]
    assert (row.stale_runs, row.runs[0].parameters["declared"]) == (old, SAFE_HS + 1)
    assert "Significant wave height, 50-year: 14 m → 15 m" in row.changes


def test_a_new_revision_turns_stale_exactly_what_rested_on_it(case):
    case.provide().evaluate().upload("drawings")
    case.submit()
    assert states(case) == {"extreme-waves": "accepted", "soil": "accepted", "strength": "stale", "ice": "stale"}
    assert case.row("ice").changes == ["drawings rev 1 no longer counts", "drawings rev 2 is new"]
    assert CheckRun.objects.count() == 1


def test_a_withdrawn_document_no_longer_counts(case):
    document = case.provide().evaluate().row("soil").revisions[0].document
    withdraw_document(actor=case.designer, document=document, reason="Wrong site")
    assert states(case)["soil"] == "stale"
    assert case.row("soil").missing


def test_every_record_that_was_submitted_is_checked(case):
    case.provide()
    case.upload("wave-record", b"\n".join(RECORD().splitlines()[:500]), "two-months.csv", number="second")
    case.submit()
    row = case.row("extreme-waves")
    assert sorted(run.verdict for run in row.runs) == ["inconclusive", "pass"]
    assert row.departures


def test_accepting_a_failed_check_takes_a_justification_and_a_second_certifier(case, world):
    case.provide(hs_50=LOW_HS)
    assert case.row("extreme-waves").runs[0].verdict == "fail"
    with pytest.raises(ValidationError, match="decide it alone"):
        case.evaluate()
    with pytest.raises(ValidationError, match="recorded justification"):
        case.decide("extreme-waves", justification="  ")
    decision = case.decide("extreme-waves", justification="The site is sheltered")
    assert states(case)["extreme-waves"] == "awaiting_second"
    with pytest.raises(ValidationError, match="another certifier"):
        deciding.countersign(actor=world.evaluator, decision=decision)
    deciding.countersign(actor=world.decider, decision=decision)
    assert states(case)["extreme-waves"] == "accepted"


@pytest.mark.parametrize("outcome", ["alternative", "not_applicable"])
def test_a_way_round_a_requirement_takes_a_second_certifier(case, outcome):
    case.decide("ice", outcome, "No ice in this strait")
    assert states(case)["ice"] == "awaiting_second"


def test_a_decision_on_evidence_that_has_moved_is_refused(case, world):
    row = case.provide().row("strength")
    case.upload("drawings")
    case.submit()
    response = api(world.evaluator).post(f"/api/v1/reviews/{row.review.pk}/decide/", {"seen": row.seen})
    assert response.status_code == 409
    assert not row.review.decisions.exists()


def test_a_certifiers_parameters_rerun_the_check_but_cannot_move_the_rule(case, world):
    given = {"actor": world.evaluator, "review": case.provide().row("extreme-waves").review, "use": "return-value"}
    with pytest.raises(ValidationError, match="not a certifier's to set: return_period"):
        checking.set_parameters(**given, parameters={"return_period": 1}, reason="Milder")
    checking.set_parameters(**given, parameters={"threshold": 5.0}, reason="The diagnostics flatten there")
    work()
    row = case.row("extreme-waves")
    assert (row.runs[0].parameters["threshold"], len(row.stale_runs)) == (5.0, 1)
    assert case.decide("extreme-waves", justification="Agreed").needs_second


def test_a_designer_runs_the_checks_on_a_draft_in_private(case, world):
    case.upload_record()
    case.declare(hs_50=LOW_HS)
    (run,) = checking.try_drafts(actor=case.designer, project=case.project)
    work()
    assert api(case.designer).get(f"/api/v1/check-runs/{run.pk}/").json()["verdict"] == "fail"
    for collection in ("check-runs", "documents", "revisions", "files", "datasets", "design-bases"):
        assert api(world.evaluator).get(f"/api/v1/{collection}/").json()["results"] == []
    assert "wave" not in api(world.evaluator).get("/api/v1/events/").text.lower()
    assert not case.row("extreme-waves").runs


def test_a_draft_that_came_after_the_page_was_opened_is_not_submitted_unseen(case):
    case.upload("drawings")
    client, page = browser(case.designer), f"/projects/{case.project.pk}/submit/"
    opened = client.get(page)
    seen = opened.context["form"]["seen"].value()
    assert seen in opened.text
    case.upload("soil-report")
    refused = client.post(page, {"seen": seen, "note": "First package"})
    assert (refused.status_code, case.project.submissions.count()) == (400, 0)
    assert all(text in refused.text for text in ("drafts have changed", "soil-report rev 1", "First package"))
    client.post(page, {"seen": refused.context["form"]["seen"].value()})
    assert case.project.submissions.get().revisions.count() == 2
