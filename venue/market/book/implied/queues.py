"""The sides of the books as one walk leaves them. Nothing is booked during a walk, so this keeps count."""

from bisect import insort
from collections.abc import Iterator

from venue.market.model.book import BookSide
from venue.market.model.order import Order


class Place:
    """An order in line, or one peak of an iceberg."""

    __slots__ = ("left", "order", "priority", "rank", "reserve")

    def __init__(self, order: Order, priority: int, left: int, reserve: int) -> None:
        self.order, self.priority, self.left, self.reserve = order, priority, left, reserve
        self.rank = -order.side * order.price


class Queue:
    """It reads only as far into the book as the walk gets."""

    __slots__ = ("_places", "_unread")

    def __init__(self, orders: Iterator[Order]) -> None:
        self._unread = orders
        self._places: list[Place] = []

    def __iter__(self) -> Iterator[Place]:
        index, places = 0, self._places
        while index < len(places) or self._read():
            yield places[index]
            index += 1

    def first(self) -> Place | None:
        return self._places[0] if self._places or self._read() else None

    def drop(self, place: Place) -> None:
        self._places.remove(place)

    def take(self, place: Place, quantity: int, next_priority: int) -> None:
        """An iceberg's next peak joins the back of its price (B19)."""
        place.left -= quantity
        if place.left:
            return
        places = self._places
        if place.reserve:
            while places[-1].rank <= place.rank and self._read():
                pass
            peak = min(place.order.peak, place.reserve)
            following = Place(place.order, next_priority, peak, place.reserve - peak)
            insort(places, following, key=lambda each: each.rank)
        places.remove(place)

    def _read(self) -> bool:
        order = next(self._unread, None)
        if order is not None:
            self._places.append(Place(order, order.priority, order.leaves - order.reserve, order.reserve))
        return order is not None


def implies(order: Order) -> bool:
    """X3: only a shown order that can trade in part does."""
    return bool(order.public_number) and not order.all_or_none


def implying_queue(side: BookSide) -> Queue:
    return Queue(filter(implies, side.up_to()))
