"""The formats, streaming, and `venue report`."""

import csv
import io
import json
import os
import subprocess
import sys
import tracemalloc
from contextlib import suppress

import pytest
import typer
from typer.testing import CliRunner

from tests.records.recorded_floor import RecordedFloor
from tests.support.example import FREE
from venue.cli import report as report_command
from venue.errors import VenueError
from venue.journal.location import Location
from venue.records import formats, reader
from venue.records import records as records_module
from venue.records.cells import number
from venue.records.export import all_reports, export
from venue.records.formats import render
from venue.records.records import Records
from venue.records.report import Selection


def rendered(row, style):
    return b"".join(render([f"c{n}" for n in range(len(row))], [row], style)).decode()


@pytest.mark.parametrize(
    "text", ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", "  =1", "\uff1d1", '=",\n"']
)
def test_text_like_a_formula_stays_text_and_numbers_stay_numbers(text):
    row = (text, (text,), number(-1_500_000), -3, "a=b", None, True)
    cells = list(csv.reader(io.StringIO(rendered(row, "csv"), newline="")))[1]
    assert cells == [f"'{text}", f"'{text}", "-1.50", "-3", "a=b", "", "true"]
    assert list(json.loads(rendered(row, "json"))[0].values()) == [
        text,
        [text],
        "-1.50",
        -3,
        "a=b",
        None,
        True,
    ]


def test_text_cannot_steer_the_terminal():
    assert rendered(("\x1b[2J\n8=FIX\x01",), "table").splitlines()[2] == "\\x1b[2J\\n8=FIX|"


@pytest.mark.parametrize("count", [0, formats.ROWS_A_PIECE, formats.ROWS_A_PIECE + 1])
def test_json_is_whole_at_any_length(count):
    assert len(json.loads(b"".join(render(["n"], [(n,) for n in range(count)], "json")))) == count


def test_every_report_works_on_a_venue_where_nothing_has_happened(recorded):
    for name, report in all_reports().items():
        if not report.required:
            assert report.brief[0].encode() in b"".join(export(recorded.records, name, Selection(), "table"))


def test_an_export_s_memory_does_not_grow_with_its_length(tmp_path, monkeypatch):
    monkeypatch.setattr(reader, "ROWS_A_READ", 50)
    monkeypatch.setattr(formats, "ROWS_A_PIECE", 50)

    def peak_bytes(floor, trades):
        for _ in range(trades):
            floor.trade(1, 60)
        records = floor.records
        tracemalloc.start()
        try:
            assert sum(map(len, export(records, "orders", Selection(), "csv"))) > 800 * trades
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    with RecordedFloor(Location(tmp_path)) as floor:
        short = peak_bytes(floor, 100)
        assert peak_bytes(floor, 900) < 1.5 * short


@pytest.fixture
def venue_report(monkeypatch):
    """`venue report` in this process, which keeps its priority."""
    monkeypatch.setattr(report_command, "give_way", lambda: None)
    app = typer.Typer()
    report_command.register(app)
    return lambda *words: CliRunner().invoke(app, ["report", *map(str, words)], catch_exceptions=False).stdout


def test_the_command_on_a_stopped_venue(location, tmp_path, venue_report):
    with RecordedFloor(location) as floor:
        floor.trade(5, -2, FREE)
        floor.commit()
    where = ("--database", location.database) if location.database else ("--data", location.data)
    output = tmp_path / "trades.json"
    venue_report("trades", *where, "--date", "2027-01-18", "--output", output)
    assert [row["price"] for row in json.loads(output.read_text())] == ["-2.00"]
    with pytest.raises(VenueError, match="Unknown participant 'ALFA'"):
        venue_report("trades", *where, "--participant", "ALFA", "--output", output)
    assert len(json.loads(output.read_text())) == 1
    assert not list(tmp_path.glob("*.partial"))
    assert "rebuilt from 1 journal record." in venue_report("rebuild", *where)


def test_a_terminal_gets_the_progress_bar_and_a_pipe_only_the_rows(tmp_path):
    with RecordedFloor(Location(tmp_path)) as floor:
        floor.trade(5, 60)
        floor.commit()
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "venue", "report", "trades", "--data", tmp_path]
    options = {"stdout": subprocess.PIPE, "stderr": terminal, "env": os.environ | {"TERM": "xterm"}}
    with subprocess.Popen(command, text=True, **options) as process, io.FileIO(screen) as reader:
        os.close(terminal)
        shown = b""
        with suppress(OSError):  # how a terminal ends on Linux
            while piece := reader.read(4096):
                shown += piece
        assert [row["price"] for row in csv.DictReader(process.stdout)] == ["60.00"]
    assert (process.returncode, b"Reading the journal" in shown, b"Writing" in shown) == (0, True, True)


def test_progress_is_told_through_a_long_catch_up_and_a_long_export(tmp_path, monkeypatch):
    monkeypatch.setattr(records_module, "EVENTS_A_TRANSACTION", 20)
    monkeypatch.setattr(reader, "ROWS_A_READ", 10)
    with RecordedFloor(Location(tmp_path)) as floor, Records(floor.location) as records:
        for _ in range(10):
            floor.trade(1, 60)
            floor.commit()
        told = []
        records.progress = lambda *step: told.append(step)
        records.catch_up()
        assert len(told) > 2
        assert (told, {total for _, total in told}) == (sorted(set(told)), {10})
        told.clear()
        list(export(records, "orders", Selection(), "csv"))
        assert told == [(10, 40), (20, 40), (30, 40), (40, 40)]
