import json
import sys
from pathlib import Path

import click

from benchmarks.changes.differences import Differences
from benchmarks.changes.runs import ROOT, all_runs, results, tree_of


@click.command()
@click.argument("old", default="HEAD")
@click.argument("new", required=False)
@click.option("--only", is_flag=True, expose_value=False, help="Followed by NAME...: the runs whose name holds one.")
@click.option(
    "--keep-facts", is_flag=True, help="Reuse the facts while auditor/readers and auditor/facts are the same."
)
@click.option("--limit", default=60, show_default=True, help="The most entries to print in a section; 0 for all.")
@click.option(
    "--corpus",
    envvar="AUDITOR_CORPUS",
    show_envvar=True,
    required=True,
    type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path),
)
@click.option(
    "--cache",
    envvar="AUDITOR_CHANGES_CACHE",
    show_envvar=True,
    default=ROOT / ".changes_cache",
    type=click.Path(file_okay=False, resolve_path=True, path_type=Path),
)
@click.pass_obj
def main(names: list[str], old: str, new: str | None, keep_facts: bool, limit: int, corpus: Path, cache: Path) -> None:
    """Print how the audits differ between the git revisions OLD (HEAD) and NEW (the working tree)."""
    runs = all_runs(corpus)
    if unknown := [name for name in names if not any(name in run.name for run in runs)]:
        raise click.UsageError(f"No run is called {unknown[0]}. There are: {', '.join(run.name for run in runs)}.")
    runs = [run for run in runs if not names or any(name in run.name for name in names)]
    before, after = (results(tree, runs, cache, keep_facts) for tree in (tree_of(old), tree_of(new)))
    differences = Differences()
    for run in runs:
        differences.add(run.name, *(json.loads(side[run.name].read_bytes()) for side in (before, after)))
    lines = differences.lines(limit)
    verdict = differences.tally() if lines else "nothing changed"
    click.echo("\n".join([*lines, f"{old} to {new or 'the working tree'}, {len(runs)} runs: {verdict}."]))
    sys.exit(1 if lines else 0)


def split_names(arguments: list[str]) -> tuple[list[str], list[str]]:
    """The names after --only, and the other arguments: click has no option with any number of values."""
    names, others, naming = [], [], False
    for argument in arguments:
        is_option = argument.startswith("-")
        naming = argument == "--only" if is_option else naming
        (names if naming and not is_option else others).append(argument)
    return names, others


if __name__ == "__main__":
    names, others = split_names(sys.argv[1:])
    main(others, obj=names)
