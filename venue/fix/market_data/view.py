"""What a group of subscribers was last told of a symbol, and the messages that bring them up to date."""

from copy import copy
from typing import NamedTuple

from venue.fix import msg_types, tags
from venue.fix.market_data import entries
from venue.fix.market_data.calls import call_statistics
from venue.fix.market_data.entries import CHANGE, DELETE, NEW, SIDE_TYPES, STATISTICS, TRADE, Statistic
from venue.fix.market_data.level import Level, row_changes
from venue.fix.market_data.picture import Picture
from venue.fix.market_data.reading import Shape
from venue.fix.session.session import Session
from venue.fix.values import fix_text, fix_time
from venue.fix.writer import field, group
from venue.market.transparency.last_trades import last_trade
from venue.market.transparency.post_trade import TradePublished

_Move = tuple[Level | None, Level | None]  # a price's level, before and after


class Subscriber(NamedTuple):
    session: Session
    request_id: str
    routing: str = ""

    def is_same_request(self, other: "Subscriber") -> bool:
        return self.session is other.session and self.request_id == other.request_id


class View:
    def __init__(self, picture: Picture, shape: Shape) -> None:
        self.picture, self.shape = picture, shape
        self.subscribers: list[Subscriber] = []
        self.trades: list[TradePublished] = []  # not sent yet
        self.is_stale = False
        self.not_before = 0.0  # the pacer's
        self._symbol = fix_text(picture.symbol)
        self._id_prefix = f"{self._symbol}:" if shape.several_symbols else ""
        self._sides = [side for side, kind in SIDE_TYPES.items() if kind in shape.entry_types]
        self._statistic_types = [kind for kind in STATISTICS if kind in shape.entry_types]
        self._held = {side: picture.best(side, shape.depth) for side in self._sides}
        self._statistics = self._read_statistics()
        # The prices to look at again, or None for the whole side.
        self._changed: dict[int, set[int] | None] = {}

    def first_snapshot(self) -> str:
        last = last_trade(self.picture.market, self.picture.listed_symbol)
        return self._snapshot([last] if last and TRADE in self.shape.entry_types else [])

    def note_prices(self, side: int, prices: set[int]) -> None:
        if side in self._held:
            self.is_stale = True
            if (changed := self._changed.setdefault(side, set())) is not None:
                changed |= prices

    def note_everything(self) -> None:
        self.is_stale = True
        self._changed = dict.fromkeys(self._sides)

    def note_trade(self, trade: TradePublished) -> None:
        self.is_stale = True
        if TRADE in self.shape.entry_types:
            self.trades.append(trade)

    def split_off(self, subscriber: Subscriber) -> "View":
        """A view of its own for a subscriber who must fall behind the others."""
        self.subscribers.remove(subscriber)
        own = copy(self)
        own.subscribers, own.trades = [subscriber], self.trades.copy()
        own._held = {side: held.copy() for side, held in self._held.items()}
        own._changed = {side: copy(prices) for side, prices in self._changed.items()}
        return own

    def publish(self) -> None:
        """Sends nothing unless something in the view differs, so a message gives nothing away (T6)."""
        moves = [move for side, prices in self._changed.items() for move in self._catch_up(side, prices)]
        trades, statistics = self.trades, self._statistics
        self.trades, self._statistics, self._changed, self.is_stale = [], self._read_statistics(), {}, False
        if self.shape.incremental:
            self._send_updates(
                self._trade_updates(trades) + self._book_updates(moves) + self._statistic_updates(statistics)
            )
            return
        new_trades = [trade for trade in trades if not entries.is_correction(trade)]
        if moves or new_trades or statistics != self._statistics:
            self._send(msg_types.MarketDataSnapshotFullRefresh, self._snapshot(new_trades))
        if len(new_trades) < len(trades):  # in a snapshot, a correction would read as one more trade
            self._send_updates(self._trade_updates(list(filter(entries.is_correction, trades))))

    def _catch_up(self, side: int, prices: set[int] | None) -> list[_Move]:
        before, aggregated = self._held[side], self.shape.aggregated
        moves: list[_Move] = []
        if prices is None or self.shape.depth:
            after = self._held[side] = self.picture.best(side, self.shape.depth)
            moves += [(level, None) for price, level in before.items() if price not in after]
            moves += [(before.get(price), level) for price, level in after.items()]
        else:
            for price in sorted(prices, reverse=side > 0):
                level = self.picture.level(side, price)
                moves.append((before.pop(price, None), level))
                if level is not None:
                    before[price] = level
        return [
            (old, new)
            for old, new in moves
            if old is not new and (old is None or new is None or old.rows(aggregated) != new.rows(aggregated))
        ]

    def _read_statistics(self) -> dict[str, Statistic]:
        known = self.picture.statistics() if self._statistic_types else {}
        statistics = {kind: known[kind] for kind in self._statistic_types if kind in known}
        market, shape = self.picture.market, self.shape
        contract = market.contracts.get(self.picture.listed_symbol)
        if contract is not None and contract.call is not None:
            statistics |= call_statistics(market, contract, shape.dialect, shape.entry_types)
        return statistics

    def _snapshot(self, trades: list[TradePublished]) -> str:
        dialect, aggregated = self.shape.dialect, self.shape.aggregated
        parts, count = [], len(trades) + len(self._statistics)
        for side, held in self._held.items():
            levels = [held[price] for price in sorted(held, reverse=side > 0)]
            rows = sum(len(level.rows(aggregated)) for level in levels)
            template = "".join([level.template(dialect, aggregated, self._id_prefix) for level in levels])
            parts.append(template % tuple(range(1, rows + 1)))
            count += rows
        parts += [entries.snapshot_trade(dialect, trade) for trade in trades]
        parts += [
            entries.snapshot_statistic(dialect, *each, id_prefix=self._id_prefix)
            for each in self._statistics.items()
        ]
        time = field(tags.LastUpdateTime, fix_time(self.picture.market.now, 6)) if dialect.has_mifid else ""
        return field(tags.Symbol, self._symbol) + time + field(tags.NoMDEntries, count) + "".join(parts)

    def _trade_updates(self, trades: list[TradePublished]) -> list[str]:
        return [entries.incremental_trade(self.shape.dialect, self._symbol, trade) for trade in trades]

    def _book_updates(self, moves: list[_Move]) -> list[str]:
        """Deletions come first: an id may come back at another price, and the depth is never exceeded."""
        aggregated = self.shape.aggregated
        deletions: list[str] = []
        others: list[str] = []
        for old, new in moves:
            level = new or old
            assert level is not None
            before, after = old.rows(aggregated) if old else [], new.rows(aggregated) if new else []
            for action, row in row_changes(before, after):
                update = entries.incremental_row(
                    self.shape.dialect,
                    action,
                    self._symbol,
                    level.side,
                    level.price_fields,
                    row,
                    id_prefix=self._id_prefix,
                )
                (deletions if action == DELETE else others).append(update)
        return deletions + others

    def _statistic_updates(self, before: dict[str, Statistic]) -> list[str]:
        after = self._statistics
        return [
            entries.incremental_statistic(
                self.shape.dialect,
                DELETE if kind not in after else CHANGE if kind in before else NEW,
                self._symbol,
                kind,
                statistic,
                id_prefix=self._id_prefix,
            )
            for kind, statistic in (before | after).items()
            if before.get(kind) != after.get(kind)
        ]

    def _send_updates(self, updates: list[str]) -> None:
        if updates:
            self._send(msg_types.MarketDataIncrementalRefresh, group(tags.NoMDEntries, updates))

    def _send(self, msg_type: str, body: str) -> None:
        for session, request_id, routing in self.subscribers:
            session.send_market_data(msg_type, routing + field(tags.MDReqID, request_id) + body)
