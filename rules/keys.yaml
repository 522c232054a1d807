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
  once_for: [gases, measures, rows]
  why: An empty cell does not say whether the source does not occur or was forgotten. Wholly blank rows and greyed cells are not judged.
  remedy: Enter a number or a notation key.
  source: Ackerman, Moomaw and Taylor (2003), section I.B and recommendation 1
  message: The cell for {what} of {where} in {year} is {reported}, in a row that is otherwise filled in.
  question: Please give a number or a notation key for the {what} of {category} in {years}.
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
  remedy: Move it into the table's own rows, or to the documentation box.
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
  why: NO means that the activity does not occur. Closed landfills, the N2O of digesters and wastewater, and biogenic or landfill CO2 are not judged.
  remedy: Estimate the emissions, or use NE, NA or IE as fits.
  source: The meaning of the notation keys in the reporting tables
  message: The {what} of {where} in {year} are {reported}.
  question: Does {category} occur in {years}? If so, please give its activity data and {what}, or the notation key that applies.
  cases:
    - when: {has_activity: true}
      remark: Yet the same row reports {activity} kt of activity, so the source does occur.
    - when: {has_activity: false}
      remark: Yet the activity data of the same row is NO, not occurring.
  fails: {category: 5.B.1, activity: 100, emissions: NO}
  passes: {category: 5.B.1, activity: NO, emissions: NO}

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
  title: Emissions with an IPCC method are not estimated
  indicator: not_estimated_key
  at_most: 0
  severity: warning
  principle: completeness
  basis: insignificance
  once_for: [gases, rows]
  explains: [key-unexplained]
  why: A source for which the IPCC gives a method may be left out only if it is shown to be insignificant.
  remedy: Estimate it, or give an approximate size in Table 9.
  source: The threshold of significance of decision 18/CMA.1, annex, paragraph 32
  message: The {what} of {where} in {year} are {reported}, not estimated, although the IPCC gives a method.
  question: Can the {what} of {category} be estimated for {years}? If they are insignificant, please give their approximate size.
  cases:
    - when: {explained: true}
      severity: note
      remark: The Party gives a reason.
  fails: {category: 5.B.1, emissions: NE}
  passes: {category: 5.B.1, emissions: 1}

key-unexplained:
  title: NE or IE without a reason in Table 9
  indicator: unexplained_key
  at_most: 0
  severity: warning
  principle: transparency
  basis: notation-keys
  once_for: [gases, rows]
  why: Table 9 must say why a source is not estimated, and where one that is included elsewhere is counted.
  remedy: Add an entry with its reason to Table 9.
  source: Table 9 of the reporting tables, and its footnotes
  message: The {what} of {where} in {year} are {reported}, and Table 9 gives no reason.
  question: Why are the {what} of {category} reported as {reported} for {years}, and if they are included elsewhere, where?
  cases:
    - when: {explained: true}
      severity: note
      remark: A cell comment or the documentation box may hold it.
  fails: [{table: Table5.B, category: 5.B.1, emissions: IE}, {table: Summary3, category: 5.B, method: T1}]
  passes:
    - {table: Table5.B, category: 5.B.1, emissions: IE}
    - {table: Table9, category: 5.B, item: IE 1, explanation: Counted with manure.}

key-category-tier-1:
  title: A key category on the lowest tier
  indicator: key_category_on_lowest_tier
  at_most: 0
  severity: warning
  principle: accuracy
  basis: key-categories
  why: Key categories drive the level or the trend of the inventory, and should be estimated from national data.
  remedy: Move to a higher tier, or explain why that is not possible.
  source: The Party's own Table 7 and Summary 3
  message: The {gas} of {where} is a key category in {year}, but is estimated at Tier 1; Summary 3 gives {text}.
  question: Why is the {gas} of {category} estimated at Tier 1 for {years}, and is a higher tier planned?
  cases:
    - when: {category: 5.D, gas: N2O}
      severity: note
      remark: Few Parties have a higher tier for this source.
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
