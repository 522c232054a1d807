recovery-above-capacity:
  title: Methane recovery exceeds the capacity of the flares and engines
  checks: Methane recovered, compared with the capacity of flares and engines
  indicator: recovery_over_capacity
  chart: {of: burned, unit: "kt", title: "Methane recovered, {where}", beside: most, beside_title: "Capacity"}
  at_most: 1
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery
  once_for: [rows, measures]
  explains_in_any_year: [recovery-above-limit, recovery-fixed-share, recovery-high]
  why: >-
    Flares and engines cannot burn more gas than they are built for. The limit assumes full load in every hour of the
    year, so it is generous: the 2006 IPCC Guidelines cite recoveries of 35% to 70% of capacity.
  remedy: >-
    Report only the recovery that is metered. If the recovery is correct, complete the capacities in the parameter sheet
    (in m3 of landfill gas per hour, including boilers and plants that upgrade the gas).
  source: Physical limit; 2006 IPCC Guidelines, volume 5, section 3.2.3, for the usual share of capacity
  message: >-
    Recovery at {where} in {year} is {burned} kt CH4. The {plant} have a capacity of {capacity} m3 of gas per hour, so
    they can burn at most {most} kt CH4 per year.
  question: >-
    Recovery at {row} is {burned} kt of CH4 in {year}, but the capacity of the {plant} is {most} kt per year. Please
    provide the list of flares and engines for {years}, with their capacities and operating hours.
  fails: {flared: 20, energy_recovery: 15, flare_capacity: 6000, engine_capacity: 4000}
  passes: {flared: 15, energy_recovery: 15, flare_capacity: 6000, engine_capacity: 4000}

fraction-as-percent:
  title: A fraction and a percentage may have been confused
  checks: Use of fractions and percentages
  indicator: percent_slip
  at_most: 0
  likelihood: certain
  principle: transparency
  basis: quality-control
  repair: true
  spoils_cell: true
  once_for: [rows]
  why: If the figure is read in the unit of the cell, it is wrong by a factor of 100.
  remedy: Enter the figure in the unit that the cell asks for.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3, and the units in the table heads
  message: The {what} for {where} in {year} is entered as {reported}.
  question: >-
    The {what} for {row} is entered as {reported} in {year}. Please confirm the value for {years}, and enter it in the
    unit of the cell.
  cases:
    - when: {asks_percent: false, corrected: {above: 0}}
      remark: >-
        The cell asks for a fraction, which cannot exceed 1. The figure appears to be a percentage, and may mean
        {corrected}.
    - when: {asks_percent: true}
      likelihood: unlikely
      remark: A percentage is expected. The figure appears to be a fraction, and may mean {corrected:.1%}.
    - {when: {asks_percent: true, measure: [docf, modern_plant_share]}, spoils_cell: false}
  fails: {oxidation: 10}
  passes: {oxidation: 0.1}

mcf-below-one:
  title: The methane correction factor (MCF) of managed landfills is below 1
  checks: MCF of managed anaerobic sites
  indicator: mcf_at_site
  where: {category: 5.A.1.a}
  needs: an MCF for managed anaerobic sites
  at_least: 1
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 3.1
  once_for: [rows]
  explains: [mcf-out-of-range]
  why: >-
    The MCF of managed anaerobic sites is 1 by definition, and a lower value reduces the methane in proportion. Its
    uncertainty range extends down to 0.9. In its revised estimate of landfill methane, this tool therefore replaces the
    reported MCF only if it is below 0.9.
  remedy: Use an MCF of 1, or report the waste under the type of site that justifies a lower one.
  source: 2006 IPCC Guidelines, volume 5, Tables 3.1 and 3.5
  message: The MCF for {where} in {year} is {reported}, whereas the default is {default} ({default_source}).
  question: >-
    The MCF for {row} is {reported} in {year}. Why is it below the default of 1 for {years}? Please provide evidence on
    how the sites are managed.
  cases:
    - {when: {value: {below: 0.9}}, likelihood: likely, repair: true}
  fails: {category: 5.A.1.a, mcf: 0.7}
  passes: {category: 5.A.1.a, mcf: 1}

mcf-out-of-range:
  title: The methane correction factor (MCF) is outside the range for the type of site
  checks: MCF, compared with the range for the type of site
  indicator: mcf_at_site
  where: {under: 5.A}
  at_least: range_low
  at_most: range_high
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Tables 3.1 and 3.5
  explains: [mcf-not-default]
  why: >-
    Each type of site has its own MCF. A row may combine several types, so each range covers all the types that the row
    can include. In its revised estimate of landfill methane, this tool replaces the reported MCF only if no type of
    site can have that value, or if the row is for managed anaerobic sites. The effect is estimated with the nearest
    default.
  remedy: >-
    Use the default for the type of site. If a row includes several types, weight their defaults by the amount of waste.
  source: 2006 IPCC Guidelines, volume 5, Tables 3.1 and 3.5, and their updates in the 2019 Refinement
  message: >-
    The MCF for {where} in {year} is {reported}, outside the range of {low} to {high} for such sites. The nearest
    default is {default} ({default_source}).
  question: >-
    The MCF for {row} is {reported} in {year}. Which types of site does this row include in {years}, and how was its MCF
    derived?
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
  title: The methane correction factor (MCF) differs from the default for the type of site
  checks: MCF, compared with the default for the type of site
  indicator: mcf_at_site
  where: {category: [5.A.1.b, 5.A.1.c, 5.A.2, 5.A.2.a, 5.A.2.b, 5.A.3], value: {at_least: 0.16, at_most: 0.96}}
  needs: an MCF for sites other than managed anaerobic ones
  at_least: usual_low
  at_most: usual_high
  likelihood: possible
  principle: transparency
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 3.1 and section 3.8
  why: >-
    A national MCF is allowed, but must be documented. For a row that combines several types of site, any value between
    their defaults is accepted. The effect is estimated with the nearest default.
  remedy: Use the default for the type of site, or document the national value.
  source: 2006 IPCC Guidelines, volume 5, Table 3.1, and its update in the 2019 Refinement; the margin of 0.02 is set by this tool, and the 0.6 for semi-aerobic sites is the top of their range in Table 3.5
  message: The MCF for {where} in {year} is {reported}. The nearest default is {default} ({default_source}).
  question: >-
    The MCF for {row} is {reported} in {year}, and the nearest IPCC default is {default}. How was the MCF for {years}
    derived, and which edition of the IPCC Guidelines was used?
  cases:
    - when: {category: 5.A.1.b, edition: ipcc-2006, value: {above: 0.5}}
      at_most: 0.6
      likelihood: unlikely
      remark: The 2019 Refinement (Table 3.1) has 0.7 for semi-aerobic sites that are poorly managed.
  fails: {category: 5.A.2, mcf: 0.92}
  passes: {category: 5.A.2, mcf: 0.6}

much-waste-at-low-mcf:
  title: Much of the waste goes to sites with a low MCF
  checks: Share of waste at sites with a low MCF
  indicator: tonnage_share_of_site
  where: {mcf: {at_least: 0.16, at_most: 0.5}, is_european_union: false}
  at_most: 0.25
  likelihood: unlikely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 3.1
  quotes: [semi aerobic, shallow, MCF]
  why: >-
    The classification of a site can halve its estimated methane. A semi-aerobic site needs permeable cover, leachate
    drainage, regulating pondage and gas ventilation, and a shallow one holds less than 5 m of waste.
  remedy: Document how the sites were classified.
  source: 2006 IPCC Guidelines, volume 5, Table 3.1; the limit of a quarter is set by this tool
  message: >-
    In {year}, {reported} of waste go to {where}. This is {value:.0%} of all waste landfilled. These sites have an MCF
    of {mcf:.2f} and emit {emitted} kt of CH4.
  question: Which data on the depth and management of the sites of {row} support an MCF of {mcf:.2f} in {year}?
  cases:
    - when: {under: 5.A.1.b}
      remedy: Document that the sites meet the definition of semi-aerobic sites.
      question: >-
        The sites of {row} receive {value:.0%} of the waste in {year}. Which evidence shows that they have all the
        features of a semi-aerobic site (permeable cover, leachate drainage, regulating pondage and gas ventilation)?
    # Shallow dumps are still common in many countries.
    - {when: {under: [5.A.2, 5.A.3], annex_i: false}, skip: true}
  fails: [{national_total: 80000}, {category: [5.A.1.a, 5.A.1.b], activity: [600, 400], mcf: [1, 0.5], emissions: [30, 10]}]
  passes: [{national_total: 80000}, {category: [5.A.1.a, 5.A.1.b], activity: [900, 100], mcf: [1, 0.5], emissions: [45, 3]}]

flaring-high-in-base-year:
  title: A large share of landfill methane is flared in the base year
  checks: Share of landfill methane that is flared in the base year
  indicator: flared_in_base_year
  where: {year: {at_most: 1995}, is_european_union: false}
  at_most: 0.2
  likelihood: unlikely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery
  why: >-
    Flares were seldom metered in 1995 or earlier, and the default for recovery without records is 0. The base year
    affects the whole trend.
  remedy: Deduct only the flaring that is documented.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.3, whose default efficiency of recovery is 20%. The year 1995 is set by this tool.
  message: >-
    Flaring at {where} in {year} is {amount} kt of CH4. This is {value:.0%} of the {released} kt emitted and recovered.
  question: >-
    Which records support the {amount} kt of CH4 flared in {row} in {year}? If it is an assumed share, what is its
    basis?
  fails: {category: 5.A.1, year: 1990, emissions: 70, flared: 30}
  passes: {category: 5.A.1, year: 1990, emissions: 95, flared: 5}

landfill-parameter-drift:
  title: The MCF or DOCf changes gradually over the time series
  checks: Long-term changes in MCF and DOCf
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
    A parameter that changes affects the trend, so the change must be explained. The effect is estimated with the value
    of the first year.
  remedy: Explain what changed in the waste or at the sites, and provide the underlying data for each year.
  source: 2006 IPCC Guidelines, volume 5, section 3.8; the 20% is the range of the default DOCf in Table 3.5
  message: >-
    The {what} for {where} changes from {first:.3f} in {first_year} to {amount:.3f} in {year}. The estimated effect, if
    any, assumes that the value of {first_year} applies to all years.
  question: >-
    Why does the {what} for {row} change from {first:.3f} in {first_year} to {amount:.3f} in {year}? Please provide the
    underlying data for the whole time series.
  cases:
    - when: {measure: docf}
      remark: The 2019 Refinement (Table 3.0) gives DOCf by type of waste, so the mean can follow the composition.
    # A total's MCF follows the mix of sites, and mcf-below-one asks about managed anaerobic ones.
    - {when: {measure: mcf, category: [5.A, 5.A.1, 5.A.1.a]}, skip: true}
  fails: {year: [1990, 1991, 1992], docf: [0.55, 0.45, 0.35]}
  passes: {year: [1990, 1991, 1992], docf: [0.55, 0.53, 0.5]}

recovery-above-limit:
  title: Very high methane recovery at landfills
  checks: Share of landfill methane generated that is recovered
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
    Over a landfill's whole life, gas systems capture about three quarters of the methane at best. One year can be
    higher: the Guidelines cite measurements of 10% to 85%, and above 90% at single sites. This tool also applies the
    limit to recovery in its Tier 1 estimates.
  remedy: Report only recovery that is metered, or derived from the electricity generated.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3, for a landfill's life; applying it to each year is a choice of this tool
  message: >-
    Recovery at {where} in {year} is {recovery} kt CH4. This is {value:.0%} of the {generated} kt generated. If recovery
    were {limit:.0%} (a screening limit of this tool; the Guidelines set none), emissions would be {higher_or_lower}.
  question: >-
    Recovery at {row} is {recovery} kt of CH4 in {year}, or {value:.0%} of the methane generated. Is the recovery
    metered at the sites? Please provide the records for {years}.
  fails: {emissions: 10, flared: 40}
  passes: {emissions: 40, flared: 10}

recovery-high:
  title: Over half of the landfill methane is recovered
  checks: Landfill methane recovered, compared with the methane emitted
  indicator: recovered_of_released
  chart: {of: value, unit: "%", title: "Recovery as a share of the methane emitted and recovered, {where}"}
  at_most: 0.53
  likelihood: unlikely
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery, and section 3.8
  once_for: [rows]
  explains_in_any_year: [flaring-high-in-base-year]
  why: >-
    Recovery may be deducted only if it is documented. At this level, it affects the result more than any parameter
    does.
  remedy: State how much of the recovery is metered, and list the sites that recover gas.
  source: >-
    2006 IPCC Guidelines, volume 5, section 3.2.3. The 53% is set by this tool. It is half of the methane generated, if
    the cover oxidises 10% of the rest.
  message: >-
    Recovery at {where} in {year} is {recovery} kt CH4. This is {value:.1%} of the {released} kt emitted and recovered.
    For recovery that is estimated from the number of sites with gas collection, the default efficiency in the 2006 IPCC
    Guidelines is 20%.
  question: >-
    Recovery at {row} is {recovery} kt of CH4 in {year}, or {value:.1%} of the methane emitted and recovered. How much
    of the recovery for {years} is metered, and how is the rest estimated?
  fails: {emissions: 40, flared: 60}
  passes: {emissions: 60, flared: 40}

recovery-fixed-share:
  title: Recovery is the same share of the methane every year
  checks: Variation between years in the share of landfill methane that is recovered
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
  why: >-
    Metered gas is never exactly the same share of a modelled amount in every year. An assumed efficiency above the
    default of 20% should be supported by research.
  remedy: Report the recovery that is metered, or document the efficiency.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.3; the four years are set by this tool
  message: >-
    Recovery at {where} in {year} is {value:.1%} of the methane emitted and recovered. The share is the same in
    {same_years} years, although the amounts change. One of the two figures seems to be computed from the other.
  question: >-
    Recovery at {row} is {value:.1%} of the methane emitted and recovered in {same_years} years. Is one figure
    calculated from the other for {years}? If so, which studies support the collection efficiency?
  fails: {year: [2000, 2001, 2002, 2003], emissions: [60, 66, 63, 72], flared: [40, 44, 42, 48]}
  passes: {year: [2000, 2001, 2002, 2003], emissions: [80, 88, 84, 96], flared: [20, 22, 21, 24]}

methane-follows-tonnage:
  title: Landfill methane is proportional to the waste landfilled in the same year
  checks: Use of first-order decay for landfill methane
  indicator: years_of_one_yield
  chart: {of: factor, unit: "t/t", title: "CH4 emitted and recovered per tonne landfilled, {where}"}
  where: {says_so: false}
  at_most: 3
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, section 3.2.1
  once_for: [rows]
  explains_in_any_year: [landfill-methane-irregular, landfill-model-unexplained]
  why: >-
    Under first-order decay, the methane of a year comes from the waste of earlier years. A fixed ratio to the waste of
    the same year indicates the mass balance method, which the 2006 IPCC Guidelines no longer provide. A Party that
    reports the mass balance as its method is not checked.
  remedy: Use first-order decay, and report the waste that was landfilled in the year as the activity data.
  source: 2006 IPCC Guidelines, volume 5, sections 3.2.1 and 3.6; the four years are set by this tool
  message: >-
    The CH4 emitted and recovered at {where} in {year} is {factor:.4f} t per tonne landfilled in that year. The ratio is
    the same in {value:.0f} years, although the amount landfilled changes irregularly. The mass balance method gives
    such a series, and first-order decay does not.
  question: >-
    The CH4 emitted and recovered at {row} is {factor:.4f} t per tonne landfilled in each of {value:.0f} years. Was
    first-order decay used for {years}? Do the activity data show the waste landfilled in each year?
  fails: {year: [2000, 2001, 2002, 2003], activity: [1000, 1200, 900, 1100], emissions: [50, 60, 45, 55]}
  passes: {year: [2000, 2001, 2002, 2003], activity: [1000, 1200, 900, 1100], emissions: [50, 51, 53, 53]}

landfill-co2:
  title: CO2 is reported for landfills
  checks: Reporting of CO2 from landfills
  indicator: landfill_co2
  at_most: 0
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, sections 3.1 and 3.5
  once_for: [rows]
  why: >-
    The CO2 of decomposing waste is biogenic and is not included in the national total. Fires at landfills belong under
    open burning.
  remedy: Report NA for the CO2 of landfills, and the fossil CO2 of waste that is burned there under 5.C.2.
  source: 2006 IPCC Guidelines, volume 5, sections 3.1 and 3.5
  message: >-
    For {where}, {reported} of CO2 is reported in {year}. The CO2 of decomposing waste is biogenic, and should not be
    included in the total.
  question: >-
    What is the source of the CO2 reported under {row} for {years} ({reported} in {year}), and is it of fossil origin?
  fails: {gas: CO2, emissions: 30}
  passes: {gas: CO2, emissions: NA}

oxidation-out-of-range:
  title: The oxidation factor is above the IPCC default
  checks: Oxidation factor
  indicator: oxidation
  at_most: 0.1
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 3.2
  once_for: [rows]
  why: >-
    The default of the 2006 IPCC Guidelines is 0, and 0.1 for managed sites that are well covered. A higher value is
    allowed with national measurements, so this tool keeps it in its revised estimate of landfill methane, unless it is
    1 or more.
  remedy: Use 0 or 0.1, or cite the measurements.
  source: 2006 IPCC Guidelines, volume 5, Table 3.2
  message: The oxidation factor for {where} in {year} is {reported}, above the IPCC default of {limit}.
  question: >-
    The oxidation factor is {reported} in {year}. Which measurements support it for {years}, and do they include methane
    that escapes through cracks in the cover?
  cases:
    - when: {under: [5.A.2, 5.A.3], value: {at_most: 0.1}}
      at_most: 0
      likelihood: unlikely
      remark: The 2006 IPCC Guidelines (Table 3.2) give 0.1 only for managed sites with an oxidising cover.
    - {when: {value: {above: 1}}, likelihood: certain}
    # From 2 on it is a percentage, which fraction-as-percent repairs.
    - {when: {value: {at_least: 1, below: 2}}, likelihood: certain, repair: true}
  fails: {oxidation: 0.3}
  passes: {oxidation: 0.1}

methane-fraction-out-of-range:
  title: The fraction of methane in landfill gas is outside the expected range
  checks: Fraction of methane in landfill gas (F)
  indicator: methane_fraction
  at_least: 0.4
  at_most: 0.6
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, section 3.2.3
  once_for: [rows]
  why: Decomposing waste gives about equal volumes of methane and CO2.
  remedy: Use 0.5, or cite measurements of the gas as generated, not as collected.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.3, for the default of 0.5; the range is that of Ackerman, Moomaw and Taylor (2003), section II.D.2
  message: >-
    The methane fraction for {where} in {year} is {reported}, outside the range of {low} to {high}. This is a screening
    range of this tool, and the IPCC default is 0.5.
  question: The fraction of methane in landfill gas is {reported} in {year}. Which measurements support it for {years}?
  cases:
    - {when: {value: {above: 1}}, likelihood: certain, repair: true}
    - {when: {value: {at_most: 0}}, likelihood: certain, repair: true}
  fails: {methane_fraction: 0.3}
  passes: {methane_fraction: 0.55}

tier1-arithmetic:
  title: Emissions do not follow from the reported Tier 1 inputs
  checks: Landfill methane, recomputed from the reported Tier 1 inputs
  indicator: submitted_over_calculated
  chart: {beside: calculated, beside_title: "Mass balance"}
  at_least: 0.95
  at_most: 1.05
  likelihood: certain
  principle: accuracy
  basis: quality-control
  why: If a Party uses the mass balance method, its reported inputs must give its reported result.
  remedy: Recompute the emissions, or report the inputs that were really used.
  source: Ackerman, Moomaw and Taylor (2003), Box 2 and section II.C; the limit of 5% is set by this tool
  message: >-
    Landfill CH4 for {year} is {reported}, but the mass balance method with {party_s} own inputs gives {calculated} kt.
  question: >-
    Landfill CH4 for {year} is {reported}, but the mass balance method with the reported inputs gives {calculated} kt.
    Please provide the calculation for {years}. Were other inputs used?
  cases:
    - when: {capped: true}
      remark: >-
        The reported recovery is above a screening limit of this tool, so the calculation deducts only a part of it.
  fails: {method: mass balance, activity: 1000, mcf: 1, doc: 0.15, docf: 0.6, emissions: 30}
  passes: {method: mass balance, activity: 1000, mcf: 1, doc: 0.15, docf: 0.6, emissions: 60}

input-missing:
  title: An input of the landfill estimate is missing
  checks: Reporting of the inputs of the landfill estimate
  indicator: input_absent
  where: {essential: true}
  at_most: 0
  likelihood: likely
  principle: transparency
  basis: data-reported; 2006 IPCC Guidelines, volume 5, section 3.8
  stands_alone: true
  once_for: [measures, rows]
  why: >-
    An estimate cannot be reproduced without its inputs. Ackerman, Moomaw and Taylor (2003) found that only 15 of 27
    Parties reported enough of them.
  remedy: Report the input, in the workbook or in the parameter sheet.
  source: Ackerman, Moomaw and Taylor (2003), sections II.C and II.D.3
  message: For {where}, {emitted} kt of CH4 is reported in {year}, but no value is given for the {input}.
  question: Please provide the {input} used to estimate landfill emissions for {years}.
  cases:
    - {when: {essential: false}, likelihood: unlikely}
  fails: {emissions: 50, activity: 1000, doc: 0.15}
  passes: {emissions: 50, activity: 1000, doc: 0.15, mcf: 1, population: 8010, waste_generation_rate: 1,
    fraction_landfilled: 0.34, composition: {food: 1}}
