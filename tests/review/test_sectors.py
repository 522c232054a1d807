"""A review of several sectors. The figures are invented, for the fictional Party XEX."""

import io
import re

import docx
import openpyxl
import pytest

from auditor import api
from auditor.documents.audit_files import page_context
from auditor.documents.qaqc_docx import qaqc_document
from auditor.documents.questions_docx import questions_document
from auditor.documents.review_findings_docx import findings_document
from auditor.render import pages
from auditor.render.chapters import category_map
from auditor.review.numbers import numbered, numbers
from auditor.review.record import ReviewRecord
from tests.app.client import App, reply_to
from tests.review.working import MCF, opened, rows_of, run, saved, set_cells, texts, type_into

# A total that is not the sum of its parts in energy, emissions below zero in agriculture, and an MCF above 1.
ROWS = {
    **{"1.A,emissions,CO2": 1000, "1.A.1,emissions,CO2": 600, "1.A.2,emissions,CO2": 900},
    **{"2.A,emissions,CO2": 70, "2.B,emissions,CO2": "NO", "3.A,emissions,CH4": -5, "3.D,emissions,N2O": 2},
    **{"4.A,emissions,CO2": -900, "4.H,emissions,CO2": "NE"},
    **{"5.A.1.a,activity,": 1000, "5.A.1.a,mcf,": 1.7, "5.A.1.a,emissions,CH4": 40},
}
SUM, NEGATIVE = "sum-mismatch", "negative-value"


def inventory(path, filed=2023):
    rows = "".join(f"XEX,{filed},2020,{row},{value}\n" for row, value in ROWS.items())
    path.write_text(f"party,submission,year,category,measure,gas,value\n{rows}", encoding="utf-8")
    return path


@pytest.fixture
def table(tmp_path):
    return inventory(tmp_path / "inventory.csv")


def audited(table, sectors, *answers):
    return api.run([table], sectors=sectors, answers=answers).document.audits[0]


def the(audit, rule):
    return next(each for each in audit.findings if each.rule == rule)


def paragraphs(content, style=""):
    return [each.text for each in docx.Document(io.BytesIO(content)).paragraphs if style in each.style.name.lower()]


def colleague(table, sector, rule, folder):
    """Their findings.xlsx, with an answer, a remark and a point of their own."""
    path = saved(numbered(audited(table, sector)), folder / sector / "findings.xlsx")
    type_into(path, rule, status="answered", answer=f"On {sector}.", private_remark=f"Doubt {sector}.")
    type_into(path, None, question=f"Who compiled {sector}?")
    return saved(numbered(audited(table, sector, path)), path)


def test_each_sector_counts_its_own_numbers(table):
    audit = audited(table, "all")
    found = numbers(audit)
    assert [found[the(audit, rule).id] for rule in (SUM, NEGATIVE, MCF)] == ["E.1", "A.1", "W.1"]


def test_the_letter_goes_by_sector_and_its_headings_are_no_answers(table, tmp_path):
    audit = audited(table, ["energy", "agriculture", "waste"])
    letter = questions_document(audit)
    assert paragraphs(letter, "title")[0] == "Questions on the energy, agriculture and waste sectors"
    assert paragraphs(letter, "heading 1") == ["Energy", "Agriculture", "Waste"]
    (reply := tmp_path / "reply.docx").write_bytes(reply_to(letter, {the(audit, SUM).id: "We will correct it."}))
    answered = audited(table, audit.sectors, reply)
    assert (the(answered, SUM).answer, answered.unplaced_text) == ("We will correct it.", [])


def test_the_findings_table_has_a_heading_for_each_sector(table):
    document = findings_document(audited(table, ["energy", "agriculture", "waste"]))
    assert paragraphs(document, "heading 2") == ["Energy", "Agriculture", "Waste"]


def test_reviews_of_three_sectors_merge_whole_and_keep_their_numbers(table, tmp_path):
    rules = {"energy": SUM, "agriculture": NEGATIVE, "waste": MCF}
    files = {sector: colleague(table, sector, rule, tmp_path) for sector, rule in rules.items()}
    before = {}
    for sector, path in files.items():
        before |= numbers(audited(table, sector, path))
    merged = audited(table, "all", *files.values())
    after = numbers(merged)
    assert before.items() <= after.items() and len(set(after.values())) == len(after)
    for sector, rule in rules.items():
        finding = the(merged, rule)
        assert (finding.status, finding.answer) == ("answered", f"On {sector}.")
        assert texts(finding, "remark") == [f"Doubt {sector}."]
        [own] = [each for each in merged.findings if each.question == f"Who compiled {sector}?"]
        assert own.sector == sector and after[own.id][0] == sector[0].upper()
    assert merged.unmatched_answers == []


@pytest.mark.usefixtures("no_pdf_layout")
def test_work_on_a_sector_outlasts_a_run_without_it(table, tmp_path):
    out, energy = tmp_path / "out", colleague(table, "energy", SUM, tmp_path)
    first = run("audit", table, "--answers", energy, "--out", out)
    assert "Kept from sectors that were not checked: 1 answered." in first.output
    assert "Not checked: the energy, IPPU, agriculture and LULUCF sectors. To check" in first.output
    table_of_findings = paragraphs((out / "XEX-2023/review-findings.docx").read_bytes(), "heading 1")
    assert "Findings of sectors that were not checked in this run" in table_of_findings
    assert "Closed during the review" not in table_of_findings
    with opened(out / "XEX-2023/findings.xlsx", "Other answers") as sheet:
        [row] = rows_of(sheet)
        assert (row["inventory_sector"], row["auditor_remark"]) == ("energy", "Its sector was not checked in this run.")
        set_cells(sheet, 2, {"recommendation": "Mend the total."})
    again = audited(table, "energy", out / "XEX-2023")
    assert (the(again, SUM).answer, the(again, SUM).recommendation) == ("On energy.", "Mend the total.")


def test_next_year_a_sector_that_is_not_audited_is_not_resolved(table, tmp_path):
    energy, later = colleague(table, "energy", SUM, tmp_path), inventory(tmp_path / "later.csv", filed=2024)
    for sectors, standing in (("waste", "not checked"), ("all", "persisting")):
        audit = audited(later, sectors, energy)
        assert [each.standing for each in audit.earlier_review if each.category == "1.A"] == [standing]
    waste = audited(later, "waste", energy)
    assert not [each for each in waste.history if each.kind == "standing"]
    assert not any("No longer arises" in words for words in paragraphs(findings_document(waste)))


def test_a_column_named_sector_stays_the_team_s_own(table, tmp_path):
    path = saved(audited(table, "waste"), tmp_path / "findings.xlsx")
    with opened(path) as sheet:
        sheet.delete_cols([cell.value for cell in sheet[1]].index("inventory_sector") + 1)
    type_into(path, MCF, sector="Landfills", status="asked")
    finding = the(audited(table, "all", path), MCF)
    assert (finding.status, finding.added_columns) == ("asked", {"sector": "Landfills"})


def test_the_record_of_the_checks_names_what_it_leaves_out(table):
    words = paragraphs(qaqc_document(audited(table, ["energy", "ippu"]), "2023-03-01"))
    assert words[0] == "QA/QC record for the energy and IPPU sectors"
    assert words[2].endswith("Not checked: the agriculture, LULUCF and waste sectors.")


def test_the_map_tells_each_result_from_the_others(table, tmp_path):
    def results(audit):
        return {each.category: each.result for row in category_map(audit).values() for each in row}

    audit = audited(table, ["energy", "ippu", "agriculture", "lulucf"])
    wanted = {"1": "error", "3.A": "error", "2.A": "nothing found", "2.B": "no emissions", "4.H": "not estimated"}
    assert (wanted | {"2.C": "not checked", "5.A": "not checked"}).items() <= results(audit).items()
    (record := ReviewRecord(tmp_path)).write(audit, the(audit, NEGATIVE).id, "status", "accepted")
    assert results(record.apply(audit))["3.A"] == "closed"


@pytest.mark.parametrize("for_print", [False, True])
def test_a_report_without_waste_has_chapters_and_no_landfills(table, for_print):
    audit = audited(table, ["energy", "agriculture"])
    html = pages.html(pages.AUDIT_REPORT, for_print=for_print, **page_context(audit, [], {}))
    assert re.findall(r'<h2 id="([\w-]+)"', html) == ["energy", "agriculture", "checks", "method", "inputs"]
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids)) and set(re.findall(r'href="#([^"]+)"', html)) <= set(ids)
    assert "landfill" not in html[html.index('<h2 id="energy"') : html.index('<h2 id="checks"')].lower()


def test_the_app_takes_in_a_colleague_s_sector_and_offers_to_check_it(table, tmp_path):
    app = App(tmp_path / "reviews", table)
    app.post("status", finding=the(app.look(), MCF).id, status="asked")
    assert "Not checked: energy, IPPU, agriculture and LULUCF" in app.get("findings").text
    app.drop("findings.xlsx", colleague(table, "energy", SUM, tmp_path).read_bytes())
    assert "Check energy too" in app.get("findings").text
    step = app.post("sectors", sectors=["waste", "energy"])
    audit = app.look()
    assert (the(audit, SUM).answer, the(audit, MCF).status) == ("On energy.", "asked")
    assert [numbers(audit)[the(audit, rule).id] for rule in (SUM, MCF)] == ["E.1", "W.1"]
    assert "Energy and waste" in app.get("history").text
    app.undo(step)
    assert [each.answer for each in app.look().unmatched_answers] == ["On energy."]
    assert app.client.post(f"/r/{app.name}/sectors").json == {"problem": "Choose at least one sector."}


@pytest.mark.usefixtures("no_pdf_layout")
def test_every_screen_and_the_command_line_serve_a_review_without_waste(table, tmp_path):
    app = App(tmp_path / "reviews", table)
    app.post("sectors", sectors=["energy"])
    for screen in ("findings", "figure", "parameters", "lookup", "files", "other", "history"):
        app.get(screen)
    for more, wanted in (((), {"energy"}), (("--sector", "agriculture"), {"agriculture"})):
        assert run("audit", app.folder, *more).exit_code == 0
        sheet = openpyxl.load_workbook(app.folder / "findings.xlsx")["Findings"]
        assert {row["inventory_sector"] for row in rows_of(sheet)} == wanted
    assert app.look().sectors == ["agriculture"]
