"""The inventory is data, and the generic code serves any sector."""

import math
import re
from pathlib import Path

import pytest

import auditor
from auditor.facts import categories, inventory
from auditor.facts.measures import GASES
from auditor.reference.gwp import gwps
from tests.audits import audit_of, flattened

# Made up, for a fictional country.
ROWS = """party,year,category,measure,gas,value,unit
XEX,2020,total,reference_population,,5000,thousands
XEX,2020,1.A,emissions,CO2,1000,kt
XEX,2020,1.A.1,emissions,CO2,600,kt
XEX,2020,1.A.2,emissions,CO2,900,kt
XEX,2020,2.B.10,emissions,SF6,-2,t
XEX,2020,2.F,emissions,HFC-134a,100,t
XEX,2020,2.F.1,emissions,HFC134a,90,t
XEX,2020,2.F.2,emissions,HFC-134a,30,t
XEX,2020,3.A,emissions,CH4,-5,kt
XEX,2020,4.A,emissions,CO2,-900,kt
XEX,2020,4.A.1,emissions,CO2,-1000,kt
XEX,2020,4.A.2,emissions,CO2,300,kt
XEX,2020,4.B,emissions,CO2,-20,kt
XEX,2020,4.B.1,emissions,CO2,-50,kt
XEX,2020,4.B.2,emissions,CO2,30,kt
XEX,2020,4.C,emissions,CH4,-1,kt
XEX,2020,5.A,emissions,CH4,50,kt
"""
GENERIC = [
    "engine",
    *(f"subjects/{name}" for name in ("keys", "sums", "series", "recalculations", "peers", "defaults")),
]
WASTE_LITERAL = re.compile(r"""["'](Table)?5(\.[A-F][^"']*)?["']|categories\.(SECTOR|MAIN|MEMO)\b|GREENHOUSE_GASES""")


@pytest.fixture
def rows(tmp_path):
    (path := tmp_path / "rows.csv").write_text(ROWS, encoding="utf-8")
    return path


def sums_and_signs(audit):
    found = [each for each in flattened(audit) if each.rule in ("sum-mismatch", "negative-value")]
    return {(each.rule, each.category, each.gas): each for each in found}


def test_rows_of_other_sectors_are_named_as_not_judged(rows):
    [audit] = auditor.audit(rows).audits
    [notice] = [each for each in audit.notices if "not judged" in each.cause]
    assert all(code in notice.cause for code in ("1.A.2", "2.B.10", "3.A", "4.C"))
    assert not sums_and_signs(audit)


def test_the_rules_on_sums_and_signs_judge_any_sector_that_is_audited(rows):
    [audit] = auditor.audit(rows, sectors="all").audits
    found = sums_and_signs(audit)
    assert set(found) == {
        *(("sum-mismatch", *row) for row in (("1.A", "CO2"), ("2.F", "HFC-134a"), ("4.A", "CO2"))),
        *(("negative-value", *row) for row in (("2.B.10", "SF6"), ("3.A", "CH4"), ("4.C", "CH4"))),
    }
    # 20 t at the GWP of 1,300 of the Fifth Assessment Report.
    assert found["sum-mismatch", "2.F", "HFC-134a"].effect_kt_co2e == pytest.approx(26)
    removals = found["sum-mismatch", "4.A", "CO2"]
    assert (removals.effect_kt_co2e, removals.direction) == (200, "underestimate")


@pytest.mark.parametrize("sector", inventory.SECTORS.values(), ids=inventory.SECTORS)
def test_a_sector_names_only_codes_of_its_own_tree(sector):
    lists = (*sector.background.values(), *sector.has_method.values(), sector.memo, sector.signed, sector.biogenic)
    assert {code for codes in (*lists, sector.unlike_activity) for code in codes} <= sector.names.keys()
    assert {categories.parent(code) for code in sector.names} - {None} <= sector.names.keys()
    assert set(sector.factor_units.values()) <= inventory.COMMON["factor_scales"].keys()
    assert set(sector.has_method) <= set(GASES)
    assert not any(math.isnan(gwps("AR5").of(gas)) for gas in sector.gases)


def test_generic_code_names_no_waste_category():
    package = Path(auditor.__file__).parent
    files = [path for folder in GENERIC for path in (package / folder).rglob("*.py")]
    assert len(files) > len(GENERIC)
    assert [(path.name, found[0]) for path in files if (found := WASTE_LITERAL.search(path.read_text("utf-8")))] == []


def test_each_finding_names_its_sector_and_only_chosen_sectors_are_judged(rows):
    [audit] = auditor.audit(rows, sectors=["lulucf", "energy"]).audits
    assert audit.sectors == ["energy", "lulucf"]
    assert {(each.category[0], each.sector) for each in audit.findings} == {("1", "energy"), ("4", "lulucf")}
    assert not audit.landfill_methane
    assert "recovery-above-limit" not in {each.rule for each in audit.rules}
    [notice] = [each for each in audit.notices if "not judged" in each.cause]
    assert "3.A" in notice.cause
    assert "1.A" not in notice.cause


def test_a_sector_that_the_input_lacks_is_named(tmp_path):
    (path := tmp_path / "energy.csv").write_text("party,year,category,gas,emissions\nAUT,2020,1.A,CO2,5\n", "utf-8")
    [audit] = auditor.audit(path, sectors=["energy", "agriculture"]).audits
    assert audit.sectors == ["energy"]
    assert any("no figures of agriculture" in each.cause for each in audit.notices)
    with pytest.raises(auditor.AuditorError, match="no figures of the chosen sectors"):
        auditor.audit(path, sectors="ippu")
    with pytest.raises(auditor.AuditorError, match='no sector "forests"'):
        auditor.audit(path, sectors="forests")


@pytest.mark.parametrize(("gas", "gwp"), [("N2O", 265), ("SF6", 23_500)])
def test_a_sector_without_methane_shows_its_gwps_by_another_gas(gas, gwp):
    # The GWPs of the Fifth Assessment Report, in tables that would otherwise be taken to use the Fourth.
    row = {"category": "2.G", "gas": gas, "year": [1998, 1999, 2000], "era": "CRF"}
    audit = audit_of(row | {"emissions": 0.12345, "emissions_co2e": 0.12345 * gwp}, sectors=["ippu"])
    assert (audit.yardsticks.gwp_ch4, audit.yardsticks.gwp_n2o) == (28, 265)
    assert "Fifth Assessment Report, as the submission's own figures" in audit.yardsticks.gwp_source
