"""The app says only what happened. Through its routes; test_keys.py has what needs a browser."""

import html
import io
import re
import threading
import zipfile
from types import SimpleNamespace

import docx
import openpyxl
import pytest

from auditor.app.server import _application
from auditor.app.workspace import Workspace
from auditor.documents.findings_xlsx import findings_workbook
from auditor.documents.questions_docx import questions_document
from auditor.review.following import figure_in
from tests.app.using import workbooks, zipped
from tests.review.working import FAULTY, MCF, by_rule, submission, type_into


class App:
    def __init__(self, folder):
        self.folder, self.workspace = folder, Workspace(folder / "reviews")
        self.client = _application(self.workspace, threading.Event()).test_client()

    def table(self, years=None, **about):
        path = submission(self.folder / "table.csv", years or {2020: FAULTY, 2021: FAULTY}, **about)
        return f"{about.get('party', 'XEX')} {about.get('filed', 2023)}.csv", path.read_bytes()

    def arrive(self, reply):
        self.review = self.workspace.review(reply["go"].split("/")[2])
        self.review.current(120)
        return self.get(reply["go"])

    def drop(self, *files, at="files", **fields):
        return self.arrive(self.post(at, files=[(io.BytesIO(data), name) for name, data in files], **fields))

    def start(self, *files):
        return self.drop(*files, at="/reviews")

    def address(self, path):
        return path if path.startswith("/") else f"/r/{self.review.name}/{path}"

    def post(self, path, **fields):
        return self.client.post(self.address(path), data=fields).json

    def get(self, path):
        if not path.startswith("/"):
            self.review.current(120)
        response = self.client.get(self.address(path), follow_redirects=True)
        assert response.status_code == 200
        return " ".join(html.unescape(response.text).split())

    @property
    def audit(self):
        return self.review.record.apply(self.review.current(120).audit)

    def write(self, slot, text, rule=MCF):
        edit = f"{len(self.review.record.entries()):012x}0001"
        return self.post("text", id=edit, finding=by_rule(self.audit, rule).id, slot=slot, text=text, replaces="")

    def part(self, name):
        return next(part for part in self.review.current(120).parts if name in part.description)

    def reply(self, text):
        letter = docx.Document(io.BytesIO(questions_document(self.audit)))
        next(each for each in letter.paragraphs if each.text.startswith("Answer:")).add_run(text)
        letter.save(saved := io.BytesIO())
        return "questions.docx", saved.getvalue()


@pytest.fixture
def empty(tmp_path, no_pdf_layout):
    yield (app := App(tmp_path))
    app.workspace.stop()


@pytest.fixture
def app(empty):
    empty.start(empty.table())
    return empty


def test_typed_parameters_are_not_discarded_without_a_question(app):
    app.post("parameters", slot="XEX|5.A|k|", text="0.1")
    assert 'data-asks="Delete this review, with 1 typed parameter?' in app.get("files")
    assert "1 typed parameter" in app.post("discard")["problem"] and app.review.folder.is_dir()
    assert "with 1 typed parameter" in app.post("discard", confirmed="yes")["message"]
    assert not app.review.folder.exists()


@pytest.mark.parametrize("name", ["{}.xlsx", "{} (1).xlsx", "mended.xlsx"])
def test_a_workbook_that_was_cut_off_in_a_zip_is_replaced(empty, tmp_path, name):
    *_, first, last = workbooks("clean")
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr(f"tables/{first.name}", first.read_bytes()[:5000])
        archive.writestr(f"tables/{last.name}", last.read_bytes())
    assert "damaged" in empty.start(("tables.zip", packed.getvalue()))
    empty.drop(("again.zip", zipped(last)))
    assert "damaged" in empty.get("findings")
    empty.drop((name.format(first.stem), first.read_bytes()))
    assert not [each for each in empty.review.current(120).run.document.notices if each.severity == "error"]


def test_last_years_review_is_offered_until_that_is_answered_and_its_points_take_a_verdict(app):
    app.write("recommendation", "Correct the MCF.")
    app.start(app.table({2020: FAULTY | {"mcf": 1.5}, 2021: FAULTY}, filed=2024))
    app.post("status", finding=app.audit.findings[0].id, status="asked")
    assert all("Import that review" in app.get(screen) for screen in ("files", "findings"))
    declined = app.post("files/related", other="XEX-2023", declined="1")
    assert "Import that review" not in app.get("findings")
    app.post("undo", step=" ".join(declined["step"]))
    changed = app.arrive(taken := app.post("files/related", other="XEX-2023"))
    assert "Points of earlier reviews (1)" in changed and "Correct the MCF." in changed
    assert "Import that review" not in app.get("files") and "1 point of earlier reviews" in app.get("findings")

    for step, is_offered in (("undo", True), ("redo", False)):
        app.post(step, step=taken["step"][0])
        assert ("Import that review" in app.get("files")) == is_offered

    assert "Your verdict on" in app.get("other")
    for verdict, standing in (("resolved", "resolved"), ("persisting", "persisting"), ("", "changed")):
        app.post("verdict", point=app.audit.earlier_review[0].key, verdict=verdict)
        [point] = app.audit.earlier_review
        assert (point.standing, point.verdict, point.recommendation) == (standing, verdict, "Correct the MCF.")


@pytest.mark.parametrize(
    ("series", "figure"), [((0.25, 0.3), "0.25 kg/kg"), ((0.2, 0.3), "0.2 kg/kg"), ((250, 300), "")]
)
def test_an_earlier_years_figure_keeps_its_unit_so_that_it_has_not_become_another(series, figure):
    """The finding now quotes 2021. Its series may also be of another quantity."""
    points = [SimpleNamespace(year=year, value=value) for year, value in zip((2020, 2021), series, strict=True)]
    finding = SimpleNamespace(evidence=[SimpleNamespace(year=2021, reported="0.3 kg/kg")], series=points)
    assert figure_in(finding, 2020) == figure


def test_a_review_keeps_its_submission_and_there_is_a_way_back(empty):
    app = empty
    app.start(app.table(), app.table(filed=2022), app.table(party="XTB"))
    app.write("remark", "Mine.")
    app.post("files/role", part=app.part("XEX 2023").key, role="unused")
    assert app.review.current(120).audit is None and "No file is used as the submission" in app.get("files")
    assert (app.part("XEX 2022").role, app.part("XTB").role) == ("previous", "peers")
    assert "another submission" in app.post("files/role", part=app.part("XTB").key, role="submission")["problem"]
    app.post("files/role", part=app.part("XEX 2023").key, role="submission")
    assert (app.review.name, app.audit.submission) == ("XEX-2023", 2023)


def test_another_partys_files_do_not_take_over_a_new_review(empty):
    empty.start(empty.table(party="XTB"))
    empty.drop(("other.zip", zipped(workbooks("clean")[-1])))
    assert (empty.review.name, empty.audit.party, empty.part("workbook").role) == ("XTB-2023", "XTB", "peers")
    assert 'data-asks="This review is of' in empty.get("files")
    step = empty.post("files/role", part=empty.part("workbook").key, role="submission")["step"]
    assert empty.audit.party == "XEX"
    empty.post("undo", step=" ".join(step))
    assert empty.audit.party == "XTB"


def test_a_reply_on_the_start_page_is_offered_to_its_review_and_its_file_is_a_click_away(app):
    page = app.start(reply := app.reply("A slip."))
    assert "Answers, not imported" in page and "may belong to your review" in page
    assert "Answers that came (1)" in app.arrive(app.post("files/related", other="XEX-2023"))
    assert [path.name for path in app.workspace.folder.iterdir()] == ["XEX-2023"]
    link = re.search(r'href="([^"]+)" title="Open the original file"', app.get("findings"))[1]
    assert app.client.get(link).data == reply[1]


def test_the_teams_own_zip_brings_its_entries_and_a_changed_recommendation_is_told(app, tmp_path):
    app.write("recommendation", "Check it.")
    (sheet := tmp_path / "findings.xlsx").write_bytes(findings_workbook(app.audit))
    type_into(sheet, MCF, recommendation="Correct it.")
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.write(sheet, sheet.name)
        for name in ("audit.json", "report.html"):
            archive.writestr(name, "{}")
    page = app.drop(("XEX-2023.zip", packed.getvalue()))
    assert "Recommendation: Correct it." in page and "Before: Check it." in page and "no workbook" not in page


def test_a_zipped_folder_of_a_review_opens_with_its_files_and_entries(app, tmp_path):
    app.write("answer", "A slip.")
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for path in app.review.folder.rglob("*"):
            archive.write(path, path.relative_to(app.workspace.folder))
    (elsewhere := tmp_path / "colleague").mkdir()
    (other := App(elsewhere)).start(("review.zip", packed.getvalue()))
    assert by_rule(other.audit, MCF).answer == "A slip."


def test_what_changed_names_the_year_whose_figures_changed(app):
    page = app.drop(app.table({2020: FAULTY | {"mcf": 1.5}, 2021: FAULTY}))
    altered = [each["text"] for each in app.review.changes(app.review.recipe().drops[-1].id)["changes"]]
    assert "The figures for 2020 have changed." in page
    assert all(len(set(re.split(r"^Now: |\nBefore: ", text))) != 2 for text in altered)


def test_the_start_page_counts_every_change_or_none(app, tmp_path):
    app.post("status", finding=app.audit.findings[0].id, status="accepted")
    assert "Open it to continue" in App(tmp_path).get("/")
    assert "1 accepted" in app.get("/") and "1 accepted" in App(tmp_path).get("/")


def test_a_mended_finding_keeps_its_remark_and_its_title_in_view(app):
    finding = by_rule(app.audit, MCF)
    app.write("remark", "Between us.")
    app.drop(app.table({2020: {}, 2021: {}}))
    assert all("Between us." in app.get(screen) for screen in ("other", f"findings/{finding.id}"))
    assert finding.title in app.get("history") and MCF not in app.get("history")


@pytest.mark.parametrize(("typed", "value"), [("1,628", 1628), ("1.628", 1.628), ("1,6", 1.6), ("1,628.5", 1628.5)])
def test_a_number_is_read_as_the_app_prints_it(app, typed, value):
    app.post("corrections", row="5.A.1.a|", measure="emissions", value=typed)
    app.post("point", question="Why?", effect_kt_co2e=typed)
    app.post("parameters", slot="XEX|5.A|delay_months|", text=typed)
    assert app.audit.corrections[0].value == by_rule(app.audit, "reviewer").effect_kt_co2e == value
    assert float(app.review.recipe().parameters["XEX|5.A|delay_months|"]) == value


@pytest.mark.parametrize("unit", ["kt", "times"])
def test_a_huge_figure_is_refused_in_words(app, unit):
    assert "cannot be as large as 1e+308" in app.get(f"figure?row=5.A.1.a|&measure=activity&value=1e308&unit={unit}")


def test_a_huge_effect_breaks_no_page_or_document(app):
    app.post("point", question="Why?", effect_kt_co2e="1e308")
    assert "Why?" in app.get("findings") and openpyxl.load_workbook(io.BytesIO(findings_workbook(app.audit)))
