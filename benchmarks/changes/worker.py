"""Do the runs listed on stdin with the `auditor` of the current folder, through its public functions alone."""

import json
import os
import sys
import traceback
import warnings
from pathlib import Path
from typing import Any

import pandas as pd

import auditor


def facts(paths: list[str], kept: Path) -> pd.DataFrame:
    if not kept.exists():
        draft = kept.with_suffix(f".{os.getpid()}")
        auditor.read(paths).to_pickle(draft)
        draft.replace(kept)
    return pd.read_pickle(kept)


def result(job: dict[str, Any]) -> str:
    inputs = job["inputs"] | {role: facts(job["inputs"][role], Path(kept)) for role, kept in job["facts"].items()}
    return getattr(auditor, job["function"])(inputs.pop("sources"), **inputs, **job["options"]).model_dump_json()


def main() -> None:
    if Path.cwd().resolve() not in Path(auditor.__file__).resolve().parents:
        sys.exit(f"auditor was imported from {auditor.__file__}, and not from the revision.")
    # What the readers warn of is among the result's notices.
    warnings.simplefilter("ignore")
    for job in json.load(sys.stdin):
        target = Path(job["result"])
        # Someone who shares the cache may have been quicker.
        if target.exists():
            continue
        draft = target.with_suffix(f".{os.getpid()}")
        try:
            draft.write_text(result(job), encoding="utf-8")
        except Exception:
            sys.exit(f"{traceback.format_exc()}\n{job['name']} failed.")
        draft.replace(target)


if __name__ == "__main__":
    main()
