"""The bulk downloads. The small ones here are invented."""

import gzip
import re
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.audits import review
from auditor.errors import AuditorError
from auditor.readers import limits, read_outside, read_paths
from auditor.readers.bulk import read_download

HEADER = ",party,year,category,classification,measure,gas,unit,numberValue,stringValue"
EMISSIONS = "Net emissions/removals"
EUROSTAT = "DATAFLOW,LAST UPDATE,freq,wst_oper,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG"


def row(category="5.A  Solid Waste Disposal", measure=EMISSIONS, gas="CH₄", unit="kt", value=12.5, **other):
    number, text = ("", f'"{value}"') if isinstance(value, str) else (value, "")
    place = {"party": "AUT", "year": 2010, "kind": "Total for category"} | other
    return "0,{party},{year},{},{kind},{},{},{},{},{}".format(category, measure, gas, unit, number, text, **place)


def download(*rows, header=HEADER):
    return read_download("\n".join([header, *rows]).encode(), "di.csv")


def figures(outcome):
    return {
        (fact.category, fact.item, fact.measure, fact.gas): fact.keys or fact.text or fact.value
        for fact in outcome.facts
    }


def said(result, severity):
    return " ".join(str(notice) for notice in result.notices if notice.severity == severity)


@pytest.fixture
def file(tmp_path):
    def write(*lines, name="download.csv", encoding="utf-8"):
        (tmp_path / name).write_text("\n".join(lines), encoding=encoding)
        return tmp_path / name

    return write


def test_rows_become_facts_in_the_units_of_a_workbook():
    outcome = download(
        row(),
        row(gas="CO₂", value="NO,NA"),
        row(gas="N₂O", value="NA"),
        row(measure="Method", unit="no unit", value="CS,T2"),
        row("5.A.1.a  Anaerobic", "DOCf", "No gas", "%", 50),
        row("5.A.1.a  Anaerobic", "Amount of CH₄ flared", value=-3),
        row("5.  Waste", gas="Aggregate GHGs", unit="t CO₂ equivalent", value=312_500),
        row("Total GHG emissions without LULUCF", gas="Aggregate GHGs", unit="kt CO₂ equivalent", value=8e4),
        row("Annual Change in Total Long-term C Storage", gas="CO₂", value=-7),
        row("5.C.2.a.ii.1  Garden Fires", value=0.5),
    )
    assert figures(outcome) == {
        ("5.A", "", "emissions", "CH4"): 12.5,
        ("5.A", "", "emissions", "CO2"): "NA,NO",
        ("5.A", "", "emissions", "N2O"): "NA",
        ("5.A", "", "method", "CH4"): "CS,T2",
        ("5.A.1.a", "", "docf", ""): 0.5,
        ("5.A.1.a", "", "flared", "CH4"): 3,
        ("5", "", "emissions_co2e", ""): 312.5,
        ("total", "", "national_total", ""): 8e4,
        ("5.F.2", "", "emissions", "CO2"): -7,
        ("5.C.2.a.ii", "Garden fires", "emissions", "CH4"): 0.5,
        ("5", "", "era", ""): "CRF",
    }
    assert {(fact.table, fact.submission) for fact in outcome.facts} == {("data-interface", None)}
    assert not outcome.notices


def test_a_fact_cites_the_row_that_a_spreadsheet_shows():
    outcome = download(row(year=2009), "", row(year=2010))
    assert {fact.year: fact.cell for fact in outcome.facts if fact.measure == "emissions"} == {
        2009: "row 2",
        2010: "row 4",
    }


def test_in_the_codes_of_1996_five_is_land_use_and_six_is_waste():
    outcome = download(
        row("5.A  Changes in Forest and Other Woody Biomass Stocks", gas="CO₂", unit="Gg", value=-900),
        row("5.E  Other", unit="Gg", value=4),
        row("6.A  Solid Waste Disposal on Land", unit="Gg", value=30),
        row("6.B  Wastewater Handling", unit="Gg", value=9),
        row("6.B.1.b  Sludge", "Total organic product", "No gas", "Gg DC", 2),
        row("6.B.2.c  Human sewage", "Total population", "No gas", "thousands", 8300),
    )
    assert figures(outcome) == {
        ("5.A", "", "emissions", "CH4"): 30,
        ("5.D", "", "emissions", "CH4"): 9,
        ("5.D.2", "Sludge", "activity", ""): 2,
        ("5.D", "", "population", ""): 8300,
        ("5", "", "era", ""): "CRF-1996",
    }
    assert "2 of other sectors" in said(outcome, "note")


def test_in_todays_codes_six_is_not_waste():
    assert figures(download(row(), row("6.  Other", value=99))).keys() == figures(download(row())).keys()


@pytest.mark.parametrize(("total", "category"), [(5, "5.C.2.b"), (105, "5.C.2"), (6, "5.C.2")])
def test_the_tonnage_of_open_burning_moves_only_if_it_is_the_non_biogenic_part(total, category):
    burned = {
        "5.C.2  Open Burning of Waste": total,
        "5.C.2.a  Biogenic": 100,
        "5.C.2.b.i  MSW": 2,
        "5.C.2.b.ii  Other": 3,
    }
    measure = "Amount of wastes incinerated/open burned"
    outcome = download(*(row(label, measure, "No gas", value=kt) for label, kt in burned.items()))
    assert figures(outcome)[category, "", "activity", ""] == total
    assert ("5.C.2.b" in said(outcome, "note")) == (category == "5.C.2.b")


def test_missing_columns_are_named():
    with pytest.raises(AuditorError, match="lacks the columns unit and numberValue"):
        download("AUT,2010,5.  Waste,Method,CH₄,T1", header="party,year,category,measure,gas,stringValue")


@pytest.mark.parametrize(
    "rows",
    [
        [],
        [row("1.A  Fuel Combustion")],
        [row("5.A  Changes in Forest and Other Woody Biomass Stocks")],
        [row("Total GHG emissions without LULUCF", gas="Aggregate GHGs", unit="kt CO₂ equivalent")],
    ],
)
def test_a_download_without_waste_says_so(rows):
    with pytest.raises(AuditorError, match="no waste rows"):
        download(*rows)


def test_unknown_parties_are_named():
    outcome = download(row(), row(party="XQZ"), row(party="Atlantis"))
    assert {fact.party for fact in outcome.facts} == {"AUT", "XQZ"}
    assert 'row 4: Entries left out for an unknown Party: 1 ("Atlantis")' in said(outcome, "warning")
    assert 'row 3: Unknown Parties: "XQZ"' in said(outcome, "warning")
    with pytest.raises(AuditorError, match="Atlantis"):
        download(row(party="Atlantis"))


@pytest.mark.parametrize(
    ("odd", "named"),
    [
        (row(year="20l1"), '"20l1"'),
        (row(measure="Leachate"), "Leachate"),
        (row(unit="bushels", year=2011), "bushels"),
        (row(unit="t", value=99), "another row gives differently"),
        (
            row("Total GHG emissions without LULUCF", EMISSIONS, "Aggregate GHGs", "kt CO₂ equivalent", party="BEL"),
            "BEL",
        ),
    ],
)
def test_a_row_that_may_matter_is_left_out_with_a_warning(odd, named):
    outcome = download(row(), odd)
    assert figures(outcome) == figures(download(row()))
    assert named in said(outcome, "warning")
    assert "row 3" in said(outcome, "warning")


def test_a_figure_in_two_units_is_read_once():
    outcome = download(row(), row(unit="t", value=12_500))
    assert [fact.value for fact in outcome.facts if fact.measure == "emissions"] == [12.5]
    assert not said(outcome, "warning")


ROWS = st.builds(
    row,
    category=st.sampled_from(["5.  Waste", "6.C  Waste Incineration", "4.  LULUCF", "unknown category nr. 1", ""]),
    measure=st.sampled_from([EMISSIONS, "Indirect emissions", "MCF", "?"]),
    gas=st.sampled_from(["CH₄", "No gas", "SF₆"]),
    unit=st.sampled_from(["kt", "t", "no unit"]),
    value=st.sampled_from([0, 1.5, 1500, "NE", "abc", "", "1e999"]),
    party=st.sampled_from(["AUT", "KEN", "XQZ", "?"]),
    year=st.sampled_from([1990, 2010, "Base year", ""]),
    kind=st.sampled_from(["Total for category", "Peat"]),
)


@given(st.lists(ROWS, max_size=25))
def test_every_row_is_read_or_counted(rows):
    outcome = download(row(party="BEL"), *rows)
    left_out = re.findall(r"(?:Left out: |; )(\d+) ", said(outcome, "note"))
    read = [fact for fact in outcome.facts if fact.measure != "era"]
    assert len(read) + sum(map(int, left_out)) == len(rows) + 1


def test_a_download_saved_again_by_a_european_excel(file):
    lines = [HEADER.replace(",", ";"), row(value=0).replace(",", ";").replace(";0;", ";1,234;")]
    lines.append(lines[1].replace("2010", "2011").replace("1,234", "1,5"))
    facts = read_paths([file(*lines, encoding="utf-16")]).facts
    assert facts["value"].dropna().tolist() == [1.234, 1.5]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (
            gzip.compress("\n".join([HEADER, *(row(year=year) for year in range(1990, 2020))]).encode())[:-30],
            "cut short",
        ),
        (f"{HEADER}\n{row()}\n{row()},1".encode(), "row 3: It has 11 columns"),
        (f'{HEADER}\n{row()}"NO'.encode(), "quotation mark"),
    ],
    ids=["gzip", "ragged", "quote"],
)
def test_a_damaged_download_is_refused(data, cause):
    with pytest.raises(AuditorError, match=cause):
        read_download(data, "di.csv")


def test_a_download_may_not_unpack_beyond_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "DOWNLOAD_BYTES", 1000)
    with pytest.raises(AuditorError, match="more than the limit"):
        read_download(gzip.compress("\n".join([HEADER, *[row()] * 50]).encode()), "di.csv.gz")


@pytest.mark.parametrize(
    "data", [b"", b"party,year,measure,value\nAUT,2010,mcf,1", b"PK\x03\x04numberValue", b"\xff\0\x01"]
)
def test_other_files_are_left_to_the_other_readers(data):
    assert read_download(data, "other") is None


@pytest.mark.parametrize(
    "lines",
    [
        [
            EUROSTAT,
            "E,x,A,DSP_L_OTH,THS_T,EL,2010,4903,",
            "E,x,A,DSP_L_OTH,KG_HAB,EL,2010,441,",
            "E,x,A,GEN,T,EL,2010,9,",
        ],
        [EUROSTAT, "E,x,A,DSP_L_OTH,THS_T,EL,2010,4900,", "E,x,A,DSP_L_OTH,T,EL,2010,4903000,e"],
        [EUROSTAT, 'E,x,Annual,"Disposal - landfill and other (D1-D7, D12)",Thousand tonnes,Greece,2010,4903,'],
        ["freq,wst_oper,unit,geo\\TIME_PERIOD\t2009 \t2010 ", "A,DSP_L_OTH,THS_T,EL\t: \t4903 e", "A,GEN,T,EL\t1 \t2 "],
    ],
    ids=["codes", "two units", "labels", "tsv"],
)
def test_eurostat(file, lines):
    reading = read_outside("statistics", file(*lines))
    shown = ["party", "year", "table", "category", "measure", "value", "unit"]
    assert reading.facts[shown].to_numpy().tolist() == [
        ["GRC", 2010, "statistics", "5.A", "landfilled_statistics", 4903, "kt"]
    ]
    assert not said(reading, "warning")


def test_eurostat_names_what_it_cannot_use(file):
    lines = [EUROSTAT, *(f"E,x,A,DSP_L_OTH,T,{geo},2010,5000," for geo in ("AT", "QQ", "EU28"))]
    assert '"QQ"' in said(read_outside("statistics", file(*lines)), "warning")
    assert "1 for groups of countries" in said(read_outside("statistics", file(*lines)), "note")
    assert "DSP_L_OTH" in said(read_outside("statistics", file(EUROSTAT, "E,x,A,GEN,T,AT,2010,5,")), "error")
    assert "lacks the column geo" in said(read_outside("statistics", file(EUROSTAT.replace("geo", "land"))), "error")


WIDE = [
    '\ufeff"Data Source","World Development Indicators",',
    "",
    '"Last Updated Date","2024-06-28",',
    "",
    '"Country Name","Country Code","Indicator Name","Indicator Code","2009","2010",',
    '"World","WLD","Population, total","SP.POP.TOTL","6900000000","7000000000",',
    '"Austria","AUT","Population, total","SP.POP.TOTL","","8400000",',
]


@pytest.mark.parametrize(
    ("lines", "cell"),
    [
        (["Country Name,Country Code,Year,Value", "Austria,AUT,2010,8400000"], "row 2"),
        (WIDE, "row 7"),
        (
            ["Series Code,Country Code,2009 [YR2009],2010 [YR2010]", "SP.POP.TOTL,AUT,..,8400000", ",,,", "Data from"],
            "row 2",
        ),
    ],
    ids=["long", "as downloaded", "DataBank"],
)
def test_world_bank(file, lines, cell):
    for read in (lambda path: read_outside("population", path), lambda path: read_paths([path])):
        reading = read(file(*lines))
        shown = ["party", "year", "category", "measure", "value", "unit", "cell"]
        assert reading.facts[shown].to_numpy().tolist() == [
            ["AUT", 2010, "total", "reference_population", 8400, "thousands", cell]
        ]
        assert not said(reading, "warning")


def test_the_world_banks_archive(tmp_path):
    with zipfile.ZipFile(tmp_path / "API.zip", "w") as archive:
        archive.writestr("API_SP.POP.TOTL.csv", "\n".join(WIDE))
        archive.writestr("Metadata_Country_API_SP.POP.TOTL.csv", '"Country Code","Region"\n"AUT","Europe"')
    reading = read_outside("population", tmp_path / "API.zip")
    assert reading.facts["value"].tolist() == [8400]
    assert {notice.severity for notice in reading.notices} == {"note"}


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["Country Name,Country Code,Year,Value", "Austria,AUT,2010,390000000000"], "not the total population"),
        (["Country Name,Country Code,Year,Value", "Austria,AUT,2010,8400"], "not the total population in persons"),
        ([line.replace("SP.POP.TOTL", "SP.URB.TOTL") for line in WIDE], "no total population"),
        (["Country Name,Country Code,Year,Value", "Atlantis,QQQ,2010,5"], "QQQ"),
        (["Country Name,Year", "Austria,2010"], "lacks the columns Country Code and Value"),
    ],
)
def test_a_file_that_is_no_population_is_refused(file, lines, cause):
    reading = read_outside("population", file(*lines))
    assert reading.facts.empty
    assert cause in said(reading, "error")


def test_statistics_reach_a_country_under_each_of_its_codes(file):
    reading = read_outside("population", file("Country Name,Country Code,Year,Value", "France,FRA,2010,65000000"))
    assert set(reading.facts["party"]) == {"FRA", "FRK"}


@pytest.mark.parametrize(
    ("tonnage", "other_site", "fires"),
    [
        (700, "NO", True),
        ("NO", "NO", True),
        (950, "NO", False),
        (700, 250, False),
        (700, "C", False),
        ("NE", "NO", False),
    ],
)
def test_landfilled_below_statistics(file, tonnage, other_site, fires):
    sites = {"5.A.1.a  Anaerobic": tonnage, "5.A.2  Unmanaged Waste Disposal Sites": other_site}
    rows = [row(site, "Annual waste at the SWDS", "No gas", value=kt) for site, kt in sites.items()]
    outside = read_outside("statistics", file(EUROSTAT, "E,x,A,DSP_L_OTH,THS_T,AT,2010,1000,", name="eurostat.csv"))
    (audit,) = review(read_paths([file(HEADER, *rows)]), outside=outside)
    found = [finding for finding in audit.findings if finding.rule == "landfilled-below-statistics"]
    assert len(found) == fires
    for finding in found:
        assert {("download.csv", "row 2"), ("eurostat.csv", "row 2")} <= {(c.file, c.cell) for c in finding.cells}


def cited(facts, party, year, measure, **more):
    wanted = {"party": party, "year": year, "measure": measure, **more}
    (found,) = facts.loc[facts[list(wanted)].eq(wanted).all(axis=1), ["value", "cell"]].to_numpy().tolist()
    return tuple(found)


def test_the_real_statistics(corpus):
    eurostat = read_outside("statistics", corpus / "statistics" / "eurostat_env_wasmun.csv")
    people = read_outside("population", corpus / "statistics" / "worldbank_population.csv")
    assert cited(eurostat.facts, "ITA", 2018, "landfilled_statistics") == (6486, "row 6682")
    assert cited(people.facts, "ABW", 1960, "reference_population") == (54.922, "row 2")
    assert {notice.severity for notice in eurostat.notices + people.notices} == {"note"}


def test_the_real_download_of_the_other_parties(corpus):
    reading = read_paths([corpus / "statistics" / "unfccc_non_annex1_waste_2020.csv.gz"])
    assert reading.facts["party"].nunique() == 149
    assert {notice.severity for notice in reading.notices} == {"note"}
    assert cited(reading.facts, "MNE", 2005, "population") == (626_739, "row 24207")
    assert cited(reading.facts, "GEO", 2013, "mcf", category="5.A.2.a") == (0.4, "row 11125")


def test_the_real_download_of_annex_i_shows_a_real_fault_and_no_false_sum(corpus, file):
    with gzip.open(corpus / "statistics" / "unfccc_annex1_waste_2020.csv.gz", "rt", encoding="utf-8") as stream:
        # The other rows are blanked, which keeps the row numbers and saves reviewing 28 Parties.
        lines = [line.rstrip("\n") if ",FRA,2018," in line or line.startswith(",party") else "" for line in stream]
    (audit,) = review(read_paths([file(*lines)]))
    errors = {finding.rule: finding for finding in audit.findings if finding.severity == "error"}
    assert errors.keys() == {"population-mismatch", "ief-impossible"}
    assert errors["population-mismatch"].cells[0].cell == "row 137251"
