"""The options that several commands share, each with its one environment variable."""

from pathlib import Path
from typing import Annotated, Final

import typer

CONFIG: Final = "VENUE_CONFIG"
DATA: Final = "VENUE_DATA"
DATABASE: Final = "VENUE_DATABASE"

ConfigOption = Annotated[
    Path, typer.Option("--config", envvar=CONFIG, help="The folder with venue.toml and sessions.cfg.")
]
DataOption = Annotated[
    Path, typer.Option("--data", envvar=DATA, help="The folder for the journal and the tokens.")
]
