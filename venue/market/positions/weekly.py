"""S8: the weekly public report by product and category of holder (ITS 4), as of Friday's close."""

from collections import defaultdict
from datetime import date, timedelta
from typing import Final, get_args

from attrs import Factory, define
from msgspec import Struct

from venue.market.model.events import Event
from venue.market.model.reference import Category, Participant
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import set_timer
from venue.market.model.units import SCALE, divide_rounded
from venue.market.positions.months import netted_name, shares
from venue.market.positions.reports import Holding, PositionsReported, Reports, latest_report, report_deadline

FRIDAY: Final = 4
WEEK: Final = timedelta(days=7)
KEPT_WEEKS: Final = 53  # older ones are in the journal
KINDS: Final = ("risk-reducing", "other", "total")
_LEI_LENGTH: Final = 20

Key = tuple[str, str, str]  # product, category, kind
Sizes = tuple[int, int]  # long and short


class WeeklyRow(Struct, array_like=True, frozen=True, gc=False):
    """Sizes are millionths of `unit`; shares are millionths of a per cent, to two decimals."""

    product: str
    unit: str
    category: str
    kind: str
    long: int
    short: int
    long_change: int
    short_change: int
    long_share: int
    short_share: int
    holders: int | None  # of the whole category; None where too few to publish


class WeeklyPositionsPublished(Event, tag="weekly-positions-published", frozen=True):
    friday: date
    version: int  # from 1; a late or replaced daily report brings another
    rows: tuple[WeeklyRow, ...]
    venue_name: str = ""
    mic: str = ""
    added_stems: tuple[tuple[str, str], ...] = ()  # (product, stem), for those not in the catalogue


@define
class Weekly:
    published: dict[date, WeeklyPositionsPublished] = Factory(dict)


def weekly_rows(market: Market, friday: date) -> tuple[WeeklyRow, ...]:
    last_week = market.part(Weekly).published.get(friday - WEEK)
    earlier = last_week.rows if last_week else ()
    before: dict[Key, Sizes] = {}
    for row in earlier:  # it may be from before the product's two settlements were netted
        _add_sizes(before, (netted_name(row.product), row.category, row.kind), row.long, row.short)
    units = {netted_name(row.product): row.unit for row in earlier if row.long or row.short}
    sizes: dict[Key, Sizes] = {}
    holders: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for name, firm in market.participants.items():
        for group in _holdings(market, name, friday):
            first = group[0]
            product = netted_name(first.product)
            units[product] = first.energy_unit
            holders[product, first.category].update(_holders(firm.participant, group))
            _add(sizes, group, _undelivered(first, friday))
    rows = []
    for product, unit in sorted(units.items()):
        open_long, open_short = sizes.get((product, "", "total"), (0, 0))
        for category in get_args(Category):
            count = len(holders[product, category])
            shown = count if count >= market.rules.min_published_holders else None
            for kind in KINDS:
                long, short = sizes.get((product, category, kind), (0, 0))
                old_long, old_short = before.get((product, category, kind), (0, 0))
                row = WeeklyRow(
                    product=product,
                    unit=unit,
                    category=category,
                    kind=kind,
                    long=long,
                    short=short,
                    long_change=long - old_long,
                    short_change=short - old_short,
                    long_share=_share(long, open_long),
                    short_share=_share(short, open_short),
                    holders=shown,
                )
                rows.append(row)
    return tuple(rows)


def _holdings(market: Market, participant: str, friday: date) -> list[list[Holding]]:
    """From the report for Friday, or else the last. Alike ones are grouped, as a report can be very long."""
    report = latest_report(market, participant, friday)
    groups: defaultdict[tuple[str, str, str, bool], list[Holding]] = defaultdict(list)
    for it in report.holdings if report else ():
        if it.long or it.short:
            groups[it.product, it.delivery, it.category, it.risk_reducing].append(it)
    return [group for group in groups.values() if _undelivered(group[0], friday)]


def _undelivered(holding: Holding, day: date) -> int:
    """What a quantity of 1 still counts for, month by month as in S9."""
    return sum(size for _, size in shares(holding.product, holding.delivery, holding.unit_energy, day))


def _holders(participant: Participant, group: list[Holding]) -> list[str]:
    """An LEI is one holder, whoever names it."""
    own = participant.id
    names = [(participant.lei or own) if it.holder == own else it.holder for it in group]
    return [it.upper() if len(it) == _LEI_LENGTH and it.isalnum() else f"{own} {it}" for it in names]


def _add(sizes: dict[Key, Sizes], group: list[Holding], unit_energy: int) -> None:
    first = group[0]
    kind = "risk-reducing" if first.risk_reducing else "other"
    long, short = sum(it.long for it in group) * unit_energy, sum(it.short for it in group) * unit_energy
    for key in ((first.category, kind), (first.category, "total"), ("", "total")):
        _add_sizes(sizes, (netted_name(first.product), *key), long, short)


def _add_sizes(sizes: dict[Key, Sizes], key: Key, long: int, short: int) -> None:
    old_long, old_short = sizes.get(key, (0, 0))
    sizes[key] = old_long + long, old_short + short


def _share(size: int, whole: int) -> int:
    return divide_rounded(size * 10_000, whole) * SCALE // 100 if whole else 0


def _schedule(market: Market, friday: date) -> None:
    """It comes out when the reports for Friday are due, or at once if that is past."""
    set_timer(
        market, "weekly-positions", friday.isoformat(), max(report_deadline(market, friday), market.now)
    )


def _on_report(market: Market, event: PositionsReported) -> None:
    _schedule(market, event.day + timedelta(days=(FRIDAY - event.day.weekday()) % 7))


def _publish(market: Market, key: str) -> None:
    friday, published = date.fromisoformat(key), market.part(Weekly).published
    rows, earlier = weekly_rows(market, friday), published.get(friday)
    if earlier is None or earlier.rows != rows:
        version, rules = earlier.version + 1 if earlier else 1, market.rules
        listed = (each.instrument for each in market.part(Reports).listings)
        market.emit(
            WeeklyPositionsPublished(
                time=market.now,
                friday=friday,
                version=version,
                rows=rows,
                venue_name=rules.name,
                mic=rules.mic,
                added_stems=tuple(dict.fromkeys((it.product, it.stem) for it in listed if it.stem)),
            )
        )
    if rows or friday + WEEK in published:
        _schedule(market, friday + WEEK)


def _keep(market: Market, event: WeeklyPositionsPublished) -> None:
    published = market.part(Weekly).published
    published[event.friday] = event
    for friday in sorted(published)[:-KEPT_WEEKS]:
        del published[friday]


SUBJECT = Subject(
    events=[WeeklyPositionsPublished],
    state={"weekly-positions": Weekly},
    appliers=[on(WeeklyPositionsPublished, _keep)],
    reactions=[on(PositionsReported, _on_report)],
    timers={"weekly-positions": _publish},
)
