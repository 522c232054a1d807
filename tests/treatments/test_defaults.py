"""The defaults for 5.B to 5.D against the IPCC's Emission Factor Database, and those of 2019 against its text."""

import csv
import re

import pytest

from auditor.reference.editions import edition

OF_2006, OF_2019 = edition("ipcc-2006"), edition("ipcc-2019")
IN_PERCENT = ("oxidised", "fossil_carbon", "dry_matter", "carbon_in_dry_matter", "fossil_share_of_carbon")
TABLES = {
    "treatments": ("biological_dry", "biological_wet", "burning_wet", "burning_dry", *IN_PERCENT),
    "wastewater": ("capacity", "domestic_mcf", "industrial_mcf", "bod", "organics", "protein", "n2o"),
}


@pytest.mark.parametrize(("subject", "table"), [(subject, table) for subject in TABLES for table in TABLES[subject]])
def test_a_default_is_that_of_its_id(corpus, subject, table):
    with (corpus / "guidelines" / "efdb_waste_2006.csv").open(encoding="utf-8-sig", newline="") as file:
        database = {int(row["EF ID"]): row["Value"] for row in csv.DictReader(file)}
    rows = {name: row for name, row in OF_2006.rows(subject, table).items() if "efdb" in row}
    assert rows
    shipped = {name: row["value"] * (100 if table in IN_PERCENT else 1) for name, row in rows.items()}
    assert shipped == pytest.approx({name: float(database[row["efdb"]]) for name, row in rows.items()})


@pytest.mark.parametrize("table", ["domestic_mcf", "industrial_mcf", "n2o", "removal", "sludge"])
def test_a_range_of_2019_is_printed_in_its_table(corpus, table):
    text = (corpus / "guidelines" / "2019" / "19R_V5_6_Ch06_Wastewater.txt").read_text(encoding="utf-8")
    own = [row for row in OF_2019.defaults("wastewater", table).values() if "2019" in row.source and row.high]
    assert own
    for row in own:
        start = text.index(f"TABLE {row.source.rpartition(' ')[2].upper()} (")
        assert re.search(rf"{row.low:g}0* – {row.high:g}", text[start : start + 12_000]), row
