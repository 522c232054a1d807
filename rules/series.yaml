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
  remedy: Go on estimating the source, by extrapolation if need be, or use NO where nothing of it is left.
  source: The Party's own earlier years
  message: The {what} of {where} are {reported} in {year}, but were estimated at {last} kt in {last_year}.
  question: Why are the {what} of {category} no longer estimated for {years}?
  quotes: [negligible, insignificant]
  cases:
    - says: [closed, closure, stopped operating, ceased, shut down, decommissioned]
      sized: false
      remark: The Party speaks of a closure, so the earlier figure is no guide to what is left.
      question: Apart from the activity that ended after {last_year}, what is the likely level of the {what} of {category} in {years}?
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
    - {when: {small: true}, severity: note}
    # NO may be a computed zero, which the years beside it cannot size.
    - when: {whole_year: false, measure: emissions, keys: NO}
      sized: false
      question: Is NO for the {what} of {category} in {years} a computed zero, or a gap? Please give the figure, or the inputs that make it zero.
  fails: {year: [1997, 1998, 2000], emissions: [50, 51, 53]}
  passes: {year: [1998, 1999, 2000], emissions: [51, 52, 53]}

series-flat:
  title: One value repeated for years
  indicator: years_unchanged
  below: 4
  severity: note
  principle: accuracy
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3
  once_for: [measures, rows, notes]
  brief: "{reported} from {first_year} to {last_year}"
  why: Real amounts of waste vary, so four equal years or more were copied, not measured.
  remedy: Update the data, or scale it by a driver such as population.
  source: The limit is auditor's own; three equal years are common where a survey is not yearly
  message: The entry for {what} of {where} is {reported} in each of the {count} years from {first_year} to {last_year}.
  question: On what is the figure for {what} of {category} from {first_year} to {last_year} based?
  cases:
    - when: {in_latest_year: true}
      question: On what is the figure for {what} of {category} since {first_year} based, and when will it be updated?
  fails: {year: [1997, 1998, 1999, 2000], activity: 1000}
  passes: {year: [1997, 1998, 1999, 2000], activity: [1000, 1000, 1020, 1010]}

series-by-formula:
  title: Figures that follow a formula for years
  indicator: steps_by_formula
  where: {stake_over_threshold: {at_least: 0.1}}
  below: 4
  severity: note
  principle: accuracy
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3.3
  once_for: [measures, rows, notes]
  brief: "{step} a year from {first_year} to {last_year}"
  quotes: [interpolat, extrapolat]
  why: >-
    Four steps that agree to five digits were calculated, not measured. Interpolation and extrapolation are allowed, but
    must be documented, and a trend should not be carried on for long.
  remedy: Say in the inventory report which years are surveyed, and how the others are filled.
  source: The four steps, and the floor of a tenth of the threshold for the emissions that rest on the figure, are auditor's own
  message: The entry for {what} of {where} {course} from {first_year} to {last_year}.
  question: The figure for {what} of {category} {course} from {first_year} to {last_year}. Which years rest on data, and what supports the course between them?
  cases:
    - when: {in_latest_year: true}
      question: The figure for {what} of {category} {course} since {first_year}. What supports this trend, and when will data replace it?
  fails: {table: Table5.B, category: 5.B.1, year: [1996, 1997, 1998, 1999, 2000], activity: [100, 110, 121, 133.1, 146.41]}
  passes: {table: Table5.B, category: 5.B.1, year: [1996, 1997, 1998, 1999, 2000], activity: [100, 110, 121, 131.1, 146.41]}

source-appears:
  title: A source appears at its full size
  indicator: emissions_on_appearing
  where: {effect_over_threshold: {at_least: 0.5}}
  below: 0.5
  severity: note
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.2
  events: true
  once_for: [gases, rows, notes]
  explains: [year-on-year-jump]
  brief: "{reported} in {year}"
  why: >-
    A new practice grows over years. One that starts at over half of its later size more often marks the year in which
    the statistics began. Emissions that only moved from another row are not counted.
  remedy: Estimate the earlier years by extrapolation, or say what began in that year.
  source: The half, and the floor of half the threshold, are auditor's own
  message: The {what} of {where} are {before} until {before_year}, and {reported} in {year}.
  question: What began in {category} in {year}, with {reported} of {gas} after {before} in {before_year}? If only the data began then, please estimate the earlier years.
  cases:
    - {when: {significant: true}, severity: warning}
  fails: {category: 5.B.1, year: [1998, 1999, 2000], emissions: [NO, 10, 10.5]}
  passes: {category: 5.B.1, year: [1998, 1999, 2000], emissions: [NO, 1, 10.5]}

protein-jump:
  title: A sudden step in the protein eaten
  indicator: protein_step
  above: -0.15
  below: 0.15
  severity: note
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 5, equation 6.8
  events: true
  once_for: [notes]
  brief: "{before} to {amount} kg in {year}"
  why: A people's diet changes slowly, so a step marks a break in the statistics. Effluent N2O is proportional to it.
  remedy: Take all years from one series, or splice the two.
  source: The limit is auditor's own
  message: Protein consumption is {amount} kg a person in {year}, against {before} kg in {before_year}, a change of {value:+,.0%}.
  question: What explains the step in protein consumption from {before} kg in {before_year} to {amount} kg in {year}? Do all years come from one source?
  fails: {year: [1999, 2000], protein: [36, 27]}
  passes: {year: [1999, 2000], protein: [36, 35]}

series-interrupted:
  title: Activity data or recovery stop, and resume
  indicator: years_of_interruption
  below: 2
  severity: note
  principle: completeness
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3.3
  events: true
  once_for: [measures, rows, notes]
  why: A plant may close and another open, but more often the data for the years between are lacking.
  remedy: Fill the years by interpolation, or say in the documentation box that the activity had stopped.
  source: The Party's own other years. A single year is left to series-gap.
  message: The entry for {what} of {where} is {reported} for {years}, between {before} kt in {before_year} and {after} kt in {after_year}.
  brief: "{reported} between {before} kt in {before_year} and {after} kt in {after_year}"
  question: Had this really stopped in {category} for {years}, or are the data lacking? What began again in {after_year}?
  fails: {year: [1997, 1998, 1999, 2000], activity: [1000, NO, NO, 1010]}
  passes: {year: [1997, 1998, 1999, 2000], activity: [1000, 1010, NO, NO]}

figure-repeated:
  title: Last year's figure again
  indicator: repeats_last_year
  at_most: 0
  severity: note
  principle: accuracy
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.3.3.4 and table 6.1
  events: true
  once_for: [gases, measures, rows, notes]
  explains: [year-out-of-line, factor-jump, landfill-year-unexplained]
  why: >-
    In a series that otherwise moves, two years do not agree to the last digit. It is a warning where a step like those
    around it would be half the threshold of significance, or four fifths over twenty years ago; a tenth will do in the latest year, or if the rest of the row moved.
  remedy: Enter the year's own figure, or say that it was carried forward and when it will be replaced.
  source: The limits are auditor's own
  message: The entry for {what} of {where} in {year}, {reported}, is the very same as in {first_year}, in a series that moves by about {usual_step} kt a year.
  brief: "{reported} in {year} as in {first_year}"
  question: Was the figure for {what} of {category} in {years} copied from {first_year}? If so, please give that year's own.
  cases:
    - when: {to_the_end: true}
      question: Was the figure for {what} of {category} in {years} carried forward from {first_year}? If so, when will it be replaced?
    # Without a national total, only a repeat that reaches the latest year or moves the factor is raised.
    - {when: {to_the_end: false, alone: false}, at_most: 1}
    - {when: {threshold: {above: 0}}, at_most: 0}
    - {when: {stake_over_threshold: {above: 0, below: 0.1}, to_the_end: false}, at_most: 1}
    - {when: {stake_over_threshold: {at_least: 0.5}, years_ago: {at_most: 20}}, severity: warning}
    - {when: {stake_over_threshold: {at_least: 0.8}}, severity: warning}
    - {when: {to_the_end: true, stake_over_threshold: {at_least: 0.1}}, severity: warning}
    - when: {alone: true, stake_over_threshold: {at_least: 0.1}}
      severity: warning
      remark: The rest of the row did move, and with it the implied factor.
  fails: {year: [1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000], flared: [3, 4, 5, 6, 7, 8, 9, 9]}
  passes: {year: [1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000], flared: [3, 4, 5, 6, 7, 8, 9, 10]}

year-out-of-line:
  title: One year leaves an otherwise smooth series
  indicator: departure_from_line
  below: 6
  severity: warning
  principle: accuracy
  basis: quality-control; 2006 IPCC Guidelines, volume 1, table 6.1
  events: true
  once_for: [gases, measures, rows]
  why: >-
    A mistyped figure is carried through every sum, and shows only against other years: in the implied factor, or at
    landfills in the methane generated. A smaller departure counts if swapping two digits would close it.
  remedy: Check the year's entries against the calculation sheets.
  source: The limits are auditor's own
  message: >-
    The entry for {what} of {where} in {year} is {reported}. With it, the {series} lies {departure:+.1%} off the line of the
    years beside it, where other years lie about {usual:.2%} off.
  brief: "{reported} in {year}, {departure:+.1%} off the line"
  question: Please confirm the figure of {reported} for {what} of {category} in {year}. Is it a slip, or what was different in that year?
  cases:
    - when: {swaps: true}
      below: 3
      remark: Two digits may have changed places, for {swapped} kt would fit.
    # No departure is below 0, so these pass.
    - {when: {stake_over_threshold: {below: 0.7}}, at_least: 0}
    - {when: {is_clean: false, swaps: false}, at_least: 0}
    # Deposits and sludge do vary by this much.
    - {when: {series: amount, swaps: false, departure: {above: -0.2, below: 0.25}}, at_least: 0}
  fails: {year: [1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000], emissions: [121, 122, 123, 124, 125, 129, 127, 128]}
  passes: {year: [1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000], emissions: [121, 122, 123, 124, 125, 126, 127, 128]}

activity-jump:
  title: A sudden step in activity data or recovery
  indicator: activity_step
  below: 2
  severity: warning
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 6.7.2
  events: true
  once_for: [measures, rows, notes]
  explains: [year-on-year-jump, year-out-of-line, landfill-year-unexplained]
  why: >-
    A doubling or halving in one year often marks a slip or a new data source. It is a warning from half the threshold of
    significance, or from a twentieth of all waste landfilled, and a note from a tenth of the threshold. A significant step
    counts from a half, and in the last ten years from a quarter if it is three times the usual one. Recovery rightly doubles when a plant opens, so it takes a
    factor of five, and gas that only moves between flaring and use does not count. In the latest year, a quarter is a note. A year that stands out by a power of ten from a steady series is always raised.
  remedy: Check the figures and their unit, and recalculate the series if the source changed.
  source: Ackerman, Moomaw and Taylor (2003), recommendation 9; the factors are auditor's own
  message: The entry for {what} of {where} is {amount} kt in {year}, against {before} kt in {before_year}, a change of {change:+,.0%}.
  brief: "{before} to {amount} kt in {year}"
  question: What explains the step in the {what} of {category} from {before} kt in {before_year} to {amount} kt in {year}? Did the data source or its coverage change?
  cases:
    - {when: {in_latest_year: true, kind: activity, times_usual: {at_least: 3}}, below: 1.25}
    - {when: {in_latest_year: true, kind: activity, value: {below: 2}, stake_over_threshold: {below: 1}}, severity: note}
    - {when: {stake_over_threshold: {at_least: 1}, effect_over_threshold: {at_least: 0.5}, significant: [true, false], followed: true, in_a_trend: false}, below: 1.5}
    - {when: {significant: true, in_a_trend: false, times_usual: {at_least: 3}, years_ago: {at_most: 10}}, below: 1.25}
    - {when: {kind: recovery}, below: 5}
    - when: {kind: recovery}
      question: What explains the step in the {what} of {category} from {before} kt in {before_year} to {amount} kt in {year}? Did a plant open or close, and are both amounts metered?
    # No step is below 1, so these pass.
    - {when: {stake_over_threshold: {below: 0.1}}, at_least: 1}
    - {when: {in_a_trend: true}, at_least: 1}
    - {when: {kind: landfilled, share_of_landfilled: {below: 0.05}}, at_least: 1}
    - {when: {stake_over_threshold: {below: 0.5}, years_ago: {above: 2}}, severity: note}
    # A step of long ago is closed, unless it is large.
    - {when: {years_ago: {above: 20}, stake_over_threshold: {below: 4}}, severity: note}
    - when: {followed: false}
      remark: The row's emissions did not follow, so the implied factor moves the other way.
    - when: {slip: {above: 0}}
      below: 2
      severity: warning
      spoils_cell: true
      explains: [decay-deviation]
      remark: The year stands out from its neighbours by a power of ten, as if the decimal point had slipped.
    - {when: {slip: {above: 0}, kind: landfilled}, repair: true}
    # A site's first or last year may well take a tenth of the waste.
    - {when: {slip: {above: 0.05, below: 1}, kind: landfilled, enclosed: false, in_latest_year: false}, repair: false}
    - {when: {enclosed: true, kind: [activity, landfilled], times_usual: {at_least: 20}}, severity: error}
    - {when: {slip: {above: 0}, stake_over_threshold: {below: 0.1}}, severity: note}
  fails: {year: [1998, 1999, 2000], activity: [1000, 10100, 1020]}
  passes: {year: [1998, 1999, 2000], activity: [1000, 1010, 1020]}

factor-jump:
  title: A sudden step in an implied emission factor
  indicator: factor_step
  where: {mirrors_activity: false}
  below: 2
  severity: note
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, table 6.1
  events: true
  once_for: [gases, rows, notes]
  explains: [year-out-of-line]
  why: >-
    A factor that steps marks a new method or a slip, and a method must apply to the whole series. It is a warning if it
    moves over 15% in the latest year, or threefold in the last twenty, with an effect of a tenth of the threshold of significance.
  remedy: Apply the factor to all years to which it belongs, or explain the change of technology.
  source: The limits are auditor's own
  message: The {what} of {where} changes by {change:+,.0%} in {year}{factors}, while the activity data change by {activity_change:+,.0%}.
  brief: "{change:+,.0%} in {year}{factors}"
  question: Why does the {what} of {category} change by {change:+,.0%} from {before_year} to {year}? If the method or the factor is new, was it applied to the whole series?
  cases:
    - {when: {effect_over_threshold: {below: 0.03}}, at_least: 1}
    - {when: {value: {at_least: 3}, effect_over_threshold: {at_least: 0.1}, years_ago: {at_most: 20}}, severity: warning}
    - {when: {in_latest_year: true, effect_over_threshold: {at_least: 0.1}}, below: 1.15, severity: warning}
  fails: {category: 5.B.1, year: [1999, 2000], activity: 100, emissions: [1, 0.8]}
  passes: {category: 5.B.1, year: [1999, 2000], activity: [100, 80], emissions: [1, 0.8]}

factor-drift:
  title: An implied emission factor has moved far over the years
  indicator: factor_drift
  where: {effect_over_threshold: {at_least: 0.1}, in_one_step: {below: 0.6}, is_european_union: false}
  below: 2
  severity: note
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, table 6.1
  once_for: [gases, rows, notes]
  brief: "{change:+,.0%} since {first_year}{factors}"
  quotes: [IEF, biogenic + combin]
  why: >-
    A factor that halves or doubles in small steps makes the trend, and no single year shows it. The tables do not give
    the technologies behind it. A change that is mostly one step is left to factor-jump. The effect is that of the first
    year's factor in the latest year, and no more than the row has emitted.
  remedy: Give in the inventory report the shares of technologies or kinds of waste by year, with their factors.
  source: The limits are auditor's own
  message: The {what} of {where} changes by {change:+,.0%} between {first_year} and {year}{factors}.
  question: >-
    Which changes in technology or in the waste move the {what} of {category} by {change:+,.0%} between {first_year} and
    {year}? Please give the data behind them, and confirm that both years use the same method.
  cases:
    - {when: {recovers: true}, remark: That is before recovery.}
    - {when: {value: {at_least: 4}, significant: true}, severity: warning}
  fails: {category: 5.D.2, year: [1990, 2000], activity: 100, emissions: [10, 3]}
  passes: {category: 5.D.2, year: [1990, 2000], activity: [100, 40], emissions: [10, 3]}

year-on-year-jump:
  title: Sudden change in emissions per person
  indicator: yearly_change_a_head
  where: {effect_over_threshold: {at_least: 0.01}}
  above: -0.1
  below: 0.1
  severity: warning
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, section 5.5
  events: true
  once_for: [gases, rows, notes]
  explains: [factor-jump, year-out-of-line]
  why: >-
    Waste emissions change slowly, so a step often marks a change of method or data. One that the activity data explain is
    asked about there. One within a steady trend is passed, and so is one at landfills if neither generation nor recovery
    moved by a tenth, or if the fitted decay model has that step too. Below the threshold of significance a step is noted if it is 30% of the higher year and half the threshold, or if it is fivefold and nothing explains it.
  remedy: Check the figures, and recalculate the series if the method changed; otherwise explain the step.
  source: Ackerman, Moomaw and Taylor (2003), section III.A and recommendation 9
  message: The {what} of {where} are {reported} in {year}, against {before} {unit} in {before_year}, a change of {change:+,.0%}{per_head}.
  brief: "{before} to {amount} {unit} in {year}"
  question: What explains the change in the {what} of {category} from {before} {unit} in {before_year} to {amount} {unit} in {year}? Did the method or the data source change?
  cases:
    - {when: {significant: false}, above: -0.8, below: 4, severity: note}
    # No fall passes -100%, so these never fire.
    - {when: {effect_over_threshold: {below: 0.1}}, at_least: -1}
    - {when: {significant: false, category: [5.A, 5.B, 5.C, 5.D, 5.E]}, above: -0.8, below: 4}
    - {when: {significant: false, driver: [factor, several]}, at_least: -1}
    - {when: {significant: false, effect_over_threshold: {at_least: 0.5}}, above: -0.3, below: 0.43}
    - {when: {driver: activity}, at_least: -1}
    - {when: {in_a_trend: true, value: {above: -0.25, below: 0.25}}, at_least: -1}
    - {when: {term_step: {below: 0.1}}, at_least: -1}
    - {when: {fit_explains: true, driver: [generation, several, ""]}, at_least: -1}
    - {when: {years_ago: {above: 20}, effect_over_threshold: {below: 4}}, severity: note}
    # A step of under a quarter is worth asking about only while it is recent, or large in its effect.
    - {when: {value: {above: -0.25, below: 0.25}, years_ago: {above: 10}}, severity: note}
    - {when: {value: {above: -0.25, below: 0.25}, years_ago: {above: 2}, effect_over_threshold: {below: 2}}, severity: note}
    - when: {driver: [activity, factor, generation, recovery, several]}
      remark: Of the change, {split}.
    - when: {driver: factor}
      question: Why does the implied {gas} factor of {category} step in {year}, taking emissions from {before} to {amount} {unit}? If the method or a factor is new, was it applied to the whole series?
    - when: {driver: recovery}
      question: What explains the step in the methane recovered in {category} in {year}, which takes emissions from {before} to {amount} {unit}? Is the recovery metered?
    - when: {slip: {above: 0}, driver: [factor, generation, several, ""]}
      above: -0.1
      below: 0.1
      spoils_cell: true
      explains: [base-year-drop, decay-deviation]
      remark: The year stands out from its neighbours by a power of ten.
    - {when: {slip: {above: 0}, effect_over_threshold: {at_least: 0.1}}, severity: warning}
  fails: {year: [1999, 2000], emissions: [100, 120]}
  passes: {year: [1999, 2000], emissions: [100, 104]}

steep-recent-trend:
  title: Emissions have moved fast in the latest years
  indicator: change_over_last_years
  where: {in_one_step: {below: 0.6}, significant: true}
  needs: a national total, and emissions in each of the last four years
  above: -0.25
  below: 0.33
  severity: note
  principle: consistency
  basis: time-series; 2006 IPCC Guidelines, volume 1, table 6.1
  once_for: [gases]
  why: >-
    Steps that are alike pass for a trend, but a quarter in three years is more than waste usually moves, and the latest
    years rest on the least settled data. It is a warning from twice the threshold of significance, if the pace is
    also half as fast again as in the five years before.
  remedy: Explain the trend in the inventory report, by activity data, factors and recovery.
  source: The limits are auditor's own
  message: The {what} of {where} are {reported} in {year}, against {before} {unit} in {before_year}, a change of {change:+,.0%}{per_head} that no single year makes.
  question: What takes the {what} of {category} from {before} {unit} in {before_year} to {amount} {unit} in {year}? Please give the data behind each year, and say which of them are provisional.
  cases:
    - {when: {effect_over_threshold: {at_least: 2}, keeps_pace: false}, severity: warning}
    - {when: {keeps_pace: true}, sized: false, remark: The pace was much the same in the five years before.}
    - when: {driver: [activity, factor, generation, recovery, several]}
      remark: Of the change, {split}.
    - {when: {driver: activity}, severity: note}
  fails: {year: [1997, 1998, 1999, 2000], national_total: 80000, emissions: [100, 89, 79, 70]}
  passes: {year: [1997, 1998, 1999, 2000], national_total: 80000, emissions: [100, 95, 90, 86]}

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
  message: The {what} of {where} are {reported} in {year}, against {before} {unit} in the base year {before_year}, a change of {change:+.0%}{per_head}.
  question: What explains the fall from {before_year} to {year}? Was the base year estimated in the same way as later years?
  cases:
    # No fall can pass -100%, so an insignificant one never fires.
    - {when: {significant: false}, at_least: -1}
    - when: {driver: [activity, factor, generation, recovery, several]}
      remark: Of the change, {split}.
    - when: {driver: activity}
      severity: note
      question: What explains the fall in the activity data of {category} from {before_year} to {year}? Do all these years come from the same source?
  fails: {year: [1990, 1993], emissions: [100, 74]}
  passes: {year: [1990, 1993], emissions: [100, 97]}
