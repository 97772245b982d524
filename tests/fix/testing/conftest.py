import pytest
from structlog.testing import capture_logs

from tests.fix.testing.bench import Bench, template_config


@pytest.fixture
def unstarted(tmp_path, monkeypatch):
    bench = Bench(tmp_path / "data", monkeypatch)
    with capture_logs() as logs:
        yield bench
    bench.stop()
    assert [entry for entry in logs if entry["log_level"] == "error"] == []


@pytest.fixture
def bench(unstarted):
    return unstarted.start(template_config())


@pytest.fixture
def alpha(bench):
    return bench.log_on()
