"""A review's files and options, the progress of reading them, and what later files changed."""

from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO

from flask import Blueprint, Response, abort, jsonify, redirect, request, url_for
from werkzeug.wrappers import Response as Redirect

from auditor.app import recipe, web
from auditor.app.changes import GROUPS
from auditor.app.offers import offers
from auditor.app.parts import ROLES
from auditor.app.review import Review
from auditor.app.uploads import Upload, store
from auditor.app.workspace import Listed
from auditor.bundled import COMPILER, REVIEWER, profile_names
from auditor.documents.audit_files import folder_name
from auditor.engine.statuses import Entry
from auditor.errors import AuditorError
from auditor.facts import scope
from auditor.readers.sources import Finder
from auditor.reference import parties
from auditor.render.findings_view import heading
from auditor.review.folder import OPTIONS, ROLE
from auditor.review.form import FINDINGS_FILE
from auditor.review.record import RECORD_FILE
from auditor.yaml_files import load_beside

blueprint = Blueprint("files", __name__, url_prefix=web.IN_REVIEW)
TASKS = {REVIEWER: "Reviewing the submission", COMPILER: "Checking our own inventory"}
PROFILES: dict[str, str] = load_beside(__file__)
_PATIENCE_SECONDS = 60
_FILE_OPTIONS = ("paths", "previous", "peers", "report", "rules", "population", "statistics")


@blueprint.get("/")
def enter() -> Redirect:
    return redirect(url_for("findings.show"))


@blueprint.get("/added/<drop>")
def arrive(drop: str) -> Redirect:
    """Straight to the findings, unless something about the files wants a look."""
    snapshot, run, _ = web.ready()
    parts = [part for part in snapshot.parts if part.drop.id == drop]
    has_fault = any(notice.severity == "error" for part in parts for notice in part.notices)
    is_unused = any(part.role == "unused" and part.kind != "unread" for part in parts)
    if web.review().changes(drop) and not (has_fault or is_unused):
        return redirect(url_for(".changed", drop=drop))
    is_a_guess = len(run.unanswered) > 1 or any(part.role == "peers" for part in parts)
    wants_a_look = has_fault or is_unused or is_a_guess or _offers()
    return redirect(url_for(".show" if wants_a_look else "findings.show"))


@blueprint.get("/files")
def show() -> Response:
    snapshot, review = web.snapshot(), web.review()
    # A file that was only passed over gets a note, and no row.
    shown = [
        part for part in snapshot.parts if part.kind != "unread" or any(n.severity != "note" for n in part.notices)
    ]
    of_files = {notice for part in shown for notice in part.notices}
    notices = [*review.notices, *(snapshot.run.document.notices if snapshot.run else ())]
    notices += [notice for part in snapshot.parts for notice in part.notices]
    return web.page(
        "files.html",
        snapshot=snapshot,
        roles=ROLES,
        shown=shown,
        tasks=TASKS,
        profiles={name: PROFILES.get(name, name) for name in ("", *profile_names())},
        chosen=folder_name(snapshot.audit) if snapshot.audit else snapshot.recipe.subject,
        audits={folder_name(each): heading(each) for each in (snapshot.run.unanswered if snapshot.run else ())},
        notices=[notice for notice in dict.fromkeys(notices) if notice not in of_files],
        related=_offers(),
        countries=_countries(),
        remembered=[] if snapshot.recipe.drops else _remembered(),
        changed=[drop for drop in snapshot.recipe.drops if review.changes(drop.id)],
    )


def _countries() -> list[tuple[str, str]]:
    """The Parties to choose from, where the tables name none. Work that was typed settles the choice."""
    snapshot = web.snapshot()
    is_asked = any(part.lacks_party for part in snapshot.parts)
    if not is_asked and (recipe.COUNTRY not in snapshot.recipe.options or web.review().has_work):
        return []
    named = {code: parties.party(code).name for code in parties.spellings().values()}
    return sorted(named.items(), key=lambda pair: pair[1])


def _offers() -> list[Listed]:
    return offers(web.workspace(), web.review(), web.snapshot())


def _remembered() -> list[str]:
    """The files of the last run on the command line. None is touched before the user has seen their names."""
    options = web.review().record.setting(OPTIONS)
    return [str(path) for name in _FILE_OPTIONS for path in options.get(name, ())] if isinstance(options, dict) else []


@blueprint.post("/files")
def add() -> Response:
    files = ((file.filename, file.stream) for file in request.files.getlist("files") if file.filename)
    return _added(web.review(), store(web.review().folder, files))


@blueprint.post("/files/remembered")
def add_remembered() -> Response:
    review, paths = web.review(), [Path(path) for path in _remembered()]
    if missing := [path for path in paths if not path.exists()]:
        raise AuditorError(f"{missing[0]} is no longer there.", "Drop the files on this page.")
    with ExitStack() as stack:
        files = [(path.name, path) for path in paths if not path.is_dir()]
        for folder in (path.resolve() for path in paths if path.is_dir()):
            files += [(Path(*file.parts[-2:]).as_posix(), file) for file in Finder(stack).files_in(folder)]
        uploads = store(review.folder, _opened(files, stack))
    last = review.record.setting(OPTIONS)
    profiles = last.get("profile", ()) if isinstance(last, dict) else ()
    options = {"profile": next(iter(profiles), ""), "role": review.record.setting(ROLE)}
    review.record.append(recipe.setting(recipe.OPTION, name, value, "") for name, value in options.items() if value)
    sectors = last.get(recipe.SECTORS, ()) if isinstance(last, dict) else ()
    review.record.append(recipe.choose_sectors(review.recipe(), sectors, ""))
    return _added(review, uploads)


@blueprint.post("/files/related")
def relate() -> Response:
    """Last year's review comes into this one. A reply, or the same submission again, goes into the review it has."""
    snapshot, review = web.snapshot(), web.review()
    listed = next((each for each in _offers() if each.name == request.form["other"]), None) or abort(404)
    other = web.workspace().review(listed.name) or abort(404)
    answered = recipe.setting(recipe.OFFER, other.name, other.name, web.author())
    if "declined" in request.form:
        review.record.append([answered])
        return web.done("It is not offered again.", [answered.id])
    if snapshot.audit and listed.summary.submission != snapshot.audit.submission:
        uploads = _record_of(other, review)
        if "previous" not in snapshot.readings and (earlier := other.current(_PATIENCE_SECONDS)):
            parts = (part for part in earlier.parts if part.role == "submission" and part.replaced != set(part.names))
            uploads += _copied([file for part in parts for file in part.uploads], other, review)
        return _added(review, uploads, answered)
    uploads = _copied([file for drop in snapshot.recipe.drops for file in drop.files], review, other)
    other.record.append(recipe.settings(review.record.entries(), recipe.PARAMETER))
    if snapshot.audit:
        sectors = (*other.recipe().sectors, *snapshot.recipe.sectors)
        other.record.append(recipe.choose_sectors(other.recipe(), sectors, web.author()))
    if review.is_unused:
        web.workspace().discard(review)
    else:
        uploads += _record_of(review, other)
        review.record.append([answered])
    return _added(other, uploads)


def _record_of(source: Review, target: Review) -> list[Upload]:
    held = [(f"{source.name} {name}", source.folder / name) for name in (RECORD_FILE, FINDINGS_FILE)]
    with ExitStack() as stack:
        return store(target.folder, _opened(held, stack))


def _copied(uploads: list[Upload], source: Review, target: Review) -> list[Upload]:
    for upload in uploads:
        upload.copy_over(source.folder, target.folder)
    return uploads


def _opened(files: list[tuple[str, Path]], stack: ExitStack) -> Iterator[tuple[str, IO[bytes]]]:
    return ((name, stack.enter_context(path.open("rb"))) for name, path in files if path.is_file())


def _added(review: Review, uploads: list[Upload], *beside: Entry) -> Response:
    drop = recipe.drop_of(uploads, web.author(), _subject(review))
    review.record.append([drop, *(recipe.attached(entry, drop) for entry in beside)])
    address = url_for("files.arrive", review=review.name, drop=drop.id)
    review.current()
    return web.done(step=[drop.id] if review is web.review() and len(review.recipe().drops) > 1 else [], go=address)


def _subject(review: Review) -> str:
    snapshot = review.current(_PATIENCE_SECONDS)
    return folder_name(snapshot.audit) if snapshot and snapshot.audit else review.recipe().subject


@blueprint.get("/files/<sha256>")
def original(sha256: str) -> Response:
    files = (file for drop in web.review().recipe().drops for file in drop.files if file.sha256 == sha256)
    path = (next(files, None) or abort(404)).path(web.review().folder)
    return web.download(path.name, path.read_bytes())


@blueprint.post("/files/role")
def cast() -> Response:
    """Only taking a file for the submission changes what the review is of. The page asks first."""
    review, role = web.review(), request.form["role"]
    part = next((part for part in web.snapshot().parts if part.key == request.form["part"]), None) or abort(404)
    if role not in part.choices:
        abort(400)
    subject = _subject(review)
    if role == "submission" and not part.is_of(subject):
        worked_on = {(entry.seen.party, entry.seen.submission) for entry in review.record.entries() if entry.seen}
        if worked_on and worked_on.isdisjoint(part.filed):
            raise AuditorError("This review holds work on another submission.", "Start a new review with these files.")
        subject = part.subjects[0]
    entry = recipe.setting(recipe.ROLE, part.key, role, web.author())
    review.record.append([entry, recipe.attached(recipe.setting(recipe.OPTION, "party", subject, ""), entry)])
    return web.done(f"{part.description}: {ROLES[role].lower()}.", [entry.id])


@blueprint.post("/options")
def choose() -> Response:
    run = web.snapshot().run
    subjects = [] if web.review().has_work or not run else [folder_name(each) for each in run.unanswered]
    allowed = {"profile": ["", *profile_names()], "role": [REVIEWER, COMPILER], "party": subjects}
    allowed[recipe.COUNTRY] = [code for code, _ in _countries()]
    name, value = request.form["name"], request.form["value"]
    if value not in allowed.get(name, ()):
        abort(400)
    web.review().record.append([entry := recipe.setting(recipe.OPTION, name, value, web.author())])
    return web.done("The option is changed.", [entry.id])


@blueprint.post("/sectors")
def choose_sectors() -> Response:
    if not (ticked := request.form.getlist(recipe.SECTORS)):
        raise AuditorError("Choose at least one sector.")
    web.review().record.append(entries := recipe.choose_sectors(web.review().recipe(), ticked, web.author()))
    message = f"The review covers {scope.in_words(web.review().recipe().sectors)}."
    return web.done(message, [entry.id for entry in entries], url_for("findings.show"))


@blueprint.get("/changes/<drop>")
def changed(drop: str) -> Response:
    snapshot, _, audit = web.ready()
    noted = web.review().changes(drop) or abort(404)
    if not (parts := [part for part in snapshot.parts if part.drop.id == drop]):
        return web.page("changes.html", parts=[], step=[drop])
    audit = web.review().record.apply(audit)
    present = {finding.id for finding in audit.findings}
    context = {"groups": GROUPS, "roles": ROLES, "changes": noted["changes"], "present": present}
    return web.page("changes.html", audit=audit, parts=parts, step=[drop], **context)


@blueprint.get("/progress")
def progress() -> Response:
    """Answers at once when the job ends, and otherwise after a moment."""
    job = web.review().printing if "documents" in request.args else web.review().job
    if job is None or job.wait(0.25) or not job.is_running:
        return jsonify(running=False)
    return jsonify(running=True, label=job.label, done=job.done, total=job.total, detail=job.detail)


@blueprint.post("/cancel")
def cancel() -> Response:
    web.review().cancel()
    return web.done()


@blueprint.post("/again")
def again() -> Response:
    web.review().current(again=True)
    return web.done()


@blueprint.post("/discard")
def discard() -> Response:
    if (typed := web.review().recipe().typed) and "confirmed" not in request.form:
        raise AuditorError(f"This review holds {typed}.", "Load the page again, and confirm that they may go.")
    web.workspace().discard(web.review())
    deleted = f"The review is deleted, with {typed}" if typed else "The copies are deleted"
    return web.done(f"{deleted}. Your own files are untouched.", go=url_for("start.show"))
