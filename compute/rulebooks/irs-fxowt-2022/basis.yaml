basis:
  design_life: {clause: "5.4.1.2.1"}
  wind_speed_50: {clause: "4.2.9"}
  wind_speed_1: {clause: Table 5.2.1.2}
  wind_speed_100: {label: "10-minute wind speed at hub height, 100-year", clause: 5.2.1.5, group: Wind, unit: m/s, minimum: 0, maximum: 90, onerous: higher, when: {cyclones: ["yes"]}}
  mean_wind_speed: {clause: "4.2.5"}
  i15: {clause: "4.2.4"}
  air_density: {clause: "4.1.4"}
  hs_50: {clause: "4.3.4.2"}
  tp_50: {clause: "4.3.4.2"}
  hs_1: {clause: "4.3.4.2"}
  hmax_50: {clause: "4.3.4.2"}
  crest_50: {label: "Crest height, 50-year", clause: 4.3.4.2, group: Waves, unit: m, minimum: 0, maximum: 30, onerous: higher}
  hs_100: {label: "Significant wave height, 100-year", clause: 5.2.1.5, group: Waves, unit: m, minimum: 0, maximum: 25, onerous: higher, when: {cyclones: ["yes"]}}
  tp_100: {label: Peak period with the 100-year wave height, clause: 5.2.1.5, group: Waves, unit: s, minimum: 1, maximum: 40, when: {cyclones: ["yes"]}}
  hs_vessel: {clause: "5.1.9.2"}
  current_speed_50: {clause: "4.4.3.1"}
  current_speed_1: {clause: "4.4.3.1"}
  current_speed_100: {label: "Current speed, 100-year", clause: 5.2.1.5, group: Current, unit: m/s, minimum: 0, maximum: 9.5, onerous: higher, when: {cyclones: ["yes"]}}
  water_depth: {clause: "4.5.2"}
  water_depth_min: {clause: "4.3.4.3, 5.1.3.4.12"}
  water_level_max: {clause: "4.5.4"}
  water_level_min: {clause: "4.5.4"}
  water_temperature_min: {clause: "4.11"}
  water_temperature_max: {clause: "4.11"}
  air_temperature_min: {clause: "4.11"}
  air_temperature_max: {clause: "4.11"}
  marine_growth: {clause: "5.1.4.2"}
  ice_thickness: {clause: "5.1.5.3", when: {ice: ["yes"]}}
  ground_acceleration: {clause: "5.1.6", when: {seismic: ["yes"]}}
  scour_depth: {clause: "4.7.1.3"}
  vessel_displacement: {clause: "5.1.9.1"}
  rotor_diameter: {clause: "4.2.6"}
  hub_height: {clause: "1.7"}
  cut_in_speed: {clause: "1.7"}
  rated_wind_speed: {clause: "1.7"}
  cut_out_speed: {clause: "1.7"}
  blade_count: {clause: "5.3.1.10"}
  rotor_speed_min: {clause: "5.3.1.10"}
  rotor_speed_max: {clause: "5.3.1.10"}
  air_gap: {clause: "5.4.1.1"}
  yield_strength: {clause: "5.4.2", when: {steel: ["yes"]}}
  corrosion_allowance: {clause: "3.2", when: {steel: ["yes"]}}
