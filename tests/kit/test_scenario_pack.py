"""The shipped pack is the rules' acceptance test."""

import re

import pytest

from venue.kit.markets import load_market
from venue.kit.scenarios.parser import find_files, read_file
from venue.kit.scenarios.places import PACK, PACK_MARKET, START
from venue.kit.scenarios.results import as_text
from venue.kit.scenarios.runner import run_file
from venue.kit.scenarios.target import ThrowAway

FILES = find_files([PACK])
LAST_RULES = {"I": 5, "B": 22, "A": 5, "X": 5, "V": 10, "T": 7, "O": 4, "R": 9, "S": 11}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_the_pack_passes(path):
    results = list(run_file(read_file(path), ThrowAway(load_market(PACK_MARKET), START), {}, 30))
    failures = [as_text(result) for result in results if result.failed_step]
    assert results
    assert not failures, "\n".join(failures)


def test_every_rule_is_in_a_title():
    titles = " ".join(scenario.title.partition(":")[0] for path in FILES for scenario in read_file(path))
    rules = {f"{group}{number}" for group, last in LAST_RULES.items() for number in range(1, last + 1)}
    assert set(re.findall(r"\w+", titles)) == rules | {"I8", "I9", "R10"}
