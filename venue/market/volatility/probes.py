"""T6: a refusal names no hidden limit, but enough refusals find it. Supervision hears of a run of them."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Final

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.notices.alerts import raise_alert

REFUSALS_FOR_AN_ALERT: Final = 5


class HiddenLimitMet(Event, tag="hidden-limit-met", frozen=True):
    symbol: str
    participant: str


def note_probe(market: Market, contract: Contract, participant: str) -> None:
    """Count a price that was refused, or warned of, because of the contract's limits."""
    if contract.shows_prices or contract.limits is None:
        return
    symbol = contract.instrument.symbol
    market.emit(HiddenLimitMet(market.now, symbol, participant))
    count = contract.probes[participant]
    if count % REFUSALS_FOR_AN_ALERT == 0:
        text = f"{participant} has had {count} prices refused at the hidden limits of {symbol} today (T6)"
        day = market.day.today.isoformat()
        raise_alert(market, "limit-probing", text, symbol=symbol, participant=participant, subject=day)


@contextmanager
def watching_for_probes(market: Market, participant: str, symbols: Iterable[str]) -> Iterator[None]:
    """Put it around a check of price limits alone."""
    try:
        yield
    except Refusal:
        for symbol in symbols:
            note_probe(market, market.contract(symbol), participant)
        raise


def _count(market: Market, event: HiddenLimitMet) -> None:
    probes = market.contracts[event.symbol].probes
    probes[event.participant] = probes.get(event.participant, 0) + 1


def _start_day(market: Market, event: DayStarted) -> None:
    for contract in market.contracts.values():
        contract.probes = {}


SUBJECT = Subject(
    events=[HiddenLimitMet],
    appliers=[on(HiddenLimitMet, _count), on(DayStarted, _start_day)],
)
