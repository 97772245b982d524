"""News, which reaches FIX sessions, streams and the console."""

from fastapi import APIRouter

from venue.market.model.state import Market
from venue.market.notices.news import latest_news, post_news
from venue.web.auth.caller import Anyone, Json, Supervisor
from venue.web.plumbing.bodies import MaybeWhy, Name
from venue.web.views.notices import describe_news

router = APIRouter(prefix="/api", tags=["venue"])


class News(MaybeWhy):
    headline: str
    text: str = ""
    participants: tuple[Name, ...] = ()


@router.get("/news")
async def read_news(caller: Anyone) -> list[Json]:
    """The latest 100 items, newest first. A participant reads those for everybody, and its own."""
    market, viewer = caller.market, caller.participant
    return [describe_news(market, news, viewer) for news in latest_news(market, viewer)]


@router.post("/news")
async def send_news(caller: Supervisor, body: News) -> Json:
    """Send news to everybody, or only to the participants named."""

    def run(market: Market) -> Json:
        post_news(market, body.headline, body.text, body.participants)
        return {"headline": body.headline, "participants": list(body.participants)}

    return await caller.command("post-news", body, run)
