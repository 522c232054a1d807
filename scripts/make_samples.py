"""Write the invented samples: python scripts/make_samples.py [FOLDER]

Nothing here imports `auditor`, so the samples are a second opinion on its formulas.
"""

import argparse
from pathlib import Path

from samples import examplia, faults, flat_tables, other_sectors, report, workbook


def sample_files() -> dict[str, bytes]:
    files = {"tufts_era.csv": flat_tables.tufts_era(), "other_sectors.csv": other_sectors.table()}
    for folder, inventory in (("clean", examplia.inventory()), ("faulty", faults.planted(examplia.inventory()))):
        files[f"{folder}/parameters.csv"] = flat_tables.parameter_sheet(inventory)
        for year in examplia.WORKBOOK_YEARS:
            files[f"{folder}/{examplia.STAMP}-{year}.xlsx"] = workbook.write(inventory, year)
    files[report.NAME] = report.write(faults.planted(examplia.inventory()))
    return files


def main() -> None:
    parser = argparse.ArgumentParser(description="Write the invented sample submissions.")
    parser.add_argument("folder", nargs="?", type=Path, default=Path(__file__).parents[1] / "sample_submissions")
    folder = parser.parse_args().folder
    for name, content in sample_files().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


if __name__ == "__main__":
    main()
