"""asyncfix shares no code with the venue. It runs as in the manual, with its own order tracker."""

import asyncio
import random
import re
from collections import Counter
from pathlib import Path

import pytest
from asyncfix import ConnectionState, FIXMessage, FMsg
from asyncfix.protocol import FIXNewOrderSingle, FOrdSide, FOrdStatus

from tests.support.example import MONTH
from tests.support.lean import lean_config
from venue.market.model.units import SCALE

CHECKOUT = Path(__file__).parents[3]
ENDED = {"filled": "2", "cancelled": "4", "expired": "C"}


def the_manuals_example():
    text = (CHECKOUT / "docs" / "fix-engines.md").read_text("utf-8")
    code = re.search(r"```python\n(.*?)```", text, re.DOTALL)[1]
    names = {}
    exec(code.replace('"fix_specs/', f'"{CHECKOUT}/fix_specs/'), names)
    return names["Trader"], names["schema"]


Trader, SCHEMA = the_manuals_example()


class Tracker(Trader):
    def __init__(self, comp_id, port):
        super().__init__(comp_id, "none", port, store=None)
        self.orders, self.seen, self.faults = {}, Counter(), []
        self.changed = asyncio.Event()

    async def connect(self):
        """asyncfix's own reader sleeps for a second unless it finds the line open."""
        self._socket_reader, self._socket_writer = await asyncio.open_connection(self._host, self._port)
        self._connection_state = ConnectionState.NETWORK_CONN_ESTABLISHED
        await self.on_connect()
        self.reader = asyncio.create_task(self.socket_read_task())
        self.log.exception = self.faults.append  # it swallows exceptions
        await self.until(lambda: self.connection_state == ConnectionState.ACTIVE)

    async def drop(self):
        self.reader.cancel()
        await self.disconnect(ConnectionState.DISCONNECTED_BROKEN_CONN)

    async def catch_up(self):
        await self.send_test_req()
        await self.until(lambda: self._test_req_id is None)

    async def until(self, is_done):
        async with asyncio.timeout(30):
            while not is_done():
                await self.changed.wait()
                self.changed.clear()

    async def _process_message(self, message, raw):
        await super()._process_message(message, raw)
        self.changed.set()

    async def on_message(self, message):
        try:
            self.follow(message)
        except Exception as error:
            self.faults.append(f"{error!r}: {message}")

    def follow(self, message):
        if 58 in message:
            message.set(58, message[58].replace("=", " "), replace=True)
        SCHEMA.validate(message)
        order = self.orders[FIXNewOrderSingle.clord_root(message[11])]
        self.seen[message.get(150, "cancel-reject")] += 1
        self.seen["resent"] += 43 in message
        self.seen["duplicate"] += message.get(103, "") == "6"
        if message.msg_type == FMsg.EXECUTIONREPORT:
            order.process_execution_report(message)
        else:
            order.process_cancel_rej_report(message)
            order.status = FOrdStatus(order.status)
            order.clord_id, order.orig_clord_id = order.orig_clord_id, None

    async def act(self, dice):
        price = dice.choice([59, 59.5, 60, 60, 60.5, 61, 60.001, 500])
        ready = [order for order in self.orders.values() if order.can_cancel()]
        action = (
            dice.choice(["new", "new", "new", "amend", "amend", "cancel", "duplicate"]) if ready else "new"
        )
        if action == "new":
            name, side = f"O{len(self.orders)}", dice.choice([FOrdSide.BUY, FOrdSide.SELL])
            order = self.orders[name] = FIXNewOrderSingle(name, MONTH, side, price, dice.randint(1, 9))
            message = order.new_req()
            message[59] = dice.choice("0000034")
        elif action == "amend":
            order = dice.choice(ready)
            message = order.replace_req(price, dice.choice([n for n in range(1, 12) if n != order.qty]))
        elif action == "cancel":
            message = dice.choice(ready).cancel_req()
        else:
            terms = {55: MONTH, 54: 1, 38: 50, 40: 2, 44: price, 60: FIXNewOrderSingle.current_datetime()}
            again = {97: "Y"} if dice.random() < 0.5 else {}
            message = FIXMessage(FMsg.NEWORDERSINGLE, again | {11: dice.choice(ready).clord_id} | terms)
        await self.send_msg(message)


def as_tracked(tracker):
    return {
        int(order.order_id): (order.status.value, order.qty, order.price, order.cum_qty, order.leaves_qty)
        for order in tracker.orders.values()
        if order.status != FOrdStatus.REJECTED
    }


def as_held(venue, participant):
    firm = venue.engine.market.participant(participant)
    return {
        number: (
            ENDED.get(it.status, "1" if it.filled else "0"),
            it.quantity,
            it.price / SCALE,
            it.filled,
            it.leaves,
        )
        for number, it in (firm.live | firm.finished).items()
    }


async def trade(venue, dice):
    trackers = {name: Tracker(name, venue.fix_port) for name in ("ALPHA", "BRAVO")}
    for tracker in trackers.values():
        await tracker.connect()

    async def compare():
        for name, tracker in trackers.items():
            await tracker.catch_up()
            assert tracker.faults == []
            assert as_tracked(tracker) == venue.in_turn(lambda name=name: as_held(venue, name))

    for _ in range(12):
        present, away = dice.sample(list(trackers.values()), 2)
        for _ in range(10):
            await present.act(dice)
            await present.catch_up()
            await away.act(dice)
            await away.catch_up()
        await away.drop()
        for _ in range(4):
            await present.act(dice)
            await present.catch_up()
        await away.connect()
        await compare()
    venue.move_to("2027-01-18T19:00:00")
    await compare()
    for tracker in trackers.values():
        await tracker.drop()
    return sum((tracker.seen for tracker in trackers.values()), Counter())


@pytest.mark.parametrize("seed", [1])
def test_the_tracker_agrees_with_the_venue_about_every_order(start_venue, seed):
    seen = asyncio.run(trade(start_venue(lean_config()), random.Random(seed)))
    assert seen.keys() == {*"0458CFI", "cancel-reject", "duplicate", "resent"}
