"""QuickFIX's FIX 4.4 acceptance scripts, over real sockets. Side by side, as two wait for heartbeats."""

import asyncio
import re
from itertools import starmap

import pytest

from tests.fix.session.rig import HEADER_AND_TRAILER, Rig, session_config, timestamp
from tests.support.optional_data import ACCEPTANCE, SPEC, needs

SCRIPTS = sorted(ACCEPTANCE.glob("*.def"))
SLOW = ("4a", "6_")  # how the names of those that wait start
AT_ONCE = 12
TIMES = {"52", "60", "122"}

pytestmark = needs(ACCEPTANCE, SPEC)


class ScriptRig(Rig):
    """The application that the scripts expect."""

    def on_logon(self, session):
        self.order_ids = set()

    def on_messages(self, session, messages):
        for message in messages:
            self._echo(session, message)

    def _echo(self, session, message):
        fields = message.fields
        if message.msg_type not in ("D", "d"):
            reject = f"45={fields['34']}|58=Unsupported Message Type|372={message.msg_type}|380=3|"
            session.send("j", reject.replace("|", "\x01"))
        elif fields.get("97") != "Y" or fields["11"] not in self.order_ids:
            self.order_ids.add(fields.get("11"))
            body = [pair for pair in message.pairs() if pair[0] not in HEADER_AND_TRAILER]
            body.sort(key=lambda pair: (pair[0] != "97", int(pair[0])))
            session.send(message.msg_type, "".join(f"{tag}={value}\x01" for tag, value in body))


def complete(line):
    """Fill in the times, and the length and checksum unless the script gives its own."""
    line = re.sub(r"<TIME([+-]\d+)?>", lambda match: timestamp(int(match[1] or 0) * 1.1), line)
    if "\x019=" not in line and line.startswith("8="):
        start, body = line.split("\x01", 1)
        length = len(re.sub(r"(?<=\x01)10=.*", "", body))
        line = f"{start}\x019={length}\x01{body}"
    if "\x0110=" not in line:
        line += f"10={sum(line.encode()) % 256:03}\x01"
    return line.encode()


def comparable(text):
    pairs = [field.split("=", 1) for field in text.split("\x01")[:-1]]
    # A Reject's Text goes on, after the words that the scripts expect, to name the tag and the cure.
    pairs = [(tag, value.partition(": ")[0] if tag == "58" else value) for tag, value in pairs]
    return [(tag, "time" if tag in TIMES else value) for tag, value in pairs if tag not in ("9", "10")]


async def read_message(reader):
    data = await reader.readuntil(b"\x0110=")
    trailer = await reader.readexactly(4)
    _, length, body = data[:-3].split(b"\x01", 2)
    assert (int(length[2:]), int(trailer[:3])) == (len(body), sum(data[:-3]) % 256)
    return (data + trailer).decode()


async def play(script, address):
    streams = {}
    try:
        for line in script.read_text().splitlines():
            if not (step := re.fullmatch(r"([iIeE])(?:(\d),)?(.*)", line)):
                continue
            action, client, text = step.groups()
            if text == "CONNECT":
                streams[client] = await asyncio.open_connection(*address)
                continue
            reader, writer = streams[client]
            if action == "I":
                writer.write(complete(text))
            elif action == "E":
                assert comparable(await read_message(reader)) == comparable(text)
            else:
                assert action == "i" or await reader.read() == b""
                writer.close()
    finally:
        for _, writer in streams.values():
            writer.close()


async def run(rig, script):
    await rig.gateway.listen()
    server = asyncio.create_task(rig.serve())
    try:
        await asyncio.wait_for(play(script, *rig.gateway.addresses.values()), 60)
    finally:
        server.cancel()
        rig.gateway.close()
        if server.done():
            server.result()


@pytest.fixture
def outcomes():
    keys = {"DataDictionary": str(SPEC / "FIX44.xml"), "ResetOnLogon": "Y"}
    config = session_config("TW44", sender_comp_id="ISLD", quickfix=keys)

    async def run_all():
        cases = [(is_warm, script) for is_warm in (False, True) for script in SCRIPTS]
        rigs = [ScriptRig(config, is_warm=is_warm) for is_warm, _ in cases]
        # Some scripts have a heartbeat of two seconds, which would fall due if all shared the loop at once.
        places = asyncio.Semaphore(AT_ONCE)

        async def run_in_turn(rig, case):
            async with places:
                await run(rig, case[1])

        slowest_first = sorted(
            zip(rigs, cases, strict=True), key=lambda each: each[1][1].name[:2] not in SLOW
        )
        results = await asyncio.gather(*starmap(run_in_turn, slowest_first), return_exceptions=True)
        return {case: result for (_, case), result in zip(slowest_first, results, strict=True)}

    return asyncio.run(run_all())


def test_every_script_passes(outcomes):
    assert (len(SCRIPTS), len(outcomes)) == (59, 2 * 59)
    failures = {(script.stem, is_warm): error for (is_warm, script), error in outcomes.items() if error}
    assert failures == {}
