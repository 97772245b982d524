"""A whole test venue on a real journal, with peers that need no socket and waits that take no time."""

from contextlib import closing
from types import SimpleNamespace

from attrs import evolve

from tests.fix.session.rig import Peer, session_config
from tests.support.example import MONTH, START, example_config
from tests.support.floor import state_of
from venue.clock import SimulatedClock
from venue.config.load import load_config
from venue.config.sandbox import Template
from venue.engine import Engine
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.market.invariants import check_invariants
from venue.market.model.hours import Hours
from venue.market.testing.behaviours import set_behaviour
from venue.records.records import Records
from venue.records.worker import RecordsWorker

TIME = "60=20270118-09:00:00|"


def template_config(**changes):
    """The template, with one of the rulebook's contracts as well."""
    config = load_config(Template.test.folder, fix_port=0, http_port=0)
    listings = (*config.listings, example_config().listings[0])
    return evolve(config, listings=listings, test=evolve(config.test, **changes))


def order(name="A", side=1, quantity=10, price=60, symbol=MONTH, more=""):
    terms = f"40=2|44={price}|" if price else "40=1|"
    return f"11={name}|21=1|55={symbol}|54={side}|38={quantity}|{terms}{TIME}{more}"


def cancel(name="C", of="A"):
    return f"11={name}|41={of}|55={MONTH}|54=1|38=10|{TIME}"


def replace(name="R", of="A", quantity=12):
    return f"41={of}|" + order(name, quantity=quantity)


class Bench:
    def __init__(self, data, monkeypatch):
        self.location, self.engine, self.seconds, self.is_awake = (
            Location(data, syncs=False),
            None,
            1000.0,
            False,
        )
        monkeypatch.setattr("venue.fix.testing.scripts.time", SimpleNamespace(monotonic=lambda: self.seconds))
        monkeypatch.setattr(
            "venue.fix.testing.scripts.wall_time_microseconds", lambda: int(self.seconds * 1e6)
        )

    def start(self, config=None):
        self.stop()
        self.config = config or self.config
        self.journal = Journal.open(self.location)
        self.journal.acquire()
        clock = SimulatedClock(Hours(self.config.rules).parse(START))
        try:
            records = RecordsWorker(self.location)  # never asked, so it starts no process
            self.engine = Engine(self.config, self.journal, Replica(self.journal), clock, records, self.wake)
        except Exception:
            self.journal.close()
            raise
        self.gateway, self.market = self.engine.gateway, self.engine.market
        self.engine.start()
        return self

    def stop(self):
        """As a crash would: nothing more is sent or written."""
        if self.engine is not None:
            self.engine.close()
            self.journal.close()
            self.engine = None

    def wake(self):
        self.is_awake = True

    def settle(self):
        self.is_awake = True
        while self.is_awake:
            self.is_awake = False
            self.engine.turn()
            check_invariants(self.market)

    def wait(self, seconds):
        self.settle()
        self.seconds += seconds
        self.settle()

    def run(self, rule, *args):
        job = self.engine.submit(lambda: self.engine.execute(rule, *args))
        self.settle()
        return job.result()

    def behave(self, *do, **keys):
        table = ({"do": list(do)} if do else {}) | keys
        return self.run(set_behaviour, self.engine.test_venue.read_behaviour(table))

    def connect(self, name="ALPHA", version="4.4", next_out=1, **keys):
        config = session_config(name, version, listener=self.config.listeners[0], **keys)
        return Peer(self, config, "127.0.0.1", next_out)

    def log_on(self, name="ALPHA", version="4.4", extra="", **keys):
        peer = self.connect(name, version, **keys)
        assert peer.log_on(extra)[0][35] == "A"
        return peer

    def check_recovery(self):
        with closing(Journal.open(self.location)) as journal:
            recovered = Replica(journal).catch_up()
        recovered.now = self.market.now
        assert repr(state_of(recovered)) == repr(state_of(self.market))
        with Records(self.location) as records:
            records.catch_up()
