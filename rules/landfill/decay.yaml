k-out-of-range:
  title: The decay rate (k) is outside the IPCC range
  checks: Decay rate (k)
  indicator: k_over_range
  at_least: 1
  at_most: 1
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 3.3
  once_for: [rows]
  why: >-
    The decay rate determines how soon the methane is generated, so it affects the trend and the base year. If the
    parameter sheet gives no climate zone, the range covers both the wet and the dry zone.
  remedy: >-
    Use the default for the climate and the material, or cite the measurements. Give k per year, not the half-life.
  source: 2006 IPCC Guidelines, volume 5, Table 3.3
  message: >-
    The decay rate k for {material} is {amount} per year, outside the range of {lowest} to {highest} for {climate}
    ({default_source}).
  question: >-
    Which measurements support the decay rate of {amount} per year for {material}, and which climate zone does the model
    assume?
  cases:
    - when: {amount: {at_most: 0}}
      likelihood: certain
      spoils_cell: true
      remark: A decay rate must be above zero, so this tool makes no estimate with this value.
    - when: {looks_like_half_life: true}
      remark: The value may be the half-life in years, which is ln(2) / k.
  fails: {k: 0.09, climate: temperate dry}
  passes: {k: 0.09, climate: temperate wet}

delay-out-of-range:
  title: The delay before decay starts is outside the IPCC range
  checks: Delay before decay starts
  indicator: delay_months
  at_least: 0
  at_most: 6
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, section 3.2.3
  once_for: [rows]
  why: >-
    Good practice is a mean delay of up to six months. A longer delay moves methane to later years, and needs evidence.
  remedy: >-
    Use the default of six months, or cite the evidence for another delay. With the default, decay starts on 1 January
    of the year after disposal.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.3, on delay time
  message: The delay before decay starts is {reported}, outside the range of {low} to {high} months.
  question: Which evidence supports a delay of {reported} before the decay of landfilled waste starts?
  cases:
    - when: {value: {below: 0}}
      likelihood: certain
      spoils_cell: true
      remark: Waste cannot decay before it is landfilled, so this tool makes no estimate with this value.
  fails: {delay_months: 12}
  passes: {delay_months: 6}

material-carbon-impossible:
  title: The DOC or DOCf of a material is above 100%
  checks: Upper limit of the DOC and DOCf of each material
  indicator: carbon_share_of_material
  at_most: 1
  likelihood: certain
  principle: accuracy
  basis: quality-control; 2006 IPCC Guidelines, volume 5, equation 3.2
  repair: true
  once_for: [rows]
  why: >-
    DOC is a share of the material's weight, and DOCf a share of that carbon. This tool makes no estimate with a share
    above 100%.
  remedy: Enter the share as a fraction between 0 and 1.
  source: Physical limit
  message: The {what} of {item} is {reported}, which is more than 100%.
  question: The {what} of {item} is given as {reported}. Which value does the landfill model use?
  fails: {doc: {food: 1.5}}
  passes: {doc: {food: 0.15}}

history-too-short:
  title: The historical data on waste disposal cover less than three half-lives
  checks: Length of the historical data on waste disposal
  indicator: history_in_half_lives
  chart: {of: value, unit: "half-lives", title: "Length of the deposit history"}
  at_least: 3
  likelihood: unlikely
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, sections 3.2.1 and 3.6
  stands_alone: true
  why: >-
    Waste that was landfilled before the first year of data still emits methane, so a short history underestimates
    emissions, above all in the early years. A history is complete if it starts in 1950, or in a year without disposal.
    This check does not run if only the reporting tables are provided, because they do not show disposal before the base
    year.
  remedy: Estimate the deposits back to 1950, by population if nothing better is known, and include them in the model.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.1
  message: >-
    The data on waste disposal start in {first_year}. By {year}, they cover {value:.1f} half-lives of {half_life:.1f}
    years each. At least {limit} half-lives are needed.
  question: >-
    Does the landfill model include waste that was landfilled before {first_year}? If so, please provide the amounts.
  cases:
    - {when: {whole_history: true}, skip: true}
    - {when: {own_k: true}, likelihood: likely}
  fails: {year: [1985, 2000], activity: [1000, 1000], k: 0.09, emissions: [null, 40]}
  passes: {year: [1970, 2000], activity: [1000, 1000], k: 0.09, emissions: [null, 40]}

methane-above-carbon:
  title: Landfill methane exceeds what the landfilled carbon can produce
  checks: Landfill methane, compared with the carbon landfilled
  indicator: released_over_ceiling
  at_most: 1
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, equations 3.2 to 3.6
  explains: [decay-deviation, decay-arithmetic]
  why: >-
    Landfills cannot produce more methane than their carbon allows. The upper limit uses the highest DOC of the range
    and converts all of it to methane, whereas a real landfill converts about a quarter. The finding is an error if all
    historical amounts were reported, and none was estimated by this tool.
  remedy: Check the units of the tonnage, the emissions and the recovery, and that no deposits are left out.
  source: Physical limit
  message: >-
    The CH4 emitted and recovered at landfills up to {until} adds up to {released} kt. This is {value:.1f} times the
    {ceiling} kt that all the degradable carbon landfilled by then could produce. The largest annual amount is in
    {year}, when emissions are {reported}.
  question: >-
    The CH4 emitted and recovered at landfills up to {until} adds up to {released} kt, but the carbon landfilled could
    produce at most {ceiling} kt. Please provide the historical amounts of waste and the carbon contents that were used.
  cases:
    - {when: {own_history: true}, likelihood: certain}
  fails: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], doc: 0.15, emissions: [null, null, 900]}
  passes: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], doc: 0.15, emissions: [null, null, 3]}

decay-deviation:
  title: Landfill methane implies an unusual yield per tonne of waste
  checks: Landfill methane, compared with a first-order decay estimate
  indicator: submitted_over_decay_range
  chart: {beside: decay, beside_title: "First-order decay"}
  at_least: 1
  at_most: 1
  likelihood: possible
  principle: accuracy
  basis: data-reported; 2006 IPCC Guidelines, volume 5, sections 3.2.1 and 3.8
  explains_in_any_year: [landfill-model-unexplained]
  quotes: [inert, dry + weight, dry + basis, dry matter]
  why: >-
    The 95% range of the first-order decay estimate includes the IPCC uncertainty ranges for the amount of waste and the
    parameters. A figure outside it depends on inputs that the tables do not show. The effect is the difference from the
    nearer end of that range. If the estimate uses defaults (a screening estimate), no effect is given. In that case,
    this tool questions the difference only if it lasts for several years, is based on reported amounts of waste, and
    implies a yield that is unusual for any region. A Party that reports the mass balance as its method is not checked.
  remedy: Give the model's deposit history, composition and parameters, so that its result can be recomputed.
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6, and Tables 2.3, 2.4 and 3.3
  message: >-
    Landfill CH4 for {year} is {reported}. This tool's first-order decay estimate is {decay} kt, with a 95% range of
    {decay_low} to {decay_high} kt.
  question: >-
    Please provide the historical amounts of waste, the waste composition, and the DOC, DOCf, decay rate (k) and
    oxidation factor that were used to estimate landfill CH4 for {years} ({reported} in {year}). Are the amounts given
    as wet weight, and do they include inert waste?
  cases:
    - {when: {screening: true, lasting: false}, skip: true}
    # The defaults are for wet weight, and give too little for dry matter.
    - {when: {screening: true, says_dry: true, value: {above: 1}}, skip: true}
    - {when: {screening: true, usual_potential: true}, skip: true}
    - {when: {screening: true, filled_share: {above: 0.6}}, skip: true}
    # Inert waste in the tonnage can easily halve the yield.
    - {when: {screening: true, value: {at_least: 0.5, below: 1}}, likelihood: remote}
    - when: {screening: true}
      remark: >-
        This is only a screening estimate. It uses default values or estimated amounts of waste, so the difference is
        not in itself an error. If the reported amounts include inert waste, the estimate and its range are too high.
    - when: {potential: {at_least: 0}}
      remark: >-
        The reported emissions and recovery imply a yield of {potential:,.0f} kg CH4 per tonne of waste over the whole
        period of decay. The IPCC regional values for DOC give {ipcc_low:.0f} to {ipcc_high:.0f} kg at such sites.
  fails: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], mcf: 1, doc: 0.15, emissions: [null, null, 12]}
  passes: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], mcf: 1, doc: 0.15, emissions: [null, null, 4]}

decay-arithmetic:
  title: Emissions do not follow from the inputs of the decay model
  checks: Landfill methane, recomputed from the inputs of the decay model
  indicator: submitted_over_own_decay
  chart: {beside: decay, beside_title: "First-order decay"}
  at_least: 0.95
  at_most: 1.05
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6
  explains: [decay-deviation]
  why: >-
    If the parameter sheet gives all historical amounts and every parameter, the recomputation is exact and must give
    the reported result.
  remedy: Check the model against the parameter sheet. If it departs from the IPCC equations, explain how.
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6; the 5% is set by this tool
  message: Landfill CH4 for {year} is {reported}, but first-order decay with {party_s} own inputs gives {decay} kt.
  question: >-
    Landfill CH4 for {year} is {reported}, but first-order decay with the inputs provided gives {decay} kt. Please
    provide the calculation for {years}. Were other inputs or equations used?
  fails:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 5]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
  passes:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 4.3]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}

landfill-parameters-not-stated:
  title: The parameters of the landfill model are not stated
  checks: Reporting of the parameters of the landfill model
  indicator: parameters_absent
  at_most: 0
  likelihood: remote
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, section 3.8
  stands_alone: true
  explains_in_any_year: [decay-deviation, landfill-model-unexplained]
  quotes: []
  why: >-
    The reporting tables have no cell for most parameters of first-order decay, so a key category cannot be recomputed
    from them. This is no fault of the submission, so it is a minor point. Until it is closed, the letter requests the
    parameters once, with the parameter sheet as an enclosure. Notes that can be resolved only with these parameters are
    listed under this one.
  remedy: Report the parameters of the landfill model, in the inventory report or in the parameter sheet.
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.7, for the parameters; Table 7 of the submission, for the key category
  message: >-
    Solid waste disposal is a key category in {year}, with {emitted} kt of CH4. The estimate cannot be reproduced,
    because the following inputs are missing from the reporting tables and from any parameter sheet: {input}.
  question: >-
    Please provide the following inputs of the landfill model for the years up to {year}: {input}. They can be entered
    in the enclosed parameter sheet.
  fails: {key_category: L, emissions: 50, docf: 0.5}
  passes: {key_category: L, emissions: 50, doc: 0.15, docf: 0.5, k: 0.09, oxidation: 0.1, methane_fraction: 0.5}
