"""Who is calling, what their role allows, and how their commands reach the market.

Routes are `async def` and read `caller.market` directly: between turns it is exactly what is durable.
"""

import asyncio
import json
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from typing import Annotated, Any

from attrs import frozen
from fastapi import Depends, Header, HTTPException, Request
from fastapi.routing import APIRoute
from fastapi.security import HTTPBearer
from pydantic import BaseModel

from venue.config.model import ApiRole, Credential
from venue.config.problems import ConfigError
from venue.engine import Engine
from venue.market.model.exact import as_text
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.operations.actions import Action, perform
from venue.web.auth.sign_ins import SignIn, check_csrf, secrets_of, sign_in_of
from venue.web.auth.tokens import Tokens, TooManyChecks, digest
from venue.web.plumbing.context import Context, Venue, context_of
from venue.web.plumbing.rate_limit import source_of

Json = dict[str, Any]

_BEARER = HTTPBearer(auto_error=False)
# Their bodies hold no secrets, so even one that cannot be read is kept.
_TRADING_PATHS = ("/api/orders", "/api/rfqs", "/api/voice-trades", "/api/indications", "/api/cash-hedges")
_MAX_KEPT_CHARACTERS = 4000


@frozen
class Caller:
    name: str
    role: ApiRole
    context: Context
    route: str
    idempotency_key: str

    @property
    def engine(self) -> Engine:
        return self.context.engine

    @property
    def market(self) -> Market:
        return self.context.engine.market

    @property
    def participant(self) -> str:
        """The participant whose token this is; empty for an operator."""
        return self.name if self.role == "participant" else ""

    def acting_for(self, participant: str | None) -> str:
        """The participant that a request is about: an operator names one, a participant is its own."""
        if not self.participant:
            if not participant:
                raise Refusal("invalid", "Name the participant")
            return participant
        if participant and participant != self.name:
            raise Refusal("forbidden", f"This token speaks only for {self.name}")
        return self.name

    async def command(
        self, action: str, body: BaseModel | None, run: Callable[[Market], Json], *, reason: str = ""
    ) -> Json:
        """Run `run` in a turn, on record with who and why, and answer once it is durable.

        The body is journaled, so secrets in it must be SecretStr. `run` checks before it changes anything.
        """
        request = self.route if body is None else f"{self.route} {body.model_dump_json(exclude_unset=True)}"
        record = Action(
            operator=self.name,
            role=self.role,
            name=action,
            reason=reason or getattr(body, "reason", ""),
            request=request,
            idempotency_key=getattr(body, "idempotency_key", "") or self.idempotency_key,
        )
        engine = self.engine
        if action == "add-spread":
            for leg in legs if isinstance(legs := getattr(body, "legs", None), list) else ():
                await _list_if_spare(engine, leg)
        elif engine.test_venue is not None and action != "list-instrument":
            await _list_if_spare(engine, getattr(body, "symbol", None))
        job = engine.submit(lambda: engine.execute(perform, record, partial(_answer, run)))
        answer: Json = json.loads(await asyncio.wrap_future(job))
        return answer

    async def record_malformed(self, body: object, problems: str) -> None:
        """Put an instruction on record (S6) that was refused before it reached the market."""

        def refuse(market: Market) -> str:
            raise Refusal("invalid", problems.encode("utf-8", "replace").decode())

        request = f"{self.route} {json.dumps(body, default=str)}"[:_MAX_KEPT_CHARACTERS]
        record = Action(
            operator=self.name, role=self.role, name="malformed-order", reason="", request=request
        )
        engine = self.engine
        with suppress(Refusal):
            await asyncio.wrap_future(engine.submit(lambda: engine.execute(perform, record, refuse)))


async def _list_if_spare(engine: Engine, symbol: object) -> None:
    """A throw-away venue lists some symbols only when they are first named."""
    if engine.test_venue is not None and isinstance(symbol, str) and engine.test_venue.is_spare(symbol):
        list_it = partial(engine.execute, engine.test_venue.list_if_unknown, symbol)
        await asyncio.wrap_future(engine.submit(list_it))


def _answer(run: Callable[[Market], Json], market: Market) -> str:
    try:
        return json.dumps(run(market), default=as_text)
    except ConfigError as error:
        raise Refusal("invalid", "; ".join(error.errors)) from None


def market_of(context: Context) -> Market | None:
    return context.primary.market if context.primary else None


def tokens_of(request: Request) -> Tokens:
    tokens: Tokens = request.app.state.tokens
    return tokens


def address_of(request: Request) -> str:
    return source_of(request.client.host) if request.client else ""


async def bearer_token(request: Request) -> str | None:
    bearer = await _BEARER(request)
    return bearer.credentials if bearer else None


async def identify(request: Request, context: Context) -> Credential:
    """By the bearer token or, where there is none, by the console's cookie."""
    tokens = tokens_of(request)
    if (token := await bearer_token(request)) is not None:
        try:
            return _known(
                await tokens.identify(token, market_of(context), address_of(request)),
                "The token is not valid",
            )
        except TooManyChecks:
            raise HTTPException(429, "Too many unknown tokens are being checked; try again shortly") from None
    holder = None
    if sign_in := sign_in_of(request):
        check_csrf(request)
        holder = holder_of(request, sign_in, context)
    ended, absent = "The sign-in has ended; sign in again", "Send a token: Authorization: Bearer <token>"
    return _known(holder, ended if secrets_of(request) else absent)


def holder_of(request: Request, sign_in: SignIn, context: Context) -> Credential | None:
    """Issued tokens are in the market, so until that is loaded the answer is 503, not 401."""
    tokens = tokens_of(request)
    return tokens.holder(sign_in.token, market_of(context)) or tokens.holder(
        sign_in.token, context.engine.market
    )


async def validity_of(request: Request) -> Callable[[], bool]:
    """For a request that lasts: tells at any later moment whether its token or its sign-in still holds."""
    context, token = await context_of(request), await bearer_token(request)

    def is_valid() -> bool:
        if token is not None:
            reference = digest(token)
        elif sign_in := sign_in_of(request):
            reference = sign_in.token
        else:
            return False
        return tokens_of(request).holder(reference, market_of(context)) is not None

    return is_valid


def _known(credential: Credential | None, otherwise: str) -> Credential:
    if credential is None:
        raise HTTPException(401, otherwise, headers={"WWW-Authenticate": "Bearer"})
    return credential


def allow(*roles: ApiRole) -> Callable[..., Awaitable[Caller]]:
    async def check_role(
        request: Request,
        context: Venue,
        _documented: Annotated[object, Depends(_BEARER)],
        idempotency_key: Annotated[str, Header(max_length=128, description="Makes a retry harmless")] = "",
    ) -> Caller:
        credential = await identify(request, context)
        if credential.role not in roles:
            raise HTTPException(403, f"This needs the role {' or '.join(roles)}, not {credential.role}")
        query = f"?{request.url.query}" if request.url.query else ""
        route = f"{request.method} {request.url.path}{query}"
        caller = Caller(
            name=credential.name,
            role=credential.role,
            context=context,
            route=route,
            idempotency_key=idempotency_key,
        )
        fault = getattr(request.state, "body_fault", None)
        if request.method == "POST" and request.url.path.startswith(_TRADING_PATHS):
            request.state.record_malformed = caller.record_malformed
            if fault:
                await caller.record_malformed(None, str(fault.detail))
        if fault:
            raise fault
        if context.config.test is not None and context.primary is not None:
            await _list_if_spare(context.primary, request.path_params.get("symbol"))
        return caller

    check_role.__dict__["roles"] = roles
    return check_role


def roles_of(route: APIRoute) -> list[ApiRole]:
    """Who may call a route. Empty for a public one."""
    return [role for each in route.dependant.dependencies for role in getattr(each.call, "roles", ())]


Supervisor = Annotated[Caller, Depends(allow("supervisor"))]
Desk = Annotated[Caller, Depends(allow("broker", "supervisor"))]
Operator = Annotated[Caller, Depends(allow("supervisor", "broker", "read-only"))]
Trader = Annotated[Caller, Depends(allow("participant", "broker", "supervisor"))]
SupervisorOrParticipant = Annotated[Caller, Depends(allow("supervisor", "participant"))]
Anyone = Annotated[Caller, Depends(allow("supervisor", "broker", "read-only", "participant"))]
