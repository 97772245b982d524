"""Makes `--help` read as it does in other programs. Left alone, Typer shows Python's names for types."""

import re
from typing import Any, Final

_PLACEHOLDERS: Final = {"int": "N", "float": "N", "path": "PATH", "file": "FILE", "directory": "DIR"}


def tidy(command: Any) -> None:
    """For a command and all those below it."""
    if command.help and not command.short_help:  # whole, where Typer would cut it short
        command.short_help = re.split(r"(?<=\.)\s", " ".join(command.help.split()))[0]
    for parameter in command.params:
        if hasattr(parameter, "display_type"):  # earlier releases of Typer have no need of this
            _rename(parameter)
    for below in getattr(command, "commands", {}).values():
        tidy(below)


def _rename(parameter: Any) -> None:
    if parameter.param_type_name == "argument":
        shown = parameter.display_type
        parameter.display_type = lambda context: _choices(shown(context))
    elif parameter.metavar is None and not parameter.is_flag:
        kind = parameter.display_type(None)
        word = kind.lower().replace("list[", "").strip("<>]").split()[0]
        parameter.metavar = _choices(kind) or _PLACEHOLDERS.get(word, "TEXT")


def _choices(kind: str) -> str:
    return f"[{kind.replace('list[', '').strip('<>]')}]" if "|" in kind else ""
