defaults:
  modules: [design-review, component-design]
  discipline: materials
  when: {component: [structure, station_keeping, other]}
requirements:
  - id: material-selection
    clause: 8.1, 8.2
    title: Load-bearing materials have documented, suitable properties
    detail: >-
      The choice weighs load, shape, tolerance, process, corrosion and lifetime cost together. The body specifies the
      tests.
    documents: [material-specification, material-tests]

  - id: toughness
    clause: 8.2, 8.3
    title: Materials are tough enough at the service temperature
    detail: >-
      Above the lowest waterline that is the lowest daily mean. Below it, nothing under 0 °C need be assumed.
      Thickness and welding are allowed for.
    documents: [material-specification]
    optional_basis: [air_temperature_min, water_temperature_min]

  - id: long-term-properties
    clause: 8.2, 8.3
    title: Long-term properties hold in the real environment
    detail: Data cover fatigue, creep, relaxation, hydrolysis and ultraviolet light. Damping is considered.
    documents: [material-tests]

  - id: wear
    clause: "8.2"
    title: Friction, wear and erosion rest on measurements
    detail: >-
      Friction is measured in service conditions, and wear for the whole system. Cavitation resistance comes from
      experience or full-scale tests.
    documents: [material-tests]

  - id: hazardous-materials
    clause: "8.3"
    title: Materials are benign in the sea
    detail: >-
      Any hazardous one has a risk assessment and mitigation plan, which considers a wreck. Cadmium, mercury, lead and
      PCBs are avoided.
    documents: [material-specification]

  - id: carbon-steel
    clause: "8.4.2.2"
    title: Carbon steel is strong, tough and weldable
    detail: >-
      Grades follow temperature, category and thickness, as in ISO 19902. Procedures and welders are qualified on
      specimens like the production welds.
    when: {steel: ["yes"]}
    documents: [material-specification, material-tests]

  - id: stainless-steel
    clause: 8.4.2.3, C.3.3
    title: Any stainless steel suits its position
    detail: It needs oxygen, and large areas are isolated from carbon steel and aluminium.
    when: {steel: ["yes"]}
    documents: [material-specification]

  - id: aluminium
    clause: "8.4.2.4"
    title: Aluminium is a marine alloy, properly welded and protected
    detail: >-
      Contact corrosion and stress corrosion cracking are guarded against. Joints, filler and heat treatment get
      special care.
    when: {aluminium: ["yes"]}
    documents: [material-specification]

  - id: concrete-quality
    clause: "8.4.3"
    title: Concrete meets ISO 19903
    detail: >-
      Compressive strength is always specified, and tensile properties where they matter. A floating structure uses
      lightweight aggregate, 20 % less dense.
    when: {concrete: ["yes"]}
    documents: [material-specification]

  - id: laminates
    clause: 8.4.4.1, 8.4.4.2
    title: Laminates are specified ply by ply and tested as built
    detail: >-
      The tests are those of Table 8, for static, sustained and cyclic load. Moisture is sealed out or allowed for.
    when: {composite: ["yes"]}
    documents: [laminate-specification, material-tests]

  - id: sandwich
    clause: "8.4.4.3"
    title: Sandwich skins are well bonded and watertight
    detail: Manufacturing records show it, since such faults are hard to see.
    when: {composite: ["yes"]}
    documents: [laminate-specification, manufacturing-plan]

  - id: composite-ageing
    clause: "8.4.4.4"
    title: Composite properties allow for time, rate and environment
    detail: >-
      Creep, stress rupture, loss of stiffness, impact, heat, water, chemicals and sunlight are documented. A change
      of process means requalifying.
    when: {composite: ["yes"]}
    documents: [material-tests]

  - id: dissimilar-materials
    clause: 8.5, C.6, C.7
    title: Dissimilar materials are compatible
    detail: >-
      Metals are isolated from each other and from carbon fibre, with anodes fitted. Strain and thermal expansion are
      matched.
    documents: [corrosion-protection]

  - id: corrosion-zones
    clause: 5.8.4, C.1, C.2.1
    title: Each part's corrosion zone and protection are identified
    detail: The choice of allowance, coating and cathodic protection weighs inspection, fatigue, cost and life.
    documents: [corrosion-protection]

  - id: corrosion-rates
    clause: C.2.2
    title: Strength and fatigue use the end-of-life thickness
    detail: >-
      Rates come from local experience or the basis of design, with pitting, seabed abrasion and ice. Inspection
      confirms them.
    when: {steel: ["yes"]}
    documents: [corrosion-protection, strength-report]
    basis: [corrosion_allowance]

  - id: coatings
    clause: C.2.3
    title: Coatings suit their zone and are maintained
    detail: >-
      Those in the splash zone resist water, abrasion and sunlight. Breakdown, microbial attack and a backup are
      considered. Tributyltin is banned.
    documents: [corrosion-protection]

  - id: cathodic-protection
    clause: C.3.1
    title: Cathodic protection meets EN 12495 (fixed) or EN 13173 (floating)
    detail: >-
      Impressed current has a backup until the next visit. Overprotection is avoided, and the splash zone is protected
      otherwise.
    when: {steel: ["yes"]}
    documents: [corrosion-protection]

  - id: closed-compartments
    clause: C.3.2
    title: Corrosion in closed compartments is evaluated
    detail: Oxygen, openings, leaks, microbes and gas are considered, with a cautious view of fatigue.
    when: {steel: ["yes"]}
    documents: [corrosion-protection]

  - id: concrete-cover
    clause: 9.3.13, C.4.1, C.4.2
    title: Reinforcement has at least 50 mm of cover
    detail: The exposure is classed by ISO 19903. Abrasion, cracks and partial immersion are allowed for.
    when: {concrete: ["yes"]}
    documents: [concrete-drawings]

  - id: reinforcement-protection
    clause: C.4.3, C.4.4
    title: Exposed and cast-in steel is protected
    detail: >-
      Stainless parts are isolated from the main bars. Cathodic protection allows for their current drain and does not
      embrittle tendons.
    when: {concrete: ["yes"]}
    documents: [corrosion-protection]

  - id: non-ferrous-metals
    clause: C.5
    title: Non-ferrous metals have a suitable grade and protection
    detail: Both are chosen from recognised standards.
    documents: [corrosion-protection]
