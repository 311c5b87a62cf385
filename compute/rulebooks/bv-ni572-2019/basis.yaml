basis:
  design_life: {clause: "Sec 7 [1.1.3]"}
  wind_speed_50: {clause: "App 2 [2.1.3]"}
  wind_speed_1: {clause: "App 2 [2.1.3]"}
  mean_wind_speed: {clause: "App 2 [2.1.3]"}
  i15: {clause: "App 2 [2.1.3]"}
  wind_shear: {clause: "App 2 [2.1.3]"}
  air_density: {clause: "App 2 [2.1.3]"}
  hs_50: {clause: "App 2 [3.1.2]"}
  tp_50: {clause: "App 2 [3.1.2]"}
  hs_1: {clause: "App 2 [3.1.2]"}
  hmax_50: {clause: "App 2 [3.1.2]"}
  hs_operating: {clause: "App 2 [3.2.4]"}
  hs_vessel: {clause: "Sec 5 [1.2.1]"}
  current_speed_50: {clause: "App 2 [4.1.1]"}
  current_speed_1: {clause: "App 2 [4.1.1]"}
  # Neither deeper nor shallower water is the milder for a floater, and its mooring is designed for each site.
  water_depth: {clause: "App 2 [4.2.1]", onerous: null}
  water_level_max: {clause: "App 2 [4.2.1]"}
  water_level_min: {clause: "App 2 [4.2.1]"}
  water_temperature_min: {clause: "Sec 3 [2.1.3]"}
  air_temperature_min: {clause: "Sec 3 [2.1.2]"}
  marine_growth: {clause: "App 2 [4.4.1]"}
  ice_thickness: {clause: "App 2 [4.3.1]", when: {ice: ["yes"]}}
  ground_acceleration: {clause: "Sec 5 [3.4.9]", when: {seismic: ["yes"]}}
  vessel_displacement: {clause: "Sec 5 [3.3.3]"}
  rotor_diameter: {clause: "App 2 [2.1.1]"}
  hub_height: {clause: "App 2 [2.1.1]"}
  cut_in_speed: {clause: "Sec 5 [4.2.3]"}
  rated_wind_speed: {clause: "Sec 5 [4.2.3]"}
  cut_out_speed: {clause: "Sec 5 [4.2.3]"}
  air_gap: {clause: "Sec 2 [1.1.3]"}
  yield_strength: {clause: "Sec 3 [3.2.1]", when: {steel: ["yes"]}}
  corrosion_allowance: {clause: "Sec 4 [1.3.3]", when: {steel: ["yes"]}}
