# What the reports call the models' routes and quantities, in the order in which they show them.

recycling:
  paper: Paper
  plastics: Plastics
  glass: Glass
  ferrous_metal: Ferrous metal
  aluminium: Aluminium
  textile: Textiles
  composting: Composting
  digestion: Digestion

disposal:
  scattered: Scattered
  open_burning: Open burning
  wild_dump: Wild dump
  controlled_dump: Controlled dump
  sanitary_landfill: Sanitary landfill
  stabilisation: Stabilisation, landfill
  mbt: MBT
  mbs: MBS/MPS
  incineration: Incineration

plant_outputs:
  fuel: Fuel for cement
  metals: Metals
  impurities: Impurities, burned
  landfill: Landfill
  losses: Water and gas

carbon_fates:
  carbon_emitted_as_methane: Emitted as CH4
  carbon_oxidised_in_cover: CO2 from CH4 oxidised
  carbon_burned_after_recovery: CO2 from CH4 recovered
  carbon_co2_in_landfill_gas: CO2 in landfill gas
  carbon_decayed_in_air: CO2 from aerobic decay
  carbon_added_to_stock: Added to the stock
