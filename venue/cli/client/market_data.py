"""`venue client instruments`, `book` and `watch`."""

from typing import Annotated

import typer

from venue.cli.client.connection import connected, messages_for_ever
from venue.cli.client.orders import Symbol
from venue.cli.client.output import Output, is_in_call, is_refusal
from venue.kit.client import Client, new_id

Depth = Annotated[int, typer.Option(min=0, help="Prices a side; 0 for all.")]
Aggregate = Annotated[bool, typer.Option("--aggregate", help="One row a price instead of one an order.")]


def register(group: typer.Typer) -> None:
    for function in (instruments, book, watch):
        group.command()(connected(function))


def instruments(client: Client, output: Output) -> None:
    """List the instruments."""
    first = client.request("x", {320: new_id(), 559: 4}, lambda answer: answer.type == "y")
    for message in (first, *client.drain()):
        if message.type != "y":
            output.show(message)
            continue
        for entry in message.group(146):
            description = entry.get(107) or f"in {entry[15]}, lot {entry[561]}"
            if legs := [leg[600] for leg in entry.group(555)]:
                description = f"spread: {' less '.join(legs)}"
            output.say(f"{entry[55]:<24} {description}")


def book(
    client: Client, output: Output, symbol: Symbol, depth: Depth = 0, aggregate: Aggregate = False
) -> None:
    """Show an instrument's book and last trade, and in a call what it would end with."""
    snapshot = client.subscribe(symbol, depth=depth, aggregated=aggregate, updates=False)
    output.show(snapshot)
    if not is_refusal(snapshot) and is_in_call(status := client.security_status(symbol)):
        output.show(status)


def watch(
    client: Client, output: Output, symbol: Symbol, depth: Depth = 5, aggregate: Aggregate = False
) -> None:
    """Show the book after every change, with trades and notices, until Ctrl-C."""
    first = client.subscribe(symbol, depth=depth, aggregated=aggregate)
    output.show(first)
    if not is_refusal(first):
        if is_in_call(status := client.security_status(symbol, updates=True)):
            output.show(status)
        for message in messages_for_ever(client):
            output.show(message)
