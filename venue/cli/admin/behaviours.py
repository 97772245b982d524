"""`venue admin behaviours`, for a test venue."""

from typing import Annotated

import typer

from venue.cli.admin.common import Commands, add_group, api, done, show_as
from venue.kit.behaviours import read_when, write_when


def register(admin: typer.Typer) -> None:
    commands: Commands = {
        "list": list_behaviours,
        "set": set_behaviour,
        "remove": remove,
        "clear": clear,
        "steps": steps,
        "sets": sets,
    }
    add_group(admin, "behaviours", "Script a test venue's answers.", commands)


def list_behaviours(ctx: typer.Context) -> None:
    """In the order in which they are tried."""
    answer = api(ctx).get("/api/behaviours")
    rows = [
        each
        | {
            "when": write_when(each["when"]),
            "do": each["use"] or ", ".join(each["do"]),
        }
        for each in answer
    ]
    columns = ("behaviour_id", "session", "when", "do", "every", "times", "used")
    show_as(ctx, answer, rows, columns, empty="No behaviours.")


def set_behaviour(
    ctx: typer.Context,
    do: Annotated[
        list[str] | None, typer.Argument(metavar="STEP...", help='Such as: pending "wait 0.5" "fill 4"')
    ] = None,
    when: Annotated[
        list[str] | None,
        typer.Option(help='A condition, such as 35=D or "OrderQty>1000". Repeat it for more.'),
    ] = None,
    use: Annotated[str | None, typer.Option(help="A named set, in place of steps.")] = None,
    session: Annotated[str | None, typer.Option(help="A peer's CompID; by default, every session.")] = None,
    times: Annotated[int | None, typer.Option(help="Remove it after this many messages.")] = None,
    every: Annotated[int | None, typer.Option(help="Only every Nth message that matches.")] = None,
) -> None:
    """Script the answer to the messages that match."""
    body = {"session": session, "when": read_when(when or ()), "do": do or None, "use": use}
    answer = api(ctx).post("/api/behaviours", body | {"times": times, "every": every})
    done(ctx, answer, f"Behaviour {answer['behaviour_id']} is set.")


def remove(ctx: typer.Context, behaviour_id: int) -> None:
    """Remove one behaviour."""
    answer = api(ctx).post(f"/api/behaviours/{behaviour_id}/remove", {})
    done(ctx, answer, f"Behaviour {behaviour_id} is removed.")


def clear(ctx: typer.Context) -> None:
    """Remove every behaviour."""
    answer = api(ctx).post("/api/behaviours/clear", {})
    done(ctx, answer, f"Behaviours removed: {len(answer['removed'])}.")


def steps(ctx: typer.Context) -> None:
    """What a behaviour can do."""
    answer = api(ctx).get("/api/behaviours/choices")["steps"]
    show_as(ctx, answer, answer, ("form", "effect"))


def sets(ctx: typer.Context) -> None:
    """The named sets, for --use."""
    answer = api(ctx).get("/api/behaviours/choices")["sets"]
    show_as(ctx, answer, answer, ("name", "summary"))
