"""One open stream: writes what its inbox holds, and whatever has changed in what it watches."""

import asyncio
import contextlib
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Final

from fastapi import Response
from starlette.types import Message, Receive, Scope, Send

from venue.market.model.state import Contract
from venue.web.auth.caller import Caller
from venue.web.stream import changes
from venue.web.stream.frames import frame
from venue.web.stream.hub import LOOK_SECONDS, Hub
from venue.web.stream.inbox import Inbox
from venue.web.views.instruments import describe_book, describe_instrument

CLOCK_SECONDS: Final = 1.0
STALL_SECONDS: Final = 10.0  # for which a reader may take nothing
_WAKE_SECONDS: Final = 0.5  # well within the time that a stopping server gives its requests
_SLICE_SECONDS: Final = 0.001  # the longest that a turn waits, but for one large book

MEDIA_TYPE: Final = "text/event-stream"
# nginx must not hold events back. A connection that has streamed is never evicted, so it is closed.
_HEADERS: Final = [
    (b"content-type", MEDIA_TYPE.encode()),
    (b"x-accel-buffering", b"no"),
    (b"connection", b"close"),
]


class Reader(Response):
    def __init__(self, hub: Hub, inbox: Inbox, caller: Caller, is_valid: Callable[[], bool]) -> None:
        """`inbox` has joined the hub. `is_valid` says whether the token or the sign-in still holds."""
        super().__init__()
        self._hub, self._inbox, self._caller, self._is_valid = hub, inbox, caller, is_valid
        self._market = hub.engine.market
        self._era = -1
        self._versions: dict[str, int] = {}
        self._seen: dict[tuple[str, str], object] = {}  # by kind and name
        self._next_look = self._next_clock = 0.0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        leaving = asyncio.create_task(_disconnection(receive))
        leaving.add_done_callback(lambda _: self._inbox.stirred.set())
        try:
            await send({"type": "http.response.start", "status": 200, "headers": list(_HEADERS)})
            await self._serve(send, leaving)
        except TimeoutError:
            self._inbox.drop()
        finally:
            self._hub.leave(self._inbox)
            if self._inbox.is_dropped:  # the server takes it for a fault if this returns first
                await asyncio.wait([leaving], timeout=STALL_SECONDS)
            leaving.cancel()

    async def _serve(self, send: Send, leaving: asyncio.Task[None]) -> None:
        inbox, work = self._inbox, self._opening()
        while not (leaving.done() or inbox.is_dropped):
            # Nothing is awaited between this check and the reading of the market.
            if ending := self._ending():
                await _send(send, ending, more=False)
                return
            began, pieces, is_done = time.monotonic(), [], True
            for piece in work:
                pieces.append(piece)
                if time.monotonic() - began > _SLICE_SECONDS:
                    is_done = False
                    break
            rest_seconds = self._hub.rest_after(time.monotonic() - began)
            if content := b"".join(pieces):
                await _send(send, content, more=True)
            await asyncio.sleep(rest_seconds)
            if is_done:
                await self._await_news()
                work = self._round()

    def _ending(self) -> bytes | None:
        if self._hub.engine.is_closed:  # after a failed commit, the market holds what is not durable
            return frame("end", {"cause": "unavailable", "detail": "The venue has stopped; connect again"})
        if not self._is_valid():
            return frame("end", {"cause": "unauthenticated", "detail": "The token or the sign-in has ended"})
        return None

    async def _await_news(self) -> None:
        if not self._inbox.waiting:
            # The clock is sent on time, so that its timing tells nothing of what else wakes the reader.
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(min(_WAKE_SECONDS, self._next_clock - time.monotonic())):
                    await self._inbox.stirred.wait()
        self._inbox.stirred.clear()

    def _opening(self) -> Iterator[bytes]:
        yield from self._look()
        self._inbox.changed.clear()  # the caller reads the routes once it has `ready`
        yield frame("ready", {"channels": sorted(self._inbox.channels)})

    def _round(self) -> Iterator[bytes]:
        """It may be put aside after any piece, while the market moves on."""
        inbox, now = self._inbox, time.monotonic()
        for _ in range(len(inbox.waiting)):
            yield inbox.waiting.popleft()(inbox.viewer)
        if now >= self._next_look:
            self._next_look = now + LOOK_SECONDS / 2
            yield from self._look()
            if inbox.changed:
                subjects, inbox.changed = sorted(inbox.changed), set()
                yield frame("changed", {"subjects": subjects})
        else:
            asyncio.get_running_loop().call_later(self._next_look - now, inbox.stirred.set)
        if now >= self._next_clock:
            self._next_clock = now + CLOCK_SECONDS
            yield frame("clock", {"now": self._market.hours.format(self._market.now)})

    def _look(self) -> Iterator[bytes]:
        hub, inbox, market = self._hub, self._inbox, self._market
        is_new_era, self._era = self._era != hub.era, hub.era
        if "changes" in inbox.channels:
            for subject, view in (changes.SAMPLED | (changes.SELDOM_CHANGING if is_new_era else {})).items():
                if self._is_new("subject", subject, view(self._caller)):
                    inbox.changed.add(subject)
                yield b""
        if inbox.channels.isdisjoint(("books", "instruments", "changes")):
            return
        symbols = list(dict.fromkeys(map(market.symbol_of, sorted(inbox.symbols))) or market.contracts)
        for symbol in symbols:
            version = hub.versions[symbol]
            if symbol in market.contracts and (is_new_era or self._versions.get(symbol) != version):
                self._versions[symbol] = version
                yield self._pictures(market.contracts[symbol])
        if is_new_era:
            for symbol in self._versions.keys() - (market.contracts.keys() & symbols):
                yield self._forget(symbol)

    def _pictures(self, contract: Contract) -> bytes:
        inbox, market, symbol = self._inbox, self._market, contract.instrument.symbol
        is_operator, pieces = not inbox.viewer, []
        drawings: dict[str, Callable[[], bytes]] = {
            "instruments": lambda: frame(
                "instrument", describe_instrument(market, contract, for_operator=is_operator)
            ),
            "books": lambda: frame(
                "book", describe_book(market, contract, inbox.depth, for_operator=is_operator)
            ),
        }
        for channel, draw in drawings.items():
            if channel in inbox.channels:
                picture = self._hub.picture(symbol, (channel, is_operator, inbox.depth), draw)
                pieces += [picture] if self._is_new(channel, symbol, picture) else []
        if "changes" in inbox.channels:
            draw = partial(changes.shown_market, market, contract)
            if is_operator or self._is_new("changes", symbol, self._hub.picture(symbol, "changes", draw)):
                inbox.changed.add("market")
        return b"".join(pieces)

    def _forget(self, symbol: str) -> bytes:
        del self._versions[symbol]
        for channel in self._inbox.channels:
            self._seen.pop((channel, symbol), None)
        if "changes" in self._inbox.channels:
            self._inbox.changed.add("market")
        is_watched = not self._inbox.channels.isdisjoint(("books", "instruments"))
        return frame("instrument-gone", {"symbol": symbol}) if is_watched else b""

    def _is_new(self, kind: str, name: str, view: object) -> bool:
        is_new = self._seen.get((kind, name)) != view
        self._seen[kind, name] = view
        return is_new


async def _send(send: Send, content: bytes, *, more: bool) -> None:
    async with asyncio.timeout(STALL_SECONDS):
        await send({"type": "http.response.body", "body": content, "more_body": more})


async def _disconnection(receive: Receive) -> None:
    message: Message = {"type": ""}
    while message["type"] != "http.disconnect":
        message = await receive()
