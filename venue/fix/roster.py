"""Which FIX sessions exist, and whose each is: those of sessions.cfg, and those added at run time.

A command only records a change. The sessions follow at the end of its turn, because logging one out runs
commands of its own. A session that passes to another owner starts a new epoch, which puts its earlier
messages beyond any resend; the API shows a participant none from before that epoch.
"""

from collections.abc import Iterable

from venue.config.definitions import parse_session
from venue.config.model import Config, SessionConfig
from venue.config.open_sessions import OPENED, parse_opened_session
from venue.config.problems import ConfigError
from venue.fix.common.dialect import dialect_of
from venue.fix.router import Router
from venue.fix.session.gateway import Gateway
from venue.fix.session.session import Session
from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.market.notices.alerts import raise_alert
from venue.market.orders.cancellation import cancel_on_disconnect
from venue.market.participants.access import (
    Access,
    SessionAdded,
    SessionAssigned,
    SessionChanged,
    SessionRemoved,
)
from venue.market.rfq.quotes import cancel_quotes_on_disconnect
from venue.market.voice.indications import Indications, cancel_indication


def owner_of(config: SessionConfig) -> str:
    """A broker's messages are no more a data vendor's than they are a participant's."""
    return config.participant or f"({config.role})"


def cancel_as_disconnected(market: Market, configs: Iterable[SessionConfig], session: str = "") -> None:
    """Cancel on disconnect for one session or for all, also what was entered before the setting was made."""
    whole = {(config.key, config.participant) for config in configs if config.cancel_on_disconnect}
    cancel_on_disconnect(market, session, whole=whole)
    cancel_quotes_on_disconnect(market, session, whole)


class Roster:
    def __init__(self, config: Config, market: Market) -> None:
        self._config = config
        self._in_file = {session.key: session for session in config.sessions}
        self._market = market
        self._unusable: dict[str, str] = {}  # added sessions that no longer fit the file, and why
        self._assignments: list[tuple[Session, str, int]] = []  # each with its last owner and first epoch
        self._changed: dict[str, None] = {}

    def is_in_file(self, key: str) -> bool:
        return key in self._in_file

    def parse(self, settings: dict[str, str]) -> SessionConfig:
        if OPENED in settings:
            return parse_opened_session(settings, self._config.open_sessions)
        return parse_session(settings, self._config.usual_session)

    def configs(self) -> list[SessionConfig]:
        configs = list(self._in_file.values())
        for key, settings in self._market.part(Access).sessions.items():
            try:
                configs += [] if key in self._in_file else [self.parse(settings)]
            except ConfigError as error:  # only a running venue could remove it, so it must not stop one
                self._unusable[key] = "; ".join(error.errors)
        return configs

    def attach(self, gateway: Gateway, router: Router) -> None:
        """Call it before anything is sent, so that a new owner's first reports are in its own epoch."""
        self._gateway, self._router = gateway, router
        owners = self._market.part(Access).owners
        evident = {} if gateway.sessions.keys() <= owners.keys() else _senders_of_orders(self._market)
        for session in gateway.sessions.values():
            router.add_session(session)
            self._check_owner(session, evident.get(session.key, "") if session.config.participant else "")
        for kind in (SessionAdded, SessionChanged, SessionRemoved):
            router.report(kind, self._note_change)
        router.end_of_turn_hooks.insert(0, self._follow_changes)

    def adopt(self, session: Session) -> None:
        """For a session that logs on in the turn that adds it, before the turn's end."""
        self._router.add_session(session)
        self._check_owner(session)
        self._router.execute(self._record_assignments)

    def record_start(self, market: Market) -> None:
        """A command: put on record what the file has changed."""
        for key in [key for key in market.part(Access).sessions if key in self._in_file]:
            market.emit(SessionRemoved(market.now, key))  # or its old password would outlive the file's entry
        for key, why in self._unusable.items():
            text = f"The session {key} cannot log on: {why}. Add it again, or remove it."
            raise_alert(market, "session-unusable", text, subject=key)
        self._record_assignments(market)

    def _note_change(self, event: Event) -> None:
        assert isinstance(event, SessionAdded | SessionChanged | SessionRemoved)
        if event.session not in self._in_file:
            self._changed[event.session] = None

    def _follow_changes(self) -> None:
        if not self._changed:
            return
        keys, self._changed = self._changed, {}
        for key in keys:
            if (session := self._gateway.sessions.get(key)) is not None:
                self._apply_settings(session, self._market.part(Access).sessions.get(key))
        self._router.execute(self._record_assignments)

    def _apply_settings(self, session: Session, settings: dict[str, str] | None) -> None:
        if settings is None:
            self._gateway.turn_out(session, "The operator has removed this session")
            self._gateway.remove_session(session)
            self._router.remove_session(session)
            return
        if (config := self.parse(settings)) != session.config:
            self._gateway.turn_out(session, "The operator has changed this session; log on again")
            session.config, session.dialect = config, dialect_of(config)
            self._router.add_session(session)
            if config.cancel_on_disconnect:
                self._router.execute(cancel_as_disconnected, [config], session.key)
        self._check_owner(session)

    def _check_owner(self, session: Session, evident_owner: str = "") -> None:
        known = self._market.part(Access).owners.get(session.key)
        last_owner = known.owner if known else evident_owner
        if last_owner not in ("", owner_of(session.config)):
            session.put_past_out_of_reach()
            self._assignments.append((session, last_owner, session.epoch))
        elif known is None:
            self._assignments.append((session, "", 0))

    def _record_assignments(self, market: Market) -> None:
        assignments, self._assignments = self._assignments, []
        for session, last_owner, first_epoch in assignments:
            key, owner = session.key, owner_of(session.config)
            market.emit(SessionAssigned(market.now, key, owner, first_epoch))
            if not last_owner:
                continue
            # Indications are found by their session alone, so the new owner could amend them.
            for indication in list(market.part(Indications).live.values()):
                if indication.sender.session == key:
                    cancel_indication(market, indication)
            text = f"The session {key} has passed from {last_owner} to {owner}, who cannot read its past"
            raise_alert(market, "session-moved", text, subject=f"{key} {first_epoch}")


def _senders_of_orders(market: Market) -> dict[str, str]:
    """For a journal that has no owners on record: whose orders each session has entered."""
    return {
        order.session: name
        for name, firm in market.participants.items()
        for orders in (firm.finished, firm.live)
        for order in orders.values()
    }
