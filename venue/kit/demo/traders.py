"""Decides what the simulated traders do next."""

import asyncio
from collections import Counter
from collections.abc import Callable
from functools import partial
from random import Random
from typing import Final

import structlog

from venue.engine import Engine
from venue.kit.demo.dealing import ORDERS_A_SIDE, Dealing
from venue.kit.demo.firms import FIRMS, MAKERS
from venue.kit.demo.flow import Flow
from venue.kit.demo.greeting import Greeting
from venue.kit.demo.ladder import Ladder
from venue.kit.demo.plan import Plan
from venue.kit.demo.positions import report_yesterday
from venue.kit.demo.prices import Prices
from venue.kit.demo.quoting import answer_rfqs, confirm_cash_hedges
from venue.kit.demo.recording import Frame
from venue.kit.demo.replay import Replay
from venue.kit.demo.touch import Touch
from venue.market.checks.admission import is_trading
from venue.market.listings.spread_books import spread_books
from venue.market.model.events import Event
from venue.market.model.order import BUY, SELL, OrderAccepted
from venue.market.model.state import Contract
from venue.market.model.units import MINUTE, SCALE, SECOND

STEP_SECONDS: Final = 1.0
FOLLOW_SECONDS: Final = 0.1  # for a replay, and for the rates that the user has set
# Chances, for each step.
TRADE_CHANCE: Final = 0.4
SPREAD_CHANCE: Final = 0.04
VOICE_CHANCE: Final = 0.004
FIRST_INSTRUMENT_CHANCE: Final = 0.25  # the one that a newcomer looks at is the busiest
# The past of a long curve is drawn more thinly beyond its first instruments, so the demo starts quickly.
BUSY_INSTRUMENTS: Final = 13
QUIET_TURNS: Final = 6
CHASE_CHANCE: Final = 0.05
UNATTENDED_PACE: Final = 0.1  # spares the disk of a demo that was left running
UNATTENDED_AFTER: Final = 60 * MINUTE

log = structlog.get_logger()


class Traders:
    def __init__(
        self, engine: Engine, seed: int, shock_start: int | None = None, plan: Plan | None = None
    ) -> None:
        plan, now = plan or Plan(), engine.clock.now()
        self._engine, self._market, self._flows = engine, engine.market, plan.flows
        self._random, self._prices = Random(seed), Prices(seed, shock_start, plan.flows)
        self._dealing = Dealing(engine, self._prices, self._random, plan.flows)
        self._ladder = Ladder(self._dealing, plan.flows)
        self._replay = Replay(plan.recording, plan.speed, now) if plan.recording else None
        self._frames: dict[str, Frame] = {}  # by the instrument's own symbol
        for frame in self._replay.first_frames if self._replay else ():
            self._note_frame(frame)
        self._has_rates = any(flow.rate for _, flow in plan.flows.patterns)
        self._followed_at = now
        if engine.test_venue is not None:
            greeting = Greeting(self._market, self._dealing, self._prices, self._quote, self._is_shaped)
            engine.test_venue.before_message.append(lambda it: _logged(partial(greeting.prepare_for, it)))
        self._touch = Touch(engine.market, self._dealing)
        self._sketches = 0
        self._last_attended: int | None = None

    def start(self) -> None:
        """Trade for as long as the running loop does."""
        self._engine.after_commit.append(self._notice_users)
        self._repeat(self.step, STEP_SECONDS)
        if self._replay or self._has_rates:
            self._repeat(self.follow, FOLLOW_SECONDS)

    def step(self) -> None:
        """Within a turn: one second's work."""
        self._engine.execute(report_yesterday)
        self.follow()
        for contract in self._trading():
            if self._flow(contract) != Flow() or self._is_shaped(contract):
                self._quote(contract)
        trading = [contract for contract in self._trading() if self._flow(contract).depth != 0]
        for contract in (*trading, *self._spreads(trading)):
            self._touch.watch(contract)
        self._touch.fill()
        answer_rfqs(self._engine, self._prices, self._random)
        confirm_cash_hedges(self._engine)
        if self._prices.shock(self._market.now):
            for contract in trading:
                self._panic(contract)
        elif (unrated := self._unrated()) and self._random.random() < self._pace():
            self._trade(unrated)
        self._refill()

    def follow(self) -> None:
        """Within a turn: the recorded prices and the trades that have come due."""
        market, now = self._market, self._engine.clock.now()
        elapsed, self._followed_at = min(now - self._followed_at, SECOND), now
        for frame in self._replay.advance(now) if self._replay else ():
            contract = market.contracts.get(self._note_frame(frame))
            if contract is not None and is_trading(market, contract):
                self._quote(contract)
        for contract in self._trading() if self._has_rates else ():
            trades, share = divmod((self._flow(contract).rate or 0) * elapsed, SCALE * SECOND)
            for _ in range(trades + (self._random.randrange(SCALE * SECOND) < share)):
                self._quote(contract)
                self._dealing.take(contract)

    def sketch(self, voice_chance: float) -> None:
        """Within a turn: a trade in many instruments, for a past of which only the prices matter."""
        self._engine.execute(report_yesterday)
        trading = self._unrated()
        busiest, others = trading[:BUSY_INSTRUMENTS], trading[BUSY_INSTRUMENTS:]
        self._sketches += 1
        for contract in busiest + others[self._sketches % QUIET_TURNS :: QUIET_TURNS]:
            self._dealing.trade_once(contract)
            if self._random.random() < voice_chance:
                self._dealing.trade_by_voice(contract)

    def _trade(self, trading: list[Contract]) -> None:
        random = self._random
        contract = trading[0] if random.random() < FIRST_INSTRUMENT_CHANCE else random.choice(trading)
        self._quote(contract)
        if random.random() < TRADE_CHANCE:
            self._dealing.take(contract)
        if random.random() < VOICE_CHANCE:
            self._dealing.trade_by_voice(contract)
        if (spreads := self._spreads(trading)) and random.random() < SPREAD_CHANCE:
            self._quote(spread := random.choice(spreads))
            self._dealing.take(spread)

    def _quote(self, contract: Contract) -> None:
        """The makers quote a spread through its legs."""
        frame = self._frames.get(contract.instrument.symbol)
        if contract.instrument.legs:
            for leg in contract.instrument.legs:
                self._quote(self._market.contracts[leg])
        elif frame is not None and frame.price is None:
            self._ladder.show(contract, frame.bids, frame.offers)
        elif self._is_shaped(contract):
            value = self._prices.value(self._market, contract) if frame is None else frame.price
            self._ladder.show_around(contract, value or 0)
        else:
            self._dealing.make_market(contract)

    def _note_frame(self, frame: Frame) -> str:
        symbol = self._market.aliases.get(frame.symbol, frame.symbol)
        self._frames[symbol] = frame
        if frame.middle is not None:
            self._prices.recorded[symbol] = frame.middle
        return symbol

    def _flow(self, contract: Contract) -> Flow:
        return self._flows.of(contract.instrument.symbol)

    def _is_shaped(self, contract: Contract) -> bool:
        return contract.instrument.symbol in self._frames or self._flow(contract).shapes_book

    def _unrated(self) -> list[Contract]:
        """The instruments that share the usual flow of trades."""
        flows = ((contract, self._flow(contract)) for contract in self._trading())
        return [contract for contract, flow in flows if flow.rate is None and flow.depth != 0]

    def _panic(self, contract: Contract) -> None:
        self._quote(contract)
        if self._flow(contract).rate is not None:
            return
        if self._random.random() < TRADE_CHANCE:
            self._dealing.take(contract)
        if self._random.random() < CHASE_CHANCE:
            self._dealing.chase(contract)

    def _trading(self) -> list[Contract]:
        """In the configuration's order, which a roll does not change."""
        market = self._market
        places = {listing.symbol: at for at, listing in enumerate(self._engine.config.listings)}
        outrights = (contract for contract in market.contracts.values() if not contract.instrument.legs)
        trading = [contract for contract in outrights if is_trading(market, contract)]
        return sorted(trading, key=lambda contract: places.get(contract.instrument.symbol, len(places)))

    def _spreads(self, among: list[Contract]) -> list[Contract]:
        """Those that are trading, and have both legs among these."""
        market, symbols = self._market, {contract.instrument.symbol for contract in among}
        spreads = (it for legs, it in spread_books(market).items() if symbols.issuperset(legs))
        return [contract for contract in spreads if is_trading(market, contract)]

    def _refill(self) -> None:
        makers = [self._market.participants[name] for name in MAKERS]
        depth = Counter((order.symbol, order.side) for maker in makers for order in maker.live.values())
        for contract in self._trading():
            if min(depth[contract.instrument.symbol, side] for side in (BUY, SELL)) < ORDERS_A_SIDE - 1:
                self._quote(contract)

    def _pace(self) -> float:
        if self._last_attended is None or self._engine.gateway.connected:
            self._last_attended = self._market.now
        return UNATTENDED_PACE if self._market.now - self._last_attended > UNATTENDED_AFTER else 1

    def _notice_users(self, events: list[Event]) -> None:
        if any(type(event) is OrderAccepted and event.request.participant not in FIRMS for event in events):
            self._last_attended = self._market.now

    def _repeat(self, work: Callable[[], None], seconds: float) -> None:
        asyncio.get_running_loop().call_later(seconds, self._repeat, work, seconds)
        self._engine.submit(partial(_logged, work))


def _logged(work: Callable[[], None]) -> None:
    try:
        work()
    except Exception:  # the venue is still of use without them
        log.exception("The simulated traders missed a step")
