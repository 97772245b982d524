"""What `venue client rfq` prints: requests, quotes and their statuses in plain words."""

import re

from venue.cli.client.output import Output, words
from venue.kit.client import Message

_REJECTED = "5"  # QuoteStatus (297)


def show(output: Output, message: Message) -> None:
    if message.type == "R":
        side = f", to {words(54, message[54])}" if 54 in message else ""
        applicant = message.get(448, "A participant")
        output.say(f"RFQ {message[131]}: {applicant} asks for {message[38]} {_subject(message)}{side}")
    elif message.type == "S":
        sender = f" from {message[448]}" if 448 in message else ""
        output.say(f"Quote {message[117]}{sender}: {_prices(message)}")
    elif message.type == "B":
        output.say(message.get(58) or message[148])
    elif message.type != "AI":
        output.show(message)
    elif message[297] == _REJECTED:
        output.refuse(f"Refused: {message.get(58)}")
    else:
        output.say(_status(message))


def _status(report: Message) -> str:
    text = report.get(58) or ""
    if 711 in report:
        terms = f"{report[448]} {words(54, report[54])}s {report[38]} {report[55]} at {report[44]}"
        return f"{report[117]}: {terms}. {text}"
    if prices := _prices(report):
        return f"{_whose(report)}, {words(297, report[297])}: {prices}" + (f". {text}" if text else "")
    return f"RFQ {report[117]}: {text}" if 131 in report else text


def _whose(report: Message) -> str:
    if 448 in report:
        return f"Quote {report[117]} from {report[448]}"
    # In a cleared instrument the applicant gets no name either, but the id is the venue's.
    is_venues_id = re.fullmatch(r"[0-9]+-[0-9.]+-[0-9]+", report[117])
    return f"Quote {report[117]}" if is_venues_id else f"Your quote in RFQ {report[131]}"


def _subject(request: Message) -> str:
    legs = [f"{words(54, leg[624])} {leg[623]} {leg[600]}" for leg in request.group(555)]
    text = f"{request.get(762, 'strategy')} ({', '.join(legs)})" if legs else request[55]
    if 711 not in request:
        return text
    kind = "cash" if "CASH" in request.all(888) else "delta"
    return f"{text} with a {kind} hedge in {request[311]} at {request[810]}, delta {request[889]}"


def _prices(message: Message) -> str:
    return ", ".join(
        f"{name} {message[size]} at {message[price]}"
        + (f" (legs {' / '.join(message.all(leg))})" if leg in message else "")
        for name, price, size, leg in (("bid", 132, 134, 681), ("offer", 133, 135, 684))
        if price in message
    )
