from pathlib import Path

import click

from auditor.cli._console import say, tell
from auditor.render.text import harmless


@click.command()
@click.argument("case", metavar="CASE.yaml", type=click.Path(path_type=Path))
@click.option(
    "--out",
    "-o",
    type=click.Path(path_type=Path, file_okay=False),
    default="out",
    show_default=True,
    metavar="DIR",
    help="Where results.csv, report.pdf and report.html go.",
)
def model(case: Path, out: Path) -> None:
    """Run a published model, or a "what if" on a submission, from a case file.

    The case file names its model (uk-national, eu-outlook, lifecycle or submission) and gives its inputs, inline or as
    CSV files beside it.
    """
    from auditor.documents.model_files import render, summary
    from auditor.models.cases import run_case
    from auditor.render.output import write_files

    run, inputs = run_case(case)
    tell(run.notices)
    files, no_pdf = render(run)
    write_files(out, files, inputs=inputs)
    click.echo(harmless(f"{summary(run)}\n  {out}: {', '.join(sorted(files))}"))
    if no_pdf:
        say(f"Warning: {no_pdf}")
