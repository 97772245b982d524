"""Answers the RFQs that name a simulated trader."""

from random import Random
from typing import Final

from venue.engine import Engine
from venue.kit.demo.firms import FIRMS
from venue.kit.demo.prices import Prices, on_grid, price_step
from venue.market.model.order import BUY, SELL, Details
from venue.market.model.refusal import Refusal
from venue.market.rfq.cash_hedges import answer_cash_hedge
from venue.market.rfq.model import CashDetails, Origin, Principal
from venue.market.rfq.quotes import WantedSide, enter_quote
from venue.market.rfq.state import Rfq, Rfqs, open_rfqs

# A strategy's price must let each leg be on its tick, which may take a coarser grid than the legs' own.
GRID_TICKS: Final = (1, 2, 10, 100)
WIDEST_STEPS: Final = 5


def answer_rfqs(engine: Engine, prices: Prices, random: Random) -> None:
    """Each recipient quotes once, and stands by it."""
    for rfq in open_rfqs(engine.market):
        for firm in rfq.request.recipients:
            if firm in FIRMS and firm not in rfq.versions:
                _quote(engine, rfq, firm, *_worth(engine, prices, rfq, random))


def confirm_cash_hedges(engine: Engine) -> None:
    """Each firm is its own cash member (R8)."""
    for hedge in list(engine.market.part(Rfqs).cash_hedges.values()):
        if hedge.status == "pending" and hedge.details.member in FIRMS:
            engine.execute(answer_cash_hedge, hedge.id, Origin(hedge.details.member), confirm=True)


def _worth(engine: Engine, prices: Prices, rfq: Rfq, random: Random) -> tuple[int, int, int]:
    """The strategy's value, the margin either side of it, and the legs' largest tick."""
    market, value, margin, tick = engine.market, 0, 0, 1
    for leg in rfq.request.strategy.legs:
        contract = market.contracts[leg.symbol]
        leg_value = prices.value(market, contract)
        value += round(leg.weight * leg_value)
        margin += round(abs(leg.weight) * price_step(contract, leg_value))
        tick = max(tick, contract.instrument.terms.tick)
    return value, margin * random.randint(1, WIDEST_STEPS), tick


def _quote(engine: Engine, rfq: Rfq, firm: str, value: int, margin: int, tick: int) -> None:
    hedge = rfq.request.strategy.hedge
    cash = CashDetails(firm, firm, firm, firm) if hedge is not None and hedge.cash else None
    principal = Principal(Details(firm, firm, firm), own_account=True, cash=cash)
    for ticks in GRID_TICKS:
        grid = ticks * tick
        sides = [WantedSide(side, on_grid(value - side * max(margin, grid), grid)) for side in (BUY, SELL)]
        try:
            engine.execute(enter_quote, rfq.number, Origin(firm), principal, sides)
        except Refusal:
            continue
        return
