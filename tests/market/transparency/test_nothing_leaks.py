"""T6: two markets that differ only in their secrets look the same from outside, until a secret is due.

Both get the same open orders, and deferred trades at the same times and prices. The second has other volumes
in those trades, hidden orders and quotes that never trade, and RFQs that stay private. It also has
other reserves behind its icebergs, and stops that only a deferred trade reaches.
"""

import itertools
import random
from contextlib import suppress

from attrs import evolve
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.market.rfq.steps import PRINCIPAL
from tests.support.example import GAS, ILLIQUID, MONTH
from tests.support.floor import Floor, price
from tests.support.order_types import with_all_types
from tests.support.running import RunningVenue
from venue.market.book.amendment import amend_order, cancel_order
from venue.market.book.entry import enter_order
from venue.market.model.order import BUY, SELL, DeskRecord, Instruction, NewOrder
from venue.market.model.refusal import Refusal
from venue.market.rfq.hits import hit_quote
from venue.market.rfq.model import Origin, Request
from venue.market.rfq.quotes import WantedSide, enter_quote
from venue.market.rfq.requests import open_rfq, publish_rfq
from venue.market.rfq.state import open_rfqs
from venue.market.rfq.strategy import WantedLeg, build_strategy
from venue.market.rfq.transparency import shown_rfq_levels
from venue.market.trades.off_book import Deal, Party
from venue.market.transparency.last_trades import last_trade
from venue.market.transparency.post_trade import TradePublished
from venue.market.transparency.pre_trade import shown_levels, shown_prices
from venue.market.voice.applications import register_application
from venue.market.voice.discretion import Leg, group_orders

OUTSIDER = "CHARLIE"
WATCHERS = ("VENDOR", OUTSIDER, f"{OUTSIDER}-50")
SYMBOLS = (MONTH, ILLIQUID, GAS)
BEFORE_FIRST_DUE = (
    "2027-01-18T11:30:00",
    "2027-01-18T15:20:00",
    "2027-01-19T09:00:00",
    "2027-01-20T18:29:59",
)
BEFORE_FULL_DUE = ("2027-01-20T18:45:00", "2027-01-22T09:00:00", "2027-02-16T08:29:59")
AFTER_FULL_DUE = "2027-02-16T08:45:00"
SESSIONS = "/api/sessions"  # its own sessions, with this test's ports and heartbeats
FIX_FRAME = (9, 10, 52)  # they follow the wall clock


class Play:
    """Commands as (rule, arguments). `script` draws what both markets share, and `secrets` the rest."""

    def __init__(self, seed, secret_seed, *, hides=True, defers=True):
        self.script, self.secrets = random.Random(seed), random.Random(secret_seed)
        self.hides, self.defers, self.rfq_draws = hides, defers, itertools.count()

    def commands(self, count):
        for _ in range(count):
            if self.hides:
                yield self._hidden_order()
            yield self._open_order()
            if self.script.random() < 0.3:
                yield _change_order, (self.script.choice((OUTSIDER, "DELTA")), self.script.random(), 5)
        yield from self._optional_types()
        deferred = self._deferred_trades()
        yield from deferred if self.defers else ()
        for symbol in (MONTH, ILLIQUID):
            yield from self._rfq(symbol)

    def _rfq(self, symbol):
        """Published in both markets, with one quote that is small enough to be shown."""
        volume, draw = self.secrets.randint, next(self.rfq_draws)
        if self.hides:
            yield _open_rfq, (symbol, volume(1, 4000), volume(1000, 10**6))
        yield _open_rfq, (symbol, volume(1, 4000), draw)
        yield _quote, ("DELTA", 50)
        yield _publish, ()
        if self.hides:
            yield _quote, ("FOXTROT", volume(501, 4000))
        if self.defers:
            yield _quote, ("BRAVO", volume(1000, 4000))
            yield _hit, ("BRAVO",)

    def _open_order(self):
        """Bids rest below 60 and offers above it, which keeps 60 clear for the deferred trades."""
        draw = self.script
        side, is_taker = draw.choice((BUY, SELL)), draw.random() < 0.3
        at = price(60) + (side if is_taker else -side) * draw.randint(1, 4) * price("0.5")
        symbol, at = draw.choice([(MONTH, at)] * 4 + [(GAS, at // 2), (ILLIQUID, price(32 - side * 20))])
        who, validity = draw.choice((OUTSIDER, "DELTA", "ECHO")), "ioc" if is_taker else "day"
        order = NewOrder(who, symbol, side, 5 * draw.randint(1, 9), at, validity=validity, confirmed=True)
        return enter_order, (order,)

    def _optional_types(self):
        """What the outsider can see of these is the same in both markets."""
        draw, secret, at = self.script, self.secrets, price(self.script.choice(("29.5", "29.75")))
        orders = [
            NewOrder("ALPHA", MONTH, SELL, secret.randint(1000, 5000), price(61), peak=20, validity="gtc"),
            NewOrder(
                OUTSIDER,
                MONTH,
                BUY,
                draw.randint(1, 9),
                price(61),
                order_type="stop-limit",
                stop_price=price(61),
                validity="ioc",
            ),
            NewOrder(OUTSIDER, MONTH, BUY, draw.randint(20, 40), 0, order_type="market"),
            NewOrder(OUTSIDER, MONTH, BUY, draw.randint(1, 9), 0, order_type="market-to-limit"),
            NewOrder(OUTSIDER, MONTH, SELL, 5, 0, order_type="stop", stop_price=price(56)),
            NewOrder(OUTSIDER, ILLIQUID, SELL, 5, 0, order_type="stop", stop_price=price(56)),
            NewOrder(OUTSIDER, ILLIQUID, SELL, 5, price(25), post_only=True),
            NewOrder(OUTSIDER, GAS, BUY, 5, at, post_only=True),
            NewOrder("ALPHA", GAS, SELL, 5, at, short_sale=secret.choice(("", "short", "exempt"))),
        ]
        if self.hides:
            size, stop_price = secret.randint(1, 400), price(secret.randint(45, 56))
            orders.append(NewOrder("BRAVO", MONTH, SELL, size, 0, order_type="stop", stop_price=stop_price))
        return [(enter_order, (order,)) for order in orders]

    def _hidden_order(self):
        """Out of reach, or among the best prices but too large to fill, or in an illiquid instrument."""
        draw = self.secrets
        if draw.random() < 0.3:
            return _change_order, ("FOXTROT", draw.random(), 1)
        symbol, quantity, at, whole = draw.choice(
            [
                (MONTH, draw.randint(600, 4000), draw.choice((50, 55)), False),
                (MONTH, draw.randint(4500, 4900), draw.choice(("58.5", "59.5", "59.9")), True),
                (ILLIQUID, draw.randint(1, 900), draw.randint(20, 31), False),
            ]
        )
        order = NewOrder("FOXTROT", symbol, BUY, quantity, price(at), all_or_none=whole, confirmed=True)
        return enter_order, (order,)

    def _deferred_trades(self):
        volume = self.secrets.randint
        large, size, gas = volume(1000, 4000), volume(751, 999), volume(1, 900)
        at = price(self.script.randint(20, 55))  # further out, V3 would refuse the outsider's illiquid orders
        deals = (
            Deal(MONTH, at, size, Party("ALPHA", own_account=True), Party("BRAVO")),
            Deal(ILLIQUID, at, gas, Party("ALPHA"), Party("BRAVO")),
        )
        return [
            (enter_order, (NewOrder("BRAVO", MONTH, SELL, large, price(60)),)),
            (enter_order, (NewOrder("ALPHA", MONTH, BUY, large, price(60)),)),
            *((register_application, (deal, DeskRecord("desk", "phone"))) for deal in deals),
        ]


def _change_order(market, participant, which, growth):
    orders = list(market.participants[participant].live.values())
    if orders:
        order = orders[int(which * len(orders))]
        if which < 0.5:
            cancel_order(market, order, Instruction())
        else:
            amend_order(market, order, Instruction(), order.quantity + growth, order.price, confirmed=True)


def _open_rfq(market, symbol, quantity, draw):
    strategy = build_strategy(market, [WantedLeg(symbol)])
    open_rfq(
        market, Request(Origin("ALPHA"), PRINCIPAL, strategy, quantity, ("BRAVO", "DELTA", "FOXTROT")), draw
    )


def _quote(market, recipient, quantity):
    offer = WantedSide(SELL, price(45), quantity)
    enter_quote(market, open_rfqs(market)[-1].number, Origin(recipient), PRINCIPAL, [offer])


def _publish(market):
    publish_rfq(market, open_rfqs(market)[-1].number, Origin("ALPHA"))


def _hit(market, recipient):
    rfq = open_rfqs(market)[-1]
    assert hit_quote(market, rfq.number, rfq.quotes[recipient].id, Origin("ALPHA")).trade_ids


def watch(stage, play, moments, count):
    """What the outsider has received on the way, and what it can ask for at each moment."""
    seen = []
    for moment in moments:
        if moment < "2027-01-19T10":
            for rule, arguments in play.commands(count):
                with suppress(Refusal):
                    stage.run(rule, *arguments)
                if rule is _publish or stage.forgets:
                    seen += stage.pushed()
        stage.move_to(moment)
        seen += stage.pushed() + stage.pulled()
    return seen


class Gate(Floor):
    """The market alone: the publication gate's output, and the outsider's own orders."""

    forgets = True  # it has only the last command's events

    def __init__(self):
        super().__init__(with_all_types())
        self._last_view = self.pulled()

    def pushed(self):
        view = self.pulled()
        changes = [] if view == self._last_view else view
        self._last_view = view
        return [event for event in self.last if isinstance(event, TradePublished)] + changes

    def pulled(self):
        market = self.market
        own = market.participants[OUTSIDER]
        return [
            [(it.id, it.leaves, it.turnover, it.status) for it in (own.live | own.finished).values()],
            [(it.number, shown_rfq_levels(market, it, SELL)) for it in open_rfqs(market) if it.published],
            *(
                (
                    [list(shown_levels(market, symbol, side)) for side in (BUY, SELL)],
                    shown_prices(market.contracts[symbol]),
                    repr(market.contracts[symbol].statistics),
                    last_trade(market, symbol),
                )
                for symbol in SYMBOLS
            ),
        ]


class Outside:
    """A whole venue: FIX in all its forms, every GET route with the outsider's token, and the public ones."""

    forgets = False
    paths = ()

    def __init__(self, venue):
        self.venue, self.run, self.move_to = venue, venue.run, venue.move_to
        self.clients = [venue.client(name) for name in WATCHERS]
        for client in self.clients:
            for symbol in SYMBOLS:
                for form, options in enumerate(({}, {"incremental": True}, {"aggregated": True, "depth": 2})):
                    first = client.subscribe(
                        symbol, entry_types="01245789B", request_id=f"{symbol}-{form}", **options
                    )
                    assert first.type == "W", first
                client.send("e", {324: symbol, 55: symbol, 263: 1})
        self.clients[1].send("AD", {568: "trades", 569: 0, 263: 1})
        self.pushed()
        Outside.paths = self.paths or [it for it in _routes(venue) if "{" not in it and it != SESSIONS]

    def pushed(self):
        messages = [message for client in self.clients for message in client.drain()]
        for symbol in {each[148].split()[0] for each in messages if each.get(148, "").startswith("RFQ-")}:
            messages.append(self.clients[0].subscribe(symbol, request_id=symbol))
        return [[pair for pair in each.pairs if pair[0] not in FIX_FRAME] for each in messages]

    def pulled(self):
        answers = ((path, self.venue.request("GET", path, by=OUTSIDER)) for path in self.paths)
        return [(path, answer.status_code, answer.text) for path, answer in answers]


def _routes(venue):
    paths = [path for path, methods in venue.get("/openapi.json")["paths"].items() if "get" in methods]
    for path in paths:
        for symbol in (MONTH, ILLIQUID) if "{symbol}" in path else ("",):
            yield path.replace("{symbol}", symbol).replace("{participant}", OUTSIDER)
    yield from ("/public/trades?format=csv", "/api/trades?from=2027-01-18", "/api/orders?status=all")


def check_same(one, other):
    """Piece by piece, since a failure would take minutes to show the difference of the whole."""
    for first, second in zip(one, other, strict=True):
        assert first == second


seeds = st.integers(0, 2**32)


@settings(max_examples=3, phases=[Phase.generate])
@given(seeds, seeds, seeds)
def test_volumes_and_hidden_orders_change_nothing_at_the_gate(seed, one, other):
    plays = Play(seed, one, hides=False), Play(seed, other)
    first, second = (watch(Gate(), play, BEFORE_FIRST_DUE + BEFORE_FULL_DUE, 12) for play in plays)
    check_same(first, second)


@settings(max_examples=10, phases=[Phase.generate])
@given(seeds, seeds)
def test_nothing_tells_that_a_deferred_trade_exists_before_it_is_due(seed, secret):
    plays = Play(seed, secret, hides=False, defers=False), Play(seed, secret)
    first, second = (watch(Gate(), play, BEFORE_FIRST_DUE, 12) for play in plays)
    check_same(first, second)


def test_nothing_that_an_outsider_can_receive_changes(tmp_path):
    seed = 8  # one with which the outsider trades
    sessions = tuple(each for each in with_all_types().sessions if each.target_comp_id in WATCHERS)
    config = evolve(with_all_types(), sessions=sessions)

    def observe(name, play):
        venue = RunningVenue(tmp_path / name, config).start()
        try:
            outside = Outside(venue)
            early = watch(outside, play, (BEFORE_FIRST_DUE[0], *BEFORE_FIRST_DUE[2:]), 8)
            early.append(venue.request("GET", "/api/reports/trades?from=2027-01-18", by=OUTSIDER).text)
            if not play.defers:
                return early, None, None
            late = watch(outside, play, BEFORE_FULL_DUE[-1:], 0)
            return early, late, watch(outside, play, [AFTER_FULL_DUE], 0)
        finally:
            venue.stop()

    nothing = observe("nothing", Play(seed, 1, hides=False, defers=False))
    plain = observe("plain", Play(seed, 1, hides=False))
    secretive = observe("secretive", Play(seed, 2))
    check_same(nothing[0], plain[0])
    check_same(plain[0], secretive[0])
    check_same(plain[1], secretive[1])
    assert plain[2] != secretive[2], "the volumes must show in the end, or this test sees too little"
    kinds = {dict(each)[35] for each in plain[0] if isinstance(each, list)}
    assert kinds >= {"W", "X", "f", "8", "AE", "B", "Y"}
    assert '"system":"rfq"' in str(plain[2]), "no RFQ traded, so nothing was shown about its trades"


def test_the_link_of_a_group_does_not_tell_of_an_earlier_deferred_trade():
    desk, links = DeskRecord("desk", "phone"), []
    for floor, quantity in ((Floor(), 0), (Floor(), 1000)):
        if quantity:
            floor.trade(quantity, 60)
        floor.move_to("09:30")
        for _ in range(2):
            legs, other = [Leg(Party(OUTSIDER), 5)], Party("ECHO")
            links.append(floor.run(group_orders, ILLIQUID, price(32), BUY, legs, other, desk, "Size")[0].link)
    assert links[:2] == links[2:]
    assert links[0] != links[1]
