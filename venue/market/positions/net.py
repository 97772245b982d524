"""S9: each participant's net position from its trades here, in MWh or tonnes. Long is positive.

A contract counts until its delivery starts. Totals are kept as trades happen, so a limit costs a look-up.
"""

from datetime import date, timedelta
from typing import Literal

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Trade, TradeCancelled, Traded, TradeReassigned
from venue.market.products.delivery import parse_period

Term = Literal["spot-month", "other-months"]

_LONGEST_MONTH_DAYS = 31


@define
class ContractPosition:
    term: Term
    unit_energy: int
    energy_unit: str
    net: dict[str, int] = Factory(dict)  # by participant


@define
class NetPositions:
    contracts: dict[tuple[str, str, str], ContractPosition] = Factory(
        dict
    )  # by product, settlement and delivery
    totals: dict[tuple[str, Term], dict[str, int]] = Factory(dict)  # by product and term, then participant


def term_of(delivery: str, today: date) -> Term:
    """The spot month is the next to be delivered, with the days, weekends and weeks until its end."""
    period = parse_period(delivery)
    next_month = (today.replace(day=1) + timedelta(days=_LONGEST_MONTH_DAYS)).replace(day=1)
    is_spot = period.length_days <= _LONGEST_MONTH_DAYS and period.start.replace(day=1) <= next_month
    return "spot-month" if is_spot else "other-months"


def net_position(market: Market, participant: str, product: str, term: Term) -> int:
    return market.part(NetPositions).totals.get((product, term), {}).get(participant, 0)


def holders(market: Market) -> set[str]:
    """The participants with a position in any contract."""
    contracts = market.part(NetPositions).contracts.values()
    return {participant for contract in contracts for participant, net in contract.net.items() if net}


def _count(market: Market, trade: Trade, sign: int) -> None:
    positions = market.part(NetPositions)
    contract = positions.contracts.get(trade.contract_key)
    if contract is None:
        if parse_period(trade.delivery).start <= market.day.today:
            return
        contract = ContractPosition(
            term_of(trade.delivery, market.day.today), trade.unit_energy, trade.energy_unit
        )
        positions.contracts[trade.contract_key] = contract
        positions.totals.setdefault((trade.product, contract.term), {})
    energy, buyer, seller = (
        sign * trade.quantity * trade.unit_energy,
        trade.buy.participant,
        trade.sell.participant,
    )
    for net in (contract.net, positions.totals[trade.product, contract.term]):
        net[buyer] = net.get(buyer, 0) + energy
        net[seller] = net.get(seller, 0) - energy


def _add(market: Market, event: Traded) -> None:
    _count(market, event.trade, 1)


def _take_back(market: Market, event: TradeCancelled) -> None:
    _count(market, event.trade, -1)


def _move(market: Market, event: TradeReassigned) -> None:
    _count(market, event.before, -1)
    _count(market, event.after, 1)


def _age(market: Market, event: DayStarted) -> None:
    positions = market.part(NetPositions)
    positions.contracts = {
        key: contract
        for key, contract in positions.contracts.items()
        if parse_period(key[2]).start > event.today
    }
    positions.totals = {}
    for (product, _, delivery), contract in positions.contracts.items():
        contract.term = term_of(delivery, event.today)
        totals = positions.totals.setdefault((product, contract.term), {})
        for participant, net in contract.net.items():
            totals[participant] = totals.get(participant, 0) + net


SUBJECT = Subject(
    state={"net-positions": NetPositions},
    appliers=[
        on(Traded, _add),
        on(TradeCancelled, _take_back),
        on(TradeReassigned, _move),
        on(DayStarted, _age),
    ],
)
