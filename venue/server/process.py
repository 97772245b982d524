"""Runs a Server as this process's whole job."""

import asyncio
import gc
import signal
import sys

from venue.config.model import ANY, Listener, SessionConfig
from venue.server.server import Ready, Server


def run_until_signalled(server: Server) -> None:
    async def main() -> None:
        loop = asyncio.get_running_loop()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: loop.call_soon_threadsafe(server.stop.set))
        await server.run()

    # Orders and events hold no cycles, so collecting often would only pause the loop.
    gc.freeze()
    gc.set_threshold(50_000, 20, 100)
    with new_runner() as runner:
        runner.run(main())


def new_runner() -> asyncio.Runner:
    if sys.platform == "win32":
        return asyncio.Runner()
    import uvloop

    return asyncio.Runner(loop_factory=uvloop.new_event_loop)


def http_url(ready: Ready) -> str:
    listener = ready.engine.config.http
    return f"{'https' if listener.tls else 'http'}://{_address(listener, ready.http_port)}"


def connection_details(ready: Ready) -> list[str]:
    """How to connect, a line for each listener."""
    gateway = ready.engine.gateway
    lines = []
    for listener, (_, port) in gateway.addresses.items():
        known = [*ready.engine.config.open_sessions, *(each.config for each in gateway.sessions.values())]
        configs = [config for config in known if config.listener == listener]
        venues = ", ".join(dict.fromkeys(_or_any(config.sender_comp_id) for config in configs))
        names = [_describe(config) for config in configs[:12]]
        more = f" and {len(configs) - len(names)} more" if len(configs) > len(names) else ""
        lines.append(
            f"FIX   {_address(listener, port)}{' over TLS' if listener.tls else ''}, TargetCompID {venues}"
        )
        lines += [f"      SenderCompID {', '.join(names[:3])}"]
        lines += [f"                   {', '.join(names[at : at + 3])}" for at in range(3, len(names), 3)]
        lines[-1] += more
    return [*lines, f"HTTP  {http_url(ready)}"]


def _describe(config: SessionConfig) -> str:
    version = "4.2, 4.4 or 5.0SP2" if config.begin_string == ANY else config.version
    return f"{_or_any(config.target_comp_id)} ({version} {config.role})"


def _or_any(comp_id: str) -> str:
    return "of your choice" if comp_id == ANY else comp_id


def _address(listener: Listener, port: int) -> str:
    return f"[{listener.host}]:{port}" if ":" in listener.host else f"{listener.host}:{port}"
