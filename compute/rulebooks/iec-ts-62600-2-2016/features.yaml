features:
  component:
    label: Component to be certified
    clause: NI 603 Ch 1 Sec 2 [2.2]
    modules: [component-design]
    choices: {structure: Structure or prime mover, systems: "Power take-off, electrical or control system", station_keeping: Mooring, other: Other}
  foundation:
    label: How the unit is held in place
    clause: "11"
    choices: {moored: By mooring lines or tethers, piled: By piles, gravity: By a gravity base}
  floating: {label: The unit floats in service, clause: 7.3.7.11}
  surface_piercing: {label: "Part of the unit stands above the water, if only in a trough at low water", clause: "6.4"}
  compound: {label: The power take-off or a joint also keeps the unit on station, clause: "11.4"}
  resonant: {label: The unit resonates to capture power, clause: "5.9"}
  ducted: {label: The rotor runs in a duct, clause: 11.1.3}
  array: {label: The unit is one of an array, clause: Table 2}
  steel: {clause: "9.2"}
  aluminium: {clause: 8.4.2.4}
  concrete: {clause: "9.3"}
  composite: {clause: "9.5"}
  grouted: {label: The structure has grouted connections, clause: "9.4"}
  ice: {label: Sea or river ice can occur at the site, clause: "6.6"}
  icing: {clause: Table 2}
  seismic: {clause: "6.7"}
  cyclones: {label: Hurricanes can occur at the site, clause: 7.3.7.8}
