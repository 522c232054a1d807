"""`auditor audit REVIEW-FOLDER` goes on with a review. All figures are invented."""

import json
import shutil
from pathlib import Path

import pytest

from auditor.app.recipe import recipe_of
from auditor.review.record import ReviewRecord
from tests.review.working import FAULTY, MCF, run, submission, type_into

pytestmark = pytest.mark.usefixtures("no_pdf_layout")
RELEASED = Path(__file__).parents[1] / "promises"


def written(folder):
    return json.loads((folder / "audit.json").read_bytes())["audits"][0]


def files_of(folder):
    return {each["file"] for each in written(folder)["inputs"]}


@pytest.fixture
def folder(tmp_path, patch):
    """Made with relative paths, and then used from elsewhere."""
    patch.chdir(tmp_path)
    submission(Path("now.csv"), {2020: FAULTY})
    submission(Path("before.csv"), {2020: {}}, filed=2022)
    options = ("--previous", "before.csv", "--profile", "ipcc-2019", "--role", "compiler")
    assert run("audit", "now.csv", *options, "--out", "o").exit_code == 0
    patch.chdir(tmp_path / "o")
    return tmp_path / "o" / "XEX-2023"


def test_a_review_runs_again_with_its_files_and_options_and_a_new_one_overrides(folder, tmp_path):
    first = written(folder)
    type_into(folder / "findings.xlsx", MCF, status="accepted")
    folder = folder.rename(folder.with_name("mine"))
    result = run("audit", "mine")
    again = written(folder)
    assert (result.exit_code, "Warning" in result.output, "before.csv" in result.output) == (0, False, True)
    assert [each["id"] for each in again["findings"]] == [each["id"] for each in first["findings"]]
    assert (again["profile"], again["role"], again["recalculations"]) == (
        "ipcc-2019",
        "compiler",
        first["recalculations"],
    )
    assert [each["status"] for each in again["findings"] if each["rule"] == MCF] == ["accepted"]

    mended = submission(tmp_path / "mended.csv", {2020: {}})
    assert run("audit", "mine", mended, "--profile", "ipcc-2006").exit_code == run("audit", "mine").exit_code == 0
    assert (written(folder)["profile"], files_of(folder)) == ("ipcc-2006", {"mended.csv", "before.csv"})
    assert [path.name for path in folder.parent.iterdir()] == ["mine"]


@pytest.mark.parametrize(("name", "how"), [("before.csv", ["--previous"]), ("now.csv", [])])
def test_a_file_that_has_gone_is_named_and_nothing_is_lost(folder, tmp_path, name, how):
    moved = (tmp_path / name).rename(tmp_path / "moved.csv")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    result = run("audit", folder)
    assert result.exit_code == 2 and name in result.output and "no longer there" in result.output
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    assert run("audit", folder, *how, moved).exit_code == 0
    assert "moved.csv" in files_of(folder) and len(files_of(folder)) == 2


def test_out_may_name_the_review_itself_and_another_submission_goes_beside_it(folder, tmp_path):
    type_into(folder / "findings.xlsx", MCF, answer="A slip.")
    assert run("audit", tmp_path / "now.csv", "--out", folder).exit_code == 0
    assert "A slip." in [each["answer"] for each in written(folder)["findings"]]
    assert run("audit", folder, submission(tmp_path / "next.csv", {2020: {}}, filed=2024)).exit_code == 0
    assert (written(folder)["submission"], written(folder.with_name("XEX-2024"))["submission"]) == (2023, 2024)
    assert not list(folder.glob("XEX*"))


def test_with_another_out_the_review_goes_on_there(folder, tmp_path):
    type_into(folder / "findings.xlsx", MCF, answer="A slip.")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert run("audit", folder, "--out", tmp_path / "copy").exit_code == 0
    copy = written(tmp_path / "copy" / folder.name)
    assert (copy["role"], "A slip." in [each["answer"] for each in copy["findings"]]) == ("compiler", True)
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_a_review_that_the_released_app_made(tmp_path):
    folder = shutil.copytree(RELEASED / "6f33f37" / "reviews" / "XEX-2025", tmp_path / "XEX-2025")
    first = written(folder)
    peers = submission(tmp_path / "peers.csv", {2023: {}}, party="XTB")
    result = run("audit", folder, "--peers", peers, "--profile", "ipcc-2019")
    assert (result.exit_code, "not given them" in result.output) == (0, False)
    result = run("audit", folder)
    assert (result.exit_code, "peers.csv" in result.output) == (0, True)
    assert files_of(folder) >= {each["file"] for each in first["inputs"]} | {"typed in the app"}
    answers = (each["answer"] for each in first["findings"])
    assert all(json.dumps(answer)[1:-1] in json.dumps(written(folder)) for answer in answers)
    assert written(folder)["profile"] == recipe_of(ReviewRecord(folder).entries()).options["profile"] == "ipcc-2019"
    next(folder.glob("files/*/*.xlsx")).unlink()
    result = run("audit", folder)
    assert result.exit_code == 2 and "no longer there" in result.output


def test_a_folder_of_the_first_release_asks_for_its_submission_once(tmp_path):
    (folder := tmp_path / "XEX-2025").mkdir()
    for name in ("findings.xlsx", "audit.json"):
        shutil.copy(RELEASED / "bc41720" / name, folder)
    assert "does not remember its files" in run("audit", folder).output
    assert run("audit", folder, next((RELEASED / "bc41720").glob("facts.csv*"))).exit_code == 0
    assert run("audit", folder).exit_code == 0
