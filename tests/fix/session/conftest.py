import pytest

from tests.fix.session.rig import Rig


@pytest.fixture(params=[False, True], ids=["cold", "warm"])
def is_warm(request):
    """Whether messages are read by template. Nothing but their cost may depend on it."""
    return request.param


@pytest.fixture
def make_rig(is_warm):
    rigs = []

    def make(*configs, **keys):
        rigs.append(Rig(*configs, is_warm=is_warm, **keys))
        return rigs[-1]

    yield make
    for rig in rigs:
        rig.gateway.close()


@pytest.fixture
def rig(make_rig):
    return make_rig()


@pytest.fixture
def pass_time(monkeypatch):
    """Moves the clock of the venue's own timeouts. QuickFIX keeps the real one."""
    now = [10.0**9]
    monkeypatch.setattr("time.monotonic", lambda: now[0])

    def move(seconds):
        now[0] += seconds

    return move
