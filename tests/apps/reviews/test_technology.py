import pytest
from django.core.exceptions import ValidationError

from apps.reviews.models.technology import rating_of
from apps.reviews.services import registers
from tests.apps.registers import add_risk, blockers, edit, evaluated, rule
from tests.apps.world import api, pdf_text


@pytest.fixture
def case(world):
    return evaluated(world)


def add_component(case, **values):
    usual = {"name": "Seal", "maturity": "new", "conditions": "different", "coverage": "none"}
    return registers.add_component(actor=case.designer, project=case.project, **usual | values)


def qualified(case):
    seal, report = add_component(case), case.upload("test-report")
    case.submit()
    report.refresh_from_db()
    add_risk(case, likelihood=1, component="seal")
    test = registers.add_activity(actor=case.designer, component=seal, title="Wear test", kind="test", evidence=report)
    rule(case, seal, "agreed")
    rule(case, test, "reviewed")
    return seal, test


def test_the_ratings_of_ni_603_tab_1():
    table = [[rating_of(row, column) for column in ("similar", "different")] for row in ("proven", "limited", "new")]
    assert table == [[0, 1], [1, 2], [2, 3]]


def test_a_component_without_a_standard_blocks_until_it_is_qualified(case):
    seal = add_component(case)
    assert blockers(case, "design") == [
        "Seal: its assessment is not agreed; it needs qualification activities; no risk in the register names it."
    ]
    assert blockers(case, "risk") == []
    add_risk(case, likelihood=1, component="SEAL")
    rule(case, seal, "agreed")
    test = registers.add_activity(actor=case.designer, component=seal, title="Wear test", kind="test")
    assert blockers(case, "design") == ["Seal: 1 of its 1 qualification activities not yet reviewed."]
    with pytest.raises(ValidationError, match="not been performed"):
        rule(case, test, "reviewed")
    rule(case, test, "set_aside", "It is part of the sea trials")
    assert blockers(case, "design") == []


def test_the_report_lists_the_assessment_and_a_milder_rating_reopens_it(case):
    seal, _ = qualified(case)
    case.state_conformity()
    text = pdf_text(case.gate.modules["design"].statement.report.path.read_bytes())
    assert all(words in text for words in ("Technology assessment", "No standard covers it", "Wear test", "Reviewed"))
    edit(case, seal, maturity="proven", coverage="applicable", standards="ISO 6194")
    assert (case.gate.modules["design"].state, seal.state) == ("stale", "reopened")


def test_a_new_revision_of_the_evidence_reopens_the_activity(case, world):
    _, test = qualified(case)
    case.upload("test-report", b"%PDF-1.4 second")
    assert blockers(case, "design") == [], "a draft changes nothing"
    case.submit()
    assert len(blockers(case, "design")) == 1
    assert api(world.designer).get(f"/api/v1/qualification-activities/{test.pk}/").json()["state"] == "reopened"


def test_evidence_is_a_submitted_revision_of_the_same_project(case, world):
    seal, elsewhere = add_component(case), evaluated(world).row("strength").revisions[0]
    for evidence in (case.upload("test-report"), elsewhere):
        with pytest.raises(ValidationError, match="submitted in this project"):
            registers.add_activity(actor=case.designer, component=seal, title="T", kind="test", evidence=evidence)


def test_new_technology_under_standards_as_they_are_takes_a_reason(case, world):
    url = f"/api/v1/projects/{case.project.pk}/add-component/"
    body = {"name": "Blade", "maturity": "new", "conditions": "similar", "coverage": "applicable"}
    assert list(api(world.designer).post(url, body).json()) == ["standards"]
    blade = api(world.designer).post(url, body | {"standards": "NI 603"}).json()
    ruling = {"outcome": "agreed", "seen": blade["seen"]}
    assert "It rates 2" in api(world.evaluator).post(f"/api/v1/components/{blade['id']}/rule/", ruling).text
    api(world.evaluator).post(f"/api/v1/components/{blade['id']}/rule/", ruling | {"reason": "Ch 3 covers it"})
    assert blockers(case, "design") == []
