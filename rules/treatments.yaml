ief-impossible:
  title: An emission factor beyond physics
  indicator: emission_factor
  needs: an emission factor for incineration, open burning, biological treatment or effluent N2O
  severity: error
  principle: accuracy
  basis: quality-control
  once_for: [rows]
  explains: [ief-out-of-range, peer-outlier]
  why: A tonne of pure carbon gives 3,667 kg of CO2 or 1,333 kg of CH4, and no more nitrogen can leave as N2O than went in.
  remedy: Check that the activity data covers all the waste behind the emissions, in the same unit.
  source: Conservation of mass
  message: The {what} for {where} in {year} is {value} {unit}, above the physical limit of {limit} {unit}.
  question: Do the activity data and the emissions of {category} for {years} cover the same waste, in the right units?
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
  title: An emission factor outside the IPCC range
  indicator: emission_factor
  needs: an emission factor for composting, incineration, open burning or effluent N2O
  severity: warning
  principle: comparability
  basis: methods; 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [gases, rows]
  explains: [peer-outlier]
  why: >-
    A factor outside the range needs national measurements behind it. Landfills have no range, for decay unties their
    emissions from the year's waste; nor have digesters, whose printed factor includes the gas that they recover.
  remedy: Check the units, or cite the measurements.
  source: Ranges of the IPCC 2006 Guidelines; for composting and burning, as in bonsai-ipcc 0.5.3, with the highest of any technology
  message: The {what} for {where} in {year} is {value} {unit}, outside the IPCC range of {low} to {high}.
  question: Which measurements support the {what} of {category} for {years}?
  cases:
    - {when: {under: 5.B.1, gas: CH4}, at_least: 0.08, at_most: 20}
    - {when: {under: 5.B.1, gas: N2O}, at_least: 0.2, at_most: 1.6}
    - {when: {under: 5.C.1, gas: CH4}, at_least: 0, at_most: 1.8}
    - {when: {under: 5.C.1, gas: N2O}, at_least: 0, at_most: 1.8}
    - {when: {under: 5.C.2, gas: CH4}, at_least: 0, at_most: 13.5}
    - {when: {under: 5.C.2, gas: N2O}, at_least: 0, at_most: 3}
    - {when: {under: 5.D, gas: N2O}, at_least: 0.0005, at_most: 0.25}
    - {when: {effect_over_threshold: {below: 0.01}}, severity: note}
    - {when: {printed: false}, remark: "It follows from emissions of {reported} and activity data of {base} kt."}
  fails: {category: 5.B.1, gas: CH4, ief: 40}
  passes: {category: 5.B.1, gas: CH4, ief: 10}

wet-weight-as-dry:
  title: The factor for wet waste in the table for dry matter
  indicator: distance_from_wet_default
  # An average over members lands near a default only by chance.
  where: {sums_members: false}
  above: 0.02
  severity: warning
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, Table 4.1
  once_for: [gases, rows]
  explains: [peer-outlier]
  why: Table 5.B asks for dry matter. A factor equal to the wet default means that the tonnage is wet, or that the emissions are too low.
  remedy: Report the waste as dry matter, and use the factor that goes with it.
  source: IPCC 2006 defaults for composting, as in bonsai-ipcc 0.5.3
  message: The {what} for {where} in {year} is {amount} {unit}, the default for wet waste, in a table for dry matter, where the default is {dry}. The effect shown holds if the tonnage really is dry.
  question: Is the amount composted in {years} wet weight or dry matter?
  cases:
    - {when: {printed: false}, remark: "It follows from emissions of {reported} and activity data of {base} kt."}
  fails: {category: 5.B.1, gas: CH4, ief: 4}
  passes: {category: 5.B.1, gas: CH4, ief: 10}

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
    - when: {elsewhere: false, burns: true}
      severity: warning
      remark: Yet the Party reports that waste is incinerated.
    - when: {elsewhere: false, burned: {above: 0}}
      remark: The row's activity data is {burned} kt.
    - when: {elsewhere: false, share: {above: 0}}
      remark: The share incinerated is {share:.1%}.
  fails: {fraction_incinerated: 0.2}
  passes: [{fraction_incinerated: 0.2}, {category: 5.C, gas: CO2, emissions: 100}]
