"""Answers of very many messages, such as a mass status. They go out a piece in each turn."""

from collections import deque
from collections.abc import Iterator
from itertools import islice
from typing import Final

from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.market.model import backlog
from venue.market.model.refusal import Refusal

MAX_WAITING: Final = 100  # for each session


class LongAnswers:
    def __init__(self, router: Router) -> None:
        self._waiting: dict[Session, deque[Iterator[object]]] = {}
        router.end_of_turn_hooks.append(self._advance)
        router.logout_hooks.append(self._abandon)

    def send(self, session: Session, steps: Iterator[object], count: int) -> None:
        """Each of the `count` steps sends one message. A session gets its answers in the order of asking."""
        if count <= backlog.ORDERS_A_PIECE and session not in self._waiting:
            deque(steps, maxlen=0)
            return
        answers = self._waiting.setdefault(session, deque())
        if len(answers) >= MAX_WAITING:
            raise Refusal("throttled", f"{MAX_WAITING} earlier requests are still being answered; ask later")
        answers.append(steps)

    def _advance(self) -> None:
        for session, answers in list(self._waiting.items()):
            if len(list(islice(answers[0], backlog.ORDERS_A_PIECE))) < backlog.ORDERS_A_PIECE:
                answers.popleft()
            if not answers:
                del self._waiting[session]
            elif session.connection is not None:
                session.connection.ask_for_turn()

    def _abandon(self, session: Session) -> None:
        self._waiting.pop(session, None)
