import pytest

from tests.fix.session.rig import pick
from tests.fix.testing.bench import TIME, order, template_config
from venue.market.listings.contracts import exclude


def test_the_template_has_four_instruments(bench, alpha):
    terms = [
        ("AAPL", 10, "200.01"),
        ("MSFT", 1, 400),
        ("EUR/USD", 10**6, "1.10005"),
        ("BTC/USD", "0.0015", 60000),
    ]
    for symbol, quantity, price in terms:
        assert symbol in bench.market.contracts
        assert pick(alpha.ask("D", order(symbol, 1, quantity, price, symbol)), 150) == [("0",)]


@pytest.mark.parametrize(
    ("symbol", "more", "currency"),
    [
        ("IBM", "", "USD"),
        ("BRK B", "15=GBP|", "GBP"),
        ("ETH/USDT", "", "USDT"),
        ("^ES=F", "200=202703|", "USD"),
    ],
)
def test_an_order_lists_its_symbol_for_good(bench, alpha, symbol, more, currency):
    terms = {"symbol": symbol, "quantity": "0.00000025", "price": "0.000123", "more": more}
    assert pick(alpha.ask("D", order(**terms)), 55, 150) == [(symbol, "0")]
    fill = bench.start().log_on("BRAVO").ask("D", order(side=2, **terms))[1]
    assert pick([fill], 32, 31) == [("0.00000025", "0.000123")]
    assert bench.market.contracts[symbol].instrument.currency == currency
    bench.check_recovery()


def test_a_request_lists_every_symbol_and_a_later_order_may_name_any_currency(bench, alpha):
    snapshots = alpha.ask("V", "262=V|263=1|264=0|267=1|269=0|146=2|55=ONE|55=TWO|")
    assert pick(snapshots, 35, 55) == [("W", "ONE"), ("W", "TWO")]
    assert pick(alpha.ask("D", order(symbol="TWO", more="15=JPY|"))[:1], 150, 15) == [("0", "JPY")]


@pytest.mark.parametrize("pair", ["EUR/USD", "GBP/JPY"], ids=["in the file", "listed on first use"])
def test_a_pair_takes_its_dealt_currency(bench, alpha, pair):
    dealt = pair[:3]
    entry = order("A", 1, 1000, "1.1", pair, more=f"15={dealt}|120={dealt}|")
    assert pick(alpha.ask("D", entry), 150, 15) == [("0", dealt)]
    terms = f"55={pair}|54=1|38=2000|15={dealt}|{TIME}"
    assert pick(alpha.ask("G", f"11=B|41=A|40=2|44=1.1|{terms}"), 150, 15) == [("5", dealt)]
    assert bench.market.contracts[pair].instrument.currency == pair[4:]


def test_a_pair_in_the_file_takes_no_third_currency(alpha):
    refusal = alpha.ask("D", order("A", 1, 1000, "1.1", "EUR/USD", more="15=GBP|"))
    assert pick(refusal, 150, 58) == [("8", "Currency (15) must be USD")]


def test_what_is_not_listed(unstarted):
    bench = unstarted.start(template_config(max_symbols=1))
    alpha = bench.log_on()
    bench.run(exclude, "AAPL", "Gone")
    before = set(bench.market.contracts)
    alpha.ask("F", f"11=C|41=A|55=TYPO|54=1|38=1|{TIME}")
    for symbol in ("AAPL", "RFQ-1", "[N/A]", "x" * 65, "café"):
        assert pick(alpha.ask("D", order(symbol=symbol)), 150, 103) == [("8", "1")]
    alpha.ask("D", order(symbol="FIRST"))
    assert "max_symbols" in alpha.ask("D", order("B", symbol="SECOND"))[0][58]
    assert bench.market.contracts.keys() - before == {"FIRST"}


def test_each_entry_of_a_mass_quote_is_listed_or_refused_by_itself(unstarted):
    bench = unstarted.start(template_config(max_symbols=2))
    named = {"ONE": "GBP", "TWO": "JPY", "THREE": "USD"}
    entries = "".join(f"299={name}|55={name}|132=1|134=1|15={money}|" for name, money in named.items())
    answers = bench.log_on().ask("i", f"117=Q|296=1|302=1|295=3|{entries}")
    assert pick(answers, 297, 299, 368) == [("0", "THREE", "1")]
    assert [bench.market.contracts[name].instrument.currency for name in ("ONE", "TWO")] == ["GBP", "JPY"]


def test_it_is_off_unless_it_is_asked_for(unstarted):
    alpha = unstarted.start(template_config(any_symbol=False)).log_on()
    assert pick(alpha.ask("D", order(symbol="IBM")), 150, 103) == [("8", "1")]
