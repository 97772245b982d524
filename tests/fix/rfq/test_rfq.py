import shutil
from contextlib import ExitStack

import pytest

from tests.support.example import CHEAP, CONFIG_DIR, GAS, MONTH, START, YEAR
from tests.support.forked import ForkedProcess
from tests.support.lean import lean_config, with_all_versions
from tests.support.standard import check_inbound
from tests.support.stock import stock_initiators, with_both_dictionaries
from venue.kit.client import Client
from venue.kit.rfq import Cash, Hedge, Leg, People, RfqClient

PEOPLE = People("C-1", "DM-1", "EX-1")
R8 = [(448, "C-1"), (452, 3), (448, "DM-1"), (452, 122), (448, "EX-1"), (452, 12)]
OPENING = [(146, 1), (55, MONTH), (38, 10), (453, 4), (448, "BRAVO"), (452, 17), *R8]
KILLED_SESSIONS = (
    "[DEFAULT]\nConnectionType=acceptor\nBeginString=FIX.4.4\nSenderCompID=VENUE\n"
    "SocketAcceptHost=127.0.0.1\nSocketAcceptPort=9878\n"
    + "".join(f"[SESSION]\nTargetCompID={name}\nParticipant={name}\n" for name in ("ALPHA", "BRAVO", "ECHO"))
    + "CancelOnDisconnect=Y\n"
)


def join(venue, *comp_ids):
    return [RfqClient(venue.client(name, trace=check_inbound), PEOPLE) for name in comp_ids]


def types(trader):
    return [message.type for message in trader.client.drain()]


@with_both_dictionaries
def test_stock_initiators_accept_every_message_of_the_flow(venue):
    with stock_initiators(venue, "ALPHA", "BRAVO", "ALPHA-50", "CHARLIE-50") as clients:
        alpha, bravo, alpha_50, charlie_50 = (RfqClient(client, PEOPLE) for client in clients)
        for applicant, recipient, name in ((alpha, bravo, "BRAVO"), (alpha_50, charlie_50, "CHARLIE")):
            cash, hedge = Cash(name, "c", "d", "e"), Hedge("SPOT", 58, "0.5")
            assert applicant.open(MONTH, 10, ["NOBODY"]).type == "AG"
            legs = [Leg(MONTH), Leg(CHEAP)]
            number = applicant.open(
                legs, 10, [name], side="buy", shape="calendar-spread", hedge=hedge, cash=cash
            )[117]
            assert recipient.client.expect("R").all(600) == [MONTH, CHEAP]
            assert recipient.quote(number, bid=54)[297] == "5"
            assert recipient.quote("1", bid=54).get(300) == ("5" if recipient is charlie_50 else None)
            assert recipient.quote(number, bid=54, cash=cash)[297] == "0"
            assert recipient.cancel(number)[297] == "0"
            assert applicant.publish(number)[297] == "0"
            recipient.client.expect("B")
            assert recipient.client.subscribe(f"RFQ-{number}").type == "W"
            applicant.client.drain()
            recipient.quote(number, bid=54, offer=56, bid_size=300, cash=cash)
            assert recipient.client.expect("W").all(270) == ["54.00", "56.00"]
            assert applicant.hit(applicant.client.expect("S")[117], "buy")[150] == "F"
            asked = recipient.client.expect("AI", {297: 10})
            assert recipient.validate(asked[117], confirm=True)[297] == "0"
            assert applicant.close(number)[297] == "0"
            recipient.client.expect("AI", {117: number, 297: 6})
            assert types(recipient) == ["W", "Y"]  # the empty book, and the end of the subscription
            applicant.open(MONTH, 10, [name], hedge=Hedge(GAS, 30, "-0.5"))
            assert applicant.status()[-1][297] == "8"
            assert types(recipient) == ["R"]
            assert [message.get(297) for message in recipient.status()] == [None, "10", "8"]
        venue.move_to("2027-01-19T09:00:00")
        for trader in (alpha, bravo, alpha_50, charlie_50):
            trader.client.expect("AI", {297: 7})


@pytest.mark.parametrize("applicant", ["ALPHA", "ALPHA-50"])
@with_all_versions
def test_the_fewest_tags_are_enough(venue, applicant):
    alpha, bravo, copy = (venue.client(name) for name in (applicant, "BRAVO", "ALPHA-COPY"))
    alpha.send("R", [(131, "r1"), *OPENING])
    number = alpha.expect("AI", {131: "r1", 297: 0})[117]
    request = bravo.expect("R", {131: number, 55: MONTH, 38: 10})
    assert (request.all(448), request.all(452)) == (["ALPHA"], ["17"])
    bravo.send("S", [(131, number), (117, "q1"), (453, 3), *R8, (133, 60), (135, 12)])
    bravo.expect("AI", {117: "q1", 297: 0})
    quote = alpha.expect("S", {131: "r1", 448: "BRAVO", 133: "60.00", 135: 12})
    alpha.send("R", [(131, "r1"), *OPENING, (1171, "N")])
    alpha.send("AJ", {693: "h1", 117: quote[117], 694: 1, 54: 1})
    alpha.expect("8", {150: "F", 11: "h1", 32: 12, 375: "BRAVO"})
    bravo.expect("8", {150: "F", 11: "q1", 54: 2, 375: "ALPHA"})
    alpha.send("AJ", {693: "c1", 117: number, 694: 6})
    alpha.expect("AI", {693: "c1", 297: 0})
    assert [message.type for message in copy.drain() if message.type != "B"] == ["8"]


def test_legs_need_no_symbol_and_may_give_quantities_for_ratios(venue):
    alpha, bravo = join(venue, "ALPHA", "BRAVO")

    def ask(reference, *second_leg):
        legs = [(555, 2), (600, MONTH), (624, 1), (600, CHEAP), (624, 2), *second_leg]
        alpha.client.send("R", [(131, reference), (146, 1), (38, 10), *legs, *OPENING[3:]])
        return alpha.client.receive()

    assert "LegQty (687) must be" in ask("r0", (623, 1), (687, 20))[58]
    for reference, second_leg in (("r1", (623, 2)), ("r2", (687, 20))):
        number = ask(reference, second_leg)[117]
        assert bravo.client.expect("R").all(623) == ["1", "2"]
    other_legs = [(MONTH, None, None), (YEAR, None, None)]
    assert "give those legs" in bravo.quote(number, offer="53", leg_prices=other_legs)[58]
    bravo.quote(number, offer="53")
    alpha.publish(number)
    fills = [alpha.hit(alpha.client.expect("S")[117], "buy"), alpha.client.expect("8")]
    assert [(fill[54], fill[32], fill[31]) for fill in fills] == [("1", "10", "61.00"), ("2", "20", "4.00")]


def test_a_hit_on_other_terms_trades_nothing_in_whichever_tags_they_come(venue):
    alpha, bravo = join(venue, "ALPHA", "BRAVO")
    number = alpha.open(MONTH, 10, ["BRAVO"])[117]
    bravo.quote(number, offer=60)
    alpha.publish(number)
    quote_id = alpha.client.expect("S")[117]
    sizes, prices = [{38: 5}, {134: 5}, {135: 5}], [{44: 59}, {132: 59}, {133: 59}]
    for fields in (*sizes, *prices, {55: YEAR}, {15: "USD"}):
        for side in ("buy", None):
            assert alpha.hit(quote_id, side, fields).get(297) == "5", (side, fields)
    assert alpha.hit(quote_id, None, {55: MONTH, 132: 0, 133: 60, 134: 0, 135: 10})[32] == "10"


def test_a_possible_duplicate_takes_effect_once_and_in_silence(venue):
    alpha, bravo = (venue.client(name) for name in ("ALPHA", "BRAVO"))

    def twice(sender, msg_type, fields):
        """The first is what a resend brings of a message that was lost, so it must be carried out."""
        heard = []
        for _ in range(2):
            sender.send(msg_type, [(43, "Y"), *fields])
            own = sender.drain()
            heard.append(own + (bravo if sender is alpha else alpha).drain())
        assert heard[1] == []
        return heard[0]

    number = twice(alpha, "R", [(131, "r1"), *OPENING])[0][117]
    for offer in ("60.00", "61.00", "60.00"):  # one QuoteID, and back to its first price
        _, quote = twice(bravo, "S", [(131, number), (117, "q"), (453, 3), *R8, (133, offer)])
        assert quote[133] == offer
    assert twice(alpha, "R", [(131, "r1"), *OPENING, (1171, "N")])[0][297] == "0"
    fills = twice(alpha, "AJ", [(693, "h"), (117, quote[117]), (694, 1), (54, 1)])
    assert [fill[31] for fill in fills] == ["60.00", "60.00"]
    assert [each[297] for each in twice(alpha, "AJ", [(693, "c"), (117, number), (694, 6)])] == ["0", "6"]
    other_terms = [(38, 20) if tag == 38 else (tag, value) for tag, value in OPENING]
    assert twice(alpha, "R", [(131, "r1"), *other_terms])[1][38] == "20"


def test_a_repeated_step_is_not_taken_twice(venue):
    alpha, bravo = join(venue, "ALPHA", "BRAVO")
    number = alpha.open(MONTH, 10, ["BRAVO"], request_id="r1")[117]
    assert alpha.open(MONTH, 10, ["BRAVO"], request_id="r1").type == "AG"
    assert alpha.open(MONTH, 10, ["BRAVO"], request_id="r1", fields={97: "Y"})[117] == number
    assert types(bravo) == ["R"]
    bravo.quote(number, offer=60, quote_id="q1")
    alpha.publish(number)
    quote_id = alpha.client.expect("S")[117]
    alpha.hit(quote_id, fields={693: "h1"})
    assert bravo.quote(number, offer=60, quote_id="q1", fields={97: "Y"})[297] == "6"
    assert alpha.hit(quote_id, fields={693: "h1", 97: "Y"})[58] == "Already traded"
    assert "S" not in types(alpha)
    assert len(venue.engine.market.trades) == 1


@with_all_versions
def test_fix_42_is_told_why_and_is_sent_no_rfq(venue):
    old = venue.client("BRAVO-42", trace=check_inbound)
    (alpha,) = join(venue, "ALPHA")
    alpha.open(MONTH, 10, ["BRAVO"])
    for msg_type, fields in (("R", {131: "r", 146: 1, 55: MONTH}), ("S", {117: "q", 55: MONTH})):
        old.send(msg_type, fields)
        answer = old.receive()
        assert (answer.type, answer[380]) == ("j", "3")
        assert "FIX 4.4 or 5.0 SP2" in answer[58]


def test_the_published_book_is_market_data(venue):
    alpha, bravo, charlie = join(venue, "ALPHA", "BRAVO", "CHARLIE")
    vendor = venue.client("VENDOR", trace=check_inbound)
    number = alpha.open(MONTH, 100, ["BRAVO", "CHARLIE"])[117]
    bravo.quote(number, offer=60)
    charlie.quote(number, bid=58, offer=61, bid_size=600, offer_size=300)
    private, absent = (vendor.subscribe(f"RFQ-{n}", request_id="m") for n in (number, int(number) + 1))
    assert (private.type, private[281]) == (absent.type, absent[281]) == ("Y", "0")
    alpha.publish(number)
    assert f"RFQ-{number}" in vendor.expect("B")[148]
    entries = vendor.subscribe(f"RFQ-{number}").group(268)
    assert [(e[269], e[270], e.get(271)) for e in entries] == [("1", "60.00", "100"), ("1", "61.00", None)]
    bravo.cancel(number)
    assert vendor.expect("W").all(270) == ["61.00"]
    alpha.close(number)
    assert vendor.expect("W")[268] == "0"


def test_cancel_on_disconnect_takes_the_sessions_quotes(venue):
    alpha, echo, bravo = join(venue, "ALPHA", "ECHO", "BRAVO")
    number = alpha.open(MONTH, 10, ["ECHO", "BRAVO"])[117]
    for recipient in (bravo, echo):
        recipient.quote(number, bid=59)
        recipient.client.close()
    assert alpha.client.expect("AI", {297: 6})[448] == "ECHO"
    assert [quote["participant"] for quote in venue.get(f"/api/rfqs/{number}")["quotes"]] == ["BRAVO"]


def test_after_a_kill_only_the_quotes_marked_for_it_are_cancelled(tmp_path, start_venue):
    shutil.copy(CONFIG_DIR / "venue.toml", tmp_path)
    (tmp_path / "sessions.cfg").write_text(KILLED_SESSIONS)
    with ForkedProcess(tmp_path, tmp_path / "data", ["--clock", START]) as process, ExitStack() as lines:
        alpha, *recipients = traders = [
            RfqClient(Client(name, port=process.fix_port, timeout=30), PEOPLE)
            for name in ("ALPHA", "ECHO", "BRAVO")
        ]
        for trader in traders:
            lines.callback(trader.client.close)
            trader.client.logon()
        number = alpha.open(MONTH, 10, ["ECHO", "BRAVO"])[117]
        assert [recipient.quote(number, bid=59)[297] for recipient in recipients] == ["0", "0"]
        assert types(alpha) == ["S", "S"]
        process.kill()
    venue = start_venue(lean_config())
    [missed] = venue.client("ALPHA", after=alpha.client).drain()
    assert (missed[297], missed[448]) == ("6", "ECHO")
    assert [quote["participant"] for quote in venue.get(f"/api/rfqs/{number}")["quotes"]] == ["BRAVO"]


def test_a_quote_is_cancelled_by_its_own_id_or_with_all_the_rest(venue):
    alpha, bravo = join(venue, "ALPHA", "BRAVO")
    for index in range(3):
        bravo.quote(alpha.open(MONTH, 10, ["BRAVO"])[117], bid=59, quote_id=f"q{index}")
    bravo.client.drain()
    for fields, statuses in (({117: "q1", 298: 1}, ["0"]), ({117: "q1"}, ["5"]), ({298: 4}, ["0", "0"])):
        bravo.client.send("Z", fields)
        assert [message[297] for message in bravo.client.drain()] == statuses


@pytest.mark.parametrize("is_published", [False, True])
def test_a_restart_keeps_the_rfq_its_quotes_and_its_deadline(venue, is_published):
    alpha, bravo = join(venue, "ALPHA", "BRAVO")
    number = alpha.open(MONTH, 10, ["BRAVO"], request_id="r1")[117]
    bravo.quote(number, bid=59, offer=61)
    quote_id = alpha.client.expect("S")[117]
    venue.move_to("2027-01-18T09:02:00")
    if is_published:
        alpha.publish(number)
    before = venue.get(f"/api/rfqs/{number}")
    venue.restart()
    assert venue.get(f"/api/rfqs/{number}") == before
    (alpha,) = join(venue, "ALPHA")
    last_minute = "09:06" if is_published else "09:04"
    venue.move_to(f"2027-01-18T{last_minute}:59")
    assert alpha.hit(quote_id, "sell").type == ("8" if is_published else "AI")
    assert types(alpha) == []
    venue.move_to(f"2027-01-18T{'09:07' if is_published else '09:05'}:00")
    alpha.client.expect("AI", {131: "r1", 297: 7})
