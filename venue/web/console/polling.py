"""What the console polls. It shares the loop with matching, so no answer grows with the book or the day.

These routes change with the console, and are no part of the API that programs may rely on.
"""

import heapq
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Final

import msgspec
from fastapi import APIRouter, Response

from venue.market.model.exact import as_text
from venue.market.model.order import BUY, SELL, Order
from venue.market.model.state import Contract, Market
from venue.market.model.units import format_decimal
from venue.market.notices.alerts import Alerts
from venue.market.rfq.requests import is_known_to
from venue.market.rfq.state import open_rfqs
from venue.market.rfq.strategy import SHAPES
from venue.market.supervision.reviews import Reviews
from venue.market.transparency.pre_trade import candidate_prices
from venue.web.api.orders import whose_records
from venue.web.api.venue import describe_venue
from venue.web.auth.caller import Anyone, Caller, Json
from venue.web.views.instruments import describe_contract, describe_legs, describe_state
from venue.web.views.orders import describe_order

router = APIRouter(prefix="/api/console", include_in_schema=False)

LADDER_PRICES: Final = 10
COUNTED_ORDERS_A_PRICE: Final = 100
LISTED_ORDERS: Final = 50
SEARCHED_ORDERS: Final = 2000


@router.get("/status")
async def read_status(caller: Anyone) -> Response:
    """The venue's state, and how much waits for the caller."""
    market, viewer = caller.market, caller.participant
    reviews = (each for each in market.part(Reviews).by_trade.values() if each.decision is None)
    waiting = {
        "alerts": 0 if viewer else len(market.part(Alerts).open),
        "rfqs": sum(is_known_to(rfq, viewer) for rfq in open_rfqs(market)),
        "reviews": sum(viewer in ("", *each.sides, *each.invited) for each in reviews),
    }
    # It only has to change whenever the caller's trades do, and for a participant at no other time (T6).
    firm = market.participant(viewer) if viewer else None
    trades_version = (
        sum(firm.credit_used.values(), firm.changes_without_credit) if firm else len(market.trades)
    )
    return _encoded(describe_venue(market) | waiting | {"trades_version": str(trades_version)})


@router.get("/directory")
async def read_directory(caller: Anyone) -> Response:
    """What forms offer to choose from. Who the members are is no secret: an applicant names them (R1)."""
    market = caller.market
    members = [firm.participant for firm in market.participants.values()]
    return _encoded(
        {
            "participants": [{"id": it.id, "name": it.name, "simulated": it.simulated} for it in members],
            "symbols": [contract.instrument.symbol for contract in _in_screen_order(market)],
            "first_symbol": next(iter(market.contracts), ""),
            "shapes": list(SHAPES),
            "review_margin_percent": format_decimal(market.rules.review_margin_percent, 0),
            "max_breaker_seconds": market.rules.max_breaker_seconds,
        }
    )


@router.get("/market")
async def read_market(caller: Anyone, symbol: str = "", board: bool = True) -> Response:
    """Every instrument's line, unless `board` is off, and one instrument with its ladder."""
    market = caller.market
    chosen = market.contracts.get(market.symbol_of(symbol))
    return _encoded(
        {
            "board": [_line(caller, contract) for contract in _in_screen_order(market)] if board else [],
            "chosen": chosen and _in_depth(caller, chosen),
        }
    )


@router.get("/orders")
async def read_latest_orders(
    caller: Anyone, participant: str = "", symbol: str = "", ended: bool = False
) -> Response:
    """The latest orders, live or ended today. `note` says what was left out."""
    market, whose = caller.market, whose_records(caller, participant)
    if symbol and not (whose or ended):
        orders, note = _top_of_book(market, market.contract(symbol))
    else:
        members = [market.participant(whose)] if whose else market.participants.values()
        orders, note = _latest([each.finished if ended else each.live for each in members], symbol)
    return _encoded({"orders": [describe_order(market, order) for order in orders], "note": note})


def _latest(held: list[dict[int, Order]], symbol: str) -> tuple[list[Order], str]:
    count = sum(map(len, held))
    merged = heapq.merge(*(reversed(each.values()) for each in held), key=lambda order: -order.priority)
    wanted = (order for order in islice(merged, SEARCHED_ORDERS) if symbol in ("", order.symbol))
    orders = list(islice(wanted, LISTED_ORDERS + 1))
    if len(orders) > LISTED_ORDERS:
        return orders[:-1], f"the latest {LISTED_ORDERS}" + ("" if symbol else f" of {count:,}")
    return orders, f"from the latest {SEARCHED_ORDERS:,} of {count:,}" if count > SEARCHED_ORDERS else ""


def _top_of_book(market: Market, contract: Contract) -> tuple[list[Order], str]:
    book, most = market.books[contract.instrument.symbol], LISTED_ORDERS // 2
    bids, offers = (list(islice(side.up_to(), most)) for side in (book.bids, book.offers))
    return [*reversed(offers), *bids], f"the best {most} a side" if most in (len(bids), len(offers)) else ""


def _in_screen_order(market: Market) -> list[Contract]:
    def place(contract: Contract) -> tuple[object, ...]:
        it = contract.instrument
        return it.underlying != "power", it.underlying != "gas", it.product, it.delivery_end, it.symbol

    return sorted(market.contracts.values(), key=place)


def _line(caller: Caller, contract: Contract) -> Json:
    market, instrument = caller.market, contract.instrument
    return describe_state(market, contract, for_operator=not caller.participant) | {
        "symbol": instrument.symbol,
        "product": instrument.product,
        "legs": describe_legs(instrument),
        "liquid": instrument.terms.liquid,
        "bid": next(_shown_rungs(caller, contract, BUY), None),
        "offer": next(_shown_rungs(caller, contract, SELL), None),
    }


def _in_depth(caller: Caller, contract: Contract) -> Json:
    rungs = _shown_rungs if caller.participant else _whole_rungs
    ladder = {
        name: list(islice(rungs(caller, contract, side), LADDER_PRICES))
        for name, side in (("bids", BUY), ("offers", SELL))
    }
    state = describe_state(caller.market, contract, for_operator=not caller.participant)
    return describe_contract(contract.instrument) | state | ladder


def _shown_rungs(caller: Caller, contract: Contract, side: int) -> Iterator[Json]:
    """Hidden orders are passed over without being counted, so that not even `more` betrays them (T6)."""
    market, symbol = caller.market, contract.instrument.symbol
    levels = market.books[symbol].sides[side].levels
    for price in candidate_prices(market, symbol, side):
        if rung := _rung(
            caller, contract, (order for order in levels[-side * price].values() if order.public_number)
        ):
            yield rung


def _whole_rungs(caller: Caller, contract: Contract, side: int) -> Iterator[Json]:
    book_side = caller.market.books[contract.instrument.symbol].sides[side]
    for rank in book_side.ranks:
        yield _rung(caller, contract, book_side.levels[rank].values())


def _rung(caller: Caller, contract: Contract, queue: Iterable[Order]) -> Json:
    """Encoding here is several times cheaper than letting FastAPI do it."""
    rest = iter(queue)
    orders = list(islice(rest, COUNTED_ORDERS_A_PRICE))
    if not orders:
        return {}
    viewer, is_liquid = caller.participant, contract.instrument.terms.liquid
    quantity = own = hidden = all_or_none = 0
    for order in orders:
        size = order.leaves - order.reserve if viewer else order.leaves  # a participant sees only peaks
        quantity += size
        if order.participant == viewer:
            own += size
        if not (order.public_number and is_liquid):
            hidden += size
        elif not viewer:
            hidden += order.reserve
        if order.all_or_none:
            all_or_none += order.leaves
    return {
        "price": contract.instrument.format_price(orders[0].price),
        "quantity": quantity,
        "orders": len(orders),
        "more": next(rest, None) is not None,
        "own": own,
        "hidden": hidden,
        "all_or_none": all_or_none,
    }


def _encoded(answer: Json) -> Response:
    """Encoding here is several times cheaper than letting FastAPI validate and encode the answer."""
    return Response(msgspec.json.encode(answer, enc_hook=as_text), media_type="application/json")
