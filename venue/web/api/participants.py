"""Participants: admission, suspension, credit (B12) and API tokens."""

from fastapi import APIRouter
from pydantic import Field

from venue.config import definitions
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market, ParticipantState
from venue.market.model.units import format_decimal
from venue.market.participants import membership
from venue.market.participants.access import Access, TokenIssued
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
    caps: dict[Name, Price | None] = Field(
        default_factory=dict, description="A notional a day; null removes a cap"
    )


@router.get("")
async def read_participants(caller: Operator) -> list[Json]:
    return [_describe(firm) for firm in caller.market.participants.values()]


@router.get("/{participant}")
async def read_participant(caller: Anyone, participant: str) -> Json:
    """A participant's token reads only its own."""
    return _describe(caller.market.participant(caller.acting_for(participant)))


@router.post("")
async def add_participant(caller: Supervisor, body: NewParticipant) -> Json:
    """Admit a participant. It needs an `id`."""

    def run(market: Market) -> Json:
        participant = definitions.parse_participant(body.given(definitions.PARTICIPANT_KEYS))
        membership.admit(market, participant)
        return _describe(market.participant(participant.id))

    return await caller.command("add-participant", body, run)


@router.post("/{participant}")
async def change_participant(caller: Supervisor, participant: str, body: ParticipantChange) -> Json:
    """Change what is given. Null puts a key back to its default."""

    def run(market: Market) -> Json:
        firm = market.participant(participant)
        changes = body.some_of(definitions.PARTICIPANT_KEYS)
        membership.change(market, definitions.change_participant(firm.participant, changes))
        return _describe(firm)

    return await caller.command("change-participant", body, run)


@router.post("/{participant}/suspend")
async def suspend_participant(caller: Supervisor, participant: str, body: Why) -> Json:
    """Cancel its orders and refuse new ones."""

    def run(market: Market) -> Json:
        membership.suspend(market, participant, body.reason)
        return _describe(market.participant(participant))

    return await caller.command("suspend-participant", body, run)


@router.post("/{participant}/reinstate")
async def reinstate_participant(caller: Supervisor, participant: str, body: Why) -> Json:
    def run(market: Market) -> Json:
        membership.reinstate(market, participant)
        return _describe(market.participant(participant))

    return await caller.command("reinstate-participant", body, run)


@router.get("/{participant}/credit")
async def read_credit(caller: Anyone, participant: str) -> Json:
    """The bars and caps that this participant has set, and today's notional. Never those set against it."""
    return _credit(caller.market.participant(caller.acting_for(participant)))


@router.post("/{participant}/credit")
async def change_credit(caller: SupervisorOrParticipant, participant: str, body: CreditChange) -> Json:
    """Add or lift bars and caps. Counterparties that are not named keep theirs."""

    def run(market: Market) -> Json:
        firm = market.participant(caller.acting_for(participant))
        _check_credit_change(market, body)
        now = firm.participant
        barred = tuple(name for name in dict.fromkeys(now.barred + body.bar) if name not in body.unbar)
        caps = {name: cap for name, cap in (now.credit_caps | body.caps).items() if cap is not None}
        membership.set_credit(market, participant, barred, caps)
        return _credit(firm)

    return await caller.command("change-credit", body, run)


@router.post("/{participant}/token")
async def issue_token(caller: Supervisor, participant: str, body: MaybeWhy | None = None) -> Json:
    """Issue an API token, which revokes the participant's earlier one. It is shown only this once."""
    token = new_token()

    # The command's answer may be journaled, so the token joins it only afterwards.
    def run(market: Market) -> Json:
        market.participant(participant)
        market.emit(TokenIssued(market.now, participant, digest(token)))
        return {"participant": participant}

    answer = await caller.command("issue-token", body, run)
    if caller.market.part(Access).tokens[participant] != digest(token):
        raise Refusal("conflict", "A token was already issued, and cannot be shown again; issue a new one")
    return answer | {"token": token}


def _check_credit_change(market: Market, body: CreditChange) -> None:
    body.some_of(("bar", "unbar", "caps"))
    for name in (*body.bar, *body.unbar, *body.caps):
        if name not in market.participants:
            raise Refusal("invalid", f"Unknown counterparty {name}")
    if both := sorted(set(body.bar) & set(body.unbar)):
        raise Refusal("invalid", f"{both[0]} is in both bar and unbar; remove one")


def _describe(firm: ParticipantState) -> Json:
    participant = firm.participant
    return {
        **{key: getattr(participant, key) for key in definitions.PARTICIPANT_KEYS},
        "barred": list(participant.barred),
        "credit_caps": _in_euros(participant.credit_caps),
        "status": "active" if firm.suspension is None else "suspended",
        "suspension_reason": firm.suspension,
        "live_orders": len(firm.live),
    }


def _credit(firm: ParticipantState) -> Json:
    return {
        "participant": firm.participant.id,
        "barred": list(firm.participant.barred),
        "caps": _in_euros(firm.participant.credit_caps),
        "used": _in_euros(firm.credit_used),
    }


def _in_euros(amounts: dict[str, int]) -> dict[str, str]:
    return {name: format_decimal(amount) for name, amount in amounts.items()}
