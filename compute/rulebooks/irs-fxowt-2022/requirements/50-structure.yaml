defaults:
  modules: [design-review, prototype-design, component-design, class-design]
  discipline: structure
  when: {component: [structure]}
requirements:
  - id: layout
    clause: "1.14.1.1"
    title: The layout gives dimensions, weights and centres of gravity
    detail: Plans and elevations show each unit and the farm.
    documents: [general-arrangement]

  - id: tower
    clause: 1.3.2, 1.14.1.1
    title: The tower's scantlings are verified
    detail: It is assessed as the supporting structure is.
    when: {tower_certified: ["no"]}
    documents: [tower-drawings, strength-report]

  - id: connections
    clause: 1.3.2, 1.14.1.1
    title: The main connections are detailed and verified
    detail: They join nacelle to tower, tower to supporting structure, and that to the foundation.
    documents: [connection-drawings, strength-report]

  - id: analysis-model
    clause: 5.3.1.1 to 5.3.1.4
    title: The structural model and software are fit for the task
    detail: Stiffness and inertia are right, and large deflections are allowed for. Time-domain analysis is advised.
    documents: [strength-report]

  - id: soil-structure
    clause: "5.3.1.5"
    title: The analysis includes the soil's interaction with the foundation
    detail: The soil model agrees with the foundation design.
    documents: [strength-report]

  - id: imperfections
    clause: "5.3.1.7"
    title: Buckling checks allow for imperfections
    detail: Construction tolerances are included.
    documents: [strength-report]

  - id: combined-response
    clause: "5.3.1.8"
    title: Simultaneous loads are combined soundly
    detail: The technique and its assumptions are documented.
    documents: [strength-report]

  - id: natural-frequencies
    clause: "5.3.1.9"
    title: Natural frequencies are reported for the whole life
    detail: >-
      The model has tower and foundation, with scour, settlement, corrosion and growth, and damping from air, water,
      structure and soil.
    documents: [vibration-report]

  - id: excitation-frequencies
    clause: "5.3.1.10"
    title: The frequencies of rotor and wave excitation are documented
    detail: The guidelines set no margin from the natural frequencies, so the certifier judges it.
    documents: [vibration-report]
    basis: [rotor_speed_min, rotor_speed_max, blade_count]

  - id: fatigue-life
    clause: 5.4.1.2.1, 4.3.2.2
    title: The structure lasts its design life in fatigue
    detail: That life is 20 years or more.
    documents: [fatigue-report]
    basis: [design_life]

  - id: load-factors
    clause: 5.4.2.1 to 5.4.2.4, 5.4.3.1
    title: Members are designed by load and resistance factors
    detail: Dynamic loads take 1.35 (normal), 1.1 (abnormal) or 1.5 (transport and repair). Static loads take 1.0.
    documents: [strength-report]

  - id: steel-members
    clause: "5.4.2.5"
    title: Steel members have the required resistance
    detail: Tubulars follow API RP 2A-LRFD, and other sections the AISC code.
    when: {steel: ["yes"]}
    documents: [structural-drawings, strength-report]
    basis: [yield_strength]

  - id: steel-details
    clause: "5.4.2.6"
    title: Joints and local details meet API RP 2A
    detail: The drawings show them as calculated.
    when: {steel: ["yes"]}
    documents: [structural-drawings, strength-report]

  - id: concrete-analysis
    clause: "5.3.1.6"
    title: The analysis allows for inelastic concrete
    detail: Plastic design is only for ultimate limit states and earthquakes.
    when: {concrete: ["yes"]}
    documents: [strength-report]

  - id: concrete-strength
    clause: 5.4.3.1.5, 5.4.3.1.7, 5.4.3.1.11
    title: Concrete members have the required strength
    detail: >-
      Equilibrium, critical sections, instability and creep are checked, with the resistances and reduction factors of
      ACI 357R and ACI 318.
    when: {concrete: ["yes"]}
    documents: [concrete-drawings, strength-report]

  - id: concrete-serviceability
    clause: 5.4.3.1.6, 5.4.3.1.8
    title: Concrete stays serviceable
    detail: >-
      Cracking, deformation, corrosion, vibration and leakage are checked. Limiting the steel stress to ACI 357R Table
      4.1 is advised.
    when: {concrete: ["yes"]}
    documents: [strength-report]

  - id: reinforcement
    clause: 5.4.3.1.10, 1.14.1.1
    title: Reinforcement is at least the minimum of ACI 357R
    detail: The drawings show bar sizes and layout, in detail at joints.
    when: {concrete: ["yes"]}
    documents: [concrete-drawings]
