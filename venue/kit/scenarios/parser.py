"""Reads scenario files. docs/scenarios.md describes the format."""

import re
from collections.abc import Callable, Collection, Iterator
from datetime import datetime
from pathlib import Path
from typing import Final

from venue.config.text import decode_text
from venue.errors import VenueError
from venue.kit.decode import printable
from venue.kit.scenarios import model
from venue.kit.scenarios.behaviours import read_behaviour
from venue.kit.scenarios.built_ins import is_built_in
from venue.kit.scenarios.model import Action, Expected, Scenario, Step, Term, Terms
from venue.kit.scenarios.terms import (
    CHECKING,
    NAME,
    SETTING,
    nearest,
    read_fix_term,
    read_message_type,
    read_term,
    split_words,
    variables_in,
)

SUFFIX: Final = ".scenario"
DURATION: Final = re.compile(r"\+([0-9]{1,6})([smhd])")
MAX_FILE_BYTES: Final = 4 * 2**20

_MOST_ERRORS_SHOWN: Final = 20
_TITLE: Final = re.compile(r"scenario(?:[\s:]+|$)(.*)", re.IGNORECASE)
_STATUS: Final = re.compile(r"[2-5](?:[0-9]{2}|xx)")
_LOGON_OPTIONS: Final = ("version", "password")
_ACCEPTED: Final = Expected("8", (Term("39", "=", "0"),))


class ScenarioError(VenueError):
    """Mistakes in a file, one a line."""


def find_files(paths: Collection[Path]) -> list[Path]:
    found = []
    for path in paths:
        inside = sorted(path.rglob(f"*{SUFFIX}")) if path.is_dir() else [path]
        if not inside:
            raise ScenarioError(f"{path} has no file whose name ends in {SUFFIX}")
        found += inside
    return list(dict.fromkeys(found))


def read_file(path: Path, known: Collection[str] = ()) -> list[Scenario]:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
        if len(data) > MAX_FILE_BYTES:
            raise ValueError(f"the file is over {MAX_FILE_BYTES // 2**20} MiB; split it")
        text = decode_text(data)
    except OSError as error:
        raise ScenarioError(f"{path}: cannot be read: {error.strerror}") from None
    except ValueError as error:
        raise ScenarioError(f"{path}: {error}") from None
    return parse(text, path, known)


def parse(text: str, path: Path, known: Collection[str] = ()) -> list[Scenario]:
    """`known` are the names that have a value from the start."""
    opening: list[Step] = []
    sections: list[tuple[int, str, list[Step]]] = []
    errors: list[tuple[int, str]] = []
    steps, names = opening, set(known)
    opening_names = names
    for number, line in _logical_lines(text):
        if title := _TITLE.fullmatch(line):
            steps, names = [], set(opening_names)
            sections.append((number, " ".join(title[1].split()), steps))
            continue
        try:
            if words := split_words(line):
                _track_names(words, names)
                steps.append(Step(number, line, _action(words)))
        except ValueError as error:
            errors.append((number, str(error)))
    if errors := errors or list(_empty_parts(sections)):
        lines = [printable(f"{path}:{number}: {error}") for number, error in errors]
        more = [f"and {len(lines) - _MOST_ERRORS_SHOWN} more"] if lines[_MOST_ERRORS_SHOWN:] else []
        raise ScenarioError("\n".join(lines[:_MOST_ERRORS_SHOWN] + more))
    return [Scenario(path, number, title, (*opening, *own)) for number, title, own in sections]


def can_take_steps(who: str) -> bool:
    """Whether a line that starts with this name is read as a step of theirs."""
    return who.lower() not in _COMMANDS and not _TITLE.fullmatch(who) and not variables_in(who)


def _empty_parts(sections: list[tuple[int, str, list[Step]]]) -> Iterator[tuple[int, str]]:
    if not sections:
        yield 1, "there is no scenario; start one with a line such as `scenario An order rests`"
    for number, title, steps in sections:
        if not title:
            yield number, "give the scenario a title, as in `scenario An order rests`"
        elif not steps:
            yield number, "this scenario has no steps; add some, or remove it"


def _logical_lines(text: str) -> Iterator[tuple[int, str]]:
    """A line that ends in a backslash goes on in the next."""
    held: list[str] = []
    for number, line in enumerate([*map(str.strip, text.split("\n")), ""], 1):
        held.append(line.removesuffix("\\").rstrip())
        if not line.endswith("\\") or line.startswith("#"):
            yield number - len(held) + 1, " ".join(held).strip()
            held = []


def _track_names(words: list[str], names: set[str]) -> None:
    used = (name for word in words for name in variables_in(word))
    unknown = [name for name in used if name not in names and not is_built_in(name)]
    names.update(word.partition("=>")[2] for word in words if "=>" in word)
    if words[0].lower() == "let":
        names.update(word.partition("=")[0] for word in words[1:])
    if unknown:
        name = unknown[0]
        raise ValueError(
            f"${name} has no value yet{nearest(name, names - {name})}; give it one with `let {name}=...` "
            f"or Field=>{name}, or write $$ for a dollar sign"
        )


def _action(words: list[str]) -> Action:
    first, *rest = words
    if first.lower() in _COMMANDS:
        return _COMMANDS[first.lower()](rest)
    verb = rest[0].lower() if rest else ""
    if verb in _VERBS and first:
        return _VERBS[verb](first, verb, rest[1:])
    if first.lower() in _VERBS:
        raise ValueError(f"say who does it, as in `ALPHA {first}`")
    hint = nearest(verb, _VERBS) or nearest(first, [*_COMMANDS, "scenario"])
    raise ValueError(
        f"{' '.join(words[:2])!r} is not a step{hint}; a line starts with scenario, {', '.join(_COMMANDS)}, "
        f"or with a name and then one of {', '.join(_VERBS)}"
    )


def _let(words: list[str]) -> Action:
    terms = tuple(read_term(word, SETTING) for word in words)
    if not terms or not all(NAME.fullmatch(term.key) for term in terms):
        raise ValueError("write `let name=value`, with letters, digits and _ in the name")
    return model.Let(terms)


def _clock(words: list[str]) -> Action:
    to = "T".join(words)
    try:
        if not (DURATION.fullmatch(to) or variables_in(to)):
            datetime.fromisoformat(to)
    except ValueError:
        raise ValueError("write `clock 2027-01-18T11:30:00`, or `clock +15m` (s, m, h or d)") from None
    return model.MoveClock(to)


def _restart(words: list[str]) -> Action:
    if [word.lower() for word in words] not in ([], ["empty"]):
        raise ValueError("write `restart`, or `restart empty` for a venue with no past")
    return model.Restart(keeps_data=not words)


def _logon(who: str, verb: str, words: list[str]) -> Action:
    options = tuple(read_term(word, SETTING) for word in words)
    if any(option.key not in _LOGON_OPTIONS for option in options):
        raise ValueError(f"{verb} takes only version=4.2, 4.4 or 5.0SP2, and password=...")
    return model.Logon(who, verb == "reconnect", options)


def _plain(who: str, verb: str, words: list[str]) -> Action:
    if words:
        raise ValueError(f"nothing follows `{verb}`; remove {words[0]!r}, or start a comment with #")
    return model.Skip(who) if verb == "skip" else model.Leave(who, logs_out=verb == "logout")


def _send(who: str, _: str, words: list[str]) -> Action:
    sent, answer = _around_arrow(words)
    if not sent:
        raise ValueError("say what to send, as in `send OrderCancelRequest OrderID=1`")
    expected = _expected_message(answer) if answer else None
    return model.Send(who, read_message_type(sent[0]), _fields(sent[1:]), expected)


def _order(who: str, side: str, words: list[str]) -> Action:
    sent, answer = _around_arrow(words)
    if len(sent) < 4 or sent[2].lower() != "at":
        raise ValueError(f"write `{side} QUANTITY SYMBOL at PRICE`, and then any other fields")
    quantity, symbol, _, price, *more = sent
    priced = ["40=1"] if price.lower() == "market" else ["40=2", f"44={price}"]
    own = _fields([f"55={symbol}", f"54={side}", f"38={quantity}", *priced])
    expected = _expected_message(answer)
    if not expected.kind and all(term.key not in ("39", "150") for term in expected.terms):
        expected = Expected(_ACCEPTED.kind, _ACCEPTED.terms + expected.terms)
    return model.Send(who, "D", _overridden(own, _fields(more)), expected)


def _snapshot(who: str, _: str, words: list[str]) -> Action:
    sent, answer = _around_arrow(words)
    if not sent or not answer:
        raise ValueError("write `snapshot SYMBOL -> checks`, as in `-> NoMDEntries=0`")
    more = _fields(sent[1:])
    kinds = tuple(term for term in more if term.key == "269") or _fields(["269=Bid", "269=Offer"])
    options = _overridden(_fields(["263=0", "264=0"]), tuple(term for term in more if term.key != "269"))
    groups = (Term("267", "=", str(len(kinds))), *kinds, *_fields(["146=1", f"55={sent[0]}"]))
    expected = _expected_message(answer)
    return model.Send(who, "V", options + groups, Expected(expected.kind or "W", expected.terms))


def _expect(who: str, _: str, words: list[str]) -> Action:
    if [word.lower() for word in words] == ["nothing"]:
        return model.ExpectNothing(who)
    if [word.lower() for word in words] == ["disconnect"]:
        return model.ExpectDisconnect(who)
    if not words:
        raise ValueError(
            "say what to expect, as in `expect ExecutionReport ExecType=New` or `expect nothing`"
        )
    return model.Expect(who, _expected_message(words))


def _call(who: str, method: str, words: list[str]) -> Action:
    sent, answer = _around_arrow(words)
    if not sent or not sent[0].startswith("/"):
        raise ValueError(f"give the route's path, as in `{method.upper()} /api/clock`")
    body = tuple(read_term(word, ("=", ":=") if method == "post" else SETTING) for word in sent[1:])
    if len(body) > 1 and any(term.key == "@" for term in body):
        raise ValueError("@= is the whole body; put the other keys in the path, after ?")
    status = answer.pop(0) if answer and _STATUS.fullmatch(answer[0]) else ""
    checks = tuple(read_term(word, CHECKING) for word in answer)
    return model.Call(who, method.upper(), sent[0], body, Expected(status, checks))


def _around_arrow(words: list[str]) -> tuple[list[str], list[str]]:
    if "->" not in words:
        return words, []
    at = words.index("->")
    if not words[at + 1 :]:
        raise ValueError("say what the answer must be after ->, or remove the arrow")
    return words[:at], words[at + 1 :]


def _fields(words: list[str]) -> Terms:
    return tuple(read_fix_term(word, SETTING) for word in words)


def _overridden(own: Terms, given: Terms) -> Terms:
    keys = {term.key for term in given}
    return tuple(term for term in own if term.key not in keys) + given


def _expected_message(words: list[str]) -> Expected:
    has_type = bool(words) and words[0].isalnum()
    kind = read_message_type(words[0]) if has_type else ""
    return Expected(kind, tuple(read_fix_term(word, CHECKING) for word in words[has_type:]))


_COMMANDS: Final[dict[str, Callable[[list[str]], Action]]] = {
    "let": _let,
    "clock": _clock,
    "restart": _restart,
    "behaviour": read_behaviour,
}
_VERBS: Final[dict[str, Callable[[str, str, list[str]], Action]]] = {
    "logon": _logon,
    "reconnect": _logon,
    "logout": _plain,
    "drop": _plain,
    "buy": _order,
    "sell": _order,
    "send": _send,
    "snapshot": _snapshot,
    "expect": _expect,
    "skip": _plain,
    "get": _call,
    "post": _call,
}
