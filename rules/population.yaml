population-mismatch:
  title: The population differs from the reference statistics
  checks: Population, compared with reference statistics
  indicator: population_ratio
  chart: {beside: reference, beside_title: "Reference"}
  at_least: 0.95
  at_most: 1.05
  likelihood: likely
  principle: accuracy
  basis: quality-control; 2006 IPCC Guidelines, volume 1, section 6.7.2
  repair: true
  spoils_cell: true
  why: >-
    Amounts of waste and wastewater are often derived from the population. In the review by Ackerman, Moomaw and Taylor
    (2003), the population of two Parties was wrong by a power of ten.
  remedy: Enter the total population in thousands, or state which territory the figure covers.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3; the limit of 5% is set by this tool, above the 3% seen in sound filings
  message: The population for {year} is reported as {reported}, against {reference_name} of {reference} (in thousands).
  question: >-
    The population for {year} is reported as {reported}, against {reference_name} of {reference} (in thousands). Please
    confirm the population and its unit for {years}. Was this figure used to estimate emissions?
  cases:
    - when: {factor: {at_most: 2}}
      remark: >-
        The difference is {gap:+.1%}, and the limit set by this tool is 5%. A different territory or census may explain
        it.
    - when: {factor: {above: 2}}
      likelihood: certain
    - when: {annex_i: false, value: {at_least: 0.12, below: 0.95}}
      likelihood: likely
      remark: The figure may cover only the urban population, or the population connected to sewers.
    - when: {slip: {above: 0}}
      remark: That is about {slip} times the reference, which suggests a wrong unit or a misplaced decimal point.
    - when: {slip: 1000}
      remark: The number of persons may have been entered in a cell that asks for thousands.
  fails: {population: 8000000}
  passes: {population: 8010}

urban-population-only:
  title: Only the urban population is counted
  checks: Coverage of the rural population
  indicator: counted_population_share
  where: {annex_i: true}
  at_least: 0.95
  likelihood: likely
  principle: completeness
  basis: methods; 2006 IPCC Guidelines, volume 5, section 2.2.1
  repair: true
  spoils_cell: true
  explains: [population-mismatch]
  why: >-
    In Annex I Parties, waste is collected from nearly the whole population. If the rural population is left out, the
    amount of waste is underestimated.
  remedy: Use the total population, or explain how rural waste is treated.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3 and recommendation 7
  message: The amount of waste for {year} is based only on the urban population of {urban} (in thousands).
  question: Is the waste of the rural population included for {years}? If not, please explain how it is treated.
  cases:
    - when: {everyone: {above: 0}}
      remark: That is {value:.0%} of the total population of {everyone} (in thousands).
  fails: {urban_population: 5200}
  passes: {urban_population: 5200, population: 8010}
