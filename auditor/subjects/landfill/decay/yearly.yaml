# The caveat on an estimate, by where its recovery comes from.
interpolated: Recovery is interpolated between the earlier and later years that have a workbook.
assumed: The inventory gives no figure for recovery, so the estimate is too high by any amount recovered.
unknown: Emissions are not estimated, because recovery is given only in the workbook for that year.
