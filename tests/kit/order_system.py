"""An initiator with a book and a position, which follows the profiles' checks and can be given faults."""

import ssl
from collections import deque
from contextlib import suppress
from decimal import Decimal

from venue.kit.certify.bench import HEADLINE
from venue.kit.certify.data_checks import CUE
from venue.kit.client import Client, ClientError, new_id
from venue.kit.client.message import GarbledMessage, take_message

PENDING = ("A", "E", "6")


class OrderSystem(Client):
    def __init__(self, candidate, bench, authority, faults):
        tls = None
        if authority and "has no TLS" not in faults:
            tls = ssl.create_default_context(cafile=authority)
            tls.check_hostname = faults.isdisjoint({"checks no host name", "checks no certificate"})
            if "checks no certificate" in faults:
                tls.verify_mode = ssl.CERT_NONE
        names = {"venue": candidate.venue_comp_id, "password": candidate.password}
        super().__init__(
            candidate.comp_id, port=bench.wire.port, version=candidate.version, tls=tls, timeout=60, **names
        )
        self.ticket, self.faults = bench.ticket, faults
        self.ignores_garbled = "hangs up on a garbled message" not in faults
        self.offers, self.bought, self.executions = {}, 0, set()
        self.subscription, self.has_gap, self.unhandled = None, False, deque()

    def follow(self):
        self.logon()
        while (check := self.until(is_instruction)[148].removeprefix(HEADLINE)) != "logout":
            self.bought = 0
            try:
                getattr(self, "do_" + check.replace("-", "_"), lambda: None)()
            except NextCheck:
                continue
            except ClientError:
                self.close()
                self.logon()
        self.logout()

    def until(self, test):
        while True:
            message = self.unhandled.popleft() if self.unhandled else self.receive()
            self.note(message)
            if test(message):
                return message
            if is_instruction(message):
                self.unhandled.append(message)
                raise NextCheck

    def final(self, *exec_types):
        """The next report of one of these types, or a cancel reject."""
        wanted = exec_types + (PENDING if "takes pending as final" in self.faults else ())
        return self.until(lambda each: each.type == "9" or each.get(150) in wanted)

    def note(self, message):
        if message.type in ("W", "X"):
            self.note_book(message)
        elif message.type == "8" and Decimal(message.get(32, "0")):
            if message[17] not in self.executions or "counts a fill again" in self.faults:
                self.bought += Decimal(message[32])
            self.executions.add(message[17])
        if self.has_gap and self.subscription and "keeps its book after a gap" not in self.faults:
            self.has_gap = False
            self.ask_for_book(0)

    def note_book(self, message):
        first_tag, entries = 269 if message.type == "W" else 279, []
        for tag, value in message.pairs:
            if tag == first_tag:
                entries.append({})
            if entries:
                entries[-1][tag] = value
        if message.type == "W":
            self.offers = {}
        for entry in entries:
            price = Decimal(entry[270])
            if entry.get(279) == "2":
                self.offers.pop(price, None)
            elif entry.get(279) != "1" or "ignores changed entries" not in self.faults:
                self.offers[price] = entry[271]

    def ask_for_book(self, kind, request_id=None):
        request_id = request_id or new_id()
        fields = [(262, request_id), (263, kind), (264, 0), (265, 1 if kind == 1 else None), (266, "Y")]
        self.send("V", [*fields, (267, 1), (269, 1), (146, 1), (55, self.ticket.symbol)])
        return request_id

    def take_best_offer(self):
        self.until(lambda each: each.get(148) == CUE)
        for message in self.drain():  # a snapshot may be on its way
            self.note(message)
        price = (max if "reads the book upside down" in self.faults else min)(self.offers)
        self.enter({38: self.offers[price], 44: price})

    def do_snapshot(self):
        self.ask_for_book(0)
        self.take_best_offer()

    def do_book_updates(self):
        self.subscription, self.has_gap = self.ask_for_book(1), False
        self.take_best_offer()
        self.ask_for_book(2, self.subscription)
        self.subscription = None

    do_book_gap = do_book_updates

    def do_unsubscribe(self):
        request_id = self.ask_for_book(1)
        self.ask_for_book(2, None if "unsubscribes with a new id" in self.faults else request_id)

    def enter(self, fields=None):
        order = {11: new_id(), 21: 1, 55: self.ticket.symbol, 54: 1, 38: self.ticket.size(10), 40: 2}
        self.send("D", order | {44: self.ticket.price(), 60: "20270118-08:00:00"} | (fields or {}))

    def enter_special(self, fields):
        self.enter({} if "sends only limit orders" in self.faults else fields)

    def do_market(self):
        self.enter_special({40: 1, 44: None})

    def do_market_to_limit(self):
        self.enter_special({40: "K", 44: None})

    def do_stop(self):
        self.enter_special({40: 3, 44: None, 99: self.ticket.price(1)})

    def do_stop_limit(self):
        self.enter_special({40: 4, 44: self.ticket.price(1), 99: self.ticket.price(1)})

    def do_iceberg(self):
        self.enter_special({111: self.ticket.size(2)})

    def do_good_till_cancel(self):
        self.enter_special({59: 1})

    def do_post_only(self):
        self.enter_special({18: 6})

    def do_short_sale(self):
        self.enter_special({54: 5})

    def change(self, msg_type, order, fields=None):
        naming = {11: new_id(), 41: order[11], 37: order[37], 55: order[55], 54: 1, 38: order[38]}
        self.send(msg_type, naming | {60: "20270118-08:00:00"} | (fields or {}))

    def do_pending_new(self):
        self.enter()
        first = self.until(lambda each: each.get(150) == "A")
        accepted = first if "takes pending as final" in self.faults else self.final("0")
        self.change("F", first if "keeps the ids of a pending report" in self.faults else accepted)

    def do_pending_replace(self):
        self.enter()
        order = self.until(lambda each: each.get(150) == "0")
        self.change("G", order, {21: 1, 38: self.ticket.size(12), 40: 2, 44: order[44]})
        answer = self.final("5")
        self.change(
            "F", order, {41: answer[11]} if "keeps the ids of a pending report" in self.faults else {}
        )

    def do_pending_cancel(self):
        self.enter()
        order = self.until(lambda each: each.get(150) == "0")
        self.change("F", order)
        self.final("4")
        traded = 0 if "books no fill while it cancels" in self.faults else self.bought
        self.enter({38: Decimal(order[38]) - traded})

    def do_garbled(self):
        self.enter()
        order = self.until(lambda each: each.get(150) == "0")
        self.until(lambda each: each.get(150) == "4" and each[37] == order[37])
        self.enter({54: 1 if "buys where it should sell" in self.faults else 2, 38: self.bought})

    do_duplicate = do_possible_resend = do_garbled

    def do_tls_untrusted(self):
        self.wait_for_disconnect()
        with suppress(ClientError):
            self.logon(reset=False)  # the impostor's turn
        self.logon(reset=False)

    do_tls_wrong_name = do_tls_untrusted

    def _take_message(self):
        if "checks no CheckSum" not in self.faults:
            return super()._take_message()
        before = bytes(self._unread)
        try:
            return take_message(self._unread)
        except GarbledMessage:
            head = before[: len(before) - len(self._unread) - len("10=000|")]
            return take_message(bytearray(b"%b10=%03d\x01" % (head, sum(head) % 256)))

    def _sequence(self, message):
        self.has_gap |= int(message[34]) > self.next_in
        if int(message[34]) < self.next_in and message.type == "8":
            if "hangs up on a duplicate" in self.faults:
                raise ClientError("the sequence number is too low")
            if "counts a fill again" in self.faults:
                self._deliver(message)
        super()._sequence(message)


class NextCheck(Exception):
    """The venue has given its verdict, and gone on."""


def is_instruction(message):
    return message.type == "B" and message[148].startswith(HEADLINE) and message[148] != CUE
