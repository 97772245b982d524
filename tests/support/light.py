"""A venue that starts in a fraction of the time. Import the fixture into a conftest.py to use it."""

import pickle

import pytest
from attrs import evolve

from tests.support.example import example_config
from venue.records.worker import RecordsWorker
from venue.records.worker_process import _Reader

_COMP_IDS = ("ALPHA", "BRAVO", "CHARLIE", "ALPHA-COPY")


def light_config(*more):
    """QuickFIX reads a dictionary for each version, and copies it for each session."""
    config = example_config()
    return evolve(
        config, sessions=tuple(it for it in config.sessions if it.target_comp_id in (*_COMP_IDS, *more))
    )


@pytest.fixture
def start_venue(monkeypatch, start_venue):  # in this order, so that the venue stops before the patches go
    """Few sessions, and the records read on a thread unless `records_process` is set."""
    readers = {}

    def ask(worker, question):
        if worker not in readers:
            readers[worker] = _Reader(*pickle.loads(worker._greeting))
        answer, error = readers[worker].answer(pickle.loads(pickle.dumps(question)))
        if error is not None:
            raise error
        return pickle.loads(pickle.dumps(answer))

    def discard(worker):
        if (reader := readers.pop(worker, None)) and reader._records:
            reader._records.close()

    def start(config=None, *, records_process=False, **options):
        if not records_process:
            monkeypatch.setattr(RecordsWorker, "_ask", ask)
            monkeypatch.setattr(RecordsWorker, "_discard", discard)
        return start_venue(config or light_config(), **options)

    return start
