"""The rules as a Great Expectations suite. Importing this takes seconds, so only `auditor expectations` does."""

from dataclasses import dataclass

import great_expectations as gx
import numpy as np
import pandas as pd
from great_expectations.core import ExpectationSuite, ExpectationSuiteValidationResult
from great_expectations.data_context import AbstractDataContext
from great_expectations.data_context.types import base
from great_expectations.expectations import ExpectColumnValuesToBeBetween
from great_expectations.expectations.metadata_types import FailureSeverity
from great_expectations.expectations.row_conditions import Column

from auditor.engine.rule import Bounds, Rule
from auditor.engine.rule_rows import RuleRows
from auditor.engine.rulebook import Rulebook
from auditor.facts.figures import Figures
from auditor.facts.resolve import FIGURE, UNNAMED

_SEVERITIES = {"error": FailureSeverity.CRITICAL, "warning": FailureSeverity.WARNING, "note": FailureSeverity.INFO}
_CELL = ["file", "sheet", "cell"]
# The column `row` counts as a spreadsheet does, below a header.
_FIRST_ROW = 2


def checks_of(rule: Rule) -> dict[str, Bounds]:
    """The rule's own limits, and those of each case that has some, under the names that the column `check` holds."""
    named = {rule.name: rule, **{f"{rule.name}/case-{number}": case for number, case in enumerate(rule.cases, 1)}}
    return {name: bounds for name, bounds in named.items() if bounds.has_limits}


def run(rulebook: Rulebook, indicators: pd.DataFrame) -> tuple[gx.ExpectationSuite, ExpectationSuiteValidationResult]:
    """Compile the suite, which depends on the rules alone, and run it. A failed row is named by `row` and `place`."""
    context = _private_context()
    expectations = [
        _expectation(rule, check, bounds)
        for rule in rulebook.rules.values()
        if rule.enabled
        for check, bounds in checks_of(rule).items()
    ]
    suite = gx.ExpectationSuite(f"auditor-{rulebook.profile.name}", expectations)
    asset = context.data_sources.add_pandas("auditor").add_dataframe_asset("indicators")
    # Each expectation filters the whole table several times, which is quickest on few and categorical columns.
    rows = indicators[["row", "check", "value", "place"]].astype({"check": "category", "place": "category"})
    batch = asset.add_batch_definition_whole_dataframe("all rows").get_batch({"dataframe": rows})
    result_format = {
        "result_format": "COMPLETE",
        "unexpected_index_column_names": ["row", "place"],
        "return_unexpected_index_query": False,
    }
    result = batch.validate(suite, result_format=result_format)
    for outcome in result.results:
        # Great Expectations reports its own failure as that of the data.
        if "element_count" not in outcome.result:
            raise RuntimeError(f"Great Expectations could not run an expectation: {outcome.exception_info}")
    return suite, result


def _private_context() -> AbstractDataContext:
    """In memory, without analytics, and deaf to any project or cloud account that this computer has."""
    config = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
    )
    return gx.get_context(mode="ephemeral", project_config=config)


def _expectation(rule: Rule, check: str, bounds: Bounds) -> ExpectColumnValuesToBeBetween:
    low, high = (0.0, None) if bounds.named_limits else bounds.passing_range()
    limits = [
        f"{name.replace('_', ' ')} {limit if isinstance(limit, str) else format(limit, 'g')}"
        for name, limit in bounds.stated_limits.items()
    ]
    margin = " The value is the margin that these limits leave." if bounds.named_limits else ""
    return ExpectColumnValuesToBeBetween(
        column="value",
        min_value=low,
        max_value=high,
        row_condition=Column("check") == check,
        description=f"{check}: {rule.title}. Passes if {rule.indicator} is {' and '.join(limits)}.{margin}",
        severity=_SEVERITIES[rule.usual_severity(bounds)],
        meta={
            "check": check,
            "rule": rule.name,
            **rule.model_dump(include={"indicator", "principle", "why", "source"}),
        },
    )


@dataclass(frozen=True)
class Validation:
    profile: str
    indicators: pd.DataFrame
    suite: ExpectationSuite
    result: ExpectationSuiteValidationResult


def validate(parts: list[tuple[Rulebook, pd.DataFrame]]) -> Validation:
    """One suite for the sectors of one profile, each of which comes with its rules and its `indicator_table`."""
    rulebook = Rulebook(parts[0][0].profile, {name: rule for book, _ in parts for name, rule in book.rules.items()})
    indicators = pd.concat([table for _, table in parts], ignore_index=True)
    indicators.insert(0, "row", indicators.index + _FIRST_ROW)
    return Validation(rulebook.profile.name, indicators, *run(rulebook, indicators))


def indicator_table(figures: Figures, groups: list[RuleRows]) -> pd.DataFrame:
    """The groups' rows in their order.

    The Party has no column of its own, so that a later run over the folder does not read the file as a flat table.
    """
    columns = ["check", "value", *FIGURE, "id"]
    parts = [pd.DataFrame(_check(group) | {name: group[name] for name in columns[2:]}) for group in groups]
    table = pd.concat(parts, ignore_index=True) if parts else pd.DataFrame(columns=columns)
    table = table.assign(
        value=table["value"].astype(float),
        submission=[
            party if year == UNNAMED else f"{party}-{year}"
            for party, year in zip(table["party"], table["submission"], strict=True)
        ],
        **{name: figures.take(name, table["id"], "") for name in _CELL},
    )
    return table.drop(columns=["id", "party"]).assign(place=_places(table))


def _check(group: RuleRows) -> dict[str, object]:
    """Where the limits differ from row to row, the value is the margin that they leave: negative if the row fails."""
    name, value = f"{group.rule.name}/case-{group.case}" if group.case else group.rule.name, group["value"]
    if checks_of(group.rule)[name].named_limits:
        low, high = np.array(group.bounds.passing_range(), float)
        value = np.fmin(value - low, high - value)
    return {"check": name, "value": value}


def _places(table: pd.DataFrame) -> list[str]:
    """Each row in words, for Data Docs: the submission, year, figure and cell."""
    columns = [table[name].to_numpy(object, na_value="") for name in (*FIGURE[1:], *_CELL)]
    return [
        " ".join(filter(None, (submission, str(year), *figure, f"({sheet or file} {cell})")))
        for submission, year, *figure, file, sheet, cell in zip(*columns, strict=True)
    ]
