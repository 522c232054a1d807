"""Assemble the audit of each submission."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import pandas as pd

from auditor.bundled import DEFAULT_SECTORS
from auditor.engine.catalogue import condition_in_words
from auditor.engine.filing import Filing
from auditor.engine.findings import findings_of
from auditor.engine.flags import Flag
from auditor.engine.indicators import all_indicators
from auditor.engine.national_totals import with_national_totals
from auditor.engine.passes import Verdicts, run_rules, stages
from auditor.engine.result import NotRun, RuleSummary
from auditor.engine.rule import Rule
from auditor.engine.rulebook import Rulebook, load_rulebook, retired_fields
from auditor.engine.stages import THRESHOLD_CEILING_KT, THRESHOLD_SHARE, THRESHOLD_SOURCE, Repaired, thresholds
from auditor.errors import AuditorError
from auditor.facts.inventory import GENERAL, audited_sectors, auditing
from auditor.facts.measures import UNCERTAINTIES
from auditor.facts.records import InputFile, Notice
from auditor.facts.schema import to_frame
from auditor.groups import grouped
from auditor.readers.reading import Reading
from auditor.readers.report import Report
from auditor.result import Audit, Yardsticks
from auditor.sectors import by_sector, joined, of_the_whole, unjudged
from auditor.subjects.corrections.offers import offers
from auditor.subjects.corrections.submitted import submitted_of, with_waste
from auditor.subjects.cross_checks import pairs
from auditor.subjects.key_categories.analysis import key_categories
from auditor.subjects.key_categories.uncertainty import uncertainty
from auditor.subjects.keys.result import completeness, unreported
from auditor.subjects.landfill.decay import decay
from auditor.subjects.landfill.fitted.summary import fitted
from auditor.subjects.landfill.gap.explain import gap
from auditor.subjects.landfill.mass_balance import mass_balance
from auditor.subjects.landfill.methane import landfill_methane
from auditor.subjects.landfill.sites import uses_mass_balance
from auditor.subjects.peers import standings
from auditor.subjects.recalculations import changes
from auditor.subjects.recalculations.findings import with_finding_changes
from auditor.subjects.report.build import from_the_report
from auditor.subjects.series.result import inventory_totals, trends
from auditor.subjects.treatments.tier1 import treatments
from auditor.wording import listing
from auditor.workers import run_in_workers

# Starting a worker takes about as long as judging this many.
_FACTS_PER_WORKER, _MOST_WORKERS = 150_000, 2


def review(
    reading: Reading,
    *,
    sectors: Sequence[str] = DEFAULT_SECTORS,
    profile: str | None = None,
    rule_files: Iterable[Path | str] = (),
    outside: Reading | None = None,
    previous: Reading | None = None,
    peers: Reading | None = None,
    report: Report | None = None,
    on_verdicts: Callable[[Verdicts, Rulebook], object] | None = None,
) -> list[Audit]:
    """One audit for each Party and submission. `outside` holds statistics, which join their Party's submissions.

    Each sector is judged on its own, so that its findings do not depend on which others were chosen.
    """
    if reading.facts.empty:
        return []
    rule_files, reading = list(rule_files), replace(reading, facts=with_national_totals(reading.facts))
    facts = reading.facts if outside is None else pd.concat([reading.facts, outside.facts], ignore_index=True)
    own, entered = by_sector(facts, sectors), facts[facts["measure"].isin(UNCERTAINTIES)]
    if len(own) > 1:
        own = {GENERAL: of_the_whole(facts), **own}
    earlier, others = (by_sector(found.facts, sectors) if found else {} for found in (previous, peers))
    origins = [replace(found, facts=to_frame([])) for found in (reading, outside, previous) if found]
    order, by_size = list(own), sorted(own, key=lambda name: -len(own[name]))
    judge = _Judge(sectors, profile, rule_files, report, origins, dict.fromkeys(order[:1], entered), on_verdicts)
    workers = 0 if on_verdicts else min(len(own) - 1, len(facts) // _FACTS_PER_WORKER, _MOST_WORKERS)
    # The largest start first, and a sector's facts are freed once it is judged.
    calls = (partial(judge, name, own.pop(name), earlier.get(name), others.get(name)) for name in by_size)
    with run_in_workers(calls, workers) as results:
        judged = dict(zip(by_size, results, strict=True))
    parts = grouped((one for name in order for one in judged[name][0]), lambda one: (one.party, one.submission or 0))
    notices = [notice for name in order for notice in judged[name][1]]
    audits = [_with_overview(joined(parts[name]), reading.facts, sectors) for name in sorted(parts)]
    notices = [*dict.fromkeys(notices), *_unused_rows(reading, audits), *unjudged(reading.facts, sectors, audits)]
    audits = [audit.model_copy(update={"notices": audit.notices + _of_party(notices, audit)}) for audit in audits]
    if previous:
        same_parties = replace(previous, facts=previous.facts[previous.facts["party"].isin(reading.facts["party"])])
        before = review(same_parties, sectors=sectors, profile=profile, rule_files=rule_files, outside=outside)
        with auditing(*sectors):
            audits = [with_finding_changes(audit, before) for audit in audits]
    return audits


@dataclass(frozen=True)
class _Judge:
    """Audits one sector, or the inventory as a whole. It can be sent to a worker."""

    sectors: Sequence[str]
    profile: str | None
    rule_files: list[Path | str]
    report: Report | None
    # The readings without their facts.
    origins: list[Reading]
    # For the pass that sees all the audited sectors.
    uncertainties: dict[str, pd.DataFrame]
    on_verdicts: Callable[[Verdicts, Rulebook], object] | None

    def __call__(
        self, sector: str, own: pd.DataFrame, *compared: pd.DataFrame | None
    ) -> tuple[list[Audit], list[Notice]]:
        audits, notices = list[Audit](), list[Notice]()
        with auditing(*(self.sectors if sector == GENERAL else [sector])):
            for reported, rulebook in stages(own, self.profile, self.rule_files, *compared):
                verdicts = run_rules(replace(reported, report=self.report))
                if self.on_verdicts:
                    self.on_verdicts(verdicts, rulebook)
                notices += retired_fields(rulebook)
                audits += _audits(verdicts, self.origins, self.uncertainties.get(sector))
        return audits, notices


def _with_overview(audit: Audit, facts: pd.DataFrame, chosen: Sequence[str]) -> Audit:
    totals = [] if audit.sectors == ["waste"] else inventory_totals(facts, audit.party, audit.submission, audit.trends)
    absent = [name for name in chosen if name not in audit.sectors]
    return audit.model_copy(update={"inventory_totals": totals, "sectors_without_figures": absent})


def _of_party(notices: Iterable[Notice], audit: Audit) -> list[Notice]:
    return [notice for notice in notices if notice.party in ("", audit.party)]


def _audits(verdicts: Verdicts, readings: list[Reading], entered: pd.DataFrame | None) -> Iterator[Audit]:
    """The pass that sees all the audited sectors is given the uncertainties that were `entered`."""
    flags, checked = grouped(verdicts.flags, lambda flag: flag.filing), _figures_checked(verdicts)
    for filing in verdicts.stage.filings:
        audit = _audit(verdicts.stage, filing, flags.get(filing.number, []), checked[filing.number], readings)
        if entered is not None:
            rows, analysis = key_categories(verdicts.stage, filing)
            uncertain, notices = uncertainty(verdicts.stage, filing, entered)
            whole = {"key_categories": rows, "key_category_analysis": analysis, "uncertainty": uncertain}
            audit = audit.model_copy(update=whole | {"notices": audit.notices + notices})
        yield audit


def _unused_rows(reading: Reading, audits: list[Audit]) -> list[Notice]:
    """Typed rows without a year that found no submission to join."""
    facts, filings = reading.facts, {(audit.party, audit.submission) for audit in audits}
    remedy = "Give that Party's workbooks too, mend the code or the submission in the rows, or add rows with a year."
    if not audits and facts["year"].notna().any():
        remedy = "Choose the sectors that it holds, or give the tables of the others."
        raise AuditorError("The input has no figures of the chosen sectors.", remedy, facts["file"].iloc[0])
    if not audits:
        raise AuditorError("No row has a year, so there is nothing to audit.", remedy, facts["file"].iloc[0])
    in_run = listing(_name(audit.party, audit.submission) for audit in audits[:5])
    notices = []
    for row in facts[facts["year"].isna()].drop_duplicates(["party", "submission"]).itertuples():
        submission = None if pd.isna(row.submission) else int(row.submission)
        if not any(party == row.party and submission in (None, filed) for party, filed in filings):
            cause = f"The rows for {_name(row.party, submission)} were not used, for the run holds only {in_run}."
            notices.append(
                Notice(severity="warning", cause=cause, remedy=remedy, file=row.file, sheet=row.sheet, cell=row.cell)
            )
    return notices


def _name(party: str, submission: int | None) -> str:
    return f"{party}-{submission}" if submission else party


def _figures_checked(verdicts: Verdicts) -> dict[int, Counter[str]]:
    checked: dict[int, Counter[str]] = defaultdict(Counter)
    for rows, _, _ in verdicts.by_rule:
        for filing, count in Counter(rows["filing"].tolist()).items():
            checked[filing][rows.rule.name] += count
    return checked


def _audit(stage: Repaired, filing: Filing, flags: list[Flag], checked: Counter[str], readings: list[Reading]) -> Audit:
    years = stage.figures.own_years(filing.number) or filing.all_years
    code, flagged = filing.party.code, Counter(flag.rule.name for flag in flags)
    notices = [notice for found in readings for notice in found.notices if notice.party in ("", code)]
    findings = findings_of(stage, filing, flags)
    audit = Audit(
        party=code,
        party_name=filing.party.name,
        submission=filing.submission,
        profile=stage.profile.name,
        era=filing.era,
        years=years,
        sectors=[],
        inputs=_inputs(filing, readings),
        yardsticks=yardsticks(stage, filing, years[-1]),
        findings=findings,
        not_run=_not_run(stage, checked),
        rules=[
            RuleSummary(
                rule=name,
                checks=rule.checks or rule.title,
                figures_checked=checked[name],
                figures_flagged=flagged[name],
                **rule.model_dump(include={"title", "principle", "why", "remedy", "source"}),
            )
            for name, rule in stage.rules.items()
        ],
        landfill_methane=[],
        mass_balance=[],
        trends=[],
        completeness=[],
        notices=notices,
    )
    if len(audited_sectors()) > 1:
        return audit
    of_the_sector = {
        "sectors": list(audited_sectors()),
        "trends": trends(filing),
        "completeness": completeness(filing, years[-1]),
        "unreported": unreported(stage, filing, years[-1]),
        "recalculations": changes.build(stage, filing),
        "peers": standings.build(stage, filing, flags),
        "submitted_figures": submitted_of(stage, filing),
        "notices": notices + changes.notices(stage, filing) + standings.notices(stage, filing),
    }
    audit = audit.model_copy(update=of_the_sector | from_the_report(stage, filing, findings))
    audit = _with_waste(audit, stage, filing, flags) if "waste" in audit.sectors else audit
    return audit.model_copy(update={"implied_corrections": offers(findings, flags, audit.submitted_figures)})


def _with_waste(audit: Audit, stage: Repaired, filing: Filing, flags: list[Flag]) -> Audit:
    balance, modelled = mass_balance(stage, filing.number), decay(stage, filing.number)
    inferred = fitted(stage, filing.number)
    estimates = {
        "landfill_methane": landfill_methane(filing, balance, modelled, inferred),
        "mass_balance": balance,
        "decay": modelled,
        "fitted": inferred,
        "decay_gap": gap(stage, filing.number),
        "submitted_figures": with_waste(audit.submitted_figures, stage, filing, modelled, inferred),
        "treatments": treatments(stage, filing),
        "cross_checks": pairs.build(stage, filing, flags),
    }
    return audit.model_copy(update=estimates)


def _not_run(stage: Repaired, checked: Counter[str]) -> list[NotRun]:
    return [
        NotRun(
            rule=name,
            reason=f"Needs {rule.needs or all_indicators()[rule.indicator].needs + _narrowed(rule, stage)}."
            if rule.enabled
            else f"Switched off by {rule.origin}.",
        )
        for name, rule in stage.rules.items()
        if not checked[name]
    ]


def _narrowed(rule: Rule, stage: Repaired) -> str:
    """The condition that a user's file set, which may be why nothing was judged."""
    shipped = load_rulebook(stage.profile.name).rules.get(rule.name)
    return (
        f", where {condition_in_words(rule.where)}"
        if rule.where and rule.where != getattr(shipped, "where", {})
        else ""
    )


def _inputs(filing: Filing, readings: list[Reading]) -> list[InputFile]:
    """The submission's own files and the loose ones of its Party; then all of its Party's in the other readings."""
    own, *others = readings
    code = filing.party.code
    files = [file for submission in (filing.submission, None) for file in own.inputs.get((code, submission), [])]
    files += [
        file for found in others for (party, _), listed in found.inputs.items() if party == code for file in listed
    ]
    return list(dict.fromkeys(files))


def yardsticks(stage: Repaired, filing: Filing, year: int) -> Yardsticks:
    threshold = thresholds(stage, filing)[year]
    source = (
        f"the lower of {THRESHOLD_SHARE:.2%} of the national total without LULUCF and {THRESHOLD_CEILING_KT:.0f} kt "
        f"CO2 eq, doubled for a developing country that applies flexibility. {THRESHOLD_SOURCE}"
    )
    return Yardsticks(
        gwp_ch4=filing.gwps.ch4,
        gwp_n2o=filing.gwps.n2o,
        gwp_source=filing.gwp_source,
        threshold_kt_co2e=None if math.isnan(threshold) else threshold,
        threshold_source="not known, because there is no national total" if math.isnan(threshold) else source,
        uses_mass_balance=any(uses_mass_balance(stage, filing, any_year) for any_year in filing.all_years),
    )
