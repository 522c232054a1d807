# The labels of the IPCC's waste spreadsheet, as patterns for their letters and digits.

# The fields are those of Waste in parameters.py.
wastes:
  food: {pattern: 'food(waste)?', sheet: food, decomposable: highly}
  garden: {pattern: 'garden(waste)?', sheet: garden, decomposable: highly}
  paper: {pattern: 'paper', sheet: paper, decomposable: moderately}
  wood: {pattern: 'wood(andstraw)?', sheet: wood, decomposable: less}
  textile: {pattern: 'textiles?', sheet: textiles, decomposable: moderately}
  nappies: {pattern: '(disposable)?nappies', sheet: nappies, decomposable: moderately}
  sludge: {pattern: '(sewage)?sludge', sheet: sludge, decomposable: highly}
  bulk municipal: {pattern: '(bulk|deposited)?msw', sheet: msw, decomposable: highly}
  bulk industrial: {pattern: 'industrial(waste)?', sheet: industry, decomposable: highly}

climates:
  drytemperate: temperate dry
  wettemperate: temperate wet
  drytropical: tropical dry
  moistandwettropical: tropical wet

sites:
  unmanagedshallow: 5.A.2.b
  unmanageddeep: 5.A.2.a
  'managed(anaerobic)?': 5.A.1.a
  'managed(well|poorly)?semiaerobic': 5.A.1.b
  'managed(well|poorly)?activeaeration': 5.A.1.c
  'uncategori[sz]ed': 5.A.3
