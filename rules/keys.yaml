negative-value:
  title: A negative number where none can be
  indicator: signed_amount
  at_least: 0
  likelihood: certain
  principle: accuracy
  basis: quality-control
  repair: true
  spoils_cell: true
  why: >-
    Activity data, emissions and their parameters cannot be below zero. Negative emissions often mean that recovery
    exceeds generation.
  remedy: Correct the sign, or the recovery that was subtracted.
  source: Physical limit
  message: The entry for {what} of {where} in {year} is {reported}, which is below zero.
  question: Please confirm the sign of the {what} of {category} for {years}, or correct it.
  fails: {activity: -1000}
  passes: {activity: 1000}

recovery-sign:
  title: Recovery with the wrong sign
  indicator: recovery_sign_slip
  at_most: 0
  likelihood: certain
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
  likelihood: certain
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
  likelihood: likely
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
      remark: It is NO or NA in the years before and after, so probably only the key is missing.
    - {when: {row_absent: true, measure: [activity, sludge_removed, effluent_nitrogen, flared, energy_recovery]}, skip: true}
  fails: {table: Table5.B, category: 5.B.1, activity: 100, emissions: (blank)}
  passes: {table: Table5.B, category: 5.B.1, activity: 100, emissions: 1}

content-unrecognised:
  title: Content that the audit could not place
  indicator: unplaced_entry
  at_most: 0
  likelihood: likely
  principle: transparency
  basis: reporting-tables
  why: It stands in a table but in no known row or column, so no other rule has judged it.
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
  likelihood: likely
  principle: consistency
  basis: notation-keys
  once_for: [gases, rows]
  why: >-
    NO means that the activity does not occur, and NA that it emits none of the gas. A gas without an IPCC method, a
    closed landfill and the first year of a landfill are not judged.
  remedy: Estimate the emissions, or use NE, NA or IE as fits.
  source: The meaning of the notation keys in the reporting tables
  message: The {what} of {where} in {year} are {reported}.
  question: Does {category} occur in {years}? If so, please give its activity data.
  cases:
    - when: {has_activity: false}
      remark: However, the activity data of the same row are NO (not occurring).
    - when: {has_activity: true}
      remark: However, the same row reports {activity} kt of activity, so the source does occur.
      question: >-
        Why are the {what} of {category} reported as {reported} for {years}, although the activity data are {activity} kt
        in {year}? Please give an estimate, or the key that applies.
    - when: {likely: {above: 0}}
      remark: With the IPCC default factor, emissions would be {likely} kt CO2 eq.
    - when: {keys: NA}
      likelihood: unlikely
      remark: NA means that the source emits none of the gas, but the IPCC gives a method for it.
    - when: {biogenic: true}
      likelihood: unlikely
      remark: Biogenic CO2 is not included in any total, but the table asks for it.
  fails: {category: 5.B.1, activity: 100, emissions: NO}
  passes: {category: 5.B.1, activity: NO, emissions: NO}

keys-disagree:
  title: Notation keys that cannot both be right
  indicator: key_against_key
  at_most: 0
  likelihood: unlikely
  principle: consistency
  basis: notation-keys
  once_for: [notes]
  brief: "{reported}, while {other} is {other_keys}"
  why: >-
    NO for emissions says that the source does not exist; NE, IE or C for its activity says that it may or does.
  remedy: Use the same key for the activity and its emissions, or NA where the activity emits none of the gas.
  source: The meaning of the notation keys in the reporting tables
  message: The entry for {what} of {where} in {year} is {reported}, while {other} is {other_keys}.
  question: Which key is right for the {what} of {category} in {years}? Does the source occur, and is it estimated anywhere?
  fails: {category: 5.B.1, activity: NE, emissions: NO}
  passes: {category: 5.B.1, activity: NE, emissions: NE}

activity-not-given:
  title: Emissions are reported without their activity data or MCF
  indicator: key_behind_emissions
  at_most: 0
  likelihood: possible
  principle: transparency
  basis: data-reported
  once_for: [gases, measures, rows]
  why: >-
    Without the activity data or the MCF, nobody can check the estimate or compare its factor. A closed landfill needs
    no tonnage, and confidential data are not asked for.
  remedy: Report the figure that the estimate rests on. If the method uses other data, give them in the documentation box.
  source: The columns of the background tables
  message: For {year}, {where} emits {emitted} kt of {emitted_gas}, but the entry for its {what} is {reported}.
  question: >-
    Please give the {what} of {category} for {years}, or the data from which the {emitted} kt of {emitted_gas} in {year}
    were estimated.
  cases:
    # The figure stands in another row, whose factor can still be checked.
    - {when: {keys: IE, measure: [activity, effluent_nitrogen]}, likelihood: unlikely}
    - when: {measure: mcf}
      question: Which MCF is applied to the waste in {category} for {years}, and why is it reported as {reported}?
  quotes: [activity data, MCF, BOD, COD]
  fails: {category: 5.D.2, activity: NE, emissions: 12}
  passes: {category: 5.D.2, activity: 300, emissions: 12}

recovery-without-source:
  title: Methane recovered from a source that does not occur
  indicator: recovery_from_nothing
  at_most: 0
  likelihood: likely
  principle: consistency
  basis: notation-keys
  once_for: [measures, rows]
  why: Where no waste is treated and no methane is emitted, none can be recovered. The figure may stand in the wrong row.
  remedy: Move the recovery to the row of its source, or report that source's activity data and emissions.
  source: The meaning of the notation keys in the reporting tables
  message: >-
    The {what} of {where} in {year} is {reported}, but both the activity data and the CH4 emissions of that row are NO
    (not occurring).
  question: From which source was the methane of {category} recovered in {years}?
  fails: {category: 5.A.1.b, activity: NO, emissions: NO, flared: 10}
  passes: {category: 5.A.1.b, activity: NO, emissions: 40, flared: 10}

not-estimated:
  title: Emissions are not estimated
  indicator: not_estimated_key
  chart: {of: likely, unit: "kt CO2 eq", title: "Likely level of the {what} that are NE, {where}"}
  at_most: 0
  likelihood: likely
  principle: completeness
  basis: insignificance
  once_for: [gases, rows]
  explains: [key-unexplained]
  quotes: [not estimated, not been estimated, insignifican, negligib]
  why: >-
    A source for which the IPCC gives a method may be left out only if its likely level is shown to be insignificant.
    The level is the one that the inventory states, or else Tier 1 on the activity data of the row, or else the inventory's own
    figure for the nearest year. If the inventory gives a reason for NE, that year may be at most five years away (a limit
    set by this tool).
  remedy: Estimate the source, or give its likely level in Table 9.
  source: The threshold of significance of decision 18/CMA.1, annex, paragraph 32
  message: The {what} of {where} in {year} are {reported} (not estimated), although the IPCC gives a method.
  question: >-
    Can the {what} of {category} be estimated for {years}? If they are considered insignificant, please give their
    likely level and show how it was derived.
  cases:
    - when: {threshold: {above: 0}}
      question: >-
        Can the {what} of {category} be estimated for {years}? If they are considered insignificant, please show that
        the likely level of {source} is below the threshold of significance ({threshold} kt CO2 eq in {year}).
    - when: {has_level: true}
      remark: The likely level is {likely} kt CO2 eq, {derived}.
    - when: {likely_in_source: {above: 0}}
      remark: The known levels of all that is NE in {source} add up to {likely_in_source} kt CO2 eq.
    - {when: {explained: true}, likelihood: unlikely}
    - {when: {explained: true, has_level: true}, likelihood: possible}
    # The N2O of treatment plants is asked only of Parties whose plants are mostly advanced.
    - {when: {item: plants}, likelihood: unlikely}
    # A source that was dropped is asked about as such, and the sum needs a question of its own.
    - {when: {from_other_year: false}, explains: [not-estimated-total]}
  fails: {category: 5.B.1, emissions: NE}
  passes: {category: 5.B.1, emissions: 1}

not-estimated-total:
  title: The sources that are not estimated are significant together
  indicator: not_estimated_together
  chart: {of: likely, unit: "kt CO2 eq", title: "Likely level of all that is NE"}
  below: 1
  likelihood: likely
  principle: completeness
  basis: insignificance
  stands_alone: true
  why: >-
    All sources that are left out as insignificant must together stay below 0.1% of the national total, or 0.2% for a
    developing country that applies flexibility. The audit adds up only those whose likely level it knows.
  remedy: Estimate the largest of the sources that are NE.
  source: Decision 18/CMA.1, annex, paragraph 32
  message: >-
    The likely level of what is NE in {sources} is {likely} kt CO2 eq in {year}, with the largest part {derived}. That
    is {share:.2%} of the national total. All sources that are left out as insignificant must together stay below
    {allowed:.1%}.
  question: >-
    Please give the likely levels of all sources that are NE in {year}, including {sources}, and show that together
    they are below {allowed:.1%} of the national total, or else estimate them.
  cases:
    - when: {all_sized: false}
      remark: The likely level of further cells that are NE is not known.
  fails: [{national_total: 20000}, {category: 5.B.1, activity: 100, emissions: NE}]
  passes: [{national_total: 40000}, {category: 5.B.1, activity: 100, emissions: NE}]

not-estimated-in-table-9-only:
  title: Table 9 lists a source as not estimated, and no row is NE
  indicator: not_estimated_in_table_9_alone
  where: {is_european_union: false}
  at_most: 0
  likelihood: unlikely
  principle: completeness
  basis: notation-keys
  stands_alone: true
  once_for: [gases]
  quotes: []
  why: A source that is not estimated does occur. Without an NE in its row, the tables look complete.
  remedy: Enter NE in the row of the source, or take the entry out of Table 9.
  source: Table 9 of the reporting tables
  message: >-
    Table 9 for {year} lists the {what} of {where} as not estimated. However, no row of that category is NE, except rows
    that have their own entry in Table 9.
  question: Which rows of {category} does this entry of Table 9 stand for in {year}, and why is their key not NE?
  cases:
    - when: {stated: {above: 0}}
      likelihood: possible
      remark: The entry gives a level of {stated} kt CO2 eq.
  fails: {category: 5.B.2, emissions: NO, explanation: {NE 1: Insignificant.}, gas: CH4}
  passes: {category: 5.B.2, emissions: NE, explanation: {NE 1: Insignificant.}, gas: CH4}

key-unexplained:
  title: NE or IE without a reason in Table 9
  indicator: unexplained_key
  at_most: 0
  likelihood: possible
  principle: transparency
  basis: notation-keys
  once_for: [gases, rows, notes]
  quotes: [not estimated, not been estimated, insignifican, negligib, included, reported under, allocated]
  why: >-
    Table 9 must say why a source is not estimated, and where one that is included elsewhere is counted. For IE, a
    comment on the cell is accepted too.
  remedy: Add an entry with its reason to Table 9.
  source: Table 9 of the reporting tables, and its footnotes
  message: The {what} of {where} in {year} are {reported}, and Table 9 has no entry for them.
  question: Where are the {what} of {category} included for {years}? Please add this to Table 9.
  cases:
    - when: {left_out: true}
      question: Why are the {what} of {category} not estimated for {years}? Please add the reason to Table 9, or use NA if the source emits none of the gas.
    - {when: {explained: true}, likelihood: unlikely}
    - {when: {has_method: false}, likelihood: unlikely}
    - {when: {has_method: false, is_european_union: true}, skip: true}
    # The two columns of N2O in the CRT are parts of one figure.
    - {when: {item: [plants, effluent]}, likelihood: unlikely}
    - {when: {item: plants, has_method: false}, skip: true}
  fails: [{table: Table5.B, category: 5.B.1, emissions: IE}, {table: Summary3, category: 5.B, method: T1}]
  passes:
    - {table: Table5.B, category: 5.B.1, emissions: IE}
    - {table: Table9, category: 5.B, item: IE 1, explanation: Counted with manure.}

key-category-tier-1:
  title: A key category is estimated with Tier 1
  indicator: key_category_on_lowest_tier
  where: {is_key_now: true}
  at_most: 0
  likelihood: possible
  principle: accuracy
  basis: key-categories
  why: Key categories drive the level or the trend of the inventory, and should be estimated from national data. One that is not key in the latest year is not judged.
  remedy: Move to a higher tier, or explain why that is not possible.
  source: The inventory's own Table 7 and Summary 3
  message: The {gas} of {where} is a key category in {year}, but it is estimated with Tier 1. Summary 3 gives {text}.
  question: Why is the {gas} of {category} estimated with Tier 1 for {years}, and is a higher tier planned?
  cases:
    # The Guidelines give no higher tier for it (2006, volume 5, section 6.3.1.1).
    - {when: {category: 5.D, gas: N2O}, skip: true}
    - when: {own_factors: true}
      likelihood: unlikely
      remark: It names only country-specific or plant-specific factors, which may make the method Tier 2.
      question: Which tier is used for the {gas} of {category} in {years}, and which factors are country-specific?
  fails: {key_category: L, method: T1}
  passes: {key_category: L, method: T2}

method-not-stated:
  title: Emissions without a method
  indicator: method_absent
  at_most: 0
  likelihood: likely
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
  likelihood: likely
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
  needs: a cell in the sectoral or background tables, from an Annex I Party
  at_most: 0
  likelihood: likely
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
