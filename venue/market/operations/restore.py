"""The first step after a restore. The lost records gave out numbers, and nobody here knows how many.

So every count moves up to a floor that is taken from the real time and rises faster than the venue can count.
It is then above the numbers of the lost history, and above those of any earlier restore.
"""

from typing import Final

from venue.market.listings.halts import halt_venue
from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.units import SECOND
from venue.market.notices.alerts import Alerts, raise_alert
from venue.market.operations.timekeeping import Timekeeping
from venue.market.participants.membership import ParticipantSet
from venue.market.supervision.notices import Outbox
from venue.market.voice.indications import Indications

FLOOR_EPOCH: Final = 1_767_225_600 * SECOND  # 2026-01-01
NUMBERS_A_SECOND: Final = 100_000
# An order's number has four more digits than its count, and must stay below 2**53 for readers of JSON.
NUMBERS_AN_ORDER: Final = 100
# Deferred trades and indications are numbered from the clock. A simulated one goes back with the journal.
BEYOND_ANY_CLOCK: Final = 8 * 10**15
BLIND_STEP: Final = 10**9  # where the real time is no guide, since it lies behind the numbers in use


class JournalRestored(Event, tag="journal-restored", frozen=True):
    number_floor: int
    cause: str
    clock_floor: int  # for what is numbered from the clock; 0 where that is the real one


def begin_after_restore(market: Market, cause: str, wall_time: int) -> None:
    """The halt also ends the open RFQs, whose quotes' versions would otherwise be counted twice."""
    by_time = (wall_time - FLOOR_EPOCH) * NUMBERS_A_SECOND // SECOND
    orders = max((firm.order_count for firm in market.participants.values()), default=0)
    highest = max(market.number_floor, market.last_priority, market.last_trade_id, orders * NUMBERS_AN_ORDER)
    floor = by_time if by_time > highest else highest + BLIND_STEP
    clock_floor = 0 if market.part(Timekeeping).is_real else BEYOND_ANY_CLOCK + floor
    market.emit(JournalRestored(market.now, number_floor=floor, cause=cause, clock_floor=clock_floor))
    if market.halt is None:
        halt_venue(market, "The journal was restored, and later orders and trades may be missing")
    text = (
        f"{cause}. Whatever followed {market.hours.format(market.now)} is not in it. Reconcile with the "
        "participants, repeat later suspensions and token changes, and then resume the venue"
    )
    raise_alert(market, "journal-restored", text, subject=str(floor))


def _skip_numbers(market: Market, event: JournalRestored) -> None:
    floor = event.number_floor
    market.number_floor = market.last_priority = market.last_trade_id = floor
    market.part(Alerts).last_id = market.part(Outbox).last_id = floor
    market.last_deferred_trade_id = max(market.last_deferred_trade_id, event.clock_floor)
    market.part(Indications).last_id = max(market.part(Indications).last_id, event.clock_floor)
    for contract in market.contracts.values():
        contract.last_public_number = floor
    for firm in market.participants.values():
        firm.order_count = floor // NUMBERS_AN_ORDER


def _start_above_floor(market: Market, event: ParticipantSet) -> None:
    """The lost history may have given a new participant's number to another."""
    firm = market.participants[event.participant.id]
    firm.order_count = max(firm.order_count, market.number_floor // NUMBERS_AN_ORDER)


SUBJECT = Subject(
    events=[JournalRestored],
    appliers=[on(JournalRestored, _skip_numbers), on(ParticipantSet, _start_above_floor)],
)
