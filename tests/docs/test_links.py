"""The manual's links, which tie each rule to its code and its tests."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def targets(page):
    return {(page.parent / link).resolve() for link in re.findall(r"\]\(([^):#]+)[#)]", page.read_text())}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file(page):
    assert [target for target in targets(page) if not target.exists()] == []


def test_the_readme_leads_to_every_page():
    assert {page.resolve() for page in PAGES[1:]} <= targets(PAGES[0])


def test_every_rule_has_its_code_and_its_tests():
    counts = {"I": 9, "B": 22, "A": 5, "X": 5, "V": 12, "T": 7, "O": 4, "R": 10, "S": 11}
    rows = re.findall(
        r"^\| <a id=.*?</a>(\w+) \|.*\(\.\./venue/.*\(\.\./tests/", (ROOT / "docs/rules.md").read_text(), re.M
    )
    assert rows == [f"{group}{number + 1}" for group, count in counts.items() for number in range(count)]
