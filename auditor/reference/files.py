"""Opening the data files beside this module."""

import csv
from pathlib import Path
from typing import Any

from auditor.yaml_files import load_shipped

_DATA = Path(__file__).parent / "data"


def load_csv(name: str) -> list[dict[str, str]]:
    with (_DATA / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def load_yaml(name: str) -> dict[str, Any]:
    return load_shipped(_DATA / name)


def yaml_names(folder: str) -> list[str]:
    return sorted(path.stem for path in (_DATA / folder).glob("*.yaml"))


def exists(name: str) -> bool:
    return (_DATA / name).is_file()
