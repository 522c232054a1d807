peer-outlier:
  title: A figure lies far from those of other Parties
  indicator: distance_from_peers
  at_least: -3.5
  at_most: 3.5
  likelihood: possible
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [gases, measures, rows]
  why: >-
    A factor or a figure per capita that no other Party comes near may rest on another unit, or on another scope.
    The median and the median absolute deviation are used because a few faulty peers do not move them.
  remedy: Check the unit and the scope, and describe the national circumstances in the inventory report.
  source: >-
    The comparison across Parties of Ackerman, Moomaw and Taylor (2003). The limit of 3.5 robust standard deviations,
    and that of a factor of two, are set by this tool.
  message: >-
    For {where}, the {figure} in {year} is {own} {figure_unit}: {comparison} the median of {peers} other Parties,
    which is {median}. Their figures for {peer_years} run from {lowest} to {highest}.
  question: >-
    Why does the {figure} of {category} differ so much from other Parties'? National circumstances, or another unit or
    scope of the activity data, would explain it.
  cases:
    # How much waste goes which way is a matter of policy, and differs widely.
    - {when: {kind: per person, times_apart: {below: 10}}, likelihood: unlikely}
    - {when: {kind: per person, value: {below: 0}}, likelihood: unlikely}
    - when: {kind: generation per tonne}
      likelihood: unlikely
      remark: Landfills emit from earlier years' waste, so this figure rises where landfilling has fallen.
    - {when: {times_apart: {below: 2}}, skip: true}
  fails:
    - {category: 5.B.1, ief: 40}
    - {category: 5.B.1, party: [BEL, CHE, DNK, FIN, NOR], ief: [3, 4, 4, 5, 6], peer: true}
  passes:
    - {category: 5.B.1, ief: 7}
    - {category: 5.B.1, party: [BEL, CHE, DNK, FIN, NOR], ief: [3, 4, 4, 5, 6], peer: true}
