"""The certification report: a verdict, each check, and the messages that it rests on."""

from collections import Counter
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Final

from venue.fix.dictionary.describe import describe
from venue.kit.certify.checklist import Outcome
from venue.kit.certify.market import Candidate
from venue.kit.certify.wire import Passage
from venue.kit.decode import printable

LEGEND: Final = "Times are in UTC. > is from the initiator and < from the venue. Passwords are masked."


def title(candidate: Candidate) -> str:
    return f"Certification of {candidate.comp_id} to {candidate.venue_comp_id}, FIX {candidate.version}"


def finished() -> str:
    return f"Finished {datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC"


def has_passed(outcomes: Sequence[Outcome]) -> bool:
    return all(each.verdict in ("passed", "skipped") for each in outcomes)


def summary(outcomes: Sequence[Outcome]) -> str:
    counts = Counter(each.verdict for each in outcomes)
    verdict = "FAILED" if not has_passed(outcomes) else "PASSED IN PART" if counts["skipped"] else "PASSED"
    return f"{verdict}: {', '.join(f'{count} {name}' for name, count in counts.items())}"


def outcome_line(outcome: Outcome) -> str:
    return printable(f"{outcome.verdict.upper():<8} {outcome.check.name:<20} {outcome.detail}")


def write_up(candidate: Candidate, outcomes: Sequence[Outcome], passages: Sequence[Passage]) -> str:
    lines = [
        title(candidate),
        finished(),
        summary(outcomes),
        "",
        *map(outcome_line, outcomes),
        "",
        f"Messages. {LEGEND}",
    ]
    for outcome in outcomes:
        if outcome.passages:
            lines += ["", f"{outcome.check.name}: {outcome.check.instruction}"]
            lines += [passage_line(passages[index]) for index in outcome.passages]
    return "\n".join(lines) + "\n"


def masked_fields(passage: Passage) -> str:
    return "".join(f"{row.tag}={row.value}|" for row in describe(passage.message.pairs))


def passage_line(passage: Passage) -> str:
    arrow = ">" if passage.is_theirs else "<"
    return printable(f"{passage.time:%H:%M:%S.%f} {arrow}{passage.note} {masked_fields(passage)}")
