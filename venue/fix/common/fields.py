"""Fields that mean the same in many messages, and that several services read."""

from typing import Final

from venue.fix import tags
from venue.fix.values import label
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.testing.symbols import takes_currency

NO_SYMBOL: Final = "[N/A]"  # Symbol (55), where a message needs one and is about no instrument
NO_SYMBOLS: Final = frozenset({NO_SYMBOL, "", "N/A", "NA", "*", "ALL"})  # as engines write that
MAX_REASON_LENGTH: Final = 1000

# SubscriptionRequestType (263)
SNAPSHOT, SUBSCRIBE, STOP = "0", "1", "2"


def check_currency(market: Market, fields: dict[str, str], symbol: str) -> None:
    """Both currencies are optional, but a price in any other than the instrument's would be misread."""
    for tag in (tags.Currency, tags.SettlCurrency):
        if tag in fields:
            instrument = market.contract(symbol).instrument
            if not takes_currency(market, instrument, fields[tag]):
                raise Refusal("unsupported", f"{label(tag)} must be {instrument.currency}")


def may_be_repeat(fields: dict[str, str]) -> bool:
    """PossDupFlag (43) or PossResend (97)."""
    return "Y" in (fields.get(tags.PossDupFlag), fields.get(tags.PossResend))


def read_reason(fields: dict[str, str]) -> str:
    """As much of Text (58) as the venue keeps."""
    return fields.get(tags.Text, "")[:MAX_REASON_LENGTH]
