# The rules in the folder above are written for this profile. Since 2006, Tier 1 is first-order decay on defaults, so
# "T1" does not mean the mass balance.
defaults:
  edition: ipcc-2006

# The other profiles take this table too. Its limits are set by this tool. A finding's size is counted in thresholds of
# significance, and is multiplied by the weights below. One that reaches no grade is not raised.
priority:
  likelihoods:
    certain: {severity_from: {error: 0}, weight: 1}
    likely: {severity_from: {warning: 0.1, note: 0.05, minor: 0}, weight: 0.6}
    suspect: {severity_from: {warning: 0.2, note: 0.15, minor: 0.05}, weight: 0.4, least_warning: 1}
    possible: {severity_from: {warning: 0.5, note: 0.3, minor: 0.05}, weight: 0.2, least_warning: 1}
    unlikely: {severity_from: {warning: 10, note: 1, minor: 0.05}, weight: 0.05}
    remote: {severity_from: {minor: 0.02}, weight: 0.01}
  # By the most years before the latest.
  age_weights: {2: 1, 10: 0.5, 20: 0.25, 1000: 0.125}
  base_year_weight: 0.4
  # For an effect that rests on an assumption.
  conditional_weight: 0.25
  # Where the size or the national total is not known.
  unknown_size: 1
  # In the order alone, for a finding that has a size and no effect.
  no_effect_weight: 0.25
  # In the order alone, for a finding in a category that Table 7 marks as key in the latest year.
  key_category_weight: 1.5
  # Outside waste, the most errors and warnings of one sector. Further warnings become notes.
  most_warnings: 15
  # Outside waste, the most questions of each grade that the rules with such a `quota` raise in one sector. Further
  # ones take a lower grade, or are not raised.
  quotas:
    changes: {warning: 3, note: 3, minor: 6}
    amounts: {warning: 3, note: 2, minor: 12}
    slips: {warning: 4, note: 4, minor: 4}
    # A figure that repeats while the rest of its row moves on.
    stale figures: {warning: 3, note: 2, minor: 2}
    copies: {warning: 2, note: 4, minor: 6}
    keys: {warning: 2, note: 1, minor: 3}
    levels: {warning: 3, note: 2, minor: 2}
    recalculations: {warning: 2, note: 3, minor: 1}
    # Steps below 30% that the emissions follow. The economy and the weather make them.
    modest steps: {note: 2, minor: 6}
    drifts: {minor: 3}
  # By quota: an event more years than this before the latest is at most a note, as earlier reviews have seen it.
  # An amount that changes together with its emissions is most often a real event.
  oldest_warnings: {changes: 5, amounts: 0, keys: 5, copies: 10, checks: 10}
  # By quota: below so many thresholds of significance, a finding is at most a note.
  smallest_warnings: {recalculations: 3, keys: 1, stale figures: 0.5, checks: 0.5}
