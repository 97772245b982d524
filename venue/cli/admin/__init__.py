"""`venue admin`. Each subject's module has `register(admin)`, and speaks to the venue only over HTTP."""

from typing import Any, Final

import typer
from typer.core import TyperGroup

from venue.cli.admin import (
    alerts,
    behaviours,
    common,
    credit,
    indications,
    instruments,
    market,
    orders,
    participants,
    positions,
    products,
    quote_protection,
    reviews,
    sessions,
    spreads,
    trades,
    voice,
)

# `venue admin --help` lists the commands in this order.
SUBJECTS: Final = (
    alerts,
    behaviours,
    credit,
    indications,
    instruments,
    spreads,
    market,
    orders,
    participants,
    quote_protection,
    positions,
    products,
    reviews,
    sessions,
    trades,
    voice,
)


class _OptionsAnywhere(TyperGroup):
    """Lets the connection options follow the command, where people tend to type them."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        is_flag = {name: getattr(each, "is_flag", False) for each in self.params for name in each.opts}
        own, rest, words = [], [], iter(args)
        for word in words:
            name, has_value, _ = word.partition("=")
            if word == "--":
                rest += [word, *words]
            elif name not in is_flag:
                rest.append(word)
            elif is_flag[name] or has_value:
                own.append(word)
            elif (value := next(words, None)) is not None:
                own += [word, value]
            else:
                ctx.fail(f"Option '{name}' requires an argument.")
        return super().parse_args(ctx, own + rest)


def register(app: typer.Typer) -> None:
    admin = typer.Typer(cls=_OptionsAnywhere, callback=common.connect, no_args_is_help=True)
    for subject in SUBJECTS:
        subject.register(admin)
    app.add_typer(admin, name="admin")
