from apps.checks.models import CheckRun
from tests.apps.world import api, browser, work


def test_the_form_comes_from_the_declaration_and_the_run_is_private(case, world):
    dataset = case.upload_record().dataset
    case.submit()
    pages, url = browser(world.evaluator), f"/projects/{case.project.pk}/try-check/"
    assert "Return period (years)" in pages.get(f"{url}?check=metocean.contour").text
    form = {"check": "metocean.contour", "inputs.record": dataset.pk, "parameters.return_period": "-1"}
    refused = pages.post(url, form).context["form"]
    assert list(refused.errors) == ["parameters.return_period"]
    location = pages.post(url, form | {"parameters.return_period": "20"}).url
    work()
    assert CheckRun.objects.values_list("verdict", "parameters").get() == ("computed", {"return_period": 20})
    assert "20-year contour" in pages.get(location).text
    assert browser(world.designer).get(location).status_code == 404
    assert api(world.designer).get("/api/v1/check-runs/").json()["results"] == []


def test_data_of_another_project_cannot_be_tried(case, world):
    dataset = world.open().upload_record().dataset
    work()
    given = {"check": "metocean.contour", "inputs": {"record": dataset.pk}}
    assert list(api(world.designer).post(f"/api/v1/projects/{case.project.pk}/try-check/", given).json()) == [
        "inputs.record"
    ]
