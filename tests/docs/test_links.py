"""The manual's links, which tie each rule to its code and its tests."""

import re
from functools import cache

import pytest

from tests.docs.pages import PAGES, ROOT, anchors, prose

RULE = r"[A-Z]\d\d?"
anchors_of = cache(anchors)


def links(page):
    """Each link inside the repository, as its file and its anchor."""
    found = re.findall(r"\]\(([^):#]*)(?:#([^)]*))?\)", prose(page))
    return {((page.parent / path).resolve() if path else page.resolve(), anchor) for path, anchor in found}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading(page):
    assert [path for path, _ in links(page) if not path.exists()] == []
    assert [
        f"{path.name}#{name}" for path, name in links(page) if name and name not in anchors_of(path)
    ] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_rule_numbers_are_links_to_their_rules(page):
    text = prose(page)
    linked = re.findall(rf"\[({RULE})\]\([^)#]*#(\w+)\)", text)
    assert [name for name, anchor in linked if anchor != name.lower()] == []
    bare = re.findall(rf"(?:[(]|, )({RULE})(?=[),;]|-{RULE})", re.sub(r"`[^`]*`", "", text))
    assert [name for name in bare if name.lower() in anchors_of(ROOT / "docs/rules.md")] == []


def test_the_readme_leads_to_every_page():
    assert {page.resolve() for page in PAGES[1:]} <= {path for path, _ in links(PAGES[0])}


def test_every_rule_has_its_code_and_its_tests():
    counts = {"I": 9, "B": 22, "A": 5, "X": 5, "V": 12, "T": 7, "O": 4, "R": 10, "S": 11}
    rows = re.findall(
        r"^\| <a id=.*?</a>(\w+) \|.*\(\.\./venue/.*\(\.\./tests/", (ROOT / "docs/rules.md").read_text(), re.M
    )
    assert rows == [f"{group}{number + 1}" for group, count in counts.items() for number in range(count)]
