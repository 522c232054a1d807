import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.audits import audit_of
from tests.report.making import HEADER, LANDFILLS, SUBMISSION, WASTEWATER, YEARS, audited, pdf, raised, word


def row(label, amounts, decimals=1):
    return [label, *(f"{amount:,.{decimals}f}" for amount in amounts)]


@settings(max_examples=5, deadline=None, derandomize=True, database=None)
@given(
    unit=st.sampled_from([(1, 1), (1000, 0), (0.001, 4), (28, 0), (0.028, 2)]),
    marks=st.sampled_from([".,", ",.", ", ", ".'"]),
    wrong=st.integers(0, 5),
    years_down=st.booleans(),
)
def test_only_the_wrong_year_is_raised_in_any_unit_and_notation(tmp_path_factory, unit, marks, wrong, years_down):
    amounts = [each * unit[0] * (1.04 if at == wrong else 1) for at, each in enumerate(LANDFILLS)]
    rows = [HEADER, row("Deponien", amounts, unit[1]), row("Abwasser", WASTEWATER, 2)]
    rows = [[cell.translate(str.maketrans(".,", marks)) for cell in each] for each in rows]
    audit = audited(tmp_path_factory.mktemp("r"), word([*map(list, zip(*rows, strict=True))] if years_down else rows))
    assert [(each.category, each.years) for each in raised(audit)] == [("5.A", [YEARS[wrong]])]
    assert len(audit.report_rows) == 2


def test_a_row_on_the_next_page_is_cited_with_that_page_and_in_its_unit(tmp_path):
    stale = [each * 1000 for each in (*WASTEWATER[:5], 24.9)]
    pages = [[(9, HEADER), (9, row("Landfills", LANDFILLS))], [(9, row("Wastewater", stale, 0))]]
    [finding] = raised(audited(tmp_path, pdf(pages), "NID.pdf"))
    assert finding.message.startswith(
        'In the report (NID.pdf, page 2), the entry "Wastewater" gives 24,900 for 2021. The tables give 25,338 t for'
    )
    assert [each.page for each in finding.passages] == [2]


def test_a_table_left_over_from_last_year_is_known_by_the_previous_submission(tmp_path):
    before = [each * 1.07 for each in LANDFILLS[:5]]
    content = word("# Landfills", [HEADER[:6], row("CH4", before)])
    assert not raised(audited(tmp_path, content))
    [finding] = raised(audited(tmp_path, content, previous=[{"year": YEARS[:5], "emissions": before}]))
    assert finding.years == YEARS[:5]
    assert "equals that of the previous submission" in finding.message
    assert 'section "Landfills"' in finding.message


def test_what_is_right_to_differ_raises_nothing(tmp_path):
    before = [*LANDFILLS[:4], 355.0, 340.2]
    recalculations = [HEADER, row("Submission 2022", before), row("Submission 2023", LANDFILLS)]
    truncated = [HEADER, row("Wastewater", [int(each * 10) / 10 for each in WASTEWATER[:3]] + WASTEWATER[3:], 1)]
    unrelated = [HEADER, row("Sites", [412, 398, 410, 415, 420, 433], 0)]
    assert not raised(audited(tmp_path, word(recalculations, "# A", truncated, "# B", unrelated)))


def test_another_sector_is_compared_when_it_is_audited(tmp_path):
    rows = [*SUBMISSION, {"year": YEARS, "category": "3.A", "emissions": [3 * each + 7 for each in WASTEWATER]}]
    content = word([HEADER, row("Cattle", [3 * each + 7 for each in (*WASTEWATER[:5], 27)], 2)])
    assert not raised(audited(tmp_path, content, rows=rows))
    [finding] = raised(audited(tmp_path, content, rows=rows, sectors=("agriculture", "waste")))
    assert (finding.category, finding.years, finding.sector) == ("3.A", [2021], "agriculture")


def test_figures_in_sentences_are_shown_and_raise_nothing(tmp_path):
    # 331.016 x 28 = 9,268.4; 21.4312 x 28 = 600.1; 25.3377 x 28 = 709.5.
    text = (
        "In 2021, landfills emitted 9.27 Mt CO2 eq, and these emissions had fallen by 500 kt. "
        "Emissions from wastewater rose from 600 Gg CO₂e in 2016 to 912 Gg CO₂e in 2021. "
        "Wastewater gave 22,987 t CH4 in 2017."
    )
    audit = audited(tmp_path, word(text))
    assert [(each.category, each.year, each.value, each.agrees) for each in audit.report_figures] == [
        ("5.A", 2021, 9270, True),
        ("5.D", 2016, 600, True),
        ("5.D", 2021, 912, False),
        ("5.D", 2017, 22.987, True),
    ]
    assert not raised(audit)


def test_passages_bear_on_category_quantity_and_years_and_change_nothing(tmp_path):
    rows = [*SUBMISSION, {"year": 2021, "flared": 4000}]
    wanted = "In 2021 much more gas was flared, because the new wells at the two largest sites came into use."
    content = word(
        *("# 7.2 Solid waste disposal", wanted, wanted.replace("2021", "1995")),
        "The sites are inspected every year by the agency, which also issues their permits and licences.",
        *("# 7.5 Wastewater", wanted.replace("sites", "plants")),
    )
    audit = audited(tmp_path, content, rows=rows)
    [finding] = [each for each in audit.findings if each.rule == "recovery-above-limit"]
    assert [(each.text, each.page, each.section) for each in finding.passages] == [
        (wanted, None, "7.2 Solid waste disposal")
    ]
    without = [each.model_dump() | {"passages": []} for each in audit.findings]
    assert without == [each.model_dump() for each in audit_of(*rows).findings]


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("A DOC of 0.18 and an oxidation factor of 10% are used.", {("doc", "", 0.18), ("oxidation", "", 0.1)}),
        ("The DOC is 0.15 for food and 0.40 for paper (table 2.4).", {("doc", "food", 0.15), ("doc", "paper", 0.4)}),
        ("The half-life is 7 years, as in the 2006 IPCC Guidelines.", {("k", "", 0.099)}),
        ("The fraction of methane in landfill gas is 55 per cent.", {("methane_fraction", "", 0.55)}),
        (
            "The MCF is 0.8 for deep sites and 0.4 for shallow sites.",
            {("mcf", "5.A.2.a", 0.8), ("mcf", "5.A.2.b", 0.4)},
        ),
        ("DOCf may lie in the range 0.5-0.6, by equation 3.2 of Tier 1.", set()),
        ("The composition is food 40%, and paper and textiles 25%.", {("composition", "food", 0.4)}),
        (
            [["Material", "DOC", "k (1/yr)", "Composition (%)"], ["Wood", "0,43", "0,03", "0,8"]],
            {("doc", "wood", 0.43), ("k", "wood", 0.03), ("composition", "wood", 0.008)},
        ),
    ],
)
def test_parameters_are_proposed_from_the_chapter_on_landfills_only(tmp_path, part, expected):
    content = word("# Solid waste disposal", part, "# Wastewater", "The MCF is 0.3.")
    found = audited(tmp_path, content, rows=[{"emissions": 1}]).proposed_parameters
    assert {(each.measure, each.item or each.category.removesuffix("5.A"), each.value) for each in found} == expected
