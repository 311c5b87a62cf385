features:
  component:
    label: Component to be certified
    clause: Ch 1 Sec 2 [2.2]
    modules: [component-design]
    choices: {blades: Blades, nacelle: Hub or nacelle, duct: Duct, support: Support structure, electrical: Electrical equipment, other: Other}
  blade_material:
    label: Blade material
    clause: Ch 3 Sec 1 [1.1.1]
    choices: {composite: Composite, steel: Steel, aluminium: Aluminium alloy}
  ducted: {label: The rotor runs in a duct, clause: "Ch 3 Sec 3 [1.1.1]"}
  foundation:
    label: How the unit is held to the seabed
    clause: Ch 2 Sec 1 [4]
    choices: {gravity: By its weight, piled: By piles or other anchoring, moored: By mooring lines}
  aluminium: {label: "Aluminium is a structural material, in the blades or elsewhere", clause: "Ch 1 Sec 4 [3]"}
  composite: {label: "Composites are a structural material, in the blades or elsewhere", clause: "Ch 1 Sec 4 [4]"}
  concrete: {clause: "Ch 1 Sec 4 [5]"}
  ice: {clause: "Ch 1 Sec 3 [4.4.1]"}
  seismic: {clause: "Ch 1 Sec 3 [4.4.1]"}
  islanded: {label: The farm can run without a grid, clause: "Ch 4 Sec 2 [2.4]"}
