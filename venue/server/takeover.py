"""A standby's files against the journal's. Nobody decides on a takeover, so it changes no configuration."""

from collections.abc import Iterator, Mapping
from typing import Final

from attrs import evolve, fields

from venue.config.model import Config
from venue.fix.roster import owner_of
from venue.market.listings.listed import listing_key
from venue.market.listings.spread_books import SpreadListings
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
        *_compare("spread", {it.symbol: it for it in config.spreads}, market.part(SpreadListings).configured),
        *_compare_sessions(config, market),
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
        spreads=tuple(market.part(SpreadListings).configured.values()),
    )


def report_differences(market: Market, found: str) -> None:
    text = (
        f"The venue that took over has other files: {found}. The market carries on as it was. "
        "To apply them, stop the standbys and restart this venue"
    )
    raise_alert(market, "configuration-differs", text)


def _compare_sessions(config: Config, market: Market) -> Iterator[str]:
    """The journal does not hold the file's sessions, so this goes by their owners and their live orders."""
    access = market.part(Access)
    in_use = {
        (order.session, order.cancel_on_disconnect)
        for firm in market.participants.values()
        for order in firm.live.values()
    }
    known = {"", *access.sessions, *(each.key for each in config.sessions)}
    for key in sorted({key for key, _ in in_use} - known):
        yield f"session {key} is missing"
    for session in config.sessions:
        key, owner = session.key, owner_of(session)
        if key in access.owners and access.owners[key].owner != owner:
            yield f"session {key} would pass from {access.owners[key].owner} to {owner}"
        elif key in access.sessions:
            yield f"session {key} would replace the one that was added at run time"
        elif session.cancel_on_disconnect and (key, False) in in_use:
            yield f"session {key} has CancelOnDisconnect=Y, and its live orders do not"


def _compare(kind: str, in_file: Mapping[str, object], known: Mapping[str, object]) -> list[str]:
    return [
        f"{kind} {name} {'is missing' if name not in in_file else 'differs' if name in known else 'is new'}"
        for name in {**known, **in_file}
        if in_file.get(name) != known.get(name)
    ]
