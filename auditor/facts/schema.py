"""The facts table and the pandera schema that guards it."""

from collections.abc import Iterable
from functools import cache
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from auditor.facts.fact import COLUMNS, IDENTITY, Fact
from auditor.facts.keys import parse_keys
from auditor.facts.measures import GASES, MEASURES

if TYPE_CHECKING:
    from pandera.pandas import DataFrameSchema

DTYPES = dict.fromkeys(COLUMNS, "str") | {"submission": "Int64", "year": "Int64", "value": "float64"}


def to_frame(facts: Iterable[Fact]) -> pd.DataFrame:
    """Facts as a table, not yet validated. Absent text is "", and absent numbers are missing."""
    cells = np.fromiter(chain.from_iterable(facts), object).reshape(-1, len(COLUMNS))
    return pd.DataFrame({name: pd.array(cells[:, at], DTYPES[name]) for at, name in enumerate(COLUMNS)}, copy=False)


def validate(facts: pd.DataFrame) -> pd.DataFrame:
    """Raise pandera's SchemaError if a reader broke the contract; readers turn bad input into messages first."""
    return _schema().validate(facts, inplace=True)


def has_unique_rows(rows: Iterable[tuple]) -> bool:
    """False may rarely be wrong. Hashes are compared several times as fast as pandas finds duplicates."""
    hashes = np.sort(np.fromiter(map(hash, rows), "int64"))
    return bool(np.diff(hashes).all())


def _stands_once(facts: pd.DataFrame) -> pd.Series | bool:
    columns = (np.asarray(facts[name].fillna(0) if DTYPES[name] == "Int64" else facts[name].array) for name in IDENTITY)
    return has_unique_rows(zip(*(each.tolist() for each in columns), strict=True)) or ~facts.duplicated(IDENTITY)


def _keys_are_canonical(keys: pd.Series) -> pd.Series:
    return keys.isin([entry for entry in keys.unique() if parse_keys(entry) == entry])


def _holds_one_thing(facts: pd.DataFrame) -> pd.Series:
    return facts["value"].notna().astype(int) + facts["keys"].ne("") + facts["text"].ne("") == 1


@cache
def _schema() -> "DataFrameSchema":
    from pandera.pandas import Check, Column, DataFrameSchema

    checks = {
        "party": Check(lambda party: party.ne(""), name="names a Party"),
        "submission": Check.in_range(1990, 2200),
        "year": Check.in_range(1800, 2200),
        "measure": Check.isin(list(MEASURES)),
        "gas": Check.isin(["", *GASES]),
        "value": Check(np.isfinite, name="is finite"),
        "keys": Check(_keys_are_canonical, name="holds sorted notation keys"),
    }
    return DataFrameSchema(
        {name: Column(dtype, checks.get(name), nullable=dtype != "str") for name, dtype in DTYPES.items()},
        checks=[
            Check(_holds_one_thing, name="holds a value, keys or text", ignore_na=False),
            Check(_stands_once, name="is unique", ignore_na=False),
        ],
        strict=True,
        ordered=True,
    )
