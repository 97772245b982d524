"""Indications of interest (O2): from the desk to participants, and from a participant to the desk."""

from typing import Annotated

from fastapi import APIRouter
from msgspec.structs import replace
from pydantic import AfterValidator, BeforeValidator, Field, PlainSerializer, WithJsonSchema

from venue.config.values import number_text
from venue.config.values import text as one_line
from venue.market.model.exact import Exact
from venue.market.model.state import Market
from venue.market.model.units import parse_quantity
from venue.market.voice.indications import (
    Indication,
    Interest,
    Sender,
    Size,
    cancel_indication,
    changeable_indication,
    live_indications,
    replace_indication,
    send_indication,
)
from venue.web.auth.caller import Anyone, Caller, Json, Trader
from venue.web.plumbing.bodies import SIDES, Body, MaybeWhy, Name, Price, Side, read_moment
from venue.web.views.notices import describe_indication

router = APIRouter(prefix="/api/indications", tags=["voice desk"])


def _read_amount(value: object) -> object:
    try:
        written = number_text(value).lower()
        return written if written in ("small", "medium", "large") else parse_quantity(written)
    except ValueError:
        raise ValueError("must be a number, or small, medium or large") from None


Amount = Annotated[
    Exact | Size,
    BeforeValidator(_read_amount),
    PlainSerializer(lambda value: value if isinstance(value, int) else str(value), when_used="json"),
    WithJsonSchema({"anyOf": [{"type": "integer"}, {"type": "string"}], "examples": [10, "0.25", "large"]}),
]


class Terms(Body):
    price: Price | None = None
    text: Annotated[str, AfterValidator(one_line)] = ""
    expires: Name | None = Field(None, description="At the latest, and by default, the close")


class NewIndication(Terms):
    symbol: Name
    side: Side
    quantity: Amount
    recipients: list[Name] | None = Field(None, description="A broker's choice; by default, everybody")


class Replacement(Terms):
    quantity: Amount | None = None


@router.get("")
async def read_indications(caller: Anyone, symbol: str = "") -> list[Json]:
    """The live ones, newest first. A participant sees those that it sent or was sent."""
    live = live_indications(caller.market, caller.participant)
    return [_describe(caller, each) for each in reversed(live) if symbol in ("", each.interest.symbol)]


@router.post("")
async def send(caller: Trader, body: NewIndication) -> Json:
    def run(market: Market) -> Json:
        expires = read_moment(market, body.expires) if body.expires else None
        interest = Interest(
            symbol=body.symbol,
            side=SIDES[body.side],
            quantity=body.quantity,
            price=body.price,
            text=body.text,
            expires=expires,
        )
        return _describe(caller, send_indication(market, interest, _sender(caller), body.recipients))

    return await caller.command("send-indication", body, run)


@router.post("/{indication_id}/replace")
async def change(caller: Trader, indication_id: int, body: Replacement) -> Json:
    """What is left out stays as it is. The answer has a new `indication_id`."""

    def run(market: Market) -> Json:
        old = changeable_indication(market, indication_id, caller.participant)
        changes = body.some_of(("quantity", "price", "text", "expires"))
        if body.quantity is None:
            changes.pop("quantity", None)
        if body.expires:
            changes["expires"] = read_moment(market, body.expires)
        interest = replace(old.interest, **changes)
        return _describe(caller, replace_indication(market, old, interest, _sender(caller)))

    return await caller.command("replace-indication", body, run)


@router.post("/{indication_id}/cancel")
async def cancel(caller: Trader, indication_id: int, body: MaybeWhy | None = None) -> Json:
    def run(market: Market) -> Json:
        indication = changeable_indication(market, indication_id, caller.participant)
        cancel_indication(market, indication)
        return _describe(caller, indication)

    return await caller.command("cancel-indication", body, run)


def _sender(caller: Caller) -> Sender:
    return Sender(participant=caller.participant) if caller.participant else Sender(broker=caller.name)


def _describe(caller: Caller, indication: Indication) -> Json:
    return describe_indication(caller.market, indication, caller.participant)
