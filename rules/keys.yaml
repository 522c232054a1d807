negative-value:
  title: A negative number where none can be
  indicator: signed_amount
  at_least: 0
  severity: error
  principle: accuracy
  basis: quality-control
  repair: true
  spoils_cell: true
  why: Waste, emissions and their parameters cannot be below zero. Negative emissions often mean that recovery exceeds generation.
  remedy: Correct the sign, or the recovery that was subtracted.
  source: Physical limit
  message: The entry for {what} of {where} in {year} is {reported}, which is below zero.
  question: Please confirm the {what} of {category} for {years}. Is the sign a slip?
  fails: {activity: -1000}
  passes: {activity: 1000}

recovery-sign:
  title: Recovery with the wrong sign
  indicator: recovery_sign_slip
  at_most: 0
  severity: error
  principle: comparability
  basis: reporting-tables
  once_for: [measures, rows]
  why: The CRF asks for recovery as a positive number and the CRT as a negative one. The wrong sign spoils the printed factor and any sum. The audit reads it as an amount recovered either way.
  remedy: Change the sign.
  source: The recovery columns of Tables 5.A, 5.B and 5.D, and their first footnote in the CRT
  message: The {what} of {where} in {year} is entered as {reported}, but the {era} asks for a {wanted} number.
  question: Please confirm that this amount was subtracted from the emissions of {category} in {years}, and correct its sign.
  fails: [{era: CRT}, {table: Table5.A, category: 5.A.1.a, flared: 10}]
  passes: [{era: CRT}, {table: Table5.A, category: 5.A.1.a, flared: -10}]

notation-key-invalid:
  title: Neither a number nor a notation key
  indicator: invalid_entry
  at_most: 0
  severity: error
  principle: transparency
  basis: notation-keys
  spoils_cell: true
  why: A cell must hold a number or the keys NO, NE, NA, IE, C or FX. Anything else is left out of every sum.
  remedy: Enter a number or a notation key; move remarks to the documentation box.
  source: The notation keys of the reporting tables
  message: The cell for {what} of {where} in {year} holds {reported}, which is neither a number nor a notation key.
  question: What should the {what} of {category} be for {years}?
  fails: {activity: see report}
  passes: {activity: NE}

cell-empty:
  title: A required cell is empty
  indicator: blank_entry
  at_most: 0
  severity: warning
  principle: completeness
  basis: notation-keys
  spoils_cell: true
  once_for: [gases, measures, rows, notes]
  why: An empty cell does not say whether the source does not occur or was forgotten. Wholly blank rows, greyed cells, and the data of a row whose emissions are NO are not judged.
  remedy: Enter a number or a notation key.
  source: Ackerman, Moomaw and Taylor (2003), section I.B and recommendation 1
  message: The cell for {what} of {where} in {year} is {reported}, in a row that is otherwise filled in.
  question: Please give a number or a notation key for the {what} of {category} in {years}.
  cases:
    - when: {absent_around: true}
      severity: note
      remark: It is NO or NA in the years beside it, so a key is probably all that is missing.
    - {when: {row_absent: true, measure: [activity, sludge_removed, effluent_nitrogen, flared, energy_recovery]}, at_most: 1}
  fails: {table: Table5.B, category: 5.B.1, activity: 100, emissions: (blank)}
  passes: {table: Table5.B, category: 5.B.1, activity: 100, emissions: 1}

content-unrecognised:
  title: Content that the audit could not place
  indicator: unplaced_entry
  at_most: 0
  severity: warning
  principle: transparency
  basis: reporting-tables
  why: It stands in a waste table but in no known row or column, so no other rule has judged it.
  remedy: Move the entry into the table's own rows, or to the documentation box.
  source: The structure of the reporting tables
  message: The cell {cell_name} of {year} holds {reported}, which belongs to no known row or column and was not audited.
  question: What does this entry for {years} stand for, and is it included in the totals?
  fails: {table: Table5.A, item: Table5.A!K11, unrecognised: "12.5"}
  passes: {table: Table5, era: CRT}

key-contradiction:
  title: A notation key contradicts the number beside it
  indicator: key_against_number
  at_most: 0
  severity: warning
  principle: consistency
  basis: notation-keys
  once_for: [gases, rows]
  why: >-
    NO means that the activity does not occur, and NA that it emits none of the gas. Closed landfills, a site's first
    year of deposit, landfill CO2, and the N2O of digesters and wastewater are not judged.
  remedy: Estimate the emissions, or use NE, NA or IE as fits.
  source: The meaning of the notation keys in the reporting tables
  message: The {what} of {where} in {year} are {reported}.
  question: Does {category} occur in {years}? If so, please give its activity data.
  cases:
    - when: {has_activity: true}
      remark: Yet the same row reports {activity} kt of activity, so the source does occur.
      question: Why are the {what} of {category} {reported} in {years}, beside {activity} kt of activity in {year}? Please give an estimate, or the key that applies.
    - when: {likely: {above: 0}}
      remark: At the IPCC's default factor, that could give up to {likely} kt CO2 eq.
    - when: {has_activity: false}
      remark: Yet the activity data of the same row is NO, not occurring.
    - when: {keys: NA}
      severity: note
      remark: NA means that it emits none of the gas, but the IPCC gives a method for the category.
    - when: {biogenic: true}
      severity: note
      remark: Biogenic CO2 is in no total, but the table asks for it.
    - {when: {has_activity: true, years_ago: {above: 10}, in_base_year: false}, severity: note}
  fails: {category: 5.B.1, activity: 100, emissions: NO}
  passes: {category: 5.B.1, activity: NO, emissions: NO}

keys-disagree:
  title: Notation keys that cannot both be right
  indicator: key_against_key
  at_most: 0
  severity: note
  principle: consistency
  basis: notation-keys
  once_for: [notes]
  brief: "{reported}, while {other} is {other_keys}"
  why: >-
    NO for emissions says that the source does not exist; NE, IE or C for its activity says that it may or does. A total
    only repeats the keys of the rows below it.
  remedy: Use the same key for the activity and its emissions, or NA where the activity emits none of the gas.
  source: The meaning of the notation keys in the reporting tables
  message: The entry for {what} of {where} in {year} is {reported}, while {other} is {other_keys}.
  question: Which key is right for the {what} of {category} in {years}? Does the source occur, and is it estimated anywhere?
  fails: {category: 5.B.1, activity: NE, emissions: NO}
  passes: {category: 5.B.1, activity: NE, emissions: NE}

activity-not-given:
  title: Emissions without the data behind them
  indicator: key_behind_emissions
  at_most: 0
  severity: note
  principle: transparency
  basis: data-reported
  once_for: [gases, measures, rows]
  why: >-
    Without the activity data or the MCF, nobody can check the estimate or compare its factor. A closed landfill needs
    no tonnage, and confidential data are not asked for. It is a warning where it lasts into the latest year and the
    emissions exceed the threshold of significance.
  remedy: Report the figure that the estimate rests on. If the method uses other data, give them in the documentation box.
  source: The columns of Tables 5.A to 5.D
  message: For {year}, {where} emits {emitted} kt of {emitted_gas}, but its {what} is {reported}.
  question: >-
    Please give the {what} of {category} for {years}, or the data from which its {emitted} kt of {emitted_gas} in {year}
    were estimated.
  cases:
    - {when: {matters: true, goes_on: true}, severity: warning}
    # The figure stands in another row, whose factor can still be checked.
    - {when: {keys: IE, measure: [activity, effluent_nitrogen]}, severity: note}
    - when: {last_year: {above: 0}}
      remark: It was {last} in {last_year}.
    - when: {measure: activity, under: 5.D}
      question: >-
        Please give the total organic product of {category} for {years}, or the data from which its {emitted} kt of CH4
        in {year} were estimated, and say which wastewater they cover.
    - when: {measure: mcf}
      question: Which MCF is applied to the waste that lies in {category} for {years}, and why is it reported as {reported}?
    - when: {measure: effluent_nitrogen, co_discharge: {above: 1}}
      remark: The factor of {co_discharge} for industrial protein already adds industrial nitrogen to 5.D.1.
      question: >-
        Please give the {what} of {category} for {years}, behind its {emitted} kt of N2O in {year}. Is any of it also
        counted in 5.D.1, through the factor of {co_discharge} for industrial protein?
    - when: {under: 5.D, keys: NA, measure: [activity, effluent_nitrogen]}
      says: [country specific + activity data, BOD + COD]
      severity: note
      remark: The Party says that its method rests on other data.
      question: Please give the data that the method for {category} uses in place of the {what}, for {years}.
  fails: {category: 5.D.2, activity: NE, emissions: 12}
  passes: {category: 5.D.2, activity: 300, emissions: 12}

recovery-not-reported:
  title: No figure for methane recovery
  indicator: recovery_absent
  at_most: 0
  severity: note
  principle: transparency
  basis: 2006 IPCC Guidelines, volume 5, sections 3.2.3 and 3.8
  once_for: [measures, rows]
  quotes: [recover, flar, biogas + energy, biogas + used]
  why: >-
    Most managed landfills collect gas, and a digester does by design. Where no year shows any, recovery may be netted
    off unseen, or the emissions may be too high.
  remedy: Report flaring and energy recovery apart, from metered amounts, or say why there is none.
  source: The recovery columns of Tables 5.A, 5.B and 5.D, and gas biomass in Table 1.A(b)
  message: For {year}, the CH4 emissions of {where} are {emitted}, with {flaring} for flaring and {used} for energy recovery.
  question: >-
    Is any gas flared or used at the sites of {category} in {years}? If so, please give the metered amounts, and say
    whether the emissions are net of them.
  cases:
    # Elsewhere, many managed sites have no gas system.
    - {when: {kind: managed landfills, annex_i: false, denied: true, biogas: {at_most: 0}}, at_most: 1}
    - {when: {kind: managed landfills, denied: false}, severity: warning}
    - {when: {kind: managed landfills, ever_biogas: true}, severity: warning}
    - when: {kind: [managed landfills, digesters], biogas: {above: 0}}
      remark: >-
        Yet Table 1.A(b) burns {biogas} TJ of biogas, about {biogas_as_methane:,.1f} kt of CH4, and no waste table
        recovers any for energy.
    - {when: {kind: managed landfills}, explains: [landfill-methane-irregular]}
    - when: {kind: digesters}
      basis: 2006 IPCC Guidelines, volume 5, equation 4.1 and section 4.6
      remark: A digester recovers its gas by design.
      question: >-
        How much CH4 did the digesters of {category} flare and use for energy in {years}, and in which energy category
        is it burned?
    - when: {kind: wastewater}
      basis: 2006 IPCC Guidelines, volume 5, sections 6.2.1 and 6.2.2.6
      question: >-
        Are sludge digesters covered in {category} for {years}, and are its emissions gross or net of the gas that is
        flared or used? Please give the amounts.
    - when: {kind: wastewater, explained: true}
      remark: Table 9 gives a reason.
      question: Are sludge digesters covered in {category} for {years}, and are its emissions gross or net of the gas that is flared or used?
    - when: {kind: digesters}
      says: [flar + ongoing, flar + underway, flar + under way, recover + ongoing, recover + underway, recover + under way]
      question: The submission says that work on the gas of the digesters of {category} is under way. When will the amounts flared and used in {years} be reported?
    - when: {kind: digesters}
      says: [flar + not necessary, flar + not needed, recover + not necessary, recover + not needed]
      question: >-
        The estimate for {category} does not need the recovery, but the table asks for it. Can the CH4 flared and used
        in {years} be given, so that it can be compared with the biogas in the energy tables?
  fails: {category: 5.A.1, emissions: 50, flared: NO, energy_recovery: NO}
  passes: {category: 5.A.1, emissions: 50, flared: 5, energy_recovery: NO}

recovery-dropped:
  title: Recovery stops while emissions go on
  indicator: recovery_ended
  at_most: 0
  severity: warning
  principle: consistency
  basis: time-series
  once_for: [measures, rows]
  why: Gas plant is seldom taken away. A key after years of numbers more often means that the data stopped coming.
  remedy: Report the recovery, or say in the documentation box when and why it ended.
  source: The Party's own earlier years. The floor of a tenth of the threshold is auditor's own.
  message: The {what} of {where} was {last} kt in {last_year}, and is {reported} in {year} although the row still emits.
  question: Did the {what} of {category} end after {last_year}, when it was {last} kt, or are the data for {years} missing?
  cases:
    - {when: {significant: false}, severity: note}
    - {when: {effect_over_threshold: {below: 0.1}}, at_most: 1}
    - says: [flar + included in the net, recover + included in the net, net of + recover, net of + flar]
      severity: note
      remark: The Party says that the emissions are net of it.
      question: The emissions of {category} are reported net of recovery. Can the {what} for {years} be given all the same?
  fails: {category: 5.A.1.a, year: [1999, 2000], emissions: 50, flared: [10, NO]}
  passes: {category: 5.A.1.a, year: [1999, 2000], emissions: 50, flared: [10, 12]}

source-not-occurring:
  title: A source that most Parties have is NO in every year
  indicator: usual_source_absent
  at_most: 0
  severity: note
  principle: completeness
  basis: completeness; 2006 IPCC Guidelines, volume 5, section 3.5
  stands_alone: true
  quotes: [not modeled, not modelled]
  why: >-
    Old dumps emit for decades, and most countries compost, treat wastewater and burn some clinical or hazardous waste.
    It is a warning if the Party's own text speaks of the source.
  remedy: Estimate the source, or use IE and say in Table 9 which row holds it.
  source: The list of sources is auditor's own
  message: The tables give no {usual_source} in {years}; the {what} of {where} is {reported}.
  question: >-
    Was there no {usual_source} in {years}? If there was, where are its emissions reported? If they are in another
    row, the key should be IE.
  cases:
    - when: {under: 5.A}
      remark: So all the {landfill_methane} of landfill CH4 in {year}, also that from the waste of earlier decades, is from managed sites.
      question: >-
        What shows that no waste lies in unmanaged or uncategorised sites (5.A.2, 5.A.3) in {years}? Were such sites
        left out, or counted as managed ones, whose MCF is higher?
    - {when: {under: 5.B}, basis: "completeness; 2006 IPCC Guidelines, volume 5, section 4.2"}
    - {when: {under: 5.C}, basis: "completeness; 2006 IPCC Guidelines, volume 5, section 5.5"}
    - {when: {under: 5.D}, basis: "completeness; 2006 IPCC Guidelines, volume 5, section 6.2"}
    - when: {spoken_of: true}
      severity: warning
      remark: 'Yet {sentence_at} says: "{sentence}"'
  fails: {party: KEN, category: [5.A.1, 5.A.2], activity: [900, NO], emissions: [40, NO]}
  passes: {party: KEN, category: [5.A.1, 5.A.2], activity: [900, NO], emissions: [40, 4]}

source-not-applicable:
  title: NA for a whole source that has an IPCC method
  indicator: source_all_not_applicable
  at_most: 0
  severity: note
  principle: transparency
  basis: notation-keys
  once_for: [notes]
  brief: "{reported} in {year}"
  why: NA is for an activity that occurs and emits none of the gas. These sources all emit methane, so NA hides whether they occur.
  remedy: Use NO if the activity does not occur, and otherwise an estimate, NE or IE.
  source: The meaning of the notation keys in the reporting tables
  message: Both the activity data and the {what} of {where} are {reported} in {year}, although the IPCC gives a method for it.
  question: Does {where} occur in {years}? If so, please estimate it; if not, the key should be NO.
  fails: {category: 5.C.2, activity: NA, emissions: NA}
  passes: {category: 5.C.2, activity: NO, emissions: NA}

municipal-part-missing:
  title: Municipal waste is burned with only one of its two parts
  indicator: municipal_part_absent
  at_most: 0
  severity: note
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, equation 5.2 and Table 2.4
  once_for: [notes]
  quotes: [biogenic]
  why: Municipal waste holds both plastics and food, paper or wood. Without its non-biogenic part, fossil CO2 is left out.
  remedy: Split the waste by its composition, use IE for the part that another row holds, or move it to the row of its kind.
  source: The rows for municipal waste in Table 5.C. The floor of 1 kt of waste is auditor's own.
  message: For {year}, {other_row} burns {other} kt of municipal waste, but the other part, {where}, is {reported}.
  question: >-
    What does the municipal waste of {other_row} ({other} kt in {year}) consist of, and why is {category} {reported} in
    {years}? Is the fossil CO2 estimated from its non-biogenic share?
  cases:
    - {when: {other: {below: 1}}, at_most: 1}
    # Biogenic CO2 is in no total.
    - {when: {under: [5.C.1.a, 5.C.2.a], years_ago: {above: 10}, in_base_year: false}, at_most: 1}
  fails: {category: [5.C.1.a.i, 5.C.1.b.i], activity: [100, NO]}
  passes: {category: [5.C.1.a.i, 5.C.1.b.i], activity: [100, IE]}

open-burning-all-fossil:
  title: Waste is burned in the open with no biogenic part
  indicator: open_burning_without_biogenic
  where: {in_latest_year: true}
  at_most: 1
  severity: note
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 5.1 and 5.2
  stands_alone: true
  quotes: [biogenic]
  why: Waste that is burned in the open mostly holds wood, paper or plants, and only the CO2 of its fossil carbon counts.
  remedy: Split the waste by its composition, or use IE for the biogenic part.
  source: The rows for open burning in Table 5.C. Asking only where the CO2 exceeds the threshold is auditor's own choice.
  message: >-
    For {year}, all {burned} kt of waste burned in the open are entered as non-biogenic, with {emitted} kt of fossil CO2;
    the activity data of {where} is {reported}.
  question: >-
    What do the {burned} kt burned in the open in {year} consist of? Are the {emitted} kt of CO2 from their fossil carbon
    alone, and why is {category} {reported}?
  fails: [{national_total: 80000}, {category: [5.C.2.a, 5.C.2.b], gas: CO2, activity: [NO, 450], emissions: [NO, 82]}]
  passes: [{national_total: 80000}, {category: [5.C.2.a, 5.C.2.b], gas: CO2, activity: [300, 150], emissions: [200, 82]}]

stored-carbon-not-reported:
  title: The carbon stored in landfills is not reported
  indicator: stored_carbon_absent
  at_most: 0
  severity: note
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, section 3.4
  once_for: [rows]
  quotes: [storage, stored]
  why: The memo items are in no total, but the decay model yields them, and harvested wood products rest on the last.
  remedy: Report the three memo items from the decay model.
  source: The memo items of Table 5
  message: The memo item {where} is {reported} in {year}, although landfills emit and the decay model yields it.
  question: Can the carbon stored in landfills ({category}) be reported for {years}, from the model that gives the methane?
  fails: [{emissions: 50}, {category: 5.F.1, gas: CO2, emissions: NE}]
  passes: [{emissions: 50}, {category: 5.F.1, gas: CO2, emissions: 9000}]

recovery-without-source:
  title: Methane recovered from a source that does not occur
  indicator: recovery_from_nothing
  at_most: 0
  severity: warning
  principle: consistency
  basis: notation-keys
  once_for: [measures, rows]
  why: Where no waste is treated and no methane is emitted, none can be recovered. The figure may stand in the wrong row.
  remedy: Move the recovery to the row of its source, or report that source's activity data and emissions.
  source: The meaning of the notation keys in the reporting tables
  message: The {what} of {where} in {year} is {reported}, yet both the activity data and the CH4 emissions of that row are NO, not occurring.
  question: From which source was the methane of {category} recovered in {years}?
  fails: {category: 5.A.1.b, activity: NO, emissions: NO, flared: 10}
  passes: {category: 5.A.1.b, activity: NO, emissions: 40, flared: 10}

not-estimated:
  title: Emissions are not estimated
  indicator: not_estimated_key
  chart: {of: likely, unit: "kt CO2 eq", title: "Likely level of the {what} that are NE, {where}"}
  at_most: 0
  severity: warning
  principle: completeness
  basis: insignificance
  once_for: [gases, rows]
  explains: [key-unexplained]
  quotes: [not estimated, not been estimated, insignifican, negligib]
  why: >-
    A source for which the IPCC gives a method may be left out only if its likely level is shown to be insignificant.
    The level is the one that the Party states, else Tier 1 on the row's activity data, else the Party's own figure for
    the nearest year, else its factor in a row of the same kind. A year is not used if the Party says that a plant has
    closed, or gives a reason and the year is over five years off.
  remedy: Estimate the source, or give an approximate size in Table 9.
  source: The threshold of significance of decision 18/CMA.1, annex, paragraph 32
  message: The {what} of {where} in {year} are {reported}, not estimated.
  question: >-
    Can the {what} of {category} be estimated for {years}? If they are held to be insignificant, please give their
    likely level.
  cases:
    - {when: {is_fire: false}, remark: The IPCC gives a method.}
    - when: {threshold: {above: 0}}
      question: >-
        Can the {what} of {category} be estimated for {years}? If they are held to be insignificant, please show that
        the likely level of {source} is below the threshold, {threshold} kt CO2 eq in {year}.
    - when: {likely: {above: 0}}
      remark: Their likely level is {likely} kt CO2 eq, {derived}.
    - when: {likely_in_source: {above: 0}}
      remark: All that is NE in {source} and can be sized comes to {likely_in_source} kt CO2 eq.
    - when: {tonnage_at_threshold: {above: 0}, quantified: false}
      remark: At the 2006 IPCC default factor, the CH4 alone of {tonnage_at_threshold} kt of {weighed_as} waste would reach the threshold.
    - when: {explained: true, quantified: false}
      severity: note
      remark: The Party gives a reason, but the tables state no likely level.
    - when: {explained: true, in_table_9: false}
      remark: Table 9 has no entry for it.
    - when: {quantified: true}
      severity: note
      question: >-
        How was the likely level of the {what} of {category} derived, and can it be reported as an estimate for
        {years} in place of NE?
    - {when: {quantified: true, is_stated: false}, remark: The Party states a likely level.}
    - when: {denied: true, quantified: false}
      question: >-
        The reason given for NE in {category} says that the source does not occur. For which of {years} does that hold,
        and why is the key not NO there? For the other years, please give an estimate or a likely level.
    - when: {ended: true, denied: false, quantified: false}
      question: >-
        Apart from the plant or practice that has ended, what does NE in {category} stand for in {years}? Please give
        its likely level, or use NO if nothing is left.
    - when: {is_fire: true}
      severity: note
      remark: The IPCC gives no factor for such fires, so an estimate is voluntary.
      question: Can the likely level of the {what} of {where} be given for {years}?
    # The N2O of plants is small, and asked only of Parties whose plants are mostly advanced.
    - when: {item: plants}
      severity: note
      question: >-
        Can the {what} of the treatment plants in {category} be estimated for {years}? If they are held to be insignificant,
        please give their likely level.
    - {when: {likely: {above: 0}, effect_over_threshold: {below: 0.1}}, severity: note}
    # A source that was dropped is asked about as such, and the sum needs a question of its own.
    - {when: {from_other_year: false}, explains: [not-estimated-total]}
    - {when: {goes_on: false}, severity: note}
    - {when: {above_threshold: true}, severity: warning}
  fails: {category: 5.B.1, emissions: NE}
  passes: {category: 5.B.1, emissions: 1}

not-estimated-total:
  title: What is not estimated adds up to too much
  indicator: not_estimated_together
  chart: {of: likely, unit: "kt CO2 eq", title: "Likely level of all that is NE"}
  below: 1
  severity: warning
  principle: completeness
  basis: insignificance
  stands_alone: true
  why: >-
    All sources that are left out as insignificant must together stay below 0.1% of the national total, or 0.2% for a
    developing country that applies flexibility. The audit sees only those of waste that it can size.
  remedy: Estimate the largest of the sources that are NE.
  source: Decision 18/CMA.1, annex, paragraph 32
  message: >-
    The likely level of what is NE in {sources} is {likely} kt CO2 eq in {year}, its largest part {derived}. That is
    {share:.2%} of the national total, and all sources left out as insignificant must together stay below {allowed:.1%}.
  question: >-
    Please give the likely levels of all sources that are NE in {year}, including {sources}, and show that together
    they are below {allowed:.1%} of the national total, or else estimate them.
  cases:
    - when: {all_sized: false}
      remark: Further NE cells of the sector could not be sized.
  fails: [{national_total: 20000}, {category: 5.B.1, activity: 100, emissions: NE}]
  passes: [{national_total: 40000}, {category: 5.B.1, activity: 100, emissions: NE}]

not-estimated-in-table-9-only:
  title: Table 9 lists a source as not estimated, and no row is NE
  indicator: not_estimated_in_table_9_alone
  where: {is_european_union: false, effect_over_threshold: {at_least: 0.1}}
  at_most: 0
  severity: note
  principle: completeness
  basis: notation-keys
  stands_alone: true
  once_for: [gases]
  quotes: []
  why: A source that is left out as insignificant does occur. Without an NE in its row, the tables look complete.
  remedy: Enter NE in the row of the source, or take the entry out of Table 9.
  source: Table 9 of the reporting tables. The floor of a tenth of the threshold is auditor's own.
  message: Table 9 for {year} lists {what} under {where} as not estimated, but no row is left for that entry, for none is NE or each NE has an entry of its own.
  question: Which rows of {category} does this entry of Table 9 stand for in {year}, and why is their key not NE?
  cases:
    - {when: {stated: {above: 0}}, remark: "The Party puts the source at {stated} kt CO2 eq."}
    - {when: {significant: true}, severity: warning}
  fails: {category: 5.B.2, emissions: NO, explanation: {NE 1: Insignificant.}, gas: CH4}
  passes: {category: 5.B.2, emissions: NE, explanation: {NE 1: Insignificant.}, gas: CH4}

key-unexplained:
  title: NE or IE without a reason in Table 9
  indicator: unexplained_key
  at_most: 0
  severity: warning
  principle: transparency
  basis: notation-keys
  once_for: [gases, rows, notes]
  quotes: [not estimated, not been estimated, insignifican, negligib]
  why: >-
    Table 9 must say why a source is not estimated, and where one that is included elsewhere is counted. For IE, a cell
    comment or a sentence in the documentation box serves too.
  remedy: Add an entry with its reason to Table 9.
  source: Table 9 of the reporting tables, and its footnotes
  message: The {what} of {where} in {year} are {reported}, and Table 9 gives no reason.
  question: Where are the {what} of {category} included for {years}? Please add this to Table 9.
  cases:
    - when: {left_out: true}
      question: Why are the {what} of {category} not estimated for {years}? Please add the reason to Table 9.
    - when: {explained: true}
      severity: note
      remark: A cell comment or the documentation box speaks of it.
    - {when: {has_method: false}, severity: note}
    - {when: {has_method: false, is_european_union: true}, at_most: 1}
    - {when: {item: [plants, effluent]}, severity: note}
    # The 2006 Guidelines have no method for the N2O of industrial plants.
    - {when: {item: plants, has_method: false}, at_most: 1}
    - {when: {years_ago: {above: 10}}, severity: note}
    - when: {under: 5.A, gas: CO2, left_out: true}
      remark: The CO2 of decaying waste is biogenic and is not counted, so NA would fit unless waste is burned at the sites.
      question: Should the {what} of {category} be NA for {years}? If NE is meant, please give the reason in Table 9.
  fails: [{table: Table5.B, category: 5.B.1, emissions: IE}, {table: Summary3, category: 5.B, method: T1}]
  passes:
    - {table: Table5.B, category: 5.B.1, emissions: IE}
    - {table: Table9, category: 5.B, item: IE 1, explanation: Counted with manure.}

key-category-tier-1:
  title: A key category on the lowest tier
  indicator: key_category_on_lowest_tier
  where: {is_key_now: true}
  at_most: 0
  severity: warning
  principle: accuracy
  basis: key-categories
  why: Key categories drive the level or the trend of the inventory, and should be estimated from national data. One that is not key in the latest year is not judged.
  remedy: Move to a higher tier, or explain why that is not possible.
  source: The Party's own Table 7 and Summary 3
  message: The {gas} of {where} is a key category in {year}, but is estimated at Tier 1; Summary 3 gives {text}.
  question: Why is the {gas} of {category} estimated at Tier 1 for {years}, and is a higher tier planned?
  cases:
    # The Guidelines give no higher tier for it (2006, volume 5, section 6.3.1.1).
    - {when: {category: 5.D, gas: N2O}, at_most: 1}
    - when: {own_factors: true}
      severity: note
      remark: It names only factors of the Party's own, which may make the method Tier 2.
      question: Which tier is used for the {gas} of {category} in {years}, and which factors are the Party's own?
  fails: {key_category: L, method: T1}
  passes: {key_category: L, method: T2}

method-not-stated:
  title: Emissions without a method
  indicator: method_absent
  at_most: 0
  severity: warning
  principle: transparency
  basis: methods-reported
  stands_alone: true
  once_for: [gases]
  why: Estimates can be compared only if their methods are known.
  remedy: Name the tier in Summary 3, or under "method" in a flat table.
  source: Ackerman, Moomaw and Taylor (2003), section II.A
  message: The {what} of {where} are {reported} in {year}, but no method is named for them.
  question: Which method was used for the {what} of {category} in {years}?
  fails: {emissions: 50}
  passes: {emissions: 50, method: T2}

zero-instead-of-key:
  title: Zero where a notation key belongs
  indicator: zero_emission
  at_most: 0
  severity: warning
  principle: transparency
  basis: notation-keys
  once_for: [gases, rows]
  why: A zero does not say whether the source does not occur, was not estimated or is counted elsewhere.
  remedy: Enter NO, NE, NA or IE.
  source: Ackerman, Moomaw and Taylor (2003), section I.B and recommendation 1
  message: The {what} of {where} in {year} are reported as exactly {reported}.
  question: Do the {what} of {category} not occur in {years}, or were they not estimated or included elsewhere?
  fails: {emissions: 0}
  passes: {emissions: 0.001}

flexibility-not-available:
  title: Flexibility claimed by a developed country
  indicator: flexibility_key
  where: {annex_i: true}
  needs: a cell in the waste tables, from an Annex I Party
  at_most: 0
  severity: warning
  principle: completeness
  basis: flexibility
  once_for: [gases, measures, rows]
  why: The key FX is for developing countries that need flexibility. The audit takes Annex I Parties to be developed ones.
  remedy: Enter a number, or the notation key that applies.
  source: Decision 5/CMA.3, paragraph 5
  message: The entry for {what} of {where} in {year} is {reported}, but flexibility is for developing countries only.
  question: On what ground is FX used for the {what} of {category} in {years}? Please give a number or another notation key.
  fails: {category: 5.B.1, emissions: FX}
  passes: {category: 5.B.1, emissions: NE}
