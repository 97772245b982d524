"""The console in headless Chromium, against a real venue."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.example import CHEAP, ILLIQUID, MONTH
from tests.web.console.screen import fill, press, submit
from venue.kit.client import ClientError

ROLES = {"client": "C-1", "decision_maker": "D-1", "executor": "E-1"}
HOSTILE = '<img src=x onerror="window.hacked=1"><script>window.hacked=1</script>'


def order(venue, participant, side, quantity, price, symbol=MONTH, **more):
    body = {"symbol": symbol, "side": side, "quantity": quantity, "price": price, **more}
    return venue.post("/api/orders", body, by=participant)


def trade(venue, price):
    order(venue, "BRAVO", "sell", 5, price)
    return order(venue, "ALPHA", "buy", 5, price)["trades"][0]["trade_id"]


def visit_every_tab(screen):
    """Yields each tab once all its panels have had their first answer."""
    links = "links => links.map(link => link.hash.slice(2))"
    for page in screen.page.locator(".pages a").evaluate_all(links):
        screen.page.click(f".pages a[href='#/{page}']")
        screen.page.wait_for_selector(f".tabs a[href^='#/{page}/']", state="attached")
        for place in screen.page.locator(".tabs a").evaluate_all(links):
            screen.go(place)
            screen.page.wait_for_selector(".panel:not([hidden]) .body:empty", state="detached")
            yield place


def test_signing_in_and_out_and_losing_a_token(venue, open_screen):
    screen = open_screen()
    page, screen.expected_failures = screen.page, {"401"}
    submit(page, "Sign in", token="wrong")
    expect(page.locator(".outcome.refused")).to_have_text("The token is not valid")
    submit(page, "Sign in", token=" ALPHA-token ")
    expect(page.locator(".pages a")).to_have_text(["Market", "Participant", "News"])
    expect(page.locator(".clock time")).to_have_text("09:00:00")
    assert "token" not in page.evaluate("document.cookie + JSON.stringify([localStorage, sessionStorage])")
    press(page, "Sign out")
    expect(page.get_by_label("Token")).to_be_focused()

    page.goto(f"{venue.url}/#token=BRAVO-token")
    expect(page.locator(".user")).to_contain_text("BRAVO")
    assert page.url == f"{venue.url}/"
    venue.post("/api/participants/BRAVO/token")
    expect(page.locator(".outcome.refused")).to_have_text("Your sign-in has ended. Sign in again.")


def test_trading_from_the_ladder_and_through_a_warning(venue, open_screen):
    order(venue, "BRAVO", "sell", 5, "60.50")
    screen = open_screen("ALPHA")
    page, ticket, screen.expected_failures = screen.page, screen.panel("Ticket"), {"422"}
    screen.choose(MONTH)
    screen.row("Depth", "60.50").click()
    page.keyboard.type("2")
    order(venue, "BRAVO", "sell", 5, "61.25")
    expect(screen.row("Depth", "61.25")).to_be_visible()  # a refresh takes neither the focus nor the input
    page.keyboard.press("Enter")
    screen.confirm()
    expect(ticket).to_contain_text("2 traded at 60.50")
    expect(screen.row("Trades", "60.50")).to_contain_text("09:00:00")

    submit(ticket, f"Buy {MONTH}", quantity=2, price="9.99")
    screen.confirm(far_price=True)
    expect(ticket).to_contain_text("outside the trading range of 10.00 to 110.00")
    submit(ticket, f"Buy {MONTH}", price="44.99")
    expect(screen.dialog).to_contain_text("outside the reasonable range of 45.00 \N{EN DASH} 75.00")
    press(screen.dialog, "Go back")
    expect(ticket).to_contain_text("Not sent")
    assert venue.get("/api/orders", by="ALPHA") == []
    press(ticket, f"Buy {MONTH}")
    screen.confirm(far_price=True)
    expect(ticket).to_contain_text("2 in the book at 44.99")
    expect(screen.row("Depth", "44.99")).to_contain_text("own 2")

    press(screen.row("Orders", "44.99"), "Amend")
    screen.answer("Amend", price="59")
    press(screen.row("Orders", "59.00"), "Cancel")
    expect(screen.panel("Orders")).to_contain_text("No live orders")
    ended = venue.get("/api/orders?status=all", by="ALPHA")
    assert [(each["price"], each["status"]) for each in ended] == [
        ("59.00", "cancelled"),
        ("60.50", "filled"),
    ]


def test_a_lost_answer_enters_one_order_and_a_lost_line_recovers(venue, open_screen):
    screen = open_screen("ALPHA")
    page, ticket = screen.page, screen.panel("Ticket")
    screen.expected_failures = {"ERR_FAILED", "ERR_INTERNET_DISCONNECTED", "429"}

    def lose_the_answer(route):
        route.fetch()
        route.abort()

    throttled = {"detail": "Too many requests", "cause": "throttled"}
    page.route("**/api/orders", lambda route: route.fulfill(status=429, json=throttled), times=2)
    page.route("**/api/orders", lose_the_answer, times=1)  # the later route goes first
    submit(ticket, f"Buy {MONTH}", symbol=MONTH, quantity=3, price=59)
    screen.confirm()
    expect(ticket).to_contain_text("may or may not have been done")
    press(ticket, f"Buy {MONTH}")
    screen.confirm()
    expect(ticket).to_contain_text("3 in the book at 59.00")
    expect(page.locator(".notice")).to_contain_text("done once in all")
    assert len(venue.get("/api/orders", by="ALPHA")) == 1

    fill(ticket, price=59)
    page.context.set_offline(True)
    expect(page.locator(".banner.bad")).to_contain_text("Connection lost")
    order(venue, "BRAVO", "sell", 5, 62)
    page.context.set_offline(False)
    expect(page.locator(".banner.bad")).to_be_hidden()
    expect(screen.row("Depth", "62.00")).to_be_visible()
    expect(ticket.get_by_label("Price", exact=True)).to_have_value("59")


def test_the_keyboard_alone_trades_and_only_what_is_on_screen_is_polled(venue, open_screen):
    order(venue, "BRAVO", "buy", 5, "5.10", CHEAP)
    screen = open_screen("ALPHA")
    page, keyboard = screen.page, screen.page.keyboard
    keyboard.press("j")
    expect(screen.row("Depth", "5.10")).to_be_visible()
    keyboard.type("s3")
    keyboard.press("Tab")
    keyboard.type("5.11")
    for key in ("ArrowDown", "Enter"):
        keyboard.press(key)
    expect(screen.confirmation).to_be_visible()
    for key in ("Tab", "Enter"):
        keyboard.press(key)
    expect(screen.panel("Ticket")).to_contain_text("3 traded at 5.10")
    for key in ("Escape", "2"):
        keyboard.press(key)
    expect(screen.row("Your trades today", "BRAVO")).to_contain_text("Account B-2")
    keyboard.press("]")
    expect(screen.panel("Requests for quote today")).to_contain_text("No RFQ")

    asked = """async hidden => {
        const paths = [];
        window.fetch = target => new Promise(() => paths.push(target.split("?")[0]));
        Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
        (await import("/console/files/core/poll.js")).refresh();
        return paths;
    }"""
    assert page.evaluate(asked, True) == []
    on_screen = {"/api/console/status", "/api/console/directory", "/api/rfqs", "/api/cash-hedges"}
    assert set() < set(page.evaluate(asked, False)) <= on_screen


def test_an_rfq_from_request_to_trade(venue, open_screen):
    applicant, recipient = (open_screen(name, "participant/rfqs") for name in ("ALPHA", "BRAVO"))
    request, chosen = applicant.panel("New request for quote"), applicant.panel("Chosen request")
    for name in ("BRAVO", "CHARLIE"):
        request.get_by_role("checkbox", name=name).check()
    submit(request, "Send the request", symbol=MONTH, quantity=100, **ROLES)

    expect(request.get_by_label("Quantity")).to_be_empty()
    press(recipient.page, "Quote")
    submit(recipient.dialog, "Send the quote", **{"bid.price": "59,5", "offer.price": "60.5"}, **ROLES)
    expect(recipient.confirmation).to_contain_text("100 at 59.5, a notional of 4,420,850.00 EUR")
    recipient.confirm()
    expect(recipient.panel("Chosen request")).not_to_contain_text("CHARLIE")
    expect(applicant.row("Chosen request", "BRAVO")).to_contain_text("60.50")
    press(chosen, "Publish")
    press(chosen, "Buy")
    expect(applicant.confirmation).to_contain_text(re.compile("Alpha Power.*Bravo Énergie.*4,495,150.00 EUR"))
    applicant.answer("Trade")
    press(chosen, "Close the RFQ")
    expect(chosen).to_contain_text("ended")
    (done,) = venue.get("/api/trades", by="BRAVO")
    assert (done["system"], done["side"], done["price"], done["quantity"]) == ("rfq", "sell", "60.50", 100)


def test_an_alert_and_a_breaker_with_its_countdown(venue, open_screen):
    trade(venue, 73)
    order(venue, "ALPHA", "buy", 5, 59)
    screen = open_screen("supervisor", "supervision/alerts")
    press(screen.row("Alerts", "halt proposed"), "Acknowledge")
    screen.answer("Acknowledge")
    expect(screen.row("Alerts", "halt proposed")).to_have_count(0)
    line = screen.row("Instruments", MONTH)
    press(line, "Breaker")
    screen.answer("Breaker", reference_price=80, reason="Fast market")
    expect(line).to_contain_text("breaker 5:00")
    expect(line).to_contain_text("65.00 \N{EN DASH} 95.00")
    assert venue.get("/api/orders") == []
    venue.move_to("2027-01-18T09:03:15")
    expect(line).to_contain_text("breaker 1:45")
    venue.move_to("2027-01-18T09:05:00")
    expect(line.locator(".badge")).to_have_text("open")


def test_a_review_with_its_interval(venue, open_screen):
    trade_id = trade(venue, "60.43")
    screen = open_screen("supervisor", "supervision/reviews")
    press(screen.row("Trades today", "60.43"), "Review")
    screen.answer("Review", requested_by="ALPHA", reason="Mistyped")
    review = screen.panel("Chosen review")
    press(review, "Decide")
    screen.dialog.locator("summary").click()
    for bid, verdict in (("59,9", "Uphold.*59.75 . 60.55"), ("60,4", "Cancel.*60.4 . 60.4")):
        submit(screen.dialog, "Decide", **{"theoretical.bid": bid, "theoretical.ask": "60.4"})
        expect(screen.confirmation).to_contain_text(re.compile(verdict))
        screen.page.keyboard.press("Enter")  # goes back
        expect(screen.dialog).to_contain_text("Not sent")
    press(screen.dialog, "Go back")
    for name, bid, ask in (("CHARLIE", 59.8, 60.2), ("DELTA", 59.9, 60.3), ("ECHO", 60, 60.4)):
        press(review, "Add a quote")
        screen.answer("Add a quote", participant=name, bid=bid, ask=ask)
    expect(review).to_contain_text("60.30 + 30% of 0.40 = 60.42")
    expect(review).to_contain_text("59.78 \N{EN DASH} 60.42")
    expect(review).to_contain_text("60.43 is outside")
    press(review, "Decide")
    screen.answer("Decide")
    expect(screen.row("Reviews", MONTH)).to_contain_text("cancelled")
    assert venue.get(f"/api/trades/{trade_id}")["status"] == "cancelled"


def test_uploading_positions_and_downloading_them(venue, open_screen):
    screen = open_screen("ALPHA", "participant/positions")
    upload, screen.expected_failures = screen.panel("Upload positions"), {"422"}

    def send(symbol):
        header = "date;holder;category;symbol;long;short;risk_reducing"
        text = f"{header}\r\n2027-01-15;ALPHA;commercial;{symbol};12;0;yes"
        file = {"name": "positions.csv", "mimeType": "text/csv", "buffer": text.encode("utf-8-sig")}
        upload.locator("[type=file]").set_input_files(file)
        press(upload, "Upload")

    venue.move_to("2027-01-18T19:00:00")
    send("NOTHING")
    expect(upload.locator(".refused")).to_contain_text("NOTHING")
    send(MONTH)
    expect(screen.row("Daily position reports", "2027-01-15")).to_contain_text("received")

    screen.go("participant/reports")
    press(screen.row("Reports", "daily-positions"), "Download")
    with screen.page.expect_download() as download:
        screen.answer("Download", **{"from": "2027-01-15"})
    assert f"{MONTH},12,0" in download.value.path().read_text(encoding="utf-8-sig")


def test_the_desk_enters_withdraws_groups_and_registers(venue, open_screen):
    leg = order(venue, "BRAVO", "sell", 10, 33, ILLIQUID)["order_id"]
    screen = open_screen("desk", "desk/orders")
    ticket, orders, bar = screen.panel("Ticket"), screen.panel("Orders"), screen.page.locator(".bar")
    submit(ticket, f"Buy {ILLIQUID}", symbol=ILLIQUID, quantity=4, price=32)
    expect(ticket).to_contain_text("Choose whom you act for")
    screen.act_for("ALPHA")
    press(ticket, f"Buy {ILLIQUID}")
    screen.confirm()
    expect(ticket).to_contain_text("4 in the book")
    (entered,) = venue.get("/api/orders", by="ALPHA")
    assert entered["desk"] == {"broker": "desk", "channel": "phone", "recording": "call-17"}
    press(screen.row("Orders", "ALPHA"), "Withdraw")
    screen.answer("Withdraw", reason="Worked by voice")

    fill(bar, participant="")
    screen.row("Orders", "BRAVO").get_by_role("checkbox").check()
    press(orders, "Group")
    submit(screen.dialog, "Group", price=33, reason="Block", **{"counterparty.participant": "ECHO"})
    expect(screen.confirmation).to_contain_text(re.compile("Seller.*BRAVO.*Buyer.*ECHO.*10,230.00 EUR"))
    venue.post(f"/api/orders/{leg}/amend", {"quantity": 900}, by="BRAVO")
    screen.confirm()
    expect(screen.dialog).to_have_count(0)
    assert [each["quantity"] for each in venue.get("/api/trades", by="ECHO")] == [10]

    screen.go("desk/applications")
    terms = {"quantity": 7, "price": "32.5", "buyer": "ALPHA", "seller": "CHARLIE"}
    submit(screen.panel("New application"), "Register the trade", **terms)
    screen.confirm()
    trades = screen.panel("Trades today")
    expect(trades.locator("tbody tr")).to_contain_text(["CHARLIE", "ECHO"])
    fill(trades, find=venue.get("/api/trades", by="ECHO")[0]["trade_id"])
    screen.page.keyboard.press("Enter")
    expect(trades.locator("tbody tr")).to_have_text([re.compile("ECHO")])


def test_on_every_tab_hostile_text_stays_text_and_a_read_only_user_has_no_buttons(venue, open_screen):
    venue.post(
        "/api/participants/BRAVO",
        {"name": HOSTILE, "simulated": True, "settlement_instructions": HOSTILE, "reason": "Test"},
    )
    venue.post(f"/api/trades/{trade(venue, 73)}/review", {"reason": HOSTILE}, by="ALPHA")
    order(venue, "ALPHA", "buy", 1, 59, client_order_id=HOSTILE)
    venue.post(
        "/api/indications", {"symbol": MONTH, "side": "buy", "quantity": 5, "text": HOSTILE}, by="ALPHA"
    )
    venue.client("ALPHA").order(HOSTILE, "buy", 1, 60)
    stranger = venue.client("BRAVO", logon=False)
    stranger.comp_id = HOSTILE
    with pytest.raises(ClientError):
        stranger.logon()

    screen, buttons = open_screen("viewer"), {}
    hostile_panels = {
        "participant/orders": ["Orders"],
        "desk/indications": ["Indications of interest"],
        "supervision/reviews": ["Chosen review"],
        "supervision/participants": ["Participants"],
        "supervision/sessions": ["Messages", "Decoded message", "Refused logons"],
    }
    for place in visit_every_tab(screen):
        for title in hostile_panels.pop(place, ()):
            expect(screen.panel(title)).to_contain_text(HOSTILE[:40])
        assert screen.page.locator("body img, body script").count() == 0
        if found := screen.page.locator("main button").all_inner_texts():
            buttons[place] = set(found)
    assert (hostile_panels, screen.page.evaluate("window.hacked")) == ({}, None)
    assert buttons == {"supervision/reports": {"Read", "Download"}}
    screen.go("supervision/participants")
    expect(screen.row("Participants", "BRAVO").get_by_title("A simulated participant")).to_be_visible()


def test_a_participant_sees_nothing_hidden_on_any_tab(venue, open_screen):
    order(venue, "BRAVO", "buy", 5, "58.11")
    order(venue, "BRAVO", "buy", 777, "59.77")
    order(venue, "BRAVO", "buy", 9, "33.335", ILLIQUID)
    order(venue, "ALPHA", "sell", 4, "33.335", ILLIQUID)
    screen = open_screen("CHARLIE")
    expect(screen.cell(MONTH, "buy")).to_have_text("58.11")
    screen.choose(ILLIQUID)
    expect(screen.panel("Depth")).to_contain_text("not shown (T3)")
    for _ in visit_every_tab(screen):
        assert not re.search(r"59\.77|33\.335|32\.000", screen.page.inner_text("main"))


def test_the_public_page_is_delayed_and_needs_no_sign_in(venue, open_screen):
    trade(venue, "60.25")
    order(venue, "BRAVO", "sell", 5, 62)
    venue.move_to("2027-01-18T09:10:00")
    trade(venue, "61.75")
    venue.move_to("2027-01-18T09:20:00")
    screen = open_screen(path="/public")
    screen.row("Instruments", MONTH).click()
    expect(screen.panel("Trades").locator("tbody tr")).to_contain_text(["60.25"])
    expect(screen.row("Depth", "62.00")).to_be_visible()
    assert not re.search("61.75|ALPHA|BRAVO", screen.page.inner_text("body"))
    screen.page.keyboard.press("2")
    expect(screen.panel("Weekly position report")).to_contain_text("No weekly report")


def test_a_plain_instrument_shows_its_fractions(venue, open_screen):
    coin = "BTC/USD"
    venue.post("/api/instruments", {"symbol": coin, "currency": "USD", "lot": "0.00000001"})
    for quantity in ("0.1", "0.2", "0.25"):
        order(venue, "BRAVO", "sell", quantity, "60000", coin)
    order(venue, "ALPHA", "buy", "0.00000001", "60000", coin)
    venue.move_to("2027-01-18T09:20:00")
    screen, public = open_screen("ALPHA"), open_screen(path="/public")
    screen.choose(coin)
    public.row("Instruments", coin).click()
    for page in (screen.page, public.page):
        expect(page.locator("main")).to_contain_text("0.54999999")
    expect(screen.page.locator("main")).not_to_contain_text("null")
