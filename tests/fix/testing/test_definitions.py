"""What a behaviour may say, and which messages it takes."""

import pytest

from tests.fix.session.rig import pick
from tests.fix.testing.bench import order, template_config
from venue.config.problems import ConfigError, Problems
from venue.fix.message import Inbound
from venue.fix.subjects import request_types
from venue.fix.testing.definitions import read_definition, rules_of
from venue.fix.testing.sets import SETS
from venue.kit.behaviours import read_when, write_when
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
        ({"38": [">5", "<=10"]}, True),
        ({"38": [">=10", "<=10"]}, True),
        ({"38": [">5", "<10"]}, False),
        ({"38": ["<20", ">15"]}, False),
        ({"38": ["<20", ">15", "10"]}, True),
        ({"38": ["<5", ">9"]}, True),
        ({"38": ["<10", ">10"]}, False),
        ({"38": [">5", "!=10"]}, False),
        ({"54": ["!=Buy", "!=Sell"]}, False),
        ({"35": ["!=F", "!=G"], "59": ["!=*", "Day"], "40": "!=z"}, True),
    ],
)
def test_conditions(when, fits):
    (rule,) = rules_of(read({"when": when, "do": "pending"}))
    assert rule.fits(MESSAGE) == fits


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
        ({"do": ["drop"], "when": {"Side": "Bye"}}, "Side has no value 'Bye'"),
        ({"do": ["drop"], "when": {"59": "IOC"}}, "ImmediateOrCancel"),
        ({"do": ["drop"], "when": {"18": "AON"}}, "ExecInst has no value"),
        ({"do": ["drop"], "when": {"43": "1"}}, "is Y or N"),
        ({"do": ["drop"], "when": {"38": [">1", "<2", ">5"]}}, "one lower and one upper"),
        ({"do": ["cancel", "wait 1", "fill 1"]}, "`cancel` has ended the order"),
        ({"do": ["correct 1.00000001"]}, "six decimals"),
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


@pytest.mark.parametrize("from_snapshot", [False, True])
def test_the_count_of_every_survives_a_restart(bench, alpha, from_snapshot):
    bench.behave("reject 0 No", every=3)
    assert pick(alpha.ask("D", order("A")) + alpha.ask("D", order("B")), 150) == [("0",), ("0",)]
    if from_snapshot:
        bench.engine.snapshot()
    bench.start()
    assert pick(bench.log_on(extra="141=Y|").ask("D", order("C")), 150) == [("8",)]
    bench.check_recovery()


def test_the_members_of_a_set_share_their_conditions():
    assert all(it.when == each.members[0].when for each in SETS.values() for it in each.members)


@pytest.mark.parametrize("name", ["FIX.4.4:VENUE->ALPHA", "FIX.4.4:ALPHA->VENUE"])
def test_a_sessions_full_name_goes_either_way_round(bench, alpha, name):
    bench.behave("reject 0 No", session=name)
    assert pick(alpha.ask("D", order()) + bench.log_on("BRAVO").ask("D", order()), 150) == [("8",), ("0",)]


def test_conditions_are_listed_as_they_were_typed():
    words = ["35=D", "38>5", "38<10", "54!=Buy", "58~x"]
    assert write_when(read_when(words) | {"35": "D"}) == " ".join(words)


def test_there_are_only_so_many_behaviours(bench, monkeypatch):
    monkeypatch.setattr(behaviours, "MAX_BEHAVIOURS", 1)
    bench.behave("drop")
    with pytest.raises(Refusal, match="at most 1 behaviours"):
        bench.behave("drop")


def test_a_star_is_every_session_and_no_part_of_a_name(bench, alpha):
    assert bench.behave("lose", session="*").definition.session == ""
    with pytest.raises(ConfigError, match="name one CompID in full"):
        bench.behave("lose", session="AL*")
