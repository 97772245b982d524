"""The keys of venue.toml. Those of instruments and participants are in `definitions`."""

from collections.abc import Sequence
from pathlib import Path

from venue.config import network, values
from venue.config.problems import Reader
from venue.config.values import percent, whole
from venue.market.model.reference import Product
from venue.market.positions.months import netted_name
from venue.market.products.catalogue import products_named

GENERATE = "generate"
HTTP_TLS_KEYS = ("certificate", "key", "client_ca")

_MINUTES = whole(1, values.MINUTES_A_DAY)
_SECONDS = whole(1, 60 * values.MINUTES_A_DAY)
_mic = values.matching(r"[A-Za-z0-9]{4}", "a market identifier code has four letters or digits")


def _limited_product(value: object, added: Sequence[Product]) -> str:
    names = sorted({product.name for product in products_named(values.text(value), added)})
    return names[0] if len(names) == 1 else netted_name(names[0])


VENUE_KEYS: dict[str, Reader] = {
    "name": values.filled_text,
    "mic": lambda value: _mic(value).upper(),
    "timezone": values.timezone,
    "open": values.time_of_day,
    "close": values.time_of_day,
    "calendar": values.choice("TARGET", "weekdays", "every-day"),
    "holidays": values.list_of(values.day),
    "algorithms": values.list_of(values.filled_text),
    "max_validity_days": whole(0, 3660),
    "credit_currency": values.currency,
    "max_live_orders": whole(1),
    "max_daily_orders": whole(1),
    "max_messages_per_second": whole(0),
    "periods": whole(1, 48),
    "warn_both_sides": values.flag,
    "min_band": values.money,
    "closing_minutes": whole(0, values.MINUTES_A_DAY),
    "closing_widening": whole(1, 100),
    "alert_percent": percent(1000),
    "halt_percent": percent(1000),
    "automatic_halt": values.flag,
    "max_breaker_seconds": _SECONDS,
    "closing_price_minutes": whole(0, values.MINUTES_A_DAY),
    "closing_price_spread": values.band,
    "public_delay_minutes": whole(0, values.MINUTES_A_DAY),
    "deferral_business_days": whole(0, 250),
    "deferral_time": values.time_of_day,
    "full_publication_weeks": whole(0, 104),
    "full_publication_time": values.time_of_day,
    "rfq_private_seconds": _SECONDS,
    "rfq_published_seconds": _SECONDS,
    "max_open_rfqs": whole(1),
    "max_rfq_recipients": whole(1),
    "max_rfq_legs": whole(1),
    "review_request_minutes": _MINUTES,
    "review_decision_minutes": _MINUTES,
    "review_quotes": whole(1, 100),
    "review_margin_percent": percent(1000, zero=True),
    "position_report_time": values.time_of_day,
    "position_warning_percent": percent(100),
    "min_published_holders": whole(1),
    "market_maker_size_percent": percent(100, zero=True),
    "market_maker_hours_percent": percent(100),
    "market_maker_days_percent": percent(100),
}
LIMITS_KEYS: dict[str, Reader] = {
    "max_message_bytes": whole(256),
    "logon_timeout_seconds": _SECONDS,
    "max_connections": whole(1),
    "max_unsent_bytes": whole(1024),
    "max_queued_messages": whole(1),
    "max_resend_requests": whole(1),
    "max_upload_bytes": whole(1),
    "max_unpacked_bytes": whole(1),
    "token_requests_per_second": whole(0),
    "public_requests_per_second": whole(0),
}
SMTP_KEYS: dict[str, Reader] = {
    "host": values.host,
    "port": whole(1, 65535),
    "sender": values.email,
    "starttls": values.flag,
    "tls": values.flag,
    "username": values.filled_text,
    "password": values.filled_text,
}
TOKEN_KEYS: dict[str, Reader] = {
    "token": values.matching(r"[!-~]+", f'use ASCII letters, digits and signs, or write "{GENERATE}"'),
    "token_hash": values.secret_hash,
}
OPERATOR_KEYS: dict[str, Reader] = {
    "name": values.filled_text,
    "role": values.choice("supervisor", "broker", "read-only"),
    **TOKEN_KEYS,
}


def position_limit_keys(added: Sequence[Product]) -> dict[str, Reader]:
    return {
        "product": lambda value: _limited_product(value, added),
        "spot_month": whole(0),
        "other_months": whole(0),
    }


def http_keys(directory: Path) -> dict[str, Reader]:
    return {
        "host": values.host,
        "port": values.port,
        **dict.fromkeys(HTTP_TLS_KEYS, network.file_in(directory)),
    }
