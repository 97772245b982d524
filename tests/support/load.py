"""Traders that keep sending through a venue's failures, and then prove that nothing was lost or doubled."""

import random
from collections import Counter
from contextlib import suppress

from tests.support.example import FREE
from venue.kit.client import Client, ClientError

_RESEND_TAGS = {9, 10, 43, 52, 122}


class Trader:
    def __init__(self, comp_id, side, port, seed, **options):
        self.client = Client(comp_id, port=port, timeout=60, trace=self._watch, **options)
        self.side, self.random = side, random.Random(f"{comp_id}{seed}")
        self.sent, self.reports, self.seen = [], [], {}
        self.client.logon()

    def send(self, count):
        """Stops quietly if the line drops: the client has the order, and the venue will ask for it."""
        for _ in range(count):
            name, before = f"order-{len(self.sent)}", self.client.next_out
            fields = {11: name, 55: FREE, 54: self.side, 38: self.random.randint(1, 5), 40: 2}
            with suppress(ClientError):
                self.client.send("D", fields | {44: self.random.randint(59, 61), 60: "20270118-08:00:00"})
            if self.client.next_out == before:
                return
            self.sent.append(name)

    def read(self, count):
        self.reports += [self.client.receive() for _ in range(count)]

    def read_until_dropped(self):
        with suppress(ClientError):
            while True:
                self.read(1)

    def reconnect(self, port=None):
        self.client.close()
        self.client.port = port or self.client.port
        self.client.logon(reset=False)

    def _watch(self, is_outbound, message):
        if not is_outbound and message.type == "8":
            content = [pair for pair in message.pairs if pair[0] not in _RESEND_TAGS]
            assert self.seen.setdefault(message[34], content) == content, (
                "a report changed when it was resent"
            )


def check_nothing_lost(buyer, seller):
    for trader in (buyer, seller, buyer):
        trader.reports += trader.client.drain()
    for trader in (buyer, seller):
        assert [report[11] for report in trader.reports if report[150] in "08"] == trader.sent
        assert all(report[150] in "0F" for report in trader.reports)
        assert max(Counter(report[17] for report in trader.reports).values()) == 1
        trader.client.send("2", {7: 1, 16: 0})  # every report again, for `_watch` to compare
        assert trader.client.drain() == []
    bought, sold = (
        [(r[527], r[32], r[31]) for r in each.reports if r[150] == "F"] for each in (buyer, seller)
    )
    assert bought == sold
    assert [int(number) for number, _, _ in bought] == list(range(1, len(bought) + 1))
    assert bought
