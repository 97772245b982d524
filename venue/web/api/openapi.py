"""The API's reference page, rendered from its OpenAPI schema. It has no scripts, and loads nothing."""

import base64
import hashlib
from collections import defaultdict
from html import escape

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse

from venue.web.auth.caller import Json, roles_of

router = APIRouter(include_in_schema=False)

_STYLE = """
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
nav a { margin-right: .8rem; display: inline-block }
details { border-top: 1px solid #8885; padding: .4rem 0 }
summary { cursor: pointer; overflow-wrap: anywhere }
summary b { display: inline-block; width: 3.5rem }
summary span { opacity: .75; margin-left: .8rem }
th, td { text-align: left; vertical-align: top; padding: .1rem 1.2rem .1rem 0 }
"""
_STYLE_HASH = base64.b64encode(hashlib.sha256(_STYLE.encode()).digest()).decode()
_POLICY = f"default-src 'none'; style-src 'sha256-{_STYLE_HASH}'; base-uri 'none'; frame-ancestors 'none'"
_MAX_NESTING = 4


@router.get("/docs")
async def reference_page(request: Request) -> HTMLResponse:
    schema = request.app.openapi()
    sections = defaultdict(list)
    for route in request.app.state.routes:
        for method in sorted(route.methods) if route.include_in_schema else ():
            operation = schema["paths"][route.path_format][method.lower()]
            heading = f"<b>{method}</b> <code>{escape(route.path_format)}</code>"
            subject = escape(operation.get("tags", ["other"])[0])
            sections[subject].append(_operation(heading, operation, ", ".join(roles_of(route)), schema))
    title = escape(f"{schema['info']['title']} API")
    links = "".join(f'<a href="#{name}">{name}</a>' for name in sorted(sections))
    body = "".join(f'<h2 id="{name}">{name}</h2>{"".join(sections[name])}' for name in sorted(sections))
    page = (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width"><title>{title}</title><style>{_STYLE}</style>'
        f"<h1>{title}</h1><p>Send JSON, with <code>Authorization: Bearer &lt;token&gt;</code>. "
        'Prices and ids are strings. The schema is <a href="openapi.json">openapi.json</a>.</p>'
        f"<nav>{links}</nav>{body}</html>"
    )
    return HTMLResponse(page, headers={"Content-Security-Policy": _POLICY})


def _operation(heading: str, operation: Json, roles: str, schema: Json) -> str:
    rows = [
        _row(each["name"], each["in"], each["schema"], each.get("required", False), schema)
        for each in operation.get("parameters", ())
        if each["in"] != "header"
    ]
    content = operation.get("requestBody", {}).get("content", {})
    rows += _body_rows(content.get("application/json", {}).get("schema", {}), "", schema)
    answer = operation["responses"]["200"]["content"].get("application/json", {}).get("schema", {})
    rows += _body_rows(answer, "", schema, "answer")
    table = f"<table><tr><th>Name<th>In<th>Type<th>Notes{''.join(rows)}</table>" if rows else ""
    return (
        f"<details><summary>{heading}<span>{escape(operation['summary'].capitalize())}</span></summary>"
        f"<p>{escape(operation.get('description', ''))}</p>"
        f"<p>Roles: {roles or 'anyone, without a token'}.</p>{table}</details>"
    )


def _body_rows(shape: Json, prefix: str, schema: Json, place: str = "body") -> list[str]:
    shape = _resolved(shape, schema)
    if "items" in shape:
        return _body_rows(shape["items"], prefix.removesuffix(".") + "[].", schema, place)
    rows = []
    for name, field in shape.get("properties", {}).items():
        is_required = place == "body" and name in shape.get("required", ())
        rows.append(_row(prefix + name, place, field, is_required, schema))
        if prefix.count(".") < _MAX_NESTING:
            rows += _body_rows(field, f"{prefix}{name}.", schema, place)
    return rows


def _row(name: str, place: str, field: Json, is_required: bool, schema: Json) -> str:
    shape = _resolved(field, schema)
    kind = " | ".join(map(str, shape.get("enum", ()))) or shape.get("type", "")
    default = f"Default: {field['default']}." if field.get("default") else ""
    notes = " ".join(("Required." if is_required else "", default, field.get("description", ""))).strip()
    return f"<tr><td><code>{escape(name)}</code><td>{place}<td>{escape(kind)}<td>{escape(notes)}"


def _resolved(shape: Json, schema: Json) -> Json:
    """The shape itself, behind a reference or a choice with null."""
    if "anyOf" in shape:
        return _resolved(next(it for it in shape["anyOf"] if it.get("type") != "null"), schema)
    if "$ref" in shape:
        return _resolved(schema["components"]["schemas"][shape["$ref"].rpartition("/")[2]], schema)
    return shape
