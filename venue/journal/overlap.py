"""Lets a commit wait for the disk on another thread, while the loop's thread does something useful."""

from collections.abc import Callable
from concurrent.futures import Executor, ThreadPoolExecutor


class Overlap:
    def __init__(self) -> None:
        self._thread: Executor = ThreadPoolExecutor(1, "journal-commit")  # started by its first commit

    def run(self, commit: Callable[[], None], meanwhile: Callable[[], None]) -> None:
        """Returns or raises only once both have ended, so the caller never sees a commit in flight."""
        committing = self._thread.submit(commit)
        try:
            meanwhile()
        finally:
            committing.result()

    def close(self) -> None:
        self._thread.shutdown()
