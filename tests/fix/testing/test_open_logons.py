"""`*` in sessions.cfg, and the mark that keeps a test venue apart from a real one."""

import pytest
from attrs import evolve

from tests.fix.session.rig import pick
from tests.fix.testing.bench import order, template_config
from tests.support.light import light_config
from venue.config.load import load_config
from venue.config.problems import ConfigError
from venue.config.sandbox import Template, write_sandbox
from venue.errors import VenueError
from venue.market.model.reference import Participant
from venue.market.participants.access import SessionRemoved
from venue.server.rehearsal import rehearse


def with_pattern(config, **changes):
    return evolve(config, open_sessions=(evolve(config.open_sessions[0], **changes),))


def edited(folder, name, old, new):
    write_sandbox(folder, Template.test)
    text = (folder / name).read_text()
    assert old in text
    (folder / name).write_text(text.replace(old, new))
    return folder


@pytest.mark.parametrize("version", ["4.2", "4.4", "5.0SP2"])
def test_any_engine_logs_on_trades_and_comes_back_after_a_restart(bench, version):
    is_test = "" if version == "4.2" else "464=Y|"
    peer = bench.log_on("my oms/1", version, is_test, sender_comp_id="SOME-BROKER")
    (report,) = peer.ask("D", order(more="20001=private|9999=x|"))
    assert pick([report], 49, 56, 150) == [("SOME-BROKER", "my oms/1", "0")]
    assert len(bench.market.participants["my_oms_1"].live) == 1
    again = bench.start().log_on("my oms/1", version, sender_comp_id="SOME-BROKER", next_out=3)
    assert pick(again.ask("2", "7=2|16=2|"), 17) == [(report[17],)]
    assert len(again.ask("D", order("B", side=2))) == 3  # it may trade with itself


def test_a_stranger_never_becomes_a_participant_that_exists(unstarted):
    bench = unstarted.start(evolve(template_config(), participants=(Participant(id="ALPHA", name="Alpha"),)))
    for name, version in (("ALPHA", "4.4"), ("ALPHA", "4.2"), ("house", "4.4")):
        bench.log_on(name, version)
    owners = [session.config.participant for session in bench.gateway.sessions.values()]
    assert owners == ["ALPHA-2", "ALPHA-3", "house-2"]


def test_a_pattern_takes_only_what_fits_it(unstarted):
    bench = unstarted.start(with_pattern(template_config(), sender_comp_id="VENUE", begin_string="FIX.4.4"))
    assert bench.connect(version="4.2").log_on() == bench.connect(sender_comp_id="OTHER").log_on() == []
    assert not bench.gateway.sessions


@pytest.mark.parametrize(
    ("change", "complaint"),
    [({"target_comp_id": "x" * 65}, "1 to 64"), ({"begin_string": "FIX.4.3"}, "FIX.4.2, FIX.4.4")],
)
def test_a_logon_that_cannot_be_a_session_is_told_why(bench, change, complaint):
    peer = bench.connect()
    peer.config = evolve(peer.config, **change)
    (logout,) = peer.log_on()
    assert complaint in logout[58]
    assert list(bench.market.participants) == []


def test_a_password_is_checked_before_anything_is_made_and_holds_for_earlier_sessions(bench):
    bench.log_on("EARLIER")
    bench.start(with_pattern(bench.config, password="secret"))
    for name in ("NEW", "EARLIER"):
        assert pick(bench.connect(name).log_on("554=guess|"), 35, 58) == [("5", "Wrong password")]
    assert list(bench.market.participants) == ["EARLIER"]
    bench.log_on("NEW", extra="554=secret|")
    bench.log_on("OLD", "4.2", extra="95=6|96=secret|")
    bench.log_on("OLD-TOO", "4.2", extra="554=secret|")
    assert b"secret" not in repr(list(bench.journal.records())).encode()


def test_only_so_many_sessions_open_and_removing_one_makes_room(unstarted):
    bench = unstarted.start(template_config(max_sessions=1))
    first = bench.log_on()
    first.ask("D", order())
    assert "max_sessions" in bench.connect("BRAVO").log_on()[0][58]
    bench.run(lambda market: market.emit(SessionRemoved(market.now, first.config.key)))
    again = bench.log_on(next_out=first.next_out)
    assert pick(again.ask("2", "7=1|16=0|"), 35) == [("4",)]  # the past was another participant's


@pytest.mark.parametrize(
    ("name", "old", "new", "complaint"),
    [
        ("venue.toml", "[test]\nany_symbol = true", "", "make a test venue with [test]"),
        ("venue.toml", "any_symbol", "any_symbols", "did you mean any_symbol?"),
        ("venue.toml", "# max_symbols = 1000", '[test.behaviour]\ndo = ["drop"]', "double brackets"),
        ("venue.toml", "# max_symbols = 1000", '[[test.behaviour]]\ndo = ["dorp"]', "did you mean drop?"),
        ("sessions.cfg", "Host=127.0.0.1", "Host=0.0.0.0", "PasswordHash"),
        ("sessions.cfg", "# ResetOnLogon=Y", "DataDictionary=venue.toml", "it fits one version"),
    ],
)
def test_check_finds_mistakes(tmp_path, name, old, new, complaint):
    with pytest.raises(ConfigError) as error:
        rehearse(load_config(edited(tmp_path, name, old, new), fix_port=0, http_port=0))
    assert complaint in str(error.value)


def test_the_templates_commented_behaviours_are_valid(tmp_path):
    write_sandbox(tmp_path, Template.test)
    text = (tmp_path / "venue.toml").read_text()
    for start in ("[[test", "when =", "do =", "session =", "use =", "max_"):
        text = text.replace(f"# {start}", start)
    (tmp_path / "venue.toml").write_text(text)
    assert len(rehearse(load_config(tmp_path, fix_port=0, http_port=0)).test.behaviours) == 2


@pytest.mark.parametrize("first_is_test", [True, False])
def test_neither_kind_of_venue_opens_the_others_journal(unstarted, first_is_test):
    configs = [template_config(), light_config()]
    first, second = configs if first_is_test else reversed(configs)
    unstarted.start(first).engine.snapshot()
    records = len(list(unstarted.journal.records()))
    with pytest.raises(VenueError, match=f"This journal is a {'test' if first_is_test else 'real'} venue's"):
        unstarted.start(second)
    assert len(list(unstarted.start(first).journal.records())) == records
