"""A whole day over FIX and HTTP, with a restart in the middle of everything that lasts."""

from tests.support.example import CHEAP, GAS, MONTH, YEAR
from venue.market.model.day_events import MarketClosed, PeriodStarted
from venue.market.model.listing_events import TradingResumed
from venue.market.model.order import OrderCancelled


class Day:
    def __init__(self, venue):
        self.venue = venue
        self._log_on()

    def _log_on(self):
        self.alpha, self.bravo = self.venue.client("ALPHA"), self.venue.client("BRAVO")

    def restart(self, at=None):
        before = self.venue.get("/api/instruments")
        self.venue.restart(clock=at and f"2027-01-18T{at}:00")
        assert at or self.venue.get("/api/instruments") == before
        self._log_on()

    def move_to(self, time):
        self.venue.move_to(f"2027-01-18T{time}:00")

    def trade(self, symbol, price):
        assert self.bravo.order(symbol, "sell", 5, price, confirm=True)[150] == "0"
        assert self.alpha.order(symbol, "buy", 5, price, confirm=True)[150] == "0"
        assert float(self.instrument(symbol)["statistics"]["last"]) == float(price)

    def refusal(self, symbol, price):
        return self.alpha.order(symbol, "buy", 5, price).get(103)

    def instrument(self, symbol):
        return self.venue.get(f"/api/instruments/{symbol}")

    def limits(self, symbol):
        limits = self.instrument(symbol)["limits"]
        return limits["low"], limits["high"]

    def command(self, symbol, action, **body):
        return self.venue.post(f"/api/instruments/{symbol}/{action}", {"reason": "Disorderly market", **body})


def test_a_full_day_with_restarts(start_venue, journaled):
    day = Day(start_venue(clock="2027-01-18T07:30:00"))
    assert day.refusal(MONTH, 60) == "2"
    day.move_to("08:00")
    first_period(day)
    down_across_three_timers(day, journaled)
    exceptional_interval(day)
    halt(day)
    breaker(day)
    close(day, journaled)


def first_period(day):
    day.trade(YEAR, 63)
    day.trade(GAS, 30)
    day.alpha.order(GAS, "buy", 5, "27.5")
    day.trade(GAS, 32)
    day.restart()
    assert (day.limits(YEAR), day.limits(GAS)) == (("51.00", "69.00"), ("27.000", "33.000"))
    assert (day.refusal(YEAR, "69.01"), day.refusal(YEAR, "53.99")) == ("3", "99")


def down_across_three_timers(day, journaled):
    day.move_to("11:27")
    day.command(CHEAP, "circuit-breaker", seconds=300)
    day.command(MONTH, "circuit-breaker", seconds=60)
    assert happened_while_down(day, journaled, "11:40") == [
        ("11:28", TradingResumed),
        ("11:30", PeriodStarted),
        ("11:30", OrderCancelled),
        ("11:32", TradingResumed),
    ]
    assert (day.limits(YEAR), day.limits(GAS)) == (("53.55", "72.45"), ("28.800", "35.200"))
    assert day.instrument(GAS)["best_bid"] is None


def exceptional_interval(day):
    day.trade(GAS, 34)
    assert day.refusal(GAS, 40) == "3"
    day.restart()
    day.trade(GAS, 35)
    assert day.refusal(GAS, 45) == "3"
    assert day.limits(GAS) == ("30.600", "37.400")  # around 34 still: once a period


def halt(day):
    day.trade(MONTH, 72)
    day.alpha.order(MONTH, "buy", 5, 70)
    assert [(alert["kind"], alert["symbol"]) for alert in day.venue.get("/api/alerts")] == [
        ("halt-proposed", MONTH),
        ("price-move", GAS),
    ]
    day.command(MONTH, "halt")
    day.restart()
    assert day.refusal(MONTH, 70) == "2"
    assert day.command(MONTH, "resume")["best_bid"]["price"] == "70.00"


def breaker(day):
    tripped = day.command(
        MONTH, "circuit-breaker", reference_price="80.00", seconds=300, trading_range="20 EUR"
    )
    assert (tripped["best_bid"], tripped["breaker_end"]) == (None, "2027-01-18T11:45:00+01:00")
    day.move_to("11:44")
    day.restart()
    assert day.refusal(MONTH, 80) == "2"
    day.move_to("11:45")
    assert day.limits(MONTH) == ("60.00", "100.00")
    day.trade(MONTH, 81)


def close(day, journaled):
    day.move_to("18:15")
    assert day.limits(GAS) == ("28.000", "42.000")
    day.alpha.order(GAS, "buy", 5, 29)
    assert happened_while_down(day, journaled, "19:00") == [
        ("18:30", MarketClosed),
        ("18:30", OrderCancelled),
    ]
    closes = [day.instrument(symbol)["closing_price"] for symbol in (MONTH, YEAR, GAS, CHEAP)]
    assert closes == ["81.00", "63.00", "35.000", "5.00"]
    assert day.venue.get("/api/venue")["status"] == "closed"


def happened_while_down(day, journaled, until):
    before = len(journaled(day.venue))
    day.restart(until)
    hours = day.venue.engine.market.hours
    return [
        (hours.format(event.time)[11:16], type(event))
        for event in journaled(day.venue)[before:]
        if isinstance(event, TradingResumed | PeriodStarted | OrderCancelled | MarketClosed)
    ]
