peer-outlier:
  title: A figure differs considerably from those of other Parties
  checks: Factors and per capita figures, compared with those of other Parties
  indicator: distance_from_peers
  at_least: -3.5
  at_most: 3.5
  likelihood: possible
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 1, section 6.7.1
  once_for: [gases, measures, rows]
  why: >-
    A factor or a per capita figure that is far from those of all other Parties may have a different unit or scope. The
    comparison uses the median and the median absolute deviation, because errors in the data of a few Parties do not
    affect them.
  remedy: Check the unit and the scope, and describe the national circumstances in the inventory report.
  source: >-
    The comparison across Parties of Ackerman, Moomaw and Taylor (2003). The limit of 3.5 robust standard deviations,
    and that of a factor of two, are set by this tool.
  message: >-
    For {where}, the figure for {figure} in {year} is {own} {figure_unit}. This is {comparison} the median of {peers}
    other Parties, which is {median}. Their figures for {peer_years} range from {lowest} to {highest}.
  question: >-
    For {row}, the figure for {figure} is {own} {figure_unit} in {year}, against a median of {median} for {peers} other
    Parties. Is the difference due to national circumstances, or to the unit or scope of the activity data?
  cases:
    # How much waste goes which way is a matter of policy, and differs widely.
    - {when: {kind: per person, times_apart: {below: 10}}, likelihood: unlikely}
    - {when: {kind: per person, value: {below: 0}}, likelihood: unlikely}
    - when: {kind: generation per tonne}
      likelihood: unlikely
      remark: >-
        Landfill methane comes from the waste of earlier years, so this figure rises when less waste is landfilled.
    - {when: {times_apart: {below: 2}}, skip: true}
  fails:
    - {category: 5.B.1, ief: 40}
    - {category: 5.B.1, party: [BEL, CHE, DNK, FIN, NOR], ief: [3, 4, 4, 5, 6], peer: true}
  passes:
    - {category: 5.B.1, ief: 7}
    - {category: 5.B.1, party: [BEL, CHE, DNK, FIN, NOR], ief: [3, 4, 4, 5, 6], peer: true}
