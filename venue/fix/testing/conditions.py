"""The `when` of a behaviour: which messages it is for."""

import operator
import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Final

from attrs import frozen

from venue.fix import tags
from venue.fix.dictionary.definition import fields
from venue.fix.message import Inbound
from venue.fix.testing.names import code_of, read_tag, suggestion

_ORDERINGS: Final[dict[str, Callable[[Decimal, Decimal], bool]]] = {
    ">=": operator.ge,
    "<=": operator.le,
    ">": operator.gt,
    "<": operator.lt,
}
_TEST: Final = re.compile(r"(>=|<=|!=|>|<|=|~|)\s*(.*)", re.DOTALL)
_NUMBER: Final = re.compile(r"[+-]?([0-9]{1,40}(\.[0-9]{0,40})?|\.[0-9]{1,40})")
_NUMERIC_TYPES: Final = frozenset(
    {"INT", "FLOAT", "QTY", "PRICE", "PRICEOFFSET", "AMT", "PERCENTAGE", "SEQNUM"}
)
_PRESENT: Final = "*"
_LONGEST_CODE: Final = 3


@frozen
class _Test:
    sign: str
    value: str
    number: Decimal | None  # the value, where the field is compared as a number
    is_list: bool = False  # the field holds several values, with spaces between

    def passes(self, texts: Sequence[str]) -> bool:
        """`texts` has a value for each time that the tag is in the message."""
        if self.sign == "!=":
            return not any(map(self._equals, texts))
        if self.sign == "=":
            return any(map(self._equals, texts))
        if self.sign == "~":
            return any(self.value in text for text in texts)
        assert self.number is not None
        numbers = (number for number in map(_number, texts) if number is not None)
        return any(_ORDERINGS[self.sign](number, self.number) for number in numbers)

    def _equals(self, text: str) -> bool:
        if self.number is not None:
            return _number(text) == self.number
        return self.value in (_PRESENT, text) or (self.is_list and self.value in text.split(" "))


@frozen
class Condition:
    tag: str
    alternatives: tuple[tuple[_Test, ...], ...]  # each is one test, or the two ends of a range
    exclusions: tuple[_Test, ...]

    def holds(self, message: Inbound) -> bool:
        return self._passes(message.values(self.tag) if self.tag in message.fields else ())

    def admits(self, text: str) -> bool:
        return self._passes([text])

    def _passes(self, texts: Sequence[str]) -> bool:
        if not all(test.passes(texts) for test in self.exclusions):
            return False
        passed = (all(test.passes(texts) for test in tests) for tests in self.alternatives)
        return not self.alternatives or any(passed)


def read_condition(key: str, alternatives: Sequence[str]) -> Condition:
    tag = read_tag(key)
    if tag in (tags.Password, tags.NewPassword, tags.RawData):
        raise ValueError(f"{key} may hold a password, so no behaviour can look at it")
    tests = [_read_test(tag, text) for text in alternatives]
    # Taken as alternatives, two exclusions or the ends of a range would let everything through.
    exclusions = tuple(test for test in tests if test.sign == "!=" and test.value != _PRESENT)
    ends = _range_among(key, tests)
    singles = tuple((test,) for test in tests if test not in (*exclusions, *ends))
    return Condition(tag, (*singles, ends) if ends else singles, exclusions)


def _range_among(key: str, tests: Sequence[_Test]) -> tuple[_Test, ...]:
    """`>5` and `<10` are a range. `<5` and `>10` are not."""
    lows, highs = ([test for test in tests if test.sign.startswith(sign)] for sign in "><")
    if not (lows and highs):
        return ()
    if len(lows) + len(highs) > 2:
        raise ValueError(f"give {key} one lower and one upper bound; another range needs another behaviour")
    (low,), (high,) = lows, highs
    return (low, high) if low.passes([high.value]) and high.passes([low.value]) else ()


def _read_test(tag: str, text: str) -> _Test:
    found = _TEST.fullmatch(text)
    assert found is not None
    sign, value = found[1] or "=", found[2]
    if not value:
        raise ValueError(f"tag {tag} needs a value, such as 5, >1000, !=5, ~part or *")
    if sign in _ORDERINGS:
        if (number := _number(value)) is None:
            raise ValueError(f"{text!r} needs a number after {sign}, with a point and no thousands separator")
        return _Test(sign, value, number)
    field = fields().get(int(tag))
    if field is None or sign == "~" or value == _PRESENT:
        return _Test(sign, value, None)
    code, kind = code_of(tag, value), field.types[""]
    is_open_list = kind == "STRING" and tag != tags.MsgType
    is_list = kind.startswith("MULTIPLE")
    if kind == "BOOLEAN" and code not in ("Y", "N"):
        raise ValueError(f"{field.name} is Y or N, and never {value!r}")
    if field.values and code not in field.values and not is_open_list and not _may_be_private(kind, code):
        names = [each.name for each in field.values.values()]
        fix = suggestion(value, names) or f"; give a code or its name, such as {', '.join(names[:4])}"
        raise ValueError(f"{field.name} has no value {value!r}{fix}")
    if kind in _NUMERIC_TYPES and _number(code) is None:
        raise ValueError(f"{field.name} is a number, and {value!r} is not; write it as 5, >1000 or <=60.25")
    return _Test(sign, code, _number(code) if kind in _NUMERIC_TYPES else None, is_list=is_list)


def _may_be_private(kind: str, code: str) -> bool:
    if kind == "MULTIPLECHARVALUE":
        return all(len(each) == 1 for each in code.split(" "))
    return kind.startswith("MULTIPLE") or len(code) <= (1 if kind == "CHAR" else _LONGEST_CODE)


def _number(text: str) -> Decimal | None:
    return Decimal(text) if _NUMBER.fullmatch(text) else None
