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

    @property
    def exact_condition(self) -> tuple[str, tuple[str, ...]]:
        """As SQL, for a table that has the key `delivery`."""
        sql, symbols = self.condition
        return f"{sql} AND (symbol = ? OR delivery = ?)", (*symbols, self.asked, self.delivery)


def names_of(records: Reader, asked: str, fixed_symbol: str = "") -> Names:
    """Give `fixed_symbol` where `asked` is a second name of that contract, since no row carries one."""
    deliveries = {
        row.symbol: row.instrument.delivery
        for row in records.rows(INSTRUMENTS)
        if row.symbol != asked and is_fixed_symbol(fixed_symbol or asked, row.instrument)
    }
    return Names(asked, tuple(deliveries), next(iter(deliveries.values()), ""))
