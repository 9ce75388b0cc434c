"""What a user does on the Check page, for its tests and its benchmark."""

from playwright.sync_api import expect


def settle(page):
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")


def button(page, name):
    return page.get_by_role("button", name=name).filter(visible=True).first


def field(page, label):
    return page.get_by_role("textbox", name=label).filter(visible=True).first


def turn_to(page, name):
    settle(page)
    (tab := page.get_by_role("tab", name=name, exact=True)).click()
    expect(tab).to_have_attribute("aria-selected", "true")


def enter(page, label, text):
    field(page, label).fill(text)
    field(page, label).press("Enter")


def finding(page, text):
    return page.locator(".finding-row", has_text=text).first


def upload(page, name, content):
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})


def click_cell(grid, row, x=60, height=30):
    """A grid is a canvas, under a heading 35 pixels high."""
    grid.scroll_into_view_if_needed()
    grid.locator(".dvn-scroller").click(position={"x": x, "y": 35 + height * row + height / 2})


def download(page, name):
    with page.expect_download() as started:
        button(page, name).click()
    return started.value.path().read_bytes()
