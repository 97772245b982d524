"""Readers for the keys of sessions.cfg that are honoured. `engine_keys` says what becomes of the rest."""

import os
import re
from pathlib import Path, PureWindowsPath
from typing import get_args

from venue.config import network, values
from venue.config.model import ANY, FixVersion, SessionRole
from venue.config.problems import Reader
from venue.config.schedule import LOCAL_ZONE, WEEKDAYS

VERSIONS: dict[str, FixVersion] = {"FIX.4.2": "4.2", "FIX.4.4": "4.4", "FIXT.1.1": "5.0SP2"}
TLS_KEYS = ("ServerCertificateFile", "ServerCertificateKeyFile", "CertificationAuthoritiesFile")
DICTIONARY_KEYS = ("DataDictionary", "TransportDataDictionary", "AppDataDictionary")

# QuickFIX counts decimals; its ports to Java, .NET and Go have words.
_PRECISIONS = {"sec": "0", "mil": "3", "mic": "6", "nan": "9"}


def _yes_or_no(value: object) -> str:
    return "Y" if values.flag(value) else "N"


def _number(least: int, most: int) -> Reader:
    return lambda value: str(values.whole(least, most)(value))


def _clock_time(value: object) -> str:
    match = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(:[0-5][0-9])?", values.text(value))
    if match is None:
        raise ValueError("write a time from 00:00:00 to 23:59:59, and put any zone in TimeZone")
    return f"{int(match[1]):02}:{match[2]}{match[3] or ':00'}"


def _weekday(value: object) -> str:
    written = values.text(value).capitalize()
    for weekday in WEEKDAYS:
        if len(written) >= 2 and weekday.startswith(written):
            return weekday
    raise ValueError("write a day of the week in English, such as Monday")


def _weekdays(value: object) -> str:
    listed = [_weekday(name) for name in values.text(value).replace(",", " ").split()]
    if not listed:
        raise ValueError("write days with commas between, such as Mon,Tue,Wed")
    return ",".join(dict.fromkeys(listed))


def _zone(value: object) -> str:
    name = values.text(value)
    if name.capitalize() == LOCAL_ZONE:
        return LOCAL_ZONE
    if re.fullmatch(r"(?i)(GMT|UTC)? ?[+-][0-9:]+", name):
        # The nearest name would be Etc/GMT+9, which is nine hours behind UTC and not ahead.
        raise ValueError("name a place and not an offset, such as Asia/Tokyo")
    return values.timezone(name)


def _precision(value: object) -> str:
    word = re.fullmatch(r"(?i)(sec)onds?|(mil|mic|nan)(?:li|ro|o)s(?:econds?)?", str(value).strip())
    return _PRECISIONS[(word[1] or word[2]).lower()] if word else _number(0, 9)(value)


def _comp_id(value: object) -> str:
    name = values.text(value)
    if name == ANY:
        raise ValueError(
            "only listed clients may log on; give each a [SESSION] that has its name, "
            "or make a test venue with [test] in venue.toml"
        )
    if not re.fullmatch(r"[!-~]([ -~]{0,62}[!-~])?", name):
        raise ValueError("use 1 to 64 ASCII letters, digits or signs")
    return name


def _or_any(read: Reader) -> Reader:
    return lambda value: ANY if value == ANY else read(value)


def _folder_in(directory: Path) -> Reader:
    """An empty value is no folder, so that one session can do without what [DEFAULT] sets."""

    def read(value: object) -> Path | str:
        written = values.text(value)
        if not written:
            return ""
        if re.search(r"\$\w|%\w+%|^~", written):
            raise ValueError("variables and ~ are not filled in; write the folder itself")
        if os.name == "posix":  # where a Windows path would become one folder with a strange name
            if PureWindowsPath(written).drive and not written.startswith("/"):
                raise ValueError("it is a Windows path; name a folder on this machine")
            written = written.replace("\\", "/")
        path = (directory / written).absolute()
        if os.path.isfile(path):  # noqa: PTH113 - pathlib's raises for a folder that this user cannot enter
            raise ValueError(f"{path} is a file; name a folder")
        return path

    return read


SESSION_KEYS: dict[str, Reader] = {
    "ConnectionType": values.choice("acceptor"),
    "BeginString": values.choice(*VERSIONS),
    "DefaultApplVerID": values.choice("FIX.5.0SP2", "9"),
    "SenderCompID": _comp_id,
    "TargetCompID": _comp_id,
    "Role": values.choice(*get_args(SessionRole)),
    "Participant": values.identifier,
    "Password": values.filled_text,
    "PasswordHash": values.secret_hash,
    "ClientCertificateName": values.filled_text,
    "AllowedRemoteAddresses": network.addresses,
    "CancelOnDisconnect": values.flag,
    "ExtensionPacks": values.flag,
    "MaxMessagesPerSecond": values.whole(0),
}

QUICKFIX_KEYS: dict[str, Reader] = {
    **dict.fromkeys(("StartTime", "EndTime", "LogonTime", "LogoutTime"), _clock_time),
    **dict.fromkeys(("StartDay", "EndDay", "LogonDay", "LogoutDay"), _weekday),
    **dict.fromkeys(("MaxLatency", "LogonTimeout", "LogoutTimeout"), _number(1, 2**31 - 1)),
    "Weekdays": _weekdays,
    "TimeZone": _zone,
    "TimestampPrecision": _precision,
    **dict.fromkeys(
        (
            "NonStopSession",
            "UseLocalTime",
            "ResetOnLogon",
            "ResetOnLogout",
            "ResetOnDisconnect",
            "CheckCompID",
            "CheckLatency",
            "MillisecondsInTimeStamp",
            "SendRedundantResendRequests",
            "SendNextExpectedMsgSeqNum",
            "UseDataDictionary",
            "ValidateLengthAndChecksum",
            "ValidateFieldsOutOfOrder",
            "ValidateFieldsHaveValues",
            "ValidateUserDefinedFields",
            "AllowUnknownMsgFields",
            "PreserveMessageFieldsOrder",
        ),
        _yes_or_no,
    ),
}


def file_keys(directory: Path, *, is_test: bool = False) -> dict[str, Reader]:
    """Every key that a file may hold. Listeners and paths are not open to the operator API."""
    return {
        **SESSION_KEYS,
        **{
            key: _or_any(SESSION_KEYS[key])
            for key in ("BeginString", "SenderCompID", "TargetCompID")
            if is_test
        },
        **QUICKFIX_KEYS,
        "SocketAcceptHost": values.host,
        "SocketAcceptPort": values.port,
        **dict.fromkeys(TLS_KEYS + DICTIONARY_KEYS, network.file_in(directory)),
        **dict.fromkeys(("FileLogPath", "FileLogBackupPath"), _folder_in(directory)),
        "FileLogHeartbeats": values.flag,
        "FileLogMaxBytes": values.whole(2**12),
        "FileLogBackups": values.whole(0, 10_000),
    }
