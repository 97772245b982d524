"""The options that several commands share, each with its one environment variable."""

import os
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


def named_data() -> Path | None:
    """For a command that must tell a folder that was named from the default one."""
    return Path(os.environ[DATA]) if os.environ.get(DATA) else None


def named_database() -> str | None:
    return os.environ.get(DATABASE) or None
