"""The HTTP application. It is put together from the one list of routers."""

from importlib.metadata import PackageNotFoundError, version
from typing import Any, Final

from fastapi import APIRouter, FastAPI
from fastapi.routing import APIRoute

from venue.web.api import (
    alerts,
    behaviours,
    clock,
    health,
    indications,
    instruments,
    metrics,
    news,
    openapi,
    orders,
    participants,
    positions,
    positions_reports,
    products,
    public,
    quote_protection,
    reports,
    reviews,
    rfq,
    session_messages,
    sessions,
    spreads,
    trades,
    venue,
    voice,
)
from venue.web.auth.gate import Gate
from venue.web.auth.sign_ins import SignIns
from venue.web.auth.tokens import Tokens
from venue.web.console import files, polling, sign_in
from venue.web.plumbing.context import Context
from venue.web.plumbing.errors import answer_errors
from venue.web.stream import route as stream

# A request goes to the first route that fits it, and the API's reference page keeps this order.
ROUTERS: Final = (
    alerts.router,
    behaviours.router,
    clock.router,
    polling.router,
    files.router,
    health.router,
    indications.router,
    instruments.router,
    spreads.router,
    products.router,
    metrics.router,
    news.router,
    openapi.router,
    orders.router,
    participants.router,
    quote_protection.router,
    positions.router,
    positions_reports.router,
    public.router,
    reports.router,
    reviews.router,
    rfq.router,
    session_messages.router,
    sessions.router,
    sign_in.router,
    stream.router,
    trades.router,
    venue.router,
    voice.router,
)


class _Application(FastAPI):
    def openapi(self) -> dict[str, Any]:
        if self.openapi_schema is None:
            from venue.web.answers.schema import add_answers  # a start need not pay for it

            add_answers(super().openapi())
        return super().openapi()


def create_app(context: Context, tokens: Tokens) -> FastAPI:
    # FastAPI's own pages load scripts from the internet, so they are off.
    app = _Application(title=context.config.rules.name, version=_version(), docs_url=None, redoc_url=None)
    app.state.context = context
    app.state.tokens = tokens
    app.state.sign_ins = SignIns(context.location.data and context.location.data / "sign-ins.json")
    answer_errors(app)
    routes: list[APIRoute] = []
    for router in ROUTERS:
        # Including the routes would build each again, and stall the loop on the first request.
        app.router.routes += router.routes
        app.include_router(APIRouter(lifespan=router.lifespan_context))
        routes += [route for route in router.routes if isinstance(route, APIRoute)]
    app.state.routes = routes
    app.add_middleware(Gate, context=context, routes=routes)
    return app


def _version() -> str:
    try:
        return version("venue")
    except PackageNotFoundError:
        return "unknown"
