import re
import shutil
import socket
import subprocess
from fnmatch import fnmatchcase
from pathlib import Path

import pytest

from tests.config.test_load import ROOT, errors_of, load  # noqa: F401
from venue.config.engine_keys import TABLE, Treatment, row_for
from venue.config.engine_keys_page import PAGE, page
from venue.config.model import FileLog
from venue.config.session_keys import file_keys
from venue.fix.session import binding
from venue.server.rehearsal import rehearse

# ruff: noqa: F811

HOURS = "StartTime=08:00:00\nEndTime=18:00:00\n"


def engines_keys():
    listed = re.sub(r"(?m)^[#[].*", "", Path(__file__).with_name("engine_keys.txt").read_text()).split()
    library = vars(binding.quickfix)
    names = [name for name in library if re.fullmatch(r"[A-Z]+(_[A-Z]+)+|HEARTBTINT", name)]
    own = [library[name] for name in names if re.fullmatch(r"[A-Z]\w*[a-z]\w{2,}", str(library[name]))]
    assert len(own) > 100
    return sorted({*listed, *own})


def test_every_key_of_the_four_engines_is_in_exactly_one_row():
    def rows_of(key):
        return [row for row in TABLE if any(fnmatchcase(key.lower(), each.lower()) for each in row.keys)]

    assert [key for key in engines_keys() if len(rows_of(key)) != 1] == []


def test_the_table_and_the_readers_agree():
    readers = file_keys(ROOT)
    honoured = {key for row in TABLE if row.treatment is Treatment.HONOURED for key in row.keys}
    assert honoured == {key for key in readers if row_for(key)}
    named = {row.text for row in TABLE if row.treatment is Treatment.RENAMED} | {row.met_by for row in TABLE}
    assert named - {""} <= readers.keys()


def test_no_key_on_security_hours_or_identity_is_passed_over():
    weighty = re.compile(r"SSL|TLS|Cipher|Cert|(Key|Trust)Store|Auth|(Start|End|Seq)(Time|Day)|Zone|SubID")
    passed_over = (Treatment.WARNED, Treatment.HARMLESS)
    found = {key for key in engines_keys() if weighty.search(key) and row_for(key).treatment in passed_over}
    assert found == {"ClientCertificateFile", "ClientCertificateKeyFile", "SSLServerName"}  # initiators' own


def test_the_page_is_current():
    assert (ROOT / PAGE).read_text(encoding="utf-8") == page(), "run scripts/generate-session-keys"


def test_each_row_does_what_it_says(load):
    def lines(treatment):
        keys = [key.replace("*", "1") for row in TABLE if row.treatment is treatment for key in row.keys]
        return keys, "".join(f"{key}=hush\n" for key in keys)

    keys, refused = lines(Treatment.REFUSED)
    errors = errors_of(load, sessions=refused)
    assert sorted(re.search(r"(\S+) = ", error)[1] for error in errors) == sorted(keys)
    assert [error for error in errors if "hush" in error and re.search("Password =|KeyBytes", error)] == []
    keys, warned = lines(Treatment.WARNED)
    assert [re.search(r"(\S+) has no effect", each)[1] for each in load(sessions=warned).warnings] == keys
    usual = "".join(f"{key}={row.unless[0].lower()}\n" for row in TABLE if row.unless for key in row.keys)
    assert load(sessions=usual + lines(Treatment.HARMLESS)[1]) == load()


@pytest.mark.parametrize(
    ("added", "expected"),
    [
        ("SocketUseSSL=Y", "set ServerCertificateFile and ServerCertificateKeyFile"),
        ("NeedClientAuth=Y", "CertificationAuthoritiesFile and the session's ClientCertificateName"),
        ("CertificateVerifyLevel=1", "ClientCertificateName"),
        ("UseTLS=Y", "ServerCertificateFile"),
        ("[SESSION]\nRole=market-data\nTargetCompID=*", "only listed clients"),
        ("SenderCompID=*", "only listed clients"),
        ("Password=${FIX_PASSWORD}", "Password = (hidden): variables are not filled in"),
        ("FileLogPath=venue.toml", "is a file"),
        (r"FileLogPath=C:\quickfix\log", "a Windows path"),
        ("FileLogPath=$HOME/log", "not filled in"),
        ("FileLogBackupPath=~/log", "not filled in"),
        (HOURS + "LogonTime=07:00:00", 'LogonTime = "07:00:00": it is outside the session\'s hours'),
        (HOURS + "LogoutTime=18:00:01", 'LogoutTime = "18:00:01": it is outside'),
        (
            HOURS + "StartDay=Mon\nEndDay=Fri\nLogonDay=Sun\nLogoutDay=Thu",
            'LogonDay = "Sunday": it is outside',
        ),
        (HOURS + "StartDay=Mon\nEndDay=Fri\nWeekdays=Mon", "contradicts StartDay"),
        (HOURS + "TimeZone=Asia/Tokio", "Asia/Tokyo"),
        (HOURS + "TimeZone=GMT+9", "not an offset"),
        (HOURS + "TimeZone=Asia/Tokyo\nUseLocalTime=Y", "contradicts TimeZone"),
        ("StartTime=08:00:00 US/Central\nEndTime=18:00:00\nLogonTime=09:00:00", "put any zone in TimeZone"),
        ("LogonTime=07:00:00", "needs LogoutTime"),
        ("Weekdays=Mon,Tue", "needs StartTime"),
    ],
)
def test_a_setting_that_would_not_hold_is_an_error(load, added, expected):
    [error] = errors_of(load, sessions=added)
    assert expected in error


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the certificate")
def test_a_request_for_tls_passes_once_our_keys_meet_it(load, tmp_path):
    command = "openssl req -x509 -newkey ed25519 -nodes -subj /CN=venue -keyout v.key -out v.crt"
    subprocess.run(command.split(), cwd=tmp_path, check=True, capture_output=True)
    text = (
        "ClientCertificateName=alpha\n[DEFAULT]\nSocketUseSSL=Y\nNeedClientAuth=Y\nServerCertificateFile=v.crt\n"
        "ServerCertificateKeyFile=v.key\nCertificationAuthoritiesFile=v.crt\n"
    )
    assert load(sessions=text).warnings == ()
    [error] = errors_of(load, sessions=text + "[SESSION]\nTargetCompID=VENDOR\nRole=market-data")
    assert "[SESSION] at line 15: NeedClientAuth" in error


def test_other_engines_spellings_are_read(load):
    added = "SocketAcceptAddress=127.0.0.2\nEnableNextExpectedMsgSeqNum=Y\nTimeStampPrecision=MICROS\n"
    [session] = load(sessions=added + HOURS + "Weekdays=mon, Tuesday\nTimeZone=asia/tokyo").sessions
    assert session.listener.host == "127.0.0.2"
    assert session.quickfix == {
        "StartTime": "08:00:00",
        "EndTime": "18:00:00",
        "Weekdays": "Monday,Tuesday",
        "TimeZone": "Asia/Tokyo",
        "TimestampPrecision": "6",
        "SendNextExpectedMsgSeqNum": "Y",
    }


def test_a_relative_log_folder_may_be_written_as_on_windows(load, tmp_path):
    [session] = load(sessions=r"FileLogPath=.\log\fix").sessions
    assert session.file_log.folder == tmp_path / "log" / "fix"


def test_a_session_can_do_without_the_default_hours(load):
    added = f"[DEFAULT]\n{HOURS}Weekdays=Mon\n[SESSION]\nTargetCompID=V\nRole=market-data\nNonStopSession=Y"
    alpha, vendor = load(sessions=added).sessions
    assert (alpha.quickfix["StartTime"], vendor.quickfix) == ("08:00:00", {"NonStopSession": "Y"})


def test_a_session_can_do_without_the_default_log(load, tmp_path):
    added = "[DEFAULT]\nFileLogPath=log\nFileLogBackups=2\n[SESSION]\nTargetCompID=V\nRole=market-data\n"
    alpha, vendor = load(sessions=added + "FileLogPath=").sessions
    assert alpha.file_log == FileLog(folder=tmp_path / "log", backup_folder=tmp_path / "log", backups=2)
    assert vendor.file_log is None


@pytest.mark.parametrize(
    ("venue", "sessions", "expected"),
    [
        ("", "DataDictionary=venue.toml", "cannot read the dictionary"),
        ("", "DataDictionary=empty.xml", "QuickFIX cannot create"),
        ("", f"DataDictionary={ROOT}/fix_specs/FIX42.xml", "it describes version 4.2; name a FIX44.xml"),
        ("", "Password=x\nSocketAcceptHost=192.0.2.1", "this machine has no such address"),
        ('[http]\nhost = "192.0.2.1"', "", 'host = "192.0.2.1": this machine has no such address'),
    ],
)
def test_what_would_stop_serve_stops_check(load, tmp_path, venue, sessions, expected):
    (tmp_path / "empty.xml").write_text("<fix/>")
    [error] = errors_of(rehearse, load(venue, sessions, fix_port=0, http_port=0))
    assert expected in error


def test_check_passes_while_the_venue_has_its_port(load):
    with socket.create_server(("127.0.0.1", 0)) as running:
        config = load(fix_port=running.getsockname()[1], http_port=0)
        assert rehearse(config) == config
