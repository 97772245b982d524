"""V8: a large move from the previous close alerts supervision, and may halt the instrument."""

from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Traded
from venue.market.model.units import format_decimal
from venue.market.notices.alerts import raise_alert
from venue.market.volatility.moves import causes_halt, halt_automatically, has_moved


def _watch(market: Market, event: Traded) -> None:
    trade, rules = event.trade, market.rules
    contract = market.contracts.get(trade.symbol)
    if contract is None or contract.previous_close is None or trade.package is not None:
        return
    if not has_moved(market, contract, trade.price, rules.alert_percent):
        return
    close, grave = contract.previous_close, has_moved(market, contract, trade.price, rules.halt_percent)
    percent = format_decimal(rules.halt_percent if grave else rules.alert_percent, 0)
    show = contract.instrument.format_price
    text = (
        f"Trade {trade.id} at {show(trade.price)} is {percent}% or more from the close of {show(close)} (V8)"
    )
    kind = "halt-proposed" if grave else "price-move"
    raise_alert(market, kind, text, symbol=trade.symbol, subject=market.day.today.isoformat())
    # The matcher halts by itself, in the middle of an order. This is for trades made outside the book.
    if causes_halt(market, contract, trade.price, trade.deferral):
        halt_automatically(market, contract)


SUBJECT = Subject(
    reactions=[on(Traded, _watch)],
)
