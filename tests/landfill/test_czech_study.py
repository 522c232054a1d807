"""The scenarios of Havránek, each as a change to the sample's flat table. The results are those of its appendices."""

from pathlib import Path

import pandas as pd
import pytest

import auditor

SAMPLE = Path(__file__).parents[2] / "sample_submissions" / "czech_study.csv"
PUBLISHED = pd.read_csv(Path(__file__).parent / "data" / "czech_results_gg_ch4.csv")
MATERIALS = ("food", "paper", "wood", "textile")


def by_material(table, measure, values):
    table = table.copy()
    for material, value in zip(MATERIALS, values, strict=True):
        table.loc[table["measure"].eq(measure) & table["item"].eq(material), "value"] = str(value)
    return table


def without(table, *measures, **added):
    rows = pd.DataFrame({"party": "CZE", "measure": list(added), "value": list(added.values())})
    return pd.concat([table[~table["measure"].isin(measures)], rows])


@pytest.fixture(scope="module")
def audits(tmp_path_factory):
    table = pd.read_csv(SAMPLE, skiprows=1, dtype=str)
    early_mcf = table["measure"].eq("mcf") & (table["year"] < "1990")
    scenarios = {
        "s1_reference": table,
        "s4_high_doc": by_material(table, "doc", (0.20, 0.45, 0.46, 0.40)),
        "s5_low_doc": by_material(table, "doc", (0.08, 0.36, 0.39, 0.20)),
        "s6_dry_climate": without(table, "k", "climate", climate="temperate dry"),
        "s7_uncategorised": table.assign(value=table["value"].mask(early_mcf, "0.6")),
        "s8_bulk": without(table, "composition", "doc", "k", doc="0.18", k="0.09"),
        "regional defaults": without(table, "composition", "doc", "k"),
    }
    path = tmp_path_factory.mktemp("czech") / "scenarios.csv"
    numbered = [rows.assign(submission=2007 + number) for number, rows in enumerate(scenarios.values())]
    pd.concat(numbered).to_csv(path, index=False)
    return dict(zip(scenarios, auditor.audit(path).audits, strict=True))


@pytest.mark.parametrize(
    "name", ["s1_reference", "s4_high_doc", "s5_low_doc", "s6_dry_climate", "s7_uncategorised", "s8_bulk"]
)
def test_the_scenario_agrees_in_all_16_years(audits, name):
    assert [row.decay for row in audits[name].landfill_methane] == pytest.approx(list(PUBLISHED[name]), abs=0.1)


def test_the_defaults_for_the_region_and_climate_are_those_of_the_study(audits):
    audit = audits["regional defaults"]
    assert [row.decay for row in audit.landfill_methane] == pytest.approx(list(PUBLISHED["s1_reference"]), abs=0.1)
    assert audit.decay.screening
    assert {row.name for row in audit.decay.parameters if row.origin == "default"} == {"composition", "doc", "k"}


def test_generation_by_material_oxidation_and_stored_carbon_agree(audits):
    years = audits["s1_reference"].decay.years
    for material in MATERIALS:
        generated = [row.generated_by_material[material] for row in years]
        assert generated == pytest.approx(list(PUBLISHED[f"generated_{material}"]), abs=0.06)
    assert (years[0].oxidised, years[-1].oxidised) == pytest.approx((8.8, 12.4), abs=0.05)
    assert (years[0].carbon_stored_kt, years[4].carbon_stored_kt) == pytest.approx((4243, 5120), abs=1)


def test_the_tornado_bar_of_doc_runs_from_s5_to_s4(audits):
    [swing] = [swing for swing in audits["s1_reference"].decay.tornado if swing.name == "doc"]
    assert (swing.at_low, swing.at_high) == pytest.approx((83.8, 139.4), abs=0.1)


def test_the_sample_is_an_exact_recomputation_without_findings():
    [audit] = auditor.audit(SAMPLE).audits
    assert not audit.decay.screening
    assert not audit.findings
    assert {"decay-deviation", "decay-arithmetic", "history-too-short"}.isdisjoint(row.rule for row in audit.not_run)
    # The study's DOC is 0.17588, so L0 is 0.17588 x 0.5 x 0.55 x 16/12 at an MCF of 1, and older sites lower it.
    potential = audit.decay.years[-1].potential
    assert potential.implied == pytest.approx(potential.modelled, rel=1e-3)
    assert 0.9 * 64.5 < potential.implied < 64.5
    assert potential.implied_doc == pytest.approx(0.17588 * 0.55 / 0.5, rel=1e-3)


def test_the_results_of_s1_on_the_inputs_of_s7_get_one_finding(audits):
    [finding] = audits["s7_uncategorised"].findings
    assert finding.rule in ("decay-deviation", "decay-arithmetic")
    assert finding.direction == "overestimate"
