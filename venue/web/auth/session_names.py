"""Finds the FIX session that a request names. Another participant's does not exist for the caller."""

from venue.fix.session.session import Session
from venue.market.model.refusal import Refusal
from venue.web.auth.caller import Caller


def visible_sessions(caller: Caller) -> list[Session]:
    sessions = caller.engine.gateway.sessions.values()
    return [each for each in sessions if caller.participant in ("", each.config.participant)]


def find_session(caller: Caller, name: str) -> Session:
    """By the peer's CompID or, where several share one, by the full name."""
    found = [each for each in visible_sessions(caller) if name in (each.key, each.config.target_comp_id)]
    if not found:
        raise Refusal("not-found", f"Unknown session {name}")
    if len(found) > 1:
        raise Refusal(
            "invalid", f"Several sessions are {name}; name one of {', '.join(s.key for s in found)}"
        )
    return found[0]
