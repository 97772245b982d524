from contextlib import suppress

import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from venue.config import definitions
from venue.config.load import ConfigError
from venue.config.model import Listener, SessionConfig
from venue.market.model.reference import Participant, Terms

LIKE = SessionConfig(
    begin_string="FIX.4.4",
    sender_comp_id="VENUE",
    target_comp_id="ALPHA",
    version="4.4",
    listener=Listener(host="0.0.0.0", port=1),
    participant="ALPHA",
    password="alpha's",
    quickfix={"CheckLatency": "N", "DataDictionary": "/own44.xml"},
)


def test_described_terms_read_back_the_same():
    changes = {
        "tick": "0.005",
        "min_price": -1.5,
        "trading_range": "12.5%",
        "pre_trade_lis": "9 EUR",
        "lot": 5,
    }
    terms = definitions.change_terms(Terms(tick=1), changes)
    assert definitions.describe_terms(terms).items() >= (changes | {"min_price": "-1.50"}).items()
    assert definitions.change_terms(Terms(tick=1), definitions.describe_terms(terms)) == terms


def test_none_unsets_a_key():
    assert definitions.change_terms(
        Terms(tick=1, lot=5, max_price=9), {"lot": None, "max_price": None}
    ) == Terms(tick=1)
    capped = definitions.parse_participant({"id": "A", "credit_caps": {"B": "5"}})
    assert definitions.change_participant(capped, {"credit_caps": None}) == Participant(id="A", name="A")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"tick": None}, "cannot be unset"),
        ({"min_quantity": 2_000_000}, "above max_quantity"),
        ({"max_price": 0.1 + 0.2}, "as a string"),
        ({"symbol": "X"}, "unknown key"),
    ],
)
def test_a_bad_change_of_terms_is_refused(change, cause):
    with pytest.raises(ConfigError, match=cause):
        definitions.change_terms(Terms(tick=1), change)


@pytest.mark.parametrize(("change", "cause"), [({"id": "B"}, "never changes"), ({"barred": ["A"]}, "itself")])
def test_a_bad_change_of_participant_is_refused(change, cause):
    with pytest.raises(ConfigError, match=cause):
        definitions.change_participant(Participant(id="A", name="A"), change)


def test_a_new_session_shares_the_listener_and_not_the_identity():
    keys = {"targetcompid": "B", "Participant": "B", "Password": "b's", "BeginString": "FIX.4.2"}
    assert definitions.parse_session(keys, LIKE) == evolve(
        LIKE,
        begin_string="FIX.4.2",
        version="4.2",
        target_comp_id="B",
        participant="B",
        password="b's",
        quickfix={"CheckLatency": "N"},
    )


@pytest.mark.parametrize(
    ("keys", "cause"),
    [({}, "anyone who reaches it"), ({"Password": "x", "DataDictionary": "a"}, "unknown key")],
)
def test_a_bad_new_session_is_refused(keys, cause):
    with pytest.raises(ConfigError, match=cause):
        definitions.parse_session({"TargetCompID": "B", "Participant": "B"} | keys, LIKE)


SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | st.text()


@settings(derandomize=True, max_examples=60, deadline=None)
@given(SCALARS | st.lists(SCALARS, max_size=2) | st.dictionaries(st.text(), SCALARS, max_size=2))
def test_any_json_value_is_read_or_refused_with_a_config_error(value):
    for key in definitions.LISTING_KEYS:
        with suppress(ConfigError):
            assert definitions.parse_listing({"product": "EUA", "delivery": "Y+1", key: value}).terms.tick > 0
    for key in definitions.PARTICIPANT_KEYS:
        with suppress(ConfigError):
            assert definitions.parse_participant({"id": "A", key: value}).name
