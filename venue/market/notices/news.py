"""News from the venue, for everybody or for chosen participants."""

from collections.abc import Iterable
from typing import Final

from attrs import Factory, define

from venue.market.model.events import Event
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on

MAX_HEADLINE_LENGTH: Final = 256
MAX_TEXT_LENGTH: Final = 8000
KEPT_NEWS: Final = 100  # for each audience; older items are in the journal


class NewsPosted(Event, tag="news-posted", frozen=True):
    headline: str
    text: str
    participants: tuple[str, ...]  # empty for everybody, market data sessions included


@define
class LatestNews:
    """Kept by audience, so that what one participant is told cannot push out what another can read."""

    count: int = 0
    by_audience: dict[str, list[tuple[int, NewsPosted]]] = Factory(dict)  # "" is everybody


def latest_news(market: Market, viewer: str) -> list[NewsPosted]:
    """Newest first. An empty `viewer` is an operator, who reads everybody's."""
    kept = market.part(LatestNews).by_audience
    found = dict(each for audience in (("", viewer) if viewer else kept) for each in kept.get(audience, ()))
    return [found[number] for number in sorted(found, reverse=True)[:KEPT_NEWS]]


def post_news(market: Market, headline: str, text: str = "", participants: Iterable[str] = ()) -> None:
    if not headline.strip():
        raise Refusal("invalid", "News needs a headline")
    if len(headline) > MAX_HEADLINE_LENGTH:
        raise Refusal("invalid", f"A headline has at most {MAX_HEADLINE_LENGTH} characters")
    if len(text) > MAX_TEXT_LENGTH:
        raise Refusal("invalid", f"The text of news has at most {MAX_TEXT_LENGTH} characters")
    addressed = tuple(market.participant(name).participant.id for name in dict.fromkeys(participants))
    market.emit(NewsPosted(market.now, headline, text, addressed))


def _keep(market: Market, news: NewsPosted) -> None:
    latest = market.part(LatestNews)
    latest.count += 1
    for audience in news.participants or ("",):
        kept = latest.by_audience.setdefault(audience, [])
        kept.append((latest.count, news))
        del kept[:-KEPT_NEWS]


SUBJECT = Subject(
    events=[NewsPosted],
    state={"latest-news": LatestNews},
    appliers=[on(NewsPosted, _keep)],
)
