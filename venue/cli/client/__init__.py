"""`venue client`: trade and watch the market from a terminal."""

import typer

from venue.cli.client import market_data, mass_quotes, orders, rfq


def register(app: typer.Typer) -> None:
    group = typer.Typer(help="Trade and watch the market over FIX.", no_args_is_help=True)
    for subject in (orders, mass_quotes, market_data, rfq):
        subject.register(group)
    app.add_typer(group, name="client")
