from datetime import date

import pytest

from venue.market.model.hours import Hours
from venue.market.model.reference import Rules
from venue.market.products.delivery import check_delivery, energy, find_period, is_relative, parse_period


@pytest.mark.parametrize(
    ("code", "start", "end"),
    [
        ("2027-01-19", "2027-01-19", "2027-01-19"),
        ("2027-WE03", "2027-01-23", "2027-01-24"),
        ("2027-W04", "2027-01-25", "2027-01-31"),
        ("2026-W53", "2026-12-28", "2027-01-03"),
        ("2026-WE53", "2027-01-02", "2027-01-03"),
        ("2028-02", "2028-02-01", "2028-02-29"),
        ("2027-Q4", "2027-10-01", "2027-12-31"),
        ("2027-SUM", "2027-04-01", "2027-09-30"),
        ("2027-WIN", "2027-10-01", "2028-03-31"),
        ("2028", "2028-01-01", "2028-12-31"),
    ],
)
def test_absolute_codes(code, start, end):
    period = parse_period(code.lower())
    assert (period.code, str(period.start), str(period.end)) == (code, start, end)
    assert not is_relative(code)


@pytest.mark.parametrize(
    ("code", "profile", "today", "expected"),
    [
        ("D+1", "base", "2027-01-18", "2027-01-19"),
        ("D+1", "base", "2027-01-22", "2027-01-23"),
        ("D+1", "peak", "2027-01-22", "2027-01-25"),
        ("D+1", "base", "2027-01-23", "2027-01-26"),
        ("WE+2", "base", "2027-01-18", "2027-WE04"),
        ("W+1", "base", "2027-01-18", "2027-W04"),
        ("M+1", "base", "2027-01-29", "2027-02"),
        ("M+1", "base", "2027-01-30", "2027-03"),
        ("m+12", "base", "2027-01-18", "2028-01"),
        ("Q+1", "base", "2027-01-18", "2027-Q2"),
        ("S+2", "base", "2027-01-18", "2027-WIN"),
        ("Y+1", "base", "2027-12-31", "2028"),
    ],
)
def test_relative_codes_count_the_periods_that_still_trade(code, profile, today, expected):
    assert is_relative(code)
    assert find_period(code, profile, date.fromisoformat(today), Hours(Rules())).code == expected


@pytest.mark.parametrize(
    ("profile", "code", "expected"),
    [
        ("base", "2027-03", 743),
        ("base", "2027-10", 745),
        ("base", "2027-Q1", 2159),
        ("base", "2027", 8760),
        ("peak", "2027-03", 23 * 12),
        ("off-peak", "2027-03", 743 - 23 * 12),
        ("00-06", "2027-03-28", 5),
        ("00-06", "2027-10-31", 7),
        ("16-20", "2027-W04", 28),
        ("20-24", "2027-03-28", 4),
        ("gas-day", "2027-03-27", 23),
        ("gas-day", "2027-03-28", 24),
        ("gas-day", "2027-10-30", 25),
        ("mwh-a-day", "2027-03", 31),
        ("allowance", "2027-12", 1000),
    ],
)
def test_delivered_energy_follows_the_clock(profile, code, expected):
    assert energy(profile, parse_period(code)) == expected


@pytest.mark.parametrize(
    "code", ["", "2027-13", "2027-02-30", "2027-W53", "2027-Q5", "M+0", "M+100", "Mar-27"]
)
def test_a_bad_code_is_refused_with_the_spellings(code):
    with pytest.raises(ValueError, match="write 2027-01-19"):
        check_delivery(code, "base")


@pytest.mark.parametrize("code", ["2027-01-23", "2027-WE03", "WE+1"])
def test_a_weekend_has_no_peak_contract(code):
    with pytest.raises(ValueError, match="no peak hours"):
        check_delivery(code, "peak")
