"""Real sockets, with and without TLS, on both event loops."""

import asyncio
import socket
import ssl
import subprocess
import sys

import pytest
import trustme
import uvloop

from tests.fix.session.rig import decode, frame, pick, session_config, timestamp
from venue.config.model import Listener, Tls
from venue.errors import VenueError
from venue.fix.session.tls import server_context

AUTHORITY = trustme.CA()


@pytest.fixture(params=[asyncio.run, uvloop.run], ids=["asyncio", "uvloop"])
def run(request):
    return request.param


@pytest.fixture
def is_warm():
    return False  # no message here can have a template


@pytest.fixture
def tls(tmp_path):
    issued = AUTHORITY.issue_cert("127.0.0.1")
    files = Tls(certificate=tmp_path / "venue.pem", key=tmp_path / "venue.key", client_ca=tmp_path / "ca.pem")
    issued.cert_chain_pems[0].write_to_path(files.certificate)
    issued.private_key_pem.write_to_path(files.key)
    AUTHORITY.cert_pem.write_to_path(files.client_ca)
    return files


def client_context(name=None, authority=AUTHORITY):
    context = ssl.create_default_context()
    AUTHORITY.configure_trust(context)
    if name:
        authority.issue_cert("client.example", common_name=name).configure_cert(context)
    return context


def message(msg_type, number, body=""):
    return frame(f"35={msg_type}|34={number}|49=ALPHA|52={timestamp()}|56=VENUE|{body}")


LOGON = "98=0|108=30|"


async def converse(rig, data, context=None):
    """All that the venue sends until it hangs up."""
    await rig.gateway.listen()
    server = asyncio.create_task(rig.serve())
    try:
        reader, writer = await asyncio.open_connection(
            *rig.gateway.addresses[rig.configs[0].listener], ssl=context
        )
        writer.write(data)
        try:
            return await asyncio.wait_for(reader.read(), 30)
        finally:
            writer.close()
    except (ssl.SSLError, ConnectionError):
        return b""
    finally:
        server.cancel()
        rig.gateway.close()
        await asyncio.sleep(0)


@pytest.mark.parametrize("is_encrypted", [False, True])
def test_a_resend_of_several_megabytes(make_rig, run, tls, is_encrypted):
    rig = make_rig(session_config(listener=Listener(port=0, tls=tls if is_encrypted else None)))
    for _ in range(1000):
        rig.session.send("B", f"148={'x' * 6000}\x01")
    requests = message("A", 1, LOGON) + message("2", 2, "7=1|16=1000|") + message("5", 3)
    data = run(converse(rig, requests, client_context() if is_encrypted else None))
    assert (data.count(b"\x0135=B\x01"), data.count(b"\x0135=5\x01")) == (1000, 1)


@pytest.mark.parametrize(
    ("name", "authority", "reason"),
    [
        ("alpha", AUTHORITY, None),
        ("beta", AUTHORITY, "no client certificate with the common name alpha"),
        (None, AUTHORITY, "no client certificate with the common name alpha"),
        ("alpha", trustme.CA(), "TLS failed"),
    ],
)
def test_a_client_certificate_is_tied_to_its_session(make_rig, run, tls, name, authority, reason):
    rig = make_rig(session_config(listener=Listener(port=0, tls=tls), client_certificate_name="alpha"))
    data = run(converse(rig, message("A", 1, LOGON) + message("5", 2), client_context(name, authority)))
    assert pick(decode(data), 35) == ([] if reason else [("A",), ("5",)])
    assert [failure.reason.split(":")[0] for failure in rig.gateway.recent_failures] == [reason] * bool(
        reason
    )


def test_plain_fix_on_a_tls_port_is_refused(make_rig, run, tls):
    rig = make_rig(session_config(listener=Listener(port=0, tls=tls)))
    assert b"FIX" not in run(converse(rig, message("A", 1, LOGON)))
    assert rig.gateway.recent_failures[-1].reason.startswith("TLS failed")


def test_nothing_older_than_tls_1_2(tls):
    assert server_context(tls).minimum_version == ssl.TLSVersion.TLSv1_2


@pytest.mark.parametrize("part", ["certificate", "key", "client_ca"])
def test_a_bad_tls_file_is_a_plain_error(make_rig, tls, part):
    getattr(tls, part).write_text("not PEM")
    rig = make_rig(session_config(listener=Listener(port=0, tls=tls)))
    with pytest.raises(VenueError, match=getattr(tls, part).name):
        asyncio.run(rig.gateway.listen())


def test_a_busy_port_is_a_plain_error(make_rig, run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        rig = make_rig(session_config(listener=Listener(port=port)))
        with pytest.raises(VenueError, match=f"port {port}: Address already in use"):
            run(rig.gateway.listen())


def test_importing_quickfix_leaves_ctrl_c_to_python():
    program = (
        "import signal, venue.fix.session.binding\n"
        "try: signal.raise_signal(signal.SIGINT)\n"
        "except KeyboardInterrupt: print('caught')"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True).stdout.strip() == b"caught"
