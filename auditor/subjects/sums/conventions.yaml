# Outside waste, these gaps in a sum, a repeat or a printed factor are not judged. They come from real CRF and CRT filings.
#
# - A gap below this share of the threshold of significance, or, if its size is not known, of the figure. Both limits
#   are set by this tool.
least_size: 0.05
least_gap: 0.001
# - A sum with a confidential (C) term.
# - A sum over the Party's own rows that fails in most years, because a sheet does not show how those rows are nested.
# - All but the largest gap of a year, table and main category, because one fault may break every row.
# - What an entry below describes. It gives patterns for the figure's era, table, category, item, measure and gas; for
#   what it is held `against`; for the `side` of that on which it lies (above or below); and for their `ratio`.
sums:
  # Activity data add up only where they are of one kind: fuel, livestock, and the area of land.
  - {measure: activity, table: '(?!Table1\.A|Table1\.D|Table3\.[AB]|Table4\.[A-F]|flat).*'}
  - {measure: activity, category: '\d|1\.[BC].*|2\..*|3\.[A-J]|3\.D.*'}
  # The CRF prints no fuels for some of the rows "Other", and leaves out the confidential ones.
  - {era: CRF, table: 'Table1\.A\(a\)', against: rows, side: above,
     category: '1\.A(\.2|\.2\.g|\.3|\.3\.[be]|\.5|\.5\.[ab])?'}
  # The CRF adds indirect N2O to the sector only, and Table 4(II) to the main categories only.
  - {era: CRF, category: '4', gas: 'N2O|', against: rows}
  - {era: CRF, table: Table4, category: '4\.[A-F]', against: rows}
  # The CRT of 2024 leaves the CO2 eq of indirect N2O from manure blank, and counts it in the total.
  - {era: CRT, table: Table3, category: '3\.B', measure: emissions_co2e, against: rows, side: above}
repeats:
  # Some categories have no background table, as 3.J in the CRF, or no column in it, as N2O from solid fuels.
  - {against: the background table, category: '\d|1\.B|4\.H'}
  # Indirect N2O from manure has rows of its own, which a Party's table may lack. The total there is of direct N2O.
  - {against: the background table, category: '3\.B', gas: N2O, side: above}
  # The CRF adds some of Tables 4(I) to 4(V) to the main categories only.
  - {against: the background table, era: CRF, category: '4\.[A-F]'}
  # The CRT's subtotals of F-gases may leave out the Party's own rows.
  - {against: the background table, era: CRT, table: 'Table2\(II\)', side: above}
factors:
  # The factors of coal mining may divide by the coal produced, which is in the row above.
  - {category: '1\.B\.1\.a\.i+\.\d'}
  # Some versions of the software print fractions for per cent, or N2O for N2O-N (44/28).
  - {table: 'Table2\(II\)\.B-H', ratio: '0\.01'}
  - {category: '[34].*', gas: N2O, ratio: '1\.571'}
