"""Numbers that a 64-bit integer cannot hold: fractional quantities (I8), and what is worked out from them.

A quantity is the number that its owner wrote. It is an `int` when it is whole, so an instrument with whole
lots never meets anything else. Otherwise it is a `Decimals`, which adds, multiplies, compares and prints as
an `int` does. Code therefore treats both alike. Only a stored field has to say that it may hold either, by
being declared `Exact`, and it must be stored with `pack` and `unpacker`.
"""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Final, TypeVar, cast

from msgspec import msgpack

T = TypeVar("T")

if TYPE_CHECKING:
    Exact = int  # a Decimals does all that the code asks of an int
else:
    Exact = Any  # msgspec has no union of int and a class of ours

LARGEST_INTEGER: Final = 2**63 - 1
_EXTENSION_CODE: Final = 1  # in msgpack; the data is the number as text


class Decimals(Fraction):
    """A number with finitely many decimals. Results that are whole, and fit 64 bits, are `int` again."""

    __slots__ = ()

    def __str__(self) -> str:
        places = self.denominator.bit_length()  # 10**places is a multiple of any such 2**a * 5**b
        whole, fraction = divmod(abs(self.numerator) * 10**places // self.denominator, 10**places)
        decimals = f".{fraction:0{places}}".rstrip("0") if fraction else ""
        return f"{'-' if self.numerator < 0 else ''}{whole}{decimals}"

    def __repr__(self) -> str:
        return str(self)

    def __format__(self, layout: str) -> str:
        return format(Decimal(str(self)), layout if layout.endswith("f") else f"{layout}f")

    def __neg__(self) -> "Decimals":
        return Decimals(-self.numerator, self.denominator)

    def __abs__(self) -> "Decimals":
        return Decimals(abs(self.numerator), self.denominator)

    def __divmod__(self, other: Any) -> tuple[int, Any]:
        return self // other, self % other

    def __rdivmod__(self, other: Any) -> tuple[int, Any]:
        return other // self, other % self


def ratio(numerator: int, denominator: int = 1) -> Exact:
    """The denominator must divide a power of ten."""
    whole, rest = divmod(numerator, denominator)
    if rest or abs(whole) > LARGEST_INTEGER:
        return cast(Exact, Decimals(numerator, denominator))
    return whole


def storable(total: Exact) -> Exact:
    """For a running total, which no limit on a single order keeps within 64 bits."""
    return ratio(total.numerator, total.denominator)


def _closed(name: str, numerator: Callable[[int, int], int], *, is_product: bool = False) -> None:
    """Define an operator. `numerator` is given both operands over their common denominator."""

    def operate(one: Decimals, other: object) -> object:
        if not isinstance(other, int | Decimals):
            if isinstance(other, float):
                raise TypeError("a quantity is never mixed with a float")
            return getattr(Fraction, name)(one, other)
        denominator = one.denominator * other.denominator
        if is_product:
            return ratio(numerator(one.numerator, other.numerator), denominator)
        return ratio(
            numerator(one.numerator * other.denominator, other.numerator * one.denominator), denominator
        )

    setattr(Decimals, name, operate)


for _name in ("__add__", "__radd__", "__sub__", "__rsub__", "__mod__", "__rmod__"):
    _closed(_name, getattr(int, _name))
for _name in ("__mul__", "__rmul__"):
    _closed(_name, int.__mul__, is_product=True)


def as_text(value: object) -> str:
    """For encoders. In JSON a fraction is a string, as a price is, so that no reader makes a float of it."""
    if not isinstance(value, Decimals):
        raise TypeError(f"a {type(value).__name__} cannot be encoded")
    return str(value)


def _to_extension(value: object) -> msgpack.Ext:
    return msgpack.Ext(_EXTENSION_CODE, as_text(value).encode())


def _from_extension(code: int, data: memoryview) -> Exact:
    if code != _EXTENSION_CODE:
        raise ValueError(f"unknown msgpack extension {code}")
    whole, _, decimals = bytes(data).partition(b".")
    return ratio(int(whole + decimals), 10 ** len(decimals))


pack: Final = msgpack.Encoder(enc_hook=_to_extension).encode


def unpacker(kind: type[T]) -> msgpack.Decoder[T]:
    return msgpack.Decoder(kind, ext_hook=_from_extension)
