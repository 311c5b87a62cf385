from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import IntegrityError
from django.utils import timezone

from apps.certificates import status
from apps.certificates.models import StatusChange

DAY = timedelta(1)


@pytest.fixture
def certificate(world):
    return world.open("component", "credit-rulebook").certify()


def test_the_state_on_any_day_follows_from_the_dated_records(certificate, world, travel):
    issued, by = certificate.issued_on, {"actor": world.decider, "certificate": certificate, "reason": "Because"}
    for days, change in ((10, status.suspend), (20, status.reinstate), (30, status.withdraw)):
        travel(issued + days * DAY)
        change(**by)
    expected = {-1: "not_yet_issued", 0: "valid", 9: "valid", 10: "suspended", 19: "suspended", 20: "valid"}
    expected |= {29: "valid", 30: "withdrawn", 9000: "withdrawn"}
    assert {days: certificate.state_on(issued + days * DAY) for days in expected} == expected


def test_it_is_valid_through_its_last_day(certificate):
    assert [certificate.state_on(certificate.valid_until + days * DAY) for days in (0, 1)] == ["valid", "expired"]


def test_changes_come_in_order_with_a_reason_and_from_the_right_person(certificate, world):
    def refused(change, why, actor=world.decider, reason="Because"):
        with pytest.raises(ValidationError, match=why):
            change(actor=actor, certificate=certificate, reason=reason)

    refused(status.reinstate, "not suspended")
    refused(status.suspend, "Give the reason", reason=" ")
    with pytest.raises(PermissionDenied):
        status.suspend(actor=world.designer, certificate=certificate, reason="Mine")
    status.suspend(actor=world.evaluator, certificate=certificate, reason="Cracks")
    refused(status.suspend, "already")
    refused(status.reinstate, "You evaluated", world.evaluator)
    status.withdraw(actor=world.decider, certificate=certificate, reason="More cracks")
    refused(status.reinstate, "final")
    with pytest.raises(IntegrityError):
        StatusChange.objects.update(reason="Nothing")


def test_a_new_certificate_does_not_clear_a_suspension(world, travel):
    case = world.open("component", "credit-rulebook")
    first = case.certify()
    status.suspend(actor=world.decider, certificate=first, reason="Cracks")
    case.upload("drawings")
    case.submit()
    case.evaluate().state_conformity()
    for day in (timezone.localdate(), first.valid_until + DAY):
        travel(day)
        with pytest.raises(ValidationError, match=r"suspension of .* has not been lifted"):
            case.issue()
    status.reinstate(actor=world.decider, certificate=first, reason="Repaired")
    assert first.state == "expired"
    assert case.issue().state == "valid"
