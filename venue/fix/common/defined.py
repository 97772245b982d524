"""Which of a user's fields can be sent back. A drop copy may speak another version than the order did."""

from collections.abc import Iterable
from functools import cache

from venue.fix.common.dialect import Dialect
from venue.fix.dictionary.definition import fields
from venue.fix.dictionary.layout import layout
from venue.fix.values import fix_id
from venue.fix.writer import join_fields


def defined_fields(dialect: Dialect, msg_type: str, pairs: Iterable[tuple[str, str]]) -> str:
    """Writes those that the standard allows in this version of the message."""
    allowed = _allowed_tags(dialect.standard_mark, msg_type)
    return join_fields(
        (tag, fix_id(value)) for tag, value in pairs if tag in allowed and is_defined(dialect, tag, value)
    )


def is_allowed(dialect: Dialect, msg_type: str, tag: str) -> bool:
    return tag in _allowed_tags(dialect.standard_mark, msg_type)


def is_defined(dialect: Dialect, tag: str, value: str) -> bool:
    codes, is_list = _codes(dialect.standard_mark, tag)
    if not codes:
        return bool(value)
    return codes.issuperset(value.split(" ")) if is_list else value in codes


@cache
def _allowed_tags(mark: str, msg_type: str) -> frozenset[str]:
    version = layout(mark)
    return frozenset(str(member.key) for member in version.walk(version.messages[msg_type]))


@cache
def _codes(mark: str, tag: str) -> tuple[frozenset[str], bool]:
    """The field's values, if the standard lists them, and whether it can hold several."""
    field = fields()[int(tag)]
    kind = field.type_in(mark)
    return frozenset("YN" if kind == "BOOLEAN" else field.values_in(mark)), kind.startswith("MULTIPLE")
