from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from auditor.cli._console import BAD_INPUT, progress_bar, say, tell
from auditor.cli._review import answers_option, out_option, review_options, run_review, tell_notices
from auditor.errors import AuditorError
from auditor.render.text import harmless

if TYPE_CHECKING:
    from auditor.api import Run
    from auditor.result import Audit


@click.command()
@review_options
@answers_option
@out_option("Each submission gets a folder in DIR.")
@click.pass_context
def audit(ctx: click.Context, /, out: Path, **options: Any) -> None:
    """Write the report, the findings and the questions.

    PATH is any mix of workbooks, folders, zip archives and flat tables. The files go to DIR/<PARTY>-<submission>/.
    """
    run = run_review(**options)
    failed, no_pdf = tell_notices(run), None
    for unanswered in run.unanswered:
        try:
            no_pdf = _write_folder(unanswered, run, out, options["paths"])
        except AuditorError as error:
            # One file that is open in Excel should not cost the other Parties their reports.
            say(f"Error: {error}")
            failed = True
    if no_pdf:
        say(f"Warning: {no_pdf}")
    if failed:
        ctx.exit(BAD_INPUT)


def _write_folder(unanswered: "Audit", run: "Run", out: Path, inputs: tuple[Path, ...]) -> AuditorError | None:
    """Return why the PDF is lacking, if it is."""
    from auditor.documents.audit_files import folder_name, render
    from auditor.render.excerpts import cut_excerpts
    from auditor.render.findings_view import heading, tally
    from auditor.render.output import copies_to_keep, kept_message, write_files
    from auditor.review.answers import with_answers

    folder = out / folder_name(unanswered)
    result, notices = with_answers(unanswered, run.answers, folder / "findings.xlsx")
    notices = [notice for notice in notices if notice not in run.document.notices]
    tell(notices)
    with progress_bar("Writing") as progress:
        if progress:
            progress(run.unanswered.index(unanswered), len(run.unanswered), folder.name)
        files, no_pdf = render(result, [*run.document.notices, *notices], cut_excerpts(result, run.facts))
    copies = copies_to_keep(folder, files)
    # The answers are not among `inputs`, because they may be this folder's own findings.xlsx.
    write_files(folder, {**files, **copies}, inputs=inputs)
    click.echo(harmless(f"{heading(result)}: {tally(result)}\n  {folder}: {', '.join(sorted(files))}"))
    if copies:
        click.echo(harmless(f"  {kept_message(copies)}"))
    return no_pdf
