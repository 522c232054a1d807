"""From the command line, Excel and the app."""

import json
import os
import re
from html import unescape
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner

import auditor
from auditor.bundled import SAMPLE, SAMPLE_REPORT
from auditor.cli import main
from tests.app.client import App
from tests.report.making import HEADER, LANDFILLS, YEARS, pdf, raised, word

TEXT = "In 2021, emissions from landfills were 9,900 kt CO2 eq, as much gas was flared. A DOC of 0.18 is used."
REPORT = pdf([[(10, "A fictional report.")], [(13, "7.2 Solid waste disposal"), (10, TEXT)]])


@pytest.fixture
def table(tmp_path):
    rows = [f"AUT,{year},5.A,emissions,{amount}" for year, amount in zip(YEARS, LANDFILLS, strict=True)]
    rows += ["AUT,2021,5.A,activity,9000", "AUT,2021,5.A,mcf,1", "AUT,2021,5.A,flared,4000"]
    (path := tmp_path / "table.csv").write_text("\n".join(["party,year,category,measure,value", *rows]), "utf-8")
    return path


def assert_both_are_in_use(audit):
    [finding] = raised(audit)
    assert "(NID.pdf, page 2) gives 9,900 kt CO2 eq for 2021. The tables give 9,268 kt CO2 eq" in finding.message
    assert audit.landfill_methane[-1].calculated_basis == "stated"
    [doc] = [each for each in audit.mass_balance[-1].calculated_inputs if each.name == "doc"]
    assert (doc.value, doc.cells[0].file, doc.cells[0].sheet) == (0.18, "NID.pdf", "page 2")
    assert '"file":"NID.pdf","sheet":"page 2"' in audit.decay.model_dump_json()
    assert all(each.accepted for each in (*audit.proposed_parameters, *audit.report_figures))


def test_nothing_is_used_until_it_is_accepted_in_the_sheet(tmp_path, table, no_pdf_layout):
    (report := tmp_path / "NID.pdf").write_bytes(REPORT)
    done = CliRunner().invoke(main, ["audit", str(table), "--report", str(report), "-o", str(tmp_path / "out")])
    assert done.exit_code == 0, done.output
    folder = tmp_path / "out" / "AUT"
    [first] = json.loads((folder / "audit.json").read_bytes())["audits"]
    assert first["landfill_methane"][-1]["calculated_basis"] != "stated"
    assert list((folder / "facts").iterdir())
    assert f"NID.pdf, page 2: {TEXT}" in {
        c for row in openpyxl.load_workbook(folder / "findings.xlsx").active.values for c in row
    }
    sheet = folder / "from-the-report.xlsx"
    assert not raised(auditor.audit(table, sheet).audits[0])
    book = openpyxl.load_workbook(sheet)
    book.active["A2"], book.active["A3"] = "yes", "Yes"
    book.save(sheet)
    document = auditor.audit(table, sheet, report=report)
    assert not document.notices
    assert_both_are_in_use(document.audits[0])


def test_a_damaged_report_does_not_stop_the_audit(tmp_path, table):
    (report := tmp_path / "NID.pdf").write_bytes(REPORT[:100])
    done = CliRunner().invoke(main, ["check", str(table), "--report", str(report)])
    assert done.exit_code == 2
    assert "NID.pdf: The report is damaged" in done.output
    assert "recovery-above-limit" in done.output


def test_the_app_shows_searches_cites_and_accepts(tmp_path, table):
    app = App(tmp_path / "reviews", table)
    app.drop("NID.pdf", REPORT)
    finding = next(each for each in app.look().findings if each.passages)
    [address] = re.findall(r'href="/r/[^/]+/(report/\d[^"]*)"', app.get(f"findings/{finding.id}").text)
    [picture] = re.findall(r'src="/r/[^/]+/(report/[^"]*)"', app.get(unescape(address)).text)
    assert app.get(picture).data.startswith(b"\x89PNG")
    assert "NID.pdf, page 2" in app.get('report?q=flaring+"much gas"').text
    assert "0 passages" in app.get('report?q=sludge+NOT+(*+"').text
    app.post("report/cite", finding=finding.id, place="NID.pdf, page 2", text="gas was flared", use="reason")
    cited = next(each for each in app.look().findings if each.id == finding.id)
    assert (cited.status, cited.answer) == ("accepted", 'The inventory report (NID.pdf, page 2) says: "gas was flared"')
    step = app.post("report/accept", proposal=re.findall(r'name="proposal" value="([^"]*)"', app.get("report").text))
    assert_both_are_in_use(app.look())
    assert raised(auditor.audit(table, app.folder / "files" / "app-parameters.csv").audits[0])
    app.undo(step)
    assert not raised(app.look())


def test_the_app_tells_a_report_in_word_from_a_reply(tmp_path, table):
    app, figures = App(tmp_path / "reviews", table), [HEADER, ["CH4", *map(str, LANDFILLS)]]
    app.drop("chapter 7.docx", word("# Waste", "## Overview", "## Landfills", TEXT, figures))
    app.drop(
        "our report.docx", word("Question 1: A title", "5.A · 2021 · finding 1 · id 0123456789ab", "Answer", "Yes.")
    )
    app.drop("letter.docx", word("Dear colleagues, we will reply soon."))
    assert [part.role for part in app.review.snapshot.parts[1:]] == ["report", "answers", "unused"]
    assert "<mark>" in app.get("report/4?rows=1").text


def test_the_sample_has_one_stale_table():
    [audit] = auditor.audit(SAMPLE, report=SAMPLE_REPORT).audits
    assert [(each.category, each.years, each.passages[0].page) for each in raised(audit)] == [
        ("5.D.1", [2022, 2023], 2)
    ]
    assert all(each.agrees for each in audit.report_figures)


@pytest.mark.skipif(not os.environ.get("AUDITOR_CORPUS"), reason="AUDITOR_CORPUS is not set")
def test_real_reports(tmp_path):
    """Uganda's figures are those of its Table 4 for 2019, and Cuba's those of table 2.11 with 1996 changed."""
    reports, path = Path(os.environ["AUDITOR_CORPUS"], "reports"), tmp_path / "table.csv"
    header = "party,year,category,measure,gas,value\n"
    rows = ("5.A,emissions,CH4,271.845", "5.D,emissions,CH4,188.356", "5.D,emissions,N2O,1.555")
    path.write_text(header + "".join(f"UGA,2019,{row}\n" for row in rows), "utf-8")
    [audit] = auditor.audit(path, report=reports / "UGA-BUR2.pdf").audits
    found = [
        (each.page, each.category, each.value, round(each.in_tables), each.agrees) for each in audit.report_figures
    ]
    assert found == [(39, "5.D", 8370, 5686, False), (39, "5.A", 7612, 7612, True)]
    waste = dict(zip(range(1990, 2003, 2), (2631.59, 2430.69, 2244.9, 2100, 2081.34, 2084.33, 2193.59), strict=True))
    path.write_text(header + "".join(f"CUB,{year},5,emissions_co2e,,{kt}\n" for year, kt in waste.items()), "utf-8")
    [audit] = auditor.audit(path, report=[reports / "CUB-NC2-es.pdf", reports / "JOR-BTR1-2025.pdf"]).audits
    assert [(each.years, each.passages[0].page) for each in raised(audit)] == [([1996], 96)]
    assert {("docf", 0.4), ("mcf", 0.4), ("oxidation", 0.2)} < {(p.measure, p.value) for p in audit.proposed_parameters}
