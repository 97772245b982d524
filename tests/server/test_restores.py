"""A history that goes back: a restored backup, and a database that returns without its newest records."""

import shutil
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.journal.turns import execute, tamper
from tests.support.example import CONFIG_DIR, ILLIQUID, MONTH, START
from tests.support.forked import ForkedProcess
from venue.cli.journal import locate
from venue.errors import VenueError
from venue.journal.errors import HistoryLost
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.transfer import backup, migrate
from venue.journal.verify import verify
from venue.server import promotion
from venue.server.clock_guard import ClockGuard

WHY = {"reason": "Reconciled"}


def alerts(venue, kind):
    return [alert["text"] for alert in venue.get("/api/alerts") if alert["kind"] == kind]


def trade_and_collect(venue, resting):
    """The same steps give the same numbers, unless a restore has moved them on."""
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    orders = [alpha.order(MONTH, "buy", 1, 60), bravo.order(MONTH, "sell", 1, 60)]
    reports = [*orders, alpha.order("NO-SUCH", "buy", 1, 60), alpha.cancel(alpha.amend(resting, price=51))]
    deal = {"symbol": ILLIQUID, "price": "32", "quantity": 10, "buyer": "ALPHA", "seller": "BRAVO"}
    deferred = venue.post("/api/voice-trades", deal | {"channel": "phone"}, by="desk")["trade_id"]
    reports += [each for each in alpha.drain() + bravo.drain() if each.type == "8"]
    trades = {each[527] for each in reports if each[150] == "F"}
    assert len(trades) == 2 and str(deferred) in trades
    assert all(int(each) < 2**53 for each in (*trades, *(order[37] for order in orders)))
    return (
        {("order", each[37]) for each in orders}
        | {("trade", each) for each in trades}
        | {("execution", each[17]) for each in reports}
    )


def test_a_backup_starts_halted_each_time_and_uses_no_number_twice(venue, tmp_path):
    resting = venue.client("ALPHA").order(MONTH, "buy", 1, 50)
    backup(Location(venue.data), tmp_path / "backup")
    used = trade_and_collect(venue.restart(), resting)
    for name in ("first", "second"):
        venue.stop()
        venue.data = shutil.copytree(tmp_path / "backup", tmp_path / name)
        with venue.start().client("BRAVO") as bravo:
            assert bravo.order(MONTH, "sell", 1, 50)[150] == "8"
        (text,) = alerts(venue, "journal-restored")
        assert "comes from a backup" in text
        venue.post("/api/venue/resume", WHY)
        numbers = trade_and_collect(venue.restart(), resting)  # a restart does not halt it again
        assert numbers & used == set()
        used |= numbers


def test_a_backup_is_still_one_after_it_is_migrated(venue, database_url, tmp_path):
    backup(Location(venue.data), tmp_path / "backup")
    venue.stop()
    migrate(Location(tmp_path / "backup"), Location(None, database_url))
    venue.data, venue.database = tmp_path / "beside", database_url
    assert venue.start().engine.market.halt
    assert len(alerts(venue, "journal-restored")) == 1


def test_a_cut_off_end_that_the_operator_accepts_counts_as_a_restore(venue):
    venue.stop()
    (venue.data / "journal.head").unlink()
    assert venue.start().engine.market.halt
    assert "head marker was missing" in alerts(venue, "journal-restored")[0]


def test_the_operator_can_say_that_a_journal_was_restored(tmp_path):
    with ForkedProcess(CONFIG_DIR, tmp_path, ["--clock", START, "--restored"]) as process:
        assert "begins halted" in "".join(process.log)
    assert verify(Location(tmp_path)).faults == []


def end_connections(database):
    execute(database, "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name='venue'")


def failure_of(venue):
    venue._thread.join(60)
    with pytest.raises(HistoryLost) as raised:
        venue.stop()
    return str(raised.value)


def test_a_database_that_goes_back_stops_the_venue_which_then_starts_halted(start_venue, database_url):
    venue, database = start_venue(database=database_url), Location(None, database_url)
    resting = venue.client("ALPHA").order(MONTH, "buy", 1, 50)
    kept = verify(database).head
    used = trade_and_collect(venue.restart(), resting)
    last = verify(database).head.number
    tamper(
        database,
        f"DELETE FROM journal_records WHERE number > {kept.number}",
        "DELETE FROM journal_snapshots",
        f"UPDATE journal_head SET number = {kept.number}, hash = '\\x{kept.hash.hex()}'",
    )
    end_connections(database)
    gone = f"records {kept.number + 1} to {last} are gone"
    assert gone in failure_of(venue)
    assert venue.start().engine.market.halt
    assert gone in alerts(venue, "journal-restored")[0]
    venue.post("/api/venue/resume", WHY)
    assert trade_and_collect(venue.restart(), resting) & used == set()


def test_a_standby_that_takes_over_on_a_promoted_replica_starts_halted(
    start_venue, database_url, postgres_server, monkeypatch
):
    venue, database = start_venue(database=database_url), Location(None, database_url)
    venue.stop()
    is_waiting, other_standby = threading.Event(), promotion.PromotionGuard()
    monkeypatch.setattr(ClockGuard, "follow_primary", lambda *_: is_waiting.set())
    monkeypatch.setattr(promotion, "PRIMARY_FIRST_SECONDS", 0)
    with ThreadPoolExecutor() as pool, Journal.open(database) as primary, Journal.open(database) as other:
        assert primary.acquire() and not other_standby.acquire(other)
        starting = pool.submit(venue.start)
        assert is_waiting.wait(60)
        postgres_server.promote()
        assert starting.result().engine.market.halt
    assert "replica was promoted" in alerts(venue, "journal-restored")[0]
    venue.stop()

    # A primary gets the first turn. Once one has carried on, a takeover is an ordinary one again.
    with Journal.open(database) as other:
        monkeypatch.setattr(promotion, "PRIMARY_FIRST_SECONDS", 600)
        assert not other_standby.acquire(other)
        monkeypatch.setattr(promotion, "PRIMARY_FIRST_SECONDS", 0)
        with Journal.open(database) as primary:
            assert primary.acquire() and not other_standby.acquire(other)
        assert other_standby.acquire(other) and other_standby.doubt is None


def test_a_database_that_returns_empty_stops_the_venue_and_stays_empty(start_venue, postgres_server):
    database = Location(None, postgres_server.new_database())
    venue = start_venue(database=database.database)
    venue.client("ALPHA").order(MONTH, "buy", 1, 50)
    last = verify(database).head.number
    execute(database, "DROP TABLE journal_head, journal_records, journal_index, journal_snapshots")
    end_connections(database)
    assert f"is empty: records 1 to {last} are gone" in failure_of(venue)
    with pytest.raises(VenueError, match="Restore a backup into it"):
        venue.start()
    failure_of(venue)
    assert execute(database, "SELECT to_regclass('journal_records')") == [(None,)]
    venue.database = postgres_server.new_database()  # another address is another journal
    assert venue.start().engine.market.halt is None


def test_older_files_that_are_put_back_beside_a_later_snapshot_count_as_a_restore(venue, tmp_path):
    resting = venue.client("ALPHA").order(MONTH, "buy", 1, 50)
    venue.stop()
    older = shutil.copytree(venue.data, tmp_path / "older")
    used = trade_and_collect(venue.start(), resting)
    venue.stop()
    shutil.copytree(older, venue.data, dirs_exist_ok=True)
    assert venue.start().engine.market.halt
    assert "has gone back" in alerts(venue, "journal-restored")[0]
    assert verify(Location(venue.data)).faults == []
    venue.post("/api/venue/resume", WHY)
    assert trade_and_collect(venue.restart(), resting) & used == set()


def refusal_to_start(venue):
    with pytest.raises(VenueError) as raised:
        venue.start()
    with pytest.raises(VenueError):
        venue.stop()
    return str(raised.value)


def test_a_journal_that_is_gone_from_beside_its_snapshots_is_not_begun_again(venue):
    venue.stop()
    for path in venue.data.glob("journal.*"):
        path.unlink()
    assert "is empty, but a snapshot shows" in refusal_to_start(venue)
    shutil.rmtree(venue.data / "snapshots")
    assert venue.start().engine.market.halt is None


def test_a_folder_whose_venue_went_on_in_a_database_is_refused_without_it(venue, database_url):
    folder, database = Location(venue.data), Location(None, database_url)
    venue.stop()
    migrate(folder, database)
    venue.database = database_url
    order = venue.start().client("ALPHA").order(MONTH, "buy", 1, 50)
    venue.stop()
    venue.database = None
    assert "Give --database" in refusal_to_start(venue)
    with pytest.raises(VenueError, match="Give --database"):
        locate(venue.data, None)
    shutil.rmtree(venue.data / "snapshots")
    for path in venue.data.glob("journal.*"):
        path.unlink()
    assert "Give --database" in refusal_to_start(venue)
    assert not list(venue.data.glob("journal.*"))
    migrate(database, folder)
    assert venue.start().client("ALPHA").status(order)[39] == "0"
    assert venue.engine.market.halt is None
