"""The commands that judge nothing: extract, template, model and rules."""

import shutil
import textwrap
from pathlib import Path

import click
from click.exceptions import Exit

from auditor.cli.shared import BAD_INPUT, PROFILE, gather, out_option, party_option, say, sector_option, tell, write
from auditor.errors import AuditorError
from auditor.wording import replace_control_characters


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("-o", "--out", required=True, type=click.Path(path_type=Path), help="The file to write: .csv or .xlsx.")
@sector_option
@party_option
def extract(paths: tuple[Path, ...], out: Path, sectors: tuple[str, ...], party: str | None) -> None:
    """Write every figure, with its cell, as one table.

    PATH is any mix of workbooks, folders, zip archives and flat tables. Every other command takes the result as
    input, and reads it back unchanged.
    """
    if out.suffix.lower() not in (".csv", ".xlsx"):
        raise click.BadParameter("The name must end in .csv or .xlsx.", param_hint="--out")

    from auditor.documents.facts_file import as_csv, as_excel
    from auditor.render.output import refuse_if_taken

    refuse_if_taken(out, paths)
    inputs, incomplete = gather(paths, sectors=sectors, party=party)
    reading = inputs.own
    if reading.facts.empty:
        raise AuditorError("No figure could be read, so nothing was written.")
    write(out.parent, {out.name: (as_csv if out.suffix.lower() == ".csv" else as_excel)(reading.facts)})
    say(f"Wrote {len(reading.facts):,} facts to {out}")
    if incomplete:
        raise Exit(BAD_INPUT)


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1, type=click.Path(path_type=Path, readable=False))
@click.option("-o", "--out", required=True, type=click.Path(path_type=Path), help="The .xlsx file to write.")
@click.option("--party", help="Without PATH: the Party's name or code, for its regional defaults.")
@click.option(
    "--profile", type=PROFILE, help="The defaults to show. By default, those that match the reporting tables."
)
def template(paths: tuple[Path, ...], out: Path, party: str | None, profile: str | None) -> None:
    """Write a parameter sheet to fill in.

    The reporting tables lack DOC, k, oxidation, the composition and early deposits. Type them into this sheet, and give
    it to "check" or "audit" with the workbooks. The sheet shows the figures in PATH. Without PATH, it is empty.
    """
    if out.suffix.lower() != ".xlsx":
        raise click.BadParameter("The name must end in .xlsx.", param_hint="--out")
    if party and paths:
        raise click.BadParameter("With a PATH, the Party is taken from the files.", param_hint="--party")

    from auditor import api
    from auditor.subjects.landfill.view.sheet import template_workbook
    from auditor.wording import listing

    inputs, incomplete = gather(paths) if paths else (None, False)
    sheets = api.parameter_sheets(inputs, party, profile)
    write(out.parent, {out.name: template_workbook(sheets)})
    next_step = "beside the same files" if paths else "in place of workbooks"
    say(f"Wrote {out}. Fill in the yellow cells, then give it to check or audit {next_step}.")
    if typed := list(dict.fromkeys(file for sheet in sheets for file in sheet.typed_files)):
        say(f"It shows the figures of {listing(typed)}, but does not replace them.")
    if incomplete:
        raise Exit(BAD_INPUT)


@click.command()
@click.argument("case", metavar="CASE.yaml", type=click.Path(path_type=Path))
@out_option("Where results.csv, report.pdf and report.html go.")
def model(case: Path, out: Path) -> None:
    """Run a published model, or a "what if" on a submission, from a case file.

    The case file names its model (uk-national, eu-outlook, lifecycle or submission) and gives its inputs, inline or as
    CSV files beside it.
    """
    from auditor.documents.model_files import render, summary
    from auditor.models.cases import run_case

    run, inputs = run_case(case)
    tell(run.notices)
    files, no_pdf = render(run)
    write(out, files, inputs)
    click.echo(replace_control_characters(f"{summary(run)}\n  {out}: {', '.join(sorted(files))}"))
    if no_pdf:
        say(f"Warning: {no_pdf.warning(out)}")


@click.command()
@click.argument("name", required=False)
@click.option("--profile", type=PROFILE, default="ipcc-2006", show_default=True)
@click.option(
    "--rules",
    "rule_files",
    metavar="FILE",
    multiple=True,
    type=click.Path(path_type=Path),
    help="A YAML file that adds, changes or switches off rules.",
)
@click.option("--indicators", is_flag=True, help="List the indicators that a rule can check, instead of the rules.")
def rules(name: str | None, profile: str, rule_files: tuple[Path, ...], indicators: bool) -> None:
    """List the rules, or explain the one called NAME."""
    from auditor.engine.catalogue import explained
    from auditor.engine.indicators import all_indicators
    from auditor.engine.rulebook import load_rulebook
    from auditor.wording import nearest

    book = load_rulebook(profile, rule_files).rules
    if indicators:
        _print_columns({entry.name: entry.meaning for entry in all_indicators().values()})
    elif name is None:
        severities = {key: rule.usual_severity() if rule.enabled else "off" for key, rule in book.items()}
        _print_columns({key: f"{severities[key]:8} {rule.title}" for key, rule in sorted(book.items())})
    elif name in book:
        _print_columns({name: book[name].title})
        click.echo()
        _print_columns({heading: text for heading, text in explained(book[name]).items() if text})
    else:
        raise AuditorError(f"There is no rule {name}.", nearest(name, book) + "`auditor rules` lists them.")


def _print_columns(entries: dict[str, str]) -> None:
    margin = max(map(len, entries)) + 2
    width = max(shutil.get_terminal_size((120, 24)).columns - 1, margin + 40)
    for key, text in entries.items():
        lines = textwrap.fill(
            replace_control_characters(text), width, initial_indent=key.ljust(margin), subsequent_indent=" " * margin
        )
        click.echo(lines)
