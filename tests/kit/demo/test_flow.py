"""`--flow` and `--replay`, as the books show them."""

import re
from pathlib import Path

import pytest

from tests.fix.testing.bench import template_config
from tests.support.floor import price
from venue.errors import VenueError
from venue.kit.demo.backfill import prepare_folder
from venue.kit.demo.firms import with_firms
from venue.kit.demo.flow import read_flows
from venue.kit.demo.plan import Plan, fit_plan
from venue.kit.demo.recording import read_recording
from venue.market.book.entry import enter_order
from venue.market.invariants import check_invariants
from venue.market.model.hours import Hours
from venue.market.model.order import BUY, SELL, CommandRefused, NewOrder
from venue.market.model.trade import Traded

M1 = "ES-BASE-M1"
QUOTES, BARS = re.findall(r"```csv\n(.*?)```", (Path(__file__).parents[3] / "docs/demo.md").read_text(), re.S)


def plan(*flows, text=None, speed=1):
    return Plan(flows=read_flows(flows), recording=text and read_recording(text.encode()), speed=speed)


def book(demo, symbol):
    sides = demo.market.books[symbol].sides
    return [[(order.price, order.leaves) for order in sides[side].up_to()] for side in (BUY, SELL)]


def trades(demo, symbol):
    return [event.trade for event in demo.of(Traded) if event.trade.symbol == symbol]


@pytest.fixture(scope="module")
def template():
    return with_firms(template_config())


def test_each_instrument_has_its_own_flow(start_demo, template):
    flows = "* rate=0", "AAPL rate=2.5 spread=0.04 depth=3 sizes=100,200 volatility=20%", "MSFT volatility=0"
    demo = start_demo(
        config=template, plan=plan(*flows, "BTC/* spread=1% sizes=0.25 price=1000", "EUR* depth=0")
    )
    bids = set()
    for _ in range(20):
        demo.play(2, seconds_each=300)
        (bid, *deeper), (offer, *_) = book(demo, "AAPL")
        assert len(deeper) <= 2 and offer[0] - bid[0] in (price("0.04"), price("0.05"))  # a taker may be last
        assert price(399) < demo.best("MSFT", BUY) < price(400) < demo.best("MSFT", SELL) < price(401)
        bids.add(bid[0])
    assert max(bids) - min(bids) > price(4)
    assert 90 <= len(trades(demo, "AAPL")) == len(demo.of(Traded)) <= 130
    assert {trade.quantity for trade in trades(demo, "AAPL")} == {100, 200}
    assert book(demo, "EUR/USD") == [[], []]
    assert price("9.7") < demo.best("BTC/USD", SELL) - demo.best("BTC/USD", BUY) < price("10.3")
    assert {str(size) for side in book(demo, "BTC/USD") for _, size in side} == {"0.25"}
    assert demo.of(CommandRefused) == []
    check_invariants(demo.market)


def test_the_book_is_the_recorded_one_at_its_time(start_demo, template):
    demo = start_demo(config=template, plan=plan("* rate=0", text=QUOTES, speed=0.5))
    first = [[("199.98", 300), ("199.95", 500)], [("200.02", 200), ("200.06", 400)]]
    second = [[("200.10", 100), ("200.05", 500)], [("200.13", 250)]]
    for expected in (first, first, second, second):
        assert book(demo, "AAPL") == [[(price(at), size) for at, size in side] for side in expected]
        demo.play(1)
    assert demo.of(Traded) == []


def test_a_bar_visits_its_extremes_and_fills_what_rests_there(start_demo):
    bars = f"time,symbol,open,high,low,close\n9:00,{M1},60,63,57,61\n9:01,{M1},61,62,58,59\n"
    demo = start_demo(plan=plan(f"{M1} rate=0 spread=0.02", text=bars))
    order = demo.run(enter_order, NewOrder("ALPHA", M1, BUY, 1, price("57.5")))
    seen = []
    for _ in range(9):
        seen.append(demo.best(M1, BUY) + price("0.01"))
        demo.play(1, seconds_each=15)
    assert seen == [price(each) for each in (60, 57, 63, 61, 61, 62, 58, 59, 59)]
    assert order.status == "filled" and len(trades(demo, M1)) == 1


def test_prices_beyond_the_limits_are_left_out_and_others_rounded_outward(start_demo):
    text = f"time,symbol,bid,ask,bid2,ask2\n9:00,{M1},60.009,60.011,1,900\n"
    demo = start_demo(plan=plan("* rate=0 sizes=7", text=text))
    assert book(demo, M1) == [[(price(60), 7)], [(price("60.02"), 7)]]
    assert demo.of(CommandRefused) == []


def test_a_recordings_symbols_are_listed_and_get_no_invented_past(tmp_path, start_demo, template):
    wanted = plan("AAPL rate=100", text=BARS.replace("MSFT", "SAP.DE"))
    prepare_folder(template, tmp_path, 1, Hours(template.rules).parse("2027-01-18T09:00:00"), wanted)
    demo = start_demo(config=template, plan=plan("* rate=0", text=BARS.replace("MSFT", "SAP.DE")))
    assert demo.market.contracts["SAP.DE"].market_price is None
    assert demo.market.contracts["AAPL"].market_price is not None
    assert price(399) < demo.best("SAP.DE", BUY) < price(400)


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ("AAPL", "sets nothing"),
        ("AAPL dept=3", "did you mean depth"),
        ("AAPL rate=101", "from 0 to 100"),
        ("AAPL rate=1 rate=2", "twice"),
        ("AAPL sizes=1,000", "a thousand as 1000"),
        ("AAPL spread=0", "above zero"),
    ],
)
def test_a_mistyped_flow_is_refused(option, cause):
    with pytest.raises(VenueError, match=cause):
        read_flows([option])


def test_what_does_not_fit_the_venue_is_refused(demo):
    flows = "ES-BASE-N1 rate=1", "X* rate=1", f"{M1} spread=0.015 sizes=0.5 volatility=1"
    with pytest.raises(VenueError) as refused:
        fit_plan(plan(*flows, text=BARS.replace("19,MSFT", f"19,{M1}")), demo.engine)
    causes = ["MSFT: the venue has no", "did you mean", "fits it", "from the recording", "lot", "of the tick"]
    assert [cause in error for cause, error in zip(causes, refused.value.errors, strict=True)] == [True] * 6


def test_a_spread_has_no_flow_of_its_own(demo):
    with pytest.raises(VenueError) as refused:
        fit_plan(
            plan("FR-ES-Q1 rate=1", "*-M2-M3 rate=1", text=BARS.replace("MSFT", "DE-M1-M2")), demo.engine
        )
    causes = ["name DE-BASE-M1 or DE-BASE-M2", "name FR-BASE-Q1 or ES-BASE-Q1", "only spreads"]
    assert [cause in error for cause, error in zip(causes, refused.value.errors, strict=True)] == [True] * 3
