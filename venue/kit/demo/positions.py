"""The simulated traders' daily position reports (S7), from which the weekly one is made (S8)."""

from collections.abc import Iterator
from typing import Final

from venue.kit.demo.firms import FIRMS
from venue.market.model.reference import Participant
from venue.market.model.state import Market
from venue.market.model.units import SCALE
from venue.market.positions.net import NetPositions
from venue.market.positions.reports import Holding, latest_report, report_positions

BROKER: Final = "SIM-BANK"  # holds its position for clients, who are enough for their number to be published
CLIENTS: Final = 6


def report_yesterday(market: Market) -> None:
    day = market.hours.previous_business_day(market.day.today)
    for firm in FIRMS.values():
        latest = latest_report(market, firm.id, day)
        if latest is None or latest.day < day:
            report_positions(market, firm.id, day, tuple(_holdings(market, firm)))


def _holdings(market: Market, firm: Participant) -> Iterator[Holding]:
    positions = market.part(NetPositions).contracts
    clients = [f"Simulated client {n + 1}" for n in range(CLIENTS)] if firm.id == BROKER else []
    category = "commercial" if clients else firm.category
    for contract in market.contracts.values():
        it = contract.instrument
        position = positions.get((it.product, it.settlement, it.delivery))
        net = position.net.get(firm.id, 0) // it.energy if position else 0
        holders = clients or [firm.id]
        for index, holder in enumerate(holders):
            if size := (net + index) // len(holders) * SCALE:  # whole shares that add up to the net
                yield Holding(
                    holder=holder,
                    client_of=firm.id if clients else "",
                    category=category,
                    symbol=it.symbol,
                    product=it.product,
                    delivery=it.delivery,
                    unit_energy=it.energy,
                    energy_unit=it.energy_unit,
                    long=max(size, 0),
                    short=max(-size, 0),
                    risk_reducing=category in ("commercial", "ets-operator"),
                )
