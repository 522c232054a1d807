ief-impossible:
  title: An emission factor beyond physics
  indicator: emission_factor
  chart: {of: value, unit: "{unit}", title: "{what}, {where}"}
  needs: an emission factor for incineration, open burning, biological treatment or effluent N2O
  severity: error
  principle: accuracy
  basis: quality-control
  once_for: [rows]
  explains: [ief-out-of-range, factor-differs-from-default, sludge-looks-dry, peer-outlier]
  why: A tonne of pure carbon gives 3,667 kg of CO2 or 1,333 kg of CH4, and no more nitrogen can leave as N2O than went in.
  remedy: Check that the activity data covers all the waste behind the emissions, in the same unit.
  source: Conservation of mass
  message: The {what} for {where} in {year} is {value} {unit}, above the physical limit of {limit} {unit}.
  question: >-
    The {what} of {where} is {value} {unit} in {year}, above the physical limit of {limit}. Do its activity data and emissions for {years}
    cover the same waste, in the right units?
  brief: "{value} {unit} in {year}"
  quotes: []
  cases:
    - when: {under: 5.C, gas: CO2}
      at_most: 3667
      remark: Even pure carbon gives no more.
    - {when: {under: [5.B, 5.C], gas: CH4}, at_most: 1333}
    - when: {under: 5.D, gas: N2O}
      at_most: 1
      remark: That is more nitrogen than the effluent holds.
    - {when: {printed: false}, remark: "It follows from emissions of {reported} and activity data of {base} kt."}
  fails: {category: 5.C.1, gas: CO2, ief: 4302}
  passes: {category: 5.C.1, gas: CO2, ief: 1200}

ief-out-of-range:
  title: An emission factor outside what the IPCC's figures suggest
  indicator: emission_factor
  chart: {of: value, unit: "{unit}", title: "{what}, {where}"}
  needs: an emission factor for composting, incineration, open burning or effluent N2O
  where: {value: {above: 0}}
  severity: warning
  principle: comparability
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 4.1
  once_for: [gases, rows]
  explains: [factor-differs-from-default, peer-outlier]
  why: >-
    A factor outside the range needs national measurements behind it. Landfills have no range, for decay unties their
    emissions from the year's waste; nor have digesters, whose printed factor includes the gas that they recover.
  remedy: Check the units, or cite the measurements.
  source: >-
    2006 IPCC Guidelines, volume 5, Tables 4.1 and 6.11, and Table 6.8a of the 2019 Refinement. For burning they print
    no range, so auditor derives one from Tables 2.5 and 5.2 to 5.6. It ends at the highest default plus 100% (section
    5.7.1), or at the highest national factor printed if that is more, and starts at a tenth of the lowest figure.
    The CH4 of incineration may be 0.
  message: The {what} for {where} in {year} is {value} {unit}, outside the range of {low} to {high}.
  question: >-
    The {what} of {where} is {value} {unit} in {year}, outside the {low} to {high} that we would expect from the 2006 IPCC defaults. Which
    measurements support it for {years}, and are the units right?
  brief: "{value} {unit} in {year}, against {low} to {high}"
  cases:
    - {when: {under: 5.B.1, gas: CH4}, at_least: 0.08, at_most: 20}
    - {when: {under: 5.B.1, gas: N2O}, at_least: 0.2, at_most: 1.6}
    - {when: {under: [5.C.1.a, 5.C.1.b, 5.C.2.a, 5.C.2.b], gas: CO2}, at_least: 6, at_most: 3667}
    - {when: {under: 5.C.1, gas: CH4}, at_least: 0, at_most: 0.474}
    - {when: {under: 5.C.1, gas: N2O}, at_least: 0.0008, at_most: 1.98}
    - {when: {under: 5.C.1, gas: N2O, waste: municipal}, at_least: 0.0008, at_most: 0.221}
    - when: {under: 5.C.1, gas: N2O, waste: [industrial, hazardous, clinical, fossil liquid]}
      at_least: 0.0008
      at_most: 0.9
    - {when: {under: 5.C.2, gas: CH4}, at_least: 0.65, at_most: 13}
    - {when: {under: 5.C.2, gas: N2O}, at_least: 0.006, at_most: 0.3}
    - {when: {under: 5.C}, basis: "methods; 2006 IPCC Guidelines, volume 5, sections 5.4 and 5.8.1"}
    - when: {under: 5.D, gas: N2O}
      at_least: 0.0005
      at_most: 0.25
      basis: methods; 2006 IPCC Guidelines, volume 5, Table 6.11
    - when: {under: 5.D, gas: N2O, effluent_alone: true, edition: ipcc-2019}
      at_least: 0.0005
      at_most: 0.091
      basis: methods; 2019 Refinement, volume 5, Table 6.8a
      question: >-
        The {what} of {where} is {value} {unit} in {year}, where the 2019 Refinement gives {low} to {high}. Which
        measurements support it for {years}, and are the units right?
    - {when: {effluent_alone: true}, remark: "That is for the effluent alone, without the N2O of the plants."}
    - {when: {effect_over_threshold: {below: 0.1}}, severity: note}
    - {when: {biogenic_co2: true}, severity: note, remark: "This CO2 is biogenic, and counts in no total."}
    - {when: {printed: false}, remark: "It follows from emissions of {reported} and activity data of {base} kt."}
  fails: {category: 5.B.1, gas: CH4, ief: 40}
  passes: {category: 5.B.1, gas: CH4, ief: 10}

factor-at-bound:
  title: A factor sits on the end of its range
  indicator: distance_from_bound
  chart: {of: factor, unit: "{unit}", title: "{what}, {where}"}
  at_least: 0.0001
  severity: warning
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [gases, rows]
  explains: [factor-differs-from-default, peer-outlier]
  why: >-
    The end of a range is an extreme case, and hardly a country's average. For wastewater, the upper end of CH4 means
    that all of it is treated without air.
  remedy: Derive the factor from the treatment in use, and check that the activity data are the whole load.
  source: The ranges of the rule ief-out-of-range (2006 IPCC Guidelines, or for effluent under its profile the 2019 Refinement), and the CH4 capacity in the 2006 IPCC Guidelines, volume 5, Table 6.2.
  message: The {what} of {where} is {factor} {unit} in {year}, exactly the {end} end of the IPCC range.
  question: >-
    The {what} of {where} is {factor} {unit} for {years}, the {end} end of the IPCC range. What is its basis? Activity
    data that cover only the part treated in the most emitting way, or a default taken in another unit, would explain it.
  brief: "{factor} {unit} in {year}"
  cases:
    - {when: {matters: false}, severity: note}
  fails: {category: 5.D.2, ief: 0.25}
  passes: {category: 5.D.2, ief: 0.05}

factor-differs-from-default:
  title: An emission factor far from the default
  indicator: distance_from_default
  needs: a factor whose distance from its IPCC default is worth a tenth of the threshold or more
  chart: {of: factor, unit: "{factor_unit}", title: "{what}, {where}", beside: default, beside_title: "IPCC default"}
  where: {is_isolated: false, base: {above: 0}, effect_over_threshold: {at_least: 0.1}}
  severity: note
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [rows]
  explains: [peer-outlier]
  why: >-
    A Party that declares default factors should arrive at them, and one that departs from them by a significant amount
    should say why. A factor that is the same every year makes no step, so only its level shows it.
  remedy: Apply the default to activity data in its own unit, or document the national factor and declare it in Summary 3.
  source: >-
    The defaults of the 2006 IPCC Guidelines, volume 5, Tables 2.6, 4.1, 5.2, 5.6 and 6.11. The margin of 25% is
    auditor's own; so is the floor, a significant effect, or a tenth of that where Summary 3 declares only defaults.
  message: >-
    The {what} for {where} in {year} is {factor} {factor_unit}, against a default of {default} ({default_source}).
  question: >-
    The {what} of {where} is {factor} {factor_unit} in {year}, against the IPCC default of {default}. Which factor was
    applied for {years}, on what evidence, and to which activity data?
  brief: "{factor} {factor_unit} in {year}, against {default}"
  quotes: [country specific + factor, default + factor, IEF, wet weight, dry matter, 2019 Refinement]
  cases:
    - {when: {effect_over_threshold: {above: 1}}, at_least: -0.25, at_most: 0.25}
    - when: {declared: default}
      at_least: -0.25
      at_most: 0.25
      severity: warning
      remark: Summary 3 declares default factors.
    - {when: {effluent_alone: true}, remark: "That is for the effluent alone, without the N2O of the plants."}
    - {when: {is_adjusted: true, gas: CH4}, remark: "Without the methane recovered, it is {compared}."}
    - {when: {is_adjusted: true, gas: CO2}, remark: "Over the biogenic tonnage too, it is {compared}."}
    - when: {under: 5.B, value: {below: 0}}
      question: >-
        The {what} of {where} is {factor} {factor_unit} in {year}, against the IPCC default of {default} for dry matter.
        Are the {base} kt treated wet weight or dry matter, and which factor was applied for {years}?
    - when: {says_wet: true}
      severity: note
      remark: The Party says that the tonnage is wet weight, for which the default is 40% of that, and the effect differs.
      question: >-
        The {what} of {where} is {factor} {factor_unit} of wet waste in {year}. Which factor was applied for {years}? Please
        also give the amount as dry matter, as Table 5.B asks.
    - when: {under: 5.D, value: {below: 0}}
      question: >-
        The {what} of {where} is {factor} {factor_unit} in {year}, against the IPCC default of {default}. Which factor
        was applied for {years}? Is nitrogen that plants remove deducted from the {base} kt reported as effluent?
    - when: {fits_refinement: true}
      severity: note
      remark: The 2019 Refinement, with its N2O from plants and from eutrophic water, can give this much.
      question: >-
        The {what} of {where} is {factor} {factor_unit} in {year}, against the default of {default} in the 2006 IPCC
        Guidelines. Was the 2019 Refinement used for {years}? Please give the factors, and the N2O of plants and of
        effluent apart.
    - when: {fits_refinement: true, effluent_alone: false}
      says: [plants + not calculated, plants + not estimated, plants + not included]
      severity: warning
      remark: Yet the Party says that it leaves the plants out.
  fails: {category: 5.B.2, activity: 7000, emissions: 7.5, factor_type: D}
  passes: {category: 5.B.2, activity: 7000, emissions: 14, factor_type: D}

composting-factors-low:
  title: Composting factors far below the defaults
  indicator: composting_over_default
  chart: {of: value, unit: "%", title: "The lower of the two factors, as a share of its default, {where}"}
  where: {over_threshold: {at_least: 0.1}}
  above: 0.3334
  severity: note
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 4.1 and section 4.6
  once_for: [rows]
  explains: [ief-out-of-range, factor-of-another-row, peer-outlier]
  why: >-
    Table 5.B asks for dry matter, and the defaults for wet waste are 40% of those for dry. A factor lower still needs
    national measurements behind it.
  remedy: Report the waste as dry matter, and cite the measurements.
  source: 2006 IPCC Guidelines, volume 5, Table 4.1. The limit of a third, and the floor of a tenth of the threshold, are auditor's own.
  message: >-
    For {year}, {where} emits {factors} a kg, against the default of {dry} for dry matter (2006 IPCC Guidelines).
  question: >-
    Composting in {category} emits {factors} a kg in {year}, against the IPCC's {dry} for dry matter and {wet} for
    wet waste. Is the amount composted wet weight or dry matter, and which measurements support the factors for {years}?
  quotes: [country specific + factor, dry, wet]
  cases:
    - {when: {gases: 2}, remark: The effect is for the gases together.}
    - when: {says_wet: false, if_wet: {above: 0}}
      remark: The effect holds if the tonnage is dry; if it is wet, the defaults for what is low give {if_wet} kt CO2 eq more than is reported.
    - {when: {says_wet: false, if_wet: {at_most: 0}}, remark: The effect holds only if the tonnage is dry.}
    - {when: {declared: [own, partly default]}, remark: Summary 3 declares factors other than the defaults.}
    - {when: {declared: default}, severity: warning, remark: Summary 3 declares default factors.}
    - {when: {below_range: true}, severity: warning, remark: A factor lies below the IPCC's range for dry matter.}
    - when: {says_wet: true}
      remark: The Party says that the tonnage is wet weight, so the effect is that of the wet defaults, {wet}.
      question: >-
        Composting in {category} emits {factors} a kg of wet waste in {year}, against IPCC defaults of {wet}. Which
        measurements support the factors for {years}? Please also give the amount as dry matter, as Table 5.B asks.
    - says: [digestion + captured, digestion + included under, digestion + together]
      remark: The Party says that the row also holds anaerobic digestion, whose factors are lower, so the effect is an upper bound.
  fails: {category: 5.B.1, activity: 1000, emissions: 1.5}
  passes: {category: 5.B.1, activity: 1000, emissions: 6}

wet-weight-as-dry:
  title: The factor for wet waste in the table for dry matter
  indicator: distance_from_wet_default
  above: 0.02
  severity: warning
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, Table 4.1
  once_for: [gases, rows]
  explains: [peer-outlier]
  why: Table 5.B asks for dry matter. A factor equal to the wet default means that the tonnage is wet, or that the emissions are too low.
  remedy: Report the waste as dry matter, and use the factor that goes with it.
  source: 2006 IPCC Guidelines, volume 5, Table 4.1
  message: >-
    The {what} for {where} in {year} is {amount} {unit}. The default for wet waste is {wet}, but the table is for dry
    matter, where it is {dry} (2006 IPCC Guidelines).
  question: >-
    The {what} of {where} follows the IPCC default for wet waste, {wet} {unit}, and not that for dry matter, {dry}. Is
    the amount treated in {years} wet weight or dry matter?
  brief: "{amount} {unit} in {year}, against {dry} for dry matter"
  quotes: [dry, wet]
  cases:
    - {when: {says_wet: false}, remark: "The effect shown, for the row's gases together, holds if the tonnage really is dry."}
    - {when: {has_other_gas: true}, remark: "Its {other_gas}."}
    - when: {says_wet: true}
      severity: note
      remark: The Party says that the tonnage is wet weight, which leaves the emissions right.
      question: The amount treated in {category} is given as wet weight. Please give it as dry matter for {years}, as Table 5.B asks.
    - {when: {effect_over_threshold: {below: 0.1}}, severity: note}
    - {when: {printed: false}, remark: "It follows from emissions of {reported} and activity data of {base} kt."}
  fails: {category: 5.B.1, gas: CH4, ief: 4}
  passes: {category: 5.B.1, gas: CH4, ief: 10}

factor-of-another-row:
  title: The default of another treatment, or of dry waste
  indicator: distance_from_misplaced_default
  chart: {of: factor, unit: "{factor_unit}", title: "{what}, {where}"}
  above: 0.0002
  severity: warning
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Tables 4.1, 5.3 and 5.6, and section 5.8.1
  once_for: [rows]
  explains: [ief-out-of-range, factor-differs-from-default, burning-factor-far-below, peer-outlier]
  why: A factor that equals the default of another row was probably taken from the wrong line, or the waste stands in the wrong row.
  remedy: Move the waste to the row of its treatment, or take that row's factor. Report burned waste as wet weight.
  source: 2006 IPCC Guidelines, volume 5, Tables 4.1, 5.3 and 5.6, and section 5.4.2
  message: The {what} for {where} in {year} is {factor} {factor_unit}, which is the 2006 IPCC default for {owner}.
  question: >-
    The {what} of {where} is {factor} {factor_unit} for {years}, the IPCC default for {owner}; for this row it is
    {default}. Which treatment does this waste get, and which factor is meant?
  brief: "{factor} {factor_unit} in {year}"
  cases:
    - when: {owner: [dry sludge, dry matter]}
      remark: Table 5.C asks for wet weight, and any effect holds only if the tonnage is wet.
      question: >-
        The {what} of {where} is {factor} {factor_unit} for {years}, the IPCC default for {owner}, in a table for wet
        weight. Is the amount burned wet weight or dry matter?
    - {when: {effect_over_threshold: {below: 0.1}}, severity: note}
    - {when: {owner: dry matter}, severity: note}
  fails: {category: 5.C.1.a.i, ief: 6.5}
  passes: {category: 5.C.1.a.i, ief: 0.06}

burning-factor-far-below:
  title: A factor for burning is orders of magnitude below the default
  indicator: burning_over_default
  chart: {of: factor, unit: "{factor_unit}", title: "{what}, {where}", beside: default, beside_title: "IPCC default"}
  above: 0.01
  severity: warning
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, sections 5.4 and 5.8.1
  once_for: [gases, rows]
  explains: [ief-out-of-range, factor-differs-from-default, peer-outlier]
  why: The Guidelines give these factors in g a tonne and the table in kg a tonne, so a slip of a thousand is easily made.
  remedy: Check the unit of the factor, and that the emissions cover all of the row's waste.
  source: >-
    2006 IPCC Guidelines, volume 5, Table 5.6 and section 5.4.2. The limit of a hundredth is auditor's own; the lowest
    national factors that the Guidelines print are about a tenth of the default.
  message: The {what} for {where} in {year} is {factor} {factor_unit}, {times:,.0f} times below the 2006 IPCC default of {default}{basis_of}.
  question: >-
    The {what} of {where} is {factor} {factor_unit} in {year}, against an IPCC default of {default}{basis_of}. Is its
    unit right for {years}?
  brief: "{factor} {factor_unit} in {year}, against {default}"
  cases:
    - {when: {effect_over_threshold: {below: 0.1}}, severity: note}
  fails: {category: 5.C.1.b.ii.3, gas: N2O, ief: 0.0001}
  passes: {category: 5.C.1.b.ii.3, gas: N2O, ief: 0.03}

sludge-looks-dry:
  title: Sludge gives more CO2 than wet sludge holds
  indicator: carbon_in_sludge
  chart: {of: value, unit: "%", title: "Carbon that the sludge must hold, {where}"}
  at_most: 0.175
  severity: note
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, sections 2.3.2 and 5.8.1
  once_for: [rows]
  why: Table 5.C asks for wet weight. A dry tonnage there makes all three factors look several times too high.
  remedy: Report the sludge as wet weight, or say in the documentation box that it is dry matter.
  source: >-
    2006 IPCC Guidelines, volume 5, section 2.3.2 and Table 5.2: sludge is 10 to 35% dry matter, of which up to half is
    carbon. The limit is the product of the two upper figures.
  message: >-
    For {year}, {where} gives {factor} kg of CO2 a tonne of wet weight, so {value:.0%} of it would be carbon. Wet sludge
    holds up to {limit:.1%}.
  question: >-
    The CO2 factor of {where}, {factor} kg/t in {year}, implies {value:.0%} carbon. Is the amount burned in
    {years} dry matter rather than wet weight?
  quotes: [dry, wet]
  cases:
    - says: [sludge + dry]
      question: The sludge in {category} seems to be given as dry matter. Please give it as wet weight for {years}, as Table 5.C asks.
  fails: {category: 5.C.1.a.ii.4, gas: CO2, ief: 1662}
  passes: {category: 5.C.1.a.ii.4, gas: CO2, ief: 180}

recovery-deducted-twice:
  title: Recovery is deducted from a default that already allows for it
  indicator: gross_from_digestion_default
  chart: {of: factor, unit: "{factor_unit}", title: "CH4 generated before recovery, {where}"}
  above: 0.005
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 4.1
  once_for: [rows, notes]
  explains: [digester-leakage-high, share-looks-assumed]
  why: The default for digestion is the methane that escapes, and not all that is generated.
  remedy: Report the default's result as the emission, and the recovered gas beside it.
  source: 2006 IPCC Guidelines, volume 5, note to Table 4.1
  message: >-
    For {year}, {where} generates {factor} {factor_unit} of CH4, the 2006 IPCC default for what escapes after recovery. Yet
    {recovery} kt are deducted from it, which leaves {emitted} kt.
  question: >-
    The default CH4 factor for digestion already accounts for recovery. Why are {recovery} kt deducted from its result
    in {category} for {year}, leaving {emitted} kt? Please review {years}.
  cases:
    - {when: {effect_over_threshold: {below: 0.1}}, severity: note}
  fails: {category: 5.B.2, activity: 1000, emissions: 0.1, flared: 1.9}
  passes: {category: 5.B.2, activity: 1000, emissions: 2, energy_recovery: 40}

digester-leakage-high:
  title: Digesters lose much of their methane
  indicator: treatment_recovery_share
  chart: {of: value, unit: "%", title: "Share of the methane generated that is recovered, {where}"}
  needs: CH4 recovered in digestion, and emissions of a tenth of the threshold or more
  where: {under: 5.B.2, is_european_union: false, emitted_over_threshold: {at_least: 0.1}}
  at_least: 0.8
  severity: note
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 4.1
  once_for: [rows]
  why: A biogas plant leaks up to a tenth of its methane. Far more suggests that only a part of the recovery is reported.
  remedy: Report all the gas that is flared or used.
  source: >-
    2006 IPCC Guidelines, volume 5, section 4.1, which gives 0 to 10%. Doubling that, and the floor of a tenth of the
    threshold, are auditor's own.
  message: For {year}, {where} recovers {recovery} kt of CH4 and emits {emitted} kt, so only {value:.0%} is recovered.
  question: >-
    Digestion in {category} recovers {recovery} kt of CH4 in {year} and emits {emitted} kt, where the 2006 IPCC Guidelines expect up to
    10% to leak. Is all recovered gas reported for {years}?
  fails: {category: 5.B.2, emissions: 5, energy_recovery: 5}
  passes: {category: 5.B.2, emissions: 5, energy_recovery: 95}

incineration-not-reported:
  title: No emissions from incineration
  indicator: incineration_absent
  at_most: 0
  severity: note
  principle: completeness
  basis: completeness; 2006 IPCC Guidelines, volume 5, section 5.5
  stands_alone: true
  why: Incinerators that recover energy are counted under energy, so their absence here may be right, but it makes Parties hard to compare.
  remedy: Report the emissions, or enter IE and say in Table 9 where they are.
  source: Ackerman, Moomaw and Taylor (2003), section I.B and recommendation 2
  message: No emissions from incineration are reported under waste for {year}.
  question: Is any waste incinerated without energy recovery in {years}? Where are the emissions of incinerators reported?
  cases:
    - when: {own_row: true}
      remark: The row holds {reported}.
    - when: {elsewhere: true}
      remark: The Party says that they are included elsewhere.
    # The Party has said where, and included-nowhere follows that.
    - {when: {elsewhere: true, in_energy: true}, at_most: 1}
    - when: {elsewhere: false, burns: true}
      severity: warning
      remark: Yet the Party reports that waste is incinerated.
    - when: {elsewhere: false, burned: {above: 0}}
      remark: The row's activity data is {burned} kt.
    - when: {elsewhere: false, share: {above: 0}}
      remark: The share incinerated is {share:.1%}.
  fails: {fraction_incinerated: 0.2}
  passes: [{fraction_incinerated: 0.2}, {category: 5.C, gas: CO2, emissions: 100}]
