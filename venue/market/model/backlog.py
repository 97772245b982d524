"""Work that is too long for one turn, and is done a piece at a time so that other commands get in between.

Unfinished work is a timer of a kind that a subject lists under `long_work`. So it is in the journal, and a
restart carries on with it. The engine does a piece of it in every turn, without waiting for it to fall due.
It falls due only if the clock jumps, and then all the rest is done before anything later happens.
"""

from itertools import islice
from typing import Final

from venue.market.model.state import Market
from venue.market.model.subject import Subject
from venue.market.model.timers import clear_timer, set_timer
from venue.market.model.units import MINUTE

# How many orders one piece deals with. Tests lower it, so that small books need several pieces.
ORDERS_A_PIECE = 500
_PIECES_A_TURN: Final = 4
_WAITING: Final = "after-backlog"


def continue_later(market: Market, kind: str, key: str) -> None:
    """Have the handler of `kind` called with `key` in a later turn. It calls this again if more is left."""
    set_timer(market, kind, key, market.now + MINUTE)


def after_backlog(market: Market, kind: str, key: str = "") -> None:
    """Call the handler of a timer's `kind` once no work is left, which may be now."""
    if market.backlog:
        latest = max(market.timers[work] for work in market.backlog)
        set_timer(market, _WAITING, f"{kind}:{key}", latest + 1)
    else:
        market.wiring.timers[kind](market, key)


def advance(market: Market) -> None:
    """Do one turn's pieces. Unfinished work goes to the back of the line."""
    for kind, key in list(islice(market.backlog, _PIECES_A_TURN)):
        if (kind, key) in market.backlog:  # one piece may have finished other work
            do_piece(market, kind, key)
    if not market.backlog:
        for kind, key in [timer for timer in market.timers if timer[0] == _WAITING]:
            set_timer(market, kind, key, market.now)


def do_piece(market: Market, kind: str, key: str) -> None:
    clear_timer(market, kind, key)
    market.wiring.timers[kind](market, key)


def is_waiting(market: Market, kind: str, key: str = "") -> bool:
    return (_WAITING, f"{kind}:{key}") in market.timers


def _end_wait(market: Market, name: str) -> None:
    kind, _, key = name.partition(":")
    after_backlog(market, kind, key)


SUBJECT = Subject(timers={_WAITING: _end_wait})
