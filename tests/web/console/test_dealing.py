"""The console's forms and its grid, in Chromium. The tests share one venue, and a page for each user."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.example import CHEAP, FREE, GAS, ILLIQUID, MONTH, YEAR
from tests.support.running import RunningVenue
from tests.web.console.screen import Screen, fill, press, submit

COIN, SHARE, SPREAD, DAY = "BTC/USD", "ACME", "MAR-APR", "ES-BASE-DA"


@pytest.fixture(scope="module")
def venue(tmp_path_factory):
    venue = RunningVenue(tmp_path_factory.mktemp("data")).start()
    venue.post(
        "/api/instruments", {"symbol": COIN, "currency": "USD", "lot": "0.0001", "previous_close": 60000}
    )
    yield venue
    venue.stop()


@pytest.fixture(scope="module")
def screens():
    return {}


@pytest.fixture
def visit(browser, venue, screens):
    """Gives a user's page, at 1,024 px. Afterwards the books are emptied."""

    def visit(name, place="market"):
        if name not in screens:
            screens[name] = Screen(browser.new_context(viewport={"width": 1024, "height": 768}))
            screens[name].page.goto(f"{venue.url}/#token={name}-token")
            screens[name].page.wait_for_selector("main .panel")
        screens[name].go(place)
        return screens[name]

    yield visit
    for each in venue.get("/api/orders"):
        venue.post(f"/api/orders/{each['order_id']}/cancel", by=each["participant"])
    assert [error for screen in screens.values() for error in screen.errors] == []


def order(venue, participant, side, quantity, price, symbol=MONTH, **more):
    body = {"symbol": symbol, "side": side, "quantity": quantity, "price": price, **more}
    return venue.post("/api/orders", body, by=participant)


def live(venue, participant, *fields):
    return [tuple(each[name] for name in fields) for each in venue.get("/api/orders", by=participant)]


def ticket_for(screen, symbol):
    screen.choose(symbol)
    ticket = screen.panel("Ticket")
    ticket.get_by_role("radio", name="Buy").check()
    return ticket


def test_a_voice_trade_is_confirmed_booked_once_cleared_and_listed(venue, visit):
    screen = visit("desk", "desk/applications")
    form, keyboard = screen.panel("New application"), screen.page.keyboard
    screen.act_for("ECHO")
    fill(form, buyer="DELTA")
    form.get_by_label("Buys on own account").check()
    fill(form, symbol=MONTH, buyer="ALPHA", seller="BRAVO", quantity=750, price="60,5")
    expect(form.get_by_label("Buys on own account")).not_to_be_checked()
    keyboard.press("Enter")
    told = r"BuyerAlpha Power.*SellerBravo Énergie.*Mar-27.*750 MW.*33,713,625.00 EUR.*call-17"
    expect(screen.confirmation).to_contain_text(re.compile(told))
    keyboard.press("Enter")  # a second Enter goes back
    expect(form).to_contain_text("Not sent")
    keyboard.press("Enter")
    screen.confirmation.locator("[type=submit]").dblclick()
    expect(screen.row("Trades today", "60.50")).to_contain_text("ALPHA")
    for name in ("quantity", "price", "buyer", "seller"):
        expect(form.locator(f"[name={name}]")).to_have_value("")
    keyboard.press("Enter")
    assert len(venue.get(f"/api/trades?symbol={MONTH}&participant=BRAVO")) == 1


def test_an_order_is_confirmed_sent_once_and_followed_to_its_fill(venue, visit):
    screen = visit("DELTA")
    ticket = ticket_for(screen, YEAR)
    fill(ticket, quantity=2, price=59)
    expect(ticket).to_contain_text("1,036,512.00 EUR")
    screen.page.keyboard.press("Enter")
    expect(screen.confirmation).to_contain_text(
        re.compile("Delta Supply.*Cal-28.*17,568 MWh.*1,036,512.00 EUR")
    )
    screen.confirm()
    expect(ticket).to_contain_text("2 in the book at 59.00")
    expect(ticket.get_by_label("Quantity", exact=True)).to_be_empty()
    screen.page.keyboard.press("Enter")
    expect(screen.row("Orders", YEAR)).to_contain_text("09:00:00")
    assert live(venue, "DELTA", "quantity") == [(2,)]
    order(venue, "BRAVO", "sell", 2, 59, YEAR)
    expect(ticket).to_contain_text(f"in {YEAR}: 2 traded at 59.00.")
    expect(screen.row("Your trades today", YEAR)).to_contain_text("BRAVO")


def test_an_amendment_is_confirmed_as_the_order_now_stands_and_before_it_trades(venue, visit):
    order(venue, "BRAVO", "sell", 50, 61)
    order_id = order(venue, "DELTA", "buy", 2, 59)["order_id"]
    screen = visit("DELTA")
    press(screen.row("Orders", "59.00"), "Amend")
    submit(screen.dialog, "Amend", price=61)
    expect(screen.confirmation).to_contain_text("90,646.00 EUR")
    press(screen.confirmation, "Go back")
    expect(screen.dialog).to_contain_text("Not sent")
    venue.post(f"/api/orders/{order_id}/amend", {"quantity": 400}, by="DELTA")
    submit(screen.dialog, "Amend", price=60)
    expect(screen.confirmation).to_contain_text(re.compile("17,832,000.00 EUR.*meanwhile tobuy 400"))
    press(screen.confirmation, "Go back")
    expect(screen.dialog).to_contain_text("Not sent")
    screen.answer("Amend", price="59.00", quantity=3)  # a reduction, by now
    assert live(venue, "DELTA", "quantity", "price") == [(3, "59.00")]


def test_nothing_carries_over_to_another_participant_or_instrument(venue, visit):
    screen = visit("desk")
    screen.act_for("DELTA")
    ticket = ticket_for(screen, MONTH)
    summary = ticket.locator("summary")
    summary.click()
    fill(ticket, quantity=5, price=59, client="DELTA-CLIENT")
    ticket.get_by_label("All or none").check()
    summary.click()
    expect(summary).to_contain_text("Client: DELTA-CLIENT · All or none", use_inner_text=True)
    screen.choose(CHEAP)
    expect(ticket.get_by_label("Price", exact=True)).to_be_empty()
    screen.go("participant/rfqs")
    request = screen.panel("New request for quote")
    fill(request, client="DELTA-CLIENT")
    screen.act_for("ECHO")
    expect(request.locator("[name=client]")).to_be_empty()
    screen.go("market")
    expect(summary).to_have_text("Conditions and parties")
    submit(ticket, f"Buy {CHEAP}", quantity=5, price=5)
    screen.confirm()
    expect(ticket).to_contain_text("5 in the book")
    assert live(venue, "ECHO", "client", "all_or_none") == [(None, False)]


def test_an_ambiguous_number_is_asked_about(venue, visit):
    screen = visit("DELTA")
    ticket = ticket_for(screen, GAS)
    submit(ticket, f"Buy {GAS}", quantity="1.000", price="3o")
    expect(ticket).to_contain_text("Quantity: which do you mean by 1.000?")
    press(ticket, "1000")
    expect(ticket).to_contain_text("Price: 3o is not a number")
    submit(ticket, f"Buy {GAS}", price="29,505")  # gas has three decimals
    screen.confirm()
    expect(ticket).to_contain_text("in the book")
    assert live(venue, "DELTA", "quantity", "price") == [(1000, "29.505")]

    read = "async texts => texts.map((await import('/console/files/core/numbers.js')).readings)"
    expected = {
        **{
            "60,5": ["60.5"],
            "1,500": ["1500", "1.5"],
            "0.125": ["0.125"],
            "1234.500": ["1234.5"],
            ",5": ["0.5"],
        },
        **{"1.000,5": ["1000.5"], "1,000.5": ["1000.5"], "1.000.000": ["1000000"], "1 000": ["1000"]},
        **{
            "\N{MINUS SIGN}4,25": ["-4.25"],
            "1.00.0": [],
            "1,0.5": [],
            "1e3": [],
            "1 5": [],
            "-": [],
            ".": [],
        },
    }
    assert screen.page.evaluate(read, list(expected)) == list(expected.values())


def test_a_fine_tick_neither_settles_a_price_of_thousands_nor_cuts_it_off(venue, visit):
    for symbol, close in (("ETH/USD", 3000), ("EUR/USD", "1.08"), ("NEW", None)):
        terms = {"symbol": symbol, "currency": "USD", "tick": "0.000001", "previous_close": close}
        venue.post("/api/instruments", terms)
    assert set(venue.get("/api/console/directory")["finely_priced"]) == {GAS, ILLIQUID, "EUR/USD"}
    order(venue, "BRAVO", "sell", 1, 3000, "ETH/USD")
    screen = visit("DELTA")
    screen.choose("ETH/USD")
    price = screen.row("Depth", "3000.000000").locator(".price")
    assert price.evaluate("cell => cell.scrollWidth <= cell.clientWidth")


def test_a_control_asks_about_an_ambiguous_number_too(visit):
    screen = visit("supervisor", "supervision/alerts")
    line = screen.row("Instruments", MONTH)
    for label in ("Halt", "Suspend", "Breaker"):
        expect(line.get_by_role("button", name=label)).to_be_in_viewport(ratio=1)
    press(line, "Breaker")
    submit(screen.dialog, "Breaker", trading_range="1.000 EUR", reason="Test")
    expect(screen.dialog.locator(".readings button")).to_have_text(["1000 EUR", "1 EUR"])
    press(screen.dialog, "Go back")


@pytest.mark.parametrize(
    ("price", "warning"),
    [(105, "105 is outside the reasonable range"), (70, "70 is 21% above"), (50, "50 is 13% below")],
)
def test_a_far_price_asks_on_either_side(venue, visit, price, warning):
    order(venue, "ECHO", "buy", 1, "57.7")
    order(venue, "BRAVO", "sell", 2, "57.7")
    screen = visit("DELTA")
    submit(ticket_for(screen, MONTH), f"Buy {MONTH}", quantity=1, price=price)
    expect(screen.confirmation).to_contain_text(warning)
    screen.confirm()  # not without the tick
    press(screen.confirmation, "Go back")
    assert (live(venue, "BRAVO", "leaves"), live(venue, "DELTA")) == ([(1,)], [])


def test_a_barred_price_is_marked_and_explained_without_a_name(venue, visit):
    order(venue, "CHARLIE", "sell", 5, 58)
    screen = visit("DELTA")
    offer = screen.cell(MONTH, "sell")
    expect(offer).to_have_class(re.compile("ruled-out"))
    offer.click()
    expect(screen.row("Depth", "58.00")).to_contain_text("no credit 5")
    submit(screen.panel("Ticket"), f"Buy {MONTH}", quantity=5)
    expect(screen.confirmation).to_contain_text("Your own bars and caps rule out 5")
    assert "CHARLIE" not in screen.page.content().upper()
    press(screen.confirmation, "Go back")


def test_a_match_shows_names_and_notional(venue, visit):
    # Two small orders that credit keeps apart stand in the way of two large ones.
    order(venue, "CHARLIE", "sell", 5, 59)
    order(venue, "DELTA", "buy", 7, 62)
    order(venue, "BRAVO", "sell", 600, 60, all_or_none=True)
    order(venue, "ALPHA", "buy", 600, 61, all_or_none=True)
    screen = visit("desk", "desk/orders")
    screen.act_for("")
    for name in ("ALPHA", "BRAVO"):
        screen.row("Orders", name).get_by_role("checkbox").check()
    press(screen.panel("Orders"), "Match")
    submit(screen.dialog, "Match", reason="Equal sizes")
    expect(screen.dialog).to_contain_text("give a price from 60.00 to 61.00")
    submit(screen.dialog, "Match", price="60,25")
    expect(screen.confirmation).to_contain_text(re.compile("Alpha Power.*Bravo Énergie.*26,859,450.00 EUR"))
    screen.confirm()
    expect(screen.dialog).to_have_count(0)
    (trade, *_) = venue.get("/api/trades", by="ALPHA")
    assert (trade["price"], trade["quantity"]) == ("60.25", 600)


def test_a_strategy_is_confirmed_leg_by_leg_and_its_far_price_asks(venue, visit):
    roles = {"client": "C", "decision_maker": "D", "executor": "E"}
    legs, hedge = [{"symbol": MONTH}, {"symbol": CHEAP}], {"symbol": YEAR, "price": 60, "delta": "0.26"}
    asked = {"legs": legs, "shape": "calendar-spread", "hedge": hedge, "quantity": 10, "recipients": ["ECHO"]}
    quoter = visit("ECHO", "participant/rfqs")
    number = venue.post("/api/rfqs", asked | roles, by="DELTA")["number"]
    expect(quoter.page.locator(".notice", has_text="Request for quote")).to_contain_text("DELTA asks for 10")
    press(quoter.panel("Chosen request"), "Quote")
    submit(quoter.dialog, "Send the quote", **{"bid.price": "5,5"}, **roles)
    expect(quoter.confirmation).to_contain_text(
        re.compile(f"10 MW {CHEAP}.*about 36,000.00 EUR.*5.5 is far below")
    )
    press(quoter.confirmation, "Go back")
    press(quoter.dialog, "Go back")

    bid = {"price": 55, "leg_prices": [61, 6]}
    venue.post(f"/api/rfqs/{number}/quote", {"bid": bid, **roles}, by="ECHO")
    venue.post(f"/api/rfqs/{number}/publish", by="DELTA")
    applicant = visit("DELTA", "participant/rfqs")
    press(applicant.panel("Chosen request"), "Sell")
    trades = (
        f"Sell 10 MW {MONTH} at 61.00.*453,230.00 EUR",
        f"Buy 10 MW {CHEAP} at 6.00.*43,200.00 EUR",
        f"Buy 3 MW {YEAR} at 60.00.*1,581,120.00 EUR",
    )
    expect(applicant.confirmation).to_contain_text(re.compile(".*".join(trades)))
    applicant.answer("Trade")
    expect(applicant.panel("Chosen request")).to_contain_text("Traded")
    booked = venue.get("/api/trades", by="DELTA")[:3]
    assert {each["notional"] for each in booked} == {"453230.00", "43200.00", "1581120.00"}
    venue.post(f"/api/rfqs/{number}/close", by="DELTA")


def test_the_grid_labels_filters_and_trades_at_a_click(venue, visit):
    order(venue, "BRAVO", "buy", 7, "44.10", FREE)
    screen = visit("DELTA")
    grid = screen.panel("Instruments")
    labels = grid.locator("tbody th")
    grid.get_by_label("Filter").fill("spanish")
    expect(labels).to_have_text(["Mar-27", "Apr-27", "Cal-28"])
    grid.get_by_label("Filter").fill("french q2, btc")
    expect(labels).to_have_text(["Q2-27", COIN])
    screen.cell(FREE, "buy").get_by_text("44.10").click()
    screen.page.keyboard.press("Enter")
    screen.confirm()
    expect(screen.panel("Ticket")).to_contain_text(re.compile(f"Sell order .* {FREE}: 7 traded at 44.10"))
    grid.get_by_label("Filter").fill("")

    label = "async codes => codes.map((await import('/console/files/core/periods.js')).period)"
    codes = ["2027-01-19", "2027-WE03", "2027-W04", "2027-01-20-BOM", "2028-01", "2027-WIN", "2028"]
    periods = screen.page.evaluate(label, codes)
    said = ["Tue 19 Jan", "WkEnd03-27", "Wk04-27", "BOM 20 Jan", "Jan-28", "Win-27", "Cal-28"]
    assert [each["label"] for each in sorted(periods, key=lambda each: each["place"])] == said


def test_a_spread_stands_under_its_product_and_its_implied_price_trades(venue, visit):
    venue.post("/api/spreads", {"symbol": SPREAD, "legs": [MONTH, CHEAP]})
    order(venue, "BRAVO", "sell", 5, 58)
    order(venue, "ALPHA", "buy", 3, 5, CHEAP)
    screen = visit("ECHO")
    offer = screen.row("Instruments", "Mar-27/Apr-27").locator("td.sell.implied")
    expect(offer).to_have_text("53.00")
    offer.click()
    expect(screen.row("Depth", "53.00")).to_contain_text("imp 3")
    screen.page.keyboard.press("Enter")
    expect(screen.confirmation).to_contain_text(f"Buy {MONTH}, about 129,282.00 EUR")
    expect(screen.confirmation).to_contain_text(f"Sell {CHEAP}, about 10,800.00 EUR")
    expect(screen.confirmation).to_contain_text(
        re.compile("Mar-27 less Spanish Baseload Apr-27.*53.00 EUR/MWh")
    )
    screen.confirm()
    expect(screen.panel("Ticket")).to_contain_text("3 traded at 53.00")
    expect(screen.page.locator(".notice", has_text=f"a leg of {SPREAD} at 53.00")).to_have_count(2)
    expect(screen.panel("Chart")).to_contain_text("its legs' together")
    expect(screen.panel("Trades")).to_contain_text("published as trades in its legs")


def test_the_chart_stays_when_its_instrument_is_chosen_again(venue, visit):
    order(venue, "BRAVO", "sell", 1, 59, YEAR)
    order(venue, "ECHO", "buy", 1, 59, YEAR)
    screen = visit("ECHO")
    screen.choose(YEAR)
    expect(screen.row("Trades", "59.00").first).to_be_visible()
    click = "cell => (cell.click(), document.querySelector('.chart').matches('.blank'))"
    assert screen.cell(YEAR).evaluate(click) is False


def test_the_ticket_offers_what_the_instrument_allows(venue, visit):
    screen = visit("DELTA")
    ticket = ticket_for(screen, MONTH)
    expect(ticket).to_contain_text("hidden above 500 MW")
    expect(ticket.locator("[name=order_type]")).to_be_hidden()
    expect(ticket).not_to_contain_text("Good till cancel")
    screen.choose(COIN)
    fill(ticket, order_type="stop", validity="gtc", quantity="0,25", stop_price=61000)
    expect(ticket.locator("[name=price]")).to_be_hidden()
    expect(ticket).to_contain_text("15,250.00 USD")
    press(ticket, f"Buy {COIN}")
    expect(screen.confirmation).to_contain_text("Stop price61000 USDNotionalabout 15,250.00 USD")
    screen.confirm()
    press(screen.row("Orders", "stop 61000.00"), "Amend")
    expect(screen.dialog).to_contain_text("at market, stop 61000.00")
    screen.answer("Amend", stop_price=62000)
    assert live(venue, "DELTA", "order_type", "validity", "quantity", "stop_price") == [
        ("stop", "gtc", "0.25", "62000.00")
    ]


def test_a_market_order_is_valued_and_warned_of_by_the_prices_that_it_would_reach(venue, visit):
    for quantity, price in (("0.5", 60000), (1, 90000), (1, 95000)):
        order(venue, "BRAVO", "sell", quantity, price, COIN)
    screen = visit("DELTA")
    submit(ticket_for(screen, COIN), f"Buy {COIN}", order_type="market", quantity="1.5")
    expect(screen.confirmation).to_contain_text("about 120,000.00 USD")
    expect(screen.confirmation).to_contain_text("as far as 90000.00. 90000.00 is 50% above the market")
    press(screen.confirmation, "Go back")
    fill(screen.panel("Ticket"), order_type="limit")


def test_a_call_shows_its_indicative_price(venue, visit):
    terms = {"previous_close": 100, "volatility": "auction", "boundary_percent": 5}
    terms["closing_auction_minutes"] = 5
    venue.post("/api/instruments", {"symbol": SHARE, "currency": "EUR", **terms})
    order(venue, "BRAVO", "sell", 10, 108, SHARE)
    order(venue, "ALPHA", "buy", 25, 108, SHARE)
    screen = visit("DELTA")
    screen.choose(SHARE)
    expect(screen.cell(SHARE)).to_have_text("108.00")
    expect(screen.panel("Depth")).to_contain_text("Indicative 108.00 for 10, 15 more to buy")
    expect(screen.panel("Depth")).to_contain_text("volatility auction 2:00")
    order(venue, "DELTA", "buy", 1, 99, SHARE, validity="closing")
    expect(screen.row("Orders", SHARE)).to_contain_text("99.00 closing")


def test_the_public_page_shows_a_price_on_a_phone(venue, browser):
    order(venue, "BRAVO", "sell", 5, 62)
    order(venue, "BRAVO", "sell", 5, "31.5", GAS)
    held = f"date,holder,symbol,long,short,risk_reducing\n2027-01-15,ALPHA,{MONTH},12,0,yes"
    venue.request("POST", "/api/positions/reports", by="ALPHA", content=held)
    venue.move_to("2027-01-18T09:20:00")
    with browser.new_context(viewport={"width": 375, "height": 667}, is_mobile=True) as context:
        screen = Screen(context)
        screen.page.goto(f"{venue.url}/public")
        screen.row("Instruments", MONTH).click()
        expect(screen.row("Depth", "62.00")).to_be_in_viewport(ratio=1)
        assert screen.page.evaluate("document.documentElement.scrollWidth") == 375
        screen.row("Instruments", GAS).click()
        expect(screen.row("Depth", "31.500")).to_be_in_viewport(ratio=1)
        venue.move_to("2027-01-19T09:00:00")
        screen.go("positions")
        long = screen.row("Weekly position report", "Commercial").get_by_role("cell", name="8,916")
        expect(long).to_be_in_viewport(ratio=1)


def test_nothing_that_was_meant_for_one_contract_is_sent_for_the_next(venue, visit):
    listing = {"product": "Spanish Baseload", "settlement": "fin", "delivery": "DA", "previous_close": 60}
    venue.post("/api/instruments", listing | {"symbol": DAY})
    order(venue, "BRAVO", "sell", 1, 73, DAY)
    order(venue, "ALPHA", "buy", 1, 73, DAY)
    supervisor = visit("supervisor", "supervision/alerts")
    halt = supervisor.row("Alerts", DAY).get_by_role("button", name="Halt")
    expect(halt).to_have_count(1)
    hearing, cut_off = visit("DELTA"), visit("ECHO")
    for screen in (hearing, cut_off):
        submit(ticket_for(screen, DAY), f"Buy {DAY}", quantity=5, price=73)
        expect(screen.confirmation).to_contain_text("Wed 20 Jan")
    old = venue.get("/api/console/directory")
    cut_off.page.route("**/api/console/directory", lambda route: route.fulfill(json=old))

    venue.move_to("2027-01-20T09:00:00")
    expect(hearing.page.locator(".notice", has_text=f"{DAY} has rolled")).to_contain_text("Thu 21 Jan")
    expect(hearing.dialog).to_have_count(0)
    expect(hearing.panel("Ticket").get_by_label("Price", exact=True)).to_be_empty()
    cut_off.confirm()
    expect(cut_off.panel("Ticket")).to_contain_text(f"Not sent: {DAY} has rolled")
    assert venue.get("/api/orders") == []
    expect(halt).to_have_count(0)
