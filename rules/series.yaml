category-dropped:
  title: Once estimated, now not
  indicator: dropped_estimate
  at_most: 0
  severity: warning
  principle: consistency
  basis: once-estimated
  once_for: [gases, rows]
  explains: [not-estimated, key-unexplained, year-on-year-jump]
  why: A source that drops out of the inventory looks like a reduction.
  remedy: Go on estimating it, by extrapolation if need be.
  source: The Party's own earlier years
  message: The {what} of {where} are {reported} in {year}, but were estimated at {last} kt in {last_year}.
  question: Why are the {what} of {category} no longer estimated for {years}?
  fails: {year: [1999, 2000], emissions: [50, NE]}
  passes: {year: [1999, 2000], emissions: [50, NO]}

parameter-dropped:
  title: A parameter is given in some years and not in others
  indicator: dropped_parameter
  at_most: 0
  severity: warning
  principle: consistency
  basis: time-series
  once_for: [measures, rows]
  why: A series must use one method. A key in place of DOCf, or of a figure behind effluent N2O, hides what that year's emissions rest on.
  remedy: Enter the figure that was used, or say why the method differs.
  source: The Party's own other years
  message: The {what} for {where} in {year} is {reported}, but {other_year} has a number, and the source occurs in both years.
  question: Which {what} was used for {years}?
  cases:
    - when: {measure: [non_consumed_protein_factor, industrial_protein_factor], keys: NO}
      severity: note
      remark: If nothing is added, the factor is 1.
  fails: {table: Table5.A, category: 5.A.1.a, year: [1999, 2000], activity: 1000, docf: [0.5, NO]}
  passes: {table: Table5.A, category: 5.A.1.a, year: [1999, 2000], activity: 1000, docf: [0.5, 0.5]}

series-gap:
  title: A hole in the time series
  indicator: hole_in_series
  at_most: 0
  severity: warning
  principle: completeness
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3
  once_for: [gases, measures, rows]
  explains: [key-contradiction, not-estimated, key-unexplained, year-on-year-jump, input-missing]
  why: A series must cover every year. A submission of which only a sample of years is given is not judged.
  remedy: Add the missing year, or fill the hole by interpolation.
  source: Ackerman, Moomaw and Taylor (2003), section III.A
  message: The series for {where} has a hole in {years}.
  question: Please provide the figures of {category} for {years}, or explain why there are none.
  cases:
    - when: {whole_year: true}
      remark: No workbook or typed row gives emissions for {missing}; the cell cited is the last before the hole.
    # Other Parties than Annex I long owed single years only.
    - {when: {whole_year: true, annex_i: false}, severity: note}
    - when: {whole_year: false}
      spoils_cell: true
      remark: The entry for {what} in {year} is {reported}, between {before} kt the year before and {after} kt the year after.
    - {when: {whole_year: false, significant: false}, severity: note}
  fails: {year: [1997, 1998, 2000], emissions: [50, 51, 53]}
  passes: {year: [1998, 1999, 2000], emissions: [51, 52, 53]}

series-flat:
  title: One activity value repeated for years
  indicator: years_unchanged
  below: 4
  severity: note
  principle: accuracy
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3
  once_for: [measures, rows]
  why: Real amounts of waste vary, so four equal years or more were copied, not measured.
  remedy: Update the data, or scale it by a driver such as population.
  source: The limit is auditor's own; three equal years are common where a survey is not yearly
  message: The {what} of {where} is {reported} in {year}, and the very same in {count} years running.
  question: What is the source of the {what} of {category} for {years}, and when will it be updated?
  fails: {year: [1997, 1998, 1999, 2000], activity: 1000}
  passes: {year: [1997, 1998, 1999, 2000], activity: [1000, 1000, 1020, 1010]}

activity-jump:
  title: A sudden step in activity data or recovery
  indicator: activity_step
  below: 2
  severity: warning
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 6.7.2
  once_for: [measures, rows]
  explains: [year-on-year-jump]
  why: >-
    A doubling or halving in one year often marks a slip or a new data source. It is raised if it would move emissions
    significantly, or is a twentieth of all waste landfilled. Recovery rightly doubles when a plant opens, so it takes a
    factor of five. A year that stands out by a power of ten is always raised.
  remedy: Check the year and its unit, and recalculate the series if the source changed.
  source: Ackerman, Moomaw and Taylor (2003), recommendation 9; the factors are auditor's own
  message: The {what} of {where} is {amount} kt in {year}, against {before} kt in {before_year}, a factor of {value:,.1f}.
  question: What explains the change in the {what} of {category} in {years}? Did the data source or the unit change?
  cases:
    - {when: {kind: recovery}, below: 5}
    # No step is below 1, so these pass.
    - {when: {significant: false}, at_least: 1}
    - {when: {kind: landfilled, share_of_landfilled: {below: 0.05}}, at_least: 1}
    - when: {slip: {above: 0}}
      below: 2
      spoils_cell: true
      explains: [decay-deviation]
      remark: The year stands out from its neighbours by a power of ten, as if the decimal point had slipped.
    - {when: {slip: {above: 0}, kind: landfilled}, repair: true}
    - {when: {enclosed: true, kind: [activity, landfilled]}, severity: error}
  fails: {year: [1998, 1999, 2000], activity: [1000, 10100, 1020]}
  passes: {year: [1998, 1999, 2000], activity: [1000, 1010, 1020]}

year-on-year-jump:
  title: Sudden change in emissions per person
  indicator: yearly_change_a_head
  where: {effect_over_threshold: {at_least: 0.01}}
  above: -0.1
  below: 0.1
  severity: warning
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.5
  once_for: [gases, rows]
  why: >-
    Waste emissions change slowly, so a step often marks a change of method or data. Below the threshold of significance
    only a fivefold step is noted, and below a hundredth of the threshold none.
  remedy: Check the year, and recalculate the series if the method changed; otherwise explain the step.
  source: Ackerman, Moomaw and Taylor (2003), section III.A and recommendation 9
  message: The {what} of {where} are {reported} in {year}, against {before} {unit} in {before_year}, a change of {value:+.0%}{basis}.
  question: What explains the change in the {what} of {category} in {years}? Did the method or the data source change?
  cases:
    - {when: {significant: false}, above: -0.8, below: 4, severity: note}
    - when: {slip: {above: 0}}
      spoils_cell: true
      explains: [base-year-drop, decay-deviation]
      remark: The year stands out from its neighbours by a power of ten.
  fails: {year: [1999, 2000], emissions: [100, 120]}
  passes: {year: [1999, 2000], emissions: [100, 104]}

base-year-drop:
  title: Emissions fall steeply just after the base year
  indicator: change_after_base_year
  at_least: -0.12
  severity: warning
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.5
  once_for: [gases]
  explains: [year-on-year-jump]
  why: A base year that is too high exaggerates every later reduction.
  remedy: Check that the base year uses the same method and data as the years after it.
  source: Ackerman, Moomaw and Taylor (2003), section III.A
  message: The {what} of {where} are {reported} in {year}, against {before} {unit} in the base year {before_year}, a change of {value:+.0%}{basis}.
  question: What explains the fall from {before_year} to {year}? Was the base year estimated in the same way as later years?
  cases:
    # No fall can pass -100%, so an insignificant one never fires.
    - {when: {significant: false}, at_least: -1}
  fails: {year: [1990, 1993], emissions: [100, 74]}
  passes: {year: [1990, 1993], emissions: [100, 97]}
