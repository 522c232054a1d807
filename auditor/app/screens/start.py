"""The start page: dropped files, the sample, and earlier reviews."""

import io
import threading
from collections.abc import Iterable
from typing import IO

from flask import Blueprint, Response, current_app, request, url_for

from auditor.app import recipe, web
from auditor.bundled import COMPILER, REVIEWER, SAMPLE, SAMPLE_REPORT, SAMPLE_SECTORS
from auditor.engine.statuses import STATUSES
from auditor.errors import AuditorError

blueprint = Blueprint("start", __name__)
_LONGEST_NAME = 100


@blueprint.get("/")
def show() -> Response:
    return web.page("start.html", reviews=web.workspace().up_to_date(), statuses=STATUSES)


@blueprint.post("/reviews")
def begin() -> Response:
    return _begin((file.filename, file.stream) for file in request.files.getlist("files") if file.filename)


@blueprint.post("/sample")
def sample() -> Response:
    paths = (*sorted(SAMPLE.iterdir()), SAMPLE_REPORT, SAMPLE_SECTORS)
    return _begin(((path.name, io.BytesIO(path.read_bytes())) for path in paths), is_sample=True)


def _begin(files: Iterable[tuple[str, IO[bytes]]], is_sample: bool = False) -> Response:
    review, drop = web.workspace().begin(files)
    role = COMPILER if request.form.get("role") == COMPILER else REVIEWER
    # The sample is there to be tried in both roles. A real review keeps the one that it has.
    if (drop or is_sample) and role != review.recipe().role:
        review.record.append([recipe.setting(recipe.OPTION, "role", role, web.author())])
    # A review that these files have already gains the sectors, and loses none.
    if ticked := request.form.getlist(recipe.SECTORS):
        before = () if drop else review.recipe().sectors
        review.record.append(recipe.choose_sectors(review.recipe(), (*before, *ticked), web.author()))
    if not drop:
        message = "These files have a review already. Here it is."
        return web.done(message, go=url_for("findings.show", review=review.name))
    address = url_for("files.arrive", review=review.name, drop=drop)
    review.current()
    return web.done(go=address)


@blueprint.post("/name")
def name() -> Response:
    if not (given := " ".join(request.form["name"].split())[:_LONGEST_NAME]):
        raise AuditorError("Type your name first.")
    web.workspace().give_name(given)
    return web.done(f"Your changes are signed {given}.")


@blueprint.post("/quit")
def stop() -> Response:
    # After the reply has gone out.
    threading.Timer(0.3, current_app.config["QUIT"]).start()
    return web.done()
