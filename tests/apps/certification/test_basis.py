import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from apps.certification.models import Project
from apps.reviews.services.projects import change_scope, open_project
from compute import rulebooks
from tests.apps.world import api, browser


def scope(case, actor, **changes):
    unchanged = {"title": "T", "features": {}, "optional_modules": [], "units": list(case.project.units.all())}
    change_scope(actor=actor, project=case.project, version=None, **unchanged | changes)
    return [row.requirement.id for row in case.gate.matrix.rows]


def test_features_and_optional_modules_decide_what_applies(case):
    assert scope(case, case.designer) == ["extreme-waves", "soil", "strength", "ice"]
    chosen = scope(case, case.designer, features={"ice": "no"}, optional_modules=["operations"])
    assert chosen == ["extreme-waves", "soil", "strength", "manual"]


def test_once_review_has_begun_only_the_body_narrows_the_scope(case, world):
    case.provide()
    with pytest.raises(PermissionDenied):
        scope(case, case.designer, features={"ice": "no"})
    assert "ice" not in scope(case, world.evaluator, features={"ice": "no"})


def test_a_project_keeps_its_rulebook_when_a_release_changes_it(case, monkeypatch):
    later = rulebooks.get("small-rulebook").model_copy(update={"version": 2, "requirements": []})
    monkeypatch.setattr(rulebooks, "get", lambda name: later)
    assert len(Project.objects.get().rulebook.requirements) == 5


def test_a_rulebook_must_cover_the_design_and_have_the_scheme(case):
    given = {"actor": case.designer, "title": "T", "design": case.project.design}
    with pytest.raises(ValidationError, match="does not cover a tidal turbine"):
        open_project(**given, rulebook="irs-fxowt-2022", kind="type")
    with pytest.raises(ValidationError, match="has these schemes"):
        open_project(**given, rulebook="bv-ni603-2015", kind="class")
    with pytest.raises(ValidationError, match="at a site"):
        open_project(**given, rulebook="bv-ni603-2015", kind="project")


@pytest.mark.parametrize(
    ("values", "fault"),
    [
        ({"hs_50": 99}, "above 25 m"),
        ({"hs_50": -1}, "below 0"),
        ({"hs_50": "nan"}, "number"),
        ({"hs50": 9}, "No such field"),
    ],
)
def test_a_declared_value_is_checked(case, values, fault):
    response = api(case.designer).post(f"/api/v1/projects/{case.project.pk}/declare/", {"values": values})
    assert response.status_code == 400
    assert fault in response.json()[f"values.{next(iter(values))}"][0]


def test_pages_take_engineering_units_and_the_api_takes_si(case):
    browser(case.designer).post(f"/projects/{case.project.pk}/declare/", {"values.yield_strength": "355", "version": 0})
    made = api(case.designer).post(f"/api/v1/projects/{case.project.pk}/declare/", {"values": {"hs_50": 9}}).json()
    assert made["values"] == {"hs_50": 9, "yield_strength": 355e6}


def test_a_late_form_shows_the_other_change_and_keeps_what_was_typed(case):
    pages, url = browser(case.designer), f"/projects/{case.project.pk}/declare/"
    case.declare(hs_50=9.0)
    refused = pages.post(url, {"values.hs_50": "10.5", "version": 0})
    assert "yours is 10.5 m, theirs 9 m" in refused.text
    assert case.project.bases.last().values == {"hs_50": 9}
    pages.post(url, refused.context["form"].data.dict())
    assert case.project.bases.last().values == {"hs_50": 10.5}
