"""The life of the demo's certificates after issue."""

import re

from tests.browser.steps import follow, press, shows


def open_certificate(page, prefix):
    page.goto("/certificates/")
    follow(page, re.compile(rf"^{prefix}-\d+-0001$"))


def decide(page, prefix, verb):
    open_certificate(page, prefix)
    follow(page, verb)
    page.get_by_label("Reason").fill("Bond line cracks")
    press(page, verb)


def test_a_suspended_component_flags_the_project_and_shows_in_the_register(sign_in, server, chromium):
    decider, visitor = sign_in("decider"), chromium.new_page(base_url=server.url)
    decide(decider, "CC", "Suspend")
    open_certificate(decider, "PC")
    shows(decider, "which is suspended")
    visitor.goto("/")
    follow(visitor, "public register")
    visitor.get_by_label("Search the table").fill("blade")
    press(visitor, "Filter")
    follow(visitor, re.compile(r"^CC-\d+-0001$"))
    shows(visitor, "Suspended on")
    decide(decider, "CC", "Reinstate")
    visitor.reload()
    shows(visitor, "Valid on")


def test_a_modification_is_decided_and_the_certificate_renewed(sign_in):
    decider = sign_in("decider")
    follow(decider, "end stops", "Decide on the modification")
    decider.get_by_label("No effect").check()
    decider.get_by_label("Reason").fill("The loads are lower.")
    press(decider, "Decide on the modification")
    follow(decider, "Renew")
    press(decider, "Renew")
    shows(decider, "Supersedes")
