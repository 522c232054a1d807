"""What first-order decay, with its 1,000 draws over 75 years, adds to an audit.

    python benchmarks/decay.py

The input is invented: five kinds of site, seven materials, and a composition that changes every year, which is more
than a real submission asks for. Times are CPU seconds, the best of several runs. The exit status is 1 above the limit.
"""

import sys
import time
from collections.abc import Callable

from auditor.audits import review
from auditor.engine.passes import stages
from auditor.readers.reading import Reading
from auditor.subjects.landfill.decay import decay
from tests.examples import example_facts

LIMIT_SECONDS = 0.5
YEARS = range(1950, 2025)
SITES = ("5.A.1.a", "5.A.1.b", "5.A.2.a", "5.A.2.b", "5.A.3")
MATERIALS = ("food", "garden", "paper", "wood", "textile", "nappies", "sludge")


def sheet(sites: tuple[str, ...], materials: tuple[str, ...]) -> list[dict]:
    rows: list[dict] = []
    for step, year in enumerate(YEARS):
        rows += [{"year": year, "category": site, "activity": 500 + 10 * step} for site in sites]
        rows.append({"year": year, "composition": dict.fromkeys(materials, 0.1 - step / 5000)})
        rows.append({"year": year, "emissions": 1 + step, "recovered": step / 10})
    return rows


def best_of(runs: int, work: Callable[[], object]) -> float:
    def once() -> float:
        start = time.process_time()
        work()
        return time.process_time() - start

    return min(once() for _ in range(runs))


def measure(sites: tuple[str, ...], materials: tuple[str, ...]) -> float:
    facts = example_facts(sheet(sites, materials))
    [(stage, _)] = stages(facts, None)
    result = decay(stage.repaired({}), 0)
    if result.draws != 1000 or sum(row.high is not None for row in result.years) != len(YEARS):
        raise SystemExit("The benchmark's input no longer gives 1,000 draws over 75 years.")
    added, whole = best_of(5, lambda: decay(stage.repaired({}), 0)), best_of(2, lambda: review(Reading(facts)))
    print(
        f"kinds of site: {len(sites)}, materials: {len(materials)}; decay {added:.3f} s, "
        f"{added / whole:.0%} of the {whole:.2f} s that all rules and estimates take"
    )
    return added


if __name__ == "__main__":
    slowest = max(measure(SITES[:1], MATERIALS[:4]), measure(SITES, MATERIALS))
    sys.exit(slowest > LIMIT_SECONDS)
