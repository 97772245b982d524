"""`venue admin products`."""

from typing import Annotated

import typer

from venue.cli.admin.common import Note, Settings, add_group, api, done, post_settings, read_settings, show


def register(admin: typer.Typer) -> None:
    add_group(admin, "products", "List the catalogue, and add to it.", {"list": list_products, "add": add})


def list_products(ctx: typer.Context) -> None:
    """Every product that can be listed."""
    show(ctx, api(ctx).get("/api/products"))


def add(
    ctx: typer.Context,
    name: Annotated[str, typer.Argument(help='As listings will name it: "UK Baseload".')],
    settings: Settings = None,
    reason: Note = None,
) -> None:
    """Add a product. It needs underlying, settlement and stem, and takes every key of a [[product]]."""
    answer = post_settings(ctx, "/api/products", read_settings([f"name={name}", *(settings or ())]), reason)
    done(ctx, answer, f"{answer['name']} is in the catalogue, priced in {answer['currency']}.")
