"""What `venue client` prints: the venue's messages in plain words, or as they are."""

import re
from decimal import Decimal
from itertools import zip_longest

import typer

from venue.fix.dictionary.describe import describe
from venue.fix.dictionary.names import message_name, value_name
from venue.kit.client import Message
from venue.kit.decode import printable

_ENVELOPE = frozenset({8, 9, 10, 34, 35, 43, 49, 52, 56, 122, 1128})
_REFUSAL_TYPES = frozenset({"3", "9", "j", "Y", "AG"})
_EVENTS = {
    "0": "Accepted",
    "1": "Traded",
    "2": "Traded",
    "F": "Traded",
    "4": "Cancelled",
    "5": "Amended",
    "C": "Expired",
    "G": "Trade corrected",
    "H": "Trade cancelled",
    "I": "Status",
    "L": "Triggered",
}
_CALL_STATUSES = ("5", "21", "24")  # SecurityTradingStatus (326), in one version or another
_FIX42_EVENTS = {"1": "H", "2": "G", "3": "I"}  # By ExecTransType (20).


class Output:
    def __init__(self, raw: bool) -> None:
        self.raw = raw
        self.saw_refusal = False

    def trace(self, is_outbound: bool, message: Message) -> None:
        if self.raw:
            rows = describe(message.raw.decode("latin-1"))
            text = "".join(f"{row.tag}={row.value}|" for row in rows)
            typer.echo(f"{'>' if is_outbound else '<'} {printable(text)}")

    def say(self, *lines: str, colour: str | None = None) -> None:
        if not self.raw:
            typer.secho("\n".join(map(printable, lines)), fg=colour)

    def refuse(self, *lines: str) -> None:
        """Says why, and makes the command end with status 1."""
        self.saw_refusal = True
        self.say(*lines, colour="red")

    def show(self, *messages: Message) -> None:
        for message in messages:
            if is_refusal(message):
                self.refuse(*_refusal(message))
            elif message.type == "8":
                self.say(_report(message), colour="green" if 31 in message else None)
            elif message.type == "W":
                self.say(*_book(message))
            elif is_in_call(message):
                self.say(*_call(message))
            else:
                self.say(_named_fields(message))


def is_refusal(message: Message) -> bool:
    return message.type in _REFUSAL_TYPES or (message.type == "8" and message.get(39) == "8")


def is_in_call(message: Message) -> bool:
    return message.type == "f" and message.get(326) in _CALL_STATUSES


def words(tag: int, value: str) -> str:
    """A value's name as lower-case words: PartiallyFilled becomes "partially filled"."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", value_name(tag, value) or value).lower()


def _refusal(message: Message) -> list[str]:
    text = message.get(58) or _named_fields(message)
    if text.startswith("WARNING"):
        return [text, "Nothing was changed. To go ahead, run the command again with --confirm."]
    return [f"Refused: {text}" + (f" (tag {message[371]})" if 371 in message else "")]


def _report(report: Message) -> str:
    code = _FIX42_EVENTS.get(report.get(20) or "", report[150])
    event = _EVENTS.get(code) or words(150, code).capitalize()
    if report.get(32, "0") != "0" and 31 in report:
        event += f" {report[32]} @ {report[31]}"
        event += f" with {report[375]}" if 375 in report else ""
        event += f" (trade {report[527]})" if 527 in report else ""
    if report.get(442) == "2":
        return f"  Leg: {words(54, report[54])} {report[55]}. {event}"
    terms = (
        f"{words(54, report[54])} {report.get(38, '?')} {report.get(55, '?')} @ {report.get(44, 'market')}"
    )
    terms += "".join(
        f", {name} {report[tag]}" for tag, name in ((99, "stop"), (111, "peak")) if tag in report
    )
    state = [words(39, report[39]), f"{report[151]} open"]
    if report[14] != "0":
        state.append(f"{report[14]} traded" + (f" at an average of {report[6]}" if 6 in report else ""))
    if 638 in report:
        state.append("priority kept" if report[638] == "0" else "priority lost")
    reason = f". {report[58]}" if 58 in report else ""
    return f"{event}: order {report[37]}, {terms}; {', '.join(state)}{reason}"


def _book(snapshot: Message) -> list[str]:
    entries = snapshot.group(268)
    bids, offers = ([_quote(entry) for entry in entries if entry[269] == side] for side in "01")
    lines = [snapshot[55], f"{'Quantity':>12} {'Bid':>10} | {'Offer':<10} Quantity"]
    for (bid, bid_size), (offer, offer_size) in zip_longest(bids, offers, fillvalue=("", "")):
        lines.append(f"{bid_size:>12} {bid:>10} | {offer:<10} {offer_size}".rstrip())
    if not bids and not offers:
        lines.append(f"{'(no orders)':>30}")
    for entry in entries:
        if entry[269] not in ("0", "1"):
            figures = " @ ".join(entry[tag] for tag in (271, 270) if tag in entry)
            lines.append(f"{words(269, entry[269]).capitalize()}: {figures}")
    return [*lines, ""]


def _call(status: Message) -> list[str]:
    heading = f"{status[55]}: {status.get(58, 'In a call')}"
    if 31 not in status:
        return [heading, "No indicative price", ""]
    bought, sold = Decimal(status[330]), Decimal(status[331])
    surplus = (
        f"{abs(bought - sold):f} more to {'buy' if bought > sold else 'sell'}"
        if bought != sold
        else "no surplus"
    )
    return [heading, f"Indicative: {min(bought, sold):f} @ {status[31]}, with {surplus}", ""]


def _quote(entry: Message) -> tuple[str, str]:
    all_or_none = " AON" if "G" in (entry.get(18) or "") else ""
    implied = " implied" if entry.get(276) == "K" or entry.get(58) == "Implied" else ""
    return entry.get(270) or "", (entry.get(271) or "average") + all_or_none + implied


def _named_fields(message: Message) -> str:
    rows = [row for row in describe(message.pairs) if row.tag not in _ENVELOPE]
    fields = ", ".join(f"{row.name or row.tag} {row.value_name or row.value}" for row in rows)
    return f"{message_name(message.type) or message.type}: {fields}"
