"""`venue admin quote-protection`."""

from typing import Annotated

import typer

from venue.cli.admin.common import Commands, Note, ParticipantId, add_group, api, done, show
from venue.kit.api_client import segment


def register(admin: typer.Typer) -> None:
    commands: Commands = {"show": show_protection, "set": change, "off": switch_off, "reset": reset}
    add_group(admin, "quote-protection", "Set and reset the protection of mass quotes.", commands)


def show_protection(ctx: typer.Context, participant: ParticipantId) -> None:
    """A participant's settings, what counts towards them now, and whether it has tripped."""
    show(ctx, api(ctx).get(_path(participant)))


def change(
    ctx: typer.Context,
    participant: ParticipantId,
    quantity: Annotated[str, typer.Argument(help="How much of its quotes may trade.")],
    seconds: Annotated[int, typer.Argument(help="Within how long.")],
    reason: Note = None,
) -> None:
    """Cancel all of a participant's quotes once this much has traded within this time."""
    show(ctx, api(ctx).post(_path(participant), {"quantity": quantity, "seconds": seconds, "reason": reason}))


def switch_off(ctx: typer.Context, participant: ParticipantId, reason: Note = None) -> None:
    """Remove the protection. One that has tripped still needs a reset."""
    show(ctx, api(ctx).post(_path(participant), {"quantity": 0, "seconds": 0, "reason": reason}))


def reset(ctx: typer.Context, participant: ParticipantId, reason: Note = None) -> None:
    """Let a participant quote again after its protection has tripped."""
    answer = api(ctx).post(f"{_path(participant)}/reset", {"reason": reason})
    done(ctx, answer, f"{participant} may quote again.")


def _path(participant: str) -> str:
    return f"/api/participants/{segment(participant)}/quote-protection"
