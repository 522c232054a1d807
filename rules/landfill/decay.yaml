k-out-of-range:
  title: Decay rate k out of range
  indicator: k_over_range
  at_least: 1
  at_most: 1
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 3.3
  once_for: [rows]
  why: >-
    k sets how soon the methane comes, so it shapes the trend and the base year. Where the sheet names no climate, the
    range spans the wet and the dry zone.
  remedy: Use the default for the climate and the material, or cite the measurements. Give k per year, not the half-life.
  source: 2006 IPCC Guidelines, volume 5, Table 3.3
  message: The decay rate k for {material} is {amount} a year, outside the range of {lowest} to {highest} for {climate} ({default_source}).
  question: Which measurements support the decay rate for {material}, and which climate zone does the model assume?
  cases:
    - when: {amount: {at_most: 0}}
      severity: error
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
  severity: warning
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
      severity: error
      spoils_cell: true
      remark: Waste cannot decay before it is landfilled, so no estimate is built on it.
  fails: {delay_months: 12}
  passes: {delay_months: 6}

material-carbon-impossible:
  title: A material's DOC or DOCf is above 100%
  indicator: carbon_share_of_material
  at_most: 1
  severity: error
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
  severity: note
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
    - {when: {whole_history: true}, at_least: 0}
    - {when: {own_k: true}, severity: warning}
  fails: {year: [1985, 2000], activity: [1000, 1000], k: 0.09, emissions: [null, 40]}
  passes: {year: [1970, 2000], activity: [1000, 1000], k: 0.09, emissions: [null, 40]}

methane-above-carbon:
  title: More methane than the landfilled carbon allows
  indicator: released_over_ceiling
  at_most: 1
  severity: warning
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
    Up to {until} the Party reports {released} kt CH4 as emitted or recovered at landfills, {value:.1f} times the
    {ceiling} kt that all the degradable carbon landfilled by then could give. The emission for {year} is {reported}.
  question: Please provide the deposit history and the carbon contents behind the landfill methane up to {until}.
  cases:
    - {when: {own_history: true}, severity: error}
  fails: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], doc: 0.15, emissions: [null, null, 900]}
  passes: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], doc: 0.15, emissions: [null, null, 3]}

decay-deviation:
  title: Landfill methane implies an unusual yield a tonne of waste
  indicator: submitted_over_decay_range
  chart: {beside: decay, beside_title: "First-order decay"}
  at_least: 1
  at_most: 1
  severity: warning
  principle: accuracy
  quotes: [inert, dry + weight, dry + basis, dry matter]
  why: >-
    The 95% range of decay takes in the IPCC's ranges for the tonnage and the parameters, so a figure outside it rests on
    inputs that the tables do not show. The distance to the range must be significant. Against a screening figure it is
    no effect, and is raised only if it lasts, rests on the Party's own deposits, and the yield is unusual for any region.
    A Party that names the mass balance as its method is not judged.
  remedy: Give the model's deposit history, composition and parameters, so that its result can be recomputed.
  basis: data-reported; 2006 IPCC Guidelines, volume 5, sections 3.2.1 and 3.8
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6, and Tables 2.3, 2.4 and 3.3
  message: Landfill CH4 for {year} is {reported}.
  question: >-
    Please provide the deposit history, the waste composition, and the DOC, DOCf, k and oxidation factor behind the
    landfill methane for {years}.
  cases:
    - {when: {gap_over_threshold: {at_most: 1}}, at_least: -1.0e+13, at_most: 1.0e+13}
    - {when: {screening: true, lasting: false}, at_least: -1.0e+13, at_most: 1.0e+13}
    - {when: {screening: true, usual_potential: true}, at_least: -1.0e+13, at_most: 1.0e+13}
    - {when: {screening: true, filled_share: {above: 0.6}}, at_least: -1.0e+13, at_most: 1.0e+13}
    - when: {potential: {at_least: 0}}
      remark: >-
        With the recovery, and at the decay rates of the recomputation, it implies that a tonne of waste yields
        {potential:,.0f} kg CH4 over its life. The regional DOC of the {ipcc_edition} gives {ipcc_low:.0f} to
        {ipcc_high:.0f} kg at such sites, and the recomputation assumes {modelled_potential:,.0f} kg. {by_the_fit}
      question: >-
        Which waste composition, DOC, DOCf, k and oxidation factor lie behind the landfill methane for {years}? The
        figure for {year} implies {potential:,.0f} kg CH4 a tonne of waste, against {ipcc_low:.0f} to {ipcc_high:.0f} kg
        on the regional DOC of the {ipcc_edition}.
    - when: {screening: false}
      remark: >-
        First-order decay on the Party's own inputs gives {rounded_decay} kt, with a 95% range of {rounded_decay_low} to
        {rounded_decay_high} kt. The effect counts only the part beyond that range.
    - when: {screening: true}
      remark: The recomputation is a screening figure that rests on defaults or filled years, so the gap is no error in itself.
    - when: {screening: true, value: {below: 1}, potential: {at_least: 0}}
      says: [inert]
      severity: note
      remark: The Party says that its tonnage includes inert waste, which lowers the yield.
      question: >-
        How much of the tonnage landfilled in {years} is inert? The methane for {year} implies {potential:,.0f} kg CH4 a
        tonne of all the waste; please give the degradable tonnage and its DOC, so that the yield can be checked.
    - when: {screening: true, value: {above: 1}, potential: {at_least: 0}}
      says: [dry + weight, dry + basis, dry matter]
      severity: note
      remark: The Party says that its tonnage is dry weight, which raises the yield, for the defaults are for wet waste.
      question: >-
        What are the wet weight and the DOC of the waste landfilled in {years}? The methane for {year} implies
        {potential:,.0f} kg CH4 a dry tonne, which cannot be set against the defaults for wet waste.
  fails: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], mcf: 1, doc: 0.15, emissions: [null, null, 12]}
  passes: {year: [1998, 1999, 2000], activity: [0, 1000, 1000], mcf: 1, doc: 0.15, emissions: [null, null, 4]}

decay-arithmetic:
  title: Emissions do not follow from the Party's own decay model
  indicator: submitted_over_own_decay
  chart: {beside: decay, beside_title: "First-order decay"}
  at_least: 0.95
  at_most: 1.05
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6
  explains: [decay-deviation]
  why: Where the sheet gives the whole history and every parameter, the recomputation is exact and must give the Party's own result.
  remedy: Check the model against the parameter sheet. If it departs from the IPCC's equations, say how.
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6; the 5% is auditor's own
  message: Landfill CH4 for {year} is {reported}, but first-order decay on the Party's own inputs gives {decay} kt ({gap:+.0%}).
  question: Please provide the calculation for {years}. Were other inputs or equations used than those in the sheet?
  fails:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 5]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
  passes:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 4.3]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
