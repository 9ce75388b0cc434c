"""Saving, reopening and managing projects in a real browser."""

import re

from check_page import button, download, enter, field, finding, settle, turn_to, upload
from playwright.sync_api import expect


def see(locator):
    """The rest of the old view stays until the run that drew this has ended."""
    expect(locator).to_be_visible()
    settle(locator.page)


def save(page, name=None):
    settle(page)
    button(page, "Save").click()
    if name:
        field(page, "Project name").fill(name)
    button(page, "Save project").click()


def set_height(page, height):
    turn_to(page, "Inputs")
    settle(page)
    enter(page, "Height (m)", height)
    see(page.get_by_text("unsaved changes"))


def test_a_project_is_saved_reopened_and_never_overwritten_from_another_tab(visit, bare_app):
    first = visit(f"{bare_app}/check?example=school-fence")
    see(finding(first, "Fail"))
    save(first, "校庭 *1* & <b>")
    expect(first).to_have_url(re.compile("project="))
    second = visit(first.url)
    expect(finding(second, "Fail")).to_contain_text("2.4 m > 2.2 m")
    set_height(second, "2.3")
    set_height(first, "2 m")
    save(first)
    expect(first.get_by_text("unsaved changes")).to_be_hidden()
    save(second)
    see(second.get_by_text("changed or deleted elsewhere"))
    expect(field(second, "Height (m)")).to_have_value("2.3")

    first.get_by_role("link", name="Projects").click()
    first.get_by_role("link", name="校庭 *1* & <b>").click()
    see(first.get_by_text("Run 2, as saved"))
    turn_to(first, "What changed")
    expect(first.locator(".project-change tr", has_text="Height (m)")).to_have_text(re.compile(r"2\.4 m\s*2 m"))
    first.get_by_role("link", name="Run 1").click()
    see(first.get_by_text("Run 1, as saved"))
    turn_to(first, "Result")
    expect(finding(first, "Fail")).to_contain_text("2.4 m > 2.2 m")


def test_projects_are_created_renamed_copied_exported_imported_and_deleted(visit, bare_app):
    page = visit(f"{bare_app}/projects")

    def named(action, name, verb):
        button(page, action).click()
        field(page, "Project name").fill(name)
        button(page, verb).click()

    named("New project", "Yard", "Create")
    page.get_by_role("combobox", name="Kind of subject to add").fill("Fence")
    page.get_by_role("option", name="Fence", exact=True).click()
    button(page, "Add subject").click()
    see(field(page, "Height (m)"))
    set_height(page, "1.7 m")
    save(page)
    expect(page.get_by_text("unsaved changes")).to_be_hidden()

    page.goto(f"{bare_app}/projects?name=Yard")
    named("Rename", "Garden", "Rename it")
    see(page.get_by_role("heading", name="Garden"))
    named("Copy", "Garden", "Make the copy")
    see(page.get_by_text("already a project named"))
    enter(page, "Project name", "Orchard")
    see(page.get_by_role("heading", name="Orchard"))
    exported = download(page, "Export")
    button(page, "Delete").click()
    button(page, "Delete for good").click()
    see(page.get_by_role("link", name="Garden"))
    expect(page.get_by_role("link", name=re.compile("Orchard|Yard"))).to_have_count(0)

    button(page, "Import").click()
    upload(page, "orchard.yaml", exported)
    button(page, "Check and save").click()
    see(page.get_by_role("heading", name="Orchard"))
    turn_to(page, "Inputs")
    expect(page.locator(".project-change")).to_contain_text("1.7 m")
