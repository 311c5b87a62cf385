from playwright.sync_api import expect

from tests.browser.steps import follow, open_project, press, shows

RISKS = "Point absorber S6: risks in review"


def import_file(page, verb, text):
    page.get_by_label("File").set_input_files({"name": "list.csv", "mimeType": "text/csv", "buffer": text.encode()})
    press(page, verb)


def test_a_risk_is_imported_found_in_the_matrix_and_accepted(sign_in):
    designer, certifier = sign_in("designer.south"), sign_in("evaluator")
    open_project(designer, RISKS)
    designer.get_by_role("link", name="Risks", exact=True).click()
    follow(designer, "Import risks")
    import_file(designer, "Import risks", "ID,Hazard,L,C\nX-1,Ice,9,5")
    shows(designer, "Row 2, L:")
    import_file(designer, "Import risks", "ID,Hazard,L,C\nX-1,Ice,5,5")
    shows(designer, "Added 1")

    certifier.goto(designer.url)
    follow(certifier, "Before measures, likelihood 5, consequence 5")
    expect(certifier.locator("#live tbody tr")).to_have_count(1)
    certifier.get_by_label("Select all").check()
    certifier.get_by_label("Ruling").select_option("accepted")
    certifier.get_by_label("Reason").fill("The unit is ashore in winter.")
    press(certifier, "Rule on the selected")
    shows(certifier, "Accepted: 1")


def test_a_hundred_units_are_dated_and_brought_into_a_project(sign_in):
    page = sign_in("designer.south")
    page.goto("/farms/")
    follow(page, "East Shoal")
    page.goto(f"{page.url}?installed=no")
    page.get_by_label("Select all").check()
    page.get_by_label("Installation date").fill("2024-05-01")
    press(page, "Set the installation date")
    shows(page, "The installation date is set: 40 units.")

    page.goto("/projects/new/")
    page.get_by_label("Title").fill("East Shoal: class")
    page.get_by_label("Design").select_option(label="Monopile turbine S8")
    page.get_by_label("Rulebook").select_option("irs-fxowt-2022")
    page.get_by_label("Scheme").select_option("class")
    page.get_by_label("Search the units").fill("east shoal")
    press(page, "Select all")
    press(page, "Open a project")
    shows(page, "100 of 100 selected")
