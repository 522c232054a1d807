k-out-of-range:
  title: Decay rate k out of range
  indicator: k_over_range
  at_least: 1
  at_most: 1
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 3.3
  once_for: [rows]
  why: >-
    k sets how soon the methane comes, so it shapes the trend and the base year. Where the sheet names no climate, the
    range spans the wet and the dry zone.
  remedy: Use the default for the climate and the material, or cite the measurements. Give k per year, not the half-life.
  source: 2006 IPCC Guidelines, volume 5, Table 3.3
  message: The decay rate k for {material} is {amount} per year, outside the range of {lowest} to {highest} for {climate} ({default_source}).
  question: Which measurements support the decay rate for {material}, and which climate zone does the model assume?
  cases:
    - when: {amount: {at_most: 0}}
      likelihood: certain
      spoils_cell: true
      remark: A decay rate must be above zero, so no estimate is built on it.
    - when: {looks_like_half_life: true}
      remark: It looks like the half-life in years, which is ln 2 / k.
  fails: {k: 0.09, climate: temperate dry}
  passes: {k: 0.09, climate: temperate wet}

delay-out-of-range:
  title: Delay before decay out of range
  indicator: delay_months
  at_least: 0
  at_most: 6
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3
  once_for: [rows]
  why: Good practice is a mean delay of up to six months. A longer one puts methane off to later years, and needs evidence.
  remedy: Use 6 months, with which decay starts on 1 January after the year of deposit, or cite the evidence.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.3, on delay time
  message: The delay before decay starts is {reported}, outside the range of {low} to {high} months.
  question: Which evidence supports a delay of {reported}?
  cases:
    - when: {value: {below: 0}}
      likelihood: certain
      spoils_cell: true
      remark: Waste cannot decay before it is landfilled, so no estimate is built on it.
  fails: {delay_months: 12}
  passes: {delay_months: 6}

material-carbon-impossible:
  title: A material's DOC or DOCf is above 100%
  indicator: carbon_share_of_material
  at_most: 1
  likelihood: certain
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equation 3.2
  repair: true
  once_for: [rows]
  why: DOC is a share of the material's weight, and DOCf a share of that carbon. No estimate is built on a share above the whole.
  remedy: Enter the share as a fraction between 0 and 1.
  source: Physical limit
  message: The {what} of {item} is {reported}, which is more than the whole.
  question: Which {what} does the landfill model use for {item}?
  fails: {doc: {food: 1.5}}
  passes: {doc: {food: 0.15}}

history-too-short:
  title: Deposit history shorter than three half-lives
  indicator: history_in_half_lives
  chart: {of: value, unit: "half-lives", title: "Length of the deposit history"}
  at_least: 3
  likelihood: unlikely
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, sections 3.2.1 and 3.6
  stands_alone: true
  why: >-
    Waste from before the history starts still emits, so a short history understates the early years most. A history
    from 1950, or from a year without deposits, is whole. Workbooks alone are not judged, for they never show deposits
    before the base year.
  remedy: Estimate the deposits back to 1950, by population if nothing better is known, and include them in the model.
  source: 2006 IPCC Guidelines, volume 5, section 3.2.1
  message: >-
    The deposits given start in {first_year}. By {year} they span {value:.1f} half-lives of {half_life:.1f} years, where
    {limit} are needed.
  question: Does the landfill model include deposits before {first_year}? If so, please provide them.
  cases:
    - {when: {whole_history: true}, skip: true}
    - {when: {own_k: true}, likelihood: likely}
  fails: {year: [1985, 2000], activity: [1000, 1000], k: 0.09, emissions: [null, 40]}
  passes: {year: [1970, 2000], activity: [1000, 1000], k: 0.09, emissions: [null, 40]}

methane-above-carbon:
  title: More methane than the landfilled carbon allows
  indicator: released_over_ceiling
  at_most: 1
  likelihood: likely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 3.2 to 3.6
  explains: [decay-deviation, decay-arithmetic]
  why: >-
    No more methane can have left the landfills than their carbon gives. The ceiling takes DOC at the top of its range
    and turns all of it into methane, where a real landfill turns about a quarter. It is an error if no year of the
    history was filled.
  remedy: Check the units of the tonnage, the emissions and the recovery, and that no deposits are left out.
  source: Physical limit
  message: >-
    Landfill CH4 for {year} is {reported}, and no year up to {until} has more emitted and recovered. Together these years
    have {released} kt. This is {value:.1f} times the {ceiling} kt that all the degradable carbon landfilled by then could give.
  question: Please provide the deposit history and the carbon contents behind the landfill methane up to {until}.
  cases:
    - {when: {own_history: true}, likelihood: certain}
  fails: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], doc: 0.15, emissions: [null, null, 900]}
  passes: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], doc: 0.15, emissions: [null, null, 3]}

decay-deviation:
  title: Landfill methane implies an unusual yield per tonne of waste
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
    The 95% range of decay takes in the IPCC's ranges for the tonnage and the parameters, so a figure outside it rests on
    inputs that the tables do not show. The effect is the distance to that range. Against a screening figure there is no
    effect, and the gap is raised only if it lasts, rests on the inventory's own deposits, and implies a yield that is unusual for
    any region. A Party that names the mass balance as its method is not judged.
  remedy: Give the model's deposit history, composition and parameters, so that its result can be recomputed.
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6, and Tables 2.3, 2.4 and 3.3
  message: >-
    Landfill CH4 for {year} is {reported}. First-order decay gives {decay} kt, with a 95% range of {decay_low} to
    {decay_high} kt.
  question: >-
    Please provide the deposit history, the waste composition, and the DOC, DOCf, k and oxidation factor behind the
    landfill methane for {years}. Is the tonnage wet weight, and does it include inert waste?
  cases:
    - {when: {screening: true, lasting: false}, skip: true}
    - {when: {screening: true, usual_potential: true}, skip: true}
    - {when: {screening: true, filled_share: {above: 0.6}}, skip: true}
    - when: {screening: true}
      remark: That is a screening figure of this tool. It rests on defaults or filled years, so the gap is not an error in itself.
    - when: {potential: {at_least: 0}}
      remark: >-
        The reported emissions and recovery imply a yield of {potential:,.0f} kg CH4 per tonne of waste over its life. The
        IPCC's regional values for DOC give {ipcc_low:.0f} to {ipcc_high:.0f} kg at such sites.
  fails: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], mcf: 1, doc: 0.15, emissions: [null, null, 12]}
  passes: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], mcf: 1, doc: 0.15, emissions: [null, null, 4]}

decay-arithmetic:
  title: Emissions do not follow from the inputs of the decay model
  indicator: submitted_over_own_decay
  chart: {beside: decay, beside_title: "First-order decay"}
  at_least: 0.95
  at_most: 1.05
  likelihood: likely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6
  explains: [decay-deviation]
  why: Where the sheet gives the whole history and every parameter, the recomputation is exact and must give the inventory's own result.
  remedy: Check the model against the parameter sheet. If it departs from the IPCC's equations, say how.
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6; the 5% is set by this tool
  message: Landfill CH4 for {year} is {reported}, but first-order decay on {party_s} own inputs gives {decay} kt.
  question: Please provide the calculation for {years}. Were other inputs or equations used than those in the sheet?
  fails:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 5]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
  passes:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 4.3]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}

landfill-parameters-not-stated:
  title: The parameters of the landfill model are not stated
  indicator: parameters_absent
  at_most: 0
  likelihood: possible
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, section 3.8
  stands_alone: true
  explains_in_any_year: [decay-deviation, landfill-model-unexplained]
  quotes: []
  why: >-
    The reporting tables have no cell for most parameters of first-order decay, so a key category cannot be recomputed from
    them. The question is asked once, for the latest year, and it covers the other findings that only these parameters can settle.
  remedy: Fill in the parameter sheet, and put it beside the reporting tables.
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.7, for the parameters; Table 7 of the submission, for the key category
  message: >-
    Solid waste disposal is a key category in {year}, with {emitted} kt of CH4. Neither the reporting tables nor a parameter
    sheet give {input}, so the estimate cannot be reproduced.
  question: >-
    Please provide the values that the landfill model uses for {input}, up to {year}. A parameter sheet for them comes with
    the letter.
  fails: {key_category: L, emissions: 50, docf: 0.5}
  passes: {key_category: L, emissions: 50, doc: 0.15, docf: 0.5, k: 0.09, oxidation: 0.1, methane_fraction: 0.5}
