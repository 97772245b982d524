"""The products that can be listed (I1, data/products.csv) and their default ranges (V2, data/ranges.csv)."""

import csv
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from difflib import get_close_matches
from functools import cache
from importlib.resources import files
from typing import cast

from attrs import evolve

from venue.market.model.hours import DAY, Hours
from venue.market.model.reference import (
    Band,
    ContractKey,
    Instrument,
    Listing,
    Product,
    Settlement,
    Terms,
    Underlying,
)
from venue.market.model.units import parse_decimal
from venue.market.products.delivery import energy, find_period, is_relative, last_trading_day, parse_period
from venue.market.products.plain import plain_instrument

_LONGEST_MONTH_DAYS = 31
# The circular spells TVB with two Cyrillic letters, and people paste from it.
_LATIN = str.maketrans("\N{CYRILLIC SMALL LETTER TE}\N{CYRILLIC SMALL LETTER VE}", "tb")
_BAND = re.compile(r"(.*?)\s*(%|EUR|€)", re.IGNORECASE)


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


def products_named(name: str, added: Sequence[Product] = ()) -> list[Product]:
    """One product, or two where both settlements exist. A ValueError suggests the nearest name."""
    wanted = " ".join(name.lower().translate(_LATIN).split())
    known = (*products(), *added)
    found = [product for product in known if wanted in (product.name.lower(), _family(product.name).lower())]
    if found:
        return found
    names = {key.lower(): product.name for product in known for key in (product.name, product.stem)}
    nearest = get_close_matches(wanted[:100], names, 1, cutoff=0.5)
    advice = (
        f"did you mean {names[nearest[0]]!r}?"
        if nearest
        else "docs/configuration.md lists them, and says how to add one"
    )
    raise ValueError(f"{name!r} is not a product of the catalogue; {advice}")


def find_product(name: str, settlement: str | None = None, added: Sequence[Product] = ()) -> Product:
    """The settlement is needed only where a product has both. A ValueError says what to change."""
    named = products_named(name, added)
    found = [product for product in named if not settlement or product.settlement == settlement.lower()]
    if not found:
        kinds = " or ".join(f'"{product.settlement}"' for product in named)
        raise ValueError(f"{name} has no settlement {settlement!r}; set settlement to {kinds}")
    if len(found) > 1:
        raise ValueError(f'{name} is both physical and financial; set settlement to "phy" or "fin"')
    return found[0]


def check_distinct(product: Product, added: Sequence[Product]) -> None:
    """A ValueError names the product that a new one could be taken for."""
    name = product.name.lower()
    for other in (*products(), *added):
        if other.stem.lower() == product.stem.lower():
            raise ValueError(f"{other.name} has the stem {other.stem} already; choose another")
        # A second settlement is the same product, and positions in the two are netted (S9).
        is_twin = other in added and other == evolve(
            product, settlement=other.settlement, stem=other.stem, tick=other.tick
        )
        if name in (other.name.lower(), _family(other.name).lower()) and (
            other.key == product.key or not is_twin
        ):
            raise ValueError(f"the catalogue has {other.name} already; choose another name")


def product_of(listing: Listing) -> Product:
    return listing.added_product or _annex_product(listing.product, listing.settlement)


def currency_of(listing: Listing) -> str:
    return listing.currency or product_of(listing).currency


def listing_name(listing: Listing) -> str:
    """Its symbol, or else a name that lasts when its contract changes, such as ES-BASE-M+1."""
    return listing.symbol or f"{product_of(listing).stem}-{listing.delivery}"


def fixed_symbol(instrument: Instrument) -> str:
    """The name that a contract answers to all its life (I6)."""
    if instrument.is_plain:
        return instrument.delivery if instrument.legs else instrument.symbol
    stem = instrument.stem or _annex_product(instrument.product, instrument.settlement).stem
    return f"{stem}-{instrument.delivery}"


def is_fixed_symbol(name: str, instrument: Instrument) -> bool:
    return (
        name.endswith(instrument.delivery) and bool(instrument.delivery) and name == fixed_symbol(instrument)
    )


def contract_with_fixed_symbol(name: str, added: Sequence[Product]) -> ContractKey | None:
    """Whether or not it is listed."""
    for product in (*products(), *added):
        if name.startswith(f"{product.stem}-"):
            with suppress(ValueError):  # one stem can be the start of another
                return product.name, product.settlement, parse_period(name[len(product.stem) + 1 :]).code
    return None


def symbol_problem(listing: Listing) -> str | None:
    """A contract answers to its fixed symbol all its life (I6), so no other period should go by it.

    A symbol that only says less than the delivery, as EUA-2027 for December does, misleads nobody.
    """
    added = [listing.added_product] if listing.added_product else []
    named = contract_with_fixed_symbol(listing.symbol, added)
    if named is None or named[0] != listing.product:
        return None
    if not is_relative(listing.delivery):
        span, delivered = parse_period(named[2]), parse_period(listing.delivery)
        if span.start <= delivered.start and delivered.end <= span.end:
            return None
    clash = f"{listing.symbol} is the fixed symbol for {named[2]}, but delivery is {listing.delivery}"
    return f"{clash}; change one of them (I6)"


def resolve(listing: Listing, today: date, hours: Hours) -> Instrument:
    """The contract that a listing stands for on `today`. An absolute delivery may have expired."""
    if not listing.product:
        plain = plain_instrument(listing, hours)
        return evolve(plain, terms=listed_terms(listing.terms, plain))
    product, day_of_month = product_of(listing), listing.last_trading_day_of_month
    period = find_period(listing.delivery, product.profile, today, hours, day_of_month)
    named = listing.last_trading_day
    instrument = Instrument(
        symbol=listing.symbol or f"{product.stem}-{period.code}",
        product=product.name,
        settlement=product.settlement,
        underlying=product.underlying,
        delivery=period.code,
        delivery_start=period.start,
        delivery_end=period.end,
        last_trading_day=(
            hours.previous_business_day(named + DAY)
            if named
            else last_trading_day(period, hours, day_of_month)
        ),
        energy=energy(product.profile, period, product.timezone),
        energy_unit="t" if product.underlying == "emissions" else "MWh",
        quantity_unit=product.quantity_unit,
        terms=listing.terms,
        isin=listing.isin,
        currency=product.currency,
        stem=product.stem if listing.added_product else "",
    )
    return evolve(instrument, terms=listed_terms(listing.terms, instrument))


def listed_terms(terms: Terms, instrument: Instrument) -> Terms:
    """Fill in the ranges that are unset, by the length of the delivery period.

    Annex II's amounts are euros, so in any other currency its percentages hold for every length.
    So they do for a plain instrument, if it has ranges at all.
    """
    if instrument.is_plain and terms.volatility != "ranges":
        return terms
    is_short = (instrument.delivery_end - instrument.delivery_start).days < _LONGEST_MONTH_DAYS
    term = "up-to-a-month" if is_short and instrument.currency == "EUR" and instrument.product else "longer"
    reasonable, trading = _ranges().get((_family(instrument.product), term)) or _ranges()["*", term]
    return evolve(
        terms,
        reasonable_range=terms.reasonable_range or reasonable,
        trading_range=terms.trading_range or trading,
    )


@cache
def _annex_product(name: str, settlement: str) -> Product:
    return find_product(name, settlement)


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
