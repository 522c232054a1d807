import errno
import itertools
import os
import shutil
from pathlib import Path, PureWindowsPath

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from auditor.errors import AuditorError
from auditor.render.backups import HASHES
from auditor.render.output import safe_name, write_files

OLD = {"report.html": "old page", "findings.xlsx": "old answers", "notes.txt": "the reviewer's own"}
NEW = {"report.html": "new page", "audit.json": "new data", "findings.xlsx": "new findings"}


def contents(folder):
    return {path.name: path.read_text(encoding="utf-8") for path in folder.iterdir() if path.name != HASHES}


@pytest.fixture
def folder(tmp_path):
    for name, text in OLD.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path


def fail_at(monkeypatch, owner, name, call, fault, after=False):
    real, calls = getattr(owner, name), itertools.count()

    def failing(*args):
        if next(calls) != call:
            return real(*args)
        if after:
            real(*args)
        raise fault

    monkeypatch.setattr(owner, name, failing)


def test_new_files_replace_old_ones_and_others_stay(folder):
    copies = write_files(folder, NEW)
    assert [(folder / copy).read_text(encoding="utf-8") for copy in copies] == ["old page", "old answers"]
    shutil.rmtree(folder / "earlier")
    assert contents(folder) == OLD | NEW


def test_only_what_was_edited_since_it_was_written_is_kept(tmp_path):
    write_files(tmp_path, NEW)
    times = (tmp_path / "audit.json").stat()
    (tmp_path / "audit.json").write_text("own data", encoding="utf-8")
    os.utime(tmp_path / "audit.json", ns=(times.st_atime_ns, times.st_mtime_ns))
    (copy,) = write_files(tmp_path, dict.fromkeys(NEW, "newer"))
    assert (copy.startswith("earlier/audit-"), (tmp_path / copy).read_text(encoding="utf-8")) == (True, "own data")


def test_unedited_files_are_known_in_a_copy_of_the_folder_that_lost_their_times(tmp_path):
    write_files(tmp_path / "here", {"a.csv": "a,1", "sub/b.json": "1"})
    write_files(tmp_path / "here", {"c.html": "1"})
    copy = shutil.copytree(tmp_path / "here", tmp_path / "there", copy_function=shutil.copyfile)
    assert write_files(copy, {"a.csv": "a,2", "sub/b.json": "2", "c.html": "2"}) == []


@pytest.mark.parametrize("damaged", ["", "[1]", '{"audit.json": 5'])
def test_a_damaged_list_of_hashes_costs_only_a_backup(tmp_path, damaged):
    write_files(tmp_path, {"audit.json": "1"})
    (tmp_path / HASHES).write_text(damaged, encoding="utf-8")
    assert [len(write_files(tmp_path, {"audit.json": text})) for text in "23"] == [1, 0]


@pytest.mark.parametrize(("text", "backups"), [("new data", 0), ("own data", 1)])
def test_a_file_of_the_last_release_is_known_by_its_time(tmp_path, text, backups):
    (tmp_path / "audit.json").write_text(text, encoding="utf-8")
    # The fraction of a second that release 0.1.0 gave to a file that holds "new data".
    os.utime(tmp_path / "audit.json", ns=(10**18 + 733_838_800,) * 2)
    assert len(write_files(tmp_path, {"audit.json": "newer"})) == backups


def test_a_copy_that_was_worked_in_is_not_replaced_either(tmp_path):
    for _ in range(2):
        (tmp_path / "a.csv").write_text("mine", encoding="utf-8")
        os.utime(tmp_path / "a.csv", (1e9, 1e9))
        (copy,) = write_files(tmp_path, {"a.csv": "new"})
        (tmp_path / copy).write_text("mine, corrected", encoding="utf-8")
    assert len(contents(tmp_path / "earlier")) == 2


@pytest.mark.parametrize("call", range(5))
def test_a_full_disk_changes_nothing(folder, monkeypatch, call):
    fail_at(monkeypatch, os, "fsync", call, OSError(errno.ENOSPC, "No space left on device"))
    with pytest.raises(AuditorError, match=rf"{[*NEW, 'report-.*', 'findings-.*'][call]}: The disk is full"):
        write_files(folder, NEW)
    assert contents(folder) == OLD


@pytest.mark.parametrize("after", [False, True])
@pytest.mark.parametrize("call", range(7))
def test_an_interruption_at_any_move_changes_nothing(folder, monkeypatch, call, after):
    fail_at(monkeypatch, Path, "replace", call, KeyboardInterrupt(), after)
    with pytest.raises(KeyboardInterrupt):
        write_files(folder, NEW)
    assert contents(folder) == OLD


def test_a_file_that_windows_has_locked_changes_nothing(folder, monkeypatch):
    fail_at(monkeypatch, Path, "replace", 1, PermissionError(errno.EACCES, "used by another process"))
    with pytest.raises(AuditorError, match=r"findings\.xlsx: It is open in another program.*Close it"):
        write_files(folder, NEW)
    assert contents(folder) == OLD


@pytest.mark.parametrize("lock", ["~$findings.xlsx", ".~lock.findings.xlsx#"])
def test_the_lock_file_of_excel_or_libreoffice_is_respected(folder, lock):
    (folder / lock).touch()
    with pytest.raises(AuditorError, match="open in an office program"):
        write_files(folder, NEW)
    assert contents(folder) == OLD | {lock: ""}


def test_a_failure_leaves_no_new_folder(tmp_path, monkeypatch):
    fail_at(monkeypatch, os, "fsync", 1, OSError(errno.ENOSPC, "No space left on device"))
    with pytest.raises(AuditorError):
        write_files(tmp_path / "out" / "XEX-2023", {"a": "1", "sub/b": "2"})
    assert not list(tmp_path.iterdir())


def test_an_input_is_never_overwritten(folder):
    with pytest.raises(AuditorError, match="is an input"):
        write_files(folder, {"notes.txt": "gone"}, inputs=[folder / ".." / folder.name / "notes.txt"])
    assert contents(folder) == OLD


def test_a_file_in_place_of_the_folder_and_the_reverse_get_a_message(folder):
    with pytest.raises(AuditorError, match="A file stands where its folder should be"):
        write_files(folder / "notes.txt", NEW)
    with pytest.raises(AuditorError, match="This is a folder"):
        write_files(folder.parent, {folder.name: "text"})


@given(st.text())
@example("../../x")
@example("C:\\x")
@example("..")
@example("NUL")
@example("")
def test_no_text_picks_a_path(text):
    path = PureWindowsPath(safe_name(text))
    assert path.parts == (path.stem,) and path.stem.isascii() and path.stem.upper() != "NUL"
