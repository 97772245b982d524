"""A load generator that costs little: messages are encoded beforehand, and answers are only counted."""

import selectors
import socket
import time
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from itertools import islice

from scripts.benchmarks.flows import SYMBOL, Flow, Request, side_of

IN_FLIGHT = 1000
PATIENCE_SECONDS = 120


class Line:
    """One logged-on session."""

    def __init__(self, port: int, comp_id: str) -> None:
        self.comp_id, self.next_number = comp_id, 1
        self.socket = socket.create_connection(("127.0.0.1", port), PATIENCE_SECONDS)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.socket.sendall(self.encode("A", "98=0|108=600|141=Y|", timestamp()))
        if b"\x0135=A\x01" not in self.socket.recv(65536):
            raise RuntimeError(f"{comp_id} could not log on")

    def encode(self, msg_type: str, fields: str, now: str) -> bytes:
        body = f"35={msg_type}|34={self.next_number}|49={self.comp_id}|52={now}|56=VENUE|{fields}"
        self.next_number += 1
        message = f"8=FIX.4.4|9={len(body)}|{body}".replace("|", "\x01").encode()
        return b"%s10=%03d\x01" % (message, sum(message) % 256)

    def read(self) -> bytes:
        data = self.socket.recv(1 << 20)
        if not data:
            raise RuntimeError(f"the server closed the line of {self.comp_id}")
        return data


class Trader(Line):
    def __init__(self, port: int, number: int, flow: Flow) -> None:
        super().__init__(port, f"T{number}")
        self._side, self._requests = 1 if side_of(number) == 1 else 2, flow(number)
        self._unfinished = b""
        self.queue: list[bytes] = []
        self.sent = self.answered = 0

    def prepare(self, count: int) -> None:
        now = timestamp()
        self.queue = [self.encode(r.kind, self._fields(r, now), now) for r in islice(self._requests, count)]
        self.sent = self.answered = 0

    def send_up_to(self, count: int) -> None:
        if self.sent < (count := min(count, len(self.queue))):
            self.socket.sendall(b"".join(self.queue[self.sent : count]))
            self.sent = count

    def count_answers(self) -> int:
        """Each request has one answer: an acceptance, or a report that names the original order."""
        data, _, self._unfinished = (self._unfinished + self.read()).rpartition(b"\x0110=")
        for refusal in (b"\x01150=8\x01", b"\x0135=9\x01", b"\x0135=3\x01", b"\x0135=j\x01"):
            if (at := data.find(refusal)) >= 0:
                raise RuntimeError(
                    f"a request was refused, so the run does not count: {data[at : at + 300]!r}"
                )
        answers = data.count(b"\x01150=0\x01") + data.count(b"\x0141=")
        self.answered += answers
        return answers

    def _fields(self, request: Request, now: str) -> str:
        original = f"41={request.original}|" if request.original else ""
        terms = "" if request.kind == "F" else f"40=2|44={request.cents // 100}.{request.cents % 100:02}|"
        validity = "59=3|" if request.immediate else ""
        order = f"55={request.symbol}|54={self._side}|38={request.quantity}|"
        return f"11={request.name}|{original}{order}{terms}{validity}60={now}|"


def timestamp() -> str:
    return datetime.now(UTC).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]


class Load:
    """Traders, and subscribers whose market data is read and thrown away."""

    def __init__(self, port: int, flow: Flow, traders: int = 2, subscriptions: Sequence[str] = ()) -> None:
        self.traders = [Trader(port, number, flow) for number in range(traders)]
        self.longest_silence = 0.0
        self._lines: list[Line] = [*self.traders]
        for number, terms in enumerate(subscriptions):
            line = Line(port, f"V{number}")
            request = f"262=book|263=1|{terms}267=3|269=0|269=1|269=2|146=1|55={SYMBOL}|"
            line.socket.sendall(line.encode("V", request, timestamp()))
            if b"\x0135=W\x01" not in line.read():
                raise RuntimeError("a subscription was refused")
            self._lines.append(line)
        self._selector = selectors.DefaultSelector()
        for line in self._lines:
            self._selector.register(line.socket, selectors.EVENT_READ, line)

    def close(self) -> None:
        self._selector.close()
        for line in self._lines:
            line.socket.close()

    def flat_out(self, orders: int) -> float:
        """Orders a second, with IN_FLIGHT unanswered at any time."""
        window, left = IN_FLIGHT // len(self.traders), self._prepare(orders)
        total, began = left, time.perf_counter()
        for trader in self.traders:
            trader.send_up_to(window)
        heard = began
        while left:
            for trader, answers in self._answers(PATIENCE_SECONDS):
                left -= answers
                trader.send_up_to(trader.answered + window)
                now = time.perf_counter()
                self.longest_silence, heard = max(self.longest_silence, now - heard), now
        return total / (time.perf_counter() - began)

    def one_at_a_time(self, orders: int) -> list[float]:
        """Round trips in seconds."""
        trips = []
        for index in range(self._prepare(orders)):
            trader = self.traders[index % len(self.traders)]
            began = time.perf_counter()
            trader.send_up_to(trader.sent + 1)
            while trader.answered < trader.sent:
                trader.count_answers()
            trips.append(time.perf_counter() - began)
        return trips

    def paced(self, orders: int, rate: float) -> list[float]:
        """Seconds from when each order was due, so that a stall counts against all that it delays."""
        total, interval = self._prepare(orders), len(self.traders) / rate
        delays: list[float] = []
        began = time.perf_counter()
        while len(delays) < total:
            due = int((time.perf_counter() - began) / interval) + 1
            for trader in self.traders:
                trader.send_up_to(due)
            for trader, answers in self._answers(0 if due < len(self.traders[0].queue) else PATIENCE_SECONDS):
                elapsed = time.perf_counter() - began
                delays += [elapsed - n * interval for n in range(trader.answered - answers, trader.answered)]
        return delays

    def _prepare(self, orders: int) -> int:
        for trader in self.traders:
            trader.prepare(orders // len(self.traders))
        return sum(len(trader.queue) for trader in self.traders)

    def _answers(self, timeout: float) -> Iterator[tuple[Trader, int]]:
        ready = self._selector.select(timeout)
        if timeout and not ready:
            raise RuntimeError("the server has stopped answering")
        for key, _ in ready:
            if isinstance(key.data, Trader):
                yield key.data, key.data.count_answers()
            else:
                key.data.read()
