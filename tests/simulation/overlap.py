"""Overlapped commits at their worst: each begins only when the venue waits for it."""

from unittest.mock import patch

from tests.simulation.line import Line, require
from venue.fix.session import gateway, templates


class SlowestThread:
    """Stands in for the commits' thread, so that whatever fails to wait is found on every run."""

    def __init__(self, counts):
        self.commit, self._counts = None, counts

    def submit(self, commit):
        self.require_idle("a second commit")
        self._counts["overlapped commit"] += 1
        self.commit = commit
        return self

    def result(self):
        commit, self.commit = self.commit, None
        commit()

    def shutdown(self):
        self.require_idle("the venue's end")

    def require_idle(self, what):
        require(self.commit is None, "nothing goes ahead of its commit", what)


def overlap_commits(stack, seed, counts):
    """In half of the seeds turns are tiny, so that input is left over and is read ahead."""
    thread, write = SlowestThread(counts), Line.write

    def write_if_durable(line, data):
        thread.require_idle(data)
        write(line, data)

    stack.enter_context(patch("venue.journal.overlap.ThreadPoolExecutor", lambda *_: thread))
    stack.enter_context(patch.object(Line, "write", write_if_durable))
    if seed % 4 < 2:
        sizes = {"MESSAGES_PER_TURN": 16, "_SMALLEST_SHARE": 2, "BUSY_TURN_MESSAGES": 1}
        stack.enter_context(patch.multiple(gateway, WORTH_READING_AHEAD_BYTES=1, **sizes))
        stack.enter_context(patch.object(templates, "SIGHTINGS_BEFORE_COMPILING", 1))
    return thread
