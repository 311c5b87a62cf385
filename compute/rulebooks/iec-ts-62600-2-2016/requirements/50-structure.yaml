defaults:
  modules: [design-review, prototype-design, component-design]
  discipline: structure
  when: {component: [structure]}
requirements:
  - id: structural-phases
    clause: "9.1"
    title: The structure is verified from construction through service
    detail: Handling, transport and erection are included.
    documents: [structural-drawings, strength-report]

  - id: ultimate-limit-state
    clause: "7.3.4.2"
    title: Every ultimate failure mode is checked
    detail: They are overturning or capsize, rupture, collapse, buckling, drifting free and sinking.
    documents: [strength-report]

  - id: fatigue-limit-state
    clause: 5.9, 7.1, 7.3.4.3
    title: The structure lasts its design life in fatigue, whatever its material
    detail: Calculation or test shows it. Clause 9 gives no method for aluminium or other metals, so one is agreed.
    documents: [fatigue-report]
    basis: [design_life]

  - id: accidental-limit-state
    clause: "7.3.4.5"
    title: Local damage or flooding does not cause total loss
    detail: The structure holds long enough for any evacuation.
    documents: [strength-report]

  - id: serviceability
    clause: 7.3.4.4, 9.2.5
    title: Deformation, vibration and motion stay within working limits
    detail: Equipment, coatings and maintenance crews tolerate them, and local damage does not shorten life.
    documents: [strength-report]

  - id: ductility
    clause: 9.2.3, A.1
    title: Failure is ductile and gradual
    detail: >-
      Brittle modes are avoided or have spare resistance. A member yields before it buckles, and a base slides before
      it tips.
    documents: [strength-report]

  - id: steel-resistance
    clause: 9.2.1, 9.2.2
    title: Steel resists the design loads in yield and buckling
    detail: The material factor is 1.10 for plated and tubular structure.
    when: {steel: ["yes"]}
    documents: [strength-report]
    basis: [yield_strength]

  - id: shell-buckling
    clause: 9.2.2, 9.2.3, Table 9
    title: Shells do not buckle
    detail: >-
      They follow ISO 19902, with column interaction. The material factor is 1.10 up to a slenderness λ of 0.5, then
      0.80 + 0.60 λ, and 1.40 from 1.0. Stiffeners take 1.10.
    when: {steel: ["yes"]}
    documents: [strength-report]

  - id: tubulars
    clause: "9.2.3"
    title: Tubular members, joints and cones meet ISO 19902
    detail: Local and column buckling interact with outside pressure.
    when: {steel: ["yes"]}
    documents: [strength-report]

  - id: steel-fatigue
    clause: 7.3.4.3, 9.2.4
    title: Steel details last the design life in fatigue
    detail: >-
      S-N data and linear damage follow ISO 19902. The design fatigue factor reflects consequence and access. Any
      crack growth uses sea water data.
    when: {steel: ["yes"]}
    documents: [fatigue-report]
    basis: [design_life]

  - id: concrete-design
    clause: 9.3.1, 9.3.2
    title: Concrete is designed by limit states to ISO 19903
    detail: Its exposure level and material factors give the safety of ISO 19900 and ISO 19903.
    when: {concrete: ["yes"]}
    documents: [concrete-drawings, strength-report]

  - id: concrete-bending
    clause: 9.3.3, 9.3.4
    title: Concrete resists bending and axial force
    detail: >-
      Sections are analysed plastically within strain limits. Slender members include eccentricity, nonlinearity and
      lateral buckling.
    when: {concrete: ["yes"]}
    documents: [strength-report]

  - id: concrete-shear
    clause: 9.3.5, 9.3.6
    title: Concrete resists shear and torsion
    detail: They act together with in-plane forces, and have their own reinforcement where needed.
    when: {concrete: ["yes"]}
    documents: [strength-report]

  - id: concrete-detailing
    clause: 9.3.7, 9.3.12
    title: Bars are anchored and detailed to ISO 19903
    detail: Laps, bends, ducts and minimum areas comply. Anchorages take the tendon's full strength without bursting.
    when: {concrete: ["yes"]}
    documents: [concrete-drawings]

  - id: concrete-fatigue
    clause: "9.3.8"
    title: Concrete and its steel last the design life in fatigue
    detail: Compression, shear, bars, stirrups, bond and tendons are all checked.
    when: {concrete: ["yes"]}
    documents: [fatigue-report]
    basis: [design_life]

  - id: concrete-stresses
    clause: 9.3.9 to 9.3.11
    title: Service stresses in concrete and tendons are within limits
    detail: >-
      Tendons stay at or below 0.8 fy. Prestressed concrete stays within the lesser of 0.6 fckj and 0.5 fck. Shrinkage
      and temperature are included.
    when: {concrete: ["yes"]}
    documents: [strength-report]

  - id: grouted-connections
    clause: "9.4"
    title: Grouted connections meet ISO 19903
    detail: Axial load is combined with torque, and bending with shear. Shear keys lower the fatigue strength.
    when: {grouted: ["yes"]}
    documents: [structural-drawings, strength-report]

  - id: composite-limit-states
    clause: 9.5.2.1 to 9.5.2.3
    title: Composites are designed for every failure mode
    detail: >-
      Ultimate and serviceability states are checked for material, laminate and structure, by LRFD to ISO 2394 or by
      an equally safe reliability analysis.
    when: {composite: ["yes"]}
    documents: [laminate-specification, strength-report]

  - id: composite-combinations
    clause: 9.5.2.4 to 9.5.2.8
    title: Composite loads are combined with their environment
    detail: >-
      The ultimate case has a 50-year return period. Creep and fatigue take the sustained environment and the whole
      life's cycles.
    when: {composite: ["yes"]}
    documents: [strength-report, fatigue-report]

  - id: composite-factors
    clause: 9.5.2.9, Table 10
    title: Composite safety, model and system factors match the safety level
    detail: >-
      Model factors are 1.0 for fibre failure, up to 1.15 for matrix cracking, up to 2.0 for delamination and 1.25 for
      orthotropic failure. Those of 0.1 to 1.0 for fatigue and stress rupture limit the damage. A first system factor
      is 1.10.
    when: {composite: ["yes"]}
    documents: [strength-report]

  - id: composite-joints
    clause: "9.5.3"
    title: Joints are as reliable as the composite around them
    detail: Laminated, bonded and bolted joints allow for time, heat, fatigue and creep. Metal parts are compatible.
    when: {composite: ["yes"]}
    documents: [laminate-specification, strength-report]

  - id: critical-structure
    clause: B.2
    title: Parts whose failure loses the unit have higher reliability
    detail: Corrosion, wear and fatigue are allowed for, and weak zones are listed for regular inspection.
    documents: [reliability-report]

  - id: operational-resonance
    clause: "5.9"
    title: A unit that resonates by design has the fatigue life and stability for it
    detail: Its motions may need more than the usual stability margins.
    when: {resonant: ["yes"]}
    documents: [fatigue-report, vibration-report]

  - id: natural-frequencies
    clause: 5.9, D.1, D.3, D.4
    title: Exciting and natural frequencies are identified
    detail: >-
      Mode shapes, added mass and hydrodynamic damping are included. A frequency within about 10 % of a hydrodynamic
      one can lock on to it.
    documents: [vibration-report]

  - id: frequency-margin
    clause: D.5
    title: Natural frequencies lie at least 20 % from the operating range
    detail: >-
      A Campbell diagram shows it. Closer ones need a damped forced response, preferably with damping above 0.4 or
      amplification below 2.5.
    documents: [vibration-report]
    optional_basis: [rotor_speed_min, rotor_speed_max, blade_count]
