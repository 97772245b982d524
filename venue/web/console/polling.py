"""What the console polls. It shares the loop with matching, so no answer grows with the book or the day.

These routes change with the console, and are no part of the API that programs may rely on.
"""

import heapq
from bisect import bisect_left
from collections import Counter
from itertools import islice
from typing import Final

import msgspec
from fastapi import APIRouter, Response

from venue.market.model.exact import as_text
from venue.market.model.order import BUY, SELL, Order
from venue.market.model.reference import OPTIONAL_TYPES, Instrument
from venue.market.model.state import Contract, Market
from venue.market.model.units import SCALE, format_decimal
from venue.market.notices.alerts import Alerts
from venue.market.rfq.requests import is_known_to
from venue.market.rfq.state import open_rfqs
from venue.market.rfq.strategy import SHAPES
from venue.market.supervision.reviews import Reviews
from venue.market.trades.packages import public_price
from venue.web.api.orders import whose_records
from venue.web.api.venue import describe_venue
from venue.web.auth.caller import Anyone, Json
from venue.web.views.instruments import describe_contract, describe_legs, describe_state
from venue.web.views.orders import describe_order
from venue.web.views.rungs import Viewer, shown_rungs, whole_rungs, with_implied

router = APIRouter(prefix="/api/console", include_in_schema=False)

LADDER_PRICES: Final = 10
LISTED_ORDERS: Final = 50
SEARCHED_ORDERS: Final = 2000
_SIDES: Final = (("bids", BUY, "implied_bid"), ("offers", SELL, "implied_offer"))
_CENT: Final = SCALE // 100
_FAR_BELOW_A_THOUSAND: Final = 500 * SCALE
_LONGEST_DAYS: Final = (1, 2, 7, 31, 92, 183)  # of a day, a weekend, a week, a month, a quarter and a season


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
    instruments = [contract.instrument for contract in _in_screen_order(market)]
    return _encoded(
        {
            "participants": [{"id": it.id, "name": it.name, "simulated": it.simulated} for it in members],
            "symbols": [it.symbol for it in instruments],
            "deliveries": {it.symbol: it.delivery for it in instruments},
            "stops": {symbol: it.stoppages for symbol, it in market.contracts.items() if it.stoppages},
            "first_symbol": next(iter(market.contracts), ""),
            "finely_priced": [it.symbol for it in instruments if _is_finely_priced(market, it)],
            "shapes": list(SHAPES),
            "review_margin_percent": format_decimal(market.rules.review_margin_percent, 0),
            "max_breaker_seconds": market.rules.max_breaker_seconds,
        }
    )


@router.get("/market")
async def read_market(
    caller: Anyone, symbol: str = "", board: bool = True, participant: str = ""
) -> Response:
    """Every instrument's line, unless `board` is off, and one instrument with its ladder.

    An operator names the `participant` that it acts for, whose own orders, bars and caps are then marked.
    """
    market, viewer = caller.market, Viewer(caller.participant, whose_records(caller, participant))
    chosen = market.contracts.get(market.symbol_of(symbol))
    return _encoded(
        {
            "board": [_line(market, viewer, each) for each in _in_screen_order(market)] if board else [],
            "chosen": chosen and _in_depth(market, viewer, chosen),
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


def _is_finely_priced(market: Market, instrument: Instrument) -> bool:
    """Whether a price typed as 32.500 can only be a decimal. A coin has a fine tick, yet costs thousands."""
    if not instrument.terms.tick % _CENT:
        return False
    contract = market.contract(instrument.legs[0] if instrument.legs else instrument.symbol)
    price = public_price(contract)
    return not contract.instrument.is_plain if price is None else abs(price) < _FAR_BELOW_A_THOUSAND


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
    """Power, gas, emissions and the rest. The products with the longest curves come first."""
    listed = Counter(contract.instrument.contract_key[:2] for contract in market.contracts.values())

    def place(contract: Contract) -> tuple[object, ...]:
        it = contract.instrument
        kind = bisect_left(_LONGEST_DAYS, (it.delivery_end - it.delivery_start).days + 1)
        commodity = it.underlying != "power", it.underlying != "gas", not it.product
        product = it.product, it.settlement
        return commodity, -listed[product], product, kind, it.delivery_start, it.symbol

    return sorted(market.contracts.values(), key=place)


def _line(market: Market, viewer: Viewer, contract: Contract) -> Json:
    instrument = contract.instrument
    state = describe_state(market, contract, for_operator=not viewer.participant)
    bid, offer = (
        next(with_implied(shown_rungs(market, viewer, contract, side), side, state[implied]), None)
        for _, side, implied in _SIDES
    )
    return state | {
        "symbol": instrument.symbol,
        "product": instrument.product,
        "legs": describe_legs(instrument),
        "underlying": instrument.underlying,
        "settlement": instrument.settlement,
        "delivery": instrument.delivery,
        "liquid": instrument.terms.liquid,
        "bid": bid,
        "offer": offer,
    }


def _in_depth(market: Market, viewer: Viewer, contract: Contract) -> Json:
    rungs = shown_rungs if viewer.participant else whole_rungs
    state = describe_state(market, contract, for_operator=not viewer.participant)
    ladder = {
        name: list(
            islice(with_implied(rungs(market, viewer, contract, side), side, state[implied]), LADDER_PRICES)
        )
        for name, side, implied in _SIDES
    }
    offered = {"offered_types": list(filter(contract.instrument.terms.offers, OPTIONAL_TYPES))}
    legs = contract.instrument.legs
    priced = {"priced_per": (market.contract(legs[0]) if legs else contract).instrument.energy_unit}
    return describe_contract(contract.instrument) | state | ladder | offered | priced


def _encoded(answer: Json) -> Response:
    """Encoding here is several times cheaper than letting FastAPI validate and encode the answer."""
    return Response(msgspec.json.encode(answer, enc_hook=as_text), media_type="application/json")
