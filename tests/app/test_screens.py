"""The other screens, in Chromium: files, progress, a tried figure, parameters and documents."""

import io
import json
import shutil
import threading
import zipfile

import docx
import openpyxl
import pytest
from click.testing import CliRunner

import auditor
from auditor import api
from auditor.app import review, web
from auditor.cli import main
from auditor.readers import read_paths
from auditor.render.backups import is_sealed
from auditor.review.folder import APP_PARAMETERS, FolderSnapshot
from tests.app.using import (
    POPULATION,
    RECOVERY,
    SAMPLES,
    fetched,
    file,
    filed_in,
    give,
    go,
    pick,
    standing,
    status_is,
    workbooks,
    zipped,
)
from tests.review.test_letter_details import letterhead

expect = pytest.importorskip("playwright.sync_api").expect


def text_of(content):
    return "".join(docx.Document(io.BytesIO(content)).element.body.itertext())


def test_files_are_told_apart_explained_and_recast(start, server, patch):
    page = start
    give(
        page,
        file("this year.zip", zipped(*workbooks("faulty"))),
        file("last year.zip", zipped(*workbooks("clean")[:-1], change=filed_in(2024))),
        file("parameters.csv", (SAMPLES / "faulty/parameters.csv").read_bytes()),
        file("others.csv", (SAMPLES / "tufts_era.csv").read_bytes()),
        file("<b>cut.xlsx", workbooks("faulty")[0].read_bytes()[:5000]),
    )
    roles = {"2025 submission": "submission", "2024 submission": "previous", "parameters.csv": "parameters"}
    for words, role in (roles | {"others.csv": "peers"}).items():
        expect(page.locator("tr", has_text=words).locator("select")).to_have_value(role)
    broken = page.locator("tr", has_text="<b>cut.xlsx")
    expect(broken).to_contain_text("damaged")
    broken.get_by_role("button", name="Put aside").click()
    expect(broken.get_by_role("button")).to_have_count(0)

    patch.delattr("auditor.readers.read_source")
    page.locator("tr", has_text="2024 submission").locator("select").select_option("submission")
    page.locator("#confirming").get_by_role("button", name="Yes").click()
    expect(page.locator("#subject")).to_have_text("Examplia, 2024 submission")
    assert (server.workspace.folder / "XEX-2024").is_dir()
    page.locator("#undo").click()
    expect(page.locator("#subject")).to_have_text("Examplia, 2025 submission")
    page.get_by_label("Limits and defaults").select_option("ipcc-2019")
    expect(page.locator("#toast")).to_contain_text("option is changed")
    page.reload()
    expect(page.get_by_label("Limits and defaults")).to_have_value("ipcc-2019")
    go(page, "Findings")
    audit = server.workspace.review("XEX-2025").current(30).audit
    assert (audit.profile, audit.recalculations.previous_submission) == ("ipcc-2019", 2024)


def test_a_folder_gives_the_findings_of_the_command_line_and_opens_its_review_again(start, server):
    page, expected = start, auditor.audit(SAMPLES / "faulty").audits[0]
    page.locator("#folder").set_input_files(SAMPLES / "faulty")
    expect(page.locator("#rows li")).to_have_count(len(expected.findings))
    assert server.workspace.review("XEX-2025").snapshot.audit.findings == expected.findings
    page.go_back()
    expect(page.locator("#reviews")).to_contain_text(f"{len(expected.findings)} open")
    page.locator("#folder").set_input_files(SAMPLES / "faulty")
    expect(page.locator("#toast")).to_contain_text("have a review already")
    assert [path.name for path in server.workspace.folder.iterdir()] == ["XEX-2025"]


def test_a_dropped_file_that_is_no_submission(start, server):
    dropped = start.evaluate_handle(
        "() => { const d = new DataTransfer(); d.items.add(new File(['milk, eggs'], 'list.csv')); return d; }"
    )
    start.dispatch_event("h1", "drop", {"dataTransfer": dropped})
    expect(start.locator("#given")).to_contain_text("None of the files is a submission")
    expect(start.locator("tr", has_text="list.csv")).to_contain_text("It is no submission")
    give(start, file("list.csv", (SAMPLES / "tufts_era.csv").read_bytes()))
    expect(start.locator("#given")).to_contain_text("The files contain 4 submissions")
    expect(start.locator("#given")).not_to_contain_text("It is no submission")
    start.get_by_label("Review", exact=True).select_option(index=1)
    expect(start.locator("#options")).to_contain_text("XTB")
    start.get_by_role("button", name="Discard this review").click()
    expect(start.locator("#reviews")).to_contain_text("None yet")
    assert not list(server.workspace.folder.iterdir())


def test_reading_shows_progress_and_can_be_cancelled_and_taken_up(start, patch):
    page, gate, parts_of = start, threading.Event(), review.parts_of

    def held_up(drop, folder, progress, *how):
        return parts_of(drop, folder, lambda *state: (progress(*state), state[0] == 2 and gate.wait(60)), *how)

    patch.setattr(review, "parts_of", held_up)
    page.get_by_role("button", name="Try the sample").click()
    expect(page.locator(".detail")).to_contain_text("2 of 9")
    page.reload()
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator("h1")).to_have_text("Cancelled")
    gate.set()
    page.reload()
    page.get_by_role("button", name="Continue").click()
    expect(page.locator("#rows")).to_contain_text(POPULATION)


def test_the_details_of_the_letter_and_its_template(page, quick_documents):
    go(page, "Documents")
    page.get_by_label("Reply by").fill("2025-03-17")
    page.get_by_label("From", exact=True).fill("A. Reviewer")
    # The page is renewed when the documents are written, which must not empty the form.
    expect(page.locator("#state [data-progress]")).to_have_count(0)
    expect(page.get_by_label("From", exact=True)).to_have_value("A. Reviewer")
    for content, said in ((b"plain text", "no Word file"), (letterhead(), "The details are saved")):
        page.get_by_label("Word template").set_input_files(file("paper.docx", content))
        page.get_by_role("button", name="Save the details").click()
        expect(page.locator("body")).to_contain_text(said)
    expect(page.locator("#details")).to_contain_text("In use: paper-")
    words = text_of(fetched(page, "questions.docx"))
    assert all(each in words for each in ("17 March 2025", "A. Reviewer", "RS/17", "[Fill in the date]"))


def test_from_questions_through_a_reply_to_a_resubmission(page, folder):
    page.locator("#add-remark").click()
    page.keyboard.type("Between us.")
    page.locator("#question").fill("Is this persons?")
    page.get_by_role("link", name="Next: send").click()
    page.wait_for_url("**/documents")
    letter = fetched(page, "questions.docx")
    assert "Is this persons?" in text_of(letter) and "Between us." not in text_of(letter)
    page.get_by_role("button", name="as asked").click()
    expect(page.get_by_role("button", name="as asked")).to_have_count(0)

    reply = docx.Document(io.BytesIO(letter))
    below = reply.paragraphs[[POPULATION in each.text for each in reply.paragraphs].index(True) :]
    next(each for each in below if each.text.startswith("Answer:")).add_run("Yes, a slip.")
    reply.paragraphs[1].insert_paragraph_before("The meters are new.")
    reply.save(sent_back := io.BytesIO())
    go(page, "Files")
    give(page, file("reply.docx", sent_back.getvalue()))
    expect(page.locator("#changes")).to_contain_text("Answers that came (1)")
    page.get_by_role("button", name="Remove these files").click()
    page.get_by_role("button", name="Add them again").wait_for()
    assert standing(folder, "answer") == []
    page.get_by_role("button", name="Add them again").click()
    page.get_by_role("link", name=POPULATION).click()
    status_is(page, "answered")
    expect(page.locator("#shown")).to_contain_text(" asked, 1 answered")
    expect(page.get_by_role("link", name="Next: send")).to_have_count(0)
    page.get_by_role("link", name="unassigned answers").click()
    page.get_by_label("The finding that it answers").select_option(index=2)
    page.get_by_role("button", name="Place it").click()
    expect(page.locator("#other")).to_contain_text("Nothing is left here")
    assert standing(folder, "answer") == ["Yes, a slip.", "The meters are new."]

    go(page, "Files")
    give(page, file("resubmitted.zip", zipped(*workbooks("clean"))))
    gone = page.locator("h2:has-text('Findings that are gone') ~ .brief")
    for title in (POPULATION, RECOVERY):
        expect(gone.filter(has_text=title)).to_have_count(1)
    go(page, "Files")
    expect(page.locator("tr.unused")).to_contain_text("Replaced by later files for 2018-2023")
    go(page, "Documents")
    with zipfile.ZipFile(io.BytesIO(fetched(page, "All as a zip"))) as archive:
        offered = {link.inner_text() for link in page.locator(".documents .button").all()}
        assert set(archive.namelist()) == offered
        audit = json.loads(archive.read("audit.json"))["audits"][0]
    assert any("Yes, a slip." in each["answer"] for each in audit["unmatched_answers"])
    with page.expect_popup() as report:
        page.get_by_role("link", name="Open", exact=True).click()
    expect(report.value.get_by_role("searchbox")).to_be_visible()


def test_each_role_gets_its_last_document(page):
    page.get_by_role("button", name="Confirm the draft").click()
    expect(page.locator("#confirm")).to_have_count(0)
    confirmed = page.locator("#recommendation").input_value()
    go(page, "Documents")
    table = text_of(fetched(page, "review-findings.docx"))
    assert confirmed in table and f"[Draft] {confirmed}" not in table
    go(page, "Files")
    page.get_by_label("Your task").select_option("compiler")
    expect(page.locator("#toast")).to_contain_text("option is changed")
    go(page, "Findings")
    expect(page.get_by_label("What to do")).to_contain_text("Correct this before you file.")
    page.get_by_role("button", name="Action taken").click()
    page.keyboard.type("Divided by 1,000.")
    go(page, "Documents")
    assert "Divided by 1,000." in text_of(fetched(page, "qaqc-record.docx"))
    go(page, "History")
    expect(page.locator("#lines")).to_contain_text("Your task Checking our own inventory")


def test_next_year_and_a_resubmission_find_their_review(page, server, folder):
    pick(page, RECOVERY)
    page.locator("#recommendation").fill("Meter the recovery.")
    page.keyboard.press("Escape")
    expect(page.locator("#saved")).to_have_text("Saved")
    sheet = SAMPLES / "faulty/parameters.csv"
    page.goto(server.address)
    give(page, file("2026.zip", zipped(*workbooks("faulty"), sheet, change=filed_in(2026))))
    page.get_by_role("button", name="Import that review").click()
    expect(page.locator("#changes")).to_contain_text("used as the previous submission")
    go(page, "Findings")
    page.get_by_role("link", name="Earlier points").click()
    expect(page.locator("tr", has_text="Meter the recovery.")).to_contain_text("Persisting")
    page.goto(server.address)
    give(page, file("again.zip", zipped(*workbooks("clean"))))
    page.get_by_role("button", name="Add them to that review").click()
    expect(page.locator("#changes")).to_contain_text("Findings that are gone")
    assert sorted(path.name for path in server.workspace.folder.iterdir()) == ["XEX-2025", "XEX-2026"]


def test_a_tried_figure_moves_and_is_kept_changed_and_removed(page, folder):
    pick(page, RECOVERY)
    page.keyboard.press("t")
    # 85% of the methane is recovered, and 15% of it, less oxidation, is emitted. At 75% that is 25 parts for 15.
    tiles = page.locator(".tile b")
    submitted, corrected, _ = (float(tiles.nth(n).inner_text().replace(",", "")) for n in range(3))
    assert corrected / submitted == pytest.approx(25 / 15, rel=1e-3)
    page.get_by_label("Unit").select_option("%")
    page.get_by_label("New value").fill("84")
    expect(page.locator(".lead")).to_contain_text("84%")
    assert float(page.locator("#difference").inner_text()) == pytest.approx(submitted / 15, rel=1e-3)
    page.keyboard.press("ArrowDown")
    expect(page.locator(".lead")).to_contain_text("83%")
    page.get_by_label("Reason").fill("Not metered.")
    page.reload()
    expect(page.get_by_label("New value")).to_have_value("83")
    expect(page.get_by_label("Reason")).to_have_value("Not metered.")
    page.get_by_role("button", name="Keep as a correction").click()
    expect(page.locator("#kept")).to_contain_text("C.1")
    page.get_by_label("New value").fill("120")
    expect(page.locator("#effect")).to_contain_text("above 100%")
    page.get_by_role("button", name="Save changes to C.1").click()
    expect(page.locator("#toast.error")).to_contain_text("above 100%")
    page.get_by_label("New value").fill("70")
    page.get_by_role("button", name="Save changes to C.1").click()
    expect(page.locator("#kept")).to_contain_text("70%")
    assert [(each["value"], each["reason"]) for each in standing(folder, "correction")] == [("70", "Not metered.")]

    page.get_by_label("Category").select_option("5.B.1|")
    expect(page.locator("#measure option[value=doc]")).to_have_count(0)
    page.get_by_label("Input to change").select_option("ief")
    page.get_by_label("Gas").select_option("N2O")
    page.get_by_label("Years").fill("")
    page.get_by_label("Unit").select_option("% change")
    page.get_by_label("New value").fill("100")
    expect(page.locator(".lead")).to_contain_text("N₂O emission factor of 5.B.1 for all years: 2 times")
    assert tiles.nth(0).inner_text() == tiles.nth(2).inner_text().removeprefix("+")
    expect(page.get_by_label("Reason")).to_have_value("")
    page.get_by_role("button", name="Keep as a correction").click()
    expect(page.locator("#kept .brief")).to_have_count(2)
    page.locator("#kept").get_by_role("button", name="Remove").first.click()
    expect(page.locator("#kept .brief")).to_have_count(1)
    assert [(each["category"], "id" in each) for each in standing(folder, "correction")] == [("5.B.1", False)]
    go(page, "History")
    removed, doubled, edited, *_ = page.locator("#lines tbody tr").all_inner_texts()
    assert "Correction N₂O emission factor of 5.B.1 for all years: 2 times" in doubled
    assert RECOVERY in edited and "Correction removed Cap on the share recovered" in removed
    assert all(words in line for line in (removed, edited) for words in (": 70%", "Reason: Not metered."))
    go(page, "Findings")
    expect(page.locator("#evidence h1")).to_contain_text(RECOVERY)


def test_a_figure_typed_before_the_script_loads_and_for_years_that_need_a_model(start):
    page, scripts = start, []
    give(page, file("one year.zip", zipped(workbooks("faulty")[-1])))
    page.wait_for_selector("#rows [aria-current]")
    page.route("**/figure.js", lambda route: scripts.append(route))
    page.goto(f"{page.url.partition('/findings')[0]}/figure?row=5.A.1.a|&measure=mcf&years=2023", wait_until="commit")
    # A browser that does not know `blocking="render"` shows the page this early.
    page.get_by_label("New value").evaluate("field => { field.value = '0.5' }")
    while not scripts:
        page.wait_for_timeout(20)
    scripts[0].continue_()
    page.unroute("**/figure.js")
    page.get_by_role("link", name="Try it for all years").click()
    expect(page.locator(".lead")).to_contain_text("for all years: 0.5")


def test_the_account_moves_before_a_parameter_is_saved_and_the_audit_agrees(page, server, folder):
    def calculated():
        return server.workspace.review("XEX-2025").current(30).audit.mass_balance[-1].calculated

    go(page, "Parameters")
    before, fraction = calculated(), page.get_by_label("Methane fraction of landfill gas")
    shown = page.locator("#account tr", has_text="Calculated").locator(".n")
    first = shown.inner_text()
    fraction.fill("60%")
    expect(shown).not_to_have_text(first)
    previewed = float(shown.inner_text())
    assert calculated() == before
    fraction.press("Enter")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert before < calculated() == pytest.approx(previewed, rel=2e-3)


def test_parameters_are_typed_and_pasted_and_reach_the_command_line(page, server, folder, tmp_path):
    def decay():
        return server.workspace.review("XEX-2025").current(30).audit.landfill_methane[-1].decay

    go(page, "Parameters")
    before, fraction = decay(), page.get_by_label("Methane fraction of landfill gas")
    fraction.fill("lots")
    fraction.press("Enter")
    expect(fraction).to_have_attribute("aria-invalid", "true")
    shown = page.locator("#result table").inner_text()
    fraction.fill("55%")
    page.reload()
    expect(fraction).to_have_value("0.55")
    expect(page.locator("#result table")).not_to_have_text(shown, use_inner_text=True)
    assert decay() > before
    page.get_by_label("Paste cells").fill("1949\t120\n1948\t110")
    page.get_by_role("button", name="Add the table").click()
    expect(page.locator("#toast.error")).to_be_visible()
    page.get_by_label("Paste cells").fill("year\tactivity (kt)\n1948\t110\n1949\t120")
    page.get_by_role("button", name="Add the table").click()
    expect(page.locator("#changes")).to_contain_text("2 figures of Examplia, used as parameters")
    page.get_by_role("link", name="Go to the parameters").click()
    page.wait_for_url("**/parameters")
    page.get_by_label("Paste cells").fill("year\tactivity (t)\n1949\t125000")
    page.get_by_role("button", name="Add the table").click()
    page.get_by_role("link", name="Go to the parameters").click()
    page.wait_for_url("**/parameters")
    expect(page.locator("#entered .brief")).to_have_count(2)
    assert openpyxl.load_workbook(io.BytesIO(fetched(page, "the parameter sheet"))).sheetnames

    (table := tmp_path / "mine.csv").write_bytes(fetched(page, "Download what you typed and pasted"))
    facts = read_paths([table]).facts
    assert sorted(zip(facts["measure"], facts["year"].fillna(0), facts["value"], strict=True)) == [
        ("activity", 1948, 110),
        ("activity", 1949, 125),
        ("methane_fraction", 0, 0.55),
    ]
    sheet = (SAMPLES / "faulty/parameters.csv").read_text(encoding="utf-8")
    (rest := tmp_path / "rest.csv").write_text(sheet.replace("methane_fraction,,0.5", "methane_fraction,,"), "utf-8")
    command = ["audit", *map(str, (*workbooks("faulty"), rest)), "-o", str(folder.parent)]
    assert "typed or pasted in the app" in " ".join(CliRunner().invoke(main, command).output.split())
    given = auditor.audit([*workbooks("faulty"), rest, table]).audits[0]
    assert given.landfill_methane[-1].decay == decay()
    assert FolderSnapshot(folder, is_sealed).dropped(given, {}) == []

    go(page, "History")
    expect(page.locator("#lines")).to_contain_text("methane fraction of landfill gas, 5.A: 0.55")
    page.locator("tr", has_text="5.A: 0.55").get_by_role("button", name="Undo").click()
    page.get_by_role("button", name="Restore").wait_for()
    go(page, "Parameters")
    for left in (1, 0):
        page.get_by_role("button", name="Remove").first.click()
        expect(page.locator("#entered .brief")).to_have_count(left)
    assert decay() == before and not (folder / APP_PARAMETERS).exists()


def test_checks_that_end_while_the_parameters_are_drawn_still_renew_the_page(page, server, patch):
    go(page, "Parameters")
    opened, gate, draw = server.workspace.review("XEX-2025"), threading.Event(), web.page
    shown, audited = page.locator("#result table").inner_text(), opened._audited

    def draw_after_the_checks(*arguments, **context):
        if context.get("job"):
            gate.set()
            context["job"].wait(30)
        return draw(*arguments, **context)

    patch.setattr(opened, "_audited", lambda recipe: gate.wait(30) and audited(recipe))
    patch.setattr(web, "page", draw_after_the_checks)
    page.get_by_label("Methane fraction of landfill gas").fill("55%")
    page.keyboard.press("Enter")
    expect(page.locator("#result table")).not_to_have_text(shown, use_inner_text=True)


def test_the_comparison_can_be_cancelled_and_started_again(start, patch):
    page, gate, compare = start, threading.Event(), api.comparison_with
    patch.setattr(api, "comparison_with", lambda *given: gate.wait(60) and compare(*given))
    table = "party,year,category,measure,gas,value\n{},2021,5.A,emissions,CH4,30\n"
    give(page, file("own.csv", table.format("XTA").encode()))
    page.wait_for_selector("#evidence")
    go(page, "Files")
    give(page, file("peer.csv", table.format("XTB").encode()))
    page.get_by_role("link", name="Run the comparison").click()
    page.wait_for_url("**/comparison")
    expect(page.locator("#state .lead")).to_have_text("Auditing each Party")
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator("#state")).to_contain_text("The comparison was cancelled.")
    gate.set()
    # A download waits until the work has ended.
    assert "The comparison was cancelled." in page.request.get(f"{page.url}.json").text()
    page.reload()
    page.get_by_role("button", name="Start it again").click()
    expect(page.get_by_role("heading", name="2 Parties in 2021")).to_be_visible()


def test_a_lookup_opens_on_whole_columns(start):
    rows = "".join(f"XTA,{year},5.A,emissions,CH4,648.3\n" for year in range(1990, 2022))
    give(start, file("own.csv", f"party,year,category,measure,gas,value\n{rows}".encode()))
    start.wait_for_selector("#evidence")
    go(start, "Look up")
    for width in (1366, 1340):
        start.set_viewport_size({"width": width, "height": 768})
        start.reload()
        names, *years = start.locator(".by-year thead th").evaluate_all(
            "all => all.map(th => th.getBoundingClientRect())"
        )
        assert years[0]["left"] < names["right"] and years[-1]["right"] <= width
        assert not [year for year in years if year["left"] + 2 < names["right"] < year["right"] - 2]


def test_a_review_of_the_command_line_goes_on_in_the_app_and_in_excel(start, server, folder, tmp_path):
    shutil.copytree(SAMPLES / "faulty", tmp_path / "filed")
    assert not CliRunner().invoke(main, ["audit", str(tmp_path / "filed"), "-o", str(folder.parent)]).exit_code
    page = start
    page.reload()
    page.get_by_role("link", name="Examplia, 2025 submission").click()
    page.get_by_role("button", name="Read these files").click()
    status_is(page, "open")
    book = openpyxl.load_workbook(folder / "findings.xlsx")
    sheet = book["Findings"]
    sheet.cell(2, [cell.value for cell in sheet[1]].index("status") + 1, "accepted")
    book.save(folder / "findings.xlsx")
    page.reload()
    status_is(page, "accepted")

    (lock := folder / "~$findings.xlsx").touch()
    go(page, "Documents")
    expect(page.locator("#state")).to_contain_text("open in an office program")
    lock.unlink()
    page.get_by_role("button", name="Write them again").click()
    expect(page.locator("#state")).to_contain_text("Up to date")


def test_the_sample_has_the_sectors_that_are_ticked_and_their_figures_can_be_tried(start):
    start.get_by_label("Agriculture").check()
    start.get_by_role("button", name="Try the sample").click()
    pick(start, "The value of an earlier year is repeated")
    start.locator("#try").click()
    start.get_by_label("New value").fill("140")
    # 138.4161 kt CH4 were reported, at a GWP of 28.
    expect(start.locator("#difference")).to_have_text("+44.35")
