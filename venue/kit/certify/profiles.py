"""The checks that each profile adds."""

from typing import Final

from venue.kit.certify import data_checks as data
from venue.kit.certify import line_checks as line
from venue.kit.certify import pending_checks as pending
from venue.kit.certify import tls_checks as tls
from venue.kit.certify import type_checks as types
from venue.kit.certify.bench import Check
from venue.kit.certify.market import Profile

_TAKE: Final = f"At the News `{data.CUE}`, buy the whole of the best offer at its price."
_SUBSCRIBE: Final = "Subscribe to the book of {symbol} with incrementals (263=1, 265=1) and a new MDReqID."
_SELL: Final = "Once the venue has cancelled the rest, sell what you have bought, at {price}."
_RECONNECT: Final = "Your engine should refuse it. Then connect once more, and log on."

_TYPES: Final = (
    ("market", "Buy {quantity} {symbol} at market (40=1).", types.market),
    ("market-to-limit", "Buy {quantity} {symbol}, market to limit (40=K).", types.market_to_limit),
    ("stop", "Buy {quantity} {symbol} with a stop (40=3) at {stop_price}. It is then triggered.", types.stop),
    (
        "stop-limit",
        "Buy {quantity} {symbol} with a stop limit (40=4), both prices {stop_price}. It is then triggered.",
        types.stop_limit,
    ),
    ("iceberg", "{buy}, showing {peak} at a time (111). The venue fills it.", types.iceberg),
    ("good-till-cancel", "{buy}, good till cancel (59=1).", types.good_till_cancel),
    ("post-only", "{buy}, post only (18=6).", types.post_only),
    ("short-sale", "Sell {quantity} {symbol} short (54=5) at {price}.", types.short_sale),
)

PROFILES: Final = {
    Profile.market_data: (
        Check(
            "snapshot",
            "Ask for a snapshot (263=0) of the book of {symbol}. " + _TAKE,
            data.snapshot,
            data.show_offers,
        ),
        Check("book-updates", f"{_SUBSCRIBE} {_TAKE}", data.updates, data.show_offers),
        Check(
            "book-gap",
            f"{_SUBSCRIBE} An update is lost, and your engine should renew its book. {_TAKE}",
            data.gap,
            data.show_offers,
        ),
        Check(
            "unsubscribe",
            "Subscribe to the book of {symbol} (263=1) with a new MDReqID, and then stop that (263=2).",
            data.unsubscribe,
            data.show_offers,
        ),
    ),
    Profile.order_types: tuple(
        Check(name, text, judge, types.offering(name)) for name, text, judge in _TYPES
    ),
    Profile.pending_states: (
        Check(
            "pending-new",
            "{buy}. It is pending at first. Once it is accepted, cancel it.",
            pending.pending_new,
            pending.hold_order,
        ),
        Check(
            "pending-replace",
            "{buy}, and amend it to {raised}. Once that has its final answer, cancel the order.",
            pending.pending_replace,
            pending.hold_and_refuse_replace,
        ),
        Check(
            "pending-cancel",
            "{buy}, and cancel it. Once it is cancelled, order again as much as did not trade.",
            pending.pending_cancel,
            pending.hold_cancel,
        ),
    ),
    Profile.bad_line: (
        Check("garbled", "{buy}. One fill has a wrong CheckSum. " + _SELL, line.garbled, line.garble_a_fill),
        Check(
            "duplicate", "{buy}. One fill comes twice (43=Y). " + _SELL, line.duplicate, line.repeat_a_fill
        ),
        Check(
            "possible-resend",
            "{buy}. A fill comes again with a new sequence number (97=Y). " + _SELL,
            line.possible_resend,
        ),
    ),
    Profile.tls: (
        Check("tls", "Do nothing: your Logon should have come over TLS.", tls.encrypted),
        Check(
            "tls-untrusted",
            f"The line is cut. Connect again, and meet a certificate of an unknown authority. {_RECONNECT}",
            tls.untrusted,
            tls.require_tls,
        ),
        Check(
            "tls-wrong-name",
            f"The line is cut. Connect again, and meet a certificate for another host. {_RECONNECT}",
            tls.misnamed,
            tls.require_tls,
        ),
    ),
}
