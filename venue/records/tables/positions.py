"""Position reports, daily and weekly, and each time a position neared or passed its limit."""

from venue.market.positions.limits import PositionLevelChanged
from venue.market.positions.reports import PositionsReported
from venue.market.positions.weekly import WeeklyPositionsPublished
from venue.records.derivation import Subject, keep
from venue.records.table import Table

DAILY_POSITIONS = Table("daily_positions", PositionsReported, {"participant": str})
WEEKLY_POSITIONS = Table("weekly_positions", WeeklyPositionsPublished)
POSITION_LEVELS = Table("position_levels", PositionLevelChanged, {"participant": str})


SUBJECT = Subject(
    tables=[DAILY_POSITIONS, WEEKLY_POSITIONS, POSITION_LEVELS],
    hooks=[
        keep(PositionsReported, DAILY_POSITIONS),
        keep(WeeklyPositionsPublished, WEEKLY_POSITIONS),
        keep(PositionLevelChanged, POSITION_LEVELS),
    ],
)
