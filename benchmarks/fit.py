"""How closely the fitted model reproduces real series, which slips it finds, and what it costs.

    python -m benchmarks.fit PATH [PATH...]

Each PATH is a whole submission, or a download. In each series that fits within 1%, every year's emission in turn is
lowered by 6%. The cost is the CPU time of the fit and its indicators, as a share of that of `auditor check` on the
first PATH. The exit status is 1 if that is 5% or more.
"""

import argparse
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from auditor.engine.indicators import all_indicators
from auditor.engine.passes import run_rules, stages
from auditor.engine.stages import Repaired
from auditor.methods.departures import Departure, explain
from auditor.readers import read_paths
from auditor.subjects.landfill.decay import decay
from auditor.subjects.landfill.fitted.site_fits import YEAR_RULE, SiteFit, site_fits
from auditor.subjects.landfill.fitted.summary import fitted
from auditor.subjects.landfill.indicators import fitted as indicators
from auditor.wording import span
from benchmarks.bulk import cost
from benchmarks.speed import medians

CLOSE, SLIP, MOST_COST = 0.01, 0.94, 0.05
HEAD = ("Party", "Sites", "Error", "Without odd years and breaks", "kg CH4 a tonne", "k", "Slips found")


def slips_found(fit: SiteFit, least: float) -> str:
    """Found means that the year is named, and no other."""
    observed, found = fit.series.observed, 0
    years = np.flatnonzero(~np.isnan(observed.emitted)).tolist()
    for at in years:
        emitted = np.where(np.arange(len(observed.emitted)) == at, SLIP, 1) * observed.emitted
        found += explain(replace(observed, emitted=emitted), least)[0].departures == (Departure("year", at),)
    return f"{found} of {len(years)}"


def print_rows(stage: Repaired, number: int) -> None:
    filing = stage.filings[number]
    for site in fitted(stage, number).sites:
        cells = [site.reason, "", "", "", ""]
        if model := site.model:
            fit = site_fits(stage, number)[site.site]
            cells = [
                f"{model.error:.2%}",
                f"{model.error_of_rest:.2%}" if model.error_of_rest != model.error else "",
                *(span(each.low, each.high, 2) if each and model.fits else "" for each in (model.potential, model.k)),
                slips_found(fit, stage.rules[YEAR_RULE].high or 0) if model.error <= CLOSE else "",
            ]
        print("| " + " | ".join([f"{filing.party.name}, {filing.submission}", site.site, *cells]) + " |")


def seconds(stage: Repaired) -> float:
    """On a fresh stage, which has kept nothing but the decay estimate."""
    fresh, numbers = stage.reported.repaired(stage.faults, stage.case_limits), range(len(stage.filings))
    for number in numbers:
        decay(fresh, number)
    start = time.process_time()
    for each in all_indicators().values():
        if each.compute.__module__ == indicators.__name__:
            each.compute(fresh)
    for number in numbers:
        fitted(fresh, number)
    return time.process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH")
    paths, costs = parser.parse_args().paths, []
    print("| " + " | ".join(HEAD) + " |\n" + "|---" * len(HEAD) + "|")
    for path in paths:
        for reported, _ in stages(read_paths([path]).facts):
            stage = run_rules(reported).stage
            costs = costs or [seconds(stage) for _ in range(5)]
            for filing in stage.filings:
                print_rows(stage, filing.number)
    check = cost(medians({"check": ["-m", "auditor", "check", paths[0], "--fail-on", "never"]}, 1)["check"])
    print(f"\nOn {paths[0].name} the fit takes {min(costs):.3f} s, {min(costs) / check:.1%} of check ({check:.1f} s).")
    raise SystemExit(min(costs) / check >= MOST_COST)


if __name__ == "__main__":
    main()
