"""`venue client rfq`: ask for quotes, give them and trade on them from a terminal."""

from enum import StrEnum
from typing import Annotated

import typer

from venue.cli.client.connection import connected, messages_for_ever
from venue.cli.client.output import Output, is_refusal
from venue.cli.client.rfq_output import show
from venue.kit.client import Client, Message
from venue.kit.rfq import Cash, Hedge, Leg, People, RfqClient


class Shape(StrEnum):
    CALENDAR_SPREAD = "calendar-spread"
    LOCATION_SPREAD = "location-spread"
    SPARK_SPREAD = "spark-spread"
    STRIP = "strip"


def _parts(text: str, form: str, fewest: int) -> list[str]:
    parts = [part.strip() for part in text.split(":")]
    if not fewest <= len(parts) <= form.count(":") + 1:
        raise typer.BadParameter(f"{text!r} is not in the form {form}")
    return parts


_LEG, _HEDGE, _LEG_PRICE = "SYMBOL:SIDE:RATIO", "SYMBOL:PRICE:DELTA", "SYMBOL:BID:OFFER"
_CASH = "MEMBER:CLIENT:DECISION-MAKER:EXECUTOR"

RfqNumber = Annotated[str, typer.Argument(help="The RFQ's number.")]
ForClient = Annotated[str, typer.Option("--client", help="The client's id.", envvar="VENUE_CLIENT")]
DecisionMaker = Annotated[str, typer.Option(help="Who decided.", envvar="VENUE_DECISION_MAKER")]
Executor = Annotated[str, typer.Option(help="Who executes.", envvar="VENUE_EXECUTOR")]
OwnAccount = Annotated[bool, typer.Option("--own-account", help="Dealing on own account.")]
CashOption = Annotated[str | None, typer.Option("--cash", metavar=_CASH, help="For a cash hedge.")]
Wait = Annotated[bool, typer.Option("--wait", help="Stay, and show what follows until the RFQ ends.")]
HedgeId = Annotated[str, typer.Argument(help="The cash hedge's id.")]


def register(client_group: typer.Typer) -> None:
    group = typer.Typer(help="Request for quote.", no_args_is_help=True)
    group.command("open")(connected(open_rfq))
    for function in (quote, cancel, publish, hit, close, confirm, decline, status, watch):
        group.command()(connected(function))
    client_group.add_typer(group, name="rfq")


def open_rfq(
    client: Client,
    output: Output,
    legs: Annotated[list[str], typer.Argument(metavar="SYMBOL[:SIDE[:RATIO]]...", help="One, or the legs.")],
    quantity: Annotated[str, typer.Option(help="In the instrument's unit, such as MW.")],
    to: Annotated[list[str], typer.Option(help="A recipient; repeat it, or use commas.")],
    for_client: ForClient,
    decision_maker: DecisionMaker,
    executor: Executor,
    side: Annotated[str | None, typer.Option(help="buy or sell, if you want to say.")] = None,
    shape: Annotated[Shape | None, typer.Option(help="A named strategy.")] = None,
    hedge: Annotated[str | None, typer.Option(metavar=_HEDGE, help="A hedge.")] = None,
    cash: CashOption = None,
    own_account: OwnAccount = False,
    wait: Wait = False,
) -> None:
    """Ask some participants for quotes."""
    parsed = [Leg(*_parts(leg, _LEG, 1)) for leg in legs]
    answer = RfqClient(client, People(for_client, decision_maker, executor), own_account=own_account).open(
        legs[0] if parsed == [Leg(legs[0])] else parsed,
        quantity,
        [name.strip() for names in to for name in names.split(",") if name.strip()],
        side=side,
        shape=shape,
        hedge=Hedge(*_parts(hedge, _HEDGE, 3)) if hedge else None,
        cash=_cash(cash),
    )
    _finish(client, output, answer, answer.get(117) if wait else None)


def quote(
    client: Client,
    output: Output,
    number: RfqNumber,
    for_client: ForClient,
    decision_maker: DecisionMaker,
    executor: Executor,
    bid: Annotated[str | None, typer.Option(help="The price at which you buy.")] = None,
    offer: Annotated[str | None, typer.Option(help="The price at which you sell.")] = None,
    quantity: Annotated[str | None, typer.Option(help="By default, what was asked for.")] = None,
    leg: Annotated[
        list[str] | None, typer.Option(metavar=_LEG_PRICE, help="Each leg's prices, if not the venue's.")
    ] = None,
    cash: CashOption = None,
    own_account: OwnAccount = False,
    wait: Wait = False,
    tier: Annotated[int | None, typer.Option(help="2 or more, to quote another size as well.")] = None,
) -> None:
    """Give a firm bid, an offer or both, in place of your last quote in that tier."""
    stated = [_parts(each, _LEG_PRICE, 3) for each in leg or ()]
    answer = RfqClient(client, People(for_client, decision_maker, executor), own_account=own_account).quote(
        number,
        bid=bid,
        offer=offer,
        bid_size=quantity if bid else None,
        offer_size=quantity if offer else None,
        leg_prices=[(symbol, in_bid or None, in_offer or None) for symbol, in_bid, in_offer in stated],
        tier=tier,
        cash=_cash(cash),
    )
    _finish(client, output, answer, number if wait else None)


def cancel(
    client: Client,
    output: Output,
    number: RfqNumber,
    tier: Annotated[int | None, typer.Option(help="By default, every tier.")] = None,
) -> None:
    """Cancel your quotes."""
    _finish(client, output, RfqClient(client).cancel(number, tier=tier))


def publish(client: Client, output: Output, number: RfqNumber, wait: Wait = False) -> None:
    """Show your RFQ to the market. Only then can you trade."""
    _finish(client, output, RfqClient(client).publish(number), number if wait else None)


def hit(
    client: Client,
    output: Output,
    quote_id: Annotated[str, typer.Argument(help="The venue's id of the quote.")],
    side: Annotated[str | None, typer.Argument(help="Your side: buy or sell.")] = None,
) -> None:
    """Trade one whole side of a quote."""
    _finish(client, output, RfqClient(client).hit(quote_id, side))


def close(client: Client, output: Output, number: RfqNumber) -> None:
    """End your RFQ, and cancel its quotes."""
    _finish(client, output, RfqClient(client).close(number))


def confirm(client: Client, output: Output, hedge_id: HedgeId) -> None:
    """As a cash member, confirm a cash hedge."""
    _finish(client, output, RfqClient(client).validate(hedge_id, confirm=True))


def decline(
    client: Client, output: Output, hedge_id: HedgeId, reason: Annotated[str | None, typer.Option()] = None
) -> None:
    """As a cash member, decline a cash hedge."""
    _finish(client, output, RfqClient(client).validate(hedge_id, confirm=False, reason=reason))


def status(client: Client, output: Output) -> None:
    """Show your open RFQs, those you are asked to quote, their quotes, and cash hedges that wait."""
    *messages, last = RfqClient(client).status()
    for message in messages if messages and not is_refusal(last) else [last]:
        show(output, message)


def watch(client: Client, output: Output) -> None:
    """Show what `status` shows, and then whatever arrives, until interrupted."""
    status(client, output)
    _watch_rfqs(client, output, None)


def _cash(text: str | None) -> Cash | None:
    return Cash(*_parts(text, _CASH, 4)) if text else None


def _finish(client: Client, output: Output, answer: Message, watched: str | None = None) -> None:
    for message in (answer, *client.drain()):
        show(output, message)
    if watched and not output.saw_refusal:
        _watch_rfqs(client, output, watched)


def _watch_rfqs(client: Client, output: Output, number: str | None) -> None:
    for message in messages_for_ever(client):
        show(output, message)
        if message.type == "AI" and message[117] == number and 126 not in message:
            return
