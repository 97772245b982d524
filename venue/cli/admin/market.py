"""`venue admin` for the market as a whole: status, clock, halts, the breaker, the kill switch and news."""

from typing import Annotated

import typer

from venue.cli.admin.common import Note, Reason, Symbol, api, done, show
from venue.errors import VenueError
from venue.kit.api_client import segment

OneSymbol = Annotated[str | None, typer.Argument(help="The instrument's symbol.")]
WholeVenue = Annotated[bool, typer.Option("--venue", help="The whole venue, instead of one instrument.")]
Range = Annotated[str | None, typer.Option(help="Either side of the reference: 15EUR or 10%.")]


def register(admin: typer.Typer) -> None:
    for command in (status, me, clock, confirm_clock, halt, resume, breaker, kill, news):
        admin.command()(command)
    admin.command("open")(open_out_of_hours)


def status(ctx: typer.Context) -> None:
    """Whether the venue is open, closed or halted."""
    show(ctx, api(ctx).get("/api/venue"))


def me(ctx: typer.Context) -> None:
    """Who the token speaks for."""
    show(ctx, api(ctx).get("/api/me"), ("name", "role"))


def clock(
    ctx: typer.Context, to: Annotated[str | None, typer.Argument(help="2027-01-18T11:30:00")] = None
) -> None:
    """Read the market's clock, or move a simulated one forward."""
    show(ctx, api(ctx).get("/api/clock") if to is None else api(ctx).post("/api/clock", {"to": to}))


def confirm_clock(ctx: typer.Context, reason: Reason) -> None:
    """Accept a leap of the system clock. Orders and contracts that it makes due expire for good."""
    answer = api(ctx).post("/api/clock/confirm", {"reason": reason})
    done(ctx, answer, f"The clock says {answer['now']}. Resume the venue when you are ready.")


def open_out_of_hours(
    ctx: typer.Context,
    until: Annotated[str, typer.Option(help="HH:MM today, or `now` to end such an opening.")],
    reason: Reason,
) -> None:
    """Trade outside the usual hours."""
    answer = api(ctx).post("/api/venue/open", {"until": until, "reason": reason})
    end = f" The opening ends at {answer['open_until']}." if answer["open_until"] else ""
    done(ctx, answer, f"The venue is {answer['status']}.{end}")


def halt(ctx: typer.Context, reason: Reason, symbol: OneSymbol = None, venue: WholeVenue = False) -> None:
    """Halt an instrument or the venue. The orders stay."""
    _stop_or_go(ctx, "halt", symbol, venue, reason)


def resume(ctx: typer.Context, reason: Reason, symbol: OneSymbol = None, venue: WholeVenue = False) -> None:
    """Lift an instrument's halt, suspension and breaker, or the venue's halt."""
    _stop_or_go(ctx, "resume", symbol, venue, reason)


def breaker(
    ctx: typer.Context,
    symbol: Symbol,
    reason: Reason,
    reference_price: Annotated[str | None, typer.Option(help="The new reference.")] = None,
    seconds: Annotated[int | None, typer.Option(help="By default, as long as the rules allow.")] = None,
    reasonable_range: Range = None,
    trading_range: Range = None,
    boundary_percent: Annotated[str | None, typer.Option(help="For an instrument with boundaries.")] = None,
) -> None:
    """Trip the circuit breaker: cancel the instrument's orders and pause it."""
    body = {
        "reason": reason,
        "reference_price": reference_price,
        "seconds": seconds,
        "reasonable_range": reasonable_range,
        "trading_range": trading_range,
        "boundary_percent": boundary_percent,
    }
    answer = api(ctx).post(f"/api/instruments/{segment(symbol)}/circuit-breaker", body)
    show(ctx, answer, ("symbol", "status", "breaker_end", "reference_price", "limits"))


def kill(
    ctx: typer.Context,
    reason: Reason,
    participant: str | None = None,
    session: str | None = None,
    symbol: str | None = None,
    order_id: str | None = None,
    everything: Annotated[bool, typer.Option("--all", help="Every live order.")] = False,
) -> None:
    """The kill switch: cancel the live orders that match everything given."""
    choice = {"participant": participant, "session": session, "symbol": symbol, "order_id": order_id}
    answer = api(ctx).post("/api/kill-switch", {**choice, "all": everything, "reason": reason})
    done(ctx, answer, f"Orders cancelled: {answer['cancelled']}.")


def news(
    ctx: typer.Context,
    headline: str,
    text: str = "",
    to: Annotated[list[str] | None, typer.Option(help="Only to this participant; repeatable.")] = None,
    reason: Note = None,
) -> None:
    """Send news to the FIX sessions."""
    body = {"headline": headline, "text": text, "participants": to or None, "reason": reason}
    done(ctx, api(ctx).post("/api/news", body), f"Sent to {', '.join(to) if to else 'everybody'}.")


def _stop_or_go(ctx: typer.Context, action: str, symbol: str | None, venue: bool, reason: str) -> None:
    if bool(symbol) == venue:
        raise VenueError("Give either a symbol or --venue.")
    subject = "venue" if venue else f"instruments/{segment(symbol)}"
    answer = api(ctx).post(f"/api/{subject}/{action}", {"reason": reason})
    done(ctx, answer, f"{symbol or 'The venue'} is {answer['status']}.")
