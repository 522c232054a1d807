recovery-above-capacity:
  title: Methane recovery above what the plant can burn
  indicator: recovery_over_capacity
  chart: {of: burned, unit: "kt", title: "Methane recovered, {where}", beside: most, beside_title: "Capacity"}
  at_most: 1
  likelihood: likely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery
  once_for: [rows, measures]
  explains_in_any_year: [recovery-above-limit, recovery-fixed-share, recovery-high]
  why: >-
    Flares and engines cannot burn more gas than they are built for. The limit assumes full load in every hour of the
    year, so it is generous: the 2006 Guidelines cite recoveries of 35% to 70% of capacity.
  remedy: >-
    Report the recovery that is metered. If the recovery is right, complete the capacities: they are in m3 of landfill
    gas an hour, and engine_capacity includes boilers and plants that upgrade the gas.
  source: Physical limit; 2006 IPCC Guidelines, volume 5, section 3.2.3, for the usual share of capacity
  message: >-
    Recovery at {where} in {year} is {burned} kt CH4. The {plant} have a capacity of {capacity} m3 of gas per hour, so they
    can burn at most {most} kt CH4 per year.
  question: Please provide the metered gas flows and the list of flares and engines for {years}.
  fails: {flared: 20, energy_recovery: 15, flare_capacity: 6000, engine_capacity: 4000}
  passes: {flared: 15, energy_recovery: 15, flare_capacity: 6000, engine_capacity: 4000}

fraction-as-percent:
  title: Fraction and percentage mixed up
  indicator: percent_slip
  at_most: 0
  likelihood: certain
  principle: transparency
  basis: quality-control
  repair: true
  spoils_cell: true
  once_for: [rows]
  why: A reader, or a program, that takes the cell at its word is off by a factor of 100.
  remedy: Enter the figure in the unit that the cell asks for.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3, and the units in the table heads
  message: The {what} for {where} in {year} is entered as {reported}.
  question: Please confirm the {what} for {years}, and enter it in the unit of the cell.
  cases:
    - when: {asks_percent: false, corrected: {above: 0}}
      remark: The cell asks for a fraction, which cannot exceed 1. The figure looks like a percentage, and may mean {corrected}.
    - when: {asks_percent: true}
      likelihood: likely
      remark: A percentage is expected. The figure looks like a fraction, and may mean {corrected:.1%}.
    - {when: {asks_percent: true, measure: [docf, modern_plant_share]}, spoils_cell: false}
  fails: {oxidation: 10}
  passes: {oxidation: 0.1}

mcf-below-one:
  title: MCF below 1 at managed landfills
  indicator: mcf_at_site
  where: {category: 5.A.1.a}
  needs: an MCF for managed anaerobic sites
  at_least: 1
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 3.1
  once_for: [rows]
  explains: [mcf-out-of-range]
  why: The MCF is 1 by definition at managed anaerobic sites, and any lower value cuts the methane in proportion. Its range of uncertainty reaches down to 0.9, and only a value below that is replaced.
  remedy: Use an MCF of 1, or report the waste under the kind of site that justifies a lower one.
  source: 2006 IPCC Guidelines, volume 5, Tables 3.1 and 3.5
  message: The MCF for {where} in {year} is {reported}, where the default is {default} ({default_source}).
  question: Why is the MCF for {category} below 1 in {years}? Please provide the evidence on how the sites are managed.
  cases:
    - {when: {value: {below: 0.9}}, likelihood: likely, repair: true}
  fails: {category: 5.A.1.a, mcf: 0.7}
  passes: {category: 5.A.1.a, mcf: 1}

mcf-out-of-range:
  title: MCF out of range for the kind of site
  indicator: mcf_at_site
  where: {under: 5.A}
  at_least: range_low
  at_most: range_high
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Tables 3.1 and 3.5
  explains: [mcf-not-default]
  why: >-
    Each kind of site has its own MCF. A row may average several kinds, so each range spans all that the row can hold. Only a
    value that no kind of site has is replaced. The effect is that of the nearest default.
  remedy: Use the default for the kind of site, weighted by tonnage where a row holds several.
  source: 2006 IPCC Guidelines, volume 5, Tables 3.1 and 3.5, and their updates in the 2019 Refinement
  message: >-
    The MCF for {where} in {year} is {reported}, outside the range of {low} to {high} for such sites. The nearest default is
    {default} ({default_source}).
  question: Which kinds of site does {category} hold in {years}, and how was its MCF derived?
  cases:
    - {when: {category: 5.A.1.a}, likelihood: likely, repair: true}
    - {when: {value: {below: 0.16}}, likelihood: likely, repair: true}
    - when: {value: {above: 1}}
      likelihood: certain
      repair: true
      remark: An MCF cannot exceed 1.
    - when: {value: {at_most: 0}}
      likelihood: certain
      explains: [decay-deviation]
      remark: With this MCF the sites would give no methane at all.
  fails: {category: 5.A.2, mcf: 0.1}
  passes: {category: 5.A.2, mcf: 0.6}

mcf-not-default:
  title: MCF differs from the default for the kind of site
  indicator: mcf_at_site
  where: {category: [5.A.1.b, 5.A.1.c, 5.A.2, 5.A.2.a, 5.A.2.b, 5.A.3], value: {at_least: 0.16, at_most: 0.96}}
  needs: an MCF for sites other than managed anaerobic ones
  at_least: usual_low
  at_most: usual_high
  likelihood: possible
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, Table 3.1 and section 3.8
  why: >-
    A national MCF is allowed, and has to be documented. A row that averages several kinds of site passes anywhere between
    their defaults. The effect is that of the nearest default.
  remedy: Use the default for the kind of site, or document the national value.
  source: 2006 IPCC Guidelines, volume 5, Table 3.1, and its update in the 2019 Refinement; the margin of 0.02 is set by this tool, and the 0.6 for semi-aerobic sites is the top of their range in Table 3.5
  message: The MCF for {where} in {year} is {reported}. The nearest default is {default} ({default_source}).
  question: How was the MCF for {category} in {years} derived, and from which edition of the IPCC's defaults?
  cases:
    - when: {category: 5.A.1.b, edition: ipcc-2006, value: {above: 0.5}}
      at_most: 0.6
      likelihood: unlikely
      remark: The 2019 Refinement (Table 3.1) has 0.7 for semi-aerobic sites that are poorly managed.
  fails: {category: 5.A.2, mcf: 0.92}
  passes: {category: 5.A.2, mcf: 0.6}

much-waste-at-low-mcf:
  title: Much of the waste goes to sites with a low MCF
  indicator: tonnage_share_of_site
  where: {mcf: {at_least: 0.16, at_most: 0.5}, is_european_union: false}
  at_most: 0.25
  likelihood: unlikely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 3.1
  quotes: [semi aerobic, shallow, MCF]
  why: >-
    The class of a site can halve its methane. A semi-aerobic site needs permeable cover, leachate drainage, regulating
    pondage and gas ventilation, and a shallow one holds less than 5 m of waste.
  remedy: Document how the sites were classed.
  source: 2006 IPCC Guidelines, volume 5, Table 3.1; the limit of a quarter is set by this tool
  message: In {year}, {reported} of waste go to {where}. This is {value:.0%} of all waste landfilled. These sites have an MCF of {mcf:.2f} and emit {emitted} kt of CH4.
  question: Which data on the depth and management of the sites of {category} support an MCF of {mcf:.2f} in {year}?
  cases:
    - when: {under: 5.A.1.b}
      question: >-
        What shows that the sites of {category}, with {value:.0%} of the waste in {year}, have all that defines a
        semi-aerobic site: permeable cover, leachate drainage, regulating pondage and gas ventilation?
    # Shallow dumps are still common in many countries.
    - {when: {under: [5.A.2, 5.A.3], annex_i: false}, skip: true}
  fails: [{national_total: 80000}, {category: [5.A.1.a, 5.A.1.b], activity: [600, 400], mcf: [1, 0.5], emissions: [30, 10]}]
  passes: [{national_total: 80000}, {category: [5.A.1.a, 5.A.1.b], activity: [900, 100], mcf: [1, 0.5], emissions: [45, 3]}]

flaring-high-in-base-year:
  title: Much landfill gas is flared as early as the base year
  indicator: flared_in_base_year
  where: {year: {at_most: 1995}, is_european_union: false}
  at_most: 0.2
  likelihood: unlikely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery
  why: Flares were seldom metered then, and the default for recovery without records is 0. The base year sets the trend.
  remedy: Deduct only the flaring that is documented.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.3, whose default efficiency of recovery is 20%. The year 1995 is set by this tool.
  message: Flaring at {where} in {year} is {amount} kt of CH4. This is {value:.0%} of the {released} kt emitted and recovered.
  question: Which records support the {amount} kt of CH4 flared in {category} in {year}? If it is an assumed share, what is its basis?
  fails: {category: 5.A.1, year: 1990, emissions: 70, flared: 30}
  passes: {category: 5.A.1, year: 1990, emissions: 95, flared: 5}

landfill-parameter-drift:
  title: MCF or DOCf drifts over the years
  indicator: parameter_over_first_year
  # A series that swings, or that reaches down to the values of DOC, is the matter of the rules on ranges.
  where: {steadiness: {at_least: 0.7}, lowest: {above: 0.28}, highest: {at_most: 1}}
  at_least: 0.8
  at_most: 1.2
  likelihood: possible
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, section 3.8
  explains: [docf-out-of-range, mcf-not-default]
  why: >-
    A parameter that changes shapes the trend, so the change has to be explained. The effect is the difference that the first
    year's value would make.
  remedy: Say what changed in the waste or at the sites, and give the data behind each year's value.
  source: 2006 IPCC Guidelines, volume 5, section 3.8; the 20% is the range of the default DOCf in Table 3.5
  message: >-
    The {what} for {where} changes from {first:.3f} in {first_year} to {amount:.3f} in {year}. Any effect that is shown
    assumes that the value of {first_year} holds for all deposits.
  question: Why does the {what} for {category} change after {first_year}? Please provide the data behind it for {years}.
  cases:
    - when: {measure: docf}
      remark: The 2019 Refinement (Table 3.0) gives DOCf by type of waste, so the mean can follow the composition.
    # A total's MCF follows the mix of sites, and mcf-below-one asks about managed anaerobic ones.
    - {when: {measure: mcf, category: [5.A, 5.A.1, 5.A.1.a]}, skip: true}
  fails: {year: [1990, 1991, 1992], docf: [0.55, 0.45, 0.35]}
  passes: {year: [1990, 1991, 1992], docf: [0.55, 0.53, 0.5]}

recovery-above-limit:
  title: Very high methane recovery at landfills
  indicator: recovery_share
  chart: {of: value, unit: "%", title: "Share of the methane generated that is recovered, {where}"}
  at_most: 0.75
  likelihood: suspect
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery
  once_for: [rows]
  explains: [tier1-arithmetic, year-on-year-jump]
  explains_in_any_year: [recovery-fixed-share, recovery-high, flaring-high-in-base-year]
  why: >-
    Over a landfill's whole life, gas systems capture about three quarters of the methane at best. One year can be higher:
    the Guidelines cite measurements of 10% to 85%, and above 90% at single sites. This limit also caps recovery in the Tier 1 values.
  remedy: Report only recovery that is metered, or derived from the electricity generated.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3, for a landfill's life; applying it to each year is a choice of this tool
  message: >-
    Recovery at {where} in {year} is {recovery} kt CH4. This is {value:.0%} of the {generated} kt generated. If recovery were
    {limit:.0%} (a screening limit of this tool; the Guidelines set none), emissions would be higher by the effect shown.
  question: Is recovery metered at the sites? Please provide the records for {years}.
  fails: {emissions: 10, flared: 40}
  passes: {emissions: 40, flared: 10}

recovery-high:
  title: Over half of the landfill methane is recovered
  indicator: recovered_of_released
  chart: {of: value, unit: "%", title: "Recovery as a share of the methane emitted and recovered, {where}"}
  at_most: 0.5
  likelihood: unlikely
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery, and section 3.8
  once_for: [rows]
  explains_in_any_year: [flaring-high-in-base-year]
  why: Recovery may be deducted only where it is documented, and here it decides the result more than any parameter does.
  remedy: Say how much of the recovery is metered, and list the sites that recover gas.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.3; the 50% is set by this tool
  message: >-
    Recovery at {where} in {year} is {recovery} kt CH4. This is {value:.1%} of the {released} kt emitted and recovered. Where
    recovery is estimated from the number of sites, the 2006 IPCC Guidelines take 20%.
  question: How much of the recovery for {years} is metered, and how is the rest estimated?
  fails: {emissions: 40, flared: 60}
  passes: {emissions: 60, flared: 40}

recovery-fixed-share:
  title: Recovery is the same share of the methane every year
  indicator: recovered_of_released
  chart: {of: value, unit: "%", title: "Recovery as a share of the methane emitted and recovered, {where}"}
  where: {same_years: {at_least: 4}}
  needs: four years with one share of recovery
  # The default of 20% gives this share once a tenth of the rest is oxidised.
  at_most: 0.218
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery
  once_for: [rows]
  explains_in_any_year: [recovery-high, flaring-high-in-base-year]
  why: Metered gas never keeps an exact share of a modelled amount. An assumed efficiency above the default of 20% needs research.
  remedy: Report the recovery that is metered, or document the efficiency.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.3; the four years are set by this tool
  message: >-
    Recovery at {where} in {year} is {value:.1%} of the methane emitted and recovered. The share is the same in {same_years}
    years, although the amounts change. One of the two figures seems to be computed from the other.
  question: Is the recovery for {years} metered? Which measurements support the efficiency that links it to the emissions?
  fails: {year: [2000, 2001, 2002, 2003], emissions: [60, 66, 63, 72], flared: [40, 44, 42, 48]}
  passes: {year: [2000, 2001, 2002, 2003], emissions: [80, 88, 84, 96], flared: [20, 22, 21, 24]}

methane-follows-tonnage:
  title: Landfill methane follows the same year's tonnage
  indicator: years_of_one_yield
  chart: {of: factor, unit: "t/t", title: "CH4 emitted and recovered per tonne landfilled, {where}"}
  where: {says_so: false}
  at_most: 3
  likelihood: likely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.1
  once_for: [rows]
  explains_in_any_year: [landfill-methane-irregular, landfill-model-unexplained]
  why: >-
    Under first-order decay a year's methane comes from earlier deposits. A fixed multiple of the same year's tonnage is the
    mass balance, which the 2006 Guidelines dropped. A Party that names it as its method is not judged.
  remedy: Use first-order decay, and report the waste that was landfilled in the year as the activity data.
  source: 2006 IPCC Guidelines, volume 5, sections 3.2.1 and 3.6; the four years are set by this tool
  message: >-
    The CH4 emitted and recovered at {where} in {year} is {factor:.4f} t per tonne landfilled in that year. The ratio is the
    same in {value:.0f} years, although the tonnage changes unevenly. The mass balance gives such a series, and first-order decay does not.
  question: Was first-order decay used for {years}, and is the activity data the waste landfilled in each year?
  fails: {year: [2000, 2001, 2002, 2003], activity: [1000, 1200, 900, 1100], emissions: [50, 60, 45, 55]}
  passes: {year: [2000, 2001, 2002, 2003], activity: [1000, 1200, 900, 1100], emissions: [50, 51, 53, 53]}

landfill-co2:
  title: CO2 is reported for landfills
  indicator: landfill_co2
  at_most: 0
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, sections 3.1 and 3.5
  once_for: [rows]
  why: The CO2 of decomposing waste is biogenic and stays out of the national total. Fires at landfills belong under open burning.
  remedy: Report NA here, and the fossil CO2 of waste that is burned at landfills under 5.C.2.
  source: 2006 IPCC Guidelines, volume 5, sections 3.1 and 3.5
  message: For {where}, {reported} of CO2 is reported in {year}. The CO2 of decomposing waste is biogenic, and is not counted.
  question: What is the source of the CO2 under {category} in {years}, and is it fossil?
  fails: {gas: CO2, emissions: 30}
  passes: {gas: CO2, emissions: NA}

oxidation-out-of-range:
  title: Oxidation factor above the default
  indicator: oxidation
  at_most: 0.1
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 3.2
  once_for: [rows]
  why: The default of the 2006 Guidelines is 0, and 0.1 for managed sites that are well covered. A higher value is allowed with national measurements, so it is not replaced.
  remedy: Use 0 or 0.1, or cite the measurements.
  source: 2006 IPCC Guidelines, volume 5, Table 3.2
  message: The oxidation factor for {where} in {year} is {reported}, above the IPCC's default of {limit}.
  question: Which measurements support the oxidation factor for {years}, and do they include losses through cracks?
  cases:
    - when: {under: [5.A.2, 5.A.3], value: {at_most: 0.1}}
      at_most: 0
      likelihood: unlikely
      remark: The 2006 IPCC Guidelines (Table 3.2) have 0.1 only for managed sites with an oxidising cover.
    - {when: {value: {above: 1}}, likelihood: certain}
    # From 2 on it is a percentage, which fraction-as-percent repairs.
    - {when: {value: {at_least: 1, below: 2}}, likelihood: certain, repair: true}
  fails: {oxidation: 0.3}
  passes: {oxidation: 0.1}

methane-fraction-out-of-range:
  title: Methane fraction of landfill gas out of range
  indicator: methane_fraction
  at_least: 0.4
  at_most: 0.6
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3
  once_for: [rows]
  why: Decomposing waste gives about equal volumes of methane and CO2.
  remedy: Use 0.5, or cite measurements of the gas as generated, not as collected.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.3, for the default of 0.5; the range is that of Ackerman, Moomaw and Taylor (2003), section II.D.2
  message: The methane fraction for {where} in {year} is {reported}, outside the range of {low} to {high}.
  question: Which measurements support the methane fraction for {years}?
  cases:
    - {when: {value: {above: 1}}, likelihood: certain, repair: true}
    - {when: {value: {at_most: 0}}, likelihood: certain, repair: true}
  fails: {methane_fraction: 0.3}
  passes: {methane_fraction: 0.55}

tier1-arithmetic:
  title: Emissions do not follow from the reported Tier 1 inputs
  indicator: submitted_over_calculated
  chart: {beside: calculated, beside_title: "Mass balance"}
  at_least: 0.95
  at_most: 1.05
  likelihood: certain
  principle: accuracy
  basis: quality-control
  why: For a Party that used the mass balance, its own inputs must give its own result.
  remedy: Recompute the emissions, or report the inputs that were really used.
  source: Ackerman, Moomaw and Taylor (2003), Box 2 and section II.C; the limit of 5% is set by this tool
  message: Landfill CH4 for {year} is {reported}, but the mass balance on {party_s} own inputs gives {calculated} kt.
  question: Please provide the calculation for {years}. Were other inputs used than those reported?
  cases:
    - {when: {capped: true}, remark: "In that calculation, recovery is capped at a screening limit of this tool."}
  fails: {method: mass balance, activity: 1000, mcf: 1, doc: 0.15, docf: 0.6, emissions: 30}
  passes: {method: mass balance, activity: 1000, mcf: 1, doc: 0.15, docf: 0.6, emissions: 60}

input-missing:
  title: An input of the landfill estimate is missing
  indicator: input_absent
  where: {essential: true}
  at_most: 0
  likelihood: likely
  principle: transparency
  basis: data-reported; 2006 IPCC Guidelines, volume 5, section 3.8
  stands_alone: true
  once_for: [measures, rows]
  why: Without its inputs nobody can retrace an estimate. Only 15 of the 27 Parties in the Tufts review gave enough.
  remedy: Report the input, in the workbook or in the parameter sheet.
  source: Ackerman, Moomaw and Taylor (2003), sections II.C and II.D.3
  message: For {where}, {emitted} kt of CH4 is reported in {year}, but no number for the {input}.
  question: Please provide the {input} behind the landfill estimate for {years}.
  cases:
    - {when: {essential: false}, likelihood: unlikely}
  fails: {emissions: 50, activity: 1000, doc: 0.15}
  passes: {emissions: 50, activity: 1000, doc: 0.15, mcf: 1, population: 8010, waste_generation_rate: 1,
    fraction_landfilled: 0.34, composition: {food: 1}}
