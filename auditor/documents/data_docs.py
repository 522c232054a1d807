"""The files of `auditor expectations`.

Great Expectations renders the Data Docs. Its own page around them would load scripts from several web hosts, and it
writes a table's text unescaped, so the text is escaped here and the sections go into the page that all reports share.
"""

import copy
import html
import json
from itertools import product
from typing import Any

import pandas as pd
from great_expectations.render import RenderedDocumentContent
from great_expectations.render.renderer import ExpectationSuitePageRenderer, ValidationResultsPageRenderer
from great_expectations.render.view import DefaultJinjaSectionView
from markupsafe import Markup

from auditor.engine.expectations import Validation
from auditor.readers.extracts import escape
from auditor.render import pages
from auditor.result import Audit
from auditor.wording import replace_control_characters


def render(validation: Validation, audits: list[Audit]) -> dict[str, bytes | str]:
    table = _with_findings(validation, audits)
    words = table.select_dtypes(exclude="number")
    safe = {name: column.map({text: escape(text) for text in column.unique()}) for name, column in words.items()}
    return {
        "suite.json": _json(validation.suite.to_json_dict()),
        "result.json": _json(validation.result.to_json_dict()),
        "indicators.csv": table.assign(**safe).to_csv(index=False, lineterminator="\n").encode("utf-8-sig"),
        "index.html": _page(validation),
    }


def _with_findings(validation: Validation, audits: list[Audit]) -> pd.DataFrame:
    """Beside each failed row, the id and status of the finding that its rule raised on its figure or cell."""
    known = {}
    for audit in audits:
        submission = f"{audit.party}-{audit.submission}" if audit.submission else audit.party
        for head in audit.findings:
            for finding in (head, *head.consequences):
                figure = (finding.category, finding.item, finding.measure, finding.gas)
                places = [figure, *((cell.file, cell.sheet, cell.cell) for cell in finding.cells)]
                # A consequence that nobody has touched shares the fate of its cause.
                status = head.status if finding.status == "open" else finding.status
                for year, place in product(finding.years, places):
                    known[submission, finding.rule, year, place] = (finding.id, status)
    table = validation.indicators
    failed = [row["row"] for each in validation.result.results for row in each.result.get("unexpected_index_list", ())]
    marks = pd.DataFrame("", table.index, ["finding", "status"])
    for row in table[table["row"].isin(failed)].itertuples():
        places = [(row.category, row.item, row.measure, row.gas), (row.file, row.sheet, row.cell)]
        keys = [(row.submission, row.check.partition("/case-")[0], row.year, place) for place in places]
        marks.loc[row.Index] = next((known[key] for key in keys if key in known), "")
    return table.join(marks)


def tally(validation: Validation) -> tuple[int, int, int]:
    """The expectations that failed, passed, and had no row to judge."""
    failed = sum(not outcome.success for outcome in validation.result.results)
    idle = sum(not outcome.result["element_count"] for outcome in validation.result.results)
    return failed, len(validation.result.results) - failed - idle, idle


def _json(content: Any) -> str:
    # A ratio may be infinite, which JSON can hold only as text.
    return json.dumps(json.loads(json.dumps(content), parse_constant=str), indent=1) + "\n"


def _page(validation: Validation) -> str:
    results = validation.result.results
    judged = [outcome for outcome in results if outcome.result["element_count"]]
    groups = {
        "Failed": [outcome for outcome in judged if not outcome.success],
        "Passed": [outcome for outcome in judged if outcome.success],
    }
    sections = {title: _results(validation, outcomes) for title, outcomes in groups.items() if outcomes}
    names = {outcome.expectation_config.meta["check"] for outcome in judged if outcome.expectation_config}
    idle = copy.copy(validation.suite)
    idle.expectations = [each for each in idle.expectations if (each.meta or {})["check"] not in names]
    if idle.expectations:
        sections["No rows to judge"] = _last_block(ExpectationSuitePageRenderer().render(idle))
    return pages.html(
        "data_docs.html",
        validation=validation,
        submissions=sorted(validation.indicators["submission"].unique()),
        tally=tally(validation),
        sections=sections,
    )


def _results(validation: Validation, outcomes: list) -> Markup:
    part = copy.copy(validation.result)
    part.results = outcomes
    return _last_block(ValidationResultsPageRenderer().render(part))


def _last_block(document: RenderedDocumentContent) -> Markup:
    """The list of expectations, without the overview and the heading that name the column they all share."""
    block = _escaped(document.sections[-1].content_blocks[-1].to_json_dict())
    section = {"section": {"content_blocks": [block]}, "section_loop": {"index": 1}}
    return Markup(replace_control_characters(DefaultJinjaSectionView().render(section)))


def _escaped(node: Any) -> Any:
    """Escape all text but a template's parameters, which Great Expectations escapes itself."""
    if isinstance(node, dict):
        return {key: child if key in ("params", "styling") else _escaped(child) for key, child in node.items()}
    if isinstance(node, list):
        return [_escaped(child) for child in node]
    return html.escape(node) if isinstance(node, str) else node
