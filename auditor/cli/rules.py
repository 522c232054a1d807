"""auditor rules"""

import shutil
import textwrap
from pathlib import Path

import click

from auditor.cli._review import PROFILE


@click.command()
@click.argument("name", required=False)
@click.option("--profile", type=PROFILE, default="ipcc-2006", show_default=True)
@click.option(
    "--rules",
    "rule_files",
    metavar="FILE",
    multiple=True,
    type=click.Path(path_type=Path),
    help="A YAML file that adds, retunes or switches off rules.",
)
@click.option("--indicators", is_flag=True, help="List the indicators that a rule can judge, instead of the rules.")
def rules(name: str | None, profile: str, rule_files: tuple[Path, ...], indicators: bool) -> None:
    """List the rules, or explain the one called NAME."""
    from auditor.engine.catalogue import explained
    from auditor.engine.indicators import all_indicators
    from auditor.engine.rulebook import load_rulebook
    from auditor.errors import AuditorError
    from auditor.wording import nearest

    book = load_rulebook(profile, rule_files).rules
    if indicators:
        _print_columns({entry.name: entry.meaning for entry in all_indicators().values()})
    elif name is None:
        severities = {key: rule.severity if rule.enabled else "off" for key, rule in book.items()}
        _print_columns({key: f"{severities[key]:8} {rule.title}" for key, rule in sorted(book.items())})
    elif name in book:
        _print_columns({name: book[name].title})
        click.echo()
        _print_columns({heading: text for heading, text in explained(book[name]).items() if text})
    else:
        raise AuditorError(f"There is no rule {name}.", nearest(name, book) + "`auditor rules` lists them.")


def _print_columns(entries: dict[str, str]) -> None:
    from auditor.render.text import harmless

    margin = max(map(len, entries)) + 2
    width = max(shutil.get_terminal_size((120, 24)).columns - 1, margin + 40)
    for key, text in entries.items():
        lines = textwrap.fill(harmless(text), width, initial_indent=key.ljust(margin), subsequent_indent=" " * margin)
        click.echo(lines)
