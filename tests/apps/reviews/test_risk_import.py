import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from apps.reviews.services.registers import import_risks
from tests.apps.registers import add_risk, edit, rule, text_file, workbook_file
from tests.apps.world import api, blank_pdf, browser

HEADER = "Ref,Hazard,Likelihood,Consequence\n"


def load(case, file):
    return import_risks(actor=case.designer, project=case.project, file=file)


def ratings(risk):
    return risk.likelihood, risk.consequence, risk.residual_likelihood, risk.residual_consequence


def download(case, url):
    return SimpleUploadedFile("register", browser(case.designer).get(url).content)


def test_a_workbook_as_engineers_keep_it(case):
    hazid = [
        ["HAZID worksheet, after the workshop"],
        [],
        ["ID", "Hazard", "Causes", "Consequences", "Initial risk", "", "", "Safeguards", "Residual risk", "", "Status"],
        ["", "", "", "", "L", "S", "Risk", "", "L", "S", ""],
        ["1. Marine operations"],
        [1.1, "Collision", "Fog", "Hull breached", 3, "4 - Major", 12, "Lights", "Rare", 4, "Closed"],
        ["", "", "Drift", "", "", "", "", "Guard vessel"],
        [1.2, "", "Pilot error", "A dent", 2, 2, 4, "", "-", "n/a"],
    ]
    fmeca = [
        ["No.", "Item", "Failure mode", "Local effect", "End effect", "Severity (1-5)", "Occurrence", "Detection"],
        ["F1", "Seal", "Leaks", "Water enters", "Generator lost", 3, 4, 7],
    ]
    sheets = {"HAZID": hazid, "Drivetrain": fmeca, "Attendees": [["Name", "Firm"], ["A", "B"]]}
    imported = load(case, workbook_file(sheets, [(2, 4, 2, 6), (2, 8, 2, 9), (5, 1, 7, 1)], corner=(1, 2)))
    first, second, seal = imported
    assert (first.reference, first.cause, first.effect) == ("1.1", "Fog\nDrift", "Hull breached")
    assert (ratings(first), first.measures, first.state) == ((3, 4, 1, 4), "Lights\nGuard vessel", "open")
    assert (second.hazard, ratings(second), second.method) == ("Collision", (2, 2, None, None), "hazid")
    assert (seal.method, seal.component, ratings(seal)) == ("fmeca", "Seal", (4, 3, None, None))
    assert seal.effect == "Water enters\nGenerator lost"
    assert all(words in str(imported) for words in ("Added 3", "Risk, Status", "Detection", "Attendees", "row 6"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ref;Hazard;L;C;Mitigation;L;C\n1;Brûlure, choc, etc.;3;4;Écran;1;2", (3, 4, 1, 2)),
        (
            "Ref\tHazard\tL (after)\tC (after)\tControls\tL (before)\tC (before)\n1\tFire\t1\t2\tFoam\t3\t4",
            (3, 4, 1, 2),
        ),
        ("Ref,Hazard,Frequency,Severity (people),Severity (asset)\n1,Fire,possible,2,5", (3, 5, None, None)),
    ],
)
def test_headings_and_separators(case, text, expected):
    assert ratings(load(case, text_file(text, "cp1252"))[0]) == expected


def test_every_wrong_row_is_named_and_nothing_is_imported(case):
    rows = "A,Sound,1,1\nB,Ten,7,1\nC,Letter,1,D\na,Twice,1,1\n,x,1,1\nE,x,3 Likely,1\nF,x,1,1,y\nG,Bare,,2"
    with pytest.raises(ValidationError) as refusal:
        load(case, text_file(HEADER + rows))
    assert sorted(message.split(":")[0] for message in refusal.value.messages[1:]) == [
        *("Row 3, Likelihood", "Row 4, Consequence", "Row 5, Ref", "Row 6, Ref"),
        *("Row 7, Likelihood", "Row 8", "Row 9, Likelihood"),
    ]
    assert not case.project.risk_entries.exists()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"Ref,Hazard,Likelihood\n1,Fire,2", "no column is headed Consequence"),
        (HEADER.encode(), "no rows"),
        (HEADER.encode() + b'A,"Open,1,1\nB,Lost,5,5\n', "row 2 a quotation mark"),
        (blank_pdf(), "not a text file"),
        (workbook_file({"A": [["x"]]}).read()[:900], "not a text file"),
        ((HEADER + "A,B,1,1\n" * 2001).encode(), "too many rows"),
    ],
    ids=range(6),
)
def test_a_file_that_is_no_register_says_why(case, world, content, cause):
    url = f"/api/v1/projects/{case.project.pk}/import-risks/"
    answer = api(world.designer).post(url, {"file": SimpleUploadedFile("r.csv", content)}, format="multipart")
    assert cause in answer.json()["file"][0]


def test_importing_again_updates_by_reference_and_reopens_only_what_changed(case):
    kept, changed, _ = (add_risk(case, name, cause="Fog") for name in "ABC")
    for risk in (kept, changed):
        rule(case, risk, "accepted", "Unmanned")
    imported = load(case, text_file(HEADER + "A,Collision,3,4\nB,Collision,1,1\nD,Fire,1,1"))
    assert str(imported) == "Added 1, updated 1, unchanged 1. Not in the file, and kept: C."
    changed.refresh_from_db()
    assert (kept.state, changed.state, changed.cause, changed.was_high) == ("accepted", "reopened", "Fog", True)


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_the_template_and_the_export_import_as_they_are(case, kind):
    assert load(case, download(case, f"{reverse('risk-template')}?export={kind}")).added == 2
    risk = add_risk(case, "007", hazard="=1+1", measures='- one, "two"\r\n- three', method="fmeca")
    export = f"{reverse('project-risks', args=[case.project.pk])}?export={kind}"
    assert load(case, download(case, export)).unchanged == 3
    earlier = download(case, export)
    edit(case, risk, cause="Typed since")
    with pytest.raises(ValidationError, match="007 has changed since this file was exported"):
        load(case, earlier)
