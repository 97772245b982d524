"""Large tables that the market has finished with. Freeing a million orders at once would hold it up."""

from typing import Any, Final

ITEMS_A_TURN: Final = 5_000

Litter = list[dict[Any, Any]]


def free_some(litter: Litter) -> None:
    left = ITEMS_A_TURN
    while litter and len(litter[-1]) < left:
        left -= len(litter.pop()) + 1
    if litter:
        take = litter[-1].popitem
        for _ in range(left):
            take()
