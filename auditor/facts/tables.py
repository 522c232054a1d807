"""The values of the `table` column, and the eras of the reporting tables."""

from auditor.facts.inventory import WASTE

SECTORAL, BACKGROUND = WASTE.table, tuple(WASTE.background)
WASTE_TABLES = (SECTORAL, *BACKGROUND)
SUMMARY = "Summary2"
METHODS = "Summary3"
KEY_CATEGORIES = "Table7"
RECALCULATIONS = "Table8"
EXPLANATIONS = "Table9"
TRENDS = "Table10"
FUEL_COMBUSTION = "Table1.A(a)"
REFERENCE_APPROACH, NON_ENERGY_USE = "Table1.A(b)", "Table1.A(d)"
SOILS = "Table3.D"
FIELD_BURNING = "Table3.F"
WOOD_PRODUCTS = "Table4.Gs2"
# Each workbook repeats these, with all years up to its own.
OF_ALL_YEARS = (TRENDS, WOOD_PRODUCTS)

FLAT = "flat"
DATA_INTERFACE = "data-interface"
STATISTICS = "statistics"
# No fact has this table. Asking for it gives the supplied figures that do not count.
SUPPLIED = "supplied"

# The `file` of what is typed into the app, and how that of a pasted table begins.
TYPED_FILE, PASTED_FILE = "typed in the app", "pasted "
# The `file` of a figure that was accepted from the inventory report ends so.
REPORT_ENDINGS = (".pdf", ".docx")
PARAMETER_SHEETS = frozenset({"Parameters", "Deposits", "Materials", "Sites", "Methane", "Population"})

CRT = "CRT"
CRF = "CRF"
# The tables of the 1996 Guidelines, in which waste is sector 6.
CRF_1996 = "CRF-1996"
# The tables and codes of the 2006 Guidelines, in which waste is sector 4.
IPCC = "IPCC-2006"
