"""The venue that scenarios run against: one at an address, or one made for the run."""

import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path

from attrs import evolve

from venue.config.model import Config, Credential, Listener, SessionConfig
from venue.kit.api_client import ApiClient, issue_token
from venue.kit.client import Client
from venue.kit.markets import in_any_version, session_of
from venue.kit.scenarios.model import StepFailed
from venue.kit.scenarios.terms import nearest
from venue.web.auth.tokens import new_token

PUBLIC = "public"  # calls routes with no token


class Target:
    """A venue that is already running. `config` gives each CompID its version and password."""

    def __init__(
        self,
        fix_address: tuple[str, int] | None,
        url: str | None,
        tokens: Mapping[str, str],
        config: Config | None = None,
        comp_id: str = "VENUE",
    ) -> None:
        self.fix_address, self.url, self.tokens = fix_address, url, tokens
        self.supervisor = "supervisor"
        self._known = config or Config()
        self._comp_id = config.usual_session.sender_comp_id if config else comp_id

    def client(self, comp_id: str, timeout_seconds: float, options: Mapping[str, str]) -> Client:
        if self.fix_address is None:
            raise StepFailed("This step needs the venue's FIX address; give --fix HOST:PORT.")
        known = session_of(self._known, comp_id, options.get("version"))
        client = Client(
            comp_id,
            host=self.fix_address[0],
            port=self.fix_address[1],
            venue=known.sender_comp_id if known else self._comp_id,
            version=options.get("version", known.version if known else "4.4"),
            password=options.get("password", known.password if known else None),
            timeout=timeout_seconds,
            heartbeat_seconds=0,  # a line is not read while the other lines take their steps
        )
        client.ignores_garbled = True
        return client

    def api(self, name: str) -> ApiClient:
        if self.url is None:
            raise StepFailed("This step needs the venue's HTTP address; give --url.")
        if name not in self.tokens and name != PUBLIC:
            raise StepFailed(
                f"There is no token for {name}{nearest(name, self.tokens)}. "
                "Name an operator or a participant; at an address, give --token or --data."
            )
        return ApiClient(self.url, self.tokens.get(name, ""))

    def start(self) -> None:
        """Called before each file."""

    def stop(self) -> None:
        """Called after each file."""

    def restart(self, keeps_data: bool) -> None:
        raise StepFailed("Only a throw-away venue can be restarted; run this without --fix and --url.")


class ThrowAway(Target):
    """A private copy of a configuration: on loopback, with no TLS or e-mail, and with its own tokens."""

    def __init__(self, config: Config, clock: str) -> None:
        self._config, self._clock = _private_copy(config), clock
        credentials = self._config.credentials
        self._configured = {each.name: each.token for each in credentials}
        super().__init__(None, None, self._configured, self._config)
        self.supervisor = next((each.name for each in credentials if each.role == "supervisor"), "supervisor")

    def api(self, name: str) -> ApiClient:
        is_stranger = name not in (*self.tokens, PUBLIC) and self.supervisor in self.tokens
        if is_stranger and (token := issue_token(super().api(self.supervisor), name)):
            self.tokens = {**self.tokens, name: token}
        return super().api(name)

    def start(self) -> None:
        self.tokens = self._configured  # those that were issued have gone with their journal
        self._data = Path(tempfile.mkdtemp(prefix="venue-scenario-"))
        try:
            self._serve()
        except BaseException:
            shutil.rmtree(self._data, ignore_errors=True)
            raise

    def stop(self) -> None:
        try:
            self._venue.stop()
        finally:
            shutil.rmtree(self._data, ignore_errors=True)

    def restart(self, keeps_data: bool) -> None:
        if keeps_data:
            self._venue.stop()
            self._serve()
        else:
            self.stop()
            self.start()

    def _serve(self) -> None:
        from venue.kit.thread import VenueThread  # loads QuickFIX, which a run at an address does not need

        self._venue = VenueThread(self._config, self._data, self._clock, throw_away=True).start()
        self.fix_address = "127.0.0.1", self._venue.fix_port
        self.url = f"http://127.0.0.1:{self._venue.http_port}"


def _private_copy(config: Config) -> Config:
    listener = Listener(port=0)

    def private(sessions: tuple[SessionConfig, ...]) -> tuple[SessionConfig, ...]:
        return tuple(
            evolve(
                each, listener=listener, password_hash="", client_certificate_name="", allowed_addresses=()
            )
            for each in sessions
        )

    config = in_any_version(config)
    config = evolve(config, sessions=private(config.sessions), open_sessions=private(config.open_sessions))
    operators = [each for each in config.credentials if each.role != "participant"]
    credentials = (
        *(Credential(name=each.id, role="participant", token=new_token()) for each in config.participants),
        *(evolve(each, token=new_token(), token_hash="") for each in operators),
    )
    return evolve(config, credentials=credentials, http=listener, smtp=None, warnings=())
