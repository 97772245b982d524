"""Opens a stream."""

from typing import Annotated, Final, get_args

from fastapi import APIRouter, Query, Request, Response

from venue.market.model.refusal import Refusal
from venue.web.auth.caller import Anyone, Caller, validity_of
from venue.web.auth.gate import visitor_of
from venue.web.stream.hub import Hub
from venue.web.stream.inbox import Inbox
from venue.web.stream.notices import OPERATORS_CHANNELS, Channel
from venue.web.stream.reader import Reader

router = APIRouter(prefix="/api", tags=["stream"])

_CHANNELS: Final[tuple[Channel, ...]] = get_args(Channel)
_ONLY_IF_NAMED: Final = ("desk-trades", "changes")
_PARAMETERS: Final = ("channels", "symbol", "depth")
_BY_SYMBOL: Final = frozenset({"books", "instruments", "trades"})


@router.get("/stream")
async def open_stream(
    caller: Anyone,
    request: Request,
    channels: Annotated[list[str] | None, Query(description=f"Any of {', '.join(_CHANNELS)}")] = None,
    symbol: Annotated[list[str] | None, Query(description="Narrows books, instruments and trades")] = None,
    depth: Annotated[int, Query(ge=1, le=200, description="Prices a side, for books")] = 10,
) -> Response:
    """Server-sent events: books, trades, own orders, alerts and news, each as soon as it is durable."""
    is_valid = await validity_of(request)
    engine, chosen = caller.engine, _chosen(caller, channels)
    if unknown := sorted(request.query_params.keys() - _PARAMETERS):
        raise Refusal("invalid", f"Unknown parameter {unknown[0][:64]}; give any of {', '.join(_PARAMETERS)}")
    depths = request.query_params.getlist("depth")
    if len(depths) > 1 or (depths and "books" not in chosen):
        raise Refusal("invalid", "Give depth once, and only with the channel books")
    if symbol and (chosen.isdisjoint(_BY_SYMBOL) or "changes" in chosen):
        raise Refusal("invalid", "symbol narrows books, instruments and trades, and does not go with changes")
    for name in symbol or ():
        engine.market.contract(name)
    hub: Hub | None = getattr(request.app.state, "hub", None)
    if hub is None or hub.engine is not engine:  # a takeover brings a new engine
        hub = request.app.state.hub = Hub(engine)
    visitor = visitor_of(request)
    inbox = Inbox(
        holder=visitor.name,
        viewer=caller.participant,
        channels=chosen,
        symbols=frozenset(symbol or ()),
        depth=depth,
        hang_up=visitor.hang_up,
    )
    hub.join(inbox)
    visitor.is_streaming = True
    return Reader(hub, inbox, caller, is_valid)


def _chosen(caller: Caller, lists: list[str] | None) -> frozenset[Channel]:
    allowed = [name for name in _CHANNELS if not (caller.participant and name in OPERATORS_CHANNELS)]
    if lists is None:
        return frozenset(name for name in allowed if name not in _ONLY_IF_NAMED)
    named = [name.strip() for each in lists for name in each.split(",")]
    for name in named:
        if name not in _CHANNELS:
            raise Refusal("invalid", f"Unknown channel {name[:64]!r}; choose from {', '.join(allowed)}")
        if name not in allowed:
            raise Refusal("forbidden", f"The channel {name} is for the venue's operators")
    if {"own-trades", "desk-trades"} <= set(named):
        raise Refusal("invalid", "own-trades has all that desk-trades has; choose one of them")
    return frozenset(name for name in allowed if name in named)
