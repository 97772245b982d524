"""Signing in to the console: a token is exchanged for a cookie that scripts cannot read."""

from fastapi import APIRouter, HTTPException, Request, Response

from venue.web.auth.caller import Anyone, Json, bearer_token, holder_of, tokens_of
from venue.web.auth.sign_ins import (
    CSRF_HEADER,
    LIFETIME_SECONDS,
    SEPARATOR,
    cookie_name,
    secrets_of,
    sign_in_of,
    sign_ins_of,
)
from venue.web.plumbing.context import Venue

router = APIRouter(include_in_schema=False)


@router.get("/console/sign-in")
async def read_sign_in(request: Request, context: Venue) -> Json:
    """What a page needs before it draws anything. `user` is null unless the browser is signed in."""
    rules = context.config.rules
    sign_in = sign_in_of(request)
    holder = sign_in and holder_of(request, sign_in, context)
    return {
        "venue": {
            "name": rules.name,
            "timezone": rules.timezone,
            "delay": rules.public_delay_minutes,
            "test": context.config.test is not None,
        },
        "user": sign_in and holder and {"name": holder.name, "role": holder.role, "csrf": sign_in.csrf_token},
    }


@router.post("/api/console/sign-in", status_code=204)
async def sign_in(caller: Anyone, request: Request, response: Response) -> None:
    token = await bearer_token(request)
    if token is None:
        raise HTTPException(403, "Signing in needs a token; a sign-in cannot renew itself")
    begun, held = sign_ins_of(request).begin(tokens_of(request).reference(token), secrets_of(request))
    response.headers[CSRF_HEADER] = begun.csrf_token
    # Behind a proxy that ends TLS, only the Origin tells that the browser uses it.
    is_secure = request.url.scheme == "https" or request.headers.get("origin", "").startswith("https:")
    response.set_cookie(
        cookie_name(request),
        SEPARATOR.join(held),
        max_age=LIFETIME_SECONDS,
        secure=is_secure,
        httponly=True,
        samesite="strict",
    )


@router.post("/api/console/sign-out", status_code=204)
async def sign_out(caller: Anyone, request: Request, response: Response) -> None:
    """Signs out every user of this browser, so that none is left behind on a shared computer."""
    sign_ins_of(request).end(secrets_of(request))
    response.delete_cookie(cookie_name(request), httponly=True, samesite="strict")
