"""Follows contracts through their names, with a calendar of its own and none of the venue's rules."""

from collections import Counter, defaultdict
from datetime import date, datetime, timedelta
from functools import cache
from zoneinfo import ZoneInfo

from attrs import define

from tests.simulation.line import require
from venue.market.model.order import NewOrder
from venue.market.model.units import MINUTE, SECOND, format_decimal
from venue.market.positions.net import NetPositions
from venue.market.transparency.pre_trade import ShownPrices, shown_prices

LARGE = 1000  # every listing's post-trade LIS
_DAY = timedelta(days=1)
_MADRID = ZoneInfo("Europe/Madrid")
_HOLIDAYS = {"01-01", "05-01", "12-25", "12-26"}
_EASTER = {"2027-03-26", "2027-03-29", "2028-04-14", "2028-04-17", "2029-03-30", "2029-04-02"}


def _at(day, hour=0, minute=0):
    return int(datetime(day.year, day.month, day.day, hour, minute, tzinfo=_MADRID).timestamp()) * SECOND


def _date_of(moment):
    return datetime.fromtimestamp(moment // SECOND, _MADRID).date()


def _business_day(day, step):
    """The nearest one after `day`, or before it."""
    day += step * _DAY
    is_closed = day.weekday() > 4 or f"{day:%m-%d}" in _HOLIDAYS or str(day) in _EASTER
    return _business_day(day, step) if is_closed else day


@cache
def _last_close_before(day):
    return _at(_business_day(day, -1), 18, 30)


def _next_month(day):
    return date(day.year + day.month // 12, day.month % 12 + 1, 1)


@cache
def _undelivered(start, end, today):
    """S9: the MWh of 1 MW of baseload, by term. A month counts until its delivery begins."""
    found = Counter()
    while start <= end:
        following = min(_next_month(start), end + _DAY)
        if start > today:
            term = "spot-month" if start < _next_month(_next_month(today)) else "other-months"
            found[term] += (_at(following) - _at(start)) // (60 * MINUTE)
        start = following
    return found


@define
class _Life:
    """A live order. `latest` is when B8 or I2 ends it, unless something else does first."""

    request: NewOrder
    delivery: str
    since: int
    latest: int = 0


@define
class _Secret:
    price_due: int
    volume_due: int
    is_illiquid: bool
    is_price_out: bool = False


class CurveAudit:
    def __init__(self, counts):
        self.standing = {}  # trades by number
        self._counts, self._names, self._periods = counts, {}, {}
        self._lives, self._secrets, self._never_shown = {}, {}, set()
        self._stops, self._breakers, self._excluded = defaultdict(set), {}, set()
        self._unexplained = []  # cancellations that an event later in the same turn must explain

    def follow(self, events):
        for event in events:
            if follow := getattr(self, "_" + event.__struct_config__.tag.replace("-", "_"), None):
                follow(event)

    def check_against(self, market):
        self._check_positions(market)
        self._check_secrets(market)
        for symbol, contract in market.contracts.items():
            stops = self._stops[contract.instrument.delivery]
            require(set(contract.stoppages) == stops, "a status stays with its contract", symbol, stops)
        if not market.backlog:
            self._check_orders(market)

    def secret_prices(self, now):
        """As FIX writes them. Only marked ones count, since others also occur by chance."""
        prices = {self.standing[number].price for number, it in self._secrets.items() if now < it.price_due}
        return {format_decimal(each) for each in prices | self._never_shown if each % 2}

    def _check_orders(self, market):
        for life, event in self._unexplained:
            is_explained = {
                "breaker": self._breakers.get(life.delivery, 0) >= life.since,
                "excluded": life.delivery in self._excluded,
            }[event.cause]
            require(is_explained, "no order ends without a rule", life, event)
        self._unexplained.clear()
        for number, life in self._lives.items():
            order = market.find_order(number)
            require(order is not None and order.leaves, "no order ends without a rule", life)
            require(market.now < life.latest, "no order outlives its rule", life)
            delivery = market.contracts[order.symbol].instrument.delivery
            require(delivery == life.delivery, "an order stays with its contract", life, order)

    def _check_positions(self, market):
        expected = Counter()
        for trade in self.standing.values():
            for term, energy in _undelivered(*self._periods[trade.delivery], market.day.today).items():
                expected[term, trade.buy.participant] += trade.quantity * energy
                expected[term, trade.sell.participant] -= trade.quantity * energy
        totals = market.parts.get(NetPositions, NetPositions()).totals
        found = Counter({(term, name): net for (_, term), by in totals.items() for name, net in by.items()})
        require(found == expected, "positions are the undelivered energy", found, expected)

    def _check_secrets(self, market):
        resting_on_secrets, secret_prices = set(), self.secret_prices(market.now)
        for number, secret in self._secrets.items():
            trade = self.standing[number]
            is_late = market.now >= (secret.volume_due if secret.is_price_out else secret.price_due)
            require(not is_late, "a deferred trade is published when due", trade)
            if secret.is_illiquid and not secret.is_price_out and trade.sets_market_price:
                resting_on_secrets.add(trade.delivery)
        for symbol, contract in market.contracts.items():
            shown = shown_prices(contract)
            if contract.instrument.delivery in resting_on_secrets:
                require(shown == ShownPrices(), "nothing hidden shows early", symbol, shown)
            prices = {format_decimal(each) for each in shown[:3] if each is not None}
            require(prices.isdisjoint(secret_prices), "nothing hidden shows early", symbol, shown)

    def _instrument_listed(self, event):
        instrument = self._names[event.instrument.symbol] = event.instrument
        require(instrument.delivery not in self._periods, "a contract is listed once", event)
        self._periods[instrument.delivery] = instrument.delivery_start, instrument.delivery_end

    def _instrument_changed(self, event):
        self._names[event.instrument.symbol] = event.instrument

    def _instrument_removed(self, event):
        instrument = self._names.pop(event.symbol)
        if event.excluded:
            self._excluded.add(instrument.delivery)
        else:
            is_over = event.time >= _last_close_before(instrument.delivery_start)
            require(is_over, "no contract ends without a rule", event)

    def _contracts_renamed(self, event):
        for symbol in event.names:
            delivery = self._names[symbol].delivery
            secrets = (self.standing[number] for number, it in self._secrets.items() if not it.is_price_out)
            self._counts[f"roll of {symbol}"] += 1
            self._counts["roll with a suspension"] += "suspension" in self._stops[delivery]
            self._counts["roll with live orders"] += any(
                it.delivery == delivery for it in self._lives.values()
            )
            self._counts["roll with a deferred price"] += any(it.delivery == delivery for it in secrets)
        self._names = {event.names.get(symbol, symbol): it for symbol, it in self._names.items()}

    def _trading_stopped(self, event):
        if event.symbol:
            delivery = self._names[event.symbol].delivery
            self._stops[delivery].add(event.stoppage)
            if event.stoppage == "breaker":
                self._breakers[delivery] = event.time

    def _trading_resumed(self, event):
        if event.symbol:
            self._stops[self._names[event.symbol].delivery] -= set(event.stoppages)

    def _order_accepted(self, event):
        if event.system == "book":
            life = _Life(event.request, self._names[event.request.symbol].delivery, event.time)
            self._lives[event.order_id] = life
            self._set_end(life, event.request.expire_date, event.request.expire_time, event.time)

    def _order_amended(self, event):
        self._set_end(self._lives[event.order_id], event.expire_date, event.expire_time, event.time)
        if event.quantity == event.filled:
            del self._lives[event.order_id]

    def _set_end(self, life, expire_date, expire_time, now):
        last_day = expire_date or _date_of(now)
        ends = _last_close_before(last_day + _DAY), _last_close_before(self._periods[life.delivery][0])
        life.latest = min(*ends, expire_time or ends[0])

    def _order_cancelled(self, event):
        if (life := self._lives.pop(event.order_id, None)) is None:
            return
        request = life.request
        is_allowed = {
            "expired": event.time >= life.latest,
            "disconnect": request.cancel_on_disconnect or request.participant == "ECHO",
            "unfilled": request.validity in ("ioc", "fok") or request.min_quantity,
        }.get(event.cause, True)
        require(is_allowed, "no order ends without a rule", life, event)
        if event.cause in ("breaker", "excluded"):
            self._unexplained.append((life, event))

    def _traded(self, event):
        trade = self.standing[event.trade.id] = event.trade
        self._counts["strategy leg"] += trade.package is not None
        for side in (trade.buy, trade.sell):
            if side.leaves == 0:
                self._lives.pop(side.order_id, None)
        is_illiquid, day = not self._names[trade.symbol].terms.liquid, _date_of(trade.time)
        if is_illiquid or trade.quantity >= LARGE:
            price_due = _at(_business_day(_business_day(day, 1), 1), 18, 30)
            volume_due = _at(_business_day(day + 28 * _DAY, 1), 8, 30)
            self._secrets[trade.id] = _Secret(price_due, volume_due, is_illiquid)

    def _trade_published(self, event):
        if (secret := self._secrets.get(event.trade_id)) is not None:
            due = secret.price_due if event.quantity is None else secret.volume_due
            require(event.time >= due, "nothing hidden shows early", event)
            secret.is_price_out = True
            if event.quantity is not None:
                self._counts["full publication"] += 1
                del self._secrets[event.trade_id]

    def _trade_cancelled(self, event):
        trade = self.standing.pop(event.trade.id)
        name_now = self._names.get(trade.symbol)
        self._counts["trade cancelled after a roll"] += not name_now or name_now.delivery != trade.delivery
        secret = self._secrets.pop(trade.id, None)
        if secret is not None and not secret.is_price_out:
            self._never_shown.add(trade.price)

    def _trade_reassigned(self, event):
        self.standing[event.after.id] = event.after
