"""Plays a recording against the venue's clock."""

from typing import Final

import structlog

from venue.kit.demo.recording import Frame, Recording

MOST_FRAMES_AT_ONCE: Final = 50

log = structlog.get_logger()


class Replay:
    def __init__(self, recording: Recording, speed: float, start: int) -> None:
        self._frames, self._speed, self._start = recording.frames, speed, start
        self._played = 0
        # Until its time comes, a symbol stands at its first prices.
        self.first_frames = list({frame.symbol: frame for frame in reversed(self._frames)}.values())

    def advance(self, now: int) -> list[Frame]:
        """The frames that have come due. When they are too many to play, each symbol's latest."""
        frames, first, reached = self._frames, self._played, (now - self._start) * self._speed
        while self._played < len(frames) and frames[self._played].time <= reached:
            self._played += 1
        due = frames[first : self._played]
        if due and self._played == len(frames):
            log.info("The replay has ended, and its last prices stay")
        if len(due) > MOST_FRAMES_AT_ONCE:
            return list({frame.symbol: frame for frame in due}.values())
        return due
