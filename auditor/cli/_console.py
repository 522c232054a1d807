"""What every command tells the user beside its result: messages, progress and the exit status."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from auditor.render.text import harmless

if TYPE_CHECKING:
    from auditor.facts.records import Notice

FINDINGS = 1
BAD_INPUT = 2
TOOL_FAULT = 3
INTERRUPTED = 130


def say(message: str) -> None:
    """Print to stderr, which keeps stdout for the result."""
    click.echo(harmless(message), err=True)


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
            task, completed=done, total=total, description=harmless(name)[-40:], refresh=True
        )
