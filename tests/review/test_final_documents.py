"""review-findings.docx for a reviewer, and qaqc-record.docx for a compiler."""

import hashlib
import io
import json
from datetime import date

import docx
import pytest

import auditor
from auditor.documents.findings_xlsx import findings_workbook
from auditor.documents.qaqc_docx import qaqc_document
from auditor.documents.questions_docx import questions_document
from auditor.documents.questions_xlsx import questions_workbook
from auditor.documents.review_findings_docx import findings_document
from auditor.engine.rulebook import load_rulebook
from auditor.reference import provisions
from auditor.reference.quality_control import procedure_of, procedures
from auditor.render.backups import is_sealed
from auditor.render.findings_view import progress_of
from auditor.render.output import write_files
from auditor.review.corrections import correction_entry
from auditor.review.folder import FolderSnapshot
from auditor.review.numbers import numbered
from auditor.review.record import ReviewRecord
from auditor.review.roles import in_role
from auditor.review.table_edits import RECOMMENDATION, REPLY
from tests.review.test_corrections import row, type_corrections
from tests.review.working import FAULTY, MCF, RECOVERY, audited, by_rule, every_word, run, submission, type_into

TABLE = "review-findings.docx"


def renew(audit, folder):
    snapshot = FolderSnapshot(folder, is_sealed)
    result, notices = snapshot.join(audit, [])
    result = numbered(result)
    files = {"findings.xlsx": findings_workbook(result), TABLE: findings_document(result)}
    assert snapshot.commit(result, {}, lambda: write_files(folder, files) is not None)
    return result, notices


def rows_in(document, table=0):
    head, *rows = document.tables[table].rows
    return [{name.text: cell for name, cell in zip(head.cells, each.cells, strict=True)} for each in rows]


def row_of(document, finding):
    rows = (row for table in range(len(document.tables)) for row in rows_in(document, table) if "Number" in row)
    return next(row for row in rows if f"_i{finding.id.encode().hex()}_" in row["Number"]._tc.xml)


def words(document):
    return " ".join(document.element.body.xpath("//w:t/text()"))


def test_the_table_has_the_reply_and_the_annex_and_nothing_private(audit, tmp_path):
    renew(audit, tmp_path)
    sheet, finding = tmp_path / "findings.xlsx", by_rule(audit, RECOVERY)
    type_into(sheet, RECOVERY, status="answered", answer="It is <metered>.", private_remark="SECRET", mine="SECRET")
    type_into(sheet, MCF, recommendation="Correct the MCF.", issue_type="Accuracy and transparency")
    type_corrections(sheet, row("5.A", "recovery_cap", 0.75, years="2021", id=finding.id, reason="Not metered"))
    renew(audit, tmp_path)
    document = docx.Document(tmp_path / TABLE)
    cells = row_of(document, finding)
    assert (cells[REPLY].text, cells["Status"].text) == ("It is <metered>.", "Answered")
    assert cells[RECOMMENDATION].text.startswith(
        "[Draft] For the CH₄ recovery under 5.A.1.a (managed anaerobic sites) in 2020-2021, the review team "
        "encourages the Party to report only"
    )
    assert row_of(document, by_rule(audit, MCF))[RECOMMENDATION].text == "Correct the MCF."
    assert "+1,960" in words(document) and "Not metered" in words(document) and "DRAFT" in words(document)
    assert "SECRET" not in words(document)


def test_only_a_shall_provision_is_recommended():
    # Paragraphs 31 and 26 of the annex to decision 18/CMA.1.
    found = map(provisions.is_mandatory, ("notation-keys", "time-series; section 5.3", "section 5.3"))
    assert list(found) == [True, False, None]


def test_the_sum_of_what_is_not_estimated_is_a_shall(tmp_path):
    # Paragraph 32. Composting 100 kt gives 1 kt of CH4 at the default factor, which is 0.14% of 20,000 kt CO2 eq.
    (table := tmp_path / "ne-total.csv").write_text(
        "party,submission,year,category,measure,gas,value,unit\nXEX,2025,,total,reference_population,,5000,thousands\n"
        "XEX,2025,2023,total,national_total,,20000,kt CO2 eq\nXEX,2025,2023,5.B.1,activity,,100,kt\n"
        "XEX,2025,2023,5.B.1,emissions,CH4,NE,\nXEX,2025,2023,5.B.1,emissions,N2O,NE,\n",
        encoding="utf-8",
    )
    [_, *rows] = docx.Document(io.BytesIO(findings_document(audited(table)))).tables[-1].rows
    drafted = [row.cells[4].text for row in rows if "NE" in row.cells[2].text]
    assert drafted and all("recommends that the Party" in text for text in drafted)


def test_a_rule_that_finds_certain_errors_cites_a_shall():
    rules = load_rulebook("ipcc-2006").rules.values()
    assert [
        each.name for each in rules if each.likelihood == "certain" and not provisions.is_mandatory(each.basis)
    ] == []


@pytest.mark.parametrize(("alternative", "corrected"), [(False, "3,080.00"), (True, "–")])
def test_the_totals_and_the_recommendation_follow_the_corrections(tmp_path, alternative, corrected):
    # Of 440 kt of CH4, a cap of 75% leaves 110 kt emitted in place of 40: 70 kt more, at a GWP of 28.
    table = submission(tmp_path / "xex.csv", {2021: FAULTY})
    more = "XEX,2023,2021,total,national_total,50000\n"
    table.write_text(table.read_text(encoding="utf-8") + more, encoding="utf-8")
    finding = by_rule(audit := audited(table), RECOVERY)
    for cap in (0.75, 0.5) if alternative else (0.75,):
        cells = row("5.A", "recovery_cap", cap, years="2021", id=finding.id)
        (record := ReviewRecord(tmp_path / "review")).append([correction_entry(audit, cells)])
    document = docx.Document(io.BytesIO(findings_document(record.apply(audit))))
    totals = [[cell.text for cell in each.cells[1:3]] for each in document.tables[1].rows[1:]]
    # The table gives no total for the sector.
    assert totals == [["1,120.00", corrected], ["–", "–"], ["50,000.00", "–" if alternative else "51,960.00"]]
    cells = row_of(document, finding)
    assert "(1,960 kt CO₂ eq more in 2021)" in cells[RECOMMENDATION].text and "C.1 (" in cells[RECOMMENDATION].text
    assert "against a limit set by this tool" in cells["Description"].text


def test_a_number_stays_with_its_finding_and_is_not_given_again(audit, tmp_path):
    def number(finding):
        return row_of(docx.Document(tmp_path / "review" / TABLE), finding)["Number"].paragraphs[0].text

    renew(audit, tmp_path / "review")
    before = {finding.id: number(finding) for finding in audit.findings}
    assert list(before.values()) == [f"W.{n}" for n in range(1, len(before) + 1)]
    years = dict.fromkeys((2020, 2021), FAULTY | {"mcf": 1, "oxidation": 0.4})
    later, _ = renew(audited(submission(tmp_path / "again.csv", years)), tmp_path / "review")
    assert number(by_rule(later, RECOVERY)) == before[by_rule(later, RECOVERY).id]
    assert number(by_rule(later, "oxidation-out-of-range")) not in before.values()


def test_what_is_typed_in_word_is_kept(audit, tmp_path):
    renew(audit, tmp_path)
    for text in ("Meter the gas.", "Meter all the gas."):
        document = docx.Document(tmp_path / TABLE)
        cells = row_of(document, by_rule(audit, RECOVERY))
        cells[RECOMMENDATION].text, cells["Description"].text = text, "Reworded."
        document.save(tmp_path / TABLE)
        renew(audit, tmp_path)
    result, _ = renew(audit, tmp_path)
    assert [each.recommendation for each in result.findings if each.recommendation] == ["Meter all the gas."]
    assert all("Reworded." in each.text for each in result.unplaced_text) and result.unplaced_text


def test_wordings_typed_in_word_and_in_excel_at_once_both_stand(audit, tmp_path):
    renew(audit, tmp_path)
    document = docx.Document(tmp_path / TABLE)
    row_of(document, by_rule(audit, MCF))[RECOMMENDATION].text = "In Word."
    document.save(tmp_path / TABLE)
    type_into(tmp_path / "findings.xlsx", MCF, recommendation="In Excel.")
    assert by_rule(renew(audit, tmp_path)[0], MCF).recommendation == "In Excel.\n\nIn Word."


def test_the_last_wording_in_word_comes_along_with_last_years_folder(audit, tmp_path):
    folder = tmp_path / "review"
    renew(audit, folder)
    type_into(folder / "findings.xlsx", MCF, recommendation="First wording.")
    renew(audit, folder)
    document = docx.Document(folder / TABLE)
    for rule, text in ((MCF, "Correct the MCF."), (RECOVERY, "Meter the gas.")):
        row_of(document, by_rule(audit, rule))[RECOMMENDATION].text = text
    document.save(folder / TABLE)
    later = audited(submission(tmp_path / "next.csv", {2020: {"mcf": 1.7}, 2021: {"mcf": 1.7}}, filed=2024), folder)
    standings = {point.recommendation: point.standing for point in later.earlier_review}
    assert standings == {"Correct the MCF.": "persisting", "Meter the gas.": "resolved"}
    cells = row_of(docx.Document(io.BytesIO(findings_document(later))), by_rule(later, MCF))
    assert "as worded for the 2023 submission" in cells["Description"].text
    assert progress_of(later) == ["Points of earlier reviews: 1 persisting, 1 resolved."]


def test_the_teams_own_reason_is_not_passed_off_as_the_partys_reply(audit, tmp_path):
    sheet = tmp_path / "review" / "findings.xlsx"
    renew(audit, sheet.parent)
    type_into(sheet, MCF, status="accepted", answer="Not worth our time.")
    type_into(sheet, RECOVERY, status="asked")
    renew(audit, sheet.parent)
    type_into(sheet, RECOVERY, status="accepted", answer="It is metered.")
    renew(audit, sheet.parent)
    years = dict.fromkeys((2020, 2021, 2022), FAULTY)
    later = audited(submission(tmp_path / "next.csv", years, filed=2024), sheet)
    assert by_rule(later, MCF).status == by_rule(later, RECOVERY).status == "open"
    for sent in map(every_word, (questions_document(later), questions_workbook(later))):
        assert "It is metered." in sent and "Not worth" not in sent
    document = docx.Document(io.BytesIO(findings_document(later)))
    assert row_of(document, by_rule(later, MCF))[REPLY].text == "Noted by the review team: Not worth our time."
    assert row_of(document, by_rule(later, RECOVERY))[REPLY].text == "On the 2023 submission: It is metered."


def test_saving_the_table_in_libreoffice_makes_no_entry(libreoffice, audit, tmp_path):
    renew(audit, tmp_path)
    type_into(tmp_path / "findings.xlsx", MCF, answer="Two\nlines", recommendation="Check  CH4.\n\nAnd more.")
    before, _ = renew(audit, tmp_path)
    [again] = libreoffice(tmp_path / TABLE, kind="docx")
    (tmp_path / TABLE).write_bytes(again.read_bytes())
    assert renew(audit, tmp_path)[0].history == before.history


def test_findings_speak_to_a_compiler_and_keep_their_ids(table, audit):
    [own] = auditor.audit(table, role="compiler").audits
    assert [(each.id, each.fingerprint) for each in own.findings] == [(f.id, f.fingerprint) for f in audit.findings]
    assert by_rule(own, MCF).question.startswith("Correct")
    assert by_rule(own, RECOVERY).question.startswith("Check")
    assert "explain why in the inventory report" in by_rule(own, RECOVERY).question
    assert by_rule(audit, MCF).question in by_rule(own, MCF).question
    with pytest.raises(auditor.AuditorError, match="reviewer and compiler"):
        auditor.audit(table, role="editor")


def test_the_folder_remembers_the_role_and_the_record_has_the_action(table, tmp_path, no_pdf_layout):
    folder = tmp_path / "XEX-2023"
    assert run("audit", table, "--role", "compiler", "--out", tmp_path).exit_code == 0
    type_into(folder / "findings.xlsx", MCF, status="resolved", action="Mended in the model.", private_remark="SECRET")
    assert run("audit", table, "--out", tmp_path).exit_code == 0
    assert json.loads((folder / "audit.json").read_bytes())["audits"][0]["role"] == "compiler"
    assert not (folder / TABLE).exists()
    document, page = docx.Document(folder / "qaqc-record.docx"), (folder / "report.html").read_text(encoding="utf-8")
    [cells] = [each for each in rows_in(document, 1) if each["Status"].text == "Resolved"]
    assert cells["Action taken"].text == "Mended in the model."
    assert f"{date.today().year}-" in cells["By whom and when"].text
    assert len(rows_in(document, 2)) == len(load_rulebook("ipcc-2006").for_sectors(["waste"]).rules)
    assert hashlib.sha256(table.read_bytes()).hexdigest() in words(document) and "SECRET" not in words(document)
    assert "Sign-off" in page and "What to check first" in page and "the party" not in page.lower()


def test_a_finding_that_was_mended_stays_in_the_record(audit, tmp_path):
    renew(in_role(audit, "compiler"), tmp_path / "check")
    mended = audited(submission(tmp_path / "again.csv", dict.fromkeys((2020, 2021), FAULTY | {"mcf": 1})))
    result, _ = renew(in_role(mended, "compiler"), tmp_path / "check")
    rows = rows_in(docx.Document(io.BytesIO(qaqc_document(result, date(2025, 3, 1)))), 1)
    assert any(
        by_rule(audit, MCF).title in each["Check"].text and each["Status"].text == "No longer arises" for each in rows
    )


def test_every_rule_serves_a_procedure_of_table_6_1():
    assert len(procedures()) == 12
    assert procedure_of("sum-mismatch", "accuracy").name == "movement of data"
    principles = ("transparency", "accuracy", "completeness", "consistency", "comparability")
    assert len({procedure_of("my-own-rule", principle) for principle in principles}) == 5


def test_a_recalculation_says_which_figure_is_the_previous_submissions(tmp_path):
    before = submission(tmp_path / "before.csv", {2020: {"emissions": 40}}, filed=2022)
    [result] = auditor.audit(submission(tmp_path / "now.csv", {2020: {"emissions": 60}}), previous=before).audits
    evidence = by_rule(result, "recalculation").evidence
    assert {(each.reported, each.what.endswith("previous submission")) for each in evidence} == {
        ("60 kt", False),
        ("40 kt", True),
    }
