"""Finds who a bearer token speaks for."""

import asyncio
import hashlib
import os
import secrets
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from attrs import Factory, define, evolve

from venue.config.model import Credential
from venue.config.secrets import verify_secret
from venue.config.text import decode_text
from venue.errors import VenueError
from venue.market.model.state import Market
from venue.market.participants.access import Access

MAX_WAITING_CHECKS = 32  # for each address
MAX_WAITING_ADDRESSES = 256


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


def _hash_reference(credential: Credential) -> str:
    return f"hashed {credential.name} {digest(credential.token_hash)}"


@define
class _Line:
    """One address's tokens that wait to be hashed. Only its first competes with other addresses'."""

    first: asyncio.Lock = Factory(asyncio.Lock)
    length: int = 0


class Tokens:
    def __init__(self, credentials: Sequence[Credential]) -> None:
        self._known = {digest(each.token): each for each in credentials if each.token}
        self._unproven = [each for each in credentials if each.token_hash]
        self._by_hash = {_hash_reference(each): each for each in self._unproven}
        self._hashing = asyncio.Lock()
        self._lines: dict[str, _Line] = {}

    async def identify(self, token: str, market: Market | None, address: str = "") -> Credential | None:
        key = digest(token)
        if key not in self._known and self.holder(key, market) is None:
            await self._check_hashes(token, address)
        return self.holder(key, market)

    def reference(self, token: str) -> str:
        """What stands for a valid token in `holder`, even after a restart. A hashed one stays hashed."""
        known = self._known.get(digest(token))
        return _hash_reference(known) if known and known.token_hash else digest(token)

    def holder(self, token_digest: str, market: Market | None) -> Credential | None:
        """Who a token that has been identified before speaks for now."""
        issued = market.part(Access).tokens if market is not None else {}
        for participant, sha256 in issued.items():
            if sha256 == token_digest:
                return Credential(name=participant, role="participant")
        found = self._known.get(token_digest) or self._by_hash.get(token_digest)
        # Issuing a participant a token revokes the one in the configuration.
        return None if found is None or (found.role == "participant" and found.name in issued) else found

    async def _check_hashes(self, token: str, address: str) -> None:
        """Argon2 is slow on purpose, so it runs off the loop, one at a time, and once for a good token."""
        line = self._lines.get(address, _Line())
        if line.length >= MAX_WAITING_CHECKS or len(self._lines) >= MAX_WAITING_ADDRESSES:
            raise TooManyChecks
        self._lines[address] = line
        line.length += 1
        try:
            async with line.first, self._hashing:
                for each in self._unproven:
                    if await asyncio.to_thread(verify_secret, token, plain="", hashed=each.token_hash):
                        self._unproven.remove(each)
                        self._known[digest(token)] = each
                        break
        finally:
            line.length -= 1
            if not line.length:
                del self._lines[address]
