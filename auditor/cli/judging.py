"""The commands that judge submissions: check, audit, compare and expectations."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource
from click.exceptions import Exit

from auditor.bundled import COMPILER, REVIEWER, ROLES
from auditor.cli import shared
from auditor.cli.shared import BAD_INPUT, out_option, progress_bar, say, tell
from auditor.errors import AuditorError
from auditor.wording import counted, listing, replace_control_characters

if TYPE_CHECKING:
    from auditor.api import Run
    from auditor.documents.audit_files import Folder
    from auditor.render.pdf import Printer
    from auditor.result import Audit

_FAILING = {"error": {"error"}, "warning": {"error", "warning"}, "never": set()}
_ROLE = click.option(
    "--role",
    type=click.Choice(ROLES),
    help="Use compiler to check your own inventory. The default is reviewer; audit keeps the role of its last run.",
)
_NEXT = {
    REVIEWER: "For the Party: questions.docx or questions.xlsx. findings.xlsx is for the review team.",
    COMPILER: "Note what you did in findings.xlsx and run again. qaqc-record.docx is the record to sign, and "
    "report-tables.docx has the tables for your inventory document.",
}


@click.command()
@shared.review_options
@_ROLE
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "json"]),
    default="text",
    help="json prints the whole audit document.",
)
@click.option(
    "--fail-on",
    type=click.Choice(list(_FAILING)),
    default="error",
    show_default=True,
    help="Exit with status 1 if a finding is at least this severe.",
)
def check(output_format: str, fail_on: str, **options: Any) -> None:
    """Show the findings in the terminal.

    PATH is any mix of workbooks, folders, zip archives and flat tables.
    """
    run = _review(**options)
    document = run.document
    if output_format == "json":
        from auditor.render.json_files import to_json

        # As bytes, because JSON is UTF-8 whatever the console's encoding.
        click.echo(to_json(document), nl=False)
    elif document.audits:
        from auditor.render.terminal import show

        show(document.audits)
    # Last, so that the findings do not scroll it away.
    if _tell_notices(run):
        raise Exit(BAD_INPUT)
    pending = {finding.severity for audit in document.audits for finding in audit.findings if not finding.is_closed}
    if pending & _FAILING[fail_on]:
        raise Exit(shared.FINDINGS)


@click.command()
@shared.review_options
@_ROLE
@out_option("Each submission gets a folder in DIR.")
@click.option("--date", metavar="YYYY-MM-DD", help="The date of the letter.")
@click.option("--sender", help="Who sends the letter.")
@click.option("--addressee", help="Who receives the letter.")
@click.option("--deadline", metavar="YYYY-MM-DD", help="The date by which the letter should be answered.")
@click.option("--team", help="The members of the review team, for review-findings.docx.")
@click.option("--template", metavar="FILE", help="A Word file with your letterhead and styles, for the letter.")
def audit(out: Path, **options: Any) -> None:
    """Write the report, the findings and the questions.

    PATH is any mix of workbooks, folders, zip archives and flat tables. The files go to DIR/<PARTY>-<submission>/.

    If PATH is a review's folder, it is run again with the files and options that it remembers. Other paths and
    options take the place of the remembered ones. The details of the letter and its template are remembered too.
    """
    from auditor.render import pdf

    letter = _letter(options)
    reviews = [path for path in options["paths"] if _holds_review(path)]
    if len(reviews) > 1:
        raise AuditorError("Several folders of reviews are given.", "Run one review at a time.")
    if reviews:
        run, out, inputs = _run_again(reviews[0], out, options)
    else:
        run, inputs = _review(**options, review_folders=[out, *out.glob("*/")]), shared.given_paths()
    out, name = _destination(out, run)
    unread = _tell_notices(run)
    with pdf.in_background() as printer:
        folders = _write_folders(run, out, name, inputs, printer, letter)
    if no_pdf := next((folder.no_pdf for folder in folders if folder.no_pdf), None):
        say(f"Warning: {no_pdf.warning(*(folder.path for folder in folders if folder.no_pdf))}")
    if unread or any(folder.error for folder in folders):
        raise Exit(BAD_INPUT)


def _letter(options: dict[str, Any]) -> dict[str, Any]:
    """Takes the letter's options out, and checks them before any workbook is read."""
    from auditor.review.answer_files import bytes_of
    from auditor.review.letter_details import LABELS, TEMPLATE, check_details, template_name

    typed = {name: text for name in (*LABELS, TEMPLATE) if (text := options.pop(name)) is not None}
    check_details(typed)
    if not (path := typed.get(TEMPLATE)):
        return {"letter": typed}
    from auditor.documents.questions_docx import check_template

    if (template := bytes_of(Path(path))) is None:
        raise AuditorError("There is no such file.", "Give --template a Word file with your letterhead.", path)
    check_template(template, path)
    return {"letter": typed | {TEMPLATE: template_name(template, path)}, "template": template}


def _holds_review(path: Path) -> bool:
    from auditor.review.answer_files import holds_more, is_review
    from auditor.review.record import RECORD_FILE

    # A folder of the first release has no record, and may hold the submission beside its documents.
    return is_review(path) and path.is_dir() and ((path / RECORD_FILE).is_file() or not holds_more(path))


def _run_again(folder: Path, out: Path, given: dict[str, Any]) -> tuple["Run", Path, list[Path]]:
    """With the folder to write to, and the inputs. With --out elsewhere, the review goes on in a copy."""
    from auditor.cli.resuming import rerun

    is_default = click.get_current_context().get_parameter_source("out") is ParameterSource.DEFAULT
    in_place = is_default or out.resolve() in (folder.resolve(), folder.resolve().parent)
    given = given | {"paths": [path for path in given["paths"] if path != folder]}
    again = rerun(folder, given if in_place else given | {"answers": (folder, *given["answers"])})
    used = ["the files added in the app"] if again.is_of_the_app else []
    used += [f'--{name} "{path}"'.removeprefix("--paths ") for name in again.files for path in again.files[name]]
    say(f"Running the review again with {listing(used)}.")
    run = _review(**again.options, review_folders=[folder])
    # The remembered files may hold further Parties, whose reviews were not asked for.
    own = _audits_of(folder, run)
    run = replace(run, unanswered=own or run.unanswered)
    if own and in_place and again.is_of_the_app:
        again.remember_in_app()
        run = replace(run, options={})
    return run, folder if in_place else out, [path for paths in again.files.values() for path in paths]


def _audits_of(folder: Path, run: "Run") -> list["Audit"]:
    from auditor.app.workspace import summary_of

    summary = summary_of(folder)
    own = [each for each in run.unanswered if (each.party, each.submission) == (summary.party, summary.submission)]
    return own if summary.party else run.unanswered


def _destination(out: Path, run: "Run") -> tuple[Path, str]:
    """A review goes on in its folder, whatever that is called. Another submission gets a folder beside it."""
    from auditor.documents.audit_files import folder_name

    if not _holds_review(out) or any(_holds_review(out / folder_name(each)) for each in run.unanswered):
        return out, ""
    out = out.resolve() if out.name in ("", "..") else out
    return out.parent, out.name if len(run.unanswered) == 1 and _audits_of(out, run) else ""


def _write_folders(
    run: "Run", out: Path, name: str, inputs: list[Path], printer: "Printer", letter: dict[str, Any]
) -> list["Folder"]:
    from auditor.documents.audit_files import write_folders
    from auditor.render.backups import backup_message
    from auditor.render.findings_view import heading, how_to_check_the_rest, not_checked, progress_of, tally

    audits, notices = run.unanswered, run.document.notices
    writing = write_folders(
        audits,
        run.facts,
        out,
        answers=run.answers,
        notices=notices,
        inputs=inputs,
        options=run.options,
        printer=printer,
        name=name,
        **letter,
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
        if folder.audit.report:
            run.report.keep_in(folder.path)
        click.echo(replace_control_characters(f"{heading(folder.audit)}: {tally(folder.audit)}"))
        click.echo(replace_control_characters(f"  {folder.path}: {', '.join(folder.written)}"))
        for line in progress_of(folder.audit):
            click.echo(f"  {line}")
        if left := not_checked(folder.audit):
            click.echo(f"  {left} {how_to_check_the_rest(folder.audit)}".rstrip())
        click.echo(f"  {_NEXT[folder.audit.role]}")
        if "landfill-parameters.xlsx" in folder.written:
            click.echo("  Send landfill-parameters.xlsx with the questions.")
        if "from-the-report.xlsx" in folder.written:
            click.echo("  from-the-report.xlsx lists figures and parameters of the report for you to accept.")
        if folder.kept:
            click.echo(replace_control_characters(f"  {backup_message(folder.kept)}"))
    return folders


@click.command()
@shared.common_options
@shared.sector_option
@click.option(
    "--year",
    type=lambda text: text.lower() if text.lower() == "latest" else click.INT(text),
    metavar="YEAR",
    help='The inventory year, or "latest" for that of each Party. By default, the latest that most Parties report.',
)
@out_option("The folder for the four files.", default="out/comparison")
def compare(
    paths: tuple[Path, ...], population: Path | None, statistics: Path | None, out: Path, **options: Any
) -> None:
    """Compare Parties for one year, as PDF, HTML, JSON and Excel.

    PATH is any mix of workbooks, folders, zip archives, flat tables and downloads of the UNFCCC Data Interface.
    """
    from auditor import api
    from auditor.comparison.view import tables
    from auditor.documents.comparison_files import render
    from auditor.render import pdf

    inputs, failed = shared.gather(
        paths, population=population, statistics=statistics, sectors=options["sectors"], party=options.pop("party")
    )
    if inputs.own.facts.empty:
        raise Exit(BAD_INPUT) if failed else AuditorError(api.NOTHING_TO_AUDIT)
    with pdf.in_background() as printer:
        result = api.comparison_of(inputs, **options)
        files, no_pdf = render(result, printer)
    shared.write(out, files)
    lines = [f"Compared {counted(len(result.parties), 'Party', 'Parties')} for {tables.period(result)}."]
    lines += [f"  Left out: {sentence}" for sentence in tables.left_out(result)]
    lines += [f"  {remark}" for remark in result.remarks]
    click.echo(replace_control_characters("\n".join([*lines, f"  {out}: {', '.join(sorted(files))}"])))
    if no_pdf:
        say(f"Warning: {no_pdf.warning(out)}")
    if failed:
        raise Exit(BAD_INPUT)


@click.command()
@shared.review_options
@out_option("The files go to DIR/expectations-<profile>/.")
def expectations(paths: tuple[Path, ...], out: Path, **options: Any) -> None:
    """Run the rules as a Great Expectations suite, with Data Docs.

    PATH is any mix of workbooks, folders, zip archives and flat tables. Writes the suite, the table that it ran on,
    the result, and Data Docs that work offline.
    """
    from auditor import api

    with progress_bar() as progress:
        run, validations = api.run_expectations(paths, progress=progress, **options)
    incomplete = _tell_notices(run)
    if not validations:
        raise Exit(BAD_INPUT)

    from auditor.documents import data_docs

    files: dict[str, bytes | str] = {}
    lines = []
    for validation in validations:
        folder, rendered = f"expectations-{validation.profile}", data_docs.render(validation, run.document.audits)
        files |= {f"{folder}/{name}": content for name, content in rendered.items()}
        failed, passed, idle = data_docs.tally(validation)
        lines += [
            f"{validation.suite.name}: {failed} failed, {passed} passed, {idle} without rows to judge",
            f"  {out / folder}: {', '.join(sorted(rendered))}",
        ]
    shared.write(out, files)
    click.echo(replace_control_characters("\n".join(lines)))
    if incomplete:
        raise Exit(BAD_INPUT)


def _review(paths: tuple[Path, ...], **options: Any) -> "Run":
    from auditor import api

    with progress_bar() as progress:
        return api.run(paths, progress=progress, **options)


def _tell_notices(run: "Run") -> bool:
    """Print what happened to the files, and return whether some could not be read."""
    from auditor.api import NOTHING_TO_AUDIT

    unread = tell(run.document.notices)
    if not (unread or run.document.audits):
        raise AuditorError(NOTHING_TO_AUDIT)
    return unread
