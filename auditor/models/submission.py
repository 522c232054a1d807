"""A case that starts from a submission, and asks "what if" of its landfills."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import numpy as np
from pydantic import Field, PlainValidator, ValidationInfo

from auditor.bundled import profile_names
from auditor.engine.filing import Filing
from auditor.engine.passes import run_rules, stages
from auditor.facts import categories, measures
from auditor.facts.measures import MATERIALS
from auditor.groups import by_key
from auditor.methods import decay, landfill_gas
from auditor.methods.decay import Series, share_of
from auditor.methods.landfill_gas import Cover
from auditor.models import fields
from auditor.models.fields import Case, CaseError, GasChange, GivenCover, Name, Share, Year, one_of, percent
from auditor.models.result import Scenario, Setting, SubmissionRun
from auditor.models.tables import Folder
from auditor.readers import read_paths
from auditor.readers.reading import Reading
from auditor.subjects.landfill.decay import decay as estimate_decay
from auditor.subjects.landfill.inputs import CALCULATED, DEFAULT, Inputs
from auditor.subjects.landfill.recovery import Recovery, stated_generation, stated_recovery
from auditor.subjects.landfill.result import Decay, DecayParameter, DecayYear
from auditor.subjects.landfill.sites import LANDFILLS
from auditor.wording import capital, listing, number, year_spans

# From this gap on, the report points to the other starting point.
_FAR = 0.25


def _paths(entry: object, info: ValidationInfo) -> list[Path]:
    names = entry if isinstance(entry, list) else [entry]
    if not (names and all(isinstance(name, str) and name for name in names)):
        raise ValueError("Expected a path, or a list of paths. Name the workbooks' folder, from the case file's.")
    assert isinstance(info.context, Folder)
    return [info.context.find(str(name)) for name in names]


class SubmissionScenario(GasChange):
    divert: dict[Annotated[str, one_of(MATERIALS)], Share] = Field(default_factory=dict)
    from_year: Year | None = None


class SubmissionCase(Case):
    submission: Annotated[list[Path], PlainValidator(_paths)]
    party: Name | None = None
    profile: Annotated[str, one_of(profile_names())] | None = None
    start_from: Annotated[str, one_of(("decay", "submitted"))] = "decay"
    last_year: Year | None = None
    scenarios: dict[Name, SubmissionScenario] = Field(default_factory=dict)


def run(case: SubmissionCase) -> SubmissionRun:
    fields.refuse_names(case.scenarios, ["base"])
    as_filed, estimate, reading = _load(case)
    filing, model = as_filed.filing, _Model(case, estimate, as_filed)
    scenarios = [
        model.scenario(name, change) for name, change in {"base": SubmissionScenario(), **case.scenarios}.items()
    ]
    covers = [change.oxidation for change in case.scenarios.values() if isinstance(change.oxidation, GivenCover)]
    own = {(filing.party.code, filing.submission), (filing.party.code, None)}
    return SubmissionRun(
        model="submission",
        years=model.years[model.shown].astype(int).tolist(),
        scenarios=scenarios,
        settings=[*_settings(estimate), *(GivenCover().settings("UK cover: ") if covers else ())],
        notes=list(_notes(model, estimate, bool(covers))),
        inputs=list(dict.fromkeys(file for key, files in reading.inputs.items() if key in own for file in files)),
        notices=reading.notices,
        party=f"{filing.party.name}{f', {filing.submission} submission' if filing.submission else ''}",
        from_submitted=case.start_from == "submitted",
        screening=estimate.screening,
        last_reported_year=model.last_known,
        methane_gwp=filing.gwps.ch4,
    )


def _load(case: SubmissionCase) -> tuple[Inputs, Decay, Reading]:
    """The rules run first, so that the estimate undoes the same unit slips as in the audit."""
    reading = read_paths(case.submission)
    if unread := [str(notice) for notice in reading.notices if notice.severity == "error"]:
        raise CaseError("submission", "\n".join(unread))
    found = {
        _name_of(filing): (filing, stage)
        for stage, _ in (() if reading.facts.empty else stages(reading.facts, case.profile))
        for filing in stage.filings
    }
    if not found:
        raise CaseError("submission", "No submission was found. Give workbooks, or a flat table with years.")
    chosen = [entry for name, entry in found.items() if case.party in (None, name, entry[0].party.code)]
    if len(chosen) != 1:
        raise CaseError(
            "party", f"It must name one of the submissions in these files. {fields.choose(case.party, found)}"
        )
    filing, stage = chosen[0]
    repaired = run_rules(stage).stage
    estimate = estimate_decay(repaired, filing.number)
    if not any(row.emitted is not None for row in estimate.years):
        caveat = next((row.caveat for row in reversed(estimate.years) if row.caveat), "")
        why = f"It needs {listing(estimate.missing)}." if estimate.missing else caveat
        remedy = "Give what is lacking in a parameter sheet (`auditor template`), and list that here too."
        raise CaseError("submission", f"There is no decay estimate for {_name_of(filing)}. {why} {remedy}")
    return Inputs(repaired, filing, CALCULATED), estimate, reading


def _name_of(filing: Filing) -> str:
    return f"{filing.party.code}-{filing.submission}" if filing.submission else filing.party.code


def _settings(estimate: Decay) -> Iterator[Setting]:
    origins = by_key((deposit.origin, deposit.year) for deposit in estimate.history)
    words = {"sheet": "a flat table", "tables": "the workbooks", "backfilled": f"scaled by {estimate.backfill}"}
    for kind, years in origins.items():
        yield Setting(name="Deposits", value=year_spans(years), origin=words.get(kind, kind))
    alike: dict[tuple[str, str], list[DecayParameter]] = {}
    for parameter in estimate.parameters:
        is_reported = parameter.cells and parameter.origin not in (DEFAULT, "derived")
        origin = f"reported, in {parameter.cells[0].file}" if is_reported else parameter.source
        alike.setdefault((parameter.name, origin), []).append(parameter)
    for (name, origin), group in alike.items():
        label = measures.label(name)
        if sum(other == name for other, _ in alike) > 1:
            label += f", {year_spans(year for parameter in group for year in parameter.years)}"
        yield Setting(name=capital(label), value=_values(group), origin=origin)


def _values(group: list[DecayParameter]) -> str:
    """Each value once, after the kinds of site and the materials that have it."""
    users: dict[str, list[str]] = {}
    for parameter in group:
        span = " to ".join(dict.fromkeys(map(number, (parameter.least, parameter.most))))
        users.setdefault(span, []).extend([*parameter.sites, *parameter.materials])
    values = "; ".join(f"{', '.join(dict.fromkeys(names))}: {span}" if names else span for span, names in users.items())
    return values if group[0].unit == measures.FRACTION else f"{values} ({group[0].unit})"


class _Model:
    """Arrays run over the whole history. After the last year with an estimate, that year's figures hold."""

    def __init__(self, case: SubmissionCase, estimate: Decay, as_filed: Inputs) -> None:
        self.from_submitted = case.start_from == "submitted"
        self.known = {row.year: row for row in estimate.years if self._usable(row)}
        if not self.known:
            raise CaseError("start_from", "No year has both a submitted emission and a decay estimate. Write decay.")
        self.last_known, first = max(self.known), estimate.history[0].year
        if case.last_year and case.last_year < self.last_known:
            raise CaseError(
                "last_year", f"The submission goes further. Enter {self.last_known} or later, or remove it."
            )
        self.years = np.arange(first, (case.last_year or self.last_known) + 1.0)
        self.held = np.minimum(self.years, self.last_known).astype(int) - first
        self.shown = self.years >= min(self.known)
        self.streams = estimate.streams
        self.inputs = {
            name: np.array([stream.inputs[name] for stream in self.streams])[:, self.held]
            for name in self.streams[0].inputs
        }
        self.sites = list(dict.fromkeys(stream.site for stream in self.streams))
        self.at_site = np.array([[stream.site == site for stream in self.streams] for site in self.sites], dtype=float)
        self.waste, mcf = (self.inputs[name][self.at_site.argmax(axis=1)] for name in ("activity", "mcf"))
        self.managed = [_is_managed(site, by_year[-1]) for site, by_year in zip(self.sites, mcf, strict=True)]
        self.submitted = {row.year: row.submitted for row in estimate.years if row.submitted is not None}
        self.oxidation, recovered = self._yearly("oxidation"), self._yearly("recovered_before_cap")
        generated = self._generated(np.zeros(1))[:, self.held]
        stated = [_stated(as_filed, min(int(year), self.last_known), self.sites) for year in self.years]
        at_sites, own, self.stated_share, self.pooled = np.array(stated).T
        self.scale = np.ones_like(generated)
        if self.from_submitted:
            implied = recovered + share_of(self._yearly("submitted"), 1 - self.oxidation)
            # The kinds of site keep the Party's own proportions, where its tables give them all.
            own = np.where(generated > 0, own, 0.0)
            is_split = np.isclose(at_sites.sum(axis=0), recovered) & (own >= 0).all(axis=0) & (own > 0).any(axis=0)
            split = np.where(is_split, own, generated)
            self.scale = share_of(split, generated) * share_of(implied, split.sum(axis=0))
        self.capture = landfill_gas.capture_rates(generated * self.scale, recovered, at_sites, self.managed)

    def scenario(self, name: str, change: SubmissionScenario) -> Scenario:
        if change.from_year and change.from_year > self.years[-1]:
            cause = f"It lies after the last year, {self.years[-1]:.0f}. Enter an earlier one, or set last_year."
            raise CaseError(f"scenarios.{name}.from_year", cause)
        acting = self.years >= (change.from_year or 0)
        diverted = self._diverted(name, change) * acting
        generated = self._generated(diverted) * self.scale
        waste = self.waste - self.at_site @ (self.inputs["activity"] * self.inputs["composition"] * diverted)
        cap = np.where(acting, 1.0 if change.recovery_cap is None else change.recovery_cap, 1.0)
        # Gas systems go on capturing their share of what is generated.
        recovered = generated * landfill_gas.within_cap(generated, self.capture, self.stated_share, self.pooled, cap)
        as_it_is, changed = (
            landfill_gas.methane(generated, waste, recovered, self._oxidation(way)) for way in (None, change.oxidation)
        )
        known = np.isin(self.years, list(self.known)) | (self.years > self.last_known)
        totals = {
            quantity: np.where(known, np.where(acting, by_site, vars(as_it_is)[quantity]).sum(axis=0), np.nan)
            for quantity, by_site in vars(changed).items()
        }
        if name == "base":
            totals["submitted"] = np.array([self.submitted.get(int(year), np.nan) for year in self.years])
        found = fields.quantities("kt CH4", **{quantity: series[self.shown] for quantity, series in totals.items()})
        found |= fields.quantities("kt", landfilled=waste.sum(axis=0)[self.shown])
        return Scenario(name=name, description=_described(name, change, self.from_submitted), quantities=found)

    def _usable(self, row: DecayYear) -> bool:
        if row.emitted is None or not self.from_submitted:
            return row.emitted is not None
        return row.submitted is not None and row.submitted >= 0 and bool(row.generated) and (row.oxidation or 0) < 1

    def _yearly(self, name: str) -> Series:
        rows = (self.known.get(min(int(year), self.last_known)) for year in self.years)
        return np.array([getattr(row, name, 0.0) or 0.0 for row in rows])

    def _generated(self, diverted: Series) -> Series:
        given = self.inputs
        waste = given["activity"] * given["composition"] * (1 - diverted)
        deposited = decay.decomposable_carbon(waste, given["doc"], given["docf"], given["mcf"])
        decomposed = decay.carbon_decomposed(deposited, given["k"], given["delay_months"])
        return self.at_site @ decay.methane_generated(decomposed, given["methane_fraction"])

    def _diverted(self, name: str, change: SubmissionScenario) -> Series:
        modelled = list(dict.fromkeys(stream.material for stream in self.streams if stream.material))
        for material in (material for material in change.divert if material not in modelled):
            cause = f"The estimate has no degradable {material}, only {listing(modelled) or 'bulk waste'}."
            remedy = "Give its share (and its DOC, if that has no default) in a parameter sheet, or divert another."
            raise CaseError(f"scenarios.{name}.divert.{material}", f"{cause} {remedy}")
        return np.array([[change.divert.get(stream.material, 0.0)] for stream in self.streams])

    def _oxidation(self, change: GivenCover | float | None) -> list[Cover | Series]:
        if isinstance(change, GivenCover):
            return [Cover(**change.model_dump()) if managed else np.zeros(1) for managed in self.managed]
        return [self.oxidation if change is None else np.array([change])] * len(self.sites)


def _stated(as_filed: Inputs, year: int, sites: list[str]) -> list[tuple[float, float, float, bool]]:
    """For each kind of site: the Party's recovery and generation, the share that the rule judges, and if pooled."""
    recovery = stated_recovery(as_filed.filing, year) or Recovery("none")

    def figures(site: str) -> tuple[float, float, float, bool]:
        row = recovery.row_of(site)
        own, of_row = (stated_generation(as_filed, year, code, recovery.at(code)) for code in (site, row))
        share = min(recovery.at(row) / of_row, 1.0) if of_row > 0 else 0.0
        return recovery.at(site) if site != LANDFILLS or len(sites) == 1 else 0.0, own, share, row == LANDFILLS

    return [figures(site) for site in sites]


def _is_managed(site: str, mcf: float) -> bool:
    """Landfills of no stated kind count as managed if their MCF says so."""
    return categories.is_under(site, "5.A.1") or (site == "5.A" and mcf >= 1)


def _described(name: str, change: SubmissionScenario, from_submitted: bool) -> str:
    if name == "base":
        return "as submitted" if from_submitted else "the audit's decay estimate"
    changes = [f"{percent(share)} of the {material} waste is diverted" for material, share in change.divert.items()]
    if change.recovery_cap is not None:
        changes.append(f"recovery is at most {percent(change.recovery_cap)} of what each type of site generates")
    if change.oxidation is not None:
        changes.append(fields.described(change.oxidation))
    since = f"from {change.from_year}" if change.from_year else "in all years"
    return change.description or (f"{'; '.join(changes)}, {since}" if changes else "no change")


def _notes(model: _Model, estimate: Decay, has_cover: bool) -> Iterator[str]:
    if model.years[-1] > model.last_known:
        yield f"After {model.last_known}, deposits, parameters and the share recovered stay as in that year."
    if blank := [row.year for row in estimate.years if row.year not in model.known]:
        yield f"There is no figure for {year_spans(blank)}, for which the recovery or another input is not known."
    if caveat := "" if model.from_submitted else model.known[model.last_known].caveat:
        yield f"In {model.last_known}: {caveat}"
    latest = model.known[model.last_known]
    if not model.from_submitted and latest.submitted and abs((latest.emitted or 0) / latest.submitted - 1) > _FAR:
        yield (
            f"The decay estimate is more than {percent(_FAR)} from the submitted emission. To ask the same questions "
            'of the Party\'s own figures, add the line "start_from: submitted" to the case.'
        )
    if has_cover and (bare := [site for site, managed in zip(model.sites, model.managed, strict=True) if not managed]):
        yield f"The UK's cover oxidises nothing at sites that are not known to be managed ({listing(bare)})."
