"""auditor extract"""

from pathlib import Path

import click

from auditor.cli._console import BAD_INPUT, progress_bar, say, tell


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("-o", "--out", required=True, type=click.Path(path_type=Path), help="The file to write: .csv or .xlsx.")
@click.pass_context
def extract(ctx: click.Context, paths: tuple[Path, ...], out: Path) -> None:
    """Write every figure, with its cell, as one table.

    PATH is any mix of workbooks, folders, zip archives and flat tables. Every other command takes the result as
    input, and reads it back unchanged.
    """
    if out.suffix.lower() not in (".csv", ".xlsx"):
        raise click.BadParameter("The name must end in .csv or .xlsx.", param_hint="--out")

    from auditor.documents.facts_file import as_csv, as_excel
    from auditor.errors import AuditorError
    from auditor.readers import limits, read_paths
    from auditor.readers.paths import is_among_inputs
    from auditor.render.output import write_file

    if is_among_inputs(out, paths):
        raise AuditorError("This file would be read as input, and then overwritten.", "Write it elsewhere.", str(out))
    with progress_bar() as progress:
        reading = read_paths(paths, progress)
    incomplete = tell(reading.notices)
    if reading.facts.empty:
        raise AuditorError("No figure could be read, so nothing was written.")
    write_file(out, as_csv(reading.facts) if out.suffix.lower() == ".csv" else as_excel(reading.facts), inputs=paths)
    say(f"Wrote {len(reading.facts):,} facts to {out}")
    if len(reading.facts) > limits.FACTS:
        say(f"Warning: auditor reads back at most {limits.FACTS:,} facts from one file, and this has more.")
    if incomplete:
        ctx.exit(BAD_INPUT)
