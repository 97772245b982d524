"""Participants: admission, suspension, credit (B12) and API tokens."""

from fastapi import APIRouter
from pydantic import Field

from venue.config import definitions
from venue.market import participants
from venue.market.access import Access, TokenIssued
from venue.market.refusal import Refusal
from venue.market.state import Market, Member
from venue.market.units import format_decimal
from venue.web.auth.caller import Anyone, Json, Operator, Supervisor, SupervisorOrParticipant
from venue.web.auth.tokens import digest, new_token
from venue.web.plumbing.bodies import MaybeWhy, Name, Price, Why, with_keys

router = APIRouter(prefix="/api/participants", tags=["participants"])


@with_keys(definitions.PARTICIPANT_KEYS)
class NewParticipant(MaybeWhy):
    """A [[participant]] of venue.toml, without its token."""


@with_keys(definitions.PARTICIPANT_KEYS)
class ParticipantChange(Why):
    """The details that change."""


class CreditChange(MaybeWhy):
    bar: tuple[Name, ...] = ()
    unbar: tuple[Name, ...] = ()
    caps: dict[Name, Price | None] = Field(default_factory=dict, description="EUR a day; null removes a cap")


@router.get("")
async def read_participants(caller: Operator) -> list[Json]:
    return [_describe(member) for member in caller.market.members.values()]


@router.get("/{participant}")
async def read_participant(caller: Anyone, participant: str) -> Json:
    """A participant's token reads only its own."""
    return _describe(caller.market.member(caller.acting_for(participant)))


@router.post("")
async def add_participant(caller: Supervisor, body: NewParticipant) -> Json:
    """Admit a participant. It needs an `id`."""

    def run(market: Market) -> Json:
        participant = definitions.parse_participant(body.given(definitions.PARTICIPANT_KEYS))
        participants.admit(market, participant)
        return _describe(market.member(participant.id))

    return await caller.command("add-participant", body, run)


@router.post("/{participant}")
async def change_participant(caller: Supervisor, participant: str, body: ParticipantChange) -> Json:
    """Change what is given. Null puts a key back to its default."""

    def run(market: Market) -> Json:
        member = market.member(participant)
        changes = body.some_of(definitions.PARTICIPANT_KEYS)
        participants.change(market, definitions.change_participant(member.participant, changes))
        return _describe(member)

    return await caller.command("change-participant", body, run)


@router.post("/{participant}/suspend")
async def suspend_participant(caller: Supervisor, participant: str, body: Why) -> Json:
    """Cancel its orders and refuse new ones."""

    def run(market: Market) -> Json:
        participants.suspend(market, participant, body.reason)
        return _describe(market.member(participant))

    return await caller.command("suspend-participant", body, run)


@router.post("/{participant}/reinstate")
async def reinstate_participant(caller: Supervisor, participant: str, body: Why) -> Json:
    def run(market: Market) -> Json:
        participants.reinstate(market, participant)
        return _describe(market.member(participant))

    return await caller.command("reinstate-participant", body, run)


@router.get("/{participant}/credit")
async def read_credit(caller: Anyone, participant: str) -> Json:
    """The bars and caps that this participant has set, and today's notional. Never those set against it."""
    return _credit(caller.market.member(caller.acting_for(participant)))


@router.post("/{participant}/credit")
async def change_credit(caller: SupervisorOrParticipant, participant: str, body: CreditChange) -> Json:
    """Add or lift bars and caps. Counterparties that are not named keep theirs."""

    def run(market: Market) -> Json:
        member = market.member(caller.acting_for(participant))
        _check_credit_change(market, body)
        now = member.participant
        barred = tuple(name for name in dict.fromkeys(now.barred + body.bar) if name not in body.unbar)
        caps = {name: cap for name, cap in (now.credit_caps | body.caps).items() if cap is not None}
        participants.set_credit(market, participant, barred, caps)
        return _credit(member)

    return await caller.command("change-credit", body, run)


@router.post("/{participant}/token")
async def issue_token(caller: Supervisor, participant: str, body: MaybeWhy | None = None) -> Json:
    """Issue an API token, which revokes the participant's earlier one. It is shown only this once."""
    token = new_token()

    # The command's answer may be journaled, so the token joins it only afterwards.
    def run(market: Market) -> Json:
        market.member(participant)
        market.emit(TokenIssued(market.now, participant, digest(token)))
        return {"participant": participant}

    answer = await caller.command("issue-token", body, run)
    if caller.market.part(Access).tokens[participant] != digest(token):
        raise Refusal("conflict", "A token was already issued, and cannot be shown again; issue a new one")
    return answer | {"token": token}


def _check_credit_change(market: Market, body: CreditChange) -> None:
    body.some_of(("bar", "unbar", "caps"))
    for name in (*body.bar, *body.unbar, *body.caps):
        if name not in market.members:
            raise Refusal("invalid", f"Unknown counterparty {name}")
    if both := sorted(set(body.bar) & set(body.unbar)):
        raise Refusal("invalid", f"{both[0]} is in both bar and unbar; remove one")


def _describe(member: Member) -> Json:
    participant = member.participant
    return {
        **{key: getattr(participant, key) for key in definitions.PARTICIPANT_KEYS},
        "barred": list(participant.barred),
        "credit_caps": _in_euros(participant.credit_caps),
        "status": "active" if member.suspension is None else "suspended",
        "suspension_reason": member.suspension,
        "live_orders": len(member.live),
    }


def _credit(member: Member) -> Json:
    return {
        "participant": member.participant.id,
        "barred": list(member.participant.barred),
        "caps": _in_euros(member.participant.credit_caps),
        "used": _in_euros(member.credit_used),
    }


def _in_euros(amounts: dict[str, int]) -> dict[str, str]:
    return {name: format_decimal(amount) for name, amount in amounts.items()}
