"""The `do` of a behaviour: reading its steps. A mistake raises a ValueError with its fix."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Final

from attrs import frozen

from venue.fix.testing.names import code_of, read_tag, suggestion
from venue.market.model.units import SCALE, parse_decimal, parse_quantity

MAX_STEPS: Final = 50
MAX_WAIT_SECONDS: Final = 3600
ENDING_STEPS: Final = frozenset({"cancel", "expire", "done-for-day"})
LIVE_ORDER_STEPS: Final = ENDING_STEPS | {"fill"}
ORDER_STEPS: Final = LIVE_ORDER_STEPS | {"bust", "correct"}
TAMPERING_STEPS: Final = frozenset({"lose", "repeat", "garble", "set"})


@frozen(kw_only=True)
class Step:
    name: str
    microseconds: int = 0
    quantity: int = 0
    percent: int = 0  # in millionths, like the price
    price: int | None = None
    key: str = ""  # the code of `reject`, or the tag of `set`
    text: str = ""


def _plain(name: str, rest: str) -> Step:
    if rest:
        raise ValueError(f"nothing follows {name}; make each step an item of its own")
    return Step(name=name)


def _timed(name: str, rest: str) -> Step:
    microseconds = _positive(parse_decimal, rest.removesuffix("s").strip())
    if not 0 < microseconds <= MAX_WAIT_SECONDS * SCALE:
        raise ValueError(f"give seconds, above 0 and up to {MAX_WAIT_SECONDS}, as in `{name} 0.5`")
    return Step(name=name, microseconds=microseconds)


def _reject(name: str, rest: str) -> Step:
    found = re.fullmatch(r"([0-9]{1,9}|[A-Z])(?:\s+(.*))?", rest)
    if found is None:
        raise ValueError("give a reason code and then a text, as in `reject 3 Over the limit`")
    return Step(name=name, key=found[1], text=found[2] or "Refused by a behaviour of the test venue")


def _fill(name: str, rest: str) -> Step:
    amount, *at = re.split(r"\s+at\s+|\s*@\s*", rest.lower(), maxsplit=1)
    price = _price(at[0], "fill 4 at 60.25") if at else None
    share = "100%" if amount == "all" else amount
    if share.endswith("%"):
        if 0 < (percent := _positive(parse_decimal, share[:-1].strip())) <= 100 * SCALE:
            return Step(name=name, percent=percent, price=price)
    elif quantity := _positive(parse_quantity, share):
        return Step(name=name, quantity=quantity, price=price)
    raise ValueError("write `fill 4`, `fill 25%` or `fill all`, above 0 and up to 100%")


def _correct(name: str, rest: str) -> Step:
    return Step(name=name, price=_price(rest, "correct 60.25"))


def _price(text: str, example: str) -> int:
    try:
        return parse_decimal(text)
    except ValueError:
        raise ValueError(f"give the new price, with up to six decimals, as in `{example}`") from None


def _set(name: str, rest: str) -> Step:
    key, has_value, value = rest.partition("=")
    if not has_value:
        raise ValueError("write `set TAG=VALUE`; with no value the tag is left out")
    if max(value, default="") > "\xff":
        raise ValueError("a FIX value has only Latin-1 characters")
    tag = read_tag(key.strip())
    return Step(name=name, key=tag, text=code_of(tag, value.strip()))


def _positive(parse: Callable[[str], int], text: str) -> int:
    """0 for anything else."""
    try:
        return max(parse(text), 0)
    except ValueError:
        return 0


# Each step with its reader, how it is written, and what it does.
STEPS: Final[dict[str, tuple[Callable[[str, str], Step], str, str]]] = {
    "pending": (_plain, "pending", "Sends Pending New, Pending Replace or Pending Cancel."),
    "wait": (_timed, "wait SECONDS", "Waits in real time. Other messages and sessions go on."),
    "reject": (_reject, "reject CODE TEXT", "Sends the refusal that fits the message."),
    "fill": (_fill, "fill N, fill N%, fill all", "Trades against the house. `at PRICE` may follow."),
    "cancel": (_plain, "cancel", "Cancels the order unasked."),
    "expire": (_plain, "expire", "Expires the order."),
    "done-for-day": (_plain, "done-for-day", "Ends the order as Done for Day."),
    "bust": (_plain, "bust", "Cancels the order's latest fill."),
    "correct": (_correct, "correct PRICE", "Corrects the price of the order's latest fill."),
    "lose": (_plain, "lose", "Leaves the next message out."),
    "repeat": (_plain, "repeat", "Sends the next message again, with PossDupFlag."),
    "garble": (_plain, "garble", "Gives the next message a wrong checksum."),
    "set": (_set, "set TAG=VALUE", "Alters the next message."),
    "drop": (_plain, "drop", "Cuts the line."),
    "logout": (_plain, "logout", "Logs the session out."),
    "silence": (_timed, "silence SECONDS", "Sends nothing for that long, heartbeats included."),
}


@lru_cache(maxsize=4096)
def read_step(text: str) -> Step:
    word, rest = (*text.split(maxsplit=1), "", "")[:2]
    name = word.lower().replace("_", "-")
    if name not in STEPS:
        fix = suggestion(name, STEPS) or f"; the steps are {', '.join(STEPS)}"
        raise ValueError(f"unknown step {word[:64]!r}{fix}")
    return STEPS[name][0](name, rest.strip())


def check_sequence(steps: Sequence[str]) -> None:
    """A message gets one answer, and is pending only until then."""
    if not 1 <= len(steps) <= MAX_STEPS:
        raise ValueError(f"give 1 to {MAX_STEPS} steps")
    answered_by = ended_by = ""
    for text in steps:
        try:
            name = read_step(text).name
        except ValueError as error:
            raise ValueError(f"{text[:80]!r}: {error}") from None
        if answered_by and name in ("pending", "reject"):
            raise ValueError(f"`{answered_by}` has answered the message, so `{name}` cannot come after it")
        if ended_by and name in LIVE_ORDER_STEPS:
            raise ValueError(f"`{ended_by}` has ended the order, so `{name}` cannot come after it")
        if name in ENDING_STEPS:
            ended_by = name
        if name == "reject" or name in ORDER_STEPS:
            answered_by = answered_by or name
