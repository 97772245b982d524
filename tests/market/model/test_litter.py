from tests.support.floor import Floor
from venue.market.model import litter
from venue.market.subjects import new_market


def test_a_turn_frees_a_bounded_part_and_in_the_end_all(monkeypatch):
    monkeypatch.setattr(litter, "ITEMS_A_TURN", 10)
    tables = [dict.fromkeys(range(size)) for size in (3, 0, 25, 10, 4)]
    left = [42]
    while tables:
        litter.free_some(tables)
        left.append(sum(map(len, tables)))
    assert left == [42, 33, 24, 14, 4, 0]


def test_midnight_leaves_the_day_to_be_freed_but_a_replay_keeps_nothing():
    floor = Floor()
    floor.trade(1, 60)
    floor.move_to("2027-01-19T00:00:01")
    assert sum(map(len, floor.market.litter)) == 3  # two orders and their trade
    assert not floor.market.trades and not floor.market.participant("ALPHA").finished
    replayed = new_market()
    for event in floor.events:
        replayed.replay(event)
    assert replayed.litter == []
