"""Other projects' files, which some tests read. docs/architecture.md says where they come from."""

import os
from pathlib import Path

import pytest

VARIABLE = "VENUE_TEST_DATA"


def data_folder(named):
    if not named:
        return Path(__file__).resolve().parents[3] / "shared"
    folder = Path(named).expanduser().resolve()
    if not folder.is_dir():  # a mistyped name would otherwise only skip the tests
        raise pytest.UsageError(f"{VARIABLE} names {folder}, which is not a folder.")
    return folder


DATA = data_folder(os.environ.get(VARIABLE))
SPEC = DATA / "quickfix" / "spec"
SPEC_J = DATA / "quickfixj"
ACCEPTANCE = DATA / "quickfix" / "acceptance-fix44"
CIRCULAR = DATA / "rulebooks" / "cimd-circular-5-2023.txt"
EXAMPLE_VENUE = DATA / "example-venue"


def lacking(*paths):
    """The reason to skip a test that reads these, or None."""
    names = ", ".join(str(path.relative_to(DATA)) for path in paths if not path.exists())
    return f"the optional test data lacks {names}; see {VARIABLE} in docs/architecture.md" if names else None


def needs(*paths):
    reason = lacking(*paths)
    return pytest.mark.skipif(reason is not None, reason=reason or "")
