"""qaqc-record.docx: the record of the checks, for the annex on QA/QC of an inventory report."""

from collections.abc import Iterator
from datetime import date

from auditor.bundled import PROGRAM
from auditor.documents.threads import cited, worked_below
from auditor.engine.result import Finding, RuleSummary
from auditor.engine.statuses import UnmatchedAnswer
from auditor.facts import scope
from auditor.reference import quality_control
from auditor.render import findings_view as view
from auditor.render import word
from auditor.render.word import Content, Text, Writer
from auditor.result import Audit
from auditor.review import form
from auditor.review.audiences import for_document
from auditor.review.following import every
from auditor.review.numbers import given, number_below, numbers
from auditor.review.state import State
from auditor.wording import counted, listing, subscripts, year_spans

_STATUSES = {
    **{"open": "Open", "asked": "With a colleague", "answered": "Answered"},
    **{"resolved": "Resolved", "accepted": "Accepted as it stands"},
}


def qaqc_document(audit: Audit, today: date) -> bytes:
    audit = for_document(audit, form.QAQC_FILE)
    writer = Writer(word.blank(f"QA/QC record: {view.heading(audit)}, {today}", landscape=True))
    checks, record = view.checks(audit), _Record(audit)
    writer.paragraph(f"QA/QC record for {scope.in_words(audit.sectors)}", "Title")
    writer.paragraph(view.heading(audit), "Subtitle")
    writer.paragraph(
        f"On {today}, {PROGRAM} (“this tool”) checked the inventory for {year_spans(audit.years)} under the "
        f"profile {audit.profile}. Of its {counted(len(audit.rules), 'check')}, {len(checks.passed)} passed, "
        f"{len(checks.flagged)} raised a finding and {checks.not_run_count} could not be run. {view.left_to_do(audit)} "
        f"{view.not_checked(audit)}".strip()
    )
    writer.paragraph("1. The QC procedures covered", word.HEADING)
    writer.paragraph(
        f"The procedures are those of the {quality_control.SOURCE}. The checks read the files of section 4 alone, so "
        "they do a part of each procedure. The last column says what is left to the team.",
        keep=True,
    )
    widths = {"QC procedure": 8.0, "Passed": 1.8, "Raised a finding": 2.0, "Not run": 1.8, "Left to the team": 12.5}
    writer.table(widths, record.procedures())
    writer.paragraph("2. Findings, and the action taken", word.HEADING)
    if rows := list(record.findings()):
        widths = {
            "Number": 1.9,
            "Check": 4.2,
            "Result": 10.0,
            "Action taken": 4.6,
            "Status": 2.3,
            "By whom and when": 3.1,
        }
        writer.table(widths, rows)
    else:
        writer.paragraph("No check raised a finding.")
    writer.paragraph("3. Each check and its result", word.HEADING)
    writer.table({"QC procedure": 5.3, "What was checked": 11.3, "Result": 9.5}, record.checks())
    writer.paragraph("4. The files checked", word.HEADING)
    files = [[Text(each.file), Text(each.sha256)] for each in (*audit.inputs, *audit.answer_files)]
    writer.table({"File": 12.1, "SHA-256": 14.0}, files)
    for notice in (notice for notice in audit.notices if notice.severity != "note"):
        writer.paragraph(Text(f"{notice.severity.capitalize()}: {notice}", marked=True), word.SMALL)
    writer.paragraph("5. Sign-off", word.HEADING)
    writer.paragraph(f"This record is of the checks run on {today}. {view.left_to_do(audit)}", keep=True)
    steps: list[list[Content]] = [[Text(step, bold=True), "", "", ""] for step in ("Checked by", "Approved by")]
    writer.table({"Step": 3.6, "Name and function": 9.0, "Date": 4.0, "Signature": 9.5}, steps, height=1.3, keep=True)
    return word.to_bytes(writer.document)


class _Record:
    def __init__(self, audit: Audit) -> None:
        self._audit, self._numbers, self._state = audit, numbers(audit), State(audit, audit.history)
        self._procedures = {rule.rule: quality_control.procedure_of(rule.rule, rule.principle) for rule in audit.rules}
        self._skipped = {each.rule: each.reason for each in audit.not_run}
        self._titles = {rule.rule: rule.title for rule in audit.rules}

    def _rules(self, procedure: quality_control.Procedure) -> list[RuleSummary]:
        return [rule for rule in self._audit.rules if self._procedures[rule.rule] == procedure]

    def procedures(self) -> Iterator[list[Content]]:
        for procedure in quality_control.procedures():
            rules = self._rules(procedure)
            flagged = sum(bool(rule.figures_flagged) for rule in rules)
            skipped = sum(rule.rule in self._skipped for rule in rules)
            counts = [str(count) if rules else "–" for count in (len(rules) - flagged - skipped, flagged, skipped)]
            yield [procedure.title, *counts, procedure.left]

    def checks(self) -> Iterator[list[Content]]:
        for procedure in quality_control.procedures():
            for rule in self._rules(procedure):
                yield [
                    Text(procedure.name.capitalize()),
                    f"{rule.checks or rule.title} ({rule.rule})",
                    self._result(rule),
                ]

    def _result(self, rule: RuleSummary) -> Text:
        if rule.rule in self._skipped:
            return Text(subscripts(f"Not run. {self._skipped[rule.rule]}"), small=True)
        checked = counted(rule.figures_checked, "figure")
        if not rule.figures_flagged:
            return Text(f"Passed: {checked} checked.")
        own = [each for each in self._audit.findings if any(one.rule == rule.rule for one in every([each]))]
        see = f" See {listing(self._numbers[each.id] for each in own)}." if own else ""
        return Text(f"Flagged {rule.figures_flagged:,} of {checked}.{see}", bold=True)

    def findings(self) -> Iterator[list[Content]]:
        audit = self._audit
        listed = {each.id for each in every(audit.findings)} | {
            name for each in audit.findings for name in each.former_ids
        }
        for finding in view.by_sector(audit.findings):
            yield self._row(finding, _STATUSES[finding.status])
            for other in worked_below(finding):
                listed.update(other.former_ids)
                self._numbers[other.id] = number_below(self._numbers, other, finding)
                yield self._row(other, f"{_STATUSES[other.status]}; follows from {self._numbers[finding.id]}")
        for gone in audit.unmatched_answers:
            listed.add(gone.id)
            if gone.stamp.seen is None or gone.stamp.seen.submission in (None, audit.submission):
                yield self._row(gone, view.fate(gone))
        for name, was in given(audit.history).items():
            is_checked = scope.is_checked(scope.sector_of_number(was["number"]), audit.sectors)
            if is_checked and name not in listed and was["submission"] == audit.submission:
                result = f"An earlier run raised it in {was['category']} for {was['years']}."
                yield [
                    Text(was["number"], bold=True),
                    self._check(was["rule"], was["title"]),
                    result,
                    "None recorded.",
                    view.GONE,
                    "",
                ]

    def _check(self, rule: str, title: str) -> Content:
        procedure = self._procedures.get(rule)
        return [self._titles.get(rule, title), Text(procedure.name.capitalize() if procedure else "", small=True)]

    def _row(self, finding: Finding | UnmatchedAnswer, status: str) -> list[Content]:
        cells = finding.cells[:1] if isinstance(finding, Finding) else []
        about = [finding.severity.capitalize(), finding.category, year_spans(finding.years), cited(self._audit, cells)]
        if isinstance(finding, Finding) and (effect := view.effect(finding)):
            about.append(subscripts(f"Effect: {effect}"))
        posts = [post for post in finding.thread if post.kind in ("action", "answer") and not post.replaced]
        actions = [Text(words) for words in dict.fromkeys(post.text for post in posts)]
        case = self._state.named(finding.id)
        hands = [(post.author, post.at) for post in posts]
        hands += [(entry.author, entry.at) for entry in (case.status() if case and finding.status != "open" else ())]
        signed = (", ".join(filter(None, (author, at[:10]))) for author, at in hands)
        return [
            Text(self._numbers.get(finding.id, ""), bold=True),
            self._check(finding.rule, "Raised by the team"),
            [finding.message or finding.question, Text(" · ".join(filter(None, about)), small=True)],
            actions or Text("None recorded.", small=True),
            status,
            [Text(words) for words in dict.fromkeys(signed)],
        ]
