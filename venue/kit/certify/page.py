"""The certification report as one page of HTML, which loads nothing and runs nothing."""

from collections.abc import Sequence
from html import escape
from typing import Final

from venue.fix.dictionary.names import message_name
from venue.kit.certify.checklist import Outcome
from venue.kit.certify.market import Candidate
from venue.kit.certify.report import LEGEND, finished, has_passed, masked_fields, summary, title
from venue.kit.certify.wire import Passage
from venue.kit.decode import printable

_HEAD: Final = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
:root { color-scheme: light dark; }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.4rem; margin-bottom: 0; overflow-wrap: anywhere; }
h2 { font-size: 1.1rem; }
details { border-top: 1px solid #8885; padding: .35rem 0; overflow-wrap: anywhere; }
summary { cursor: pointer; padding-left: 18.5rem; text-indent: -18.5rem; }
summary * { text-indent: 0; }
@media (max-width: 40rem) { summary { padding: 0; text-indent: 0; } }
summary b { display: inline-block; width: 5rem; }
summary code { display: inline-block; width: 12rem; }
.passed { color: light-dark(#16703a, #6fd394); }
.failed, .not-run { color: light-dark(#b3261e, #ff9088); }
.skipped, .note { color: light-dark(#5f6368, #aab); }
td { font: 12px/1.4 ui-monospace, monospace; padding: .15rem .6rem .15rem 0; vertical-align: top; }
td:not(:last-child) { white-space: nowrap; }
td:last-child { word-break: break-all; }
</style>"""


def as_html(candidate: Candidate, outcomes: Sequence[Outcome], passages: Sequence[Passage]) -> str:
    lines = [
        _HEAD,
        f"<title>{_text(title(candidate))}</title>",
        f"<h1>{_text(title(candidate))}</h1>",
        f'<p class="note">{finished()}. Open a check to see its messages. {_text(LEGEND)}</p>',
        f'<h2 class="{"passed" if has_passed(outcomes) else "failed"}">{summary(outcomes)}</h2>',
    ]
    for outcome in outcomes:
        lines += [
            "<details open>" if outcome.verdict == "failed" else "<details>",
            f'<summary><b class="{outcome.verdict.replace(" ", "-")}">{outcome.verdict.upper()}</b>',
            f"<code>{outcome.check.name}</code> {_text(outcome.detail)}</summary>",
            f"<p>{_text(outcome.check.instruction)}</p>",
            "<table>",
            *(_row(passages[index]) for index in outcome.passages),
            "</table></details>",
        ]
    return "\n".join([*lines, "</html>\n"])


def _row(passage: Passage) -> str:
    kind = message_name(passage.message.type) or passage.message.type
    cells = (
        f"{passage.time:%H:%M:%S.%f}",
        f"{'>' if passage.is_theirs else '<'} {kind}{passage.note}",
        masked_fields(passage),
    )
    return f"<tr>{''.join(f'<td>{_text(cell)}</td>' for cell in cells)}</tr>"


def _text(text: str) -> str:
    return escape(printable(text))
