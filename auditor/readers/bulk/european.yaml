# Eurostat's labels, as `labels.plain` gives them, and what each stands for.

categories:
  waste management: '5'
  solid waste disposal: 5.A
  biological treatment of solid waste: 5.B
  incineration and open burning of waste: 5.C
  wastewater treatment and discharge: 5.D
  other disposal: 5.E
  managed waste disposal sites: 5.A.1
  unmanaged waste disposal sites: 5.A.2
  uncategorized waste disposal sites: 5.A.3
  waste composting: 5.B.1
  anaerobic digestion at biogas facilities: 5.B.2
  waste incineration: 5.C.1
  open burning of waste: 5.C.2
  domestic wastewater: 5.D.1
  industrial wastewater: 5.D.2
  other wastewater: 5.D.3

gases:
  carbon dioxide: CO2
  methane: CH4
  nitrous oxide: N2O

units:
  ths_t: kt
  thousand tonnes: kt
  mio_t: Mt
  million tonnes: Mt
