"""The runs that are compared, and their results at a revision."""

import hashlib
import io
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import click

ROOT = Path(__file__).resolve().parents[2]
WORKER = Path(__file__).with_name("worker.py")
SAMPLES = Path("sample_submissions")
PREVIOUS = {"SVN-2024": "SVN-2023", "DEU-2023": "DEU-2022", "GBR-2023": "GBR-2022", "ITA-2025": "ITA-2023"}
PEERS = ("DEU-2023", "FRA-2023", "GBR-2023", "ITA-2023", "SVN-2023", "USA-2023")
WITHOUT_EFFECT = (".ci", "README.md", "benchmarks", "docs", "scripts", "tests")
READING = ("auditor/readers", "auditor/facts")


class Failure(click.ClickException):
    exit_code = 2


@dataclass(frozen=True)
class Run:
    name: str
    # By role: sources, previous or peers. A relative path lies in the revision.
    inputs: dict[str, list[Path]]
    options: dict[str, str] = field(default_factory=dict)
    function: str = "audit"


def all_runs(corpus: Path) -> list[Run]:
    real = corpus / "submissions"
    folders = [each for group in ("submissions", "reviewed") for each in sorted((corpus / group).glob("*"))]
    runs = [Run(f"{each.parent.name}/{each.name}", {"sources": [each]}) for each in folders if each.is_dir()]
    for new, old in PREVIOUS.items():
        runs.append(Run(f"previous/{new}", {"sources": [real / new], "previous": [real / old]}))
    runs.append(Run("peers/TUR-2023", {"sources": [real / "TUR-2023"], "peers": [real / peer for peer in PEERS]}))
    outside = {"statistics": "eurostat_env_wasmun.csv", "population": "worldbank_population.csv"}
    outside = {option: str(corpus / "statistics" / name) for option, name in outside.items()}
    runs.append(Run("statistics/SVN-2023", {"sources": [real / "SVN-2023"]}, outside))
    for name in ("clean", "faulty", "czech_study.csv", "tufts_era.csv"):
        runs.append(Run(f"samples/{Path(name).stem}", {"sources": [SAMPLES / name]}))
    runs.append(Run("samples/faulty-tufts-2003", {"sources": [SAMPLES / "faulty"]}, {"profile": "tufts-2003"}))
    runs.append(Run("samples/comparison", {"sources": [SAMPLES / "tufts_review.csv"]}, function="compare"))
    return runs


def git(*arguments: str, **environment: str) -> bytes:
    done = subprocess.run(["git", *arguments], cwd=ROOT, env=os.environ | environment, capture_output=True)
    if done.returncode:
        raise Failure(f"git {' '.join(arguments)}: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout


def tree_of(revision: str | None) -> str:
    """Without a revision, a snapshot of the working tree, untracked files included. The index is left alone."""
    if revision:
        return git("rev-parse", "--verify", f"{revision}^{{tree}}").decode().strip()
    with tempfile.TemporaryDirectory() as folder:
        index = str(Path(folder, "index"))
        git("read-tree", "HEAD", GIT_INDEX_FILE=index)
        git("add", "--all", GIT_INDEX_FILE=index)
        return git("write-tree", GIT_INDEX_FILE=index).decode().strip()


def entries(tree: str, *paths: str) -> dict[str, str]:
    lines = git("ls-tree", tree, *paths).decode().splitlines()
    return {name: entry for entry, name in (line.split("\t") for line in lines)}


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, default=str).encode()).hexdigest()[:20]


def stamp(paths: list[Path]) -> list[object]:
    """Differs when a file of the corpus comes, goes or is saved again."""
    files = [file for path in paths if path.is_absolute() for file in (path, *sorted(path.rglob("*")))]
    return [*paths, *((file, file.stat().st_size, file.stat().st_mtime_ns) for file in files if file.is_file())]


def results(tree: str, runs: list[Run], cache: Path, keep_facts: bool) -> dict[str, Path]:
    """The JSON file of each run. Only those that the cache lacks are made."""
    code = {name: entry for name, entry in entries(tree).items() if name not in WITHOUT_EFFECT}
    reading = entries(tree, *READING)
    readers = (reading, code.get(SAMPLES.name)) if len(reading) == len(READING) else code
    folder = cache / "results" / digest(code)
    for each in (folder, cache / "facts"):
        each.mkdir(parents=True, exist_ok=True)
    jobs: list[dict[str, Any]] = []
    for run in runs:
        stamps = {role: stamp(paths) for role, paths in run.inputs.items()}
        options = run.options, stamp([Path(option) for option in run.options.values()])
        kept = {role: cache / "facts" / f"{digest(readers, each)}.pickle" for role, each in stamps.items()}
        result = folder / f"{digest(run.function, stamps, options, keep_facts)}.json"
        jobs.append(vars(run) | {"facts": kept if keep_facts else {}, "result": result})
    if lacking := [job for job in jobs if not job["result"].exists()]:
        click.echo(f"Tree {tree[:7]}: {len(lacking)} of {len(jobs)} runs are not in the cache.", err=True)
        work(tree, lacking)
    return {job["name"]: job["result"] for job in jobs}


def work(tree: str, jobs: list[dict[str, Any]]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        zipfile.ZipFile(io.BytesIO(git("archive", "--format=zip", "-0", tree))).extractall(folder)
        done = subprocess.run(
            [sys.executable, "-P", WORKER],
            input=json.dumps(jobs, default=str).encode(),
            cwd=folder,
            env=os.environ | {"PYTHONPATH": folder},
        )
    if done.returncode:
        raise Failure(f"The runs of tree {tree[:7]} did not finish.")
