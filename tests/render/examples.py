"""A hand-built audit of Examplia, a fictional Party. Its figures are invented."""

from auditor.engine.result import Chart, ChartYear, Evidence, Explanation, Finding, NotRun, Point, RuleSummary
from auditor.facts.records import Cell, InputFile
from auditor.result import Audit, Yardsticks
from auditor.subjects.keys.result import Coverage
from auditor.subjects.landfill.account import account
from auditor.subjects.landfill.result import LandfillYear, MassBalanceYear, Parameter, Repair
from auditor.subjects.series.result import Trend

YEARS = list(range(2016, 2022))


def cell(name="B22", sheet="Table5.D", file="XEX_2021.xlsx"):
    return Cell(file=file, sheet=sheet, cell=name)


def finding(**changes):
    fields = {
        "id": "a1",
        "fingerprint": "f1",
        "rule": "population-mismatch",
        "title": "Population far from the reference",
        "severity": "error",
        "category": "5.D",
        "basis": "2006 IPCC Guidelines, volume 1, section 6.7.2",
        "measure": "population",
        "gas": "",
        "years": [2020, 2021],
        "cells": [cell(), cell(file="XEX_2020.xlsx")],
        "message": "Population for 2021 is 5,000,000 thousand, about 1,000 times the reference.",
        "question": "Is the population entered in persons?",
        "evidence": [Evidence(place=cell(), year=2021, what="population", reported="5,000,000")],
        "series": [Point(year=year, value=5e6 if year > 2019 else 5e3) for year in YEARS],
        "series_unit": "thousands",
        "chart": Chart(
            title="Population",
            unit="thousands",
            years=[ChartYear(year=year, value=5e6 if year > 2019 else 5e3) for year in YEARS],
        ),
    }
    return Finding(**fields | changes)


def findings():
    flaring = cell("H11", "Table5.A")
    recovery = {"rule": "recovery-above-limit", "title": "Recovery above what landfills achieve", "gas": "CH4"}
    return [
        finding(consequences=[finding(id="a4", title="Wastewater load a head is implausible", message="Too low.")]),
        finding(
            **recovery,
            id="a2",
            severity="warning",
            category="5.A.1.a",
            years=[2016, 2017, 2018],
            cells=[flaring, cell("D13", "Table5.A", "XEX_2016.xlsx")],
            evidence=[],
            message="Recovery is 84% of the CH4 generated.",
            question="Is recovery metered?",
            effect_kt_co2e=252.0,
            direction="underestimate",
            significant=True,
            explanations=[Explanation(place=cell("A30", "Table5.A"), text="Taken from the operators' permits.")],
        ),
        finding(
            id="a3",
            rule="series-flat",
            title="One value copied for years",
            severity="note",
            category="5.B.1",
            cells=[cell("B10", "Table5.B")],
            evidence=[],
            message="Composting stays at 12 kt.",
            question="Is it measured each year?",
            status="accepted",
            answer="The survey is made every fifth year.",
            added_columns={"Ticket": 2041.0},
        ),
    ]


def mass_balance(year, **changes):
    def inputs(mcf, origin):
        own = {"activity": 2000, "mcf": mcf, "doc": 0.15, "docf": 0.5, "methane_fraction": 0.5}
        return [
            Parameter(
                name=name,
                category="5.A.1.a",
                value=value,
                unit="kt" if name in ("activity", "recovered") else "fraction",
                origin=origin if name == "mcf" else "reported",
                source="IPCC 2006",
            )
            for name, value in (own | {"recovered": 0, "oxidation": 0}).items()
        ]

    repair = {"measure": "mcf", "category": "5.A.1.a", "unit": "fraction", "source": "IPCC 2006"}
    fields = {
        "year": year,
        "calculated": 70.0,
        "calculated_basis": "stated",
        "baseline": 70.0,
        "revised": 100.0,
        "calculated_inputs": inputs(0.7, "reported"),
        "revised_inputs": inputs(1, "default"),
        "repairs": [Repair(**repair, before=0.7, after=1, why="Managed sites have an MCF of 1.", effect_kt_ch4=30)],
        "recovery_limit": 0.75,
        "screening": True,
        "population_thousands": 5000,
        "landfilled_kt": 2000,
    }
    balance = MassBalanceYear(**fields | changes)
    return balance.model_copy(update={"account": account(50 + YEARS.index(year), balance)})


def rule(name, flagged, checked=6):
    words = {"why": f"The reason for {name}.", "remedy": "Mend the cell.", "source": f"The source of {name}"}
    title = name.replace("-", " ").capitalize()
    return RuleSummary(
        rule=name, title=title, principle="accuracy", figures_checked=checked, figures_flagged=flagged, **words
    )


def audit(**changes):
    points = [Point(year=year, value=1400 + 28 * index) for index, year in enumerate(YEARS)]
    fields = {
        "party": "XEX",
        "party_name": "Examplia",
        "submission": 2023,
        "profile": "ipcc-2006",
        "era": "CRF",
        "years": YEARS,
        "inputs": [InputFile(file="XEX_2021.xlsx", sha256="0123456789abcdef" * 4)],
        "yardsticks": Yardsticks(
            gwp_ch4=28,
            gwp_n2o=265,
            gwp_source="AR5",
            threshold_kt_co2e=25,
            threshold_source="0.05% of the national total",
            uses_mass_balance=False,
        ),
        "findings": findings(),
        "not_run": [NotRun(rule="doc-out-of-range", reason="No DOC is given.")],
        "rules": [
            *(rule(each.rule, 2) for each in findings()),
            rule("sum-mismatch", 0),
            rule("doc-out-of-range", 0, checked=0),
        ],
        "landfill_methane": [
            LandfillYear(year=year, submitted=50 + index, calculated=70, revised=100)
            for index, year in enumerate(YEARS)
        ],
        "mass_balance": [mass_balance(year) for year in YEARS],
        "trends": [Trend(category="5.A", name="Solid waste disposal", points=points)],
        "completeness": [
            Coverage(category="5.A", name="Landfills", gas="CH4", year=2021, value=55, keys="", method="T2"),
            Coverage(category="5.B", name="Composting", gas="N2O", year=2021, value=None, keys="NE"),
        ],
    }
    return Audit(**fields | changes)


def with_minor_point():
    """The usual findings, and a fourth that is a minor point."""
    minor = finding(id="a5", severity="note", minor=True, title="A small matter", message="Zebra.", question="Why so?")
    return audit(findings=[*findings(), minor])
