"""News for the FIX sessions."""

from fastapi import APIRouter

from venue.market.model.state import Market
from venue.market.notices.news import post_news
from venue.web.auth.caller import Json, Supervisor
from venue.web.plumbing.bodies import MaybeWhy, Name

router = APIRouter(prefix="/api", tags=["venue"])


class News(MaybeWhy):
    headline: str
    text: str = ""
    participants: tuple[Name, ...] = ()


@router.post("/news")
async def send_news(caller: Supervisor, body: News) -> Json:
    """Send news to everybody, or only to the participants named."""

    def run(market: Market) -> Json:
        post_news(market, body.headline, body.text, body.participants)
        return {"headline": body.headline, "participants": list(body.participants)}

    return await caller.command("post-news", body, run)
