from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.utils import timezone

from apps.certificates import credits, modifications, services, status
from apps.certificates.flags import flags
from apps.certificates.models import Certificate
from apps.certification.scope import reopened_modules
from apps.clients.models import Notification
from compute import rulebooks
from tests.apps.world import SAFE_HS, api, browser, pdf_text

BOOK = "credit-rulebook"


def credit(case, certificate, **options):
    return credits.add_credit(actor=case.world.evaluator, project=case.project, number=certificate.number, **options)


def built(case, under):
    api(case.world.evaluator).patch(f"/api/v1/projects/{case.project.pk}/", {"features": {"built_under": under}})
    case.project.refresh_from_db()


def texts(blockers):
    return [each.text for each in blockers]


def flagged(certificate):
    return texts(flags(Certificate.objects.get(pk=certificate.pk)))


def renew(world, certificate):
    until = timezone.localdate() + timedelta(1000)
    return services.renew_certificate(actor=world.decider, certificate=certificate, valid_until=until)


@pytest.fixture
def of_type(world):
    case = world.open("type", BOOK)
    built(case, "own")
    case.declare(cold=-10.0)
    return case.certify()


@pytest.fixture
def farm(world, of_type):
    case = world.open("project", BOOK)
    built(case, "own")
    credit(case, of_type)
    return case


@pytest.mark.parametrize(
    ("site", "reopened"),
    [
        ({"hs_50": SAFE_HS, "cold": -10.0}, None),
        ({"hs_50": SAFE_HS + 0.01, "cold": -10.0}, ["Wave height: exceeded"]),
        ({"hs_50": 1.0, "cold": -10.5}, ["Lowest temperature: exceeded"]),
        ({"hs_50": 1.0, "cold": 0.0, "growth": 0.1}, ["Marine growth: not in the envelope"]),
    ],
)
def test_a_site_beyond_the_envelope_reopens_the_design_alone(farm, site, reopened):
    farm.declare(**site)
    farm.submit()
    assert reopened_modules(farm.project, site).get("design") == reopened
    assert list(farm.gate.modules) == ["site", *["design"] * bool(reopened), "site-design"]


def test_a_modified_design_and_a_requirement_that_the_type_never_met_reopen_their_modules(farm, of_type):
    built(farm, "other")
    assert reopened_modules(farm.project, {}) == {
        "works": ["The type was not evaluated against 4.2: A foreign yard is audited"]
    }
    credit(farm, of_type, modified=True)
    assert reopened_modules(farm.project, {})["design"] == ["The design differs from the certified type"]


def test_every_value_of_the_envelope_must_be_declared_for_the_site(farm, of_type):
    farm.provide().evaluate().state_conformity()
    wanting = f"Not declared, so not compared with {of_type}: Lowest temperature."
    assert texts(farm.gate.modules["site-design"].blockers) == [wanting]
    farm.declare(cold=-5.0)
    farm.submit()
    assert (farm.row("foundation").state, farm.row("waves").state) == ("stale", "accepted")
    farm.evaluate().state_conformity()
    assert f"Type Certificate {of_type}" in pdf_text(farm.issue().pdf.path.read_bytes())


def test_removal_makes_stale_what_rested_on_the_credit_and_a_renewal_does_not(farm, of_type, world):
    farm.declare(cold=-5.0)
    first = farm.certify()
    renewed = renew(world, of_type)
    assert flagged(first) == texts(farm.gate.blockers) == [f"It rests on {of_type}, which is superseded."]
    held = credit(farm, renewed)
    assert flagged(farm.issue()) == []
    credits.remove_credit(actor=world.evaluator, credit=held)
    assert "The credited certificates have changed" in farm.row("foundation").changes
    states = {name: module.state for name, module in farm.gate.modules.items()}
    assert states == {"site": "issued", "design": "in_review", "works": "in_review", "site-design": "stale"}


def test_a_component_settles_nothing_and_holds_only_within_its_envelope(world):
    component, case = world.open("component", BOOK).certify(), world.open("type", BOOK)
    held = credit(case, component)
    assert [row.settled for row in case.provide(SAFE_HS + 1).gate.matrix.rows] == [False] * 3
    case.decide("works", justification="See the component certificate.")
    case.evaluate().state_conformity()
    assert texts(case.gate.blockers) == [f"Wave height is beyond the envelope of {component}."]
    credits.remove_credit(actor=world.evaluator, credit=held)
    assert f"was justified while {component} was credited" in texts(case.gate.modules["works"].blockers)[0]
    case.decide("works")
    case.state_conformity()
    assert not case.issue().credits.exists()


def test_a_credit_must_fit(world, of_type):
    misfits = {
        "credits only a component": world.open("type", BOOK),
        "credits no certificate": world.open("class", BOOK),
        "is for a tidal turbine": world.open("project", BOOK, unit_kind="wave"),
        "another rulebook": world.open("project", "bv-ni603-2015"),
        "none is granted": world.open("project", BOOK, world.rival),
    }
    for why, case in misfits.items():
        with pytest.raises(ValidationError, match=why):
            credit(case, of_type)
    case = world.open("project", BOOK).provide()
    with pytest.raises(PermissionDenied, match="Review has begun"):
        credits.add_credit(actor=case.designer, project=case.project, number=of_type.number)
    status.suspend(actor=world.decider, certificate=of_type, reason="Cracks")
    with pytest.raises(ValidationError, match="is suspended"):
        credit(case, of_type)


def test_a_grant_shows_one_project_the_certificate_alone_until_it_is_revoked(world, of_type):
    case, other = (world.open("project", BOOK, world.rival) for _ in range(2))
    holder, rival = api(world.designer), api(world.rival)
    granted = holder.post(f"/api/v1/certificates/{of_type.pk}/grant/", {"project_key": case.project.pk}).json()
    grant = f"/api/v1/grants/{granted['id']}/"
    assert rival.get(grant).json()["envelope"] == {"hs_50": SAFE_HS, "cold": -10}
    assert rival.get(f"{grant}pdf/").getvalue() == of_type.pdf.path.read_bytes()
    assert rival.get(f"/api/v1/certificates/{of_type.pk}/report/").status_code == 404
    assert holder.get(f"/api/v1/projects/{case.project.pk}/").status_code == 404
    sent = [rival.post(f"/api/v1/projects/{c.project.pk}/credit/", {"number": of_type.number}) for c in (case, other)]
    assert [each.status_code for each in sent] == [200, 400]
    assert "Lowest temperature" in browser(world.rival).get(f"/projects/{case.project.pk}/certificates/").text
    assert [client.post(f"{grant}revoke/").status_code for client in (rival, holder)] == [403, 200]
    assert rival.get(grant).status_code == 404
    assert rival.get(f"/api/v1/projects/{case.project.pk}/envelopes/").json() == {"credits": [], "reopened": {}}
    assert "design" in case.gate.modules


@pytest.mark.parametrize(
    "event",
    ["is suspended", "is withdrawn", "is superseded", "is expired", "has a modification notice awaiting a decision"],
)
def test_trouble_with_a_component_reaches_another_clients_project(world, travel, event):
    blade, turbine = world.open("component", BOOK), world.open("type", BOOK)
    blade.provide().evaluate().state_conformity()
    component, farm = blade.issue(timezone.localdate() + timedelta(10)), world.open("project", BOOK, world.rival)
    credit(turbine, component)
    of_type = turbine.certify()
    credits.grant(actor=world.designer, certificate=of_type, project_key=farm.project.pk)
    credit(farm, of_type)
    top, subject = farm.certify(), {"certificate": component}
    {
        "is suspended": lambda: status.suspend(actor=world.decider, **subject, reason="Secret"),
        "is withdrawn": lambda: status.withdraw(actor=world.decider, **subject, reason="Secret"),
        "is superseded": lambda: renew(world, component),
        "is expired": lambda: travel(component.valid_until + timedelta(1)),
    }.get(event, lambda: modifications.report_modification(actor=world.designer, **subject, description="Secret"))()
    assert flagged(of_type) == flagged(top) == [f"It rests on {component}, which {event}."]
    with pytest.raises(ValidationError, match=event):
        renew(world, top)
    assert Notification.objects.filter(user=world.rival, text__contains=component.number).count() == (
        event != "is expired"
    )
    for page in ("/", top.get_absolute_url(), "/certificates/"):
        text = browser(world.rival).get(page).text
        assert event in text and "Secret" not in text


@pytest.mark.parametrize("name", ["bv-ni603-2015", "bv-ni572-2019", "irs-fxowt-2022", "iec-ts-62600-2-2016"])
def test_every_scheme_with_an_envelope_has_a_requirement_that_rests_on_all_of_it(name):
    book = rulebooks.get(name)
    for kind in ("component", "type", "project"):
        modules = {each.id for each in book.schemes[kind].modules if not each.optional}
        assert any(each.envelope and not each.when and modules & set(each.modules) for each in book.requirements)
