"""What the tour of the stock initiators cannot reach: rare codes, and its own list of what is never sent."""

import re
from pathlib import Path

import pytest

import venue.fix
from tests.fix.engines.sendable import INBOUND_ONLY
from tests.market.supervision.steps import admin
from tests.support.example import CONFIG_DIR, MONTH
from tests.support.lean import lean_config
from tests.support.optional_data import SPEC, SPEC_J, needs
from tests.support.standard import standard_dictionary
from venue.config.load import load_config
from venue.config.sessions import parse_session
from venue.fix.common.dialect import DIALECTS, SP2_AS_FIRST_PUBLISHED, dialect_of


@needs(SPEC, SPEC_J)
@pytest.mark.parametrize(
    ("dialect", "begin_string", "folders"),
    [
        (DIALECTS["4.2"], "FIX.4.2", (SPEC, SPEC_J)),
        (DIALECTS["4.4"], "FIX.4.4", (SPEC, SPEC_J)),
        (DIALECTS["5.0SP2"], "FIXT.1.1", (SPEC,)),
        (SP2_AS_FIRST_PUBLISHED, "FIXT.1.1", (SPEC, SPEC_J)),
    ],
)
def test_every_code_of_a_dialect_is_in_its_dictionaries(dialect, begin_string, folders):
    codes = {
        102: [*dialect.cancel_reasons.values(), dialect.other_cancel_reason],
        103: [*dialect.order_reasons.values(), dialect.other_order_reason],
        380: dialect.business_reasons.values(),
        567: filter(None, [dialect.other_status_reason]),
        996: dialect.units.values(),
    }
    for tag, values in codes.items():
        for value in values:
            for folder in folders:
                standard_dictionary(folder, begin_string).check_value(tag, str(value))


def source():
    return "".join(path.read_text("utf-8") for path in Path(venue.fix.__file__).parent.rglob("*.py"))


def test_nothing_sends_a_type_that_is_listed_as_inbound_only():
    sent = set(re.findall(r"send\w*\(\s*(?:[\w.]+,\s*)?msg_types\.(\w+)", source()))
    assert "ExecutionReport" in sent
    assert sent.isdisjoint(INBOUND_ONLY)


def test_writers_take_the_dialect_from_the_session():
    """The version alone does not say whether the peer has the extension packs."""
    assert not re.findall(r"DIALECTS\[(?!config\b)\w+\.version\]", source())


def test_extension_packs_are_on_unless_the_file_turns_them_off(tmp_path):
    text = (CONFIG_DIR / "sessions.cfg").read_text()
    for name in ("ALPHA", "ALPHA-50"):
        text = text.replace(f"TargetCompID={name}\n", f"TargetCompID={name}\nExtensionPacks=N\n")
    (tmp_path / "sessions.cfg").write_text(text)
    (tmp_path / "venue.toml").write_text((CONFIG_DIR / "venue.toml").read_text())
    sessions = {each.target_comp_id: each for each in load_config(tmp_path).sessions}
    assert dialect_of(sessions["ALPHA-50"]) is SP2_AS_FIRST_PUBLISHED
    assert dialect_of(sessions["CHARLIE-50"]) is DIALECTS["5.0SP2"]
    assert dialect_of(sessions["ALPHA"]) is DIALECTS["4.4"]
    added = parse_session({"TargetCompID": "NEW", "Participant": "ALPHA"}, like=sessions["ALPHA-50"])
    assert dialect_of(added) is SP2_AS_FIRST_PUBLISHED


def test_a_session_can_be_added_without_extension_packs(start_venue):
    running = start_venue(lean_config())
    admin(running, "sessions add JAVA --participant ALPHA --version 5.0SP2 --no-extension-packs")
    assert 779 not in running.restart().client("JAVA").subscribe(MONTH)
    admin(running, "sessions change JAVA --extension-packs --reason Upgraded")
    assert 779 in running.client("JAVA").subscribe(MONTH)
