population-mismatch:
  title: Population far from the reference
  indicator: population_ratio
  chart: {beside: reference, beside_title: "Reference"}
  at_least: 0.95
  at_most: 1.05
  likelihood: likely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 1, section 6.7.2
  repair: true
  spoils_cell: true
  why: Waste and wastewater are often scaled from the population. In the Tufts review, two Parties were off by powers of ten.
  remedy: Enter the total population in thousands, or say which territory the figure covers.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3; the limit of 5% is set by this tool, above the 3% seen in sound filings
  message: Population for {year} is {reported}, against {reference_name} of {reference} thousand.
  question: Please confirm the population for {years} and its unit, and say whether this figure was used to estimate emissions.
  cases:
    - when: {factor: {at_most: 2}}
      remark: That is a difference of {gap:+.1%}, and this tool allows 5%. A different territory or census may explain it.
    - when: {factor: {above: 2}}
      likelihood: certain
    - when: {annex_i: false, value: {at_least: 0.12, below: 0.95}}
      likelihood: likely
      remark: It may count only the people in towns, or those with sewers.
    - when: {slip: {above: 0}}
      remark: That is about {slip} times the reference, which suggests a wrong unit or a misplaced decimal point.
    - when: {slip: 1000}
      remark: It looks like persons entered in a cell that asks for thousands.
  fails: {population: 8000000}
  passes: {population: 8010}

urban-population-only:
  title: Only the urban population is counted
  indicator: counted_population_share
  where: {annex_i: true}
  at_least: 0.95
  likelihood: likely
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, section 2.2.1
  repair: true
  spoils_cell: true
  explains: [population-mismatch]
  why: In Annex I Parties nearly everyone has their waste collected, so leaving out rural people understates the waste.
  remedy: Use the total population, or explain how rural waste is treated.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3 and recommendation 7
  message: The waste of {year} rests on the urban population alone, {urban} thousand.
  question: Is the waste of the rural population included for {years}? If not, please explain how it is treated.
  cases:
    - when: {everyone: {above: 0}}
      remark: That is {value:.0%} of all {everyone} thousand people.
  fails: {urban_population: 5200}
  passes: {urban_population: 5200, population: 8010}
