"""The products that can be listed (I1, data/products.csv) and their default ranges (V2, data/ranges.csv)."""

import csv
import re
from datetime import date
from difflib import get_close_matches
from functools import cache
from importlib.resources import files
from typing import cast

from attrs import evolve, frozen

from venue.market.model.hours import Hours
from venue.market.model.reference import Band, Instrument, Listing, Settlement, Terms, Underlying
from venue.market.model.units import parse_decimal
from venue.market.products.delivery import Period, energy, find_period, last_trading_day

_LONGEST_MONTH_DAYS = 31
# The circular spells TVB with two Cyrillic letters, and people paste from it.
_LATIN = str.maketrans("\N{CYRILLIC SMALL LETTER TE}\N{CYRILLIC SMALL LETTER VE}", "tb")
_BAND = re.compile(r"(.*?)\s*(%|EUR|€)", re.IGNORECASE)


@frozen(kw_only=True)
class Product:
    name: str
    underlying: Underlying
    settlement: Settlement
    stem: str  # how generated symbols start
    profile: str  # the hours delivered; see `delivery.energy`
    quantity_unit: str
    tick: int


@cache
def products() -> tuple[Product, ...]:
    return tuple(
        Product(
            name=row["name"],
            underlying=cast(Underlying, row["underlying"]),
            settlement=cast(Settlement, row["settlement"]),
            stem=row["stem"],
            profile=row["profile"],
            quantity_unit=row["quantity_unit"],
            tick=parse_decimal(row["tick"]),
        )
        for row in _read_table("products.csv")
    )


def products_named(name: str) -> list[Product]:
    """One product, or two where both settlements exist. A ValueError suggests the nearest name."""
    wanted = " ".join(name.lower().translate(_LATIN).split())
    found = [
        product for product in products() if wanted in (product.name.lower(), _family(product.name).lower())
    ]
    if found:
        return found
    names = {key.lower(): product.name for product in products() for key in (product.name, product.stem)}
    nearest = get_close_matches(wanted[:100], names, 1, cutoff=0.5)
    advice = f"did you mean {names[nearest[0]]!r}?" if nearest else "docs/configuration.md lists them"
    raise ValueError(f"{name!r} is not a product of the catalogue; {advice}")


def find_product(name: str, settlement: str | None = None) -> Product:
    """The settlement is needed only where a product has both. A ValueError says what to change."""
    named = products_named(name)
    found = [product for product in named if not settlement or product.settlement == settlement.lower()]
    if not found:
        kinds = " or ".join(f'"{product.settlement}"' for product in named)
        raise ValueError(f"{name} has no settlement {settlement!r}; set settlement to {kinds}")
    if len(found) > 1:
        raise ValueError(f'{name} is both physical and financial; set settlement to "phy" or "fin"')
    return found[0]


def resolve(listing: Listing, today: date, hours: Hours) -> Instrument:
    """The contract that a listing stands for on `today`. An absolute delivery may have expired."""
    product = find_product(listing.product, listing.settlement)
    period = find_period(listing.delivery, product.profile, today, hours)
    return Instrument(
        symbol=listing.symbol or f"{product.stem}-{period.code}",
        product=product.name,
        settlement=product.settlement,
        underlying=product.underlying,
        delivery=period.code,
        delivery_start=period.start,
        delivery_end=period.end,
        last_trading_day=last_trading_day(period, hours),
        energy=energy(product.profile, period),
        energy_unit="t" if product.underlying == "emissions" else "MWh",
        quantity_unit=product.quantity_unit,
        terms=_with_default_ranges(listing.terms, product.name, period),
        isin=listing.isin,
    )


def _with_default_ranges(terms: Terms, product: str, period: Period) -> Terms:
    """Fill in the ranges that are unset, by the length of the delivery period."""
    term = "up-to-a-month" if period.length_days <= _LONGEST_MONTH_DAYS else "longer"
    reasonable, trading = _ranges().get((_family(product), term)) or _ranges()["*", term]
    return evolve(
        terms,
        reasonable_range=terms.reasonable_range or reasonable,
        trading_range=terms.trading_range or trading,
    )


def parse_band(text: str) -> Band:
    """Read `10%` or `15 EUR`. A ValueError says what is wrong."""
    match = _BAND.fullmatch(text.strip().removeprefix("±").lstrip())
    if match is None:
        raise ValueError('give the unit, as in "10%" or "15 EUR"')
    band = Band(parse_decimal(match[1]), percent=match[2] == "%")
    if band.amount <= 0:
        raise ValueError("it must be above zero")
    return band


def _family(name: str) -> str:
    """The Italian names end in their settlement."""
    return name.removesuffix(" (Fin)").removesuffix(" (Phy)")


@cache
def _ranges() -> dict[tuple[str, str], tuple[Band, Band]]:
    return {
        (row["product"], row["term"]): (parse_band(row["reasonable_range"]), parse_band(row["trading_range"]))
        for row in _read_table("ranges.csv")
    }


def _read_table(name: str) -> list[dict[str, str]]:
    text = (files("venue.market.products") / "data" / name).read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))
