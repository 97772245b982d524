"""What the pytest fixtures hand to a test."""

from collections.abc import Mapping
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from venue.errors import VenueError
from venue.kit.client import Client
from venue.kit.markets import load_market, session_of
from venue.kit.nursery import launch
from venue.kit.process import Process, VenueProcess

if TYPE_CHECKING:
    from venue.kit.api_client import ApiClient


class FixVenue(VenueProcess):
    """It has a process of its own, so that the test can load any FIX engine, QuickFIX included."""

    host = "127.0.0.1"
    _is_api_in_use = False  # by any test so far, so that later venues should start with it loaded

    def __init__(self, config: Path, data: Path, clock: str | None) -> None:
        super().__init__(config, data)
        self._loaded = load_market(config)
        self._clock = clock
        self._clients: list[Client] = []
        self._issued: dict[str, str] = {}

    @property
    def url(self) -> str:
        return f"http://{self.host}:{self.http_port}"

    def client(
        self,
        comp_id: str,
        *,
        password: str | None = None,
        version: str | None = None,
        venue: str | None = None,
    ) -> Client:
        """A client that is logged on. The version and the venue's CompID default to its session's."""
        session = session_of(self._loaded, comp_id, version)
        if session is None:
            names = ", ".join(dict.fromkeys(each.target_comp_id for each in self._loaded.sessions))
            raise VenueError(f"There is no session {comp_id}; use one of {names}.")
        client = Client(
            comp_id,
            port=self.fix_port,
            venue=venue or session.sender_comp_id,
            version=version or session.version,
            password=password or session.password,
            heartbeat_seconds=0,  # it reads only while a call waits
        )
        client.ignores_garbled = True
        self._clients.append(client)
        client.logon()
        return client

    def behave(
        self,
        *do: str,
        when: Mapping[Any, object] | None = None,
        session: str | None = None,
        use: str | None = None,
        times: int | None = None,
        every: int | None = None,
    ) -> int:
        """Sets a behaviour, from steps or a named set, and returns its number."""
        body = {
            "do": do or None,
            "when": when,
            "session": session,
            "use": use,
            "times": times,
            "every": every,
        }
        return int(self._supervisor().post("/api/behaviours", body)["behaviour_id"])

    def clear_behaviours(self) -> None:
        self._supervisor().post("/api/behaviours/clear", {})

    def api(self, name: str = "supervisor") -> "ApiClient":
        """The HTTP API, as an operator or a participant."""
        from venue.kit.api_client import ApiClient, issue_token  # many tests need neither of these
        from venue.web.auth.tokens import with_generated_tokens

        FixVenue._is_api_in_use = True
        credentials = with_generated_tokens(self._loaded.credentials, self.data)
        tokens = {each.name: each.token for each in credentials if each.token} | self._issued
        is_stranger = name not in (*tokens, "supervisor", *(each.name for each in credentials))
        if is_stranger and self._loaded.test and (token := issue_token(self._supervisor(), name)):
            tokens[name] = self._issued[name] = token
        if name not in tokens:
            raise VenueError(f"No token is known for {name}; use one of {', '.join(tokens)}.")
        return ApiClient(self.url, tokens[name])

    def move_clock(self, to: str | datetime) -> None:
        """Everything that falls due on the way happens. A time with no offset is the venue's local time."""
        moment = to if isinstance(to, str) else to.isoformat()
        self._supervisor().post("/api/clock", {"to": moment})

    def stop(self) -> int:
        while self._clients:
            self._clients.pop().close()
        return super().stop()

    def _supervisor(self) -> "ApiClient":
        names = (each.name for each in self._loaded.credentials if each.role == "supervisor")
        return self.api(next(names, "supervisor"))

    def _launch(self) -> Process:
        ports = {"fix_port": self.fix_port, "http_port": self.http_port}
        return launch(
            {"config": str(self.config), "data": str(self.data), "clock": self._clock} | ports,
            with_web=self._is_api_in_use,
        )
