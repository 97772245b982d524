"""A change to the figures that the rules use."""

from venue.market.model.events import Event
from venue.market.model.reference import Rules


class RulesSet(Event, tag="rules-set", frozen=True):
    rules: Rules
