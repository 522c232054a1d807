# The hints of the sheet Corrections.

hints:
  id: The finding that it belongs to. May be empty.
  category: A row of the tables, such as 5.A.1.a or 5.D.1.
  item: Only for a row that the Party added, or for a material such as food.
  measure: The input to change. ief is the emission factor. recovery_cap lowers recovery to a share at most.
  years: Like 2021, or 1990-1995, 2003. Empty means all years.
  unit: Such as kt, t, g/kg or %. "% change" and "times" go by the figure of each year.
