"""By how much a change to the deposits or their decay moves the methane that landfills generate.

The model runs twice, as it is and as corrected. Only the ratio of the two is used, so the level stays the Party's.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property, reduce
from operator import mul

from auditor.facts import categories
from auditor.facts.measures import MATERIALS
from auditor.methods.decay import FROM_YEAR_OF_DEPOSIT
from auditor.methods.mass_balance import CH4_PER_CARBON
from auditor.subjects.corrections.change import LABELS, ImpossibleError, InputChange, MissingInputError, Row
from auditor.subjects.corrections.submitted import MISPLACED_DOC
from auditor.subjects.corrections.trial import GIVE_A_SHEET, Trial, named
from auditor.subjects.corrections.workings import DECAY, Line, Term, apply, total
from auditor.subjects.landfill.decay.history import FIRST_YEAR
from auditor.subjects.landfill.fitted.result import FittedModel, FittedPart
from auditor.subjects.landfill.result import Stream
from auditor.wording import listing, number

_CARBON = ("activity", "composition", "doc", "docf", "mcf")
# A fit whose error is above this share of generation does not have even the course of the series.
_USELESS_FIT = 0.25
_KG_A_TONNE = 1000


@dataclass(frozen=True)
class _Waste:
    """What decays at one rate at one kind of site. `inputs` has a value for each year, by measure."""

    site: str
    name: str
    years: list[int]
    inputs: dict[str, list[float]]
    # kt C that lies in the site before the first year, and will decompose.
    stock: float = 0.0


@dataclass
class Landfills:
    trial: Trial
    _known: dict[tuple[Row, str], dict[int, float]] = field(default_factory=dict)
    _runs: dict[str, list[dict[int, tuple[Term, Term]]]] = field(default_factory=dict)

    @cached_property
    def changes(self) -> list[InputChange]:
        return [change for change in self.trial.changes if change.runs_through_decay]

    def generated(self, line: Line, row: Row, year: int, before: Term) -> Term:
        changes = [change for change in self.changes if categories.are_related(change.row[0], row[0])]
        if not changes:
            return before
        # The model knows kinds of site, and no row that the Party added.
        is_added = row[1] or any(change.row[1] not in ("", *MATERIALS) for change in changes)
        sites = [] if is_added or self.trial.submitted.by_mass_balance else self._sites(row[0])
        if not sites or not (self._has_own_model or all(map(self._fit, sites))):
            return reduce(mul, (self._in_proportion(line, change, row, year) for change in changes), before)
        pairs = [run[year] for site in sites for run in self._run(site) if year in run]
        if not pairs:
            return before
        modelled = line.put("modelled", total(pair[0] for pair in pairs))
        corrected = line.put("modelled corrected", total(pair[1] for pair in pairs))
        return before * corrected / modelled if modelled.value else before + corrected

    def oxidation(self, row: Row, year: int) -> float:
        """The Party's; else the fit's, where the change rests on the fit or replaces it; else none."""
        trial = self.trial
        if (own := self._stated(row, "oxidation", year)) is not None and 0 <= own < 1:
            return own
        fit = self._fit(row[0])
        needs_fit = self.changes or any(change.measure == "oxidation" for change in trial.changes)
        if fit and needs_fit and fit[1].oxidation_origin == "fitted" and not self._has_own_model:
            factor = fit[1].years[-1].oxidation
            if factor:
                trial.note(f"The Party gives no oxidation factor for {fit[0]}. The fitted one, {factor:g}, is used.")
                return factor
        trial.note("The Party gives no oxidation factor, so the default of 0 is assumed.")
        return 0.0

    def _in_proportion(self, line: Line, change: InputChange, row: Row, year: int) -> Term:
        """Without a model. That is exact in a mass balance, and for a parameter that is the same in all deposits."""
        trial, label = self.trial, LABELS[change.measure]
        if trial.submitted.by_mass_balance:
            if change.measure == "k":
                raise ImpossibleError("The Party uses the mass balance, which has no decay rate.", "Delete the row.")
            trial.note("The Party uses the mass balance method, so the change takes effect in the year of disposal.")
            if not change.holds_in(year):
                return Term(1.0)
        place = change.row if change.measure == "activity" else row
        values = {self._own(place, change.measure, each) for each in trial.submitted.years} - {None}
        is_even = change.is_relative or (len(values) <= 1 and change.measure != "activity")
        is_whole = not change.years and change.measure != "k" and change.row[1] not in MATERIALS
        if not trial.submitted.by_mass_balance:
            if not (is_even and is_whole):
                raise self._lacks_model(row, change)
            trial.note(f"The {label} changes equally in all years, so the methane generated changes in proportion.")
        if change.is_relative:
            return trial.changes[change]
        if not (own := self._own(place, change.measure, year)):
            raise trial.lacks(change, year)
        before = line.put(change.measure, own)
        return trial.changed(line, change, year, before) / before

    def _lacks_model(self, row: Row, change: InputChange) -> MissingInputError:
        fitted = self.trial.submitted.fitted
        related = [site for site in (fitted.sites if fitted else ()) if categories.are_related(site.site, row[0])]
        reason = next((site.reason or "No decay model reproduces its series." for site in related), "")
        remedy = "Give them in a parameter sheet, or give the workbooks of all years, so that a model can be fitted."
        if change.measure in ("doc", "docf", "mcf") and change.years:
            remedy += " Or leave the years empty: a change to all deposits needs no model."
        lacking = f"the Party's deposit history and decay rates for {named(row)}"
        return MissingInputError(lacking, " ".join(filter(None, (reason, remedy))))

    def _stated(self, row: Row, measure: str, year: int) -> float | None:
        """For that year, else for the nearest that has one."""
        if (row, measure) not in self._known:
            found = ((each, self.trial.submitted.inherited(each, row, measure)) for each in self.trial.submitted.years)
            self._known[row, measure] = {each: own for each, own in found if own is not None}
        known = self._known[row, measure]
        return known[year if year in known else min(known, key=lambda other: abs(other - year))] if known else None

    def _own(self, row: Row, measure: str, year: int) -> float | None:
        """The Party's value, with a DOC that stands in the column for DOCf taken for what it is."""
        trial = self.trial
        if measure == "activity":
            return trial.submitted.number(year, row, measure)
        own = self._stated(row, measure, year)
        if measure not in ("doc", "docf"):
            return own
        is_changed = any(change.measure == measure for change in self.changes)
        misplaced = self._stated(row, MISPLACED_DOC, year) if own is None else None
        if misplaced and is_changed:
            trial.note("The figure in the tables' cell for DOCf is assumed to be the Party's DOC.")
        if measure == "doc":
            return misplaced or own
        if own and own <= 1:
            return own
        default = trial.submitted.defaults["docf"]
        if is_changed:
            trial.note(f"The Party is assumed to have used the default DOCf, {default.value:g} ({default.source}).")
        return default.value

    def _sites(self, category: str) -> list[str]:
        known = dict.fromkeys(stream.site for stream in self._streams)
        below = [site for site in known if categories.is_under(site, category)]
        return below or [site for site in known if categories.is_under(category, site)]

    @property
    def _streams(self) -> list[Stream]:
        decay = self.trial.submitted.decay
        return decay.streams if decay else []

    def _is_given(self, *measures: str) -> bool:
        decay = self.trial.submitted.decay
        return bool(decay and any(each.name in measures and each.origin != "default" for each in decay.parameters))

    @cached_property
    def _has_own_model(self) -> bool:
        decay = self.trial.submitted.decay
        if decay is None or not decay.streams or all(year.thin for year in decay.years):
            return False
        fitted = self.trial.submitted.fitted
        has_fit = fitted and any(site.model and site.model.fits for site in fitted.sites)
        has_carbon = any(key[3] == "doc" for key in self.trial.submitted.entries) or self._is_given("composition")
        # A default k can carry another change, but cannot be the Party's value that a correction starts from.
        changes_k = any(change.measure == "k" for change in self.changes)
        return self._is_given("k") or (has_carbon and not has_fit and not changes_k)

    def _fit(self, category: str) -> tuple[str, FittedModel] | None:
        fitted = self.trial.submitted.fitted
        for site in fitted.sites if fitted else ():
            if site.model and site.model.error_of_rest < _USELESS_FIT and categories.is_under(category, site.site):
                return site.site, site.model
        return None

    def _run(self, site: str) -> list[dict[int, tuple[Term, Term]]]:
        if site not in self._runs:
            fit = None if self._has_own_model else self._fit(site)
            wastes = self._as_fitted(site, *fit) if fit else self._as_given(site)
            self._runs[site] = [self._decay(waste, wastes) for waste in wastes]
        return self._runs[site]

    def _history(self) -> list[int]:
        decay = self.trial.submitted.decay
        return [deposit.year for deposit in decay.history] if decay else []

    def _as_given(self, site: str) -> list[_Waste]:
        trial, years, decay = self.trial, self._history(), self.trial.submitted.decay
        trial.method = "party parameters"
        trial.note("The effect is calculated by first-order decay, with the Party's own parameters.")
        defaults = {each.name for each in decay.parameters if each.origin == "default"} if decay else set()
        if lacking := [LABELS.get(name, name) for name in (*_CARBON, "k") if name in defaults]:
            trial.note(f"Defaults are used for its {listing(lacking)}.")
        for deposit in decay.history if decay else ():
            if deposit.origin not in ("sheet", "tables"):
                trial.note("The deposits of {years} are not reported, so they are estimated.", deposit.year)
        for change in self.changes:
            if change.years and change.measure != "k" and years[0] < min(change.years) <= trial.submitted.years[0]:
                trial.note(f"The deposits before {min(change.years)} are unchanged. Give no years to change all.")
        wastes = [_Waste(site, each.material, years, dict(each.inputs)) for each in self._streams if each.site == site]
        for change in self.changes:
            if change.row[1] and change.row[1] not in {waste.name for waste in wastes}:
                raise MissingInputError(f"the share of {change.row[1]} in the Party's waste", GIVE_A_SHEET)
            # The screening estimate replaces a DOCf that is out of range, but it is the one to correct.
            if change.measure == "docf" and "docf" in defaults:
                for waste in wastes:
                    waste.inputs["docf"] = [self._own((site, waste.name), "docf", year) or 0.0 for year in years]
        return wastes

    def _as_fitted(self, site: str, fitted_site: str, model: FittedModel) -> list[_Waste]:
        trial, years = self.trial, [row.year for row in model.years]
        self._explain_fit(fitted_site, model)
        start = self._history().index(years[0])
        kinds = {each.site: each.inputs for each in self._streams if categories.is_under(each.site, fitted_site)}
        own = {name: kinds[site][name][start : start + len(years)] for name in ("activity", "mcf")}
        effective = [
            sum(of["activity"][at] * of["mcf"][at] for of in kinds.values()) for at in range(start + len(years))
        ]
        before = sum(kinds[site]["activity"][at] * kinds[site]["mcf"][at] for at in range(start + 1))
        share_of_stock = before / whole if (whole := sum(effective[: start + 1])) else 1 / len(kinds)
        fraction = (
            self._stated((site, ""), "methane_fraction", years[-1])
            or trial.submitted.defaults["methane_fraction"].value
        )
        per_carbon = fraction * CH4_PER_CARBON
        potential = sum(part.potential for part in model.parts) / _KG_A_TONNE
        # What the fit has a tonne yield in each year, as DOC x DOCf.
        carbon = [
            potential / per_carbon * (row.deposit / mass if mass else 1.0)
            for row, mass in zip(model.years, effective[start:], strict=True)
        ]
        docf = [self._own((site, ""), "docf", year) or 0.0 for year in years]
        doc = [self._own((site, ""), "doc", year) for year in years]
        if not all(doc):
            doc = [mass / share for mass, share in zip(carbon, docf, strict=True)]
            if any(change.measure == "doc" and not change.is_relative for change in self.changes):
                if not potential:
                    raise MissingInputError("the Party's DOC, which the fitted model does not give", GIVE_A_SHEET)
                trial.note(f"The Party gives no DOC for {site}, so the DOC implied by the fitted model is assumed.")
        own |= {"doc": [each or 0.0 for each in doc], "docf": docf}
        steady = {"methane_fraction": fraction, "delay_months": model.delay_months}

        def waste(part: FittedPart, name: str) -> _Waste:
            weight = part.potential / _KG_A_TONNE / potential if potential else 0.0
            products = zip(carbon, own["doc"], docf, strict=True)
            shares = [weight * mass / (doc * docf) if doc else 0.0 for mass, doc, docf in products]
            constant = {measure: [value] * len(years) for measure, value in (steady | {"k": part.k}).items()}
            stock = part.stock * share_of_stock / per_carbon
            return _Waste(site, name, years, own | constant | {"composition": shares}, stock)

        names = ("slow part", "fast part") if len(model.parts) > 1 else ("",)
        return [waste(part, name) for part, name in zip(model.parts, names, strict=True)]

    def _explain_fit(self, site: str, model: FittedModel) -> None:
        trial, first = self.trial, model.years[0].year
        trial.method = "fitted parameters"
        trial.note(
            f"The effect is calculated by first-order decay, with parameters fitted to the Party's series for {site} "
            f"(k = {listing(number(part.k, 2) for part in model.parts)} per year), since it does not give its own."
        )
        if not model.fits:
            error = f"{model.error_of_rest:.0%}"
            trial.note(f"The fitted model has an error of {error}, so the figures are only indicative.")
        elif not model.told_apart:
            trial.note("Other rates fit about as well, so the figures are only indicative.")
        for change in self.changes:
            if change.row[1]:
                raise MissingInputError("the Party's waste composition and decay rates by material", GIVE_A_SHEET)
            if change.years and min(change.years) < first:
                remedy = "Give them in a parameter sheet, or leave the years empty to change all deposits equally."
                raise MissingInputError(f"the Party's deposits before {first}", remedy)
            if not any(part.stock for part in model.parts) or _reaches_stock(change):
                continue
            if change.measure == "k" and change.holds_in(first):
                trial.note(f"The new k also applies before {first}, assuming constant deposits since {FIRST_YEAR}.")
            else:
                trial.note(f"The carbon in the sites at the start of {first} is kept at its fitted value.")

    def _decay(self, waste: _Waste, beside: list[_Waste]) -> dict[int, tuple[Term, Term]]:
        """Equations 3.2 and 3.4 to 3.6, as it is and as corrected. By year, the methane of both."""
        trial, generated = self.trial, {}
        changes = [
            change
            for change in self.changes
            if categories.are_related(waste.site, change.row[0]) and change.row[1] in ("", waste.name)
        ]
        first = next((at for at, kt in enumerate(waste.inputs["activity"]) if kt or waste.stock), 0)
        runs = _Pool(""), _Pool(" corrected")
        for at, year in enumerate(waste.years):
            if at < first and not any(each.measure == "activity" and each.holds_in(year) for each in changes):
                continue
            line = trial.workings.line(DECAY, row=waste.site, waste=waste.name, year=year)
            before = {name: line.put(name, waste.inputs[name][at]) for name in (*_CARBON, "k", "methane_fraction")}
            after = before | {
                change.measure: self._input(line, change, waste, beside, at, before[change.measure])
                for change in changes
                if change.holds_in(year)
            }
            if at == 0 and waste.stock:
                runs[0].stock = line.put("stock before", waste.stock)
                moved = [each.measure for each in changes if _reaches_stock(each) and before[each.measure].value]
                ratios = [after[name] / before[name] for name in moved]
                if after["k"] is not before["k"]:
                    ratios.append(_left_of_even_deposits(after["k"], year) / _left_of_even_deposits(before["k"], year))
                runs[1].stock = line.put("stock before corrected", reduce(mul, ratios, runs[0].stock))
            delay = waste.inputs["delay_months"][at]
            generated[year] = runs[0].step(line, year, before, delay), runs[1].step(line, year, after, delay)
        return generated

    def _input(self, line: Line, change: InputChange, waste: _Waste, beside: list[_Waste], at: int, own: Term) -> Term:
        """A tonnage for several kinds of site, or a DOC for several materials, is shared out as the Party's is."""
        trial, year, whole = self.trial, waste.years[at], own.value
        if change.measure == "activity":
            then = self._history().index(year)
            sites = self._sites(change.row[0])
            tonnages = {each.site: each.inputs["activity"][then] for each in self._streams if each.site in sites}
            if not (whole := sum(tonnages.values())) and len(tonnages) > 1:
                raise MissingInputError(f"the type of site for the waste of {year}", "Name it as the category.")
        elif change.measure == "doc" and not change.row[1] and waste.name in MATERIALS:
            whole = sum(each.inputs["composition"][at] * each.inputs["doc"][at] for each in beside)
        if whole == own.value or not whole:
            return trial.changed(line, change, year, own)
        if change.is_relative:
            return line.put(f"{change.measure} corrected", own * trial.changes[change])
        trial.replaced.setdefault(year, set()).add(whole)
        return line.put(f"{change.measure} corrected", own * trial.changes[change] / line.put("whole", whole))


def _left_of_even_deposits(k: Term, year: int) -> Term:
    """At the start of `year`, of one unit a year."""
    return (1 - apply("EXP", k * -max(year - FIRST_YEAR, 1))) / (1 - apply("EXP", k * -1))


def _reaches_stock(change: InputChange) -> bool:
    return not change.years and change.measure != "k" and (change.measure != "activity" or change.is_relative)


@dataclass
class _Pool:
    """The decomposable carbon of one run."""

    suffix: str
    stock: Term | None = None
    # By the year in which they start to decay: deposits, each with the share of that year that it lies idle.
    waiting: dict[int, list[tuple[Term, float]]] = field(default_factory=lambda: defaultdict(list))

    def step(self, line: Line, year: int, inputs: dict[str, Term], delay_months: float) -> Term:
        deposited = line.put(f"deposited{self.suffix}", reduce(mul, (inputs[name] for name in _CARBON)))
        wait, idle = divmod((delay_months - FROM_YEAR_OF_DEPOSIT) / 12, 1)
        self.waiting[year + int(wait)].append((deposited, idle))
        decaying = ([] if self.stock is None else [(self.stock, 0.0)]) + self.waiting.pop(year, [])
        left = total(carbon * apply("EXP", inputs["k"] * (idle - 1)) for carbon, idle in decaying)
        self.stock = line.put(f"left{self.suffix}", left)
        decomposed = total(carbon for carbon, _ in decaying) - self.stock
        return line.put(f"methane{self.suffix}", decomposed * inputs["methane_fraction"] * 16 / 12)
