"""What a behaviour may say, and which messages it takes."""

import pytest

from tests.fix.session.rig import pick
from tests.fix.testing.bench import order, template_config
from venue.config.problems import ConfigError, Problems
from venue.fix.message import Inbound
from venue.fix.subjects import request_types
from venue.fix.testing.definitions import read_definition, rules_of
from venue.market.model.refusal import Refusal
from venue.market.testing import behaviours

TYPES = request_types()
MESSAGE = Inbound.parse("35=D|11=007|54=1|38=10.0|18=G c|448=X|448=Y|9001=on|".replace("|", "\x01"))


def read(table):
    problems = Problems()
    definition = read_definition(table, TYPES, ["ALPHA"], problems)
    problems.raise_if_any()
    return definition


@pytest.mark.parametrize(
    ("when", "fits"),
    [
        ({}, True),
        ({"MsgType": "NewOrderSingle", "side": "buy", "38": 10}, True),
        ({"35": ["F", "D"], "OrderQty": ">= 10", "38": "<10.5"}, True),
        ({"38": ">10"}, False),
        ({"44": "<1"}, False),
        ({"11": "7"}, False),
        ({"11": "~00", "18": "c", "448": "X", "9001": "*", "44": "!=*", "54": "!=Sell"}, True),
        ({"448": "!=X"}, False),
    ],
)
def test_conditions(when, fits):
    (rule,) = rules_of(read({"when": when, "do": "pending"}))
    assert rule.takes(MESSAGE) == fits


@pytest.mark.parametrize(
    ("table", "complaint"),
    [
        ({"do": ["pendng"]}, "did you mean pending?"),
        ({"do": ["fil 4"]}, "did you mean fill?"),
        ({"do": ["zzz"]}, "the steps are pending, wait"),
        ({"do": [""]}, "unknown step"),
        ({"do": []}, "1 to 50 steps"),
        ({"do": ["lose"] * 51}, "1 to 50 steps"),
        ({"do": [4]}, "as text"),
        ({"do": ["wait 3601"]}, "up to 3600"),
        ({"do": ["wait -1"]}, "above 0"),
        ({"do": ["silence 0,5"]}, "silence 0.5"),
        ({"do": ["fill 101%"]}, "up to 100%"),
        ({"do": ["fill"]}, "fill all"),
        ({"do": ["reject No way"]}, "reason code"),
        ({"do": ["correct"]}, "new price"),
        ({"do": ["drop now"]}, "nothing follows drop"),
        ({"do": ["set Prise=1"]}, "did you mean Price?"),
        ({"do": ["set 44"]}, "TAG=VALUE"),
        ({"do": ["set 58=a\x01b"]}, "control characters"),
        ({"do": ["set 58=€"]}, "Latin-1"),
        ({"do": ["fill 1", "reject 0 No"]}, "cannot come after"),
        ({"do": ["reject 0 No", "fill 1"], "when": {"35": "D"}}, "leaves no order"),
        ({"do": ["pending"], "when": {"35": "V"}}, "35 is D, G or F"),
        ({"do": ["bust"], "when": {"35": "V"}}, "names an order"),
        ({"do": ["drop"], "when": {"35": "A"}}, "fits no request"),
        ({"do": ["drop"], "when": {"OrdrQty": "1"}}, "did you mean OrderQty?"),
        ({"do": ["drop"], "when": {"4999": "1"}}, "the nearest is"),
        ({"do": ["drop"], "when": {"35": "NewOrderSingel"}}, "did you mean NewOrderSingle?"),
        ({"do": ["drop"], "when": {"38": ">1,000"}}, "needs a number"),
        ({"do": ["drop"], "when": {"38": "=>5"}}, "is a number"),
        ({"do": ["drop"], "when": {"38": []}}, "1 to 20 values"),
        ({"do": ["drop"], "when": "35=D"}, "write a table"),
        ({"do": ["drop"], "session": "ALPAH"}, "did you mean ALPHA?"),
        ({"do": ["drop"], "times": 0}, "from 1"),
        ({"do": ["drop"], "time": 1}, "did you mean times?"),
        ({"use": "slwo"}, "did you mean slow?"),
        ({"use": "slow", "do": ["drop"]}, "either"),
        ({"use": "slow", "every": 2}, "goes with `do`"),
        ({"use": "slow", "when": {"35": "V"}}, "that the set is for"),
        ({}, "either"),
    ],
)
def test_a_mistake_is_refused_with_its_fix(table, complaint):
    with pytest.raises(ConfigError) as error:
        read(table)
    assert complaint in str(error.value)


def test_the_first_that_matches_is_used_and_the_files_come_first(unstarted):
    in_file = {"when": {"38": 1}, "do": ["reject 0 file"], "times": 1}
    bench = unstarted.start(template_config(behaviours=(in_file,)))
    bench.behave("reject 0 other session", session="BRAVO")
    bench.behave("reject 0 second", every=2)
    bench.behave("reject 0 third")
    for _ in range(2):
        peer = bench.log_on(extra="141=Y|")
        answers = [peer.ask("D", order(quantity=1))[0] for _ in range(3)]
        assert pick(answers, 58) == [("file",), ("third",), ("second",)]
        bench.start()


def test_there_are_only_so_many_behaviours(bench, monkeypatch):
    monkeypatch.setattr(behaviours, "MAX_BEHAVIOURS", 1)
    bench.behave("drop")
    with pytest.raises(Refusal, match="at most 1 behaviours"):
        bench.behave("drop")
