"""Nothing is found by itself, so whatever is left off its list would silently be missing."""

import importlib
import pkgutil

import pytest

import venue.market
from tests.support.example import MONTH
from tests.support.floor import Floor
from venue.market.invariants import check_invariants
from venue.market.model.events import Event
from venue.market.subjects import EVENT_TYPES, SUBJECTS

MODULES = [
    importlib.import_module(each.name)
    for each in pkgutil.walk_packages(venue.market.__path__, "venue.market.")
]


def test_every_subject_is_listed_once():
    declared = [module.SUBJECT for module in MODULES if hasattr(module, "SUBJECT")]
    assert sorted(map(id, declared)) == sorted(map(id, SUBJECTS))


def test_every_event_belongs_to_one_subject():
    classes = {value for module in MODULES for value in vars(module).values() if isinstance(value, type)}
    declared = {kind for kind in classes if issubclass(kind, Event) and not kind.__subclasses__()}
    assert set(EVENT_TYPES) == declared
    assert len(EVENT_TYPES) == len(declared)


def test_no_two_subjects_share_a_stored_name():
    for names in ([*each.state] for each in SUBJECTS), ([*each.timers] for each in SUBJECTS):
        flat = [name for each in names for name in each]
        assert len(flat) == len(set(flat))


@pytest.mark.parametrize(
    "damage",
    [
        lambda market, order: setattr(order, "leaves", 0),
        lambda market, order: setattr(order, "price", order.price + 1),
        lambda market, order: market.books[MONTH].bids.levels.clear(),
        lambda market, order: market.timer_queue.pop(),
    ],
)
def test_the_invariants_notice_a_damaged_state(damage):
    floor = Floor()
    damage(floor.market, floor.buy(5, 60))
    with pytest.raises(AssertionError):
        check_invariants(floor.market)
