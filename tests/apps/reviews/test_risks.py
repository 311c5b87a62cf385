import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.urls import reverse

from apps.clients.models import Notification
from apps.reviews.registers import RiskRegister
from apps.reviews.services import registers
from apps.reviews.views.registers import register_of
from tests.apps.registers import add_risk, blockers, edit, evaluated, rule
from tests.apps.world import api, browser, pdf_text

HELD = ["Open, and rated high now or earlier: risk R-1."]
MITIGATED = {"measures": "Guard vessel", "residual_likelihood": 1, "residual_consequence": 2}


@pytest.fixture
def case(world):
    return evaluated(world)


def test_an_open_high_risk_blocks_the_risk_module_alone(case):
    add_risk(case, "R-0", likelihood=3, consequence=3)
    assert blockers(case, "risk") == []
    add_risk(case, likelihood=2, consequence=5)
    assert (blockers(case, "risk"), blockers(case, "design")) == (HELD, [])
    assert [each.module for each in case.state_conformity()] == ["design"]


@pytest.mark.parametrize("lowered", [MITIGATED, {"likelihood": 1, "consequence": 1}])
def test_lowering_a_rating_does_not_open_the_gate(case, lowered):
    risk = add_risk(case)
    edit(case, risk, **lowered)
    assert blockers(case, "risk") == HELD
    rule(case, risk, "closed", "Checked")
    assert blockers(case, "risk") == []


def test_closing_a_risk_whose_first_rating_was_lowered_takes_a_reason(case):
    risk = add_risk(case)
    edit(case, risk, likelihood=1)
    with pytest.raises(ValidationError, match="has been lowered"):
        rule(case, risk, "closed")


def test_a_risk_that_is_still_high_can_only_be_accepted_with_a_reason(case):
    risk = add_risk(case)
    for outcome, refusal in (("closed", "still high"), ("accepted", "Give the reason"), ("agreed", "cannot be")):
        with pytest.raises(ValidationError, match=refusal):
            rule(case, risk, outcome)
    rule(case, risk, "accepted", "Unmanned")
    assert blockers(case, "risk") == []


def test_the_designer_keeps_it_and_the_certifier_rules(case, world):
    risk = add_risk(case, **MITIGATED)
    with pytest.raises(PermissionDenied):
        rule(case, risk, "closed", actor=world.designer)
    with pytest.raises(PermissionDenied):
        registers.edit_entry(actor=world.evaluator, entry=risk, version=None, likelihood=1)
    assert api(world.designer).patch(f"/api/v1/risks/{risk.pk}/", {"state": "closed"}).status_code == 400


def test_a_change_reopens_a_closed_risk_and_saving_it_unchanged_does_not(case, world):
    risk = add_risk(case, cause="Fog\nDrift", **MITIGATED)
    rule(case, risk, "closed")
    edit(case, risk, cause="Fog\r\nDrift")
    assert risk.state == "closed"
    Notification.objects.all().delete()
    edit(case, risk, measures="None after all")
    assert (risk.state, blockers(case, "risk")) == ("reopened", HELD)
    assert "R-1" in Notification.objects.get(user=world.evaluator).text


def test_a_low_risk_that_was_sent_back_blocks_until_it_is_closed(case):
    risk = add_risk(case, likelihood=1, consequence=1)
    rule(case, risk, "returned", "Underrated")
    edit(case, risk, cause="Fog")
    assert blockers(case, "risk") == ["Sent back, and not closed since: risk R-1."]


def test_a_ruling_on_what_the_certifier_has_not_seen_is_refused(case, world):
    risk = add_risk(case, **MITIGATED)
    seen = api(world.evaluator).get(f"/api/v1/risks/{risk.pk}/").json()["seen"]
    edit(case, risk, measures="Fewer")
    answer = api(world.evaluator).post(f"/api/v1/risks/{risk.pk}/rule/", {"outcome": "closed", "seen": seen})
    assert (answer.status_code, blockers(case, "risk")) == (409, HELD)


def test_ruling_on_several_is_all_or_nothing(case, world):
    risks = [add_risk(case), add_risk(case, "R-2", **MITIGATED)]
    url = f"/api/v1/projects/{case.project.pk}/rule-on-risks/"
    body = {"seen": [f"{risk.pk}:{risk.seen}" for risk in risks], "outcome": "closed"}
    assert api(world.evaluator).post(url, body).status_code == 400
    assert [risk.state for risk in risks] == ["open", "open"]
    assert len(api(world.evaluator).post(url, body | {"outcome": "accepted", "reason": "Fine"}).json()["results"]) == 2


def test_the_report_lists_the_register_and_any_change_makes_the_statement_stale(case):
    rule(case, add_risk(case, **MITIGATED), "accepted", "The lane is #far *away*")
    low = add_risk(case, "R-2", likelihood=1, consequence=1, hazard="Paint fades")
    case.state_conformity()
    text = pdf_text(case.gate.modules["risk"].statement.report.path.read_bytes())
    assert all(words in text for words in ("Guard vessel", "High 3 × 4", "The lane is #far *away*", "Paint fades"))
    edit(case, low, cause="Sun")
    assert [module.module.id for module in case.gate.issued] == ["design"]


def test_whoever_ruled_on_a_risk_cannot_issue_the_statement(case, world):
    rule(case, add_risk(case, **MITIGATED), "closed", actor=world.decider)
    assert [each.module for each in case.state_conformity()] == ["design"]


def test_without_a_risk_module_a_high_risk_blocks_the_certificate(world):
    case = evaluated(world, "component")
    risk = add_risk(case, **MITIGATED)
    case.state_conformity()
    with pytest.raises(ValidationError, match="rated high"):
        case.issue()
    rule(case, risk, "closed")
    assert "Guard vessel" in pdf_text(case.issue().report.path.read_bytes())


def test_a_consequence_beyond_the_safety_level_needs_a_ruling(case, world):
    risk = add_risk(case, likelihood=1, consequence=5)
    case.declare(safety_level="SL2")
    assert register_of(case.project, RiskRegister).declared_level is None, "a draft is the client's own"
    case.submit()
    edit(case, risk, consequence=2)
    assert blockers(case, "risk") == ["Open, with a consequence beyond SL2: risk R-1."]
    url = f"/api/v1/projects/{case.project.pk}/registers/"
    assert api(world.designer).get(url).json()["safety_level_called_for"] == "SL1"
    rule(case, risk, "closed")
    assert api(world.designer).get(url).json()["safety_level_called_for"] == "SL3"
    case.state_conformity()
    case.declare(safety_level="SL3")
    case.submit()
    assert case.gate.modules["risk"].statement is None


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"reference": "r-1"}, "non_field_errors"),
        ({"likelihood": 6}, "likelihood"),
        ({"residual_likelihood": 1}, "non_field_errors"),
        ({"residual_likelihood": 1, "residual_consequence": 1}, "measures"),
    ],
)
def test_a_wrong_entry_is_refused(case, world, given, field):
    add_risk(case)
    body = {"reference": "R-2", "hazard": "Fire", "likelihood": 2, "consequence": 2} | given
    assert list(api(world.designer).post(f"/api/v1/projects/{case.project.pk}/add-risk/", body).json()) == [field]


def test_a_cell_of_the_matrix_filters_the_list(case, world):
    add_risk(case, "R-10", **MITIGATED)
    add_risk(case, "R-9")
    add_risk(case, "R-1", likelihood=4, consequence=3)

    def listed(query):
        page = browser(world.evaluator).get(reverse("project-risks", args=[case.project.pk]) + query)
        return [str(row.record.risk) for row in page.context["table"].rows], page.context["matrices"]

    everything, matrices = listed("")
    cell = matrices["Before measures"][2]["cells"][3]
    assert (everything, cell["count"], cell["band"]) == (["R-1", "R-9", "R-10"], 2, "high")
    assert listed(cell["url"])[0] == ["R-9", "R-10"]
    assert listed("?after=1x2")[0] == ["R-10"]
    assert listed("?sort=-reference")[0] == ["R-10", "R-9", "R-1"]
