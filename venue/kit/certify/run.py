"""A certification from start to finish, on the terminal."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Final

from venue.errors import VenueError
from venue.kit.certify.bench import Check, open_bench
from venue.kit.certify.certificates import issue_certificates
from venue.kit.certify.checklist import CHECKS, Outcome, checks_for, run_checks
from venue.kit.certify.junit import as_junit
from venue.kit.certify.market import Candidate, Profile, open_market
from venue.kit.certify.page import as_html
from venue.kit.certify.profiles import PROFILES
from venue.kit.certify.report import has_passed, outcome_line, summary, write_up
from venue.kit.certify.wire import Passage
from venue.kit.decode import printable

Writer = Callable[[Candidate, Sequence[Outcome], Sequence[Passage]], str]

_WRITERS: Final[dict[str, Writer]] = {"--report": write_up, "--junit": as_junit, "--html": as_html}


def read_profiles(given: Sequence[str]) -> frozenset[Profile]:
    names = _names(given)
    if unknown := names.difference(Profile, ["all"]):
        raise VenueError(f"--profile {min(unknown)}: the profiles are {', '.join(Profile)} and all.")
    return frozenset(Profile if "all" in names else map(Profile, names))


def read_skipped(given: Sequence[str], profiles: frozenset[Profile]) -> set[str]:
    names = _names(given)
    optional = [check.name for check in checks_for(profiles) if check is not CHECKS[0]]
    if unknown := names.difference(optional):
        for profile, checks in PROFILES.items():
            if any(check.name == min(unknown) for check in checks):
                raise VenueError(f"--skip {min(unknown)}: that check runs only with --profile {profile}.")
        raise VenueError(f"--skip {min(unknown)}: the checks that can be skipped are {', '.join(optional)}.")
    return names


def show_checklist(candidate: Candidate) -> None:
    with open_market(candidate) as (_, ticket):
        for check in checks_for(candidate.profiles):
            is_moot = check.name == "warning" and ticket.warned_price is None
            _say(f"{check.name:<20} {'Does not apply.' if is_moot else ticket.word(check.instruction)}")


def certify(
    candidate: Candidate,
    skipped: set[str],
    reports: Mapping[str, Path],
    *,
    authority: Path,
    tls_names: Sequence[str],
) -> bool:
    """`reports` are by their options. Returns whether the initiator has passed."""
    if len({path.resolve() for path in reports.values()}) < len(reports):
        raise VenueError(f"{' and '.join(reports)} each need a file of their own.")
    names = [check.name for check in checks_for(candidate.profiles)]
    certificates = issue_certificates(authority, tls_names) if Profile.tls in candidate.profiles else None

    def announce(check: Check) -> None:
        print(f"\n[{names.index(check.name) + 1}/{len(names)}] {printable(check.instruction)}", flush=True)

    with open_bench(candidate, _say, certificates) as bench:
        for option, path in reports.items():
            _write(option, path, "", "a")  # a path that cannot be written is better found now
        _say(
            f"Listening on {candidate.host}:{bench.wire.port} for FIX {candidate.version}, "
            f"from {candidate.comp_id} to {candidate.venue_comp_id}."
        )
        if certificates:
            _say(f"Connect with TLS, and trust the authority in {authority}.")
        if candidate.symbol or candidate.config:
            instrument = bench.ticket.instrument
            _say(f"The instrument is {instrument.symbol} ({instrument.product or 'plain'}).")
        outcomes = []
        for outcome in run_checks(bench, skipped, announce):
            outcomes.append(outcome)
            print(outcome_line(outcome), flush=True)
        for option, path in reports.items():
            _write(option, path, _WRITERS[option](candidate, outcomes, bench.wire.passages), "w")
    print(f"\n{summary(outcomes)}. The report is in {', '.join(map(str, reports.values()))}")
    return has_passed(outcomes)


def _names(given: Sequence[str]) -> set[str]:
    return {name.strip().lower() for each in given for name in each.split(",") if name.strip()}


def _say(text: str) -> None:
    print(printable(text), flush=True)


def _write(option: str, path: Path, text: str, mode: str) -> None:
    try:
        with path.open(mode, encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise VenueError(f"Cannot write the report to {path}: {error.strerror}. Change {option}.") from None
