import csv

import pytest

from auditor.reference import landfill, parties
from auditor.reference.editions import edition
from auditor.reference.gwp import gwps
from auditor.reference.population import accepted_populations, population


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("TURKEY", "TUR"),
        ("Turkiye", "TUR"),
        ("UNITED KINGDOM OF GREAT BRITAIN AND NORTHERN IRELAND", "GBR"),
        ("NO", "NOR"),
        ("EUROPEAN UNION", "EUA"),
        ("Atlantis", None),
    ],
)
def test_parties_are_found_by_any_name(text, code):
    assert parties.find(text) == code


def test_every_party_has_a_region_and_annex_i_a_population_since_1950():
    for code in set(parties.spellings().values()):
        assert parties.party(code).region in landfill.region_names(), code
        assert not parties.party(code).annex_i or population(code, 1950), code


def test_the_shipped_population_agrees_with_the_world_bank(corpus):
    with (corpus / "statistics" / "worldbank_population.csv").open(encoding="utf-8") as file:
        bank = {(row["Country Code"], row["Year"]): float(row["Value"]) / 1000 for row in csv.DictReader(file)}
    for code in ("AUS", "BRA", "DEU", "IND", "JPN", "SVN", "USA"):
        for year in (1960, 1990, 2020):
            assert population(code, year) == pytest.approx(bank[code, str(year)], rel=0.04)


def test_the_union_is_its_members_and_older_filings_may_count_the_united_kingdom():
    members = sum(population(code, 2019) for code in parties.european_union_members())
    assert len(parties.european_union_members()) == 27
    assert accepted_populations("EUA", 2019, 2023) == [members]
    assert accepted_populations("EUA", 2019, 2021) == [members, members + population("GBR", 2019)]


def test_each_regions_doc_follows_from_its_composition():
    # The printed averages count rubber, at 0.39.
    of_2006 = edition("ipcc-2006")
    carbon = {material: found.value for material, found in landfill.doc_by_material(of_2006).items()} | {"rubber": 0.39}
    for region in landfill.regions(of_2006).values():
        assert sum(region.composition.values()) < 1.01
        derived = sum(share * carbon.get(material, 0) for material, share in region.composition.items())
        assert derived == pytest.approx(region.doc.value, abs=0.005), region.name


@pytest.mark.parametrize(("report", "ch4", "n2o"), [("SAR", 21, 310), ("AR4", 25, 298), ("AR5", 28, 265)])
def test_gwps(report, ch4, n2o):
    assert (gwps(report).ch4, gwps(report).n2o) == (ch4, n2o)
