"""`venue admin instruments` and `venue admin book`."""

from decimal import Decimal
from typing import Annotated, Any

import typer

from venue.cli.admin.common import (
    Commands,
    Note,
    Reason,
    Settings,
    Symbol,
    add_group,
    api,
    done,
    post_settings,
    read_settings,
    show,
    show_as,
)
from venue.kit.api_client import segment

_COLUMNS = ("symbol", "status", "bid", "offer", "last", "volume", "reference_price", "low", "high")
_CALL_COLUMNS = ("phase", "indicative_price", "indicative_volume")


def register(admin: typer.Typer) -> None:
    commands: Commands = {
        "list": list_instruments,
        "show": show_instrument,
        "set": set_terms,
        "add": add,
        "add-plain": add_plain,
        "prices": prices,
        "suspend": suspend,
        "exclude": exclude,
    }
    add_group(admin, "instruments", "List, add, change, suspend and exclude instruments.", commands)
    admin.command()(book)


def list_instruments(ctx: typer.Context) -> None:
    """Every instrument, with its best prices and its limits."""
    answer = api(ctx).get("/api/instruments")
    columns = _COLUMNS + _CALL_COLUMNS if any(each["call"] for each in answer) else _COLUMNS
    show_as(ctx, answer, [_summary(each) for each in answer], columns)


def show_instrument(ctx: typer.Context, symbol: Symbol) -> None:
    """One instrument, with all its terms."""
    answer = api(ctx).get(_path(symbol))
    show_as(ctx, answer, {key: value for key, value in answer.items() if key != "terms"} | answer["terms"])


def add(
    ctx: typer.Context,
    product: Annotated[str, typer.Argument(help='A product of the catalogue: "Spanish Baseload".')],
    delivery: Annotated[str, typer.Argument(help="2027-03, 2027-Q2, 2028, M+1, M+1..M+6, DA and so on.")],
    settings: Settings = None,
    reason: Note = None,
) -> None:
    """List a contract, or a run of them."""
    listing = read_settings([f"product={product}", f"delivery={delivery}", *(settings or ())])
    answer = post_settings(ctx, "/api/instruments", listing, reason)
    first, *others = answer["symbols"]
    also = f" So are {', '.join(others)}." if others else ""
    done(ctx, answer, f"{first} is listed, and trades until {answer['last_trading_day']}.{also}")


def add_plain(
    ctx: typer.Context,
    symbol: Annotated[str, typer.Argument(help="Such as AAPL or EUR/USD.")],
    currency: Annotated[str, typer.Argument(help="Of its prices, such as USD.")],
    settings: Settings = None,
    reason: Note = None,
) -> None:
    """List a share, a currency pair, a future or a coin."""
    listing = read_settings([f"symbol={symbol}", f"currency={currency}", *(settings or ())])
    answer = post_settings(ctx, "/api/instruments", listing, reason)
    end = f", and trades until {answer['last_trading_day']}" if answer["last_trading_day"] else ""
    done(ctx, answer, f"{answer['symbol']} is listed in {answer['currency']}{end}.")


def set_terms(ctx: typer.Context, symbol: Symbol, settings: Settings, reason: Reason) -> None:
    """Change ranges, filters, liquidity or thresholds."""
    changes = read_settings(settings)
    answer = post_settings(ctx, f"{_path(symbol)}/terms", changes, reason)
    show(ctx, answer, ("symbol", *(f"terms.{key}" for key in changes), "limits"))


def prices(
    ctx: typer.Context,
    symbol: Symbol,
    reason: Reason,
    closing_price: Annotated[str | None, typer.Option(help="Today's; the close leaves it alone.")] = None,
    previous_close: Annotated[str | None, typer.Option(help="Corrects the last day's.")] = None,
) -> None:
    """Set the closing price or the previous close."""
    body = {"closing_price": closing_price, "previous_close": previous_close, "reason": reason}
    answer = api(ctx).post(f"{_path(symbol)}/prices", body)
    show(ctx, answer, ("symbol", "previous_close", "closing_price", "reference_price", "limits"))


def suspend(ctx: typer.Context, symbol: Symbol, reason: Reason) -> None:
    """Suspend an instrument until `venue admin resume`. The orders stay."""
    done(ctx, api(ctx).post(f"{_path(symbol)}/suspend", {"reason": reason}), f"{symbol} is suspended.")


def exclude(ctx: typer.Context, symbol: Symbol, reason: Reason) -> None:
    """Remove an instrument, and cancel its orders."""
    done(ctx, api(ctx).post(f"{_path(symbol)}/exclude", {"reason": reason}), f"{symbol} is excluded.")


def book(
    ctx: typer.Context, symbol: Symbol, depth: Annotated[int, typer.Option(help="Prices a side.")] = 10
) -> None:
    """An instrument's order book, highest price first."""
    answer = api(ctx).get(f"{_path(symbol)}/book", depth=depth)
    rows = _orders("offer", answer["offers"])[::-1] + _orders("bid", answer["bids"])
    for side, place in (("offer", 0), ("bid", len(rows) + 1)):  # behind the orders at its price
        if implied := answer[f"implied_{side}"]:
            rows.insert(place, dict.fromkeys(rows[0] if rows else ()) | {"side": f"implied {side}"} | implied)
            rows.sort(key=lambda row: -Decimal(row["price"]))
    show_as(ctx, answer, rows, empty="The book is empty.")


def _orders(side: str, levels: list[Any]) -> list[Any]:
    rows = []
    for level in levels:
        rows += [{"side": side, "price": level["price"]} | order for order in level["orders"]]
        if more := level["order_count"] - len(level["orders"]):
            listed = sum(Decimal(order["quantity"]) for order in level["orders"])
            rest = f"{(Decimal(level['quantity']) - listed).normalize():f}"
            rows.append(
                dict.fromkeys(rows[-1]) | {"side": f"{more} more", "price": level["price"], "quantity": rest}
            )
    return rows


def _summary(instrument: Any) -> Any:
    best = {side: instrument[f"best_{side}"] for side in ("bid", "offer")}
    quotes = {side: level and f"{level['quantity']}@{level['price']}" for side, level in best.items()}
    limits = instrument["limits"] or instrument["band"] or {"low": None, "high": None}
    call = instrument["call"] or dict.fromkeys(_CALL_COLUMNS[1:])
    return instrument | quotes | instrument["statistics"] | limits | call


def _path(symbol: str) -> str:
    return f"/api/instruments/{segment(symbol)}"
