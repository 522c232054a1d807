"""Assemble the comparison from the audits of the chosen submissions."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import pandas as pd

from auditor.audits import review
from auditor.bundled import DEFAULT_SECTORS
from auditor.comparison import emissions, landfill, statistics
from auditor.comparison.result import BriefFinding, ComparedParty, Comparison, RuleTally
from auditor.comparison.subject import Subject, Year, select
from auditor.engine.rulebook import load_rulebook
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.inventory import SECTORS, audited, audited_sectors, auditing
from auditor.facts.records import SEVERITIES
from auditor.readers.reading import Reading
from auditor.reference import population as un
from auditor.reference.gwp import REPORTS, Gwps, nearest_to_methane_factor
from auditor.result import Audit
from auditor.subjects.landfill.recovery import RECOVERY_RULE
from auditor.wording import listing, number

# Beyond this factor from the UN's figure, a population spoils every figure per person.
_ODD_POPULATION = 1.5


def compare(
    reading: Reading,
    *,
    year: Year = None,
    profile: str | None = None,
    rule_files: Iterable[Path | str] = (),
    outside: Reading | None = None,
    sectors: Sequence[str] = DEFAULT_SECTORS,
) -> Comparison:
    """Compare the Parties in `reading`. The options are those of `review`."""
    with auditing(*sectors):
        return _compare(reading, year, profile, list(rule_files), outside)


def _compare(
    reading: Reading, year: Year, profile: str | None, rule_files: list[Path | str], outside: Reading | None
) -> Comparison:
    selection = select(reading.facts, year)
    chosen = replace(reading, facts=selection.facts_of(reading.facts))
    audits = review(chosen, sectors=audited_sectors(), profile=profile, rule_files=rule_files, outside=outside)
    rulebook = load_rulebook(Counter(audit.profile for audit in audits).most_common(1)[0][0], rule_files)
    facts = pd.concat([each.facts for each in (chosen, outside) if each], ignore_index=True)
    stage = Reported.of(_needed(facts, selection.years), rulebook.profile, rulebook.rules)
    filings = {filing.party.code: filing for filing in stage.filings}
    gwps = _common_gwps(audits)
    subjects = [Subject(audit, stage, filings[audit.party], selection.years[audit.party], gwps) for audit in audits]
    columns, category = emissions.columns_in_use(subjects), emissions.trend_category(subjects)
    parties = [_party(subject, columns, category) for subject in subjects]
    return Comparison(
        year=max(selection.years.values()),
        latest_of_each=len(set(selection.years.values())) > 1,
        sectors=list(audited_sectors()),
        gwp_ch4=gwps.ch4,
        gwp_n2o=gwps.n2o,
        gwp_source=gwps.source,
        agreement_tolerance=statistics.TOLERANCE,
        recovery_limit=rulebook.limits.get(RECOVERY_RULE),
        trend_category=category,
        parties=parties,
        left_out=selection.left_out,
        remarks=list(_remarks(subjects)),
        averages=emissions.averages([party.emissions for party in parties]),
        method_groups=statistics.method_groups(parties),
        method_p={basis: statistics.method_p(parties, basis) for basis in statistics.BASES},
        spreads=statistics.spreads(parties),
        agreements=statistics.agreements(parties),
        rules=_tallies(audits),
        inputs=list(dict.fromkeys(file for audit in audits for file in audit.inputs)),
        notices=list(dict.fromkeys(notice for each in (reading, outside) if each for notice in each.notices)),
    )


def _needed(facts: pd.DataFrame, years: dict[str, int]) -> pd.DataFrame:
    """The year's facts, and of other years only what the trends and Table 9 need."""
    totals = [
        code for code in facts["category"].unique() if code in audited("code") or categories.is_under(code, "5.A")
    ]
    return facts[
        facts["year"].eq(facts["party"].map(years)).fillna(False)
        | facts["year"].isna()
        | facts["measure"].isin(["population", "reference_population", "allocation"])
        | (facts["measure"].isin(["emissions", "emissions_co2e"]) & facts["category"].isin(totals))
    ]


def _common_gwps(audits: list[Audit]) -> Gwps:
    """Those that most Parties use; in a tie, the newer."""
    used = Counter(nearest_to_methane_factor(audit.yardsticks.gwp_ch4) for audit in audits)
    return max(used, key=lambda gwps: (used[gwps], list(REPORTS).index(gwps.report)))


def _party(subject: Subject, columns: list[emissions.Column], trend_category: str) -> ComparedParty:
    audit, others = subject.audit, {name: SECTORS[name].code for name in audited_sectors() if name != "waste"}
    return ComparedParty(
        party=audit.party,
        party_name=audit.party_name,
        submission=audit.submission,
        year=subject.year,
        profile=audit.profile,
        population_thousands=subject.population[0],
        population_source=subject.population[1],
        emissions=[emissions.emission(subject, *column) for column in columns],
        totals=emissions.totals(subject),
        methods=landfill.methods(subject),
        landfill=landfill.landfill(subject),
        trend=emissions.change(subject, trend_category),
        sector_trends={name: found for name, code in others.items() if (found := emissions.change(subject, code))},
        factors=emissions.factors(subject, list(others.values())),
        recovery=landfill.recovery(subject),
        incineration=emissions.incineration(subject),
        findings=[
            BriefFinding(
                cell=next(iter(finding.cells), None), **finding.model_dump(include=set(BriefFinding.model_fields))
            )
            for finding in audit.findings
        ],
        not_run=[each.rule for each in audit.not_run],
    )


def _tallies(audits: list[Audit]) -> list[RuleTally]:
    """The rules with errors first, then by how many Parties they concern."""
    titles = {finding.rule: finding.title for audit in audits for finding in audit.findings}
    worst: dict[str, dict[str, list[str]]] = {rule: {severity: [] for severity in SEVERITIES} for rule in titles}
    for audit in audits:
        mildest_first = sorted(audit.findings, key=lambda finding: -SEVERITIES.index(finding.severity))
        for rule, severity in {finding.rule: finding.severity for finding in mildest_first}.items():
            worst[rule][severity].append(audit.party)
    tallies = [RuleTally(rule=rule, title=titles[rule], **parties) for rule, parties in worst.items()]
    return sorted(tallies, key=lambda tally: (-len(tally.error), -len(tally.warning), -len(tally.note), tally.rule))


def _remarks(subjects: list[Subject]) -> Iterator[str]:
    """What a reader must know before trusting a figure."""
    if len(subjects) == 1:
        yield "Only one Party is left to compare."
    for year in sorted({each.year for each in subjects}):
        yield from _remarks_on_year([each for each in subjects if each.year == year], year)
    if len(profiles := Counter(each.audit.profile for each in subjects)) > 1:
        yield (
            "The Parties' tables are of different eras, so their rules and Tier 1 defaults differ: "
            f"{listing(f'{name} for {count}' for name, count in profiles.items())}. Use --profile to apply one to all."
        )


def _remarks_on_year(subjects: list[Subject], year: int) -> Iterator[str]:
    if without := [each.audit.party for each in subjects if each.population[0] is None]:
        yield (
            f"No population is known for {listing(without)} in {year}, so there is no figure per capita. "
            "Give it in a flat table."
        )
    for subject in subjects:
        used, source = subject.population
        known = un.population(subject.audit.party, year, subject.audit.submission)
        if used and known and abs(used - known) > un.ROUNDING and max(used / known, known / used) > _ODD_POPULATION:
            yield (
                f"The population used for {subject.audit.party_name}, {number(used)} thousand ({source}), is "
                f"{number(used / known, 2)} times the UN figure. Its figures per capita follow from that."
            )
    if unconvertible := [
        each.audit.party
        for each in subjects
        if any(each.co2e(code, year) is None and each.amount(code, "emissions_co2e") for code in audited("code"))
    ]:
        yield (
            f"The total of {listing(unconvertible)} for {year} is given only in CO2 eq, with other GWPs than those "
            "used here. It cannot be converted, and is left out."
        )
    lacking = "tonnage, method or recovery" if "waste" in audited_sectors() else "implied factors"
    if brief := [each.audit.party for each in subjects if year not in each.audit.years]:
        yield (
            f"For {listing(brief)}, {year} comes from the trend table of another year's workbook, which has no "
            f"{lacking}. Add the workbook for {year} to have them compared."
        )
