"""The one list of reports, which `venue report` and /api/reports offer, and running one of them."""

from collections.abc import Iterator
from typing import Final

from venue.errors import VenueError
from venue.market.model.refusal import Refusal
from venue.records.formats import Format, render
from venue.records.records import Records
from venue.records.report import EVERYDAY_FILTERS, Report, Selection
from venue.records.reports import market_makers, order_to_trade, orders, oversight, positions, trades
from venue.records.tables.contract_names import names_of
from venue.records.tables.reference import INSTRUMENTS, PARTICIPANTS

# In the order in which users see them: alphabetical, by the report's name.
REPORTS: Final = (
    oversight.actions,
    oversight.alerts,
    orders.book,
    trades.closing_prices,
    trades.confirmations,
    trades.corrections,
    positions.daily_positions,
    oversight.desk,
    market_makers.market_makers,
    oversight.messages,
    positions.net_positions,
    orders.order_history,
    order_to_trade.order_to_trade,
    orders.orders,
    positions.position_limits,
    oversight.refusals,
    trades.trades,
    trades.unsettled,
    positions.weekly_positions,
)


def all_reports() -> dict[str, Report]:
    return {each.name: each for each in REPORTS}


def find_report(name: str) -> Report:
    try:
        return all_reports()[name]
    except KeyError:
        raise Refusal(
            "not-found", f"There is no report {name}; use one of {', '.join(all_reports())}"
        ) from None


def export(records: Records, name: str, selection: Selection, style: Format) -> Iterator[bytes]:
    chosen = find_report(name)
    _check_filters(chosen, selection)
    _check_names(records, chosen, selection)
    rows = chosen.produce(records, selection)
    if style != "table":
        return render(chosen.columns, rows, style)
    places = [chosen.columns.index(column) for column in chosen.brief]
    return render(chosen.brief, (tuple(row[place] for place in places) for row in rows), style)


def _check_filters(chosen: Report, selection: Selection) -> None:
    for name in (*EVERYDAY_FILTERS, "order", "session", "at"):
        if selection.has(name) and name not in chosen.filters:
            raise VenueError(f"The report {chosen.name} cannot be filtered by {name}.")
        if name in chosen.required and not selection.has(name):
            raise VenueError(f"The report {chosen.name} needs the filter {name}.")


def _check_names(records: Records, chosen: Report, selection: Selection) -> None:
    """A mistyped name must not pass for an empty report."""
    if selection.symbol is not None and not records.latest(INSTRUMENTS, symbol=selection.symbol):
        others = names_of(records, selection.symbol).others
        if not others:
            raise Refusal("unknown-symbol", f"No instrument {selection.symbol!r} has ever been listed")
        if not chosen.by_contract:
            advice = f"{selection.symbol} has gone by {', then '.join(others)}"
            raise Refusal(
                "invalid", f"The report {chosen.name} selects by the name at the time; {advice} (I6)"
            )
    if selection.participant is not None and not records.latest(PARTICIPANTS, id=selection.participant):
        raise Refusal("not-found", f"Unknown participant {selection.participant!r}")
