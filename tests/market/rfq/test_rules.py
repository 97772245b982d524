import pytest

from tests.market.rfq.steps import DETAILS, ask, book, hit, leg, publish, quote, refused
from tests.support.example import CHEAP, GAS, ILLIQUID, MONTH
from tests.support.floor import Floor, price
from venue.market.listings.contracts import exclude
from venue.market.listings.halts import halt_instrument, halt_venue, trip_breaker
from venue.market.model.order import BUY, SELL, Details
from venue.market.model.trade import Traded
from venue.market.notices.alerts import Alerts
from venue.market.participants.membership import set_credit, suspend
from venue.market.rfq.cash_hedges import answer_cash_hedge
from venue.market.rfq.model import CashDetails, CashHedgeChanged, Hedge, Origin, Principal
from venue.market.rfq.quotes import cancel_quote, withdraw_from_rfqs
from venue.market.rfq.requests import close_rfq
from venue.market.rfq.state import Rfqs
from venue.market.supervision.cancellation import cancel_unsettleable


def test_the_applicant_takes_any_whole_order_once_published(floor):
    rfq = ask(floor)
    best, worse = quote(floor, rfq, offer=60), quote(floor, rfq, 59, 61, 25, by="CHARLIE")
    assert "until RFQ" in refused(floor, hit, worse, BUY).text
    publish(floor, rfq)
    assert refused(floor, hit, worse, BUY, 10).cause == "quantity"
    assert refused(floor, hit, worse, BUY, by="BRAVO").cause == "forbidden"
    assert "buy or sell" in refused(floor, hit, worse).text
    hit(floor, worse, BUY)
    (trade,) = (event.trade for event in floor.of(Traded))
    assert (trade.buy.participant, trade.sell.participant, trade.system) == ("ALPHA", "CHARLIE", "rfq")
    assert floor.fills() == ["25@61"]
    assert (book(floor, rfq, BUY), book(floor, rfq)) == (["25@59"], ["10@60"])
    assert "no live offer" in refused(floor, hit, worse, BUY).text
    hit(floor, best)
    assert floor.of(Traded)[0].trade.link != trade.link
    assert floor.book() == ([], [])


def test_a_changed_or_cancelled_quote_cannot_be_hit(floor):
    rfq = ask(floor)
    old = quote(floor, rfq, offer=60)
    publish(floor, rfq)
    new = quote(floor, rfq, offer=61)
    assert f"changed; its last version is {new.id}" in refused(floor, hit, old).text
    assert refused(floor, quote, rfq, offer="61.005").cause == "tick"
    assert book(floor, rfq) == ["10@61"]
    floor.run(cancel_quote, rfq.number, Origin("BRAVO"))
    assert "cancelled" in refused(floor, hit, new).text


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ({"to": ["NOBODY"]}, "Unknown recipient NOBODY"),
        ({"to": []}, "from 1 to 50 recipients"),
        ({"to": ["ALPHA"]}, "own RFQ"),
        ({"quantity": 0}, "positive multiple"),
        ({"principal": Principal(Details("C-1"))}, "Give the decision maker, the executor (R8)"),
        ({"hedge": Hedge("SPOT", 1, 1_000_000, True)}, "Give the cash member, the cash client"),
        ({"hedge": Hedge(GAS, price(30), 0)}, "delta is not 0"),
        ({"hedge": Hedge(CHEAP, price(90), price(1))}, "outside the trading range"),
        ({"legs": [leg(MONTH, BUY), leg(MONTH, SELL)]}, "only one leg"),
        ({"legs": [leg(MONTH, BUY), leg(CHEAP, SELL, "0.25")]}, "2.5 of ES-BASE-2027-04"),
        ({"legs": [leg(MONTH), leg(GAS)], "shape": "spark-spread"}, "for one period"),
    ],
)
def test_a_wrong_request_is_refused(floor, options, text):
    assert text in refused(floor, ask, **options).text


def test_the_limits_on_open_rfqs_and_recipients():
    floor = Floor(max_open_rfqs=1, max_rfq_recipients=2)
    assert "from 1 to 2" in refused(floor, ask, to=["BRAVO", "CHARLIE", "DELTA"]).text
    rfq = ask(floor)
    assert "at most 1" in refused(floor, ask).text
    floor.run(close_rfq, rfq.number, Origin("ALPHA"))
    assert ask(floor).number != rfq.number


def test_an_outsider_cannot_tell_a_private_rfq_from_none(floor):
    rfq = ask(floor)
    private = refused(floor, quote, rfq, 59, by="DELTA")
    absent = floor.refusal(floor.run, cancel_quote, rfq.number + 1, Origin("DELTA"))
    assert (private.cause, private.text) == (absent.cause, absent.text)
    publish(floor, rfq)
    assert refused(floor, quote, rfq, 59, by="DELTA").cause == "forbidden"


def test_the_published_book_hides_and_averages_by_size(floor):
    offers = {"BRAVO": (100, 60), "CHARLIE": (300, 61), "DELTA": (500, 63), "ECHO": (600, 59)}
    rfq = ask(floor, to=offers)
    quotes = [quote(floor, rfq, offer=at, size=size, by=name) for name, (size, at) in offers.items()]
    assert book(floor, rfq) == []
    publish(floor, rfq)
    assert book(floor, rfq) == ["100@60", "average@62.25"]
    assert list(rfq.entries.values()) == [1]
    hit(floor, quotes[2])
    assert book(floor, rfq) == ["100@60", "average@61"]


def test_an_illiquid_instrument_shows_no_orders_and_no_limits(floor):
    rfq = ask(floor, ILLIQUID)
    assert floor.refusal(quote, floor, rfq, 500).text.endswith("outside the trading range (V3)")
    quoted = quote(floor, rfq, offer=32)
    publish(floor, rfq)
    assert book(floor, rfq) == []
    hit(floor, quoted)
    assert floor.of(Traded)[0].trade.deferral == ("ILQD",)


def test_credit_is_checked_at_the_hit_without_naming_the_cap(floor):
    floor.run(set_credit, "BRAVO", (), {"ALPHA": price(123_456)})
    rfq = ask(floor)
    quoted = quote(floor, rfq, offer=60)
    publish(floor, rfq)
    assert refused(floor, hit, quoted).text == "Credit (B12) does not allow this deal between ALPHA and BRAVO"


def test_each_phase_has_five_minutes(floor):
    lapsing, published = ask(floor), ask(floor)
    quoted = quote(floor, published, offer=60)
    floor.move_to("09:04:59")
    publish(floor, published)
    floor.move_to("09:05")
    assert (lapsing.phase, published.phase) == ("ended", "published")
    floor.move_to("09:09:58")
    assert published.quotes
    floor.move_to("09:09:59")
    assert (published.phase, published.quotes) == ("ended", {})
    assert refused(floor, hit, quoted).cause == "too-late"
    floor.move_to("2027-01-19T09:00:00")
    assert floor.market.part(Rfqs) == Rfqs()


@pytest.mark.parametrize(
    "stop",
    [
        lambda floor: floor.move_to("18:30"),
        lambda floor: floor.run(halt_venue, "why"),
        lambda floor: floor.run(halt_instrument, CHEAP, "halt", "why"),
        lambda floor: floor.run(halt_instrument, GAS, "suspension", "why"),
        lambda floor: floor.run(trip_breaker, MONTH, None, 60, "why"),
        lambda floor: floor.run(exclude, CHEAP, "why"),
        lambda floor: floor.run(suspend, "ALPHA", "why"),
        lambda floor: floor.run(withdraw_from_rfqs, "ALPHA"),
    ],
)
def test_whatever_stops_a_leg_or_the_applicant_ends_the_rfq(floor, stop):
    floor.move_to("18:28")
    rfq = ask(floor, [leg(MONTH, BUY), leg(CHEAP, SELL)], hedge=Hedge(GAS, price(30), price("0.5")))
    quote(floor, rfq, 55)
    stop(floor)
    assert (rfq.phase, rfq.quotes) == ("ended", {})
    assert ("rfq", str(rfq.number)) not in floor.market.timers


def test_a_suspended_recipient_loses_only_its_own_quote(floor):
    rfq = ask(floor)
    quote(floor, rfq, 59)
    quote(floor, rfq, 58, by="CHARLIE")
    floor.run(suspend, "BRAVO", "why")
    assert list(rfq.quotes) == ["CHARLIE"]
    assert refused(floor, quote, rfq, 59).cause == "forbidden"


def test_a_declined_or_unanswered_cash_hedge_alerts_supervision(floor):
    mine, theirs = (Principal(DETAILS, cash=CashDetails(name, "c", "d", "e")) for name in ("DELTA", "ECHO"))
    rfq = ask(floor, hedge=Hedge("OMIE-SPOT", price(58), price("0.5"), True), principal=mine)
    assert "cash member" in refused(floor, quote, rfq, offer=60).text
    quoted = quote(floor, rfq, offer=60, principal=theirs)
    publish(floor, rfq)
    hit(floor, quoted)
    assert floor.fills() == ["10@60"]
    first, second = (event.hedge for event in floor.of(CashHedgeChanged))
    assert [(h.participant, h.details.member, h.side, h.quantity) for h in (first, second)] == [
        ("ALPHA", "DELTA", SELL, 5),
        ("BRAVO", "ECHO", BUY, 5),
    ]
    assert floor.refusal(floor.run, answer_cash_hedge, first.id, Origin("ECHO"), True).cause == "not-found"
    floor.run(answer_cash_hedge, first.id, Origin("DELTA"), False, "No line")
    assert floor.refusal(floor.run, answer_cash_hedge, first.id, Origin("DELTA"), True).cause == "too-late"
    floor.check_recovery()
    floor.move_to("2027-01-19T09:00:00")
    alerts = {(alert.kind, alert.subject) for alert in floor.market.part(Alerts).open.values()}
    assert {("cash-hedge-declined", first.id), ("cash-hedge-lapsed", second.id)} <= alerts


def test_cancelling_a_hits_trades_ends_its_pending_cash_hedges(floor):
    mine, theirs = (Principal(DETAILS, cash=CashDetails(name, "c", "d", "e")) for name in ("DELTA", "ECHO"))
    rfq = ask(floor, hedge=Hedge("OMIE-SPOT", price(58), price("0.5"), True), principal=mine)
    publish(floor, rfq)
    doomed, _ = (hit(floor, quote(floor, rfq, offer=60, principal=theirs)) for _ in range(2))
    hedges = floor.market.part(Rfqs).cash_hedges
    answered, waiting, *others = hedges
    floor.run(answer_cash_hedge, answered, Origin("DELTA"), True)
    floor.run(cancel_unsettleable, doomed.trade_ids[0], "No credit line")
    assert [hedge.status for hedge in hedges.values()] == ["confirmed", "cancelled", "pending", "pending"]
    assert (
        "already cancelled" in floor.refusal(floor.run, answer_cash_hedge, waiting, Origin("ECHO"), True).text
    )
    floor.check_recovery()
    floor.move_to("2027-01-19T09:00:00")
    alerts = floor.market.part(Alerts).open.values()
    assert {alert.subject for alert in alerts if alert.kind.startswith("cash-hedge")} == set(others)


def test_a_quote_has_a_last_version_and_can_still_be_cancelled(floor, monkeypatch):
    monkeypatch.setattr("venue.market.rfq.quotes.MAX_VERSIONS", 2)
    rfq = ask(floor)
    first, last = quote(floor, rfq, offer=60), quote(floor, rfq, offer=61)
    assert "at most 2 versions" in refused(floor, quote, rfq, offer=62).text
    publish(floor, rfq)
    assert f"its last version is {last.id}" in refused(floor, hit, first).text
    assert floor.run(cancel_quote, rfq.number, Origin("BRAVO")) == last
