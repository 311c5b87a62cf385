basis:
  design_life: {clause: "Ch 1 Sec 3 [1.1.2]"}
  hs_50: {clause: "Ch 1 Sec 3 [3.3.3]"}
  tp_50: {clause: "Ch 1 Sec 3 [2.3.2]"}
  hs_operating: {clause: "Ch 1 Sec 3 [3.2.2]"}
  current_speed_operating: {clause: "Ch 1 Sec 3 [3.2.2]"}
  current_speed_50: {clause: "Ch 1 Sec 3 [3.3.3]"}
  water_depth: {clause: "Ch 2 Sec 1 [2.2.1]"}
  water_depth_min: {clause: "Ch 1 Sec 3 [2.3.3], Ch 3 Sec 1 [10.1.1]"}
  water_density: {clause: "Ch 2 Sec 1 [2.2.1]"}
  water_temperature_max: {clause: "Ch 3 Sec 1 [10.1.1]"}
  marine_growth: {clause: "Ch 1 Sec 3 [4.4.1]"}
  ice_thickness: {clause: "Ch 1 Sec 3 [4.4.1]", when: {ice: ["yes"]}}
  ground_acceleration: {clause: "Ch 1 Sec 3 [4.4.1]", when: {seismic: ["yes"]}}
  scour_depth: {clause: "Ch 2 Sec 1 [4.3.1]"}
  rated_power: {clause: "Ch 4 Sec 2 [2.1.3]"}
  rotor_diameter: {clause: "Ch 2 Sec 1 [2.1.1]"}
  blade_count: {clause: "Ch 3 Sec 1 [4.1.3]"}
  rotor_speed_min: {clause: "Ch 1 Sec 3 [2.2.1]"}
  rotor_speed_max: {clause: "Ch 1 Sec 3 [2.2.1]"}
  yield_strength: {clause: "Ch 1 Sec 4 [2.2.1]"}
  corrosion_allowance: {clause: "Ch 1 Sec 4 [1.2.2]"}
  flow_misalignment: {label: Angle between the rotor axis and the flow, clause: "Ch 2 Sec 1 [2.1.2]", group: Current, unit: deg, minimum: 0, maximum: 90, onerous: higher}
