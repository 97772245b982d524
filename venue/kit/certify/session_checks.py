"""Checks of the session layer. Each returns what it saw, or raises CheckFailed."""

from typing import Final

from venue.kit.certify.bench import Bench, CheckFailed
from venue.kit.certify.order_checks import resting_order
from venue.kit.certify.ticket import QUANTITY
from venue.kit.client import Message

_LOST: Final = "This message was lost on purpose"


def logon(bench: Bench) -> str:
    seconds = bench.candidate.action_seconds
    if not bench.wait_until(lambda: bench.is_logged_on, seconds):
        reasons = bench.refused_logons()
        why = f"the last was refused: {reasons[-1]}" if reasons else "none arrived"
        raise CheckFailed(f"no Logon (A) was accepted within {seconds:g} s; {why}")
    answer = bench.message(bench.report(lambda each: each.type == "A", "no Logon was answered", 0))
    return f"logged on, with HeartBtInt {answer[108]}"


def answer_to_test_request(bench: Bench) -> str:
    bench.ping()
    return "the Heartbeat carried the TestReqID"


def heartbeat(bench: Bench) -> str:
    interval = int([each for each in bench.exchanged(False, 0) if each.type == "A"][-1][108])
    if not interval:
        raise CheckFailed("HeartBtInt (108) is 0, so neither side would notice a dead line")
    bench.reaction(
        lambda each: each.type == "0" and 112 not in each,
        f"no Heartbeat (0) came unasked, with HeartBtInt {interval},",
        seconds=min(2 * interval, bench.candidate.action_seconds) + bench.candidate.reaction_seconds,
    )
    return "a Heartbeat came on an idle line"


def sequence_gap(bench: Bench) -> str:
    bench.wire.lose_next(False, _is_lost_news)
    bench.send_news(_LOST, "If you can read it, you have recovered it.")
    bench.send_news("A message is missing", "Your engine should ask for it.")
    number = int(bench.message(bench.report(_is_lost_news, "the venue sent no News"))[34])
    _recover(bench, number)
    return f"asked for the lost message {number}, and went on"


def resend(bench: Bench) -> str:
    """`lose_next_order` comes first, before the instruction can be followed."""
    seconds = bench.candidate.action_seconds
    index = bench.reaction(_is_order, "no NewOrderSingle (D) came", seconds=seconds)
    lost = bench.message(index)
    number = int(lost[34])
    bench.send("1", "112=GAP\x01")  # the answer shows the venue that something is missing
    bench.report(lambda each: each.type == "2", "nothing followed the lost order")
    if not bench.wait_until(lambda: bench.next_in > number, bench.candidate.reaction_seconds):
        bench.wire.deliver_late(lost)  # so that the other checks can still be judged
        bench.wait_until(lambda: bench.next_in > number, bench.candidate.reaction_seconds)
        raise CheckFailed(
            f"the venue's ResendRequest (2) for message {number} was not answered within "
            f"{bench.candidate.reaction_seconds:g} s; send it again with PossDupFlag (43), or a gap fill"
        )
    again = [each for each in bench.exchanged(True, index + 1) if int(each[34]) <= number or each.type == "4"]
    if any(each.type == "4" and each.get(123) != "Y" for each in again):
        raise CheckFailed("a SequenceReset (4) without GapFillFlag (123) answered the ResendRequest")
    if not again or any(each.get(43) != "Y" for each in again):
        raise CheckFailed("what answered the ResendRequest did not have PossDupFlag (43) set to Y")
    bench.ping()
    return f"message {number} was {'sent again' if any(map(_is_order, again)) else 'gap-filled'}"


def lose_next_order(bench: Bench) -> None:
    bench.wire.lose_next(True, _is_order)


def reconnect(bench: Bench) -> str:
    order = resting_order(bench)
    bench.ping()
    bench.wire.is_open.clear()
    try:
        bench.wire.cut()
        bench.wait_until(lambda: not bench.is_logged_on, bench.candidate.reaction_seconds)
        bench.say("The line is cut. Log on again, with no sequence reset.")
        start, missed = len(bench.wire.passages), bench.next_out
        bench.fill(order, QUANTITY)
    finally:
        bench.wire.is_open.set()
    answer = bench.message(
        bench.report(lambda each: each.type == "A", "no new Logon (A) was accepted", start)
    )
    if answer.get(141) == "Y":
        raise CheckFailed("the Logon had ResetSeqNumFlag (141), so the fill made meanwhile is lost")
    _recover(bench, missed)
    return "logged on again, and recovered the fill"


def logout(bench: Bench) -> str:
    seconds = bench.candidate.action_seconds
    index = bench.reaction(lambda each: each.type == "5", "no Logout (5) came", seconds=seconds)
    if (
        bench.wire.find(
            index,
            is_theirs=False,
            test=lambda each: each.type == "5",
            seconds=bench.candidate.reaction_seconds,
        )
        is None
    ):
        raise CheckFailed("the line was closed before the venue could confirm the Logout")
    return "logged out"


def _recover(bench: Bench, number: int) -> None:
    def is_resent(message: Message) -> bool:
        return int(message[34]) == number and message.get(43) == "Y"

    if (
        bench.wire.find(
            bench.start, is_theirs=False, test=is_resent, seconds=bench.candidate.reaction_seconds
        )
        is None
    ):
        bench.send("4", f"36={bench.next_out + 1}\x01")  # skips the gap, for the other checks' sake
        raise CheckFailed(
            f"no ResendRequest (2) asked for message {number} within {bench.candidate.reaction_seconds:g} s"
        )
    bench.ping()


def _is_order(message: Message) -> bool:
    return message.type == "D"


def _is_lost_news(message: Message) -> bool:
    return message.get(148) == _LOST
