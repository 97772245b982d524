"""The feed on the market alone, with subscribers that keep a book as a participant would."""

from itertools import count

from tests.support.example import MONTH
from tests.support.standard import check_standard
from venue.fix.common.dialect import DIALECTS
from venue.fix.market_data import handlers as market_data
from venue.fix.market_data.feed import Feed
from venue.fix.market_data.reading import Shape
from venue.fix.market_data.view import Subscriber
from venue.kit.client import Message
from venue.kit.client.session import BEGIN_STRINGS

_keys = count()


class Bench:
    """Stands in for the router, with market data as its only service."""

    def __init__(self, floor):
        self.floor, self.market, self._reported = floor, floor.market, len(floor.events)
        self.end_of_turn_hooks, self.logout_hooks, self._reporters = [], [], {}
        self.feed = Feed(self)
        market_data.install(self)

    def shared(self, _):
        return self.feed

    def route(self, *_):
        pass

    def report(self, kind, reporter):
        self._reporters.setdefault(kind, []).append(reporter)

    def dispatch(self):
        events, self._reported = self.floor.events[self._reported :], len(self.floor.events)
        for event in events:
            for reporter in self._reporters.get(type(event), ()):
                reporter(event)

    def turn(self):
        self.dispatch()
        self.feed.end_turn()

    def subscribe(self, symbol=MONTH, *, version="4.4", depth=0, types="012", checked=True, **options):
        self.dispatch()
        reader = Reader(version, checked)
        incremental, aggregated = options.get("incremental", False), options.get("aggregated", False)
        shape = Shape(DIALECTS[version], depth, incremental, aggregated, frozenset(types))
        self.feed.serve(Subscriber(reader, "R"), [symbol], shape, updates=options.get("updates", True))
        return reader


class Reader:
    """Stands in for a session."""

    def __init__(self, version, checked):
        self.key, self.version, self.unsent_bytes = f"K{next(_keys)}", version, 0
        self.messages, self.rows, self.trades, self._checked = [], {}, [], checked

    def send(self, msg_type, body):
        start = f"8={BEGIN_STRINGS[self.version]}\x019=1\x0135={msg_type}\x01"
        text = f"{start}49=V\x0156=R\x0134=1\x0152=20270118-08:00:00\x01{body}10=000\x01"
        fields = (field.split("=", 1) for field in text.split("\x01")[:-1])
        message = Message([(int(tag), value) for tag, value in fields], text.encode("latin-1"))
        if self._checked:
            check_standard(message)
        self.messages.append(message)
        if msg_type == "W":
            self.rows = {}
        for entry in message.group(268):
            self._apply(entry)

    send_market_data = send

    def take(self):
        messages, self.messages = self.messages, []
        return messages

    def book(self):
        """Bids and offers as "5@60.00", with G for all or none and (n) for a count of orders."""
        return tuple(
            [_shown(row) for row in sorted(self._of(kind), key=lambda row: sign * float(row[270]))]
            for kind, sign in (("0", -1), ("1", 1))
        )

    def statistics(self):
        return {row[269]: row.get(270) or row[271] for row in self.rows.values() if row[269] not in "01"}

    def _of(self, kind):
        return [row for row in self.rows.values() if row[269] == kind]

    def _apply(self, entry):
        if entry[269] == "2":
            self.trades.append(entry)
            return
        key, action = entry.get(278) or entry.get(299) or f"S{entry[269]}", entry.get(279, "0")
        assert (key in self.rows) == (action != "0"), f"update {entry} does not fit {list(self.rows)}"
        if action == "2":
            del self.rows[key]
        else:
            self.rows[key] = entry


def _shown(row):
    return f"{row.get(271, '?')}@{row[270]}{row.get(18, '')}" + (f"({row[346]})" if 346 in row else "")
