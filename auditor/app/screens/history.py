"""Every change to the review, with the means to take it back."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from flask import Blueprint, Response, request

from auditor.app import recipe, web
from auditor.app.auditing import AuditSnapshot
from auditor.app.parts import ROLES
from auditor.app.screens.files import PROFILES, TASKS
from auditor.engine.statuses import Entry
from auditor.facts import scope
from auditor.facts.measures import MEASURES
from auditor.result import Audit
from auditor.review import edits, form
from auditor.review.corrections import try_correction
from auditor.review.numbers import NUMBERS
from auditor.review.state import State, as_text
from auditor.wording import capital, counted, listing, subscripts
from auditor.yaml_files import load_beside

blueprint = Blueprint("history", __name__, url_prefix=web.IN_REVIEW)
_ON_A_PAGE = 100
_KINDS: dict[str, str] = load_beside(__file__)
_OPTIONS = {"role": ("Your task", TASKS), "profile": ("Limits and defaults", PROFILES)}


class Line(NamedTuple):
    entry: Entry
    what: str
    text: str
    finding: str
    title: str
    state: str
    """stands, replaced, undone or withdrawn."""
    step: list[str]


@blueprint.get("/history")
def show() -> Response:
    snapshot, _, audit = web.ready()
    record = web.review().record
    state = record.state(audit)
    first = min(max(request.args.get("from", 0, type=int), 0), len(state.entries))
    lines = list(islice(_lines(state, snapshot, record.apply(audit)), first, first + _ON_A_PAGE + 1))
    older = first + _ON_A_PAGE if len(lines) > _ON_A_PAGE else 0
    return web.page("history.html", lines=lines[:_ON_A_PAGE], older=older)


def _lines(state: State, snapshot: AuditSnapshot, audit: Audit) -> Iterator[Line]:
    """The latest first."""
    findings = {each.id: each for each in audit.findings}
    titles = {each.rule: each.title for each in audit.rules}
    entries = list(state.entries.values())
    unfinished = {as_text(each.value) for each in entries if each.kind == "undo" and each.name == edits.UNFINISHED}
    points = {case.key: name for name, case in state.points().items()}
    latest = {each.name: each.id for each in entries if each.kind == "setting" and each.id not in state.undone}
    # What went with a later save or with its file comes back only with that file.
    withdrawn = state.undone - {as_text(each.value) for each in state.standing("undo")}
    # By time, for a file or a colleague's record may be taken in long after it was saved.
    for entry in reversed(sorted(entries, key=lambda each: each.at)):
        if entry.kind in ("undo", "file", "standing", NUMBERS) or entry.slot == "point:id" or entry.id in unfinished:
            continue
        is_replaced, step, finding, title = entry.id in state.replaced, [entry.id], "", ""
        if entry.kind == "setting":
            if not (words := _setting(entry, snapshot)):
                continue
            is_drop = entry.name.startswith(recipe.DROP)
            is_replaced = not is_drop and latest.get(entry.name) != entry.id
            # Without its first files there would be no review, and no history from which to restore them.
            step = [] if entry.id == snapshot.recipe.drops[0].id else step
        elif entry.kind == "drop" and not entry.seen and (gone := state.entries.get(next(iter(entry.replaces), ""))):
            words = f"{_kind(gone)} removed", _text(gone, audit)
        else:
            words = _kind(entry), _text(entry, audit)
        if entry.seen:
            case = state.case_of(entry.seen)
            finding = points.get(case.key, case.key)
            gone_title = "Own finding" if case.is_own else titles.get(entry.seen.rule, "A finding that is gone")
            name = case.finding.title if case.finding else gone_title
            title = f"{name} {entry.seen.category}"
        elif isinstance(entry.value, dict) and (named := findings.get(str(entry.value.get("id")))):
            finding, title = named.id, f"{named.title} {named.category}"
        fate = "undone" if entry.id in state.undone else "replaced" if is_replaced else "stands"
        fate = "withdrawn" if entry.id in withdrawn else fate
        yield Line(entry, *words, finding, title, fate, step)


def _kind(entry: Entry) -> str:
    return _KINDS.get(entry.kind) or (entry.name or entry.kind).replace("_", " ").capitalize()


def _text(entry: Entry, audit: Audit) -> str:
    if not isinstance(entry.value, dict):
        return as_text(entry.value)
    if entry.kind == form.CORRECTIONS.kind and (tried := try_correction(audit, entry.value)).description:
        return f"{subscripts(tried.description)}." + (f" Reason: {tried.reason}" if tried.reason else "")
    if verdict := entry.value.get("verdict"):
        return f"Verdict: {verdict}. {entry.value.get('recommendation', '')}"
    return as_text(entry.value.get("text", "")) or _cells(entry.value)


def _cells(cells: Mapping[str, object]) -> str:
    shown = {
        name: value
        for name, value in cells.items()
        if value not in ("", None) and name not in ("submission", "seen", "id")
    }
    return "; ".join(f"{name.replace('_', ' ')}: {value}" for name, value in shown.items())


def _setting(entry: Entry, snapshot: AuditSnapshot) -> tuple[str, str] | None:
    group, _, name = entry.name.partition("/")
    if entry.id.endswith(recipe.ATTACHED):
        return None
    if group == recipe.DROP:
        files = [file.name for drop in recipe.recipe_of([entry]).drops for file in drop.files]
        return "Files added", listing(files if len(files) <= 3 else [*files[:2], counted(len(files) - 2, "other")])
    if group == recipe.ROLE and name:
        part = next((part.description for part in snapshot.parts if part.key == name), "A file")
        return "File's role", f"{part}: {ROLES.get(as_text(entry.value), '').lower()}"
    if group == recipe.PARAMETER:
        return "Parameter", f"{_parameter(*name.split('|')[1:4])}: {as_text(entry.value) or 'emptied'}"
    if group == recipe.OFFER:
        return "Kept apart from the review", name
    if (group, name) == (recipe.OPTION, recipe.SECTORS):
        return "Sectors", capital(scope.named(as_text(entry.value).split()))
    if group == recipe.OPTION:
        title, choices = _OPTIONS.get(name, ("Submission under review", {}))
        return title, choices.get(as_text(entry.value), as_text(entry.value))
    return None


def _parameter(category: str = "", measure: str = "", item: str = "") -> str:
    label = subscripts(MEASURES[measure].label) if measure in MEASURES else measure
    return ", ".join(filter(None, (label, item, category)))


def _step() -> list[str]:
    """Files go and come back with the answers that they brought."""
    entries = [key + ending for key in request.form["step"].split() for ending in ("", recipe.ATTACHED)]
    return entries + (web.review().changes(entries[0]) or {}).get("entries", []) if entries else []


@blueprint.post("/undo")
def undo() -> Response:
    edits.take_back(web.review().record, _step(), web.author())
    return web.done("Undone")


@blueprint.post("/redo")
def redo() -> Response:
    edits.restore(web.review().record, _step(), web.author())
    return web.done("Restored")
