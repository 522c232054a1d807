# The method and limits of Ackerman, Moomaw and Taylor (2003), for the tables of the 1996 Guidelines.
defaults:
  edition: ipcc-1996
  decay_from_year_of_deposit: true
  implies_carbon: false
  caps_calculated: true
  gwp_report: SAR
  mass_balance_methods: [mass balance, T1, Tier 1, D, default, IPCC default]

rules:
  doc-out-of-range:
    indicator: doc
    likelihood: likely
    repair: true
    spoils_cell: true
    question: How was DOC for {years} derived? Please provide the waste composition behind it.
    cases:
      - when: {value: {at_most: 0}}
        likelihood: certain
        remark: Waste without degradable carbon would give no methane at all.
      - when: {value: {above: 0.54}}
        likelihood: certain
        remark: No waste in the IPCC's table, not even pure wood, holds that much degradable carbon.
    above: 0
    at_most: 0.2
    why: For a plausible composition the 1996 equation gives no more than 0.2. The Tufts review found 0, about 0.5 and 1.
    source: Ackerman, Moomaw and Taylor (2003), section II.D.3
    message: DOC for {where} in {year} is {reported}, where a value above {low} and up to {high} is expected.

  docf-out-of-range:
    indicator: docf
    likelihood: likely
    repair: true
    message: DOCf for {where} in {year} is {reported}, outside the range of {low} to {high} ({low:.0%} to {high:.0%}).
    question: Which DOCf and which DOC does the landfill model use for {years}?
    cases:
      - when: {value: {at_least: 0.08, at_most: 0.28}}
        remark: It looks like DOC, the carbon content of the waste, entered in the cell for DOCf.
      - when: {value: {above: 1}}
        likelihood: certain
      - {when: {value: {at_most: 0}}, likelihood: certain, explains: [decay-deviation]}
    at_least: 0.5
    at_most: 0.77
    why: The default of 1996 is 0.77, and a Party that counts lignin in DOC may go down to 0.5.
    source: Ackerman, Moomaw and Taylor (2003), section II.D.2

  mcf-below-one:
    indicator: site_mcf
    likelihood: likely
    repair: true
    source: Ackerman, Moomaw and Taylor (2003), section II.D.3 and recommendation 7
    message: The MCF for {where} in {year} is {reported}, where 1 is expected.
    cases: []
    where: {annex_i: true}
    needs: an MCF, from an Annex I Party
    why: Nearly all land disposal in Annex I Parties is in managed landfills, and any MCF below 1 cuts the methane in proportion.

  # The tables of the time asked for every input, so those that others can stand in for are noted too.
  input-missing:
    where: {}

  # The review replaced every input that it doubted.
  mcf-out-of-range:
    likelihood: likely
    repair: true
    message: The MCF for {where} in {year} is {reported}, outside the range of {low} to {high} for such sites.
    cases:
      - when: {value: {above: 1}}
        likelihood: certain
        remark: An MCF cannot exceed 1.
      - when: {value: {at_most: 0}}
        likelihood: certain
        explains: [decay-deviation]
        remark: With it the sites would give no methane at all.
    why: Each type of site has its own MCF. A row may average several kinds, so each range spans all that the row can hold.
  oxidation-out-of-range:
    likelihood: likely
    repair: true
    why: The IPCC's default is 0, and 0.1 for well-covered sites. A higher value needs measurements.
    source: Ackerman, Moomaw and Taylor (2003), section II.D.2
    cases:
      - {when: {value: {above: 1}}, likelihood: certain}
  doc-composition-mismatch: {likelihood: likely, repair: true, cases: []}
  landfilled-mass-mismatch: {likelihood: likely, repair: true}
  methane-fraction-out-of-range: {likelihood: likely, repair: true}
  waste-generation-rate: {repair: true, spoils_cell: true}

  # The review named every such figure, whatever its size.
  base-year-drop: {likelihood: possible}
  composition-implausible: {likelihood: likely}
  recovery-above-limit: {likelihood: likely}

  # These hold a Party to the 2006 Guidelines.
  landfill-co2: off
  landfill-parameter-drift: off
  landfill-parameters-not-stated: off
  material-doc-out-of-range: off
  mcf-not-default: off
  methane-follows-tonnage: off
  recovery-fixed-share: off
  recovery-high: off
