"""How the tests find the optional data that the manual lists."""

from pathlib import Path

import pytest

from tests.support import optional_data
from tests.support.optional_data import DATA, data_folder, lacking

ROOT = Path(__file__).resolve().parents[2]


def test_the_variable_wins_over_the_folder_beside_the_checkout(tmp_path):
    assert data_folder(str(tmp_path)) == tmp_path.resolve()
    assert data_folder(None) == data_folder("") == ROOT.parent / "shared"
    with pytest.raises(pytest.UsageError, match=r"VENUE_TEST_DATA names .*mistyped"):
        data_folder(str(tmp_path / "mistyped"))


def test_a_skip_names_what_is_missing():
    assert "lacks absent;" in lacking(DATA / "absent")


def test_the_manual_says_where_each_part_comes_from():
    page = (ROOT / "docs/architecture.md").read_text("utf-8")
    parts = [each for each in vars(optional_data).values() if isinstance(each, Path) and each != DATA]
    assert parts
    assert [part for part in parts if f"| `{part.relative_to(DATA)}" not in page] == []
