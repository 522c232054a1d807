"""How many planted faults the checker finds: python -m benchmarks.planted_faults FOLDER

FOLDER holds real submissions, one folder each. docs/measurements.md gives the method and the results.
"""

import argparse
import gc
import math
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from random import Random

import pandas as pd

import auditor
from benchmarks.planting import tables, workbooks
from benchmarks.planting.carry import carry
from benchmarks.planting.effects import effect
from benchmarks.planting.kinds import KINDS
from benchmarks.planting.scoring import Score, findings_of, score
from benchmarks.planting.sectors import plant_in_sector
from benchmarks.planting.submission import FULL_SERIES, Edits, Submission, number
from benchmarks.planting.thinning import Thinned

_DRAWS_FOR_A_PLANT = 300
# How many of each are planted.
_CARRIED_TARGETS = {"power of ten": 100, "swapped digits": 60, "stale copy": 60}
# Of each kind, in each submission.
_FOR_A_SECTOR = 5


@dataclass(frozen=True)
class Stratum:
    """Most cells are too small to matter, so each kind and size of fault gets its own number of plants."""

    how: str
    kind: str
    significant: bool
    plants: int
    series: str = "any"

    @property
    def has_target(self) -> bool:
        return self.significant and (self.how == "lone" or (self.series == "full" and self.kind in _CARRIED_TARGETS))


def strata() -> Iterator[Stratum]:
    for kind in KINDS:
        yield Stratum("lone", kind, True, 50)
        yield Stratum("lone", kind, False, 10)
        yield Stratum("carried", kind, True, _CARRIED_TARGETS.get(kind, 30), "full")
        yield Stratum("carried", kind, True, 15, "sparse")
        yield Stratum("carried", kind, False, 10)


def thinned_strata() -> Iterator[Stratum]:
    for how in ("lone", "carried"):
        yield Stratum(how, "power of ten", True, _CARRIED_TARGETS["power of ten"], "full")


def series(submission: Submission) -> str:
    return "full" if submission.is_full_series else "sparse"


def draw(submissions: list[Submission], stratum: Stratum, count: int, seed: int) -> list[tuple[Submission, Edits]]:
    """A submission at random, then one of its numbers, until there are `count` different faults of that size."""
    random, carried = Random(f"{seed} {stratum}"), stratum.how == "carried"
    frames = [
        (
            submission,
            [cell for cell in (submission.inputs if carried else submission.waste_cells) if number(cell.content)],
        )
        for submission in submissions
        if stratum.series in ("any", series(submission))
    ]
    drawn: list[tuple[Submission, Edits]] = []
    for _ in range(count * _DRAWS_FOR_A_PLANT if frames else 0):
        submission, cells = random.choice(frames)
        cell = random.choice(cells)
        slip = KINDS[stratum.kind](submission, cell, carried, random)
        fits = slip and (effect(submission, slip) > submission.threshold(cell.year)) == stratum.significant
        if fits and (submission, slip) not in drawn:
            drawn.append((submission, slip))
        if len(drawn) == count:
            break
    return drawn


def record(submission: Submission, slip: Edits, result: Score) -> dict[str, object]:
    cell = submission.cells[next(iter(slip))]
    thresholds = effect(submission, slip) / submission.threshold(cell.year)
    return {
        "submission": submission.name,
        "series": series(submission),
        **{name: getattr(cell, name) for name in ("year", "sheet", "cell", "category", "item", "measure", "gas")},
        "was": cell.content,
        "planted": slip[cell.position],
        "thresholds": thresholds,
        "significant": thresholds > 1,
        "size": tables.SIZES[(thresholds > 0) + (thresholds > 1) + (thresholds > 10)],
        "found": result.found,
        "named_first": result.named_first,
        "findings": len(result.raised),
        "raised": "; ".join(
            f"{finding.severity} {finding.rule} {finding.cells[0].sheet} {finding.cells[0].cell}"
            for finding in result.raised
        ),
    }


def scores(submission: Submission, slips: list[Edits], copies: Iterator[pd.DataFrame]) -> Iterator[Score]:
    """The first two copies have no fault. They show that sharing a run raises no finding by itself."""
    unchanged = [submission.facts] * 2
    audited = findings_of((facts for group in (unchanged, copies) for facts in group), len(submission.facts))
    filed = next(audited)
    if score(filed, next(audited), set()).raised:
        raise RuntimeError(f"{submission.name} gets other findings under another year of submission")
    for slip, findings in zip(slips, audited, strict=True):
        yield score(filed, findings, {submission.cells[position].place for position in slip})


def plant_in_facts(submission: Submission, plants: list[tuple[Stratum, Edits]]) -> Iterator[dict[str, object]]:
    edits = (carry(submission, slip) if stratum.how == "carried" else slip for stratum, slip in plants)
    results = scores(submission, [slip for _, slip in plants], map(submission.retyped, edits))
    for (stratum, slip), result in zip(plants, results, strict=True):
        yield {
            "how": stratum.how,
            "kind": stratum.kind,
            "target": stratum.has_target,
            **record(submission, slip, result),
        }


def plant_in_workbook(folder: Path, submission: Submission) -> Iterator[dict[str, object]]:
    """The latest workbook alone is retyped, saved, read and audited."""
    year = max(cell.year for cell in submission.waste_cells)
    source = folder / next(cell.file for cell in submission.waste_cells if cell.year == year)
    single = Submission(auditor.read(source))
    faults = dict(workbooks.tufts_faults(single))

    def read_back(slip: Edits) -> pd.DataFrame:
        with tempfile.TemporaryDirectory() as scratch:
            target = Path(scratch) / source.name
            workbooks.retype(source, target, {single.cells[position]: content for position, content in slip.items()})
            return auditor.read(target)

    results = scores(single, list(faults.values()), map(read_back, faults.values()))
    for (kind, slip), result in zip(faults.items(), results, strict=True):
        yield {"how": "workbook", "kind": kind, "target": False, **record(single, slip, result)}


def plant_in_sectors(folders: list[Path], options: argparse.Namespace) -> None:
    """Only submissions with a full series count, for a carried fault shows in the other years alone."""
    plants, count = [], math.ceil(_FOR_A_SECTOR * options.scale)
    for folder in (folder for folder in folders if len(list(folder.iterdir())) >= FULL_SERIES):
        facts = auditor.read(folder, sectors=options.sector)
        plants += [plant for sector in options.sector for plant in plant_in_sector(facts, sector, count, options.seed)]
    records = pd.DataFrame(plants)
    if options.details:
        records.to_csv(options.details, index=False)
    groups = records.groupby(["sector", "kind"])
    rows = ([*key, len(own), own["found"].sum(), own["listed"].sum()] for key, own in groups)
    print(tables.markdown(["Sector", "Kind", "Planted", "Found", "Found, with notes"], rows))


def main() -> None:
    parser = argparse.ArgumentParser(description="Plant faults in real submissions, and count those that are found.")
    parser.add_argument("folders", nargs="+", type=Path, help="real submissions, one folder each")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--scale", type=float, default=1, help="multiplies the number of faults")
    parser.add_argument("--targets", action="store_true", help="plant only the faults that have a target")
    parser.add_argument("--thin", action="store_true", help="keep six to ten years, and round to two decimals")
    parser.add_argument("--sector", action="append", help="plant in this sector in place of waste; may be repeated")
    parser.add_argument("--details", type=Path, help="write each fault and its findings to this CSV file")
    options = parser.parse_args()
    # As in the command line, since the facts are many small objects without cycles.
    gc.set_threshold(200_000, 20, 100)
    # Of two with one name, the later folder's counts.
    paths = {path.name: path for folder in options.folders for path in sorted(folder.iterdir()) if path.is_dir()}
    if options.sector:
        plant_in_sectors(list(paths.values()), options)
        return
    prepare = partial(Thinned, seed=options.seed) if options.thin else Submission
    folders = {prepare(auditor.read(path)): path for path in paths.values()}
    if not folders:
        parser.error("no folder with a submission was found")
    plants = defaultdict(list)
    for stratum in thinned_strata() if options.thin else strata():
        count = math.ceil(stratum.plants * options.scale) if stratum.has_target or not options.targets else 0
        for submission, slip in draw(list(folders), stratum, count, options.seed):
            plants[submission].append((stratum, slip))
    records = []
    for submission, folder in folders.items():
        print(f"{submission.name}: {len(plants[submission])} faults", file=sys.stderr)
        records += plant_in_facts(submission, plants[submission])
        if isinstance(submission, Thinned):
            print(f"{submission.name}, {submission.years}: new errors: {submission.new_errors() or 'none'}")
        records += [] if options.targets or options.thin else plant_in_workbook(folder, submission)
        if options.details:
            pd.DataFrame(records).to_csv(options.details, index=False)
    print(tables.report(pd.DataFrame(records)))


if __name__ == "__main__":
    main()
