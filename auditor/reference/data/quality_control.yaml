# The twelve QC activities of the 2006 IPCC Guidelines, volume 1, table 6.1, in its order and in auditor's words.
# Relating the rules to them is auditor's own choice. A rule goes to the procedure that names it; else to the first with
# a pattern that fits; else, as a user's rule does, to the one that takes its principle.
documentation of choices:
  title: The choice of data, factors and parameters is documented
  left: See that each source and assumption is written down and archived.
  principles: [transparency]
  rules: [key-category-tier-1, factor-differs-from-default, load-differs-from-default, share-looks-assumed, recovery-fixed-share, mcf-below-one, factor-at-bound, recovery-above-limit, wastewater-recovery-high]
transcription:
  title: Inputs and references are copied without error
  left: Compare a sample of the inputs with their original sources, and check the references.
  rules: [negative-value, notation-key-invalid, population-mismatch, landfilled-below-statistics, figure-repeated, factor-of-another-row]
calculation:
  title: Emissions are calculated correctly
  left: Reproduce a sample of the calculations in your own models.
  principles: [accuracy]
  rules: [ief-mismatch, 'doc-*-mismatch', landfilled-mass-mismatch, carbon-stock-inconsistent, stored-carbon-collapses, landfill-model-unexplained, peer-outlier, 'wastewater-methane-*']
units and parameters:
  title: Parameters, units and conversion factors are right
  left: Follow the units through your own calculation sheets.
  principles: [comparability]
  rules: ['*-out-of-range', '*-impossible', '*-implausible', fraction-as-percent, waste-generation-rate, landfilled-per-person, burning-factor-far-below, composting-factors-low, composition-sum, disposal-shares, pathway-shares-sum, waste-fuel-factor, sludge-above-load]
database files:
  title: The database files are intact
  left: All of it. The checks do not see your database.
consistency between categories:
  title: Data that categories share agree
  left: Compare the shared data that the tables do not show.
  principles: [consistency]
  rules: [burning-overlap, waste-fuel-split, included-nowhere, 'biogas-*', 'sludge-without-*']
movement of data:
  title: Data move correctly between processing steps
  left: Compare the tables with your models and with the inventory report.
  rules: [sum-mismatch, '*table-mismatch', parameters-disagree, key-contradiction, keys-disagree, content-unrecognised]
uncertainties:
  title: Uncertainties are estimated and calculated correctly
  left: All of it. The tables hold no uncertainties.
time series:
  title: The time series is consistent
  left: Confirm that one method serves all years, and that mitigation shows in them.
  rules: [recalculation, recalculations-not-reported, baseline-differs, '*-dropped', '*-drift', series-flat, series-by-formula, source-appears, series-interrupted, landfill-break-unexplained]
completeness:
  title: All categories and years are covered
  left: Look for sources that the tables do not mention, and define each "other".
  principles: [completeness]
  rules: [row-unnamed, source-not-applicable, key-unexplained, zero-instead-of-key, activity-not-given, recovery-not-reported]
trends:
  title: Trends and implied factors are explained
  left: Explain each step that is real in the inventory report.
  rules: ['*-jump', year-out-of-line, base-year-drop, steep-recent-trend, landfill-year-unexplained, landfill-methane-irregular, generation-falls-too-fast]
archiving:
  title: Internal documentation and archiving are reviewed
  left: All of it. Archive this record with the files of section 4.
