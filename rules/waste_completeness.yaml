recovery-not-reported:
  title: No methane recovery is reported
  checks: Reporting of methane recovery
  indicator: recovery_absent
  at_most: 0
  likelihood: remote
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, sections 3.2.3 and 3.8
  once_for: [measures, rows]
  quotes: [recover, flar, biogas + energy, biogas + used]
  why: >-
    Most managed landfills collect gas, and every digester does. If no year shows any recovery, it may have been
    subtracted without being reported, or the emissions may be too high.
  remedy: Report flaring and energy recovery separately, from metered amounts, or explain why there is none.
  source: The recovery columns of Tables 5.A, 5.B and 5.D, and gas biomass in Table 1.A(b)
  message: >-
    For {year}, the CH4 emissions of {where} are {emitted}, with {flaring} for flaring and {used} for energy recovery.
  question: >-
    Was any CH4 flared or used for energy in {row} in {years}? If so, please provide the amounts, and state whether they
    were subtracted from the emissions.
  cases:
    # Outside Annex I, many managed sites have no gas collection.
    - {when: {kind: managed landfills, annex_i: false, denied: true, biogas: {at_most: 0}}, skip: true}
    - {when: {kind: managed landfills}, likelihood: possible, explains: [landfill-methane-irregular]}
    - {when: {kind: managed landfills, denied: true, ever_biogas: false}, likelihood: unlikely}
    - when: {kind: [managed landfills, digesters], biogas: {above: 0}}
      remark: >-
        However, Table 1.A(b) reports {biogas} TJ of biogas (about {biogas_as_methane:,.1f} kt of CH4), and no waste
        table reports any energy recovery.
    - when: {kind: digesters}
      basis: 2006 IPCC Guidelines, volume 5, equation 4.1 and section 4.6
      question: >-
        How much CH4 from the digesters of {row} was flared or used for energy in {years}, and in which energy
        category is its combustion reported?
    - when: {kind: wastewater}
      basis: 2006 IPCC Guidelines, volume 5, sections 6.2.1 and 6.2.2.6
      question: >-
        Does {row} include sludge digesters for {years}? If so, was the gas that is flared or used subtracted from the
        emissions?
  fails: {category: 5.A.1, emissions: 50, flared: NO, energy_recovery: NO}
  passes: {category: 5.A.1, emissions: 50, flared: 5, energy_recovery: NO}

recovery-dropped:
  title: Recovery is no longer reported, although emissions continue
  checks: Continued reporting of recovery
  indicator: recovery_ended
  at_most: 0
  likelihood: possible
  principle: consistency
  basis: time-series
  once_for: [measures, rows]
  why: >-
    Gas collection is seldom removed. A notation key after years with numbers more often means that the data are no
    longer collected.
  remedy: Report the recovery, or explain in the documentation box when and why it ended.
  source: The inventory's own earlier years
  message: >-
    The {what} of {where} was {last} kt in {last_year}. It is {reported} in {year}, although the row still reports
    emissions.
  question: Did the {what} of {row} end after {last_year}, when it was {last} kt, or are the data for {years} missing?
  cases:
    - {when: {explained: true}, likelihood: remote}
  quotes: [recover, flar]
  fails: {category: 5.A.1.a, year: [1999, 2000], emissions: 50, flared: [10, NO]}
  passes: {category: 5.A.1.a, year: [1999, 2000], emissions: 50, flared: [10, 12]}

source-not-occurring:
  title: A source that most Parties have is reported as not occurring (NO) in every year
  checks: Common sources reported as not occurring (NO)
  indicator: usual_source_absent
  at_most: 0
  likelihood: remote
  principle: completeness
  basis: completeness; 2006 IPCC Guidelines, volume 5, sections 3.5, 4.2, 5.5 and 6.2
  stands_alone: true
  quotes: [unmanaged, dump, illegal + landfill, uncontrolled, sludge + incinerat, clinical + incinerat, hazardous + incinerat]
  why: >-
    Old dumps emit for decades, and they are more likely where the managed sites recover almost no gas. Most countries
    compost, treat wastewater and incinerate some clinical or hazardous waste.
  remedy: >-
    Explain why the source does not occur, or else estimate it, or use IE and state in Table 9 which row includes it.
  source: The list of sources, and the limit of 10% for recovery, are set by this tool.
  message: The tables report no {usual_source} in {years}. The entry for the {what} of {where} is {reported}.
  question: >-
    The tables report no {usual_source} in {years}. Please confirm that this source did not occur. If its emissions are
    included in another row, please name that row and use the notation key IE.
  cases:
    # A country that has only managed sites usually collects their gas.
    - {when: {recovered_share: {below: 0.1}}, likelihood: unlikely}
    - when: {under: 5.A}
      remedy: >-
        Show in the inventory report that no waste lies in unmanaged or uncategorised sites, or estimate their
        emissions.
      remark: >-
        All landfill CH4 in {year} ({landfill_methane}) is therefore attributed to managed sites, including the CH4 from
        the waste of earlier decades.
      question: >-
        Which evidence shows that there was no waste in unmanaged or uncategorised sites (5.A.2, 5.A.3) in {years}? Were
        such sites left out, or counted as managed sites, which have a higher MCF?
  fails: {party: KEN, category: [5.A.1, 5.A.2], activity: [900, NO], emissions: [40, NO]}
  passes: {party: KEN, category: [5.A.1, 5.A.2], activity: [900, NO], emissions: [40, 4]}

source-not-applicable:
  title: A source with an IPCC method is reported as not applicable (NA)
  checks: Sources reported as not applicable (NA)
  indicator: source_all_not_applicable
  at_most: 0
  likelihood: remote
  principle: transparency
  basis: notation-keys
  once_for: [notes]
  brief: "{reported} in {year}"
  why: >-
    NA is for an activity that occurs but does not emit the gas. These sources all emit methane, so NA does not show
    whether they occur.
  remedy: Use NO if the activity does not occur, and otherwise an estimate, NE or IE.
  source: The meaning of the notation keys in the reporting tables
  message: >-
    Both the activity data and the {what} of {where} are {reported} in {year}, although the IPCC Guidelines provide a
    method.
  question: >-
    Did the source {where} occur in {years}? If so, please estimate its emissions. If not, please use the notation key
    NO in place of NA.
  fails: {category: 5.C.2, activity: NA, emissions: NA}
  passes: {category: 5.C.2, activity: NO, emissions: NA}

municipal-part-missing:
  title: Only the biogenic or only the non-biogenic part of the municipal waste burned is reported
  checks: Biogenic and non-biogenic parts of the municipal waste burned
  indicator: municipal_part_absent
  at_most: 0
  likelihood: unlikely
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, equation 5.2 and Table 2.4
  once_for: [notes]
  quotes: [biogenic]
  why: >-
    Municipal waste contains both non-biogenic material (plastics) and biogenic material (food, paper and wood). If the
    non-biogenic part is missing, fossil CO2 is left out.
  remedy: >-
    Divide the waste by its composition, use IE for a part that is included in another row, or move the waste to the row
    for its type.
  source: The rows for municipal waste in Table 5.C
  message: >-
    For {year}, {other_row} reports {other} kt of municipal waste burned, but the other part, {where}, is {reported}.
  question: >-
    What does the municipal waste in {other_row} ({other} kt in {year}) consist of, and why is {row} reported as
    {reported} for {years}? Is the fossil CO2 estimated from the non-biogenic share of the waste?
  fails: {category: [5.C.1.a.i, 5.C.1.b.i], activity: [100, NO]}
  passes: {category: [5.C.1.a.i, 5.C.1.b.i], activity: [100, IE]}

open-burning-all-fossil:
  title: All waste burned in the open is reported as non-biogenic
  checks: Biogenic part of the waste burned in the open
  indicator: open_burning_without_biogenic
  at_most: 0
  likelihood: unlikely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 5.1 and 5.2
  stands_alone: true
  quotes: [biogenic]
  why: >-
    Waste that is burned in the open usually contains wood, paper or plants. Only the CO2 from its fossil carbon is
    included in the total.
  remedy: Split the waste by its composition, or use IE for the biogenic part.
  source: The rows for open burning in Table 5.C
  message: >-
    For {year}, all {burned} kt of waste burned in the open are reported as non-biogenic, with {emitted} kt of fossil
    CO2. The entry for the activity data of {where} is {reported}.
  question: >-
    What do the {burned} kt burned in the open in {year} consist of? Do the {emitted} kt of CO2 come only from fossil
    carbon, and why is {row} reported as {reported}?
  fails: [{national_total: 80000}, {category: [5.C.2.a, 5.C.2.b], gas: CO2, activity: [NO, 450], emissions: [NO, 82]}]
  passes: [{national_total: 80000}, {category: [5.C.2.a, 5.C.2.b], gas: CO2, activity: [300, 150], emissions: [200, 82]}]

stored-carbon-not-reported:
  title: The carbon stored in landfills is not reported
  checks: Reporting of the memo items on carbon stored in landfills
  indicator: stored_carbon_absent
  at_most: 0
  likelihood: remote
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, section 3.4
  once_for: [rows]
  quotes: [storage, stored]
  why: >-
    The memo items are not included in any total, but the decay model calculates them. Item 5.F.3 is also used in the
    estimate for harvested wood products.
  remedy: Report the three memo items from the decay model.
  source: The memo items of Table 5
  message: >-
    The memo item {where} is {reported} in {year}, although landfill emissions are reported and a decay model also
    calculates this item.
  question: Can the memo item {where} be reported for {years}, using the landfill model?
  fails: [{emissions: 50}, {category: 5.F.1, gas: CO2, emissions: NE}]
  passes: [{emissions: 50}, {category: 5.F.1, gas: CO2, emissions: 9000}]
