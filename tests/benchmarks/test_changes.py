"""The comparison of two revisions' results, on invented results."""

import pytest

from benchmarks.changes.__main__ import split_names
from benchmarks.changes.differences import Differences


def cell(name):
    return {"file": "a.xlsx", "sheet": "Table5", "cell": name}


def finding(name, **fields):
    return {
        "id": name,
        "fingerprint": "f",
        "rule": f"rule-{name}",
        "severity": "note",
        "years": [2020],
        "cells": [cell("B1"), cell("B2")],
        "message": "Too high.",
        "effect_kt_co2e": 10.0,
        "significant": True,
        "consequences": [],
    } | fields


def printed(old, new, limit=0):
    differences = Differences()
    differences.add("run", *({"audits": [{"party": "XEX", **side}]} for side in (old, new)))
    return "\n".join(differences.lines(limit))


def of_findings(old, new, limit=0):
    return printed({"findings": old}, {"findings": new}, limit)


def test_a_finding_that_comes_or_goes_does_not_move_the_others():
    report = of_findings([finding("a"), finding("b")], [finding("c"), finding("a")])
    assert "came run XEX: rule-c" in report
    assert "went run XEX: rule-b" in report
    assert "rule-a" not in report


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"severity": "error"}, 'severity: changed: "note" -> "error"'),
        ({"years": [2020, 2021]}, "[2020] -> [2020, 2021]"),
        ({"cells": [cell("B1")]}, "cells: went at a.xlsx Table5 B2"),
        ({"cells": [cell("B2"), cell("B1")]}, "cells: reordered"),
        ({"effect_kt_co2e": 10.0000001}, "10 -> 10.0000001"),
        ({"effect_kt_co2e": None}, "10 -> null"),
        ({"significant": 1}, "true -> 1"),
        ({"message": "word " * 100}, '"Too high." -> "word'),
        ({"fingerprint": "g"}, '"f" -> "g"'),
    ],
)
def test_any_change_of_a_finding_or_a_consequence_is_told(fields, words):
    old, new = finding("a"), finding("a", **fields)
    assert words in of_findings([old], [new])
    assert words in of_findings([finding("p", consequences=[old])], [finding("p", consequences=[new])])


def test_rounding_is_no_change():
    assert of_findings([finding("a")], [finding("a", effect_kt_co2e=10 + 1e-11)]) == ""


def test_rank_and_grouping_are_told():
    a, b, c = map(finding, "abc")
    assert "rank: 3 -> 1" in of_findings([a, b, c], [c, a, b])
    assert 'follows_from: changed: null -> "rule-a a"' in of_findings([a, b], [finding("a", consequences=[b])])


def test_rules_are_matched_by_name_in_any_order():
    rules = [{"rule": "a", "figures_checked": 1}, {"rule": "b", "figures_checked": 2}]
    assert printed({"rules": rules}, {"rules": rules[::-1]}) == ""


def test_figures_are_grouped_by_path_with_the_largest_change():
    old, new = ([{"year": 2000 + n, "kt": kt} for n, kt in enumerate(side)] for side in ([1, 2, 3], [1.1, 4, 3]))
    assert "audits.decay.kt: 2 changed, most at run XEX 2001: 2 -> 4" in printed({"decay": old}, {"decay": new})


def test_a_field_on_one_side_is_told_once():
    report = of_findings([finding(name, old=1) for name in "ab"], [finding(name, new=1) for name in "ab"])
    assert report.splitlines() == ["Fields on one side only", "  finding.new: added", "  finding.old: REMOVED"]


def test_the_limit_hides_repeats_of_a_rule_first():
    report = of_findings([], [*(finding(name, rule="common") for name in "abcd"), finding("e")], limit=2)
    assert "came run XEX: rule-e" in report
    assert "3 more" in report


def test_only_takes_several_names():
    names, others = split_names(["v1", "--only", "SVN", "TUR", "--limit", "5"])
    assert (names, others) == (["SVN", "TUR"], ["v1", "--only", "--limit", "5"])
