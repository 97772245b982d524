"""Checks of TLS. Each returns what it saw, or raises CheckFailed."""

import ssl

from venue.kit.certify.bench import Bench, CheckFailed, NotApplicable
from venue.kit.certify.wire import Impostor


def encrypted(bench: Bench) -> str:
    if not bench.wire.is_encrypted:
        raise CheckFailed("the Logon came in the clear; switch TLS on in your engine")
    return "logged on over TLS 1.2 or later"


def require_tls(bench: Bench) -> None:
    if not bench.wire.is_encrypted:
        raise NotApplicable("the line is not encrypted")


def untrusted(bench: Bench) -> str:
    assert bench.certificates is not None
    return _refused(bench, bench.certificates.untrusted, "a certificate from an unknown authority")


def misnamed(bench: Bench) -> str:
    assert bench.certificates is not None
    return _refused(bench, bench.certificates.misnamed, "a certificate for another host")


def _refused(bench: Bench, context: ssl.SSLContext, what: str) -> str:
    bench.ping()
    seconds, start = bench.candidate.action_seconds, len(bench.wire.passages)
    impostor = bench.wire.impostor = Impostor(context)
    try:
        bench.wire.cut()
        bench.say("The line is cut. Connect again, and once more after your engine has refused.")
        if not bench.wait_until(impostor.has_ended.is_set, seconds):
            raise CheckFailed(f"no connection was tried and given up within {seconds:g} s")
    finally:
        bench.wire.impostor = None
    if impostor.was_trusted:
        bench.wait_until(lambda: not bench.is_logged_on, bench.candidate.reaction_seconds)
        raise CheckFailed(f"the Logon was sent to a server with {what}, which could have read its password")
    bench.report(lambda each: each.type == "A", "no Logon (A) followed with the true certificate", start)
    if not bench.wire.is_encrypted:
        raise CheckFailed("after the refusal, the Logon came in the clear")
    bench.ping()
    return f"refused {what}, and then logged on"
