"""`auditor audit REVIEW-FOLDER`: the files and options that a review remembers, from the command line or the app."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from auditor.app import recipe as recipes
from auditor.app.auditing import AuditSnapshot, readings, run_options
from auditor.app.parts import cast, parts_of
from auditor.errors import AuditorError
from auditor.review.entries import user_name
from auditor.review.folder import APP_PARAMETERS, OPTIONS, ROLE
from auditor.review.record import ReviewRecord

_SINGLE_FILES = ("population", "statistics")
_FILES = ("paths", "previous", "peers", "rules", "report", *_SINGLE_FILES)
# Marks remembered options that only override those of the app.
_OVER_THE_APP = "over_the_app"


@dataclass(frozen=True)
class Rerun:
    record: ReviewRecord
    options: dict[str, Any]
    """For `api.run`."""
    files: dict[str, list[Path]]
    """By option, those that lie outside the review."""
    is_of_the_app: bool

    def remember_in_app(self) -> None:
        """So that the app goes on with the same profile, role and sectors."""
        recipe = recipes.recipe_of(self.record.entries())
        for name, value in {"profile": recipe.options.get("profile"), ROLE: recipe.role}.items():
            if self.options[name] != value:
                self.record.append([recipes.setting(recipes.OPTION, name, self.options[name], user_name())])
        self.record.append(recipes.choose_sectors(recipe, self.options["sectors"], user_name()))
        self.record.remember(ROLE, self.options[ROLE])
        files = {name: [str(path.absolute()) for path in paths] for name, paths in self.files.items()}
        self.record.remember(OPTIONS, {**files, _OVER_THE_APP: ["yes"]})


def rerun(folder: Path, given: Mapping[str, Any]) -> Rerun:
    """What is `given` overrides what is remembered. Of the app's files and a whole command, the later count."""
    entries = (record := ReviewRecord(folder)).entries()
    recipe, setting = recipes.recipe_of(entries), record.setting(OPTIONS)
    last = dict(setting) if isinstance(setting, dict) else {}
    drops = {drop.id for drop in recipe.drops}
    order = (each.id in drops for each in reversed(entries) if each.id in drops or each.slot == f"setting:{OPTIONS}")
    were_dropped_later = next(order, False)
    is_of_the_app = bool(drops) and (were_dropped_later or _OVER_THE_APP in last)
    if were_dropped_later:
        last = last | {"paths": []} if _OVER_THE_APP in last else {}
    files = {}
    for name in _FILES:
        anew = [given[name]] if name in _SINGLE_FILES and given[name] else given[name]
        files[name] = list(anew or map(Path, last.get(name, ())))
        if gone := next((path for path in files[name] if not (anew or path.exists())), None):
            how = "after the review's folder" if name == "paths" else f"with --{name}"
            remedy = f"Nothing was changed. Put it back, or give it in its new place {how}."
            raise AuditorError("The review was last run with this, and it is no longer there.", remedy, str(gone))
    remembered = {name: next(iter(last.get(name, ())), None) for name in ("profile", "party")}
    remembered[ROLE] = record.setting(ROLE)
    options = _of_the_app(folder, recipe, given.get("sectors")) if is_of_the_app else remembered
    options = {"sectors": last.get("sectors")} | options
    options |= {name: paths[0] if name in _SINGLE_FILES else paths for name, paths in files.items() if paths}
    options |= {name: value for name, value in given.items() if value and name not in _FILES}
    if is_of_the_app and files["paths"] and (folder / APP_PARAMETERS).is_file():
        options["paths"] = [*files["paths"], folder / APP_PARAMETERS]
    if "paths" not in options:
        remedy = "Give the submission after the review's folder. From then on it is remembered."
        raise AuditorError("This review does not remember its files.", remedy, str(folder))
    return Rerun(record, options, files, is_of_the_app)


def _of_the_app(folder: Path, recipe: recipes.Recipe, sectors: Sequence[str] | None) -> dict[str, Any]:
    if sectors:
        recipe = replace(recipe, options=recipe.options | {recipes.SECTORS: " ".join(sectors)})
    for path in (file.path(folder) for drop in recipe.drops for file in drop.files):
        if not path.is_file():
            remedy = "Nothing was changed. Put it back, or remove it under History in the app."
            raise AuditorError("This copy of one of the review's files is no longer there.", remedy, str(path))
    parts = cast(
        [part for drop in recipe.drops for part in parts_of(drop, folder, lambda *_: None, *recipe.how_read)], recipe
    )
    snapshot = AuditSnapshot(recipe, parts, readings(parts, recipe))
    return {"paths": [snapshot.readings["own"]], ROLE: recipe.role, **run_options(snapshot, folder)}
