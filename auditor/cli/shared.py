"""What the commands share: options, reading, messages, progress and the exit status."""

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from auditor.bundled import ALL_SECTORS, SECTOR_NAMES, profile_names
from auditor.wording import replace_control_characters

if TYPE_CHECKING:
    from auditor.api import Inputs
    from auditor.facts.records import Notice

Decorator = Callable[[Callable[..., None]], Callable[..., None]]

FINDINGS = 1
BAD_INPUT = 2
TOOL_FAULT = 3
INTERRUPTED = 130
# The readers judge a path, so that one bad file does not stop the others.
PATH = click.Path(path_type=Path, readable=False)
FILE = click.Path(path_type=Path, exists=True, dir_okay=False)
PROFILE = click.Choice(profile_names())

sector_option = click.option(
    "--sector",
    "sectors",
    multiple=True,
    type=click.Choice([*SECTOR_NAMES, ALL_SECTORS], case_sensitive=False),
    help="The sector to cover. Repeat it for several. The default is waste.",
)
party_option = click.option("--party", metavar="CODE", help="The Party's code or name, for tables that name no Party.")
_COMMON = (
    click.argument("paths", nargs=-1, required=True, type=PATH, metavar="PATH..."),
    party_option,
    click.option(
        "--profile", type=PROFILE, help="The limits and defaults to apply. By default, chosen from the tables."
    ),
    click.option("--rules", multiple=True, type=FILE, help="A YAML file that adds, changes or switches off rules."),
    click.option("--population", type=FILE, help="The World Bank's population as CSV, in place of the UN figures."),
    click.option(
        "--statistics", type=FILE, help="Eurostat's municipal waste (env_wasmun), to check the tonnage landfilled."
    ),
)
_OF_ONE_PARTY = (
    sector_option,
    click.option("--previous", multiple=True, type=PATH, help="The previous submission, to find recalculations."),
    click.option(
        "--report", multiple=True, type=PATH, help="The inventory report, as PDF or Word. Repeat it for parts."
    ),
    click.option("--peers", multiple=True, type=PATH, help="Other Parties' submissions, to find outliers."),
    click.option(
        "--answers",
        multiple=True,
        type=click.Path(path_type=Path, exists=True),
        help="A Party's reply in Word or Excel, a colleague's findings.xlsx, or the folder of an earlier review.",
    ),
)


def say(message: str) -> None:
    """Print to stderr, which keeps stdout for the result."""
    click.echo(replace_control_characters(message), err=True)


def tell(notices: Iterable["Notice"]) -> bool:
    """Print each error and warning about the files once. Return whether some input could not be read."""
    serious = dict.fromkeys((notice.severity, str(notice)) for notice in notices if notice.severity != "note")
    for severity, text in serious:
        say(f"{severity.capitalize()}: {text}")
    return any(severity == "error" for severity, _ in serious)


@contextmanager
def progress_bar(label: str = "Reading") -> Iterator[Callable[[int, int, str], None] | None]:
    """A callback `(done, total, name)` that draws a bar on stderr; None unless that is a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

    columns = (TextColumn(label), BarColumn(), MofNCompleteColumn(), TextColumn("{task.description}", markup=False))
    with Progress(*columns, console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total, name: bar.update(
            task, completed=done, total=total, description=replace_control_characters(name)[-40:], refresh=True
        )


def out_option(meaning: str, default: str = "out") -> Decorator:
    folder = click.Path(path_type=Path, file_okay=False)
    return click.option("--out", "-o", type=folder, default=default, show_default=True, metavar="DIR", help=meaning)


def _with(options: tuple[Decorator, ...]) -> Decorator:
    return lambda command: reduce(lambda decorated, option: option(decorated), reversed(options), command)


common_options, review_options = _with(_COMMON), _with(_COMMON + _OF_ONE_PARTY)


def given_paths() -> list[Path]:
    """Every file and folder that the running command was given to read.

    The answers are not among them for `audit`, as they may be the very findings.xlsx that it renews.
    """
    context = click.get_current_context()
    others = ("out", "answers") if context.command.name == "audit" else ("out",)
    given = (value for name, value in context.params.items() if name not in others)
    return [one for value in given for one in (value if isinstance(value, tuple) else [value]) if isinstance(one, Path)]


def write(folder: Path, files: Mapping[str, bytes | str], also_read: Iterable[Path] = ()) -> None:
    """Write the running command's files, and say which others had to be copied aside."""
    from auditor.render.backups import backup_message
    from auditor.render.output import write_files

    if copies := write_files(folder, files, inputs=[*given_paths(), *also_read]):
        say(backup_message([folder / copy for copy in copies]))


def gather(paths: tuple[Path, ...], **options: Any) -> tuple["Inputs", bool]:
    """Read the files and print what happened to them. Also return whether some could not be read."""
    from auditor import api

    with progress_bar() as progress:
        inputs = api.gather(paths, progress=progress, **options)
    return inputs, tell(inputs.notices)
