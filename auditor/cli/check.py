from typing import Any

import click

from auditor.cli._console import BAD_INPUT, FINDINGS
from auditor.cli._review import answers_option, review_options, run_review, tell_notices

_FAILING = {"error": {"error"}, "warning": {"error", "warning"}, "never": set()}


@click.command()
@review_options
@answers_option
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "json"]),
    default="text",
    help="json prints the whole audit document.",
)
@click.option(
    "--fail-on",
    type=click.Choice(list(_FAILING)),
    default="error",
    show_default=True,
    help="Exit with status 1 if a finding is at least this severe.",
)
@click.pass_context
def check(ctx: click.Context, /, output_format: str, fail_on: str, **options: Any) -> None:
    """Show the findings in the terminal.

    PATH is any mix of workbooks, folders, zip archives and flat tables.
    """
    run = run_review(**options)
    document = run.document
    if output_format == "json":
        from auditor.render.json_files import to_json

        # As bytes, because JSON is UTF-8 whatever the console's encoding.
        click.echo(to_json(document), nl=False)
    elif document.audits:
        from auditor.render.terminal import show

        show(document.audits)
    # Last, so that the findings do not scroll it away.
    if tell_notices(run):
        ctx.exit(BAD_INPUT)
    pending = {finding.severity for audit in document.audits for finding in audit.findings if not finding.is_closed}
    if pending & _FAILING[fail_on]:
        ctx.exit(FINDINGS)
