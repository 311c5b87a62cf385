from datetime import date, timedelta

import pytest
from django.core.exceptions import ValidationError
from django.core.files.base import ContentFile
from django.utils import timezone

from apps.certificates import duties, services, status
from apps.certificates.tasks import send_reminders
from apps.clients.models import Notification
from tests.apps.world import api, blank_pdf, browser

DAY = timedelta(1)


@pytest.fixture
def case(world, travel):
    travel(date(2040, 2, 29))
    return world.open("type", "credit-rulebook")


def renew(case, certificate, actor=None):
    until = timezone.localdate() + 1000 * DAY
    return services.renew_certificate(actor=actor or case.world.decider, certificate=certificate, valid_until=until)


def submit(case, kind="annual_report"):
    return duties.submit_report(actor=case.designer, project=case.project, kind=kind, pdf=ContentFile(blank_pdf()))


def test_a_renewal_has_a_new_number_and_the_same_statements(case, world, travel):
    first = case.certify()
    travel(date(2040, 6, 1))
    with pytest.raises(ValidationError, match="You evaluated"):
        renew(case, first, world.evaluator)
    second = renew(case, first)
    assert (second.number, set(second.statements.all())) == ("TC-2040-0002", set(first.statements.all()))
    with pytest.raises(ValidationError, match="is superseded"):
        renew(case, first)
    assert [first.state_on(day) for day in (date(2040, 5, 31), date(2040, 6, 1))] == ["valid", "superseded"]
    case.upload("drawings")
    case.submit()
    case.evaluate().state_conformity()
    with pytest.raises(ValidationError, match="It takes a new certificate"):
        renew(case, second)


def test_neither_renewal_nor_issue_undoes_a_suspension_or_a_withdrawal(case, world):
    first = case.certify()
    status.suspend(actor=world.decider, certificate=first, reason="Cracks")
    with pytest.raises(ValidationError, match="has not been lifted"):
        renew(case, first)
    status.withdraw(actor=world.decider, certificate=first, reason="Cracks")
    for again in (lambda: renew(case, first), case.issue):
        with pytest.raises(ValidationError, match="withdrawn"):
            again()


def test_a_modification_waits_for_a_decision_and_re_evaluation_makes_its_modules_stale(case, world):
    first, client, body = case.certify(), api(world.operator), api(world.evaluator)

    def report():
        sent = client.post(f"/api/v1/certificates/{first.pk}/report-modification/", {"description": "New yard"})
        return f"/api/v1/modifications/{sent.json()['id']}/decide/"

    def flags():
        return client.get(f"/api/v1/certificates/{first.pk}/").json()["flags"]

    decide = report()
    with pytest.raises(ValidationError, match="awaits a decision"):
        renew(case, first)
    answers = [body.post(decide, {"effect": e, "reason": "R"}) for e in ("re_evaluation", "no_effect", "no_effect")]
    assert ([each.status_code for each in answers], flags()) == ([400, 200, 409], [])
    body.post(report(), {"effect": "re_evaluation", "modules": ["works"], "reason": "Audit it"})
    assert flags() == ["MN-2040-0002: re-evaluation needed."]
    assert (case.row("strength").state, case.row("works").changes) == (
        "accepted",
        ["A modification has to be evaluated"],
    )
    case.project.refresh_from_db()
    case.evaluate().state_conformity()
    assert (case.issue().supersedes, flags()) == (first, [])


def test_duties_fall_on_anniversaries_of_the_first_certificate(case, travel):
    first = case.certify()
    annual = [("annual_report", day) for day in ("2041-02-28", "2042-02-28", "2043-02-28", "2044-02-29")]
    reviews = [("manufacturing_review", day) for day in ("2042-02-28", "2044-02-29")]
    assert sorted((each.kind, str(each.due_on)) for each in duties.duties(case.project)) == annual + reviews
    travel(date(2041, 2, 1))
    renew(case, first)
    assert (duties.duties(case.project)[0].due_on, duties.duties(case.project)[0].state) == (date(2041, 2, 28), "due")


def test_an_overdue_report_reaches_the_home_pages_and_blocks_renewal_until_accepted(case, world, travel):
    first = case.certify()
    travel(date(2041, 2, 28))
    assert duties.arrears(case.project) == []
    travel(date(2041, 3, 1))
    for user in (world.designer, world.operator, world.decider):
        assert f"{first}: annual report" in browser(user).get("/").text
    duties.return_report(actor=world.evaluator, report=submit(case), reason="No failures are listed")
    with pytest.raises(ValidationError, match="Annual report due 28 Feb 2041 is overdue"):
        renew(case, first)
    report = submit(case)
    with pytest.raises(ValidationError, match="not yet accepted"):
        renew(case, first)
    duties.accept_report(actor=world.evaluator, report=report)
    assert submit(case).due_on == date(2042, 2, 28)
    with pytest.raises(ValidationError, match="No report of this kind is wanted"):
        submit(case)
    assert renew(case, first).state == "valid"


def test_people_hear_once_before_expiry_and_once_after(world, travel):
    certificate, heard = world.open("component", "credit-rulebook").certify(), []
    for days in (-91, -90, -89, 0, 1, 2):
        travel(certificate.valid_until + days * DAY)
        Notification.objects.all().delete()
        send_reminders()
        heard += [(days, each.text.split()[3]) for each in Notification.objects.filter(user=world.operator)]
    assert heard == [(-90, "runs"), (1, "has")]
