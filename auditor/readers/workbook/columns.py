"""Which of a sheet's columns are the template's, and in which unit each is. A user's column never takes their place."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from auditor.errors import AuditorError
from auditor.facts import measures
from auditor.facts.measures import MEASURES
from auditor.readers import units
from auditor.readers.grids.sheet import Position, address, letters
from auditor.readers.labels import cased, show
from auditor.readers.workbook.layout import AS_PUBLISHED, OPTIONAL, Column, Frame, Layout, is_unit, spanned_headings
from auditor.readers.workbook.page import Page, quoted
from auditor.wording import listing

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]$")
# What stands alone in brackets and looks like this is a unit, even if it is no known one.
_SOME_UNIT = re.compile(r"[(\[](\S{1,4}|.*[/\d].*)[)\]]")
_MOST_MENDED = 6
# A header of more cells than this is not searched for what spoils it.
_LARGEST_SEARCH = 300

Header = tuple[tuple[str, ...], ...]
Key = tuple[str, str, str]
# For each figure, the columns that fit a description of it, with that description and their headings.
Claims = dict[Key, list[tuple[int, Column, tuple[str, ...]]]]


def find_columns(page: Page, layout: Layout, frame: Frame, rows: list[int]) -> dict[int, Column]:
    """The columns to read, each with its unit. All that was added, removed or changed is noted on the page."""
    expected = {_key(column): column for column in layout.columns if column.is_printed(page.edition.era)}
    claims = _mended_claims(layout, frame.header, frame.columns, frozenset(expected))
    chosen: dict[int, Column] = {}
    rivals: dict[int, int] = {}
    for key, fitting in claims.items():
        # Beside all of the template's own, a column of another era's is a user's.
        if (
            layout.headings
            and key not in expected
            and expected.keys() <= claims.keys()
            and fitting[0][1].eras != OPTIONAL
        ):
            continue
        if len(fitting) > 1:
            fitting = _by_likelihood(page, layout, frame, rows, fitting)
            rivals |= {index: fitting[0][0] for index, _, _ in fitting[1:]}
        chosen[fitting[0][0]] = fitting[0][1]
    if not chosen:
        raise AuditorError("None of the table's columns was recognised.", AS_PUBLISHED)
    chosen = dict(sorted(chosen.items()))
    if missing := [_name(column) for key, column in expected.items() if key not in claims]:
        page.changed(f"No column was found for {listing(missing)}.", gap_in=layout.category or "5")
    for index in frame.columns if layout.category else rivals:
        if index not in chosen:
            _name_added(page, frame, rows, index, rivals.get(index), chosen)
    for index in chosen:
        for cell in _foreign_cells(layout, frame.header, index):
            where = frame.header_rows[cell], index
            sentence = f"Column {letters(index)} was read as {_name(chosen[index])}, though {address(*where)} says"
            page.changed(f"{sentence} {quoted(page.sheet.at(*where))}.", where)
    columns = dict(_with_units(page, layout, frame, rows, chosen))
    for index, column in columns.items():
        numbers = [content for row in rows if isinstance(content := page.sheet.at(row, index), float)]
        if column.measure_if_mass and max(numbers, default=0) > 100:
            columns[index] = replace(column, measure=column.measure_if_mass, unit="Gg")
            cause = f"Column {letters(index)} is headed % but holds {max(numbers):,.0f}"
            page.notify("note", f"{cause}, so it was read as the {_name(columns[index])}, in Gg.")
    return columns


def _key(column: Column) -> Key:
    return column.measure, column.gas, column.part


def _name(column: Column) -> str:
    return measures.label(column.measure, column.gas) + (f" ({column.part})" if column.part else "")


def _claims(layout: Layout, header: Header, columns: list[int]) -> Claims:
    claims: Claims = {}
    for index, headings in spanned_headings(header, columns).items():
        heading = " ".join(headings)
        column = next((column for column in layout.columns if re.search(column.heading, heading)), None)
        if column and column.measure:
            claims.setdefault(_key(column), []).append((index, column, tuple(headings)))
    return claims


@lru_cache(maxsize=256)
def _mended_claims(layout: Layout, header: Header, span: range, expected: frozenset[Key]) -> Claims:
    """A user's heading can cut the template's columns off from the heading that spans them. Then it is set aside."""
    columns = list(span)
    claims = _claims(layout, header, columns)
    for _ in range(_MOST_MENDED if len(header) * len(span) <= _LARGEST_SEARCH else 0):
        if expected <= claims.keys():
            break
        trials = ((_claims(layout, *trial), *trial) for trial in _without_one_edit(layout, header, columns))
        best = max(trials, key=lambda trial: len(trial[0]), default=None)
        if best is None or len(best[0]) <= len(claims):
            break
        claims, header, columns = best
    return claims


def _without_one_edit(layout: Layout, header: Header, columns: list[int]) -> Iterator[tuple[Header, list[int]]]:
    def blanked(cells: set[Position]) -> Header:
        return tuple(
            tuple("" if (r, c) in cells else text for c, text in enumerate(row)) for r, row in enumerate(header)
        )

    foreign = {(level, index) for index in columns for level in _foreign_cells(layout, header, index)}
    suspects = sorted(columns, key=lambda index: not any(column == index for _, column in foreign))
    for index in suspects:
        yield header, [other for other in columns if other != index]
    any_cell = ((level, index) for level, row in enumerate(header) for index in columns if row[index])
    for cell in sorted(foreign) if layout.headings else any_cell:
        yield blanked({cell}), columns
    yield blanked(foreign), columns


def _foreign_cells(layout: Layout, header: Header, index: int) -> list[int]:
    """The levels at which the column says what no template does."""
    return [level for level, row in enumerate(header) if layout.headings and _is_foreign(layout.headings, row[index])]


@lru_cache(maxsize=1024)
def _is_foreign(headings: str, text: str) -> bool:
    return bool(text) and not is_unit(text) and not re.fullmatch(rf"(?:{headings})(?: ?\([^()]*\))?", text)


def _by_likelihood(
    page: Page, layout: Layout, frame: Frame, rows: list[int], fitting: list[tuple[int, Column, tuple[str, ...]]]
) -> list[tuple[int, Column, tuple[str, ...]]]:
    """The template's column has its wording and its unit, is filled in, and stands left of its copy."""
    filled = {index: sum(page.sheet.at(row, index) != "" for row in rows) for index, _, _ in fitting}

    def suspicion(claim: tuple[int, Column, tuple[str, ...]]) -> tuple[int, ...]:
        index, column, headings = claim
        foreign = len(_foreign_cells(layout, frame.header, index))
        wording = foreign if layout.headings else sum(len(text) for text in headings if not is_unit(text))
        is_changed = any(unit != column.unit for _, unit in _own_units(page, frame, index, column))
        has_no_name = all(not row[index] or is_unit(row[index]) for row in frame.header)
        return wording, has_no_name, is_changed, filled[index] * 2 <= max(filled.values()), index

    return sorted(fitting, key=suspicion)


def _name_added(
    page: Page, frame: Frame, rows: list[int], index: int, rival: int | None, chosen: dict[int, Column]
) -> None:
    cells = [(row, index) for row in frame.header_rows if page.sheet.at(row, index) != ""]
    # A single stray entry is named by a rule.
    if sum(page.sheet.at(row, index) != "" for row in rows) < (1 if cells else 2):
        return
    heading = quoted(" ".join(show(page.sheet.at(*cell)) for cell in cells)) if cells else "no heading"
    instead = f"; {_name(chosen[rival])} was read from column {letters(rival)}" if rival is not None else ""
    page.changed(f"Column {letters(index)} ({heading}) was passed over{instead}.", (cells or [(rows[0], index)])[0])


def _with_units(
    page: Page, layout: Layout, frame: Frame, rows: list[int], chosen: dict[int, Column]
) -> Iterator[tuple[int, Column]]:
    """A unit holds for its own column, or for those over which it is merged."""
    changed_before: tuple[Position, str] | None = None
    for index, column in chosen.items():
        own = list(_own_units(page, frame, index, column))
        changed = [(cell, unit) for cell, unit in own if unit != column.unit]
        if not own and changed_before:
            changed = [changed_before] if _is_merged_over(page, changed_before[0], index) else []
            if not changed and any(isinstance(page.sheet.at(row, index), float) for row in rows):
                _doubt_unit(page, layout, index, column, *changed_before)
        changed_before = (changed[0] if changed else None) if own else changed_before
        if not changed:
            yield index, column
        elif len({unit for _, unit in own}) < 2 and _is_known(column, changed[0][1]):
            page.changed(f"Column {letters(index)} was read in {quoted(changed[0][1])}.", changed[0][0], "note")
            yield index, replace(column, unit=changed[0][1], printed_unit=column.unit)
        else:
            cell, unit = changed[0]
            why = (
                "it has two units"
                if _is_known(column, unit)
                else f"{quoted(unit)} is no known unit of it, or ambiguous"
            )
            sentence = f"Column {letters(index)}, {_name(column)}, was not read, for {why}."
            page.changed(sentence, cell, "error", gap_in=layout.category or "5")
            page.placed |= dict.fromkeys(((row, index) for row in rows), page.placed[rows[0], frame.left])


def _doubt_unit(page: Page, layout: Layout, index: int, column: Column, cell: Position, unit: str) -> None:
    if MEASURES[column.measure].unit.startswith("kt") == units.is_mass(unit) and _is_known(column, unit):
        sentence = f"Column {letters(index)} has no unit of its own and was read in {column.unit}"
        page.changed(f"{sentence}, though {address(*cell)} says {quoted(unit)}.", cell, gap_in=layout.category or "5")


def _is_merged_over(page: Page, cell: Position, index: int) -> bool:
    return any(cell[0] in rows and cell[1] in columns and index in columns for rows, columns in page.sheet.merged())


def _own_units(page: Page, frame: Frame, index: int, column: Column) -> Iterator[tuple[Position, str]]:
    for level, row in enumerate(frame.header_rows):
        if frame.header[level][index] and (unit := unit_in(page.sheet.at(row, index), column.measure, column.unit)):
            yield (row, index), unit


def _is_known(column: Column, unit: str) -> bool:
    return _size(column.measure, unit, column.unit) is not None


def _size(measure: str, unit: str, usual: str) -> object:
    return units.factor_ratio(unit, usual) if measure == "ief" else units.factor(measure, unit)


@lru_cache(maxsize=2048)
def unit_in(content: object, measure: str, usual: str) -> str:
    """The unit that a heading or label gives: `usual` if it is of that size, and empty if it gives none."""
    if not usual or not isinstance(content, str):
        return ""
    # The tables of 1996 say of which nitrogen they speak.
    text = cased(content).replace("sewage N produced", "N")
    unit = (bracketed[1] if (bracketed := _BRACKETED.search(text)) else text).strip()
    if not unit or (size := _size(measure, unit, usual)) is None:
        return unit if units.is_mass(unit) or _SOME_UNIT.fullmatch(text) else ""
    return usual if size == _size(measure, usual, usual) else unit.removeprefix("in ")
