"""What users stored with the release opens whole."""

import csv
import json
import shutil

import openpyxl
import pandas as pd
import pytest
import yaml

import auditor

SUBJECT = ("rule", "category", "item", "measure", "gas")


def every_finding(findings):
    for finding in findings:
        yield finding
        yield from every_finding(finding["consequences"])


def rows(path, sheet="Findings"):
    header, *body = openpyxl.load_workbook(path)[sheet].values
    return [dict(zip(header, row, strict=True)) for row in body]


def lines(path):
    return path.read_text(encoding="utf-8").splitlines()


@pytest.fixture(scope="module")
def old_document(released):
    return json.loads((released / "audit.json").read_bytes())


@pytest.fixture(scope="module")
def document(released, command):
    options = ("--answers", released / "findings.xlsx", "--format", "json", "--fail-on", "never")
    return json.loads(command("check", released / "facts.csv", *options))


def test_all_facts_read_back(released):
    with (released / "facts.csv").open(encoding="utf-8-sig", newline="") as file:
        stored = list(csv.DictReader(file))
    columns = list(stored[0])

    def plain(fact):
        cells = {name: "" if pd.isna(fact[name]) else fact[name] for name in columns}
        numbers = {name: float(cells[name]) for name in ("submission", "year", "value") if cells[name] != ""}
        return tuple(map(str, (cells | numbers).values()))

    facts = auditor.read(released / "facts.csv")
    assert len(facts) == 3205
    assert sorted(map(plain, facts.to_dict("records"))) == sorted(map(plain, stored))


@pytest.mark.filterwarnings("ignore:.*fictional")
def test_the_parameter_sheet_gives_its_one_fact(released):
    facts = auditor.read(released / "parameter-sheet.xlsx")
    assert facts[["party", "measure", "value"]].to_numpy().tolist() == [["XEX", "methane_fraction", 0.53]]


def assert_answers_survive(audit, released):
    """A finding that a later release drops, or groups under another, keeps its answer among the unmatched."""
    *answered, own = rows(released / "findings.xlsx")
    entries = {entry["id"]: entry for entry in (*every_finding(audit["findings"]), *audit["unmatched_answers"])}
    entries |= {former: each for each in every_finding(audit["findings"]) for former in each["former_ids"]}
    assert len(answered) == 14
    for row in answered:
        assert (entries[row["id"]]["status"], entries[row["id"]]["answer"]) == (row["status"], row["answer"])
    assert entries[answered[0]["id"]]["added_columns"] == {"Checked on": "Stored own column"}
    assert [each["question"] for each in audit["findings"] if each["rule"] == "reviewer"] == [own["question"]]


def test_answers_come_back_to_check(document, released):
    assert_answers_survive(document["audits"][0], released)


def test_answers_in_an_output_folder_survive(released, command, tmp_path, no_pdf_layout):
    folder = tmp_path / "XEX-2025"
    folder.mkdir()
    shutil.copyfile(released / "findings.xlsx", folder / "findings.xlsx")
    command("audit", released / "facts.csv", "--out", tmp_path)
    assert_answers_survive(json.loads((folder / "audit.json").read_bytes())["audits"][0], released)
    written = {
        cell for sheet in openpyxl.load_workbook(folder / "findings.xlsx") for row in sheet.values for cell in row
    }
    typed = {f"Stored answer {number:02}" for number in range(1, 15)}
    assert written >= typed | {"Checked on", "Stored own column", "Stored own question: is the gas metered?"}


def test_a_closed_finding_opens_when_its_figure_changes(released):
    facts = auditor.read(released / "facts.csv")
    facts.loc[(facts["measure"] == "population") & (facts["year"] == 2023), "value"] *= 1.01
    (audit,) = auditor.audit(facts, answers=released / "findings.xlsx").audits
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
    for name in ("id", "fingerprint"):
        assert {key: new[key][name] for key in same} == {key: old[key][name] for key in same}


def paths(value, path=""):
    yield path
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from paths(inner, f"{path}.{name}")
    elif isinstance(value, list):
        for inner in value:
            yield from paths(inner, path)


def test_every_field_of_the_audit_is_still_written(released, command, old_document):
    options = ("--answers", released / "findings.xlsx", "--format", "json", "--fail-on", "never")
    document = json.loads(command("check", released / "facts.csv", *options))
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


def test_the_rule_file_adds_retunes_and_switches_off(released, command):
    (audit,) = auditor.audit(released / "facts.csv", rules=released / "rules.yaml").model_dump()["audits"]
    messages = {}
    for finding in every_finding(audit["findings"]):
        messages[finding["rule"]] = messages.get(finding["rule"], "") + finding["message"]
    assert "above 0.95" in messages["own-mcf-limit"]
    assert "Recovery in" in messages["own-recovery-limit"]
    assert "20%" in messages["recovery-above-limit"]
    assert listed(command("rules", "--rules", released / "rules.yaml"))["series-flat"] == "off"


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


def test_a_rule_file_may_name_every_released_indicator_and_its_fields(released, command, tmp_path):
    offered = {
        name: rest.split() for name, rest in (line.split(":") for line in lines(released / "indicator-fields.txt"))
    }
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
    (audit,) = auditor.audit(released / "facts.csv", rules=path).audits
    assert {each.rule for each in (*audit.rules, *audit.not_run)} >= rules.keys()


@pytest.mark.parametrize("case", ["lifecycle", "outlook", "uk", "what-if"])
def test_each_case_runs(case, released, command, tmp_path):
    command("model", released / "cases" / f"{case}.yaml", "--out", tmp_path)
    assert pd.read_csv(tmp_path / "results.csv")["value"].notna().any()
    assert (tmp_path / "report.html").exists()
