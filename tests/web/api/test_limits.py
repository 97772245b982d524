"""One caller, with a token or without, cannot keep the others out."""

import asyncio
import socket
import ssl
from contextlib import ExitStack
from http.client import HTTPConnection, HTTPSConnection
from types import SimpleNamespace

import pytest
import trustme
from attrs import evolve
from fastapi import HTTPException

from tests.support.example import MONTH
from tests.support.light import light_config
from venue.config.model import Credential, Tls
from venue.server import http_connections
from venue.web.auth import tokens
from venue.web.plumbing import rate_limit
from venue.web.plumbing.rate_limit import RateLimit, source_of

PLACES = 20


@pytest.fixture
def clock(monkeypatch):
    """The rate limit's time stands still until a test moves it, and its waits are only noted."""
    clock = SimpleNamespace(now=0, waits=[])

    async def sleep(seconds):
        clock.waits.append(seconds)

    monkeypatch.setattr(rate_limit, "time", SimpleNamespace(monotonic=lambda: clock.now))
    monkeypatch.setattr(rate_limit, "asyncio", SimpleNamespace(sleep=sleep))
    return clock


def status_of(connection, method, path, by=None, body=None):
    connection.request(method, path, body, {"Authorization": f"Bearer {by}-token"} if by else {})
    answer = connection.getresponse()
    answer.read()
    return answer.status


def is_closed(line):
    try:
        return line.recv(1) == b""
    except ConnectionResetError:
        return True


@pytest.mark.parametrize("with_tls", [False, True])
def test_idle_connections_make_room_for_an_operator(start_venue, monkeypatch, tmp_path, with_tls):
    monkeypatch.setattr(http_connections, "MAX_CONNECTIONS", PLACES)
    config, kind, options = light_config(), HTTPConnection, {}
    if with_tls:
        authority, pem, trust = trustme.CA(), tmp_path / "venue.pem", ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(pem)
        authority.configure_trust(trust)
        config = evolve(config, http=evolve(config.http, tls=Tls(certificate=pem, key=pem)))
        kind, options = HTTPSConnection, {"context": trust}
    venue = start_venue(config)
    with ExitStack() as stack:

        def connect():
            connection = kind("127.0.0.1", venue.http_port, timeout=30, **options)
            stack.callback(connection.close)
            return connection

        early = connect()
        assert status_of(early, "GET", "/api/me", "supervisor") == 200
        address = ("127.0.0.1", venue.http_port)
        idle = [stack.enter_context(socket.create_connection(address, 30)) for _ in range(3 * PLACES)]
        kill = '{"all": true, "reason": "Runaway"}'
        assert status_of(connect(), "POST", "/api/kill-switch", "supervisor", kill) == 200
        assert status_of(connect(), "GET", "/healthz") == 200
        assert all(map(is_closed, idle[: 2 * PLACES]))
        assert status_of(early, "GET", "/api/me", "supervisor") == 200


def test_a_token_that_hoards_connections_loses_its_own(start_venue, monkeypatch):
    monkeypatch.setattr(http_connections, "MAX_CONNECTIONS", PLACES)
    venue = start_venue(light_config())
    operator, *hoard = (HTTPConnection("127.0.0.1", venue.http_port, timeout=30) for _ in range(2 * PLACES))
    with ExitStack() as stack:
        for connection in (operator, *hoard):
            stack.callback(connection.close)
            by = "supervisor" if connection is operator else "ALPHA"
            assert status_of(connection, "GET", "/api/me", by) == 200
        assert is_closed(hoard[0].sock)
        assert status_of(operator, "GET", "/api/me", "supervisor") == 200


def test_the_rate_limit_spares_other_callers_and_whatever_removes_risk(start_venue, clock):
    config = light_config()
    limits = evolve(config.limits, token_requests_per_second=1, public_requests_per_second=1)
    venue = start_venue(evolve(config, limits=limits))

    def statuses(path, by):
        return [venue.request("GET", path, by=by).status_code for _ in range(11)]

    order = {"symbol": MONTH, "side": "buy", "quantity": 5, "price": "59"}
    first, _ = (venue.post("/api/orders", order, by="ALPHA")["order_id"] for _ in range(2))
    assert statuses("/api/me", "ALPHA") == [200] * 8 + [429] * 3
    refused = venue.request("POST", "/api/orders", order, by="ALPHA")
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "1")
    assert statuses("/public/books", None) == [200] * 10 + [429]
    assert statuses("/api/me", "stranger") == [429] * 11
    assert statuses("/healthz", None) == [200] * 11
    assert statuses("/metrics", "supervisor") == [200] * 10 + [429]

    assert venue.post(f"/api/orders/{first}/cancel", {}, by="ALPHA")["status"] == "cancelled"
    assert (
        venue.post("/api/kill-switch", {"participant": "ALPHA", "reason": "Stop"}, by="ALPHA")["cancelled"]
        == 1
    )
    for path in ("/api/venue/halt", "/api/participants/ALPHA/suspend"):
        venue.post(path, {"reason": "Stop"})
    clock.now += 2
    assert statuses("/api/me", "ALPHA") == [200] * 2 + [429] * 9


def test_a_caller_past_its_burst_is_slowed_before_it_is_refused(clock):
    async def ask(limit, times):
        for _ in range(times):
            await limit.admit("ALPHA")

    limit = RateLimit(4, "This token")
    asyncio.run(ask(limit, 42))
    assert clock.waits == [0.25, 0.5]
    with pytest.raises(HTTPException, match="may make 4 requests a second"):
        asyncio.run(ask(limit, 1))
    asyncio.run(ask(RateLimit(0, "This token"), 1000))
    assert len(clock.waits) == 2


def test_an_ipv6_network_is_one_caller():
    assert source_of("2001:db8::1") == source_of("2001:db8::ffff:2") != source_of("2001:db8:0:1::1")
    assert source_of("::ffff:192.0.2.1") == source_of("192.0.2.1") != source_of("192.0.2.2")


def test_wrong_tokens_from_one_address_do_not_keep_another_from_being_checked(monkeypatch):
    monkeypatch.setattr(tokens, "verify_secret", lambda token, plain, hashed: token == hashed)
    known = tokens.Tokens([Credential(name="chief", role="supervisor", token_hash="right")])

    async def crowd():
        wrong = [known.identify("wrong", None, "192.0.2.1") for _ in range(tokens.MAX_WAITING_CHECKS + 1)]
        return await asyncio.gather(
            *wrong, known.identify("right", None, "192.0.2.2"), return_exceptions=True
        )

    *_, one_too_many, operator = asyncio.run(crowd())
    assert (type(one_too_many), operator.name) == (tokens.TooManyChecks, "chief")
