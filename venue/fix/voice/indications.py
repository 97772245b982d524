"""IndicationOfInterest (6), to and from participants and brokers (O2)."""

from collections.abc import Iterator
from typing import Final

from venue.fix import msg_types, tags
from venue.fix.common.fields import check_currency, may_be_repeat
from venue.fix.common.parties import CONTRA_FIRM, parties_group
from venue.fix.message import Inbound
from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.fix.values import (
    SIDE_CODES,
    fix_text,
    fix_time,
    read_id,
    read_price,
    read_quantity,
    read_side,
    read_time,
    required,
)
from venue.fix.writer import field
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import format_decimal
from venue.market.voice.indications import (
    Indication,
    IndicationEnded,
    IndicationSent,
    Interest,
    Sender,
    Size,
    cancel_indication,
    find_by_reference,
    replace_indication,
    send_indication,
)

_SIZES: Final[dict[str, Size]] = {"S": "small", "M": "medium", "L": "large"}
_SIZE_CODES: Final[dict[int | Size, str]] = {name: code for code, name in _SIZES.items()}
_TARGET_FIRM: Final = "1"  # RoutingType (216)


def install(router: Router) -> None:
    service = IndicationService(router)
    router.route(msg_types.IOI, "indication", ["trader", "broker"], service.receive)
    router.report(IndicationSent, service.sent)
    router.report(IndicationEnded, service.ended)


class IndicationService:
    def __init__(self, router: Router) -> None:
        self._router = router

    def receive(self, session: Session, message: Inbound) -> None:
        """FIX has no acknowledgement for an IOI, so only a refusal is answered."""
        fields, execute = message.fields, self._router.execute
        participant = session.config.participant
        broker = "" if participant else session.config.target_comp_id
        sender = Sender(participant, broker, session.key, read_id(fields, tags.IOIID))
        if fields[tags.IOITransType] == "C":
            execute(lambda market: cancel_indication(market, self._named(session, fields)))
        elif may_be_repeat(fields) and find_by_reference(self._router.market, session.key, sender.reference):
            return
        elif fields[tags.IOITransType] == "R":
            interest = _read_interest(self._router.market, fields)
            execute(
                lambda market: replace_indication(market, self._replaced(session, message), interest, sender)
            )
        else:
            execute(
                send_indication,
                _read_interest(self._router.market, fields),
                sender,
                _read_recipients(message),
            )

    def sent(self, event: IndicationSent) -> None:
        kind = (
            field(tags.IOITransType, "R") + field(tags.IOIRefID, event.replaces)
            if event.replaces
            else field(tags.IOITransType, "N")
        )
        self._send(event.indication, field(tags.IOIID, event.indication.id) + kind, event.time)

    def ended(self, event: IndicationEnded) -> None:
        number = event.indication.id
        self._send(
            event.indication,
            field(tags.IOIID, f"{number}-C{self._router.market.id_suffix}")
            + field(tags.IOITransType, "C")
            + field(tags.IOIRefID, number),
            event.time,
        )

    def _named(self, session: Session, fields: dict[str, str]) -> Indication:
        """Call it within the command, when indications that were due have expired."""
        reference = required(fields, tags.IOIRefID)
        found = find_by_reference(self._router.market, session.key, reference)
        if found is None:
            raise Refusal("not-found", "IOIRefID (26) must be the IOIID of a live indication of this session")
        return found

    def _replaced(self, session: Session, message: Inbound) -> Indication:
        old, recipients = self._named(session, message.fields), _read_recipients(message)
        if recipients is not None and set(recipients) != set(old.recipients):
            raise Refusal(
                "invalid", "The recipients (215) cannot change; cancel it and send a new indication"
            )
        return old

    def _send(self, indication: Indication, ids: str, time: int) -> None:
        contract = self._router.market.contracts.get(indication.interest.symbol)  # None once it has gone
        currency = field(tags.Currency, contract.instrument.currency) if contract else ""
        for session in self._readers(indication):
            session.send(msg_types.IOI, ids + _write(session, indication, currency, time))

    def _readers(self, indication: Indication) -> Iterator[Session]:
        recipients = set(indication.recipients)
        role = "trader" if recipients else "broker"
        for session in self._router.sessions.values():
            if session.config.role == role and (not recipients or session.config.participant in recipients):
                yield session


def _read_interest(market: Market, fields: dict[str, str]) -> Interest:
    check_currency(market, fields, required(fields, tags.Symbol, "unknown-symbol"))
    return Interest(
        required(fields, tags.Symbol, "unknown-symbol"),
        read_side(fields),
        _read_quantity(fields),
        read_price(fields) if tags.Price in fields else None,
        fields.get(tags.Text, ""),
        read_time(fields[tags.ValidUntilTime], "ValidUntilTime (62)")
        if tags.ValidUntilTime in fields
        else None,
    )


def _read_recipients(message: Inbound) -> list[str] | None:
    entries = message.group(tags.NoRoutingIDs, (tags.RoutingType, tags.RoutingID))
    if any(entry.get(tags.RoutingType) != _TARGET_FIRM or tags.RoutingID not in entry for entry in entries):
        raise Refusal("invalid", "Each recipient needs RoutingType (216) 1 and its id in RoutingID (217)")
    return [entry[tags.RoutingID] for entry in entries] if tags.NoRoutingIDs in message.fields else None


def _read_quantity(fields: dict[str, str]) -> int | Size:
    if tags.OrderQty in fields:
        return read_quantity(fields)
    return _SIZES.get(fields.get(tags.IOIQty, "")) or read_quantity(fields, tags.IOIQty)


def _write(session: Session, indication: Indication, currency_field: str, time: int) -> str:
    """Only the desk learns who is interested."""
    dialect, interest, whose = session.dialect, indication.interest, indication.sender.participant
    notes = [f"From {whose}"] if whose else []
    # The standard dictionaries allow only letters in IOIQty, so a number has to travel beside it.
    size = _SIZE_CODES.get(interest.quantity, "M")
    fields = (
        field(tags.Symbol, interest.symbol)
        + field(tags.Side, SIDE_CODES[interest.side])
        + field(tags.IOIQty, size)
    )
    if not isinstance(interest.quantity, str) and dialect.is_42:
        notes.append(f"Quantity {interest.quantity}")
    elif not isinstance(interest.quantity, str):
        fields += field(tags.OrderQty, interest.quantity)
    text = "; ".join(filter(None, (*notes, interest.text)))
    if dialect.is_sp2:
        fields += parties_group([(whose, CONTRA_FIRM, "")])
    if interest.price is not None:
        fields += field(tags.Price, format_decimal(interest.price)) + currency_field
    if interest.expires is not None:
        fields += field(tags.ValidUntilTime, fix_time(interest.expires, dialect.time_digits))
    if text:
        fields += field(tags.Text, fix_text(text))
    return fields + field(tags.TransactTime, fix_time(time, dialect.time_digits))
