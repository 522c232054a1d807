# How reports name things. English throughout; for waste, also Spanish and French. Case, accents and plurals do not count.

# Beside the names in facts/sectors.
categories:
  total: [national total, total national emissions, total GHG emissions, total greenhouse gas emissions, total net emissions]
  "1": [energy sector, energía, énergie]
  "2": [industrial processes, IPPU, procesos industriales, procédés industriels]
  "3": [agriculture sector, agricultural sector, livestock sector, AFOLU, agricultura]
  "4": [LULUCF, land use, forestry, uso de la tierra]
  "5": [waste sector, desechos, residuos, déchets, sector desechos, sector de desechos, sector residuos, secteur déchets, secteur des déchets]
  5.A: [landfill, landfilled, landfilling, SWDS, waste disposal, disposal sites, dumpsite, vertedero, relleno sanitario,
        disposición de desechos sólidos, eliminación de desechos sólidos, décharge, stockage des déchets]
  5.A.1: [managed waste disposal, managed landfill, managed disposal sites, managed SWDS]
  5.A.1.a: [anaerobic landfill, managed anaerobic]
  5.A.1.b: [semi-aerobic]
  5.A.2: [unmanaged waste disposal, unmanaged landfill, unmanaged disposal sites, unmanaged SWDS, open dump]
  5.A.3: [uncategorised waste disposal, uncategorised landfill, uncategorised SWDS]
  5.B: [tratamiento biológico, traitement biologique]
  5.B.1: [composted, compostaje, compostage]
  5.B.2: [biogas facilities, biogas plant]
  5.C.1: [incinerated, incinerator, incineración]
  5.C.2: [quema a cielo abierto, brûlage à l'air libre]
  5.D: [waste water, aguas residuales, eaux usées]
  5.D.1: [domestic waste water, municipal wastewater, aguas residuales domésticas, eaux usées domestiques]
  5.D.2: [industrial waste water, aguas residuales industriales, eaux usées industrielles]
# Single words that name their category wherever they stand, in lower case, without accents or a final s.
telling: [ippu, lulucf, landfill, landfilled, landfilling, swd, dumpsite, vertedero, decharge, composting, composted, compostaje,
          compostage, incineration, incinerated, incinerator, incineracion, wastewater, cropland, grassland, wetland, liming]

gases:
  CO2: 'CO2(?![ -]?(?:e\b|eq|éq))\b|carbon dioxide(?! eq)'
  CH4: 'CH4|m[eé]th?an[eo]'
  N2O: 'N2O|nitrous oxide|óxido nitroso'

# The words by which a passage bears on a measure, beside the measure's own label.
measures:
  emissions: [emissions, removals, emisiones]
  emissions_co2e: [emissions, removals, emisiones]
  activity: [amount, quantity, tonnes, tonnage, landfilled, deposited, consumption, production, BOD, COD, TOW]
  ief: [emission factor, IEF, EF, factor de emisión]
  flared: [flared, flare, recovery, recovered, captured]
  energy_recovery: [recovery, recovered, captured, biogas]
  recovered: [recovered, flared, captured]
  mcf: [correction factor, FCM]
  doc: [degradable organic carbon]
  doc_quantity: [DOC, degradable organic carbon]
  k: [half-life, rate constant, decay rate]
  oxidation: [oxidation, oxidised, oxidized]
  methane_fraction: [fraction of methane, methane content, fraction of CH4]
  composition: [composition]
  sludge_removed: [sludge]
  effluent_nitrogen: [nitrogen, effluent]
  protein: [protein]
  method: [tier, methodology]
# In their place, for a rule with this in its name.
rules:
  method-not: [tier, methodology, method]
  recalculation: [recalculation, recalculated]

# A row or a table with such words shows an earlier submission on purpose.
earlier: 'recalc|rec[aá]lcul|previous|prior |earlier|last year|\bold\b|before|anterior|pr[eé]c[eé]dent|vorjahr|пересч|предыд'

# Patterns. Where two begin at the same place, the first counts.
parameters:
  docf: '(?-i:DOC ?_?\(?[fF]\b|CODf)|fraction of (?:the )?(?:DOC|degradable organic carbon)(?: \(DOC\))? (?:that|which|dissimilated|decompos)|fracción de COD'
  doc: '(?-i:\bDOC[ij]?\b)|degradable organic (?:carbon|content)|carbono orgánico degradable|carbone organique dégradable'
  mcf: '(?-i:\b(?:MCF|FCM)s?\b)|(?:methane|CH4) correction factor|fa\w+ de correc\w+ d[eu]l? (?:CH4|m[eé]th?an[eo])'
  oxidation: 'oxidation (?:factor|rate)|(?-i:\bOX\b)|factor de oxidación|facteur d.oxydation'
  methane_fraction: '(?:fraction|share|proportion|content|concentration) of (?:methane|CH4)\b[\w ,]{0,25} in [\w ]{0,15}(?:gas|LFG)|(?:methane|CH4) (?:fraction|content)|fracción (?:volumétrica )?de (?:CH4|metano)'
  half_life: 'half[- ]li[fv]e|vida media|demi-vie'
  k: '(?:generation|decay|reaction|degradation) (?:rate|constant)(?= constant| \(k| k\b)|decay (?:rate|constant)|rate constant|\(k\)|\bk[- ]values?|(?-i:\bk(?= ?=|$| \((?:1/|y)))|constante de reacción'
  composition: 'composition|composición'
materials:
  food: 'food|kitchen|alimentos|alimentaires'
  garden: 'garden|yard|green waste|jardin'
  paper: 'paper|papel|papier|cardboard'
  wood: 'wood|timber|madera|\bbois'
  textile: 'textil'
  nappies: 'napp[yi]|diaper|pañal'
  sludge: 'sludge|lodos|boues'
  plastics: 'pl[aá]sti[cq]'
  glass: 'glass|vidrio|verre'
  metal: 'm[eé]ta[lu]'
  rubber: 'rubber|caucho'
  other: '\binerts?\b|^others?$'
# The most specific first.
sites:
  5.A.2.b: 'shallow'
  5.A.2.a: '\bdeep\b'
  5.A.2: 'un-?managed'
  5.A.1.b: 'semi\W?aerobic'
  5.A.1.a: '\bmanaged'
  5.A.3: 'uncategori[sz]ed'

# In kt.
masses:
  'million (?:metric )?(?:tonnes|tons|t)|millones de toneladas|megatonnes|(?-i:Mt|Tg|MMT)': 1000
  'thousand (?:metric )?(?:tonnes|tons|t)|kilotonnes|kilotons|gigagrams|kt|Gg': 1
  '(?:metric )?(?:tonnes|tons)|toneladas|(?-i:t|Mg)': 0.001
