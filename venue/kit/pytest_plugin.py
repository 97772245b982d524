"""Pytest fixtures that give another project a throw-away venue.

Pytest imports this in every project where the package is installed, so the rest is imported on first use.
"""

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

from venue.kit.scenarios.places import START

if TYPE_CHECKING:
    from venue.kit.fixture import FixVenue


@pytest.fixture
def start_fix_venue(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Callable[..., "FixVenue"]]:
    """`start_fix_venue(config, clock=...)` starts a venue from your own folder, or a `template=`."""
    from venue.kit.fixture import FixVenue
    from venue.kit.markets import folder_of

    with ExitStack() as started:

        def start(
            config: Path | str | None = None, *, template: str | None = None, clock: str | None = START
        ) -> FixVenue:
            folder = folder_of(None if config is None else Path(config), template)
            return started.enter_context(FixVenue(folder, tmp_path_factory.mktemp("venue"), clock))

        yield start


@pytest.fixture
def fix_venue(start_fix_venue: Callable[..., "FixVenue"]) -> "FixVenue":
    """A venue with the scenario pack's market, and a clock that stands at 09:00 on 2027-01-18."""
    return start_fix_venue()


@pytest.fixture
def fix_test_venue(start_fix_venue: Callable[..., "FixVenue"]) -> "FixVenue":
    """A test venue, for any CompIDs, version and symbol. Its clock is the real one, like your engine's."""
    return start_fix_venue(template="test", clock=None)
