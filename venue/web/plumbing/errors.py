"""Every failure is answered as {"detail": "one sentence", "cause": "..."}."""

from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from venue.errors import VenueError
from venue.journal.journal import JournalError
from venue.market.model.refusal import Cause, Refusal
from venue.records.database import RecordsUnavailable

_STATUS: dict[Cause, int] = {
    "unknown-symbol": 404,
    "unknown-order": 404,
    "not-found": 404,
    "forbidden": 403,
    "closed": 409,
    "duplicate": 409,
    "too-late": 409,
    "conflict": 409,
    "throttled": 429,
    "internal": 500,
}
_CAUSES = {
    401: "unauthenticated",
    403: "forbidden",
    404: "not-found",
    405: "unsupported",
    409: "conflict",
    413: "too-large",
    429: "throttled",
    503: "unavailable",
}


def error_response(status: int, cause: str, detail: str) -> JSONResponse:
    # What the caller sent may be repeated here, and half a surrogate pair cannot be encoded.
    return JSONResponse({"detail": detail.encode("utf-8", "replace").decode(), "cause": cause}, status)


def http_error_response(error: HTTPException) -> JSONResponse:
    response = error_response(error.status_code, _CAUSES.get(error.status_code, "invalid"), str(error.detail))
    response.headers.update(error.headers or {})
    return response


def answer_errors(app: FastAPI) -> None:
    @app.exception_handler(HTTPException)
    async def turned_away(request: Request, error: HTTPException) -> JSONResponse:
        if error.detail in ("Not Found", "Method Not Allowed"):  # the router's own words
            error.detail = f"There is no route {request.method} {request.url.path}; /docs lists them"
        return http_error_response(error)

    @app.exception_handler(Exception)
    async def failed(request: Request, error: Exception) -> JSONResponse:
        return error_response(500, "internal", "The venue could not answer this; its log has the cause")

    @app.exception_handler(Refusal)
    async def refused(request: Request, refusal: Refusal) -> JSONResponse:
        return error_response(_STATUS.get(refusal.cause, 422), refusal.cause, refusal.text)

    @app.exception_handler(JournalError)
    async def not_durable(request: Request, error: JournalError) -> JSONResponse:
        return error_response(503, "unavailable", f"{error} Retry with the same Idempotency-Key.")

    @app.exception_handler(RecordsUnavailable)
    async def not_ready(request: Request, error: RecordsUnavailable) -> JSONResponse:
        return error_response(503, "unavailable", str(error))

    @app.exception_handler(VenueError)
    async def unusable(request: Request, error: VenueError) -> JSONResponse:
        return error_response(422, "invalid", str(error))

    @app.exception_handler(RequestValidationError)
    async def malformed(request: Request, error: RequestValidationError) -> JSONResponse:
        problems = "; ".join(map(_problem, error.errors()[:10]))
        if record := getattr(request.state, "record_malformed", None):
            await record(error.body, problems)
        return error_response(422, "invalid", problems)


def _problem(error: dict[str, Any]) -> str:
    if (error["loc"], error["type"]) == (("body",), "missing"):
        return "The request needs a JSON body"
    where = ".".join(map(str, error["loc"][1:] or error["loc"]))
    return f"{where}: {error['msg'].removeprefix('Value error, ')}"
