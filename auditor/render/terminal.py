"""The findings in the terminal."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import attrgetter

from rich.console import Console
from rich.text import Text

from auditor.engine.result import Finding
from auditor.facts import scope
from auditor.render import corrections_view as corrections
from auditor.render import findings_view as view
from auditor.render.chapters import chapters_of
from auditor.result import Audit
from auditor.wording import counted, replace_control_characters, year_spans

_STYLES = {"error": "bold red", "warning": "bold yellow", "note": "bold cyan"}
_WIDEST = 110


def show(audits: Sequence[Audit]) -> None:
    console = Console(highlight=False, soft_wrap=True)
    # A file or a pipe gets whole sentences on one line, so that they can be searched.
    width = min(console.width, _WIDEST) if console.is_terminal else None
    reports = [Text("\n").join(_audit(audit, width)) for audit in audits]
    console.print(Text("\n\n").join(reports))


def _audit(audit: Audit, width: int | None) -> Iterator[Text]:
    yield _text(view.heading(audit), "bold underline")
    facts = (counted(len(audit.inputs), "file"), year_spans(audit.years), f"profile {audit.profile}")
    yield _text(", ".join(fact for fact in facts if fact), "dim")
    chapters = chapters_of(audit) if len(audit.sectors) > 1 else {"": audit}
    for sector, part in chapters.items():
        if sector and part.findings:
            yield Text(f"\n{scope.TITLES[sector]}", "bold underline")
        yield from _findings(part, width)
    for is_checked, heading in view.UNMATCHED.items():
        if answers := [each for each in audit.unmatched_answers if each.is_checked == is_checked]:
            yield Text(f"\n{heading}", "bold")
        for gone in answers:
            name = " ".join(part for part in (gone.rule, gone.category, year_spans(gone.years)) if part)
            yield _paragraph(f"{name} ({gone.status}): {gone.answer}".rstrip(": "), width)
    yield from _beside_the_findings(audit, width)
    checks = view.checks(audit)
    yield Text()
    if len(chapters) > 1:
        yield from (_text(f"{scope.TITLES[sector]}: {view.tally(part)}.") for sector, part in chapters.items())
    if left := view.not_checked(audit):
        yield _text(f"{left} {view.how_to_check_the_rest(audit)}".strip(), "dim")
    yield _text(f"{view.tally(audit)}. ", "bold") + _text(
        f"{counted(len(checks.passed), 'rule')} passed, {checks.not_run_count} not run"
        + (' ("auditor audit" says why).' if checks.not_run else ".")
    )


def _findings(audit: Audit, width: int | None) -> Iterator[Text]:
    # A minor point that someone has worked on is shown in full, so that nothing typed is hidden.
    minor = {f.id: f for f in audit.findings if f.is_left_out and not (view.conversation(f) or f.thread)}
    for finding in audit.findings:
        if finding.id not in minor:
            yield Text()
            yield from _finding(finding, width, view.question_label(audit))
    if minor:
        yield Text("\nMinor points", "bold")
    for finding in minor.values():
        yield _heading(finding) + _text(f"   {finding.title}", "dim")


def _beside_the_findings(audit: Audit, width: int | None) -> Iterator[Text]:
    if audit.corrections:
        yield Text("\nCorrections", "bold")
    for found in corrections.every(audit):
        yield _paragraph(f"{corrections.title(found)}. {corrections.outcome(found)}", width)
        yield _paragraph(" ".join(corrections.remarks(found)), width, "dim")
    if audit.earlier_review:
        yield Text("\nSince the earlier review", "bold")
    for point in audit.earlier_review:
        name = " ".join(filter(None, (point.review_number or point.id, point.category, f"[{view.standing(point)}]")))
        words = (point.recommendation or point.question, point.reason, point.recalculation)
        yield _paragraph(f"{name} {' '.join(filter(None, words))}", width)
    if audit.unplaced_text:
        yield Text("\nText that belongs to no question", "bold")
    for passage in audit.unplaced_text:
        yield _paragraph(f"{passage.file}: {passage.text}", width)


def _heading(finding: Finding) -> Text:
    where = (finding.category, year_spans(finding.years), *map(view.address, finding.cells[:1]))
    return Text.assemble(
        (f"{finding.severity:<9}", _STYLES[finding.severity]),
        _text(finding.rule, "bold"),
        *(Text("   ") + _text(part) for part in where if part),
        (f"   [{finding.status}]" if finding.status != "open" else "", "bold green" if finding.is_closed else "bold"),
    )


def _finding(finding: Finding, width: int | None, question_label: str) -> Iterator[Text]:
    yield _heading(finding)
    # A reviewer's own row may hold a question and nothing else.
    yield _paragraph(finding.message or finding.question, width)
    if finding.message and finding.question and finding.severity != "note" and not finding.is_closed:
        yield _paragraph(f"{question_label}: {finding.question}", width)
    for label, text in view.conversation(finding):
        yield _paragraph(f"{label}: {text}", width)
    for remark in view.remarks(finding):
        yield _paragraph(f"Private remark: {remark}", width)
    if effect := view.effect(finding):
        yield _paragraph(f"Effect: {effect}", width, "dim")
    if finding.basis and finding.severity != "note":
        yield _paragraph(f"Basis: {finding.basis}.", width, "dim")
    if finding.consequences:
        by_rule = groupby(sorted(finding.consequences, key=attrgetter("rule")), attrgetter("rule"))
        explained = (f"{rule} ({view.rows_of(group, finding)})" for rule, group in by_rule)
        yield _paragraph(f"Also explains: {', '.join(explained)}", width, "dim")
    if finding.cells and finding.cells[0].file:
        yield _paragraph(f"File: {finding.cells[0].file}", None, "dim")


def _text(text: str, style: str = "") -> Text:
    """On one line, so that a label cannot pose as a finding."""
    return Text(" ".join(replace_control_characters(text).splitlines()), style)


def _paragraph(text: str, width: int | None, style: str = "") -> Text:
    line = _text(text).plain
    lines = textwrap.wrap(line, max(width - 2, 20), break_on_hyphens=False, break_long_words=False) if width else [line]
    return Text("\n".join(f"  {each}" for each in lines), style)
