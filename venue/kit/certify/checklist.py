"""The checklist, in order, and the run through it."""

import time
from collections.abc import Callable, Collection, Iterator
from typing import Final, Literal

from attrs import evolve, frozen

from venue.errors import VenueError
from venue.kit.certify import order_checks as orders
from venue.kit.certify import session_checks as session
from venue.kit.certify.bench import HEADLINE, Bench, Check, CheckFailed, NotApplicable
from venue.kit.certify.market import THROTTLE, Profile
from venue.kit.certify.order_checks import BURST
from venue.kit.certify.profiles import PROFILES

Verdict = Literal["passed", "failed", "skipped", "not run"]


@frozen
class Outcome:
    check: Check
    verdict: Verdict
    detail: str
    passages: range = range(0)
    seconds: float = 0


CHECKS: Final = (
    Check("logon", "Connect and log on.", session.logon),
    Check(
        "test-request", "Do nothing: your engine should answer a TestRequest.", session.answer_to_test_request
    ),
    Check("heartbeat", "Send nothing until your engine has sent a Heartbeat.", session.heartbeat),
    Check("day-order", "{buy}, for the day.", orders.day_order),
    Check("immediate-or-cancel", "{buy}, immediate or cancel (59=3).", orders.immediate_or_cancel),
    Check("fill-or-kill", "{buy}, fill or kill (59=4).", orders.fill_or_kill),
    Check("minimum-quantity", "{buy}, with a minimum quantity (110) of {minimum}.", orders.minimum_quantity),
    Check("all-or-none", "{buy}, all or none (18=G).", orders.all_or_none),
    Check("good-till-date", "{buy}, good till tomorrow (59=6, with 432).", orders.good_till_date),
    Check("partial-fill", "{buy}. The venue fills {filled}.", orders.partial_fill),
    Check("amend", "{buy}. Once {filled} have traded, amend it so that {left_open} are open.", orders.amend),
    Check("cancel", "{buy}, and then cancel the order.", orders.cancel),
    Check(
        "warning",
        "Buy {quantity} {symbol} at {warned_price}. "
        "After the warning, send it again with confirmation (18=c).",
        orders.warning,
        orders.require_warnings,
    ),
    Check("unsolicited-cancel", "{buy}. The venue cancels the order.", orders.unsolicited_cancel),
    Check("cancelled-trade", "{buy}. The venue fills it, and cancels the trade.", orders.cancelled_trade),
    Check(
        "halt",
        "{symbol} is halted. Wait until it resumes (326=3). Then: {buy}.",
        orders.halt,
        orders.start_halt,
    ),
    Check(
        "throttle",
        f"Send {BURST} orders at once; the limit is {THROTTLE} a second. A second later, send one more.",
        orders.throttle,
    ),
    Check(
        "sequence-gap", "Do nothing: your engine should ask for a message that is lost.", session.sequence_gap
    ),
    Check(
        "resend",
        "{buy}. The order is lost on the way, and your engine should answer the ResendRequest.",
        session.resend,
        session.lose_next_order,
    ),
    Check(
        "reconnect",
        "{buy}. The line is cut and the order filled. Log on again with no reset, and recover the fill.",
        session.reconnect,
    ),
    Check("logout", "Log out.", session.logout),
)


def checks_for(profiles: Collection[Profile]) -> list[Check]:
    """The profiles' checks come before the logout."""
    added = (check for profile, checks in PROFILES.items() if profile in profiles for check in checks)
    return [*CHECKS[:-1], *added, CHECKS[-1]]


def run_checks(
    bench: Bench, skipped: Collection[str], announce: Callable[[Check], None]
) -> Iterator[Outcome]:
    """After an interruption, or once the initiator has gone for good, the rest are not run."""
    obstacle = ""
    for template in checks_for(bench.candidate.profiles):
        check = evolve(template, instruction=bench.ticket.word(template.instruction))
        if check.name in skipped:
            yield Outcome(check, "skipped", "on request")
            continue
        try:
            obstacle = obstacle or _obstacle(bench, check)
            if not obstacle:
                outcome = _attempt(bench, check, announce)
                obstacle = "nobody logged on" if check == CHECKS[0] and not bench.is_logged_on else ""
                yield outcome
                continue
        except KeyboardInterrupt:
            obstacle = "the run was interrupted"
        yield Outcome(check, "not run", obstacle)


def _obstacle(bench: Bench, check: Check) -> str:
    if check == CHECKS[0] or bench.is_logged_on:
        return ""
    bench.say("The line is down. Log on again.")
    is_back = bench.wait_until(lambda: bench.is_logged_on, bench.candidate.action_seconds)
    return "" if is_back else "the initiator did not log on again"


def _attempt(bench: Bench, check: Check, announce: Callable[[Check], None]) -> Outcome:
    verdict: Verdict = "passed"
    began = time.monotonic()
    try:
        _set_up(bench, check)
        announce(check)
        detail = check.judge(bench)
    except NotApplicable as reason:
        return Outcome(check, "skipped", str(reason))
    except (CheckFailed, VenueError) as failure:
        verdict, detail = "failed", str(failure)
    finally:
        bench.wire.lose_nothing()
        bench.end_behaviours()
    try:
        bench.refuse_complaints()  # a Reject explains a failure better than the silence after it
    except CheckFailed as failure:
        verdict, detail = "failed", str(failure)
    return Outcome(
        check, verdict, detail, range(bench.start, len(bench.wire.passages)), time.monotonic() - began
    )


def _set_up(bench: Bench, check: Check) -> None:
    """The instruction also goes out as News."""
    if check == CHECKS[0]:
        return
    bench.begin_check()
    if check.prepare:
        check.prepare(bench)
    bench.send_news(HEADLINE + check.name, check.instruction)
