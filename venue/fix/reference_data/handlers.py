"""The listed instruments: SecurityListRequest, and SecurityDefinitionRequest since FIX 4.2 has no list."""

from typing import Final

from venue.fix import msg_types, tags
from venue.fix.common.dialect import Dialect
from venue.fix.common.fields import STOP, SUBSCRIBE
from venue.fix.common.routing import routing_to_keep
from venue.fix.market_data.reading import ALL_ROLES
from venue.fix.message import Inbound
from venue.fix.router import Router, answer, business_reject, unique_id
from venue.fix.session.session import Session
from venue.fix.values import fix_date, fix_text, read_id, required
from venue.fix.writer import field, group
from venue.market.model.listing_events import ContractsRenamed, InstrumentChanged, InstrumentListed
from venue.market.model.reference import NO_LAST_DAY, Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.units import format_decimal
from venue.market.products.catalogue import fixed_symbol

INSTRUMENTS_A_MESSAGE: Final = 50

_BY_SYMBOL, _ALL = "0", "4"  # SecurityListRequestType (559)
_DEFINE_ONE, _DEFINE_ALL = ("0", "1", "4"), ("3", "8")  # SecurityRequestType (321)


def install(router: Router) -> None:
    directory = Directory(router)
    router.route(msg_types.SecurityListRequest, "security-list", ALL_ROLES, directory.send_list, _refuse_list)
    router.route(
        msg_types.SecurityDefinitionRequest,
        "security-definition",
        ALL_ROLES,
        directory.send_definitions,
        _refuse_definition,
    )
    router.logout_hooks.append(directory.forget)
    router.report(InstrumentListed, directory.update)
    router.report(InstrumentChanged, directory.update)
    router.report(ContractsRenamed, directory.update_names)


class Directory:
    def __init__(self, router: Router) -> None:
        self._market, self._sessions = router.market, router.sessions
        self._subscriptions: dict[str, dict[str, str]] = {}  # session -> symbol, or "" for all -> `start`

    def send_list(self, session: Session, message: Inbound) -> None:
        fields = message.fields
        start = routing_to_keep(fields) + field(tags.SecurityReqID, read_id(fields, tags.SecurityReqID))
        if fields[tags.SecurityListRequestType] not in (_BY_SYMBOL, _ALL):
            raise Refusal("unsupported", "SecurityListRequestType (559) must be 0 (one symbol) or 4 (all)")
        symbol = required(fields, tags.Symbol) if fields[tags.SecurityListRequestType] == _BY_SYMBOL else ""
        if fields.get(tags.SubscriptionRequestType) == STOP:
            if self._subscriptions.get(session.key, {}).pop(symbol, None) is None:
                raise Refusal("not-found", "This session has no such subscription to stop")
            return
        self._send_list(session, start, self._chosen(symbol))
        if fields.get(tags.SubscriptionRequestType) == SUBSCRIBE:
            self._subscriptions.setdefault(session.key, {})[symbol] = start

    def send_definitions(self, session: Session, message: Inbound) -> None:
        fields, dialect = message.fields, session.dialect
        request_id, wants_all = (
            read_id(fields, tags.SecurityReqID),
            fields[tags.SecurityRequestType] in _DEFINE_ALL,
        )
        if not wants_all and fields[tags.SecurityRequestType] not in _DEFINE_ONE:
            raise Refusal("unsupported", "SecurityRequestType (321) must be 0 (one symbol) or 3 (all)")
        if fields.get(tags.SubscriptionRequestType) in (SUBSCRIBE, STOP):
            raise Refusal(
                "unsupported", "Definitions are sent once; subscribe with a SecurityListRequest (x)"
            )
        symbol = fields.get(tags.Symbol, "") if wants_all else required(fields, tags.Symbol)
        # A symbol narrows the list, but engines that must send one make one up.
        if wants_all and self._market.symbol_of(symbol) not in self._market.contracts:
            symbol = ""
        instruments = self._chosen(symbol)
        if not instruments:
            raise Refusal("not-found", "No instrument is listed")
        outcome = (
            field(tags.SecurityResponseType, 4 if wants_all else 1)
            + field(tags.TotNoRelatedSym, len(instruments))
            if dialect.is_42
            else field(tags.SecurityResponseType, "1")
        )
        for instrument in instruments:
            answer(
                session,
                message,
                msg_types.SecurityDefinition,
                field(tags.SecurityReqID, request_id)
                + field(tags.SecurityResponseID, unique_id(session))
                + outcome
                + self._identity(dialect, instrument)
                + field(tags.Currency, instrument.currency)
                + field(tags.Text, _description(instrument))
                + _legs(dialect, instrument),
            )

    def update(self, event: InstrumentListed | InstrumentChanged) -> None:
        self._announce(event.instrument)

    def update_names(self, event: ContractsRenamed) -> None:
        renamed = set(event.names.values())
        for symbol, contract in self._market.contracts.items():
            if symbol in renamed or renamed.intersection(contract.instrument.legs):
                self._announce(contract.instrument)

    def _announce(self, instrument: Instrument) -> None:
        for key, requests in self._subscriptions.items():
            by_symbol = {self._market.symbol_of(name): request_id for name, request_id in requests.items()}
            if start := by_symbol.get(instrument.symbol) or requests.get(""):
                self._send_list(self._sessions[key], start, [instrument])

    def forget(self, session: Session) -> None:
        self._subscriptions.pop(session.key, None)

    def _chosen(self, symbol: str) -> list[Instrument]:
        market = self._market
        return [
            market.contract(each).instrument for each in ([symbol] if symbol else sorted(market.contracts))
        ]

    def _send_list(self, session: Session, start: str, instruments: list[Instrument]) -> None:
        """`start` has the request's routing and id."""
        dialect, total = session.dialect, len(instruments)
        for first in range(0, total or 1, INSTRUMENTS_A_MESSAGE):
            part = instruments[first : first + INSTRUMENTS_A_MESSAGE]
            entries = "".join(self._identity(dialect, each) + _trading_terms(dialect, each) for each in part)
            session.send(
                msg_types.SecurityList,
                start
                + field(tags.SecurityResponseID, unique_id(session))
                + field(tags.SecurityRequestResult, "0")
                + field(tags.TotNoRelatedSym, total)
                + field(tags.LastFragment, "Y" if first + len(part) == total else "N")
                + field(tags.NoRelatedSym, len(part))
                + entries,
            )

    def _identity(self, dialect: Dialect, instrument: Instrument) -> str:
        """The Instrument block. The multiplier of a contract is the energy that a quantity of 1 delivers."""
        text = field(tags.Symbol, fix_text(instrument.symbol))
        if instrument.isin:
            text += field(tags.SecurityID, instrument.isin) + field(tags.SecurityIDSource, "4")
        if not instrument.legs:
            if instrument.last_trading_day != NO_LAST_DAY:
                text += field(tags.MaturityMonthYear, f"{instrument.delivery_start:%Y%m}")
            text += field(tags.ContractMultiplier, instrument.energy)
        elif not dialect.is_42:
            text += field(tags.SecurityType, "MLEG")
        if dialect.is_sp2:
            text += field(tags.MinPriceIncrement, format_decimal(instrument.terms.tick))
        if dialect.is_sp2 and not instrument.is_plain:
            text += field(tags.UnitOfMeasure, dialect.units[instrument.energy_unit])
            text += field(tags.SettlMethod, "P" if instrument.settlement == "phy" else "C")
        text += field(tags.SecurityExchange, self._market.rules.mic)
        if not instrument.is_plain:
            text += field(tags.SecurityDesc, f"{fix_text(instrument.product)} {instrument.delivery}")
        return text if dialect.is_42 else text + _dates(dialect, instrument)


def _dates(dialect: Dialect, instrument: Instrument) -> str:
    """FIX 4.4 has no EventType (865) for these, so it gets "other" and the name."""
    if instrument.last_trading_day == NO_LAST_DAY:
        return ""
    delivery = [
        (13, instrument.delivery_start, "First delivery day"),
        (14, instrument.delivery_end, "Last delivery day"),
    ]
    events = [
        *([] if instrument.is_plain else delivery),
        (7, instrument.last_trading_day, "Last trading day"),
    ]
    return field(tags.NoEvents, len(events)) + "".join(
        field(tags.EventType, kind if dialect.is_sp2 else 99)
        + field(tags.EventDate, fix_date(day))
        + field(tags.EventText, name)
        for kind, day, name in events
    )


def _legs(dialect: Dialect, instrument: Instrument) -> str:
    """A spread's, each with the side that its buyer takes. FIX 4.2 lists them as underlyings."""
    count, symbol, ratio, side = (
        (tags.NoRelatedSym, tags.UnderlyingSymbol, tags.RatioQty, tags.Side)
        if dialect.is_42
        else (tags.NoLegs, tags.LegSymbol, tags.LegRatioQty, tags.LegSide)
    )
    legs = [
        field(symbol, fix_text(leg)) + field(ratio, 1) + field(side, code)
        for leg, code in zip(instrument.legs, "12", strict=False)
    ]
    return group(count, legs) if legs else ""


def _trading_terms(dialect: Dialect, instrument: Instrument) -> str:
    terms = instrument.terms
    if dialect.is_sp2:
        sizes = (
            field(tags.MinTradeVol, terms.min_quantity)
            + field(tags.MaxTradeVol, terms.max_quantity)
            + field(tags.RoundLot, terms.lot)
            + field(tags.Currency, instrument.currency)
            + _legs(dialect, instrument)
        )
    else:
        sizes = (
            field(tags.Currency, instrument.currency)
            + _legs(dialect, instrument)
            + field(tags.RoundLot, terms.lot)
            + field(tags.MinTradeVol, terms.min_quantity)
        )
    return sizes + field(tags.Text, _description(instrument))


def _description(instrument: Instrument) -> str:
    """The same in every version, since the older ones have no field for most of it."""
    terms = instrument.terms
    facts = {
        "delivery": instrument.delivery,
        "first_day": instrument.delivery_start,
        "last_day": instrument.delivery_end,
        "last_trading_day": instrument.last_trading_day,
        "settlement": instrument.settlement,
        "tick": format_decimal(terms.tick),
        "lot": terms.lot,
        "quantity_unit": instrument.quantity_unit,
        "energy": instrument.energy,
        "energy_unit": instrument.energy_unit,
        "liquid": "Y" if terms.liquid else "N",
        "fixed_symbol": fixed_symbol(instrument),
    }
    if instrument.legs:
        facts = {name: facts[name] for name in ("last_trading_day", "tick", "lot", "liquid", "fixed_symbol")}
        facts["legs"] = ",".join(instrument.legs)
    elif instrument.is_plain:
        facts = {name: facts[name] for name in ("last_trading_day", "tick", "lot", "liquid")}
        facts["multiplier"] = instrument.energy
    if instrument.is_plain or instrument.cleared:
        facts["cleared"] = "Y" if instrument.cleared else "N"
    return fix_text("; ".join(f"{name}={value}" for name, value in facts.items() if value != NO_LAST_DAY))


def _refuse_list(session: Session, message: Inbound, refusal: Refusal) -> None:
    """A security list has no Text outside its entries, so a business reject follows with the reason."""
    result = {"unknown-symbol": 2, "throttled": 4}.get(refusal.cause, 1)
    answer(
        session,
        message,
        msg_types.SecurityList,
        field(tags.SecurityReqID, message.fields[tags.SecurityReqID])
        + field(tags.SecurityResponseID, unique_id(session))
        + field(tags.SecurityRequestResult, result),
    )
    business_reject(session, message, refusal)


def _refuse_definition(session: Session, message: Inbound, refusal: Refusal) -> None:
    response = 6 if refusal.cause in ("unknown-symbol", "not-found") else 5
    total = field(tags.TotNoRelatedSym, "0") if session.dialect.is_42 else ""
    answer(
        session,
        message,
        msg_types.SecurityDefinition,
        field(tags.SecurityReqID, message.fields[tags.SecurityReqID])
        + field(tags.SecurityResponseID, unique_id(session))
        + field(tags.SecurityResponseType, response)
        + total
        + field(tags.Text, fix_text(refusal.text)),
    )
