from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.core.files.base import ContentFile
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from apps.certification.third_party import change_third_party
from apps.reviews.services.deciding import countersign
from tests.apps.world import api, blank_pdf

DAY = timedelta(1)
WANTING = ["No valid third party's certificate is on record."]


@pytest.fixture
def case(world):
    return world.open("class", "credit-rulebook").provide().evaluate()


def blockers(case):
    return [each.text for each in case.gate.modules["class-basis"].blockers]


def change(case, certificate, kind, days_ago=0):
    day = timezone.localdate() - days_ago * DAY
    change_third_party(actor=case.world.operator, certificate=certificate, kind=kind, effective_on=day, reason="Told")


def test_the_module_waits_for_a_valid_one_and_its_statement_rests_on_it(case):
    case.record_third_party(number="OLD", valid_until=timezone.localdate() - DAY)
    assert blockers(case) == WANTING
    certificate = case.record_third_party()
    case.state_conformity()
    change(case, certificate, "suspended")
    assert (blockers(case), case.gate.modules["class-basis"].state) == (WANTING, "stale")
    case.record_third_party(number="ANOTHER")
    assert case.gate.modules["class-basis"].state == "ready"


def test_a_requirement_that_does_not_apply_needs_none(case, world):
    countersign(actor=world.decider, decision=case.decide("rna", "not_applicable", "It has no rotor."))
    assert blockers(case) == []


def test_late_news_counts_from_the_day_on_which_the_issuer_acted(case):
    certificate, today = case.record_third_party(), timezone.localdate()
    change(case, certificate, "suspended", 30)
    for days_ago in (31, -1):
        with pytest.raises(ValidationError, match="Choose a day"):
            change(case, certificate, "reinstated", days_ago)
    with pytest.raises(ValidationError, match="on record as suspended"):
        case.record_third_party()
    change(case, certificate, "reinstated", 10)
    states = [certificate.state_on(today - ago * DAY) for ago in (2000, 31, 30, 11, 10, -2000)]
    assert states == ["not_yet_issued", "valid", "suspended", "suspended", "valid", "expired"]


def test_it_takes_a_pdf_and_dates_in_order(case):
    with pytest.raises(ValidationError, match="not a PDF"):
        case.record_third_party(pdf=ContentFile(b"<html>"))
    with pytest.raises(ValidationError, match="cannot end before"):
        case.record_third_party(valid_from=timezone.localdate(), valid_until=timezone.localdate() - DAY)
    client, content = api(case.designer), blank_pdf()
    sent = {"issuer": "B", "number": "1", "valid_from": "2020-01-01", "valid_until": "2021-01-01"}
    sent["pdf"] = SimpleUploadedFile("c.pdf", content)
    made = client.post(f"/api/v1/projects/{case.project.pk}/record-third-party/", sent, format="multipart").json()
    assert made["status"] == "expired"
    assert client.get(f"/api/v1/third-party-certificates/{made['id']}/pdf/").getvalue() == content


def test_the_client_cannot_lift_a_suspension_that_a_certifier_recorded(case, world):
    certificate = case.record_third_party()
    by_body = {"actor": world.evaluator, "certificate": certificate, "effective_on": timezone.localdate()}
    change_third_party(**by_body, kind="suspended", reason="Its issuer says so")
    with pytest.raises(ValidationError, match="Ask a certifier"):
        change(case, certificate, "reinstated")
    change_third_party(**by_body, kind="reinstated", reason="Its issuer says so")
    assert blockers(case) == []
