"""The configuration that most tests use."""

from functools import cache
from pathlib import Path

from venue.config.load import load_config

CONFIG_DIR = Path(__file__).parent / "config"
START = "2027-01-18T09:00:00"  # a Monday

MONTH = "ES-BASE-2027-03"  # close 60; ranges 45-75 and 10-110; thresholds 200, 500, 750 and 1,000
CHEAP = "ES-BASE-2027-04"  # close 5
YEAR = "ES-BASE-2028"  # close 60; ranges 54-66 and 51-69
FREE = "FR-BASE-2027-Q2"  # no volatility mechanism
GAS = "TTF-2027-Q2"  # boundaries of 10%; lots of 5
ILLIQUID = "PVB-2027-03"  # close 32


@cache
def example_config():
    return load_config(CONFIG_DIR, fix_port=0, http_port=0)
