"""Open logons: a Logon that fits a pattern in sessions.cfg gets a new session and a new participant."""

import re
from itertools import count

from venue.config.model import Config, SessionConfig, Testing
from venue.config.open_sessions import OPENED, find_pattern, parse_opened_session
from venue.errors import VenueError
from venue.fix import tags
from venue.fix.message import Inbound
from venue.fix.roster import Roster
from venue.fix.router import Router
from venue.fix.session.gateway import Gateway
from venue.market.model.reference import Participant
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.participants.access import Access, SessionAdded
from venue.market.participants.membership import admit
from venue.market.testing.mark import HOUSE

_LONGEST_STEM = 58  # leaves room for a number in a participant's id


class OpenDoor:
    def __init__(
        self,
        config: Config,
        gateway: Gateway,
        router: Router,
        roster: Roster,
    ) -> None:
        self._patterns, self._testing = config.open_sessions, config.test or Testing()
        self._gateway, self._router, self._roster = gateway, router, roster

    def pattern_for(self, logon: Inbound) -> SessionConfig | None:
        return find_pattern(self._patterns, _names(logon))

    def open(self, pattern: SessionConfig, logon: Inbound) -> None:
        market, settings = self._router.market, _names(logon) | {OPENED: "Y"}
        most = self._testing.max_sessions
        if sum(OPENED in each for each in market.part(Access).sessions.values()) >= most:
            raise VenueError(
                f"This venue has opened {most} sessions (max_sessions); use a CompID that has logged on "
                "before, or remove one with `venue admin sessions remove`"
            )
        participant = None
        if pattern.role == "trader" and not pattern.participant:
            name = settings["TargetCompID"]
            participant = Participant(
                id=_free_id(market, name), name=name, self_trade=self._testing.self_trade
            )
            settings["Participant"] = participant.id
        config = parse_opened_session(settings, self._patterns)
        session = self._gateway.add_session(config)
        try:
            self._router.execute(_record, config.key, settings, participant)
        except Refusal as refusal:
            self._gateway.remove_session(session)
            raise VenueError(refusal.text) from None
        self._roster.adopt(session)


def _names(logon: Inbound) -> dict[str, str]:
    """As the venue's side of the session has them."""
    return {
        "BeginString": logon.fields[tags.BeginString],
        "SenderCompID": logon.fields.get(tags.TargetCompID, ""),
        "TargetCompID": logon.fields.get(tags.SenderCompID, ""),
    }


def _free_id(market: Market, comp_id: str) -> str:
    """Never a participant that exists: its name alone must not give a stranger its orders."""
    stem = re.sub(r"[^A-Za-z0-9_.+:@-]", "_", comp_id)[:_LONGEST_STEM].lstrip("_.+:@-") or "CLIENT"
    taken = {name.lower() for name in (*market.participants, HOUSE)}
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(name for name in names if name.lower() not in taken)


def _record(market: Market, key: str, settings: dict[str, str], participant: Participant | None) -> None:
    if participant is not None:
        admit(market, participant)
    market.emit(SessionAdded(market.now, key, settings))
