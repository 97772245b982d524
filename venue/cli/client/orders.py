"""`venue client buy`, `sell`, `amend`, `cancel` and `status`."""

import re
from collections.abc import Callable
from datetime import date
from typing import Annotated, Any

import typer

from venue.cli.client.connection import connected, messages_for_ever
from venue.cli.client.output import Output, is_refusal
from venue.kit.client import Client, Message

# Without this, a negative price would be read as an option.
_NEGATIVE_NUMBERS = {"ignore_unknown_options": True}

_LIVE_STATUSES = ("0", "1", "5")


def number(text: str) -> str:
    if not re.fullmatch(r"-?([0-9]+\.?[0-9]*|\.[0-9]+)", text):
        raise typer.BadParameter(f"{text!r} is not a number; write it like 1250.50, with no comma")
    return text


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise typer.BadParameter(f"{text!r} is not a date; write it like 2027-02-17") from None


Symbol = Annotated[str, typer.Argument(help="The instrument; `venue client instruments` lists them.")]
Order = Annotated[str, typer.Argument(help="The order number, or its latest ClOrdID with --by-id.")]
ById = Annotated[bool, typer.Option("--by-id", help="ORDER is a ClOrdID.")]
Confirm = Annotated[bool, typer.Option("--confirm", help="Go ahead despite a price warning.")]
GoodTill = Annotated[
    date | None, typer.Option(parser=_day, metavar="YYYY-MM-DD", help="Rest until this day's close.")
]

Gtc = Annotated[bool, typer.Option("--gtc", help="Good till cancel.")]
StopPrice = Annotated[
    str | None, typer.Option("--stop", parser=number, help="Wait for a trade at this price or beyond.")
]
Peak = Annotated[str | None, typer.Option(parser=number, help="Show only this much at a time.")]


def register(group: typer.Typer) -> None:
    for side in ("buy", "sell"):
        summary = f"Enter an order to {side}."
        group.command(side, help=summary, context_settings=_NEGATIVE_NUMBERS)(connected(_order_command(side)))
    for function in (amend, cancel, status):
        group.command()(connected(function))


def _order_command(side: str) -> Callable[..., None]:
    def order(
        client: Client,
        output: Output,
        symbol: Symbol,
        quantity: Annotated[str, typer.Argument(parser=number, help="In the instrument's unit, such as MW.")],
        price: Annotated[
            str | None, typer.Argument(parser=number, help="The limit price, if the type has one.")
        ] = None,
        market: Annotated[bool, typer.Option("--market", help="Trade at any price, now.")] = False,
        market_to_limit: Annotated[
            bool, typer.Option("--market-to-limit", help="Take the best price, and rest there.")
        ] = False,
        stop: StopPrice = None,
        peak: Peak = None,
        post_only: Annotated[bool, typer.Option("--post-only", help="Refuse it if it would trade.")] = False,
        short: Annotated[bool, typer.Option("--short", help="A short sale.")] = False,
        short_exempt: Annotated[bool, typer.Option("--short-exempt", help="One under an exemption.")] = False,
        gtc: Gtc = False,
        ioc: Annotated[bool, typer.Option("--ioc", help="Immediate or cancel.")] = False,
        fok: Annotated[bool, typer.Option("--fok", help="Fill or kill.")] = False,
        opening: Annotated[bool, typer.Option("--opening", help="For the opening auction alone.")] = False,
        closing: Annotated[bool, typer.Option("--closing", help="For the closing auction alone.")] = False,
        good_till: GoodTill = None,
        minimum: Annotated[
            str | None, typer.Option(parser=number, help="Cancel unless this much trades at once.")
        ] = None,
        all_or_none: Annotated[bool, typer.Option("--all-or-none", help="Trade whole, or rest.")] = False,
        confirm: Confirm = False,
        cancel_on_disconnect: Annotated[
            bool, typer.Option("--cancel-on-disconnect", help="Rest only while connected; implies --wait.")
        ] = False,
        wait: Annotated[bool, typer.Option("--wait", help="Show reports until the order ends.")] = False,
        cl_ord_id: Annotated[str | None, typer.Option("--id", help="A ClOrdID of your own.")] = None,
        own_account: Annotated[bool, typer.Option("--own-account", help="Dealing on own account.")] = False,
        for_client: Annotated[str | None, typer.Option("--client", help="The client's id.")] = None,
        executor: Annotated[str | None, typer.Option(help="Who executes.")] = None,
        decision_maker: Annotated[str | None, typer.Option(help="Who decided.")] = None,
        algorithm: Annotated[str | None, typer.Option(help="A registered algorithm.")] = None,
    ) -> None:
        order_type = _one_of({"market": market, "market-to-limit": market_to_limit})
        _one_of({"stop": stop is not None, "market-to-limit": market_to_limit})
        if price is None and stop is None and order_type is None:
            raise typer.BadParameter("give a PRICE, or one of --market, --market-to-limit and --stop")
        if price is not None and order_type is not None:
            raise typer.BadParameter(f"--{order_type} takes no PRICE; leave out one of them")
        short_side = _one_of({"short": short, "short-exempt": short_exempt})
        if short_side and side == "buy":
            raise typer.BadParameter(f"--{short_side} is only for a sell")
        answer = client.order(
            symbol,
            short_side or side,
            quantity,
            price,
            order_type=None if stop else order_type,
            stop_price=stop,
            peak=peak,
            post_only=post_only,
            cl_ord_id=cl_ord_id,
            validity=_one_of({"ioc": ioc, "fok": fok, "gtc": gtc, "opening": opening, "closing": closing}),
            good_till=good_till,
            minimum=minimum,
            all_or_none=all_or_none,
            confirm=confirm,
            cancel_on_disconnect=cancel_on_disconnect,
            own_account=own_account,
            client=for_client,
            executor=executor,
            decision_maker=decision_maker,
            algorithm=algorithm,
        )
        if (wait or cancel_on_disconnect) and not is_refusal(answer):
            _watch_order(client, output, answer)
        else:
            output.show(answer, *client.drain())

    return order


def amend(
    client: Client,
    output: Output,
    order: Order,
    quantity: Annotated[
        str | None, typer.Option(parser=number, help="The new total, with what has traded.")
    ] = None,
    price: Annotated[str | None, typer.Option(parser=number, help="The new limit price.")] = None,
    stop: StopPrice = None,
    peak: Peak = None,
    good_till: GoodTill = None,
    gtc: Gtc = False,
    day: Annotated[bool, typer.Option("--day", help="Expire at today's close.")] = False,
    confirm: Confirm = False,
    by_id: ById = False,
) -> None:
    """Change an order's quantity, prices, peak or validity."""
    if not (quantity or price or stop or peak or good_till or gtc or day):
        raise typer.BadParameter(
            "say what to change: --quantity, --price, --stop, --peak, --good-till, --gtc or --day"
        )
    answer = client.amend(
        **_naming(order, by_id),
        quantity=quantity,
        price=price,
        stop_price=stop,
        peak=peak,
        validity=_one_of({"day": day, "gtc": gtc}),
        good_till=good_till,
        confirm=confirm,
    )
    output.show(answer, *client.drain())


def cancel(client: Client, output: Output, order: Order, by_id: ById = False) -> None:
    """Cancel an order."""
    output.show(client.cancel(**_naming(order, by_id)))


def status(client: Client, output: Output, order: Order, by_id: ById = False) -> None:
    """Show an order as it stands."""
    output.show(client.status(**_naming(order, by_id)))


def _one_of(options: dict[str, bool]) -> str | None:
    chosen = [name for name, is_given in options.items() if is_given]
    if len(chosen) > 1:
        raise typer.BadParameter(f"choose --{chosen[0]} or --{chosen[1]}, not both")
    return chosen[0] if chosen else None


def _watch_order(client: Client, output: Output, accepted: Message) -> None:
    output.show(accepted)
    for message in messages_for_ever(client):
        output.show(message)
        if message.get(37) == accepted[37] and message.get(39) not in _LIVE_STATUSES:
            return


def _naming(order: str, by_id: bool) -> dict[str, Any]:
    return {"order" if by_id else "order_id": order}
