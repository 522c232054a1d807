from pathlib import Path

import click

from auditor.cli._console import BAD_INPUT, progress_bar, say, tell
from auditor.cli._review import common_options, out_option
from auditor.errors import AuditorError
from auditor.render.text import counted, harmless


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
    from auditor.comparison import build
    from auditor.comparison.view import tables
    from auditor.documents.comparison_files import render
    from auditor.readers import read_paths
    from auditor.render.output import write_files

    outside = api.outside(population, statistics)
    with progress_bar() as progress:
        reading = read_paths(paths, progress)
    failed = tell(notice for each in (reading, outside) if each for notice in each.notices)
    if reading.facts.empty:
        raise click.exceptions.Exit(BAD_INPUT) if failed else AuditorError(api.NOTHING_TO_AUDIT)
    result = build.compare(reading, year=year, profile=profile, rule_files=rules, outside=outside)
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
