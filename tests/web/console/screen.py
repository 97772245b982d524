"""One person's browser."""

import re

from playwright.sync_api import expect

WAIT_MS = 30_000
# Chromium itself notes every answer that is no success, though the page has dealt with it.
_NETWORK_NOTE = re.compile(r"Failed to load resource: (?:.* status of (\d+)|net::(\w+))")

expect.set_options(timeout=WAIT_MS)


class Screen:
    def __init__(self, context):
        self.page = context.new_page()
        self.errors = []
        self.expected_failures = set()
        self.page.set_default_timeout(WAIT_MS)
        self.page.on("console", self._note)
        self.page.on("pageerror", lambda error: self.errors.append(error.stack or error.message))

    def _note(self, message):
        failure = _NETWORK_NOTE.match(message.text)
        is_expected = failure and (failure[1] or failure[2]) in self.expected_failures
        if message.type in ("error", "warning") and not is_expected:
            self.errors.append(f"{message.text} {message.location['url']}")

    def go(self, place):
        self.page.evaluate("place => { location.hash = place }", f"#/{place}")
        expect(self.page.locator(f"nav a[aria-current][href='#/{place}']")).to_be_attached()

    def panel(self, title):
        return self.page.get_by_role("region", name=title, exact=True)

    def row(self, title, text):
        return self.panel(title).locator("tbody tr", has_text=text)

    @property
    def dialog(self):
        return self.page.locator("dialog[open]")

    def answer(self, label, **values):
        """Fills in the dialog, sends it, and waits for it to close."""
        submit(self.dialog, label, **values)
        expect(self.dialog).to_have_count(0)

    def confirm(self, *, far_price=False):
        """Agrees to the confirmation, which may lie over another dialog."""
        if far_price:
            self.confirmation.get_by_label("I mean this price").check()
        self.confirmation.locator("[type=submit]").click()

    @property
    def confirmation(self):
        return self.page.locator("dialog[open]:has(.deal)")

    def cell(self, symbol, kind="last"):
        """A cell of the grid: `buy` is the bid, and `sell` the offer."""
        return self.panel("Instruments").locator(f'td.{kind}[data-symbol="{symbol}"]')

    def choose(self, symbol):
        self.cell(symbol).click()
        expect(self.panel("Depth").locator(".note")).to_contain_text(symbol)

    def act_for(self, participant, recording="call-17"):
        fill(self.page.locator(".bar"), participant=participant, recording=recording)


def fill(place, **values):
    for name, value in values.items():
        control = place.locator(f'[name="{name}"]')
        if control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(value)
        else:
            control.fill(str(value))


def press(place, label):
    place.get_by_role("button", name=label, exact=True).click()


def submit(place, label, **values):
    fill(place, **values)
    press(place, label)
