"""Put people's statuses, answers and own points into an audit."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from auditor.engine.findings import digest
from auditor.engine.result import Finding
from auditor.engine.statuses import OWN_RULE, OWN_TITLE, Basis, UnmatchedAnswer
from auditor.errors import AuditorError
from auditor.facts.records import SEVERITIES, Notice
from auditor.result import Audit
from auditor.review.answer_files import AnswerFile, read_answers
from auditor.review.merge import merge
from auditor.review.rows import Row, RowsError, cells_in, own_effect, own_severity, years_in
from auditor.wording import listing, year_spans


def require_own_rows(files: Iterable[AnswerFile], audits: Sequence[Audit]) -> None:
    """Raise RowsError for rows of a Party that is not being audited."""
    codes = sorted({audit.party for audit in audits})
    problems = []
    for row in (row for file in files for row in file.rows):
        if row.party and row.party not in codes:
            cause = f"This row is for another Party, {row.party}; the audit is of {listing(codes)}."
            problems.append(row.problem(cause, "Give that Party's own findings.xlsx, or move the row there."))
        elif not row.party and len(codes) > 1 and row.holds_work:
            problems.append(row.problem("This row names no Party.", "Write its code in a column party."))
    if problems:
        raise RowsError.of(problems)


def with_answers(
    audit: Audit, given: Sequence[AnswerFile], working_file: Path | None = None
) -> tuple[Audit, list[Notice]]:
    """The audit with the entries of `given`, and of the findings.xlsx that is about to be replaced.

    Raises RowsError if that one must be mended first.
    """
    files, notices = _working(audit, working_file)
    taken_in = [source for file in files for source in file.taken_in]
    for file in given:
        # A file that was taken in before would undo what has been typed since.
        known = {source.sha256 for source in (*taken_in, *(other.source for other in files))}
        if file.source.sha256 not in known and any(row.holds_work for row in _rows_of(audit, file)):
            files.append(file)
            taken_in.append(file.source)
    rows, conflicts = merge(row for file in files for row in _rows_of(audit, file))
    notices += [Notice(severity="warning", cause=conflict, party=audit.party) for conflict in conflicts]
    waiting = {row.id: row for row in rows if row.holds_work}
    notices += _unverifiable(audit, waiting.values())

    heads = {finding.id for finding in audit.findings}
    findings = [_answered(audit.party, finding, waiting, heads) for finding in audit.findings]
    for row in waiting.values():
        if row.is_own:
            _insert(findings, _own_finding(row, audit.yardsticks.threshold_kt_co2e))
    unmatched = [_unmatched(row) for row in waiting.values() if not row.is_own]
    changes = {"findings": findings, "unmatched_answers": unmatched, "answer_files": taken_in}
    return audit.model_copy(update=changes), notices


def _working(audit: Audit, path: Path | None) -> tuple[list[AnswerFile], list[Notice]]:
    if path is None or not path.is_file():
        return [], []
    name = f"{path.parent.name}/{path.name}"
    try:
        file = read_answers(path, name)
        require_own_rows([file], [audit])
    except RowsError as error:
        raise RowsError(f"{error}\nThe folder {path.parent} was left as it is.") from error
    except AuditorError as error:
        cause = f"Its answers could not be carried over. {error.cause}"
        remedy = 'It is kept in the folder "earlier".'
        return [], [Notice(severity="warning", cause=cause, remedy=remedy, file=name, party=audit.party)]
    return [file], []


def _rows_of(audit: Audit, file: AnswerFile) -> list[Row]:
    return [row for row in file.rows if row.party in ("", audit.party)]


def _unverifiable(audit: Audit, rows: Iterable[Row]) -> list[Notice]:
    blind = [row for row in rows if not row.is_own and any(not each.basis.fingerprint for each in row.closures)]
    cause = "It has no fingerprint, so it counts as closed even if the figures have changed."
    more = f" The same goes for {len(blind) - 1} more." if len(blind) > 1 else ""
    problems = [row.problem(cause + more, "Keep the column fingerprint of findings.xlsx.") for row in blind[:1]]
    return [Notice(severity="warning", cause=problem, party=audit.party) for problem in problems]


def _answered(party: str, finding: Finding, waiting: dict[str, Row], heads: set[str]) -> Finding:
    """Takes the rows that it uses out of `waiting`."""
    row = waiting.pop(finding.id, None)
    # A finding that now follows from two causes has an id for each. The one that takes the answer keeps the old id.
    plain_id = digest(party, finding.rule, finding.category, finding.item, finding.measure, finding.gas)
    if row is None and plain_id not in heads:
        row = waiting.pop(plain_id, None)
    changes = {"id": row.id, **_typed(row), **_verdict(row, finding.figures_behind)} if row else {}
    if row and row.is_reworded:
        changes |= {"question": row.text("question"), "question_of_rule": finding.question}
    consequences = [_answered(party, other, waiting, heads) for other in finding.consequences]
    return finding.model_copy(update=changes | {"consequences": consequences})


def _typed(row: Row) -> dict[str, object]:
    return {"status": row.text("status") or "open", "answer": row.text("answer"), "added_columns": row.added}


def _verdict(row: Row, now: Basis) -> dict[str, object]:
    if not row.closures:
        return {}
    for closure in row.closures:
        if not _change(closure.basis, now):
            return {"closure": closure if closure.basis.by_year else closure.model_copy(update={"basis": now})}
    closure = row.closures[0]
    reason = f"It was {closure.status}, but {_change(closure.basis, now)}."
    return {"status": "open", "closure": closure, "reopened": reason}


def _change(then: Basis, now: Basis) -> str:
    """What differs from when the finding was closed. A year that has dropped out is no reason to ask again."""
    if then.by_year and now.by_year:
        new = now.by_year.keys() - then.by_year.keys()
        changed = [year for year, figures in now.by_year.items() if then.by_year.get(year, figures) != figures]
        altered = f"the figures for {year_spans(changed)} have changed" if changed else ""
    else:
        new = set(now.years) - set(then.years or now.years)
        altered = "the figures have changed" if then.fingerprint not in ("", now.fingerprint) and not new else ""
    return " and ".join(filter(None, (altered, f"it now also affects {year_spans(new)}" if new else "")))


def _described(row: Row) -> dict[str, object]:
    texts = {column: row.text(column) for column in ("category", "item", "gas", "message", "question")}
    return {"id": row.id, "years": years_in(row.text("years")), **texts, **_typed(row)}


def _own_finding(row: Row, threshold: float | None) -> Finding:
    effect = own_effect(row.entries)
    size = None if effect is None else abs(effect)
    return Finding.model_validate(
        _described(row)
        | {
            "fingerprint": "",
            "rule": OWN_RULE,
            "title": OWN_TITLE if row.text("rule") in ("", OWN_RULE) else row.text("rule"),
            "severity": own_severity(row.entries),
            "measure": "",
            "cells": cells_in(row.text("cells")),
            "effect_kt_co2e": size,
            "significant": None if size is None or threshold is None else size > threshold,
        }
    )


def _insert(findings: list[Finding], own: Finding) -> None:
    """After all that are as severe."""
    as_severe = SEVERITIES[: SEVERITIES.index(own.severity) + 1]
    findings.insert(max((n for n, other in enumerate(findings, 1) if other.severity in as_severe), default=0), own)


def _unmatched(row: Row) -> UnmatchedAnswer:
    stamp = row.stamp.model_copy(update={"closure": next(iter(row.closures), None)})
    fields = {"rule": row.text("rule"), "severity": row.text("severity"), "stamp": stamp}
    return UnmatchedAnswer.model_validate(_described(row) | fields)
