# What people write in a flat table in place of the standard names.

# Only the letters and digits of a column's or a measure's name count.
columns:
  party: [country, party code, country code, country name, iso, iso2, iso3]
  year: [inventory year]
  submission: [submission year]
  category: [category code]
  item: [material]
  measure: [parameter, variable]
  unit: [units]

measures:
  emissions: [emission, net emissions]
  activity: [waste landfilled, landfilled waste, annual waste at the SWDS, annual MSW at the SWDS]
  bod: [BOD a person]
  site_share: [share of the kind of site]
  mcf: [methane correction factor]
  doc: [degradable organic carbon, fraction of DOC in MSW]
  oxidation: [OX]
  methane_fraction: [F, CH4 fraction, CH4 fraction in landfill gas, fraction in landfill gas]
  k: [decay rate, generation rate constant, methane generation rate constant]
  composition: [waste composition, share, fraction]
  population: [total population]
  fraction_landfilled: [fraction of MSW disposed to SWDS]
  fraction_incinerated: [fraction of wastes incinerated]
  fraction_recycled: [fraction of wastes recycled]
  energy_recovery: [for energy recovery]

# Patterns for `labels.plain` text.
materials:
  paper: 'paper (and |& )?(cardboard|paperboard)|paper/cardboard'
  garden: 'garden and park|yard'
  wood: wood and straw
  textile: textiles
  nappies: '(disposable )?nappies|diapers'
  sludge: sewage sludge
  plastics: plastic
  metal: metals
  rubber: rubber and leather
  other: 'others|(other,? )?inerts?|plastics,? (and |& )?other inerts?'

# Patterns, the most specific first. As in the IPCC's spreadsheet, a site that is just "managed" is anaerobic.
sites:
  5.A.2.b: 'un-? ?managed\W+shallow|shallow\W+un-? ?managed'
  5.A.2.a: 'un-? ?managed\W+deep|deep\W+un-? ?managed'
  5.A.2: 'un-? ?managed'
  5.A.1.b: '(?:managed\W+)?semi\W?aerobic'
  5.A.1.c: '(?:managed\W+)?(?:sites with )?active\Waeration'
  5.A.1: all managed
  5.A.1.a: 'managed(?:\W+anaerobic)?'
  5.A.3: 'uncate-?gori[sz]ed'
  5.A: 'all (?:sites|landfills)'
