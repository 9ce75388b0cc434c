import re

import pytest
from browsing import CHROMIUM, chromium, serving
from playwright.sync_api import expect

expect.set_options(timeout=60_000)
# A pattern is matched in the driver. A function would be asked about each of the app's own files.
_ELSEWHERE = re.compile(r"^https?://(?!127\.0\.0\.1:)")


@pytest.fixture(scope="session")
def browser():
    if not CHROMIUM:
        pytest.skip("there is no chromium on PATH")
    with chromium() as started:
        yield started


@pytest.fixture(scope="session")
def bare_app(browser, tmp_path_factory):
    """The address of the app with no documents."""
    with serving(tmp_path_factory.mktemp("bare")) as address:
        yield address


@pytest.fixture(scope="session")
def full_app(browser, shared, tmp_path_factory):
    """The address of the app with the five documents."""
    with serving(tmp_path_factory.mktemp("full"), "--sources", shared / "sources") as address:
        yield address


@pytest.fixture
def visit(browser):
    """Opens an address in a new tab. The app must ask no other host for anything."""
    contexts, strays = [], []

    def opened(address, locale="en-US", width=1366, height=768):
        contexts.append(context := browser.new_context(locale=locale, viewport={"width": width, "height": height}))
        context.set_default_timeout(60_000)
        context.route(_ELSEWHERE, lambda route: (strays.append(route.request.url), route.abort()))
        page = context.new_page()
        page.goto(address)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert strays == []
