"""review-findings.docx: the table of findings for the review report, with the technical corrections as an annex."""

import re
from collections.abc import Iterable, Sequence

from auditor.documents.review_summary import add_summary
from auditor.documents.threads import cited, earlier_submission, worked_below
from auditor.engine.result import Finding
from auditor.engine.statuses import AWAITING, Post, UnmatchedAnswer
from auditor.facts import scope, tables
from auditor.facts.categories import row_name
from auditor.groups import grouped
from auditor.render import corrections_view as corrections
from auditor.render import findings_view as view
from auditor.render import word
from auditor.render.pages import decimals_for, fixed, signed
from auditor.render.word import Content, Text, Writer
from auditor.result import Audit
from auditor.review import form, letters, table_edits
from auditor.review.audiences import for_document
from auditor.review.numbers import given, number_below, numbers
from auditor.review.recommendations import DRAFT, drafts
from auditor.subjects.corrections.result import Correction
from auditor.wording import counted, listing, number, replace_control_characters, subscripts, year_spans

_WIDTHS = dict(zip(table_edits.HEADS, (1.8, 2.8, 7.6, 3.6, 5.6, 2.7, 2.0), strict=True))
_KINDS = (
    'A recommendation is for a "shall" provision, and an encouragement for any other (decision 18/CMA.1, annex, '
    "paragraph 162(d))."
)
_CRF = (tables.CRF, tables.CRF_1996)
_UNDER_THE_CONVENTION = " This submission precedes that decision, so its corresponding provisions are applied."


def findings_document(audit: Audit) -> bytes:
    audit = for_document(audit, form.TABLE_FILE)
    table = _Table(audit)
    listed = sorted([*audit.findings, *table.below], key=table.order)
    corrected = {each.id for each in audit.corrections}
    minor = [each for each in listed if each.is_left_out and not (each.recommendation or each.id in corrected)]
    standing = [each for each in listed if each not in minor and (not each.is_closed or each.recommendation)]
    gone = [each for each in audit.unmatched_answers if each.id in table.numbers and table.is_current(each)]
    closed: list[Finding | UnmatchedAnswer] = [each for each in listed if each.is_closed and not each.recommendation]
    closed += [each for each in gone if each.is_checked]
    shown = {name for each in listed for name in (each.id, *each.former_ids)} | {each.id for each in gone}
    drafted = sum(table.recommendation(each).marked for each in standing)
    unanswered = sum(each.status in AWAITING and table.recommendation(each).marked for each in standing)
    title = "Draft findings" if drafted else "Findings"
    writer = Writer(word.blank(f"{title}: {view.heading(audit)}", landscape=True))
    writer.paragraph(f"{title} on {scope.in_words(audit.sectors)}", "Title")
    writer.bookmark(writer.paragraph(Text(view.heading(audit)), "Subtitle"), letters.PARTY_MARK + audit.party[:20])
    if drafted:
        awaited = f" There is no reply yet to {unanswered} of them." if unanswered else ""
        notice = f"DRAFT. The review team has yet to confirm the wording marked {DRAFT}, in {counted(drafted, 'row')}."
        writer.paragraph(Text(notice + awaited, bold=True, marked=True))
    add_summary(writer, audit, standing, table.numbers, len(closed))
    if standing:
        writer.paragraph("Findings, recommendations and encouragements", word.HEADING)
        writer.paragraph(_KINDS + (_UNDER_THE_CONVENTION if audit.era in _CRF else ""), keep=True)
    for sector, own in grouped(standing, lambda each: each.sector).items():
        if len(audit.sectors) > 1:
            writer.paragraph(scope.TITLES[sector], word.SUBHEADING)
        table.add(writer, own)
    missing = [was for name, was in given(audit.history).items() if name not in shown]
    missing = [was for was in missing if scope.is_checked(scope.sector_of_number(was["number"]), audit.sectors)]
    if any(was["submission"] == audit.submission for was in missing):
        writer.paragraph("A number that is missing belonged to a finding that no longer arises.", word.SMALL)
    if closed:
        writer.paragraph("Closed during the review", word.HEADING)
        table.add(writer, sorted(closed, key=table.order))
    if unchecked := [each for each in gone if not each.is_checked]:
        writer.paragraph("Findings of sectors that were not checked in this run", word.HEADING)
        table.add(writer, sorted(unchecked, key=table.order))
    if minor:
        writer.paragraph("Minor points that were not put to the Party", word.HEADING)
        rows = ([table.numbers[f.id], row_name(f.category, f.item), year_spans(f.years), f.title] for f in minor)
        writer.table({"Number": 1.8, "Category": 9.0, "Years": 4.0, "Point": 11.0}, rows)
    _add_earlier(writer, audit)
    _add_corrections(writer, audit, table.numbers)
    return word.to_bytes(writer.document)


class _Table:
    def __init__(self, audit: Audit) -> None:
        self._audit, self.numbers, self._drafts = audit, numbers(audit), drafts(audit)
        self.below: list[Finding] = []
        self._causes: dict[str, str] = {}
        for cause in audit.findings:
            for other in (each for each in worked_below(cause) if each.recommendation or view.exchange(each)):
                self.below.append(other)
                self._causes[other.id] = self.numbers[cause.id]
                self.numbers[other.id] = number_below(self.numbers, other, cause)

    def order(self, finding: Finding | UnmatchedAnswer) -> tuple[int, str]:
        padded = re.sub(r"\d+", lambda digits: digits[0].zfill(6), self.numbers[finding.id])
        return scope.position(finding.sector), padded

    def is_current(self, gone: UnmatchedAnswer) -> bool:
        """Those of an earlier review have their own table."""
        return gone.stamp.seen is None or gone.stamp.seen.submission in (None, self._audit.submission)

    def recommendation(self, finding: Finding | UnmatchedAnswer) -> Text:
        draft = self._drafts.get(finding.id)
        words = word.typeset(finding.recommendation or (f"{DRAFT} {draft}" if draft else ""))
        return Text(words, marked=words.startswith(DRAFT))

    def add(self, writer: Writer, findings: Sequence[Finding | UnmatchedAnswer]) -> None:
        rows = [self._row(finding) for finding in findings]
        for finding, cells, element in zip(findings, rows, writer.table(_WIDTHS, rows), strict=True):
            texts = ("\n".join(replace_control_characters(t.words) for t in word.paragraphs(cell)) for cell in cells)
            written = table_edits.row_mark(dict(zip(table_edits.HEADS, texts, strict=True)), writer.bookmarks)
            writer.bookmark(element, written, letters.id_mark(finding.id, writer.bookmarks))

    def _row(self, finding: Finding | UnmatchedAnswer) -> list[Content]:
        scope = " · ".join(filter(None, (finding.gas, year_spans(finding.years))))
        return [
            Text(self.numbers[finding.id], bold=True),
            [row_name(finding.category, finding.item), Text(subscripts(scope), small=True)],
            self._description(finding),
            [_reply(post, earlier_submission(self._audit, post.id)) for post in view.exchange(finding)],
            self.recommendation(finding),
            Text(finding.issue_type or (getattr(finding, "principle", "") or "").capitalize()),
            view.fate(finding) if isinstance(finding, UnmatchedAnswer) else finding.status.capitalize(),
        ]

    def _description(self, finding: Finding | UnmatchedAnswer) -> Content:
        if isinstance(finding, UnmatchedAnswer):
            return finding.message or finding.question
        sized = [each.number for each in self._audit.corrections if each.id == finding.id]
        wordings = finding.stamp.shown.get("recommendation", ()) if finding.recommendation else ()
        worded = earlier_submission(self._audit, wordings[-1]) if wordings else None
        details = {
            "Follows from": self._causes.get(finding.id, ""),
            "Cell": cited(self._audit, finding.cells[:1]),
            "Effect": subscripts(view.effect(finding)),
            "Technical correction": listing(sized),
            "Basis": finding.basis,
            "Recommendation": f"as worded for the {worded} submission" if worded else "",
        }
        small = " ".join(f"{label}: {text}." for label, text in details.items() if text)
        title = subscripts(finding.title) if finding.fingerprint else ""
        return [Text(title, bold=True), finding.message or finding.question, Text(small, small=True)]


def _reply(post: Post, earlier: int | None) -> Text:
    """What is not the Party's word on this submission says what it is."""
    if post.is_follow_up:
        return Text(f"Asked further: {post.text}", small=True)
    if post.is_own_reason:
        return Text(f"Noted by the review team: {post.text}", small=True)
    return Text(f"On the {earlier} submission: {post.text}" if earlier else post.text)


def _add_earlier(writer: Writer, audit: Audit) -> None:
    if points := [point for point in audit.earlier_review if point.recommendation]:
        writer.paragraph("Recommendations of earlier reviews", word.HEADING)
        widths = {"Number": 2.5, "Category": 2.7, "Recommendation": 8.5, "Standing": 3.4, "Assessment": 9.0}
        rows: Iterable[list[Content]] = (
            [
                Text(point.review_number, bold=True),
                row_name(point.category),
                Text(subscripts(point.recommendation)),
                view.standing(point).capitalize(),
                [point.reason if point.standing != "not checked" else "Not yet assessed.", point.recalculation],
            ]
            for point in points
        )
        writer.table(widths, rows)


def _add_corrections(writer: Writer, audit: Audit, numbers: dict[str, str]) -> None:
    if not audit.corrections:
        return
    writer.paragraph("Annex: technical corrections", word.HEADING, new_page=True)
    writer.paragraph(corrections.INTRODUCTION)
    for found in corrections.every(audit):
        writer.paragraph(corrections.title(found), word.SUBHEADING)
        if isinstance(found, Correction):
            about = {"Finding": numbers.get(found.id, ""), "Reason": found.reason.rstrip(".")}
            if words := " ".join(f"{label}: {text}." for label, text in about.items() if text):
                writer.paragraph(Text(words), keep=True)
        writer.paragraph(found.cause or corrections.outcome(found), keep=bool(found.years))
        if not found.years:
            continue
        remarks = [*corrections.remarks(found)]
        if isinstance(found, Correction) and found.cells:
            remarks.append(f"Original for {found.years[-1].year}: {cited(audit, found.cells)}.")
        writer.paragraph(" ".join(remarks), word.SMALL, keep=True)
        decimals = decimals_for([year.difference_kt_co2e for year in found.years])
        rows: Iterable[list[Content]] = (
            [
                str(year.year),
                *(fixed(kt, decimals) for kt in (year.original_kt_co2e, year.corrected_kt_co2e)),
                Text(signed(year.difference_kt_co2e, decimals), bold=True),
                number(year.threshold_kt_co2e, 3),
                corrections.SIGNIFICANT[year.significant],
            ]
            for year in found.years
        )
        year, *amounts, significant = corrections.HEADS
        widths = {year: 2.0, **{f"{head} (kt CO2 eq)": 4.8 for head in amounts}, significant: 2.6}
        writer.table(widths, rows, numbers=len(widths) - 1)
