"""S9: each participant's net position from its trades here, in MWh or tonnes. Long is positive.

Totals are kept as trades happen, so a limit costs a look-up. `months` says what a contract adds to them.
"""

from collections import Counter
from collections.abc import Iterable
from datetime import date, timedelta
from typing import Final

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.reference import ContractKey
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Trade, TradeCancelled, Traded, TradeReassigned
from venue.market.positions.months import Bucket, Term, netted_name, shares

RECENT: Final = timedelta(days=21)  # longer than a day's report can be sent for


@define
class ContractPosition:
    term: Term  # of the earliest month that still counts
    unit_energy: int
    energy_unit: str
    net: dict[str, int] = Factory(dict)  # by participant, for the whole delivery period
    changes: dict[date, dict[str, int]] = Factory(dict)  # to `net`, on each recent day


@define
class NetPositions:
    contracts: dict[ContractKey, ContractPosition] = Factory(dict)
    totals: dict[Bucket, dict[str, int]] = Factory(dict)  # then by participant
    by_month: bool = False  # not so in a snapshot that dropped each contract on its first day of delivery


def net_position(market: Market, participant: str, product: str, term: Term) -> int:
    return market.part(NetPositions).totals.get((netted_name(product), term), {}).get(participant, 0)


def holders(market: Market) -> set[str]:
    """The participants with a position in any contract."""
    contracts = market.part(NetPositions).contracts.values()
    return {participant for contract in contracts for participant, net in contract.net.items() if net}


def traded_since(market: Market, participant: str, day: date) -> Counter[Bucket]:
    """What the days after `day` have added to a participant's positions."""
    found: Counter[Bucket] = Counter()
    for (product, _, delivery), contract in market.part(NetPositions).contracts.items():
        change = sum(by.get(participant, 0) for when, by in contract.changes.items() if when > day)
        for bucket, size in shares(product, delivery, contract.unit_energy, market.day.today):
            found[bucket] += change // contract.unit_energy * size
    return found


def recount(market: Market, history: Iterable[Event]) -> None:
    """Count again from all events so far. A snapshot that is not `by_month` lacks contracts that count."""
    positions, today = NetPositions(), date.min
    for event in history:
        if isinstance(event, DayStarted):
            today = event.today
            _age(positions, today)
        elif isinstance(event, Traded | TradeCancelled | TradeReassigned):
            _book(positions, event, today)
    market.parts[NetPositions] = positions


def _book(positions: NetPositions, event: Traded | TradeCancelled | TradeReassigned, today: date) -> None:
    if isinstance(event, TradeReassigned):
        _count(positions, event.before, -1, today)
        _count(positions, event.after, 1, today)
    else:
        _count(positions, event.trade, 1 if isinstance(event, Traded) else -1, today)


def _count(positions: NetPositions, trade: Trade, sign: int, today: date) -> None:
    counted = shares(trade.product, trade.delivery, trade.unit_energy, today)
    if not counted:
        return
    contract = positions.contracts.get(trade.contract_key)
    if contract is None:
        (_, term), _ = counted[0]
        contract = ContractPosition(term, trade.unit_energy, trade.energy_unit)
        positions.contracts[trade.contract_key] = contract
    quantity, buyer, seller = sign * trade.quantity, trade.buy.participant, trade.sell.participant
    _transfer(contract.net, buyer, seller, quantity * trade.unit_energy)
    _transfer(contract.changes.setdefault(today, {}), buyer, seller, quantity * trade.unit_energy)
    for bucket, size in counted:
        _transfer(positions.totals.setdefault(bucket, {}), buyer, seller, quantity * size)


def _transfer(net: dict[str, int], buyer: str, seller: str, energy: int) -> None:
    net[buyer] = net.get(buyer, 0) + energy
    net[seller] = net.get(seller, 0) - energy


def _age(positions: NetPositions, today: date) -> None:
    positions.by_month, positions.totals = True, {}
    for key, contract in list(positions.contracts.items()):
        counted = shares(key[0], key[2], contract.unit_energy, today)
        if not counted:
            del positions.contracts[key]
            continue
        (_, contract.term), _ = counted[0]
        contract.changes = {day: by for day, by in contract.changes.items() if today - day <= RECENT}
        for bucket, size in counted:
            totals = positions.totals.setdefault(bucket, {})
            for participant, net in contract.net.items():
                totals[participant] = totals.get(participant, 0) + net // contract.unit_energy * size


def _add(market: Market, event: Traded) -> None:
    _count(market.part(NetPositions), event.trade, 1, market.day.today)


def _correct(market: Market, event: TradeCancelled | TradeReassigned) -> None:
    _book(market.part(NetPositions), event, market.day.today)


def _start_day(market: Market, event: DayStarted) -> None:
    _age(market.part(NetPositions), event.today)


SUBJECT = Subject(
    state={"net-positions": NetPositions},
    appliers=[
        on(Traded, _add),
        on(TradeCancelled, _correct),
        on(TradeReassigned, _correct),
        on(DayStarted, _start_day),
    ],
)
