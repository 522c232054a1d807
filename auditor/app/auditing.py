"""From a review's recipe to its audit, through the run that the command line uses."""

import gc
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

import pandas as pd

from auditor import api
from auditor.app.parameters import entered_table, with_typed
from auditor.app.parts import Part, cast
from auditor.app.recipe import Recipe
from auditor.bundled import SAMPLE
from auditor.documents.audit_files import folder_name
from auditor.engine.passes import stages
from auditor.errors import AuditorError
from auditor.facts.schema import to_frame
from auditor.facts.tables import TYPED_FILE
from auditor.readers.merge import merge
from auditor.readers.reading import NAME_THE_PARTY, Outcome, Reading
from auditor.readers.report import Report
from auditor.readers.report.blocks import ReportFile
from auditor.render.excerpts import Excerpt, cut_excerpts
from auditor.result import Audit
from auditor.review.corrections import suggestions
from auditor.review.roles import in_role
from auditor.subjects.corrections.result import Correction
from auditor.subjects.landfill import quick
from auditor.subjects.landfill.mass_balance import mass_balance
from auditor.subjects.landfill.result import MassBalanceYear
from auditor.subjects.landfill.sheet import ParameterSheet


@dataclass(eq=False)
class AuditSnapshot:
    """All that follows from a recipe, before anyone has typed about it."""

    recipe: Recipe
    parts: list[Part]
    readings: dict[str, Reading] = field(default_factory=dict)
    """Under "own", "previous" and "peers", as far as there are any."""
    run: api.Run | None = None
    audit: Audit | None = None
    plain: Audit | None = None
    """The audit before it was worded for the role, as `write_folders` takes it."""
    problem: str = ""
    """Why there is no audit."""

    @cached_property
    def excerpts(self) -> Mapping[str, list[Excerpt]]:
        return cut_excerpts(self.audit, self.run.facts) if self.audit and self.run else {}

    @cached_property
    def suggestions(self) -> list[Correction]:
        return suggestions(self.audit) if self.audit else []

    @cached_property
    def sheet(self) -> ParameterSheet:
        sheets = api.parameter_sheets(api.Inputs(self.readings["own"], {}), None, self.recipe.options.get("profile"))
        return next(each for each in sheets if self.audit and each.party == self.audit.party)

    @cached_property
    def _landfill_facts(self) -> pd.DataFrame:
        facts = self.readings["own"].facts
        return quick.landfill_facts(facts[facts["file"].ne(TYPED_FILE)])

    def account(self, parameters: dict[str, str], folder: Path) -> MassBalanceYear | None:
        """The latest year of Tier 1 with these typed parameters, without waiting for a new audit."""
        assert self.audit
        years = self.audit.mass_balance
        if parameters != self.recipe.parameters:
            typed = [to_frame(each.facts) for each in with_typed([], parameters)]
            facts, whose = pd.concat([self._landfill_facts, *typed], ignore_index=True), self.audit
            [(reported, _)] = stages(facts, whose.profile, _paths(self.parts, "rules", folder))
            own = (
                each
                for each in reported.filings
                if (each.party.code, each.submission) == (whose.party, whose.submission)
            )
            years = [year for filing in own for year in mass_balance(quick.repaired(reported), filing.number)]
        return next((year for year in reversed(years) if len(year.account) > 1), None)


@cache
def warm_up() -> None:
    """While the user looks for the files, audit one year of the sample. That loads what the first audit needs."""
    run = api.run([max(SAMPLE.glob("*.xlsx"))])
    cut_excerpts(run.unanswered[0], run.facts)
    # What is loaded stays, so no collection need look at it again.
    gc.freeze()


def audited(recipe: Recipe, parts: Sequence[Part], folder: Path) -> AuditSnapshot:
    snapshot = AuditSnapshot(recipe, cast(parts, recipe))
    try:
        snapshot.readings = readings(snapshot.parts, recipe)
        snapshot.run = api.run([snapshot.readings["own"]], **run_options(snapshot, folder))
    except AuditorError as error:
        snapshot.problem = str(error)
        return snapshot
    if not (audits := snapshot.run.unanswered):
        snapshot.problem = api.NOTHING_TO_AUDIT
        return snapshot
    for part in snapshot.parts:
        part.party_names = {each.party: each.party_name for each in audits}
    # A table that is taken for parameters may hold further Parties.
    filed = {filing for part in snapshot.parts if part.role == "submission" for filing in part.filed}
    snapshot.plain = max(
        audits, key=lambda each: (folder_name(each) == recipe.subject, (each.party, each.submission) in filed)
    )
    snapshot.audit = in_role(snapshot.plain, recipe.role)
    return snapshot


def run_options(snapshot: AuditSnapshot, folder: Path) -> dict[str, Any]:
    """For `api.run`, beside the submission."""
    return {
        "previous": snapshot.readings.get("previous"),
        "peers": snapshot.readings.get("peers"),
        "profile": snapshot.recipe.options.get("profile"),
        "sectors": snapshot.recipe.sectors,
        "report": _report(*(p.report for p in snapshot.parts if p.role == "report" and p.report and not p.replaced)),
        "rules": _paths(snapshot.parts, "rules", folder),
        **{role: next(reversed(_paths(snapshot.parts, role, folder)), None) for role in ("population", "statistics")},
    }


@lru_cache(maxsize=1)
def _report(*files: ReportFile) -> Report:
    """Its index serves each new audit."""
    return Report(files)


def entered(recipe: Recipe, parts: Sequence[Part]) -> bytes:
    """The parameters that were typed or pasted, as far as the audit takes them."""
    return entered_table(_own(cast(parts, recipe), recipe))


def _outcomes(parts: list[Part], *roles: str) -> list[Outcome]:
    return [each for part in parts if part.role in roles for each in part.outcomes if each.file not in part.replaced]


def _own(parts: list[Part], recipe: Recipe) -> list[Outcome]:
    return with_typed(_outcomes(parts, "submission", "parameters"), recipe.parameters)


def readings(parts: list[Part], recipe: Recipe) -> dict[str, Reading]:
    if not _outcomes(parts, "submission"):
        if any(part.lacks_party for part in parts):
            raise AuditorError(NAME_THE_PARTY[0], "Choose the Party below.")
        if recipe.subject:
            raise AuditorError("No file is used as the submission.", 'Set one to "The submission" under Files.')
        raise AuditorError(
            "None of the files is a submission.", "Add CRT or CRF workbooks, as a zip archive or a folder."
        )
    unread = [notice for part in parts if part.kind == "unread" for notice in part.notices if _counts(part, recipe)]
    readings = {"own": merge(_own(parts, recipe), unread)}
    return readings | {role: merge(found, []) for role in ("previous", "peers") if (found := _outcomes(parts, role))}


def _counts(part: Part, recipe: Recipe) -> bool:
    """The report names a file that could not be read, until someone puts it aside."""
    return part.key not in recipe.roles


def _paths(parts: list[Part], role: str, folder: Path) -> list[Path]:
    return [part.uploads[0].path(folder) for part in parts if part.role == role and not part.replaced]
