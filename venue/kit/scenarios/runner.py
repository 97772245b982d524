"""Plays scenarios against a venue."""

import json
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from typing import Final
from urllib.parse import quote

from attrs import evolve, frozen

from venue.errors import VenueError
from venue.kit.api_client import ApiError, segment
from venue.kit.behaviours import read_when
from venue.kit.client import Client, ClientError, ClientTimeout, Message, new_id
from venue.kit.scenarios import model
from venue.kit.scenarios.built_ins import UNIT_SECONDS, Variables
from venue.kit.scenarios.checks import check_answer, check_message, show_expected, show_message
from venue.kit.scenarios.model import Action, Expected, Scenario, Step, StepFailed, Terms
from venue.kit.scenarios.parser import DURATION
from venue.kit.scenarios.target import Target
from venue.kit.scenarios.terms import code_of, fill_in, read_json, variables_in

_ID_TAGS: Final = {"D": 11, "F": 11, "G": 11, "q": 11, "V": 262, "AJ": 693}
_STAMPED_TYPES: Final = ("D", "F", "G", "q")
_MOST_LISTED: Final = 10


@frozen
class Result:
    scenario: Scenario
    seconds: float
    failed_step: Step | None = None
    failure: str = ""


def run_file(
    scenarios: Sequence[Scenario], target: Target, variables: Mapping[str, str], timeout_seconds: float
) -> Iterator[Result]:
    """The scenarios of one file share a venue. Each has its own connections and values."""
    target.start()
    try:
        for scenario in scenarios:
            yield _Play(target, variables, timeout_seconds).run(scenario)
    finally:
        target.stop()


class _Line:
    """A session, and what it has received that no step has taken yet."""

    def __init__(self, client: Client) -> None:
        self.client = client
        self.waiting: list[Message] = []

    def catch_up(self) -> None:
        self.waiting += self.client.drain()

    def take(self, expected: Expected, start: int = 0) -> Message:
        """The oldest message of the expected type, from `start` on."""
        deadline = time.monotonic() + self.client.timeout
        while True:
            for at, message in enumerate(self.waiting[start:], start):
                if expected.kind in ("", message.type):
                    return self.waiting.pop(at)
            try:
                self.waiting.append(self.client.receive(max(deadline - time.monotonic(), 0)))
            except ClientTimeout:
                raise StepFailed(
                    f"Nothing of the kind came in {self.client.timeout:g} s.\n"
                    f"Expected: {show_expected(expected.kind, expected.terms)}\n{self.listed(start)}"
                ) from None

    def listed(self, start: int = 0) -> str:
        shown = map(show_message, self.waiting[start:][:_MOST_LISTED])
        return "\n".join(f"Received: {each}" for each in shown) or "Received: nothing"


class _Play:
    def __init__(self, target: Target, variables: Mapping[str, str], timeout_seconds: float) -> None:
        self._target, self._timeout_seconds = target, timeout_seconds
        self._variables = Variables(variables, self._venue_time)
        self._lines: dict[str, _Line] = {}
        self._behaviour_ids: list[int] = []

    def run(self, scenario: Scenario) -> Result:
        began = time.monotonic()
        try:
            for step in scenario.steps:
                try:
                    self._perform(step.action)
                except (VenueError, ValueError) as error:
                    return Result(scenario, time.monotonic() - began, step, self._explained(error))
            return Result(scenario, time.monotonic() - began)
        finally:
            self._remove_behaviours()
            self._hang_up()

    def _explained(self, error: Exception) -> str:
        """A Reject that no step has taken is often the real cause."""
        rejects = (
            f"Earlier, {who} received: {show_message(message)}"
            for who, line in self._lines.items()
            for message in line.waiting
            if message.type in ("3", "j") and show_message(message) not in str(error)
        )
        return "\n".join([str(error), *rejects])

    def _perform(self, action: Action) -> None:
        match action:
            case model.Let(terms):
                self._variables |= {term.key: term.value for term in self._filled(terms)}
            case model.MoveClock(to):
                self._move_clock(fill_in(to, self._variables))
            case model.Restart(keeps_data):
                self._hang_up()
                self._target.restart(keeps_data)
                self._behaviour_ids = self._behaviour_ids if keeps_data else []
            case model.Logon():
                self._log_on(action)
            case model.Leave(who, logs_out=True):
                self._line(who).client.logout()
            case model.Leave(who):
                self._line(who).client.close()
            case model.Send():
                self._send(action)
            case model.Expect(who, message):
                expected = self._for_fix(message)
                self._variables |= check_message(expected, self._line(who).take(expected))
            case model.ExpectNothing(who):
                (line := self._line(who)).catch_up()
                if line.waiting:
                    raise StepFailed(f"Expected nothing.\n{line.listed()}")
            case model.Skip(who):
                (line := self._line(who)).catch_up()
                line.waiting.clear()
            case model.Call():
                self._call(action)
            case model.Behave():
                self._behave(action)
            case model.ClearBehaviours():
                self._target.api(self._target.supervisor).post("/api/behaviours/clear", {})
            case model.ExpectDisconnect(who):
                self._line(who).client.wait_for_disconnect()

    def _behave(self, step: model.Behave) -> None:
        body: dict[str, object] = {term.key: term.value for term in self._filled(step.options)}
        body["when"] = read_when(fill_in(text, self._variables) for text in step.conditions)
        body["do"] = [fill_in(text, self._variables) for text in step.steps] or None
        answer = self._target.api(self._target.supervisor).post("/api/behaviours", body)
        self._behaviour_ids.append(answer["behaviour_id"])

    def _remove_behaviours(self) -> None:
        """A scenario's behaviours end with it, although the venue goes on."""
        for behaviour_id in self._behaviour_ids:
            with suppress(VenueError):  # it has used up its times
                self._target.api(self._target.supervisor).post(f"/api/behaviours/{behaviour_id}/remove", {})

    def _log_on(self, step: model.Logon) -> None:
        options = {term.key: term.value for term in self._filled(step.options)}
        if step.resumes:
            client = self._line(step.who).client
            client.password = options.get("password", client.password)
            client.host, client.port = self._target.fix_address or ("", 0)  # a restart changes the port
        else:
            if step.who in self._lines:
                self._lines[step.who].client.close()
            client = self._target.client(step.who, self._timeout_seconds, options)
            self._lines[step.who] = _Line(client)
        client.logon(reset=not step.resumes)

    def _send(self, step: model.Send) -> None:
        line = self._line(step.who)
        given = [(int(term.key), term.value) for term in self._for_fix(Expected("", step.terms)).terms]
        usual = usual_fields(step.msg_type, line.client.version)
        pairs = [*(pair for pair in usual.items() if pair[0] not in dict(given)), *given]
        line.catch_up()
        before = len(line.waiting)
        line.client.send(step.msg_type, [(tag, value) for tag, value in pairs if value != ""])
        if step.answer is None:
            try:
                line.catch_up()  # so that the next step, on whatever line, comes after this one
            except ClientError:
                if line.client.is_connected or not self._behaviour_ids:  # a behaviour may end the line
                    raise
            return
        expected = self._for_fix(step.answer)
        self._variables |= check_message(expected, line.take(evolve(expected, kind=""), before))

    def _call(self, step: model.Call) -> None:
        escaped = {name: segment(self._variables[name]) for name in variables_in(step.path)}
        path = quote(fill_in(step.path, escaped), safe="/?&=%:,+")
        terms = self._filled(step.body)
        values = {term.key: read_json(term) if term.operator == ":=" else term.value for term in terms}
        api = self._target.api(step.who)
        try:
            if step.method == "GET":
                query = "&".join(f"{quote(key)}={quote(str(value))}" for key, value in values.items())
                content = api.send("GET", f"{path}{'&' if '?' in path else '?'}{query}" if query else path)
            elif "@" in values:
                text = str(values["@"]).replace("\\n", "\n")
                content = api.send("POST", path, text.encode(), content_type="text/plain")
            else:
                content = api.send("POST", path, json.dumps(values).encode())
            status, answer = 200, _json_or_text(content)
        except ApiError as error:
            status, answer = error.status, {"detail": error.detail, "cause": error.cause}
        expected = Expected(step.answer.kind, self._filled(step.answer.terms))
        self._variables |= check_answer(expected, status, answer)

    def _move_clock(self, to: str) -> None:
        api = self._target.api(self._target.supervisor)
        if duration := DURATION.fullmatch(to):
            now = datetime.fromisoformat(api.get("/api/clock")["now"])
            to = (now + timedelta(seconds=int(duration[1]) * UNIT_SECONDS[duration[2]])).isoformat()
        api.post("/api/clock", {"to": to})

    def _venue_time(self) -> datetime:
        """Without a token to ask with, the venue is taken to be on real time."""
        target = self._target
        if target.url is None or not target.tokens:
            return datetime.now(UTC)
        name = target.supervisor if target.supervisor in target.tokens else next(iter(target.tokens))
        return datetime.fromisoformat(target.api(name).get("/api/clock")["now"])

    def _line(self, who: str) -> _Line:
        if who not in self._lines:
            raise StepFailed(f"{who} has not logged on; put `{who} logon` before this step.")
        return self._lines[who]

    def _filled(self, terms: Terms) -> Terms:
        return tuple(evolve(term, value=fill_in(term.value, self._variables)) for term in terms)

    def _for_fix(self, expected: Expected) -> Expected:
        """A variable may hold a value's name, such as Buy."""
        terms = (
            evolve(term, value=code_of(int(term.key), term.value)) if term.operator in ("=", "!=") else term
            for term in self._filled(expected.terms)
        )
        return Expected(expected.kind, tuple(terms))

    def _hang_up(self) -> None:
        for line in self._lines.values():
            with suppress(ClientError):
                line.client.logout()


def usual_fields(msg_type: str, version: str) -> dict[int, object]:
    """What nearly every such message needs, and no scenario wants to spell out."""
    fields: dict[int, object] = {_ID_TAGS[msg_type]: new_id()} if msg_type in _ID_TAGS else {}
    if msg_type in _STAMPED_TYPES:
        fields[60] = datetime.now(UTC)
    if version == "4.2" and msg_type in ("D", "G"):
        fields[21] = 1
    return fields


def _json_or_text(content: bytes) -> object:
    try:
        return json.loads(content, parse_float=str)
    except ValueError:
        return content.decode(errors="replace")
