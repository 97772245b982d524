"""The messages of some logs, each once, and seen from the clients' side."""

import heapq
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from itertools import islice
from typing import Final

from attrs import define

from venue.errors import VenueError
from venue.fix import msg_types, tags
from venue.kit.decode import Logged, printable
from venue.kit.scenarios.terms import nearest

MAX_MESSAGES: Final = 200_000

_ONLY_FROM_CLIENTS: Final = frozenset("DFGHVqx")
_ONLY_FROM_VENUES: Final = frozenset("89WXYry")


@define(eq=False)
class Seen:
    place: str  # the log's name and line
    pairs: list[tuple[str, str]]
    fields: dict[str, str]  # each tag's first value
    is_from_client: bool = False

    @property
    def type(self) -> str:
        return self.fields[tags.MsgType]

    @property
    def route(self) -> tuple[str, str]:
        return self.fields[tags.SenderCompID], self.fields[tags.TargetCompID]

    @property
    def who(self) -> str:
        return self.route[0 if self.is_from_client else 1]

    @property
    def venue(self) -> str:
        return self.route[1 if self.is_from_client else 0]

    def get(self, tag: str) -> str:
        return self.fields.get(tag, "")


def read_time(text: str) -> datetime | None:
    """A FIX timestamp or date, to the second."""
    with suppress(ValueError):
        if len(text) == 8 or text[8:9] == "-":
            return datetime.fromisoformat(text[:17].replace("-", "T")).replace(tzinfo=UTC)
    return None


def read_traffic(
    logs: Sequence[tuple[str, Iterable[Logged]]], venue: str | None, only: Collection[str], notes: list[str]
) -> list[Seen]:
    """`logs` have names. What cannot be used is added to `notes`."""
    whole = (_whole(name, messages, notes) for name, messages in logs)
    merged = heapq.merge(*whole, key=lambda seen: seen.get(tags.SendingTime))
    traffic = list(islice(_once_each(merged), MAX_MESSAGES + 1))
    if len(traffic) > MAX_MESSAGES:
        raise VenueError(f"The log has over {MAX_MESSAGES:,} messages; record a part of it.")
    if not traffic:
        raise VenueError("Found no FIX message with MsgType (35), SenderCompID (49) and TargetCompID (56).")
    if venue is not None:
        _check_named("--venue", [venue], {name for seen in traffic for name in seen.route})
        traffic = [seen for seen in traffic if venue in seen.route]
    to_venue = _routes_to_venues(traffic)
    for seen in traffic:
        seen.is_from_client = seen.route in to_venue if venue is None else seen.route[1] == venue
    known = [seen for seen in traffic if venue or seen.is_from_client or seen.route[::-1] in to_venue]
    if not known:
        raise VenueError("The log does not show which side is the venue; give its CompID with --venue.")
    for pair in {" and ".join(sorted(seen.route)) for seen in set(traffic) - set(known)}:
        notes.append(f"The messages between {pair} are left out; say which is the venue with --venue.")
    _check_named("--as", only, {seen.who for seen in known})
    return _with_one_venue_each([seen for seen in known if not only or seen.who in only])


def _whole(name: str, messages: Iterable[Logged], notes: list[str]) -> Iterator[Seen]:
    for message in messages:
        pairs = [(str(tag), value) for tag, value in message.pairs]
        seen = Seen(f"{name}:{message.line_number}", pairs, dict(reversed(pairs)))
        if not all(map(seen.get, (tags.MsgType, tags.SenderCompID, tags.TargetCompID))):
            if tags.MsgType in seen.fields:
                notes.append(f"{seen.place}: a message without both CompIDs is left out.")
        elif tags.BodyLength in seen.fields and tags.CheckSum not in seen.fields:
            notes.append(f"{seen.place}: a message that is cut short is left out.")
        else:
            yield seen


def _once_each(traffic: Iterable[Seen]) -> Iterator[Seen]:
    """A message comes again when it is resent, or when both sides' logs are given."""
    copies: set[tuple[tuple[str, str], ...]] = set()
    numbers: dict[tuple[str, str], set[str]] = {}
    for seen in traffic:
        number, used = seen.get(tags.MsgSeqNum), numbers.setdefault(seen.route, set())
        copy = tuple(seen.pairs)
        if number and (copy in copies or (seen.get(tags.PossDupFlag) == "Y" and number in used)):
            continue
        if seen.type == msg_types.Logon and number == "1":
            used.clear()
        used.add(number)
        copies.add(copy)
        yield seen


def _routes_to_venues(traffic: Sequence[Seen]) -> set[tuple[str, str]]:
    """The kinds of message show who is the venue. Failing that, the client is the first to log on."""
    votes: Counter[tuple[str, str]] = Counter()
    for seen in traffic:
        votes[seen.route] += 2 * (seen.type in _ONLY_FROM_CLIENTS)
        votes[seen.route[::-1]] += 2 * (seen.type in _ONLY_FROM_VENUES)
    for seen in traffic:
        if seen.type == msg_types.Logon and votes[seen.route] == votes[seen.route[::-1]]:
            votes[seen.route] += 1
    return {route for route, count in votes.items() if count > votes[route[::-1]]}


def _check_named(option: str, given: Iterable[str], known: Collection[str]) -> None:
    for name in given:
        if name not in known:
            hint = nearest(name, known) or f"; it has {', '.join(sorted(known)[:10])}"
            raise VenueError(printable(f"{option} {name}: the log has no such CompID on that side{hint}"))


def _with_one_venue_each(traffic: list[Seen]) -> list[Seen]:
    venues: dict[str, str] = {}
    for seen in traffic:
        if (first := venues.setdefault(seen.who, seen.venue)) != seen.venue:
            cause = f"{seen.who} talks to both {first} and {seen.venue}; choose one with --venue."
            raise VenueError(printable(cause))
    return traffic
