"""The console's pages, scripts and styles. They hold no data, so anybody may load them."""

from pathlib import Path
from typing import Final

from fastapi import APIRouter, Request, Response
from starlette.staticfiles import StaticFiles

router = APIRouter(include_in_schema=False)

_FILES: Final = StaticFiles(directory=Path(__file__).parent / "static")
# Trusted Types make the browser itself refuse to turn any text into markup.
_POLICY: Final = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'"
)


@router.get("/")
async def console_page(request: Request) -> Response:
    return await console_file(request, "index.html")


@router.get("/public")
async def public_page(request: Request) -> Response:
    return await console_file(request, "public.html")


@router.get("/console/files/{path:path}")
async def console_file(request: Request, path: str) -> Response:
    response = await _FILES.get_response(path, request.scope)
    response.headers.update({"Cache-Control": "no-cache", "Content-Security-Policy": _POLICY})
    if path.endswith((".js", ".mjs")):  # the system's table of types may say otherwise, and modules insist
        response.headers["Content-Type"] = "text/javascript; charset=utf-8"
    return response
