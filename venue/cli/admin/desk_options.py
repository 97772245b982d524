"""The options that the desk's commands share (O1-O4)."""

from typing import Annotated

import typer

OrderId = Annotated[str, typer.Argument(help="The order's number.")]
Side = Annotated[str, typer.Argument(help="buy or sell.")]
Quantity = Annotated[str, typer.Argument(help="In the instrument's unit.")]
Price = Annotated[str, typer.Argument(help="In the instrument's currency.")]
NewQuantity = Annotated[str | None, typer.Option("--quantity")]
NewPrice = Annotated[str | None, typer.Option("--price")]
Channel = Annotated[str | None, typer.Option(help="How the instruction came: phone or chat.")]
Recording = Annotated[str | None, typer.Option(help="Where that call or chat is recorded.")]
Key = Annotated[str | None, typer.Option("--idempotency-key", help="With the same key, a retry is harmless.")]
OfParticipant = Annotated[str | None, typer.Option("--participant", help="Only this participant's.")]
OfSymbol = Annotated[str | None, typer.Option("--symbol", help="Only in this instrument.")]
Limit = Annotated[int, typer.Option(help="The most to list, up to 1000.")]
Before = Annotated[str | None, typer.Option(help="The last number of the previous page.")]


def desk_record(channel: str | None, recording: str | None, key: str | None = None) -> dict[str, str | None]:
    return {"channel": channel, "recording": recording, "idempotency_key": key}
