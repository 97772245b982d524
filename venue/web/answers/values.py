"""The values that answers share."""

from typing import Annotated, Literal, TypedDict

from msgspec import Meta

_DECIMAL = r"^-?[0-9]+(\.[0-9]+)?$"

Decimal = Annotated[str, Meta(pattern=_DECIMAL, description="An exact decimal")]
Quantity = int | Annotated[str, Meta(pattern=_DECIMAL, description="A quantity that is not whole")]
Id = Annotated[str, Meta(pattern="^[0-9]+$", description="A number, which may be too large for a float")]
Time = Annotated[str, Meta(pattern=r"^\d{4}-\d\d-\d\dT", extra_json_schema={"format": "date-time"})]
Date = Annotated[str, Meta(pattern=r"^\d{4}-\d\d-\d\d$", extra_json_schema={"format": "date"})]
Side = Literal["buy", "sell"]
Row = dict[str, str | int | bool | list[str] | None]


class Failure(TypedDict):
    """Nothing was changed. `cause` is one word for programs, and `detail` a sentence for people."""

    detail: str
    cause: str
