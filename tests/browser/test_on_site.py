"""A surveyor's phone: a survey logged with no signal, through a reload, an expired sign-in and a lost answer."""

from datetime import date, timedelta

from playwright.sync_api import expect

from tests.apps.surveys.steps import photo
from tests.apps.world import pdf_text
from tests.browser.steps import follow, press, shows

PHONE = {"viewport": {"width": 390, "height": 780}, "has_touch": True, "is_mobile": True}


def take_along(server, sign_in, title):
    server.await_demo()
    phone = sign_in("surveyor", **PHONE)
    phone.get_by_role("link", name="On site").click()
    phone.locator("section", has_text=title).get_by_role("button", name="Take along").click()
    shows(phone, "Taken along")
    shows(phone, "ready to open with no signal")
    phone.wait_for_function("() => navigator.serviceWorker.controller")
    return phone


def find_all_well(page):
    shows(page, "Checklist")
    for answer in page.get_by_label("Satisfactory", exact=True).all():
        answer.check()


def reports(server, page):
    return server.get(f"/api/v1/survey-reports/?survey={page.url.split('#')[1]}", "surveyor")["results"]


def test_a_survey_logged_offline_arrives_once_and_whole(server, sign_in):
    phone = take_along(server, sign_in, "Annual survey of SB-02")
    phone.context.set_offline(True)
    phone.reload()
    expect(phone.locator("#signal")).to_have_text("No connection")
    follow(phone, "Annual survey of SB-02")
    find_all_well(phone)
    ladder = phone.get_by_role("group", name="Boat landing")
    ladder.get_by_label("Not satisfactory").check()
    shows(phone, "Raise a finding on: Boat landing")
    ladder.get_by_role("button", name="Raise a finding").click()
    phone.get_by_label("What was found").fill("Replace the lowest rung.")
    phone.get_by_label("Due", exact=True).fill(str(date.today() + timedelta(60)))
    press(phone, "Add a reading")
    phone.get_by_label("Location").fill("Splash zone, north")
    phone.get_by_label("Value").fill("79,4")
    picture = {"name": "rung.jpg", "mimeType": "image/jpeg", "buffer": photo(size=(4000, 3000)).read()}
    phone.get_by_label("Add photos").set_input_files(picture)
    phone.get_by_label("Caption").fill("The bent rung")
    phone.wait_for_function("async () => (await Store.all())[0].photos[0].caption")

    phone.reload()
    expect(phone.get_by_label("Value")).to_have_value("79,4")
    expect(phone.get_by_role("img", name="rung.jpg")).to_have_js_property("naturalWidth", 2400)
    assert phone.evaluate("document.documentElement.scrollWidth") <= PHONE["viewport"]["width"]
    press(phone, "Log the survey")
    shows(phone, "sent as soon as this page has a connection")

    phone.context.clear_cookies(name="sessionid")
    phone.context.set_offline(False)
    expect(phone.get_by_text("Your sign-in has run out")).to_be_visible()
    assert reports(server, phone) == []
    form = phone.url

    # The report reaches the server, and the connection breaks before the phone reads the answer.
    phone.add_init_script(
        """const send = fetch;
        if (!sessionStorage.lost) window.fetch = async (url, options) => {
            const response = await send(url, options);
            if (options?.method !== "POST") return response;
            sessionStorage.lost = response.status;
            throw new TypeError("Failed to fetch");
        };"""
    )
    follow(phone, "Sign in again")
    phone.get_by_label("Email").fill(server.account("surveyor")["email"])
    phone.get_by_label("Password").fill(server.account("surveyor")["password"])
    phone.get_by_role("button", name="Sign in").click()
    phone.wait_for_function("() => sessionStorage.lost === '200'")
    shows(phone, "Waiting to be sent")
    phone.goto(form)
    phone.reload()
    shows(phone, "logged and credited")

    (report,) = reports(server, phone)
    assert report["readings"] == [{"kind": "thickness", "location": "Splash zone, north", "value": 0.0794}]
    assert (len(report["findings"]), len(report["photos"]), report["shortfalls"]) == (1, 1, [])
    text = pdf_text(phone.request.get(f"/survey-reports/{report['id']}/pdf/").body())
    assert all(words in text for words in ("Replace the lowest rung.", "The bent rung", "79.4 mm", "Endorsement"))


def test_a_report_that_came_first_is_shown_and_neither_is_lost(server, sign_in):
    phone = take_along(server, sign_in, "Annual survey of SB-06")
    phone.context.set_offline(True)
    follow(phone, "Annual survey of SB-06")
    shows(phone, "Checklist")
    phone.get_by_role("group", name="Splash zone").get_by_label("Not satisfactory").check()
    press(phone, "Log the survey")

    desk = sign_in("surveyor")
    follow(desk, "Annual survey of SB-06", "Log the survey")
    find_all_well(desk)
    press(desk, "Log the survey")
    shows(desk, "logged and credited")

    phone.context.set_offline(False)
    shows(phone, "Nothing was overwritten")
    expect(phone.get_by_role("row", name="Splash zone")).to_contain_text("Not satisfactorySatisfactory")
    assert len(reports(server, phone)) == 1
    press(phone, "Send mine as a further report")
    shows(phone, "on record as a further report")
    assert [bool(report["shortfalls"]) for report in reports(server, phone)] == [True, False]
