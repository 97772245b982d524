"""Reads /api/stream, as a program would."""

import json

import httpx

from tests.support.answers import check_fit
from venue.web.answers.events import EVENTS


class Stream:
    def __init__(self, venue, by, query="", headers=None):
        headers = headers or {"Authorization": f"Bearer {by}-token"}
        request = httpx.Request("GET", f"{venue.url}/api/stream?{query}", headers=headers)
        self.response = venue.http.send(request, stream=True)
        assert self.response.status_code == 200, self.response.read()
        self._lines, self._idle = self.response.iter_lines(), 0
        self.opening = self.until("ready")[:-1]

    def __iter__(self):
        """Every event but the clock's."""
        for line in self._lines:
            if line.startswith("event: "):
                name = line.removeprefix("event: ")
            elif line.startswith("data: "):
                data = json.loads(line.removeprefix("data: "))
                check_fit(data, EVENTS[name], f"The event {name}")
                self._idle = self._idle + 1 if name == "clock" else 0
                assert self._idle < 30, "nothing more comes"
                if name != "clock":
                    yield name, data

    def until(self, last, **values):
        """The events up to and including the next of that name with those values."""
        seen = []
        for name, data in self:
            seen.append((name, data))
            if name == last and values.items() <= data.items():
                return seen
        raise AssertionError(f"the stream ended before {last}: {seen}")

    def next(self, name, **values):
        return self.until(name, **values)[-1][1]
