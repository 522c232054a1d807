generation-falls-too-fast:
  title: Landfill methane decreases faster than first-order decay allows
  checks: Rate of decrease in the methane generated at landfills
  indicator: generation_over_least
  chart: {of: generated_in_year, unit: "kt", title: "Methane generated, {where}"}
  at_least: 1
  likelihood: suspect
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, equations 3.1 and 3.5, and Table 3.3
  events: true
  explains: [year-on-year-jump, year-out-of-line]
  quotes: [recover, flar, oxidi, oxidation, aerat, excavat]
  why: >-
    Even at a site that receives no more waste, the methane generated decreases only by a fixed share each year. The
    limit is the highest IPCC decay rate (k) of any material in the climate zone. The effect is the difference from the
    emissions at that rate. If the decrease is an outlier in the decay model that this tool fitted to the time series,
    the effect is the difference from that model.
  remedy: >-
    Report the amounts that are subtracted as flaring, energy recovery or oxidation, or use one method for the whole
    time series.
  source: 2006 IPCC Guidelines, volume 5, Table 3.3
  message: >-
    The methane generated at {where} falls from {before} kt in {before_year} to {generated} kt in {fall_year}
    ({change:+.0%}). With the highest decay rate, it would fall by only {fastest_fall:.0%} per year. Emissions in {year}
    are {emitted} kt. A first-order decay model, which this tool fitted to the time series and continued from the level
    of {before_year}, gives {expected} kt.
  question: >-
    The methane generated at {row} falls from {before} kt in {before_year} to {generated} kt in {fall_year}, faster than
    first-order decay allows. Did the method, the oxidation factor or the coverage of sites change, or is the recovery
    for {years} incomplete?
  cases:
    - when: {recovers: false}
      remark: No flaring or recovery is reported that could account for the fall.
      question: >-
        CH4 from {row} falls from {before} kt in {before_year} to {generated} kt in {fall_year}, faster than first-order
        decay allows, and no recovery is reported. Was any methane subtracted for {years}? If so, on which measurements
        is the amount based, and where is it reported?
  fails: {year: [1999, 2000], activity: 1000, emissions: [50, 30]}
  passes: {year: [1999, 2000], activity: 1000, emissions: [50, 30], flared: [0, 18]}

landfill-year-unexplained:
  title: Landfill methane in one year is inconsistent with the other years
  checks: Single years of landfill methane, compared with a fitted decay model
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
    Under first-order decay, the methane generated changes smoothly, so each year can be predicted from the other years.
    This tool questions a year only if its difference is also much larger than the usual variation. Such years are left
    out when the model is fitted.
  remedy: Check the year's emission, recovery and tonnage against the landfill model.
  source: The limit is set by this tool; it is half of an error that should be found, and three times the error of a close fit
  message: The entry for the {what} of {where} in {year} is {reported}.
  question: >-
    CH4 emissions from {row} are {emitted} kt in {year}, but the other years suggest {expected} kt. Please confirm the
    emissions and the recovery for {year}, and explain any change of parameters.
  cases:
    - when: {suspect: emissions}
      remark: >-
        A first-order decay model that this tool fitted to the other years gives {expected} kt. The reported figure
        differs by {value:+.1%}, whereas the other years differ by about {error:.1%}.
    - when: {suspect: recovery}
      remedy: Check the recovery against the records of the sites, and correct either it or the emissions.
      remark: >-
        The mean recovery in the previous year and the following year is {beside} kt. With the reported recovery,
        first-order decay fitted to the other years gives emissions of {expected} kt, but {emitted} kt is reported.
      question: >-
        The {what} of {row} is {reported} in {year}, against a mean of {beside} kt in the year before and the year
        after. Please confirm this value. If it is correct, why are emissions {emitted} kt, when the other years suggest
        {expected} kt?
    - when: {suspect: deposit}
      remedy: Report the amount of waste that the landfill model uses.
      remark: >-
        The mean amount landfilled in the previous year and the following year is {beside} kt. The methane reported for
        later years agrees better with this mean than with the reported amount.
      question: >-
        The amount landfilled in {row} is {reported} in {year}, but the methane of the following years suggests {beside}
        kt, the mean of the year before and the year after. Which amount does the landfill model use?
  fails:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 42, 45.2, 45.7, 46.1, 46.5, 46.9]
  passes:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 45.2, 45.7, 46.1, 46.5, 46.9]

landfill-break-unexplained:
  title: Break in the time series of landfill methane
  checks: Breaks in the time series of landfill methane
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
    A change in the waste affects the methane only slowly. A sudden and lasting change indicates a change in the
    parameters, in the coverage of sites or in the accounting of recovery. The tables do not show whether the years
    before or after the break are correct, so the effect may be an overestimate or an underestimate.
  remedy: Apply the change to the whole time series, or explain why it applies only from that year.
  source: The limit is that of landfill-year-unexplained
  message: >-
    CH4 from {where} is {emitted} kt in {year}. Based on the methane of the previous year, the waste landfilled and the
    recovery, first-order decay gives {expected} kt. The difference is {value:+.1%}, and the time series stays at the
    new level. Apart from such breaks, first-order decay fits the time series within {error:.1%}.
  question: >-
    CH4 from {row} is {emitted} kt in {year}, but first-order decay and the reported recovery give {expected} kt. What
    changed in {years}? If a parameter or the coverage of sites changed, were the earlier years recalculated?
  fails:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 40.7, 41.1, 41.5, 41.9, 42.2]
  passes:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 45.2, 45.7, 46.1, 46.5, 46.9]

landfill-methane-irregular:
  title: Irregular inter-annual changes in landfill methane
  checks: Inter-annual variation in the methane generated at landfills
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
    The methane generated follows the waste landfilled smoothly. Irregular emissions without reported recovery suggest
    that recovered gas is subtracted but not reported.
  remedy: Report flaring and energy recovery in their own cells, and explain parameters that change from year to year.
  source: The limit is set by this tool
  message: >-
    CH4 from {where} in {year} is {reported}. It changes by {change:+.1%} from the previous year, whereas first-order
    decay gives a change of {modelled_change:+.1%}. Over the whole time series, the annual changes in the methane
    generated typically differ from the model by {value:.1%} (root mean square).
  question: >-
    Why does the methane generated at {row} change irregularly in {years}? Do parameters change from year to year, or
    does the reported recovery differ from the amount that was subtracted?
  cases:
    - when: {recovers: false}
      remark: No flaring or recovery is reported in any year.
      question: >-
        CH4 from {row} changes irregularly in {years}. Is recovered gas subtracted without being reported? If so, please
        provide the amounts flared and used for energy.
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
  title: Landfill methane cannot be reproduced from the reported amounts of waste
  checks: Time series of landfill methane, compared with a fitted decay model
  indicator: error_of_fit
  chart: {beside: modelled, beside_title: "Fitted decay"}
  at_most: 0.03
  likelihood: possible
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, section 3.8
  stands_alone: true
  quotes: [inert, composition]
  why: >-
    Many time series can be reproduced within 1% from the reported amounts of waste. If that is not possible, the
    estimate depends on something that the tables do not show, most often a change in the composition of the waste. This
    is not an error, so no effect is estimated.
  remedy: Give the tonnage by material, or DOC by year, in the documentation box or the inventory report.
  source: The limit is set by this tool
  message: >-
    CH4 from {where} in {year} is {reported}. The first-order decay model that best fits the reported amounts of waste
    gives {expected} kt. Over the whole time series, the methane generated typically differs from that model by
    {value:.1%} (root mean square).
  question: >-
    Which changes in the composition of the waste, or in the parameters, explain the trend of CH4 from {row} in {years}?
    Please provide the amounts landfilled by material, with their DOC and decay rate (k).
  cases:
    - {when: {value: {below: 0.1}}, likelihood: unlikely}
  fails:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 44, 47, 49, 50, 50, 49, 47, 44, 40, 36, 32]
  passes:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 45.2, 45.7, 46.1, 46.5, 46.9]
