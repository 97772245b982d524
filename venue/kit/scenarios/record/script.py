"""Writes the steps. docs/scenarios.md says what becomes of each kind of message."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Final

from venue.errors import VenueError
from venue.fix import msg_types, tags
from venue.fix.dictionary.describe import MASK, Row, describe
from venue.fix.dictionary.names import message_name, tag_number
from venue.kit.decode import printable
from venue.kit.scenarios.parser import MAX_FILE_BYTES, can_take_steps, parse
from venue.kit.scenarios.record.fills import BUYING_SIDES, Fills, is_fill, is_pending
from venue.kit.scenarios.record.traffic import Seen, read_time
from venue.kit.scenarios.record.values import Id, Values, duration, ids_in, quoted
from venue.kit.scenarios.runner import usual_fields


def _tags(names: str) -> tuple[str, ...]:
    return tuple(str(tag_number(name)) for name in names.split())


_ENVELOPE: Final = _tags(
    "BeginString BodyLength MsgType SenderCompID TargetCompID MsgSeqNum SendingTime PossDupFlag "
    "OrigSendingTime LastMsgSeqNumProcessed ApplVerID SignatureLength Signature CheckSum"
)
_CHECKED: Final = _tags(
    "ExecType OrdStatus CxlRejResponseTo MassCancelResponse QuoteStatus TrdRptStatus RefMsgType RefTagID"
)
_OF_A_REPORT: Final = (tags.CumQty, tags.LeavesQty)
_OF_A_FILL: Final = (tags.LastQty, tags.LastPx)
_ANSWERED_BY_THE_RUNNER: Final = frozenset("0124")
_REJECTS: Final = (msg_types.Reject, msg_types.BusinessMessageReject)
_ABOUT_ORDERS: Final = (msg_types.ExecutionReport, msg_types.OrderCancelReject)
_VERSIONS: Final = {"FIX.4.2": "4.2", "FIX.4.4": "4.4", "FIXT.1.1": "5.0SP2"}
_NEAREST_VERSIONS: Final = {"FIX.4.0": "4.2", "FIX.4.1": "4.2"}
_EXPIRED: Final = "C"


def write_scenario(traffic: Sequence[Seen], title: str, counterparty: str, notes: list[str]) -> str:
    """What is left out is added to `notes`, which head the file as comments."""
    if not any(seen.is_from_client and seen.type not in _ANSWERED_BY_THE_RUNNER for seen in traffic):
        raise VenueError(
            "The log has nothing that a client sent. Give its outgoing log too, or check --venue."
        )
    for who in sorted({counterparty, *(seen.who for seen in traffic)}):
        if not (who and who.isprintable() and can_take_steps(who)):
            raise VenueError(f"A scenario cannot have the CompID {who!r}; replace it with another.")
    script = _Script(traffic, counterparty, notes)
    steps = script.write()
    clock = f" --clock {script.start:%Y-%m-%dT%H:%M:%SZ}" if script.start else ""
    lines = [
        f"# Run it with: venue scenario run FILE --template test{clock}",
        *(f"# {note}" for note in notes),
        f"scenario {title.rstrip(chr(92))}",
        *(f"let {name}={value}" for name, value in script.values.lets.items()),
        "",
        *steps,
    ]
    text = "".join(f"{printable(line)}\n" for line in lines)
    if len(text.encode()) > MAX_FILE_BYTES:
        raise VenueError(
            f"The scenario would be over {MAX_FILE_BYTES // 2**20} MiB; record less, or use --as."
        )
    parse(text, Path("the recorded scenario"))
    return text


def _venue_time(seen: Seen) -> datetime | None:
    """A venue's own clock, which may be simulated, shows in TransactTime only."""
    is_report = not seen.is_from_client and seen.type == msg_types.ExecutionReport
    return read_time(seen.get(tags.TransactTime)) if is_report else None


class _Script:
    def __init__(self, traffic: Sequence[Seen], counterparty: str, notes: list[str]) -> None:
        self._fills, self._counterparty, self._notes = Fills(traffic), counterparty, notes
        if (self._fills.taken or self._fills.given) and any(seen.who == counterparty for seen in traffic):
            raise VenueError(f"{counterparty} is in the log itself; name another with --counterparty.")
        sending_times = (read_time(seen.get(tags.SendingTime)) for seen in traffic)
        self.start = next(filter(None, map(_venue_time, traffic)), None) or next(
            filter(None, sending_times), None
        )
        self.values = Values(traffic, self.start)
        self._clock = self._latest = self.start  # where the scenario's clock stands, and the log's
        self._steps: list[str] = []
        self._is_on: dict[str, bool] = {}
        self._unanswered_logons: dict[str, Seen] = {}
        self._answering = {seen.who for seen in traffic if not seen.is_from_client}
        self._has_sent: set[str] = set()
        self._answered: set[tuple[str, Id]] = set()
        self._left_out: Counter[str] = Counter()

    def write(self) -> list[str]:
        for seen in self._fills.in_order_of_work():
            if seen.type == msg_types.Logon:
                self._on_logon(seen)
            elif seen.type == msg_types.Logout:
                self._on_logout(seen)
            elif seen.type in _ANSWERED_BY_THE_RUNNER:
                continue
            elif not seen.is_from_client:
                self._expect(seen)
            elif seen.type == msg_types.Reject:  # it names a sequence number of that day
                self._left_out["Reject from a client"] += 1
            else:
                self._send(seen)
        if self._left_out:
            counts = ", ".join(f"{count} {kind}" for kind, count in self._left_out.items())
            self._notes.append(f"No step stands for: {counts}.")
        if self._counterparty in self._is_on:
            self._notes.append(f"{self._counterparty} takes the side of each fill that the log lacks.")
        return self._steps

    def _add(self, who: str, *words: str) -> None:
        self._steps.append(" ".join([quoted(who), *words]))

    def _on_logon(self, seen: Seen) -> None:
        """It counts once the venue has answered, unless the log has no answers at all."""
        if seen.is_from_client and seen.who in self._answering:
            self._unanswered_logons[seen.who] = seen
        elif seen.is_from_client or seen.who in self._unanswered_logons:
            self._log_on(self._unanswered_logons.pop(seen.who, seen))

    def _log_on(self, seen: Seen) -> None:
        who, begin_string = seen.who, seen.get(tags.BeginString)
        if self._is_on.get(who):
            self._add(who, "drop")
        is_reset = seen.get(tags.ResetSeqNumFlag) == "Y" or seen.get(tags.MsgSeqNum) == "1"
        if who in self._is_on and not is_reset:
            self._add(who, "reconnect")
        else:
            version = _VERSIONS.get(begin_string) or _NEAREST_VERSIONS.get(begin_string, "4.4")
            if who not in self._is_on and begin_string and begin_string not in _VERSIONS:
                self._notes.append(f"{who} used {begin_string}, and logs on with FIX {version} instead.")
            if who not in self._is_on and any(row.value == MASK for row in self._rows(seen)):
                self._notes.append(f"The password of {who} is not copied; add password=... to its logon.")
            self._add(who, "logon", f"version={version}")
        self._is_on[who] = True

    def _on_logout(self, seen: Seen) -> None:
        if self._is_on.get(seen.who):
            self._add(seen.who, "logout")
            self._is_on[seen.who] = False

    def _send(self, seen: Seen) -> None:
        if not (seen.type.isascii() and seen.type.isalnum() and len(seen.type) <= 2):
            self._notes.append(f"{seen.place}: a message of the type {seen.type} is left out.")
            return
        if not self._is_on.get(seen.who):
            self._log_on(seen)
        for fill in self._fills.taken.get(seen, ()):
            self._trade_against(fill)
        if seen in self._fills.outrun:  # by itself, this venue always reports the fill first
            self._steps.append(
                f"behaviour session={quoted(seen.who)} 35={seen.type} times=1 -> reject 0 Too late"
            )
        usual = [str(tag) for tag in usual_fields(seen.type, _VERSIONS.get(seen.get(tags.BeginString), ""))]
        terms = [f"{row.name}=" for row in describe((int(tag), "") for tag in usual if not seen.get(tag))]
        for (tag, text), row in zip(seen.pairs, self._rows(seen), strict=True):
            if tag in _ENVELOPE or (tag == tags.TransactTime and tag in usual):
                continue
            try:
                if row.value != text:
                    raise ValueError("it is a password")
                terms.append(self.values.to_send(seen.who, tag, text))
            except ValueError as error:
                self._notes.append(f"{seen.place}: {row.name or tag} is left out, since {error}.")
        self._add(seen.who, "send", message_name(seen.type) or seen.type, *terms)
        self._has_sent.add(seen.who)

    def _expect(self, seen: Seen) -> None:
        name = message_name(seen.type)
        if is_pending(seen):
            self._left_out["pending report"] += 1
        elif name is None or seen.who not in self._is_on or not self._is_an_answer(seen):
            self._left_out[name or f"35={seen.type}"] += 1
        else:
            self._bring_about(seen)
            checked = (*_CHECKED, *_OF_A_FILL * is_fill(seen), *_OF_A_REPORT * (seen.type in _ABOUT_ORDERS))
            self._add(seen.who, "expect", name, *self.values.to_expect(seen), *self._terms(seen, checked))

    def _is_an_answer(self, seen: Seen) -> bool:
        """The rest, such as market data and reports on earlier orders, depends on more than the log."""
        ids = [key for _, key in ids_in(seen)]
        known = {(seen.type, key) for key in ids if self.values.is_known(key)}
        if seen.type in _REJECTS:
            return seen.who in self._has_sent
        if seen.type in _ABOUT_ORDERS:
            return bool(known)
        is_first = seen.type != msg_types.MarketDataIncrementalRefresh and not known <= self._answered
        self._answered |= known
        return is_first or any(map(self.values.is_needed, ids))

    def _bring_about(self, seen: Seen) -> None:
        """Does what others, or the passing of time, did to cause a report."""
        if seen in self._fills.given:
            self._trade_against(seen, "TimeInForce=ImmediateOrCancel")
        moment = _venue_time(seen)
        if moment and self._clock and self._latest and moment > self._latest:
            if seen.get(tags.ExecType) == _EXPIRED:
                self._steps.append(f"clock {duration(int((moment - self._clock).total_seconds()))}")
                self._clock = moment
            self._latest = moment

    def _trade_against(self, fill: Seen, *more: str) -> None:
        who, instruction = self._counterparty, self._fills.instructions[fill]
        if who not in self._is_on:
            self._add(who, "logon")
            self._is_on[who] = True
        side = "sell" if instruction.get(tags.Side) in BUYING_SIDES else "buy"
        symbol = instruction.get(tags.Symbol) or fill.get(tags.Symbol)
        terms = [
            self.values.literal(it) or "''" for it in (fill.get(tags.LastQty), symbol, fill.get(tags.LastPx))
        ]
        self._add(who, side, *terms[:2], "at", terms[2], *more)

    def _terms(self, seen: Seen, wanted: Iterable[str]) -> list[str]:
        terms = []
        for tag in filter(seen.get, wanted):
            with suppress(ValueError):  # a value that is not FIX's goes unchecked
                terms.append(self.values.term(tag, seen.get(tag)))
        return terms

    @staticmethod
    def _rows(seen: Seen) -> list[Row]:
        return describe((int(tag), text) for tag, text in seen.pairs)
