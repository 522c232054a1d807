"""Methane recovered for energy, against the biogas that the energy sector burns."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from auditor.engine.columns import UNBOUNDED
from auditor.engine.fields import described
from auditor.engine.filing import Entry, Filing, ids_of, is_positive, keys_of, says_none, shown
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.keys import NOTHING, are_only
from auditor.facts.resolve import DERIVED
from auditor.subjects.cross_checks.pairs import Pair, Side, Sides, pair, paired, side
from auditor.wording import listing, number

# The net calorific value of biogas, as methane (2006 IPCC Guidelines, volume 2, table 1.2, as quoted by others).
TJ_PER_KT_CH4 = 50.4
# The share of a gas's gross calorific value that is net (the same volume, section 1.4.1.2, as quoted by others).
NET_PER_GROSS = 0.9
# Recovery within this factor of the gas burned does not call for another explanation.
_FITS = 1.1
# Below this share of the years beside it, a figure is out of line.
_DIP = 0.5
# The share of a digester's methane that leaks by default (2006 IPCC Guidelines, volume 5, section 4.1).
_LEAKAGE = 0.05
_SOURCES = ("5.A", "5.B", "5.D")
_OTHER_ROWS = ("5.A.1", "5.A.2", "5.A.3", "5.D.1", "5.D.2", "5.D.3")
_BIOGAS = "Gas biomass burned"


@dataclass(frozen=True)
class _Year:
    year: int
    biogas: Entry
    is_gross: bool
    # The largest first.
    recovered: dict[str, Entry]

    @property
    def recovered_tj(self) -> float:
        return sum(entry.amount for entry in self.recovered.values()) * TJ_PER_KT_CH4

    @property
    def burned_tj(self) -> float:
        """Net; 0 if the Party burns none, and NaN if it does not say how much."""
        if says_none(self.biogas) and self.biogas.keys != "NA":
            return 0.0
        return self.biogas.amount * (NET_PER_GROSS if self.is_gross else 1)

    @property
    def burned(self) -> str:
        gross = f" gross, or {number(self.burned_tj)} TJ net" if self.is_gross and self.biogas.is_number else ""
        return shown(self.biogas, "TJ") + gross


@cached_per_stage
def _years(stage: Reported, filing: Filing) -> dict[int, _Year]:
    years = {}
    for year in filing.years("1.A", "fuel_consumption", item="gas biomass"):
        biogas = filing.entries(year, "1.A", "fuel_consumption", "gas biomass")[0]
        basis = filing.entry(year, "1.A", "calorific_basis", "gas biomass")
        numbers = [found for code in _SOURCES for found in _printed_recovery(filing, year, code)]
        is_gross = basis is not None and basis.text.strip().upper().startswith("G")
        years[year] = _Year(year, biogas, is_gross, dict(sorted(numbers, key=lambda pair: -pair[1].amount)))
    return years


def _printed_recovery(filing: Filing, year: int, category: str) -> list[tuple[str, Entry]]:
    """The highest rows that print a number, so that the finding cites no total that was summed here."""
    if not (entry := filing.positive(year, category, "energy_recovery", gas="CH4")):
        return []
    below = [found for child in categories.children(category) for found in _printed_recovery(filing, year, child)]
    return below if below and entry.table == DERIVED else [(category, entry)]


@cached_per_stage
def unclaimed_biogas(stage: Reported, filing: Filing) -> dict[int, tuple[Entry, float]]:
    """By year, the cell for gas biomass and its TJ, where no waste table recovers any methane for energy."""
    years = _years(stage, filing).values()
    return {each.year: (each.biogas, each.burned_tj) for each in years if each.burned_tj > 0 and not each.recovered}


def _as_co2e(filing: Filing, tj: float) -> float:
    return tj / TJ_PER_KT_CH4 * filing.gwps.ch4


def _beside(years: dict[int, _Year], found: _Year) -> list[_Year]:
    """The years before and after that burn biogas; for the last year of a series, the one before."""
    around = [found.year - 1] if found.year == max(years) else [found.year - 1, found.year + 1]
    beside = [years[year] for year in around if year in years and years[year].burned_tj > 0]
    return beside if len(beside) == len(around) else []


def _dips(years: dict[int, _Year], found: _Year) -> bool:
    """Whether gas biomass falls short of the recovery only because it drops for this one year."""
    beside = _beside(years, found)
    return (
        bool(beside)
        and found.burned_tj < _DIP * min(each.burned_tj for each in beside)
        and found.burned_tj * _FITS < found.recovered_tj < _FITS * max(each.burned_tj for each in beside)
    )


class Recovered(Sides):
    recovered: float = described("The TJ of methane that the waste tables recover for energy.")


@paired(
    needs="methane recovered for energy, and gas biomass in Table 1.A(b) for consecutive years",
    starts_from=("fuel_consumption",),
    fields=Recovered,
)
def biogas_dip(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """1 where gas biomass drops below half of the years beside it, and so below the recovery; otherwise 0."""
    years = _years(stage, filing)
    for found in years.values():
        if not (found.recovered and found.burned_tj >= 0 and (beside := _beside(years, found))):
            continue
        says = listing(f"{shown(each.biogas, 'TJ')} in {each.year}" for each in beside)
        claim = side(_BIOGAS, found.biogas, "TJ")
        check = Side("The neighbouring years", says, tuple(each.biogas for each in beside))
        fields, shows = Recovered(recovered=found.recovered_tj), ids_of(*found.recovered.values())
        size = _as_co2e(filing, found.recovered_tj - found.burned_tj)
        yield pair(found.year, claim, check, float(_dips(years, found)), fields, shows=shows, size=size)


def _makes_the_gap(found: _Year, burned: float) -> tuple[str, float]:
    """The smallest category without which the rest fits, and that rest in TJ; else the largest, and NaN."""
    by_main: dict[str, float] = defaultdict(float)
    for code, entry in found.recovered.items():
        by_main[categories.main_category(code)] += entry.amount * TJ_PER_KT_CH4
    for main in sorted(by_main, key=by_main.__getitem__) if len(by_main) > 1 else ():
        if (rest := found.recovered_tj - by_main[main]) <= burned * _FITS:
            return main, rest
    return max(by_main, key=by_main.__getitem__), math.nan


class Excess(Sides):
    sources: str = described("The categories that recover methane for energy.")
    burned: str = described("The entry for gas biomass.")
    biomass: str = described("All biomass in Table 1.A(a).")
    sectoral: str = described("Whether that could hold the recovery: has room, too small, or not given.")
    lead_source: str = described("The smallest category without which the rest fits; else the largest.")
    rest: float = described("The TJ recovered in the other categories, if they fit.")


@paired(
    needs="methane recovered for energy, and a number or NO for gas biomass in Table 1.A(b) or biomass in Table 1.A(a)",
    starts_from=("fuel_consumption",),
    fields=Excess,
)
def recovery_over_biogas(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """The energy in the methane recovered for energy, over that of the gas biomass burned, or else of all biomass."""
    years = _years(stage, filing)
    for found in years.values():
        if not found.recovered:
            continue
        # The sectoral approach does not tell gas from wood, so its biomass is a ceiling.
        biomass = filing.entry(found.year, "1.A", "fuel_consumption", "biomass")
        biomass = biomass if biomass and biomass.is_number else None
        burned, check = found.burned_tj, Side(_BIOGAS, found.burned, (found.biogas,))
        if math.isnan(burned) and biomass:
            burned, check = biomass.amount, Side("All biomass burned, Table 1.A(a)", shown(biomass, "TJ"), (biomass,))
        lead, rest = _makes_the_gap(found, burned)
        sources = listing(sorted(set(map(categories.main_category, found.recovered))))
        codes = sorted(found.recovered, key=lambda code: not categories.is_under(code, lead))
        says = f"{number(found.recovered_tj / TJ_PER_KT_CH4)} kt, or {number(found.recovered_tj)} TJ"
        claim = Side(f"CH4 recovered for energy in {sources}", says, tuple(found.recovered[code] for code in codes))
        if math.isnan(burned) or _dips(years, found):
            why = "The gas biomass of this year is an outlier." if burned >= 0 else "The energy table gives no amount."
            yield pair(found.year, claim, check, math.nan, obstacle=why)
            continue
        has_room = biomass is not None and found.recovered_tj <= biomass.amount * _FITS
        fields = Excess(
            sources=sources,
            burned=found.burned,
            biomass=shown(biomass, "TJ") if biomass else "",
            sectoral="has room" if has_room else "too small" if biomass else "not given",
            lead_source=lead,
            rest=rest,
        )
        # Gas that no table burns was deducted without cause.
        share = min(1.0, max(biomass.amount if biomass else burned, 0) / found.recovered_tj)
        yield pair(
            found.year,
            claim,
            check,
            found.recovered_tj / burned if burned > 0 else UNBOUNDED,
            fields,
            expected={} if has_room else {entry.id: entry.amount * share for entry in found.recovered.values()},
            size=_as_co2e(filing, max(0.0, found.recovered_tj - max(burned, 0))),
            place={"category": categories.SECTOR},
            shows=ids_of(biomass),
        )


class LeftOver(Recovered):
    burned: str = described("The entry for gas biomass.")
    left_over: float = described("The TJ of it that recovery from waste does not supply.")
    leakage: float = described("The kt CO2 eq that digesters would leak by default in supplying them.")
    uncounted: str = described("The rows whose energy recovery is NE or C.")
    all_counted: bool = described("Whether there is no such row.")


@paired(
    needs="a number for gas biomass in Table 1.A(b), and the emissions of 5.B.2",
    starts_from=("fuel_consumption",),
    fields=LeftOver,
)
def biogas_left_over(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """Where 5.B.2 is NO or NE, the share of the gas biomass that recovery from waste does not supply; otherwise 0."""
    for found in _years(stage, filing).values():
        digestion = filing.entry(found.year, "5.B.2", "emissions", gas="CH4")
        if digestion is None or not is_positive(found.biogas):
            continue
        absent = are_only(digestion.keys, NOTHING | {"NE"}) and digestion.keys != "NA"
        left_over = max(0.0, found.burned_tj - found.recovered_tj)
        used = {row: filing.entry(found.year, row, "energy_recovery", gas="CH4") for row in _OTHER_ROWS}
        uncounted = [row for row, entry in used.items() if keys_of(entry) & {"NE", "C"}]
        fields = LeftOver(
            left_over=left_over,
            burned=found.burned,
            recovered=found.recovered_tj,
            uncounted=listing(uncounted),
            all_counted=not uncounted,
            leakage=_as_co2e(filing, left_over * _LEAKAGE),
        )
        claim = Side("CH4 emitted by anaerobic digestion, 5.B.2", shown(digestion, "kt"), (digestion,))
        says = f"{number(left_over)} of {number(found.burned_tj)} TJ"
        check = Side(f"{_BIOGAS} beyond the recovery from waste", says, (found.biogas, *found.recovered.values()))
        share, leaked = left_over / found.burned_tj if absent else 0.0, {digestion.id: fields.leakage / filing.gwps.ch4}
        yield pair(found.year, claim, check, share, fields, expected=leaked, conditional=True)
