"""A client for the venue's HTTP API. It needs only the standard library, and uses no proxy."""

import http.client
import json
import ssl
import time
import uuid
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Final
from urllib.parse import SplitResult, quote, urlencode, urlsplit

from venue.errors import VenueError

DEFAULT_URL: Final = "http://127.0.0.1:8780"
ATTEMPTS: Final = 3
RETRY_PAUSE_SECONDS: Final = 0.2


class ApiError(VenueError):
    """The venue refused a request. `cause` is the answer's one-word reason."""

    def __init__(self, status: int, cause: str, detail: str) -> None:
        super().__init__(f"{detail} (HTTP {status})")
        self.status, self.cause, self.detail = status, cause, detail


def segment(name: object) -> str:
    """A symbol or an id as one part of a path, whatever characters it has."""
    if name == "":
        raise VenueError("A symbol, an id or a name cannot be empty.")
    return quote(str(name), safe="", errors="replace")


class ApiClient:
    def __init__(
        self,
        url: str = DEFAULT_URL,
        token: str = "",
        *,
        ca_file: Path | None = None,
        certificate: Path | None = None,
        key: Path | None = None,
        timeout_seconds: float = 30,
        token_advice: str = "",
    ) -> None:
        """`token_advice` is added to the error if the venue does not know the token."""
        self._token_advice = token_advice
        self.url, self._timeout_seconds = url, timeout_seconds
        self._address = _parse_url(url)
        is_https = self._address.scheme == "https"
        if not is_https and (ca_file or certificate or key):
            raise VenueError(f"Certificates need an https:// address, not {url}.")
        self._tls = client_tls_context(ca_file, certificate, key) if is_https else None
        self._authorization = _authorization(token)

    def get(self, path: str, /, **query: object) -> Any:
        """Query values that are None are left out."""
        return self.request("GET", path, query=query)

    def post(self, path: str, body: Mapping[str, object] | None = None) -> Any:
        return self.request("POST", path, body or {})

    def request(
        self,
        method: str,
        path: str,
        body: Mapping[str, object] | bytes | None = None,
        *,
        query: Mapping[str, object] | None = None,
        content_type: str = "application/json",
    ) -> Any:
        """The answer's JSON. Keys of the body whose value is None are left out."""
        if isinstance(body, Mapping):
            body = json.dumps(_given(body), default=str).encode()
        answer = self.send(method, path, body, query=query, content_type=content_type)
        try:
            return json.loads(answer)
        except ValueError:
            raise VenueError(f"The answer from {self.url} is not JSON. Is that the venue?") from None

    def send(
        self,
        method: str,
        path: str,
        content: bytes | None = None,
        *,
        query: Mapping[str, object] | None = None,
        content_type: str = "application/json",
    ) -> bytes:
        """The answer as it came. A command keeps one Idempotency-Key, so that trying it again is safe."""
        headers = dict(self._authorization)
        if method != "GET":
            headers |= {"Idempotency-Key": str(uuid.uuid4()), "Content-Type": content_type}
        parameters = urlencode(_given(query or {}), doseq=True, errors="replace")
        target = self._address.path.rstrip("/") + path + (f"?{parameters}" if parameters else "")
        for attempt in range(ATTEMPTS):
            time.sleep(attempt * RETRY_PAUSE_SECONDS)
            connection = self._connect(in_doubt=attempt > 0 and method != "GET")
            try:
                connection.request(method, target, content, headers)
                response = connection.getresponse()
                return _checked(response.status, response.read())
            except ApiError as error:
                if error.status == 401 and self._token_advice:
                    raise ApiError(401, error.cause, f"{error.detail}. {self._token_advice}") from None
                raise
            except (OSError, http.client.HTTPException) as error:
                failure = str(error) or type(error).__name__
            finally:
                connection.close()
        hint = "It may want a client certificate." if self._tls else "It may want https://."
        doubt = "" if method == "GET" else f" {_IN_DOUBT}"
        raise VenueError(f"No answer from {self.url}: {failure}. {hint}{doubt}")

    def _connect(self, *, in_doubt: bool) -> http.client.HTTPConnection:
        host, port, timeout = self._address.hostname or "", self._address.port, self._timeout_seconds
        connection = (
            http.client.HTTPSConnection(host, port, timeout=timeout, context=self._tls)
            if self._tls
            else http.client.HTTPConnection(host, port, timeout=timeout)
        )
        try:
            connection.connect()
        except ssl.SSLCertVerificationError as error:
            raise VenueError(
                f"The certificate of {self.url} is not trusted: {error.verify_message}."
            ) from None
        except (OSError, UnicodeError) as error:
            advice = _IN_DOUBT if in_doubt else "Is the venue running there?"
            raise VenueError(f"Cannot connect to {self.url}: {error}. {advice}") from None
        return connection


_IN_DOUBT: Final = "Check whether the command was carried out before you repeat it."


def issue_token(supervisor: ApiClient, participant: str) -> str | None:
    """For a participant that the configuration does not have, such as one that a logon made."""
    try:
        return str(supervisor.post(f"/api/participants/{segment(participant)}/token", {})["token"])
    except ApiError as error:
        if error.status != 404:
            raise
        return None


def _given(values: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in values.items() if value is not None}


def _parse_url(url: str) -> SplitResult:
    try:
        address = urlsplit(url)
        is_plain = url.isascii() and url.isprintable() and " " not in url
        if is_plain and address.scheme in ("http", "https") and address.hostname and address.port != 0:
            return address
    except ValueError:
        pass
    raise VenueError(f"{url!r} is not an address such as {DEFAULT_URL}.")


def _authorization(token: str) -> dict[str, str]:
    if not (token.isascii() and token.isprintable()):
        raise VenueError("A token is one line of ASCII characters.")
    return {"Authorization": f"Bearer {token}"} if token else {}


def client_tls_context(ca_file: Path | None, certificate: Path | None, key: Path | None) -> ssl.SSLContext:
    if key and not certificate:
        raise VenueError("A private key needs its certificate.")
    try:
        context = ssl.create_default_context(cafile=ca_file)
    except OSError as error:
        raise VenueError(f"Cannot use {ca_file} as a certificate authority: {error.strerror}.") from None
    try:
        if certificate:
            context.load_cert_chain(certificate, key)
    except OSError as error:
        raise VenueError(f"Cannot use the certificate {certificate} and its key: {error.strerror}.") from None
    return context


def _checked(status: int, content: bytes) -> bytes:
    if 200 <= status < 300:
        return content
    try:
        answer = json.loads(content)
        cause, detail = str(answer.get("cause", "")), str(answer["detail"])
    except (ValueError, KeyError, AttributeError):
        cause, detail = "", http.client.responses.get(status, "Refused")
    raise ApiError(status, cause, "".join(each if each.isprintable() else " " for each in detail))
