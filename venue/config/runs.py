"""I7: one [[instrument]] can list a run of contracts, and can name their last trading day."""

from collections.abc import Mapping
from datetime import date, timedelta
from typing import Any, Final

from attrs import evolve

from venue.config import values
from venue.config.problems import Problems
from venue.market.model.reference import Listing
from venue.market.products.catalogue import symbol_problem
from venue.market.products.delivery import is_relative, lasts_whole_months, parse_period

_EARLIEST_END: Final = timedelta(days=366)  # before delivery; anything sooner is a slip in the year
_LONGEST_SYMBOL: Final = 62  # before a run's number


def previous_closes(value: object) -> tuple[int, ...]:
    """One price, or one for each contract of a run."""
    if value == []:
        raise ValueError("give a price, or remove the key")
    return tuple(map(values.price, value if isinstance(value, list) else [value]))


def last_trading_day(value: object) -> date | int:
    """A date, or a day of the last month of delivery."""
    try:
        return values.whole(1, 31)(value)
    except ValueError:
        try:
            return values.day(value)
        except ValueError:
            raise ValueError("write a date such as 2027-12-13, or a day of the month from 1 to 31") from None


def list_run(
    pattern: Listing, codes: list[str], found: Mapping[str, Any], problems: Problems
) -> list[Listing]:
    """A listing for each code. `found` has the values of the table that `pattern` was read from."""
    closes, is_run = found.get("previous_close", (None,)), ".." in found["delivery"]
    if len(closes) not in (1, len(codes)):
        problems.add(
            f"previous_close has {len(closes)} prices; give one, or one for each of the {len(codes)}"
        )
        return []
    if is_run:
        _check_run(pattern, codes, problems)
    elif problem := symbol_problem(pattern):
        problems.warn(problem)  # no error, since a venue that runs on such a file must still start
    if "last_trading_day" in found:
        pattern = _ending_on(found["last_trading_day"], pattern, codes, problems)
    return [
        evolve(
            pattern,
            delivery=code,
            symbol=pattern.symbol + code.partition("+")[2] if is_run and pattern.symbol else pattern.symbol,
            previous_close=closes[index % len(closes)],
        )
        for index, code in enumerate(codes)
    ]


def _check_run(pattern: Listing, codes: list[str], problems: Problems) -> None:
    symbol = pattern.symbol
    if pattern.isin:
        problems.refuse("isin", pattern.isin, "an ISIN names one contract, so a run has none; remove it")
    if symbol and not is_relative(codes[0]):
        problems.refuse("symbol", symbol, "a run of fixed deliveries goes by its fixed symbols; remove it")
    elif symbol[-1:].isdigit():
        problems.refuse("symbol", symbol, "a run adds each contract's number to it, so leave the number out")
    elif len(symbol) > _LONGEST_SYMBOL:
        problems.refuse("symbol", symbol, f"shorten it to {_LONGEST_SYMBOL} characters")


def _ending_on(day: date | int, pattern: Listing, codes: list[str], problems: Problems) -> Listing:
    if isinstance(day, int):
        if not lasts_whole_months(codes[0]):
            problems.refuse("last_trading_day", day, "a day of the month needs a delivery of whole months")
        return evolve(pattern, last_trading_day_of_month=day)
    if len(codes) > 1 or is_relative(codes[0]):
        problems.refuse("last_trading_day", day, "a date suits one fixed delivery; give a day of the month")
        return pattern
    period = parse_period(codes[0])
    if not period.start - _EARLIEST_END <= day <= period.end:
        span = f"from {period.start - _EARLIEST_END} to the end of delivery, {period.end}"
        problems.refuse("last_trading_day", day, f"choose a day {span}")
    return evolve(pattern, last_trading_day=day)
