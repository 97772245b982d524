"""FIX sessions and API tokens that operators added at run time. The market only keeps them safe."""

from attrs import Factory, define

from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on


class SessionAdded(Event, tag="session-added", frozen=True):
    session: str
    settings: dict[str, str]  # as in sessions.cfg, with a password only as its hash


class TokenIssued(Event, tag="token-issued", frozen=True):
    """It replaces the participant's earlier one. The token is random, so a plain hash protects it."""

    participant: str
    sha256: str


@define
class Access:
    sessions: dict[str, dict[str, str]] = Factory(dict)
    tokens: dict[str, str] = Factory(dict)  # participant -> SHA-256


def _add_session(market: Market, event: SessionAdded) -> None:
    market.part(Access).sessions[event.session] = event.settings


def _issue_token(market: Market, event: TokenIssued) -> None:
    market.part(Access).tokens[event.participant] = event.sha256


SUBJECT = Subject(
    events=[SessionAdded, TokenIssued],
    state={"access": Access},
    appliers=[on(SessionAdded, _add_session), on(TokenIssued, _issue_token)],
)
