"""What users stored with the release opens whole."""

import csv
import json
import shutil

import openpyxl
import pandas as pd
import pytest
import yaml

import auditor
from auditor.engine.rulebook import load_rulebook
from tests.audits import audit_of, findings
from tests.promises.stored import by_id, every_finding, lines, rows, stored, submission

SUBJECT = ("rule", "category", "item", "measure", "gas")


@pytest.fixture(scope="module")
def old_document(released):
    return stored(next(released.rglob("audit.json")))


@pytest.fixture
def document(released, first, request):
    """Made from the same files as `old_document`, in the same way."""
    return request.getfixturevalue("first_document" if released == first else "second_document")


def test_all_facts_read_back(first):
    with (first / "facts.csv").open(encoding="utf-8-sig", newline="") as file:
        stored = list(csv.DictReader(file))
    columns = list(stored[0])

    def plain(fact):
        cells = {name: "" if pd.isna(fact[name]) else fact[name] for name in columns}
        numbers = {name: float(cells[name]) for name in ("submission", "year", "value") if cells[name] != ""}
        return tuple(map(str, (cells | numbers).values()))

    facts = auditor.read(first / "facts.csv")
    assert len(facts) == 3205
    assert sorted(map(plain, facts.to_dict("records"))) == sorted(map(plain, stored))


@pytest.mark.filterwarnings("ignore:.*fictional")
def test_the_parameter_sheet_gives_its_one_fact(released):
    facts = auditor.read(released / "parameter-sheet.xlsx")
    assert facts[["party", "measure", "value"]].to_numpy().tolist() == [["XEX", "methane_fraction", 0.53]]


def assert_answers_survive(audit, first):
    *answered, own = rows(first / "findings.xlsx")
    entries = by_id(audit)
    assert len(answered) == 14
    for row in answered:
        assert (entries[row["id"]]["status"], entries[row["id"]]["answer"]) == (row["status"], row["answer"])
    assert entries[answered[0]["id"]]["added_columns"] == {"Checked on": "Stored own column"}
    assert [each["question"] for each in audit["findings"] if each["rule"] == "reviewer"] == [own["question"]]


def test_answers_come_back_to_check(first_document, first):
    assert_answers_survive(first_document["audits"][0], first)


def test_answers_in_an_output_folder_survive(first, command, tmp_path, no_pdf_layout):
    folder = tmp_path / "XEX-2025"
    folder.mkdir()
    shutil.copyfile(first / "findings.xlsx", folder / "findings.xlsx")
    command("audit", first / "facts.csv", "--out", tmp_path)
    assert_answers_survive(json.loads((folder / "audit.json").read_bytes())["audits"][0], first)
    written = {
        cell for sheet in openpyxl.load_workbook(folder / "findings.xlsx") for row in sheet.values for cell in row
    }
    typed = {f"Stored answer {number:02}" for number in range(1, 15)}
    assert written >= typed | {"Checked on", "Stored own column", "Stored own question: is the gas metered?"}


def test_a_closed_finding_opens_when_its_figure_changes(first):
    facts = auditor.read(first / "facts.csv")
    facts.loc[(facts["measure"] == "population") & (facts["year"] == 2023), "value"] *= 1.01
    (audit,) = auditor.audit(facts, answers=first / "findings.xlsx").audits
    (finding,) = (each for each in audit.findings if each.id == "d324e9b45efb")
    assert (finding.status, finding.answer) == ("open", "Stored answer 01")


def test_findings_keep_their_ids_and_fingerprints(document, old_document):
    old, new = (
        {(*map(each.get, SUBJECT), *each["years"]): each for each in every_finding(side["audits"][0]["findings"])}
        for side in (old_document, document)
    )
    same = [key for key in old.keys() & new.keys() if old[key]["cells"] == new[key]["cells"]]
    # A correction may drop or move a few.
    assert len(same) > len(old) * 2 / 3
    # The id of a row's first event used to pass to any earlier one. It now holds its year, and answers follow it.
    states = [key for key in same if not getattr(load_rulebook().rules.get(new[key]["rule"]), "events", False)]
    for name, keys in (("id", states), ("fingerprint", same)):
        assert {key: new[key][name] for key in keys} == {key: old[key][name] for key in keys}


def paths(value, path=""):
    yield path
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from paths(inner, f"{path}.{name}")
    elif isinstance(value, list):
        for inner in value:
            yield from paths(inner, path)


def test_every_field_of_the_audit_is_still_written(document, old_document):
    assert not set(paths(old_document)) - set(paths(document))


def test_the_fields_that_quote_the_submission_mean_the_same(document, old_document):
    """Estimates may be corrected, so only what the Party reported is held to its stored value."""

    def quoted(audit):
        found = {name: audit[name] for name in ("party", "party_name", "submission", "profile", "era")}
        found |= {("year", year): True for year in audit["years"]}
        found |= {("input", each["file"]): each["sha256"] for each in audit["inputs"]}
        found |= {name: audit["yardsticks"][name] for name in ("gwp_ch4", "gwp_n2o", "threshold_kt_co2e")}
        found |= {("methane", each["year"]): each["submitted"] for each in audit["landfill_methane"]}
        found |= {
            ("cell", each["category"], each["gas"], each["year"]): each["value"] for each in audit["completeness"]
        }
        return found | {
            ("trend", trend["category"], point["year"]): point["value"]
            for trend in audit["trends"]
            for point in trend["points"]
        }

    old, new = quoted(old_document["audits"][0]), quoted(document["audits"][0])
    assert {key: new[key] for key in old} == pytest.approx(old)


def test_the_rule_file_adds_retunes_and_switches_off(first, command):
    (audit,) = auditor.audit(first / "facts.csv", rules=first / "rules.yaml").model_dump()["audits"]
    messages = {}
    for finding in every_finding(audit["findings"]):
        messages[finding["rule"]] = messages.get(finding["rule"], "") + finding["message"]
    assert "above 0.95" in messages["own-mcf-limit"]
    assert "Recovery in" in messages["own-recovery-limit"]
    assert "20%" in messages["recovery-above-limit"]
    assert listed(command("rules", "--rules", first / "rules.yaml"))["series-flat"] == "off"


def test_a_rule_file_with_cases_and_an_indicators_own_fields_runs(second):
    (audit,) = auditor.audit(submission(second), rules=second / "rules.yaml").model_dump()["audits"]
    recovery = {each["message"] for each in every_finding(audit["findings"]) if each["rule"] == "own-recovery-limit"}
    assert recovery and all("above 30%" in message for message in recovery)
    years = list(range(2001, 2011))
    emissions = [150 if year == 2005 else year - 1899.99 for year in years]
    odd = audit_of(
        {"year": years, "emissions": emissions, "national_total": 80_000}, rule_files=[second / "rules.yaml"]
    )
    assert findings(odd, "own-departure")[0].message == "CH4 emissions in 2005 is off its line by 43%."


def rule_file(folder, rules):
    path = folder / "own.yaml"
    path.write_text(yaml.safe_dump({"version": 1} | rules), encoding="utf-8")
    return path


def listed(output):
    return {line.split()[0]: line.split()[1] for line in output.splitlines() if line[:1].strip()}


def test_a_rule_file_may_name_every_released_rule(released, command, tmp_path):
    names = lines(released / "rule-names.txt")
    severities = listed(command("rules", "--rules", rule_file(tmp_path, dict.fromkeys(names, False))))
    assert {severities[name] for name in names} == {"off"}


def by_indicator(path):
    return {name: rest.split() for name, rest in (line.split(":") for line in lines(path))}


def test_a_rule_file_may_name_every_released_indicator_and_its_fields(released, command, tmp_path):
    offered = by_indicator(released / "indicator-fields.txt")
    assert list(offered) == lines(released / "indicator-names.txt")
    in_messages = ["reported", "what", "where", "years", "limit", "low", "high"]
    rules = {
        f"own-{indicator}": {
            "indicator": indicator,
            "where": {"under": "5"} | dict.fromkeys(fields, -1),
            "at_most": 0,
            "severity": "note",
            "message": " ".join(f"{{{field}}}" for field in fields + in_messages),
        }
        for indicator, fields in offered.items()
    }
    path = rule_file(tmp_path, rules)
    assert listed(command("rules", "--rules", path)).keys() >= rules.keys()
    # The conditions match nothing, but a run must find each field to see that.
    (audit,) = auditor.audit(submission(released), rules=path).audits
    assert {each.rule for each in (*audit.rules, *audit.not_run)} >= rules.keys()


def test_an_indicator_still_judges_the_stored_submission_and_fills_in_its_fields(second, tmp_path):
    """Each rule fails all its rows, so its message is written, with the numbers formatted as numbers."""
    offered, numbers = (by_indicator(second / f"indicator-{kind}.txt") for kind in ("fields", "numbers"))
    rules = {
        f"own-{indicator}": {
            "indicator": indicator,
            "below": -1e300,
            "severity": "note",
            "message": " ".join(f"{{{name}:.3g}}" if name in numeric else f"{{{name}}}" for name in offered[indicator]),
        }
        for indicator, numeric in numbers.items()
    }
    (audit,) = auditor.audit(submission(second), rules=rule_file(tmp_path, rules)).audits
    # The sample's "under 1 kt" is a bound, which the release took for the level of its NE.
    assert rules.keys() - {each.rule for each in audit.rules if each.figures_flagged} == {"own-not_estimated_together"}


@pytest.mark.parametrize("case", ["lifecycle", "outlook", "uk", "what-if"])
def test_each_case_runs(case, first, command, tmp_path, no_pdf_layout):
    command("model", first / "cases" / f"{case}.yaml", "--out", tmp_path)
    assert pd.read_csv(tmp_path / "results.csv")["value"].notna().any()
    assert (tmp_path / "report.html").exists()
