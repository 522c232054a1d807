"""The commands that judge submissions, besides `audit`: check, compare and expectations."""

from pathlib import Path
from typing import Any

import click

from auditor.cli.shared import (
    BAD_INPUT,
    FINDINGS,
    answers_option,
    common_options,
    gather,
    out_option,
    progress_bar,
    review_options,
    run_review,
    say,
    tell_notices,
)
from auditor.errors import AuditorError
from auditor.render.text import counted, harmless

_FAILING = {"error": {"error"}, "warning": {"error", "warning"}, "never": set()}


@click.command()
@review_options
@answers_option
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
@click.pass_context
def check(ctx: click.Context, /, output_format: str, fail_on: str, **options: Any) -> None:
    """Show the findings in the terminal.

    PATH is any mix of workbooks, folders, zip archives and flat tables.
    """
    run = run_review(**options)
    document = run.document
    if output_format == "json":
        from auditor.render.json_files import to_json

        # As bytes, because JSON is UTF-8 whatever the console's encoding.
        click.echo(to_json(document), nl=False)
    elif document.audits:
        from auditor.render.terminal import show

        show(document.audits)
    # Last, so that the findings do not scroll it away.
    if tell_notices(run):
        ctx.exit(BAD_INPUT)
    pending = {finding.severity for audit in document.audits for finding in audit.findings if not finding.is_closed}
    if pending & _FAILING[fail_on]:
        ctx.exit(FINDINGS)


@click.command()
@common_options
@click.option("--year", type=int, help="The inventory year. By default, the latest that most Parties report.")
@out_option("The folder for the four files.", default="out/comparison")
@click.pass_context
def compare(
    ctx: click.Context,
    /,
    paths: tuple[Path, ...],
    profile: str | None,
    rules: tuple[Path, ...],
    population: Path | None,
    statistics: Path | None,
    year: int | None,
    out: Path,
) -> None:
    """Compare Parties for one year, as PDF, HTML, JSON and Excel.

    PATH is any mix of workbooks, folders, zip archives, flat tables and downloads of the UNFCCC Data Interface.
    """
    from auditor import api
    from auditor.comparison.view import tables
    from auditor.documents.comparison_files import render
    from auditor.render.output import write_files

    inputs, failed = gather(paths, population=population, statistics=statistics)
    if inputs.own.facts.empty:
        raise click.exceptions.Exit(BAD_INPUT) if failed else AuditorError(api.NOTHING_TO_AUDIT)
    result = api.comparison_of(inputs, year=year, profile=profile, rules=rules)
    files, no_pdf = render(result)
    write_files(out, files, inputs=[*paths, *rules, *filter(None, (population, statistics))])
    lines = [f"Compared {counted(len(result.parties), 'Party', 'Parties')} for {result.year}."]
    lines += [f"  Left out: {sentence}" for sentence in tables.left_out(result)]
    lines += [f"  {remark}" for remark in result.remarks]
    click.echo(harmless("\n".join([*lines, f"  {out}: {', '.join(sorted(files))}"])))
    if no_pdf:
        say(f"Warning: {no_pdf}")
    if failed:
        ctx.exit(BAD_INPUT)


@click.command()
@review_options
@answers_option
@out_option("The files go to DIR/expectations-<profile>/.")
@click.pass_context
def expectations(ctx: click.Context, /, paths: tuple[Path, ...], out: Path, **options: Any) -> None:
    """Run the rules as a Great Expectations suite, with Data Docs.

    PATH is any mix of workbooks, folders, zip archives and flat tables. Writes the suite, the table that it ran on,
    the result, and Data Docs that work offline.
    """
    from auditor import api

    with progress_bar() as progress:
        run, validations = api.run_expectations(paths, progress=progress, **options)
    incomplete = tell_notices(run)
    if not validations:
        ctx.exit(BAD_INPUT)

    from auditor.documents import data_docs
    from auditor.render.output import write_files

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
    write_files(out, files, inputs=[*paths, *options["answers"]])
    click.echo(harmless("\n".join(lines)))
    if incomplete:
        ctx.exit(BAD_INPUT)
