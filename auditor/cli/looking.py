"""`auditor lookup`."""

import shutil
import sys
from pathlib import Path
from typing import Any

import click
from click.exceptions import Exit

from auditor.cli.shared import BAD_INPUT, PATH, gather, say, sector_option, write
from auditor.errors import AuditorError
from auditor.wording import replace_control_characters


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=PATH)
@click.option("--category", default="", help="A code or a name, such as 5.A.1.a or composting.")
@click.option("--measure", default="", help="Such as emissions, activity, ief, flared, energy_recovery or mcf.")
@click.option("--gas", default="", help="Such as CH4. Not needed where there is only one.")
@click.option(
    "--party",
    "parties",
    multiple=True,
    help="A name or a code. Repeat it for several; by default, all. One alone is also that of tables that name none.",
)
@click.option("--years", "--year", "years", default="", help="Such as 1990,2015-2021. By default, all.")
@click.option("--item", default="", help='A row below the category, such as a fuel, or "all" for each of them.')
@click.option("--as-printed", is_flag=True, help="Show the CRF's landfill factor as printed, without converting it.")
@click.option("--cells", is_flag=True, help="List the cell behind each figure.")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@click.option("-o", "--out", type=click.Path(path_type=Path), metavar="FILE.xlsx", help="Also write it for Excel.")
@sector_option
def lookup(
    paths: tuple[Path, ...], cells: bool, form: str, out: Path | None, sectors: tuple[str, ...], **asked: Any
) -> None:
    """Show one figure of every Party, year by year.

    PATH is any mix of workbooks, folders, zip archives, flat tables and downloads of the UNFCCC Data Interface.
    Without --category and --measure, it lists what can be looked up. The sector of --category is always read.
    """
    if out and out.suffix.lower() != ".xlsx":
        raise click.BadParameter("The name must end in .xlsx.", param_hint="--out")

    from auditor import api
    from auditor.lookups.holdings import Holdings
    from auditor.lookups.query import sectors_for
    from auditor.lookups.view import table
    from auditor.render.output import refuse_if_taken

    if out:
        refuse_if_taken(out, paths)
    party = asked["parties"][0] if len(asked["parties"]) == 1 else None
    inputs, failed = gather(paths, sectors=sectors_for(asked["category"], sectors), party=party)
    if inputs.own.facts.empty:
        raise Exit(BAD_INPUT) if failed else AuditorError(api.NOTHING_TO_AUDIT)
    holdings = Holdings({"": inputs.own.facts})
    if not (any(asked.values()) or out or form == "json"):
        click.echo(replace_control_characters("\n".join(table.offer_as_text(holdings))))
        say("Choose with --category, --measure and --gas." + " For all sectors, add --sector all." * (not sectors))
        raise Exit(BAD_INPUT if failed else 0)
    result = api.lookup_in(holdings, inputs.notices, **asked)
    if form == "json":
        from auditor.render.json_files import to_json

        click.echo(to_json(result), nl=False)
    else:
        # A file or a pipe gets each Party on one line.
        width = shutil.get_terminal_size().columns - 1 if sys.stdout.isatty() else None
        click.echo(replace_control_characters("\n".join(table.as_text(result, width, cells))))
    if out:
        from auditor.lookups.view.workbook import lookup_workbook

        write(out.parent, {out.name: lookup_workbook(result)})
        say(f"Wrote {out}")
    if failed:
        raise Exit(BAD_INPUT)
