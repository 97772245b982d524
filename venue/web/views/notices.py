"""Alerts, indications of interest and news as JSON. An empty `viewer` is an operator."""

from venue.market.model.order import SIDE_NAMES
from venue.market.model.state import Market
from venue.market.notices.alerts import AlertAcknowledged, AlertRaised
from venue.market.notices.news import NewsPosted
from venue.market.voice.indications import Indication
from venue.web.auth.caller import Json
from venue.web.views.orders import price_text


def describe_alert(market: Market, alert: AlertRaised, seen: AlertAcknowledged | None) -> Json:
    return {
        "alert_id": str(alert.id),
        "time": market.hours.format(alert.time),
        "kind": alert.kind,
        "symbol": alert.symbol or None,
        "participant": alert.participant or None,
        "text": alert.text,
        "status": "open" if seen is None else "acknowledged",
        "acknowledged_by": seen.operator if seen else None,
        "acknowledged_at": market.hours.format(seen.time) if seen else None,
        "reason": seen.note if seen else None,
    }


def describe_indication(market: Market, indication: Indication, viewer: str) -> Json:
    interest, sender = indication.interest, indication.sender
    described: Json = {
        "indication_id": str(indication.id),
        "time": market.hours.format(indication.time),
        "symbol": interest.symbol,
        "side": SIDE_NAMES[interest.side],
        "quantity": interest.quantity,
        "price": None if interest.price is None else price_text(market, interest.symbol, interest.price),
        "text": interest.text or None,
        "expires": market.hours.format(interest.expires) if interest.expires else None,
        "participant": sender.participant or None,
    }
    if viewer:
        return described
    return described | {"broker": sender.broker or None, "recipients": list(indication.recipients)}


def describe_news(market: Market, news: NewsPosted, viewer: str) -> Json:
    """A participant does not learn who else was addressed."""
    return {
        "time": market.hours.format(news.time),
        "headline": news.headline,
        "text": news.text,
        "participants": [name for name in news.participants if viewer in ("", name)],
    }
