"""S7: participants' daily reports of their own and their clients' positions."""

from collections import Counter
from datetime import date, timedelta
from typing import Final

from attrs import Factory, define, evolve
from msgspec import Struct

from venue.market.model.day_events import DayStarted, MarketClosed
from venue.market.model.events import Event
from venue.market.model.listing_events import AliasesSet, ContractsRenamed, InstrumentListed
from venue.market.model.reference import Category, Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import set_timer
from venue.market.model.units import SCALE
from venue.market.notices.alerts import raise_alert
from venue.market.positions.net import holders
from venue.market.products.catalogue import fixed_symbol

OPEN_DAYS: Final = 14  # how long a day's report can be sent or replaced
# MWh or tonnes a product and side. The weekly sum of all participants' then fits the journal's 64 bits.
MAX_REPORTED_ENERGY: Final = 900_000_000
_KEPT: Final = timedelta(days=OPEN_DAYS + 7)


class Holding(Struct, array_like=True, frozen=True, gc=False):
    """One holder's position in one contract. Quantities are millionths of the contract's own unit."""

    holder: str
    client_of: str  # whose client the holder is; empty for the participant itself
    category: Category
    symbol: str
    product: str
    delivery: str
    unit_energy: int
    energy_unit: str
    long: int
    short: int
    risk_reducing: bool


class PositionsReported(Event, tag="positions-reported", frozen=True):
    participant: str
    day: date
    version: int  # from 1; a later one replaces the earlier
    holdings: tuple[Holding, ...]
    file_sha256: str


class PositionReportsDue(Event, tag="position-reports-due", frozen=True):
    day: date
    participants: tuple[str, ...]


@define
class Reports:
    received: dict[str, dict[date, PositionsReported]] = Factory(dict)  # by participant
    owed: dict[date, tuple[str, ...]] = Factory(dict)
    # A report may name a contract that has expired since, or a symbol that has rolled on to the next.
    listings: list[InstrumentListed] = Factory(list)
    aliases: list[AliasesSet] = Factory(list)


def report_deadline(market: Market, day: date) -> int:
    return market.hours.at(market.hours.next_business_day(day), market.rules.position_report_time)


def instruments_on(market: Market, day: date) -> dict[str, Instrument]:
    """What each name stood for on a day. One that was listed later stands for its first contract.

    All the names of a contract give it under one symbol: that day's, or else its fixed one.
    """
    reports, close = market.part(Reports), market.hours.at(day, market.rules.close)
    listings: dict[str, InstrumentListed] = {}
    for listing in reports.listings:
        if listing.time < close or listing.instrument.symbol not in listings:
            listings[listing.instrument.symbol] = listing
    found = {symbol: listing.instrument for symbol, listing in listings.items()}
    aliases = next((each.aliases for each in reversed(reports.aliases) if each.time < close), {})
    found |= {name: found[symbol] for name, symbol in aliases.items() if symbol in found}
    by_fixed_symbol = {fixed_symbol(each.instrument): each.instrument for each in reports.listings}
    not_listed = {
        name: evolve(each, symbol=name) for name, each in by_fixed_symbol.items() if name not in found
    }
    latest_last = sorted(listings.values(), key=lambda each: (each.time < close, each.time))
    own_names = (each.instrument for each in latest_last if each.instrument.symbol not in aliases)
    listed = {fixed_symbol(each): each for each in own_names}
    return not_listed | listed | found


def latest_report(market: Market, participant: str, until: date) -> PositionsReported | None:
    received = market.part(Reports).received.get(participant, {})
    day = max((day for day in received if day <= until), default=None)
    return None if day is None else received[day]


def missing_reports(market: Market, day: date) -> list[str]:
    reports = market.part(Reports)
    return [name for name in reports.owed.get(day, ()) if day not in reports.received.get(name, {})]


def check_report_day(market: Market, day: date) -> None:
    today = market.day.today
    if day > today:
        raise Refusal("invalid", f"The report is for {day}, which is in the future; today is {today}")
    if (today - day).days > OPEN_DAYS:
        raise Refusal("too-late", f"The report is for {day}; the venue takes the last {OPEN_DAYS} days only")
    if not market.hours.is_business_day(day):
        before = market.hours.previous_business_day(day)
        raise Refusal("invalid", f"{day} is not a business day; the one before it is {before}")


def report_positions(
    market: Market, participant: str, day: date, holdings: tuple[Holding, ...], file_sha256: str = ""
) -> PositionsReported:
    market.participant(participant)
    check_report_day(market, day)
    _check_totals(holdings)
    earlier = market.part(Reports).received.get(participant, {}).get(day)
    version = 1 if earlier is None else earlier.version + 1
    report = PositionsReported(market.now, participant, day, version, holdings, file_sha256)
    market.emit(report)
    return report


def _check_totals(holdings: tuple[Holding, ...]) -> None:
    longs: Counter[str] = Counter()
    shorts: Counter[str] = Counter()
    for holding in holdings:
        longs[holding.product] += holding.long * holding.unit_energy
        shorts[holding.product] += holding.short * holding.unit_energy
    for side, totals in (("long", longs), ("short", shorts)):
        for product, total in totals.items():
            if total > MAX_REPORTED_ENERGY * SCALE:
                found = f"The {side} positions in {product} add up to {total // SCALE} MWh or tonnes"
                advice = "give sizes in each instrument's unit (MW, MWh/day or lots)"
                raise Refusal("invalid", f"{found}, and the most is {MAX_REPORTED_ENERGY}; {advice}")


def _expect_reports(market: Market, event: MarketClosed) -> None:
    """A report is owed for a position from trades here, and for one reported earlier."""
    today, with_position = market.day.today, holders(market)
    owing = []
    for name, firm in market.participants.items():
        last = latest_report(market, name, today)
        if (name in with_position or (last and last.holdings)) and not firm.participant.simulated:
            owing.append(name)
    if market.hours.is_business_day(today) and tuple(owing) != market.part(Reports).owed.get(today, ()):
        market.emit(PositionReportsDue(market.now, today, tuple(owing)))
        set_timer(market, "position-reports-due", today.isoformat(), report_deadline(market, today))


def _on_deadline(market: Market, day: str) -> None:
    """One alert a participant: the days that follow do not bury it while it waits."""
    for participant in missing_reports(market, date.fromisoformat(day)):
        text = f"{participant} has not reported its positions for {day} (S7)"
        raise_alert(market, "position-report-missing", text, participant=participant)


def _receive(market: Market, event: PositionsReported) -> None:
    market.part(Reports).received.setdefault(event.participant, {})[event.day] = event


def _expect(market: Market, event: PositionReportsDue) -> None:
    market.part(Reports).owed[event.day] = event.participants


def _remember(market: Market, event: InstrumentListed) -> None:
    market.part(Reports).listings.append(event)


def _remember_names(market: Market, event: ContractsRenamed) -> None:
    for symbol in event.names.values():
        _remember(market, InstrumentListed(event.time, market.contracts[symbol].instrument, None))


def _remember_aliases(market: Market, event: AliasesSet) -> None:
    market.part(Reports).aliases.append(event)


def _forget_old(market: Market, event: DayStarted) -> None:
    reports, first = market.part(Reports), event.today - _KEPT
    reports.owed = {day: names for day, names in reports.owed.items() if day >= first}
    reports.listings = [each for each in reports.listings if each.instrument.delivery_end >= first]
    start = market.hours.at(first, 0)
    while len(reports.aliases) > 1 and reports.aliases[1].time < start:
        del reports.aliases[0]
    for received in reports.received.values():
        for day in sorted(day for day in received if day < first)[:-1]:  # the last may still be carried over
            del received[day]


SUBJECT = Subject(
    events=[PositionsReported, PositionReportsDue],
    state={"position-reports": Reports},
    appliers=[
        on(PositionsReported, _receive),
        on(PositionReportsDue, _expect),
        on(InstrumentListed, _remember),
        on(ContractsRenamed, _remember_names),
        on(AliasesSet, _remember_aliases),
        on(DayStarted, _forget_old),
    ],
    reactions=[on(MarketClosed, _expect_reports)],
    timers={"position-reports-due": _on_deadline},
)
