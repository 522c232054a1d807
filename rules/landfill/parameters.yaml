recovery-above-capacity:
  title: Methane recovery above what the plant can burn
  indicator: recovery_over_capacity
  at_most: 1
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery
  once_for: [rows, measures]
  why: >-
    Flares and engines cannot burn more gas than they are built for. The limit assumes full load in every hour of the
    year, so it is generous: the UK's national model takes 78% of the capacity of flares.
  remedy: >-
    Report the recovery that is metered. If the recovery is right, complete the capacities: they are in m3 of landfill
    gas an hour, and engine_capacity includes boilers and plants that upgrade the gas.
  source: Gregory, Gillett and Bradley (2003), section 5
  message: >-
    Recovery at {where} in {year} is {burned} kt CH4, but {plant} for {capacity} m3 of gas an hour, at
    {methane_fraction:.0%} methane, can burn at most {most} kt a year.
  question: Please provide the metered gas flows and the list of flares and engines for {years}.
  fails: {flared: 20, energy_recovery: 15, flare_capacity: 6000, engine_capacity: 4000}
  passes: {flared: 15, energy_recovery: 15, flare_capacity: 6000, engine_capacity: 4000}

fraction-as-percent:
  title: Fraction and percentage mixed up
  indicator: percent_slip
  at_most: 0
  severity: error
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
    - when: {asks_percent: false}
      remark: The cell asks for a fraction, which cannot exceed 1.
    - when: {asks_percent: false, corrected: {above: 0}}
      remark: It looks like a percentage, for {corrected}.
    - when: {asks_percent: true}
      severity: warning
      remark: It looks like a fraction, for {corrected:.1%}.
    - when: {asks_percent: true, measure: [docf, modern_plant_share]}
      spoils_cell: false
    - when: {asks_percent: true, measure: modern_plant_share}
      severity: note
  fails: {oxidation: 10}
  passes: {oxidation: 0.1}

mcf-below-one:
  title: MCF below 1 at managed landfills
  indicator: site_mcf
  where: {category: 5.A.1.a}
  needs: an MCF for managed anaerobic sites
  at_least: 1
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 3.1
  repair: true
  once_for: [rows]
  explains: [mcf-out-of-range]
  why: The MCF is 1 by definition at managed anaerobic sites, and any lower value cuts the methane in proportion.
  remedy: Use an MCF of 1, or report the waste under the kind of site that justifies a lower one.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3 and recommendation 7
  message: The MCF for {where} in {year} is {reported}, where 1 is expected.
  question: Why is the MCF for {category} below 1 in {years}? Please provide the evidence on how the sites are managed.
  fails: {category: 5.A.1.a, mcf: 0.7}
  passes: {category: 5.A.1.a, mcf: 1}

mcf-out-of-range:
  title: MCF out of range for the kind of site
  indicator: mcf
  where: {under: 5.A}
  at_least: 0.16
  at_most: 1
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Tables 3.1 and 3.5
  repair: true
  why: Each kind of site has its own MCF. A row may average several kinds, so each range spans all that the row can hold.
  remedy: Use the default for the kind of site, weighted by tonnage where a row holds several.
  source: IPCC defaults and their ranges, as printed in Havránek, Appendix 2, and in bonsai-ipcc 0.5.3
  message: The MCF for {where} in {year} is {reported}, outside the range of {low} to {high} for such sites.
  question: Which kinds of site does {category} hold in {years}, and how was its MCF derived?
  cases:
    - {when: {category: 5.A.1.a}, at_least: 0.9, at_most: 1}
    - {when: {category: 5.A.1.b}, at_least: 0.4, at_most: 0.7}
    - {when: {category: 5.A.1.c}, at_least: 0.16, at_most: 0.7}
    - {when: {category: 5.A.2}, at_least: 0.28, at_most: 0.96}
    - {when: {category: 5.A.2.a}, at_least: 0.64, at_most: 0.96}
    - {when: {category: 5.A.2.b}, at_least: 0.28, at_most: 0.52}
    - {when: {category: 5.A.3}, at_least: 0.3, at_most: 0.96}
    - when: {value: {above: 1}}
      severity: error
      remark: An MCF cannot exceed 1.
    - when: {value: {at_most: 0}}
      severity: error
      explains: [decay-deviation]
      remark: With it the sites would give no methane at all.
  fails: {category: 5.A.2, mcf: 0.1}
  passes: {category: 5.A.2, mcf: 0.6}

recovery-above-limit:
  title: Methane recovery above what landfills achieve
  indicator: recovery_share
  at_most: 0.75
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3, on methane recovery
  once_for: [rows]
  explains: [tier1-arithmetic]
  why: Over a landfill's life, gas systems capture about three quarters of the methane at best. This limit also caps recovery in the Tier 1 values.
  remedy: Report only recovery that is metered, or derived from the electricity generated.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3
  message: Recovery at {where} in {year} is {recovery} kt CH4, {value:.0%} of the {generated} kt generated, above the limit of {limit:.0%}.
  question: Is recovery metered at the sites? Please provide the records for {years}.
  fails: {emissions: 10, flared: 40}
  passes: {emissions: 40, flared: 10}

oxidation-out-of-range:
  title: Oxidation factor above 0.1
  indicator: oxidation
  at_most: 0.1
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 3.2
  repair: true
  once_for: [rows]
  why: The IPCC's default is 0, and 0.1 for well-covered sites. A higher value needs measurements.
  remedy: Use 0 or 0.1, or cite the measurements.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.2
  message: The oxidation factor for {where} in {year} is {reported}, above {limit}.
  question: Which measurements support the oxidation factor for {years}, and do they include losses through cracks?
  cases:
    - {when: {value: {above: 1}}, severity: error}
  fails: {oxidation: 0.3}
  passes: {oxidation: 0.1}

methane-fraction-out-of-range:
  title: Methane fraction of landfill gas out of range
  indicator: methane_fraction
  at_least: 0.4
  at_most: 0.6
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3
  repair: true
  once_for: [rows]
  why: Decomposing waste gives about equal volumes of methane and CO2.
  remedy: Use 0.5, or cite measurements of the gas as generated, not as collected.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.2
  message: The methane fraction for {where} in {year} is {reported}, outside the range of {low} to {high}.
  question: Which measurements support the methane fraction for {years}?
  cases:
    - {when: {value: {above: 1}}, severity: error}
  fails: {methane_fraction: 0.3}
  passes: {methane_fraction: 0.55}

tier1-arithmetic:
  title: Emissions do not follow from the Party's own Tier 1 inputs
  indicator: submitted_over_calculated
  at_least: 0.95
  at_most: 1.05
  severity: error
  principle: accuracy
  basis: quality-control
  why: For a Party that used the mass balance, its own inputs must give its own result.
  remedy: Recompute the emissions, or report the inputs that were really used.
  source: Ackerman, Moomaw and Taylor (2003), Box 2 and section II.C; the limit of 5% is auditor's own
  message: Landfill CH4 for {year} is {reported}, but the mass balance on the Party's own inputs gives {calculated} kt.
  question: Please provide the calculation for {years}. Were other inputs used than those reported?
  cases:
    - {when: {capped: true}, remark: That is with recovery capped at its limit.}
  fails: {method: mass balance, activity: 1000, mcf: 1, doc: 0.15, docf: 0.6, emissions: 30}
  passes: {method: mass balance, activity: 1000, mcf: 1, doc: 0.15, docf: 0.6, emissions: 60}

input-missing:
  title: An input of the landfill estimate is missing
  indicator: input_absent
  where: {essential: true}
  at_most: 0
  severity: warning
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
    - {when: {essential: false}, severity: note}
  fails: {emissions: 50, activity: 1000, doc: 0.15}
  passes: {emissions: 50, activity: 1000, doc: 0.15, mcf: 1, population: 8010, waste_generation_rate: 1,
    fraction_landfilled: 0.34, composition: {food: 1}}
