"""The data of each of the stream's events."""

from typing import Final, Literal, TypedDict

from venue.web.answers.instruments import Book, Instrument
from venue.web.answers.operations import Alert, News, Now
from venue.web.answers.published import Publication
from venue.web.answers.trading import Indication, Order, Trade
from venue.web.answers.values import Failure, Id


class Ready(TypedDict):
    channels: list[str]


class GoneInstrument(TypedDict):
    symbol: str


class GoneOrder(TypedDict):
    order_id: Id


class TradeChange(Trade):
    change: Literal["made", "cancelled", "repriced", "reassigned"]


class IndicationChange(Indication):
    status: Literal["live", "cancelled", "expired"]
    replaces: Id | None


class Changed(TypedDict):
    subjects: list[str]


EVENTS: Final[dict[str, type]] = {
    "ready": Ready,
    "clock": Now,
    "book": Book,
    "instrument": Instrument,
    "instrument-gone": GoneInstrument,
    "trade": Publication,
    "order": Order,
    "order-gone": GoneOrder,
    "own-trade": TradeChange,
    "indication": IndicationChange,
    "news": News,
    "alert": Alert,
    "changed": Changed,
    "end": Failure,
}
