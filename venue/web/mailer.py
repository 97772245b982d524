"""Sends the market's outbox, each message at least once: it stays there until the server has it."""

import asyncio
import base64
import contextlib
import smtplib
import ssl
import threading
from collections.abc import AsyncIterator
from concurrent.futures import Future
from email.message import EmailMessage
from email.utils import format_datetime, parseaddr
from functools import partial
from typing import Final

import structlog
from fastapi import FastAPI

from venue.config.model import Smtp
from venue.engine import Engine
from venue.journal.journal import JournalError
from venue.market.model.refusal import Refusal
from venue.market.model.units import to_datetime
from venue.market.notices.alerts import raise_alert
from venue.market.supervision.notices import MailQueued, Outbox, mark_handled
from venue.web.plumbing.context import Context

POLL_SECONDS: Final = 0.2
FIRST_RETRY_SECONDS: Final = 1.0
LONGEST_RETRY_SECONDS: Final = 300.0
TIMEOUT_SECONDS: Final = 20
_LOGGED_IN: Final = 235

log = structlog.get_logger()


@contextlib.asynccontextmanager
async def sending_mail(app: FastAPI) -> AsyncIterator[None]:
    task = asyncio.create_task(_Mailer(app.state.context).run())
    try:
        yield
    finally:
        task.cancel()


class _Mailer:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._retries: dict[int, tuple[float, float]] = {}  # when each failed message is due, and its pause

    async def run(self) -> None:
        while True:
            await asyncio.sleep(POLL_SECONDS)
            engine = self._context.primary
            if engine is not None:
                with contextlib.suppress(JournalError, Refusal):  # the outbox is still there next time
                    await self._send_due(engine)

    async def _send_due(self, engine: Engine) -> None:
        smtp, clock = self._context.config.smtp, asyncio.get_running_loop().time
        for mail in list(engine.market.part(Outbox).waiting.values()):
            due, pause = self._retries.get(mail.id, (0.0, 0.0))
            if due > clock() or engine is not self._context.primary:
                continue
            failure = await _send_off_the_loop(smtp, mail) if smtp else None
            if failure is None:
                self._retries.pop(mail.id, None)
                job = partial(engine.execute, mark_handled, mail.id, sent=smtp is not None)
                await asyncio.wrap_future(engine.submit(job))
                continue
            log.warning("An e-mail could not be sent", participant=mail.participant, cause=failure)
            next_pause = min(2 * pause or FIRST_RETRY_SECONDS, LONGEST_RETRY_SECONDS)
            self._retries[mail.id] = clock() + next_pause, next_pause
            if not pause:
                text = f"The e-mail '{mail.subject}' to {mail.address} waits, and is tried again: {failure}"
                job = partial(engine.execute, raise_alert, "mail-delayed", text, participant=mail.participant)
                await asyncio.wrap_future(engine.submit(job))


async def _send_off_the_loop(smtp: Smtp, mail: MailQueued) -> str | None:
    """Why it failed, if it did. The thread is a daemon, so a silent server cannot hold up a shutdown."""
    outcome: Future[str | None] = Future()
    outcome.set_running_or_notify_cancel()

    def attempt() -> None:
        try:
            _send(smtp, mail)
        except Exception as error:  # whatever it was, the message stays in the outbox
            # Not its repr, which may hold the text that could not be encoded: a password, for one.
            outcome.set_result(ascii(f"{type(error).__name__}: {error}")[1:-1][:200])
        else:
            outcome.set_result(None)

    threading.Thread(target=attempt, name="mail", daemon=True).start()
    return await asyncio.wrap_future(outcome)


def _send(smtp: Smtp, mail: MailQueued) -> None:
    domain = parseaddr(smtp.sender)[1].rpartition("@")[2] or "localhost"
    message = EmailMessage()
    message["From"], message["To"], message["Subject"] = smtp.sender, mail.address, mail.subject
    message["Date"] = format_datetime(to_datetime(mail.time))
    message["Message-ID"] = f"<{mail.id}.{mail.time}@{domain}>"  # the same on a retry, so copies can be told
    message.set_content(mail.text, cte="quoted-printable")
    with contextlib.closing(_connect(smtp, domain)) as server:
        if smtp.starttls:
            server.starttls(context=ssl.create_default_context())
        if smtp.username:
            _log_in(server, smtp)
        server.send_message(message)
        with contextlib.suppress(OSError):  # the server has the message
            server.quit()


def _connect(smtp: Smtp, domain: str) -> smtplib.SMTP:
    if smtp.tls:  # without a context, smtplib would trust any certificate
        context = ssl.create_default_context()
        return smtplib.SMTP_SSL(smtp.host, smtp.port, domain, timeout=TIMEOUT_SECONDS, context=context)
    return smtplib.SMTP(smtp.host, smtp.port, domain, TIMEOUT_SECONDS)


def _log_in(server: smtplib.SMTP, smtp: Smtp) -> None:
    """smtplib sends only ASCII credentials. PLAIN takes any, as UTF-8."""
    if (smtp.username + smtp.password).isascii():
        server.login(smtp.username, smtp.password)
        return
    server.ehlo_or_helo_if_needed()
    credentials = base64.b64encode(f"\0{smtp.username}\0{smtp.password}".encode()).decode()
    code, answer = server.docmd("AUTH", f"PLAIN {credentials}")
    if code != _LOGGED_IN:
        raise smtplib.SMTPAuthenticationError(code, answer)
