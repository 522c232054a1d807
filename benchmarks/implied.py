"""How often the range of an implied "calculated" holds the true value, on invented countries whose DOC is known.

    python -m benchmarks.implied [--trials N] [--seed S]

Each country's methane comes from first-order decay by material since 1950, written here apart from the product. The
audit gets only the tonnage, MCF, recovery and emissions. The exit status is 1 if under 90% of the ranges for the latest
year hold the true value.
"""

import argparse
import math
from random import Random
from statistics import median
from typing import NamedTuple

from auditor.audits import review
from auditor.readers.reading import Reading
from auditor.subjects.landfill.result import LandfillYear
from tests.examples import example_facts

LAST_YEAR, TARGET = 2021, 0.9
# 2006 IPCC Guidelines, volume 5: DOC (table 2.4) and k in four climates (table 3.3). DOCf is of the 2019 Refinement
# (table 3.0). Last is the span from which the material's weight in the mix is drawn.
MATERIALS = (
    (0.15, (0.06, 0.185, 0.085, 0.4), 0.7, (20, 55)),
    (0.20, (0.05, 0.1, 0.065, 0.17), 0.7, (0, 15)),
    (0.40, (0.04, 0.06, 0.045, 0.07), 0.5, (8, 30)),
    (0.43, (0.02, 0.03, 0.025, 0.035), 0.1, (1, 12)),
    (0.24, (0.04, 0.06, 0.045, 0.07), 0.5, (1, 6)),
)
KINDS = ("constant composition", "changing composition", "changing share of inert waste", "both")


class Country(NamedTuple):
    kind: str
    table: dict[str, object]
    # The mass balance on the true inputs, in kt CH4 by year.
    truth: dict[int, float]


def invent(random: Random, kind: str) -> Country:
    """From 1990 to the last year a material's weight may halve or double, and the inert share move by 30 points."""
    climate, by_material, oxidation = random.randrange(4), random.random() < 0.3, random.choice((0, 0.1))
    first, mcf = random.choice((1990, 1990, 1990, 2000, 2005)), random.choice((1.0, 1.0, 0.6))
    weights = [random.uniform(*material[3]) for material in MATERIALS]
    drifts = [2 ** random.uniform(-1, 1) if kind in KINDS[1::2] else 1 for _ in MATERIALS]
    inert, shift = random.uniform(0.15, 0.6), random.uniform(-0.15, 0.3) if kind in KINDS[2:] else 0
    growth, later, turn = random.uniform(0, 0.04), random.uniform(-0.08, 0.03), random.randrange(1995, 2020)
    captured, gas_from = random.choice((0, random.uniform(0.1, 0.6))), random.randrange(1990, 2012)
    level, stocks, rows, truth = 500.0, [0.0] * len(MATERIALS), [], {}
    for year in range(1950, LAST_YEAR + 1):
        level *= 1 + (growth if year < turn else later) + random.gauss(0, 0.02)
        waste, along = level * random.gauss(1, 0.03), max(year - 1990, 0) / (LAST_YEAR - 1990)
        mix = [weight * drift**along for weight, drift in zip(weights, drifts, strict=True)]
        generated = potential = 0.0
        for at, (doc, rates, docf, _) in enumerate(MATERIALS):
            mass = waste * (1 - inert - shift * along) * mix[at] / sum(mix)
            deposited = mass * doc * (docf if by_material else 0.5) * mcf * 0.5 * 16 / 12
            decayed = stocks[at] * (1 - math.exp(-rates[climate]))
            stocks[at] += deposited - decayed
            generated, potential = generated + decayed, potential + deposited
        recovered = generated * captured * min(max(year - gas_from, 0) / 10, 1) * random.uniform(0.9, 1.1)
        if year >= first:
            rows.append((year, waste, recovered, (generated - recovered) * (1 - oxidation)))
            truth[year] = max(potential - recovered, 0) * (1 - oxidation)
    columns = dict(zip(("year", "activity", "flared", "emissions"), map(list, zip(*rows, strict=True)), strict=True))
    return Country(kind, columns | {"category": "5.A.1.a" if mcf == 1 else "5.A.2", "mcf": mcf}, truth)


def trials(count: int, seed: int) -> list[tuple[Country, list[LandfillYear]]]:
    random, found = Random(seed), []
    countries = [invent(random, KINDS[number % len(KINDS)]) for number in range(count)]
    for start in range(0, count, 40):
        batch = countries[start : start + 40]
        facts = example_facts([each.table | {"submission": 2030 + at} for at, each in enumerate(batch)])
        found += [(batch[audit.submission - 2030], audit.landfill_methane) for audit in review(Reading(facts))]
    return found


def holds(country: Country, row: LandfillYear) -> bool:
    """A year without a range counts as a miss."""
    return row.calculated_low is not None and row.calculated_low <= country.truth[row.year] <= row.calculated_high


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--trials", type=int, default=200)
    parser.add_argument("--seed", type=int, default=2003)
    options = parser.parse_args()
    found = trials(options.trials, options.seed)
    print("| Waste | Trials | Latest year held | All years held | Median error | Median range |\n" + "|---" * 6 + "|")
    for kind in (*KINDS, "all"):
        own = [(country, rows) for country, rows in found if kind in (country.kind, "all")]
        latest = sum(holds(country, rows[-1]) for country, rows in own) / len(own)
        every = [holds(country, row) for country, rows in own for row in rows]
        last = [
            (rows[-1], each.truth[LAST_YEAR]) for each, rows in own if rows[-1].calculated and each.truth[LAST_YEAR]
        ]
        error = median(abs(row.calculated / true - 1) for row, true in last)
        low = median(row.calculated_low / row.calculated for row, _ in last)
        high = median(row.calculated_high / row.calculated for row, _ in last)
        shares = f"{latest:.1%} | {sum(every) / len(every):.1%} | {error:.0%} | {low:.2f} to {high:.2f} times"
        print(f"| {kind.capitalize()} | {len(own)} | {shares} |")
    raise SystemExit(latest < TARGET)


if __name__ == "__main__":
    main()
