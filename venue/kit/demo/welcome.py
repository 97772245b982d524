"""What the demo prints once it accepts logons."""

from pathlib import Path
from typing import Final
from urllib.parse import quote

from venue.config.model import ANY
from venue.errors import VenueError
from venue.fix.dictionary import dictionary_path
from venue.kit.decode import printable
from venue.kit.demo.firms import FIRMS
from venue.kit.demo.plan import Plan
from venue.market.model.units import SECOND
from venue.server.process import connection_details, http_url
from venue.server.server import Ready

SETTINGS_FILE: Final = "initiator.cfg"
_WILDCARD_HOSTS: Final = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def welcome(ready: Ready, data: Path, plan: Plan) -> list[str]:
    market = ready.engine.market
    state = "open" if market.day.is_open else "closed"
    lines = [
        f"{market.rules.name} is {state}, with {len(market.contracts)} instruments and "
        f"{len(FIRMS)} simulated traders (SIM-...).",
        *connection_details(ready),
        "",
    ]
    for role, purpose in (("participant", "Trade as"), ("supervisor", "Oversee as")):
        holder = next((each for each in ready.credentials if each.role == role and each.token), None)
        if holder is not None:
            link = f"{http_url(ready)}/#token={quote(holder.token, safe='')}"
            lines.append(f"{f'{purpose} {holder.name}':<22} {link}")
    lines.append(f"{'The public page':<22} {http_url(ready)}/public")
    lines.append(f"{'All tokens':<22} {data / 'tokens'}")
    if ready.engine.config.open_sessions:
        settings, path = initiator_settings(ready), data / SETTINGS_FILE
        where = "also in" if _keep(path, settings) else "which differ from those already in"
        lines += ["", f"QuickFIX settings for your initiator, {where} {path}:", "", *settings]
    if (recording := plan.recording) is not None:
        seconds, count = recording.frames[-1].time / SECOND / plan.speed, len(recording.symbols)
        names = ", ".join(recording.symbols[:5]) + (f" and {count - 5} more" if count > 5 else "")
        lines.append(f"\nThe replay of {names} takes {seconds:,.0f} seconds.")
        lines += [f"{' and '.join(each)} are played as different symbols." for each in recording.lookalikes]
        if recording.unread:
            lines.append(printable(f"It does not use these columns: {', '.join(recording.unread)}."))
    return lines


def initiator_settings(ready: Ready) -> list[str]:
    pattern = ready.engine.config.open_sessions[0]
    host, port = pattern.listener.host, ready.engine.gateway.addresses[pattern.listener][1]
    versions = {
        "4.4": ["BeginString=FIX.4.4", f"DataDictionary={dictionary_path('FIX44')}"],
        "4.2": ["BeginString=FIX.4.2", f"DataDictionary={dictionary_path('FIX42')}"],
        "5.0SP2": [
            "BeginString=FIXT.1.1",
            "DefaultApplVerID=FIX.5.0SP2",
            f"TransportDataDictionary={dictionary_path('FIXT11')}",
            f"AppDataDictionary={dictionary_path('FIX50SP2')}",
        ],
    }
    lines = [
        "[DEFAULT]",
        "ConnectionType=initiator",
        f"SocketConnectHost={_WILDCARD_HOSTS.get(host, host)}",
        f"SocketConnectPort={port}",
        "HeartBtInt=30",
        "ReconnectInterval=5",
        "NonStopSession=Y",
        "FileStorePath=store",
        "# Remove this to test recovery after a lost line.",
        "ResetOnLogon=Y",
        "[SESSION]",
        f"SenderCompID={'MY-ENGINE' if pattern.target_comp_id == ANY else pattern.target_comp_id}",
        f"TargetCompID={'VENUE' if pattern.sender_comp_id == ANY else pattern.sender_comp_id}",
        *versions.pop("4.4" if pattern.begin_string == ANY else pattern.version),
    ]
    for version, keys in versions.items() if pattern.begin_string == ANY else ():
        lines += [f"# Or, for FIX {version}:", *(f"# {key}" for key in keys)]
    if pattern.password or pattern.password_hash:
        lines.append("# The Logon must have the session's password.")
    if pattern.listener.tls:
        lines.append("# The port takes only TLS, so add your engine's keys for that.")
    return lines


def _keep(path: Path, settings: list[str]) -> bool:
    """False if the file is there with other settings. They may be the user's own, so they stay."""
    text = "\n".join([*settings, ""]).encode()
    try:
        if not path.exists():
            path.write_bytes(text)
        return path.read_bytes() == text
    except OSError as error:
        raise VenueError(f"Cannot write {path}: {error.strerror}.") from None
