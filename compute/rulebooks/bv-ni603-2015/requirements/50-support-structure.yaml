defaults:
  modules: [site-design, prototype-design, component-design]
  discipline: structure
  when: {component: [support]}
requirements:
  - id: generic-support
    clause: Ch 2 Sec 1 [1.1], [1.3.1]
    title: The generic part of the support structure holds for the type's envelope
    detail: >-
      Whatever part the type certificate covers passes the strength, buckling, fatigue and frequency checks of Ch 2
      Sec 1 in all five load cases.
    modules: [design-review]
    documents: [structural-drawings, strength-report, fatigue-report, vibration-report]

  - id: support-strength
    clause: Ch 2 Sec 1 [1.1]
    title: The support structure is strong enough in all five load cases
    detail: Ultimate and serviceability limits are verified by calculation or test, on net thicknesses.
    documents: [structural-drawings, strength-report]

  - id: support-buckling
    clause: Ch 2 Sec 1 [1.1.2]
    title: The support structure does not buckle
    detail: Calculation or test shows it for each load case.
    documents: [structural-drawings, strength-report]

  - id: support-codes
    clause: Ch 2 Sec 1 [1.2.1], [1.3]
    title: The design code and safety factors suit the kind of structure
    detail: >-
      API RP 2A WSD applies to tubular frames, NR445 to beams and plates, and ISO 19903 to concrete. Other factors, or
      a departure based on risk, need agreement.
    documents: [strength-report]

  - id: support-fatigue
    clause: Ch 2 Sec 1 [2.3.1]
    title: The support structure lasts its design life in fatigue
    detail: The analysis follows the code that suits its form and material.
    documents: [fatigue-report]
    basis: [design_life]

  - id: support-frequencies
    clause: Ch 2 Sec 1 [3.1.1]
    title: The support structure's natural frequencies avoid rotor excitation
    detail: The calculation includes added mass, and covers top speed and every speed in regular use.
    documents: [vibration-report]
    basis: [rotor_speed_min, rotor_speed_max, blade_count]
