"""What an audit keeps of the Party's figures, so that a correction needs neither the files nor the rules again."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import pandas as pd

from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Repaired, thresholds
from auditor.facts import categories, tables
from auditor.facts.figures import tuples
from auditor.facts.inventory import COMMON, audited
from auditor.facts.measures import GREENHOUSE_GASES, MATERIALS, RECOVERY
from auditor.reference import treatments
from auditor.reference.editions import Default
from auditor.subjects.corrections.change import ALL_INPUTS, DOMESTIC, EVERYWHERE, LANDFILLS, Row
from auditor.subjects.landfill.fitted.result import Fitted
from auditor.subjects.landfill.misplaced_doc import evidence_of_doc
from auditor.subjects.landfill.result import Decay
from auditor.subjects.landfill.sites import uses_mass_balance

# The measure under which a DOC is kept that stands in the cell for DOCf.
MISPLACED_DOC = "misplaced_doc"
_INPUTS = [measure for measure in ALL_INPUTS if measure != "emissions"]
_PARAMETERS = ("doc", "docf", "mcf", "oxidation", "methane_fraction")
# Rows that add up this closely are all of their total.
_ADDS_UP = 1e-5
_KEY = ("year", "category", "item", "measure", "gas")


@dataclass(frozen=True)
class Submitted:
    """It takes no part in comparing two audits."""

    # By year, category, item, measure and gas. A landfill's parameters have their unit slips undone.
    entries: dict[tuple[int, str, str, str, str], Entry] = field(default_factory=dict, compare=False, repr=False)
    gwps: dict[str, float] = field(default_factory=dict, compare=False)
    thresholds: dict[int, float] = field(default_factory=dict, compare=False, repr=False)
    defaults: dict[str, Default] = field(default_factory=dict, compare=False, repr=False)
    by_mass_balance: bool = field(default=False, compare=False)
    decay: Decay | None = field(default=None, compare=False, repr=False)
    fitted: Fitted | None = field(default=None, compare=False, repr=False)
    # By sector, the figures outside waste. They are too many to keep as entries, so `near` makes those that are needed.
    others: dict[str, pd.DataFrame] = field(default_factory=dict, compare=False, repr=False)
    # By category, item, measure and gas, for the entries that `near` made.
    units: dict[tuple[str, ...], str] = field(default_factory=dict, compare=False, repr=False)

    def near(self, *codes: str) -> "Submitted":
        """With the entries of these categories of one sector, and of those above and below them."""
        if (rows := self.others.get(codes[0].partition(".")[0])) is None:
            return self
        known = rows["category"].unique()
        rows = rows[
            rows["category"].isin([one for one in known for code in codes if categories.are_related(one, code)])
        ]
        entries = dict(
            zip(tuples(rows, *_KEY), (Entry(*each) for each in tuples(rows, *Entry._fields[:8])), strict=True)
        )
        units = {each[:-1]: each[-1] for each in tuples(rows[rows["amount"].notna()], *_KEY[1:], "unit")}
        return replace(self, entries=entries, units=units, others={})

    def spelled(self, row: Row) -> Row:
        """The row as the Party spells it. The last step of an item is enough, if no other item ends so."""
        items = [item for code, item in self.rows if code == row[0] and item]
        found = [item for item in items if f" > {item}".casefold().endswith(f" > {row[1]}".casefold())]
        found = [item for item in found if len(item) == len(row[1])] or found
        return (row[0], found[0]) if len(found) == 1 else row

    def entry(self, year: int, row: Row, measure: str, gas: str = "") -> Entry | None:
        return self.entries.get((year, *row, measure, gas))

    def number(self, year: int, row: Row, measure: str, gas: str = "") -> float | None:
        entry = self.entry(year, row, measure, gas)
        return entry.amount if entry and entry.is_number else None

    def inherited(self, year: int, row: Row, measure: str) -> float | None:
        """The row's own number, else that of the nearest category above it."""
        rows = (row, *((code, "") for code in categories.lineage(row[0])))
        return next((found for each in rows if (found := self.number(year, each, measure)) is not None), None)

    def recovery(self, year: int, row: Row, gas: str = "CH4") -> dict[str, float]:
        """Flaring and energy recovery, else the one figure for both."""
        found = {name: kt for name in RECOVERY if (kt := self.number(year, row, name, gas)) is not None}
        return {name: kt for name, kt in found.items() if name != "recovered"} or found

    def has_table(self, year: int, row: Row, gas: str) -> bool:
        """A trend table has the emissions, and none of their inputs."""
        entry = self.entry(year, row, "emissions", gas)
        return entry is not None and entry.table != tables.TRENDS

    @cached_property
    def years(self) -> list[int]:
        return sorted({key[0] for key in self.entries if key[3] == "emissions"})

    @cached_property
    def rows(self) -> list[Row]:
        return sorted({key[1:3] for key in self.entries if key[3] == "emissions"})

    def children(self, row: Row) -> list[Row]:
        return [each for each in self.rows if categories.parent_row(*each) == row]

    def terms(self, year: int, row: Row, gas: str) -> list[Row]:
        """The rows just below, if they hold all of this row's emissions and recovery."""

        def amounts(each: Row) -> tuple[float, float]:
            return self.number(year, each, "emissions", gas) or 0.0, sum(self.recovery(year, each, gas).values())

        is_counted = gas != "CO2" or row[0] in categories.BIOGENIC
        below = [each for each in self.children(row) if is_counted or each[0] not in categories.BIOGENIC]
        below = [each for each in below if any(amounts(each))]
        sums = [sum(column) for column in zip(*map(amounts, below), strict=True)]
        fits = below and all(math.isclose(*pair, rel_tol=_ADDS_UP) for pair in zip(sums, amounts(row), strict=True))
        return below if fits else []


def lineage(row: Row) -> tuple[Row, ...]:
    return row, *categories.rows_above(*row)


def table_row(row: Row) -> Row:
    """A material is a part of a landfill's waste, and no row of its table."""
    return (row[0], "") if row[1] in MATERIALS and categories.is_under(row[0], LANDFILLS) else row


def submitted_of(stage: Repaired, filing: Filing) -> Submitted:
    """Of the audited sector. For waste, `with_waste` adds the figures."""
    gwps = {gas: filing.gwps.of(gas) for gas in (*GREENHOUSE_GASES, *COMMON["fluorinated_gases"])}
    others = {}
    for code in set(audited("code")) - {categories.SECTOR}:
        rows = stage.figures.select(*EVERYWHERE, *RECOVERY, under=code)
        is_kept = rows["amount"].notna() | (rows["measure"].eq("emissions") & ~rows["keys"].isin(["", "NA"]))
        ids = rows.loc[is_kept & rows["filing"].eq(filing.number), "id"]
        kept = stage.figures.all.loc[ids, [*_KEY, *Entry._fields[:8], "unit"]]
        others[code] = kept.astype(dict.fromkeys(kept.select_dtypes(object), "category"))
    return Submitted(
        entries={key: found[0] for key, found in filing.every("national_total")},
        gwps={gas: gwp for gas, gwp in gwps.items() if not math.isnan(gwp)},
        thresholds={year: kt for year, kt in thresholds(stage, filing).items() if not math.isnan(kt)},
        others=others,
    )


def with_waste(submitted: Submitted, stage: Repaired, filing: Filing, decay: Decay, fitted: Fitted) -> Submitted:
    misplaced = {}
    emissions = filing.every("emissions", under=(categories.SECTOR, *categories.MEMO))
    entries = {key: found[0] for key, found in (*emissions, *filing.every(*_INPUTS))} | submitted.entries
    for key in [key for key, entry in entries.items() if entry.id in stage.faults and key[3] in _PARAMETERS]:
        entries[key] = entries[key]._replace(amount=stage.as_meant(entries[key]))
    for key in [key for key, entry in entries.items() if key[3] == "docf" and evidence_of_doc(stage, filing, entry)]:
        misplaced[key[:3]] = entries.pop(key)
    found = {name: stage.profile.default(name) for name in ("docf", "methane_fraction")}
    capacities = treatments.wastewater(stage.profile.edition, "capacity")
    found |= {DOMESTIC: capacities["domestic"], "5.D.2": capacities["industrial"]}
    return replace(
        submitted,
        entries={(*key, MISPLACED_DOC, ""): entry for key, entry in misplaced.items()} | entries,
        defaults=found,
        by_mass_balance=any(uses_mass_balance(stage, filing, year) for year in filing.all_years),
        decay=decay,
        fitted=fitted,
    )
