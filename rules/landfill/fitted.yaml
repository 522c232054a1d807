generation-falls-too-fast:
  title: Landfill methane falls faster than decay can
  indicator: generation_over_least
  chart: {of: generated_in_year, unit: "kt", title: "Methane generated, {where}"}
  at_least: 1
  likelihood: suspect
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 3.1 and 3.5, and Table 3.3
  events: true
  explains: [year-on-year-jump, year-out-of-line]
  quotes: [recover, flar, oxidi, oxidation, aerat, excavat]
  why: >-
    Even a site that takes no more waste loses only a fixed share of its generation each year. The limit is that of the
    fastest material, at the top of its range for the climate. The effect is the distance from that limit, or
    from the fitted model where that sets the fall aside.
  remedy: Report what is taken off as flaring, energy recovery or oxidation, or use one method for the whole series.
  source: 2006 IPCC Guidelines, volume 5, Table 3.3
  message: >-
    The methane generated at {where} falls from {before} kt in {before_year} to {generated} kt in {fall_year}
    ({change:+.0%}). Even the fastest decay takes off only {fastest_fall:.0%} per year. Emissions in {year} are {emitted} kt,
    where decay from before the fall leads to {expected} kt.
  question: >-
    Why does the methane generated at {category} fall from {before} kt to {generated} kt in {fall_year}, faster than decay
    allows? Did the method, the oxidation factor or the sites covered change, or is the recovery for {years} incomplete?
  cases:
    - when: {recovers: false}
      remark: No flaring or recovery is reported that could account for the fall.
      question: >-
        CH4 from {category} falls from {before} kt to {generated} kt in {fall_year}, faster than decay allows, and no
        recovery is reported. What is subtracted in {years}, on which measurements, and where is it reported?
  fails: {year: [1999, 2000], activity: 1000, emissions: [50, 30]}
  passes: {year: [1999, 2000], activity: 1000, emissions: [50, 30], flared: [0, 18]}

landfill-year-unexplained:
  title: One year of landfill methane departs from the other years
  indicator: year_over_fit
  chart: {beside: modelled, beside_title: "Fitted decay"}
  at_least: -0.03
  at_most: 0.03
  likelihood: suspect
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6 and section 3.8
  events: true
  explains: [year-on-year-jump, year-out-of-line]
  brief: "{reported} in {year}"
  quotes: []
  why: >-
    Decay makes generation smooth, so the other years say closely what one year should be. A year is raised if it also
    stands far out from the scatter of the series. The fit sets such years aside, down to this rule's upper limit.
  remedy: Check the year's emission, recovery and tonnage against the landfill model.
  source: The limit is set by this tool; it is half of an error that should be found, and three times the error of a close fit
  message: The {what} for {where} in {year} is reported as {reported}.
  question: >-
    Is the {emitted} kt CH4 from {category} for {year} the result of the landfill model, where the other years
    point to {expected} kt? Please check it and that year's recovery, and explain any change of parameters.
  cases:
    - when: {suspect: emissions}
      remark: First-order decay, fitted to the deposits and the other years within {error:.1%}, gives {expected} kt. The figure differs by {value:+.1%}.
    - when: {suspect: recovery}
      remark: >-
        The mean of the year before and the year after is {beside} kt. With the reported recovery, first-order decay fitted
        to the other years gives emissions of {expected} kt, but {emitted} kt is reported.
      question: >-
        Is the {what} of {reported} at {category} in {year} right, against {beside} kt in the adjacent years? If so,
        why are emissions {emitted} kt and not {expected} kt?
    - when: {suspect: deposit}
      remark: The mean of the year before and the year after is {beside} kt. The difference leaves no trace in the methane of the following years.
      question: >-
        Is the {what} of {reported} for {category} in {year} the figure that the landfill model uses? The methane of
        the following years fits {beside} kt, the mean of the adjacent years.
  fails:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 42, 45.2, 45.7, 46.1, 46.5, 46.9]
  passes:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 45.2, 45.7, 46.1, 46.5, 46.9]

landfill-break-unexplained:
  title: A lasting step in landfill methane that decay does not explain
  indicator: break_against_fit
  chart: {beside: modelled, beside_title: "Fitted decay"}
  at_least: -0.03
  at_most: 0.03
  likelihood: suspect
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, sections 3.6 and 3.8
  events: true
  explains: [year-on-year-jump, year-out-of-line]
  brief: "{value:+.1%} in {year}"
  quotes: [oxidation factor]
  why: >-
    A change in the waste reaches the methane only slowly. A step that lasts marks a change of parameters, of the sites
    covered, or of how recovery is counted. Either side of it may be the right one, so the effect has no direction.
  remedy: Apply the change to the whole series, or explain why it holds only from that year.
  source: The limit is that of landfill-year-unexplained
  message: >-
    CH4 from {where} is {emitted} kt in {year}. The year before, the deposits and the recovery lead to {expected} kt, so the
    step is {value:+.1%}, and the series stays at the new level. Apart from such steps, first-order decay fits the series
    within {error:.1%}.
  question: >-
    What changed at {category} in {years}, so that CH4 for {year} is {emitted} kt where decay and the reported recovery
    give {expected} kt? If it was a parameter or the sites covered, why were the earlier years not recalculated?
  fails:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 40.7, 41.1, 41.5, 41.9, 42.2]
  passes:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 45.2, 45.7, 46.1, 46.5, 46.9]

landfill-methane-irregular:
  title: Irregular landfill methane
  indicator: irregularity_of_fit
  chart: {beside: modelled, beside_title: "Fitted decay"}
  at_most: 0.025
  likelihood: possible
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, equation 3.1 and section 3.8
  stands_alone: true
  explains: [year-on-year-jump, year-out-of-line]
  explains_in_any_year: [landfill-model-unexplained]
  quotes: [recover, flar]
  why: >-
    Generation follows the deposits smoothly. Emissions that jump about while no recovery is shown suggest that metered
    gas is taken off without being reported.
  remedy: Report flaring and energy recovery in their own cells, and explain parameters that change from year to year.
  source: The limit is set by this tool
  message: >-
    CH4 from {where} in {year} is {reported}. It changes by {change:+.1%} from the year before, where first-order decay
    gives {modelled_change:+.1%}. Over the whole series, the methane generated changes by {value:.1%} per year more than the deposits explain (root mean square).
  question: >-
    Why does the methane generated at {category} change irregularly in {years}? Do parameters change from year to year, or
    is the reported recovery not the amount that was subtracted?
  cases:
    - when: {recovers: false}
      remark: No flaring or recovery is reported in any year.
      question: >-
        CH4 from {category} changes irregularly in {years}. Is recovered gas subtracted without being shown? If so, please
        give the metered amounts flared and used.
    # A series that the model fits this closely needs no question.
    - {when: {error: {at_most: 0.015}}, skip: true}
  fails:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 43, 41, 44.5, 42, 43, 46.5, 44, 47.5, 45, 45.5, 48.5]
  passes:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 45.2, 45.7, 46.1, 46.5, 46.9]

landfill-model-unexplained:
  title: Decay of the reported tonnage does not give the landfill methane
  indicator: error_of_fit
  chart: {beside: modelled, beside_title: "Fitted decay"}
  at_most: 0.03
  likelihood: possible
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, section 3.8
  stands_alone: true
  quotes: [inert, composition]
  why: >-
    Many real series follow from their own tonnage within 1%. One that does not rests on something that the tables do
    not show, most often a change in the composition of the waste. That is no fault, so there is no effect.
  remedy: Give the tonnage by material, or DOC by year, in the documentation box or the inventory report.
  source: The limit is set by this tool
  message: >-
    CH4 from {where} in {year} is {reported}, where the best first-order decay on the reported tonnage gives {expected} kt.
    Over the whole series, that model misses the methane generated by {value:.1%} (root mean square).
  question: >-
    Which changes in the composition of the waste, or in the parameters, shape the CH4 from {category} in {years}? Please
    provide the deposits by material, with their DOC and k.
  cases:
    - {when: {value: {below: 0.05}}, likelihood: unlikely}
  fails:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 44, 47, 49, 50, 50, 49, 47, 44, 40, 36, 32]
  passes:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 45.2, 45.7, 46.1, 46.5, 46.9]
