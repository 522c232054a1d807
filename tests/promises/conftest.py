import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from auditor.cli import main


@pytest.fixture(scope="session")
def released(tmp_path_factory):
    """A copy, so that no fault of the program can alter the record."""
    return shutil.copytree(Path(__file__).with_name("bc41720"), tmp_path_factory.mktemp("released") / "bc41720")


@pytest.fixture(scope="session")
def command():
    def run(*arguments):
        result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout

    return run
