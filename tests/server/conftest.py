from tests.support.light import start_venue  # noqa: F401
