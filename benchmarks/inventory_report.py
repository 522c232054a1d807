"""How many planted faults in a report's tables are found, and what a long report costs.

    python -m benchmarks.inventory_report SUBMISSION... [--seed N] [--sector NAME] [--pages 800]

Each report is written as a Word file from a submission's figures, and LibreOffice lays it out. A submission is a folder
of workbooks, or a file of facts. The next one in the list gives rows that belong to no series of the tables.
"""

import argparse
import io
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from xml.sax.saxutils import escape

import docx
import pandas as pd
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm

import auditor
from auditor.facts import categories
from auditor.facts.inventory import chosen_sectors, sector_of

RULE = "report-differs-from-tables"
MARKS = [(".", ","), (".", ""), (",", "."), (",", " "), (",", "\N{NO-BREAK SPACE}"), (".", "'"), (",", "")]
MEASURES = ("emissions", "emissions_co2e", "activity", "flared", "energy_recovery", "ief")
PROSE = (
    "Emissions of CH4 from landfills are estimated with activity data of the statistical office, and with the default "
    "factors of the Guidelines. The series was checked for gaps, and the checks are recorded in the archive. "
)


@dataclass
class Table:
    heading: str
    years: list[int]
    rows: dict[str, list[str]]
    years_down: bool
    # The label, kind and years of each fault.
    faults: list[tuple[str, str, set[int]]] = field(default_factory=list)


def series_of(facts: pd.DataFrame, sectors: tuple[str, ...]) -> pd.DataFrame:
    """A line for each series with five years or more. Where tables disagree on a figure, the series is left out."""
    own = facts[
        facts["measure"].isin(MEASURES) & facts["value"].notna() & facts["category"].map(sector_of).isin(sectors)
    ]
    groups = own.groupby(["category", "item", "measure", "gas", "year"])["value"]
    low, high = groups.min().unstack(), groups.max().unstack()
    is_sound = ~((high - low) > 1e-9 * high.abs()).any(axis=1)
    return low[is_sound & (low.fillna(0).ne(0).sum(axis=1) >= 5)]


def shown(value: float, decimals: int, marks: tuple[str, str]) -> str:
    return f"{value:,.{decimals}f}".translate({ord("."): marks[0], ord(","): marks[1]})


def mistyped(text: str, dice: random.Random) -> str:
    """One digit is another, or two neighbours have changed places."""
    at = dice.choice([n for n, sign in enumerate(text) if sign.isdigit()])
    swapped = text[:at] + text[at : at + 2][::-1] + text[at + 2 :]
    if dice.random() < 0.4 and text[at : at + 2].isdigit() and swapped != text and swapped.lstrip("-")[0] != "0":
        return swapped
    return text[:at] + dice.choice([digit for digit in "123456789" if digit != text[at]]) + text[at + 1 :]


def make_table(number: int, series: pd.DataFrame, others: pd.DataFrame, gwps: dict, marks, dice, plant: bool) -> Table:
    """The same dice give the same table with and without faults."""
    faults, years_down = random.Random(dice.random()), dice.random() < 0.3
    count = dice.randint(3, 6) if years_down else dice.choice([4, 8, 15, 45])
    start = dice.randrange(len(series))
    chosen = series.iloc[start : start + count]
    known = [year for year in series.columns if chosen[year].notna().any()]
    years = known if years_down else dice.choice([known[-8:], known[-6:], sorted({*known[:-3:5], *known[-3:]})[-9:]])
    is_named, digits = dice.random() < 0.7, dice.choice([3, 4, 4, 5, 6])
    name = categories.NAMES.get(categories.main_category(chosen.index[0][0]), "") if is_named else "Daten"
    table = Table(f"7.{number} {name}", years, {}, years_down)
    strangers = others.iloc[dice.sample(range(len(others)), min(len(others), 1 if years_down else 3))]
    lines = [(key, line, True) for key, line in chosen.iterrows()] + [(k, v, False) for k, v in strangers.iterrows()]
    for place, ((category, item, measure, gas), line, is_own) in enumerate(lines):
        amounts = line.reindex(years)
        if not (largest := amounts.abs().max()) > 0:
            continue
        scale = gwps.get(gas, 1) if measure == "emissions" and dice.random() < 0.4 else 1
        if measure != "ief":
            scale *= dice.choice([each for each in (1, 1, 1e3, 1e-3) if 0.05 < largest * scale * each < 1e7] or [1e3])
        decimals = max(0, digits - 1 - int(f"{largest * scale:e}".partition("e")[2]))
        label = f"{category} {item[-18:]} {gas} #{place}" if is_named else f"Reihe #{place}"
        cells = [
            shown(each * scale, decimals, marks) if each == each else dice.choice(["NO", "", "-"]) for each in amounts
        ]
        filled = [at for at, each in enumerate(amounts) if abs(each) > 0]
        if plant and is_own and len(filled) >= 5 and faults.random() < 0.3:
            before, kind = list(cells), faults.choice(["stale", "mistyped"])
            if kind == "stale":
                factor = 1 + faults.choice([-1, 1]) * faults.uniform(0.01, 0.15)
                for at in filled[-faults.randint(1, 2) :]:
                    cells[at] = shown(amounts.iloc[at] * scale * factor, decimals, marks)
            else:
                at = faults.choice(filled)
                cells[at] = mistyped(cells[at], faults)
            if changed := {year for year, old, new in zip(years, before, cells, strict=True) if old != new}:
                table.faults.append((f"#{place}", kind, changed))
        table.rows[label] = cells
    return table


def table_xml(table: Table, dice: random.Random) -> str:
    grid = [["Category", *map(str, table.years)], *([label, *cells] for label, cells in table.rows.items())]
    grid = [list(column) for column in zip(*grid, strict=True)] if table.years_down else grid
    head, body = dice.choice(["left", "center", "right"]), dice.choice(["left", "center", "right", "right"])
    repeats, size = "<w:tblHeader/>" if dice.random() < 0.6 else "", dice.choice([14, 15, 16])
    widths = [1900, *[8200 // (len(grid[0]) - 1)] * (len(grid[0]) - 1)]

    def cell(text: str, align: str) -> str:
        properties = f'<w:pPr><w:spacing w:after="0"/><w:jc w:val="{align}"/></w:pPr>'
        run = f'<w:r><w:rPr><w:sz w:val="{size}"/></w:rPr><w:t>{escape(text)}</w:t></w:r>'
        return f"<w:tc><w:p>{properties}{run}</w:p></w:tc>"

    rows = "".join(
        f"<w:tr><w:trPr><w:cantSplit/>{'' if at else repeats}</w:trPr>{cell(row[0], 'left')}"
        f"{''.join(cell(text, body if at else head) for text in row[1:])}</w:tr>"
        for at, row in enumerate(grid)
    )
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    properties = '<w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblLayout w:type="fixed"/></w:tblPr>'
    return f"<w:tbl {nsdecls('w')}>{properties}<w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>"


def write_report(path: Path, series, others, gwps: dict, seed: str, count: int, plant: bool) -> list[Table]:
    dice, document = random.Random(seed), docx.Document()
    section, marks = document.sections[0], dice.choice(MARKS)
    section.left_margin = section.right_margin = Cm(1.6)
    section.header.paragraphs[0].text, section.footer.paragraphs[0].text = "National Inventory Document", "Chapter 7"
    tables = [make_table(number, series, others, gwps, marks, dice, plant) for number in range(1, count + 1)]
    for number, table in enumerate(tables, start=1):
        document.add_heading(table.heading, 2)
        for _ in range(dice.randint(1, 4)):
            document.add_paragraph(PROSE * dice.randint(1, 4))
        caption = document.add_paragraph(f"Table 7.{number}: Time series")
        caption._p.addnext(parse_xml(table_xml(table, dice)))
    document.save(path)
    return tables


def converted(paths: list[Path], ending: str) -> list[Path]:
    out = paths[0].parent / ending
    profile = f"-env:UserInstallation={(paths[0].parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", ending, "--outdir", str(out), *map(str, paths)]
    subprocess.run(command, check=True, capture_output=True)
    return [out / f"{path.stem}.{ending}" for path in paths]


def score(audit, tables: list[Table], verbose: bool) -> Counter:
    """A fault is found if a finding names one of its years, on its very row."""
    findings = [one for each in audit.findings for one in (each, *each.consequences) if one.rule == RULE]
    raised = {(each.category, each.item, each.gas, year) for each in findings for year in each.years}
    flagged = {
        (row.section.split()[0], "#" + row.text.rpartition("#")[2].split(" ")[0], year): row
        for row in audit.report_rows
        for year in row.differing_years
        if (row.category, row.item, row.gas, year) in raised
    }
    counts = Counter(rows=sum(len(table.rows) for table in tables), recognised=len(audit.report_rows))
    for table in tables:
        for label, kind, years in table.faults:
            is_found = any([flagged.pop((table.heading.split()[0], label, year), None) for year in years])  # noqa: C419
            counts.update({kind: 1, f"{kind} found": int(is_found)})
            if verbose and not is_found:
                print(
                    "  missed",
                    table.heading,
                    years,
                    table.years_down,
                    *(r for r in table.rows.items() if r[0].endswith(label)),
                )
    for key, row in flagged.items() if verbose else ():
        print("  false", key, row.page, row.category, row.item, row.measure, row.gas, len(row.years))
    return counts + Counter({"false": len({key[:2] for key in flagged})})


def facts_of(path: Path, sectors: tuple[str, ...]) -> pd.DataFrame:
    return pd.read_pickle(path) if path.suffix == ".pkl" else auditor.read(path, sectors=sectors)


def cost(submission: Path, sectors: tuple[str, ...], report: Path | None) -> tuple[float, float]:
    """CPU seconds and MB at the peak, in a process of its own."""
    arguments = [str(submission), "--cost", str(report or ""), *(f"--sector={name}" for name in sectors)]
    done = subprocess.run([sys.executable, "-m", __spec__.name, *arguments], check=True, capture_output=True, text=True)
    seconds, megabytes = map(float, done.stdout.split())
    return seconds, megabytes


def long_report(folder: Path, series, gwps: dict, pages: int) -> list[Path]:
    """LibreOffice lays out a tenth, which is then repeated, and the Word file is as long."""
    from pypdf import PdfReader, PdfWriter

    write_report(tenth := folder / "tenth.docx", series, series, gwps, "long", pages // 10, plant=True)
    part, writer = PdfReader(io.BytesIO(converted([tenth], "pdf")[0].read_bytes())), PdfWriter()
    for number in range(pages):
        writer.add_page(part.pages[number % len(part.pages)])
    writer.write(folder / "long.pdf")
    write_report(folder / "long.docx", series, series, gwps, "long", pages // 10 * pages // len(part.pages), plant=True)
    return [folder / "long.pdf", folder / "long.docx"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("submissions", nargs="+", type=Path)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--sector", action="append")
    parser.add_argument("--tables", type=int, default=16, help="In each report.")
    parser.add_argument("--pages", type=int, help="Measure the cost of a report of so many pages instead.")
    parser.add_argument("--verbose", action="store_true")
    parser.add_argument("--cost", help=argparse.SUPPRESS)
    options = parser.parse_args()
    sectors = chosen_sectors(options.sector)
    facts = [facts_of(path, sectors) for path in options.submissions]
    if options.cost is not None:
        auditor.audit(facts[0], sectors=sectors, report=options.cost or ())
        print(time.process_time(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
        return
    series, totals = [series_of(each, sectors) for each in facts], {}
    with tempfile.TemporaryDirectory() as name:
        for at, path in enumerate(options.submissions):
            # The GWPs that the Party's own tables imply.
            yardsticks = auditor.audit(facts[at][facts[at]["category"].isin(["5", "5.A", "5.D"])]).audits[0].yardsticks
            gwps = {"CH4": yardsticks.gwp_ch4, "N2O": yardsticks.gwp_n2o}
            if options.pages:
                seconds, megabytes = cost(path, sectors, None)
                print(f"Without a report: {seconds:.1f} s of CPU, {megabytes:.0f} MB")
                for report in long_report(Path(name), series[at], gwps, options.pages):
                    more = cost(path, sectors, report)
                    print(f"{report.name} adds {more[0] - seconds:.1f} s and {more[1] - megabytes:.0f} MB")
                return
            files = {
                plant: Path(name, f"{path.stem}-{'planted' if plant else 'unchanged'}.docx") for plant in (False, True)
            }
            made = (series[at], series[(at + 1) % len(series)], gwps, f"{options.seed} {path.stem}", options.tables)
            tables = {plant: write_report(file, *made, plant) for plant, file in files.items()}
            ending = "docx" if at % 3 == 2 else "pdf"
            for plant, report in zip(files, converted(list(files.values()), ending), strict=True):
                [audit] = auditor.audit(facts[at], sectors=sectors, report=report).audits
                counts = score(audit, tables[plant], options.verbose)
                print(report.name, dict(counts), flush=True)
                totals[plant] = totals.get(plant, Counter()) + counts
    planted, found = (sum(totals[True][kind + word] for kind in ("stale", "mistyped")) for word in ("", " found"))
    print(f"Found {found} of {planted} planted faults ({found / planted:.1%}): {dict(totals[True])}")
    print(f"Unchanged reports: {totals[False]['false']} false findings in {totals[False]['rows']} rows")


if __name__ == "__main__":
    main()
