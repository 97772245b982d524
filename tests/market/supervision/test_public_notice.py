"""S4 and T6: everybody hears that a published trade cannot settle, and no more than was published."""

import pytest

from tests.market.supervision.steps import bust, voice
from venue.market.notices.news import NewsPosted


@pytest.mark.parametrize(
    ("moment", "terms"),
    [
        ("2027-01-19T09:00:00", []),
        ("2027-01-21T09:00:00", ["ES-BASE-2027-03 at 61.00"]),
        ("2027-02-17T09:00:00", ["1000 ES-BASE-2027-03 at 61.00"]),
    ],
)
def test_news_of_a_deferred_trade_follows_its_publication(floor, moment, terms):
    trade = voice(floor, 1000, 61)
    floor.move_to(moment)
    bust(floor, trade)
    assert [news.text.split(", ")[1] for news in floor.of(NewsPosted) if not news.participants] == terms
