"""S9: the positions in the daily reports (S7), held against the limits."""

from collections import Counter, defaultdict
from datetime import date

from venue.market.model.hours import DAY
from venue.market.model.rule_events import RulesSet
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.units import SCALE, divide_rounded
from venue.market.notices.alerts import raise_alert
from venue.market.positions.limits import HedgeApproved, PositionLimits, PositionLimitSet, level_of
from venue.market.positions.months import Bucket, netted_name, shares
from venue.market.positions.net import RECENT, NetPositions, traded_since
from venue.market.positions.reports import PositionsReported, latest_report


def reported_positions(report: PositionsReported, day: date) -> dict[Bucket, dict[str, int]]:
    """Each holder's net MWh or tonnes, as the report's contracts count on `day`."""
    millionths: defaultdict[Bucket, defaultdict[str, int]] = defaultdict(lambda: defaultdict(int))
    for it in report.holdings:
        for bucket, size in shares(it.product, it.delivery, it.unit_energy, day):
            millionths[bucket][it.holder] += (it.long - it.short) * size
    return {
        bucket: {holder: divide_rounded(net, SCALE) for holder, net in by_holder.items()}
        for bucket, by_holder in millionths.items()
    }


class _Sums(dict[str, tuple[PositionsReported, date, dict[Bucket, int]]]):
    """By participant, and never stored. A report can be too long to add up for every order."""


def positions_held(market: Market, participant: str) -> Counter[Bucket]:
    """From the trades here; but where the last report showed more, that report with the trades since."""
    today, totals = market.day.today, market.part(NetPositions).totals
    held = Counter({bucket: nets.get(participant, 0) for bucket, nets in totals.items()})
    report = latest_report(market, participant, today)
    if report is None or today - report.day > RECENT:
        return held
    since = traded_since(market, participant, min(report.day, today - DAY))
    for bucket, reported in _summed(market, report).items():
        here, carried = held[bucket], reported + since[bucket]
        if report.day == today:  # it may include today's trades already, so they only bring it nearer zero
            carried = sorted((0, carried, reported))[1]
        if abs(reported) > abs(here - since[bucket]):
            held[bucket] = max(here, carried, key=abs) if here * reported > 0 else carried
    return held


def _summed(market: Market, report: PositionsReported) -> dict[Bucket, int]:
    sums, today = market.part(_Sums), market.day.today
    known = sums.get(report.participant)
    if known is None or known[0] is not report or known[1] != today:
        totals = {bucket: sum(nets.values()) for bucket, nets in reported_positions(report, today).items()}
        known = sums[report.participant] = report, today, totals
    return known[2]


def _check(market: Market, report: PositionsReported, product: str = "") -> None:
    """One alert for a product and term, which names the largest holder, however many are as large."""
    state, participant = market.part(PositionLimits), report.participant
    if not state.limits:
        return
    for bucket, nets in reported_positions(report, report.day).items():
        limit = state.limit(bucket)
        if limit is None or product not in ("", bucket[0]):
            continue
        counted = {holder: abs(net) for holder, net in nets.items()}
        if participant in counted:
            counted[participant] = max(counted[participant] - state.hedge((participant, *bucket)), 0)
        holder = max(counted, key=counted.__getitem__)
        level = level_of(market, counted[holder], limit)
        if level == "within":
            continue
        others = sum(level_of(market, size, limit) == level for size in counted.values()) - 1
        text = (
            f"{participant}'s report for {report.day} gives {holder} a net position of {nets[holder]} "
            f"in {bucket[0]} ({bucket[1]}); {counted[holder]} counts against a limit of {limit} (S9)"
        )
        text += f". Other holders at this level: {others}" if others else ""
        subject = f"{bucket[0]} {bucket[1]} reported"
        raise_alert(market, f"position-{level}", text, participant=participant, subject=subject)


def _check_latest(market: Market, participants: list[str], product: str = "") -> None:
    for participant in participants:
        if report := latest_report(market, participant, market.day.today):
            _check(market, report, netted_name(product))


SUBJECT = Subject(
    reactions=[
        on(PositionsReported, _check),
        on(PositionLimitSet, lambda market, it: _check_latest(market, [*market.participants], it.product)),
        on(HedgeApproved, lambda market, it: _check_latest(market, [it.participant], it.product)),
        on(RulesSet, lambda market, _: _check_latest(market, [*market.participants])),
    ]
)
