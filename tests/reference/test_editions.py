"""The shipped defaults against second sources: the Emission Factor Database, and the text of the tables."""

import csv
import re

import pytest

from auditor.bundled import profile_names
from auditor.engine.rulebook import load_rulebook
from auditor.facts.measures import CLIMATES
from auditor.reference import landfill
from auditor.reference.decay import doc_across_regions
from auditor.reference.editions import edition

OF_2006, OF_2019 = edition("ipcc-2006"), edition("ipcc-2019")
IN_THE_DATABASE = {"paper": "paper and cardboard", "textile": "textiles", "rubber": "rubber and leather"} | {
    "food": "food waste",
    "glass": "glass (and pottery and china)",
}


@pytest.fixture(scope="module")
def database(corpus):
    with (corpus / "guidelines" / "efdb_waste_2006.csv").open(encoding="utf-8-sig", newline="") as file:
        return {int(row["EF ID"]): row for row in csv.DictReader(file)}


def with_ids(table):
    rows = {name: row for name, row in OF_2006.rows("landfill", table).items() if "efdb" in row}
    assert rows
    return rows.items()


@pytest.mark.parametrize("table", ["parameters", "doc", "mcf", "generation", *(f"k {zone}" for zone in CLIMATES)])
def test_a_default_is_that_of_its_id(database, table):
    for name, row in with_ids(table):
        assert row["value"] * (100 if table == "doc" else 1) == pytest.approx(float(database[row["efdb"]]["Value"])), (
            name
        )


def test_the_shares_landfilled_are_those_of_their_ids(database):
    for name, row in with_ids("fraction_landfilled"):
        assert row["value"] == float(re.search(r"SWDS = ([\d.]*\d)", database[row["efdb"]]["Value"])[1]), name


def test_the_compositions_are_those_of_their_ids(database):
    for name, row in with_ids("composition"):
        stated = {
            label.strip(): float(share)
            for label, share in re.findall(r"([a-z ()]+)= ([\d.]+)", database[row["efdb"]]["Value"])
        }
        if name == "Caribbean":
            # A misprint of the database. Table 2.3 has 2.4.
            assert stated["wood"] == 2.24
            stated["wood"] = 2.4
        shares = {IN_THE_DATABASE.get(key, key): share for key, share in row.items() if key not in ("efdb", "source")}
        assert shares == stated, name


def test_the_generation_and_shares_of_2019_are_those_of_table_2_1(corpus):
    text = (corpus / "guidelines" / "2019" / "19R_V5_2_Ch02_Waste_Data.txt").read_text(encoding="utf-8")
    table = text[text.index("TABLE 2.1 (UPDATED)") :]
    printed_as = {"North America": "Northern America", "Australia and New Zealand": "Australia and New"}
    shares = landfill.table(OF_2019, "fraction_landfilled")
    own = {name: found for name, found in landfill.table(OF_2019, "generation").items() if "2019" in found.source}
    assert len(own) == 21
    for name, found in own.items():
        rate, *rest = map(float, re.search(rf"\s{printed_as.get(name, name)}\s+([\d. ]+)", table)[1].split())
        assert found.value == rate, name
        if rest:
            assert shares[name].value == pytest.approx(rest[0] + rest[1]), name


def test_the_compositions_of_2019_add_up_and_give_their_doc():
    carbon = landfill.doc_by_material(OF_2019)
    refined = {name: row for name, row in OF_2019.rows("landfill", "composition").items() if "2019" in row["source"]}
    assert len(refined) == 18
    for name, row in refined.items():
        assert sum(share for key, share in row.items() if key != "source") == pytest.approx(100, abs=0.7), name
        doc = sum(row.get(material, 0) / 100 * found.value for material, found in carbon.items())
        assert landfill.table(OF_2019, "regional_doc")[name].value == pytest.approx(doc, abs=0.00051), name


def test_what_an_edition_leaves_alone_is_cited_from_the_earlier_one():
    kazakhstan = landfill.region_of(OF_2019, "south-central asia", "KAZ")
    assert (kazakhstan.name, kazakhstan.generation.value, kazakhstan.fraction_landfilled.value) == (
        "Central Asia",
        0.34,
        0.74,
    )
    assert kazakhstan.generation.source.startswith("2019 Refinement, volume 5, table 2.1")
    assert kazakhstan.fraction_landfilled.source == "2006 IPCC Guidelines, volume 5, table 2.1"
    assert landfill.region_of(OF_2006, "South-Central Asia", "KAZ").generation.value == 0.21
    assert landfill.regions(OF_2006)["Eastern Asia"].generation.value == 0.37


@pytest.mark.parametrize("name", profile_names())
def test_every_default_of_a_profile_names_its_edition(name):
    profile = load_rulebook(name).profile
    found = [
        *(profile.default(measure) for measure in ("docf", "methane_fraction", "oxidation", "delay_months")),
        *profile.doc_by_material().values(),
        *(profile.mcf(site, False) for site in profile.edition.rows("landfill", "sites")),
        *(each for region in landfill.regions(profile.edition).values() for each in (region.doc, region.generation)),
    ]
    assert all(re.match(r"(1996|2006|2019) ", default.source) for default in found)


def test_the_regional_doc_names_the_edition_that_it_is_from():
    named = [doc_across_regions(edition(name)).edition for name in ("ipcc-1996", "ipcc-2006", "ipcc-2019")]
    assert named == ["2006 IPCC Guidelines", "2006 IPCC Guidelines", "2019 Refinement"]
