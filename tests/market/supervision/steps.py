"""Trades of each system, in which ALPHA buys from BRAVO, and a recount of what follows from them."""

import shlex
from collections import Counter

import typer
from typer.testing import CliRunner

from tests.market.rfq import steps as rfq
from tests.support.example import MONTH
from tests.support.floor import price
from venue.cli.admin import register
from venue.market.model.trade import TradeCancelled, Traded, TradeReassigned
from venue.market.notices.alerts import Alerts
from venue.market.positions.net import NetPositions
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.market.supervision.interval import Quote
from venue.market.trades.off_book import Deal, Party, book_deals, check_deals

EXAMPLE = [("CHARLIE", "59.80", "60.20"), ("DELTA", "59.90", "60.30"), ("ECHO", "60.00", "60.40")]


def quotes(rows=EXAMPLE):
    return [Quote(name, price(bid), price(ask)) for name, bid, ask in rows]


def voice(floor, quantity, at, symbol=MONTH, buyer="ALPHA", seller="BRAVO"):
    def deal(market):
        deals = [Deal(symbol, price(at), quantity, Party(buyer), Party(seller))]
        check_deals(market, deals)
        return book_deals(market, deals, "voice")[0]

    return floor.run(deal)


def by_rfq(floor, quantity, at, legs=MONTH):
    """Every leg's trade."""
    asked = rfq.ask(floor, legs, quantity)
    quoted = rfq.quote(floor, asked, offer=at)
    rfq.publish(floor, asked)
    rfq.hit(floor, quoted)
    return [event.trade for event in floor.of(Traded)]


SYSTEMS = {
    "book": lambda floor, at: floor.trade(5, at),
    "voice": lambda floor, at: voice(floor, 600, at),
    "rfq": lambda floor, at: by_rfq(floor, 5, at)[0],
}


def bust(floor, trade):
    """As the API does it, with the trade from the records."""
    return floor.run(cancel_unsettleable, trade.id, "No contract", [trade])


def alerts(floor, prefix):
    found = floor.market.part(Alerts).open.values()
    return [(each.kind, each.participant or each.symbol) for each in found if each.kind.startswith(prefix)]


def standing_trades(floor):
    trades = {}
    for event in floor.events:
        if isinstance(event, Traded):
            trades[event.trade.id] = event.trade
        elif isinstance(event, TradeReassigned):
            trades[event.after.id] = event.after
        elif isinstance(event, TradeCancelled):
            del trades[event.trade.id]
    return list(trades.values())


def check_recount(floor):
    market, trades = floor.market, standing_trades(floor)
    by_contract, by_product, credit = Counter(), Counter(), Counter()
    today = [trade for trade in trades if market.hours.date_of(trade.time) == market.day.today]
    for trade in trades:
        for own, other, sign in ((trade.buy, trade.sell, 1), (trade.sell, trade.buy, -1)):
            by_contract[own.participant, trade.product, trade.delivery] += sign * trade.energy
            by_product[own.participant, trade.product] += sign * trade.energy
            credit[own.participant, other.participant] += trade.notional if trade in today else 0
    positions = market.part(NetPositions)
    for (product, _, delivery), contract in positions.contracts.items():
        by_contract.subtract({(name, product, delivery): net for name, net in contract.net.items()})
    for (product, _), totals in positions.totals.items():
        by_product.subtract({(name, product): net for name, net in totals.items()})
    for name, firm in market.participants.items():
        credit.subtract({(name, other): used for other, used in firm.credit_used.items()})
        assert all(order.quantity == order.filled + order.leaves for order in firm.live.values())
    assert not any([*by_contract.values(), *by_product.values(), *credit.values()])
    for symbol, contract in market.contracts.items():
        public = [
            trade for trade in today if trade.symbol == symbol and not (trade.deferral or trade.package)
        ]
        prices, day = [trade.price for trade in public], contract.statistics
        assert (day.volume, day.trades) == (sum(trade.quantity for trade in public), len(public))
        assert (day.low, day.high) == (min(prices, default=None), max(prices, default=None))
        assert day.last == (prices[-1] if prices else None)


def admin(venue, line, by="supervisor"):
    """What `venue admin` prints, with each run of spaces as one."""
    app = typer.Typer()
    register(app)
    words = ["admin", "--url", venue.url, "--token", f"{by}-token", *shlex.split(line)]
    result = CliRunner().invoke(app, words, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return "\n".join(" ".join(row.split()) for row in result.stdout.splitlines())
