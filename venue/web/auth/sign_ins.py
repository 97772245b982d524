"""Browsers that have signed in. A sign-in stands for a token, and is worth nothing once that is revoked.

A browser's tabs share one cookie, which holds a secret for each of its users. A tab says which user is its
own by sending that sign-in's CSRF token.
"""

import contextlib
import os
import secrets
import time
from collections.abc import Callable
from pathlib import Path
from typing import Final

import msgspec
import structlog
from fastapi import HTTPException, Request

from venue.web.auth.tokens import digest, new_token

LIFETIME_SECONDS: Final = 12 * 60 * 60
MAX_SIGN_INS_A_TOKEN: Final = 20
MAX_USERS_A_BROWSER: Final = 8
CSRF_HEADER: Final = "X-CSRF-Token"
SEPARATOR: Final = "."  # between the secrets in a cookie

log = structlog.get_logger()


class SignIn(msgspec.Struct, frozen=True):
    token: str  # not the token itself, but its `Tokens.reference`
    csrf_token: str
    expires: float


class SignIns:
    def __init__(self, path: Path | None, clock: Callable[[], float] = time.time) -> None:
        """They are kept in `path`, so that a restart signs nobody out. It holds only the secrets' digests."""
        self._path, self._clock = path, clock
        self._by_digest: dict[str, SignIn] = {}
        if path is None:
            return
        try:
            self._by_digest = msgspec.json.decode(path.read_bytes(), type=dict[str, SignIn])
        except FileNotFoundError:
            pass
        except (OSError, ValueError, msgspec.DecodeError) as error:
            log.warning("The console's users must sign in again", file=str(path), cause=str(error))

    def begin(self, token: str, held: list[str]) -> tuple[SignIn, list[str]]:
        """Returns the browser's secrets too, this one first. A token with too many loses its own oldest."""
        now = self._clock()
        live = {key: each for key, each in self._by_digest.items() if each.expires > now}
        held = [secret for secret in held if digest(secret) in live]
        # Other tabs may have this user already, and must keep it.
        secret = next((each for each in held if live[digest(each)].token == token), new_token())
        earlier = live.pop(digest(secret), None)
        own = [key for key, each in live.items() if each.token == token]
        if len(own) >= MAX_SIGN_INS_A_TOKEN:
            del live[own[0]]
        begun = SignIn(token, earlier.csrf_token if earlier else new_token(), now + LIFETIME_SECONDS)
        self._by_digest = live | {digest(secret): begun}
        held = list(dict.fromkeys([secret, *held]))
        self.end(held[MAX_USERS_A_BROWSER:])
        return begun, held[:MAX_USERS_A_BROWSER]

    def find(self, secret: str) -> SignIn | None:
        found = self._by_digest.get(digest(secret))
        return found if found and found.expires > self._clock() else None

    def end(self, held: list[str]) -> None:
        for secret in held:
            self._by_digest.pop(digest(secret), None)
        self._save()

    def _save(self) -> None:
        if self._path is None:
            return
        draft = self._path.with_suffix(f".{os.getpid()}")
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with open(draft, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
                file.write(msgspec.json.encode(self._by_digest))
            draft.replace(self._path)
        except OSError as error:
            log.warning("Sign-ins will not outlive a restart", file=str(self._path), cause=error.strerror)
            with contextlib.suppress(OSError):
                self._path.unlink()  # or a restart would bring back those that have ended


def sign_ins_of(request: Request) -> SignIns:
    sign_ins: SignIns = request.app.state.sign_ins
    return sign_ins


def cookie_name(request: Request) -> str:
    """Browsers share cookies between ports, and two venues on one host must not sign each other out."""
    _, port = request.scope.get("server") or ("", 0)
    return f"venue-{port}"


def secrets_of(request: Request) -> list[str]:
    """SameSite lets the pages of other ports and subdomains send the cookie, so it is ignored from them."""
    is_own_page = request.headers.get("sec-fetch-site", "none") in ("same-origin", "none")
    cookie = request.cookies.get(cookie_name(request), "") if is_own_page else ""
    return cookie.split(SEPARATOR)[:MAX_USERS_A_BROWSER] if cookie else []


def sign_in_of(request: Request) -> SignIn | None:
    """The one whose CSRF token was sent. Without one, as from a new tab, the browser's latest."""
    held, sent = list(map(sign_ins_of(request).find, secrets_of(request))), request.headers.get(CSRF_HEADER)
    if sent is None:
        return held[0] if held else None
    return next(
        (it for it in held if it and secrets.compare_digest(digest(sent), digest(it.csrf_token))), None
    )


def check_csrf(request: Request) -> None:
    if request.method != "GET" and CSRF_HEADER not in request.headers:
        raise HTTPException(403, f"A change that is sent with a cookie needs the header {CSRF_HEADER}")
