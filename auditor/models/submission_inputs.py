"""A submission's landfills, as the audit's decay estimate sees them."""

from collections.abc import Iterator
from pathlib import Path

from auditor.engine.filing import Filing
from auditor.engine.passes import run_rules, stages
from auditor.facts import measures
from auditor.models.fields import CaseError, choose
from auditor.models.result import Setting
from auditor.readers import read_paths
from auditor.readers.reading import Reading
from auditor.subjects.landfill.decay import decay
from auditor.subjects.landfill.inputs import CALCULATED, DEFAULT, Inputs
from auditor.subjects.landfill.result import Decay, DecayParameter
from auditor.wording import listing, number, year_spans


def load(paths: list[Path], party: str | None, profile: str | None) -> tuple[Inputs, Decay, Reading]:
    """The rules run first, so that the estimate undoes the same unit slips as in the audit."""
    reading = read_paths(paths)
    if unread := [str(notice) for notice in reading.notices if notice.severity == "error"]:
        raise CaseError("submission", "\n".join(unread))
    found = {
        name_of(filing): (filing, stage)
        for stage, _ in (() if reading.facts.empty else stages(reading.facts, profile))
        for filing in stage.filings
    }
    if not found:
        raise CaseError("submission", "No submission was found. Give workbooks, or a flat table with years.")
    chosen = [entry for name, entry in found.items() if party in (None, name, entry[0].party.code)]
    if len(chosen) != 1:
        raise CaseError("party", f"It must name one of the submissions in these files. {choose(party, found)}")
    filing, stage = chosen[0]
    repaired = run_rules(stage).stage
    estimate = decay(repaired, filing.number)
    if not any(row.emitted is not None for row in estimate.years):
        caveat = next((row.caveat for row in reversed(estimate.years) if row.caveat), "")
        why = f"It needs {listing(estimate.missing)}." if estimate.missing else caveat
        remedy = "Give what is lacking in a parameter sheet (`auditor template`), and list that here too."
        raise CaseError("submission", f"There is no decay estimate for {name_of(filing)}. {why} {remedy}")
    return Inputs(repaired, filing, CALCULATED), estimate, reading


def name_of(filing: Filing) -> str:
    return f"{filing.party.code}-{filing.submission}" if filing.submission else filing.party.code


def settings(estimate: Decay) -> Iterator[Setting]:
    origins: dict[str, list[int]] = {}
    for deposit in estimate.history:
        origins.setdefault(deposit.origin, []).append(deposit.year)
    words = {"sheet": "a flat table", "tables": "the workbooks", "backfilled": f"scaled by {estimate.backfill}"}
    for origin, years in origins.items():
        yield Setting(name="Deposits", value=year_spans(years), origin=words.get(origin, origin))
    alike: dict[tuple[str, str], list[DecayParameter]] = {}
    for parameter in estimate.parameters:
        origin = parameter.source if parameter.origin == DEFAULT or not parameter.cells else _own(parameter)
        alike.setdefault((parameter.name, origin), []).append(parameter)
    for (name, origin), group in alike.items():
        label = measures.label(name)
        if sum(other == name for other, _ in alike) > 1:
            label += f", {year_spans(year for parameter in group for year in parameter.years)}"
        yield Setting(name=label[0].upper() + label[1:], value=_values(group), origin=origin)


def _own(parameter: DecayParameter) -> str:
    return parameter.source if parameter.origin == "derived" else f"reported, in {parameter.cells[0].file}"


def _values(group: list[DecayParameter]) -> str:
    """Each value once, after the kinds of site and the materials that have it."""
    users: dict[str, list[str]] = {}
    for parameter in group:
        span = " to ".join(dict.fromkeys(map(number, (parameter.least, parameter.most))))
        users.setdefault(span, []).extend([*parameter.sites, *parameter.materials])
    values = "; ".join(f"{', '.join(dict.fromkeys(names))}: {span}" if names else span for span, names in users.items())
    return values if group[0].unit == measures.FRACTION else f"{values} ({group[0].unit})"
