"""Finding trades for their sides and for operators: today's in the market, any day's in the records."""

from collections.abc import Iterable, Iterator
from itertools import islice, takewhile
from typing import Final

from attrs import frozen

from venue.market.model.order import BUY, SELL
from venue.market.model.reference import ContractKey
from venue.market.model.refusal import Refusal
from venue.market.model.state import NEVER, Market
from venue.market.model.trade import Trade
from venue.market.products.added import added_products
from venue.market.products.catalogue import contract_with_fixed_symbol
from venue.records.records import Records
from venue.records.tables.trades import RecordedTrade, find_trade, scan_trades

TRADES_SEARCHED_ON_THE_LOOP: Final = 20_000  # more than one turn makes, so the records have the rest
_OUTRIGHT: Final = {BUY: BUY, SELL: SELL}


@frozen(kw_only=True)
class TradeSearch:
    """What is left unset selects everything. The side and the order are the participant's own."""

    participant: str = ""
    symbol: str = ""
    contract: ContractKey | None = None  # its trades count too, under whatever name; see `contract_named`
    trade_id: int | None = None
    order_id: int | None = None
    client_order_id: str = ""
    side: int = 0
    since: int = 0
    until: int = NEVER  # just after the last moment
    only_standing: bool = False

    def sides(self, trade: Trade) -> list[int]:
        """The sides of a trade that are asked for: both, when a participant traded with itself."""
        if self.participant not in ("", trade.buy.participant, trade.sell.participant):
            return []
        if self.trade_id not in (None, trade.id):
            return []
        order_sides = self._order_sides(trade)
        return [
            side
            for side, own in ((BUY, trade.buy), (SELL, trade.sell))
            if side in order_sides
            and self.since <= trade.time < self.until
            and self.participant in ("", own.participant)
            and self.side in (0, order_sides[side])
            and self.order_id in (None, own.order_id)
            and self.client_order_id in ("", own.client_order_id)
        ]

    def _order_sides(self, trade: Trade) -> dict[int, int]:
        """The trade's sides in the symbol, each with its side there. A spread's are its own orders' legs."""
        if self.symbol in ("", trade.symbol) or self.contract == trade.contract_key:
            return _OUTRIGHT
        spread = trade.spread
        if spread is not None and (
            self.symbol in (spread.symbol, spread.key) or self.spread_key == spread.key
        ):
            return {side: spread.order_side(side) for side in spread.sides}
        return {}

    @property
    def spread_key(self) -> str:
        """The legs' fixed symbols, joined by a colon, if the symbol may be a spread's."""
        key = self.symbol if self.contract is None else self.contract[2]
        return key if ":" in key else ""


def contract_named(market: Market, symbol: str) -> ContractKey | None:
    """I6: a fixed symbol, or a book's second name, finds trades that were made under another name."""
    if symbol in market.aliases or (symbol in market.contracts and market.contracts[symbol].instrument.legs):
        return market.contract(symbol).instrument.contract_key
    return contract_with_fixed_symbol(symbol, added_products(market))


def recent_since(market: Market) -> int:
    """How far back `todays_trades` can go without holding up the market: to midnight on a quiet day."""
    if len(market.trades) <= TRADES_SEARCHED_ON_THE_LOOP:
        return market.hours.at(market.day.today, 0)
    return next(islice(reversed(market.trades.values()), TRADES_SEARCHED_ON_THE_LOOP - 1, None)).time


def todays_trades(market: Market, search: TradeSearch, limit: int, before: int = 0) -> list[RecordedTrade]:
    """Standing trades, newest first. `before` is the last trade of the previous page."""
    trades: Iterable[Trade] = takewhile(lambda it: it.time >= search.since, reversed(market.trades.values()))
    if search.trade_id is not None:
        trades = [market.trades[search.trade_id]] if search.trade_id in market.trades else []
    return _page((RecordedTrade(trade) for trade in trades if search.sides(trade)), limit, before)


def recorded_trades(
    records: Records, search: TradeSearch, limit: int, before: int = 0
) -> list[RecordedTrade]:
    """As `todays_trades`, for any day, and with the cancelled ones."""
    rows: Iterable[RecordedTrade]
    if search.trade_id is None:
        # The records know a contract's fixed symbol, but not its second names or its spreads.
        is_second_name = search.contract is not None and not search.symbol.endswith(search.contract[2])
        is_indexed = not (is_second_name or search.spread_key)
        keys = search.participant or None, (search.symbol or None) if is_indexed else None
        rows = scan_trades(records, search.since, search.until, *keys, newest_first=True)
    else:
        rows = filter(None, [find_trade(records, search.trade_id)])
    found = (row for row in rows if search.sides(row.trade) and (row.stands or not search.only_standing))
    return _page(found, limit, before)


def _page(rows: Iterator[RecordedTrade], limit: int, before: int) -> list[RecordedTrade]:
    # Looked for among the caller's own rows, so that it cannot be used to probe for a deferred trade.
    if before and not any(row.id == before for row in rows):
        raise Refusal("not-found", f"Trade {before} is not in this list; start again without `before`")
    return list(islice(rows, limit))
