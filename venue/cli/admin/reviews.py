"""`venue admin reviews`, `cancel-trade` and `reassign-trade`."""

from typing import Annotated, Any

import typer

from venue.cli.admin.common import Commands, Note, Reason, add_group, api, done, show
from venue.errors import VenueError

TradeId = Annotated[int, typer.Argument(help="The trade's number.")]
OnBehalf = Annotated[
    str | None, typer.Option("--for", help="The participant, when a supervisor passes on its word.")
]

_SUMMARY = ("trade_id", "symbol", "price", "quantity", "buyer", "seller", "status", "requested_by", "due")


def register(admin: typer.Typer) -> None:
    commands: Commands = {
        "list": list_reviews,
        "show": show_review,
        "request": request,
        "agree": agree,
        "invite": invite,
        "quote": quote,
        "decide": decide,
    }
    add_group(admin, "reviews", "Review trades for an evident price error.", commands)
    admin.command("cancel-trade")(cancel_trade)
    admin.command("reassign-trade")(reassign_trade)


def list_reviews(ctx: typer.Context) -> None:
    """Open reviews and those of the last 31 days, newest first."""
    show(ctx, api(ctx).get("/api/reviews"), _SUMMARY, empty="No reviews.")


def show_review(ctx: typer.Context, trade_id: TradeId) -> None:
    """A review, with its quotes and the interval that they give."""
    show(ctx, api(ctx).get(f"/api/trades/{trade_id}/review"))


def request(ctx: typer.Context, trade_id: TradeId, participant: OnBehalf = None, reason: Note = None) -> None:
    """Report a price error, for a side of the trade."""
    answer = api(ctx).post(f"/api/trades/{trade_id}/review", {"requested_by": participant, "reason": reason})
    done(ctx, answer, f"Trade {trade_id} is under review. A decision is due by {answer['due']}.")


def agree(ctx: typer.Context, trade_id: TradeId, participant: OnBehalf = None) -> None:
    """Agree, for the other side, that the trade is cancelled."""
    answer = api(ctx).post(f"/api/trades/{trade_id}/review/agreement", {"participant": participant})
    done(ctx, answer, f"Trade {trade_id} is cancelled.")


def invite(ctx: typer.Context, trade_id: TradeId, participants: list[str]) -> None:
    """Ask participants outside the trade for a bid and an offer."""
    answer = api(ctx).post(f"/api/trades/{trade_id}/review/invitations", {"participants": participants})
    done(ctx, answer, f"Asked {', '.join(participants)} for prices.")


def quote(
    ctx: typer.Context,
    trade_id: TradeId,
    bid: Annotated[str, typer.Option()],
    ask: Annotated[str, typer.Option()],
    participant: OnBehalf = None,
) -> None:
    """Give a bid and an offer as of the time of the trade."""
    body = {"participant": participant, "bid": bid, "ask": ask}
    done(ctx, api(ctx).post(f"/api/trades/{trade_id}/review/quotes", body), "The quote is on record.")


def decide(
    ctx: typer.Context,
    trade_id: TradeId,
    quotes: Annotated[
        list[str] | None, typer.Option("--quote", help="One more quote, as CHARLIE=59.80/60.20. Repeat it.")
    ] = None,
    theoretical: Annotated[
        str | None, typer.Option(help="As 59.80/60.20, or default, where quotes are lacking.")
    ] = None,
    quoted: Annotated[
        str | None, typer.Option(help="For a strategy: are the prices its own (strategy) or the leg's (leg)?")
    ] = None,
    reason: Note = None,
) -> None:
    """Cancel the trade if its price is outside the interval; otherwise it stands."""
    named = [text.rpartition("=") for text in quotes or ()]
    if not all(name for name, _, _ in named):
        raise VenueError("Write each quote with its participant, as CHARLIE=59.80/60.20.")
    body = {
        "quotes": [{"participant": name} | _prices(prices) for name, _, prices in named],
        "theoretical": _prices(theoretical) if theoretical and theoretical != "default" else theoretical,
        "quoted": quoted,
        "reason": reason,
    }
    answer = api(ctx).post(f"/api/trades/{trade_id}/review/decision", body)
    outcome = "is cancelled" if answer["status"] == "cancelled" else "stands"
    span = f"{answer['interval']['low']} to {answer['interval']['high']}"
    price = f"in a strategy at {answer['strategy_price']}" if answer["strategy"] else f"at {answer['price']}"
    done(ctx, answer, f"Trade {answer['trade_id']} {price} {outcome}: the interval is {span}.")


def cancel_trade(ctx: typer.Context, trade_id: TradeId, reason: Reason) -> None:
    """Cancel a trade that cannot settle, however old."""
    answer = api(ctx).post(f"/api/trades/{trade_id}/cancel", {"reason": reason})
    done(ctx, answer, f"Cancelled {_numbers(answer)}.")


def reassign_trade(
    ctx: typer.Context,
    trade_id: TradeId,
    reason: Reason,
    buyer: Annotated[str | None, typer.Option(help="The right buyer.")] = None,
    seller: Annotated[str | None, typer.Option(help="The right seller.")] = None,
    reported_at: Annotated[str | None, typer.Option(help="When the error was reported, if not now.")] = None,
) -> None:
    """Give one side of a broker's entry to the right participant."""
    if bool(buyer) == bool(seller):
        raise VenueError("Name the right participant with either --buyer or --seller.")
    side, participant = ("buy", buyer) if buyer else ("sell", seller)
    body = {"side": side, "participant": participant, "reason": reason, "reported_at": reported_at}
    answer = api(ctx).post(f"/api/trades/{trade_id}/reassign", body)
    done(ctx, answer, f"Reassigned {_numbers(answer)} to {participant}.")


def _prices(text: str) -> dict[str, str]:
    bid, slash, ask = text.partition("/")
    if not slash:
        raise VenueError(f"{text!r} is not a bid and an offer such as 59.80/60.20.")
    return {"bid": bid, "ask": ask}


def _numbers(answer: Any) -> str:
    return ", ".join(f"trade {trade['trade_id']}" for trade in answer["trades"])
