"""Which orders a mass cancel or a mass status request covers. Every selector in it narrows the choice."""

from collections.abc import Callable
from typing import Final

from venue.fix import tags
from venue.fix.common.fields import NO_SYMBOLS
from venue.fix.common.parties import ALGORITHM, CLIENT, DECISION_MAKER, EXECUTOR, party_entries
from venue.fix.message import Inbound
from venue.fix.orders.terms import read_order_side, read_short_sale
from venue.fix.values import label, required
from venue.market.model.order import Details, Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.cancellation import live_orders
from venue.market.rfq.model import Quote
from venue.market.rfq.quotes import live_quotes

_ONE_INSTRUMENT, _ALL, _OF_A_PARTY = "1", "7", "8"  # the last only in MassStatusReqType (585)
_EXECUTING_FIRM, _CUSTOMER_ACCOUNT = "1", "24"  # PartyRole (452)
# Other roles in Parties say who sends the request, and must not spare a colleague's orders.
_SELECTING_ROLES: Final = (CLIENT, _CUSTOMER_ACCOUNT)
_NO_DETAILS: Final = Details()


def chosen_orders(market: Market, participant: str, message: Inbound, type_tag: str) -> list[Order]:
    fields, is_status = message.fields, type_tag == tags.MassStatusReqType
    kind = fields.get(type_tag)
    if kind not in (_ONE_INSTRUMENT, _ALL) and not (is_status and kind == _OF_A_PARTY):
        offered = "1, 7 or 8" if is_status else "1 or 7"
        raise Refusal("invalid" if is_status else "unsupported", f"{label(type_tag)} must be {offered}")
    if fields.get(tags.MarketID, market.rules.mic) != market.rules.mic:
        raise Refusal("invalid", f"MarketID (1301) must be {market.rules.mic} or left out")
    symbol = _wanted_symbol(fields, type_tag)
    orders = live_orders(market, participant, symbol, read_order_side(fields) if tags.Side in fields else 0)
    if short_sale := read_short_sale(fields):  # a plain sell selects the short sales too
        orders = [order for order in orders if order.short_sale == short_sale]
    parties = _wanted_parties(message, all_select=kind == _OF_A_PARTY)
    if kind == _OF_A_PARTY and not parties:
        raise Refusal("invalid", "MassStatusReqType (585) 8 needs a party in Parties (453)")
    return (
        [order for order in orders if parties <= _parties_of(participant, order.details)]
        if parties
        else orders
    )


def chosen_quotes(market: Market, participant: str, message: Inbound) -> list[Quote]:
    """The RFQ quotes of a mass cancel that `chosen_orders` has passed. One for a side covers none."""
    if tags.Side in message.fields:  # a quote may have both, and is cancelled whole
        return []
    is_selected = client_selector(participant, message)
    quotes = live_quotes(market, participant, _wanted_symbol(message.fields, tags.MassCancelRequestType))
    return [quote for quote in quotes if is_selected(quote.principal.details)]


def client_selector(participant: str, message: Inbound) -> Callable[[Details | None], bool]:
    """Whether something is for the client and the account that a message names. True if it names neither."""
    parties = _wanted_parties(message, all_select=False)
    return lambda details: not parties or parties <= _parties_of(participant, details)


def names_client(message: Inbound) -> bool:
    """Whether a message names a client or an account."""
    return bool(_wanted_parties(message, all_select=False))


def _wanted_symbol(fields: dict[str, str], type_tag: str) -> str:
    if fields[type_tag] == _ONE_INSTRUMENT:
        return required(fields, tags.Symbol, "unknown-symbol")
    return "" if fields.get(tags.Symbol, "") in NO_SYMBOLS else fields[tags.Symbol]


def _wanted_parties(message: Inbound, *, all_select: bool) -> set[tuple[str, str]]:
    """Each as (role, id)."""
    own = [(it.get(tags.PartyRole, ""), it.get(tags.PartyID, "")) for it in party_entries(message)]
    targets = message.group(tags.NoTargetPartyIDs, (tags.TargetPartyID, tags.TargetPartyRole))
    wanted = {party for party in own if all_select or party[0] in _SELECTING_ROLES}
    wanted |= {(it.get(tags.TargetPartyRole, ""), it.get(tags.TargetPartyID, "")) for it in targets}
    if any(not role for role, _ in wanted):
        raise Refusal("invalid", "A party that selects orders needs its role (452 or 1464)")
    if tags.Account in message.fields:
        wanted.add((_CUSTOMER_ACCOUNT, message.fields[tags.Account]))
    return wanted


def _parties_of(participant: str, details: Details | None) -> set[tuple[str, str]]:
    details = details or _NO_DETAILS
    return {
        (_EXECUTING_FIRM, participant),
        (_CUSTOMER_ACCOUNT, details.account),
        (CLIENT, details.client),
        (EXECUTOR, details.executor),
        (ALGORITHM, details.algorithm),
        (DECISION_MAKER, details.decision_maker),
        *((role, name) for name, _, role in details.other_parties),
    }
