"""What every request passes before its route: the token, the rate limit, the body's size and its JSON."""

import re
from collections.abc import Callable, Sequence
from typing import Final

from attrs import define
from fastapi import HTTPException, Request
from fastapi.routing import APIRoute
from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from venue.web.auth.caller import address_of, identify
from venue.web.plumbing.context import Context
from venue.web.plumbing.errors import http_error_response
from venue.web.plumbing.json_body import check_json
from venue.web.plumbing.rate_limit import RateLimit

MAX_JSON_BYTES: Final = 256 * 1024

VISITOR: Final = "visitor"  # its key in a connection's state

_PRIVATE_PREFIXES: Final = ("/api/", "/metrics")
# What takes risk off the market is never held up, however much else its sender has asked for.
_NEVER_LIMITED: Final = re.compile(
    r"/api/(kill-switch|.+/(cancel|withdraw|close|halt|suspend|circuit-breaker|disconnect))"
)
_PAGE_COST: Final = 0.1  # of a request, for one of the many files that a page of the console loads
_HEADERS: Final = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


@define
class Visitor:
    """Who a connection has shown itself to be, for the server to know when it must close one."""

    name: str = ""
    is_streaming: bool = False
    hang_up: Callable[[], None] = lambda: None


def visitor_of(request: Request) -> Visitor:
    visitor: Visitor = request.scope.setdefault("state", {}).setdefault(VISITOR, Visitor())
    return visitor


class Gate:
    def __init__(self, app: ASGIApp, context: Context, routes: Sequence[APIRoute]) -> None:
        self._app, self._context = app, context
        self._json_routes = [route for route in routes if route.body_field is not None]
        limits = context.config.limits
        self._by_token = RateLimit(limits.token_requests_per_second, "This token")
        self._by_address = RateLimit(limits.public_requests_per_second, "Without a valid token, an address")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        send = _with_headers(send)
        takes_json = any(
            scope["method"] in (route.methods or ()) and route.path_regex.match(scope["path"])
            for route in self._json_routes
        )
        receive = _limited(
            receive, MAX_JSON_BYTES if takes_json else self._context.config.limits.max_upload_bytes
        )
        request = Request(scope, receive)
        try:
            if scope["path"].startswith(_PRIVATE_PREFIXES):
                await self._admit_holder(request)  # first, so that no stranger's body is ever read
                if takes_json:
                    receive = await _checked_body(request)
            elif scope["path"] != "/healthz":
                is_data = scope["path"].startswith(("/public/", "/docs", "/openapi.json"))
                await self._by_address.admit(address_of(request), 1 if is_data else _PAGE_COST)
        except HTTPException as error:
            return await http_error_response(error)(scope, receive, send)
        except ClientDisconnect:
            return None
        return await self._app(scope, receive, send)

    async def _admit_holder(self, request: Request) -> None:
        """A valid token is not charged to its address, so strangers there cannot shut it out."""
        try:
            credential = await identify(request, self._context)
        except HTTPException:
            await self._by_address.admit(address_of(request))
            raise
        name = f"{credential.role} {credential.name}"
        visitor_of(request).name = name
        if not (request.method == "POST" and _NEVER_LIMITED.fullmatch(request.scope["path"])):
            await self._by_token.admit(name)


async def _checked_body(request: Request) -> Receive:
    """A fault in the body is kept for `allow` to raise, so that a wrong role is answered first."""
    content = b""
    try:
        if sent := await request.body():
            check_json(sent)
        content = sent
    except HTTPException as error:
        request.state.body_fault = error
    except ValueError as error:
        request.state.body_fault = HTTPException(422, str(error))
    # curl -d calls everything a form. A real form cannot send the CSRF header, so it never gets here.
    MutableHeaders(scope=request.scope)["Content-Type"] = "application/json"
    waiting: list[Message] = [{"type": "http.request", "body": content}]

    async def replay() -> Message:
        return waiting.pop() if waiting else await request.receive()

    return replay


def _limited(receive: Receive, max_bytes: int) -> Receive:
    received_bytes = 0

    async def counted() -> Message:
        nonlocal received_bytes
        message = await receive()
        received_bytes += len(message.get("body", b""))
        if received_bytes > max_bytes:
            raise HTTPException(413, f"The body is larger than this route's limit of {max_bytes} bytes")
        return message

    return counted


def _with_headers(send: Send) -> Send:
    """A route that sets one of these itself keeps its own."""

    async def secured(message: Message) -> None:
        if message["type"] == "http.response.start":
            headers = MutableHeaders(scope=message)
            for name, value in _HEADERS.items():
                headers.setdefault(name, value)
        await send(message)

    return secured
