import numpy as np
import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from auditor.facts.figures import Figures
from tests.examples import example_facts


def counted(rows, measure, category, **where):
    found = Figures(example_facts(rows)).select(measure, derived=True, **where)
    return found[found["category"].eq(category) & found["item"].eq("")].sort_values(["submission", "year"])


@given(st.permutations(["Table5.A", "Table5", "Table10", "flat"]), st.integers(1, 4))
def test_the_most_detailed_table_wins_in_any_order(order, how_many):
    amounts = {"Table5.A": 1, "Table5": 2, "Table10": 3, "flat": 4}
    rows = [{"table": table, "submission": 2023, "category": "5.A.2", "emissions": amounts[table]} for table in order]
    best = min(amounts[table] for table in order[:how_many])
    assert counted(rows[:how_many], "emissions", "5.A.2")["amount"].tolist() == [best]


def test_a_withheld_number_gives_way_to_a_row_of_the_same_file_but_a_no_does_not():
    rows = [
        {"table": "Table5.A", "submission": 2023, "category": "5.A.2", "year": [1990, 1991], "activity": ["C", "NO"]},
        {"category": "5.A.2", "year": [1990, 1991], "activity": 7},
    ]
    found = counted(rows, "activity", "5.A.2")
    assert found["amount"].iloc[0] == 7
    assert found["keys"].tolist() == ["", "NO"]


def test_a_loose_row_joins_every_submission_and_year_of_its_party_only():
    rows = [
        {"table": "Table5", "submission": [2022, 2023, 2023], "year": [2020, 2020, 2021], "emissions": 1},
        {"table": "Table5", "party": "BEL", "submission": 2023, "emissions": 1},
        {"year": [None, 2021], "doc": [0.15, 0.18]},
    ]
    found = counted(rows, "doc", "5.A")[["party", "submission", "year", "amount"]]
    assert found.to_numpy().tolist() == [
        ["AUT", 2022, 2020, 0.15],
        ["AUT", 2022, 2021, 0.18],
        ["AUT", 2023, 2020, 0.15],
        ["AUT", 2023, 2021, 0.18],
    ]


def test_missing_totals_are_summed_without_biogenic_co2():
    rows = [{"category": ["5.C.1.a.i", "5.C.1.b.i", "5.C.2.b.ii"], "gas": "CO2", "emissions": [100, 20, 3]}]
    assert counted(rows, "emissions", "5.C")["amount"].tolist() == [23]


def test_a_total_of_keys_is_keys_and_never_zero():
    found = counted([{"category": ["5.A.1", "5.A.2"], "activity": ["NO", "NE"]}], "activity", "5.A")
    assert found["keys"].tolist() == ["NE,NO"]
    assert found["amount"].isna().all()


def test_the_sum_of_the_workbooks_sites_comes_before_the_sheets_total():
    rows = [{"table": "Table5.A", "category": ["5.A.1.a", "5.A.2"], "activity": [60, 30]}, {"activity": 100}]
    assert counted(rows, "activity", "5.A")["amount"].tolist() == [90]


@given(st.lists(st.integers(0, 2), max_size=5))
def test_rows_are_the_table_that_pandas_would_make(ids):
    figures = Figures(example_facts({"category": "5.A", "emissions": 1, "activity": 2, "mcf": "NE"}))
    ids = np.array(ids, "int64")
    more = {"gas": np.full(len(ids), "N2O", object), "even": ids % 2 == 0, "half": ids / 2}
    rows = figures.rows(ids, **more)
    expected = figures.all.take(ids).reset_index(drop=True).assign(**more).astype({"gas": object})
    pd.testing.assert_frame_equal(rows, expected[list(rows)], check_column_type=False)
    rows.loc[:, "amount"] = -1.0
    assert sorted(figures.select("emissions", "activity", numbers=True)["amount"]) == [1, 2]
