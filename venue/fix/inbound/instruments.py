"""Finds an instrument by its ISIN, and checks that all that a message says of it is about one contract."""

from itertools import pairwise
from typing import Final, NamedTuple

from venue.fix import tags
from venue.fix.common.fields import NO_SYMBOLS
from venue.fix.message import Inbound
from venue.fix.values import MAX_ID_LENGTH, fix_date, label
from venue.market.model.reference import NO_LAST_DAY, Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.testing.mark import is_test_venue
from venue.market.testing.symbols import takes_currency, was_named

_ISIN, _EXCHANGE_SYMBOL = "4", "8"  # SecurityIDSource (22)
_KIND_TAGS: Final = (tags.SecurityType, tags.Product, tags.CFICode)


class _Block(NamedTuple):
    """The tags with which a message names an instrument, a leg or an underlying."""

    symbol: str
    id: str
    source: str
    maturities: tuple[str, ...] = ()


_BLOCKS: Final = (
    _Block(tags.Symbol, tags.SecurityID, tags.SecurityIDSource, (tags.MaturityMonthYear, tags.MaturityDate)),
    _Block(tags.LegSymbol, tags.LegSecurityID, tags.LegSecurityIDSource),
    _Block(tags.UnderlyingSymbol, tags.UnderlyingSecurityID, tags.UnderlyingSecurityIDSource),
)
TAGS: Final = frozenset(tag for block in _BLOCKS for tag in (block.id, *block.maturities))


def with_symbols(market: Market, message: Inbound) -> Inbound:
    """Handlers then need to read only symbols."""
    all_tags, texts = list(message.tags), list(message.texts)
    for block in _BLOCKS:
        if message.fields.keys().isdisjoint((block.id, *block.maturities)):
            continue
        if block.symbol not in all_tags:
            all_tags.append(block.symbol)
            texts.append("")
        # In a repeating group the symbol starts each entry. Outside one, the fields come in any order.
        places = [index for index, tag in enumerate(all_tags) if tag == block.symbol]
        for place, (start, end) in zip(places, pairwise([0, *places[1:], len(texts)]), strict=True):
            entry = dict(zip(all_tags[start:end], texts[start:end], strict=True))
            texts[place] = _symbol_of(market, block, entry)
    return Inbound(all_tags, texts)


def symbols_named(market: Market, fields: dict[str, str]) -> list[str]:
    """Each listed instrument that the symbol or the id names, even where the two disagree."""
    named, code = _listed(market, fields.get(tags.Symbol, "")), fields.get(tags.SecurityID)
    source = fields.get(tags.SecurityIDSource, _ISIN)
    identified = _identified(market, code, source, likely=named) if code else None
    return [each.symbol for each in (named, identified) if each is not None]


def names_one(fields: dict[str, str]) -> bool:
    return fields.get(tags.Symbol, "") not in NO_SYMBOLS or tags.SecurityID in fields


def check_true_of_all(market: Market, fields: dict[str, str]) -> None:
    """A request that covers every instrument may describe them, as long as that would leave none out."""
    kinds = [tag for tag in _KIND_TAGS if fields.get(tag, "NONE") != "NONE"]
    currencies = [tag for tag in (tags.Currency, tags.SettlCurrency) if tag in fields]
    for contract in market.contracts.values() if kinds or currencies else ():
        instrument = contract.instrument
        doubtful: list[str] = [tag for tag in currencies if fields[tag] != instrument.currency]
        if instrument.is_plain and not instrument.legs:  # the venue does not know what kind of thing it is
            doubtful += kinds
        if doubtful:
            text = f"{label(doubtful[0])} cannot select, and is not known to fit {instrument.symbol}"
            raise Refusal("unsupported", f"{text}; leave it out, or use Symbol (55)")


def is_own_currency(market: Market, message: Inbound, currency: str) -> bool:
    symbols = {symbol for block in _BLOCKS for symbol in message.values(block.symbol)}
    if named := [instrument for symbol in symbols if (instrument := _listed(market, symbol))]:
        return any(takes_currency(market, each, currency) for each in named)
    # A test venue is about to list an unknown symbol, or else to refuse it.
    if symbols - NO_SYMBOLS and is_test_venue(market):
        return True
    # The message names an order or a quote instead, and its handler knows the instrument.
    return any(each.instrument.currency == currency for each in market.contracts.values())


def _symbol_of(market: Market, block: _Block, entry: dict[str, str]) -> str:
    symbol, code = entry[block.symbol], entry.get(block.id, "")[:MAX_ID_LENGTH]
    source = entry.get(block.source, _ISIN)
    named = _listed(market, symbol)
    identified = _identified(market, code, source, likely=named) if code else None
    if symbol in NO_SYMBOLS and named is None:
        if identified is not None:
            named, symbol = identified, identified.symbol
        elif code:
            text = f"Unknown {label(block.id)} {code}; give a listed ISIN with {block.source}=4, or a symbol"
            raise Refusal("unknown-symbol", text)
        elif not entry.keys().isdisjoint(block.maturities):
            raise Refusal("unknown-symbol", "A maturity does not name an instrument; give its Symbol (55)")
    # An id that nothing here can confirm or contradict is the sender's own, and the symbol decides.
    elif identified is not named and (identified or (code and source == _ISIN and named and named.isin)):
        owner = f"belongs to {identified.symbol}" if identified else "is not listed"
        text = f"{label(block.id)} {code} {owner}, but {label(block.symbol)} is {symbol}; correct one of them"
        raise Refusal("unknown-symbol", text)
    for tag in block.maturities:
        if named is not None and tag in entry and not was_named(market, named.symbol):
            _check_maturity(named, tag, entry[tag])
    return symbol


def _listed(market: Market, symbol: str) -> Instrument | None:
    try:
        return market.contract(symbol).instrument
    except Refusal:
        return None


def _identified(market: Market, code: str, source: str, *, likely: Instrument | None) -> Instrument | None:
    if source == _EXCHANGE_SYMBOL:
        return _listed(market, code)
    if source != _ISIN:
        return None
    if likely is not None and likely.isin == code:
        return likely
    return next((each.instrument for each in market.contracts.values() if each.instrument.isin == code), None)


def _check_maturity(instrument: Instrument, tag: str, value: str) -> None:
    """Order systems differ on whether a contract matures when trading ends or when it is delivered."""
    if instrument.last_trading_day == NO_LAST_DAY:
        raise Refusal("unknown-symbol", f"{instrument.symbol} has no maturity; leave out {label(tag)}")
    digits = 8 if tag == tags.MaturityDate else 6
    first, last = (fix_date(day)[:digits] for day in (instrument.last_trading_day, instrument.delivery_end))
    if not first <= value[:digits] <= last:
        text = f"{label(tag)} does not fit {instrument.symbol}; give one from {first} to {last}, or none"
        raise Refusal("unknown-symbol", text)
