"""The PDF by either engine, and what is said and left behind when neither can make it."""

import builtins
import io
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from textwrap import dedent

import psutil
import pytest
from pypdf import PdfReader, PdfWriter

from auditor.bundled import TEMPLATES
from auditor.documents import audit_files
from auditor.render import browser_pdf, browsers, pdf
from tests.render import examples

TITLE = 'Côte "d\'Exemple" \\ & </style> }'


@pytest.fixture
def without_pango(monkeypatch):
    real = builtins.__import__

    def no_pango(name, *args, **kwargs):
        if name == "weasyprint":
            print("WeasyPrint could not import some external libraries.")
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *args, **kwargs)

    monkeypatch.setattr(builtins, "__import__", no_pango)
    monkeypatch.delenv("AUDITOR_PDF", raising=False)


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    folder = tmp_path / "données #1 à 100%"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


@pytest.fixture
def browser():
    if not (found := browsers.installed()):
        pytest.skip("needs Edge, Chrome or Chromium")
    return found[0]


@pytest.fixture
def stand_in(monkeypatch, temporary, tmp_path):
    """Have a Python script play the browser. It finds the place for its PDF in `printed`."""
    popen, started = subprocess.Popen, []

    def play(script):
        head = "import os, pathlib, subprocess, sys, time\n"
        head += "printed = pathlib.Path(next(a for a in sys.argv if '--print-to-pdf=' in a).partition('=')[2])\n"
        (program := tmp_path / "browser.py").write_text(head + dedent(script), encoding="utf-8")

        def start(command, **options):
            started.append(popen([sys.executable, *command], **options))
            return started[-1]

        monkeypatch.setattr(subprocess, "Popen", start)
        monkeypatch.setenv("AUDITOR_BROWSER", str(program))
        monkeypatch.setenv("AUDITOR_PDF", "browser")
        return program

    yield play
    assert started and all(process.returncode is not None for process in started)
    assert not list(temporary.iterdir())


def problem_of(html="<p>Waste</p>"):
    files = {}
    problem = pdf.add_pdf(files, pdf.here(html))
    assert not files
    return problem


def test_without_pango_a_browser_keeps_the_title_the_numbers_and_the_bookmarks(without_pango, browser, temporary):
    long = [examples.finding(id=str(n), message="Population is far too large. " * 12) for n in range(12)]
    files, pending = audit_files.render(examples.audit(findings=long, party_name=TITLE), [], {})
    assert pdf.add_pdf(files, pending) is None
    assert not list(temporary.iterdir())
    report = PdfReader(io.BytesIO(files["report.pdf"]))
    assert "Skia" in report.metadata.producer
    assert [round(side * 25.4 / 72) for side in report.pages[0].mediabox[2:]] == [210, 297]
    assert not any(page.images for page in report.pages)
    texts = [re.sub(r"[ \t]+", " ", page.extract_text()) for page in report.pages]
    for number, text in enumerate(texts, 1):
        assert f"{TITLE}, 2023 submission: audit of the waste sector" in text
        assert f"Page {number} of {len(texts)}" in text

    assert report.outline[0].title == TITLE
    sections = {each.title: report.get_destination_page_number(each) for each in report.outline[1] if "/Title" in each}
    assert sections["Findings"] == 1 and sections["Files"] == len(texts) - 1 > 3
    for title in ("Findings", "Trends", "Checks", "Method", "Files"):
        assert title in texts[sections[title]].splitlines()
        assert re.search(rf"{title} ?{sections[title] + 1}\b", texts[0])


def test_a_browser_fetches_nothing_and_marks_a_heading_where_it_came_to_stand(browser, tmp_path):
    (tmp_path / "own.css").write_text("p::after { content: 'FETCHED' }", encoding="utf-8")
    page = f"""<link rel="stylesheet" href="{(tmp_path / "own.css").as_uri()}"><script>document.write("RAN")</script>
    <style>@page {{ size: 400px; margin: 0 }}</style><p style="height: 340px; margin: 0">Alone</p>
    <h2 style="break-after: avoid">Moved</h2><h4>Minor</h4>"""
    report = PdfReader(io.BytesIO(browser_pdf.to_pdf(browser, page)))
    assert report.pages[0].extract_text().strip() == "Alone"
    assert [(each.title, report.get_destination_page_number(each)) for each in report.outline] == [("Moved", 1)]


def test_a_browser_keeps_what_a_full_cell_pushes_into_the_margin(browser):
    style = (TEMPLATES / "print.css").read_text(encoding="utf-8")
    cell = '<div style="margin-left: auto; width: 2em; white-space: nowrap">11, 12, 13</div>'
    page = f'<style>{style} body {{ margin: 0 }}</style><div style="height: 300mm"></div>{cell}'
    assert "11, 12, 13" in PdfReader(io.BytesIO(browser_pdf.to_pdf(browser, page))).pages[-1].extract_text()


def test_with_neither_the_other_files_are_made_and_one_line_says_why(without_pango, monkeypatch, capsys, tmp_path):
    monkeypatch.setattr(browsers, "installed", list)
    files, pending = audit_files.render(examples.audit(mass_balance=[], landfill_methane=[], trends=[]), [], {})
    problem = pdf.add_pdf(files, pending)
    assert {"report.html", "audit.json", "findings.xlsx"} <= files.keys() and "report.pdf" not in files
    assert capsys.readouterr().out == ""
    line = problem.warning(tmp_path)
    assert "neither Edge, Chrome, Chromium nor the library Pango" in line and "earlier" not in line and "\n" not in line
    (tmp_path / "report.pdf").touch()
    assert problem.warning(tmp_path).endswith(f"earlier run, and out of date: {tmp_path / 'report.pdf'}")


@pytest.mark.parametrize(
    ("setting", "cause"),
    [("weasyprint", "asks for WeasyPrint"), ("latex", "AUDITOR_PDF is 'latex'"), (" Browser", "could not be run")],
)
def test_a_forced_engine_is_never_swapped_for_the_other(without_pango, monkeypatch, temporary, setting, cause):
    monkeypatch.setenv("AUDITOR_PDF", setting)
    monkeypatch.setenv("AUDITOR_BROWSER", str(temporary / "absent.exe"))
    assert cause in problem_of().cause
    assert not list(temporary.iterdir())


def test_a_worker_without_pango_leaves_the_browser_to_this_process(monkeypatch, tmp_path, with_workers):
    (tmp_path / "weasyprint.py").write_text("raise OSError('no Pango')", encoding="utf-8")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delenv("AUDITOR_PDF", raising=False)
    monkeypatch.setattr(browsers, "installed", lambda: [Path("broken"), Path("sound")])

    def to_pdf(browser, html):
        if browser.name == "broken":
            raise browsers.PrintingFailed("ended with status 1")
        return html.encode()

    monkeypatch.setattr(browser_pdf, "to_pdf", to_pdf)
    with pdf.in_background() as printer:
        assert printer("<p>Waste</p>")() == b"<p>Waste</p>"


def test_letters_that_no_font_has_are_warned_of(monkeypatch, tmp_path):
    monkeypatch.setenv("AUDITOR_PDF", "weasyprint")
    files = {}
    assert pdf.add_pdf(files, pdf.here("<p>Waste</p>")) is None
    # No character has this code, so no font has a letter for it.
    assert "shows boxes" in pdf.add_pdf(files, pdf.here("<p>\u0378</p>")).warning(tmp_path)
    assert files["report.pdf"].startswith(b"%PDF")


def blank_pdf():
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("sys.exit(21)", "ended with status 21"),
        ("printed.write_bytes(b'%PDF-1.4 and no end')", "ended without printing"),
        ("print('Headless mode is disallowed by the system admin.', file=sys.stderr)", "said that headless mode is"),
        ("printed.write_bytes(b'no PDF %%EOF')", "wrote a damaged PDF"),
        (f"printed.write_bytes({blank_pdf()!r})", "did not open the report"),
    ],
    ids=["crash", "cut short", "forbidden", "damaged", "error page"],
)
def test_a_browser_that_fails_is_named_with_what_it_did(stand_in, monkeypatch, script, cause):
    monkeypatch.setattr(browsers, "_HAND_OVER_SECONDS", 0.3)
    program = stand_in(script)
    assert f"{program} {cause}" in problem_of().cause


def test_a_browser_that_hangs_is_ended_at_the_time_limit(stand_in, monkeypatch):
    monkeypatch.setattr(browsers, "TIME_LIMIT_SECONDS", 1)
    stand_in("time.sleep(600)")
    assert "did not finish in 1 seconds" in problem_of().cause


def test_a_browser_that_stays_after_printing_is_ended_with_its_helpers(stand_in, monkeypatch):
    monkeypatch.setattr(browsers, "_GRACE_SECONDS", 0.3)
    program = stand_in("""
        helper = subprocess.Popen([sys.executable, "-c", f"import time; time.sleep({600 * (os.name != 'nt')})"])
        printed.write_bytes(b"%d %%%%EOF" % helper.pid)
        time.sleep(600)
    """)
    helper = int(browsers.print_page(program, "").split()[0])

    def has_ended():
        try:
            return psutil.Process(helper).status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    assert any(has_ended() or time.sleep(0.1) for _ in range(200))


def test_a_browser_that_hands_over_to_another_process_is_waited_for(stand_in):
    program = stand_in("""
        late = "import sys, time; time.sleep(.3); open(sys.argv[1], 'w').write('late %%EOF')"
        subprocess.Popen([sys.executable, "-c", late, printed])
    """)
    assert browsers.print_page(program, "") == b"late %%EOF"


def test_an_interruption_ends_the_browser_and_removes_the_page(stand_in, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    program = stand_in("time.sleep(600)")
    monkeypatch.setattr(browsers, "_wait_for", interrupt)
    with pytest.raises(KeyboardInterrupt):
        browsers.print_page(program, "<p>Confidential</p>")


def test_quitting_while_a_thread_prints_removes_the_page(temporary):
    script = """
        import sys, tempfile, threading, time
        from auditor.render import browsers

        tempfile.tempdir, printing = sys.argv[1], threading.Event()
        browsers._FLAGS = ["-c", "import time; time.sleep(60)"]
        browsers._wait_for = lambda *_: printing.set() or time.sleep(60)
        threading.Thread(target=browsers.print_page, args=[sys.executable, "Confidential"], daemon=True).start()
        assert printing.wait(60)
    """
    subprocess.run([sys.executable, "-c", dedent(script), temporary], cwd=Path(__file__).parents[2], check=True)
    assert not list(temporary.iterdir())


def test_the_folder_of_a_killed_run_is_removed_and_that_of_a_running_one_is_not(stand_in, temporary):
    killed, running, foreign = (temporary / name for name in ("auditor-print-a", "auditor-print-b", "other"))
    for folder, age in ((killed, 3600), (running, 60), (foreign, 3600)):
        folder.mkdir()
        os.utime(folder, (time.time() - age,) * 2)
    browsers.print_page(stand_in("printed.write_text('%%EOF')"), "")
    assert sorted(temporary.iterdir()) == [running, foreign]
    running.rmdir()
    foreign.rmdir()


@pytest.mark.parametrize(
    ("platform", "programs"),
    [
        ("win32", ["x86/Microsoft/Edge/Application/msedge.exe", "own/Google/Chrome/Application/chrome.exe"]),
        ("darwin", ["Applications/Google Chrome.app/Contents/MacOS/Google Chrome"]),
    ],
)
def test_browsers_are_found_where_their_installers_put_them(monkeypatch, tmp_path, platform, programs):
    for program in programs:
        (tmp_path / program).parent.mkdir(parents=True)
        (tmp_path / program).touch()
    monkeypatch.delenv("AUDITOR_BROWSER", raising=False)
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path / "x86"))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "own"))
    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    monkeypatch.setattr(sys, "platform", platform)
    monkeypatch.setattr("shutil.which", lambda name: None)
    assert [path for path in browsers.installed() if tmp_path in path.parents] == [tmp_path / p for p in programs]
