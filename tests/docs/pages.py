"""Reads the manual's pages."""

import re
from pathlib import Path

from attrs import frozen

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

_BLOCK = re.compile(
    r"^(?:<!-- test: (?P<how>\w+)\s(?P<note>(?:(?!-->).)*)-->\n)?```(?P<language>\w*)\n(?P<text>.*?)^```$",
    re.MULTILINE | re.DOTALL,
)


@frozen
class Block:
    """A fenced block. `how` and `note` are from the comment before it, as docs/architecture.md describes."""

    place: str
    language: str
    text: str
    how: str
    note: str


def blocks(page):
    text = page.read_text("utf-8")
    found = list(_BLOCK.finditer(text))
    assert len(found) * 2 == text.count("```"), f"{page.name} has a fence that is indented or left open"
    lines = [text.count("\n", 0, each.start("text")) for each in found]
    return [
        Block(f"{page.name}:{line}", **each.groupdict("")) for line, each in zip(lines, found, strict=True)
    ]


def prose(page):
    return _BLOCK.sub("", page.read_text("utf-8"))


def anchors(page):
    """What a link may have after its `#`: the explicit names, and those that GitHub gives headings."""
    text = prose(page)
    names = re.findall(r'<a id="([^"]+)"', text)
    for heading in re.findall(r"^#+ (.*)", text, re.MULTILINE):
        words = re.sub(r"\[([^\]]*)\]\([^)]*\)", r"\1", heading).lower()
        names.append(re.sub(r"[^\w -]", "", words).replace(" ", "-"))
    return set(names)
