# The hints of the sheet Corrections, and the columns of the workings.

hints:
  id: The finding that it belongs to. May be empty.
  category: A row of the tables, such as 5.A.1.a or 5.D.1.
  item: Only for a row that the Party added, or for a material such as food.
  measure: The input to change. ief is the emission factor. recovery_cap lowers recovery to a share at most.
  years: Like 2021, or 1990-1995, 2003. Empty means all years.
  unit: Such as kt, t, g/kg or %. "% change" and "times" go by the figure of each year.

headings:
  typed: value as typed
  value: value in the unit of the table
  whole: the input's total, over which it is shared
  composition: share of the waste
  capacity: capacity Bo
  gwp: GWP
  stock before: carbon of earlier years (kt C)
  deposited: DDOCm deposited (kt C)
  left: DDOCm decaying at year end (kt C)
  modelled: generated in the decay model (kt)
  emitted: emitted (kt)
  generated: generated (kt)
  recovered: recovered (kt)
  recovery: recovery (kt)
  methane: methane (kt)
  original: original (kt CO₂ eq)
  corrected: corrected (kt CO₂ eq)
  difference: difference (kt CO₂ eq)
  threshold: threshold (kt CO₂ eq)

widths_of_texts: {correction: 14, change: 44, outcome: 44, notes: 70, row: 18, waste: 12, gas: 7}
