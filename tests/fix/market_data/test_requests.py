"""Requests and announcements over real sessions. Every message is held to the standard dictionary."""

import pytest
from attrs import evolve

from tests.support.example import GAS, ILLIQUID, MONTH, YEAR
from tests.support.floor import price
from tests.support.optional_data import SPEC, SPEC_J, needs
from tests.support.standard import check_inbound, check_standard
from venue.fix.market_data import feed
from venue.fix.reference_data import handlers as reference_data
from venue.market.listings import halts
from venue.market.listings.closes import set_previous_close
from venue.market.listings.contracts import change_terms, exclude
from venue.market.model.refusal import Refusal
from venue.market.notices.news import post_news

SESSIONS = {"4.2": "BRAVO-42", "4.4": "VENDOR", "5.0SP2": "CHARLIE-50"}


@pytest.fixture
def reader(venue, version):
    return venue.client(SESSIONS[version], trace=check_inbound)


def market_data_request(request_id, *symbols, kind=1, depth=0, types="012"):
    entry_types = [(267, len(types)), *((269, each) for each in types)]
    names = [(146, len(symbols) or None), *((55, symbol) for symbol in symbols)]
    return [(262, request_id), (263, kind), (264, depth), *entry_types, *names]


def ask(client, msg_type, fields):
    client.send(msg_type, fields)
    return client.drain()


@pytest.mark.parametrize("version", ["4.2"])
def test_subscribing_to_several_symbols_and_stopping(venue, reader):
    alpha = venue.client("ALPHA")
    assert [m[55] for m in ask(reader, "V", market_data_request("A", MONTH, YEAR, MONTH))] == [MONTH, YEAR]
    assert [m[55] for m in ask(reader, "V", market_data_request("B", YEAR, kind=0))] == [YEAR]
    alpha.order(YEAR, "buy", 5, 60)
    assert [(m[262], m[55], m[271]) for m in reader.drain()] == [("A", YEAR, "5")]
    assert ask(reader, "V", {262: "A", 263: 2}) == []
    alpha.order(YEAR, "buy", 5, 60)
    assert reader.drain() == []


@pytest.mark.parametrize("version", ["4.4"])
def test_each_refusal_has_a_reason_and_subscribes_to_nothing(venue, reader, monkeypatch):
    monkeypatch.setattr(feed, "MAX_SUBSCRIPTIONS", 3)
    monkeypatch.setattr(feed, "MAX_SUBSCRIPTIONS_TO_A_SYMBOL", 1)
    ask(reader, "V", market_data_request("LIVE", GAS))
    for fields, reason, words in [
        (market_data_request("A", MONTH, "NOPE"), "0", "NOPE"),
        (market_data_request("A"), "0", "at least one"),
        (market_data_request("LIVE", MONTH), "1", "live subscription"),
        (market_data_request("A", MONTH, YEAR, ILLIQUID), "2", "at most 3"),
        (market_data_request("A", GAS), "2", GAS),
        (market_data_request("A" * 129, MONTH), "2", "128 characters"),
        (market_data_request("A", MONTH, kind=2), "4", "No subscription"),
        (market_data_request("A", MONTH, depth=-1), "5", "264"),
        (market_data_request("A", MONTH, types="36"), "8", "(269) 3"),
    ]:
        (answer,) = ask(reader, "V", fields)
        assert (answer.type, answer[281]) == ("Y", reason)
        assert words in answer[58]
    venue.client("ALPHA").order(MONTH, "buy", 5, 60)
    assert reader.drain() == []


def test_subscriptions_end_at_logout_and_the_last_trade_survives_a_restart(venue):
    alpha, vendor = venue.client("ALPHA"), venue.client("VENDOR")
    vendor.subscribe(MONTH, request_id="A")
    ask(vendor, "g", {335: "G", 263: 1})
    vendor.logout()
    alpha.order(MONTH, "buy", 5, 60)
    venue.client("BRAVO").order(MONTH, "sell", 2, 60)
    vendor.logon(reset=False)
    alpha.order(MONTH, "buy", 1, 59)
    venue.move_to("2027-01-18T19:00:00")
    assert vendor.drain() == []
    assert vendor.subscribe(MONTH, request_id="A").type == "W"
    snapshot = venue.restart().client("VENDOR").subscribe(MONTH, entry_types="2")
    assert [(entry[270], entry[271]) for entry in snapshot.group(268)] == [("60.00", "2")]


def test_definitions_in_every_version(reader):
    everything = ask(reader, "c", {320: "C", 321: 3})
    assert [each[55] for each in ask(reader, "c", {320: "C", 321: 3, 55: GAS})] == [GAS]
    assert len(ask(reader, "c", {320: "C", 321: 3, 55: "DUMMY"})) == len(everything)
    month = next(each for each in everything if each[55] == MONTH)
    assert (len(everything), month[231], month[200]) == (6, "743", "202703")
    assert "last_day=2027-03-31; last_trading_day=2027-02-26" in month[58]
    assert "tick=0.005; lot=5" in ask(reader, "c", {320: "C", 321: 0, 55: GAS})[0][58]
    assert [(m[323], m[58][:14]) for m in ask(reader, "c", {320: "C", 321: 0, 55: "X"})] == [
        ("6", "Unknown symbol")
    ]


@pytest.mark.parametrize("comp_id", ["VENDOR", "CHARLIE-50"])
def test_the_security_list(venue, comp_id, monkeypatch):
    monkeypatch.setattr(reference_data, "INSTRUMENTS_A_MESSAGE", 4)
    reader = venue.client(comp_id, trace=check_inbound)
    parts = ask(reader, "x", {320: "L", 559: 4, 263: 1})
    assert [(m[393], m[146], m[893]) for m in parts] == [("6", "4", "N"), ("6", "2", "Y")]
    assert parts[0].group(146)[0].all(866) == ["20270301", "20270331", "20270226"]
    venue.run(change_terms, GAS, evolve(venue.engine.market.contract(GAS).instrument.terms, lot=10))
    assert [(m[320], m[55], m[561]) for m in reader.drain()] == [("L", GAS, "10")]
    for fields, result in [({559: 0, 55: "NOPE"}, "2"), ({559: 1}, "1")]:
        empty, reason = ask(reader, "x", {320: "M"} | fields)
        assert (empty[560], reason.type) == (result, "j")


def test_status_follows_the_limits_but_never_an_illiquid_instruments(venue, reader):
    answers = [ask(reader, "e", {324: each, 55: each, 263: 1})[0] for each in (MONTH, ILLIQUID, "NOPE")]
    assert [(m[326], m.get(333), m.get(332)) for m in answers] == [
        ("17", "10.00", "110.00"),
        ("17", None, None),
        ("20", None, None),
    ]
    for symbol in (MONTH, ILLIQUID, YEAR):
        venue.run(set_previous_close, symbol, price(61))
    assert [(m[324], m[333], m[332]) for m in reader.drain()] == [(MONTH, "11.00", "111.00")]
    assert ask(reader, "e", {324: MONTH, 55: MONTH, 263: 2}) == []
    venue.run(exclude, MONTH, "Withdrawn")
    venue.run(exclude, ILLIQUID, "Withdrawn")
    assert [(m[55], m[326]) for m in reader.drain()] == [(ILLIQUID, "18")]


def test_session_status_subscribers_hear_the_close_and_the_open(venue, reader, version):
    (answer,) = ask(reader, "g", {335: "G", 263: 1})
    assert (answer[340], answer[344]) == ("2", "20270118-17:30:00.000")
    venue.move_to("2027-01-19T09:00:00")
    assert [(m[335], m[340]) for m in reader.drain()] == [("G", "3"), ("G", "2")]
    (refusal,) = ask(reader, "g", {335: "G", 336: "2", 263: 0})
    assert (refusal.type, refusal.get(567)) == (("j", None) if version == "4.2" else ("h", "1"))


def test_everybody_hears_of_stops_and_only_a_real_resumption_is_called_one(venue, reader, version):
    def heard(rule, *args):
        venue.run(rule, *args)
        messages = reader.drain()
        return {m.get(55, "venue"): m.get(326) or m[340] for m in messages if m.type != "B"}, messages

    statuses, messages = heard(halts.halt_instrument, MONTH, "suspension", "Price\x01query €")
    assert statuses == {MONTH: "2"}
    assert messages[-1][58].startswith("Suspension: Price query EUR")
    statuses, _ = heard(halts.halt_venue, "Outage")
    assert (statuses.pop("venue"), len(statuses), set(statuses.values())) == ("1", 6, {"2"})
    statuses, messages = heard(halts.resume_instrument, MONTH, "Answered")
    assert statuses == {MONTH: "2"}
    assert "Still no trading. Halt of the whole venue: Outage" in messages[-1][58]
    statuses, messages = heard(halts.trip_breaker, YEAR, price(80), 60, "Spike")
    assert (statuses, messages[0][332]) == ({YEAR: "2"}, "92.00")
    statuses, _ = heard(halts.resume_venue, "Mended")
    assert (statuses["venue"], statuses[MONTH], statuses[YEAR]) == ("2", "3", "2")
    venue.move_to("2027-01-18T09:01:00")
    assert reader.drain()[0][326] == "3"


@pytest.mark.parametrize("version", ["5.0SP2"])
def test_addressed_news_waits_for_its_participant_and_reaches_nobody_else(venue, reader):
    alpha = venue.client("ALPHA")
    alpha.logout()
    venue.run(post_news, "For all", "Línea one\n\nthree")
    venue.run(post_news, "For Alpha", participants=["ALPHA"])
    assert [(m[148], m.all(58)) for m in reader.drain()] == [("For all", ["Línea one", " ", "three"])]
    alpha.logon(reset=False)
    assert [message[148] for message in alpha.drain()] == ["For Alpha"]


@pytest.mark.parametrize("news", [(" ",), ("x" * 257,), ("Title", "x" * 8001), ("Title", "", ["NOBODY"])])
def test_bad_news_is_refused(floor, news):
    with pytest.raises(Refusal):
        floor.run(post_news, *news)
    assert floor.last == []


@pytest.mark.parametrize(
    "entries", ["268=1|269=Z|", "268=1|269=0|271=1|270=1|", "268=2|269=0|", "268=1|269=0|278=1|", ""]
)
@needs(SPEC, SPEC_J)
def test_the_standard_check_finds_faults_inside_groups(entries):
    start = "8=FIX.4.4|9=1|35=W|49=V|56=R|34=1|52=20270118-08:00:00|55=A|"
    check_standard(f"{start}268=1|269=0|10=000|".replace("|", "\x01").encode())
    with pytest.raises(AssertionError):
        check_standard(f"{start}{entries}10=000|".replace("|", "\x01").encode())
