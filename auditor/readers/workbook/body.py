"""Which of a waste table's rows are the template's or the Party's, and which a user put among them."""

import re

from auditor.facts import tables
from auditor.facts.categories import parent
from auditor.readers.grids.sheet import address
from auditor.readers.workbook.layout import Frame, Label, Layout, Row, is_figure
from auditor.readers.workbook.page import Page, quoted
from auditor.readers.workbook.waste_rows import code_and_fit, is_coded, is_heading, is_numbered, takes_added_rows
from auditor.wording import listing

_OWN_SUM = re.compile(
    r"\W*((sub|grand|my) ?-?)?(totals?|sum|summe|somme|suma|check(sum)?|control|diff(erence)?)\b(?! +[a-z]+ waste)"
)


def find_rows(page: Page, layout: Layout, frame: Frame) -> list[Row]:
    """The rows to read. All that was added or removed is noted on the page."""
    labels = _without_second_claims(page, frame) if layout.category and is_coded(frame.labels) else frame.labels
    rows = list(layout.rows(labels))
    by_row = {label.row: label for label in labels}
    if layout.category:
        rows = _without_users_rows(page, frame, rows, by_row)
    for row in rows:
        if row.is_second:
            _pass_over(page, frame, by_row[row.row], f"as {row.category} has its own row")
    rows = [row for row in rows if not row.is_second]
    found = {row.category for row in rows}
    if rows and (missing := [code for code in layout.printed_rows(page.edition.era) if code not in found]):
        risk = ", so the rows around it may be taken for added rows" if layout.category else ""
        risk = "" if page.edition.era == tables.CRT else risk
        page.changed(f"No row was found for {listing(missing)}{risk}.")
        for code in missing:
            page.gaps.setdefault(parent(code) or code, []).append(f"No row was found for {code}.")
    return rows


def _without_second_claims(page: Page, frame: Frame) -> list[Label]:
    """Of the rows that carry one code, the template's has its wording, and then the most entries."""
    claims: dict[str, list[tuple[bool, Label]]] = {}
    for label in frame.labels:
        if claim := code_and_fit(label):
            claims.setdefault(claim[0], []).append((claim[1], label))
    losers = set()
    for code, rivals in claims.items():
        if len(rivals) > 1:
            (_, own), *others = sorted(rivals, key=lambda rival: (not rival[0], -len(_entries(page, frame, rival[1]))))
            for _, label in others:
                _pass_over(page, frame, label, f"as {code} was read from row {own.row + 1}")
                losers.add(label)
    return [label for label in frame.labels if label not in losers]


def _without_users_rows(page: Page, frame: Frame, rows: list[Row], labels: dict[int, Label]) -> list[Row]:
    """A Party adds rows where the template provides for it. A note, a sum or a copy is none of them."""
    if not any(row.item for row in rows[1:]):
        return rows
    kept: list[Row] = []
    standard = [labels[row.row] for row in rows if not row.item]
    has_lists = any(is_heading(label) and "list" in label.plain for label in labels.values())
    for row in rows:
        label = labels[row.row]
        if row.item:
            is_open = takes_added_rows(row.category, page.edition.era, has_lists)
            if why := _why_a_users(page, frame, label, labels[kept[-1].row], standard, is_open):
                _pass_over(page, frame, label, why)
                continue
            if not is_open:
                sentence = f"Row {row.row + 1} ({quoted(label.text)}) was read as a part of {row.category}"
                cell = row.row, frame.left
                page.changed(f"{sentence}, though the template has no rows there.", cell, gap_in=row.category)
        kept.append(row)
    return kept


def _why_a_users(page: Page, frame: Frame, label: Label, above: Label, standard: list[Label], is_open: bool) -> str:
    entries = _entries(page, frame, label)
    opens_group = "please specify" in label.plain
    if len(entries) < 2 and not any(map(is_figure, entries)) and not opens_group:
        return "as a note"
    if _OWN_SUM.match(label.plain):
        return "as a user's own sum"
    for twin in (other for other in standard if other.plain == label.plain):
        is_same = _entries(page, frame, twin) == entries and (twin is above or not opens_group)
        if is_same or is_numbered(label) or not is_open:
            return "as a copy"
    if not is_open and len(entries) * 2 < len(_entries(page, frame, above)):
        return "as the template has no rows there"
    return ""


def _entries(page: Page, frame: Frame, label: Label) -> list[object]:
    return [content for index in frame.columns if (content := page.sheet.at(label.row, index)) != ""]


def _pass_over(page: Page, frame: Frame, label: Label, why: str) -> None:
    cell = label.row, frame.left
    has_figures = any(map(is_figure, _entries(page, frame, label)))
    where = f"Row {label.row + 1}" if has_figures else address(*cell)
    page.changed(f"{where} ({quoted(label.text)}) was passed over {why}.", cell, "warning" if has_figures else "note")
    page.passed_over.add(label.row)
