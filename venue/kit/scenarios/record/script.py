"""Writes the steps. docs/recording.md says what becomes of each kind of message."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Final

from venue.errors import VenueError
from venue.fix import msg_types, tags
from venue.fix.dictionary.describe import MASK, Row, describe
from venue.fix.dictionary.names import message_name, tag_number
from venue.fix.testing.steps import MAX_STEPS
from venue.kit.decode import printable
from venue.kit.scenarios.parser import MAX_FILE_BYTES, can_take_steps, parse
from venue.kit.scenarios.record import reports
from venue.kit.scenarios.record.book import Book
from venue.kit.scenarios.record.fills import (
    INSTRUCTIONS,
    Fills,
    is_at_limit,
    is_best_first,
    is_buy,
    is_immediate,
)
from venue.kit.scenarios.record.reports import is_fill, is_pending, kind_of, number
from venue.kit.scenarios.record.traffic import Seen, read_time
from venue.kit.scenarios.record.values import Id, Values, duration, ids_in, quoted
from venue.kit.scenarios.runner import usual_fields

_ENVELOPE_NAMES: Final = (
    "BeginString BodyLength MsgType SenderCompID TargetCompID MsgSeqNum SendingTime PossDupFlag "
    "OrigSendingTime LastMsgSeqNumProcessed ApplVerID SignatureLength Signature CheckSum"
)
_ENVELOPE: Final = tuple(str(tag_number(name)) for name in _ENVELOPE_NAMES.split())
_ANSWERED_BY_THE_RUNNER: Final = frozenset("0124")
_REJECTS: Final = (msg_types.Reject, msg_types.BusinessMessageReject)
_ABOUT_ORDERS: Final = (msg_types.ExecutionReport, msg_types.OrderCancelReject)
_VERSIONS: Final = {"FIX.4.2": "4.2", "FIX.4.4": "4.4", "FIXT.1.1": "5.0SP2"}
_CANCEL_ON_DISCONNECT: Final = "Q"
_NEAREST_VERSIONS: Final = {"FIX.4.0": "4.2", "FIX.4.1": "4.2"}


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


def _fill_step(fill: Seen) -> str:
    quantity, price = number(fill.get(tags.LastQty)) or 0, number(fill.get(tags.LastPx))
    step = f"fill {abs(round(Decimal(quantity), 8)).normalize():f}"
    return step if price is None else f"{step} at {round(price, 6).normalize():f}"


class _Script:
    def __init__(self, traffic: Sequence[Seen], counterparty: str, notes: list[str]) -> None:
        self._fills, self._counterparty, self._notes = Fills(traffic), counterparty, notes
        if (any(self._fills.taken.values()) or self._fills.given) and any(
            seen.who == counterparty for seen in traffic
        ):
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
        self._book = Book()
        self._in_4_2: set[str] = set()
        self._acknowledged: set[Seen] = set()
        self._has_ended_many: set[str] = set()  # by a mass cancel, since their last order
        self._has_prompts = False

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
        if self._has_prompts:
            self._notes.append("A status request after a behaviour is not from the log; it sets that off.")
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
            self._in_4_2 = self._in_4_2 | {who} if version == "4.2" else self._in_4_2 - {who}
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
        if fills := self._fills.taken.get(seen):
            self._prepare_fills(seen, fills)
        if seen.type == msg_types.OrderMassCancelRequest:
            self._has_ended_many.add(seen.who)
        if seen in self._fills.outrun:  # by itself, this venue always reports the fill first
            self._behave(seen.who, seen.type, "reject 0 Too late")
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
            request = self._fills.requests.get(seen)
            if request is not None and request in self._fills.orders:
                self._follow_order(seen, request)
            else:
                self._move_clock(seen)
            is_at_once = request is not None and is_immediate(request)
            checked = reports.checks(seen, is_4_2=seen.who in self._in_4_2, is_immediate=is_at_once)
            self._add(seen.who, "expect", name, *self.values.to_expect(seen), *self._terms(checked))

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

    def _follow_order(self, seen: Seen, request: Seen) -> None:
        kind, order = kind_of(seen), self._fills.orders[request]
        is_refusal = kind in ("", reports.REJECTED)
        if request.type in INSTRUCTIONS and request not in self._acknowledged and not is_refusal:
            self._acknowledged.add(request)
            self._book.put(order, request)
            if request is order and (is_fill(seen) or kind in reports.ENDINGS):  # some venues skip this one
                self._add(seen.who, "expect", "ExecutionReport", self._id_of(request), "ExecType=New")
        self._move_clock(seen)
        self._bring_about(seen, request, order)
        if reports.is_last(seen):
            self._book.remove(order)
        if kind in (reports.NEW, reports.REPLACED):
            self._has_ended_many.discard(seen.who)

    def _bring_about(self, seen: Seen, request: Seen, order: Seen) -> None:
        """Does what others, or the log's venue by itself, did to cause a report."""
        kind = kind_of(seen)
        if seen in self._fills.given:
            if is_at_limit(request, seen) and self._book.is_first(order, seen):
                self._trade_against(seen, "TimeInForce=ImmediateOrCancel")
            else:
                self._prompt(request, order, _fill_step(seen))
        elif kind == reports.BUST:
            self._prompt(request, order, "bust")
        elif kind == reports.CORRECTION and (price := number(seen.get(tags.LastPx))) is not None:
            self._prompt(request, order, f"correct {price:f}")
        elif kind in reports.ENDINGS and not is_immediate(order) and not self._was_asked_for(seen, request):
            self._prompt(request, order, reports.ENDINGS[kind])

    def _was_asked_for(self, ending: Seen, request: Seen) -> bool:
        """Then this venue should end the order by itself, and a behaviour would hide its failure to."""
        if request.type not in INSTRUCTIONS:
            return True
        if kind_of(ending) == reports.EXPIRED:
            return bool(request.get(tags.ExpireTime) and _venue_time(ending))
        ends_with_line = _CANCEL_ON_DISCONNECT in request.get(tags.ExecInst).split()
        return kind_of(ending) == reports.CANCELED and (ends_with_line or ending.who in self._has_ended_many)

    def _prepare_fills(self, instruction: Seen, fills: Sequence[Seen]) -> None:
        """By the counterparty's resting orders, where the book would give these fills in this order."""
        order = self._fills.orders.get(instruction, instruction)
        fits_book = is_best_first(instruction, fills) and self._book.is_first(order, fills[0], on_entry=True)
        if fits_book or len(fills) > MAX_STEPS or order.get(tags.StopPx):
            for fill in fills:
                self._trade_against(fill)
        else:
            self._behave(instruction.who, instruction.type, *map(_fill_step, fills))

    def _behave(self, who: str, msg_type: str, *steps: str) -> None:
        self._steps.append(f"behaviour session={quoted(who)} 35={msg_type} times=1 -> {', '.join(steps)}")

    def _prompt(self, request: Seen, order: Seen, step: str) -> None:
        """Only a message sets a behaviour off, and a status request changes nothing else."""
        self._has_prompts = True
        self._behave(request.who, msg_types.OrderStatusRequest, step)
        terms = self._terms((tag, order.get(tag)) for tag in (tags.Symbol, tags.Side) if order.get(tag))
        self._add(request.who, "send OrderStatusRequest", self._id_of(request), *terms, "-> ExecutionReport")

    def _id_of(self, request: Seen) -> str:
        with suppress(ValueError):  # a note has said why the request went without it
            return self.values.to_send(request.who, tags.ClOrdID, request.get(tags.ClOrdID))
        return ""

    def _move_clock(self, seen: Seen) -> None:
        moment = _venue_time(seen)
        if moment and self._clock and self._latest and moment > self._latest:
            if kind_of(seen) == reports.EXPIRED:
                self._steps.append(f"clock {duration(int((moment - self._clock).total_seconds()))}")
                self._clock = moment
            self._latest = moment

    def _trade_against(self, fill: Seen, *more: str) -> None:
        who, instruction = self._counterparty, self._fills.instructions[fill]
        if who not in self._is_on:
            self._add(who, "logon")
            self._is_on[who] = True
        side = "sell" if is_buy(instruction, fill) else "buy"
        symbol = instruction.get(tags.Symbol) or fill.get(tags.Symbol)
        terms = [
            self.values.literal(it) or "''" for it in (fill.get(tags.LastQty), symbol, fill.get(tags.LastPx))
        ]
        self._add(who, side, *terms[:2], "at", terms[2], *more)

    def _terms(self, wanted: Iterable[tuple[str, str]]) -> list[str]:
        terms = []
        for tag, text in wanted:
            with suppress(ValueError):  # a value that is not FIX's goes unchecked
                terms.append(self.values.term(tag, text))
        return terms

    @staticmethod
    def _rows(seen: Seen) -> list[Row]:
        return describe((int(tag), text) for tag, text in seen.pairs)
