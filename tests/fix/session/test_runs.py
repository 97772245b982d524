"""Runs that are cut short, and the table of states."""

import pytest

from tests.fix.session.rig import ORDER, decode, pick
from venue.fix.session.states import TRANSITIONS, State, Trigger, state_after


@pytest.fixture
def slow_rig(rig, monkeypatch):
    """Each message that the application gets uses up a share's time."""
    monkeypatch.setattr("venue.fix.session.runs.perf_counter", lambda: len(rig.received))
    return rig


def post_orders(peer, *names):
    for name in names:
        peer.post("D", ORDER.replace("A1", name))


def test_warm_orders_make_one_run(rig, is_warm, monkeypatch):
    peer, lengths = rig.log_on(), []
    monkeypatch.setattr(rig, "on_messages", lambda session, messages: lengths.append(len(list(messages))))
    post_orders(peer, "a", "b", "c")
    rig.settle()
    assert lengths == ([3] if is_warm else [1, 1, 1])


def test_a_run_over_several_turns_is_journaled_as_it_is_handled(slow_rig):
    peer = slow_rig.log_on()
    post_orders(peer, "a", "b", "c")
    peer.post("D", ORDER, number=2)
    assert pick(peer.read(), 35, 11) == [("D", "a"), ("D", "b"), ("D", "c"), ("5", None)]
    turns = [(pick(decode(each.inbound[0]), 11), each.state.next_in) for each in slow_rig.traffic[1:4]]
    assert turns == [([("a",)], 3), ([("b",)], 4), ([("c",)], 5)]


def test_what_a_closed_connection_left_in_a_run_is_asked_for_again(slow_rig):
    peer = slow_rig.log_on()
    post_orders(peer, "a", "b", "c")
    slow_rig.step()
    peer.connection.failure = "the line broke"
    slow_rig.settle()
    assert pick(slow_rig.connect(next_out=5).log_on(), 35, 7) == [("A", None), ("2", "3")]
    assert len(slow_rig.received) == 1


def test_a_damaged_message_leaves_a_gap_in_its_run(rig):
    peer = rig.log_on()
    post_orders(peer, "a")
    peer.connection.data_received(peer.message("D", ORDER)[:-4] + b"999\x01")
    post_orders(peer, "c", "d")
    assert pick(peer.read(), 35, 7) == [("D", None), ("2", "3")]
    assert pick(peer.ask("D", ORDER.replace("A1", "b"), number=3), 11) == [("b",), ("c",), ("d",)]


def test_every_state_can_be_reached_and_closed():
    assert {after for moves in TRANSITIONS.values() for after in moves.values()} == set(State)
    for state in set(State) - {State.LOGGED_OUT}:
        assert state_after(state, Trigger.CLOSED) is State.LOGGED_OUT


def read_ahead(rig, peer, *names):
    post_orders(peer, *names)
    rig.gateway.read_ahead()


def test_reading_ahead_counts_and_sends_nothing_until_the_next_turn(rig, is_warm):
    peer = rig.log_on()
    read_ahead(rig, peer, "a", "b")
    assert (peer.connection.waiting_bytes == 0) == is_warm
    assert (rig.received, rig.gateway.collect(), rig.session.next_in, peer.unread) == ([], [], 2, b"")
    read_ahead(rig, peer, "c")
    assert pick(peer.read(), 11) == [("a",), ("b",), ("c",)]


def test_a_reject_found_by_reading_ahead_keeps_its_place(rig):
    peer = rig.log_on()
    post_orders(peer, "a")
    peer.post("D", ORDER.replace("54=1", "54=?"))
    read_ahead(rig, peer, "c")
    assert pick(peer.read(), 35, 34, 11) == [("D", "2", "a"), ("3", "3", None), ("D", "4", "c")]


def test_what_was_read_ahead_counts_against_the_next_share(rig, monkeypatch):
    monkeypatch.setattr("venue.fix.session.gateway.MESSAGES_PER_TURN", 16)
    peer = rig.log_on()
    read_ahead(rig, peer, *map(str, range(40)))
    rig.step()
    assert len(rig.received) == 16


def test_what_was_read_ahead_of_a_disconnect_is_asked_for_again(rig):
    read_ahead(rig, rig.log_on(), "a", "b")
    rig.session.disconnect("The operator said so")
    rig.settle()
    assert pick(rig.connect(next_out=4).log_on(), 35, 7) == [("A", None), ("2", "2")]
    assert rig.received == []
