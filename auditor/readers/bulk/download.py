"""A download as a table of texts, and the sieve that turns it into facts and counts every row left out."""

import re
import sys
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from itertools import islice
from operator import itemgetter

import numpy as np
import pandas as pd

from auditor.errors import AuditorError
from auditor.facts import categories
from auditor.facts.fact import COLUMNS, Fact
from auditor.facts.measures import MEASURES
from auditor.facts.records import Notice
from auditor.readers.entries import Entry, read_entry
from auditor.readers.grids.decoding import as_utf8
from auditor.readers.grids.delimited import records, split
from auditor.readers.labels import show
from auditor.readers.numbers import decimal_mark
from auditor.readers.reading import Outcome
from auditor.reference import parties
from auditor.wording import listing

ROW = "row number"
_HEAD_BYTES = 65_536
# The World Bank puts four lines above its header.
_HEAD_LINES = 8
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,30}(\.[0-9]+)?([eE][+-]?[0-9]{1,2})?")
_YEAR = re.compile(r"\s*(1[89][0-9][0-9]|2[01][0-9][0-9])(?:\.0)?\s*")
_NAMED = 20
_FIGURE = ["party", "year", "category", "item", "measure", "gas"]


class Download:
    def __init__(self, data: bytes, name: str) -> None:
        (self._text, self.encoding), self.name = as_utf8(data), name
        # Known once the table has been read.
        self.delimiter = ""

    def header(self, is_known: Callable[[str], object]) -> list[str]:
        """The column names, in lower case, of the line near the top that has the most known ones."""
        return self._find_header(is_known)[2]

    def table(self, is_known: Callable[[str], object]) -> pd.DataFrame:
        """The known columns of the rows below the header, and ROW. Blank lines are no rows."""
        above, self.delimiter, names = self._find_header(is_known)
        wanted = {index: name for index, name in enumerate(names) if is_known(name)}
        if twice := sorted({name for name in wanted.values() if names.count(name) > 1}):
            raise AuditorError(f"More than one column is named {listing(twice)}.", "Keep one of each.")
        pick = itemgetter(*wanted, -1)
        rows = []
        for number, row in enumerate(islice(records(self._text, self.delimiter), above + 1, None), above + 2):
            if len(row) > len(names):
                cause = f"It has {len(row)} columns, where the header has {len(names)}."
                raise AuditorError(cause, "Mend that row, or download it again.", cell=f"row {number}")
            if any(row):
                rows.append(pick([*map(sys.intern, row), *[""] * (len(names) - len(row)), number]))
        return pd.DataFrame(rows, columns=[*wanted.values(), ROW], dtype=object).astype({ROW: int})

    def _find_header(self, is_known: Callable[[str], object]) -> tuple[int, str, list[str]]:
        candidates = [
            (above, delimiter, [name.strip().casefold() for name in next(split(line, delimiter), [])])
            for above, line in enumerate(self._text[:_HEAD_BYTES].splitlines()[:_HEAD_LINES])
            for delimiter in ",;\t"
        ]
        return max(candidates, key=lambda found: sum(bool(is_known(name)) for name in found[2]), default=(0, ",", []))


def require(present: Collection[str], needed: Collection[str], kind: str, otherwise: str = "") -> None:
    """Refuse a download that lacks columns. `needed` is spelt as the publisher spells them."""
    if missing := [name for name in needed if name.casefold() not in present]:
        raise AuditorError(
            f"It lacks the {'columns' if len(missing) > 1 else 'column'} {listing(missing)}.",
            f"{kind} has {listing(needed)}. {otherwise}".strip(),
        )


def years_down(rows: pd.DataFrame, years: dict[str, str]) -> pd.DataFrame:
    """Turn columns of years into `year` and `value`. `years` gives the year of each such column."""
    kept = [name for name in rows if name not in years]
    long = rows.melt(id_vars=kept, value_vars=list(years), var_name="year", value_name="value")
    return long.assign(year=long["year"].map(years)).sort_values(ROW, kind="stable", ignore_index=True)


def mapped(column: pd.Series, convert: Callable[[str], object]) -> pd.Series:
    """`convert` of each text, computed once for each that differs."""
    codes, texts = pd.factorize(column)
    converted = np.empty(len(texts), object)
    converted[:] = [convert(text) for text in texts]
    return pd.Series(converted[codes], column.index, dtype=object)


class Sieve:
    """`rows` shrinks step by step. For `outcome` it needs the columns of a figure, `unit`, and the text `value`."""

    def __init__(self, rows: pd.DataFrame, download: Download) -> None:
        self.rows, self.file, self._delimiter = rows, download.name, download.delimiter
        self.notices: list[Notice] = []
        self._total = len(rows)
        self._left_out: Counter[str] = Counter()

    def assign(self, **columns: object) -> None:
        self.rows = self.rows.assign(**columns)

    def leave_out(self, unwanted: pd.Series, what: str) -> None:
        """Drop rows that no audit needs. `what` completes "1,200 ..."."""
        if unwanted.any():
            self._left_out[what] += int(unwanted.sum())
            self.rows = self.rows[~unwanted]

    def refuse(self, unread: pd.Series, names: pd.Series, what: str, remedy: str) -> None:
        """Drop rows that may well matter, with a warning that says which."""
        if unread.any():
            self.warn(unread, f"Entries left out for {what}: {int(unread.sum()):,} ({named(names[unread])}).", remedy)
            self.leave_out(unread, f"with {what}")

    def warn(self, about: pd.Series, cause: str, remedy: str) -> None:
        first = f"row {self.rows.loc[about, ROW].iloc[0]}"
        self.notices.append(Notice(severity="warning", cause=cause, remedy=remedy, file=self.file, cell=first))

    def require_rows(self, cause: str, remedy: str) -> None:
        if self.rows.empty:
            raise AuditorError(" ".join([cause, *(notice.cause for notice in self.notices)]), remedy)

    def keep_known_parties(self, given: pd.Series, codes: pd.Series) -> None:
        self.assign(party=codes)
        self.refuse(codes.isna(), given, "an unknown Party", "Give each Party its ISO 3166 code.")

    def keep_years(self) -> None:
        given = self.rows["year"]
        self.assign(year=mapped(given, lambda text: int(year[1]) if (year := _YEAR.fullmatch(text)) else None))
        self.refuse(self.rows["year"].isna(), given, "a year that cannot be read", "Write the year as four digits.")

    def keep_years_with_waste(self) -> None:
        is_waste = self.rows["category"].ne(categories.NATIONAL)
        has_waste = is_waste.groupby([self.rows["party"], self.rows["year"]]).transform("any").astype(bool)
        self.leave_out(~has_waste, "on the national total of a year without waste rows")

    def read_entries(self) -> None:
        """Add the fields of an Entry, with the number as `amount`."""
        self.leave_out(self.rows["value"].str.strip().eq(""), "without a figure")
        texts, measures, units = (self.rows[name].tolist() for name in ("value", "measure", "unit"))
        # A spreadsheet that saves with semicolons or tabs may write decimal commas too.
        mark = "." if self._delimiter == "," else decimal_mark(texts, usual=".")
        known: dict[tuple[str, str, str], Entry] = {}
        for key, row in zip(zip(texts, measures, units, strict=True), self.rows[ROW].tolist(), strict=True):
            if key not in known:
                known[key] = _entry(*key, mark, row)
        entries = [known[key] for key in zip(texts, measures, units, strict=True)]
        fields = pd.DataFrame(entries, self.rows.index, list(Entry._fields), dtype=object)
        self.assign(**fields.rename(columns={"value": "amount"}))

    def keep_numbers(self) -> None:
        texts = self.rows["value"]
        self.refuse(self.rows["amount"].isna(), texts, "a figure that is no number", "Mend or delete those rows.")

    def keep_first_of_repeats(self) -> None:
        """A figure may come in several units. Repeats that disagree get a warning."""
        repeated = self.rows.duplicated(_FIGURE)
        if not repeated.any():
            return
        rows = self.rows.assign(amount=self.rows["amount"].astype(float), words=self.rows["keys"] + self.rows["text"])
        first = rows.groupby(_FIGURE, sort=False)[["amount", "words"]].transform("first", skipna=False)
        agrees = np.isclose(rows["amount"], first["amount"], rtol=1e-6, atol=0, equal_nan=True)
        differs = repeated & ~(agrees & rows["words"].eq(first["words"]))
        places = rows["party"] + " " + rows["year"].astype(str)
        self.refuse(differs, places, "a figure that another row gives differently", "Give each figure once.")
        self.leave_out(self.rows.duplicated(_FIGURE), "that repeat a figure")

    def outcome(self, table: str, more: Iterable[Fact] = ()) -> Outcome:
        rows = self.rows
        kept_units = mapped(rows["measure"], lambda measure: MEASURES[measure].unit)
        rows = rows.assign(submission=None, table=table, file=self.file, sheet="", value=rows["amount"])
        rows["unit"] = kept_units.where(rows["measure"].ne("ief"), rows["unit"])
        rows["cell"] = "row " + rows[ROW].astype(str)
        facts = [*map(Fact._make, rows[COLUMNS].to_numpy(object)), *more]
        return Outcome(self.file, facts=facts, notices=[*self.notices, *self._account()])

    def _account(self) -> list[Notice]:
        if not self._left_out:
            return []
        counts = "; ".join(f"{count:,} {what}" for what, count in self._left_out.most_common())
        cause = f"Read {self._total - self._left_out.total():,} of {self._total:,} entries. Left out: {counts}."
        return [Notice(severity="note", cause=cause, file=self.file)]


def with_namesakes(rows: pd.DataFrame) -> pd.DataFrame:
    """Repeat a country's statistics for the further codes under which it files, such as FRK."""
    codes = pd.DataFrame(sorted({(parties.party(code).country, code) for code in parties.spellings().values()}))
    further = codes[(codes[0] != codes[1]) & ~codes[1].isin(rows["party"])]
    copies = [rows[rows["party"].eq(country)].assign(party=code) for country, code in further.to_numpy()]
    return pd.concat([rows, *copies], ignore_index=True)


def named(names: Iterable[object]) -> str:
    distinct = [f'"{show(name)[:60]}"' for name in dict.fromkeys(names)]
    if len(distinct) > _NAMED:
        distinct[_NAMED - 1 :] = [f"{len(distinct) - _NAMED + 1} more"]
    return listing(distinct)


def _entry(text: str, measure: str, unit: str, mark: str, row: int) -> Entry:
    content = float(text) if mark == "." and _PLAIN_NUMBER.fullmatch(text) else text
    try:
        return read_entry(content, measure, unit, mark)
    except AuditorError as error:
        raise AuditorError(error.cause, error.remedy, cell=f"row {row}") from error
