"""The certification report as JUnit XML, for CI."""

from collections import Counter
from collections.abc import Sequence
from typing import Final
from xml.etree import ElementTree

from venue.kit.certify.checklist import Outcome
from venue.kit.certify.market import Candidate
from venue.kit.certify.report import passage_line, title
from venue.kit.certify.wire import Passage
from venue.kit.decode import printable

_ELEMENTS: Final = {"failed": "failure", "not run": "error", "skipped": "skipped"}


def as_junit(candidate: Candidate, outcomes: Sequence[Outcome], passages: Sequence[Passage]) -> str:
    counts = Counter(each.verdict for each in outcomes)
    totals = {
        "tests": str(len(outcomes)),
        "failures": str(counts["failed"]),
        "errors": str(counts["not run"]),
        "skipped": str(counts["skipped"]),
        "time": f"{sum(each.seconds for each in outcomes):.3f}",
    }
    root = ElementTree.Element("testsuites", totals)
    suite = ElementTree.SubElement(root, "testsuite", totals, name=printable(title(candidate)))
    for outcome in outcomes:
        name, seconds = outcome.check.name, f"{outcome.seconds:.3f}"
        case = ElementTree.SubElement(suite, "testcase", classname="certify", name=name, time=seconds)
        if element := _ELEMENTS.get(outcome.verdict):
            verdict = ElementTree.SubElement(case, element, message=printable(outcome.detail))
            verdict.text = printable(outcome.check.instruction)
        if outcome.passages:
            lines = (passage_line(passages[index]) for index in outcome.passages)
            ElementTree.SubElement(case, "system-out").text = "\n".join(lines)
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{ElementTree.tostring(root, "unicode")}\n'
