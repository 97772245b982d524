from datetime import date

import pytest

from tests.support.curve import listing
from tests.support.floor import price
from venue.config.definitions import parse_listing
from venue.market.model.hours import Hours
from venue.market.model.reference import Rules
from venue.market.products.catalogue import resolve
from venue.market.products.theoretical import Priced, theoretical_price

BASE, PEAK = "Spanish Baseload", "Spanish Peaks"


def instrument(delivery, product=BASE):
    return resolve(parse_listing(listing(None, delivery, product=product)), date(2027, 1, 18), Hours(Rules()))


@pytest.mark.parametrize(
    ("product", "delivery", "known", "expected"),
    [
        (BASE, "2027-Q2", {"2027-04": 45, "2027-05": 48, "2027-06": 60}, "50.97"),  # 720, 744 and 720 hours
        (BASE, "2027-Q2", {"2027-04": -45, "2027-05": -48, "2027-06": -60}, "-50.97"),
        (BASE, "2027-Q2", {"2027-04": 45, "2027-06": 60, "2027-Q2": 50}, None),
        (BASE, "2027-06", {"2027-04": 45, "2027-05": 48, "2027-Q2": 50}, "57.07"),
        (BASE, "2027-06", {"2027-04": 45, "2027-Q2": 50}, None),
        (BASE, "2027-Q3", {"2027-Q2": 50, "2027-SUM": 60}, "69.89"),
        (BASE, "2028", {"2028-Q1": 70, "2028-SUM": 50, "2028-Q4": 70, "2028-WIN": 99}, "60"),
        (BASE, "2027-01-30-BOM", {"2027-01-30": 40, "2027-01-31": 50}, "45"),
        (PEAK, "2027-W04", {f"2027-01-{day}": day for day in range(25, 30)}, "27"),
        ("EUA", "2028", {"2028-12": 70}, None),
    ],
)
def test_v11_the_theoretical_price(product, delivery, known, expected):
    priced = [Priced(instrument(code, product), price(value)) for code, value in known.items()]
    priced.append(Priced(instrument("2027-05", "Portuguese Baseload"), price(1)))
    assert theoretical_price(instrument(delivery, product), priced) == (expected and price(expected))
