defaults:
  modules: [site-design, prototype-design]
  discipline: geotechnics
requirements:
  - id: seabed-movement
    clause: 6.9, 11.3
    title: Scour and seabed movement are designed for
    detail: The analysis and any protection meet ISO 19901-4. Loads from a moving seabed are included.
    documents: [foundation-report]
    optional_basis: [scour_depth]

  - id: wave-converter-anchorage
    clause: "11.1.2"
    title: A wave converter's anchorage takes its amplified response
    detail: Shallow water brings large excursions, breaking waves, wave load on the base and thin or scoured sediment.
    when: {unit_kind: [wave]}
    documents: [foundation-report]

  - id: tidal-converter-anchorage
    clause: "11.1.3"
    title: A tidal converter's anchorage suits a swept seabed
    detail: Rock, boulders, a lack of sediment and wave loads are addressed.
    when: {unit_kind: [tidal]}
    documents: [foundation-report]

  - id: mooring
    clause: 11.2, A.3
    title: The mooring meets IEC TS 62600-10
    detail: It holds the heading too where that matters. The load factors of Table 5 do not apply to it.
    modules: [site-design, prototype-design, component-design]
    discipline: mooring
    when: {foundation: [moored], component: [station_keeping]}
    documents: [mooring-drawings, mooring-report]
    basis: [water_depth]

  - id: line-durability
    clause: C.8
    title: Chain, wire and rope withstand their environment
    detail: >-
      Steel allows for corrosion. A fibre rope's jacket resists water, chemicals, sunlight, fish bite and chafe, and
      stays flexible in the cold.
    modules: [site-design, prototype-design, component-design]
    discipline: mooring
    when: {foundation: [moored], component: [station_keeping]}
    documents: [mooring-drawings]

  - id: foundation-standards
    clause: "11.3"
    title: The foundation meets ISO 19900 and ISO 19901-4
    detail: >-
      Another standard must be as reliable. The load cases and factors are those of clauses 7 and 9, with the power
      take-off's dynamics.
    when: {foundation: [piled, gravity]}
    documents: [foundation-drawings, foundation-report]

  - id: foundation-cycling
    clause: "11.3"
    title: The foundation bears repeated and transient loads
    detail: >-
      It neither deforms nor vibrates too much, and the soil keeps its strength. Transport and installation loads are
      included.
    when: {foundation: [piled, gravity]}
    documents: [foundation-report]

  - id: piles
    clause: "11.3"
    title: Piles meet ISO 19902, with the fatigue of driving
    detail: The damage from hammer blows includes the pile's dynamics and stress concentrations.
    when: {foundation: [piled]}
    documents: [foundation-report]

  - id: gravity-base
    clause: "11.3"
    title: A gravity base meets ISO 19903
    detail: The same principles can serve for one of steel.
    when: {foundation: [gravity]}
    documents: [foundation-report]

  - id: compound-tethers
    clause: 11.4 a
    title: Tethers that also drive the power take-off are designed as moorings
    detail: >-
      They meet IEC TS 62600-10 whatever the foundation, and their factors carry into the attachments. Failed tethers,
      every control setting and control faults are considered.
    discipline: mooring
    when: {compound: ["yes"]}
    documents: [mooring-report]

  - id: compound-joints
    clause: 11.4 b
    title: Joints that keep the unit on station are designed as primary structure
    detail: Partial failure and control faults are accidental cases for the foundation.
    discipline: structure
    when: {compound: ["yes"]}
    documents: [strength-report, foundation-report]
