"""The News message."""

from venue.fix import msg_types, tags
from venue.fix.session.session import Session
from venue.fix.values import fix_text, fix_time
from venue.fix.writer import field, group


def send_news(session: Session, time: int, headline: str, text: str) -> None:
    # FIX has no empty value and needs one line at least.
    lines = [field(tags.Text, fix_text(line) or " ") for line in text.strip().splitlines() or [headline]]
    session.send(
        msg_types.News,
        field(tags.OrigTime, fix_time(time, session.dialect.time_digits))
        + field(tags.Headline, fix_text(headline))
        + group(tags.NoLinesOfText, lines),
    )
