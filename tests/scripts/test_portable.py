"""The parts of the portable folder's build that need no download. `.ci/wine` builds and runs the whole."""

import zipfile
from importlib.metadata import distributions, requires

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from scripts import portable


def test_the_libraries_are_those_of_windows_whatever_builds_the_zip(tmp_path):
    lock = tmp_path / "lock"
    lock.write_text(
        "colorama==0.4.6 ; sys_platform == 'win32'\nappnope==0.1.4 ; sys_platform != 'win32'\n"
        "numpy==2.4.6 ; python_full_version < '3.12'\nnumpy==2.5.5 ; python_full_version >= '3.12'\nrich==15.0.0\n",
        encoding="utf-8",
    )
    assert list(portable.pins(lock).values()) == ["colorama==0.4.6", "numpy==2.4.6", "rich==15.0.0"]


def test_no_library_that_is_shipped_needs_one_that_is_left_out():
    locked = portable.pins(portable.ROOT / "requirements.lock").keys()
    assert locked >= portable.LEFT_OUT
    checked = [name for name in locked - portable.LEFT_OUT if any(distributions(name=name))]
    needed = {
        canonicalize_name(each.name)
        for name in checked
        for each in map(Requirement, requires(name) or [])
        if not each.marker or each.marker.evaluate(portable.WINDOWS | {"extra": ""})
    }
    assert "numpy" in needed and not needed & portable.LEFT_OUT


def test_each_part_comes_with_its_licence(tmp_path):
    (tmp_path / "site" / "thing-1.0.dist-info" / "licenses").mkdir(parents=True)
    for name, text in {
        "METADATA": "Name: thing\nVersion: 1.0\nClassifier: License :: OSI Approved :: MIT License\n",
        "licenses/AUTHORS": "The terms",
        "RECORD": "thing-1.0.dist-info/METADATA,,\nthing-1.0.dist-info/licenses/AUTHORS,,\n",
    }.items():
        (tmp_path / "site" / "thing-1.0.dist-info" / name).write_text(text, encoding="utf-8")
    (thing,) = map(portable.described, distributions(path=[str(tmp_path / "site")]))
    portable.add_licences(tmp_path / "licences", [thing])
    assert (tmp_path / "licences" / "index.txt").read_bytes() == b"thing 1.0: MIT License\r\n"
    assert (tmp_path / "licences" / "thing" / "AUTHORS").read_bytes() == b"The terms"
    with pytest.raises(SystemExit, match="states no licence"):
        portable.add_licences(tmp_path / "licences", [portable.Part("other", "1", "", {})])


def test_the_zip_holds_the_launchers_and_nothing_unused_or_too_long(tmp_path):
    folder, archive = tmp_path / "folder", tmp_path / "auditor.zip"
    kept = ["python/Lib/os.py", "python/site/numpy/testing/x.py", "licences/x/notice.c"]
    dropped = ["python/Lib/tkinter/x.py", "python/site/pandas/tests/x.py", "python/site/a.dist-info/direct_url.json"]
    for name in kept + dropped:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()
    portable.add_launchers(folder)
    portable.pack(folder, archive)
    with zipfile.ZipFile(archive) as packed:
        launchers = ["Start auditor.cmd", "auditor.cmd", "Read me.txt"]
        assert set(packed.namelist()) == {f"auditor/{name}" for name in kept + launchers}
        script = packed.read("auditor/Start auditor.cmd")
    assert script.count(b"\n") == script.count(b"\r\n") > 0
    (folder / ("x" * 132)).touch()
    with pytest.raises(SystemExit, match="could not unpack"):
        portable.pack(folder, archive)
