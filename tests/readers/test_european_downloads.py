"""The EEA's download, Eurostat's env_air_gge and the UNFCCC website's exports, with made-up figures."""

import pytest

from auditor.readers import read_outside
from tests.readers.exampleland import grid
from tests.readers.forms import problems, read, save, xlsx

ALL = "All greenhouse gases - (CO2 equivalent)"
HEADER = (
    "Country_code,Country,Format_name,Pollutant_name,Sector_code,Sector_name,Parent_sector_code,Unit,Year,emissions"
    ",Notation,PublicationDate,DataSource\n"
)
EEA = HEADER + "".join(
    f"{row},20230601,EEA\n"
    for row in (
        "AT,Austria,CRF,CH4,5.A,5.A - Solid Waste Disposal,5,Gg,2020,30.5,",
        f"AT,Austria,CRF,{ALL},5,5 - Waste management,,Gg CO2 equivalent,2020,1200,",
        f"AT,Austria,CRF,{ALL},Total,Total (without LULUCF),,Gg CO2 equivalent,2020,70000,",
        "UK,United Kingdom,CRF,N2O,5.D.1,5.D.1 - Domestic Wastewater,5.D,Gg,2019,2,",
        "AT,Austria,CRF,CO2,Total,Total (without LULUCF),,Gg,2020,60000,",
        "AT,Austria,CRF,CO2,1.A.1,1.A.1 - Energy Industries,1.A,Gg,2020,9000,",
        "AT,Austria,CRF,CO2,6,6 - Other Sector,,Gg,2020,1,",
        "AT,Austria,CRF,HFCs - (CO2 equivalent),5,5 - Waste management,,Gg CO2 equivalent,2020,0,NA",
        "HU,Hungary,CRF,CH4,5.A,5.A - Solid Waste Disposal,5,Gg,1985-1987,70,",
    )
)
OBSERVATIONS = (
    ("MIO_T", "CH4", "CRF5A", "AT", "2020", "0.03"),
    ("THS_T", "CH4", "CRF5A", "AT", "2020", "30.5"),
    ("THS_T", "GHG", "CRF5", "AT", "2020", "1200"),
    ("THS_T", "GHG", "TOTX4_MEMO", "AT", "2020", "70000"),
    ("THS_T", "N2O", "CRF5D1", "UK", "2019", "2"),
    ("THS_T", "CO2", "CRF1A1", "AT", "2020", "9000"),
    ("THS_T", "CH4", "CRF5A", "EU28", "2020", "4000"),
)
FORMS = {
    "EEA": EEA,
    "EEA with tabs": EEA.replace(",", "\t"),
    "SDMX-CSV": "DATAFLOW,freq,unit,airpol,src_crf,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
    + "".join(f"ESTAT:ENV_AIR_GGE(1.0),A,{','.join(row)},\n" for row in OBSERVATIONS),
    "TSV": "freq,unit,airpol,src_crf,geo\\TIME_PERIOD\t2019 \t2020 \n"
    + "".join(
        f"A,{','.join(row[:4])}\t" + "\t".join(f"{row[5]} e" if row[4] == y else ": " for y in ("2019", "2020")) + "\n"
        for row in OBSERVATIONS
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_only_the_waste_rows_and_the_national_total_are_read(tmp_path, form):
    reading = read(tmp_path, FORMS[form], "download.csv")
    assert reading.facts[["party", "year", "category", "measure", "gas", "value"]].to_numpy().tolist() == [
        ["AUT", 2020, "5.A", "emissions", "CH4", 30.5],
        ["AUT", 2020, "5", "emissions_co2e", "", 1200],
        ["AUT", 2020, "total", "national_total", "", 70000],
        ["GBR", 2019, "5.D.1", "emissions", "N2O", 2],
    ]
    assert not problems(reading)
    assert "of other sectors" in problems(reading, "note")[0]


def test_a_notation_key_beside_a_zero_is_the_key(tmp_path):
    rows = "AT,Austria,CRF,CH4,5.A.2,,5.A,Gg,2020,0,NO,,\nAT,Austria,CRF,CH4,5.A.3,,5.A,bales,2020,1,,,\n"
    reading = read(tmp_path, HEADER + rows, "eea.csv")
    assert list(reading.facts["keys"]) == ["NO"]
    assert 'an unknown unit: 1 ("bales")' in problems(reading, "warning")[0]


def test_emissions_are_not_taken_for_waste_statistics(tmp_path):
    (path,) = save(tmp_path, {"gge.csv": FORMS["SDMX-CSV"]})
    assert "env_air_gge" in problems(read_outside("statistics", path), "error")[0]


@pytest.mark.parametrize(
    "rows",
    [
        "Time Series - Annex I\n\nParty|Base year|1990|Last Inventory Year (2021)\nAustria|3|3|1",
        "Query results for — Party: Austria | Category: 5.A\n\nCategory|1990|1991\n5.A|3|3",
        "Party|Base year|1990\nAustria|3|3\n\nSource: UNFCCC GHG Data Interface",
    ],
)
def test_an_export_of_the_unfccc_website_is_named(tmp_path, rows):
    for content in (xlsx({"Data": grid(rows)}), rows.replace("|", ";")):
        reading = read(tmp_path, content)
        assert (reading.facts.empty, "UNFCCC's website" in problems(reading, "error")[0]) == (True, True)
