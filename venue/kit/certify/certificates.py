"""The certificates of the TLS checks: the venue's own, and two that an initiator must not trust."""

import os
import socket
import ssl
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import frozen

from venue.errors import VenueError

if TYPE_CHECKING:
    import trustme


@frozen(kw_only=True)
class Certificates:
    true: ssl.SSLContext
    untrusted: ssl.SSLContext  # the right names, from another authority
    misnamed: ssl.SSLContext  # from the right authority, for another host


def issue_certificates(authority_file: Path, names: Sequence[str]) -> Certificates:
    """The authority is made once and kept, so that an initiator's trust in it lasts from run to run."""
    try:
        import trustme
    except ImportError:
        raise VenueError(
            "The TLS checks make certificates: install them with `pip install trustme`."
        ) from None
    authority = _authority(authority_file)
    every_name = dict.fromkeys([*names, "localhost", "127.0.0.1", "::1"])
    if (own := socket.gethostname()).isascii() and "_" not in own:
        every_name[own] = None
    try:
        return Certificates(
            true=_context(authority.issue_cert(*every_name)),
            untrusted=_context(trustme.CA().issue_cert(*every_name)),
            misnamed=_context(authority.issue_cert("another-venue.invalid")),
        )
    except ValueError as error:
        raise VenueError(f"Cannot make a certificate for {', '.join(names)}: {error}") from None


def _authority(path: Path) -> "trustme.CA":
    import trustme

    key_path = path.parent / f"{path.name}.key"
    try:
        if not path.exists():
            made = trustme.CA(organization_name="venue certify")
            with os.fdopen(os.open(key_path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "wb") as file:
                file.write(made.private_key_pem.bytes())
            path.write_bytes(made.cert_pem.bytes())
        return trustme.CA.from_pem(path.read_bytes(), key_path.read_bytes())
    except (OSError, ValueError, TypeError) as error:
        raise VenueError(
            f"Cannot use the authority {path} with its key {key_path}: {error}. "
            "Remove both, or change --authority."
        ) from None


def _context(certificate: "trustme.LeafCert") -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    certificate.configure_cert(context)
    return context
