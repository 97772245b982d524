"""Holds what each participant heard to what the journal and the market say, once every line is quiet."""

from collections import Counter

from tests.simulation.line import ADMIN_TYPES, content_of, pairs_of, require
from tests.simulation.participant import PARTICIPANTS, kind_of
from tests.support.plain import COIN
from venue.market.model.order import BUY
from venue.market.model.units import format_decimal
from venue.market.transparency.implied import best_implied

# The ExecTypes, or other message types, that answer each request.
_ANSWERS = {
    "D": {"0", "8", "j"},
    "G": {"5", "9", "j"},
    "F": {"4", "9", "j"},
    "q": {"r", "j"},
    "i": {"b", "j"},
}


def check_delivery(participant, traffic):
    """Every application message in the journal arrived once, in order and as it was written."""
    fix, name = participant.fix, participant.config.target_comp_id
    own = (each for each in traffic if each.state.session == participant.config.key)
    messages = [(each.state.epoch, pairs_of(message)) for each in own for message in each.outbound]
    kept = [
        ((epoch, int(dict(pairs)["34"])), content_of(pairs))
        for epoch, pairs in messages
        if pairs[2][1] not in ADMIN_TYPES
    ]
    numbers = dict(kept)
    require(len(numbers) == len(kept), "no number used twice", name)
    for number, content in fix.seen.items():
        require(numbers.get(number) == content, "nothing sent that the journal lacks", name, content)
    delivered = [number for number, _ in fix.delivered]
    require(delivered == list(numbers), "no report lost", name, set(numbers) - set(delivered))


def check_answers(participant):
    heard = [fields for _, fields in participant.fix.delivered]
    ids = Counter(fields["17"] for fields in heard if fields["35"] == "8")
    require(all(count == 1 for count in ids.values()), "no report doubled", ids.most_common(1))
    answers = Counter()
    for fields in heard:
        request = fields.get("11") or fields.get("379") or fields.get("117")
        kind = kind_of(fields) if fields["35"] == "8" else fields["35"]
        if fields.get("372") != "H":  # a status request has its order's ClOrdID
            answers[request] += kind in _ANSWERS.get(participant.requests.get(request), ())
    for request, msg_type in participant.requests.items():
        require(answers[request] == 1, "one answer to each request", request, msg_type, answers[request])


def check_fills(participant, audit):
    """A fill goes to the order's session, or else to all of its owner's traders, and to the drop copies."""
    config = participant.config
    owed = {
        f"{side.order_id}-{letter}{trade.id}": (str(trade.quantity), format_decimal(price), str(side.leaves))
        for trade, side in audit.fills
        for letter, price in _reported_prices(trade, side)
        if side.participant == config.participant
        and (config.role == "drop-copy" or side.session in ("", config.key))
    }
    reports = (fields for _, fields in participant.fix.delivered if fields["35"] == "8")
    fills = {each["17"]: (each["32"], each["31"], each["151"]) for each in reports if kind_of(each) == "F"}
    require(fills == owed, "each fill reported as it traded", config.key, fills.items() ^ owed.items())


def _reported_prices(trade, side):
    """By the letter in the ExecID. A spread's own fill comes with its first leg."""
    spread = trade.spread_of(side)
    return [("T", trade.price), *([("M", spread.price)] if spread and not spread.is_second else [])]


def check_no_names(participant):
    """I9: nothing about the cleared instrument names another participant."""
    others = [name for name in PARTICIPANTS if name != participant.config.participant]
    for _, fields in participant.fix.delivered:
        if fields.get("55") == COIN and fields["35"] in ("8", "R", "S", "AI"):
            text = " ".join(fields.values()).upper()
            require(not any(name in text for name in others), "no name in a cleared trade", fields)


def check_orders(participant, market):
    config = participant.config
    if not config.participant:
        return
    live = {
        str(order.id): (str(order.leaves), str(order.filled), format_decimal(order.price))
        for order in market.participants[config.participant].live.values()
        if config.role == "drop-copy" or (order.session == config.key and not order.is_quote)
    }
    known = {
        number: (last["151"], last["14"], last.get("44", "0.00"))
        for number, last in participant.orders.items()
    }
    require(known == live, "reports add up to the live orders", config.key, known.items() ^ live.items())


def check_books(participant, market):
    for symbol, rows in participant.books.values():
        contract = market.contracts.get(symbol)
        orders = market.books[symbol].orders() if contract and contract.instrument.terms.liquid else ()
        shown = {
            str(order.public_number): (
                "0" if order.side == BUY else "1",
                format_decimal(order.price),
                order.leaves - order.reserve,
            )
            for order in orders
            if order.public_number
        }
        for side, letter, kind in ((BUY, "B", "0"), (-BUY, "O", "1")):
            if implied := best_implied(market, symbol, side):
                at = format_decimal(implied.price)
                shown[f"{letter}{at}I"] = kind, at, implied.quantity
        require(rows == shown, "market data that adds up", symbol, rows.items() ^ shown.items())
