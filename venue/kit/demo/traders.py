"""Decides what the simulated traders do next."""

import asyncio
from collections import Counter
from random import Random
from typing import Final

import structlog

from venue.engine import Engine
from venue.kit.demo.dealing import ORDERS_A_SIDE, Dealing
from venue.kit.demo.firms import FIRMS, MAKERS
from venue.kit.demo.positions import report_yesterday
from venue.kit.demo.prices import Prices
from venue.kit.demo.quoting import answer_rfqs, confirm_cash_hedges
from venue.kit.demo.touch import Touch
from venue.market.checks.admission import is_trading
from venue.market.model.events import Event
from venue.market.model.order import BUY, SELL, OrderAccepted
from venue.market.model.state import Contract
from venue.market.model.units import MINUTE

STEP_SECONDS: Final = 1.0
# Chances, for each step.
TRADE_CHANCE: Final = 0.4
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
    def __init__(self, engine: Engine, seed: int, shock_start: int | None = None) -> None:
        self._engine, self._market = engine, engine.market
        self._random, self._prices = Random(seed), Prices(seed, shock_start)
        self._dealing = Dealing(engine, self._prices, self._random)
        self._touch = Touch(engine.market, self._dealing)
        self._sketches = 0
        self._last_attended: int | None = None

    def start(self) -> None:
        """Trade for as long as the running loop does."""
        self._engine.after_commit.append(self._notice_users)
        self._submit_step()

    def step(self) -> None:
        """Within a turn: one second's work."""
        self._engine.execute(report_yesterday)
        trading = self._trading()
        for contract in trading:
            self._touch.watch(contract)
        self._touch.fill()
        answer_rfqs(self._engine, self._prices, self._random)
        confirm_cash_hedges(self._engine)
        if self._prices.shock(self._market.now):
            for contract in trading:
                self._panic(contract)
        elif trading and self._random.random() < self._pace():
            self._trade(trading)
        self._refill()

    def sketch(self, voice_chance: float) -> None:
        """Within a turn: a trade in many instruments, for a past of which only the prices matter."""
        self._engine.execute(report_yesterday)
        trading = self._trading()
        busiest, others = trading[:BUSY_INSTRUMENTS], trading[BUSY_INSTRUMENTS:]
        self._sketches += 1
        for contract in busiest + others[self._sketches % QUIET_TURNS :: QUIET_TURNS]:
            self._dealing.trade_once(contract)
            if self._random.random() < voice_chance:
                self._dealing.trade_by_voice(contract)

    def _trade(self, trading: list[Contract]) -> None:
        random = self._random
        contract = trading[0] if random.random() < FIRST_INSTRUMENT_CHANCE else random.choice(trading)
        self._dealing.make_market(contract)
        if random.random() < TRADE_CHANCE:
            self._dealing.take(contract)
        if random.random() < VOICE_CHANCE:
            self._dealing.trade_by_voice(contract)

    def _panic(self, contract: Contract) -> None:
        self._dealing.make_market(contract)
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

    def _refill(self) -> None:
        makers = [self._market.participants[name] for name in MAKERS]
        depth = Counter((order.symbol, order.side) for maker in makers for order in maker.live.values())
        for contract in self._trading():
            if min(depth[contract.instrument.symbol, side] for side in (BUY, SELL)) < ORDERS_A_SIDE - 1:
                self._dealing.make_market(contract)

    def _pace(self) -> float:
        if self._last_attended is None or self._engine.gateway.connected:
            self._last_attended = self._market.now
        return UNATTENDED_PACE if self._market.now - self._last_attended > UNATTENDED_AFTER else 1

    def _notice_users(self, events: list[Event]) -> None:
        if any(type(event) is OrderAccepted and event.request.participant not in FIRMS for event in events):
            self._last_attended = self._market.now

    def _submit_step(self) -> None:
        asyncio.get_running_loop().call_later(STEP_SECONDS, self._submit_step)
        self._engine.submit(self._logged_step)

    def _logged_step(self) -> None:
        try:
            self.step()
        except Exception:  # the venue is still of use without them
            log.exception("The simulated traders missed a step")
