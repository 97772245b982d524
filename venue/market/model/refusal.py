"""How a rule says no."""

from typing import Literal

Cause = Literal[
    "unknown-symbol",
    "unknown-order",
    "not-found",  # anything else that was named and does not exist
    "closed",
    "price-limit",
    "warning",
    "quantity",
    "tick",
    "credit",
    "duplicate",
    "unsupported",
    "too-late",
    "forbidden",
    "conflict",  # the step does not fit the present state
    "invalid",
    "throttled",
    "internal",
]


class Refusal(Exception):
    """A command that changed nothing. The text says what to change."""

    def __init__(self, cause: Cause, text: str) -> None:
        super().__init__(text)
        self.cause: Cause = cause
        self.text = text
