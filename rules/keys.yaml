negative-value:
  title: Negative value for a quantity that cannot be negative
  checks: Sign of activity data, emissions and parameters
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
  message: The entry for the {what} of {where} in {year} is {reported}, which is below zero.
  question: The entry for the {what} of {row} is {reported} in {year}. Please confirm or correct its sign for {years}.
  fails: {activity: -1000}
  passes: {activity: 1000}

recovery-sign:
  title: Recovery is entered with the wrong sign
  checks: Sign of the methane recovered
  indicator: recovery_sign_slip
  sectors: [waste]
  at_most: 0
  likelihood: certain
  principle: comparability
  basis: reporting-tables
  once_for: [measures, rows]
  why: >-
    The CRF tables ask for recovery as a positive number, and the CRT as a negative number. With the wrong sign, the
    implied emission factor and the sums are incorrect. This tool reads the figure as an amount recovered, whatever its
    sign.
  remedy: Change the sign.
  source: The recovery columns of Tables 5.A, 5.B and 5.D, and their first footnote in the CRT
  message: The {what} of {where} in {year} is entered as {reported}, but the {era} asks for a {wanted} number.
  question: >-
    The {what} of {row} is entered as {reported} in {year}. Please confirm that the recovery was subtracted from the
    emissions in {years}, and enter it as a {wanted} number.
  fails: [{era: CRT}, {table: Table5.A, category: 5.A.1.a, flared: 10}]
  passes: [{era: CRT}, {table: Table5.A, category: 5.A.1.a, flared: -10}]

notation-key-invalid:
  title: An entry is neither a number nor a notation key
  checks: Validity of the entries (a number or a notation key)
  indicator: invalid_entry
  at_most: 0
  likelihood: certain
  principle: transparency
  basis: notation-keys
  spoils_cell: true
  why: >-
    A cell must contain a number or the notation keys NO, NE, NA, IE, C or FX. Anything else is left out of every sum.
  remedy: Enter a number or a notation key; move remarks to the documentation box.
  source: The notation keys of the reporting tables
  message: >-
    The cell for the {what} of {where} in {year} contains {reported}, which is neither a number nor a notation key.
  question: >-
    The cell for the {what} of {row} contains {reported} in {year}. Please provide a number or a notation key for
    {years}.
  fails: {activity: see report}
  passes: {activity: NE}

cell-empty:
  title: A required cell is empty
  checks: Completeness of the required cells
  indicator: blank_entry
  sectors: [waste]
  at_most: 0
  likelihood: likely
  principle: completeness
  basis: notation-keys
  spoils_cell: true
  once_for: [gases, measures, rows, notes]
  why: >-
    An empty cell does not show whether the source does not occur or was omitted. Completely blank rows, shaded cells,
    and the data of a row whose emissions are NO are not checked.
  remedy: Enter a number or a notation key.
  source: Ackerman, Moomaw and Taylor (2003), section I.B and recommendation 1
  message: The cell for the {what} of {where} in {year} is {reported}, although other cells of the row are filled in.
  question: Please provide a number or a notation key for the {what} of {row} in {years}.
  cases:
    - when: {absent_around: true}
      remark: It is NO or NA in the years before and after, so probably only the notation key is missing.
    - {when: {row_absent: true, measure: [activity, sludge_removed, effluent_nitrogen, flared, energy_recovery]}, skip: true}
  fails: {table: Table5.B, category: 5.B.1, activity: 100, emissions: (blank)}
  passes: {table: Table5.B, category: 5.B.1, activity: 100, emissions: 1}

content-unrecognised:
  title: An entry is outside the known rows and columns
  checks: Entries outside the known rows and columns
  indicator: unplaced_entry
  at_most: 0
  likelihood: likely
  principle: transparency
  basis: reporting-tables
  why: The entry is in a table, but not in a known row or column, so no other rule has checked it.
  remedy: Move the entry into the table's own rows, or to the documentation box.
  source: The structure of the reporting tables
  message: The cell {cell_name} for {year} contains {reported}. It is not in a known row or column, and was not checked.
  question: What does the entry in {cell_name} represent for {years}, and is it included in the totals?
  fails: {table: Table5.A, item: Table5.A!K11, unrecognised: "12.5"}
  passes: {table: Table5, era: CRT}

key-contradiction:
  title: A notation key is inconsistent with a number in the same row
  checks: Consistency of notation keys with the numbers in the same row
  indicator: key_against_number
  at_most: 0
  likelihood: likely
  principle: consistency
  basis: notation-keys
  once_for: [gases, rows, sector]
  quota: checks
  why: >-
    NO means that the activity does not occur. NA means that it occurs, but does not emit the gas. Gases without an IPCC
    method, closed landfills and the first year of a landfill are not checked.
  remedy: Estimate the emissions, or use the notation key that applies (NE, NA or IE).
  source: The meaning of the notation keys in the reporting tables
  message: The {what} of {where} in {year} are reported as {reported}.
  question: >-
    The {what} of {row} are {reported} in {year}, but the activity data are NO. Did the activity occur in {years}? If
    so, please provide the activity data.
  cases:
    - when: {has_activity: false}
      remark: However, the activity data of the same row are NO (not occurring).
    - when: {has_activity: true}
      remark: However, the activity data of the same row are {activity} {activity_unit}.
      question: >-
        Why are the {what} of {row} reported as {reported} for {years}, although the activity data are {activity}
        {activity_unit} in {year}? Please provide an estimate, or use the notation key that applies.
    - when: {likely: {above: 0}}
      remark: If the IPCC default factor applied to all of this amount, emissions would be {likely} kt CO2 eq.
    - when: {keys: NA}
      likelihood: unlikely
      remark: NA means that the source does not emit the gas, but the IPCC Guidelines provide a method for it.
    - when: {biogenic: true}
      likelihood: remote
      remark: Biogenic CO2 is not included in any total, but the table asks for it.
  fails: {category: 5.B.1, activity: 100, emissions: NO}
  passes: {category: 5.B.1, activity: NO, emissions: NO}

keys-disagree:
  title: Inconsistent notation keys
  checks: Consistency of notation keys with one another
  indicator: key_against_key
  at_most: 0
  likelihood: remote
  principle: consistency
  basis: notation-keys
  once_for: [notes, sector]
  brief: "{reported}, while {other} is {other_keys}"
  why: >-
    NO for the emissions means that the source does not occur. NE, IE or C for its activity data means that it occurs or
    may occur.
  remedy: Use the same notation key for the activity and its emissions, or NA where the activity does not emit the gas.
  source: The meaning of the notation keys in the reporting tables
  message: The entry for the {what} of {where} in {year} is {reported}, while {other} is {other_keys}.
  question: >-
    The entry for the {what} of {row} is {reported} in {year}, while {other} is {other_keys}. Which notation key is
    correct for {years}? If the source occurs, where is it reported?
  fails: {category: 5.B.1, activity: NE, emissions: NO}
  passes: {category: 5.B.1, activity: NE, emissions: NE}

activity-not-given:
  title: Emissions are reported without their activity data or MCF
  checks: Reporting of the activity data and MCF behind each estimate
  indicator: key_behind_emissions
  at_most: 0
  likelihood: possible
  principle: transparency
  basis: data-reported
  once_for: [gases, measures, rows, sector]
  why: >-
    Without the activity data or the methane correction factor (MCF), the estimate cannot be checked and its factor
    cannot be compared. This does not apply to the amount of waste at closed landfills, or to confidential data.
  remedy: >-
    Report the figure on which the estimate is based. If the method uses other data, give them in the documentation box.
  source: The columns of the background tables
  message: For {year}, {where} emits {emitted} kt of {emitted_gas}, but the entry for its {what} is {reported}.
  question: >-
    Please provide the {what} of {row} for {years}, or the other data that were used to estimate the emissions
    ({emitted} kt of {emitted_gas} in {year}).
  cases:
    # The figure stands in another row, whose factor can still be checked.
    - {when: {keys: IE}, likelihood: remote}
    # Higher tiers for oil, gas, industry and land rest on measurements, balances or models, for which the tables have no column.
    - {when: {under: [1.B.2, 2, 4]}, likelihood: unlikely}
    - when: {measure: mcf}
      remedy: Report the MCF that the estimate uses.
      question: Which MCF is applied to the waste in {row} for {years}, and why is it reported as {reported}?
  quotes: [activity data, MCF, BOD, COD]
  fails: {category: 5.D.2, activity: NE, emissions: 12}
  passes: {category: 5.D.2, activity: 300, emissions: 12}

recovery-without-source:
  title: Methane recovery is reported for a source that does not occur
  checks: Source of the methane recovered
  indicator: recovery_from_nothing
  sectors: [waste]
  at_most: 0
  likelihood: likely
  principle: consistency
  basis: notation-keys
  once_for: [measures, rows]
  why: Where no waste is treated and no methane is emitted, none can be recovered. The figure may be in the wrong row.
  remedy: Move the recovery to the row of its source, or report that source's activity data and emissions.
  source: The meaning of the notation keys in the reporting tables
  message: >-
    The {what} of {where} in {year} is {reported}, but both the activity data and the CH4 emissions of that row are NO
    (not occurring).
  question: >-
    The {what} of {row} is {reported} in {year}, but the activity data and the emissions are NO. From which source was
    this methane recovered in {years}?
  fails: {category: 5.A.1.b, activity: NO, emissions: NO, flared: 10}
  passes: {category: 5.A.1.b, activity: NO, emissions: 40, flared: 10}

not-estimated:
  title: Emissions are not estimated
  checks: Sources reported as not estimated (NE)
  indicator: not_estimated_key
  chart: {of: likely, unit: "kt CO2 eq", title: "Likely level of the {what} that are NE, {where}"}
  at_most: 0
  likelihood: likely
  principle: completeness
  basis: insignificance
  once_for: [gases, rows, sector]
  explains: [key-unexplained]
  quotes: [not estimated, not been estimated, insignifican, negligib]
  why: >-
    A source for which the IPCC Guidelines provide a method may be left out only if its likely level of emissions is
    shown to be insignificant. This tool uses the level that the inventory states. If there is none, it uses a Tier 1
    estimate from the activity data of the row, or else the figure reported for the nearest year. If the inventory gives
    a reason for NE, the figure of another year is used only if the two years are at most five years apart (a limit set
    by this tool).
  remedy: Estimate the source, or give its likely level in Table 9.
  source: The threshold of significance of decision 18/CMA.1, annex, paragraph 32
  message: >-
    The {what} of {where} in {year} are {reported} (not estimated), although the IPCC Guidelines provide a method.
  question: >-
    Can the {what} of {row} be estimated for {years}? If they are considered insignificant, please give their
    likely level and show how it was derived.
  cases:
    - when: {threshold: {above: 0}}
      question: >-
        Can the {what} of {row} be estimated for {years}? If they are considered insignificant, please show that the
        likely level of the emissions that are not estimated in {source} is below the threshold of significance
        ({threshold} kt CO2 eq in {year}).
    - when: {has_level: true}
      remark: The likely level of emissions is {likely} kt CO2 eq, {derived}.
    - when: {likely_in_source: {above: 0}}
      remark: >-
        Together, the emissions reported as NE in {source} have a likely level of {likely_in_source} kt CO2 eq. This sum
        includes only those whose likely level is known.
    - {when: {explained: true}, likelihood: unlikely}
    - {when: {explained: true, has_level: true}, likelihood: possible}
    # The N2O of treatment plants is asked only of Parties whose plants are mostly advanced.
    - {when: {item: plants}, likelihood: remote}
    # A source that was dropped is asked about as such, and the sum needs a question of its own.
    - {when: {from_other_year: false}, explains: [not-estimated-total]}
    - when: {above_threshold: true}
      basis: completeness; insignificance
      remedy: Estimate and report these emissions, because the source as a whole is likely to be significant.
  fails: {category: 5.B.1, emissions: NE}
  passes: {category: 5.B.1, emissions: 1}

not-estimated-total:
  title: The sources that are not estimated are significant together
  checks: Combined level of the sources that are not estimated
  indicator: not_estimated_together
  chart: {of: likely, unit: "kt CO2 eq", title: "Likely level of all emissions reported as NE"}
  below: 1
  likelihood: likely
  principle: completeness
  basis: insignificance-total
  stands_alone: true
  why: >-
    All sources that are left out as insignificant must together stay below 0.1% of the national total, or 0.2% for a
    developing country that applies flexibility. This tool adds up only the sources whose likely level is known.
  remedy: Estimate the largest of the sources that are NE.
  source: Decision 18/CMA.1, annex, paragraph 32
  message: >-
    The likely level of the emissions reported as NE in {sources} is {likely} kt CO2 eq in {year}, or {share:.2%} of the
    national total. The largest part is estimated {derived}. This sum includes only the emissions whose likely level is
    known. All sources that are left out as insignificant must together stay below {allowed:.1%}.
  question: >-
    Please provide the likely level of emissions for all sources reported as NE in {year}, including {sources}. Please
    show that together they are below {allowed:.1%} of the national total, or estimate them.
  fails: [{national_total: 20000}, {category: 5.B.1, activity: 100, emissions: NE}]
  passes: [{national_total: 40000}, {category: 5.B.1, activity: 100, emissions: NE}]

not-estimated-in-table-9-only:
  title: Table 9 lists a source as not estimated, but no row is reported as NE
  checks: Agreement between Table 9 and the rows reported as NE
  indicator: not_estimated_in_table_9_alone
  where: {is_european_union: false}
  at_most: 0
  likelihood: unlikely
  principle: completeness
  basis: notation-keys
  stands_alone: true
  once_for: [gases, sector]
  quotes: []
  why: A source that is not estimated does occur. If its row is not reported as NE, the tables appear to be complete.
  remedy: Enter NE in the row of the source, or remove the entry from Table 9.
  source: Table 9 of the reporting tables
  message: >-
    Table 9 for {year} lists the {what} of {where} as not estimated. However, this entry does not correspond to any row
    that is reported as NE.
  question: >-
    Table 9 for {year} lists the {what} of {row} as not estimated. To which rows does this entry refer, and why are they
    not reported as NE?
  cases:
    - when: {stated: {above: 0}}
      likelihood: possible
      remark: The entry gives a likely level of {stated} kt CO2 eq.
  fails: {category: 5.B.2, emissions: NO, explanation: {NE 1: Insignificant.}, gas: CH4}
  passes: {category: 5.B.2, emissions: NE, explanation: {NE 1: Insignificant.}, gas: CH4}

key-unexplained:
  title: The notation key NE or IE is not explained in Table 9
  checks: Explanation of NE and IE in Table 9
  indicator: unexplained_key
  at_most: 0
  likelihood: possible
  principle: transparency
  basis: notation-keys
  once_for: [gases, rows, notes, sector]
  quotes: [not estimated, not been estimated, insignifican, negligib, included under, included with, reported under, allocated]
  why: >-
    Table 9 must explain why a source is not estimated (NE), and where a source that is included elsewhere (IE) is
    reported. For IE, this tool also accepts a comment on the cell.
  remedy: Add an entry with its reason to Table 9.
  source: Table 9 of the reporting tables, and its footnotes
  message: The {what} of {where} in {year} are {reported}, and Table 9 has no entry for them.
  question: Where are the {what} of {row} included for {years}? Please add this to Table 9.
  cases:
    - when: {left_out: true}
      question: >-
        Why are the {what} of {row} not estimated for {years}? Please add the reason to Table 9, or use NA if the source
        does not emit the gas.
    - {when: {explained: true}, likelihood: unlikely}
    - {when: {has_method: false}, likelihood: remote}
    # The two columns of N2O in the CRT are parts of one figure.
    - {when: {item: [plants, effluent]}, likelihood: unlikely}
    - {when: {item: plants, has_method: false}, skip: true}
  fails: [{table: Table5.B, category: 5.B.1, emissions: IE}, {table: Summary3, category: 5.B, method: T1}]
  passes:
    - {table: Table5.B, category: 5.B.1, emissions: IE}
    - {table: Table9, category: 5.B, item: IE 1, explanation: Counted with manure.}

key-category-tier-1:
  title: A key category is estimated with Tier 1
  checks: Tier of the method used for key categories
  indicator: key_category_on_lowest_tier
  where: {is_key_now: true}
  at_most: 0
  likelihood: possible
  principle: accuracy
  basis: key-categories
  once_for: [sector]
  why: >-
    Key categories determine the level or the trend of the inventory, and should be estimated with national data. Only
    categories that are key in the latest year are checked.
  remedy: Move to a higher tier, or explain why that is not possible.
  source: The inventory's own Table 7 and Summary 3
  message: >-
    The {gas} emissions of {where} are a key category in {year}, but they are estimated with a Tier 1 or default method.
    Summary 3 gives the method as {text}.
  question: >-
    The {gas} emissions of {row} are a key category in {year}. Why are they estimated with a Tier 1 method for {years},
    and is a higher tier planned?
  cases:
    # The Guidelines give no higher tier for it (2006, volume 5, section 6.3.1.1).
    - {when: {category: 5.D, gas: N2O}, skip: true}
    - when: {own_factors: true}
      remedy: State the tier that is used, and which factors are country-specific.
      likelihood: unlikely
      remark: Summary 3 lists only country-specific or plant-specific factors, so the method may in fact be Tier 2.
      question: Which tier is used for the {gas} emissions of {row} in {years}, and which factors are country-specific?
  fails: {key_category: L, method: T1}
  passes: {key_category: L, method: T2}

method-not-stated:
  title: The method of an estimate is not reported
  checks: Reporting of the method for each estimate
  indicator: method_absent
  at_most: 0
  likelihood: likely
  principle: transparency
  basis: methods-reported
  stands_alone: true
  once_for: [gases, sector]
  why: Estimates can be compared only if their methods are known.
  remedy: Name the tier in Summary 3.
  source: Ackerman, Moomaw and Taylor (2003), section II.A
  message: The {what} of {where} are {reported} in {year}, but no method is reported for them.
  question: Which method was used for the {what} of {row} in {years}?
  fails: {emissions: 50}
  passes: {emissions: 50, method: T2}

zero-instead-of-key:
  title: Zero is reported in place of a notation key
  checks: Use of notation keys in place of zero
  indicator: zero_emission
  at_most: 0
  likelihood: likely
  principle: transparency
  basis: notation-keys
  once_for: [gases, rows, sector]
  why: A zero does not say whether the source does not occur, was not estimated or is counted elsewhere.
  remedy: Enter NO, NE, NA or IE.
  source: Ackerman, Moomaw and Taylor (2003), section I.B and recommendation 1
  message: The {what} of {where} in {year} are reported as exactly {reported}.
  question: >-
    The {what} of {row} are reported as zero for {years}. Did they not occur (NO), were they not estimated (NE), or are
    they included elsewhere (IE)?
  fails: {emissions: 0}
  passes: {emissions: 0.001}

flexibility-not-available:
  title: A developed country Party uses the notation key for flexibility (FX)
  checks: Use of the notation key for flexibility (FX)
  indicator: flexibility_key
  where: {annex_i: true}
  needs: a cell in the sectoral or background tables, from an Annex I Party
  at_most: 0
  likelihood: likely
  principle: completeness
  basis: notation-keys; flexibility
  once_for: [gases, measures, rows, sector]
  why: >-
    The notation key FX is for developing country Parties that need flexibility. This tool treats Annex I Parties as
    developed country Parties.
  remedy: Enter a number, or the notation key that applies.
  source: Decision 5/CMA.3, paragraph 5
  message: >-
    The entry for the {what} of {where} in {year} is {reported}, but flexibility is for developing countries only.
  question: Why is FX used for the {what} of {row} in {years}? Please provide a number or another notation key.
  fails: {category: 5.B.1, emissions: FX}
  passes: {category: 5.B.1, emissions: NE}
