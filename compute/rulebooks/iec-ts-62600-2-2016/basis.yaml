basis:
  safety_level:
    label: Safety level
    clause: 5.5, Table 1
    group: General
    choices:
      SL1: "SL1: annual probability of failure below 1 in 100 000"
      SL2: "SL2: annual probability of failure below 1 in 10 000"
      SL3: "SL3: annual probability of failure below 1 in 1000"
  design_life: {clause: E.2}
  hs_50: {clause: "6.2.3"}
  tp_50: {clause: "6.2.3"}
  hs_1: {clause: "6.2.3"}
  hs_5: {label: "Significant wave height, 5-year", clause: 6.2.3, group: Waves, unit: m, minimum: 0, maximum: 25, onerous: higher}
  hmax_50: {clause: "6.2.4"}
  hs_operating: {clause: Table 6}
  hs_vessel: {clause: "7.3.7.14"}
  current_speed_50: {clause: "6.3.7"}
  current_speed_1: {clause: "6.3.7"}
  current_speed_5: {label: "Current speed, 5-year", clause: 6.3.7, group: Current, unit: m/s, minimum: 0, maximum: 9.5, onerous: higher}
  current_speed_operating: {clause: Table 7, when: {unit_kind: [tidal]}}
  current_turbulence: {label: "Turbulence intensity of the current at rated speed, as a fraction", clause: 6.3.8, group: Current, minimum: 0, maximum: 1, onerous: higher, when: {unit_kind: [tidal]}}
  wind_speed_10m_50: {label: "10-minute wind speed at 10 m, 50-year", clause: "6.4", group: Wind, unit: m/s, minimum: 0, maximum: 90, onerous: higher, when: {surface_piercing: ["yes"]}}
  water_depth: {clause: "6.5.1"}
  water_depth_min: {clause: "6.2.5, 11.1.2"}
  water_level_max: {clause: "6.5.3"}
  water_level_min: {clause: "6.5.3"}
  water_density: {clause: "6.11"}
  water_temperature_min: {clause: "6.11"}
  water_temperature_max: {clause: "6.11"}
  air_temperature_min: {clause: "8.3", when: {surface_piercing: ["yes"]}}
  marine_growth: {clause: "6.8"}
  ice_thickness: {clause: "6.6", when: {ice: ["yes"]}}
  ground_acceleration: {clause: "7.3.7.13", when: {seismic: ["yes"]}}
  scour_depth: {clause: "6.9", when: {foundation: [piled, gravity]}}
  vessel_displacement: {clause: "7.3.7.14"}
  rotor_speed_min: {clause: D.3, when: {unit_kind: [tidal]}}
  rotor_speed_max: {clause: D.3, when: {unit_kind: [tidal]}}
  blade_count: {clause: D.3, when: {unit_kind: [tidal]}}
  yield_strength: {clause: "9.2.2", when: {steel: ["yes"]}}
  corrosion_allowance: {clause: C.2.2, when: {steel: ["yes"]}}
