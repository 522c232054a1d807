"""The sections on recalculations, peers and the rest of the workbook."""

import re

import pytest

from auditor.audits import review
from auditor.documents.audit_files import page_context
from auditor.readers.reading import Reading
from auditor.render import pages
from tests.examples import example_facts

ROWS = [
    {"submission": 2024, "year": [1999, 2000], "emissions": 60, "activity": 1000, "energy_recovery": [1, 40]},
    {"submission": 2024, "table": "Table8", "previous_co2e": 70 * 28},
    {"submission": 2024, "year": [1999, 2000], "item": "gas biomass", "fuel_consumption": 700},
    {"submission": 2024, "category": "5.C.2.a.ii", "item": "<i>straw</i>", "activity": 5},
    {"submission": 2024, "category": "3.F.1", "activity": 8},
    {"submission": 2024, "category": "5.B.1", "ief": 18},
    {"submission": 2023, "emissions": 80, "activity": 1000, "energy_recovery": 20, "previous": True},
    {"party": ["CAN", "CHE", "ISL", "JPN", "NOR"], "category": "5.B.1", "ief": [3, 4, 4, 5, 6], "peer": True},
]


@pytest.fixture(scope="module")
def context():
    own, previous, peers = (Reading(example_facts(ROWS, role)) for role in ("", "previous", "peer"))
    return page_context(review(own, previous=previous, peers=peers)[0], [], {})


@pytest.mark.parametrize("for_print", [False, True])
@pytest.mark.parametrize(
    ("anchor", "phrases"),
    [
        ("recalculations", ["80 60 −25.0% −560.0", "−25.0% same same +100.0%", "80 70 60", "Previous submission"]),
        ("cross-checks", ["40 kt, or 2,016 TJ", "700 TJ", "1 kt, or 50.4 TJ", "No question", "&lt;i&gt;straw"]),
        ("peers", ["18 4 3 CAN 6 NOR 5", "AUT, outlier", "Too few other Parties report"]),
    ],
)
def test_the_section_shows_both_sides(context, for_print, anchor, phrases):
    section = (
        pages.html(pages.AUDIT_REPORT, for_print=for_print, **context)
        .split(f'<h2 id="{anchor}"')[1]
        .split("</section>")[0]
    )
    text = " ".join(re.sub(r"<[^>]+>", " ", section).split())
    assert [phrase for phrase in phrases if phrase not in text] == []
