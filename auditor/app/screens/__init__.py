"""One blueprint for each screen. templates/app/base.html lists them in the navigation."""

from auditor.app.screens import (
    comparison,
    documents,
    figure,
    files,
    findings,
    history,
    lookup,
    parameters,
    report,
    start,
)

BLUEPRINTS = [
    module.blueprint
    for module in (start, lookup, comparison, files, findings, figure, parameters, report, documents, history)
]
