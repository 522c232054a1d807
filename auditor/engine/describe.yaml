# By measure, the words with which a Party's text names it.

named_as:
  activity: [activity data, tonnage, amount of waste]
  doc: [DOCs, DOC is, DOC value, degradable organic]
  docf: [DOCf]
  energy_recovery: [recover, biogas]
  flared: [flar, recover]
  ief: [IEF]
  mcf: [MCF]
  population: [population]
  protein: [protein]
  sludge_removed: [sludge]
