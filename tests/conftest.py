import gc
import os

import pytest
import structlog
from hypothesis import HealthCheck, settings

from tests.support.floor import Floor
from tests.support.postgres import database_url, postgres_server  # noqa: F401

for variable in ("VENUE_CONFIG", "VENUE_DATA", "VENUE_DATABASE"):  # they may name a real venue
    os.environ.pop(variable, None)

# The default traceback prints local variables, and so the whole market.
structlog.configure(
    processors=[
        structlog.processors.add_log_level,
        structlog.dev.ConsoleRenderer(colors=False, exception_formatter=structlog.dev.plain_traceback),
    ]
)

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Every collection would otherwise walk all the loaded modules and tests."""
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)


@pytest.fixture(autouse=True)
def _keep_the_log_settings():
    """A command that runs in this process sets its own level."""
    settings = structlog.get_config()
    yield
    structlog.configure(**settings)


@pytest.fixture
def floor():
    """The market alone. Whatever a test does to it must also survive recovery."""
    floor = Floor()
    yield floor
    floor.check_recovery()


@pytest.fixture
def start_venue(tmp_path):
    """Starts a venue with another configuration, clock or database."""
    from tests.support.running import RunningVenue  # the market's own tests need no server

    started = []

    def start(config=None, **options):
        started.append(RunningVenue(tmp_path / "data", config, **options).start())
        return started[-1]

    yield start
    for each in started:
        each.stop()


@pytest.fixture
def venue(start_venue):
    return start_venue()
