"""What the pytest fixtures hand to a test."""

from datetime import datetime
from pathlib import Path

from venue.config.load import load_config
from venue.errors import VenueError
from venue.kit.api_client import ApiClient
from venue.kit.client import Client
from venue.kit.process import VenueProcess
from venue.web.auth.tokens import with_generated_tokens


class FixVenue(VenueProcess):
    """It has a process of its own, so that the test can load any FIX engine, QuickFIX included."""

    host = "127.0.0.1"

    def __init__(self, config: Path, data: Path, clock: str | None) -> None:
        super().__init__(config, data, ["--clock", clock] if clock else [])
        self._loaded = load_config(config, fix_port=0, http_port=0)
        self._clients: list[Client] = []

    @property
    def url(self) -> str:
        return f"http://{self.host}:{self.http_port}"

    def client(self, comp_id: str, *, password: str | None = None) -> Client:
        """A client that is logged on, in its session's version."""
        sessions = {each.target_comp_id: each for each in self._loaded.sessions}
        if comp_id not in sessions:
            raise VenueError(f"There is no session {comp_id}; use one of {', '.join(sessions)}.")
        session = sessions[comp_id]
        client = Client(
            comp_id,
            port=self.fix_port,
            venue=session.sender_comp_id,
            version=session.version,
            password=password or session.password,
            heartbeat_seconds=0,  # it reads only while a call waits
        )
        self._clients.append(client)
        client.logon()
        return client

    def api(self, name: str = "supervisor") -> ApiClient:
        """The HTTP API, as an operator or a participant."""
        credentials = with_generated_tokens(self._loaded.credentials, self.data)
        tokens = {each.name: each.token for each in credentials if each.token}
        if name not in tokens:
            raise VenueError(f"No token is known for {name}; use one of {', '.join(tokens)}.")
        return ApiClient(self.url, tokens[name])

    def move_clock(self, to: str | datetime) -> None:
        """Everything that falls due on the way happens. A time with no offset is the venue's local time."""
        names = (each.name for each in self._loaded.credentials if each.role == "supervisor")
        moment = to if isinstance(to, str) else to.isoformat()
        self.api(next(names, "supervisor")).post("/api/clock", {"to": moment})

    def stop(self) -> int:
        while self._clients:
            self._clients.pop().close()
        return super().stop()
