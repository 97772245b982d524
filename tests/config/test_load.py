import re
import shutil
import subprocess
from pathlib import Path

import pytest
from attrs import fields_dict

from tests.support.optional_data import EXAMPLE_VENUE, needs
from venue.config import definitions, session_keys, venue_keys
from venue.config.load import ConfigError, load_config
from venue.config.model import Credential, Limits, Listener, Smtp, Tls
from venue.config.products import PRODUCT_KEYS
from venue.config.secrets import hash_secret
from venue.market.model.reference import Band, Participant, PositionLimit, Rules, Terms, Threshold

ROOT = Path(__file__).parents[2]

VENUE = """\
[[participant]]
id = "ALPHA"
name = "Energía €"

[[instrument]]
product = "Spanish Baseload"
delivery = "2027-03"
"""
SESSIONS = """\
[DEFAULT]
BeginString=FIX.4.4
SenderCompID=VENUE

[SESSION]
TargetCompID=ALPHA
Participant=ALPHA
"""
VENDOR = "[SESSION]\nTargetCompID=VENDOR\nRole=market-data\n"


@pytest.fixture
def load(tmp_path):
    """Loads the two files above, with lines added at their ends."""

    def load(venue="", sessions="", save=str.encode, **ports):
        (tmp_path / "venue.toml").write_bytes(save(VENUE + venue))
        (tmp_path / "sessions.cfg").write_bytes(save(SESSIONS + sessions))
        return load_config(tmp_path, **ports)

    return load


def errors_of(load, *args, **kwargs):
    with pytest.raises(ConfigError) as caught:
        load(*args, **kwargs)
    return caught.value.errors


@needs(EXAMPLE_VENUE)
def test_the_example_venue_loads_unchanged():
    config = load_config(EXAMPLE_VENUE)
    assert (len(config.listings), len(config.participants), len(config.sessions)) == (6, 5, 7)
    assert config.listings[0].terms.pre_trade_lis == Threshold(500)
    assert (config.sessions[4].password, config.sessions[4].cancel_on_disconnect) == (
        "example-password",
        True,
    )
    assert config.warnings == ()


def test_every_field_has_a_key_and_every_key_is_in_the_manual():
    rules = fields_dict(Rules).keys() - {"position_limits", "products"} | {"max_messages_per_second"}
    assert venue_keys.VENUE_KEYS.keys() == rules
    tables = {
        Terms: definitions.TERMS_KEYS,
        Participant: definitions.PARTICIPANT_KEYS,
        Limits: venue_keys.LIMITS_KEYS,
        Smtp: venue_keys.SMTP_KEYS,
        Credential: venue_keys.OPERATOR_KEYS,
        PositionLimit: venue_keys.position_limit_keys(()),
    }
    for record, keys in tables.items():
        assert keys.keys() == fields_dict(record).keys()
    others = [
        rules,
        PRODUCT_KEYS,
        definitions.LISTING_KEYS,
        venue_keys.http_keys(ROOT),
        session_keys.file_keys(ROOT),
    ]
    manual = "".join(
        (ROOT / f"docs/{name}.md").read_text("utf-8") for name in ("configuration", "session-keys")
    )
    assert [key for keys in [*tables.values(), *others] for key in keys if f"`{key}`" not in manual] == []


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: re.sub(r"(?m)^\[*\w+", lambda key: key[0].swapcase(), text).encode(),
        lambda text: text.replace("\n", "  # checked\n").encode(),
    ],
)
def test_files_read_the_same_however_they_were_saved(load, save):
    assert load(save=save) == load()


@pytest.mark.parametrize(
    "save", [lambda text: text.encode() + b"# \xe9\n", lambda text: b"PK\3\4\0" + b"x" * 20]
)
def test_a_file_in_no_known_encoding_is_refused(load, save):
    assert "save it as UTF-8" in errors_of(load, save=save)[0]


@pytest.mark.parametrize(
    ("written", "millionths"),
    [
        ("60", 60_000_000),
        ("60.00", 60_000_000),
        ('"-0.07"', -70_000),
        ("99999999999.000001", 10**17 - 999_999),
    ],
)
def test_prices_are_exact(load, written, millionths):
    assert load(f"previous_close = {written}").listings[0].previous_close == millionths


def test_the_other_kinds_of_value(load):
    config = load("""trading_range = "±20 €"
        post_trade_lis = "250000 EUR"
        [[instrument]]
        product = "eua"
        delivery = 2028
        [venue]
        open = 07:30:00
        holidays = [2027-12-24, "2027-12-31"]
        max_messages_per_second = 50
        [[participant]]
        id = "BRAVO"
        token = "generate"
        credit_caps = { alpha = 1000 }
        [[position_limit]]
        product = "eua"
        spot_month = 7
    """)
    terms = config.listings[0].terms
    assert (terms.trading_range, terms.post_trade_lis) == (Band(20 * 10**6), Threshold(250_000 * 10**6, True))
    assert (config.listings[1].product, config.listings[1].delivery) == ("EUA", "2028")
    assert (config.rules.open, [day.day for day in config.rules.holidays]) == (450, [24, 31])
    assert config.sessions[0].max_messages_per_second == 50
    assert config.credentials == (Credential(name="BRAVO", role="participant"),)
    assert config.participants[1].credit_caps == {"ALPHA": 10**9}
    assert config.rules.position_limits == (PositionLimit(product="EUA", spot_month=7),)


@pytest.mark.parametrize(
    ("added", "expected"),
    [
        ("previous_clse = 60", "previous_clse = 60: unknown key; did you mean previous_close?"),
        ("previous_close = nan", "previous_close = NaN: 'NaN' is not a number"),
        ("previous_close = 1e999999", "is not a number"),
        ("previous_close = 60,5", "write decimals with a point"),
        ("symbol = \u201cA\u201d", "curly quotes"),
        ('symbol = "A\\u0001B"', "control characters"),
        ('symbol = "RFQ-1"', "kept for requests for quote"),
        ("lot = true", "lot = true: write a whole number"),
        ("lot = 1\nLOT = 2", "set twice"),
        ("lot = 10\nmax_quantity = 9", "no multiple"),
        ("tick = 0", "tick = 0: it must be above zero"),
        ("trading_range = 15", "give the unit"),
        ('trading_range = "5%"\nreasonable_range = "6%"', "above trading_range (5%)"),
        ("min_price = 2\nmax_price = 1", "above max_price"),
        ('isin = "US0378331006"', "check digit"),
        ('volatility = "range"', "choose one of"),
        ('[[instrument]]\nproduct = "Spanish Baseload"\ndelivery = "2027-03"', "has this symbol"),
        ('[[instrument]]\nproduct = "EUA"', "[[instrument]] 2 (EUA): delivery is missing"),
        ("[[instruments]]", "did you mean instrument?"),
        ('[venue]\ntimezone = "Europe/Madird"', "Europe/Madrid"),
        ('[venue]\nclose = "07:00"', "after open (08:00)"),
        ("[venue]\nhalt_percent = 10", "below alert_percent"),
        ("[http]\nport = 9878", "FIX sessions use this port"),
        ('[http]\ncertificate = "absent.pem"', "cannot read"),
        ('[http]\ncertificate = "venue.toml"', "give a PEM certificate"),
        ('[[participant]]\nid = "alpha"', "has this id"),
        ('[[participant]]\nid = "B"\nbarred = ["ALFA"]', "did you mean ALPHA?"),
        ('[[participant]]\nid = "B"\nlei = "00000000000000000000"', "check digits"),
        ('[[operator]]\nname = "a"\nrole = "broker"\ntoken_hash = "x"', "venue hash"),
        (
            '[[operator]]\nname = "a"\nrole = "broker"\ntoken = "t"\n[[participant]]\nid = "B"\ntoken = "t"',
            "same",
        ),
    ],
)
def test_a_mistake_in_venue_toml_is_one_error_with_its_fix(load, added, expected):
    [error] = errors_of(load, added)
    assert "venue.toml: " in error
    assert expected in error


@pytest.mark.parametrize(
    ("added", "expected"),
    [
        ("Pasword=x", "line 8: Pasword = (hidden): unknown key; did you mean Password?"),
        ("Password=", "it is empty"),
        ("Role=trade", 'Role = "trade": choose one of'),
        ("Role=broker", "acts for all participants"),
        ("BeginString=FIX.4.3", "choose one of FIX.4.2, FIX.4.4, FIXT.1.1"),
        ("TargetCompID=BRAVO", "is a [SESSION] line missing?"),
        ("SocketAcceptHost=0.0.0.0", "anyone who reaches it could log on as ALPHA"),
        ("SocketAcceptHost=127.0.0.1:9878", "without a port"),
        ("SocketAcceptPort=70000", "from 0 to 65535"),
        ("AllowedRemoteAddresses=10.0.0", "addresses or networks"),
        ("ClientCertificateName=alpha", "CertificationAuthoritiesFile"),
        ("DataDictionary=absent.xml", "cannot read"),
        ("StartTime=08:00:00", "needs EndTime"),
        ("ResetOnLogon=maybe", "Y or N"),
        ("[SESION]", "unknown section"),
        ("[SESSION]\nTargetCompID=B", "Participant is missing"),
        ("[SESSION]\nTargetCompID=B\nParticipant=ZULU", "no [[participant]]"),
        ("[SESSION]\nTargetCompID=ALPHA\nParticipant=ALPHA", "same CompIDs"),
        (VENDOR + "Password=x\nSocketAcceptHost=0.0.0.0", "sessions on one port"),
    ],
)
def test_a_mistake_in_sessions_cfg_is_one_error_with_its_fix(load, added, expected):
    [error] = errors_of(load, sessions=added)
    assert "sessions.cfg: " in error
    assert expected in error


def test_all_errors_come_at_once_and_show_no_secret(load):
    errors = errors_of(load, 'tokn = "hush"\nlot = 0', "Password hush\nPasswrd=hush\nPasswordHash=hush")
    assert len(errors) == 5
    assert "hush" not in "".join(errors)


def test_missing_files_are_named(tmp_path):
    assert ["venue init" in error for error in errors_of(load_config, tmp_path)] == [True, True]


def test_quickfix_keys_pass_through_and_foreign_ones_warn(load, tmp_path):
    (tmp_path / "own.xml").touch()
    added = (
        "starttime=7:00\nEndTime=19:00:00\nresetonlogon=yes\nDataDictionary=own.xml\nFileStorePath=s\nDesk=3"
    )
    config = load(sessions=added)
    assert config.sessions[0].quickfix == {
        "StartTime": "07:00:00",
        "EndTime": "19:00:00",
        "ResetOnLogon": "Y",
        "DataDictionary": str(tmp_path / "own.xml"),
    }
    [warning] = config.warnings
    assert "Desk is not a key" in warning


def test_a_quickfix_key_without_effect_is_not_taken_for_a_misspelling(load):
    [warning] = load(sessions="HttpAcceptPort=9911").warnings
    assert "HttpAcceptPort" in warning


def test_a_sessions_own_password_replaces_the_default(load):
    hashed = hash_secret("own")
    alpha, vendor = load(sessions=f"PasswordHash={hashed}\n{VENDOR}[DEFAULT]\nPassword=a #b").sessions
    assert (alpha.password, alpha.password_hash, vendor.password) == ("", hashed, "a #b")


def test_ports_override_the_files(load):
    config = load(fix_port=0, http_port=0)
    assert config.sessions[0].listener == config.http == Listener(port=0)
    assert errors_of(load, fix_port=-1) == ("--fix-port = -1: write a whole number from 0 to 65535",)


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the certificate")
def test_a_client_certificate_stands_in_for_a_password(load, tmp_path):
    command = "openssl req -x509 -newkey ed25519 -nodes -subj /CN=venue -keyout v.key -out v.crt"
    subprocess.run(command.split(), cwd=tmp_path, check=True, capture_output=True)
    config = load(
        sessions="SocketAcceptHost=0.0.0.0\nServerCertificateFile=v.crt\nServerCertificateKeyFile=v.key\n"
        "CertificationAuthoritiesFile=v.crt\nClientCertificateName=alpha"
    )
    certificate = tmp_path / "v.crt"
    tls = Tls(certificate=certificate, key=tmp_path / "v.key", client_ca=certificate)
    assert (config.sessions[0].listener.tls, config.warnings) == (tls, ())


MAIL = '[smtp]\nsender = "venue@example.org"\nusername = "venue"\npassword = "secret"\n'


@pytest.mark.parametrize(
    ("keys", "port", "tls", "starttls"),
    [
        ('host = "mail.example.org"', 25, False, True),
        ('host = "mail.example.org"\nport = 465', 465, True, False),
        ('host = "mail.example.org"\nport = 465\nstarttls = true', 465, True, False),
        ('host = "mail.example.org"\ntls = true', 465, True, False),
        ('host = "localhost"', 25, False, False),
    ],
)
def test_a_mail_password_leaves_the_machine_only_in_tls(load, keys, port, tls, starttls):
    smtp = load(MAIL + keys).smtp
    assert (smtp.port, smtp.tls, smtp.starttls) == (port, tls, starttls)


def test_a_mail_password_in_clear_is_refused(load):
    (error,) = errors_of(load, MAIL + 'host = "mail.example.org"\nstarttls = false')
    assert "starttls" in error and "in clear" in error


def test_a_relay_without_a_login_or_tls_is_warned_of(load):
    (warning,) = load('[smtp]\nhost = "mail.example.org"\nsender = "venue@example.org"').warnings
    assert "unencrypted" in warning


@pytest.mark.parametrize(
    ("added", "expected"),
    [
        ('volatility = "auction"', "set cleared = true"),
        ("closing_auction_minutes = 5", "set cleared = true"),
        ("cleared = true\nopening_auction_minutes = 600\nclosing_auction_minutes = 31", "630 minutes"),
    ],
)
def test_an_auction_that_cannot_work_is_one_error(load, added, expected):
    (error,) = errors_of(load, added)
    assert expected in error
