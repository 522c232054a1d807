"""The rows of a sheet of findings: what people typed into them, and the points that a reviewer added below."""

import difflib
import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, time

from auditor.engine.statuses import CLOSED, COLUMNS, OWN_RULE, STATUSES, Basis, Closure, Stamp, entry_digest
from auditor.errors import AuditorError, describe
from auditor.facts.records import SEVERITIES, Cell, Severity
from auditor.readers.grids.sheet import Percentage, Sheet, address
from auditor.readers.labels import plain, show
from auditor.readers.numbers import parse_number
from auditor.reference import parties
from auditor.wording import listing

Entry = str | float
_HEADER_WITHIN, _PROBLEMS_SHOWN, _ID_LENGTH = 20, 10, 12
_GENERATED_ID = re.compile(rf"[0-9a-f]{{{_ID_LENGTH}}}")
# What dragging a cell down leaves in rows that are otherwise empty.
_MEANINGLESS_ALONE = {"number", "status", "severity", "party", "significant"}
_SPAN = re.compile(r"((?:19|20)\d\d)(?:\s*(?:[-–—]|to)\s*((?:19|20)\d\d))?")
_BETWEEN_SPANS = re.compile(r"[\s,;]|and")
_PLACE = re.compile(r"(?:(\S+)[ !])?([A-Z]{1,3}\d+)(?: in (.+))?")


class RowsError(AuditorError):
    """A file that holds someone's work and cannot be used as it stands. It must not be replaced."""

    @classmethod
    def of(cls, problems: Sequence[str]) -> "RowsError":
        more = [f"And {len(problems) - _PROBLEMS_SHOWN} more rows."] if len(problems) > _PROBLEMS_SHOWN else []
        return cls("\n".join([*problems[:_PROBLEMS_SHOWN], *more]))


@dataclass(frozen=True)
class Row:
    file: str
    sheet: str
    number: int
    party: str
    id: str
    entries: dict[str, Entry]
    """By column, added ones too. An open status and an empty cell are absent."""
    stamp: Stamp
    closures: tuple[Closure, ...]
    """The figures for which it was resolved or accepted."""
    is_own: bool

    def text(self, column: str) -> str:
        return show(self.entries.get(column, ""))

    def digest(self, column: str) -> str:
        return entry_digest(self.entries.get(column, ""))

    def as_written(self, column: str) -> str:
        return self.stamp.written.get(column, "")

    @property
    def added(self) -> dict[str, Entry]:
        return {column: entry for column, entry in self.entries.items() if column not in COLUMNS}

    @property
    def is_reworded(self) -> bool:
        return self.stamp.question_of_rule is not None and self.digest("question") not in (
            "",
            self.stamp.question_of_rule,
        )

    @property
    def holds_work(self) -> bool:
        return bool(self.is_own or self.is_reworded or self.added or {"status", "answer"} & self.entries.keys())

    def problem(self, cause: str, remedy: str) -> str:
        return describe(cause, remedy, self.file, self.sheet, f"row {self.number}")


def find_header(sheet: Sheet) -> int | None:
    for row, contents in enumerate(sheet.rows[:_HEADER_WITHIN]):
        names = set(map(plain, contents))
        if "id" in names and names & {"status", "answer"}:
            return row
    return None


def read_rows(sheets: Iterable[Sheet], file: str, party: str, stamps: dict[str, Stamp]) -> list[Row]:
    """`party` is that of the rows that name none. Raises RowsError with every faulty row."""
    rows: dict[tuple[str, str], Row] = {}
    problems = []
    unnamed = []
    for sheet in sheets:
        columns, filled = _entries(sheet, file)
        for number, entries in filled.items():
            stamp = _within(stamps.get(_code(entries.get("id", "")), Stamp()), columns)
            try:
                row = _row(file, sheet.name, number, party, entries, stamp)
            except AuditorError as error:
                problems.append(describe(error.cause, error.remedy, file, sheet.name, f"row {number}"))
                continue
            if not row.id:
                unnamed.append(row)
            elif (first := rows.setdefault((row.party, row.id), row)) is not row:
                where = f"row {first.number}" + ("" if first.sheet == row.sheet else f" of {first.sheet}")
                remedy = "Keep one row for each finding. If this is a point of your own, empty its id."
                problems.append(row.problem(f"Duplicate id {row.id}: it is also in {where}.", remedy))
    if problems:
        raise RowsError.of(problems)
    return [*rows.values(), *_named(unnamed, {row.id for row in rows.values()})]


def _entries(sheet: Sheet, file: str) -> tuple[set[str], dict[int, dict[str, Entry]]]:
    """The columns, and each row's entries by its number."""
    header = find_header(sheet)
    if header is None:
        raise RowsError(
            "It has no columns id and status.", "Restore its header, or delete the sheet.", file, sheet.name
        )
    columns = _column_names(sheet, header)
    rows: dict[int, dict[str, Entry]] = {}
    for row, column, content in sheet.filled(header + 1):
        rows.setdefault(row + 1, {})[columns[column]] = _entry(content)
    filled = {number: entries for number, entries in rows.items() if entries.keys() - _MEANINGLESS_ALONE}
    return set(columns.values()), filled


def _within(stamp: Stamp, columns: set[str]) -> Stamp:
    """Whoever deletes a column, before sending the file on, does not withdraw its entries."""
    return stamp.model_copy(update={"written": {name: stamp.written[name] for name in stamp.written.keys() & columns}})


def _column_names(sheet: Sheet, header: int) -> dict[int, str]:
    """A name for every column that holds anything, also for one without a header or with another's."""
    titles = {column: show(sheet.at(header, column)) for column in range(max(map(len, sheet.rows)))}
    names: dict[int, str] = {}
    taken = set()
    # Ours first, so that a "Status" that someone added does not take the place of "status".
    for column in sorted(titles, key=lambda column: titles[column] not in COLUMNS):
        title = titles[column] or f"column {address(0, column)[:-1]}"
        name = plain(title) if title.casefold() in COLUMNS else title
        copy = 1
        while name in taken:
            copy += 1
            name = f"{title} {copy}"
        names[column] = name
        taken.add(name)
    return names


def _entry(content: object) -> Entry:
    if isinstance(content, Percentage):
        return f"{content * 100:.10g}%"
    if isinstance(content, bool):
        return "yes" if content else "no"
    if isinstance(content, int | float):
        return float(content)
    if isinstance(content, datetime):
        return content.date().isoformat() if content.time() == time() else content.isoformat(" ", "minutes")
    return content.isoformat() if isinstance(content, date) else show(content)


def _row(file: str, sheet: str, number: int, party: str, entries: dict[str, Entry], stamp: Stamp) -> Row:
    finding = _code(entries.pop("id", ""))
    named = show(entries.pop("party", party))
    if (status := _status(entries.pop("status", ""))) != "open":
        entries["status"] = status
    stamp = stamp.model_copy(update={"basis": _basis(entries, stamp.basis)})
    says_something = "message" in entries or "question" in entries
    if not finding and not says_something:
        remedy = "Restore its id. If it is a point of your own, write it in the column message or question."
        raise AuditorError("This row has entries, but no id, message or question.", remedy)
    rule = entries.get("rule")
    generated = _GENERATED_ID.fullmatch(finding) and rule != OWN_RULE and (rule or stamp.basis.fingerprint)
    if is_own := says_something and not generated:
        _check_own(entries)

    closures: tuple[Closure, ...] = ()
    if stamp.closure and entry_digest(entries.get("status", "")) == stamp.written.get("status", ""):
        entries["status"], closures = stamp.closure.status, (stamp.closure,)
    elif status in CLOSED:
        closures = (Closure.model_validate({"status": status, "basis": stamp.basis}),)
    return Row(file, sheet, number, parties.find(named) or named.upper(), finding, entries, stamp, closures, is_own)


def _code(entry: Entry) -> str:
    """An id or fingerprint of digits alone, which a spreadsheet took for a number, has lost its leading zeros."""
    text = show(entry)
    return text.zfill(_ID_LENGTH) if text.isdigit() and len(text) > _ID_LENGTH - 4 else text


def _status(entry: Entry) -> str:
    status = plain(entry) or "open"
    if status in STATUSES:
        return status
    guess = "".join(f'Did you mean "{near}"? ' for near in difflib.get_close_matches(status, STATUSES, 1))
    raise AuditorError(f'Unknown status "{show(entry)[:60]}".', f"{guess}The statuses are {listing(STATUSES)}.")


def _basis(entries: dict[str, Entry], recorded: Basis) -> Basis:
    """The record, unless the row says otherwise: it may have been pasted from the file of an earlier run."""
    fingerprint = _code(entries.get("fingerprint", recorded.fingerprint))
    years = years_in(show(entries.get("years", ""))) or recorded.years
    same = (fingerprint, years) == (recorded.fingerprint, recorded.years)
    return recorded if same else Basis(fingerprint=fingerprint, years=years)


def _check_own(entries: Mapping[str, str | float]) -> None:
    own_severity(entries)
    own_effect(entries)
    if "years" in entries and not years_in(show(entries["years"])):
        remedy = "Write years like 2021, or 1990-1995, 2003; or leave the cell empty."
        raise AuditorError(f'"{show(entries["years"])[:60]}" in the column years is not a list of years.', remedy)


def _named(rows: Iterable[Row], taken: set[str]) -> Iterator[Row]:
    """Give each row an id from its words, so that a file that is brought back twice adds its points once."""
    for row in rows:
        words = "\x1f".join(row.text(column) for column in ("category", "years", "message", "question"))
        while (name := f"own-{hashlib.sha256(words.encode()).hexdigest()[:8]}") in taken:
            words += "\x1f"
        taken.add(name)
        yield replace(row, id=name)


def own_severity(entries: Mapping[str, str | float]) -> Severity:
    typed = entries.get("severity", "warning")
    for known in SEVERITIES:
        if plain(typed) == known:
            return known
    raise AuditorError(f'Unknown severity "{show(typed)[:60]}".', f"The severities are {listing(SEVERITIES)}.")


def own_effect(entries: Mapping[str, str | float]) -> float | None:
    typed = entries.get("effect_kt_co2e")
    if not isinstance(typed, str):
        return typed
    if (amount := parse_number(typed, "")) is None or "%" in typed:
        remedy = "Write the effect in kt CO2 eq without its unit, or leave the cell empty."
        raise AuditorError(f'"{typed[:60]}" in the column effect_kt_co2e is not a number.', remedy)
    return amount


def years_in(text: str) -> list[int]:
    """The years of "1990-1993, 2005"; none if the text holds anything else."""
    spans = [(int(first), int(last or first)) for first, last in _SPAN.findall(text)]
    if _BETWEEN_SPANS.sub("", _SPAN.sub("", text)) or any(first > last for first, last in spans):
        return []
    return sorted({year for first, last in spans for year in range(first, last + 1)})


def cells_in(text: str) -> list[Cell]:
    """A cell for each line like "Table5.A F11 in FILE". Any other line is kept as it was typed."""
    cells = []
    for line in filter(None, map(str.strip, text.splitlines())):
        sheet, cell, file = found.groups("") if (found := _PLACE.fullmatch(line)) else ("", line, "")
        cells.append(Cell(file=file, sheet=sheet, cell=cell))
    return cells
