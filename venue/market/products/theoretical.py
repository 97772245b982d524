"""V11: what the prices of other contracts imply for one."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from venue.market.model.hours import DAY
from venue.market.model.reference import Instrument
from venue.market.model.units import divide_rounded


class Priced(NamedTuple):
    instrument: Instrument
    price: int
    borrowed: bool = False  # from other contracts, when this one was listed


class _Cover(NamedTuple):
    """Contracts that do not overlap."""

    energy: int = 0
    pieces: int = 0
    value: int = 0  # the sum of price times energy


def theoretical_price(target: Instrument, known: Iterable[Priced]) -> int | None:
    """The energy-weighted mean of the contracts that make `target` up, or what they leave of a longer one.

    With April at 45, May at 48 and the quarter at 50, June is whatever makes the three months worth the
    quarter. Without May there is no price, since June's share is then unknown. The result is on the tick.
    """
    if target.is_plain:
        return None
    if target.underlying == "emissions":  # a year's lot is not twelve months' lots
        return None
    others = [
        each
        for each in known
        if each.instrument.contract_key[:2] == target.contract_key[:2]
        and _span(each.instrument) != _span(target)
    ]
    others.sort(key=lambda each: each.instrument.delivery_end)
    found = _parts(target, others) or _remainder(target, others)
    tick = target.terms.tick
    return None if found is None else divide_rounded(found.value, found.energy * tick) * tick


def _parts(target: Instrument, others: list[Priced]) -> _Cover | None:
    parts = _best_cover(others, *_span(target))
    return parts if parts.energy == target.energy else None


def _remainder(target: Instrument, others: list[Priced]) -> _Cover | None:
    """From the shortest longer contract that will do, since it magnifies an error least.

    A neighbour with only a borrowed price shares the remainder. Taking its price off would double its error
    in a quarter's last month, which the next months borrow in turn, and so on without end.
    """
    start, end = _span(target)
    priced = [each for each in others if not each.borrowed]
    for whole, price, _ in sorted(priced, key=lambda each: each.instrument.energy):
        if whole.delivery_start <= start and end <= whole.delivery_end:
            sides = (whole.delivery_start, start - DAY), (end + DAY, whole.delivery_end)
            if sum(_best_cover(others, *side).energy for side in sides) + target.energy == whole.energy:
                before, after = (_best_cover(priced, *side) for side in sides)
                value = price * whole.energy - before.value - after.value
                return _Cover(energy=whole.energy - before.energy - after.energy, value=value)
    return None


def _best_cover(by_end: list[Priced], first: date, last: date) -> _Cover:
    """The contracts between two days that deliver most; of equal choices, the one in most pieces.

    Energy is compared rather than days, because weekends leave no gap in a peak contract.
    """
    best_until: dict[date, _Cover] = {}
    for instrument, price, _ in by_end:
        start, end = _span(instrument)
        if first <= start and end <= last:
            earlier = max((cover for day, cover in best_until.items() if day < start), default=_Cover())
            energy = instrument.energy
            cover = _Cover(earlier.energy + energy, earlier.pieces + 1, earlier.value + price * energy)
            best_until[end] = max(cover, best_until.get(end, cover))
    return max(best_until.values(), default=_Cover())


def _span(instrument: Instrument) -> tuple[date, date]:
    return instrument.delivery_start, instrument.delivery_end
