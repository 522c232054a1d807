import datetime
import hashlib
import json
import zipfile

import pytest

from auditor.readers import read_paths
from tests import caches
from tests.readers.exampleland import crf
from tests.readers.forms import fact, patched, problems, save, xlsx, zipped

BOOK, EARLIER = xlsx(crf()), xlsx(crf(year=2019))


def test_archives_in_archives_with_litter_beside_the_workbooks(tmp_path):
    caches.folder = None  # The test shows that reading writes no file.
    inner = zipped({"año/2020.xlsx": BOOK, "__MACOSX/año/._2020.xlsx": b"\0\5", "~$2020.xlsx": b"lock"})
    outer = zipped({"tables.zip": inner, "report.pdf": b"%PDF-1.7", "../../2019.xlsx": EARLIER, "read me.txt": "Hello"})
    save(tmp_path, {"Côte/Données.zip": outer, "Côte/~$open.xlsx": b"lock", "Côte/.DS_Store": b"\0"})
    before = set(tmp_path.parent.rglob("*"))
    reading = read_paths([tmp_path / "Côte"])
    assert [(file.file, file.sha256) for file in reading.inputs["ISL", 2022]] == [
        ("Données.zip/../../2019.xlsx", hashlib.sha256(EARLIER).hexdigest()),
        ("Données.zip/tables.zip/año/2020.xlsx", hashlib.sha256(BOOK).hexdigest()),
    ]
    assert set(reading.facts.file) == {file.file for file in reading.inputs["ISL", 2022]}
    assert {(notice.severity, notice.file[12:]) for notice in reading.notices} == {
        ("note", "report.pdf"),
        ("note", "read me.txt"),
    }
    assert set(tmp_path.parent.rglob("*")) == before


def test_progress_counts_the_files(tmp_path):
    calls = []
    read_paths(save(tmp_path, {"a.zip": zipped({"1.xlsx": BOOK, "2.xlsx": EARLIER})}), lambda *call: calls.append(call))
    assert calls == [(1, 2, "a.zip/1.xlsx"), (2, 2, "a.zip/2.xlsx")]


def test_files_of_one_name_are_told_apart_and_a_file_given_twice_is_read_once(tmp_path):
    paths = save(tmp_path, {"2019/crf.xlsx": EARLIER, "2020/crf.xlsx": BOOK})
    reading = read_paths([tmp_path, *paths])
    assert (set(reading.facts.file), reading.notices) == ({"2019/crf.xlsx", "2020/crf.xlsx"}, [])


def test_the_reports_of_an_earlier_run_are_not_input(tmp_path):
    save(
        tmp_path,
        {"a.xlsx": BOOK, "out/ISL-2022/audit.json": "{}", "out/ISL-2022/findings.xlsx": xlsx({"Findings": []})},
    )
    assert not read_paths([tmp_path]).notices


def revised(version=1, saved=2022, population=1.0):
    sheets = crf(version=version)
    sheets["Table5.D"][16][1] = population
    return xlsx(sheets, lambda book: book.set_properties({"created": datetime.datetime(saved, 1, 1)}))


@pytest.mark.parametrize(
    ("used", "reason"),
    [
        ({"version": 2, "saved": 2021}, "its stamp has the higher version"),
        ({"saved": 2023}, "it was saved later"),
    ],
)
def test_of_twins_one_is_used_and_the_notice_says_why(tmp_path, used, reason):
    paths = save(tmp_path, {"a.xlsx": revised(population=2.0, **used), "b.xlsx": revised()})
    for order in (paths, paths[::-1]):
        reading = read_paths(order)
        assert fact(reading, measure="population").value == 2
        assert [file.file for file in reading.inputs["ISL", 2022]] == ["a.xlsx"]
        (problem,) = problems(reading, "warning")
        assert problem.startswith("b.xlsx: Not used: a.xlsx is for the same Party")
        assert f"because {reason}. Entries that differ in their waste tables: 1." in problem


def test_a_damaged_twin_loses(tmp_path):
    damaged = patched(revised(saved=2023), "xl/worksheets/sheet2.xml", b"</sheetData>", b"<c></row>")
    reading = read_paths(save(tmp_path, {"a.xlsx": revised(), "b.xlsx": damaged}))
    assert set(reading.facts.file) == {"a.xlsx"}
    assert "more of its waste tables can be read" in problems(reading)[0]


def test_an_exact_copy_is_only_noted(tmp_path):
    reading = read_paths(save(tmp_path, {"a.xlsx": BOOK, "b.xlsx": BOOK}))
    assert problems(reading, "note", "warning") == ["b.xlsx: Passed over. It is an exact copy of a.xlsx."]


def with_password(archive):
    flags = archive.index(b"PK\x01\x02") + 8
    return archive[:flags] + b"\x01" + archive[flags + 1 :]


BAD_FILES = {
    "budget.xlsx": (xlsx({"Budget": [["Rent", 500]]}), "It is no submission"),
    "cut.xlsx": (BOOK[: len(BOOK) // 2], "damaged or cut short"),
    "cut.zip": (zipped({"a.xlsx": BOOK})[:-30], "damaged or cut short"),
    "locked.xlsx": (b"\xd0\xcf\x11\xe0" + bytes(600) + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    "locked.zip": (with_password(zipped({"a.xlsx": BOOK})), "encrypted"),
    "locked.ods": (zipped({"mimetype": "spreadsheet", "META-INF/manifest.xml": "<encryption-data/>"}), "encrypted"),
    "packed.zip": (zipped({"a.xlsx": BOOK}, zipfile.ZIP_BZIP2), "unusual method"),
    "reports.zip": (zipped({"a.pdf": b"%PDF"}), "holds no workbook"),
    "binary.xlsb": (zipped({"[Content_Types].xml": "", "xl/workbook.bin": ""}), "save it as .xlsx"),
    "empty.xlsx": (b"", "is empty"),
    "download.xlsx": (b"<!DOCTYPE html><title>Not found</title>", "web page"),
    "report.pdf": (b"%PDF-1.7", "It is a PDF"),
    "findings.xlsx": (xlsx({"Findings": [["id", "status"]]}), "--answers"),
    "export.json": (json.dumps({"data": {"values": [{"inventory_year": "2021"}]}}), "export the reporting tables"),
}


@pytest.mark.parametrize("name", BAD_FILES)
def test_a_bad_file_is_named_and_the_others_are_read(tmp_path, name):
    content, cause = BAD_FILES[name]
    reading = read_paths(save(tmp_path, {name: content, "good.xlsx": BOOK}))
    (problem,) = problems(reading, "error")
    assert problem.startswith(name)
    assert cause in problem
    assert set(reading.facts.file) == {"good.xlsx"}


def test_a_path_that_leads_to_nothing(tmp_path):
    errors = problems(read_paths([tmp_path / "missing.xlsx", tmp_path]), "error")
    assert "no such file" in errors[0]
    assert "holds no workbook" in errors[1]
