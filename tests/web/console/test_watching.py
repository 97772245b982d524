"""What the console tells its users unasked, and the operators' tools. The tests share one venue."""

import re

import pytest
from attrs import evolve
from playwright.sync_api import expect

from tests.support.example import CHEAP, MONTH, example_config
from tests.support.running import RunningVenue
from tests.web.console.screen import Screen, fill, press, submit
from venue.config.model import Testing as Settings

HOSTILE = '<img src=x onerror="window.hacked=1">'


@pytest.fixture(scope="module")
def venue(tmp_path_factory):
    with RunningVenue(tmp_path_factory.mktemp("data"), evolve(example_config(), test=Settings())) as venue:
        venue.config = evolve(venue.config, http=evolve(venue.config.http, port=venue.http_port))
        yield venue


@pytest.fixture(scope="module")
def tabs(browser, venue):
    """Both sign-in links in one browser, whose window is 1,024 pixels wide."""
    context, screens = browser.new_context(viewport={"width": 1024, "height": 768}), []
    for name in ("ALPHA", "supervisor"):
        screens.append(screen := Screen(context))
        screen.page.goto(f"{venue.url}/#token={name}-token")
        screen.page.wait_for_selector("body.pushed")
    yield screens
    context.close()
    assert [error for screen in screens for error in screen.errors] == []


@pytest.fixture
def alpha(tabs):
    return _cleared(tabs[0])


@pytest.fixture
def supervisor(tabs):
    return _cleared(tabs[1])


def _cleared(screen):
    for notice in reversed(screen.page.locator(".notice button").all()):
        notice.dispatch_event("click")
    return screen


def order(venue, participant, side, quantity, price, symbol=MONTH):
    body = {"symbol": symbol, "side": side, "quantity": quantity, "price": price}
    return venue.post("/api/orders", body, by=participant)


def notice(screen, text):
    return screen.page.locator(".notice", has_text=text)


def test_each_tab_keeps_its_user(alpha, supervisor):
    alpha.page.reload()
    expect(alpha.page.locator("body.pushed .user")).to_contain_text("ALPHA")
    expect(supervisor.page.locator(".user")).to_have_text("supervisor")


def test_a_fill_a_cancellation_and_an_indication_each_bring_a_notice(venue, alpha):
    ticket = alpha.panel("Ticket")
    alpha.choose(MONTH)
    submit(ticket, f"Buy {MONTH}", quantity=5, price=59)
    alpha.confirm()
    expect(ticket).to_contain_text("5 in the book")
    trade_id = order(venue, "BRAVO", "sell", 5, 59)["trades"][0]["trade_id"]
    expect(notice(alpha, "Filled")).to_contain_text(f"You bought 5 {MONTH} at 59.00 from BRAVO.")
    expect(ticket).to_contain_text("5 traded")
    expect(ticket).not_to_contain_text("in the book")
    venue.post(f"/api/trades/{trade_id}/cancel", {"reason": "Cannot settle"})
    expect(notice(alpha, f"Trade {trade_id} is cancelled")).to_contain_text(f"You bought 5 {MONTH}")
    interest = {"symbol": MONTH, "side": "sell", "quantity": "large", "text": HOSTILE}
    venue.post("/api/indications", interest, by="desk")
    expect(notice(alpha, "Indication")).to_contain_text(f"sell a large amount of {MONTH}. {HOSTILE}")


def test_a_breaker_and_its_end_bring_a_notice_whatever_is_on_screen(venue, alpha):
    venue.post(f"/api/instruments/{CHEAP}/circuit-breaker", {"reason": HOSTILE})
    stopped = notice(alpha, f"{CHEAP} is stopped by a circuit breaker")
    expect(stopped).to_contain_text(f"Every order in it is cancelled. {HOSTILE}")
    venue.post(f"/api/instruments/{CHEAP}/resume", {"reason": "Calm"})
    expect(notice(alpha, f"{CHEAP} has resumed")).to_be_visible()


def test_a_page_asks_only_for_what_has_changed(venue, alpha):
    alpha.page.evaluate("""async () => {
        const { hear } = await import("/console/files/core/stream.js");
        const seconds = (left) => new Promise((done) => hear("clock", () => --left || done()));
        await seconds(2);
        performance.clearResourceTimings();
        await seconds(2);
    }""")
    asked = "performance.getEntriesByType('resource').map((each) => new URL(each.name).pathname)"
    assert alpha.page.evaluate(asked) == []
    order(venue, "BRAVO", "sell", 5, "74.75")
    expect(alpha.row("Depth", "74.75")).to_be_visible()
    assert set(alpha.page.evaluate(asked)) == {"/api/console/market"}


def test_news_is_sent_noticed_and_read(venue, alpha, supervisor):
    supervisor.go("news/news")
    sending = supervisor.panel("Send news")
    sending.get_by_role("checkbox", name="ALPHA").check()
    text = "We close early.\nBack at 11 [ask the desk]?"
    sending.get_by_label("Text").press_sequentially(text)  # no key is a shortcut here
    expect(sending.get_by_label("Text")).to_have_value(text)
    submit(sending, "Send", headline=HOSTILE)
    expect(sending).to_contain_text("Sent to ALPHA.")
    expect(sending.get_by_label("Headline")).to_have_value("")
    notice(alpha, "We close early").get_by_role("link").click()
    expect(alpha.panel("News").locator("article").first).to_contain_text(HOSTILE)
    expect(alpha.panel("Send news")).to_have_count(0)
    assert alpha.page.evaluate("window.hacked") is None
    assert HOSTILE not in [each["headline"] for each in venue.get("/api/news", by="BRAVO")]


def test_a_supervisor_sees_the_move_halts_and_says_why_an_alert_is_settled(venue, supervisor):
    supervisor.go("supervision/alerts")
    order(venue, "BRAVO", "sell", 1, 72)
    order(venue, "ECHO", "buy", 1, 72)
    expect(notice(supervisor, "Alert: halt proposed")).to_be_visible()
    line = supervisor.row("Instruments", MONTH)
    expect(line).to_contain_text("+20.0%")
    for delivery in ("2028-Q1", "2028-01", "2028-02", "2028-03"):
        listing = {"product": "Spanish Baseload", "settlement": "fin", "delivery": delivery}
        venue.post("/api/instruments", listing | {"previous_close": "50" if "Q" in delivery else "48"})
    expect(supervisor.row("Instruments", "ES-BASE-2028-Q1").locator(".theoretical")).to_have_text("48.00")
    press(_cleared(supervisor).row("Alerts", "halt proposed"), "Acknowledge")
    supervisor.answer("Acknowledge", reason="Cold snap")
    supervisor.panel("Alerts").get_by_label("Which alerts").select_option("acknowledged")
    expect(supervisor.row("Alerts", "halt proposed")).to_contain_text("Cold snap")

    press(supervisor.row("Instruments", CHEAP), "Halt")
    supervisor.answer("Halt", reason="A long reason, which must push no button out of the window " * 2)
    expect(supervisor.row("Instruments", CHEAP)).to_contain_text("halted")
    for button in supervisor.panel("Instruments").get_by_role("button").all():
        box = button.bounding_box()
        assert box["x"] + box["width"] <= 1024 - 6


def test_an_operator_sees_whose_orders_make_a_price(venue, supervisor):
    order(venue, "DELTA", "buy", 2, "58.25")
    supervisor.go("market/live")
    supervisor.choose(MONTH)
    expect(supervisor.row("Depth", "58.25")).to_contain_text("DELTA")


def test_a_report_is_read_before_it_is_downloaded(venue, supervisor):
    order(venue, "BRAVO", "sell", 3, "70.50")
    order(venue, "ECHO", "buy", 3, "70.50")
    supervisor.go("supervision/reports")
    press(supervisor.panel("Reports").get_by_role("row", name=re.compile("^trades ")), "Read")
    supervisor.answer("Read", participant="ECHO")
    expect(supervisor.row("Report", "70.50")).to_contain_text("BRAVO")
    with supervisor.page.expect_download() as download:
        press(supervisor.panel("Report"), "Download CSV")
    text = download.value.path().read_text(encoding="utf-8-sig")
    assert ("70.50" in text, "ALPHA" in text) == (True, False)


def test_a_test_venue_shows_its_lines_live_and_takes_behaviours(venue, supervisor):
    supervisor.go("testing/lines")
    new = supervisor.panel("New behaviour")
    submit(new, "Set", when="35=D\n38>2\n38<9\n55!=A\n55!=B", do="pending\nreject 3 Too big, sorry", times=2)
    expect(supervisor.row("Behaviours", "Too big")).to_contain_text("35=D, 38>2 and 38<9, 55!=A, 55!=B")
    expect(supervisor.row("Behaviours", "Too big")).to_contain_text("0 of 2")
    bravo = venue.client("BRAVO")
    bravo.order(MONTH, "buy", 3, 59)
    expect(supervisor.row("Behaviours", "Too big")).to_contain_text("1 of 2")
    expect(supervisor.row("Messages on the line", "ExecutionReport").first).to_contain_text("Too big, sorry")
    supervisor.row("Messages on the line", "NewOrderSingle").click()
    expect(supervisor.row("Decoded message", "OrderQty")).to_contain_text("3")
    order(venue, "ECHO", "sell", 1, 66)
    bravo.order(MONTH, "buy", 20, 67, validity="ioc")
    expect(supervisor.row("Messages on the line", "Trade Buy")).to_contain_text(f"Buy 1 {MONTH} 66.00")
    submit(new, "Set", use="slow")
    press(supervisor.row("Behaviours", "Too big"), "Remove")
    expect(supervisor.panel("Behaviours").locator("tbody tr")).to_contain_text(["slow"])


def test_the_page_carries_on_when_the_venue_restarts(venue, alpha, supervisor):
    for screen in (alpha, supervisor):
        screen.expected_failures = {
            "503",
            "ERR_CONNECTION_REFUSED",
            "ERR_CONNECTION_RESET",
            "ERR_EMPTY_RESPONSE",
        }
    order(venue, "ALPHA", "buy", 1, "60.05")
    alpha.go("market/live")
    alpha.choose(MONTH)
    ticket = alpha.panel("Ticket")
    fill(ticket, quantity=7, price="57.5")
    venue.stop()
    expect(alpha.page.locator(".banner.bad")).to_contain_text("Connection lost")
    alpha.page.route("**/api/stream*", lambda route: route.abort("connectionrefused"))
    venue.start()
    order(venue, "BRAVO", "sell", 1, "60.05")
    alpha.page.unroute("**/api/stream*")
    expect(notice(alpha, "Your trades have changed")).to_be_visible()
    expect(alpha.page.locator(".banner.bad")).to_be_hidden()
    press(ticket, f"Buy {MONTH}")
    alpha.confirm()
    expect(ticket).to_contain_text("7 in the book at 57.50")


def test_signing_out_in_one_tab_is_said_in_the_other(alpha, supervisor):
    alpha.expected_failures = supervisor.expected_failures = {"401"}
    press(supervisor.page, "Sign out")
    expect(alpha.page.locator(".outcome.refused")).to_have_text("Your sign-in has ended. Sign in again.")
