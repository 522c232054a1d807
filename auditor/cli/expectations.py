"""auditor expectations"""

import os
from pathlib import Path
from typing import Any

import click

from auditor.cli._console import BAD_INPUT, progress_bar, tell
from auditor.cli._review import out_option, review_options
from auditor.errors import AuditorError
from auditor.render.text import harmless


@click.command()
@review_options
@out_option("The files go to DIR/expectations-<profile>/.")
@click.pass_context
def expectations(ctx: click.Context, /, paths: tuple[Path, ...], out: Path, **options: Any) -> None:
    """Run the rules as a Great Expectations suite, with Data Docs.

    PATH is any mix of workbooks, folders, zip archives and flat tables. Writes the suite, the table that it ran on,
    the result, and Data Docs that work offline.
    """
    import pandas as pd

    from auditor import api
    from auditor.engine.passes import run_rules, stages
    from auditor.readers import read_paths

    with progress_bar() as progress:
        own, previous, peers = (read_paths(each, progress) for each in (paths, options["previous"], options["peers"]))
    outside = api.outside(options["population"], options["statistics"])
    incomplete = tell(notice for reading in (own, previous, peers, outside) if reading for notice in reading.notices)
    if own.facts["year"].isna().all():
        if incomplete:
            ctx.exit(BAD_INPUT)
        raise AuditorError(api.NOTHING_TO_AUDIT)
    facts = pd.concat([own.facts, outside.facts], ignore_index=True) if outside else own.facts
    groups = list(stages(facts, options["profile"], options["rules"], previous.facts, peers.facts))

    # The suite runs in a context without analytics; this covers whatever the import may start.
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    from auditor.documents import data_docs
    from auditor.engine.expectations import validate
    from auditor.render.output import write_files

    files: dict[str, bytes | str] = {}
    lines = []
    for context, rulebook in groups:
        validation = validate(context.figures, rulebook, [trial for trial, _ in run_rules(context).trials])
        folder, rendered = f"expectations-{validation.profile}", data_docs.render(validation)
        files |= {f"{folder}/{name}": content for name, content in rendered.items()}
        failed, passed, idle = data_docs.tally(validation)
        lines += [
            f"{validation.suite.name}: {failed} failed, {passed} passed, {idle} without rows to judge",
            f"  {out / folder}: {', '.join(sorted(rendered))}",
        ]
    write_files(out, files, inputs=paths)
    click.echo(harmless("\n".join(lines)))
    if incomplete:
        ctx.exit(BAD_INPUT)
