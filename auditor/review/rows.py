"""The rows of a sheet of findings: what people typed into them, and the points that a reviewer added below."""

import difflib
import hashlib
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, time

from auditor.engine.statuses import OWN_RULE, STATUSES, Basis, Seen, Stamp, entry_digest
from auditor.errors import AuditorError, describe
from auditor.facts import scope
from auditor.facts.records import Cell
from auditor.readers.grids.sheet import Percentage, Sheet, address
from auditor.readers.labels import plain, show
from auditor.reference import parties
from auditor.review import form
from auditor.review.points import check_point, years_in
from auditor.wording import listing

Content = str | float
Cells = dict[str, Content]
_HEADER_WITHIN, _PROBLEMS_SHOWN, _ID_LENGTH = 20, 10, 12
_GENERATED_ID = re.compile(rf"[0-9a-f]{{{_ID_LENGTH}}}")
# What dragging a cell down leaves in rows that are otherwise empty.
_MEANINGLESS_ALONE = {"number", "status", "severity", "party", "significant", form.SECTOR}
# The first cell of "Table5.A B10, F10; Table5 C9 in FILE".
_LEAD = re.compile(r"(?:(.+?) )??([A-Z]{1,3}\d+)(?:[,;].*?)? in (.+)")
_YEAR = re.compile(r"(?<![\d,.])(?:19|20)\d\d(?!\d)")


class RowsError(AuditorError):
    """A file that holds someone's work and cannot be used as it stands. It must not be replaced."""

    @classmethod
    def of(cls, problems: Sequence[str]) -> "RowsError":
        more = [f"And {len(problems) - _PROBLEMS_SHOWN} more rows."] if len(problems) > _PROBLEMS_SHOWN else []
        return cls("\n".join([*problems[:_PROBLEMS_SHOWN], *more]))


@dataclass(frozen=True)
class Origin:
    """What a file says of itself."""

    file: str
    party: str = ""
    submission: int | None = None
    version: int = form.VERSION


@dataclass(frozen=True)
class Row:
    file: str
    sheet: str
    number: int
    party: str
    id: str
    cells: Cells
    """By column, added ones too. An open status and an empty cell are absent."""
    columns: frozenset[str]
    stamp: Stamp
    seen: Seen
    is_own: bool

    def text(self, column: str) -> str:
        return show(self.cells.get(column, ""))

    def digest(self, column: str) -> str:
        return entry_digest(self.cells.get(column, ""))

    def as_written(self, column: str) -> str:
        return self.stamp.written.get(column, "")

    @property
    def added(self) -> Cells:
        return {column: content for column, content in self.cells.items() if column not in form.COLUMNS}

    @property
    def holds_work(self) -> bool:
        reworded = self.stamp.question_of_rule not in (None, self.digest("question")) and self.digest("question")
        return bool(self.is_own or reworded or self.added or self.cells.keys() & form.KINDS.keys() - {"question"})

    def problem(self, cause: str, remedy: str) -> str:
        return describe(cause, remedy, self.file, self.sheet, f"row {self.number}")


def find_header(sheet: Sheet, key: str = "id", one_of: Collection[str] = ("status", "answer")) -> int | None:
    for row, contents in enumerate(sheet.rows[:_HEADER_WITHIN]):
        names = set(map(plain, contents))
        if key in names and not names.isdisjoint(one_of):
            return row
    return None


def read_table(
    sheet: Sheet, header: int, ours: Collection[str], reserved: Collection[str] = ()
) -> tuple[frozenset[str], dict[int, Cells]]:
    """The columns, and each row's cells by its number. An added column does not get a `reserved` name."""
    columns = _column_names(sheet, header, ours, reserved)
    rows: dict[int, Cells] = {}
    for row, column, content in sheet.filled(header + 1):
        rows.setdefault(row + 1, {})[columns[column]] = cell_content(content)
    return frozenset(columns.values()), rows


def read_rows(sheets: Iterable[Sheet], origin: Origin, stamps: dict[str, Stamp]) -> list[Row]:
    """Raises RowsError with every faulty row."""
    rows: dict[tuple[str, str], Row] = {}
    problems = []
    unnamed = []
    for sheet in sheets:
        columns, filled = _findings_table(sheet, origin)
        for number, cells in filled.items():
            stamp = stamps.get(code(cells.get("id", "")), Stamp())
            try:
                row = _row(origin, sheet.name, number, cells, columns, stamp)
            except AuditorError as error:
                problems.append(describe(error.cause, error.remedy, origin.file, sheet.name, f"row {number}"))
                continue
            if not row.id:
                unnamed.append(row)
            elif (first := rows.setdefault((row.party, row.id), row)) is not row:
                where = f"row {first.number}" + ("" if first.sheet == row.sheet else f" of {first.sheet}")
                remedy = "Keep one row for each finding. If this is a point of your own, empty its id."
                problems.append(row.problem(f"Duplicate id {row.id}: it is also in {where}.", remedy))
    if problems:
        raise RowsError.of(problems)
    return [*_with_rules_beside(list(rows.values())), *_named(unnamed, {row.id for row in rows.values()})]


def _findings_table(sheet: Sheet, origin: Origin) -> tuple[frozenset[str], dict[int, Cells]]:
    header = find_header(sheet)
    if header is None:
        remedy = "Give its columns their names back, or delete the sheet."
        raise RowsError("It has no columns id and status.", remedy, origin.file, sheet.name)
    reserved = form.SINCE_2 if origin.version == 1 else ()
    columns, rows = read_table(sheet, header, [name for name in form.COLUMNS if name not in reserved], reserved)
    for column in sorted(columns - set(form.COLUMNS)) if "status" not in columns else ():
        found = [plain(cells[column]) for cells in rows.values() if column in cells]
        if sum(status in STATUSES for status in found) > len(found) / 2:
            cause = f'It has no column status, but "{column}" holds statuses.'
            raise RowsError(cause, "Name that column status again.", origin.file, sheet.name)
    return columns, {number: cells for number, cells in rows.items() if cells.keys() - _MEANINGLESS_ALONE}


def _column_names(sheet: Sheet, header: int, ours: Collection[str], reserved: Collection[str]) -> dict[int, str]:
    """A name for every column that holds anything, also for one without a header or with another's."""
    titles = {column: show(sheet.at(header, column)) for column in range(max(map(len, sheet.rows)))}
    names: dict[int, str] = {}
    taken = set()
    # Ours first, so that a "Status" that someone added does not take the place of "status".
    for column in sorted(titles, key=lambda column: titles[column] not in ours):
        title = titles[column] or f"column {address(0, column)[:-1]}"
        name = plain(title) if title.casefold() in ours else title
        copy = 1
        while name in taken or name.casefold() in reserved:
            copy += 1
            name = f"{title} {copy}"
        names[column] = name
        taken.add(name)
    return names


def cell_content(content: object) -> Content:
    if isinstance(content, Percentage):
        return f"{content * 100:.10g}%"
    if isinstance(content, bool):
        return "yes" if content else "no"
    if isinstance(content, int | float):
        return float(content)
    if isinstance(content, datetime):
        return content.date().isoformat() if content.time() == time() else content.isoformat(" ", "minutes")
    return content.isoformat() if isinstance(content, date) else show(content)


def _row(origin: Origin, sheet: str, number: int, cells: Cells, columns: frozenset[str], stamp: Stamp) -> Row:
    finding = code(cells.pop("id", ""))
    named = show(cells.pop("party", origin.party))
    party = parties.find(named) or named.upper()
    if (status := _status(cells.pop("status", ""))) != "open":
        cells["status"] = status
    says_something = "message" in cells or "question" in cells
    if not finding and not says_something:
        remedy = "Restore its id. If it is a point of your own, write it in the column message or question."
        raise AuditorError("This row has entries, but no id, message or question.", remedy)
    basis, rule = _basis(cells, stamp.seen.basis if stamp.seen else stamp.basis), cells.get("rule")
    generated = _GENERATED_ID.match(finding) and rule != OWN_RULE and (rule or basis.fingerprint)
    if is_own := (stamp.seen.rule == OWN_RULE if stamp.seen else says_something and not generated):
        check_point(cells)
        seen = Seen(id=stamp.seen.id if stamp.seen else "", party=party, submission=origin.submission, rule=OWN_RULE)
    else:
        is_rules = stamp.question_of_rule in (None, entry_digest(cells.get("question", "")))
        words = {"message": show(cells.get("message", "")), "question": show(cells.get("question", "")) * is_rules}
        seen = stamp.seen or _seen_in(finding, cells, basis.years, party, origin.submission)
        seen = seen.model_copy(update={"basis": basis, **words})
    sector = stamp.seen.sector if stamp.seen else plain(cells.get(form.SECTOR, ""))
    if sector in scope.NAMES or is_own:
        seen = seen.model_copy(update={"sector": sector if sector in scope.NAMES else ""})
    return Row(origin.file, sheet, number, party, finding, cells, columns, stamp, seen, is_own)


def _seen_in(finding: str, cells: Cells, years: list[int], party: str, submission: int | None) -> Seen:
    """From the row's own cells, for format 1 and for a file that has lost its hidden sheet."""
    text = {name: show(cells.get(name, "")) for name in ("rule", "severity", "category", "item", "gas")}
    lead = _LEAD.match(show(cells.get("cells", "")))
    quoted = (int(year) for year in _YEAR.findall(show(cells.get("message", ""))))
    return Seen(
        id=finding,
        party=party,
        submission=submission,
        **text,
        lead=Cell(sheet=lead[1] or "", cell=lead[2], file=lead[3]) if lead else None,
        year=next((year for year in quoted if year in years), next(reversed(years), None)),
        has_effect="effect_kt_co2e" in cells,
        has_likes=text["rule"] in show(cells.get("also_explains", "")).split(", "),
    )


def _with_rules_beside(rows: list[Row]) -> Iterator[Row]:
    for row in rows:
        rules = {other.seen.rule for other in rows if other.seen.lead == row.seen.lead} - {row.seen.rule}
        is_unknown = row.seen.lead and not row.stamp.seen
        yield replace(row, seen=row.seen.model_copy(update={"rules_beside": sorted(rules)})) if is_unknown else row


def code(content: Content) -> str:
    """An id or fingerprint of digits alone, which a spreadsheet took for a number, has lost its leading zeros."""
    text = show(content)
    return text.zfill(_ID_LENGTH) if text.isdigit() and len(text) > _ID_LENGTH - 4 else text


def _status(content: Content) -> str:
    status = plain(content) or "open"
    if status in STATUSES:
        return status
    guess = "".join(f'Did you mean "{near}"? ' for near in difflib.get_close_matches(status, STATUSES, 1))
    raise AuditorError(f'Unknown status "{show(content)[:60]}".', f"{guess}The statuses are {listing(STATUSES)}.")


def _basis(cells: Cells, recorded: Basis) -> Basis:
    """The record, unless the row says otherwise: it may have been pasted from the file of an earlier run."""
    fingerprint = code(cells.get("fingerprint", recorded.fingerprint))
    years = years_in(show(cells.get("years", ""))) or recorded.years
    same = (fingerprint, years) == (recorded.fingerprint, recorded.years)
    return recorded if same else Basis(fingerprint=fingerprint, years=years)


def _named(rows: Iterable[Row], taken: set[str]) -> Iterator[Row]:
    """Give each row an id from its words, so that a file that is brought back twice adds its points once."""
    for row in rows:
        words = "\x1f".join(row.text(column) for column in ("category", "years", "message", "question"))
        while (name := f"own-{hashlib.sha256(words.encode()).hexdigest()[:8]}") in taken:
            words += "\x1f"
        taken.add(name)
        yield replace(row, id=name)
