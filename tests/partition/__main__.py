"""Cuts each link between clients, a primary, a standby and PostgreSQL, while orders flow.

It fails if both venues ever answer at once, or if anything acknowledged is lost. It needs Linux, root,
iproute2, nftables and PostgreSQL's programs, and it touches no network but its own.
"""

import argparse
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from itertools import pairwise
from pathlib import Path

from tests.partition.network import ADDRESSES, CLIENTS, DATABASE, VENUES, Network
from tests.partition.traffic import FIX_PORT, PASSWORD, Follower, Prober
from tests.support.example import CONFIG_DIR, START
from tests.support.load import check_nothing_lost
from tests.support.postgres import PostgresServer, find_binaries
from venue.config.secrets import hash_secret
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.verify import verify
from venue.market.model.order import OrderAccepted

PRIMARY, STANDBY = "primary", "standby"
WAIT_SECONDS = 90
SESSIONS = """[DEFAULT]
ConnectionType=acceptor
BeginString=FIX.4.4
SenderCompID=VENUE
SocketAcceptHost={host}
SocketAcceptPort={port}
PasswordHash={password_hash}
""" + "".join(
    f"[SESSION]\nTargetCompID={it}\nParticipant={it}\n" for it in ("ALPHA", "BRAVO", "CHARLIE", "DELTA")
)


def both_ways(one, other):
    return [(one, other), (other, one)]


# Each with the directions that are cut, and whether the standby must take over.
CUTS = {
    "Primary and database": (both_ways(PRIMARY, DATABASE), True),
    "Primary to database only": ([(PRIMARY, DATABASE)], True),
    "Database to primary only": ([(DATABASE, PRIMARY)], True),
    "Standby and database": (both_ways(STANDBY, DATABASE), False),
    "Both venues and database": (both_ways(PRIMARY, DATABASE) + both_ways(STANDBY, DATABASE), False),
    "Clients and primary": (both_ways(CLIENTS, PRIMARY), False),
    "Clients and standby": (both_ways(CLIENTS, STANDBY), False),
    "Primary and all others": (both_ways(PRIMARY, DATABASE) + both_ways(PRIMARY, CLIENTS), True),
}


def until(is_so, what):
    deadline = time.monotonic() + WAIT_SECONDS
    while not is_so():
        if time.monotonic() > deadline:
            sys.exit(f"Waited {WAIT_SECONDS} s for {what}.")
        time.sleep(0.05)


class Venue:
    def __init__(self, stack, network, name, folder, database):
        files = shutil.copytree(CONFIG_DIR, folder / name)
        sessions = SESSIONS.format(host=ADDRESSES[name], port=FIX_PORT, password_hash=hash_secret(PASSWORD))
        (files / "sessions.cfg").write_text(sessions)
        command = [sys.executable, "-m", "venue", "serve", "--config", files, "--data", files / "data"]
        command += ["--clock", START, "--database", database]
        self.name, self._log = name, files / "log"
        log = stack.enter_context(self._log.open("w"))
        process = subprocess.Popen([*network.prefix(name), *command], stdout=log, stderr=log)
        self._process = stack.enter_context(process)
        stack.callback(process.kill)

    @property
    def role(self):
        """By its own account. None while it has lost the database."""
        log = self._log.read_text()
        if self._process.poll() is not None:
            sys.exit(f"Venue {self.name} has exited:\n{log[-2000:]}")
        signs = {"": None, "Accepting logons": PRIMARY, "Standing by": STANDBY, "Trading has stopped": None}
        return signs[max(signs, key=lambda sign: log.rfind(sign) if sign else 0)]


class Trial:
    def __init__(self, stack):
        self._network = network = Network(stack)
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="venue-partition-")))
        server = PostgresServer(ADDRESSES[DATABASE], network.prefix(DATABASE))
        self._database = stack.enter_context(server).url()
        self._venues = []
        for name in VENUES:
            self._venues.append(Venue(stack, network, name, folder, self._database))
            until(lambda: self._venues[-1].role, f"venue {name} to start")
        self._followers = [Follower("ALPHA", 1, VENUES[0]), Follower("BRAVO", 2, VENUES[0])]
        self._probers = [Prober("CHARLIE", VENUES[0]), Prober("DELTA", VENUES[1])]
        for worker in (*self._followers, *self._probers):
            worker.start()

    def cut(self, name, seconds):
        """Returns a row of the table."""
        directions, must_take_over = CUTS[name]
        hosts = self._wait_for_calm()
        began = time.monotonic()
        with self._network.cut([(hosts.get(one, one), hosts.get(other, other)) for one, other in directions]):
            time.sleep(seconds)
            has_taken_over = self._last_answer(hosts[STANDBY]) > began
        if has_taken_over != must_take_over:
            sys.exit(f"{name}: the standby {'took' if has_taken_over else 'did not take'} over.")
        self._wait_for_calm()
        if (
            PRIMARY,
            CLIENTS,
        ) in directions:  # an answer that the cut held up says nothing of when it was sent
            for prober in self._probers:
                prober.answers[:] = [it for it in prober.answers if not it[0] < began + seconds / 2 < it[1]]
        heard = sorted(at for prober in self._probers for _, at in prober.answers if at > began)
        silence = max(later - earlier for earlier, later in pairwise([began, *heard]))
        return f"| {name} | {'Yes' if has_taken_over else 'No'} | {silence:.1f} s |"

    def judge(self):
        for worker in (*self._followers, *self._probers):
            worker.finish()
        buyer, seller = traders = [follower.trader for follower in self._followers]
        for trader in traders:
            trader.client.timeout = WAIT_SECONDS
        check_nothing_lost(buyer, seller)
        location = Location(None, self._database)
        assert verify(location).faults == []
        with Journal.open(location, read_only=True) as journal:
            records = list(journal.records())
        accepted = [it for record in records for it in record.events if isinstance(it, OrderAccepted)]
        acknowledged = [int(it[37]) for trader in traders for it in trader.reports if it[150] == "0"]
        assert sorted(it.order_id for it in accepted) == sorted(acknowledged), "the journal has other orders"
        trades = sum(report[150] == "F" for report in buyer.reports)
        changes, narrowest = self._changes_of_primary()
        return (
            f"{len(acknowledged):,} orders and {trades:,} trades: none lost, doubled or changed.\n"
            f"{changes} changes of primary, with at least {narrowest:.1f} s between the two venues' answers."
        )

    def _changes_of_primary(self):
        """Two venues that answered at once would alternate, within the probers' pause of each other."""
        answers = sorted((at, asked, each.venue) for each in self._probers for asked, at in each.answers)
        gaps = [after[1] - before[0] for before, after in pairwise(answers) if before[2] != after[2]]
        assert min(gaps, default=1) >= 0.5, "both venues answered at once"
        return len(gaps), min(gaps, default=0)

    def _last_answer(self, venue):
        """When the last request that it answered was sent."""
        answers = next(prober.answers for prober in self._probers if prober.venue == venue)
        return answers[-1][0] if answers else 0

    def _wait_for_calm(self):
        """One venue trades and the other stands by. Returns the host in each role."""
        began, hosts = time.monotonic(), {}

        def is_calm():
            hosts.clear()
            hosts.update({venue.role: venue.name for venue in self._venues})
            is_trading = all(follower.answered_at > began for follower in self._followers)
            return (
                is_trading
                and hosts.keys() == {PRIMARY, STANDBY}
                and self._last_answer(hosts[PRIMARY]) > began
            )

        until(is_calm, "one venue to trade and the other to stand by")
        return hosts


def main():
    parser = argparse.ArgumentParser("scripts/partition", description=__doc__)
    parser.add_argument("--seconds", type=float, default=20, help="how long each cut lasts (default 20)")
    parser.add_argument("--rounds", type=int, default=1, help="how often to make every cut (default 1)")
    parser.add_argument("--inside", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if not (6 <= options.seconds <= 600 and 1 <= options.rounds <= 100):
        parser.error("--seconds is from 6, which a takeover needs, to 600, and --rounds from 1 to 100")
    lacking = [name for name in ("unshare", "nsenter", "setpriv", "ip", "nft") if not shutil.which(name)]
    lacking += ["PostgreSQL"] * (find_binaries() is None) + ["root"] * (os.geteuid() != 0)
    if lacking:
        parser.error(f"it needs {', '.join(lacking)}")
    if not options.inside:
        again = [sys.executable, "-m", "tests.partition", *sys.argv[1:], "--inside"]
        os.execvp("unshare", ["unshare", "--net", *again])
    if subprocess.check_output(["ip", "link", "show", "up"]):
        parser.error("--inside is for the script's own use, in a new network namespace")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that its servers are stopped too
    with ExitStack() as stack:
        trial = Trial(stack)
        print("| Link cut | The standby took over | Longest time with no answer |\n|---|---|---|")
        for name in list(CUTS) * options.rounds:
            print(trial.cut(name, options.seconds), flush=True)
        print(f"\n{trial.judge()}")


if __name__ == "__main__":
    main()
