"""A test venue's journal says so in its first record, since its trades must never pass for real ones."""

from typing import Final

from attrs import define

from venue.market.model.events import Event
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on

HOUSE: Final = "HOUSE"  # the other side of every scripted fill


class MarkedForTests(Event, tag="marked-for-tests", frozen=True):
    pass


@define
class Mark:
    is_test: bool = False


def is_test_venue(market: Market) -> bool:
    return Mark in market.parts and market.part(Mark).is_test


def check_kind(market: Market, *, is_test: bool) -> None:
    """Call it before anything is written. A market with no timers has never been configured."""
    if not market.timers or is_test == is_test_venue(market):
        return
    if is_test:
        text = "This journal is a real venue's, and venue.toml has a [test] table; remove the table"
    else:
        text = "This journal is a test venue's, and venue.toml has no [test] table; add the table"
    raise Refusal("conflict", f"{text}, or use another data folder or database.")


def mark_for_tests(market: Market) -> None:
    if not is_test_venue(market):
        market.emit(MarkedForTests(market.now))


def _mark(market: Market, event: MarkedForTests) -> None:
    market.part(Mark).is_test = True


SUBJECT = Subject(events=[MarkedForTests], state={"test-mark": Mark}, appliers=[on(MarkedForTests, _mark)])
