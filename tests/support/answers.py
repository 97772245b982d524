"""Holds the API's real answers to the types that OpenAPI gives for them."""

import re
from functools import cache

import msgspec

from venue.web.answers.routes import ANSWERS


def check_fit(answer, kind, where):
    try:
        known = msgspec.convert(answer, kind)  # leaves out the keys that the type lacks
    except msgspec.ValidationError as error:
        raise AssertionError(f"{where} does not fit its type in venue/web/answers: {error}") from None
    assert known == answer, f"{where} has keys to add in venue/web/answers: {set(_unknown(answer, known))}"


def _unknown(answer, known):
    if isinstance(answer, dict):
        for key, value in answer.items():
            yield from _unknown(value, known[key]) if key in known else [key]
    elif isinstance(answer, list):
        for pair in zip(answer, known, strict=True):
            yield from _unknown(*pair)


@cache
def _patterns():
    """The longest first, since a name may hold a slash."""
    routes = sorted(ANSWERS, key=lambda route: (-route.count("/"), route.count("{")))
    return [(re.compile(re.sub(r"{\w+}", ".+", route)), route) for route in routes]


def check_response(response):
    asked = f"{response.request.method} {response.request.url.path}"
    route = next((route for pattern, route in _patterns() if pattern.fullmatch(asked)), None)
    if route and response.status_code == 200 and response.headers["content-type"] == "application/json":
        check_fit(response.json(), ANSWERS[route], route)
