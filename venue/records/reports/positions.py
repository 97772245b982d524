"""Daily and weekly position reports, net positions, and position limits (S7-S9)."""

from collections import Counter
from collections.abc import Iterator
from datetime import date

from venue.market.model.reference import Rules
from venue.market.model.refusal import Refusal
from venue.market.model.state import NEVER
from venue.market.positions.months import netted_name, shares
from venue.market.positions.reports import Holding, PositionsReported
from venue.market.positions.weekly import WeeklyPositionsPublished
from venue.market.products.catalogue import products
from venue.records.cells import UNIT_CODES, Row, number, timestamp
from venue.records.records import Records
from venue.records.report import Selection, report
from venue.records.tables.positions import DAILY_POSITIONS, POSITION_LEVELS, WEEKLY_POSITIONS
from venue.records.tables.reference import hours_of, rules_of
from venue.records.tables.trades import scan_trades

HOLDING_COLUMNS = ("holder", "client_of", "category", "symbol", "long", "short", "risk_reducing")
WEEKLY_COLUMNS = (
    *("date", "product", "unit", "category", "kind", "long", "short", "long_change", "short_change"),
    *("long_percent", "short_percent", "holders", "version", "published"),
    *("venue_name", "venue", "product_code", "status", "unit_code"),
)


def holding_row(holding: Holding) -> Row:
    names = holding.holder, holding.client_of or None, holding.category, holding.symbol
    return (*names, number(holding.long, 0), number(holding.short, 0), holding.risk_reducing)


def weekly_rows(week: WeeklyPositionsPublished, rules: Rules) -> Iterator[Row]:
    """`rules` name the venue for a report that was published without its name."""
    venue = week.venue_name or rules.name, week.mic or rules.mic
    status = "NEWT" if week.version == 1 else "AMND"
    for row in week.rows:
        yield (
            *(week.friday.isoformat(), row.product, row.unit, row.category, row.kind),
            *(number(size, 0) for size in (row.long, row.short, row.long_change, row.short_change)),
            *(number(row.long_share), number(row.short_share), row.holders),
            *(week.version, timestamp(week.time), *venue),
            *(_product_code(row.product, week), status, UNIT_CODES.get(row.unit)),
        )


def _product_code(name: str, week: WeeklyPositionsPublished) -> str | None:
    """The stem of its symbols; the shorter one, where both settlements are netted."""
    known = (*((it.name, it.stem) for it in products()), *week.added_stems)
    stems = (stem for product, stem in known if name in (product, netted_name(product)))
    return min(stems, key=len, default=None)


def _is_selected(selection: Selection, day: date) -> bool:
    return (selection.first_day or date.min) <= day <= (selection.last_day or date.max)


@report(
    "daily-positions",
    ("date", "participant", "version", "replaced", *HOLDING_COLUMNS, "received", "file_sha256"),
    ("dates", "participant"),
    brief=("date", "participant", "version", "replaced", *HOLDING_COLUMNS),
    for_participants=True,
)
def daily_positions(records: Records, selection: Selection) -> Iterator[Row]:
    """Participants' daily position reports, replaced ones included (S7)."""
    since = selection.span(hours_of(records))[0]

    def reports() -> Iterator[PositionsReported]:
        found = records.rows(DAILY_POSITIONS, since, participant=selection.participant)
        return (each for each in found if _is_selected(selection, each.day))

    versions = {(each.participant, each.day): each.version for each in reports()}
    for each in reports():
        is_replaced = each.version < versions.get((each.participant, each.day), 0)
        head = each.day.isoformat(), each.participant, each.version, is_replaced
        for row in map(holding_row, each.holdings) if each.holdings else [(None,) * len(HOLDING_COLUMNS)]:
            yield (*head, *row, timestamp(each.time), each.file_sha256)


@report(
    "weekly-positions", WEEKLY_COLUMNS, ("dates",), brief=WEEKLY_COLUMNS[: WEEKLY_COLUMNS.index("version")]
)
def weekly_positions(records: Records, selection: Selection) -> Iterator[Row]:
    """The public weekly report by category of holder, in each Friday's last version (S8, ITS 4)."""
    versions = {week.friday: week.version for week in records.rows(WEEKLY_POSITIONS)}
    for week in records.rows(WEEKLY_POSITIONS):
        if _is_selected(selection, week.friday) and week.version == versions.get(week.friday):
            yield from weekly_rows(week, rules_of(records))


@report(
    "net-positions",
    ("participant", "product", "settlement", "delivery", "term", "quantity", "net", "unit"),
    ("participant", "at"),
    for_participants=True,
)
def net_positions(records: Records, selection: Selection) -> Iterator[Row]:
    """Net positions by contract and term, counted again from the standing trades (S9)."""
    hours = hours_of(records)
    try:
        moment = hours.parse(selection.at) if selection.at else NEVER - 1
    except ValueError as error:
        raise Refusal("invalid", str(error)) from None
    today = hours.date_of(moment if selection.at else records.market_at(moment).now)
    quantities: Counter[tuple[str, str, str, str, int, str]] = Counter()
    for found in scan_trades(records, 0, moment + 1, selection.participant):
        trade = found.trade
        if found.stands:
            contract = trade.product, trade.settlement, trade.delivery, trade.unit_energy, trade.energy_unit
            quantities[found.buyer, *contract] += trade.quantity
            quantities[found.seller, *contract] -= trade.quantity
    for (participant, product, settlement, delivery, energy, unit), quantity in sorted(quantities.items()):
        if quantity and selection.participant in (None, participant):
            for (_, term), size in shares(product, delivery, energy, today):
                yield participant, product, settlement, delivery, term, quantity, quantity * size, unit


@report(
    "position-limits",
    ("time", "participant", "product", "term", "level", "net", "limit"),
    ("dates", "participant"),
    for_participants=True,
)
def position_limits(records: Records, selection: Selection) -> Iterator[Row]:
    """Each time a net position neared its limit, passed it or came back (S9)."""
    since, until = selection.span(hours_of(records))
    for each in records.rows(POSITION_LEVELS, since, until, participant=selection.participant):
        yield (
            timestamp(each.time),
            each.participant,
            each.product,
            each.term,
            each.level,
            each.net,
            each.limit,
        )
