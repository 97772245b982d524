"""The records worker's own process. Questions come on standard input, and it ends when that does."""

import contextlib
import os
import pickle
import queue
import sys
import threading
import traceback
from collections.abc import Callable
from typing import Any, BinaryIO, Final

from venue.errors import VenueError
from venue.journal.errors import JournalError
from venue.journal.location import Location
from venue.market.model.refusal import Refusal
from venue.records.database import RecordsUnavailable
from venue.records.records import Records
from venue.records.worker import caught_up, give_way

FOLLOW_SECONDS: Final = 1.0

Question = tuple[Callable[..., object], tuple[object, ...], dict[str, object]]


class _Reader:
    def __init__(self, location: Location, follows: bool) -> None:
        self._location, self._follows = location, follows
        self._records: Records | None = None
        self.has_failed = False

    def answer(self, question: Question) -> tuple[object, Exception | None]:
        function, args, kwargs = question
        self.has_failed = False
        try:
            return function(self._current(), *args, **kwargs), None
        except (JournalError, RecordsUnavailable) as error:
            return self._fail(str(error))
        except (Refusal, VenueError) as error:
            return None, error
        except Exception:
            traceback.print_exc()
            return self._fail("The records could not be read. The venue's log says why.")

    def _current(self) -> Records:
        is_new = self._records is None
        self._records = self._records or Records(self._location)
        if is_new or self._follows:
            self._records.catch_up()
        return self._records

    def _fail(self, text: str) -> tuple[None, Exception]:
        if self._records:
            with contextlib.suppress(VenueError):
                self._records.close()
        self._records, self.has_failed = None, True
        return None, RecordsUnavailable(text)


def _listen(source: BinaryIO, questions: queue.SimpleQueue[Any]) -> None:
    """On a thread, so that the server's end is noticed even in the middle of a long query."""
    try:
        while True:
            questions.put(pickle.load(source))
    except EOFError:
        pass
    except Exception:
        traceback.print_exc()
    os._exit(0)


def _reduce_refusal(refusal: Refusal) -> tuple[type[Refusal], tuple[Any, ...]]:
    return Refusal, (refusal.cause, refusal.text)


def main() -> None:
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    questions: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(sys.stdin.buffer, questions), daemon=True).start()
    location, follows = questions.get()
    reader = _Reader(location, follows)
    give_way()  # only now that the imports are done, or on a busy machine the first answer is seconds late
    while True:
        try:
            question = questions.get(timeout=FOLLOW_SECONDS if follows and not reader.has_failed else None)
        except queue.Empty:
            reader.answer((caught_up, (), {}))
            continue
        pickler = pickle.Pickler(answers)
        pickler.dispatch_table = {Refusal: _reduce_refusal}
        try:
            pickler.dump(reader.answer(question))
            answers.flush()
        except BrokenPipeError:
            os._exit(0)


if __name__ == "__main__":
    main()
