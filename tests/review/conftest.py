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
