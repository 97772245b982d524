"""FIX sessions and API tokens that operators added at run time. The market only keeps them safe."""

from attrs import Factory, define

from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on


class SessionAdded(Event, tag="session-added", frozen=True):
    session: str
    settings: dict[str, str]  # as in sessions.cfg, with a password only as its hash


class SessionChanged(Event, tag="session-changed", frozen=True):
    session: str
    settings: dict[str, str]  # all of them


class SessionRemoved(Event, tag="session-removed", frozen=True):
    session: str


class SessionAssigned(Event, tag="session-assigned", frozen=True):
    """Whose a session is, be it the file's or not. It outlives the session, whose name may be used again."""

    session: str
    owner: str  # a participant, or a role in brackets
    first_epoch: int  # the messages of earlier epochs were someone else's


class TokenIssued(Event, tag="token-issued", frozen=True):
    """It replaces the participant's earlier one. The token is random, so a plain hash protects it."""

    participant: str
    sha256: str


@define
class Access:
    sessions: dict[str, dict[str, str]] = Factory(dict)
    tokens: dict[str, str] = Factory(dict)  # participant -> SHA-256
    owners: dict[str, SessionAssigned] = Factory(dict)


def _set_session(market: Market, event: SessionAdded | SessionChanged) -> None:
    market.part(Access).sessions[event.session] = event.settings


def _remove_session(market: Market, event: SessionRemoved) -> None:
    del market.part(Access).sessions[event.session]


def _assign_session(market: Market, event: SessionAssigned) -> None:
    market.part(Access).owners[event.session] = event


def _issue_token(market: Market, event: TokenIssued) -> None:
    market.part(Access).tokens[event.participant] = event.sha256


SUBJECT = Subject(
    events=[SessionAdded, SessionChanged, SessionRemoved, SessionAssigned, TokenIssued],
    state={"access": Access},
    appliers=[
        on(SessionAdded, _set_session),
        on(SessionChanged, _set_session),
        on(SessionRemoved, _remove_session),
        on(SessionAssigned, _assign_session),
        on(TokenIssued, _issue_token),
    ],
)
