"""What becomes of each key of QuickFIX, QuickFIX/J, QuickFIX/n and QuickFIX/Go in sessions.cfg.

A key that bears on security, on hours or on who may log on is honoured or refused, never passed over.
docs/session-keys.md is generated from this table: run scripts/generate-session-keys after changing it.
"""

from enum import Enum
from fnmatch import fnmatchcase

from attrs import frozen


class Treatment(Enum):
    HONOURED = "honoured"  # `session_keys` has its reader
    RENAMED = "renamed"  # another engine's name for an honoured key
    REFUSED = "refused"
    WARNED = "warned"  # it would change what the venue does, but lets nobody in
    HARMLESS = "harmless"


@frozen
class Row:
    treatment: Treatment
    keys: tuple[str, ...]  # a * stands for any ending
    text: str  # the meaning, or what to do; for a renamed key, the venue's name for it
    unless: tuple[str, ...] = ()  # values that ask for what the venue does anyway
    met_by: str = ""  # a key of the venue's that carries the request out, if the session has it


def _honoured(keys: str, meaning: str) -> Row:
    return Row(Treatment.HONOURED, tuple(keys.split()), meaning)


def _renamed(key: str, ours: str) -> Row:
    return Row(Treatment.RENAMED, (key,), ours)


def _refused(keys: str, fix: str, *, unless: str = "", met_by: str = "") -> Row:
    return Row(Treatment.REFUSED, tuple(keys.split()), fix, tuple(unless.split()), met_by)


def _warned(keys: str, fact: str, *, unless: str = "") -> Row:
    return Row(Treatment.WARNED, tuple(keys.split()), fact, tuple(unless.split()))


def _harmless(keys: str, reason: str) -> Row:
    return Row(Treatment.HARMLESS, tuple(keys.split()), reason)


USE_OUR_TLS = "TLS takes PEM files here: set ServerCertificateFile and ServerCertificateKeyFile instead"
_USE_OUR_AUTHORITY = (
    "to require a client certificate, set CertificationAuthoritiesFile and the session's "
    "ClientCertificateName, beside ServerCertificateFile"
)
_FIXED_CIPHERS = (
    "with ServerCertificateFile the venue speaks TLS 1.2 and 1.3, with forward-secret ciphers only, "
    "and that cannot be changed; remove the key"
)
_NO_REVOCATION = "revocation lists are not read; remove the key, and change ClientCertificateName instead"

TABLE: tuple[Row, ...] = (
    _honoured("ConnectionType", "only acceptor"),
    _honoured("BeginString DefaultApplVerID", "FIX.4.2, FIX.4.4, or FIXT.1.1 with FIX.5.0SP2 (or 9)"),
    _honoured("SenderCompID TargetCompID", "the venue's name and the client's; only a test venue takes *"),
    _honoured("SocketAcceptHost SocketAcceptPort", "where the session listens"),
    _honoured("AllowedRemoteAddresses", "addresses or networks, and no host names"),
    _honoured("ServerCertificateFile ServerCertificateKeyFile", "PEM files; the port then speaks only TLS"),
    _honoured("CertificationAuthoritiesFile", "the authority that signs clients' certificates"),
    _honoured("StartTime EndTime", "the session's hours; sequence numbers start again with each period"),
    _honoured("StartDay EndDay", "make the period a weekly one"),
    _honoured("Weekdays", "the days on which a daily period starts, such as Mon,Tue,Wed"),
    _honoured("LogonTime LogoutTime LogonDay LogoutDay", "narrower hours for being logged on"),
    _honoured("TimeZone", "the IANA zone of those hours, or Local; UTC if unset"),
    _honoured("UseLocalTime", "the hours are in the machine's zone"),
    _honoured("NonStopSession", "no hours, which is the default; a [SESSION] then inherits none"),
    _honoured("ResetOnLogon ResetOnLogout ResetOnDisconnect", "sequence numbers go back to 1 then"),
    _honoured("SendRedundantResendRequests", "each message ahead of a gap brings a ResendRequest"),
    _honoured("SendNextExpectedMsgSeqNum", "the venue's Logon carries tag 789"),
    _honoured("CheckLatency MaxLatency", "how many seconds SendingTime may be from the venue's clock"),
    _honoured("LogoutTimeout", "how many seconds the venue waits for the answer to its Logout"),
    _honoured("LogonTimeout", "as in QuickFIX it binds no acceptor; see logon_timeout_seconds in [limits]"),
    _honoured(
        "TimestampPrecision MillisecondsInTimeStamp",
        "the decimals of SendingTime: 0 to 9, or SECONDS, MILLIS, MICROS or NANOS",
    ),
    _honoured(
        "UseDataDictionary DataDictionary TransportDataDictionary AppDataDictionary",
        "what messages are validated against; the venue's own dictionaries if no file is named",
    ),
    _honoured(
        "CheckCompID ValidateLengthAndChecksum ValidateFieldsOutOfOrder ValidateFieldsHaveValues "
        "ValidateUserDefinedFields AllowUnknownMsgFields PreserveMessageFieldsOrder",
        "as in QuickFIX",
    ),
    _honoured("FileLogPath FileLogBackupPath", "the folders of the session's logs and of their older parts"),
    _honoured("FileLogHeartbeats", "N leaves Heartbeats out of the message log"),
    _renamed("SocketAcceptAddress", "SocketAcceptHost"),
    _renamed("EnableNextExpectedMsgSeqNum", "SendNextExpectedMsgSeqNum"),
    _refused("SocketUseSSL SSLEnable", USE_OUR_TLS, unless="N", met_by="ServerCertificateFile"),
    _refused(
        "SocketKeyStore SocketKeyStorePassword KeyStoreType KeyManagerFactoryAlgorithm "
        "SSLCertificate SSLCertificatePassword "
        "SocketCertificateFile SocketPrivateKeyFile SocketCertificateBytes SocketPrivateKeyBytes",
        USE_OUR_TLS,
    ),
    _refused(
        "NeedClientAuth SSLRequireClientCertificate SSLValidateCertificates",
        _USE_OUR_AUTHORITY,
        unless="N",
        met_by="ClientCertificateName",
    ),
    _refused("CertificateVerifyLevel", _USE_OUR_AUTHORITY, unless="0", met_by="ClientCertificateName"),
    _refused("SocketInsecureSkipVerify", _USE_OUR_AUTHORITY, unless="Y", met_by="ClientCertificateName"),
    _refused(
        "SocketTrustStore SocketTrustStorePassword TrustStoreType TrustManagerFactoryAlgorithm "
        "EndpointIdentificationAlgorithm SSLCACertificate SocketCAFile SocketCABytes",
        _USE_OUR_AUTHORITY,
    ),
    _refused("CertificationAuthoritiesDirectory", "put the authorities in one CertificationAuthoritiesFile"),
    _refused("CertificateRevocationListFile CertificateRevocationListDirectory", _NO_REVOCATION),
    _refused("SSLCheckCertificateRevocation", _NO_REVOCATION, unless="N"),
    _refused(
        "SSLProtocol SSLProtocols EnabledProtocols SSLCipherSuite TLSCipherSuites CipherSuites",
        _FIXED_CIPHERS,
    ),
    _refused("SocketMinimumTLSVersion", _FIXED_CIPHERS, unless="TLS12"),
    _refused(
        "SenderSubID SenderLocationID TargetSubID TargetLocationID SessionQualifier",
        "a Logon is matched by BeginString and the two CompIDs alone; remove the key, and give each "
        "client its own TargetCompID and PasswordHash",
    ),
    _refused(
        "AcceptorTemplate DynamicSessions DynamicQualifier",
        "only listed clients may log on; write a [SESSION] with a TargetCompID for each, or add it with "
        "`venue admin`",
        unless="N",
    ),
    _refused(
        "UseTCPProxy",
        "the PROXY header is not read, so AllowedRemoteAddresses would see only the proxy; turn it off there",
        unless="N",
    ),
    _refused("SocketAcceptProtocol", "the venue listens on TCP, at SocketAcceptHost", unless="TCP SOCKET"),
    _refused("ResetSeqTime", "for a daily reset, set both StartTime and EndTime to that time"),
    _refused("EnableResetSeqTime", "for a daily reset, set StartTime and EndTime to one time", unless="N"),
    _refused("AppDataDictionary.*", "FIXT.1.1 carries only 5.0 SP2 here; name one AppDataDictionary"),
    _refused(
        "RedactFieldsInLogs RedactionLogText",
        "the logs under FileLogPath mask passwords and nothing else; remove the key, or FileLogPath",
    ),
    _warned("HttpAcceptPort", "the console and the API listen where [http] in venue.toml says"),
    _warned(
        "ClientCertificateFile ClientCertificateKeyFile",
        "it is an initiator's own certificate; to require one of a client, set ClientCertificateName",
    ),
    _warned("PersistMessages", "reports are always kept and resent; market data never is", unless="Y"),
    _warned(
        "ValidateIncomingMessage RejectInvalidMessage ValidateUnorderedGroupFields ValidateChecksum",
        "messages are always validated; UseDataDictionary and ValidateLengthAndChecksum loosen that",
        unless="Y",
    ),
    _warned(
        "AllowUnknownFieldValues AllowUnknownEnumValues AllowStringEnumValues FirstFieldInGroupIsDelimiter",
        "values and groups follow the dictionary; name your own in DataDictionary",
        unless="N",
    ),
    _warned("ValidateSequenceNumbers", "sequence numbers are always checked", unless="Y"),
    _warned("RequiresOrigSendingTime", "a possible duplicate always needs OrigSendingTime", unless="Y"),
    _warned("RejectGarbledMessage", "a garbled message is ignored, as the standard says", unless="N"),
    _warned(
        "ResetOnError DisconnectOnError", "a faulty message is rejected, and the session goes on", unless="N"
    ),
    _warned(
        "ClosedResendInterval UseClosedResendInterval ResendRequestChunkSize MaxMessagesInResendRequest",
        "the venue asks for a whole gap at once, with EndSeqNo 0",
        unless="N 0",
    ),
    _warned(
        "IgnorePossDupResendRequests ResendSessionLevelRejects ForceResendWhenCorruptedStore "
        "AllowPosDup AllowPossDup CmeEnhancedResend",
        "every ResendRequest is served in the standard way, with gap fills for session messages",
        unless="N",
    ),
    _warned("EnableLastMsgSeqNumProcessed", "the venue does not send tag 369", unless="N"),
    _warned("LogonTag*", "the venue adds no fields to its Logon"),
    _warned(
        "HeartBtIntOverride DisableHeartBeatCheck SendLogoutBeforeDisconnectFromTimeout",
        "the client's HeartBtInt sets the heartbeats, and a silent client is cut off",
        unless="N",
    ),
    _warned("TestRequestDelayMultiplier HeartBeatTimeoutMultiplier", "QuickFIX's own fixed delays apply"),
    _warned("MaxScheduledWriteRequests", "max_unsent_bytes in [limits] cuts off a slow reader", unless="0"),
    _warned("ContinueInitializationOnError", "an error in any session stops the start", unless="N"),
    _warned("Encoding", "text is Latin-1", unless="ISO-8859-1 latin1"),
    _warned(
        "FileIncludeMilliseconds FileIncludeTimeStampForMessages",
        "every line of a log starts with its time, in nanoseconds",
        unless="Y",
    ),
    _harmless(
        "FileStore* MySQLStore* PostgreSQLStore* OdbcStore* SQLStore* MongoStore* Jdbc* Sleepycat* "
        "RefreshOnLogon",
        "the journal holds the messages and the sequence numbers",
    ),
    _harmless(
        "ScreenLog* ScreenIncludeMilliseconds SLF4JLog* MySQLLog* PostgreSQLLog* OdbcLog* SQLLog* MongoLog* "
        "DebugLogFilePath LogMessageWhenSessionNotFound",
        "these set up logs that an application must choose in code; the venue has its own, and FileLogPath",
    ),
    _harmless(
        "SocketNodelay SocketTcpNoDelay SocketReuseAddress SocketKeepAlive SocketLinger SocketOobInline "
        "SocketTrafficClass SocketSendBufferSize SocketReceiveBufferSize SocketSendTimeout "
        "SocketReceiveTimeout SocketSynchronousWrites SocketSynchronousWriteTimeout InChanCapacity",
        "the venue tunes its own sockets",
    ),
    _harmless(
        "HeartBtInt ReconnectInterval SendResetSeqNumFlag SocketConnect* SocketLocalHost SocketLocalPort "
        "SocketTimeout SocketIgnoreProxy SocketServerName SSLServerName UseSNI SNIHostName Proxy* "
        "HostSelectionPolicy* DynamicSession",
        "only an initiator reads them",
    ),
    _harmless("RejectMessageOnUnhandledException", "a command that fails is always undone and refused"),
    _harmless("Description", "it is a label"),
)


def row_for(key: str) -> Row | None:
    """Letter case does not count."""
    wanted = key.lower()
    return next((row for row in TABLE if any(_fits(wanted, each.lower()) for each in row.keys)), None)


def _fits(key: str, pattern: str) -> bool:
    """Compiling every pattern would take a tenth of a start, and few begin as the key does."""
    start, star, _ = pattern.partition("*")
    return key.startswith(start) and fnmatchcase(key, pattern) if star else key == pattern
