"""QuickFIX takes half a second to read the SP2 dictionary, so that waits until a test uses the version."""

from functools import cache

from tests.support.example import example_config
from venue.fix.session.binding import create_protocols


class _LateProtocol:
    # QuickFIX's defaults, which a session reads when it is created.
    time_decimals = 3
    logout_timeout_seconds = 2

    def __init__(self, create, place):
        self._create, self._place = create, place

    def __getattr__(self, name):
        real = self._create()[self._place]
        assert (real.time_decimals, real.logout_timeout_seconds) == (3, 2)
        return getattr(real, name)

    def disconnect(self):
        if self._create.cache_info().currsize:
            self._create()[self._place].disconnect()


def create_protocols_late(configs):
    """Only the example's own sessions wait. Any other may be there to test how it is created."""
    late = [each for each in configs if each.version == "5.0SP2" and each in example_config().sessions]
    create = cache(lambda: create_protocols(late))
    others = iter(create_protocols([each for each in configs if each not in late]))
    return [_LateProtocol(create, late.index(each)) if each in late else next(others) for each in configs]
