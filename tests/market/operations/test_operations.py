"""What one slip in the files, or one sender's commands, may cost."""

from attrs import evolve

from tests.support.floor import Floor
from tests.support.spreads import MAR, MAY, SPREAD, spread_config
from venue.market.operations import actions
from venue.market.operations.actions import Action, Operations, perform


def test_a_spread_with_live_orders_cannot_be_given_other_legs():
    floor = Floor(spread_config())
    slip = evolve(floor.config, spreads=(evolve(floor.config.spreads[0], legs=(MAR, MAY)),))
    order = floor.buy(1, 15, SPREAD)
    assert "gives it the legs MAR and MAY" in floor.refusal(floor.configure, slip).text
    assert (order.status, order.symbol) == ("live", SPREAD)
    floor.cancel(order)
    floor.configure(slip)
    assert floor.market.contracts[SPREAD].instrument.legs == (MAR, MAY)


def test_a_sender_with_too_many_idempotency_keys_loses_only_its_own_older_ones(monkeypatch):
    monkeypatch.setattr(actions, "KEYS_KEPT", 10)
    floor = Floor()

    def send(sender, key, answer):
        action = Action(operator=sender, role="participant", name="kill", reason="", request="{}")
        return floor.run(perform, evolve(action, idempotency_key=key), lambda _: answer)

    send("BRAVO", "0", "first")
    for key in range(50):
        send("ALPHA", str(key), "first")
    assert len(floor.market.part(Operations).keyed) <= 23
    assert {send("BRAVO", "0", "again"), *(send("ALPHA", str(key), "again") for key in range(40, 50))} == {
        "first"
    }
    floor.check_recovery()
