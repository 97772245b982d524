"""The whole engine on a real journal, with random participants and faults. A seed decides everything."""

import shutil
import tempfile
from collections import Counter
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from pathlib import Path
from random import Random
from unittest.mock import patch

from attrs import evolve
from structlog.processors import format_exc_info
from structlog.testing import capture_logs

from tests.simulation import hearing, session_faults
from tests.simulation.audit import Audit
from tests.simulation.line import require
from tests.simulation.operators import random_command
from tests.simulation.overlap import overlap_commits
from tests.simulation.participant import CENTRES, Participant
from tests.simulation.restores import Restores
from tests.support.example import START
from tests.support.floor import state_of
from tests.support.order_types import with_all_types
from tests.support.plain import plain_config
from venue.clock import SimulatedClock
from venue.engine import Engine
from venue.fix.market_data.pacer import Pacer
from venue.journal.journal import Journal, JournalError
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.market.invariants import check_invariants
from venue.market.model.hours import Hours
from venue.market.model.refusal import Refusal
from venue.market.model.units import MINUTE, SECOND
from venue.market.subjects import new_market
from venue.records.records import Records
from venue.records.worker import RecordsWorker

# An ordinary Monday; just before a close; a contract's last day; just before a new period on a Friday.
STARTS = (START, "2027-01-18T18:10:00", "2027-02-26T17:00:00", "2027-03-19T11:25:00")
SESSIONS = ("ALPHA", "ALPHA-COPY", "BRAVO", "CHARLIE", "DELTA", "ECHO", "FOXTROT", "VENDOR")
# Each start reads a version's dictionary again, so most seeds do without these.
EXTRA_SESSIONS = (("ALPHA-2",), ("ALPHA-2",), ("BRAVO-42",), ("BRAVO-42",), ("ALPHA-50", "BRAVO-42"))
JUMPS = (-MINUTE, 20 * SECOND, 5 * MINUTE, 20 * MINUTE, 210 * MINUTE, 24 * 60 * MINUTE, 96 * 60 * MINUTE)
STOPS = (
    "crash before commit",
    "crash after commit",
    "failed commit",
    "commit in doubt",
    "crash between turns",
)
COIN_TERMS = {"previous_close": 60, "pre_trade_lis": "200 USD", "post_trade_lis": "230 USD"}
STEPS = 400
MAX_ROUNDS_TO_SETTLE = 50
MEMORY_DISK = next(filter(Path.is_dir, [Path("/dev/shm")]), None)  # where a sync costs nothing


class Crash(BaseException):
    """Nothing in the venue catches it, as nothing could catch a kill."""


def simulate(seed, steps=STEPS, kind=None):
    """Raises a Violation, or returns counts of what happened."""
    with open_world(seed, kind=kind) as world:
        for _ in range(steps):
            world.step()
        world.settle()
        world.check()
        return world.counts


@contextmanager
def open_world(seed, start=None, kind=None, **rules):
    """`kind` is a subclass of World."""
    with ExitStack() as stack:
        data = Path(
            stack.enter_context(tempfile.TemporaryDirectory(prefix="venue-simulation-", dir=MEMORY_DISK))
        )
        logs = stack.enter_context(capture_logs([format_exc_info]))
        world = stack.enter_context(closing((kind or World)(seed, data / "data", logs, start, rules)))
        # What the venue takes from the machine must come from the seed.
        imported = "venue.fix.throttle.monotonic", "venue.fix.session.runs.perf_counter"
        for name in ("time.monotonic", "time.perf_counter", *imported):
            stack.enter_context(patch(name, world.seconds))
        stack.enter_context(patch.object(Pacer.__init__, "__defaults__", (world.seconds,)))
        stack.enter_context(patch("secrets.randbits", world.random.getrandbits))
        # Books here stay small, so the matcher's index for crowded ones would otherwise never be used.
        stack.enter_context(patch("venue.market.model.book.MANY_ORDERS", world.random.choice((0, 2, 32))))
        # Likewise no command would be long enough to take several turns.
        stack.enter_context(patch("venue.market.model.backlog.ORDERS_A_PIECE", (1, 2, 500)[seed % 3]))
        world.commit_thread = overlap_commits(stack, seed, world.counts)
        world.start()
        yield world


def _config(random, rules):
    config, names = plain_config(with_all_types(), **COIN_TERMS), SESSIONS + random.choice(EXTRA_SESSIONS)
    sessions = tuple(
        evolve(each, password="", max_messages_per_second=random.choice((0, 0, 0, 5)))
        for each in config.sessions
        if each.target_comp_id in names
    )
    rules = evolve(config.rules, automatic_halt=random.random() < 0.2, **rules)
    protection = {"quote_protection_quantity": 8, "quote_protection_seconds": 600}
    participants = tuple(evolve(each, **protection) for each in config.participants)
    return evolve(config, sessions=sessions, rules=rules, participants=participants)


def _state(market):
    """Time passes without an event, so the journal cannot be expected to know it."""
    now, market.now = market.now, 0
    state = state_of(market)
    market.now = now
    return repr(state[3]), *state[:3], *state[4:]  # the books' orders are live objects


class World:
    def __init__(self, seed, data, logs, start, rules):
        self.random = random = Random(seed)
        self.config, self.counts = _config(random, rules), Counter()
        self.engine = self._journal = None
        self.clock = SimulatedClock(Hours(self.config.rules).parse(start or random.choice(STARTS)))
        self._location, self._logs, self._steps, self._jobs = Location(data), logs, 0, []
        self._records = RecordsWorker(self._location)  # never asked, so it starts no process
        self._symbols = random.sample(list(CENTRES), random.randint(1, 3))
        self.participants = [Participant(each, random, self._symbols) for each in self.config.sessions]
        self.actions = {self._send: 70, self._flow: 22, self._operate: 7, self._reconnect: 4}
        # Each seed has its own mix of faults, and lacks some altogether: that reaches deeper states.
        faults = {self._drop_line: 2, self._miss: 2, self._ask_again: 0.5, self.jump: 1, self.stop: 0.6}
        self.restores, self.reset = Restores(self, self._location), partial(session_faults.reset, self)
        faults |= {partial(session_faults.heartbeat, self): 3, partial(session_faults.log_out, self): 0.7}
        faults |= {self.reset: 0.7, self.restores.act: 0.5}
        self.actions |= {fault: weight * random.choice((0, 1, 1, 2)) for fault, weight in faults.items()}
        self._loss = random.choice((0, 0.02, 0.1))

    def seconds(self):
        return 1000 + self._steps / 100

    def start(self):
        self._journal = Journal.open(self._location)
        self._journal.acquire()
        self._start_engine(Replica(self._journal))
        self._reconnect()

    def restart_on(self, backup):
        """The simulated clock goes back with the journal, and nobody is connected."""
        self.engine.close()
        self._journal.close()
        shutil.rmtree(self._location.data)
        shutil.copytree(backup, self._location.data)
        self._journal = Journal.open(self._location)
        self._journal.acquire()
        replica = Replica(self._journal)
        self.clock.move_to(replica.catch_up().now)
        self._start_engine(replica)

    def submit(self, job):
        self._jobs.append(self.engine.submit(job))

    def has_jobs(self):
        return not all(job.done() for job in self._jobs)

    def records(self):
        return list(self._journal.records())

    def traffic(self):
        return [each for record in self._journal.records() for each in record.traffic]

    def close(self):
        if self.engine is not None:
            self.engine.close()
        if self._journal is not None:
            self._journal.close()
        self._records.close()

    def step(self):
        self._steps += 1
        self.clock.move_to(self.clock.now() + self.random.randrange(SECOND))
        self.random.choices(list(self.actions), list(self.actions.values()))[0]()

    def settle(self):
        """Mend every line, and go on until both ends of each agree that nothing is missing."""
        for _ in range(MAX_ROUNDS_TO_SETTLE):
            self._steps += 100
            self._reconnect()
            for participant in self.participants:
                participant.fix.to_miss = 0
                if participant.fix.is_logged_on:
                    participant.fix.send("1", "112=anything-missing|")
            for _ in range(3):
                self._flow(is_prompt=True)
            if not self.engine.market.backlog and all(map(self._is_in_step, self.participants)):
                return
        behind = [each.config.key for each in self.participants if not self._is_in_step(each)]
        require(False, "every session recovers", behind)

    def check(self):
        market, records = self.engine.market, list(self._journal.records())
        events = [event for record in records for event in record.events]
        traffic = [each for record in records for each in record.traffic]
        self.counts.update(type(event).__name__ for event in events)
        self.restores.check(records)
        audit = Audit(events)
        audit.check_against(market)
        self.counts.update(f"{trade.auction} auction" for trade, _ in audit.fills if trade.auction)
        self.counts["cleared fill of a fraction"] += sum(
            bool(it.cleared and it.quantity % 1) for it, _ in audit.fills
        )
        for participant in self.participants:
            hearing.check_delivery(participant, traffic)
            hearing.check_answers(participant)
            hearing.check_no_names(participant)
            hearing.check_fills(participant, audit)
            hearing.check_orders(participant, market)
            hearing.check_books(participant, market)
            self.counts["reports"] += len(participant.fix.delivered)
        self.engine.snapshot()
        self._recover(_state(market))
        with Records(self._location) as records:
            records.catch_up()
        self._check_errors()

    def jump(self):
        """The clock is set back or forward."""
        self.counts["clock jump"] += 1
        self.clock.move_to(self.clock.now() + self.random.choice(JUMPS))

    def skip_to_next_open(self):
        market = self.engine.market
        morning = market.hours.at(market.hours.next_business_day(market.day.today), market.rules.open)
        self.clock.move_to(max(self.clock.now(), morning))

    def stop(self):
        """End the venue in one of the ways that it can end, and start another on its journal."""
        how = self.random.choice(STOPS)
        for participant in self._connected():
            participant.fix.line.deliver()
        expected = self._last_turn(how)
        self.counts["crash in a long command"] += bool(self.engine.market.backlog)
        self.engine.close()
        for participant in self._connected():
            if self.random.random() < 0.7:
                participant.fix.read()
            participant.drop()
        self._journal.close()
        self._journal = Journal.open(self._location)
        self._journal.acquire()
        if self.random.random() < 0.3:
            self.jump()
        self._start_engine(self._recover(expected))
        self._reconnect()

    def _last_turn(self, how):
        """Returns the state that must be recovered."""
        store, before = self._journal._store, _state(self.engine.market)
        write, is_durable = store.write, how in ("crash after commit", "commit in doubt")

        def fail(*args):
            if is_durable:
                write(*args)
            raise Crash if how.startswith("crash") else JournalError("The disk is full.")

        try:
            with patch.object(store, "write", write if how == "crash between turns" else fail):
                self.engine.turn()
        except (Crash, JournalError):
            self.counts[how] += 1
            return _state(self.engine.market) if is_durable else before
        self.counts["crash between turns"] += 1
        return _state(self.engine.market)

    def _recover(self, expected):
        replica, replayed = Replica(self._journal), new_market()
        for record in self._journal.records():
            for event in record.events:
                replayed.replay(event)
        for name, market in (("without a snapshot", replayed), ("from a snapshot", replica.catch_up())):
            differing = [pair for pair in zip(_state(market), expected, strict=True) if pair[0] != pair[1]]
            require(not differing, "recovery gives the same state", name, differing[:1])
        return replica

    def _start_engine(self, replica):
        self._jobs.clear()
        self.engine = Engine(self.config, self._journal, replica, self.clock, self._records, lambda: None)
        self.engine.start(self.restores.first_rule(self._journal))

    def _connected(self):
        return [each for each in self.participants if each.fix.line is not None]

    def _is_in_step(self, participant):
        fix, session = participant.fix, self.engine.gateway.sessions[participant.config.key]
        return fix.is_logged_on and (fix.next_in, fix.next_out) == (session.next_out, session.next_in)

    def _send(self):
        participant = self.random.choice(self.participants)
        for _ in range(self.random.choice((1, 1, 1, 2, 4)) if participant.fix.is_logged_on else 0):
            is_lost = self.random.random() < self._loss
            self.counts["gap towards the venue"] += is_lost
            participant.act(self.engine.market.day.today, is_lost=is_lost)

    def _flow(self, *, is_prompt=False):
        """Bytes arrive, cut anywhere; the venue takes a turn; and most participants read."""
        random, market = self.random, self.engine.market
        for line in (each.fix.line for each in self._connected()):
            line.deliver(
                None if is_prompt or random.random() < 0.7 else random.randint(0, len(line.to_venue))
            )
        self.engine.turn()
        self.commit_thread.require_idle("the API, which reads the state between turns")
        check_invariants(market)
        self._check_errors()
        for participant in self._connected():
            if is_prompt or random.random() < 0.8:
                participant.fix.read()
                if participant.fix.line is None:
                    require(participant.fix.may_be_ended, "no line closed by the venue", self._logs[-3:])
                    participant.drop()
        if is_prompt:
            return
        if random.random() < 0.02:
            self.engine.snapshot()
        if not market.day.is_open and random.random() < 0.3:
            self.skip_to_next_open()

    def _check_errors(self):
        errors = [entry for entry in self._logs if entry["log_level"] == "error"]
        require(not errors, "no internal error", errors[:1])
        del self._logs[:-3]
        for failure in (job.exception() for job in self._jobs if job.done()):
            require(failure is None or isinstance(failure, Refusal), "no internal error", repr(failure))
        self._jobs = [job for job in self._jobs if not job.done()]

    def _operate(self):
        job = partial(self.engine.execute, random_command, self.random, self.random.choice(self._symbols))
        self._jobs.append(self.engine.submit(job))

    def _reconnect(self):
        """Only once the venue has noticed the drop: until then it rightly refuses a second logon."""
        for participant in self.participants:
            if (
                participant.fix.line is None
                and not self.engine.gateway.sessions[participant.config.key].logged_on
            ):
                participant.fix.connect(self.engine.gateway)

    def _drop_line(self):
        participant = self.random.choice(self.participants)
        if participant.fix.is_logged_on:
            self.counts["dropped line"] += 1
            participant.fix.line.deliver(self.random.randint(0, len(participant.fix.line.to_venue)))
            participant.drop()

    def _miss(self):
        self.counts["gap from the venue"] += 1
        self.random.choice(self.participants).fix.to_miss = self.random.randint(1, 3)

    def _ask_again(self):
        fix = self.random.choice(self.participants).fix
        if fix.is_logged_on and fix.next_in > 1:
            fix.ask_again(self.random.randrange(max(1, fix.next_in - 50), fix.next_in))
