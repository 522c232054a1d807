"""How many of the numbers in real workbooks become facts, by table.

    python -m benchmarks.coverage PATH [PATH...]

Each PATH is a folder of workbooks, which are read one by one, each with its trend tables. A number is a cell that holds
one, also as text, unless it is a year that labels a row or column. The Kyoto Protocol's sheets are left out. The exit
status is 1 if less than 98% are read in any workbook.
"""

import argparse
import re
from collections import Counter
from functools import partial
from pathlib import Path

from auditor.bundled import SECTOR_NAMES
from auditor.readers import read_source
from auditor.readers.grids import open_book
from auditor.readers.grids.sheet import address
from auditor.readers.numbers import parse_number
from auditor.readers.sources import Source

LEAST = 0.98


def counts(file: Path) -> tuple[Counter[str], Counter[str]]:
    """By table, the numbers and those that were read."""
    data = file.read_bytes()
    facts = read_source(Source(file.name, partial(bytes, data), named=True), sectors=SECTOR_NAMES).facts
    cells = {(fact.sheet, fact.cell) for fact in facts}
    book, numbers, read = open_book(data), Counter[str](), Counter[str]()
    for sheet in book.sheets([name for name in book.names if name.startswith(("Table", "Summary"))]):
        table = re.sub(r"s\d\s*$", "", sheet.name)
        for row, column, content in sheet.filled():
            is_read = (sheet.name, address(row, column)) in cells
            number = parse_number(content, ".") if isinstance(content, str) else content
            if isinstance(number, float) and (is_read or number not in range(1900, 2100)):
                numbers[table] += 1
                read[table] += is_read
    return numbers, read


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH")
    found = {file: counts(file) for path in parser.parse_args().paths for file in sorted(path.rglob("*.xlsx"))}
    numbers, read = (sum(each, Counter[str]()) for each in zip(*found.values(), strict=True))
    print("| Table | Numbers | Not read |\n|---|---|---|")
    for table in sorted(numbers - read):
        print(f"| {table} | {numbers[table]:,} | {numbers[table] - read[table]:,} |")
    least, file = min((own[1].total() / own[0].total(), file) for file, own in found.items())
    print(f"\n{read.total() / numbers.total():.2%} of {numbers.total():,} numbers in {len(found)} workbooks are read.")
    print(f"The least is {least:.2%}, in {file.name}.")
    raise SystemExit(least < LEAST)


if __name__ == "__main__":
    main()
