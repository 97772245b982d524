"""Stock QuickFIX initiators in another process, with the standard dictionaries and strict validation.

with stock_initiators(venue, "ALPHA", "BRAVO-42", "CHARLIE-50") as (alpha, bravo, charlie):
    alpha.order(MONTH, "buy", 5, "60.00")

Each is used like the kit's client. The test fails if one sends a Reject or a BusinessMessageReject.
They load QuickFIX's dictionaries, or QuickFIX/J's if the venue's sessions have `ExtensionPacks=N`.
A test marked `with_both_dictionaries` runs once each way.
"""

import json
import queue
import subprocess
import sys
import tempfile
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest
from attrs import evolve

from tests.support.example import example_config
from tests.support.optional_data import SPEC, SPEC_J, lacking
from tests.support.standard import check_standard
from venue.kit.client import Client, ClientError, ClientTimeout, Message
from venue.kit.client.message import to_pairs
from venue.kit.client.session import BEGIN_STRINGS

_SETTINGS = """[DEFAULT]
ConnectionType=initiator
TargetCompID=VENUE
SocketConnectHost=127.0.0.1
SocketConnectPort={port}
SocketNodelay=Y
HeartBtInt=30
ReconnectInterval=1
NonStopSession=Y
StartTime=00:00:00
EndTime=00:00:00
ResetOnLogon=Y
UseDataDictionary=Y
ValidateFieldsOutOfOrder=Y
ValidateFieldsHaveValues=Y
ValidateUserDefinedFields=Y
AllowUnknownMsgFields=N
"""
_DICTIONARIES = {
    "4.2": "DataDictionary={folder}/FIX42.xml",
    "4.4": "DataDictionary={folder}/FIX44.xml",
    "5.0SP2": "DefaultApplVerID=FIX.5.0SP2\nTransportDataDictionary={folder}/FIXT11.xml\n"
    "AppDataDictionary={folder}/FIX50SP2.xml",
}


def without_extension_packs(config):
    return evolve(config, sessions=tuple(evolve(each, extension_packs=False) for each in config.sessions))


with_both_dictionaries = pytest.mark.parametrize(
    "venue_config",
    [example_config(), without_extension_packs(example_config())],
    ids=["quickfix", "quickfixj"],
)


@contextmanager
def stock_initiators(venue, *comp_ids):
    """Logs on sessions that have no password."""
    if reason := lacking(SPEC, SPEC_J):
        pytest.skip(reason)
    configs = {each.config.target_comp_id: each.config for each in venue.engine.gateway.sessions.values()}
    sessions = "".join(
        f"[SESSION]\nSenderCompID={name}\nBeginString={configs[name].begin_string}\n"
        f"{_dictionary_keys(configs[name])}\n"
        for name in comp_ids
    )
    with tempfile.TemporaryDirectory() as folder:
        settings = Path(folder, "initiator.cfg")
        settings.write_text(_SETTINGS.format(port=venue.fix_port) + sessions)
        command = [sys.executable, "-P", Path(__file__).with_name("stock_process.py"), settings]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
            clients = {name: StockClient(configs[name], process.stdin) for name in comp_ids}
            reader = threading.Thread(target=_share_out, args=(process.stdout, clients), daemon=True)
            reader.start()
            try:
                for client in clients.values():
                    client.await_logon()
                yield tuple(clients.values())
                for client in clients.values():
                    if not client.has_left:
                        client.drain()
            finally:
                process.kill()
                reader.join()


def _dictionary_keys(config):
    return _DICTIONARIES[config.version].format(folder=SPEC if config.extension_packs else SPEC_J)


class StockClient(Client):
    def __init__(self, config, commands):
        super().__init__(config.target_comp_id, version=config.version, timeout=30)
        self.accepted_types = set()
        self._extension_packs, self._may_ask_for_resend = config.extension_packs, False
        self.notices = queue.Queue()
        self._commands, self._is_logged_on, self.has_left = commands, False, False

    def await_logon(self):
        self._wait_until(lambda: self._is_logged_on, "the Logon")

    def forget_messages(self, count):
        """The initiator finds a gap, and asks for its latest messages again."""
        self._may_ask_for_resend = True
        self._shift_numbers(inbound=-count, outbound=0)
        self.send("1", {112: "GAP"})  # its Heartbeat shows the gap, and the gap fill then passes over it
        self._wait_until(lambda: self._sent_type == "2", "a ResendRequest")
        self._round_trip()
        self._may_ask_for_resend = False

    def skip_a_number(self):
        """The venue finds a gap. The initiator fills it, over the message that showed it."""
        self._shift_numbers(inbound=0, outbound=1)
        self.send("0")
        self._wait_until(lambda: self._sent_type == "4", "a gap fill")

    def await_logout(self):
        self.has_left = True
        self._wait_until(lambda: not self._is_logged_on, "the Logout")

    def _shift_numbers(self, **shifts):
        print(json.dumps([BEGIN_STRINGS[self.version], self.comp_id, "", shifts]), file=self._commands)

    def send(self, msg_type, fields=()):
        begin_string = BEGIN_STRINGS[self.version]
        message = Message([(8, begin_string), (35, msg_type), *to_pairs(fields)])
        command = [begin_string, self.comp_id, msg_type, _nested(message, message.pairs[2:])]
        print(json.dumps(command), file=self._commands, flush=True)
        self._sent_type = None
        self._wait_until(lambda: self._sent_type == msg_type, f"35={msg_type} to be sent")
        return self.next_out - 1

    def _round_trip(self):
        self._send_test_request()
        self._wait_until(lambda: self._test_request_id is None, "a Heartbeat")

    def _wait_until(self, is_done, what, timeout=None):
        while not is_done():
            try:
                self._note(*self.notices.get(timeout=timeout or self.timeout))
            except queue.Empty:
                raise ClientTimeout(f"{self.comp_id} waited in vain for {what}") from None

    def _note(self, kind, text):
        if kind == "logout" and not self.has_left:
            raise ClientError(f"{self.comp_id} lost its session")
        if kind in ("logon", "logout"):
            self._is_logged_on = kind == "logon"
            return
        raw = text.encode("utf-8", "surrogateescape")
        fields = (field.partition("=") for field in raw.decode("latin-1").split("\x01")[:-1])
        message = Message([(int(tag), value) for tag, _, value in fields], raw)
        if kind == "sent":
            complaints = ("3", "j") if self._may_ask_for_resend else ("2", "3", "j")
            assert message.type not in complaints, f"{self.comp_id} could not accept a message: {message}"
            self._sent_type, self.next_out = message.type, int(message[34]) + 1
            return
        check_standard(raw, extension_packs=self._extension_packs)
        self.accepted_types.add(message.type)
        if message.type not in ("1", "2", "4", "5"):  # QuickFIX answers these
            self._deliver(message)


def _nested(message, pairs):
    """Folds the entries of each repeating group under its count."""
    fields, at = [], 0
    while at < len(pairs):
        tag, value = pairs[at]
        try:
            entries = Message(pairs[at:], within=message).group(tag)
        except ClientError:  # not a group's count
            entries = []
        fields.append((tag, [_nested(message, entry.pairs) for entry in entries] or value))
        at += 1 + sum(len(entry.pairs) for entry in entries)
    return fields


def _share_out(lines, clients):
    for line in lines:
        kind, comp_id, text = json.loads(line)
        clients[comp_id].notices.put((kind, text))
    for client in clients.values():
        client.notices.put(("logout", ""))
