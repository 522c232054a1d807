landfilled-below-statistics:
  title: Less waste landfilled than the statistics show
  indicator: landfilled_over_statistics
  chart: {beside: statistics, beside_title: "Municipal waste, by the statistics"}
  at_least: 0.9
  likelihood: possible
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, sections 3.2.2 and 3.8
  why: >-
    The inventory covers industrial waste and sludge as well, so it should hold at least the municipal waste that is
    landfilled. More is normal. Less may be a missing stream, or a tonnage that counts only degradable waste or dry matter.
  remedy: Include all waste that is landfilled, or say in the documentation box what the tonnage covers.
  source: Eurostat, env_wasmun, operation DSP_L_OTH; the margins of 10% and 5 kt are set by this tool
  message: The waste landfilled in {year} is {reported}. The statistics give {statistics} kt for municipal waste alone, so the inventory holds {value:.0%} of that.
  question: >-
    Which waste does the tonnage for {years} cover, and is it wet weight? Please reconcile it with the municipal waste
    reported to Eurostat.
  cases:
    # Eurostat rounds many tonnages to whole thousands.
    - {when: {shortfall: {above: 0, at_most: 5}}, skip: true}
  fails: {activity: 600, landfilled_statistics: 1000}
  passes: {activity: 1400, landfilled_statistics: 1000}

waste-generation-rate:
  title: Waste generation per capita out of range
  indicator: daily_waste_a_head
  at_least: 0.1
  at_most: 4
  likelihood: likely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 2.1 and section 3.8
  why: >-
    The IPCC's regional defaults run from 0.6 to 1.9 kg per capita per day in 2006, and from 0.5 to 3.7 in the 2019 Refinement.
    One Party in the Tufts review gave a yearly figure as a daily one.
  remedy: Enter kg per capita per day. Divide a yearly figure by 365.
  source: 2006 IPCC Guidelines, volume 5, Table 2.1, and its update in the 2019 Refinement; the range is set by this tool, beyond the regional defaults
  message: The waste generation rate for {year} is {reported}. This is outside the range of {low} to {high} kg per capita per day, which is set by this tool.
  question: Please confirm the waste generation rate for {years}, its unit and its source.
  cases:
    - when: {corrected: {at_least: 0.1, at_most: 4}}
      likelihood: certain
      remark: It looks like an annual figure. Divided by 365, it is {corrected:.2f}.
    - {when: {value: {at_least: 30}}, repair: true, spoils_cell: true}
    - {when: {value: {at_most: 0.01}}, repair: true, spoils_cell: true}
  fails: {waste_generation_rate: 310}
  passes: {waste_generation_rate: 1.4}

disposal-shares:
  title: More than all the waste is disposed of
  indicator: disposal_share_sum
  chart: {of: value, unit: "%", title: "Shares landfilled, incinerated and recycled, added up"}
  at_most: 1
  likelihood: certain
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, section 2.2.1
  repair: true
  explains: [landfilled-mass-mismatch]
  why: Waste that is incinerated or recycled cannot be landfilled as well.
  remedy: Give all three as shares of the same total.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3
  message: The {what} for {year} is {reported}, and the shares landfilled, incinerated and recycled add up to {value}, or {value:.0%} of the waste.
  question: Which of the shares for {years} should be lower, or do they refer to different totals?
  fails: {fraction_landfilled: 1, fraction_recycled: 0.08}
  passes: {fraction_landfilled: 0.6, fraction_incinerated: 0.3, fraction_recycled: 0.1}

landfilled-mass-mismatch:
  title: Tonnage landfilled does not follow from the population
  indicator: landfilled_over_expected
  chart: {of: tonnage, unit: "kt", title: "Waste landfilled", beside: expected, beside_title: "Population × rate × share"}
  at_least: 0.9
  at_most: 1.1
  likelihood: possible
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, sections 2.2.1 and 3.2.2
  why: Population × generation rate × share landfilled should give the tonnage. In the Tufts review it did not for at least seven Parties.
  remedy: Reconcile the figures, or say which other waste the tonnage includes.
  source: Ackerman, Moomaw and Taylor (2003), Box 2 and section II.D.3; the limit of 10% is set by this tool
  message: The tonnage landfilled in {year} is {tonnage} kt, but population × generation rate × share landfilled gives {expected} kt.
  question: Which of these figures was used for {years}? Does the tonnage include waste other than municipal waste?
  cases:
    - when: {slip: {above: 0}}
      likelihood: certain
      repair: true
      spoils_cell: true
      remark: The two differ by a power of ten.
    - when: {share_slipped: true}
      remark: The share landfilled, {reported}, looks too small by a factor of {slip}.
  fails: {population: 8010, waste_generation_rate: 1.4, fraction_landfilled: 0.4, activity: 2500}
  passes: {population: 8010, waste_generation_rate: 1.4, fraction_landfilled: 0.4, activity: 1640}

landfilled-per-person:
  title: Far more waste landfilled than a country generates
  indicator: landfilled_per_person
  chart: {of: value, unit: "t", title: "Waste landfilled per capita, {where}"}
  at_most: 30
  likelihood: certain
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, sections 2.2 and 3.8
  repair: true
  spoils_cell: true
  once_for: [rows]
  why: A tonnage in tonnes, where kt is asked for, is a thousand times too large in every year, so no trend shows it.
  remedy: Enter the tonnage in kt.
  source: The limit is set by this tool; sound submissions, industrial waste included, give up to about 2 tonnes per capita
  message: The waste landfilled at {where} in {year} is {reported}, or {value:,.0f} tonnes per capita. It looks like tonnes entered in a cell that asks for kt.
  question: Please confirm the tonnage landfilled for {years} and its unit.
  fails: {activity: 1500000}
  passes: {activity: 1500}
