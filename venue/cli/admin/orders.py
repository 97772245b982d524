"""`venue admin orders`."""

from typing import Annotated, Any

import typer

from venue.cli.admin.common import Commands, ParticipantId, Reason, Symbol, add_group, api, done, show
from venue.cli.admin.desk_options import (
    Before,
    Channel,
    Key,
    Limit,
    NewPrice,
    NewQuantity,
    OfParticipant,
    OfSymbol,
    OrderId,
    Quantity,
    Recording,
    Side,
    desk_record,
)
from venue.kit.api_client import segment

GoodTill = Annotated[str | None, typer.Option(help="The last day, such as 2027-02-17.")]
Confirm = Annotated[bool, typer.Option("--confirm", help="Accept a price that got a warning.")]
StopPrice = Annotated[str | None, typer.Option("--stop", help="The price of the trade that triggers it.")]
Peak = Annotated[str | None, typer.Option(help="How much an iceberg shows at a time.")]

_COLUMNS = ("order_id", "participant", "symbol", "side", "quantity", "price", "leaves", "status", "shown")
_TYPE_COLUMNS = ("order_type", "stop_price", "peak")


def register(admin: typer.Typer) -> None:
    commands: Commands = {
        "list": list_orders,
        "show": show_order,
        "enter": enter,
        "amend": amend,
        "cancel": cancel,
        "withdraw": withdraw,
    }
    add_group(admin, "orders", "Enter, change and list orders in the book.", commands, with_price=["enter"])


def list_orders(
    ctx: typer.Context,
    participant: OfParticipant = None,
    symbol: OfSymbol = None,
    status: Annotated[str, typer.Option(help="live, ended (today) or all.")] = "live",
    limit: Limit = 100,
    before: Before = None,
) -> None:
    """Orders, the latest first."""
    query = {"participant": participant, "symbol": symbol, "status": status, "limit": limit, "before": before}
    orders = api(ctx).get("/api/orders", **query)
    has_types = any(order["order_type"] != "limit" or order["peak"] for order in orders)
    show(ctx, orders, _COLUMNS + _TYPE_COLUMNS if has_types else _COLUMNS, empty="No orders.")


def show_order(ctx: typer.Context, order: OrderId) -> None:
    """An order that is live or ended today."""
    show(ctx, api(ctx).get(f"/api/orders/{segment(order)}"))


def enter(
    ctx: typer.Context,
    participant: ParticipantId,
    symbol: Symbol,
    side: Side,
    quantity: Quantity,
    price: Annotated[str | None, typer.Argument(help="The limit price, if the type has one.")] = None,
    channel: Channel = None,
    recording: Recording = None,
    validity: Annotated[str | None, typer.Option(help="day, ioc, fok, gtc, opening or closing.")] = None,
    good_till: GoodTill = None,
    minimum: Annotated[str | None, typer.Option(help="The least that must trade at once.")] = None,
    all_or_none: Annotated[bool, typer.Option("--all-or-none")] = False,
    order_type: Annotated[str | None, typer.Option("--type", help="market or market-to-limit.")] = None,
    stop: StopPrice = None,
    peak: Peak = None,
    post_only: Annotated[bool, typer.Option("--post-only", help="Refuse it if it would trade.")] = False,
    short: Annotated[bool, typer.Option("--short", help="A short sale.")] = False,
    short_exempt: Annotated[bool, typer.Option("--short-exempt", help="One under an exemption.")] = False,
    own_account: Annotated[bool, typer.Option("--own-account")] = False,
    client: Annotated[str | None, typer.Option(help="The participant's client.")] = None,
    confirm: Confirm = False,
    key: Key = None,
) -> None:
    """Enter an order for a participant."""
    terms = {"participant": participant, "symbol": symbol, "side": side.lower(), "quantity": quantity}
    conditions = {"validity": validity, "expire_date": good_till, "min_quantity": minimum, "client": client}
    marks = {"price": price, "all_or_none": all_or_none, "own_account": own_account, "confirmed": confirm}
    kind = {"order_type": order_type, "stop_price": stop, "peak": peak, "post_only": post_only}
    marks |= {"short_sale": short, "short_sale_exempt": short_exempt}
    body = {**terms, **conditions, **marks, **kind, **desk_record(channel, recording, key)}
    _order_done(ctx, api(ctx).post("/api/orders", body))


def amend(
    ctx: typer.Context,
    order: OrderId,
    quantity: NewQuantity = None,
    price: NewPrice = None,
    validity: Annotated[str | None, typer.Option(help="day, to drop an expiry date, or gtc.")] = None,
    stop: StopPrice = None,
    peak: Peak = None,
    good_till: GoodTill = None,
    channel: Channel = None,
    recording: Recording = None,
    confirm: Confirm = False,
    key: Key = None,
) -> None:
    """Change an order. The quantity includes what has traded."""
    terms = {"quantity": quantity, "price": price, "validity": validity, "expire_date": good_till}
    body = {
        **terms,
        "stop_price": stop,
        "peak": peak,
        "confirmed": confirm,
        **desk_record(channel, recording, key),
    }
    _order_done(ctx, api(ctx).post(f"/api/orders/{segment(order)}/amend", body))


def cancel(ctx: typer.Context, order: OrderId, channel: Channel = None, recording: Recording = None) -> None:
    """Cancel an order, as its owner asked."""
    _order_done(ctx, api(ctx).post(f"/api/orders/{segment(order)}/cancel", desk_record(channel, recording)))


def withdraw(ctx: typer.Context, order: OrderId, reason: Reason) -> None:
    """Take an order out of the book, to work it elsewhere. Its owner is told the reason."""
    _order_done(ctx, api(ctx).post(f"/api/orders/{segment(order)}/withdraw", {"reason": reason}))


def _order_done(ctx: typer.Context, order: Any) -> None:
    state = (
        f"Order {order['order_id']} is {order['status']}: {order['filled']} traded, {order['leaves']} left."
    )
    done(ctx, order, f"{state} {order['text']}." if order.get("text") else state)
