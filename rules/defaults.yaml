ief-impossible:
  title: An emission factor above what is physically possible
  indicator: emission_factor
  chart: {of: value, unit: "{unit}", title: "{what}, {where}"}
  needs: an emission factor for incineration, open burning, biological treatment or effluent N2O
  at_most: physical_limit
  likelihood: certain
  principle: accuracy
  basis: quality-control
  once_for: [rows]
  explains: [ief-out-of-range, factor-differs-from-default, sludge-looks-dry, peer-outlier]
  why: A tonne of pure carbon gives 3,667 kg of CO2 or 1,333 kg of CH4, and no more nitrogen can leave as N2O than went in.
  remedy: Check that the activity data cover all the waste behind the emissions, in the same unit.
  source: Conservation of mass
  message: The {what} for {where} in {year} is {value} {unit}, above the physical limit of {limit} {unit}.
  question: >-
    The {what} of {where} is {value} {unit} in {year}, above the physical limit of {limit}. Do its activity data and emissions for {years}
    cover the same waste, in the right units?
  brief: "{value} {unit} in {year}"
  quotes: []
  cases:
    - {when: {under: 5.C, is_european_union: true}, skip: true}
    - {when: {effect_conditional: true}, remark: "If the factor were at that limit, emissions would be {higher_or_lower}."}
  fails: {category: 5.C.1, gas: CO2, ief: 4302}
  passes: {category: 5.C.1, gas: CO2, ief: 1200}

ief-out-of-range:
  title: An emission factor outside the expected range
  indicator: emission_factor
  chart: {of: value, unit: "{unit}", title: "{what}, {where}"}
  needs: an emission factor for composting, incineration, open burning or effluent N2O
  where: {value: {above: 0}, is_european_union: false}
  at_least: range_low
  at_most: range_high
  likelihood: possible
  principle: comparability
  basis: methods; 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [gases, rows]
  explains: [factor-differs-from-default, peer-outlier]
  why: >-
    A factor outside the range needs national measurements behind it. Landfills have no range, because their emissions come
    from the waste of earlier years. Digesters have none, because their printed factor includes the gas that they recover.
  remedy: Check the units, or cite the measurements.
  source: >-
    2006 IPCC Guidelines, volume 5, Tables 4.1 and 6.11, and Table 6.8a of the 2019 Refinement. They print no range for burning,
    so this tool derives one from Tables 2.5 and 5.2 to 5.6. It ends at the highest default plus 100% (section
    5.7.1), or at the highest national factor printed if that is more, and starts at a tenth of the lowest figure.
    The CH4 of incineration may be 0.
  message: The {what} for {where} in {year} is {value} {unit}, outside the range of {low} to {high} ({range_source}).
  question: >-
    The {what} of {where} is {value} {unit} in {year}, outside the expected range of {low} to {high}. Which
    measurements support it for {years}, and are the units right?
  brief: "{value} {unit} in {year}, against {low} to {high}"
  cases:
    # The rule methane-above-capacity judges these.
    - {when: {under: 5.D, gas: CH4}, skip: true}
    - {when: {effluent_alone: true}, remark: "This factor is for the effluent alone, without the N2O of the plants."}
    - {when: {biogenic_co2: true}, likelihood: unlikely, remark: "This CO2 is biogenic, and counts in no total."}
    - {when: {effect_conditional: true}, remark: "If the factor were {limit}, emissions would be {higher_or_lower}."}
  fails: {category: 5.B.1, gas: CH4, ief: 40}
  passes: {category: 5.B.1, gas: CH4, ief: 10}

factor-at-bound:
  title: An emission factor exactly at the end of its range
  indicator: distance_from_bound
  chart: {of: factor, unit: "{unit}", title: "{what}, {where}"}
  at_least: 0.0001
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [gases, rows]
  explains: [factor-differs-from-default, peer-outlier]
  why: >-
    The end of a range is an extreme case, and is unlikely to be a country's average. For wastewater, the upper end of CH4
    means that all of it is treated anaerobically.
  remedy: Derive the factor from the treatment in use, and check that the activity data are the whole load.
  source: 2006 IPCC Guidelines, volume 5, Tables 4.1, 6.2 and 6.11, and Table 6.8a of the 2019 Refinement under its profile
  message: The {what} of {where} is {factor} {unit} in {year}, exactly the {end} end of the IPCC range.
  question: >-
    The {what} of {where} is {factor} {unit} for {years}, the {end} end of the IPCC range. What is its basis? Do the
    activity data cover only the part that emits most, or was a default taken in another unit?
  brief: "{factor} {unit} in {year}"
  fails: {category: 5.D.2, ief: 0.25}
  passes: {category: 5.D.2, ief: 0.05}

factor-differs-from-default:
  title: An emission factor far from the default
  indicator: distance_from_default
  chart: {of: factor, unit: "{unit}", title: "{what}, {where}", beside: default, beside_title: "IPCC default"}
  where: {is_isolated: false, other_gas_is_wet: false, base: {above: 0}}
  at_least: -0.25
  at_most: 0.25
  likelihood: unlikely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [rows]
  explains: [ief-out-of-range, peer-outlier]
  why: >-
    A Party that declares default factors should arrive at them, and one that departs from them should say why. A factor
    that is the same every year makes no step in the time series, so only its level shows an error.
  remedy: Apply the default to activity data in its own unit, or document the national factor and declare it in Summary 3.
  source: The defaults of the 2006 IPCC Guidelines, volume 5, Tables 2.6, 4.1, 5.2, 5.6 and 6.11. The margin of 25% is set by this tool.
  message: The {what} for {where} in {year} is {factor} {unit}, against a default of {default} ({default_source}).
  question: >-
    The {what} of {where} is {factor} {unit} in {year}, against the IPCC default of {default}. Which factor was
    applied for {years}, on what evidence, and to which activity data?
  brief: "{factor} {unit} in {year}, against {default}"
  quotes: [country specific + factor, default + factor, IEF, wet, fresh, dry matter, 2019 Refinement, plants + not]
  cases:
    - {when: {effluent_alone: true}, remark: "This factor is for the effluent alone, without the N2O of the plants."}
    - {when: {is_adjusted: true, gas: CH4}, remark: "Without the methane recovered, the factor is {compared}."}
    - {when: {is_adjusted: true, gas: CO2}, remark: "With the biogenic part of the waste included, the factor is {compared}."}
    - {when: {factor_type: default}, likelihood: suspect, remark: Summary 3 declares default factors.}
    - when: {effect_conditional: true}
      remark: >-
        With the default factor, emissions would be {higher_or_lower} if the amount is dry matter, or {change_if_wet} if it is
        wet weight.
      question: >-
        The {what} of {where} is {compared} {unit} in {year}, against IPCC defaults of {dry} for dry matter and {wet} for wet
        weight. Are the {base} kt treated dry matter or wet weight, and which factor was applied for {years}?
    - {when: {says_wet: true}, remark: "That default is for wet weight, because the amount is taken as wet weight (see the text quoted)."}
    - when: {fits_refinement: true}
      likelihood: possible
      remark: The defaults of the 2019 Refinement, with N2O from plants and from eutrophic water, can give such a factor.
      question: >-
        The {what} of {where} is {factor} {unit} in {year}, against the default of {default} in the 2006 IPCC
        Guidelines. Was the 2019 Refinement used for {years}? Please give the factors, and the N2O of plants and of
        effluent separately.
  fails: {category: 5.B.2, activity: 7000, emissions: 7.5, factor_type: D}
  passes: {category: 5.B.2, activity: 7000, emissions: 14, factor_type: D}

wet-weight-as-dry:
  title: The factor for wet weight in a table for dry matter
  indicator: distance_from_wet_default
  above: 0.02
  likelihood: likely
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, Table 4.1
  once_for: [gases, rows]
  explains: [factor-differs-from-default, composting-factors-low, peer-outlier]
  why: Table 5.B asks for dry matter. A factor equal to the default for wet weight means that the amount is wet weight, or that the emissions are too low.
  remedy: Report the waste as dry matter, and use the factor that goes with it.
  source: 2006 IPCC Guidelines, volume 5, Table 4.1. The margin of 2% is set by this tool.
  message: >-
    The {what} for {where} in {year} is {factor} {unit}. The default for wet weight is {wet}, but the table asks for dry
    matter, for which the default is {dry} (2006 IPCC Guidelines).
  question: >-
    The {what} of {where} follows the IPCC default for wet weight, {wet} {unit}, and not that for dry matter, {dry}. Is
    the amount treated in {years} wet weight or dry matter?
  brief: "{factor} {unit} in {year}, against {dry} for dry matter"
  quotes: [dry, wet, fresh]
  cases:
    - {when: {is_adjusted: true}, remark: "Without the methane recovered, the factor is {compared}."}
    - when: {effect_conditional: true}
      remark: >-
        If the amount is dry matter, the default factors would make the emissions of the row {higher_or_lower}. If it is wet
        weight, this factor is right.
    - when: {says_wet: true}
      remark: The amount is taken as wet weight (see the text quoted), so this factor is right.
      question: The amount treated in {category} is given as wet weight. Please give it as dry matter for {years}, as Table 5.B asks.
  fails: {category: 5.B.1, gas: CH4, ief: 4}
  passes: {category: 5.B.1, gas: CH4, ief: 10}

factor-of-another-row:
  title: The default factor of another treatment, or of dry matter
  indicator: distance_from_misplaced_default
  chart: {of: factor, unit: "{unit}", title: "{what}, {where}"}
  above: 0.0002
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Tables 4.1, 5.3 and 5.6, and section 5.8.1
  once_for: [rows]
  explains: [ief-out-of-range, factor-differs-from-default, burning-factor-far-below, peer-outlier]
  why: A factor that equals the default of another row was probably taken from the wrong line, or the waste stands in the wrong row.
  remedy: Move the waste to the row of its treatment, or take that row's factor. Report burned waste as wet weight.
  source: 2006 IPCC Guidelines, volume 5, Tables 4.1, 5.3 and 5.6, and section 5.4.2
  message: The {what} for {where} in {year} is {factor} {unit}, which is the 2006 IPCC default for {other_name}.
  question: >-
    The {what} of {where} is {factor} {unit} for {years}, the IPCC default for {other_name}. The nearest default for this row is
    {default}. How is this waste treated, and which factor is meant?
  brief: "{factor} {unit} in {year}"
  cases:
    - when: {basis: wet, other_basis: dry}
      remark: The table asks for wet weight.
      question: >-
        The {what} of {where} is {factor} {unit} for {years}, the IPCC default for {other_name}, in a table for wet
        weight. Is the amount burned wet weight or dry matter?
    - when: {effect_conditional: true}
      remark: If the amount is wet weight, the default of {default} would make emissions {higher_or_lower}. If it is dry matter, they are right.
  fails: {category: 5.C.1.a.i, ief: 6.5}
  passes: {category: 5.C.1.a.i, ief: 0.06}
