landfilled-below-statistics:
  title: Less waste is reported as landfilled than the statistics show
  checks: Waste landfilled, compared with waste statistics
  indicator: landfilled_over_statistics
  chart: {beside: statistics, beside_title: "Municipal waste, by the statistics"}
  at_least: 0.9
  likelihood: possible
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, sections 3.2.2 and 3.8
  why: >-
    The inventory also covers industrial waste and sludge, so it should include at least the municipal waste that is
    landfilled. A lower amount may mean that a type of waste is missing, or that only degradable waste or dry matter is
    counted.
  remedy: Include all waste that is landfilled, or state in the documentation box which waste the amount covers.
  source: Eurostat, env_wasmun, operation DSP_L_OTH; the margins of 10% and 5 kt are set by this tool
  message: >-
    The waste landfilled in {year} is {reported}. The statistics give {statistics} kt for municipal waste alone, and the
    inventory reports {value:.0%} of that amount.
  question: >-
    The waste landfilled in {year} is {reported}, against {statistics} kt of municipal waste in the statistics. Which
    waste does the amount for {years} cover, and is it given as wet weight?
  cases:
    # Eurostat rounds many tonnages to whole thousands.
    - {when: {shortfall: {above: 0, at_most: 5}}, skip: true}
  fails: {activity: 600, landfilled_statistics: 1000}
  passes: {activity: 1400, landfilled_statistics: 1000}

waste-generation-rate:
  title: Waste generation per capita is outside the expected range
  checks: Waste generation per capita
  indicator: daily_waste_a_head
  at_least: 0.1
  at_most: 4
  likelihood: likely
  principle: accuracy
  basis: quality-control; 2006 IPCC Guidelines, volume 5, Table 2.1 and section 3.8
  why: >-
    The IPCC regional defaults range from 0.6 to 1.9 kg per capita per day in the 2006 IPCC Guidelines, and from 0.5 to
    3.7 in the 2019 Refinement. Ackerman, Moomaw and Taylor (2003) found an annual figure reported as a daily one.
  remedy: Enter kg per capita per day. Divide a yearly figure by 365.
  source: 2006 IPCC Guidelines, volume 5, Table 2.1, and its update in the 2019 Refinement; the range is set by this tool, beyond the regional defaults
  message: >-
    The waste generation rate for {year} is {reported}. This is outside the range of {low} to {high} kg per capita per
    day, which is set by this tool.
  question: >-
    The waste generation rate is {reported} in {year}. Please confirm the value, its unit and its source for {years}.
  cases:
    - when: {corrected: {at_least: 0.1, at_most: 4}}
      likelihood: certain
      remark: It may be an annual figure. Divided by 365, it is {corrected:.2f}.
    - {when: {value: {at_least: 30}}, repair: true, spoils_cell: true}
    - {when: {value: {at_most: 0.01}}, repair: true, spoils_cell: true}
  fails: {waste_generation_rate: 310}
  passes: {waste_generation_rate: 1.4}

disposal-shares:
  title: The shares landfilled, incinerated and recycled add up to more than 100%
  checks: Sum of the shares landfilled, incinerated and recycled
  indicator: disposal_share_sum
  chart: {of: value, unit: "%", title: "Shares landfilled, incinerated and recycled, added up"}
  at_most: 1
  likelihood: certain
  principle: consistency
  basis: quality-control; 2006 IPCC Guidelines, volume 5, section 2.2.1
  repair: true
  explains: [landfilled-mass-mismatch]
  why: Waste that is incinerated or recycled cannot be landfilled as well.
  remedy: Give all three as shares of the same total.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3
  message: >-
    The {what} for {year} is {reported}, and the shares landfilled, incinerated and recycled add up to {value:.0%} of
    the waste.
  question: >-
    The shares landfilled, incinerated and recycled add up to {value:.0%} in {year}. Please confirm them for {years}. Do
    they refer to the same total?
  fails: {fraction_landfilled: 1, fraction_recycled: 0.08}
  passes: {fraction_landfilled: 0.6, fraction_incinerated: 0.3, fraction_recycled: 0.1}

landfilled-mass-mismatch:
  title: The amount landfilled does not agree with the population, generation rate and share landfilled
  checks: Waste landfilled, compared with population, generation rate and share landfilled
  indicator: landfilled_over_expected
  chart: {of: tonnage, unit: "kt", title: "Waste landfilled", beside: expected, beside_title: "Population × rate × share"}
  at_least: 0.9
  at_most: 1.1
  likelihood: possible
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, sections 2.2.1 and 3.2.2
  why: >-
    Population × generation rate × share landfilled should give the amount landfilled. Ackerman, Moomaw and Taylor
    (2003) found that it did not for at least seven Parties.
  remedy: Reconcile the figures, or state which other waste the amount landfilled includes.
  source: Ackerman, Moomaw and Taylor (2003), Box 2 and section II.D.3; the limit of 10% is set by this tool
  message: >-
    The amount landfilled in {year} is {tonnage} kt, but population × generation rate × share landfilled gives
    {expected} kt.
  question: >-
    The amount landfilled in {year} is {tonnage} kt, but population × generation rate × share landfilled gives
    {expected} kt. Which figures were used for {years}? Does the amount include waste other than municipal waste?
  cases:
    - when: {slip: {above: 0}}
      likelihood: certain
      repair: true
      spoils_cell: true
      remark: The two differ by a power of ten.
    - when: {share_slipped: true}
      remark: The share landfilled, {reported}, appears to be too small by a factor of {slip}.
  fails: {population: 8010, waste_generation_rate: 1.4, fraction_landfilled: 0.4, activity: 2500}
  passes: {population: 8010, waste_generation_rate: 1.4, fraction_landfilled: 0.4, activity: 1640}

landfilled-per-person:
  title: The amount landfilled per capita is implausibly high
  checks: Waste landfilled per capita
  indicator: landfilled_per_person
  chart: {of: value, unit: "t", title: "Waste landfilled per capita, {where}"}
  at_most: 30
  likelihood: certain
  principle: accuracy
  basis: quality-control; 2006 IPCC Guidelines, volume 5, sections 2.2 and 3.8
  repair: true
  spoils_cell: true
  once_for: [rows]
  why: >-
    An amount that is entered in tonnes in place of kt is 1,000 times too large in every year, so the trend does not
    reveal the error.
  remedy: Enter the tonnage in kt.
  source: The limit is set by this tool; sound submissions, industrial waste included, give up to about 2 tonnes per capita
  message: >-
    The waste landfilled at {where} in {year} is {reported}, or {value:,.0f} tonnes per capita. Tonnes may have been
    entered in a cell that asks for kt.
  question: >-
    The waste landfilled in {row} is {reported} in {year}, or {value:,.0f} tonnes per capita. Please confirm the amount
    and its unit for {years}.
  fails: {activity: 1500000}
  passes: {activity: 1500}
