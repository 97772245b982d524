"""A spread's matches in the records."""

from tests.records.reading import columns, read
from tests.records.recorded_floor import RecordedFloor
from tests.support.spreads import APR, MAR, SPREAD, spread_config
from venue.journal.location import Location
from venue.market.model.order import BUY, SELL
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.records.tables.trades import linked_trades
from venue.records.trade_search import TradeSearch, contract_named, recorded_trades, todays_trades


def test_the_records_have_the_leg_trades_linked_and_count_the_order_once(tmp_path):
    with RecordedFloor(Location(tmp_path), config=spread_config()) as floor:
        floor.sell(10, 60, MAR), floor.buy(4, 45, APR, by="CHARLIE")
        order = floor.buy(10, 15, SPREAD)
        floor.run(cancel_unsettleable, 2, "")
        floor.cancel(order)
        rows = read(floor.records, "order-history", order=order.id)
        in_each = [(MAR, "BUYI"), (APR, "SELL"), (SPREAD, "BUYI")]
        assert columns(rows, "event", "symbol", "side") == [
            ("NEWO", SPREAD, "BUYI"),
            *((code, *each) for code in ("PARF", "TRCA") for each in in_each),
            ("CAME", SPREAD, "BUYI"),
        ]
        assert len({row["link"] for row in rows[1:-1]}) == 1
        assert [row.trade.symbol for row in linked_trades(floor.records, 1)] == [MAR, APR]
        ratios = read(floor.records, "order-to-trade", participant="ALPHA")
        assert columns(ratios, "symbol", "transactions", "traded_volume") == [(SPREAD, 1, 4)]


def test_a_spread_s_symbol_finds_the_legs_of_its_own_orders(tmp_path):
    with RecordedFloor(Location(tmp_path), config=spread_config()) as floor:
        floor.sell(10, 60, MAR), floor.buy(4, 45, APR, by="CHARLIE"), floor.buy(4, 15, SPREAD)
        floor.buy(1, 60, MAR)
        read(floor.records, "trades")
        for symbol in (SPREAD, floor.market.contract(SPREAD).instrument.delivery):
            for participant, side, found in (("ALPHA", BUY, [2, 1]), ("ALPHA", SELL, []), ("BRAVO", 0, [])):
                contract = contract_named(floor.market, symbol)
                search = TradeSearch(participant=participant, side=side, symbol=symbol, contract=contract)
                assert [row.id for row in todays_trades(floor.market, search, 9)] == found
                assert [row.id for row in recorded_trades(floor.records, search, 9)] == found
