"""`venue client mass-quote`, `cancel-quotes` and `reset-protection`."""

from typing import Annotated

import typer

from venue.cli.client.connection import connected
from venue.cli.client.orders import Confirm, number
from venue.cli.client.output import Output
from venue.kit.client import Client, Message, QuoteEntry

_NO_SIDE = "-"
_BETWEEN_TEXTS = " | "
_FORM = "a symbol, a bid and an offer, such as ACME 10@59.50 10@60.50; write - for no side"


def register(group: typer.Typer) -> None:
    group.command()(connected(mass_quote))
    group.command()(connected(cancel_quotes))
    group.command()(connected(reset_protection))


def mass_quote(
    client: Client,
    output: Output,
    entries: Annotated[
        list[str], typer.Argument(metavar="SYMBOL BID OFFER...", help=f"For each instrument, {_FORM}.")
    ],
    confirm: Confirm = False,
    reset: Annotated[bool, typer.Option("--reset", help="First reset the protection.")] = False,
) -> None:
    """Replace your bid and offer in each of these instruments."""
    if len(entries) % 3:
        raise typer.BadParameter(f"give {_FORM}")
    quotes = [
        QuoteEntry(symbol, bid=_side(bid), offer=_side(offer), entry_id=symbol)
        for symbol, bid, offer in zip(entries[::3], entries[1::3], entries[2::3], strict=True)
    ]
    answer = client.mass_quote(quotes, confirm=confirm, reset_protection=reset)
    _show(output, answer, f"Quoted {len(quotes) - len(answer.all(299))} of {len(quotes)}.")
    output.show(*client.drain())


def cancel_quotes(
    client: Client,
    output: Output,
    symbols: Annotated[list[str] | None, typer.Argument(help="Without any, all your quotes.")] = None,
) -> None:
    """Cancel your quotes, in the book and in RFQs."""
    answer = client.cancel_quotes(*symbols or ())
    _show(output, answer, (answer.get(58) or "Cancelled.").partition(_BETWEEN_TEXTS)[0])


def reset_protection(client: Client, output: Output) -> None:
    """Allow your mass quotes again after their protection has tripped."""
    _show(output, client.reset_protection(), "The protection is reset.")


def _side(text: str) -> tuple[str, str] | None:
    size, at, price = text.partition("@")
    if not at and text != _NO_SIDE:
        raise typer.BadParameter(f"{text!r} is not SIZE@PRICE; give {_FORM}")
    return (number(size), number(price)) if at else None


def _show(output: Output, answer: Message, done: str) -> None:
    is_refused = answer.get(297) in (None, "5", "9")
    if is_refused or 368 in answer:
        texts = (answer.get(58) or repr(answer)).split(_BETWEEN_TEXTS)
        output.refuse(*(f"Refused: {text}" for text in texts if text != done or is_refused))
    if not is_refused:
        output.say(done)
