"""The named sets of behaviours that come with the venue. A set's members share one `when`, and take turns."""

from typing import Final, NamedTuple

from venue.market.testing.behaviours import Definition

_NEW: Final[dict[str, tuple[str, ...]]] = {"35": ("D",)}
_CHANGES: Final[dict[str, tuple[str, ...]]] = {"35": ("F", "G")}
_ORDERS: Final[dict[str, tuple[str, ...]]] = {"35": ("D", "F", "G")}


class NamedSet(NamedTuple):
    summary: str
    members: tuple[Definition, ...]


SETS: Final = {
    "slow": NamedSet(
        "Every order, replace and cancel is answered after two seconds.",
        (Definition(when=_ORDERS, do=("wait 2",)),),
    ),
    "pending-states": NamedSet(
        "Every order, replace and cancel is pending for half a second.",
        (Definition(when=_ORDERS, do=("pending", "wait 0.5")),),
    ),
    "partial-fills": NamedSet(
        "Every order fills in three parts, 0.2 seconds apart.",
        (Definition(when=_NEW, do=("fill 25%", "wait 0.2", "fill 25%", "wait 0.2", "fill all")),),
    ),
    "bad-line": NamedSet(
        "Of every five orders, replaces and cancels, one answer is lost, one repeated, one garbled and one "
        "late, and the fifth drops the line.",
        # Each counts only the messages that those before it have let pass.
        (
            Definition(when=_ORDERS, do=("drop",), every=5),
            Definition(when=_ORDERS, do=("silence 1",), every=4),
            Definition(when=_ORDERS, do=("garble",), every=3),
            Definition(when=_ORDERS, do=("repeat",), every=2),
            Definition(when=_ORDERS, do=("lose",)),
        ),
    ),
    "busts": NamedSet(
        "Every order fills, and the trade is cancelled a second later.",
        (Definition(when=_NEW, do=("fill all", "wait 1", "bust")),),
    ),
    "too-late": NamedSet(
        "Every replace and cancel is refused as too late, and the order fills.",
        (Definition(when=_CHANGES, do=("pending", "reject 0 Too late", "fill all")),),
    ),
}
