generation-falls-too-fast:
  title: Landfill methane falls faster than decay can
  indicator: generation_over_least
  chart: {of: generated_in_year, unit: "kt", title: "Methane generated, {where}"}
  at_least: 1
  severity: warning
  principle: accuracy
  events: true
  explains: [year-on-year-jump, year-out-of-line]
  quotes: [recover, flar, oxidi, oxidation, aerat, excavat]
  why: >-
    Even a site that takes no more waste loses only a fixed share of its generation each year. The limit is that of the
    fastest material, at the top of its range for the climate. The effect is the distance from that limit, or
    from the fitted model where that sets the fall aside.
  remedy: Report what is taken off as flaring, energy recovery or oxidation, or use one method for the whole series.
  basis: 2006 IPCC Guidelines, volume 5, equations 3.1 and 3.5, and Table 3.3
  source: 2006 IPCC Guidelines, volume 5, Table 3.3
  message: >-
    The methane generated at {where} goes from {before} kt in {before_year} to {generated} kt in {fall_year}
    ({change:+.0%}). Even the fastest decay (k of {fastest_k}) takes off only {fastest_fall:.0%} a year. {afterwards}
  question: >-
    Why does the methane generated at {category} fall from {before} kt to {generated} kt in {fall_year}, faster than decay
    allows? Did the method, the oxidation factor or the sites covered change, or is the recovery for {years} incomplete?
  cases:
    - when: {recovers: false}
      remark: No flaring or recovery is reported that could account for the fall.
      question: >-
        CH4 from {category} falls from {before} kt to {generated} kt in {fall_year}, faster than decay allows, and no
        recovery is reported. What is subtracted in {years}, on which measurements, and where is it reported?
    - {when: {gap_over_threshold: {below: 1}}, severity: note}
    - {when: {gap_over_threshold: {below: 0.01}}, at_least: 0}
  fails: {year: [1999, 2000], activity: 1000, emissions: [50, 30]}
  passes: {year: [1999, 2000], activity: 1000, emissions: [50, 30], flared: [0, 18]}

landfill-year-unexplained:
  title: A year that the Party's own landfill model does not explain
  indicator: year_over_fit
  chart: {beside: modelled, beside_title: "Fitted decay"}
  at_least: -0.03
  at_most: 0.03
  severity: warning
  principle: consistency
  events: true
  explains: [year-on-year-jump, year-out-of-line]
  brief: "{emitted} kt in {methane_year} against {expected} kt"
  quotes: []
  why: >-
    Decay makes generation smooth, so the other years say closely what one year should be. A year is raised if it also
    stands far out from the scatter of the series. The fit sets such years aside, down to this rule's upper limit.
  remedy: Check the year's emission, recovery and tonnage against the landfill model.
  basis: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6 and section 3.8
  source: The limit is auditor's own; it is half of a slip that should be found, and thrice the error of a close fit
  message: >-
    CH4 from {where} is {emitted} kt in {methane_year}. First-order decay, fitted to the Party's own deposits and its
    other years within {error:.1%}, gives {expected} kt. The figure differs by {value:+.1%}.
  question: >-
    Is the {emitted} kt CH4 from {category} for {methane_year} the result of the landfill model, where the other years
    point to {expected} kt? Please check it and that year's recovery, and explain any change of parameters.
  cases:
    - when: {suspect: recovery}
      remark: The emission is in line with the years beside it, but the {what} is {reported} against {beside} kt in those.
      question: >-
        Is the {what} of {reported} at {category} in {year} right, against {beside} kt in the years beside it? If so,
        why is the emission {emitted} kt and not {expected} kt?
    - when: {suspect: deposit}
      remark: >-
        The odd figure is the {what} for {year}: it is {reported}, against {beside} in the years beside it, and leaves
        no trace in the methane.
      question: >-
        Is the {what} of {reported} for {category} in {year} the figure that the landfill model uses? The methane of
        the following years fits {beside}, the mean of the years beside it.
    - {when: {significant: false}, severity: note}
    - {when: {effect_over_threshold: {below: 0.01}}, at_least: -1.0e+13, at_most: 1.0e+13}
  fails:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 42, 45.2, 45.7, 46.1, 46.5, 46.9]
  passes:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 45.2, 45.7, 46.1, 46.5, 46.9]

landfill-break-unexplained:
  title: A break that the Party's own landfill model does not explain
  indicator: break_against_fit
  chart: {beside: modelled, beside_title: "Fitted decay"}
  at_least: -0.03
  at_most: 0.03
  severity: warning
  principle: consistency
  events: true
  explains: [year-on-year-jump, year-out-of-line]
  brief: "{value:+.1%} in {year}"
  quotes: [oxidation factor]
  why: >-
    A change in the waste reaches the methane only slowly. A step that lasts marks a change of parameters, of the sites
    covered, or of how recovery is counted. Either side of it may be the right one, so the effect has no direction.
  remedy: Apply the change to the whole series, or explain why it holds only from that year.
  basis: 2006 IPCC Guidelines, volume 5, sections 3.6 and 3.8
  source: The limit is that of landfill-year-unexplained
  message: >-
    CH4 from {where} steps to {emitted} kt in {year}, where the year before, the deposits and the recovery lead to
    {expected} kt ({value:+.1%}), and it does not step back. Apart from such steps, first-order decay fits the series
    within {error:.1%}.
  question: >-
    What changed at {category} in {years}, so that CH4 for {year} is {emitted} kt where decay and the reported recovery
    give {expected} kt? If it was a parameter or the sites covered, why were the earlier years not recalculated?
  cases:
    - {when: {significant: false}, severity: note}
    - {when: {effect_over_threshold: {below: 0.01}}, at_least: -1.0e+13, at_most: 1.0e+13}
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
  severity: warning
  principle: transparency
  stands_alone: true
  explains: [landfill-model-unexplained, year-on-year-jump, year-out-of-line]
  quotes: [recover, flar]
  why: >-
    Generation follows the deposits smoothly. Emissions that jump about while no recovery is shown suggest that metered
    gas is taken off without being reported.
  remedy: Report flaring and energy recovery in their own cells, and explain parameters that change from year to year.
  basis: 2006 IPCC Guidelines, volume 5, equation 3.1 and section 3.8
  source: The limit is auditor's own
  message: >-
    The methane generated at {where} jumps by {value:.1%} a year in {span} (root mean square), beyond what the deposits explain.
    Emissions change by {changes}.
  question: >-
    Why does the methane generated at {category} move irregularly in {span}? Emissions change by {changes}. Do
    parameters change from year to year, or is the reported recovery not the one that was taken off?
  cases:
    - when: {recovers: false}
      remark: No flaring or recovery is reported in any year.
      question: >-
        CH4 from {category} changes by {changes}. Is recovered gas taken off in {span} without being shown? If so,
        please give the metered amounts flared and used.
    - {when: {gap_over_threshold: {below: 1}}, severity: note}
    - {when: {gap_over_threshold: {below: 0.1}}, at_least: 0}
    - {when: {error: {at_most: 0.015}}, at_least: 0}
    - {when: {follows_tonnage: true}, at_least: 0}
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
  severity: warning
  principle: transparency
  stands_alone: true
  quotes: [inert, composition]
  why: >-
    Many real series follow from their own tonnage within 1%. One that does not rests on something that the tables do
    not show, most often a change in the composition of the waste. That is no fault, so there is no effect.
  remedy: Give the tonnage by material, or DOC by year, in the documentation box or the inventory report.
  basis: 2006 IPCC Guidelines, volume 5, section 3.8
  source: The limit is auditor's own
  message: >-
    The best first-order decay on the reported tonnage misses the methane generated at {where} in {span} by {value:.1%}
    (root mean square). The gap is widest in {worst_year}, with {fitted} kt emitted by the model and {emitted} kt reported.
  question: >-
    Which changes in the composition of the waste, or in the parameters, shape the CH4 from {category} in {span}? Please
    provide the deposits by material, with their DOC and k.
  cases:
    - when: {follows_tonnage: true}
      at_most: 0.015
      remark: The methane is in proportion to the tonnage of the same year, as in the mass balance.
      question: >-
        Is the CH4 from {category} for {span} estimated by the mass balance? The 2006 Guidelines ask for first-order decay.
    - {when: {gap_over_threshold: {below: 1}}, severity: note}
    - {when: {follows_tonnage: false, value: {below: 0.05}}, severity: note}
    - {when: {gap_over_threshold: {below: 0.1}}, at_least: 0}
    - says: [inert]
      severity: note
      remark: The Party says that the tonnage includes inert waste, whose changing share would explain it.
      question: How much of the tonnage of {category} in each year of {span} is degradable? Please provide it by material.
  fails:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 44, 47, 49, 50, 50, 49, 47, 44, 40, 36, 32]
  passes:
    year: [1989, 1990, 1991, 1992, 1993, 1994, 1995, 1996, 1997, 1998, 1999, 2000]
    activity: 1000
    emissions: [40, 41, 41.9, 42.7, 43.4, 44.1, 44.7, 45.2, 45.7, 46.1, 46.5, 46.9]
