key-categories-differ-from-table-7:
  title: Table 7 differs from the key categories that the emissions give
  checks: Key categories in Table 7 against Approach 1 on the reported emissions
  indicator: rows_against_table_7
  sectors: [general]
  at_most: 0
  likelihood: possible
  principle: transparency
  basis: key-category-analysis
  why: >-
    The reporting software fills Table 7 from the emissions. If the two differ, the table may be out of date or may lack
    the trend, and a key category may be left at Tier 1. Rows within 2 percentage points of the threshold are not judged.
  remedy: Set the base year in the reporting software and generate the tables again, or explain the difference.
  source: 2006 IPCC Guidelines, volume 1, equations 4.1 to 4.3
  message: >-
    Table 7 for {year} differs from an Approach 1 analysis of the reported emissions, with and without LULUCF: {rows}.
  question: >-
    By an Approach 1 analysis of the emissions reported for {year}, compared with Table 7, {rows}. Please explain this
    difference, or correct Table 7.
  fails: {category: [1.A.3.b, 3.A, 5.A], gas: [CO2, CH4, CH4], emissions: [900, 20, 10], key_category: [L, L, "no"]}
  passes: {category: [1.A.3.b, 3.A, 5.A], gas: [CO2, CH4, CH4], emissions: [900, 20, 10], key_category: [L, L, L]}
