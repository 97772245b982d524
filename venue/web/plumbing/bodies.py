"""The values that request bodies share. They arrive as people write them, and leave as exact integers."""

from collections.abc import Callable, Collection, Iterable
from typing import Annotated, Any, Literal, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    WithJsonSchema,
    create_model,
    model_validator,
)

from venue.config.problems import nearest
from venue.config.values import number_text
from venue.config.values import text as one_line
from venue.market.model.exact import Exact
from venue.market.model.order import BUY, SELL
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import format_decimal, parse_decimal, parse_quantity, parse_whole


def _as_written(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise ValueError('must be a number, best as a string such as "60.25"')
    if isinstance(value, float):  # str() would write 0.00001 as 1e-05
        return number_text(value)
    return str(value).strip()


Price = Annotated[
    int,
    BeforeValidator(lambda value: parse_decimal(_as_written(value))),
    PlainSerializer(lambda value: format_decimal(value), when_used="json"),
    WithJsonSchema({"type": "string", "examples": ["60.25"]}),
]
Quantity = Annotated[
    Exact,
    BeforeValidator(lambda value: parse_quantity(_as_written(value))),
    PlainSerializer(lambda value: value if isinstance(value, int) else str(value), when_used="json"),
    WithJsonSchema({"anyOf": [{"type": "integer"}, {"type": "string"}], "examples": [10, "0.25"]}),
]
Whole = Annotated[int, BeforeValidator(lambda value: parse_whole(_as_written(value)))]
OptionalName = Annotated[str, Field(max_length=128), AfterValidator(one_line)]
Name = Annotated[str, Field(min_length=1, max_length=128), AfterValidator(one_line)]
Reason = Annotated[str, Field(min_length=1, max_length=1000)]
Note = Annotated[str, Field(max_length=1000)]
Side = Literal["buy", "sell"]

B = TypeVar("B", bound="Body")

SIDES: dict[Side, int] = {"buy": BUY, "sell": SELL}


class Body(BaseModel):
    """A misspelt key is an error, never silently dropped."""

    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)

    idempotency_key: OptionalName = ""

    @model_validator(mode="before")
    @classmethod
    def _suggest_key(cls, sent: object) -> object:
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in list(sent)[: len(known) + 1] if isinstance(sent, dict) else ():
            if key not in known and (meant := nearest(key, known)):
                raise ValueError(f"unknown key {key[:64]}; did you mean {meant}?")
        return sent

    def given(self, keys: Iterable[str]) -> dict[str, Any]:
        """Those of `keys` that were sent, even as null."""
        return {key: getattr(self, key) for key in keys if key in self.model_fields_set}

    def some_of(self, keys: Collection[str]) -> dict[str, Any]:
        if found := self.given(keys):
            return found
        raise Refusal("invalid", f"Nothing to change; give any of {', '.join(keys)}")


class Why(Body):
    reason: Reason


class MaybeWhy(Body):
    reason: Note = ""


def with_keys(keys: Iterable[str]) -> Callable[[type[B]], type[B]]:
    """Let a body also take keys of venue.toml. That file's readers check the values, in the command."""
    fields: dict[str, Any] = dict.fromkeys(keys, (Any, Field(None, description="As in venue.toml.")))
    return lambda base: create_model(base.__name__, __base__=base, __doc__=base.__doc__, **fields)


def read_moment(market: Market, text: str) -> int:
    """An ISO date and time, local to the venue unless it has an offset."""
    try:
        return market.hours.parse(text)
    except ValueError as error:
        raise Refusal("invalid", str(error)) from None
