"""What lies behind each close, so that it can be formed again without a cancelled trade (S5)."""

from datetime import date
from typing import Final

from attrs import Factory, define

from venue.market.listings.borrowed import Sources, borrowed_by, copy_sources
from venue.market.model.state import ClosingWindow, Contract, Market

KEPT_TRADES: Final = 50

# The last trades behind a close, oldest first: their prices by trade number. 0 is the close before them.
# A close that a day's last minutes formed (V12) follows that day's trades, under `window_key`.
Trail = dict[int, int | None]


@define
class Closes:
    """By symbol and delivery."""

    previous: dict[tuple[str, str], Trail] = Factory(dict)
    latest: dict[tuple[str, str], Trail] = Factory(dict)  # today's, once the market has closed


def has_closed_on_own_prices(market: Market, contract: Contract) -> bool:
    """Whether any standing trade or quote of an earlier day lies behind its previous close."""
    return any(market.part(Closes).previous.get(trail_key(contract), {}))


def sources_of_close(market: Market, contract: Contract) -> Sources:
    """What lies behind its latest close, back through the contracts that it started from."""
    trail = market.part(Closes).latest.get(trail_key(contract), {})
    windows = {window_key(day): window for day, window in contract.closing_windows.items()}
    borrowed = borrowed_by(market, contract)
    sources: list[ClosingWindow] = []
    for key, price in trail.items():
        if key == 0 and borrowed is not None and borrowed.sources:
            sources += borrowed.sources
        elif key > 0 and price is not None:
            sources.append(ClosingWindow({key: (price, 1)}, None, tick=1))
        else:
            sources.append(windows.get(key) or ClosingWindow({}, price, tick=1))
    return copy_sources(sources[-KEPT_TRADES:])


def trail_key(contract: Contract) -> tuple[str, str]:
    return contract.instrument.symbol, contract.instrument.delivery


def window_key(day: date) -> int:
    return -day.toordinal()
