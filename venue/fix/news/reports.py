"""Sends the operators' news, to everybody who is logged on or to the participants that it names."""

from venue.fix.news.writing import send_news
from venue.fix.router import Router
from venue.market.notices.news import NewsPosted


def install(router: Router) -> None:
    def announce(news: NewsPosted) -> None:
        """Addressed news waits in the journal for a session that is away."""
        for session in router.sessions.values():
            is_addressed = session.config.participant in news.participants
            if is_addressed or (session.logged_on and not news.participants):
                send_news(session, news.time, news.headline, news.text)

    router.report(NewsPosted, announce)
