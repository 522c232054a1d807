"""Give each chosen sector its facts, and join the sectors' audits of a submission into one."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import pandas as pd

from auditor.engine.findings import in_order
from auditor.engine.result import RuleSummary
from auditor.engine.series import EMISSIONS
from auditor.facts import categories, tables
from auditor.facts.inventory import GENERAL, SECTORS, sector_of
from auditor.facts.measures import TYPED_MEASURES, UNCERTAINTIES, WASTE_AS_BIOMASS, WASTE_AS_FOSSIL_FUEL
from auditor.facts.records import Notice
from auditor.result import Audit
from auditor.wording import listing

# They hold for the whole submission, under whatever category they are given.
_SHARED = ("era", "population")
_JUDGED = ("emissions", "emissions_co2e", "activity", "ief")
# The lists of an audit to which every sector adds.
_LISTS = ("sectors", "trends", "completeness", "unreported", "peers", "implied_corrections")
# What the first pass gives, which sees all the sectors.
_OF_THE_WHOLE = ("key_categories", "key_category_analysis", "uncertainty")
_FOR_THE_WHOLE = (*EMISSIONS, "era", "annex_i", "national_total", "key_category", "key_category_threshold")
_USUAL_BASE_YEAR = 1990
_CODES_NAMED = 20
# Two sectors give their area.
_WITH_ORGANIC_SOILS = ("3.D.1.f", "4.B", "4.C")
_ONLY_WITH_OTHERS = ("Summary1", "Table6")
_ONLY_FOR_WASTE = ("fuel_consumption", "nitrogen_applied", "national_total", "party_name")
_WASTE_FUELS = ("", "biomass", "other fossil fuels", WASTE_AS_BIOMASS, WASTE_AS_FOSSIL_FUEL)


def _sectors(facts: pd.DataFrame) -> pd.Series:
    codes, names = pd.factorize(facts["category"])
    return pd.Series(pd.Categorical(list(map(sector_of, names))).take(codes), facts.index)


def by_sector(facts: pd.DataFrame, sectors: Sequence[str]) -> dict[str, pd.DataFrame]:
    """The facts on which each sector is judged. A sector of which the input has nothing is left out."""
    if (is_entered := facts["measure"].isin(UNCERTAINTIES)).any() and not is_entered.all():
        facts = facts[~is_entered]
    sector, table = _sectors(facts), facts["table"].astype("category")
    is_shared = facts["measure"].isin(_SHARED)
    is_for_all = is_shared | sector.eq(GENERAL)
    present = set(sector[~is_shared & table.ne(tables.STATISTICS)].unique())
    if not present.intersection(sectors):
        # A file of the population alone is still judged, as waste's.
        present.add("waste")
    return {
        name: _as_if_alone(name, facts[sector.eq(name) | is_for_all | table.isin(SECTORS[name].also_reads)])
        for name in sectors
        if name in present
    }


def _as_if_alone(name: str, facts: pd.DataFrame) -> pd.DataFrame:
    """Waste is judged without what was only read for the other sectors, so that its findings do not depend on them."""
    if name != "waste" or facts["measure"].isin(list(TYPED_MEASURES)).all():
        return facts
    table, measure, item = facts["table"], facts["measure"], facts["item"]
    is_read = _sectors(facts).eq(name) & measure.isin(list(TYPED_MEASURES)) & ~table.isin(_ONLY_WITH_OTHERS)
    is_read &= measure.ne("comment") | table.isin(tables.WASTE_TABLES)
    is_read |= table.isin([tables.FLAT, tables.STATISTICS, tables.DATA_INTERFACE]) | measure.isin(_ONLY_FOR_WASTE)
    is_fuel = table.eq(tables.FUEL_COMBUSTION) & measure.isin(["emissions", "documentation"]) & item.isin(_WASTE_FUELS)
    is_crop = table.eq(tables.FIELD_BURNING) & measure.eq("activity") & item.eq("") & facts["category"].str.len().eq(5)
    return facts[is_read | is_fuel | is_crop | item.eq("gas biomass")]


def of_the_whole(facts: pd.DataFrame) -> pd.DataFrame:
    """The few facts that the key categories need: Table 7, and the emissions of each possible base and latest year."""
    dated, is_emitted = facts[["party", "submission", "year"]], facts["measure"].isin(EMISSIONS)
    every, own = dated[is_emitted], dated[is_emitted & ~facts["table"].isin([tables.TRENDS])]
    by_filing = [rows.groupby(["party", "submission"], dropna=False)["year"] for rows in (every, own)]
    years = [_USUAL_BASE_YEAR, *by_filing[0].min(), *by_filing[1].max()]
    facts = facts[facts["year"].isin(years) | facts["year"].isna()]
    is_area = facts["measure"].eq("activity") & facts["category"].isin(_WITH_ORGANIC_SOILS)
    return facts[facts["measure"].isin(_FOR_THE_WHOLE) | facts["keys"].eq("FX") | is_area]


def joined(parts: list[Audit]) -> Audit:
    """The audits of one submission, in the order of the inventory. The last is waste's, if that was audited."""
    if len(parts) == 1:
        return parts[0]
    whole: dict[str, object] = {name: [each for part in parts for each in getattr(part, name)] for name in _LISTS}
    whole |= {name: getattr(parts[0], name) for name in _OF_THE_WHOLE}
    others = {code: rows for part in parts for code, rows in part.submitted_figures.others.items()}
    whole["submitted_figures"] = replace(parts[-1].submitted_figures, others=others)
    # A finding on the national total arises in every sector.
    findings = {finding.id: finding for part in parts for finding in part.findings}
    rules = list(_summed(parts))
    idle = {each.rule for each in rules if not each.figures_checked}
    whole |= {
        "years": sorted({year for part in parts for year in part.years}),
        "findings": in_order(findings.values()),
        "rules": rules,
        "not_run": list({each.rule: each for part in parts for each in part.not_run if each.rule in idle}.values()),
        "notices": list(dict.fromkeys(notice for part in parts for notice in part.notices)),
    }
    for name in ("report_rows", "report_figures"):
        whole[name] = list({repr(each): each for part in parts for each in getattr(part, name)}.values())
    if compared := [part.recalculations for part in parts if part.recalculations]:
        lists = {name: [each for one in compared for each in getattr(one, name)] for name in ("figures", "breakdowns")}
        whole["recalculations"] = compared[-1].model_copy(update=lists)
    return parts[-1].model_copy(update=whole)


def _summed(parts: list[Audit]) -> Iterator[RuleSummary]:
    summaries = [summary for part in parts for summary in part.rules]
    counts: Counter[tuple[str, str]] = Counter()
    names = ("figures_checked", "figures_flagged")
    for summary in summaries:
        counts.update({(summary.rule, name): getattr(summary, name) for name in names})
    for rule, summary in {summary.rule: summary for summary in summaries}.items():
        yield summary.model_copy(update={name: counts[rule, name] for name in names})


def unjudged(facts: pd.DataFrame, sectors: Sequence[str], audits: list[Audit]) -> Iterator[Notice]:
    """Typed rows of a sector that was not chosen, and chosen sectors of which a submission has nothing."""
    typed = facts[facts["table"].eq(tables.FLAT)]
    typed = typed[typed["measure"].isin(_JUDGED) & ~_sectors(typed).isin([*sectors, GENERAL])]
    for party, rows in typed.groupby("party"):
        codes = sorted(rows["category"].unique())
        named = codes if len(codes) <= _CODES_NAMED else _names(list(_sectors(rows).unique()))
        cause = (
            f"The rows of {listing(named)} were not judged, because this audit covers only {listing(_names(sectors))}."
        )
        yield Notice(severity="warning", cause=cause, remedy="Choose their sector too.", party=str(party))
    for audit in audits:
        if absent := [name for name in sectors if name not in audit.sectors]:
            cause = f"The input has no figures of {listing(_names(absent))}, so nothing was checked there."
            yield Notice(severity="warning", cause=cause, party=audit.party)


def _names(sectors: Sequence[str]) -> list[str]:
    return [categories.NAMES[sector.code].lower() for name, sector in SECTORS.items() if name in sectors]
