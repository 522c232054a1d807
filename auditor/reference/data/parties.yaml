# What countries.csv (UN World Population Prospects 2022) does not say about Parties.

# Annex I to the Convention.
annex_i: [AUS, AUT, BEL, BGR, BLR, CAN, CHE, CYP, CZE, DEU, DNK, ESP, EST, EUA, FIN, FRA, GBR, GRC, HRV, HUN, IRL, ISL,
  ITA, JPN, LIE, LTU, LUX, LVA, MCO, MLT, NLD, NOR, NZL, POL, PRT, ROU, RUS, SVK, SVN, SWE, TUR, UKR, USA]

european_union:
  members: [AUT, BEL, BGR, CYP, CZE, DEU, DNK, ESP, EST, FIN, FRA, GRC, HRV, HUN, IRL, ITA, LTU, LUX, LVA, MLT, NLD,
    POL, PRT, ROU, SVK, SVN, SWE]
  # The years in which members joined. The other members, and the United Kingdom, are the fifteen of 1995.
  joined: {2004: [CYP, CZE, EST, HUN, LTU, LVA, MLT, POL, SVK, SVN], 2007: [BGR, ROU], 2013: [HRV]}
  # The fifteen had their own target under the Kyoto Protocol until 2012, so filings that end there may count only them.
  last_submission_of_the_fifteen: 2014
  # Whether a filing up to this one counts the United Kingdom is not read from the tables, so either total is accepted.
  last_submission_with_united_kingdom: 2022

# Codes under which the UNFCCC files inventories that have no ISO code of their own.
other_codes:
  EUA: {name: European Union, region: Western Europe, climate_belt: temperate}
  EUC: {name: European Union (KP), like: EUA, territories: [ISL]}
  FRK: {name: France (KP), like: FRA}
  GBK: {name: United Kingdom (KP), like: GBR}
  GBE: {name: United Kingdom (EU), like: GBR}
  DNM: {name: Denmark (mainland), like: DNK}
  DKE: {name: Denmark (KP), like: DNK}

# Areas that the UN counts apart and an inventory may include. A population is accepted with or without them.
territories:
  DNK: [FRO, GRL]
  FRA: [BLM, GLP, GUF, MAF, MTQ, MYT, NCL, PYF, REU, SPM, WLF]
  GBR: [BMU, CYM, FLK, GGY, GIB, IMN, JEY]
  NZL: [TKL]
  USA: [ASM, GUM, MNP, PRI, VIR]

aliases:
  BOL: [Bolivia]
  BRN: [Brunei]
  CIV: [Ivory Coast]
  COD: [DR Congo]
  CPV: [Cape Verde]
  CZE: [Czech Republic]
  DNK: [Kingdom of Denmark]
  EUA: [EU, European Union (Convention), European Community]
  FSM: [Micronesia, Micronesia (Federated States of)]
  GBR: [UK, Great Britain, United Kingdom of Great Britain and Northern Ireland]
  GRC: [EL]
  IRN: [Iran]
  KOR: [South Korea]
  LAO: [Laos]
  LUX: [Luxemburg]
  MDA: [Moldova]
  MKD: [The former Yugoslav Republic of Macedonia]
  NLD: [The Netherlands, Netherlands (Kingdom of the), Kingdom of the Netherlands]
  PRK: [North Korea, Democratic People's Republic of Korea]
  PSE: [Palestine]
  RUS: [Russia]
  SVK: [Slovak Republic]
  SWZ: [Swaziland]
  SYR: [Syria]
  TUR: [Turkey]
  TZA: [Tanzania]
  USA: [United States]
  VEN: [Venezuela]
  VNM: [Vietnam]
  XKX: [Kosovo]
