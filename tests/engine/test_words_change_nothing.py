"""Adding or negating a sentence of the Party's changes no finding, unless it is one of the named statements."""

import random

import pytest

from auditor.audits import review
from auditor.engine.rulebook import load_rulebook
from auditor.engine.statements import _matches
from auditor.facts import categories
from auditor.readers import read_paths
from auditor.readers.reading import Reading
from auditor.reference.files import load_yaml
from tests.audits import flattened
from tests.examples import example_facts

RULES = load_rulebook().rules
# Those to which a rule or an indicator has ever responded.
PHRASES = """
not estimated; not been estimated; insignificant; negligible; no data; not available; no method; included under;
reported in the energy sector; allocated together; accounted in agriculture; captured with digestion; flaring; recovery;
does not occur; not practised; closed; closure; stopped operating; ceased; shut down; decommissioned; banned; no longer;
unmanaged dumps; illegal landfills; uncontrolled; composting; sludge incinerated; with municipal waste; 100% fossil;
plants not calculated; sludge dry; biogenic under other fossil fuels; sludge not used; inert; dry weight; dry matter;
wood; country specific activity data; BOD and COD; flaring ongoing; recovery not necessary; net of recovery;
flaring included in the net emissions; confidential; sludge digestion included; sludge landfilled; no nitrogen removal;
effluent taken as influent; 0.01% of the national total
"""
EXPLAINED = [
    {"national_total": 80_000},
    {"category": ["5.B.1", "5.B.2", "5.C.1.a.ii.1", "5.C.1.a.i"], "emissions": ["NE", "NO", "IE", 1]},
    {"category": "5.B.1", "year": 1999, "emissions": 9},
    {"category": "5.A.1.a", "year": [1999, 2000], "emissions": 50, "flared": [10, "NE"]},
    {"category": ["5.B.1", "5.B.2", "5.A.1.a"], "item": "NE 1", "gas": "CH4", "explanation": "See the report."},
    {"category": "5.C.1.a.ii.1", "item": "IE 1", "gas": "CH4", "explanation": "See 5.C.1.a.ii.5 of the report."},
]


def sentences(template):
    phrases = {phrase.strip() for phrase in PHRASES.split(";")}
    for rule in RULES.values():
        phrases |= {*(rule.quotes or ()), *(phrase for case in rule.cases for phrase in case.says)}
    written = (template.format(phrase.replace(" + ", " ")) for phrase in sorted(phrases))
    named = load_yaml("statements.yaml")
    return [sentence for sentence in written if not any(_matches(name, sentence) for name in named)]


def submissions():
    """The failing example of each rule that needs only one submission."""
    examples = ([rule.fails] if isinstance(rule.fails, dict) else rule.fails for rule in RULES.values())
    alone = [rows for rows in examples if not any(row.keys() & {"previous", "peer", "submission"} for row in rows)]
    return [EXPLAINED, *alone]


def verdicts(audits):
    return {
        (audit.submission, found.id): (found.rule, found.severity, found.effect_kt_co2e, found.years)
        for audit in audits
        for found in flattened(audit)
    }


def audited(words):
    """With the words in the box of each table, and at the end of each entry of Table 9."""
    rows = []
    for number, example in enumerate(submissions(), start=2000):
        text, first = words(), example[0]
        year = first.get("year", 2000)
        place = {"party": first.get("party", "AUT"), "year": year[-1] if isinstance(year, list) else year}
        boxes = [place | {"category": list(categories.MAIN), "documentation": text or None}]
        for row in (*example, *boxes):
            longer = {"explanation": f"{row['explanation']}\n{text}"} if isinstance(row.get("explanation"), str) else {}
            rows.append(row | longer | {"submission": number})
    return review(Reading(example_facts(rows)))


def test_no_sentence_changes_a_finding():
    silent = verdicts(audited(lambda: ""))
    assert len({rule for rule, *_ in silent.values()}) > 0.8 * len(RULES)
    pool, choose = [*sentences("This is {}."), *sentences("It is not so that this is {}.")], random.Random(1).sample
    audits = audited(lambda: " ".join(choose(pool, len(pool) // 2)))
    assert verdicts(audits) == silent
    quoting = [found for audit in audits for found in flattened(audit) if found.explanations]
    assert len(quoting) > 20
    assert all(found.question.endswith("fully explain this?") for found in quoting)


@pytest.mark.parametrize("name", ["RUS-2023", "JPN-2023"])
def test_a_real_submission_has_the_same_findings_without_its_documentation_boxes(corpus, name):
    facts = read_paths([max((corpus / "reviewed" / name).glob("*.xlsx"))]).facts
    without = facts[facts["measure"].ne("documentation")].reset_index(drop=True)
    assert len(without) < len(facts)
    assert verdicts(review(Reading(without))) == verdicts(review(Reading(facts)))
