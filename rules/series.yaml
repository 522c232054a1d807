category-dropped:
  title: A source is no longer estimated
  checks: Continued estimation of sources reported for earlier years
  indicator: dropped_estimate
  quota: keys
  at_most: 0
  likelihood: remote
  principle: consistency
  basis: once-estimated
  once_for: [gases, rows]
  explains: [key-unexplained, year-on-year-jump]
  explains_in_any_year: [not-estimated]
  why: If a source is no longer estimated, the trend shows a reduction that did not occur.
  remedy: Continue to estimate the source, by extrapolation if necessary, or use NO if the source no longer occurs.
  source: The other years of the same series
  message: The {what} of {where} are {reported} in {year}, but were estimated at {before} {unit} in {before_year}.
  question: The {what} of {row} were estimated at {before} {unit} for {before_year}. Why are they not estimated for {years}?
  quotes: [negligible, insignificant, closed, closure, ceased]
  cases:
    - {when: {explained: false}, likelihood: likely, remark: The effect assumes that they stayed at that level.}
  fails: {year: [1999, 2000], emissions: [50, NE]}
  passes: {year: [1999, 2000], emissions: [50, NO]}

parameter-dropped:
  title: A parameter is given in some years only
  checks: Reporting of parameters for all years
  indicator: dropped_parameter
  sectors: [waste]
  # activity-not-given asks for the MCF.
  where: {measure: [docf, protein, protein_nitrogen_fraction, non_consumed_protein_factor, industrial_protein_factor]}
  at_most: 0
  likelihood: possible
  principle: consistency
  basis: time-series
  once_for: [measures, rows]
  why: >-
    A time series must use one method. A notation key in place of a parameter hides what that year's emissions are based
    on.
  remedy: Enter the value that was used, or explain why the method differs.
  source: The other years of the same series
  message: >-
    The {what} for {where} is {reported} in {year}, but it is {other} in {other_year}. The source occurs in both years.
  question: The {what} for {row} is {other} in {other_year}, but {reported} in {year}. Which value was used for {years}?
  cases:
    - when: {measure: [non_consumed_protein_factor, industrial_protein_factor], keys: NO}
      likelihood: remote
      remark: >-
        If no such protein is added to the wastewater, the factor should be reported as 1.
  fails: {table: Table5.A, category: 5.A.1.a, year: [1999, 2000], activity: 1000, docf: [0.5, NO]}
  passes: {table: Table5.A, category: 5.A.1.a, year: [1999, 2000], activity: 1000, docf: [0.5, 0.5]}

series-gap:
  title: Gap in the time series
  checks: Completeness of the time series
  indicator: hole_in_series
  quota: keys
  at_most: 0
  likelihood: likely
  principle: completeness
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3
  once_for: [gases, measures, rows]
  explains: [key-contradiction, not-estimated, key-unexplained, year-on-year-jump, input-missing]
  why: >-
    A time series must cover every year. If the files cover only selected years, this tool does not treat the other
    years as gaps.
  remedy: Add the missing year, or fill the gap by interpolation.
  source: Ackerman, Moomaw and Taylor (2003), section III.A
  message: The time series for {where} has a gap in {years}.
  question: Please provide the {what} of {row} for {years}, or explain the gap in the time series.
  cases:
    - when: {whole_year: true}
      remark: The files give no emissions for {missing}. The cell that is cited is the last one before the gap.
    # Other Parties long had to report single years only.
    - {when: {whole_year: true, annex_i: false}, likelihood: unlikely}
    - when: {whole_year: false}
      spoils_cell: true
      remark: >-
        The entry for the {what} is {reported} in {year}, but {before} {unit} in {before_year} and {after} {unit} in
        {after_year}.
  fails: {year: [1997, 1998, 2000], emissions: [50, 51, 53]}
  passes: {year: [1998, 1999, 2000], emissions: [51, 52, 53]}

series-interrupted:
  title: Activity data or recovery are interrupted for several years
  checks: Continuity of activity data and recovery
  indicator: years_of_interruption
  sectors: [waste]
  below: 2
  likelihood: remote
  principle: completeness
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3.3
  events: true
  once_for: [measures, rows, notes]
  why: One plant may close and another open, but more often the data for the years in between are missing.
  remedy: Fill the years by interpolation, or state in the documentation box that the activity had stopped.
  source: The other years of the same series. A single year is left to series-gap.
  message: >-
    The entry for the {what} of {where} is {reported} for {years}, but {before} kt in {before_year} and {after} kt in
    {after_year}.
  brief: "{reported} between {before} kt in {before_year} and {after} kt in {after_year}"
  question: >-
    The entry for the {what} of {row} is {reported} for {years}, between {before} kt in {before_year} and {after} kt in
    {after_year}. Did the activity stop in these years, or are the data missing?
  fails: {year: [1997, 1998, 1999, 2000], activity: [1000, NO, NO, 1010]}
  passes: {year: [1997, 1998, 1999, 2000], activity: [1000, 1010, 1020, NO]}

source-appears:
  title: A source is reported at a high level from its first year
  checks: First year in which a source is reported
  indicator: emissions_on_appearing
  quota: amounts
  below: 0.5
  likelihood: possible
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.2
  events: true
  once_for: [gases, rows, notes]
  explains: [year-on-year-jump]
  brief: "{reported} in {year}"
  why: >-
    A new practice usually grows over several years. If a source starts at more than half of its later level, it often
    existed earlier, and only the statistics start in that year. Emissions that moved from another row are not counted.
  remedy: Estimate the earlier years by extrapolation, or explain what started in that year.
  source: The limit is set by this tool
  message: The {what} of {where} are {before} in {before_year}, and {reported} in {year}.
  question: >-
    The {what} of {row} are first given as a number for {year} ({reported}). Did the activity start in that year? If it existed
    earlier, please estimate the earlier years.
  fails: {category: 5.B.1, year: [1998, 1999, 2000], emissions: [NO, 10, 10.5]}
  passes: {category: 5.B.1, year: [1998, 1999, 2000], emissions: [NO, 1, 10.5]}

source-ends:
  title: A source ends suddenly
  checks: Last year in which a source is reported
  indicator: emissions_on_ending
  sectors: [energy, ippu, agriculture, lulucf]
  quota: amounts
  below: 0.25
  likelihood: suspect
  principle: completeness
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.2
  events: true
  once_for: [gases, measures, rows, notes]
  explains: [year-on-year-jump, key-unexplained]
  brief: "{reported} from {year}, after {other} {unit}"
  why: >-
    If a number turns into a notation key, the trend shows a change that may not have occurred. Sources that fade out or
    that occur only in some years, and emissions that moved to another row, are not counted.
  remedy: Continue to estimate the source, or explain what ended in that year or where it is now reported.
  source: The limit is set by this tool
  message: The {what} of {where} are {other} {unit} in {other_year}, and {reported} from {year}.
  question: >-
    The {what} of {row} are {other} {unit} in {other_year}, and {reported} from {year}. Did the source or sink end in that year?
    If not, where is it reported?
  cases:
    # A net change of a carbon stock stands under gains or under losses, and the other column is then IE.
    - {when: {under: 4, keys: IE}, skip: true}
  fails: {category: 2.A.1, gas: CO2, year: [1998, 1999, 2000], emissions: [500, 480, NO]}
  passes: {category: 2.A.1, gas: CO2, year: [1998, 1999, 2000], emissions: [500, 30, NO]}

series-flat:
  title: The same value is reported for four years or more
  checks: Values that stay constant over several years
  indicator: years_unchanged
  sectors: [waste]
  below: 4
  likelihood: remote
  principle: accuracy
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3
  events: true
  once_for: [measures, rows, notes]
  brief: "{reported} from {first_year} to {last_year}"
  why: Measured amounts vary from year to year. The same value in four or more years has probably been carried forward.
  remedy: Update the data, or scale them by a driver such as population.
  source: The limit is set by this tool. Three equal years are common where a survey is not annual.
  message: The entry for the {what} of {where} is {reported} in every year from {first_year} to {last_year}.
  question: >-
    The entry for the {what} of {row} is {reported} in every year from {first_year} to {last_year}. What is the basis of
    this value?
  cases:
    - when: {to_the_end: true}
      likelihood: unlikely
      question: >-
        The entry for the {what} of {row} has been {reported} since {first_year}. What is the basis of this value, and
        when will it be updated?
  fails: {year: [1997, 1998, 1999, 2000], activity: 1000}
  passes: {year: [1997, 1998, 1999, 2000], activity: [1000, 1000, 1020, 1010]}

series-by-formula:
  title: Values appear to be interpolated or extrapolated for several years
  checks: Interpolation and extrapolation in the time series
  indicator: steps_by_formula
  sectors: [waste]
  below: 4
  likelihood: remote
  principle: accuracy
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3.3
  events: true
  once_for: [measures, rows, notes]
  brief: "{step} per year from {first_year} to {last_year}"
  quotes: [interpolat, extrapolat]
  why: >-
    If four annual changes in a row are the same to five digits, the values were calculated and not measured.
    Interpolation and extrapolation are allowed, but they must be documented, and a trend should not be extrapolated for
    long.
  remedy: State in the inventory report which years are surveyed, and how the other years are estimated.
  source: The limit is set by this tool
  message: The entry for the {what} of {where} {course} from {first_year} to {last_year}.
  question: >-
    The entry for the {what} of {row} {course} from {first_year} to {last_year}. Which of these years are based on data,
    and how were the other years estimated?
  cases:
    - when: {to_the_end: true}
      likelihood: unlikely
      question: >-
        The entry for the {what} of {row} {course} from {first_year} to {last_year}. If these values are extrapolated,
        what is the basis of the trend, and when will they be replaced by data?
  fails: {table: Table5.B, category: 5.B.1, year: [1996, 1997, 1998, 1999, 2000], activity: [100, 110, 121, 133.1, 146.41]}
  passes: {table: Table5.B, category: 5.B.1, year: [1996, 1997, 1998, 1999, 2000], activity: [100, 110, 121, 131.1, 146.41]}

figure-repeated:
  title: The value of an earlier year is repeated
  checks: Values carried forward from the previous year
  indicator: repeats_last_year
  quota: copies
  at_most: 0
  likelihood: suspect
  principle: accuracy
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3.3.4 and table 6.1
  events: true
  once_for: [gases, measures, rows, notes]
  explains: [year-out-of-line, factor-jump, landfill-year-unexplained]
  why: In a time series that otherwise changes every year, two years are unlikely to be identical to the last digit.
  remedy: Enter the value for that year, or state that it was carried forward and when it will be replaced.
  source: The limits are set by this tool
  message: >-
    The entry for the {what} of {where} is {reported} in {year}, exactly as in {first_year}{between}. It usually changes from year to year.
  brief: "{reported} in {last_year} as in {first_year}"
  question: >-
    Was the value for the {what} of {row} in {year} ({reported}) carried forward from {first_year}? If so, please
    provide the value for {year}, or explain why there is none.
  cases:
    - {when: {alone: true}, likelihood: likely, quota: stale figures}
    # A series with several repeats is rounded, or is surveyed only in some years.
    - {when: {repeats: {above: 1}, alone: false}, likelihood: unlikely}
    # An area stays the same in a year without any conversion.
    - {when: {under: 4, unit: kha}, likelihood: unlikely}
  fails: {year: [1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000], flared: [3.11, 4.2, 5, 6, 7, 8, 9.37, 9.37]}
  passes: {year: [1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000], flared: [3.11, 4.2, 5, 6, 7, 8, 9.37, 10]}

series-copied:
  title: Two time series have the same values
  checks: Values copied from another row or column
  indicator: years_as_another_series
  sectors: [energy, ippu, agriculture, lulucf]
  quota: stale figures
  below: 3
  likelihood: suspect
  principle: accuracy
  basis: quality-control; 2006 IPCC Guidelines, volume 1, table 6.1
  once_for: [gases, measures, rows]
  why: >-
    Imports do not equal exports, and two categories do not emit the same amount, to four digits in three years. A
    column or a row was probably copied, or the same emissions are counted twice.
  remedy: Check both series against the calculation sheets, and correct or explain them.
  source: The limit is set by this tool
  message: The {what} of {where} are {reported} in {year}, exactly as the {twin}. The two are equal in {years}.
  question: >-
    The {what} of {row} equal the {twin} in {years}. Was one series copied from the other? If so, please provide the
    correct values, and state whether the estimates are affected.
  fails:
    - {category: 2.A.1, gas: CO2, year: [1998, 1999, 2000], emissions: [512.3, 498.7, 530.1]}
    - {category: 2.A.2, gas: CO2, year: [1998, 1999, 2000], emissions: [512.3, 498.7, 530.1]}
  passes:
    - {category: 2.A.1, gas: CO2, year: [1998, 1999, 2000], emissions: [512.3, 498.7, 530.1]}
    - {category: 2.A.2, gas: CO2, year: [1998, 1999, 2000], emissions: [112.4, 498.7, 130.6]}

year-out-of-line:
  title: One year is an outlier in a smooth series
  checks: Outliers in smooth time series
  indicator: departure_from_line
  sectors: [waste]
  below: 6
  likelihood: suspect
  principle: accuracy
  basis: quality-control; 2006 IPCC Guidelines, volume 1, table 6.1
  events: true
  once_for: [gases, measures, rows]
  why: >-
    A typing error is carried into every total, so it shows only in a comparison with other years. This tool compares
    the implied emission factor or, for landfills, the methane generated.
  remedy: Check the entries against the calculation sheets, and correct or explain them.
  source: The limits are set by this tool
  message: >-
    The entry for the {what} of {where} is {reported} in {year}. With this value, the {series} differs by
    {departure:+.1%} from the trend of the neighbouring years. In other years, it differs from the trend by about
    {usual:.2%}.
  brief: "{reported} in {year}, {departure:+.1%} from the trend"
  question: >-
    The entry for the {what} of {row} is {reported} in {year}, and the {series} differs by {departure:+.1%} from the
    trend. Please confirm this value, or explain the change.
  cases:
    - {when: {is_clean: false}, skip: true}
    # Deposits do vary by this much.
    - {when: {series: amount, departure: {above: -0.2, below: 0.25}}, skip: true}
    - when: {swaps: true}
      below: 6
      remark: Two digits may have been swapped, because {swapped} kt would fit the trend.
  fails: {year: [1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000], emissions: [121.1, 122, 123, 124, 125, 129, 127, 128]}
  passes: {year: [1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000], emissions: [121.1, 122, 123, 124, 125, 126, 127, 128]}

activity-jump:
  title: Large inter-annual change in activity data or recovery
  checks: Inter-annual changes in activity data and recovery
  indicator: activity_step
  quota: amounts
  below: 1.25
  likelihood: possible
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 6.7.2
  events: true
  once_for: [measures, rows, notes]
  explains: [year-on-year-jump, year-out-of-line, landfill-year-unexplained]
  why: >-
    A change that is unusually large for its time series often indicates a typing error or a new data source. Recovery
    can grow quickly when a plant opens, so its limit is higher. An amount that only moves between rows, as when one
    fuel replaces another, is not counted.
  remedy: Check the figures, and explain the change in the inventory report. If the data source changed, recalculate the time series.
  source: Ackerman, Moomaw and Taylor (2003), recommendation 9. The limits are set by this tool.
  message: >-
    The entry for the {what} of {where} is {amount} {unit} in {year}, against {before} {unit} in {before_year}. That is a change
    of {change:+,.0%}.
  brief: "from {before} to {amount} {unit} in {year}"
  question: >-
    What explains the change in the {what} of {row} from {before} {unit} in {before_year} to {amount} {unit} in {year}? Did the
    data source or its coverage change?
  cases:
    - {when: {under: [1, 2, 3, 4], value: {below: 1.3}}, below: 1.1, quota: modest steps}
    - {when: {has_scatter: false}, below: 2}
    - when: {kind: recovery}
      remedy: Check the recovery against the records of the plants, and explain the change in the inventory report.
      below: 3
      question: >-
        What explains the change in the {what} of {row} from {before} {unit} in {before_year} to {amount} {unit} in {year}? Did the gas collection or the data source change?
    - {when: {times_usual: {below: 2.5}}, skip: true}
    - when: {followed: false}
      quota: changes
      explains: [factor-jump]
      remark: The total emissions of the row did not change in proportion.
    - when: {slip: {above: 0}}
      likelihood: likely
      quota: slips
      spoils_cell: true
      explains: [decay-deviation]
      remark: >-
        The value is very different from that of the nearest years. This may be a real change, a change of
        coverage, or an error of a power of ten, such as a wrong unit.
    - {when: {slip: {above: 0}, kind: landfilled}, repair: true}
  fails: {year: [1998, 1999, 2000], activity: [1000, 10100, 1020]}
  passes: {year: [1998, 1999, 2000], activity: [1000, 1010, 1020]}

protein-jump:
  title: Large inter-annual change in protein consumption
  checks: Inter-annual changes in protein consumption
  indicator: protein_step
  sectors: [waste]
  above: -0.15
  below: 0.15
  likelihood: possible
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 5, equation 6.8
  events: true
  once_for: [notes]
  brief: "from {before} to {amount} kg in {year}"
  why: >-
    Diets change slowly, so a large change suggests a break in the statistics. N2O from effluent is proportional to
    protein consumption.
  remedy: Take all years from one statistical series, or join the two series with an IPCC splicing technique.
  source: The limit is set by this tool
  message: >-
    Protein consumption is {amount} kg per capita in {year}, against {before} kg in {before_year}. That is a change of
    {change:+,.0%}.
  question: >-
    What explains the change in protein consumption from {before} kg per capita in {before_year} to {amount} kg in
    {year}? Do the data for all years come from the same source?
  fails: {year: [1999, 2000], protein: [36, 27]}
  passes: {year: [1999, 2000], protein: [36, 35]}

parameter-jump:
  title: Large inter-annual change in a parameter or in supporting data
  checks: Inter-annual changes in livestock parameters, production and trade
  indicator: parameter_step
  sectors: [energy, agriculture, lulucf]
  quota: changes
  where: {times_usual: {at_least: 4}}
  below: 1.04
  likelihood: possible
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.2
  events: true
  once_for: [measures, rows, notes]
  why: >-
    Emission factors for livestock, the reference approach and the carbon in wood products are calculated from these
    figures. A change that is unusually large for its time series often indicates a typing error or a new data source.
  remedy: Check the figures. If the data source changed, recalculate the time series.
  source: The limits are set by this tool
  message: >-
    The entry for the {what} of {where} is {amount} {unit} in {year}, against {before} {unit} in {before_year}. That is
    a change of {change:+,.0%}, which is unusual for this time series.
  brief: "from {before} to {amount} {unit} in {year}"
  question: >-
    What explains the change in the {what} of {row} from {before} {unit} in {before_year} to {amount} {unit} in {year}?
    If the data source is new, was it applied to the whole time series?
  fails: {category: 3.B.1.a, year: [1999, 2000], nitrogen_excretion_rate: [100, 115]}
  passes: {category: 3.B.1.a, year: [1999, 2000], nitrogen_excretion_rate: [100, 101]}

factor-jump:
  title: Large inter-annual change in an implied emission factor
  checks: Inter-annual changes in implied emission factors
  indicator: factor_step
  quota: changes
  below: 1.15
  likelihood: suspect
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, table 6.1
  events: true
  once_for: [gases, rows, notes]
  explains: [year-on-year-jump, year-out-of-line, parameter-jump]
  explains_in_any_year: [factor-drift]
  why: >-
    A sudden change in a factor suggests a new method or a typing error. The same method should be used for the whole
    time series.
  remedy: Use the same method for all years, or explain the change.
  source: The limits are set by this tool
  message: >-
    The {what} of {where}{net_of} changes by {change:+,.0%} between {before_year} and {year}{factors}.{was_constant} The
    activity data change by {activity_change:+,.0%}.
  brief: "{change:+,.0%} in {year}{factors}"
  question: >-
    The {what} of {row}{net_of} changes by {change:+,.0%} between {before_year} and {year}{factors}. What explains this
    change? If the method or the factor is new, was it applied to the whole time series?
  cases:
    - {when: {times_usual: {below: 2.5}}, skip: true}
    - {when: {under: [1, 2, 3, 4], has_scatter: true, times_usual: {at_least: 4}}, below: 1.03}
    # Emissions that do not follow a modest change in the activity data are common where plants report their own.
    - {when: {mirrors_activity: true}, below: 1.3}
    - {when: {under: 5, value: {at_least: 3}}, likelihood: likely}
    - when: {slip: {above: 0}}
      likelihood: likely
      quota: slips
      remark: >-
        The factor is very different from that of the nearest years. This may be a real change, a change of
        coverage, or an error of a power of ten, such as a wrong unit.
  fails: {category: 5.B.1, year: [1999, 2000], activity: 100, emissions: [1.01, 0.8]}
  passes: {category: 5.B.1, year: [1999, 2000], activity: [100, 80], emissions: [1.01, 0.8]}

year-on-year-jump:
  title: Large inter-annual change in emissions
  checks: Inter-annual changes in emissions
  indicator: yearly_change_a_head
  quota: amounts
  above: -0.1
  below: 0.1
  likelihood: possible
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.5
  events: true
  once_for: [gases, rows, notes]
  explains: [year-out-of-line]
  why: >-
    A change that is unusually large for its time series often indicates a change of method or data. For waste, the limit
    applies to emissions per capita. If the activity data or the implied emission factor explain the change, the finding is
    about that figure instead.
  remedy: Check the figures. Recalculate the series if the method changed, and otherwise explain the change.
  source: Ackerman, Moomaw and Taylor (2003), section III.A and recommendation 9
  message: >-
    The {what} of {where} are {reported} in {year}, against {before} {unit} in {before_year}. That is a change of
    {change:+,.0%}{per_head}.{split}
  brief: "from {before} to {amount} {unit} in {year}"
  question: >-
    What explains the change in the {what} of {row} from {before} {unit} in {before_year} to {amount} {unit} in {year}?
    Did the method or the data source change?
  cases:
    - {when: {times_usual: {below: 2.5}}, skip: true}
    - {when: {driver: activity}, skip: true}
    - {when: {value: {above: -0.23, below: 0.3}}, quota: modest steps}
    - when: {slip: {above: 0}}
      likelihood: likely
      quota: slips
      remark: >-
        The value is very different from that of the nearest years. This may be a real change, a change of
        coverage, or an error of a power of ten, such as a wrong unit.
    - {when: {slip: {above: 0}, driver: [factor, generation, several, ""]}, spoils_cell: true, explains: [base-year-drop, decay-deviation]}
    - when: {negated: true}
      likelihood: likely
      quota: slips
      remark: With the opposite sign, the value would fit the neighbouring years.
  fails: {year: [1999, 2000], emissions: [100, 120]}
  passes: {year: [1999, 2000], emissions: [100, 104]}

factor-drift:
  title: Large long-term change in an implied emission factor
  checks: Long-term changes in implied emission factors
  indicator: factor_drift
  sectors: [energy, ippu, agriculture, waste]
  quota: drifts
  where: {in_one_step: {below: 0.6}, is_european_union: false}
  below: 2
  likelihood: unlikely
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, table 6.1
  once_for: [gases, rows]
  brief: "{change:+,.0%} since {before_year}{factors}"
  quotes: [IEF]
  why: >-
    A factor that halves or doubles gradually affects the trend, although no inter-annual change is large. The tables do
    not show the technologies that explain it. A change that occurs mostly in one year is checked by the rule
    factor-jump.
  remedy: Give the shares of technologies or materials by year in the inventory report, with their factors.
  source: The limits are set by this tool
  message: The {what} of {where}{net_of} changes by {change:+,.0%} between {before_year} and {year}{factors}.
  question: >-
    The {what} of {row}{net_of} changes by {change:+,.0%} between {before_year} and {year}{factors}. Which changes in
    technology or materials explain this? Is the same method used for both years?
  fails: {category: 5.D.2, year: [1990, 2000], activity: 100, emissions: [10, 3]}
  passes: {category: 5.D.2, year: [1990, 2000], activity: [100, 40], emissions: [10, 3]}

steep-recent-trend:
  title: Large change in emissions over the last three years
  checks: Trend of emissions in the last three years
  indicator: change_over_last_years
  sectors: [waste]
  where: {in_one_step: {below: 0.6}}
  above: -0.25
  below: 0.33
  likelihood: unlikely
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, table 6.1
  once_for: [gases]
  needs: emissions in each of the last four years, with a change that is not made in a single step
  why: >-
    A decrease of 25% or an increase of 33% in three years is unusual, and the data for the latest years are often
    provisional. There is no finding if emissions changed as quickly in the five years before.
  remedy: Explain the trend in the inventory report, by activity data, factors and recovery.
  source: The limits are set by this tool
  message: >-
    The {what} of {where} are {reported} in {year}, against {before} {unit} in {before_year}. That is a change of
    {change:+,.0%}{per_head} over three years.{split}
  question: >-
    What explains the change in the {what} of {row} from {before} {unit} in {before_year} to {amount} {unit} in {year}?
    Are any of the data for these years provisional?
  cases:
    - {when: {keeps_pace: true}, skip: true}
  fails: {year: [1997, 1998, 1999, 2000], national_total: 80000, emissions: [100, 89, 79, 70]}
  passes: {year: [1997, 1998, 1999, 2000], national_total: 80000, emissions: [100, 95, 90, 86]}

base-year-drop:
  title: Large decrease in emissions just after the base year
  checks: Change in emissions just after the base year
  indicator: change_after_base_year
  sectors: [waste]
  at_least: -0.12
  likelihood: unlikely
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.5
  once_for: [gases]
  explains: [year-on-year-jump]
  why: A base year that is too high exaggerates every later reduction.
  remedy: Check that the base year uses the same method and data as the years after it.
  source: Ackerman, Moomaw and Taylor (2003), section III.A
  message: >-
    The {what} of {where} are {reported} in {year}, against {before} {unit} in the base year {before_year}. That is a
    change of {change:+.0%}{per_head}.{split}
  question: >-
    What explains the decrease in the {what} of {row} from {before} {unit} in {before_year} to {reported} in {year}? Was
    the base year estimated in the same way as later years?
  cases:
    - {when: {driver: activity}, likelihood: remote}
  fails: {year: [1990, 1993], emissions: [100, 74]}
  passes: {year: [1990, 1993], emissions: [100, 97]}
