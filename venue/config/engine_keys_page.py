"""Writes the manual's page on other engines' keys, from the table that the venue itself follows."""

from pathlib import Path

from venue.config.engine_keys import TABLE, Row, Treatment

PAGE = "docs/session-keys.md"

_OPENING = """\
<!-- Generated from venue/config/engine_keys.py by scripts/generate-session-keys. -->
# Keys of the QuickFIX engines

`sessions.cfg` can start as the settings file of a QuickFIX, QuickFIX/J, QuickFIX/n or QuickFIX/Go acceptor.
This page says what becomes of each of their keys; a `*` stands for any ending. The keys that the venue adds
are in [configuration.md](configuration.md#sessionscfg).

A key that is on neither page is an error if it resembles one of the venue's, or if its name speaks of TLS or
certificates. Any other gives a warning, since applications keep keys of their own in these files.
"""
_SECTIONS = {
    Treatment.HONOURED: ("Honoured", "These are checked and carried out.", "Meaning"),
    Treatment.RENAMED: ("Read under another name", "Each is read as the key beside it.", "Read as"),
    Treatment.REFUSED: (
        "Refused",
        "These stop `venue check` and `venue serve`. Passing over one could leave a port open to someone, "
        "or at some\nhour, that the file meant to exclude.",
        "What to do",
    ),
    Treatment.WARNED: (
        "Without effect, and warned of",
        "`venue check` and the log at the start name each of these.",
        "What the venue does",
    ),
    Treatment.HARMLESS: ("Harmless", "These change nothing that a client could see.", "Why"),
}


def page() -> str:
    parts = [_OPENING]
    for treatment, (title, introduction, column) in _SECTIONS.items():
        rows = "".join(_line(row) for row in TABLE if row.treatment is treatment)
        parts.append(f"## {title}\n\n{introduction}\n\n| Keys | {column} |\n|---|---|\n{rows}")
    return "\n".join(parts)


def _line(row: Row) -> str:
    text = f"{row.text[0].upper()}{row.text[1:]}."
    if row.treatment is Treatment.RENAMED:
        text = f"`{row.text}`"
    if row.unless:
        text += f" Accepted with the value {' or '.join(f'`{value}`' for value in row.unless)}"
        text += f", or if the session has `{row.met_by}`." if row.met_by else "."
    return f"| {', '.join(f'`{key}`' for key in row.keys)} | {text} |\n"


if __name__ == "__main__":
    Path(PAGE).write_text(page(), encoding="utf-8", newline="\n")
