"""The keys of sessions.cfg: those that the venue reads, those it hands to QuickFIX, and the rest."""

import re
from pathlib import Path
from typing import get_args

from venue.config import network, values
from venue.config.model import FixVersion, SessionRole
from venue.config.problems import Reader

VERSIONS: dict[str, FixVersion] = {"FIX.4.2": "4.2", "FIX.4.4": "4.4", "FIXT.1.1": "5.0SP2"}
TLS_KEYS = ("ServerCertificateFile", "ServerCertificateKeyFile", "CertificationAuthoritiesFile")
DICTIONARY_KEYS = ("DataDictionary", "TransportDataDictionary", "AppDataDictionary")

_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


def _yes_or_no(value: object) -> str:
    return "Y" if values.flag(value) else "N"


def _number(least: int, most: int) -> Reader:
    return lambda value: str(values.whole(least, most)(value))


def _clock_time(value: object) -> str:
    match = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(:[0-5][0-9])?", values.text(value))
    if match is None:
        raise ValueError("write a time from 00:00:00 to 23:59:59, with no zone after it")
    return f"{int(match[1]):02}:{match[2]}{match[3] or ':00'}"


def _weekday(value: object) -> str:
    written = values.text(value).capitalize()
    for weekday in _WEEKDAYS:
        if len(written) >= 2 and weekday.startswith(written):
            return weekday
    raise ValueError("write a day of the week in English, such as Monday")


def _unsupported(fix: str) -> Reader:
    def read(value: object) -> None:
        raise ValueError(fix)

    return read


_comp_id = values.matching(r"[!-~]([ -~]{0,62}[!-~])?", "use 1 to 64 ASCII letters, digits or signs")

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
    "TimestampPrecision": _number(0, 9),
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

# The venue has its own store, log and sockets, and never initiates a connection.
IGNORED_KEY = re.compile(
    r"(File|Screen|MySQL|PostgreSQL|Odbc)(Store|Log)\w*|PersistMessages|RefreshOnLogon"
    r"|Socket(Connect\w+|ReuseAddress|Nodelay|SendBufferSize|ReceiveBufferSize)"
    r"|HeartBtInt|ReconnectInterval|SendResetSeqNumFlag|HostSelectionPolicy\w*|ClientCertificate(Key)?File",
    re.IGNORECASE,
)
# Ignored too, but whoever wrote them expects an effect, so each gives a warning.
INEFFECTIVE_KEY = re.compile(
    r"HttpAcceptPort|SSLProtocol|SSLCipherSuite|TLSCipherSuites|CertificateVerifyLevel|(Sender|Target)SubID",
    re.IGNORECASE,
)


def file_keys(directory: Path) -> dict[str, Reader]:
    """Every key that a file may hold. Listeners and paths are not open to the operator API."""
    return {
        **SESSION_KEYS,
        **QUICKFIX_KEYS,
        "SocketAcceptHost": values.host,
        "SocketAcceptPort": values.port,
        **dict.fromkeys(TLS_KEYS + DICTIONARY_KEYS, network.file_in(directory)),
        "SessionQualifier": _unsupported("an acceptor cannot use it; give each session its own TargetCompID"),
        # Ignoring these would let in peers that the operator meant to keep out.
        **dict.fromkeys(
            ("CertificateRevocationListFile", "CertificateRevocationListDirectory"),
            _unsupported("revocation lists are not read; remove it and change ClientCertificateName instead"),
        ),
        "CertificationAuthoritiesDirectory": _unsupported("put them in one CertificationAuthoritiesFile"),
    }
