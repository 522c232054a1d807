"""A small inventory of the fictional Party XEX. In the Fifth Assessment Report, CH4 has 28 and HFC-134a has 1,300."""

# Category, item, gas, and kt of the gas in 1990 and 2020.
ROWS = [
    ("1.A.1", "solid fuels", "CO2", 600, 500),
    ("1.A.3.b", "", "CO2", 200, 300),
    ("2.A.1", "", "CO2", 100, 100),
    ("2.F.1", "", "HFC-134a", "NO", 0.02),
    ("3.A", "", "CH4", 0.5, 0.5),
    ("4.G", "", "CO2", -300, -300),
    ("5.A.1.a", "", "CH4", 1, 2),
]
SECTORS = ("energy", "ippu", "agriculture", "lulucf", "waste")


def inventory(rows=ROWS, **more):
    return [
        {"party": "XEX", "year": [1990, 2020], "category": code, "item": item, "gas": gas, "emissions": amounts} | more
        for code, item, gas, *amounts in rows
    ]


def as_csv(rows=ROWS):
    lines = (f"XEX,{code},{item},{gas},emissions,{base},{latest}\n" for code, item, gas, base, latest in rows)
    return "party,category,item,gas,measure,1990,2020\n" + "".join(lines)
