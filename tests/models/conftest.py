import shutil
from functools import cache
from pathlib import Path

import pytest
import yaml

from auditor.models.cases import run_case

SAMPLES = Path(__file__).parents[2] / "sample_submissions" / "cases"


@pytest.fixture(scope="session")
def sample():
    """The run of a sample case, with its scenarios by name."""

    @cache
    def run(name):
        result, _ = run_case(SAMPLES / f"{name}.yaml")
        return result, {scenario.name: scenario for scenario in result.scenarios}

    return run


@pytest.fixture(scope="session")
def run_stated(tmp_path_factory):
    """Run a case that is given as a dict, in a folder that holds the samples' tables."""
    folder = tmp_path_factory.mktemp("cases") / "cases"
    shutil.copytree(SAMPLES, folder)

    def run(stated, files=None):
        for name, content in (files or {}).items():
            (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        (folder / "case.yaml").write_text(yaml.dump(stated, Dumper=_Plain, sort_keys=False), encoding="utf-8")
        return run_case(folder / "case.yaml")[0]

    return run


@pytest.fixture(scope="session")
def edited():
    """A sample case as a dict, with entries replaced by dotted path. `...` removes one."""

    def edit(name, changes=None):
        stated = yaml.load((SAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.CSafeLoader)
        for path, value in (changes or {}).items():
            *parents, key = path.split(".")
            part = stated
            for parent in parents:
                part = part.setdefault(parent, {})
            if value is ...:
                del part[key]
            else:
                part[key] = value
        return stated

    return edit


class _Plain(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True
