"""Every kind's form in a real browser. They share one project, since each turn of the page costs a second."""

import json

from check_page import button, download, settle, turn_to, upload
from konkyo.checks import registry
from konkyo.workspace.examples import examples
from playwright.sync_api import expect


def an_example_of_each_kind():
    found = {}
    for project in (example.load() for example in examples()):
        works = {"works": project["works"]} if "works" in project else {}
        for subject in project["subjects"]:
            found.setdefault(subject["kind"], works | subject | {"name": f"my {subject['kind']}"})
    return [found[kind] for kind in registry.kinds()]


def test_every_kind_has_a_form_that_runs_its_example(visit, bare_app):
    page, subjects = visit(f"{bare_app}/check"), an_example_of_each_kind()
    expect(page.locator(".opening-kinds a")).to_have_count(len(subjects))
    upload(page, "kinds.json", json.dumps({"subjects": subjects}).encode())
    expect(page.locator(".finding-head")).to_be_visible()
    turn_to(page, "Inputs")
    for number, subject in enumerate(subjects):
        page.locator("[class*=st-key-subject-] input").fill(f"{subject['name']} [")
        page.locator("[role=option]", has_text=f". {subject['name']} [").click()
        expect(page.locator(f"[class*=st-key-field-][class*='-{number}-name'] input").first).to_have_value(
            subject["name"]
        )
        settle(page)
        assert page.locator("[data-testid=stException], [data-testid=stAlertContentError]").count() == 0, subject

    button(page, "Run checks").click()
    expect(page.locator(".finding-head")).to_be_visible()
    settle(page)
    button(page, "Reports").click()
    checked = json.loads(download(page, "JSON"))["subjects"]
    assert [subject["kind"] for subject in checked if subject["findings"]] == list(registry.kinds())
