"""News from the venue, for everybody or for chosen participants."""

from collections.abc import Iterable
from typing import Final

from venue.market.model.events import Event
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject

MAX_HEADLINE_LENGTH: Final = 256
MAX_TEXT_LENGTH: Final = 8000


class NewsPosted(Event, tag="news-posted", frozen=True):
    headline: str
    text: str
    participants: tuple[str, ...]  # empty for everybody, market data sessions included


def post_news(market: Market, headline: str, text: str = "", participants: Iterable[str] = ()) -> None:
    if not headline.strip():
        raise Refusal("invalid", "News needs a headline")
    if len(headline) > MAX_HEADLINE_LENGTH:
        raise Refusal("invalid", f"A headline has at most {MAX_HEADLINE_LENGTH} characters")
    if len(text) > MAX_TEXT_LENGTH:
        raise Refusal("invalid", f"The text of news has at most {MAX_TEXT_LENGTH} characters")
    addressed = tuple(market.participant(name).participant.id for name in dict.fromkeys(participants))
    market.emit(NewsPosted(market.now, headline, text, addressed))


SUBJECT = Subject(
    events=[NewsPosted],
)
