"""A real venue, with sockets and a journal, on a thread of the test process. Only one runs at a time."""

import ssl
from itertools import takewhile
from unittest.mock import patch

import httpx

from tests.support.answers import check_response
from tests.support.example import START, example_config
from tests.support.late_sp2 import create_protocols_late
from venue.kit.client import Client
from venue.kit.thread import VenueThread

_NO_TLS = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)  # spares httpx from loading the system's certificates


class RunningVenue(VenueThread):
    def __init__(self, data, config=None, clock=START, database=None):
        super().__init__(config or example_config(), data, clock, database)
        self._clients = []
        self.http = None

    def start(self):
        with patch("venue.fix.session.binding.create_protocols", create_protocols_late):
            super().start()
        self.url = f"http://127.0.0.1:{self.http_port}"
        self.http = httpx.Client(base_url=self.url, timeout=30, trust_env=False, verify=_NO_TLS)
        return self

    def stop(self):
        while self._clients:
            self._clients.pop().close()
        if self.http is not None:
            self.http.close()
        super().stop()

    def restart(self, config=None, clock=None):
        """Lines are dropped and the ports change. `client(..., after=old)` carries a session on."""
        self.stop()
        self.config, self.clock = config or self.config, clock or self.clock
        return self.start()

    def client(self, comp_id, *, logon=True, after=None, **options):
        """A logged-on client, with the session's own version and password."""
        sessions = self.engine.gateway.sessions.values()
        session = next(each.config for each in sessions if each.config.target_comp_id == comp_id)
        options = {"version": session.version, "password": session.password or None, "timeout": 30} | options
        client = Client(comp_id, port=self.fix_port, **options)
        self._clients.append(client)
        if after is not None:
            client.next_in, client.next_out = after.next_in, after.next_out
        if logon:
            client.logon(reset=after is None)
        return client

    def request(self, method, path, body=None, *, by="supervisor", headers=None, **options):
        """`by` is an operator's name or a participant's id, or None for no token."""
        token = {"Authorization": f"Bearer {by}-token"} if by else {}
        with self.http.stream(
            method, path, json=body, headers=token | (headers or {}), **options
        ) as response:
            if response.headers.get("content-type") == "text/event-stream":  # it never ends: take its opening
                opening = "\n".join(takewhile(lambda line: line != "event: ready", response.iter_lines()))
                return httpx.Response(200, text=opening)
            response.read()
        check_response(response)
        return response

    def get(self, path, **options):
        return _answer(self.request("GET", path, **options))

    def post(self, path, body=None, **options):
        return _answer(self.request("POST", path, body, **options))

    def move_to(self, moment):
        self.post("/api/clock", {"to": moment})

    def run(self, rule, *args, **kwargs):
        """Run a market rule in a turn, as a route would."""
        return self.in_turn(lambda: self.engine.execute(rule, *args, **kwargs))


def _answer(response):
    assert response.is_success, f"{response.status_code} {response.text}"
    return response.json()
