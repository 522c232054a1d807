# The layout of the parameter sheet's tables with the years down.

# Each measure has the words of its heading, which readers/flat/names.py must read as that measure.
sheets:
  Deposits:
    title: Waste landfilled, wet weight
    advice: Give the total, the types of site or the materials, whichever your model has. A period means so much a
      year.
    measures:
      activity: Waste landfilled
  Materials:
    title: Composition of the landfilled waste
    advice: Not needed beside tonnages by material. For a period, type 1971-1990 over a year.
    measures:
      composition: ''
  Sites:
    title: 'Types of site: their shares of the waste, MCF and oxidation'
    advice: The shares are not needed beside tonnages by type of site. For a period, type 1971-1990 over a year.
    measures:
      site_share: Site share
      mcf: MCF
      oxidation: Oxidation
      docf: DOCf
      doc: DOC
  Methane:
    title: Methane recovered and emitted
    advice: Give recovery as a positive number.
    measures:
      flared: Flared
      energy_recovery: Energy recovery
      recovered: Recovered
      emissions: CH4 emissions
  Population:
    title: Population and municipal waste
    advice: Needed only where no tonnage is given. The default beside the population is that of the UN.
    measures:
      population: Population
      urban_population: Urban population
      waste_generation_rate: Waste generation rate
      fraction_landfilled: Share landfilled
      fraction_incinerated: Share incinerated
      fraction_recycled: Share recycled

in_percent: [composition, site_share, fraction_landfilled, fraction_incinerated, fraction_recycled]

# How a heading names a type of site.
sites:
  5.A: all sites
  5.A.1: all managed
  5.A.1.a: managed anaerobic
  5.A.1.b: managed semi-aerobic
  5.A.1.c: managed, active aeration
  5.A.2: unmanaged
  5.A.2.a: unmanaged deep
  5.A.2.b: unmanaged shallow
  5.A.3: uncategorised
