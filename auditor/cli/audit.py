from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from auditor.cli.shared import (
    BAD_INPUT,
    answers_option,
    out_option,
    progress_bar,
    review_options,
    run_review,
    say,
    tell,
    tell_notices,
)
from auditor.render.text import harmless

if TYPE_CHECKING:
    from auditor.api import Run
    from auditor.documents.audit_files import Folder
    from auditor.render.pdf import Printer


@click.command()
@review_options
@answers_option
@out_option("Each submission gets a folder in DIR.")
@click.pass_context
def audit(ctx: click.Context, /, out: Path, **options: Any) -> None:
    """Write the report, the findings and the questions.

    PATH is any mix of workbooks, folders, zip archives and flat tables. The files go to DIR/<PARTY>-<submission>/.
    """
    from auditor.render import pdf

    with pdf.in_background() as printer:
        run = run_review(**options)
        unread = tell_notices(run)
        folders = _write_folders(run, out, options["paths"], printer)
    if no_pdf := next((folder.no_pdf for folder in folders if folder.no_pdf), None):
        say(f"Warning: {no_pdf}")
    if unread or any(folder.error for folder in folders):
        ctx.exit(BAD_INPUT)


def _write_folders(run: "Run", out: Path, inputs: tuple[Path, ...], printer: "Printer") -> list["Folder"]:
    from auditor.documents.audit_files import write_folders
    from auditor.render.findings_view import heading, tally
    from auditor.render.output import kept_message

    audits, notices = run.unanswered, run.document.notices
    writing = write_folders(
        audits, run.facts, out, answers=run.answers, notices=notices, inputs=inputs, printer=printer
    )
    folders = []
    for done in range(len(audits)):
        with progress_bar("Writing") as progress:
            if progress:
                progress(done, len(audits), audits[done].party)
            folders.append(folder := next(writing))
        tell(folder.notices)
        if folder.error:
            say(f"Error: {folder.error}")
            continue
        click.echo(harmless(f"{heading(folder.audit)}: {tally(folder.audit)}"))
        click.echo(harmless(f"  {folder.path}: {', '.join(folder.written)}"))
        if folder.kept:
            click.echo(harmless(f"  {kept_message(folder.kept)}"))
    return folders
