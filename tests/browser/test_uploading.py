from playwright.sync_api import expect

from tests.browser.steps import follow, open_project, press, shows

PROJECT = "Outer Race: wave height in question"
AMBIGUOUS = "date,swell\n01/02/2020 00:00,10\n01/02/2020 01:00,20\n01/02/2020 02:00,30\n"
DROP = """([names, text]) => {
    const dataTransfer = new DataTransfer();
    for (const name of names) dataTransfer.items.add(new File([text], name));
    document.querySelector("[data-drop]").dispatchEvent(new DragEvent("drop", { dataTransfer }));
}"""


def test_dropped_files_survive_a_refusal_and_their_mapping_is_corrected(sign_in):
    page = sign_in("designer.north")
    open_project(page, PROJECT)
    follow(page, "Upload")
    page.evaluate(DROP, [["swell.csv", "unwanted.csv"], AMBIGUOUS])
    page.get_by_label("Remove unwanted.csv").click()
    page.get_by_label("Title").fill("Swell log")
    press(page, "Upload")
    shows(page, "swell is a new document")
    page.get_by_label("Wave record of the site").check()
    press(page, "Upload")
    shows(page, "swell rev 1: Swell log")
    shows(page, "The file leaves this open")

    follow(page, "Correct the mapping")
    page.locator('[name="settings.dates"]').select_option("month-first")
    page.locator('[name="settings.column.swell"]').select_option("hs")
    page.locator('[name="settings.unit.swell"]').fill("ft")
    press(page, "Read again with this mapping")
    shows(page, "2020-01-02")
    expect(page.get_by_role("row").filter(has_text="swell").filter(has_text="6.096 m")).to_be_visible()
    expect(page.locator("main")).not_to_contain_text("The file leaves this open")
