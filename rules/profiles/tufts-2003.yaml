# The method and limits of Ackerman, Moomaw and Taylor (2003), for the tables of the 1996 Guidelines.
defaults:
  edition: ipcc-1996
  decay_from_year_of_deposit: true
  gwp_report: SAR
  mass_balance_methods: [mass balance, T1, Tier 1, D, default, IPCC default]

rules:
  doc-out-of-range:
    above: 0
    at_most: 0.2
    why: For a plausible composition the 1996 equation gives no more than 0.2. The Tufts review found 0, about 0.5 and 1.
    source: Ackerman, Moomaw and Taylor (2003), section II.D.3
    message: DOC for {where} in {year} is {reported}, where a value above {low} and up to {high} is expected.

  docf-out-of-range:
    at_least: 0.5
    at_most: 0.77
    why: The default of 1996 is 0.77, and a Party that counts lignin in DOC may go down to 0.5.
    source: Ackerman, Moomaw and Taylor (2003), section II.D.2

  mcf-below-one:
    where: {annex_i: true}
    needs: an MCF, from an Annex I Party
    why: Nearly all land disposal in Annex I Parties is in managed landfills, and any MCF below 1 cuts the methane in proportion.

  # The tables of the time asked for every input, so those that others can stand in for are noted too.
  input-missing:
    where: {}
