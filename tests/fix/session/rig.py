"""A gateway with an echoing application and a journal in memory, and peers that need no socket."""

import asyncio
import time
from collections import defaultdict
from contextlib import suppress
from copy import copy
from itertools import islice

import simplefix

from venue.config.model import Limits, Listener, SessionConfig
from venue.fix.message import Garbled
from venue.fix.session.gateway import Gateway
from venue.fix.session.templates import read_message

LISTENER = Listener(port=0)
BEGIN_STRINGS = {"4.2": "FIX.4.2", "4.4": "FIX.4.4", "5.0SP2": "FIXT.1.1"}
HEADER_AND_TRAILER = {"8", "9", "35", "34", "43", "49", "52", "56", "122", "10"}
ORDER = "11=A1|21=1|38=10|40=2|44=60|54=1|55=GAS|60=20270118-09:00:00|"


def session_config(name="ALPHA", version="4.4", **keys):
    keys = {"sender_comp_id": "VENUE", "listener": LISTENER, **keys}
    return SessionConfig(begin_string=BEGIN_STRINGS[version], target_comp_id=name, version=version, **keys)


def timestamp(offset_seconds=0):
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(time.time() + offset_seconds))


def frame(fields, begin_string="FIX.4.4"):
    """Written without the venue's own code. A bar stands for SOH."""
    data = f"8={begin_string}|9={len(fields)}|{fields}".replace("|", "\x01").encode("latin-1")
    return data + b"10=%03d\x01" % (sum(data) % 256)


def decode(data):
    """Messages as dicts by tag, once each has proved to have a right length and checksum."""
    parser = simplefix.FixParser()
    parser.append_buffer(data)
    messages = list(iter(parser.get_message, None))
    assert b"".join(message.encode() for message in messages) == data
    return [{int(tag): value.decode("latin-1") for tag, value in message.pairs} for message in messages]


def pick(messages, *tags):
    return [tuple(message.get(tag) for tag in tags) for message in messages]


def warm_up(screen):
    """Give each message that can have a template one at first sight, as if a hundred like it had come."""
    screen.templates.sightings_before_compiling = 1
    read = screen.read_run

    def learn_and_read(framer, number, most):
        ahead = copy(framer)
        for message in islice(iter(ahead.next_sound_frame, None), max(most, 0)):
            if read_message(screen.templates.by_field_count, message.decode("latin-1")) is None:
                with suppress(Garbled):
                    screen.examine(message)
        return read(framer, number, most)

    screen.read_run = learn_and_read


class Rig:
    """Plays the engine: application, journal and loop."""

    def __init__(self, *configs, states=None, is_warm=False, **limits):
        self.received = []
        self.events = []
        self.traffic = []
        self.stored = defaultdict(dict)
        self.is_awake = False
        self.on_wake = lambda: None
        self.configs = configs or (session_config(),)
        self.gateway = Gateway(self.configs, Limits(**limits), self, self, states or {}, self.wake)
        self.session = self.gateway.sessions[self.configs[0].key]
        if is_warm:
            for screen in {session.screen for session in self.gateway.sessions.values()}:
                warm_up(screen)

    def wake(self):
        self.is_awake = True
        self.on_wake()

    def on_logon(self, session):
        self.events.append(("logon", session.config.target_comp_id))

    def on_logout(self, session):
        self.events.append(("logout", session.config.target_comp_id))

    def on_reject(self, session, reject):
        self.events.append(("reject", session.config.target_comp_id))

    def on_messages(self, session, messages):
        for message in messages:
            self.on_message(session, message)

    def on_message(self, session, message):
        self.received.append(message)
        pairs = [pair for pair in message.pairs() if pair[0] not in HEADER_AND_TRAILER]
        session.send(message.msg_type, "".join(f"{tag}={value}\x01" for tag, value in pairs))

    def sent_messages(self, session, epoch, first, last, limit):
        stored = self.stored[session, epoch]
        return [(number, stored[number]) for number in stored if first <= number <= last][:limit]

    def commit(self):
        for traffic in self.gateway.collect():
            self.traffic.append(traffic)
            numbers = [int(message.split(b"\x01")[3][3:]) for message in traffic.outbound]
            assert [traffic.first_out, traffic.last_out] == (numbers[:1] + numbers[-1:] or [0, 0])
            stored = self.stored[traffic.state.session, traffic.state.epoch]
            assert stored.keys().isdisjoint(numbers)
            stored.update(zip(numbers, traffic.outbound, strict=True))
        self.gateway.flush()

    def step(self):
        self.is_awake = False
        self.gateway.turn()
        self.commit()

    def settle(self):
        self.step()
        while self.is_awake:
            self.step()

    async def serve(self):
        """Run on real sockets until cancelled. Call `gateway.listen` first."""
        awake = asyncio.Event()
        self.on_wake = awake.set
        loop = asyncio.get_running_loop()
        while True:
            timer = loop.call_later(0.05, awake.set)
            await awake.wait()
            timer.cancel()
            awake.clear()
            self.step()
            await asyncio.sleep(0)

    def connect(self, config=None, host="127.0.0.1", next_out=1):
        return Peer(self, config or self.configs[0], host, next_out)

    def log_on(self, config=None, extra="", **keys):
        peer = self.connect(config, **keys)
        assert pick(peer.log_on(extra), 35)[0] == ("A",)
        return peer


class Peer(asyncio.Transport):
    """A participant, and the transport that the venue writes to."""

    def __init__(self, rig, config, host, next_out):
        super().__init__({"peername": (host, 40_000)})
        self.rig, self.config, self.next_out = rig, config, next_out
        self.unread = b""
        self.is_closed = self.is_paused = False
        self.connection = rig.gateway.new_connection(config.listener)
        self.connection.connection_made(self)

    def write(self, data):
        assert not self.is_closed
        self.unread += data

    def get_write_buffer_size(self):
        return len(self.unread)

    def pause_reading(self):
        self.is_paused = True

    def resume_reading(self):
        self.is_paused = False

    def close(self):
        self.is_closed = True
        self.connection.connection_lost(None)

    abort = close

    def message(self, msg_type, body="", number=None):
        if number is None:
            number, self.next_out = self.next_out, self.next_out + 1
        config = self.config
        route = f"49={config.target_comp_id}|52={timestamp()}|56={config.sender_comp_id}|"
        return frame(f"35={msg_type}|34={number}|{route}{body}", config.begin_string)

    def post(self, msg_type, body="", number=None):
        self.connection.data_received(self.message(msg_type, body, number))

    def read(self):
        self.rig.settle()
        data, self.unread = self.unread, b""
        return decode(data)

    def ask(self, msg_type, body="", number=None):
        self.post(msg_type, body, number)
        return self.read()

    def log_on(self, extra=""):
        return self.ask("A", "98=0|108=30|" + extra + ("1137=9|" if self.config.version == "5.0SP2" else ""))
