"""A standby's files against the journal's. Nobody decides on a takeover, so it changes no configuration."""

from collections.abc import Mapping
from typing import Final

from attrs import evolve, fields

from venue.config.model import Config
from venue.market.listings.listed import listing_key
from venue.market.model.state import Market
from venue.market.notices.alerts import raise_alert
from venue.market.operations.configuration import Configured
from venue.market.participants.access import Access

MOST_NAMED: Final = 10


def differences(config: Config, market: Market) -> str:
    """How the files differ from those that the journal was last given. Empty if they agree."""
    if not market.timers:  # no venue has started on it yet
        return ""
    known = market.part(Configured)
    found = [
        *_compare("participant", {it.id: it for it in config.participants}, known.participants),
        *_compare("instrument", {listing_key(it): it for it in config.listings}, known.listings),
        *(f"session {key} is missing" for key in _missing_sessions(config, market)),
        *(
            f"setting {field.name} differs"
            for field in fields(type(config.rules))
            if getattr(config.rules, field.name) != getattr(market.rules, field.name)
        ),
    ]
    more = f"; and {len(found) - MOST_NAMED} more" if len(found) > MOST_NAMED else ""
    return "; ".join(found[:MOST_NAMED]) + more


def as_in_journal(config: Config, market: Market) -> Config:
    """The market stays as the journal has it. New participants join, since their sessions are listening."""
    known = market.part(Configured)
    new = (each for each in config.participants if each.id not in market.participants)
    return evolve(
        config,
        rules=market.rules,
        participants=(*known.participants.values(), *new),
        listings=tuple(known.listings.values()),
    )


def report_differences(market: Market, found: str) -> None:
    text = (
        f"The venue that took over has other files: {found}. The market carries on as it was. "
        "To apply them, stop the standbys and restart this venue"
    )
    raise_alert(market, "configuration-differs", text)


def _missing_sessions(config: Config, market: Market) -> list[str]:
    """Those whose live orders would have no session to report to."""
    in_use = {order.session for firm in market.participants.values() for order in firm.live.values()}
    return sorted(in_use - {"", *market.part(Access).sessions, *(each.key for each in config.sessions)})


def _compare(kind: str, in_file: Mapping[str, object], known: Mapping[str, object]) -> list[str]:
    return [
        f"{kind} {name} {'is missing' if name not in in_file else 'differs' if name in known else 'is new'}"
        for name in {**known, **in_file}
        if in_file.get(name) != known.get(name)
    ]
