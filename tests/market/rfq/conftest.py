from tests.support.lean import venue, venue_config  # noqa: F401
