"""Browsers that have signed in. A cookie stands for a token, and is worth nothing once that is revoked."""

import secrets
import time
from collections.abc import Callable
from typing import Final

from attrs import frozen
from fastapi import HTTPException, Request

from venue.web.auth.tokens import digest, new_token

LIFETIME_SECONDS: Final = 12 * 60 * 60
MAX_SIGN_INS_A_TOKEN: Final = 20
CSRF_HEADER: Final = "X-CSRF-Token"


@frozen
class SignIn:
    token_digest: str
    csrf_token: str
    expires: float


class SignIns:
    def __init__(self, clock: Callable[[], float] = time.time) -> None:
        self._clock = clock
        self._by_cookie_digest: dict[str, SignIn] = {}

    def begin(self, token: str) -> str:
        """Returns the cookie's value. A token that has too many loses its own oldest, never another's."""
        now, token_digest = self._clock(), digest(token)
        live = {key: each for key, each in self._by_cookie_digest.items() if each.expires > now}
        own = [key for key, each in live.items() if each.token_digest == token_digest]
        if len(own) >= MAX_SIGN_INS_A_TOKEN:
            del live[own[0]]
        cookie = new_token()
        live[digest(cookie)] = SignIn(token_digest, new_token(), now + LIFETIME_SECONDS)
        self._by_cookie_digest = live
        return cookie

    def find(self, cookie: str) -> SignIn | None:
        found = self._by_cookie_digest.get(digest(cookie))
        return found if found and found.expires > self._clock() else None

    def end(self, cookie: str) -> None:
        self._by_cookie_digest.pop(digest(cookie), None)


def sign_ins_of(request: Request) -> SignIns:
    sign_ins: SignIns = request.app.state.sign_ins
    return sign_ins


def cookie_name(request: Request) -> str:
    """Browsers share cookies between ports, and two venues on one host must not sign each other out."""
    _, port = request.scope.get("server") or ("", 0)
    return f"venue-{port}"


def cookie_of(request: Request) -> str:
    """SameSite lets the pages of other ports and subdomains send the cookie, so it is ignored from them."""
    is_own_page = request.headers.get("sec-fetch-site", "none") in ("same-origin", "none")
    return request.cookies.get(cookie_name(request), "") if is_own_page else ""


def check_csrf(request: Request, sign_in: SignIn) -> None:
    sent = request.headers.get(CSRF_HEADER)
    if sent is None:
        if request.method != "GET":
            raise HTTPException(403, f"A change that is sent with a cookie needs the header {CSRF_HEADER}")
    elif not secrets.compare_digest(digest(sent), digest(sign_in.csrf_token)):
        # Also on reads, so that a tab notices when another one has signed in as somebody else.
        raise HTTPException(401, "This page belongs to another sign-in; load it again")
