"""Holds the journal to the rules. It keeps its own accounts, and calls none of the venue's rules."""

from collections import Counter, defaultdict

from attrs import define
from msgspec.structs import replace

from tests.simulation.line import require
from venue.market.model.order import NewOrder


@define
class Account:
    """An order's quantity: what was ordered is always what traded, was cancelled or is left."""

    request: NewOrder
    price: int
    ordered: int
    traded: int = 0
    cancelled: int = 0

    @property
    def left(self):
        return self.ordered - self.traded - self.cancelled


class Audit:
    def __init__(self, events):
        self.accounts, self.fills = {}, []
        self._entered, self._swept = set(), set()
        self._participants, self._limits, self._stops = {}, {}, defaultdict(set)
        self._credit_used, self._todays_trades = Counter(), set()
        self._is_open, self._time = False, 0
        self._waiting, self._due = {}, set()  # stop prices by order; those that a public trade has reached
        self._calls, self._auctions = set(), {}  # by symbol: an auction's price and the volume still owed
        self._first_leg = None  # of a spread, until its second follows
        self._half_cancelled = set()  # links
        self._quotes, self._tripped = {}, set()  # order numbers by participant, symbol and side; participants
        for event in events:
            require(event.time >= self._time, "time never goes back", event)
            self._time = event.time
            if follow := getattr(self, "_" + event.__struct_config__.tag.replace("-", "_"), None):
                follow(event)

    def check_against(self, market):
        require(self._first_leg is None, "no leg trades alone", self._first_leg)
        require(not self._half_cancelled, "no leg is cancelled alone", self._half_cancelled)
        live = {order.id: order for firm in market.participants.values() for order in firm.live.values()}
        in_books = {order.id for book in market.books.values() for order in book.orders()}
        require(in_books == set(live), "every live order is in its book", in_books ^ set(live))
        for number, account in self.accounts.items():
            order = live.get(number)
            found = (order.leaves, order.filled) if order else (0, account.traded)
            require(found == (account.left, account.traded), "quantity is conserved", account, order)
        missed = [number for number in self._due & live.keys() if not live[number].wave]
        require(not missed, "a trade triggers every stop that it reaches", missed)
        require(live.keys() <= self.accounts.keys(), "quantity is conserved", "an order from nowhere")

    def _order_accepted(self, event):
        request = event.request
        if request.details is not None and request.details.quote_id:
            self._quote_accepted(event)
        elif event.system == "book":
            require(request.client_order_id not in self._entered, "no order entered twice", event)
            self._entered.add(request.client_order_id)
        require(event.order_id not in self.accounts, "no order number used twice", event)
        self.accounts[event.order_id] = Account(request, request.price, request.quantity)
        if request.stop_price is not None:
            self._waiting[event.order_id] = request.stop_price

    def _quote_accepted(self, event):
        request = event.request
        require(request.participant not in self._tripped, "protection holds", event)
        key = request.participant, request.symbol, request.side
        earlier = self._quotes.get(key)
        is_gone = earlier is None or earlier in self._swept or not self.accounts[earlier].left
        require(is_gone, "one bid and one offer", event)
        self._quotes[key] = event.order_id

    def _protection_tripped(self, event):
        self._tripped.add(event.participant)

    def _protection_reset(self, event):
        self._tripped.discard(event.participant)

    def _stops_triggered(self, event):
        require(self._due.issuperset(event.order_ids), "only a public trade triggers a stop", event)

    def _stop_entered(self, event):
        require(event.order_id in self._due - self._swept, "only a triggered stop enters", event)
        del self._waiting[event.order_id]

    def _order_amended(self, event):
        account = self.accounts[event.order_id]
        require(
            account.left > 0 and event.quantity >= account.traded, "quantity is conserved", account, event
        )
        account.price, account.ordered = event.price, event.quantity
        if event.order_id in self._waiting:
            self._waiting[event.order_id] = event.stop_price

    def _order_cancelled(self, event):
        account = self.accounts[event.order_id]
        require(event.quantity == account.left > 0, "quantity is conserved", account, event)
        account.cancelled, request = event.quantity, account.request
        if event.cause in ("unfilled", "self-trade") and account.traded:
            is_enough = request.validity != "fok" and (
                event.cause != "unfilled" or account.traded >= request.min_quantity
            )
            require(is_enough, "conditions hold", account)

    def _sweep_started(self, event):
        self._swept.update(number for _, numbers in event.order_ids for number in numbers)

    def _traded(self, event):
        trade = event.trade
        require(
            self._swept.isdisjoint((trade.buy.order_id, trade.sell.order_id)), "no swept order trades", trade
        )
        self.fills += [(trade, trade.buy), (trade, trade.sell)]
        self._todays_trades.add(trade.id)
        is_stopped = self._stops[""] or self._stops[trade.symbol]
        if trade.auction:
            price, volume = self._auctions[trade.symbol]
            require(trade.price == price, "an auction has one price", price, trade)
            self._auctions[trade.symbol] = price, volume - trade.quantity
        else:
            require(trade.system != "book" or trade.symbol not in self._calls, "no trade in a call", trade)
            require(self._is_open and not is_stopped, "no trade while closed or halted", trade)
            self._check_limits(None if trade.package else trade.symbol, trade.price)  # R10
        self._check_credit(trade)
        if trade.sets_market_price and not trade.deferral:
            self._reach_stops(trade.symbol, trade.price)
        self._check_legs(trade)
        for sign, side in ((1, trade.buy), (-1, trade.sell)):
            account, price = self.accounts[side.order_id], trade.price
            if spread := trade.spread_of(side):
                if not spread.is_second:
                    continue
                sign, price = -sign, spread.price
            is_within = sign * price <= sign * account.price and sign == account.request.side
            require(
                is_within or account.request.order_type in ("market", "stop"),
                "price limits hold",
                account,
                trade,
            )
            require(side.order_id not in self._waiting, "no stop trades before it enters", account, trade)
            is_quote = account.request.details is not None and account.request.details.quote_id
            is_protected = is_quote and side.participant in self._tripped
            require(trade.auction or not is_protected, "protection holds", account, trade)
            account.traded += trade.quantity
            is_conserved = trade.quantity > 0 and side.leaves == account.left >= 0
            require(is_conserved and side.filled == account.traded, "quantity is conserved", account, trade)

    def _reach_stops(self, symbol, price):
        for number, stop_price in self._waiting.items():
            request = self.accounts[number].request
            if request.symbol == symbol and request.side * (price - stop_price) >= 0:
                self._due.add(number)

    def _check_legs(self, trade):
        first, spread = self._first_leg, trade.spread
        require((first is not None) == bool(spread and spread.is_second), "no leg trades alone", first, trade)
        self._first_leg = trade if spread and not spread.is_second else None
        if first is not None:
            is_whole = (first.link, first.quantity) == (trade.link, trade.quantity)
            require(is_whole and first.price - trade.price == spread.price, "the legs add up", first, trade)
            require(not self._stops[spread.symbol], "no trade while closed or halted", trade)
            if not first.deferral and not trade.deferral:
                self._reach_stops(spread.symbol, spread.price)

    def _check_limits(self, symbol, price):
        limits = self._limits.get(symbol)
        require(limits is None or limits.low <= price <= limits.high, "price limits hold", limits, price)

    def _call_set(self, event):
        self._calls.add(event.symbol)

    def _auction_advanced(self, event):
        """Once its price is fixed, nothing stops an auction."""
        if event.symbol not in self._auctions:
            is_stopped = self._stops[""] or self._stops[event.symbol]
            require(self._is_open and not is_stopped, "no trade while closed or halted", event)
            self._check_limits(event.symbol, event.auction.price)
            self._auctions[event.symbol] = event.auction.price, event.auction.volume_left

    def _call_ended(self, event):
        self._calls.remove(event.symbol)
        _, volume = self._auctions.pop(event.symbol, (None, 0))
        require(volume == 0, "an auction trades its whole volume", event, volume)

    def _check_credit(self, trade):
        buyer, seller = (self._participants[side.participant] for side in (trade.buy, trade.sell))
        may_meet_itself = buyer.self_trade == "allow" or trade.auction
        require(buyer is not seller or may_meet_itself, "no trade with oneself", trade)
        if trade.cleared:
            return
        used = self._use_credit(trade, 1)
        for one, other in ((buyer, seller), (seller, buyer)):
            require(other.id not in one.barred, "bars hold", one, trade)
            require(used <= one.credit_caps.get(other.id, used), "caps hold", used, one, trade)

    def _use_credit(self, trade, sign):
        pair = frozenset((trade.buy.participant, trade.sell.participant))
        if trade.id in self._todays_trades and not trade.cleared:
            self._credit_used[pair] += sign * abs(trade.price) * trade.quantity * trade.unit_energy
        return self._credit_used[pair]

    def _take_back(self, trade, side):
        """S5: the quantity never returns to the book."""
        if (spread := trade.spread_of(side)) and not spread.is_second:
            return
        account = self.accounts[side.order_id]
        account.traded -= trade.quantity
        account.ordered -= trade.quantity

    def _trade_cancelled(self, event):
        if event.trade.spread:
            self._half_cancelled ^= {event.trade.link}
        self._use_credit(event.trade, -1)
        for side in (event.trade.buy, event.trade.sell):
            self._take_back(event.trade, side)

    def _trade_reassigned(self, event):
        before, after = event.before, event.after
        wrong, right = (before.buy, after.buy) if before.buy != after.buy else (before.sell, after.sell)
        self._use_credit(before, -1)
        self._check_credit(after)
        self._take_back(before, wrong)
        self.fills.append((after, right))
        request = self.accounts[wrong.order_id].request
        self.accounts[right.order_id] = Account(request, after.price, after.quantity, after.quantity)

    def _participant_set(self, event):
        self._participants[event.participant.id] = event.participant

    def _reference_set(self, event):
        self._limits[event.symbol] = event.limits

    def _trading_stopped(self, event):
        self._stops[event.symbol].add(event.stoppage)

    def _trading_resumed(self, event):
        self._stops[event.symbol] -= set(event.stoppages)

    def _contracts_renamed(self, event):
        for account in map(self.accounts.get, self._waiting):
            symbol = account.request.symbol
            account.request = replace(account.request, symbol=event.names.get(symbol, symbol))
        for kept in (self._limits, self._stops):
            kept.update({new: kept.pop(old) for old, new in event.names.items() if old in kept})

    def _instrument_removed(self, event):
        for kept in (self._limits, self._stops):
            kept.pop(event.symbol, None)

    def _market_opened(self, event):
        self._is_open = True

    def _market_closed(self, event):
        self._is_open = False

    def _day_started(self, event):
        self._credit_used.clear()
        self._todays_trades.clear()

    def _command_refused(self, event):
        require(event.cause != "internal", "no internal error", event)
