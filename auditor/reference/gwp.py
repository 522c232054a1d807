"""Global warming potentials over 100 years, from the IPCC's assessment reports."""

from dataclasses import dataclass
from functools import cache

import globalwarmingpotentials

REPORTS = {"SAR": "Second", "AR4": "Fourth", "AR5": "Fifth"}
# The UNFCCC has never prescribed the sixth, but a Party may have used it.
ALL_REPORTS = REPORTS | {"AR6": "Sixth"}


@dataclass(frozen=True)
class Gwps:
    report: str
    ch4: float
    n2o: float

    @property
    def source(self) -> str:
        return f"IPCC {ALL_REPORTS[self.report]} Assessment Report"

    def of(self, gas: str) -> float:
        """The factor for a gas; NaN for those that have none, such as NOx."""
        if own := {"CO2": 1.0, "CH4": self.ch4, "N2O": self.n2o}.get(gas):
            return own
        report = self.report or nearest_to_methane_factor(self.ch4).report
        return float(globalwarmingpotentials.data[f"{report}GWP100"].get(gas.replace("-", ""), "nan"))


@cache
def gwps(report: str) -> Gwps:
    factors = globalwarmingpotentials.data[f"{report}GWP100"]
    return Gwps(report, factors["CH4"], factors["N2O"])


def nearest_to_methane_factor(factor: float) -> Gwps:
    return min(map(gwps, REPORTS), key=lambda candidate: abs(candidate.ch4 - factor))
