features:
  component:
    label: Component to be certified
    clause: 1.8.2
    modules: [component-design]
    choices: {structure: Tower or supporting structure, other: Other}
  foundation:
    label: Type of foundation
    clause: 1.7.15
    choices: {piled: Piles or a monopile, shallow: Shallow foundation, gravity: Gravity base}
  tower_certified: {label: The turbine's type certificate covers the tower, clause: 1.3.2}
  steel: {clause: 5.4.2}
  concrete: {clause: 5.4.3}
  ice: {clause: 5.1.5}
  icing: {clause: 6.1.2}
  seismic: {clause: 5.1.6}
  cyclones: {clause: 5.2.1.5}
  helideck: {clause: 5.1.10}
