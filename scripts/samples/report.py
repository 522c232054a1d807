"""Examplia's short inventory report, as a PDF. Its table of wastewater is stale."""

import textwrap
from collections.abc import Sequence

from samples import examplia
from samples.inventory import ROWS, Inventory

NAME = "XEX-NID-2025.pdf"
# What the CH4 of domestic wastewater was before the last revision, as a share of what the tables now give.
STALE = {2022: 0.93, 2023: 0.9}
# A line is its size in points and its text, or the cells of a row.
Line = tuple[int, str | Sequence[str]]


def pdf(pages: Sequence[Sequence[Line]]) -> bytes:
    """Written by hand, so that the bytes depend on no library's version."""
    objects = ["<< /Type /Catalog /Pages 2 0 R >>", "", "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"]
    for page in pages:
        drawn, height = [], 770.0
        for size, content in page:
            rows = [[line] for line in textwrap.wrap(content, 1000 // size)] if isinstance(content, str) else [content]
            for row in rows:
                for column, text in enumerate(row):
                    escaped = text.replace("(", r"\(").replace(")", r"\)")
                    left = 215 + 48 * column if column else 60
                    drawn.append(f"BT /F {size} Tf {left} {height:.0f} Td ({escaped}) Tj ET")
                height -= 1.3 * size
            height -= 10 if isinstance(content, str) else 5
        stream = "\n".join(drawn)
        objects.append(f"<< /Length {len(stream)} >>\nstream\n{stream}\nendstream")
        resources = "/MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >>"
        objects.append(f"<< /Type /Page /Parent 2 0 R {resources} /Contents {len(objects)} 0 R >>")
    kids = " ".join(f"{5 + 2 * at} 0 R" for at in range(len(pages)))
    objects[1] = f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>"
    body, offsets = "%PDF-1.4\n", []
    for number, content in enumerate(objects, start=1):
        offsets.append(f"{len(body):010} 00000 n \n")
        body += f"{number} 0 obj\n{content}\nendobj\n"
    table = f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n{''.join(offsets)}"
    return f"{body}{table}trailer\n<< /Size {len(objects) + 1} /Root 1 0 R >>\nstartxref\n{len(body)}\n%%EOF\n".encode()


def write(figures: Inventory) -> bytes:
    years = list(examplia.WORKBOOK_YEARS)
    header: Line = (9, ["Category", *map(str, years)])

    def row(code: str, column: str, decimals: int, stale: dict[int, float] | None = None) -> Line:
        amounts = (figures.number(year, code, column) * (stale or {}).get(year, 1) for year in years)
        return 9, [f"{code} {ROWS[code]}", *(f"{amount:,.{decimals}f}" for amount in amounts)]

    def total(code: str) -> str:
        return f"{figures.number(years[-1], code, 'total'):,.0f} kt CO2 eq"

    first = [
        (20, "Examplia: National Inventory Document 2025"),
        (10, "Examplia is a fictional country. Every figure in this document is invented."),
        (16, "7 Waste"),
        (13, "7.1 Overview of the sector"),
        (10, f"In {years[-1]}, emissions from the waste sector were {total('5')}. Table 7.1 gives the recent years."),
        (10, "Table 7.1: Emissions of the waste sector (kt CO2 eq)"),
        header,
        *(row(code, "total", 1) for code in ("5.A", "5.B", "5.C", "5.D", "5")),
        (13, "7.2 Solid waste disposal (5.A)"),
        (
            10,
            f"Emissions from landfills were {total('5.A')} in {years[-1]}. They are estimated by first-order decay "
            "(Tier 2), from the amounts of waste that were deposited since 1950.",
        ),
        (
            10,
            "Methane recovery rose sharply in 2023, when new gas wells came into use at the two largest managed "
            "landfills. The amount recovered for energy is not metered, but estimated from engine capacity.",
        ),
        (10, "Table 7.2: Parameters of the decay model"),
        (9, ["Parameter", "Value"]),
        (9, ["Degradable organic carbon (DOC)", f"{examplia.DOC:.4g}"]),
        (9, ["Fraction of DOC that decomposes", f"{examplia.DOCF:g}"]),
        (9, ["Oxidation factor, managed sites", f"{examplia.OXIDATION[examplia.MANAGED]:g}"]),
        (9, ["Decay rate k (1/year)", f"{examplia.K:g}"]),
    ]
    second = [
        (13, "7.3 Wastewater treatment and discharge (5.D)"),
        (
            10,
            "The organic load of domestic wastewater follows the population, which is the official "
            "estimate for the middle of each year. Protein consumption is from the national food survey.",
        ),
        (10, "Table 7.3: CH4 emissions from wastewater (kt)"),
        header,
        row("5.D.1", "CH4", 3, STALE),
        row("5.D.2", "CH4", 3),
    ]
    return pdf([first, second])
