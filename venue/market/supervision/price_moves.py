"""V8: a large move from the previous close alerts supervision, and may halt the instrument."""

from venue.market.listings.halts import halt_instrument
from venue.market.model.reference import Rules
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Traded
from venue.market.model.units import SCALE, format_decimal
from venue.market.notices.alerts import raise_alert


def _watch(market: Market, event: Traded) -> None:
    trade, rules = event.trade, market.rules
    contract = market.contracts.get(trade.symbol)
    if contract is None or contract.previous_close is None:
        return
    close = contract.previous_close
    move = abs(trade.price - close)
    if not _reaches(move, rules.alert_percent, close, rules):
        return
    grave = _reaches(move, rules.halt_percent, close, rules)
    percent = format_decimal(rules.halt_percent if grave else rules.alert_percent, 0)
    show = contract.instrument.format_price
    text = (
        f"Trade {trade.id} at {show(trade.price)} is {percent}% or more from the close of {show(close)} (V8)"
    )
    kind = "halt-proposed" if grave else "price-move"
    raise_alert(market, kind, text, symbol=trade.symbol, subject=market.day.today.isoformat())
    # Halting on a deferred trade would announce it (T6), so that is left to a supervisor.
    if grave and rules.automatic_halt and not trade.deferral and "halt" not in contract.stoppages:
        halt_instrument(market, trade.symbol, "halt", "Automatic halt after a large price move")


def _reaches(move: int, percent: int, close: int, rules: Rules) -> bool:
    """From a close of zero any move is an infinite percentage, so there V7's least band decides."""
    if not close:
        return move > 0 and move >= rules.min_band
    return move * 100 * SCALE >= abs(close) * percent


SUBJECT = Subject(
    reactions=[on(Traded, _watch)],
)
