"""`venue admin spreads`."""

from typing import Annotated

import typer

from venue.cli.admin.common import Commands, Note, Reason, Symbol, add_group, api, done, show_as
from venue.kit.api_client import segment


def register(admin: typer.Typer) -> None:
    commands: Commands = {"list": list_spreads, "add": add, "remove": remove}
    add_group(admin, "spreads", "List, add and remove spread books.", commands)


def list_spreads(ctx: typer.Context) -> None:
    """Every spread, with its legs."""
    answer = api(ctx).get("/api/spreads")
    rows = [
        {"symbol": it["symbol"], "buys": it["legs"][0], "sells": it["legs"][1], "listed_as": it["listed_as"]}
        for it in answer
    ]
    show_as(ctx, answer, rows, empty="There are no spreads.")


def add(
    ctx: typer.Context,
    symbol: Annotated[str, typer.Argument(help="The spread's own, such as MAR-APR.")],
    first: Annotated[str, typer.Argument(help="The leg that its buyer buys.")],
    second: Annotated[str, typer.Argument(help="The leg that its buyer sells.")],
    order_types: Annotated[str | None, typer.Option(help="By default, those that both legs offer.")] = None,
    reason: Note = None,
) -> None:
    """List a spread on two contracts."""
    body = {"symbol": symbol, "legs": [first, second], "order_types": order_types, "reason": reason}
    answer = api(ctx).post("/api/spreads", {key: value for key, value in body.items() if value is not None})
    bought, sold = (leg["symbol"] for leg in answer["legs"])
    done(ctx, answer, f"{symbol} is listed. Buying it buys {bought} and sells {sold}.")


def remove(ctx: typer.Context, symbol: Symbol, reason: Reason) -> None:
    """Remove a spread, and cancel its orders."""
    answer = api(ctx).post(f"/api/spreads/{segment(symbol)}/remove", {"reason": reason})
    done(ctx, answer, f"{symbol} is removed.")
