# Skovgaard and others (2007), Environmental outlooks: municipal waste.

# dry_matter, carbon (of dry weight): Table 5.3, in which glass, metal and other waste are inert.
# half_life, in years: Figure 5.3. It has none for textiles, which take that of paper, as in the IPCC's table.
# recycling, in t of CO2, CH4 and N2O per t: Table 5.2. Food and garden waste are composted; "other" has no factor.
# fossil: section 6.2.2.
materials:
  food: {dry_matter: 0.40, carbon: 0.38, half_life: 4, recycling: [2.06e-2, 2.49e-3, 0]}
  garden: {dry_matter: 0.35, carbon: 0.49, half_life: 7, recycling: [2.06e-2, 2.49e-3, 0]}
  paper: {dry_matter: 0.90, carbon: 0.46, half_life: 12, recycling: [3.07e-1, 1.73e-3, 4.46e-7]}
  wood: {dry_matter: 0.85, carbon: 0.50, half_life: 23, recycling: [-1.38e-3, -2.9e-6, 1.81e-8]}
  textile: {dry_matter: 0.80, carbon: 0.50, half_life: 12, recycling: [3.44e-1, 4.59e-4, 3.77e-7]}
  plastics: {dry_matter: 1.0, carbon: 0.75, fossil: true, recycling: [2.35e-1, 2.30e-4, 3.21e-7]}
  glass: {dry_matter: 0.90, carbon: 0, recycling: [4.68e-1, 5.35e-5, 3.96e-6]}
  metal: {dry_matter: 0.90, carbon: 0, recycling: [1.26, 9.96e-4, 3.84e-6]}
  other: {dry_matter: 0.90, carbon: 0, recycling: [0, 0, 0]}

# Table 3.1: the coefficients that each equation fixes. The others are fitted, but s is 1 unless it is null.
# per_person ties a2 to 1 - a1.
equations:
  "1": {s: null}
  "2": {}
  "3": {a1: 1}
  "4": {per_person: true}
  4-alternative: {per_person: true, a3: 0}
  5-activity: {a1: 1, a2: 0}
  5-population: {a1: 0, a2: 1}
  6-activity: {a1: 1, a2: 0, a3: 0}
  6-population: {a1: 0, a2: 1, a3: 0}

# Table 4.1: biodegradable municipal waste landfilled, as a share of that generated in the reference year.
targets: {2006: 0.75, 2009: 0.50, 2016: 0.35}
reference_year: 1995
# Section 4.2: open to those that landfilled more than this share in the reference year.
derogation: {most_years: 4, landfilled_above: 0.80}

first_year: 1950      # section 4.1.1
trend_years: 5        # section 3.2
earlier_growth: 0.015 # Table 3.4
recovery_cap: 0.20    # section 5.5.2
methane_fraction: 0.5 # Annex I
oxidation: 0          # Annex I
