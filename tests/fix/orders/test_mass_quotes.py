"""Mass quotes over FIX, the API and the commands, and in the records (B22)."""

import csv
import io

import pytest
import typer
from typer.testing import CliRunner

from tests.support.auctions import ACME, OPENING_ENDS, auction_config
from tests.support.example import FREE, MONTH, YEAR
from tests.support.order_types import with_all_types
from venue.cli import client as client_commands
from venue.kit.client import QuoteEntry
from venue.kit.rfq import People, RfqClient

PROTECTION = "/api/participants/ALPHA/quote-protection"


@pytest.fixture
def venue(start_venue):
    return start_venue(with_all_types())


def two_way(symbol, bid=59, offer=61, size=10, **more):
    return QuoteEntry(symbol, bid=(size, bid), offer=(size, offer), **more)


def book(client, symbol):
    rows = client.subscribe(symbol, updates=False, entry_types="01").group(268)
    return [f"{row[271]}@{row[270]}" for row in rows if 271 in row]


def test_bad_entries_bad_messages_and_repeats(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    for bad, reason in [
        (two_way(YEAR, fields={15: "USD"}), "9"),
        (two_way(YEAR, fields={62: "20270118-10:00:00"}), "9"),
        (two_way(YEAR, fields={134: None}), "3"),
        (two_way(YEAR, fields={133: None}), "9"),
        (two_way(YEAR, size=-1), "3"),
        (two_way(YEAR, bid=61), "7"),
        (two_way(YEAR, offer=99), "8"),
    ]:
        alpha.mass_quote([two_way(YEAR)])
        answer = alpha.mass_quote([two_way(FREE), bad])
        assert (answer[297], answer.all(299), answer.all(368)) == ("0", ["2"], [reason])
        assert (book(alpha, YEAR), len(book(alpha, FREE))) == ([], 2)
    for entries, fields in [([two_way(FREE, 1, 2)] * 201, {}), ([two_way(FREE, 1, 2)], {537: 0})]:
        answer = alpha.mass_quote(entries, fields=fields)
        assert (answer[297], 296 in answer) == ("5", False)
    assert book(alpha, FREE) == ["10@59.00", "10@61.00"]
    assert alpha.mass_quote([two_way(FREE, 1, 2)] * 199 + [two_way(FREE)], quote_id="Q")[297] == "0"
    bravo.order(FREE, "buy", 4, 61)
    assert "Already" in alpha.mass_quote([two_way(FREE)], quote_id="Q", fields={97: "Y"})[58]
    assert book(alpha, FREE) == ["10@59.00", "6@61.00"]
    (fill,) = alpha.drain()
    assert "only reduce" in alpha.amend(fill, price=62)[58]
    assert alpha.cancel(fill).all(150) == ["4"]
    assert alpha.order(FREE, "buy", 1, 50, cl_ord_id="Q")[150] == "0"  # a QuoteID uses up no ClOrdID
    alpha.mass_quote([QuoteEntry(YEAR, fields={132: 58})], cancel_on_disconnect=True, fields={293: 7})
    assert book(bravo, YEAR) == ["7@58.00"]
    alpha.logout()
    assert book(bravo, YEAR) == []


def test_of_two_entries_for_an_instrument_the_later_counts_even_if_it_is_bad(venue):
    alpha = venue.client("ALPHA")
    for bad in (two_way(YEAR, fields={134: None}), two_way(YEAR, bid=61)):
        for entries, sides in [([bad, two_way(YEAR)], 2), ([two_way(YEAR), bad], 0)]:
            assert (len(alpha.mass_quote(entries).all(299)), len(book(alpha, YEAR))) == (1, sides)


def test_quotes_are_replaced_in_a_call_and_a_mass_cancel_reports_each_side(start_venue):
    venue = start_venue(auction_config())
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    bravo.order(ACME, "sell", 4, 60)
    for bid in (61, 60):
        assert alpha.mass_quote([two_way(ACME, bid=bid, offer=62)])[297] == "0"
    assert alpha.drain() == []
    venue.move_to(OPENING_ENDS)
    assert [(fill[32], fill[31], fill[151]) for fill in alpha.drain()] == [("4", "60.00", "6")]
    alpha.send("q", {11: "ALL", 530: 7, 60: "20270118-09:00:00"})
    assert sorted(each.get(150, each.type) for each in alpha.drain()) == ["4", "4", "r"]


def test_quotes_and_their_protection_outlast_a_restart(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    venue.post(PROTECTION, {"quantity": 5, "seconds": 600})
    alpha.mass_quote([two_way(FREE)], cancel_on_disconnect=True)
    alpha.mass_quote([two_way(YEAR)], quote_id="Q")
    bravo.order(YEAR, "buy", 3, 61)
    venue.restart()
    alpha, bravo = venue.client("ALPHA", after=alpha), venue.client("BRAVO", after=bravo)
    assert [order["quote_id"] for order in venue.get("/api/orders", by="ALPHA")] == ["Q", "Q"]
    assert "Already" in alpha.mass_quote([two_way(YEAR)], quote_id="Q", fields={97: "Y"})[58]
    assert (book(bravo, YEAR), book(bravo, FREE)) == (["10@59.00", "7@61.00"], [])
    bravo.order(YEAR, "sell", 2, 59)
    venue.restart()
    assert "tripped" in venue.client("ALPHA", after=alpha).mass_quote([two_way(YEAR)])[58]


def test_a_cancel_serves_the_book_and_rfqs(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    applicant, recipient = (RfqClient(each, People("C-1", "DM-1", "EX-1")) for each in (bravo, alpha))
    number = applicant.open(MONTH, 10, ["ALPHA"])[117]
    alpha.mass_quote([two_way(MONTH), two_way(YEAR)])
    for fields, answers, left in [({131: number}, ["AI"], 2), ({117: "ALL", 298: 4}, ["AI", "b"], 0)]:
        recipient.quote(number, bid=59, offer=61)
        alpha.drain()
        alpha.send("Z", fields)
        assert ([each.type for each in alpha.drain()], len(book(alpha, MONTH))) == (answers, left)


def party(name, role=3):
    return {453: 1, 448: name, 447: "D", 452: role}


def told(client, msg_type, fields, tag):
    client.send(msg_type, fields)
    return [each.get(tag) for each in client.drain()]


@pytest.mark.parametrize(
    ("quoted", "asked"),
    [(party("C-1"), party("C-1")), ({1: "C-1"}, party("C-1", 24)), (party("C-1", 24), {1: "C-1"})],
)
def test_a_client_narrows_a_cancel_and_a_status_request(venue, quoted, asked):
    alpha = venue.client("ALPHA")
    alpha.mass_quote([two_way(YEAR)], quote_id="Q1", fields=quoted)
    alpha.mass_quote([two_way(MONTH)], quote_id="Q2", fields=party("C-2"))
    assert told(alpha, "a", {55: "[N/A]"} | asked, 297) == ["0", "8"]
    alpha.send("Z", {117: "X", 298: 4} | asked)
    assert (len(book(alpha, YEAR)), len(book(alpha, MONTH))) == (0, 2)
    alpha.send("Z", {117: "Y", 298: 4} | party("TRADER", 12))  # says only who sends it
    assert book(alpha, MONTH) == []


def test_a_request_for_one_client_never_reaches_the_rfqs_of_another(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    numbers = [RfqClient(bravo, People("B", "D", "E")).open(it, 10, ["ALPHA"])[117] for it in (MONTH, YEAR)]
    for number, client in zip(numbers, ("C-1", "C-2"), strict=True):
        RfqClient(alpha, People(client, "D", "E")).quote(number, bid=59, offer=61)
    alpha.drain()

    def quoted(client):
        alpha.send("a", {55: "[N/A]"} | party(client))
        return [each[55] for each in alpha.drain() if each.get(297) == "0"]

    assert (quoted("C-1"), quoted("C-2"), quoted("C-3")) == ([MONTH], [YEAR], [])
    bravo.drain()
    assert told(bravo, "a", {55: "[N/A]"} | party("C-1"), 297) == ["8"]
    assert "no other client" in told(alpha, "Z", {117: "Z", 131: numbers[0]} | party("C-2"), 58)[-1]
    assert told(alpha, "Z", {117: "ALL", 298: 4} | party("C-2"), 55) == [YEAR]
    assert (quoted("C-1"), quoted("C-2")) == ([MONTH], [])


def test_a_status_request_lists_the_live_quotes(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    alpha.mass_quote([two_way(YEAR)], quote_id="Q1")
    alpha.mass_quote([QuoteEntry(FREE, offer=(3, -1))], quote_id="Q2")
    bravo.mass_quote([QuoteEntry(YEAR, bid=(4, 61)), two_way(MONTH)])
    alpha.drain()
    year, free = ["Q1", YEAR, "59.00", "10", "61.00", "6"], ["Q2", FREE, None, None, "-1.00", "3"]
    for fields, live in [({}, [year, free]), ({55: YEAR}, [year]), ({117: "Q2"}, [free]), ({55: "NO"}, [])]:
        alpha.send("a", {649: "S", 55: "[N/A]"} | fields)
        *reports, last = alpha.drain()
        assert [[each.get(tag) for tag in (117, 55, 132, 134, 133, 135)] for each in reports] == live
        assert last[297] == "8"


def test_the_drop_copy_the_records_the_api_and_the_commands(venue):
    alpha, bravo, copy = (venue.client(name) for name in ("ALPHA", "BRAVO", "ALPHA-COPY"))
    assert venue.post(PROTECTION, {"quantity": "2.5", "seconds": 5})["quantity"] == "2.5"
    alpha.mass_quote([two_way(YEAR)], quote_id="Q1")
    alpha.mass_quote([two_way(YEAR, offer=62), two_way(FREE, bid=70)], quote_id="Q2")
    bravo.order(YEAR, "sell", 3, 59)
    assert [each[150] for each in copy.drain()] == list("0040F44")
    assert [each.get(150, each.type) for each in alpha.drain()] == list("Fb44")
    assert venue.get(PROTECTION)["tripped"] is True
    assert venue.post(f"{PROTECTION}/reset", {})["tripped"] is False
    alpha.order(YEAR, "buy", 0, 60, stop_price=65)

    def report(name):
        answer = venue.request("GET", f"/api/reports/{name}?format=csv&participant=ALPHA")
        return list(csv.DictReader(io.StringIO(answer.text.lstrip("\ufeff"))))

    *quoted, stop = report("orders")
    assert {row["submitted_order_type"] for row in quoted} == {"mass-quote"}
    assert [row["client_order_id"] for row in quoted] == ["Q1"] * 3 + ["Q2"] * 6
    assert (stop["submitted_order_type"], stop["order_type"]) == ("stop-limit", "STOP")
    assert stop["stop_price"].startswith("65")
    assert [(row["orders"], row["transactions"]) for row in report("order-to-trade")] == [("4", "1")]

    app = typer.Typer()
    client_commands.register(app)
    who = ["--as", "CHARLIE", "--port", str(venue.fix_port)]
    result = CliRunner().invoke(app, ["client", "mass-quote", *who, FREE, "5@-1", "-", "NOPE", "-", "1@1"])
    assert (result.exit_code, "NOPE: Unknown" in result.output) == (1, True)
    assert "Quoted 1 of 2" in result.output
    for symbols, counts in [(["NOPE"], (1, 0)), (["NOPE", FREE], (1, 1))]:
        output = CliRunner().invoke(app, ["client", "cancel-quotes", *who, *symbols]).output
        assert (output.count("Refused: "), output.count("Sides cancelled in the book: 1")) == counts
