"""Methane recovered for energy, against the biogas that the energy sector burns."""

from collections.abc import Iterator
from dataclasses import dataclass

from auditor.engine.columns import UNBOUNDED
from auditor.engine.filing import Entry, Filing, is_positive, keys_of, shown
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.keys import NOTHING
from auditor.facts.resolve import DERIVED
from auditor.subjects.cross_checks.pairs import Pair, Side, paired
from auditor.wording import listing, number

# The IPCC's default net calorific value of landfill gas, sludge gas and other biogas, as methane.
TJ_PER_KT_CH4 = 50.4
# The share of a gas's gross calorific value that the IPCC takes for the net one.
NET_PER_GROSS = 0.9
_SOURCES = ("5.A", "5.B", "5.D")
_ROWS = ("5.A.1", "5.A.2", "5.A.3", "5.B.2", "5.D.1", "5.D.2", "5.D.3")
_BIOGAS = "Gas biomass burned"


@dataclass(frozen=True)
class _Year:
    year: int
    biogas: Entry
    is_gross: bool
    # The largest first.
    recovered: dict[str, Entry]

    @property
    def recovered_kt(self) -> float:
        return sum(entry.amount for entry in self.recovered.values())

    @property
    def recovered_tj(self) -> float:
        return self.recovered_kt * TJ_PER_KT_CH4

    @property
    def burned_tj(self) -> float:
        """Net; 0 if the Party burns none, and NaN if it does not say how much."""
        keys = keys_of(self.biogas)
        if "NO" in keys and keys <= NOTHING:
            return 0.0
        return self.biogas.amount * (NET_PER_GROSS if self.is_gross else 1)

    @property
    def burned(self) -> str:
        gross = f" gross, or {number(self.burned_tj)} TJ net" if self.is_gross and self.biogas.is_number else ""
        return shown(self.biogas, "TJ") + gross


def _years(filing: Filing) -> Iterator[_Year]:
    for year in filing.years("1.A", "fuel_consumption", item="gas biomass"):
        biogas = filing.entries(year, "1.A", "fuel_consumption", "gas biomass")[0]
        basis = filing.entry(year, "1.A", "calorific_basis", "gas biomass")
        numbers = [found for code in _SOURCES for found in _printed_recovery(filing, year, code)]
        is_gross = basis is not None and basis.text.strip().upper().startswith("G")
        yield _Year(year, biogas, is_gross, dict(sorted(numbers, key=lambda pair: -pair[1].amount)))


def _printed_recovery(filing: Filing, year: int, category: str) -> list[tuple[str, Entry]]:
    """The highest rows that print a number, so that the finding cites no total that was summed here."""
    entry = filing.entry(year, category, "energy_recovery", gas="CH4")
    if entry is None or not is_positive(entry):
        return []
    below = [found for child in categories.children(category) for found in _printed_recovery(filing, year, child)]
    return below if below and entry.table == DERIVED else [(category, entry)]


def _rows_with_keys(filing: Filing, year: int, measure: str, *keys: str) -> list[str]:
    return [row for row in _ROWS if keys_of(filing.entry(year, row, measure, gas="CH4")) & set(keys)]


@paired(
    needs="methane recovered for energy, and a number or NO for gas biomass in Table 1.A(b)",
    starts_from=("fuel_consumption",),
    sources="",
    includes_flaring=False,
)
def recovery_over_biogas(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """The energy in the methane recovered for energy, over that of all the gas biomass burned."""
    for found in _years(filing):
        if not found.recovered:
            continue
        mains = set(map(categories.main_category, found.recovered))
        sources = listing(sorted(mains))
        says = f"{number(found.recovered_kt)} kt, or {number(found.recovered_tj)} TJ"
        claim = Side(f"CH4 recovered for energy in {sources}", says, tuple(found.recovered.values()))
        check = Side(_BIOGAS, found.burned, (found.biogas,))
        burned = found.burned_tj
        if not (found.biogas.is_number or burned == 0):
            yield Pair(found.year, claim, check, obstacle="The energy table gives no amount.")
            continue
        with_flaring = map(categories.main_category, _rows_with_keys(filing, found.year, "flared", "IE"))
        fields = {
            "category": "5",
            "sources": sources,
            "includes_flaring": not mains.isdisjoint(with_flaring),
        }
        # If the gas was not burned, it was deducted without cause.
        effect = -max(0.0, found.recovered_tj - max(burned, 0)) / TJ_PER_KT_CH4 * filing.gwps.ch4
        yield Pair(
            found.year,
            claim,
            check,
            found.recovered_tj / burned if burned > 0 else UNBOUNDED,
            fields=fields,
            effect=effect,
        )


@paired(
    needs="a number for gas biomass in Table 1.A(b), and the emissions of 5.B.2",
    starts_from=("fuel_consumption",),
    left_over=0.0,
    burned="",
    recovered=0.0,
    uncounted="",
    all_counted=True,
)
def biogas_left_over(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """Where 5.B.2 is NO or NE, the share of the gas biomass that recovery from waste does not supply; otherwise 0."""
    for found in _years(filing):
        digestion = filing.entry(found.year, "5.B.2", "emissions", gas="CH4")
        if digestion is None or not is_positive(found.biogas):
            continue
        keys = keys_of(digestion)
        absent = bool(keys & {"NO", "NE"}) and keys <= {"NO", "NE", "NA"}
        left_over = max(0.0, found.burned_tj - found.recovered_tj)
        uncounted = _rows_with_keys(filing, found.year, "energy_recovery", "NE", "C")
        uncounted = [row for row in uncounted if row != "5.B.2"]
        fields = {
            "left_over": left_over,
            "burned": found.burned,
            "recovered": found.recovered_tj,
            "uncounted": listing(uncounted),
            "all_counted": not uncounted,
        }
        claim = Side("CH4 emitted by anaerobic digestion, 5.B.2", shown(digestion, "kt"), (digestion,))
        says = f"{number(left_over)} of {number(found.burned_tj)} TJ"
        check = Side(f"{_BIOGAS} beyond the recovery from waste", says, (found.biogas, *found.recovered.values()))
        yield Pair(found.year, claim, check, left_over / found.burned_tj if absent else 0.0, fields=fields)
