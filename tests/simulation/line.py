"""A participant's FIX engine, and the unreliable line between it and the venue."""

import asyncio
import re

from tests.fix.session.rig import frame, timestamp

ADMIN_TYPES = frozenset("01245A")
MARKET_DATA_TYPES = frozenset("WX")
_CHANGES_ON_RESEND = frozenset({"9", "10", "43", "52", "122"})
_FIELD = re.compile(r"(\d+)=([^\x01]*)\x01")
_END = re.compile(rb"\x0110=\d{3}\x01")


class Violation(Exception):
    """A promise of the venue's that did not hold."""

    def __init__(self, promise, detail):
        super().__init__(f"{promise}: {detail}")


def require(holds, promise, *detail):
    if not holds:
        raise Violation(promise, " | ".join(map(str, detail)))


def pairs_of(data):
    return _FIELD.findall(data.decode("latin-1"))


def content_of(pairs):
    return [pair for pair in pairs if pair[0] not in _CHANGES_ON_RESEND]


class Line(asyncio.Transport):
    """What is in flight either way is lost when it drops."""

    def __init__(self, gateway, listener):
        super().__init__({"peername": ("127.0.0.1", 40_000)})
        self.to_venue = self.to_peer = b""
        self.is_closed = False
        self.connection = gateway.new_connection(listener)
        self.connection.connection_made(self)

    def write(self, data):
        self.to_peer += data

    def get_write_buffer_size(self):
        return 0

    def close(self):
        if not self.is_closed:
            self.is_closed = True
            self.connection.connection_lost(None)

    abort = close

    def deliver(self, size=None):
        size = len(self.to_venue) if size is None else size
        data, self.to_venue = self.to_venue[:size], self.to_venue[size:]
        if data and not self.is_closed:
            self.connection.data_received(data)

    def take_frames(self):
        data, start, self.to_peer = self.to_peer, 0, b""
        for end in _END.finditer(data):
            yield data[start : end.end()]
            start = end.end()
        require(start == len(data), "whole messages", data[start:])


class Initiator:
    """It is owed every report that the venue has made since its sequence numbers were last reset."""

    def __init__(self, config, on_message, on_market_data):
        self.config, self.line, self.is_logged_on = config, None, False
        self.next_in = self.next_out = 1
        self.epoch = 0  # a message's place is its epoch and its number
        self.may_be_ended, self.answers_logout = False, True
        self.awaits_reset = False
        self.sent = {}  # application messages by number, for resending
        self.seen = {}  # the content of every application message that arrived, in sequence or not
        self.delivered = []  # (place, fields) as the application got them
        self.to_miss = 0  # how many of the next messages to lose on arrival
        self._asked_until = 0
        self._on_message, self._on_market_data = on_message, on_market_data

    def connect(self, gateway):
        self._open(gateway)
        self._log_on("")

    def ask_for_reset(self, gateway):
        if self.line is None:
            self._open(gateway)
        self.next_out, self.awaits_reset = 1, True
        self._log_on("141=Y|")
        self.line.deliver()

    def begin_epoch(self, epoch):
        self.epoch, self.next_in, self._asked_until = epoch, 1, 0
        self.next_out = 2 if self.awaits_reset else 1
        self.sent.clear()

    def deliver(self, place, fields):
        self.delivered.append((place, fields))
        self._on_message(fields)

    def _open(self, gateway):
        self.line, self._asked_until = Line(gateway, self.config.listener), 0
        self.may_be_ended = self.awaits_reset = False

    def _log_on(self, fields):
        # HeartBtInt is 0, since the seed decides on heartbeats: see session_faults.py.
        self.send("A", f"98=0|108=0|{fields}" + ("1137=9|" if self.config.version == "5.0SP2" else ""))

    def drop(self):
        if self.line is not None:
            self.line.close()
        self.line, self.is_logged_on = None, False

    def send(self, msg_type, body, *, is_lost=False):
        number, self.next_out = self.next_out, self.next_out + 1
        if msg_type not in ADMIN_TYPES:
            self.sent[number] = msg_type, body
        if not is_lost:
            self._write(msg_type, number, body)

    def read(self):
        for data in self.line.take_frames():
            require(int(data[-4:-1]) == sum(data[:-7]) % 256, "a right checksum", data)
            self._receive(pairs_of(data))
        if self.line.is_closed:
            self.drop()

    def _write(self, msg_type, number, body, *, again=False):
        config, now = self.config, timestamp()
        header = f"35={msg_type}|34={number}|49={config.target_comp_id}|52={now}|56={config.sender_comp_id}|"
        self.line.to_venue += frame(
            header + (f"43=Y|122={now}|" if again else "") + body, config.begin_string
        )

    def _receive(self, pairs):
        fields, name = dict(pairs), self.config.target_comp_id
        msg_type, number, is_repeat = fields["35"], int(fields["34"]), fields.get("43") == "Y"
        is_expected = msg_type != "3" and (msg_type != "5" or self.may_be_ended)
        require(is_expected, "no Reject or Logout of a sound session", name, fields)
        self.awaits_reset &= fields.get("141") != "Y"
        if self.awaits_reset:  # this was sent under the old numbers
            if msg_type in MARKET_DATA_TYPES:
                self._on_market_data(pairs)
            return
        require(is_repeat or number >= self.next_in, "no number used twice", name, self.next_in, fields)
        if msg_type in MARKET_DATA_TYPES:
            self._on_market_data(pairs)
        elif msg_type not in ADMIN_TYPES:
            content = content_of(pairs)
            earlier = self.seen.setdefault((self.epoch, number), content)
            require(earlier == content, "no report changed", name, earlier, content)
            if self.to_miss and not is_repeat:
                self.to_miss -= 1
                return
        elif msg_type == "A":
            self.is_logged_on = True
        elif msg_type == "1":
            self.send("0", f"112={fields['112']}|")
        elif msg_type == "5":
            self.is_logged_on = False
            if self.answers_logout:
                self.send("5", "")
        elif msg_type == "2":
            self._resend(int(fields["7"]))
        self._follow_sequence(msg_type, number, fields)

    def _follow_sequence(self, msg_type, number, fields):
        if msg_type == "4" and number <= self.next_in:
            self.next_in = max(self.next_in, int(fields["36"]))
        elif number == self.next_in:
            self.next_in += 1
            if msg_type not in ADMIN_TYPES and msg_type not in MARKET_DATA_TYPES:
                self.deliver((self.epoch, number), fields)
        elif number > self.next_in > self._asked_until:
            self._asked_until = number
            self.ask_again(self.next_in)

    def ask_again(self, first):
        self.send("2", f"7={first}|16=0|")

    def _resend(self, first):
        gap_from = first
        for number in (*(each for each in self.sent if each >= first), self.next_out):
            if gap_from < number:
                self._write("4", gap_from, f"123=Y|36={number}|", again=True)
            if number in self.sent:
                msg_type, body = self.sent[number]
                self._write(msg_type, number, body, again=True)
            gap_from = number + 1
