recalculation:
  title: Emissions or removals were recalculated
  checks: Size of recalculations since the previous submission
  indicator: recalculated_share
  chart: {of: difference, unit: "kt", title: "Change in {what} since the previous submission, {where}"}
  at_most: 0.02
  likelihood: possible
  principle: consistency
  basis: recalculations; 2006 IPCC Guidelines, volume 1, sections 5.2.1 and 5.4
  once_for: [gases, rows, notes]
  quota: recalculations
  brief: "{change} for {year}"
  why: >-
    A recalculation changes the trend that a Party has already reported, so its reason belongs in the inventory report.
    Submissions are compared in mass of gas, because their GWPs may differ.
  remedy: Name the new data or method in the inventory report, and apply it to the whole time series.
  source: >-
    Decision 13/CP.20, annex, paragraph 76(b), asks reviewers to analyse a recalculation of more than 2% in a category.
  message: The {what} of {where} for {year} changed {change} compared with {baseline}.
  question: >-
    The {what} of {row} for {year} were recalculated {change}. Which data, factors or methods changed, and for which
    years? If the inventory report explains this, please give the section.
  cases:
    # New statistics revise most estimates by a few per cent.
    - {when: {value: {below: 0.1}, is_single_year: false}, likelihood: unlikely}
    - {when: {value: {below: 0.05}, is_single_year: false}, likelihood: remote}
    - when: {is_last: false}
      remark: For {last_year}, the latest year compared, they changed {last_change}.
    - when: {has_base_change: true}
      remark: For the base year, they changed {base_change}.
    - when: {is_single_year: true, under: [1, 2, 3, 4]}
      at_most: 0.01
      remark: No other year changed by more than a twentieth as much.
      question: >-
        The {what} of {row} for {year} were recalculated {change}, while the other years hardly changed. Were the data
        of that year revised, or is this a change of method or allocation that should be applied to the whole time series?
    - when: {has_drivers: true}
      remark: "{moved}."
  fails: [{emissions: 60}, {emissions: 100, previous: true}]
  passes: [{emissions: 101}, {emissions: 100, previous: true}]

baseline-differs:
  title: Table 8 does not agree with the previous submission that was provided
  checks: Agreement between Table 8 and the previous submission
  indicator: baseline_gap
  at_most: 0.0001
  likelihood: unlikely
  principle: transparency
  basis: recalculations
  why: >-
    The inventory explains its recalculations against the figures in Table 8. If the previous submission that was
    provided to this tool is an older one, or another version, the changes found here differ from those that the
    inventory describes.
  remedy: State which submission, and which version of it, Table 8 compares with.
  source: Table 8 of the reporting tables, column "Previous submission". The tolerance is set by this tool.
  message: >-
    Table 8 gives the previous {figure} for {year} as {stated} (converted to mass of gas), but {baseline} gives {filed}.
  question: >-
    Table 8 gives the previous {figure} for {year} as {stated}, but {baseline} gives {filed}. With which submission, and
    which version of it, does Table 8 compare for {years}?
  fails:
    - {submission: 2023, table: Table8, previous_co2e: 2800, emissions: 90}
    - {submission: 2021, emissions: 80, previous: true}
  passes:
    - {submission: 2023, table: Table8, previous_co2e: 2800, emissions: 90}
    - {submission: 2022, emissions: 100, previous: true}

recalculations-not-reported:
  title: Table 8 is blank in every year
  checks: Reporting of recalculations in Table 8
  indicator: table_8_empty
  where: {annex_i: true}
  needs: Table 8 for a year before the latest, from an Annex I Party
  at_most: 0
  likelihood: remote
  principle: transparency
  basis: recalculations
  quotes: [recalculat]
  why: >-
    Every Annex I Party has made an earlier submission. Without Table 8, the changes since then can be seen only by
    comparing the workbooks of the two submissions.
  remedy: Fill in Table 8, or give the recalculations in the inventory report.
  source: Table 8 of the reporting tables
  message: Table 8 (recalculations) contains no figures for sector {where} in {years}.
  question: >-
    Table 8 contains no figures for sector {where}. Were any of its emissions recalculated for {years}? If so, please
    provide the previous and the latest figures, with the reasons.
  fails: [{year: [1999, 2000], table: Table5, emissions: 50}, {year: 1999, table: Table8, previous_co2e: (blank)}]
  passes: [{year: [1999, 2000], table: Table5, emissions: 50}, {year: 1999, table: Table8, previous_co2e: 1400}]
