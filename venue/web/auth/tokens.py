"""Finds who a bearer token speaks for."""

import asyncio
import hashlib
import os
import secrets
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from attrs import evolve

from venue.config.model import Credential
from venue.config.secrets import verify_secret
from venue.config.text import decode_text
from venue.errors import VenueError
from venue.market.model.state import Market
from venue.market.participants.access import Access

MAX_WAITING_CHECKS = 32


class TooManyChecks(Exception):
    """Unknown tokens are arriving faster than they can be hashed."""


def digest(token: str) -> str:
    return hashlib.sha256(token.encode("utf-8", "surrogatepass")).hexdigest()


def new_token() -> str:
    return secrets.token_urlsafe(24)


def token_path(data: Path, name: str) -> Path:
    return data / "tokens" / quote(name, safe="")


def with_generated_tokens(credentials: Sequence[Credential], data: Path) -> list[Credential]:
    """Give each credential that has no secret the token kept with the data, making it at first start."""
    return [
        each
        if each.token or each.token_hash
        else evolve(each, token=_kept_token(token_path(data, each.name)))
        for each in credentials
    ]


def _kept_token(path: Path) -> str:
    try:
        if path.exists() and (token := decode_text(path.read_bytes()).strip()):
            return token
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        token = new_token()
        with open(path, "w", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(token + "\n")
    except OSError as error:
        raise VenueError(f"Cannot keep a token in {path}: {error.strerror}.") from None
    return token


class Tokens:
    def __init__(self, credentials: Sequence[Credential]) -> None:
        self._known = {digest(each.token): each for each in credentials if each.token}
        self._unproven = [each for each in credentials if each.token_hash]
        self._hashing = asyncio.Lock()
        self._waiting = 0

    async def identify(self, token: str, market: Market | None) -> Credential | None:
        key = digest(token)
        if key not in self._known and self.holder(key, market) is None:
            await self._check_hashes(token)
        return self.holder(key, market)

    def holder(self, token_digest: str, market: Market | None) -> Credential | None:
        """Who a token that has been identified before speaks for now."""
        issued = market.part(Access).tokens if market is not None else {}
        for participant, sha256 in issued.items():
            if sha256 == token_digest:
                return Credential(name=participant, role="participant")
        found = self._known.get(token_digest)
        # Issuing a participant a token revokes the one in the configuration.
        return None if found is None or (found.role == "participant" and found.name in issued) else found

    async def _check_hashes(self, token: str) -> None:
        """Argon2 is slow on purpose, so it runs off the loop, one at a time, and once for a good token."""
        if self._waiting >= MAX_WAITING_CHECKS:
            raise TooManyChecks
        self._waiting += 1
        try:
            async with self._hashing:
                for each in self._unproven:
                    if await asyncio.to_thread(verify_secret, token, plain="", hashed=each.token_hash):
                        self._unproven.remove(each)
                        self._known[digest(token)] = each
                        break
        finally:
            self._waiting -= 1
