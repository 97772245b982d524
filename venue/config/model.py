"""A checked configuration."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Final, Literal

from attrs import Factory, evolve, field, frozen

from venue.market.model.reference import Listing, Participant, Rules, SelfTrade, SpreadListing

SessionRole = Literal["trader", "market-data", "drop-copy", "broker"]
ApiRole = Literal["supervisor", "broker", "read-only", "participant"]
FixVersion = Literal["4.2", "4.4", "5.0SP2"]

ANY: Final = "*"  # as a CompID or a BeginString, on a test venue


@frozen(kw_only=True)
class Tls:
    certificate: Path
    key: Path
    client_ca: Path | None = None


@frozen(kw_only=True)
class Listener:
    host: str = "127.0.0.1"
    port: int
    tls: Tls | None = None


@frozen(kw_only=True)
class FileLog:
    """Where a session's message log and event log go, and how much of each is kept."""

    folder: Path
    backup_folder: Path
    max_bytes: int = 64 * 2**20
    backups: int = 9
    has_heartbeats: bool = True


@frozen(kw_only=True)
class SessionConfig:
    begin_string: str
    sender_comp_id: str  # the venue
    target_comp_id: str
    version: FixVersion
    listener: Listener
    role: SessionRole = "trader"
    participant: str = ""  # empty for third parties and brokers
    password: str = field(default="", repr=False)
    password_hash: str = field(default="", repr=False)
    client_certificate_name: str = ""  # the common name that the peer's certificate must carry
    allowed_addresses: tuple[str, ...] = ()  # addresses or networks; empty allows all
    cancel_on_disconnect: bool = False
    extension_packs: bool = True  # False keeps 5.0 SP2 messages to the dictionary as first published
    max_messages_per_second: int = 0  # 0 turns the throttle off
    file_log: FileLog | None = None
    quickfix: dict[str, str] = Factory(dict)  # QuickFIX's own keys, in its spelling, with absolute paths

    @property
    def key(self) -> str:
        """The session's name in the journal."""
        return f"{self.begin_string}:{self.sender_comp_id}->{self.target_comp_id}"

    @property
    def is_pattern(self) -> bool:
        return ANY in (self.begin_string, self.sender_comp_id, self.target_comp_id)


@frozen(kw_only=True)
class Credential:
    """Who an API token speaks for: an operator, or a participant (then `name` is its id).

    With neither a token nor a hash, the venue makes a token at first start and keeps it with the data.
    """

    name: str
    role: ApiRole
    token: str = field(default="", repr=False)
    token_hash: str = field(default="", repr=False)


@frozen(kw_only=True)
class Limits:
    max_message_bytes: int = 65_536
    logon_timeout_seconds: int = 10
    max_connections: int = 1_000
    max_unsent_bytes: int = 16 * 2**20  # per reader
    max_queued_messages: int = 10_000  # received ahead of a sequence gap, per session
    max_resend_requests: int = 16  # waiting to be served, per session
    max_upload_bytes: int = 8 * 2**20
    max_unpacked_bytes: int = 64 * 2**20
    token_requests_per_second: int = 200  # 0 is no limit, here and below
    public_requests_per_second: int = 30  # per address


@frozen(kw_only=True)
class Smtp:
    host: str
    port: int = 25
    sender: str
    starttls: bool = False
    username: str = ""
    password: str = field(default="", repr=False)
    tls: bool = False  # from the first byte, as on port 465


@frozen(kw_only=True)
class Testing:
    """The [test] table."""

    any_symbol: bool = False
    self_trade: SelfTrade = "allow"  # of the participants that open logons make
    max_sessions: int = 200  # made by open logons
    max_symbols: int = 1_000  # listed by `any_symbol`
    behaviours: tuple[Mapping[str, Any], ...] = ()
    # No key sets this. A throw-away venue lists each of these when its symbol is first named.
    spare_listings: Callable[[], Mapping[str, Listing | SpreadListing]] = dict


@frozen(kw_only=True)
class Config:
    rules: Rules = Factory(Rules)
    participants: tuple[Participant, ...] = ()
    listings: tuple[Listing, ...] = ()
    spreads: tuple[SpreadListing, ...] = ()
    sessions: tuple[SessionConfig, ...] = ()
    credentials: tuple[Credential, ...] = ()
    http: Listener = Listener(port=8780)
    limits: Limits = Limits()
    max_messages_per_second: int = 0  # for sessions that set none of their own
    smtp: Smtp | None = None
    warnings: tuple[str, ...] = ()  # for `check` and the start-up log
    test: Testing | None = None  # None on a real venue
    open_sessions: tuple[SessionConfig, ...] = ()  # a test venue's patterns; `sessions` has none

    @property
    def listeners(self) -> list[Listener]:
        return list(dict.fromkeys(each.listener for each in (*self.sessions, *self.open_sessions)))

    @property
    def usual_session(self) -> SessionConfig:
        """What a session that an operator adds takes after."""
        first = (*self.sessions, *self.open_sessions)[0]
        return evolve(first, sender_comp_id="VENUE") if first.sender_comp_id == ANY else first
