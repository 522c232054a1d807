import shutil
import subprocess

import pytest

from tests.review.working import FAULTY, audited, saved, submission


@pytest.fixture(scope="session")
def first_audit(tmp_path_factory):
    table = submission(tmp_path_factory.mktemp("first") / "xex.csv", {2020: FAULTY, 2021: FAULTY})
    return table, audited(table)


@pytest.fixture
def table(first_audit):
    return first_audit[0]


@pytest.fixture
def audit(first_audit):
    return first_audit[1]


@pytest.fixture
def sheet(audit, tmp_path):
    """A findings.xlsx as the first audit wrote it."""
    return saved(audit, tmp_path / "XEX-2023" / "findings.xlsx")


@pytest.fixture(scope="session")
def libreoffice(tmp_path_factory):
    """Open files in LibreOffice and save them again; gives the paths of the saved ones."""
    if not (program := shutil.which("soffice")):
        pytest.skip("LibreOffice (soffice) is not installed")
    profile = tmp_path_factory.mktemp("libreoffice").as_uri()

    def save_again(*paths, kind="xlsx"):
        folder = tmp_path_factory.mktemp("saved")
        command = [program, f"-env:UserInstallation={profile}", "--headless", "--convert-to", kind, "--outdir", folder]
        subprocess.run([*command, *paths], check=True, capture_output=True, timeout=600)
        return [folder / f"{path.stem}.{kind}" for path in paths]

    return save_again
