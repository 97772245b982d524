"""Puts the answers' types into the OpenAPI document."""

from typing import Any, Final

from msgspec.json import schema_components

from venue.web.answers.events import EVENTS
from venue.web.answers.routes import ANSWERS, EVENT_STREAM
from venue.web.answers.values import Failure

Json = dict[str, Any]

_SUFFIX: Final = "Answer"  # keeps their names apart from those of request bodies
_JSON: Final = "application/json"


def add_answers(document: Json) -> None:
    typed = {name: kind for name, kind in (ANSWERS | EVENTS).items() if not isinstance(kind, str)}
    typed["failure"] = Failure
    found, components = schema_components(
        typed.values(), ref_template="#/components/schemas/{name}" + _SUFFIX
    )
    shapes = dict(zip(typed, found, strict=True))
    known = document["components"]["schemas"]
    known |= {name + _SUFFIX: shape | {"title": name + _SUFFIX} for name, shape in components.items()}
    for name in ("HTTPValidationError", "ValidationError"):  # FastAPI's own, which the venue never sends
        known.pop(name, None)
    failure = {"description": "A refusal", "content": {_JSON: {"schema": shapes["failure"]}}}
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            success = operation["responses"]["200"]
            success["content"] = _content(f"{method.upper()} {path}", success.get("content", {}), shapes)
            operation["responses"] = {"200": success, "default": failure}


def _content(route: str, declared: Json, shapes: dict[str, Json]) -> Json:
    text: Json = {"schema": {"type": "string"}}
    if route in shapes:
        return dict.fromkeys(declared, text) | {_JSON: {"schema": shapes[route]}}
    if ANSWERS.get(route) == EVENT_STREAM:
        return {EVENT_STREAM: text | {"x-events": {name: shapes[name] for name in EVENTS}}}
    return {ANSWERS[route]: text} if route in ANSWERS else declared
