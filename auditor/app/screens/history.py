"""Every change to the review, with the means to take it back."""

from collections.abc import Iterator
from typing import NamedTuple

from flask import Blueprint, Response, request

from auditor.app import recipe, web
from auditor.app.auditing import Outset
from auditor.app.parts import ROLES
from auditor.engine.statuses import Entry
from auditor.review import edits
from auditor.review.numbers import NUMBERS
from auditor.review.state import State, as_text
from auditor.wording import counted

blueprint = Blueprint("history", __name__, url_prefix=web.IN_REVIEW)
_ON_A_PAGE = 100
_KINDS = {"follow_up": "Follow-up", "remark": "Private remark", "drop": "Removed", "unplaced": "Unplaced text"}


class Line(NamedTuple):
    entry: Entry
    what: str
    text: str
    finding: str
    title: str
    state: str
    """stands, replaced or undone."""
    step: list[str]


@blueprint.get("/history")
def show() -> Response:
    outset, _, audit = web.ready()
    lines = list(_lines(web.review().record.state(audit), outset))[::-1]
    first = max(request.args.get("from", 0, type=int), 0)
    older = first + _ON_A_PAGE if len(lines) > first + _ON_A_PAGE else 0
    return web.page("history.html", lines=lines[first : first + _ON_A_PAGE], older=older)


def _lines(state: State, outset: Outset) -> Iterator[Line]:
    entries = list(state.entries.values())
    unfinished = {as_text(each.value) for each in entries if each.kind == "undo" and each.name == edits.UNFINISHED}
    points = {case.key: name for name, case in state.points().items()}
    latest = {each.name: each.id for each in entries if each.kind == "setting" and each.id not in state.undone}
    for entry in entries:
        if entry.kind in ("undo", "file", "standing", NUMBERS) or entry.id in unfinished:
            continue
        is_replaced, step, finding, title = entry.id in state.replaced, [entry.id], "", ""
        if entry.kind == "setting":
            if not (words := _setting(entry, outset)):
                continue
            is_drop = entry.name.startswith(recipe.DROP)
            is_replaced = not is_drop and latest.get(entry.name) != entry.id
            # Without its first files there would be no review, and no history from which to restore them.
            step = [] if entry.id == outset.recipe.drops[0].id else step
        else:
            kind = _KINDS.get(entry.kind) or (entry.name or entry.kind).replace("_", " ").capitalize()
            words = kind, _text(entry)
        if entry.seen:
            case = state.case_of(entry.seen)
            finding = points.get(case.key, case.key)
            name = case.finding.title if case.finding else "Own finding" if case.is_own else entry.seen.rule
            title = f"{name} {entry.seen.category}"
        fate = "undone" if entry.id in state.undone else "replaced" if is_replaced else "stands"
        yield Line(entry, *words, finding, title, fate, step)


def _text(entry: Entry) -> str:
    if isinstance(entry.value, dict):
        shown = {name: value for name, value in entry.value.items() if value not in ("", None) and name != "submission"}
        return "; ".join(f"{name}: {value}" for name, value in shown.items())
    return as_text(entry.value)


def _setting(entry: Entry, outset: Outset) -> tuple[str, str] | None:
    group, _, name = entry.name.partition("/")
    if group == recipe.DROP:
        files = [file.name for drop in recipe.recipe_of([entry]).drops for file in drop.files]
        return "Files added", files[0] if len(files) == 1 else f"{counted(len(files), 'file')}: {', '.join(files[:2])}…"
    if group == recipe.ROLE:
        part = next((part.description for part in outset.parts if part.key == name), "A file")
        return "File's role", f"{part}: {ROLES.get(as_text(entry.value), '').lower()}"
    if group == recipe.PARAMETER:
        return "Parameter", f"{' '.join(name.split('|')[1:]).strip()}: {as_text(entry.value) or 'emptied'}"
    return ("Option", f"{name}: {as_text(entry.value) or 'automatic'}") if group == recipe.OPTION else None


def _step() -> list[str]:
    """Files go and come back with the answers that they brought."""
    entries = request.form["step"].split()
    return entries + (web.review().changes(entries[0]) or {}).get("entries", []) if entries else []


@blueprint.post("/undo")
def undo() -> Response:
    edits.take_back(web.review().record, _step(), web.author())
    return web.done("Undone")


@blueprint.post("/redo")
def redo() -> Response:
    edits.restore(web.review().record, _step(), web.author())
    return web.done("Restored")
