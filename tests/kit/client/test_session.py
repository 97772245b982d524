"""The client against a scripted peer, for what a sound venue never does on demand."""

import socket
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal

import pytest

from venue.kit.client import Client, ClientError, ClientTimeout
from venue.kit.client.message import encode, take_message, to_pairs


def from_venue(msg_type, number, fields=()):
    return encode(to_pairs({8: "FIX.4.4", 35: msg_type, 34: number}) + to_pairs(fields)).raw


class Peer:
    """Plays the venue in the test's thread, while `start` runs a blocking client call in another."""

    def __init__(self, listener, pool):
        self.listener, self.start, self.line = listener, pool.submit, None
        self.client = Client("ALPHA", port=listener.getsockname()[1], timeout=5)

    def accept(self, reset=True):
        if self.line:
            self.line.close()
        call = self.start(self.client.logon, reset)
        self.line, self.unread = self.listener.accept()[0], bytearray()
        self.line.settimeout(5)
        return call, self.read()

    def logon(self):
        call, logon = self.accept()
        self.say("A", 1)
        call.result()
        return logon

    def say(self, *message):
        self.line.sendall(from_venue(*message))

    def read(self):
        while (message := take_message(self.unread)) is None:
            data = self.line.recv(4096)
            assert data, "the client closed the line"
            self.unread += data
        return message


@pytest.fixture
def peer():
    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor(1) as pool:
        listener.settimeout(5)
        peer = Peer(listener, pool)
        yield peer
        peer.client.close()
        if peer.line:
            peer.line.close()


def test_values_are_written_as_fix_wants_them(peer):
    peer.logon()
    peer.client.send("B", {58: "España", 44: Decimal("1E+2"), 432: date(2027, 2, 17), 1: None, 97: True})
    assert b"\x0197=Y\x0158=Espa\xf1a\x0144=100\x01432=20270217\x0110=" in peer.read().raw


@pytest.mark.parametrize(("text", "cause"), [("a\x0135=F", "SOH"), ("5 €", "Latin-1")])
def test_text_that_fix_cannot_carry_is_refused_and_uses_no_number(peer, text, cause):
    peer.logon()
    with pytest.raises(ClientError, match=f"tag 58 .*{cause}"):
        peer.client.send("B", {58: text})
    assert peer.client.next_out == 2


def test_a_gap_is_asked_for_once_and_messages_come_once_in_order(peer):
    peer.logon()
    peer.say("W", 3, {58: "second"})
    peer.say("8", 4, {58: "third"})
    peer.say("8", 2, {43: "Y", 58: "first"})
    peer.say("4", 3, {43: "Y", 123: "Y", 36: 4})
    peer.say("8", 4, {43: "Y", 58: "third"})
    peer.say("8", 5, {58: "fourth"})
    assert [peer.client.receive()[58] for _ in range(4)] == ["first", "second", "third", "fourth"]
    request = peer.read()
    assert (request.type, request[7], request[16], peer.client.next_out) == ("2", "2", "0", 3)


def test_a_logon_without_reset_resends_lost_orders(peer):
    peer.logon()
    peer.client.send("D", {11: "lost"})
    peer.client.close()
    call, logon = peer.accept(reset=False)
    assert (logon[34], logon.get(141)) == ("3", None)
    peer.say("A", 2)
    peer.say("2", 3, {7: 2, 16: 0})
    _, order, gap_fill, test_request = (peer.read() for _ in range(4))
    assert (order[34], order[43], order[11], 122 in order) == ("2", "Y", "lost", True)
    assert (gap_fill.type, gap_fill[34], gap_fill[36], test_request[34]) == ("4", "3", "5", "5")
    peer.say("0", 4, {112: test_request[112]})
    assert call.result().type == "A"


def test_a_refused_reset_keeps_the_numbers(peer):
    peer.client.next_in, peer.client.next_out = 7, 9
    call, _ = peer.accept()
    peer.say("5", 1, {58: "wrong password"})
    with pytest.raises(ClientError, match="wrong password"):
        call.result()
    assert (peer.client.next_in, peer.client.next_out) == (7, 9)


def test_a_timeout_names_what_was_seen_and_test_requests_are_answered(peer):
    peer.logon()
    peer.say("1", 2, {112: "there?"})
    peer.say("8", 3, {150: "8", 58: "too big"})
    with pytest.raises(ClientTimeout, match=r"(?s)35=8\|150=0.*ExecutionReport.*too big"):
        peer.client.expect("8", {150: 0}, timeout=0.3)
    assert peer.read()[112] == "there?"


def test_a_helper_leaves_other_messages_to_receive(peer):
    peer.logon()
    peer.say("8", 2, {11: "A", 150: "F"})
    peer.say("3", 3, {45: 2})
    assert peer.client.order("X", "buy", 1, 1, cl_ord_id="A").type == "3"
    assert peer.client.receive()[150] == "F"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (from_venue("5", 2, {58: "closing"}), "logged ALPHA out: closing"),
        (from_venue("8", 1), "sequence number 1, below 2"),
        (from_venue("8", 2, {58: "a"}).replace(b"58=a", b"58=b"), "CheckSum"),
        (b"HTTP/1.1 400 Bad Request\r\nconnection: close\r\n\r\n", "not FIX"),
    ],
)
def test_a_broken_session_says_why(peer, data, cause):
    peer.logon()
    peer.line.sendall(data)
    with pytest.raises(ClientError, match=cause):
        peer.client.receive()


def test_nobody_listening():
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        with pytest.raises(ClientError, match="is the venue running"):
            Client("ALPHA", port=silent.getsockname()[1], timeout=1).logon()


def test_groups_end_where_the_dictionary_says():
    entries = [(268, 2), (269, 0), (270, 59), (269, 1), (270, 60), (18, "G"), (813, 1)]
    message = take_message(bytearray(from_venue("W", 1, entries)))
    assert [entry.pairs for entry in message.group(268)] == [
        [(269, "0"), (270, "59")],
        [(269, "1"), (270, "60"), (18, "G")],
    ]
    assert (message.all(270), message.group(453)) == (["59", "60"], [])
    with pytest.raises(KeyError, match="no tag 55"):
        message[55]
