"""The words and figures that all outputs of a lookup share, and the table as plain text."""

from collections import Counter
from collections.abc import Iterator

from auditor.facts import categories, measures
from auditor.facts.categories import row_name
from auditor.facts.keys import MEANINGS
from auditor.lookups.holdings import Holdings
from auditor.lookups.result import Figure, Lookup, Row
from auditor.render.findings_view import by_file
from auditor.wording import capital, listing, number

CONVERTED, PARTIAL, ABSENT = "*", "†", "–"
_PARTIES_NAMED = 12


def title(result: Lookup) -> str:
    return f"{capital(measures.label(result.measure, result.gas))}, {row_name(result.category)}"


def details(result: Lookup, row: Row) -> str:
    """All but the Party that sets a row apart."""
    return ", ".join(filter(None, (row.source, row.item, row.basis, row.unit if row.unit != result.unit else "")))


def names(result: Lookup) -> list[str]:
    """For each row, the Party, with details only where it has several rows or is one that it added."""
    rows = Counter(row.party for row in result.rows)
    return [
        f"{row.party_name} ({details(result, row)})" if rows[row.party] > 1 or row.item else row.party_name
        for row in result.rows
    ]


def by_year(row: Row) -> dict[int, Figure]:
    return {figure.year: figure for figure in row.figures}


def shown(figure: Figure | None) -> str:
    if figure is None:
        return ABSENT
    if figure.value is None:
        return figure.keys or figure.text
    return (
        number(figure.value) + (CONVERTED if figure.printed is not None else "") + (PARTIAL if figure.partial else "")
    )


def cells(figure: Figure) -> str:
    return "; ".join(f"{names} in {file}" if file else names for file, names in by_file(figure.cells).items())


def behind(figure: Figure | None) -> str:
    if figure is None:
        return "The files have no entry for this year."
    keys = listing(f"{key} ({MEANINGS[key]})" for key in figure.keys.split(",") if key)
    return f"{keys or figure.text or number(figure.value, 10)} · {cells(figure)}. {figure.remark}".strip()


def footnotes(result: Lookup, marks: bool = True) -> list[str]:
    figures = [figure for row in result.rows for figure in row.figures]
    used = {key for figure in figures for key in figure.keys.split(",")}
    legend = [f"{key} {meaning}" for key, meaning in MEANINGS.items() if key in used]
    if marks:
        marked = {
            f"{CONVERTED} converted from the printed factor": any(each.printed is not None for each in figures),
            f"{PARTIAL} lacks a term that is NE, C or FX": any(each.partial for each in figures),
            f"{ABSENT} not in the files": len(figures) < len(result.rows) * len(result.years),
        }
        legend += [meaning for meaning, is_used in marked.items() if is_used]
    notes = list(result.notes)
    if legend:
        notes.append("; ".join(legend) + ".")
    if lacking := result.without:
        whose = listing(lacking) if len(lacking) <= _PARTIES_NAMED else f"{len(lacking):,} other Parties"
        notes.append(f"No such entry for {whose}.")
    return notes


def as_text(result: Lookup, width: int | None, with_cells: bool) -> Iterator[str]:
    """With a `width`, the years are broken into blocks that fit it."""
    yield f"{title(result)} ({result.unit})" if result.unit else title(result)
    labels = ["Party", *(f"{row.party_name}, {details(result, row)}" for row in result.rows)]
    figures = [by_year(row) for row in result.rows]
    margin = max(map(len, labels))
    blocks = [[label.ljust(margin) for label in labels]]
    for year in result.years:
        column = [str(year), *(" ".join(shown(own.get(year)).split()) for own in figures)]
        size = max(map(len, column)) + 2
        if width and margin < len(blocks[-1][0]) > width - size:
            blocks.append([label.ljust(margin) for label in labels])
        blocks[-1] = [line + entry.rjust(size) for line, entry in zip(blocks[-1], column, strict=True)]
    for block in blocks:
        yield from ("", *block)
    if notes := footnotes(result):
        yield from ("", *notes)
    if not with_cells:
        return
    for label, row in zip(labels[1:], result.rows, strict=True):
        yield from ("", label)
        yield from (f"  {each.year}  {shown(each):>10}  {cells(each)}  {each.remark}".rstrip() for each in row.figures)


def offer_as_text(holdings: Holdings) -> Iterator[str]:
    yield f"Parties: {listing(f'{name} ({code})' for code, name in holdings.names.items())}"
    for code, held in holdings.offer.items():
        yield (f"{code} ({row_name(code).lower()})" if code == categories.NATIONAL else row_name(code))
        yield "    " + ", ".join(
            name + (f" ({' '.join(gas or 'all' for gas in gases)})" if any(gases) else "")
            for name, gases in held.items()
        )
