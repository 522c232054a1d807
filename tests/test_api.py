"""The Python API, on a fictional Party's invented figures."""

import pkgutil

import pytest

import auditor


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "examplia.csv"
    path.write_text("party,year,emissions,flared,region\nXEX,2021,10,90,Western Europe\n", encoding="utf-8")
    return path


def rules(document):
    return [finding.rule for finding in document.audits[0].findings]


def test_no_submodule_shadows_a_function():
    assert not set(auditor.__all__) & {module.name for module in pkgutil.iter_modules(auditor.__path__)}
    assert all(callable(getattr(auditor, name)) for name in auditor.__all__)


def test_paths_and_their_facts_give_the_same_findings(path):
    findings = auditor.audit(str(path)).audits[0].findings
    assert "recovery-above-limit" in [finding.rule for finding in findings]
    assert auditor.audit([path]).audits[0].findings == findings
    assert auditor.audit(auditor.read(path)).audits[0].findings == findings


def test_facts_can_be_edited_before_the_audit(path):
    facts = auditor.read(path).assign(remark="a column of the caller's")
    facts.loc[facts["measure"] == "flared", "value"] = 1
    assert "recovery-above-limit" not in rules(auditor.audit(facts))


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda facts: facts.drop(columns="year"), "lacks the columns year"),
        (lambda facts: facts.assign(measure="weather"), "not valid"),
        (lambda facts: facts.assign(value="much"), "not valid"),
        (lambda facts: facts.iloc[:0], "No submission"),
    ],
)
def test_a_table_that_is_not_facts_gets_a_message(path, spoil, message):
    with pytest.raises(auditor.AuditorError, match=message):
        auditor.audit(spoil(auditor.read(path)))


def test_compare_takes_paths_or_facts(path):
    with path.open("a", encoding="utf-8") as table:
        table.write("XEY,2021,20,5,Western Europe\n")
    assert auditor.compare(path).year == auditor.compare(auditor.read(path)).year == 2021


@pytest.mark.parametrize("option", ["previous", "peers"])
def test_a_comparison_with_nothing_is_not_passed_over(path, option):
    with pytest.warns(UserWarning, match=f"--{option} holds no submission"):
        auditor.audit(path, **{option: auditor.read(path).iloc[:0]})


def test_an_unreadable_file_is_never_passed_over_in_silence(path):
    absent = path.with_name("absent.xlsx")
    with pytest.raises(auditor.AuditorError, match="absent"):
        auditor.read(path, absent)
    with pytest.raises(auditor.AuditorError, match="absent"):
        auditor.audit(absent)
    with pytest.warns(UserWarning, match="absent"):
        assert "recovery-above-limit" in rules(auditor.audit(path, absent))
