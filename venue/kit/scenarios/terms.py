"""The words of a line, and the `key=value` terms among them. A mistake raises ValueError with its fix."""

import json
import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import Final, cast

from venue.fix.dictionary.definition import MSG_TYPE, fields
from venue.fix.dictionary.names import message_name, message_type, tag_number
from venue.kit.scenarios.built_ins import SHIFTED_TIME
from venue.kit.scenarios.model import Operator, Term

NAME: Final = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
SETTING: Final = ("=",)
CHECKING: Final = ("=", "!=", "~", "!~", "=>", "absent")

_VARIABLE: Final = re.compile(rf"\$(?:\$|({NAME.pattern})|\{{({NAME.pattern}|{SHIFTED_TIME})\}})")
_WORD: Final = re.compile(r"""\s*(?:(#.*)|((?:"[^"]*"|'[^']*'|[^\s"'])+)|(["']))""")
_QUOTED: Final = re.compile(r""""([^"]*)"|'([^']*)'""")
_CURLY_QUOTE: Final = re.compile("[=~][\u201c\u201d\u201e\u2018\u2019]")
_TERM: Final = re.compile(r"([^=~!:]+)(=>|:=|!=|!~|=|~)(.*)", re.DOTALL)
_LONGEST_CODE: Final = 3


def split_words(line: str) -> list[str]:
    words = []
    for comment, word, open_quote in _WORD.findall(line.rstrip()):
        if open_quote:
            raise ValueError(f"a {open_quote} is never closed; close it, or put it inside the other kind")
        if _CURLY_QUOTE.search(_QUOTED.sub("", word)):
            raise ValueError('a value starts with a curly quotation mark; use straight ones, as in "text"')
        if not comment:
            words.append(_QUOTED.sub(lambda quoted: quoted[1] or quoted[2] or "", word))
    return words


def variables_in(text: str) -> list[str]:
    return [plain or braced for plain, braced in _VARIABLE.findall(text) if plain or braced]


def fill_in(text: str, variables: Mapping[str, str]) -> str:
    return _VARIABLE.sub(lambda used: "$" if used[0] == "$$" else variables[used[1] or used[2]], text)


def nearest(word: str, known: Iterable[str]) -> str:
    """A suggestion to end an error with, or nothing."""
    by_lower = {each.lower(): each for each in known}
    close = get_close_matches(word.lower()[:100], by_lower, 1)
    return f" (did you mean {by_lower[close[0]]}?)" if close else ""


def read_term(word: str, allowed: tuple[str, ...]) -> Term:
    if found := _TERM.fullmatch(word):
        term = Term(found[1], cast(Operator, found[2]), found[3])
    elif word.startswith("!") and word[1:]:
        term = Term(word[1:], "absent")
    else:
        raise ValueError(
            f"{word!r} is not Name=value; leave no space around =, and quote a value with spaces"
        )
    if term.operator not in allowed:
        hint = "checks come after ->" if term.operator in CHECKING else ":= is only for a JSON body"
        raise ValueError(f"{word!r} does not belong here: {hint}")
    if term.operator == "=>" and not NAME.fullmatch(term.value):
        raise ValueError(f"{word!r} needs a name to keep the value under, as in {term.key}=>first")
    if term.operator == ":=" and not variables_in(term.value):
        read_json(term)
    return term


def read_json(term: Term) -> object:
    try:
        return json.loads(term.value)
    except (ValueError, RecursionError):
        raise ValueError(
            f"{term.key}:={term.value} is not JSON; put it in single quotes, as in {term.key}:='[\"A\"]'"
        ) from None


def read_fix_term(word: str, allowed: tuple[str, ...]) -> Term:
    term = read_term(word, allowed)
    is_number = re.fullmatch(r"[1-9][0-9]{0,8}", term.key)
    tag = int(term.key) if is_number else tag_number(term.key)
    if tag is None:
        names = (field.name for field in fields().values() if field.name)
        raise ValueError(f"FIX has no field {term.key}{nearest(term.key, names)}; use a name or a tag number")
    is_value = term.operator in ("=", "!=") and not variables_in(term.value)
    return Term(str(tag), term.operator, code_of(tag, term.value) if is_value else term.value)


def code_of(tag: int, value: str) -> str:
    """`Buy` is 1 in Side. Short values pass as they are, so that a scenario can send a wrong one."""
    field = fields().get(tag)
    if field is None or not field.values:
        return value
    codes = {each.name.lower(): code for code, each in field.values.items()}

    def one(word: str) -> str:
        if word not in field.values and word.lower() in codes:
            return codes[word.lower()]
        if (
            word in field.values
            or len(word) <= _LONGEST_CODE
            or field.types[""] == "STRING"
            or word.isdigit()
        ):
            return word
        names = [each.name for each in field.values.values()]
        raise ValueError(f"{field.name} has no value {word}{nearest(word, names)}; use a name or a code")

    return " ".join(map(one, value.split(" ")))


def read_message_type(word: str) -> str:
    if message_name(word) or re.fullmatch(r"[A-Za-z0-9]{1,2}", word):
        return word
    if found := message_type(word):
        return found
    names = (each.name for each in fields()[MSG_TYPE].values.values())
    raise ValueError(f"FIX has no message {word}{nearest(word, names)}; use a name or a MsgType, such as D")
