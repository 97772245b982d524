"""Decisions by e-mail, against a mail server on loopback."""

import email.policy
import queue
import socketserver
import ssl
import threading
from base64 import b64decode

import pytest
import trustme
from attrs import evolve

from tests.support.example import ILLIQUID
from tests.support.light import light_config
from venue.config.model import Smtp
from venue.market.notices.alerts import AlertRaised
from venue.market.supervision.notices import MailHandled, Outbox
from venue.web import mailer


class MailSession(socketserver.StreamRequestHandler):
    def handle(self):
        if self.server.starts_in_tls:
            self.start_tls()
        if self.server.is_down:
            self.wfile.write(b"421 Down for repairs\r\n")
            return
        self.wfile.write(b"220 Ready\r\n")
        for line in iter(lambda: self.rfile.readline(), b""):
            if self.server.tls and self.secure(line):
                continue
            if line.upper().startswith(b"DATA"):
                self.wfile.write(b"354 Go on\r\n")
                text = b"".join(iter(self.rfile.readline, b".\r\n"))
                self.server.inbox.put(email.message_from_bytes(text, policy=email.policy.default))
            is_unknown = line.upper().startswith(b"RCPT") and self.server.unknown in line
            self.wfile.write(b"550 No such user\r\n" if is_unknown else b"250 Done\r\n")

    def secure(self, line):
        """Answers the commands of STARTTLS and of a login."""
        if line.upper().startswith(b"EHLO"):
            self.wfile.write(b"250-Hello\r\n250-STARTTLS\r\n250 AUTH PLAIN\r\n")
        elif line.upper().startswith(b"STARTTLS"):
            self.wfile.write(b"220 Go on\r\n")
            self.start_tls()
        elif line.upper().startswith(b"AUTH"):
            self.server.logins.append((isinstance(self.request, ssl.SSLSocket), b64decode(line.split()[2])))
            self.wfile.write(b"235 Welcome\r\n")
        else:
            return False
        return True

    def start_tls(self):
        self.request = self.server.tls.wrap_socket(self.request, server_side=True)
        self.setup()

    def finish(self):
        super().finish()
        self.request.close()


@pytest.fixture
def mail_server(monkeypatch):
    monkeypatch.setattr(mailer, "POLL_SECONDS", 0.01)
    monkeypatch.setattr(mailer, "FIRST_RETRY_SECONDS", 0.01)
    with socketserver.TCPServer(("127.0.0.1", 0), MailSession) as server:
        server.inbox, server.is_down, server.unknown = queue.Queue(), False, b"nobody"
        server.tls, server.starts_in_tls, server.logins = None, False, []
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def start_with_mail(start_venue, server, **options):
    config = light_config()
    members = tuple(evolve(each, email=f"{each.id.lower()}@example.org") for each in config.participants)
    smtp = server and Smtp(
        host="127.0.0.1", port=server.server_address[1], sender="venue@example.org", **options
    )
    return start_venue(evolve(config, participants=members, smtp=smtp))


def cancel_a_trade(venue, awaited, count, reason="No contract"):
    """Returns once that many events of the awaited kind are committed."""
    seen = queue.Queue()
    venue.engine.after_commit.append(lambda events: [seen.put(e) for e in events if isinstance(e, awaited)])
    deal = {"symbol": ILLIQUID, "price": "32", "quantity": 7, "buyer": "ALPHA", "seller": "BRAVO"}
    number = venue.post("/api/voice-trades", deal | {"channel": "phone"})["trade_id"]
    assert venue.post(f"/api/trades/{number}/cancel", {"reason": reason})["status"] == "cancelled"
    return [seen.get(timeout=30) for _ in range(count)]


def test_a_server_that_is_down_loses_nothing_even_over_a_restart(start_venue, mail_server):
    mail_server.is_down = True
    venue = start_with_mail(start_venue, mail_server)
    alerts = cancel_a_trade(venue, AlertRaised, 2, "Sin garantía €\r\nBcc: other@example.org")
    assert [(each.kind, each.participant) for each in alerts] == [
        ("mail-delayed", "ALPHA"),
        ("mail-delayed", "BRAVO"),
    ]
    venue.restart()
    mail_server.is_down = False
    mails = [mail_server.inbox.get(timeout=30) for _ in range(2)]
    assert sorted(mail["To"] for mail in mails) == ["alpha@example.org", "bravo@example.org"]
    assert all("Sin garantía €" in mail.get_content() and mail["Bcc"] is None for mail in mails)


def test_a_refused_address_does_not_hold_up_the_others(start_venue, mail_server):
    mail_server.unknown = b"alpha@"
    venue = start_with_mail(start_venue, mail_server)
    (handled,) = cancel_a_trade(venue, MailHandled, 1)
    assert handled.sent
    assert mail_server.inbox.get(timeout=30)["To"] == "bravo@example.org"
    assert [mail.participant for mail in venue.engine.market.part(Outbox).waiting.values()] == ["ALPHA"]


@pytest.mark.parametrize(
    ("how", "password"), [("starttls", "secret"), ("starttls", "contraseña"), ("tls", "secret")]
)
def test_the_login_is_sent_only_over_tls_to_a_trusted_server(
    start_venue, mail_server, tmp_path, monkeypatch, how, password
):
    authority, mail_server.tls = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(mail_server.tls)
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    mail_server.starts_in_tls = how == "tls"
    venue = start_with_mail(start_venue, mail_server, username="venue", password=password, **{how: True})
    assert "CERTIFICATE_VERIFY_FAILED" in cancel_a_trade(venue, AlertRaised, 1)[0].text
    assert mail_server.logins == []
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.pem"))
    assert "cancelled" in mail_server.inbox.get(timeout=30)["Subject"]
    assert mail_server.logins[0] == (True, f"\0venue\0{password}".encode())


def test_without_a_server_nothing_piles_up(start_venue):
    venue = start_with_mail(start_venue, None)
    assert [event.sent for event in cancel_a_trade(venue, MailHandled, 2)] == [False, False]
    assert venue.engine.market.part(Outbox).waiting == {}
