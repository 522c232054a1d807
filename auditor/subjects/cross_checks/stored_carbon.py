"""The memo items on carbon stored in landfills: against each other, and against the waste that is deposited."""

from collections import defaultdict
from collections.abc import Iterator
from statistics import median

from auditor.engine.fields import described
from auditor.engine.filing import Entry, Filing, digits_to_tell_apart, is_positive
from auditor.engine.stages import Repaired, Reported
from auditor.facts.categories import MEMO
from auditor.methods.treatments import CO2_PER_CARBON
from auditor.subjects.cross_checks.pairs import Pair, Side, Sides, pair, paired, side
from auditor.subjects.landfill.mass_balance import mass_balance
from auditor.subjects.landfill.result import MassBalanceYear
from auditor.wording import number, year_spans

STOCK, CHANGE = MEMO[:2]
# A difference of two stocks is no more exact than this share of them.
_ROUNDING = 1e-5
_FEWEST_YEARS = 5
_WHOLE = "the annual change in stored carbon (5.F.2)"


def _memo(filing: Filing, year: int, category: str) -> Entry | None:
    entry = filing.entry(year, category, "emissions", gas="CO2")
    return entry if entry and entry.is_number else None


class Gap(Sides):
    test: str = described("What is compared: fall, step, part or model.")
    gap: float = described("The difference, in kt.")


@paired(needs="numbers for the memo items on stored carbon (5.F)", starts_from=("emissions",), fields=Gap)
def stored_carbon_gap(stage: Repaired, filing: Filing) -> Iterator[Pair]:
    """How far the memo items on stored carbon are from fitting; `test` says which of them, and in what way."""
    years = sorted({year for category in MEMO for year in filing.years(category, "emissions", "CO2")})
    for year in years:
        stock, change, wood = (_memo(filing, year, category) for category in MEMO)
        before = _memo(filing, year - 1, STOCK)
        if stock and before and before.amount > 0:
            yield _fall(year, stock, before)
            if change:
                yield _step(year, stock, before, change)
        elif change and change.amount < 0:
            check = Side("the lowest possible change in long-term storage", "0 kt", ())
            yield pair(year, side(_WHOLE, change, "kt"), check, 1.0, Gap(test="fall", gap=-change.amount))
        if change and wood:
            yield _part(year, change, wood)
        if change and is_positive(change):
            balance = next((each for each in mass_balance(stage, filing.number) if each.year == year), None)
            yield from _against_model(filing, balance, change) if balance else ()


class PerTonne(Sides):
    own: float = described("The kg stored per tonne of waste.")
    usual: float = described("The median of the earlier years.")
    earlier_years: str = described("Those years.")


@paired(
    needs=f"the annual change in stored carbon (5.F.2) and the waste landfilled, in over {_FEWEST_YEARS} years",
    starts_from=("emissions",),
    fields=PerTonne,
)
def stored_carbon_a_tonne(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """The carbon that a tonne of the year's waste stores, over the median of the first half of the series."""
    cells = {
        year: (change, waste)
        for year in filing.years(CHANGE, "emissions", "CO2")
        if (change := filing.positive(year, CHANGE, "emissions", gas="CO2"))
        and (waste := filing.positive(year, "5.A", "activity"))
    }
    stored = {year: 1e3 * change.amount / waste.amount for year, (change, waste) in cells.items()}
    if len(stored) <= _FEWEST_YEARS:
        return
    early = list(stored)[: max(len(stored) // 2, _FEWEST_YEARS)]
    usual, earlier_years = median(stored[year] for year in early), year_spans(early)
    for year in list(stored)[len(early) :]:
        change, waste = cells[year]
        check = side("the waste landfilled", waste, "kt")
        fields = PerTonne(own=stored[year], usual=usual, earlier_years=earlier_years)
        yield pair(year, side(_WHOLE, change, "kt"), check, stored[year] / usual, fields)


def _fall(year: int, stock: Entry, before: Entry) -> Pair:
    digits = digits_to_tell_apart(stock.amount, before.amount)
    claim = side("the carbon stored in landfills (5.F.1)", stock, "kt", digits)
    check = side(f"the amount in {year - 1}", before, "kt", digits)
    fields = Gap(test="fall", gap=before.amount - stock.amount)
    return pair(year, claim, check, max(0.0, 1 - stock.amount / before.amount), fields)


def _step(year: int, stock: Entry, before: Entry, change: Entry) -> Pair:
    step = stock.amount - before.amount
    gap = abs(step - change.amount)
    share = gap / max(abs(step), abs(change.amount)) if gap > _ROUNDING * before.amount else 0.0
    check = Side(f"the change of 5.F.1 since {year - 1}", f"{number(step)} kt", (stock, before))
    return pair(year, side(_WHOLE, change, "kt"), check, share, Gap(test="step", gap=gap))


def _part(year: int, change: Entry, wood: Entry) -> Pair:
    digits = digits_to_tell_apart(wood.amount, change.amount)
    # Where the store shrinks, both are negative.
    excess = max(0.0, wood.amount - change.amount if change.amount >= 0 else change.amount - wood.amount)
    claim = side("the annual change in stored wood products (5.F.3)", wood, "kt", digits)
    check = side("the total annual change (5.F.2)", change, "kt", digits)
    share = excess / max(abs(wood.amount), abs(change.amount)) if excess else 0.0
    return pair(year, claim, check, share, Gap(test="part", gap=excess))


def stored_in_year(balance: MassBalanceYear) -> float:
    """kt C that the decay model never lets decompose: W x DOC x (1 - DOCf) x MCF, for each kind of site."""
    sites: dict[str, dict[str, float]] = defaultdict(dict)
    for parameter in balance.revised_inputs:
        sites[parameter.category][parameter.name] = parameter.value
    complete = (site for site in sites.values() if site.keys() >= {"activity", "doc", "docf", "mcf"})
    return sum(site["activity"] * site["doc"] * (1 - site["docf"]) * site["mcf"] for site in complete)


def _against_model(filing: Filing, balance: MassBalanceYear, change: Entry) -> Iterator[Pair]:
    carbon, waste = stored_in_year(balance), filing.entry(balance.year, "5.A", "activity")
    # A DOC that was derived from this memo item cannot test it.
    is_circular = balance.revised_carbon and balance.revised_carbon.origin == "stored carbon"
    if carbon <= 0 or waste is None or is_circular:
        return
    # The column is headed CO2 and the row speaks of carbon, and Parties follow either.
    as_co2 = carbon * CO2_PER_CARBON
    ratio = change.amount / min(max(change.amount, carbon), as_co2)
    basis = " (a screening estimate of this tool)" if balance.screening else ""
    says = f"{number(carbon, 3)} kt C, or {number(as_co2, 3)} kt as CO2"
    check = Side(f"the carbon stored from that year's waste in the decay model{basis}", says, (waste,))
    fields = Gap(test="model", gap=abs(change.amount - change.amount / ratio))
    yield pair(balance.year, side(_WHOLE, change, "kt"), check, ratio, fields)
