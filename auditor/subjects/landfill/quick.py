"""Tier 1 without a whole audit, for a screen that follows the keys and for the parameter sheet."""

from dataclasses import replace

import pandas as pd

from auditor.engine.passes import run_rules
from auditor.engine.stages import Repaired, Reported, cached_per_stage
from auditor.facts.figures import is_under
from auditor.facts.measures import MEASURES
from auditor.subjects.landfill.inputs import BY_HEAD
from auditor.subjects.landfill.recovery import RECOVERY_RULE
from auditor.subjects.landfill.sites import LANDFILLS


def landfill_facts(facts: pd.DataFrame) -> pd.DataFrame:
    """Those of landfills and their stored carbon, and those that describe the Party or hold its words."""
    amounts = facts["measure"].isin(
        [name for name, measure in MEASURES.items() if measure.unit and name not in BY_HEAD]
    )
    of_the_party = facts["measure"].isin(["national_total", "urban_population", "reference_population"])
    return facts[is_under(facts, LANDFILLS, "5.F.2") | facts["category"].eq("5") | of_the_party | ~amounts]


@cached_per_stage
def repaired(reported: Reported) -> Repaired:
    """Run only the rules that repair an input or cap recovery. A term that only a sum shows to be mistyped stays."""
    rules = {}
    for name, rule in reported.rules.items():
        repairs = rule.repair or name == RECOVERY_RULE or any(case.repair for case in rule.cases)
        rules[name] = rule if repairs else rule.model_copy(update={"enabled": False})
    return run_rules(replace(reported, rules=rules)).stage
