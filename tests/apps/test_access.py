"""Every route, for every role. A new route or model is covered as soon as `records` makes one of its rows."""

import pytest
from django.apps import apps
from django.contrib.auth.models import AnonymousUser
from django.test import Client
from django.urls import URLResolver, get_resolver

from apps.clients.scoping import Scoped
from frontend.actions import ACTIONS
from tests.apps.records import one_of_everything
from tests.apps.world import api, browser

PUBLIC = (
    "accounts/",
    "join/",
    "calendar/",
    "healthz",
    "register/",
    "api/v1/register/",
    "api/v1/schema/",
    "api/v1/docs/",
)
SHARED_BY_ALL = {"body", "class-policies", "service-suppliers"}
OTHER_ARGUMENTS = {
    "<slug:module_id>": "site",
    "<slug:rulebook_id>": "bv-ni603-2015",
    "<slug:name>.<slug:suffix>": "metocean-record.csv",
    "api/v1/rulebooks/<str:pk>": "api/v1/rulebooks/bv-ni603-2015",
}
MODELS = {vars(m)["collection"]: m for m in apps.get_models() if issubclass(m, Scoped) and "collection" in vars(m)}


def routes(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, prefix + str(pattern.pattern))
        elif not (route := prefix + str(pattern.pattern)).startswith(PUBLIC):
            yield route


@pytest.fixture
def addresses(world):
    """Each route with its arguments filled in, and whether it names a record of the client North."""
    one_of_everything(world)
    filled = []
    for route in routes(get_resolver().url_patterns):
        for argument, value in OTHER_ARGUMENTS.items():
            route = route.replace(argument, value)
        collection = route.removeprefix("api/v1/").split("/")[0]
        owned = "pk>" in route and collection not in SHARED_BY_ALL
        if "pk>" in route:
            seen = MODELS[collection].visible_to(world.administrator if collection == "invitations" else world.designer)
            row = seen.order_by("created_at").first()
            assert row, f"records.py makes no {collection}"
            route = route.replace("<uuid:pk>", str(row.pk)).replace("<str:pk>", str(row.pk))
        assert "<" not in route, f"OTHER_ARGUMENTS lacks a value for {route}"
        filled.append((f"/{route}", owned))
    return filled


def visit(clients, url, method="get"):
    return getattr(clients[url.startswith("/api/")], method)(url)


def test_nobody_gets_in_without_signing_in(addresses):
    clients = (Client(), Client())
    assert [url for url, _ in addresses if visit(clients, url).status_code not in (302, 401)] == []


def test_another_clients_record_is_not_found_and_appears_nowhere(addresses, world):
    clients = (browser(world.rival), api(world.rival))
    for url, owned in addresses:
        if owned:
            assert {visit(clients, url, method).status_code for method in ("get", "post")} - {405} == {404}, url
        elif not (response := visit(clients, url)).streaming:
            leaked = [word for word in (b"North", b"Project 1", b"Unit 1", b"designer@") if word in response.content]
            assert not leaked, url


@pytest.mark.parametrize("role", ["designer", "operator", "evaluator", "surveyor", "administrator"])
def test_every_route_answers_every_role(addresses, world, role):
    user = getattr(world, role)
    clients = (browser(user), api(user))
    statuses = {url: visit(clients, url).status_code for url, _ in addresses}
    assert {url: status for url, status in statuses.items() if status not in (200, 302, 403, 404, 405)} == {}
    for form in ACTIONS.values():
        declared = form.declaration
        target = declared.model.visible_to(user).first()
        if not declared.allows(user) and (target or not declared.on_one):
            assert clients[0].post(declared.url(target)).status_code == 403, declared.name


def test_a_model_that_names_no_owner_is_closed(world, monkeypatch):
    world.open()
    model = MODELS["projects"]
    assert not model.visible_to(AnonymousUser())
    monkeypatch.setattr(model, "owner", None)
    assert not model.visible_to(world.administrator)


def test_another_clients_id_in_a_request_is_refused(case, world):
    given = {"title": "T", "rulebook": "small-rulebook", "kind": "prototype", "design": case.project.design_id}
    assert list(api(world.rival).post("/api/v1/projects/", given).json()) == ["design"]
    assert api(world.rival).post("/api/v1/sites/", {"name": "S", "client": world.north.pk}).status_code == 400
    mixed = {"name": "U", "client": world.south.pk, "design": case.project.design_id, "site": case.project.site_id}
    assert "another client" in api(world.evaluator).post("/api/v1/units/", mixed).text
