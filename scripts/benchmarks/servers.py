"""The venue and the baseline, each in a process and a folder of its own."""

import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from venue.kit.api_client import ApiClient
from venue.kit.process import VenueProcess

START = "2027-01-18T09:00:00"
TRADERS, VENDORS = 100, 20
TOKEN = "benchmark-token"

_MARKET = f"""
[venue]
max_live_orders = 2000000

[[operator]]
name = "supervisor"
role = "supervisor"
token = "{TOKEN}"

[[instrument]]
product = "Spanish Baseload"
delivery = "2027-03"
previous_close = 60
max_quantity = 5000
min_price = -500
max_price = 4000
max_notional = 500000000
pre_trade_ssti = 200
pre_trade_lis = 500
post_trade_ssti = 750
post_trade_lis = 1000
"""


@contextmanager
def scratch() -> Iterator[Path]:
    """Under data/, because the system's temporary folder may be memory, where a sync is free."""
    Path("data").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="benchmark-", dir="data") as folder:
        yield Path(folder).resolve()


def write_config(folder: Path, more: str = "") -> Path:
    """`more` has further tables of venue.toml."""
    members = "".join(f'[[participant]]\nid = "T{n}"\nname = "Trader {n}"\n' for n in range(TRADERS))
    (folder / "venue.toml").write_text(_MARKET + members + more)
    sessions = (
        "[DEFAULT]\nConnectionType=acceptor\nBeginString=FIX.4.4\nSenderCompID=VENUE\nSocketAcceptPort=1\n"
    )
    sessions += "".join(f"[SESSION]\nTargetCompID=T{n}\nParticipant=T{n}\n" for n in range(TRADERS))
    sessions += "".join(f"[SESSION]\nTargetCompID=V{n}\nRole=market-data\n" for n in range(VENDORS))
    (folder / "sessions.cfg").write_text(sessions)
    return folder


@contextmanager
def venue(*options: str, more: str = "") -> Iterator[VenueProcess]:
    with scratch() as folder:
        clock = ["--clock", START, "--clock-speed", "1"]
        process = VenueProcess(write_config(folder, more), folder / "data", [*clock, *options]).start()
        try:
            yield process
        finally:
            process.kill()


def api(process: VenueProcess) -> ApiClient:
    return ApiClient(f"http://127.0.0.1:{process.http_port}", TOKEN, timeout_seconds=300)


@contextmanager
def baseline() -> Iterator[int]:
    """Yields the port."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with scratch() as folder:
        command = [sys.executable, "-m", "scripts.benchmarks.baseline", str(folder), str(port)]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
            try:
                assert process.stdout and process.stdout.readline(), "the baseline did not start"
                yield port
            finally:
                process.kill()
