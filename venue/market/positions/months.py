"""S9: what a contract adds to a position, month by month, and which products are netted as one.

A quarter is its three months. On 15 March, Q2 gives April to the spot month, and May and June to the other
months. On 1 April, April is in delivery and drops out, and May is the spot month.
"""

from collections import Counter
from datetime import date
from functools import cache, lru_cache
from typing import Final, Literal

from venue.market.model.hours import DAY
from venue.market.model.reference import Instrument
from venue.market.products.catalogue import products
from venue.market.products.delivery import NAMED_PROFILES, Period, energy, parse_period

Term = Literal["spot-month", "other-months"]
Bucket = tuple[str, Term]  # what a limit applies to: a product under its netted name, and a term
Shares = tuple[tuple[Bucket, int], ...]  # the energy that a quantity of 1 adds to each

_SETTLEMENT_SUFFIXES: Final = (" (Fin)", " (Phy)")


@cache
def netted_name(product: str) -> str:
    """The Italian products carry their settlement in their names, and are netted without it."""
    for suffix in _SETTLEMENT_SUFFIXES:
        product = product.removesuffix(suffix)
    return product


@cache
def all_names(product: str) -> tuple[str, ...]:
    """The names under which a limit, a hedge or a restriction for a netted product may be stored."""
    name = netted_name(product)
    return name, *(name + suffix for suffix in _SETTLEMENT_SUFFIXES)


@lru_cache(maxsize=8192)
def shares(product: str, delivery: str, unit_energy: int, today: date) -> Shares:
    """Empty once nothing of the contract counts, and for a plain instrument (I8)."""
    if not product:
        return ()
    spot_end = _month_after(_month_after(today))
    by_term: Counter[Term] = Counter()
    for month, lapses, size in _months(product, parse_period(delivery), unit_energy):
        if size and lapses > today:
            by_term["spot-month" if month < spot_end else "other-months"] += size
    return tuple(((netted_name(product), term), size) for term, size in by_term.items())


def shares_of(instrument: Instrument, today: date) -> Shares:
    return shares(instrument.product, instrument.delivery, instrument.energy, today)


def _months(product: str, period: Period, unit_energy: int) -> list[tuple[date, date, int]]:
    """For each month of the period: a day in it, the day from which it no longer counts, and its energy."""
    profile = _profile(product, period, unit_energy)
    if profile == "allowance":  # handed over all at once, and traded until shortly before
        return [(period.end, period.end + DAY, unit_energy)]
    months, start, left = [], period.start, unit_energy
    while (following := _month_after(start)) <= period.end:
        part = Period("", start, following - DAY)
        size = energy(profile, part) if profile else unit_energy * part.length_days // period.length_days
        months.append((start, start, size))
        start, left = following, left - size
    return [*months, (start, start, left)]


def _profile(product: str, period: Period, unit_energy: int) -> str | None:
    """An added product is known by its energy, so a position never depends on today's configuration.

    None where no profile fits, as for a block of hours. That is then shared out evenly over the days.
    """
    listed = (each.profile for each in products() if each.name == product)
    fitting = (each for each in NAMED_PROFILES if energy(each, period) == unit_energy)
    return next(listed, None) or next(fitting, None)


def _month_after(day: date) -> date:
    return (day.replace(day=1) + 31 * DAY).replace(day=1)
