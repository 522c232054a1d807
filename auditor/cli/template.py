"""auditor template"""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import click

from auditor.cli._console import BAD_INPUT, progress_bar, say, tell
from auditor.cli._review import PROFILE
from auditor.errors import AuditorError

if TYPE_CHECKING:
    from auditor.subjects.landfill.sheet import ParameterSheet

_BASE_YEAR = 1990


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1, type=click.Path(path_type=Path, readable=False))
@click.option("-o", "--out", required=True, type=click.Path(path_type=Path), help="The .xlsx file to write.")
@click.option("--party", help="Without PATH: the Party's name or code, for its regional defaults.")
@click.option(
    "--profile",
    type=PROFILE,
    help="The defaults to show. By default, those of the tables' era.",
)
@click.pass_context
def template(ctx: click.Context, paths: tuple[Path, ...], out: Path, party: str | None, profile: str | None) -> None:
    """Write a parameter sheet to fill in.

    The reporting tables lack DOC, k, oxidation, the composition and early deposits. Type them into this sheet, and give
    it to "check" or "audit" beside the workbooks. It starts with the figures in PATH, or empty without one.
    """
    if out.suffix.lower() != ".xlsx":
        raise click.BadParameter("The name must end in .xlsx.", param_hint="--out")
    if party and paths:
        raise click.BadParameter("With a PATH, the Party is taken from the files.", param_hint="--party")

    from auditor.render.output import is_edited, write_file
    from auditor.subjects.landfill.view.sheet import template_workbook
    from auditor.wording import listing

    if is_edited(out):
        raise AuditorError("This file exists, and may hold your work.", "Choose another name.", str(out))
    sheets, incomplete = _filled(paths, profile) if paths else ([_blank(party, profile)], False)
    write_file(out, template_workbook(sheets), inputs=paths)
    next_step = "beside the same files" if paths else "in place of workbooks"
    say(f"Wrote {out}. Fill in the yellow cells, then give it to check or audit {next_step}.")
    if typed := list(dict.fromkeys(file for sheet in sheets for file in sheet.typed_files)):
        say(f"It shows the figures of {listing(typed)}, but does not replace them.")
    if incomplete:
        ctx.exit(BAD_INPUT)


def _filled(paths: tuple[Path, ...], profile: str | None) -> tuple[list["ParameterSheet"], bool]:
    from auditor.readers import read_paths
    from auditor.subjects.landfill.sheet import parameter_sheets

    with progress_bar() as progress:
        reading = read_paths(paths, progress)
    incomplete = tell(reading.notices)
    sheets = [] if reading.facts.empty else parameter_sheets(reading.facts, profile)
    if not sheets:
        raise AuditorError("No submission was found, so nothing was written.", "Leave PATH out for an empty sheet.")
    return sheets, incomplete


def _blank(party: str | None, profile: str | None) -> "ParameterSheet":
    from auditor.readers.flat import fields
    from auditor.subjects.landfill.sheet import blank_sheet

    # Up to last year, which a team may already be compiling.
    return blank_sheet(fields.party(party) if party else "", range(_BASE_YEAR, date.today().year), profile)
