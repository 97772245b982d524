import operator
import random
import re
from fractions import Fraction

import pytest
from msgspec import Struct, inspect

from tests.fixtures.shapes import members_of
from venue.market.model.exact import Decimals, Exact, pack, storable, unpacker
from venue.market.model.state import Core
from venue.market.model.units import format_decimal, parse_quantity, parse_whole
from venue.market.subjects import EVENT_TYPES, PARTS
from venue.records.mirror import OrderOrigin
from venue.records.tables.orders import OrderEvent
from venue.records.tables.published import BookChange


@pytest.mark.parametrize(
    ("text", "written"),
    [("0.00000001", "0.00000001"), ("001.50", "1.5"), (".25", "0.25"), ("-0.5", "-0.5"), ("100.000", "100")],
)
def test_a_quantity_is_written_without_an_exponent_or_spare_zeros(text, written):
    quantity = parse_quantity(text)
    assert (str(quantity), f"{quantity}", f"{quantity:>12}".strip()) == (written,) * 3


def test_what_is_not_a_quantity_is_refused():
    with pytest.raises(ValueError, match="more than 8 decimals"):
        parse_quantity("0.000000001")
    with pytest.raises(ValueError, match="not a whole number"):
        parse_whole("0.5")
    with pytest.raises(TypeError, match="float"):
        parse_quantity("0.5") * 0.5


def test_arithmetic_agrees_with_fractions_and_whole_results_are_integers():
    chance = random.Random(1)
    texts = ["7", "-3", "0.5", "1.5", "0.00000001", "-0.25", "999999999999.99999999", "0.0016"]
    operations = [operator.add, operator.sub, operator.mul, operator.mod, operator.floordiv]
    for _ in range(1000):
        one, other, operate = chance.choice(texts), chance.choice(texts), chance.choice(operations)
        result = operate(parse_quantity(one), parse_quantity(other))
        wanted = Fraction(operate(Fraction(one), Fraction(other)))
        assert result == wanted == Fraction(str(result))
        assert type(result) is (int if wanted.denominator == 1 else Decimals)


def test_money_finer_than_a_millionth_is_written_in_full():
    assert format_decimal(60_000_010_000 * parse_quantity("0.00000001")) == "0.0006000001"
    assert format_decimal(-parse_quantity("0.5")) == "-0.0000005"


class Stored(Struct, array_like=True):
    quantity: Exact


@pytest.mark.parametrize("value", [5, parse_quantity("-0.00000001"), storable(10**30)])
def test_stored_numbers_come_back_as_they_were(value):
    back = unpacker(Stored).decode(pack(Stored(value))).quantity
    assert (back, type(back)) == (value, type(value))


def test_every_stored_quantity_may_hold_a_fraction():
    """One that is declared `int` would be written, and then stop the venue from starting again."""
    names = re.compile(r"(.*_)?(quantity|leaves|filled|turnover|volume|peak|reserve|surplus|notional)")
    kinds = [*EVENT_TYPES, *PARTS.values(), Core, OrderEvent, BookChange, OrderOrigin]
    waiting, seen, whole = list(inspect.multi_type_info(kinds)), set(), []
    while waiting:
        kind = waiting.pop()
        if not hasattr(kind, "fields"):
            waiting += members_of(kind)
        elif kind.cls not in seen:
            seen.add(kind.cls)
            for field in kind.fields:
                waiting.append(field.type)
                is_int = any(isinstance(it, inspect.IntType) for it in (field.type, *members_of(field.type)))
                if is_int and names.fullmatch(field.name):
                    whole.append(f"{kind.cls.__name__}.{field.name}")
    assert set(whole) == {"Terms.max_notional", "Publications.without_volume"}, "declare these as Exact"


def test_a_whole_number_is_stored_as_msgpacks_own_integer():
    assert pack(Stored(parse_quantity("5.0"))) == b"\x91\x05"
