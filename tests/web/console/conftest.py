import os
import shutil

import pytest

BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


# Not for the whole session: Playwright keeps an event loop running, which other tests must not find.
@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("VENUE_TEST_BROWSER") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        pytest.skip("the console's browser tests need Chromium on PATH, or its path in VENUE_TEST_BROWSER")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def open_screen(browser, venue):
    """Opens a browser, by default with a sign-in link. None may log an error, as breaking the policy does."""
    from tests.web.console.screen import Screen

    screens = []

    def open_screen(name=None, place=None, path="/"):
        # Far from the venue's zone, so that a time in the browser's own would show.
        context = browser.new_context(viewport={"width": 1440, "height": 900}, timezone_id="Asia/Tokyo")
        screens.append(screen := Screen(context))
        screen.page.goto(f"{venue.url}{path}" + (f"#token={name}-token" if name else ""))
        screen.page.wait_for_selector("main .panel")
        if place:
            screen.go(place)
        return screen

    yield open_screen
    errors = [error for screen in screens for error in screen.errors]
    for screen in screens:
        screen.page.context.close()
    assert errors == []
