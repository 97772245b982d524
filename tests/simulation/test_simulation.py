from collections import Counter

import pytest
from msgspec.structs import replace

from tests.simulation.line import Violation
from tests.simulation.session_faults import RESETS
from tests.simulation.world import STOPS, open_world, simulate
from venue import engine
from venue.fix.orders.reports import OrderReports
from venue.fix.session.resend import Resend
from venue.journal import recovery
from venue.journal.journal import Journal
from venue.journal.overlap import Overlap
from venue.market.book import arrival, eligibility, entry
from venue.market.listings.halts import halt_venue
from venue.market.model.state import Market
from venue.market.notices.alerts import raise_alert
from venue.market.trades import booking

FAULTS = (
    *STOPS,
    "dropped line",
    "gap towards the venue",
    "gap from the venue",
    "clock jump",
    "restore",
    *RESETS,
    "heartbeat",
    "test request",
    "silent peer",
    "logout by the operator",
    "unanswered logout",
    "crash in a long command",
    "overlapped commit",
)
EVENTS = (
    "Traded",
    "OrderAmended",
    "TradeCancelled",
    "QuoteHit",
    "cleared fill of a fraction",
    "DeskActed",
    "DayStarted",
    "StopEntered",
    "PeakShown",
    "ProtectionTripped",
)


def test_every_promise_holds_under_every_fault():
    counts = Counter()
    for seed in range(60):
        counts += simulate(seed)
        if not (unseen := [name for name in (*FAULTS, *EVENTS) if not counts[name]]):
            break
    assert unseen == []


def test_a_seed_gives_the_same_run():
    assert simulate(2, 200) == simulate(2, 200)


def wrap(monkeypatch, owner, name, wrapper):
    real = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *args, **kwargs: wrapper(real, *args, **kwargs))


def send_before_the_commit(monkeypatch):
    def collect_and_flush(collect, gateway):
        traffic = collect(gateway)
        gateway.flush()
        return traffic

    wrap(monkeypatch, engine.Gateway, "collect", collect_and_flush)


def send_during_the_commit(monkeypatch):
    wrap(monkeypatch, engine.Gateway, "read_ahead", lambda real, gateway: (real(gateway), gateway.flush()))


def leave_the_commit_in_flight(monkeypatch):
    monkeypatch.setattr(Overlap, "run", lambda overlap, commit, _: overlap._thread.submit(commit))


def skip_a_message_in_resends(monkeypatch):
    wrap(monkeypatch, Journal, "sent_messages", lambda real, *args: real(*args)[1:])


def change_resent_messages(monkeypatch):
    def repeat(real, resend, number, message, now):
        return real(resend, number, message.replace(b"\x0154=1", b"\x0154=2"), now)

    wrap(monkeypatch, Resend, "_repeat", repeat)


def report_trades_twice(monkeypatch):
    wrap(monkeypatch, OrderReports, "traded", lambda real, *args: (real(*args), real(*args)))


def report_no_trades(monkeypatch):
    monkeypatch.setattr(OrderReports, "traded", lambda *_: None)


def fail_to_report(monkeypatch):
    monkeypatch.setattr(OrderReports, "amended", lambda *_: 1 / 0)


def ignore_credit(monkeypatch):
    monkeypatch.setattr(eligibility, "credit_left", lambda *_: None)


def ignore_price_limits(monkeypatch):
    def plan(real, market, contract, *args):
        limits, contract.limits = contract.limits, None
        planned = real(market, contract, *args)
        contract.limits = limits
        return planned

    wrap(monkeypatch, arrival, "plan_fills", plan)
    monkeypatch.setattr(entry, "check_order_price", lambda *_: None)


def miscount_fills(monkeypatch):
    # The market's own invariants would notice first, and this is a test of the audit.
    monkeypatch.setattr("tests.simulation.world.check_invariants", lambda _: None)
    wrap(monkeypatch, booking, "after_fill", lambda real, *args: replace(real(*args), filled=args[2]))


def lose_state_in_snapshots(monkeypatch):
    def load(real, data):
        market = real(data)
        market.last_priority += 1
        return market

    wrap(monkeypatch, recovery, "load_market", load)


def skip_an_event_in_replay(monkeypatch):
    def replay(real, market, event):
        if type(event).__name__ != "ConfigurationRead":
            real(market, event)

    wrap(monkeypatch, Market, "replay", replay)


@pytest.mark.parametrize(
    ("plant", "promise"),
    [
        (send_before_the_commit, "no number used twice|no report changed|sound session"),
        (send_during_the_commit, "nothing goes ahead of its commit"),
        (leave_the_commit_in_flight, "nothing goes ahead of its commit"),
        (skip_a_message_in_resends, "no report lost"),
        (change_resent_messages, "no report changed|nothing sent that the journal lacks"),
        (report_trades_twice, "no report doubled"),
        (report_no_trades, "each fill reported as it traded"),
        (fail_to_report, "no internal error"),
        (ignore_credit, "bars hold|caps hold"),
        (ignore_price_limits, "price limits hold"),
        (miscount_fills, "quantity is conserved"),
        (lose_state_in_snapshots, "recovery gives the same state: from a snapshot"),
        (skip_an_event_in_replay, "recovery gives the same state: without a snapshot"),
    ],
)
def test_a_planted_fault_is_found(monkeypatch, plant, promise):
    plant(monkeypatch)
    with pytest.raises(Violation, match=promise):
        for seed in range(20):
            simulate(seed)


def test_a_number_that_is_used_again_after_a_restore_is_found(monkeypatch):
    monkeypatch.setattr("tests.simulation.restores.begin_after_restore", halt_without_new_numbers)
    with open_world(0) as world, pytest.raises(Violation, match="no number of a lost history used again"):
        world.actions.pop(world.restores.act)
        world.restores.back_up()
        for _ in range(2):
            for _ in range(60):
                world.step()
            world.restores.restore()


def halt_without_new_numbers(market, cause, wall_time):
    halt_venue(market, cause)
    raise_alert(market, "journal-restored", cause, subject="0")
