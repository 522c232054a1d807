composting-factors-low:
  title: An emission factor for composting is far below the IPCC default
  checks: Emission factors for composting, compared with the IPCC defaults
  indicator: composting_over_default
  chart: {of: value, unit: "%", title: "The lower of the two factors, as a share of its default, {where}"}
  above: 0.3334
  likelihood: unlikely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 4.1 and section 4.6
  once_for: [rows]
  explains: [ief-out-of-range, factor-differs-from-default, factor-of-another-row, peer-outlier]
  why: >-
    Table 5.B asks for dry matter, and the defaults for wet weight are 40% of those for dry matter. An even lower factor
    should be supported by national measurements.
  remedy: Report the waste as dry matter, and cite the measurements.
  source: 2006 IPCC Guidelines, volume 5, Table 4.1. The limit of a third is set by this tool.
  message: >-
    In {year}, {where} emits {factors} per kg of waste. The 2006 IPCC defaults are {dry} for dry matter, and {wet} for
    wet weight.
  question: >-
    Composting in {row} emits {factors} per kg in {year}, against IPCC defaults of {dry} for dry matter and {wet} for
    wet weight. Is the amount composted given as dry matter or as wet weight? Which measurements support the factors for
    {years}?
  quotes: [country specific + factor, dry, wet, fresh, digestion]
  cases:
    - when: {effect_conditional: true}
      remark: >-
        With the default factors, emissions would be {higher_or_lower} if the amount is dry matter, or {change_if_wet}
        if it is wet weight.
    - {when: {below_range: true}, likelihood: possible}
    - {when: {factor_type: default}, likelihood: likely, remark: Summary 3 states that default factors are used.}
    - when: {says_wet: true}
      remedy: Cite the measurements that support the factors.
      remark: >-
        The inventory states that the amount is wet weight (see the quoted text). The effect is therefore estimated with
        the defaults for wet weight.
      question: >-
        Composting in {row} emits {factors} per kg of wet waste in {year}, against IPCC defaults of {wet}. Which
        measurements support the factors for {years}? Please also give the amount as dry matter, as Table 5.B asks.
  fails: {category: 5.B.1, activity: 1000, emissions: 1.5}
  passes: {category: 5.B.1, activity: 1000, emissions: 6}

burning-factor-far-below:
  title: An emission factor for incineration or open burning is at least 100 times lower than the default
  checks: Order of magnitude of the emission factors for incineration and open burning
  indicator: burning_over_default
  chart: {of: factor, unit: "{unit}", title: "{what}, {where}", beside: default, beside_title: "IPCC default"}
  above: 0.01
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, sections 5.4 and 5.8.1
  once_for: [gases, rows]
  explains: [ief-out-of-range, factor-differs-from-default, peer-outlier]
  why: >-
    The Guidelines give these factors in g per tonne and the table asks for kg per tonne, so an error by a factor of
    1,000 is easily made.
  remedy: Check the unit of the factor, and that the emissions cover all of the row's waste.
  source: >-
    2006 IPCC Guidelines, volume 5, Table 5.6 and section 5.4.2. The limit of a hundredth is set by this tool; the
    lowest national factors that the Guidelines print are about a tenth of the default.
  message: >-
    The {what} for {where} in {year} is {factor} {unit}, {times:,.0f} times lower than the 2006 IPCC default of
    {default}{basis_of}.
  question: >-
    The {what} of {where} is {factor} {unit} in {year}, against an IPCC default of {default}{basis_of}. Please confirm
    the factor and its unit for {years}.
  brief: "{factor} {unit} in {year}, against {default}"
  fails: {category: 5.C.1.b.ii.3, gas: N2O, ief: 0.0001}
  passes: {category: 5.C.1.b.ii.3, gas: N2O, ief: 0.03}

sludge-looks-dry:
  title: The CO2 factor of incinerated sludge is too high for wet weight
  checks: Use of wet weight for incinerated sludge
  indicator: carbon_in_sludge
  chart: {of: value, unit: "%", title: "Implied carbon content of the sludge, {where}"}
  at_most: 0.175
  likelihood: unlikely
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, sections 2.3.2 and 5.8.1
  once_for: [rows]
  why: >-
    Table 5.C asks for wet weight. If dry matter is reported, all three implied emission factors appear several times
    too high.
  remedy: Report the sludge as wet weight, or state in the documentation box that it is dry matter.
  source: >-
    2006 IPCC Guidelines, volume 5, section 2.3.2 and Table 5.2: sludge is 10 to 35% dry matter, of which up to half is
    carbon. The limit is the product of the two upper figures.
  message: >-
    In {year}, {where} emits {factor} kg of CO2 per tonne of wet weight. This implies a carbon content of {value:.0%}.
    Wet sludge contains up to {limit:.1%} carbon, a limit that this tool derives from the 2006 IPCC Guidelines.
  question: >-
    The CO2 implied emission factor of {where} is {factor} kg/t in {year}, which implies a carbon content of
    {value:.0%}. Is the amount incinerated in {years} given as dry matter? If so, please provide it as wet weight, as
    Table 5.C asks.
  quotes: [dry, wet]
  fails: {category: 5.C.1.a.ii.4, gas: CO2, ief: 1662}
  passes: {category: 5.C.1.a.ii.4, gas: CO2, ief: 180}

recovery-deducted-twice:
  title: Recovery may be deducted twice in anaerobic digestion
  checks: Deduction of recovery from the default factor for anaerobic digestion
  indicator: gross_from_digestion_default
  chart: {of: factor, unit: "{unit}", title: "CH4 generated before recovery, {where}"}
  above: 0.005
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 4.1
  once_for: [rows, notes]
  explains: [digester-leakage-high, share-looks-assumed, factor-differs-from-default]
  why: >-
    The default factor for anaerobic digestion gives the methane that escapes after recovery. It does not give all the
    methane generated.
  remedy: Report the result of the default factor as the emissions, and report the recovered gas without deducting it.
  source: 2006 IPCC Guidelines, volume 5, note to Table 4.1
  message: >-
    In {year}, the CH4 emitted and recovered in {where} is {factor} {unit}. This equals the 2006 IPCC default, which
    already accounts for recovery. However, {recovery} kt of recovery are deducted, which leaves emissions of {emitted}
    kt.
  question: >-
    The default CH4 factor for anaerobic digestion already accounts for recovery. In {row}, {recovery} kt appear to be
    deducted from its result for {year}, which leaves {emitted} kt. Please explain how recovery is treated for {years}.
  fails: {category: 5.B.2, activity: 1000, emissions: 0.1, flared: 1.9}
  passes: {category: 5.B.2, activity: 1000, emissions: 2, energy_recovery: 40}

digester-leakage-high:
  title: A low share of the methane from anaerobic digestion is recovered
  checks: Share of methane from anaerobic digestion that is recovered
  indicator: treatment_recovery_share
  chart: {of: value, unit: "%", title: "Share of the methane generated that is recovered, {where}"}
  needs: CH4 emitted and recovered in digestion
  where: {under: 5.B.2, is_european_union: false}
  at_least: 0.8
  likelihood: unlikely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 4.1
  once_for: [rows]
  why: >-
    Up to 10% of the methane of a biogas plant leaks. A much higher share suggests that only a part of the recovery is
    reported.
  remedy: Report all the gas that is flared or used.
  source: 2006 IPCC Guidelines, volume 5, section 4.1, which gives 0 to 10%. The limit of twice that is set by this tool.
  message: >-
    In {year}, {where} recovers {recovery} kt of CH4 and emits {emitted} kt, so only {value:.0%} is recovered. The
    screening limit of this tool is {limit:.0%}.
  question: >-
    Anaerobic digestion in {row} recovers {recovery} kt of CH4 in {year} and emits {emitted} kt. The 2006 IPCC
    Guidelines expect that up to 10% of the methane leaks. Is all recovered gas reported for {years}?
  fails: {category: 5.B.2, emissions: 5, energy_recovery: 5}
  passes: {category: 5.B.2, emissions: 5, energy_recovery: 95}

incineration-not-reported:
  title: No emissions from incineration are reported
  checks: Reporting of emissions from incineration
  indicator: incineration_absent
  at_most: 0
  likelihood: unlikely
  principle: completeness
  basis: completeness; 2006 IPCC Guidelines, volume 5, section 5.5
  stands_alone: true
  why: >-
    Incineration with energy recovery is reported in the energy sector, so it may be correct that the waste sector has
    none. The allocation should be explained, so that Parties can be compared.
  remedy: Report the emissions, or enter IE and state in Table 9 where they are.
  source: Ackerman, Moomaw and Taylor (2003), section I.B and recommendation 2
  message: No emissions from incineration are reported in the waste sector for {year}.
  question: >-
    Was any waste incinerated without energy recovery in {years}? Where are the emissions of incinerators reported?
  cases:
    # The rule included-nowhere follows up what Table 9 says.
    - {when: {elsewhere: true, is_explained: true}, skip: true}
    - {when: {own_row: true}, remark: "The entry is {reported}."}
    - {when: {elsewhere: false, burns: true}, likelihood: likely}
    - {when: {elsewhere: false, burned: {above: 0}}, remark: "The activity data are {burned} kt."}
    - {when: {elsewhere: false, share: {above: 0}}, remark: "The share of waste incinerated is given as {share:.1%}."}
  fails: {fraction_incinerated: 0.2}
  passes: [{fraction_incinerated: 0.2}, {category: 5.C, gas: CO2, emissions: 100}]
