"""The moments of a trading day, which most subjects follow."""

from datetime import date

from venue.market.model.events import Event


class DayStarted(Event, tag="day-started", frozen=True):
    today: date


class MarketOpened(Event, tag="market-opened", frozen=True):
    pass


class MarketClosed(Event, tag="market-closed", frozen=True):
    pass


class PeriodStarted(Event, tag="period-started", frozen=True):
    period: int  # from 0
    closing: bool


class HoursExtended(Event, tag="hours-extended", frozen=True):
    until: int
