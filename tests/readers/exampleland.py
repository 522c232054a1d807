"""Reporting tables of a fictional Party, with invented figures, laid out as the real ones are."""


def grid(text, shift=0):
    """Rows from lines, cells from "|"; what looks like a number becomes one."""

    def cell(entry):
        try:
            return float(entry)
        except ValueError:
            return entry

    return [[""] * shift + [cell(entry.strip()) for entry in line.split("|")] for line in text.strip("\n").split("\n")]


def _stamped(title, body, stamp, shift=0):
    year, submission, party = stamp
    return grid(f"{title}||||{year}\n(Sheet 1 of 1)||||{submission}\n||||{party}\n\n{body.strip(chr(10))}", shift)


def crf(year=2020, version=1, party="ICELAND"):
    """The CRF has no Party code, so its stamp needs a real name. The figures are invented all the same."""
    stamp = (f"Inventory {year}", f"Submission 2022 v{version}", party)
    return {name: _stamped(title, body, stamp) for name, (title, body) in _CRF.items()}


def crt(year=2022):
    stamp = (year, "XEX-CRT-2024-V0.1", "Exampleland")
    return {name: _stamped(title, body, stamp, shift=1) for name, (title, body) in _CRT.items()}


def crf_1996():
    stamp = ("Iceland", 1999, "Submission 2001")
    return {name: _stamped(title, body, stamp) for name, (title, body) in _CRF_1996.items()}


_CRF = {
    "Table5": (
        "TABLE 5 SECTORAL REPORT FOR WASTE",
        """
GREENHOUSE GAS SOURCE AND  SINK CATEGORIES|CO2(1)|CH4|N2O|NOx|CO|NMVOC|SO2
|(kt)
Total waste|8|1246.5|0.53
A.  Solid waste disposal|NA|1234.5
1.  Managed waste disposal sites|NA|1234.5
2.  Unmanaged waste disposal sites|NO|NO
3.  Uncategorized waste disposal sites|NO|NO
B.  Biological treatment of solid waste||2|0.12
1. Composting||2|0.12
2. Anaerobic digestion at biogas facilities||NE|NA
C.  Incineration and open burning of waste|8|NA|0.01|||0.7
1.  Waste incineration|8|NA|0.01
2.  Open burning of waste|NO|NO|NO
D.  Wastewater treatment and discharge||10|0.4
1.  Domestic wastewater||10|0.4
2.  Industrial wastewater||IE|IE
3.  Other (as specified in table 5.D)||NO|NO
E.  Other (please specify)|NE|NE|NE
Accidental fires|NE|NE|NE
Memo item:(2)
Long-term storage of C in waste disposal sites|900
Annual change in total long-term C storage|40
Annual change in total long-term C storage in HWP waste(3)|NE

(1) A footnote.
""",
    ),
    "Table5.A": (
        "TABLE 5.A  SECTORAL BACKGROUND DATA  FOR WASTE",
        """
GREENHOUSE GAS SOURCE AND|ACTIVITY  DATA|||IMPLIED EMISSION FACTOR||EMISSIONS
SINK CATEGORIES
|Annual waste at the SWDS|MCF|DOCf|CH4(1)|CO2|CH4|||CO2(4)
||||||Emissions(2)|Amount of CH4 flared|Amount of CH4 for energy recovery(3)
|(kt)||%|(t/t waste)||(kt)
1.  Managed waste disposal sites|25000.5|||0.05|NA|1234.5|15.5|NE,NO|NA
a. Anaerobic|25000.5|1|55|0.05|NA|1234.5|15.5|NE|NA
b. Semi-aerobic|NO|NA|NA|NO|NO|NO|NO|NO|NO
2.  Unmanaged waste disposal sites|NO|0.6|0.5|NO|NO|NO|NO|NO|NO
3.  Uncategorized waste disposal sites|NO|NA|NA|NO|NO|NO|NO|NO|NO

Note: A note.
Documentation box:
• Parties should explain themselves.
Documentation box|Flaring is metered.
""",
    ),
    "Table5.B": (
        "TABLE 5.B  SECTORAL BACKGROUND DATA  FOR WASTE",
        """
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|ACTIVITY  DATA|IMPLIED EMISSION FACTOR||EMISSIONS
|Annual waste amount treated|CH4(1)|N2O|CH4|||N2O
||||Emissions(2)|Amount of CH4 flared|Amount of CH4 for energy recovery(3)
|(kt dm )|(g/kg waste)||(kt)
1. Composting|200|10|0.6|2|NA||0.12
Municipal solid waste|200|10|0.6|2|NA||0.12
Other (please specify)(4)|NO|NO|NO|NO|NO||NO
2. Anaerobic digestion at biogas facilities(3)|NE|NE|NA|NE|NE|NE|NA
Municipal solid waste|NE|NE|NA|NE|NE|NE|NA
Other (please specify)(4)
.
""",
    ),
    "Table5.C": (
        "TABLE 5.C  SECTORAL BACKGROUND DATA  FOR WASTE",
        """
GREENHOUSE GAS SOURCE AND|ACTIVITY DATA|IMPLIED EMISSION FACTOR|||EMISSIONS
SINK CATEGORIES|Amount of wastes (incinerated/open burned)
||CO2|CH4|N2O|CO2|CH4|N2O
|(kt wet weight)|(kg/t waste)|||(kt)
1. Waste Incineration|10|800|NA|1|8|NA|0.01
Biogenic (1)|NO|NO|NO|NO|NO|NO|NO
Municipal solid waste|NO|NO|NO|NO|NO|NO|NO
Other (please specify)(2)|NO|NO|NO|NO|NO|NO|NO
Non-biogenic|10|800|NA|1|8|NA|0.01
Municipal solid waste|NO|NO|NO|NO|NO|NO|NO
Other (please specify)(3)|10|800|NA|1|8|NA|0.01
Clinical Waste|4|500|NA|2.5|2|NA|0.01
Other (please specify)|6|1000|NA|NA|6|NA|NA
Solvents|5|1000|NA|NA|5|NA|NA
Solvents|1|1000|NA|NA|1|NA|NA
2. Open burning of waste|NO|NO|NO|NO|NO|NO|NO
Biogenic (1)|NO|NO|NO|NO|NO|NO|NO
Municipal solid waste|NO|NO|NO|NO|NO|NO|NO
Other (please specify)|NO|NO|NO|NO|NO|NO|NO
Non-biogenic|NO|NO|NO|NO|NO|NO|NO
Municipal solid waste|NO|NO|NO|NO|NO|NO|NO
Other (please specify)|NO|NO|NO|NO|NO|NO|NO
""",
    ),
    "Table5.D": (
        "TABLE 5.D SECTORAL BACKGROUND DATA  FOR WASTE",
        """
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|ACTIVITY  DATA|||IMPLIED EMISSION  FACTOR||EMISSIONS
|Total organic product|Sludge removed(1)||CH4(2)|N2O(3)|CH4|||N2O(3)
|||N in effluent|||Emissions(4)|Amount of CH4 flared|Amount of CH4 for Energy Recovery(5)

|(kt DC(6)/yr)||(kt N/yr)|(kg/kg DC)|kg N2O-N/kg N|(kt)
1. Domestic wastewater|100|NO|50|0.13|0.005|10|1|2|0.4
2. Industrial wastewater|IE|NO|IE|IE|IE|IE|NO|NO|IE
3. Other (please specify)|NO|NO|NO|NO|NO|NO|NO|NO|NO
.
(1) A footnote.

Additional information
Population (1000s)|4321.5
Protein consumption (kg/person/yr)|35
Fraction of nitrogen in protein|0.16
FNON-CON|1.1
FIND-COM|1.25
TPLANT|90
""",
    ),
}

_CRT = {
    "Table5.A": (
        "TABLE 5.A  SECTORAL BACKGROUND DATA  FOR WASTE",
        """
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|ACTIVITY  DATA||IMPLIED EMISSION FACTOR|EMISSIONS|RECOVERY (1)
|Annual waste||CH₄ (2)|CH₄|CH₄
|at the SWDS|MCF||Emissions (3)|Flaring|Energy recovery (4)
|(kt)||(t/t waste)|(kt)|(kt)
5.A.1. Managed waste disposal sites|1000||0.05|40|-4|-6
5.A.1.a. Anaerobic|1000|1|0.05|40|-4|-6
Drop down list: (5)
Bulk waste|1000|1|IE|40
5.A.1.b. Semi-aerobic|NO|NA|NO|NO|NO|NO
5.A.1.c. Active-aeration
5.A.2. Unmanaged waste disposal sites|NO|0.6|NO|2|NO|NO
5.A.3. Uncategorized waste disposal sites|NO|NA|NO|NO|NO|NO
(1) A footnote.

Documentation box:
• Parties should describe the sector if any
further details are needed.
Closed sites still emit.
""",
    ),
    "Table5.D": (
        "TABLE 5.D SECTORAL BACKGROUND DATA  FOR WASTE",
        """
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|ACTIVITY|||IMPLIED||EMISSIONS|||RECOVERY (1)|||Additional information
||||CH4 (3)|N2O|CH4 (4)|N2O||CH4|||Population (1000s)|5000
|Total organic product|Sludge removed (2)|N in effluent||||Plants|Effluent|CH4 flared|Energy Recovery||FNON-CON|1.4
|(kt DC (6)/yr)||(kt N/yr)|(kg/kg DC)|kg N2O-N/kg N|(kt)||||||TPLANT|0.9
5.D.1. Domestic wastewater|100|IE|50|0.1|0.005|10|0.1|0.3|NO|NO||FIND-COM|1.25
5.D.2. Industrial wastewater|IE|IE|IE|IE|IE|IE|IE|IE|NO|NO
5.D.3. Other (please specify)|5|NO|1|0.2|0.005|1|NE|0.008|NO|NO
Ships|5|NO|1|0.2|0.005|1|NE|0.008|NO|NO
""",
    ),
}

_CRF_1996 = {
    "Table5": (
        "TABLE 5 SECTORAL REPORT FOR LAND-USE CHANGE AND FORESTRY",
        """
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|CO2|CH4
Total|-500|3
A. Changes in forest stocks|-500|3
""",
    ),
    "Table6": (
        "TABLE 6 SECTORAL REPORT FOR WASTE",
        """
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|CO2(1)|CH4|N2O
|(Gg)
Total Waste|9|64|0.5
A. Solid Waste Disposal on Land|NO|60
1. Managed Waste Disposal on Land|NO|50
2. Unmanaged Waste Disposal Sites|NO|10
B. Wastewater Handling||4|0.5
1. Industrial Wastewater||1|NE
2. Domestic and Commercial Wastewater||3|0.5
C. Waste Incineration|9|NE|NE
D. Other (please specify)|NO|NO|NO
""",
    ),
    "Table6.A,C": (
        "TABLE 6.A SECTORAL BACKGROUND DATA FOR WASTE",
        """
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|ACTIVITY DATA|||IMPLIED EMISSION FACTOR||EMISSIONS||||Additional information
|Annual MSW at the SWDS|MCF|DOC degraded|CH4|CO2|CH4||CO2||Description|Value
||||||Emissions|Recovery|||Total population (1000s)(a)|3000
|(Gg)||%|(t /t MSW)||(Gg)||||Urban population (1000s)(a)|2000
1 Managed Waste Disposal on Land|900|1|77|0.06|NO|50|5|NO||Waste generation rate (kg/capita/day)|1.5
2 Unmanaged Waste Disposal Sites|300|||0.03|NO|10|NO|NO||Fraction of MSW disposed to SWDS|0.7
- deep (>5 m)|200|0.8|77|0.04|NO|8|NO|NO||Fraction of DOC in MSW|15
- shallow (<5 m)|100|0.4|77|0.02|NO|2|NO|NO||Fraction of wastes incinerated|0.1
3 Other (please specify)|NO|NA|NA|NO|NO|NO|NO|NO||Fraction of wastes recycled|0.2
||||||||||CH4 oxidation factor(b)|0.1
TABLE 6.C SECTORAL BACKGROUND DATA FOR WASTE||||||||||CH4 fraction in landfill gas|0.5
GREENHOUSE GAS SOURCE|Amount of wastes|IMPLIED FACTOR|||EMISSIONS|||||CH4 generation rate constant (k)(c)|0.05
||CO2|CH4|N2O|CO2|CH4|N2O|||Time lag considered (yr)(c)|0.5
|(Gg)|(kg/t waste)|||(Gg)|||||Composition of landfilled waste (%)
Waste Incineration|13||||9|NE|NE|||Paper and paperboard|30
a. Biogenic (1)|10|500|NE|NE|5|NE|NE|||Food and garden waste|45
b. Other (non-biogenic - please specify)|3||||9|NE|NE|||Plastics|10
Plastics|3|3000|NE|NE|9|NE|NE|||Other (specify)|15
""",
    ),
}
