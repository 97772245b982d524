"""Backups at any moment, and going back to one. What the lost records gave out is never given out again."""

import shutil
from functools import partial

from tests.simulation import session_faults
from tests.simulation.line import pairs_of, require
from venue.journal.transfer import backup
from venue.market.listings.halts import resume_venue
from venue.market.model.order import OrderAccepted
from venue.market.model.trade import Traded
from venue.market.model.units import SECOND
from venue.market.notices.alerts import Alerts
from venue.market.operations.restore import FLOOR_EPOCH, begin_after_restore

A_YEAR_ON = FLOOR_EPOCH + 365 * 86_400 * SECOND


class Restores:
    def __init__(self, world, location):
        self._world, self._location = world, location
        self._folder = location.data.with_name("backup")
        self._head = None
        self._lost = set()

    def act(self):
        if self._head is None or self._world.random.random() < 0.3:
            self.back_up()
        else:
            self.restore()

    def back_up(self):
        shutil.rmtree(self._folder, ignore_errors=True)
        self._head = backup(self._location, self._folder)

    def first_rule(self, journal):
        """What a server runs first on this journal."""
        wall_time = A_YEAR_ON + int(self._world.seconds() * SECOND)
        cause = journal.restore_cause()
        return partial(begin_after_restore, cause=cause, wall_time=wall_time) if cause else None

    def check(self, records):
        again = self._lost and self._lost & _numbers(records)
        require(not again, "no number of a lost history used again", again)

    def restore(self):
        world = self._world
        counts = world.counts.copy()
        world.settle()
        world.check()  # of the history that is about to go
        world.counts -= world.counts - counts  # the last check counts what remains
        world.counts["restore"] += 1
        records = world.records()
        self._lost |= _numbers(records[self._head.number :])
        for participant in world.participants:
            participant.drop()
            for kept in (participant.orders, participant.fix.seen, participant.fix.delivered):
                kept.clear()
        world.restart_on(self._folder)
        market = world.engine.market
        floor = str(market.number_floor)
        has_alert = any(
            (each.kind, each.subject) == ("journal-restored", floor)
            for each in market.part(Alerts).open.values()
        )
        require(market.halt and has_alert, "a restore starts halted, with an alert", market.halt)
        session_faults.reset_all(world)
        if world.random.random() < 0.8:
            world.submit(partial(world.engine.execute, resume_venue, "Reconciled"))


def _numbers(records):
    numbers = set()
    for record in records:
        for event in record.events:
            if isinstance(event, OrderAccepted):
                numbers.add(("order", event.order_id))
            elif isinstance(event, Traded):
                numbers.add(("trade", event.trade.id))
        for traffic in record.traffic:
            messages = (dict(pairs_of(message)) for message in traffic.outbound)
            numbers.update((traffic.state.session, each["17"]) for each in messages if each["35"] == "8")
    return numbers
