"""I6: rows carry the name of their time, so a fixed symbol has to be turned into its contract's names."""

from attrs import frozen

from venue.market.products.catalogue import is_fixed_symbol
from venue.records.reader import Reader
from venue.records.tables.reference import INSTRUMENTS


@frozen
class Names:
    """What the symbol in a search selects."""

    asked: str
    others: tuple[str, ...] = ()  # the contract's other names, oldest first, if `asked` is a fixed symbol
    delivery: str = ""

    def select(self, symbol: str, delivery: str) -> bool:
        return symbol == self.asked or (delivery == self.delivery and symbol in self.others)

    @property
    def condition(self) -> tuple[str, tuple[str, ...]]:
        """As SQL. It also lets through the other contracts that had these names."""
        symbols = (self.asked, *self.others)
        return f"symbol IN ({', '.join('?' * len(symbols))})", symbols


def names_of(records: Reader, asked: str) -> Names:
    deliveries = {
        row.symbol: row.instrument.delivery
        for row in records.rows(INSTRUMENTS)
        if row.symbol != asked and is_fixed_symbol(asked, row.instrument)
    }
    return Names(asked, tuple(deliveries), next(iter(deliveries.values()), ""))
