ief-impossible:
  title: An implied emission factor is above its physical limit
  checks: Implied emission factors, compared with their physical limits
  indicator: emission_factor
  sectors: [waste]
  chart: {of: value, unit: "{unit}", title: "{what}, {where}"}
  needs: an emission factor for incineration, open burning, biological treatment or effluent N2O
  at_most: physical_limit
  likelihood: certain
  principle: accuracy
  basis: quality-control
  once_for: [rows]
  explains: [ief-out-of-range, factor-differs-from-default, sludge-looks-dry, peer-outlier]
  why: >-
    One tonne of pure carbon gives 3,667 kg of CO2 or 1,333 kg of CH4. The nitrogen emitted as N2O cannot exceed the
    nitrogen in the waste.
  remedy: Check that the activity data cover all the waste behind the emissions, in the same unit.
  source: Conservation of mass
  message: The {what} for {where} in {year} is {value} {unit}, above the physical limit of {limit} {unit}.
  question: >-
    The {what} of {where} is {value} {unit} in {year}, above the physical limit of {limit} {unit}. Do the activity data
    and the emissions for {years} cover the same waste, and are their units correct?
  brief: "{value} {unit} in {year}"
  quotes: []
  cases:
    - {when: {under: 5.C, is_european_union: true}, skip: true}
    - {when: {effect_conditional: true}, remark: "If the factor were at that limit, emissions would be {higher_or_lower}."}
  fails: {category: 5.C.1, gas: CO2, ief: 4302}
  passes: {category: 5.C.1, gas: CO2, ief: 1200}

ief-out-of-range:
  title: An implied emission factor is outside the expected range
  checks: Implied emission factors, compared with their expected ranges
  indicator: emission_factor
  sectors: [waste]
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
    A factor outside the range should be supported by national measurements. Landfills have no range, because their
    emissions come from the waste of earlier years. Digesters have none, because their implied emission factor includes
    the gas that they recover.
  remedy: Check the units, or cite the measurements.
  source: >-
    2006 IPCC Guidelines, volume 5, Tables 4.1 and 6.11, and Table 6.8a of the 2019 Refinement. They print no range for
    burning, so this tool derives one from Tables 2.5 and 5.2 to 5.6. It ends at the highest default plus 100% (section
    5.7.1), or at the highest national factor printed if that is more, and starts at a tenth of the lowest figure. The
    CH4 of incineration may be 0.
  message: The {what} for {where} in {year} is {value} {unit}, outside the range of {low} to {high} ({range_source}).
  question: >-
    The {what} of {where} is {value} {unit} in {year}, outside the expected range of {low} to {high} ({range_source}).
    Which measurements support the factor for {years}, and are the units correct?
  brief: "{value} {unit} in {year}, against {low} to {high}"
  cases:
    # The rule methane-above-capacity judges these.
    - {when: {under: 5.D, gas: CH4}, skip: true}
    - {when: {effluent_alone: true}, remark: "This factor is for the effluent alone, without the N2O from treatment plants."}
    - {when: {biogenic_co2: true}, likelihood: remote, remark: "This CO2 is biogenic, and is not included in any total."}
    - {when: {effect_conditional: true}, remark: "If the factor were {limit}, emissions would be {higher_or_lower}."}
  fails: {category: 5.B.1, gas: CH4, ief: 40}
  passes: {category: 5.B.1, gas: CH4, ief: 10}

factor-at-bound:
  title: An implied emission factor is exactly at one end of the IPCC range
  checks: Implied emission factors, compared with the ends of the IPCC range
  indicator: distance_from_bound
  sectors: [waste]
  chart: {of: factor, unit: "{unit}", title: "{what}, {where}"}
  at_least: 0.0001
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [gases, rows]
  explains: [factor-differs-from-default, peer-outlier]
  why: >-
    The end of a range is an extreme case, and is unlikely to be a country's average. For wastewater, the highest CH4
    factor means that all wastewater is treated anaerobically.
  remedy: >-
    Derive the factor from the treatment in use, and check that the activity data cover all the waste or wastewater.
  source: 2006 IPCC Guidelines, volume 5, Tables 4.1, 6.2 and 6.11, and Table 6.8a of the 2019 Refinement under its profile
  message: The {what} of {where} is {factor} {unit} in {year}, exactly the {end} end of the IPCC range.
  question: >-
    The {what} of {where} is {factor} {unit} in {year}, which is the {end} end of the IPCC range. What is the basis of
    the factor for {years}? Do the activity data cover all the waste or wastewater, and is the factor in the unit of the
    table?
  brief: "{factor} {unit} in {year}"
  fails: {category: 5.D.2, ief: 0.25}
  passes: {category: 5.D.2, ief: 0.05}

factor-differs-from-default:
  title: An implied emission factor differs considerably from the IPCC default
  checks: Implied emission factors, compared with the IPCC defaults
  indicator: distance_from_default
  sectors: [waste]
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
    If a Party reports that it uses default factors, its implied factors should equal them. If it uses other factors, it
    should explain why. An error that is repeated every year shows only in a comparison with the default.
  remedy: >-
    Apply the default to activity data in its own unit, or document the national factor and declare it in Summary 3.
  source: The defaults of the 2006 IPCC Guidelines, volume 5, Tables 2.6, 4.1, 5.2, 5.6 and 6.11. The margin of 25% is set by this tool.
  message: The {what} for {where} in {year} is {compared} {unit}, against a default of {default} ({default_source}).
  question: >-
    The {what} of {where} is {compared} {unit} in {year}, against the IPCC default of {default}. Which factor was applied
    for {years}, and to which activity data? Please give the source of the factor.
  brief: "{compared} {unit} in {year}, against {default}"
  quotes: [country specific + factor, default + factor, IEF, wet, fresh, dry matter, 2019 Refinement, plants + not]
  cases:
    - {when: {effluent_alone: true}, remark: "This factor is for the effluent alone, without the N2O from treatment plants."}
    - {when: {is_adjusted: true, gas: CH4}, remark: "This value counts only the methane emitted. If the methane recovered is added, the factor is {factor}."}
    - when: {is_adjusted: true, gas: CO2}
      question: >-
        The CO2 emissions of {where} are {compared} {unit} of waste in {year} (biogenic and non-biogenic waste
        together), against the IPCC default of {default}. Which fossil carbon content was applied for {years}, and what
        is its source?
      remark: >-
        This value is per tonne of biogenic and non-biogenic waste together. Per tonne of non-biogenic waste alone, the
        factor is {factor}.
    - {when: {factor_type: default}, likelihood: suspect, remark: Summary 3 states that default factors are used.}
    - when: {effect_conditional: true, fits_refinement: false}
      remedy: State whether the amounts are dry matter or wet weight, and use or document a factor on the same basis.
      remark: >-
        With the default factor, emissions would be {higher_or_lower} if the amount is dry matter, or {change_if_wet} if
        it is wet weight.
      question: >-
        The {what} of {where} is {compared} {unit} in {year}, against IPCC defaults of {dry} for dry matter and {wet}
        for wet weight. Is the amount treated ({base} kt) given as dry matter or as wet weight? Which factor was applied
        for {years}?
    - {when: {says_wet: true}, remark: "This default is for wet weight, because the inventory states that the amount is wet weight (see the quoted text)."}
    - when: {fits_refinement: true}
      remedy: State in the inventory report whether the factor is from the 2019 Refinement, and why it applies.
      likelihood: possible
      remark: >-
        The defaults of the 2019 Refinement, which include N2O from treatment plants and from nutrient-rich waters, can
        give such a factor, so the difference may be one of method. With the 2006 default and the same amount of
        nitrogen, emissions would be {higher_or_lower}.
      question: >-
        The {what} of {where} is {factor} {unit} in {year}, against the default of {default} in the 2006 IPCC
        Guidelines. Was the 2019 Refinement used for {years}? Please provide the factors, and the N2O emissions from
        treatment plants and from effluent separately.
  fails: {category: 5.B.2, activity: 7000, emissions: 7.5, factor_type: D}
  passes: {category: 5.B.2, activity: 7000, emissions: 14, factor_type: D}

wet-weight-as-dry:
  title: The default factor for wet weight is used in a table that asks for dry matter
  checks: Use of wet weight or dry matter in Table 5.B
  indicator: distance_from_wet_default
  sectors: [waste]
  above: 0.02
  likelihood: likely
  principle: comparability
  basis: reporting-tables; 2006 IPCC Guidelines, volume 5, Table 4.1
  once_for: [gases, rows]
  explains: [factor-differs-from-default, composting-factors-low, peer-outlier]
  why: >-
    Table 5.B asks for dry matter. A factor equal to the default for wet weight means that the amount is wet weight, or
    that the emissions are too low.
  remedy: Report the waste as dry matter, and use the factor for dry matter.
  source: 2006 IPCC Guidelines, volume 5, Table 4.1. The margin of 2% is set by this tool.
  message: >-
    The {what} for {where} in {year} is {factor} {unit}. The default for wet weight is {wet}, but the table asks for dry
    matter, for which the default is {dry} (2006 IPCC Guidelines).
  question: >-
    The {what} of {where} corresponds to the IPCC default for wet weight ({wet} {unit}), and not to the default for dry
    matter ({dry} {unit}). Is the amount treated in {years} given as wet weight or as dry matter?
  brief: "{factor} {unit} in {year}, against {dry} for dry matter"
  quotes: [dry, wet, fresh]
  cases:
    - {when: {is_adjusted: true}, remark: "Without the methane recovered, the factor is {compared}."}
    - when: {effect_conditional: true}
      remark: >-
        If the amount is dry matter, the emissions of this row would be {higher_or_lower} with the default factors. If
        it is wet weight, the factor is correct.
    - when: {says_wet: true}
      remedy: Convert the amount treated to dry matter in Table 5.B.
      remark: >-
        The inventory states that the amount is wet weight (see the quoted text). For wet weight, the factor is correct.
      question: >-
        The amount treated in {row} appears to be given as wet weight. Please provide it as dry matter for {years}, as
        Table 5.B asks.
  fails: {category: 5.B.1, gas: CH4, ief: 4}
  passes: {category: 5.B.1, gas: CH4, ief: 10}

factor-of-another-row:
  title: An implied emission factor equals the default for another treatment, or for dry matter
  checks: Use of the default factor that belongs to the treatment
  indicator: distance_from_misplaced_default
  sectors: [waste]
  chart: {of: factor, unit: "{unit}", title: "{what}, {where}"}
  above: 0.0002
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Tables 4.1, 5.3 and 5.6, and section 5.8.1
  once_for: [rows]
  explains: [ief-out-of-range, factor-differs-from-default, burning-factor-far-below, peer-outlier]
  why: >-
    A factor that equals the default for another treatment was probably taken from the wrong line of the Guidelines, or
    the waste is reported in the wrong row.
  remedy: >-
    Move the waste to the row for its treatment, or use the factor for the row in which it is now reported. Report
    incinerated waste as wet weight.
  source: 2006 IPCC Guidelines, volume 5, Tables 4.1, 5.3 and 5.6, and section 5.4.2
  message: The {what} for {where} in {year} is {factor} {unit}, which is the 2006 IPCC default for {other_name}.
  question: >-
    The {what} of {where} is {factor} {unit} in {year}, which is the IPCC default for {other_name}. The nearest default
    for this row is {default}. How was this waste treated in {years}, and which factor applies to it?
  brief: "{factor} {unit} in {year}"
  cases:
    - when: {basis: wet, other_basis: dry}
      remedy: Report the amount burned as wet weight, and use a factor for wet weight.
      remark: The table asks for wet weight.
      question: >-
        The {what} of {where} is {factor} {unit} in {year}, which is the IPCC default for {other_name}. The table asks
        for wet weight. Is the amount burned in {years} given as wet weight or as dry matter?
    - when: {effect_conditional: true}
      remark: >-
        If the amount is wet weight, emissions would be {higher_or_lower} with the default of {default}. If it is dry
        matter, the emissions are correct.
  fails: {category: 5.C.1.a.i, ief: 6.5}
  passes: {category: 5.C.1.a.i, ief: 0.06}

factor-power-of-ten:
  title: A factor differs from its default by a power of ten
  checks: Units of the activity data, factors and parameters
  indicator: powers_from_default
  sectors: &others [energy, ippu, agriculture, lulucf]
  chart: &level {of: amount, unit: "{unit}", title: "{what}, {where}"}
  at_most: 0
  likelihood: likely
  principle: accuracy
  basis: quality-control
  once_for: [gases, rows]
  explains: [factor-outside-range, peer-outlier]
  explains_in_any_year: [factor-outside-range, factor-jump]
  why: >-
    A factor that would equal its default if the decimal point were moved usually shows a wrong unit. The unit of
    the activity data is the likely cause if the factor is 1,000 or a million times too high for every gas of the row, or
    so low that the default would give over 2% of the national total.
  remedy: Check the units of the activity data, the factor and the emissions.
  source: >-
    The defaults of the 2006 IPCC Guidelines, volumes 2 to 4, and of the 2019 Refinement for agriculture. This tool
    allows 25% around a power of 1,000, and 5% around 10 and 100.
  message: The {what} of {where} is {reported} in {year}, about {times} the IPCC default of {defaults} ({range_source}).
  question: >-
    The {what} of {row} is {reported} in {year}, against the IPCC default of {defaults}. Are its value and its unit
    correct for {years}, and which value was used to estimate the emissions?
  brief: "{reported} in {year}, against {defaults}"
  cases:
    - when: {effect_conditional: true}
      remark: >-
        If the activity data are right, emissions would be {higher_or_lower} with the default. If only their unit is
        wrong, the emissions are not affected.
    - when: {blames_activity: true}
      explains: [activity-jump, factor-jump, coal-production-differs, manure-nitrogen-unbalanced]
      remedy: Enter the activity data in the unit that the table asks for.
      remark: >-
        The likely cause is the unit of the activity data, which are entered as {entered} and appear to be
        {activity_error}. In that case, the emissions are not affected.
      question: >-
        The activity data of {row} are entered as {entered} in {year}, which gives a {what} of {reported}, against the
        IPCC default of {defaults}. Are the activity data for {years} in the unit that the table asks for? Please confirm
        that the emissions are not affected.
  fails: {category: 2.A.1, gas: CO2, ief: 0.00052, activity: 1000000, emissions: 520}
  passes: {category: 2.A.1, gas: CO2, ief: 0.52, activity: 1000, emissions: 520}

factor-outside-range:
  title: A factor is outside the range of the IPCC Guidelines
  checks: Factors and parameters, compared with the IPCC ranges
  indicator: times_outside_range
  sectors: *others
  chart: *level
  at_most: margin
  likelihood: suspect
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [gases, rows]
  quota: levels
  explains: [peer-outlier]
  quotes: [confidential, suppress]
  why: >-
    A factor outside the range should be supported by national data. The range of a group of fuels spans all its fuels,
    and is 10% wider for a Party that uses gross calorific values. Where the factor depends on the technology, or on how a
    Party divides its emissions between rows, it is questioned only if it is over ten times the upper end.
  remedy: Check that the activity data and the emissions cover the same sources, or cite the national data.
  source: >-
    2006 IPCC Guidelines, volumes 2 to 4, and the 2019 Refinement for agriculture. The margins of 2% and of ten times are
    set by this tool.
  message: >-
    The {what} of {where} is {reported} in {year}, outside the range of {range_low} to {range_high} ({range_source}).
  question: >-
    The {what} of {row} is {reported} in {year}, outside the range of {range_low} to {range_high} that follows from the
    IPCC Guidelines. Please provide the national data that support the values for {years}, or correct the
    figures from which they follow.
  brief: "{reported} in {year}, against {range_low} to {range_high}"
  cases:
    - {when: {effect_conditional: true}, remark: "If it were {nearest_end}, emissions would be {higher_or_lower}."}
    - {when: {is_in_total: false}, likelihood: unlikely, remark: This figure does not affect the national total.}
  fails: {category: 2.A.1, gas: CO2, ief: 0.3, activity: 1000, emissions: 300}
  passes: {category: 2.A.1, gas: CO2, ief: 0.5, activity: 1000, emissions: 500}

factor-of-special-case:
  title: A factor equals the IPCC default for a special case
  checks: Use of default factors that hold only in special cases
  indicator: distance_from_special_default
  sectors: *others
  chart: *level
  above: 0.0002
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [rows]
  why: >-
    Some defaults hold only under conditions that the Party has to show, such as abatement at every plant. Without such
    data, Tier 1 for nitric acid assumes no abatement.
  remedy: Show that the case applies to the whole category in every year, or use the general default.
  source: 2006 IPCC Guidelines, volume 3, section 3.3.2.2 and Table 3.3, and volume 4, Table 11.1
  message: >-
    The {what} of {where} is {reported} in {year}, which is the IPCC default for {other_name}. With the general default
    of {usual_default}, emissions would be {higher_or_lower}.
  question: >-
    The {what} of {row} is {reported} in {year}, which is the IPCC default for {other_name}. What shows that this factor
    applies to the whole category in {years}?
  fails: {category: 2.B.2, gas: N2O, ief: 0.002, activity: 1000, emissions: 2}
  passes: {category: 2.B.2, gas: N2O, ief: 0.009, activity: 1000, emissions: 9}

share-impossible:
  title: A share is more than the whole
  checks: Fractions and percentages, compared with the whole
  indicator: share_of_whole
  sectors: *others
  at_most: 1.01
  likelihood: likely
  principle: accuracy
  basis: quality-control
  once_for: [measures, rows]
  why: A fraction cannot exceed 1, nor a percentage 100. Usually a percentage was entered where the table asks for a fraction.
  remedy: Enter the figure in the unit that the table asks for.
  source: Physical limit
  message: The {what} of {where} is {reported} in {year}, but it cannot be more than {physical_limit}.
  question: >-
    The {what} of {row} is {reported} in {year}, but it cannot be more than {physical_limit}. Please correct it for
    {years}. Which value was used to estimate the emissions?
  fails: {category: 3.D, frac_leach: 30}
  passes: {category: 3.D, frac_leach: 0.3}

percentage-as-fraction:
  title: Fractions are entered in a column for percentages
  checks: Use of percentages where the table asks for them
  indicator: largest_percentage
  sectors: *others
  above: 1
  likelihood: likely
  principle: comparability
  basis: reporting-tables
  once_for: [measures, rows]
  explains: [factor-power-of-ten, factor-outside-range]
  why: If no entry of a column for percentages exceeds 1, the entries are probably fractions. Emissions are seldom affected.
  remedy: Multiply the entries by 100.
  source: The units of the reporting tables
  message: The {what} of {where} is {reported} in {year}, and no entry of this column is above 1%.
  question: Are the entries for the {what} in {years} fractions? If so, please give them in percent, as the table asks.
  fails: {category: 3.A.1.a, digestibility: 0.7}
  passes: {category: 3.A.1.a, digestibility: 70}
