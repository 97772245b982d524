"""However the venue ends, a session never has its new owner without having lost its past."""

from unittest.mock import patch

import pytest

from tests.simulation.world import STOPS, open_world
from venue.market.participants.access import Access, SessionAdded, SessionChanged

LINE = {"BeginString": "FIX.4.4", "SenderCompID": "VENUE", "TargetCompID": "LINE", "Participant": "ALPHA"}
KEY = "FIX.4.4:VENUE->LINE"


@pytest.mark.parametrize("how", STOPS)
def test_a_move_in_the_last_turn_is_whole(how):
    with open_world(1) as world:

        def add(market):
            world.engine.add_session(world.engine.roster.parse(LINE))
            market.emit(SessionAdded(market.now, KEY, LINE))

        def move(market):
            market.emit(SessionChanged(market.now, KEY, LINE | {"Participant": "BRAVO"}))

        world.engine.submit(lambda: world.engine.execute(add))
        world.settle()
        world.engine.submit(lambda: world.engine.execute(move))
        with patch("tests.simulation.world.STOPS", [how]):
            world.stop()
        session, assigned = world.engine.gateway.sessions[KEY], world.engine.market.part(Access).owners[KEY]
        expected = ("ALPHA", 0) if how in ("crash before commit", "failed commit") else ("BRAVO", 1)
        assert (
            (session.config.participant, session.epoch) == (assigned.owner, assigned.first_epoch) == expected
        )
        world.settle()
        world.check()
