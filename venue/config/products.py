"""I7: a product that an operator adds to the catalogue, in venue.toml or through the API."""

import re
from collections.abc import Mapping
from typing import Final, get_args

from venue.config import values
from venue.config.problems import Problems, Reader
from venue.market.model.reference import Product, Settlement, Underlying
from venue.market.model.units import format_decimal, parse_decimal
from venue.market.products.delivery import NAMED_PROFILES

_MAX_STEM_LENGTH: Final = 40  # a delivery code follows it in a symbol
# By underlying: the profile and the tick of a product that names none.
_DEFAULTS: Final = {
    "power": ("base", "0.01"),
    "gas": ("gas-day", "0.005"),
    "emissions": ("allowance", "0.01"),
}
_QUANTITY_UNITS: Final = {"allowance": "lot", "mwh-a-day": "MWh/day"}


def _profile(value: object) -> str:
    written = values.text(value).lower()
    block = re.fullmatch(r"([0-9]{1,2})-([0-9]{1,2})", written)
    # A block of one hour would deliver nothing on the day that the clocks skip it.
    if block and int(block[1]) + 2 <= int(block[2]) <= 24:
        return f"{int(block[1]):02}-{int(block[2]):02}"
    if written not in NAMED_PROFILES:
        raise ValueError(f'choose one of {", ".join(NAMED_PROFILES)}, or two hours or more, such as "07-19"')
    return written


def _tick(value: object) -> int:
    if (tick := values.price(value)) <= 0:
        raise ValueError("it must be above zero")
    return tick


def _stem(value: object) -> str:
    stem = values.identifier(value)
    if len(stem) > _MAX_STEM_LENGTH:
        raise ValueError(f"shorten it to {_MAX_STEM_LENGTH} characters")
    if stem.upper().split("-")[0] == "RFQ":
        raise ValueError("symbols that start with RFQ- are kept for requests for quote; choose another")
    return stem


PRODUCT_KEYS: dict[str, Reader] = {
    "name": lambda value: " ".join(values.filled_text(value).split()),
    "underlying": values.choice(*get_args(Underlying)),
    "settlement": values.choice(*get_args(Settlement)),
    "stem": _stem,
    "profile": _profile,
    "tick": _tick,
    "currency": values.currency,
    "timezone": values.timezone,
}
_REQUIRED: Final = ("name", "underlying", "settlement", "stem")


def parse_product(table: Mapping[str, object]) -> Product:
    """Raises ConfigError."""
    problems = Problems()
    product = read_product({key: value for key, value in table.items() if value is not None}, problems)
    problems.raise_if_any()
    assert product is not None
    return product


def read_product(table: Mapping[str, object], problems: Problems) -> Product | None:
    found = problems.read(table, PRODUCT_KEYS, _REQUIRED)
    if not found.keys() >= set(_REQUIRED):
        return None
    profile, tick = _DEFAULTS[found["underlying"]]
    found.setdefault("profile", profile)
    found.setdefault("tick", parse_decimal(tick))
    if (found["profile"] == "allowance") != (found["underlying"] == "emissions"):
        problems.refuse(
            "profile", found["profile"], "emissions, and nothing else, have the profile allowance"
        )
    return Product(**found, quantity_unit=_QUANTITY_UNITS.get(found["profile"], "MW"))


def describe_product(product: Product) -> dict[str, object]:
    described = {key: getattr(product, key) for key in (*PRODUCT_KEYS, "quantity_unit")}
    return described | {"tick": format_decimal(product.tick)}
