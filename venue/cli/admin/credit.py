"""`venue admin credit`: the bars and caps that a participant sets on its counterparties (B12)."""

from typing import Annotated, Any

import typer

from venue.cli.admin.common import Commands, Note, ParticipantId, add_group, api, show_as
from venue.kit.api_client import segment

Counterparty = Annotated[str, typer.Argument(help="The counterparty's id.")]


def register(admin: typer.Typer) -> None:
    commands: Commands = {"show": show_credit, "bar": bar, "unbar": unbar, "cap": cap, "uncap": uncap}
    add_group(admin, "credit", "A participant's bars and daily caps on its counterparties.", commands)


def show_credit(ctx: typer.Context, participant: ParticipantId) -> None:
    """The bars and caps that a participant has set, and the notional traded today."""
    _show(ctx, api(ctx).get(_path(participant)))


def bar(
    ctx: typer.Context, participant: ParticipantId, counterparty: Counterparty, reason: Note = None
) -> None:
    """Stop all trading between the two."""
    _change(ctx, participant, reason, bar=[counterparty])


def unbar(
    ctx: typer.Context, participant: ParticipantId, counterparty: Counterparty, reason: Note = None
) -> None:
    """Lift a bar. Crossed orders may trade at once."""
    _change(ctx, participant, reason, unbar=[counterparty])


def cap(
    ctx: typer.Context,
    participant: ParticipantId,
    counterparty: Counterparty,
    notional: Annotated[str, typer.Argument(help="A day's, in the venue's credit_currency.")],
    reason: Note = None,
) -> None:
    """Cap the notional that the two trade in a day."""
    _change(ctx, participant, reason, caps={counterparty: notional})


def uncap(
    ctx: typer.Context, participant: ParticipantId, counterparty: Counterparty, reason: Note = None
) -> None:
    """Remove a cap."""
    _change(ctx, participant, reason, caps={counterparty: None})


def _change(ctx: typer.Context, participant: str, reason: str | None, **change: object) -> None:
    _show(ctx, api(ctx).post(_path(participant), change | {"reason": reason}))


def _show(ctx: typer.Context, credit: Any) -> None:
    barred, caps, used = credit["barred"], credit["caps"], credit["used"]
    rows = [
        {"counterparty": name, "barred": name in barred, "cap": caps.get(name), "used_today": used.get(name)}
        for name in sorted({*barred, *caps, *used})
    ]
    show_as(ctx, credit, rows, empty="No bars, no caps, and no trades today.")


def _path(participant: str) -> str:
    return f"/api/participants/{segment(participant)}/credit"
