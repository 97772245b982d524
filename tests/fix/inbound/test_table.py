"""The table of inbound fields leaves nothing out, and says nothing that the code does not do."""

import re
from pathlib import Path
from types import SimpleNamespace

import pytest

import venue.fix
from tests.fix.engines.sendable import INBOUND_ONLY
from venue.fix import msg_types, tags
from venue.fix.inbound import page
from venue.fix.inbound.checks import field_checks
from venue.fix.inbound.table import rows_by_tag, sections, standard_tags
from venue.fix.message import Inbound
from venue.market.model.refusal import Refusal

FIX = Path(venue.fix.__file__).parent
TYPES = sorted({each for section in sections() for each in section.msg_types})
APPLICATION_TYPES = [each for each in TYPES if each not in set("012345Aj")]
POWER = SimpleNamespace(symbol="POWER", currency="EUR", is_plain=False, legs=())
SHARE = SimpleNamespace(symbol="AAPL", currency="USD", is_plain=True, legs=())


def listing(*instruments):
    def contract(symbol):
        if symbol not in contracts:
            raise Refusal("unknown-symbol", symbol)
        return contracts[symbol]

    contracts = {each.symbol: SimpleNamespace(instrument=each) for each in instruments}
    return SimpleNamespace(contracts=contracts, contract=contract, parts={})


@pytest.mark.parametrize("msg_type", TYPES)
def test_every_standard_field_is_classed(msg_type):
    assert sorted(standard_tags(msg_type) - rows_by_tag(msg_type).keys(), key=int) == []


def test_every_message_with_a_handler_is_classed():
    source = "".join(path.read_text("utf-8") for path in FIX.rglob("*.py"))
    routed = set(re.findall(r"\.route\(\s*msg_types\.(\w+)", source))
    assert routed >= set(INBOUND_ONLY)
    assert {getattr(msg_types, name) for name in routed} <= set(TYPES)


@pytest.mark.parametrize("msg_type", APPLICATION_TYPES)
def test_each_refused_field_is_refused_by_its_number(msg_type):
    rows = {tag: row for tag, row in rows_by_tag(msg_type).items() if row.kind == "refused"}
    assert rows
    for tag, row in rows.items():
        value = row.values[0].replace("*", "X") if row.condition == "if" else "987"
        with pytest.raises(Refusal, match=rf"\b{tag}\b"):
            field_checks(msg_type).apply(listing(POWER), Inbound(["35", tag], [msg_type, value]))


@pytest.mark.parametrize("msg_type", ["q", "AF", "AD", "x", "c"])
def test_a_description_passes_beside_a_symbol_and_alone_only_if_it_fits_everything(msg_type):
    def check(fields, *instruments):
        field_checks(msg_type).apply(listing(*instruments), Inbound(list(fields), list(fields.values())))

    check({"55": "AAPL", "167": "CS", "460": "5", "461": "ESXXXX", "107": "Apple", "1151": "A"}, POWER, SHARE)
    habits = {"167": "FUT", "460": "2", "461": "FXXXXX", "15": "EUR"}
    check({"55": "[N/A]", "207": "XMPW", **habits}, POWER)
    for tag, value in (habits | {"107": "Apple", "1193": "P"}).items():
        with pytest.raises(Refusal, match=rf"\b{tag}\b"):
            check({"55": "[N/A]", tag: value}, POWER, SHARE)
    with pytest.raises(Refusal, match="option"):
        check({"55": "AAPL", "167": "OPT"}, SHARE)


def test_a_settlement_currency_must_be_the_instruments():
    contract = SimpleNamespace(instrument=SimpleNamespace(symbol="NBP", currency="GBP"))
    market = SimpleNamespace(contract=lambda _: contract, parts={})
    assert field_checks("D").apply(market, Inbound(["55", "120"], ["NBP", "GBP"])).fields["120"] == "GBP"
    with pytest.raises(Refusal, match="120"):
        field_checks("D").apply(market, Inbound(["55", "120"], ["NBP", "EUR"]))


def test_the_code_names_each_single_field_that_is_acted_on_or_echoed():
    source = "".join(path.read_text("utf-8") for path in FIX.rglob("*.py"))
    named = {getattr(tags, name, None) for name in re.findall(r"tags\.(\w+)", source)}
    claimed = {
        subject
        for section in sections()
        for row in section.rows
        for subject in row.subjects
        if row.kind in ("acted", "echoed") and subject.isdigit() and "0" not in section.msg_types
    }
    by_quickfix = {"95", "1137"}
    assert claimed - named - by_quickfix == set()


def test_the_manuals_page_is_current():
    assert (FIX.parents[1] / page.PATH).read_text("utf-8") == page.page(), "run scripts/generate-dictionaries"
