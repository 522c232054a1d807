"""Build the portable folder for Windows, as dist/auditor-<version>-windows.zip.

    .venv/bin/python scripts/portable.py [--out DIR]

Runs on any system that has micromamba, which fetches conda-forge's Python. pip fetches the locked libraries.
"""

import argparse
import json
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path
from typing import NamedTuple

from packaging.requirements import Requirement

ROOT = Path(__file__).resolve().parents[1]
FOLDER = "auditor"
PYTHON = "3.11"
WINDOWS = {
    "os_name": "nt",
    "sys_platform": "win32",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
    "implementation_name": "cpython",
    "platform_python_implementation": "CPython",
    "python_version": PYTHON,
    "python_full_version": f"{PYTHON}.0",
}
# WeasyPrint and what only it needs. It cannot run without Pango, and Edge prints the PDF instead.
LEFT_OUT = {"weasyprint", "brotli", "cssselect2", "pydyf", "pyphen", "tinycss2", "tinyhtml5", "webencodings", "zopfli"}
# What is taken from each of conda-forge's packages. Windows 10 and 11 bring ucrtbase.dll; Wine's is incomplete.
TAKEN = {
    "python": r"python(3\d*\.dll|\.exe)|DLLs/(?!_test|_tkinter|_ctypes_test|xx).*\.pyd|Lib/.*",
    "vc14_runtime": r"(vcruntime140(_1)?|msvcp140)\.dll",
    "ucrt": r"ucrtbase\.dll",
    "libzlib": r"zlib\.dll",
    **dict.fromkeys(("bzip2", "libexpat", "libffi", "liblzma", "libsqlite", "openssl"), r"Library/bin/[^/]*\.dll"),
}
UNUSED = re.compile(
    r"Lib/(test|idlelib|tkinter|turtledemo|ensurepip|lib2to3|distutils|venv/scripts|pydoc_data)/.*|site/bin/.*"
    r"|.*/(tests|__pycache__|sample_data|includes?)/.*"
    r"|.*\.(pyi|pyx|pxd|pxi|c|cpp|h|lib|a|whl)"
    # The largest parts that nothing here uses: a format of photographs, and pictures for pages that are not made.
    r"|site/(PIL/_avif\..*|lxml/objectify\..*|great_expectations/render/view/static/(images|fonts)/.*)"
    # These hold the path of the computer that built the zip.
    r"|.*\.dist-info/(direct_url\.json|RECORD)"
)
LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
# Windows refuses paths of 260 characters, and this leaves 120 for the place of the folder.
LONGEST_PATH = 139


class Part(NamedTuple):
    """Python, a library, or auditor itself."""

    name: str
    version: str
    licence: str
    # The files that hold its terms, by their names in its folder under licences/.
    terms: dict[str, Path]


def pins(lock: Path) -> dict[str, str]:
    """The lock's lines that hold on Windows. pip would judge them by the computer that it runs on."""
    lines = map(Requirement, lock.read_text(encoding="utf-8").splitlines())
    return {
        each.name: f"{each.name}{each.specifier}" for each in lines if not each.marker or each.marker.evaluate(WINDOWS)
    }


def install(requirements: Iterable[str], target: Path) -> None:
    for_windows = ["--platform", "win_amd64", "--python-version", PYTHON, "--only-binary", ":all:"]
    pip("install", "--no-deps", "--no-compile", *for_windows, "--target", str(target), *requirements)


def pip(*arguments: str) -> None:
    subprocess.run([sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", *arguments], check=True)


def add_python(home: Path, scratch: Path) -> Iterator[Part]:
    fetched = scratch / "conda"
    source = ["--platform", "win-64", "--override-channels", "--channel", "conda-forge"]
    subprocess.run(["micromamba", "create", "-qy", "--prefix", str(fetched), *source, f"python={PYTHON}"], check=True)
    for path in sorted((fetched / "conda-meta").glob("*.json")):
        package = json.loads(path.read_text(encoding="utf-8"))
        if package["name"] not in TAKEN:
            continue
        for name in filter(re.compile(TAKEN[package["name"]]).fullmatch, package["files"]):
            # Windows looks for a library beside the module that needs it.
            target = home / name.replace("Library/bin/", "DLLs/")
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(fetched / name, target)
        terms = Path(package["extracted_package_dir"], "info", "licenses")
        files = {file.name: file for file in terms.rglob("*") if file.is_file()}
        yield Part(package["name"], package["version"], package["license"], files)
    # With this file, Python ignores every other Python on the computer, with its settings and libraries.
    (home / f"python{PYTHON.replace('.', '')}._pth").write_text("DLLs\nLib\nsite\n", encoding="utf-8")


def add_libraries(site: Path, scratch: Path) -> Iterator[Part]:
    pip("wheel", "--no-deps", "--wheel-dir", str(scratch), str(ROOT))
    libraries = [pin for name, pin in pins(ROOT / "requirements.lock").items() if name not in LEFT_OUT]
    install([*libraries, *map(str, scratch.glob("auditor-*.whl"))], site)
    return map(described, distributions(path=[str(site)]))


def described(library: Distribution) -> Part:
    facts = library.metadata
    classified = [line.rpartition(":: ")[2] for line in facts.get_all("Classifier", []) if line.startswith("License")]
    licence = facts.get("License-Expression") or ", ".join(classified) or facts.get("License", "").partition("\n")[0]
    files = [file for file in library.files or [] if file.parts[0].endswith(".dist-info")]
    terms = {
        "-".join(part for part in file.parts[1:] if part != "licenses"): Path(file.locate())
        for file in files
        if LICENCE_FILE.search("/".join(file.parts[1:]))
    }
    return Part(facts["Name"], library.version, licence, terms)


def add_licences(folder: Path, parts: Iterable[Part]) -> None:
    lines = []
    for part in sorted(parts, key=lambda part: part.name.lower()):
        if not (part.terms or part.licence):
            sys.exit(f"{part.name} states no licence, so it cannot be passed on.")
        for name, file in part.terms.items():
            (folder / part.name).mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, folder / part.name / name)
        remark = "" if part.terms else " (its package holds no text)"
        lines.append(f"{part.name} {part.version}: {part.licence or 'see its folder'}{remark}\n")
    (folder / "index.txt").write_text("".join(lines), encoding="utf-8", newline="\r\n")


def add_launchers(folder: Path) -> None:
    for file in (ROOT / "scripts" / "launchers").iterdir():
        # cmd.exe misses labels in a file with Unix line ends.
        (folder / file.name).write_text(file.read_text(encoding="ascii"), encoding="ascii", newline="\r\n")


def pack(folder: Path, archive: Path) -> None:
    files = {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*")) if path.is_file()}
    used = {
        f"{FOLDER}/{name}": path
        for name, path in files.items()
        if not (name.startswith("python/") and UNUSED.fullmatch(name.removeprefix("python/")))
    }
    if len(longest := max(used, key=len)) > LONGEST_PATH:
        sys.exit(f"Windows could not unpack {longest} in most folders: it has over {LONGEST_PATH} characters.")
    archive.parent.mkdir(parents=True, exist_ok=True)
    unfinished = archive.with_suffix(".part")
    with zipfile.ZipFile(unfinished, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as packed:
        for name, path in used.items():
            packed.write(path, name)
    unfinished.replace(archive)


def build(out: Path) -> Path:
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        folder = scratch / FOLDER
        parts = [*add_python(folder / "python", scratch), *add_libraries(folder / "python" / "site", scratch)]
        add_licences(folder / "licences", parts)
        add_launchers(folder)
        shutil.copytree(ROOT / "sample_submissions", folder / "sample_submissions")
        version = next(part.version for part in parts if part.name == "auditor")
        pack(folder, archive := out / f"auditor-{version}-windows.zip")
    return archive


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--out", type=Path, default=ROOT / "dist", metavar="DIR", help="the folder for the zip")
    out = parser.parse_args().out
    if not shutil.which("micromamba"):
        sys.exit("micromamba was not found. Install it: https://mamba.readthedocs.io")
    try:
        archive = build(out)
    except subprocess.CalledProcessError:
        sys.exit("The zip was not built. The message above gives the cause.")
    print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
