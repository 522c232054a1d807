# Rule files are public, so each field that an indicator offered in a release keeps working. Those that it no longer
# declares stand here: `undocumented` ones are still among its columns, `renamed` ones are found under another name,
# and `retired` ones always have one value. A rule that names a retired field gets a notice.
all:
  undocumented: [directed, filing, id, proportional, typed, typed_unit]
  renamed: {sums_members: is_european_union}

activity: {}

activity_step:
  renamed: {stake_over_threshold: size_over_threshold}
  undocumented: [share_of_landfilled]

baseline_gap: {}

biogas_dip:
  renamed: {at_stake: size_over_threshold}
  retired: {is_slip: false}

biogas_left_over:
  renamed: {at_stake: size_over_threshold}
  retired: {no_sewage_gas: false}

blank_entry: {}

bod: {}

break_against_fit: {}

burned_in_both_sectors: {}

burning_over_default:
  renamed: {factor_unit: unit}

carbon_in_sludge:
  renamed: {factor_unit: unit}

carbon_share_of_material: {}

change_after_base_year:
  undocumented: [basis, gwp, term_step]

change_over_last_years:
  undocumented: [basis, gwp, term_step]

composition: {}

composition_total:
  undocumented: [amounts, carbon, carbon_keys, doc, scale, total]

composting_over_default:
  undocumented: [base, factor, gases, if_wet]
  renamed: {declared: factor_type, factor_unit: unit, over_threshold: size_over_threshold}

counted_population_share:
  undocumented: [fraction_landfilled, fraction_landfilled_keys, population, population_keys, tonnage, tonnage_keys, waste_generation_rate, waste_generation_rate_keys]

daily_waste_a_head: {}

delay_months: {}

departure_from_line:
  renamed: {stake_over_threshold: size_over_threshold}

disposal_share_sum:
  undocumented: [incinerated, incinerated_keys, landfilled, landfilled_keys, recycled, recycled_keys]

distance_from_bound:
  undocumented: [emitted, emitted_keys]
  retired: {matters: true}

distance_from_default:
  renamed: {declared: factor_type, factor_unit: unit}

distance_from_misplaced_default:
  renamed: {factor_unit: unit, owner: other_name}

distance_from_peers:
  renamed: {gap_co2e: size_kt_co2e, gap_over_threshold: size_over_threshold}

distance_from_wet_default:
  undocumented: [base_keys, effluent, effluent_keys, emitted, emitted_keys, energy_recovery, energy_recovery_keys, flared, flared_keys, implied, own_emissions, plants, plants_keys, recovered, recovered_keys, recovery, scale]
  renamed: {waste: kind}
  retired: {has_other_gas: false, other_gas: ''}

doc: {}

doc_at_site: {}

doc_mass_over_expected:
  undocumented: [composed, doc, doc_keys, tonnage, tonnage_keys]

doc_over_composition:
  undocumented: [composed, gap]

doc_quantity: {}

docf: {}

docf_at_site:
  undocumented: [highest]
  retired: {of_wood: false}

domestic_mcf_over_least: {}

domestic_mcf_with_recovery:
  undocumented: [energy_recovery, energy_recovery_keys, flared, flared_keys, load_keys, recovered, recovered_keys, recovery, sludge_keys]

domestic_methane_a_head: {}

dropped_estimate:
  renamed: {last: before, last_keys: before_keys, last_year: before_year}

dropped_parameter:
  undocumented: [other_keys]

effluent_nitrogen: {}

effluent_nitrogen_gap:
  retired: {at_own_factor: null}

emission_factor:
  undocumented: [base_keys, effluent, effluent_keys, emitted, emitted_keys, energy_recovery, energy_recovery_keys, flared, flared_keys, implied, own_emissions, plants, plants_keys, recovered, recovered_keys, recovery, scale]
  renamed: {waste: kind}

emissions: {}

emissions_co2e: {}

emissions_on_appearing: {}

energy_recovery: {}

engine_capacity: {}

error_of_fit:
  renamed: {fitted: modelled, gap_over_threshold: size_over_threshold, worst_year: year}
  retired: {changes: '', follows_tonnage: false, span: ''}

factor_drift:
  undocumented: [recovers]
  renamed: {first_year: before_year}

factor_gap:
  undocumented: [base, base_keys, effluent, effluent_keys, emitted, emitted_keys, energy_recovery, energy_recovery_keys, flared, flared_keys, plants, plants_keys, printed, recovered, recovered_keys, recovery, scale]

factor_step: {}

flare_capacity: {}

flared: {}

flared_in_base_year: {}

flexibility_key: {}

fraction_incinerated: {}

fraction_landfilled: {}

fraction_recycled: {}

fuel_consumption: {}

gap_between_tables:
  undocumented: [effluent, effluent_keys, other_keys, plants, plants_keys]

gap_closed_by_slip: {}

gap_to_parameter_sheet:
  undocumented: [sheet_keys]

gap_to_spreadsheet: {}

generation_over_least:
  renamed: {gap_over_threshold: size_over_threshold}
  retired: {afterwards: '', fastest_k: null}

gross_from_digestion_default:
  renamed: {factor_unit: unit}

history_in_half_lives:
  retired: {span: null}

hole_in_series:
  undocumented: [after_keys, before_keys, small]

ief: {}

incineration_absent:
  undocumented: [burned_keys, share_keys]
  renamed: {in_energy: is_explained}

industrial_nitrogen_left_out:
  undocumented: [factor_keys]

industrial_protein_factor: {}

input_absent:
  undocumented: [given, given_keys]

invalid_entry: {}

irregularity_of_fit:
  renamed: {fitted: modelled, gap_over_threshold: size_over_threshold, worst_year: year}
  retired: {changes: '', follows_tonnage: false, span: ''}

k: {}

k_over_range: {}

key_against_key: {}

key_against_number:
  undocumented: [activity_keys]

key_behind_emissions:
  retired: {co_discharge: 0.0, goes_on: true, last: '', last_year: 0, matters: true}

key_category_on_lowest_tier: {}

landfill_co2: {}

landfilled_over_expected:
  undocumented: [gap, incinerated, incinerated_keys, landfilled, landfilled_keys, population, population_keys, recycled, recycled_keys, urban_population, urban_population_keys, waste_generation_rate, waste_generation_rate_keys]

landfilled_over_statistics:
  undocumented: [none, statistics_keys]

landfilled_per_person: {}

landfilled_statistics: {}

mcf: {}

mcf_at_site: {}

methane_fraction: {}

methane_outside_pathway_range: {}

methane_over_load_left:
  undocumented: [energy_recovery, energy_recovery_keys, flared, flared_keys, load_keys, recovered, recovered_keys, recovery, sludge_keys]

methane_per_organic_load:
  undocumented: [energy_recovery, energy_recovery_keys, flared, flared_keys, load_keys, recovered, recovered_keys, recovery]

method_absent: {}

model_emissions: {}

model_generated: {}

modern_plant_share: {}

modern_plants_absent: {}

municipal_part_absent: {}

national_total: {}

nitrogen_applied: {}

non_consumed_protein_factor: {}

not_estimated_in_table_9_alone: {}

not_estimated_key:
  renamed: {quantified: is_stated}
  retired: {denied: false, ended: false, goes_on: true, is_fire: false, tonnage_at_threshold: null, weighed_as: ""}

not_estimated_together: {}

nothing_at_destination:
  retired: {only_waste_item: false}

open_burning_without_biogenic: {}

organic_load_a_head:
  undocumented: [population]

organic_load_over_default: {}

oxidation: {}

parameter_over_first_year: {}

pathway_share: {}

pathway_total: {}

percent_slip: {}

plant_n2o_a_head: {}

population: {}

population_ratio:
  undocumented: [given, given_keys, projected]
  retired: {member: null}

previous_co2e: {}

protein: {}

protein_factor: {}

protein_nitrogen_fraction: {}

protein_step: {}

published_calculated_per_person: {}

published_calculated_per_tonne: {}

published_revised_per_person: {}

published_revised_per_tonne: {}

published_submitted_per_person: {}

published_submitted_per_tonne: {}

published_trend: {}

recalculated_share:
  retired: {one_year_only: false}

recovered: {}

recovered_of_released:
  retired: {ever_above_limit: false}

recovery_absent: {}

recovery_ended: {}

recovery_from_nothing:
  undocumented: [activity, activity_keys, emitted, emitted_keys]

recovery_over_biogas:
  renamed: {at_stake: size_over_threshold}
  retired: {includes_flaring: false, rest_is_within: false}

recovery_over_capacity:
  undocumented: [energy_recovery, energy_recovery_keys, engine_capacity, engine_capacity_keys, flare_capacity, flare_capacity_keys, flared, flared_keys, methane_fraction, methane_fraction_keys, oxidation, oxidation_keys, recovered, recovered_keys, recovery]

recovery_share:
  undocumented: [emitted, emitted_keys, energy_recovery, energy_recovery_keys, flared, flared_keys, oxidation, oxidation_keys, recovered, recovered_keys]

recovery_sign_slip: {}

reference_population: {}

released_over_ceiling: {}

repeats_last_year:
  renamed: {stake_over_threshold: size_over_threshold}

row_without_name:
  undocumented: [waste, waste_keys]
  renamed: {size: weight}

share_over_regional:
  undocumented: [scale, share, total]

signed_amount: {}

site_mcf: {}

site_share: {}

site_shares_total:
  undocumented: [total]

sludge_from_nowhere: {}

sludge_over_load:
  undocumented: [load_keys]

sludge_removed: {}

sludge_to_nowhere: {}

source_all_not_applicable:
  undocumented: [waste, waste_keys]

spreadsheet_gap_to_inputs: {}

steps_by_formula:
  renamed: {stake_over_threshold: size_over_threshold}

stored_carbon_a_tonne:
  renamed: {landfilled: check_says}

stored_carbon_absent: {}

stored_carbon_gap:
  renamed: {size: gap}
  retired: {landfilled: '', landfills: true}

submitted_over_calculated: {}

submitted_over_decay_range:
  undocumented: [modelled_potential, unmodelled]
  renamed: {gap_over_threshold: size_over_threshold, rounded_decay: decay, rounded_decay_high: decay_high, rounded_decay_low: decay_low}
  retired: {by_the_fit: '', ipcc_edition: IPCC Guidelines}

submitted_over_own_decay:
  undocumented: [gap, modelled_potential, unmodelled]

sum_gap:
  undocumented: [count, has_all_terms]
  retired: {weight: 1.0}

table_8_empty: {}

tonnage_share_of_site:
  retired: {matters: true}

treatment_recovery_share:
  undocumented: [energy_recovery_keys, flared_keys, recovered, recovered_keys]
  renamed: {emitted_over_threshold: size_over_threshold}
  retired: {joint_share: null, matters: true}

trend_table_gap: {}

unexplained_key: {}

unplaced_entry: {}

urban_population: {}

usual_source_absent:
  retired: {sentence: "", sentence_at: "", spoken_of: false}

waste_fuel_factor: {}

waste_fuel_fossil_share:
  retired: {has_other_fossil: false, other_fossil: ""}

waste_generation_rate: {}

year_over_fit: {}

yearly_change_a_head:
  undocumented: [basis, gwp, term_step]
  retired: {fit_explains: false}

years_of_interruption:
  undocumented: [after_keys, before_keys]

years_of_one_yield: {}

years_unchanged:
  renamed: {count: value}

years_with_same_share:
  undocumented: [emitted, emitted_keys, energy_recovery, energy_recovery_keys, flared, flared_keys, recovered, recovered_keys, recovery, whole, whole_keys]

zero_emission: {}
