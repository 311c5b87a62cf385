defaults:
  modules: [design-review, prototype-design, component-design]
  discipline: structure
  when: {component: [nacelle]}
requirements:
  - id: nacelle-load-cases
    clause: Ch 3 Sec 2 [2.1.1]
    title: Hub and nacelle are assessed in all five load cases
    detail: Ultimate, serviceability, buckling and fatigue limits are verified by calculation or test.
    documents: [turbine-drawings, strength-report, fatigue-report]

  - id: nacelle-factors
    clause: Ch 3 Sec 2 [2.2.1]
    title: The safety factors for hub and nacelle are accepted
    detail: The client proposes them, and the body decides case by case.
    documents: [strength-report]

  - id: hub-loads
    clause: Ch 3 Sec 2 [3.1.1], [3.2.1]
    title: The hub carries the blade root loads, and its nose the greatest current
    detail: The root loads are those of the blade calculations.
    documents: [strength-report]

  - id: nacelle-loads
    clause: Ch 3 Sec 2 [3.3.1]
    title: The nacelle withstands hydrostatic pressure and the flow
    detail: Both act on the net thickness.
    documents: [strength-report]
    basis: [water_depth]

  - id: blade-bolts
    clause: Ch 3 Sec 2 [4.1.1]
    title: The blade bolts are fully specified
    detail: >-
      Look at torque, the order and method of tensioning, fatigue, and the type, size and grade of bolts, nuts and
      washers.
    documents: [turbine-drawings, fatigue-report]

  - id: leak-test
    clause: Ch 3 Sec 2 [5]
    title: The nacelle and other pressure vessels pass a witnessed leak test
    detail: >-
      Near completion, welds are wetted with an indicator under 15 kPa of air, preferably after about an hour at 20
      kPa. Testing at 20 kPa needs the body to be content with safety, and another method needs approval.
    modules: [manufacturing-surveillance]
    discipline: materials
    documents: [manufacturing-survey-report]
    survey: true

  - id: duct-strength
    clause: Ch 3 Sec 3 [2.1.1], [3.1.1]
    title: The duct is assessed in all five load cases
    detail: >-
      Its operational and environmental loads are derived case by case. Ultimate, serviceability, buckling and fatigue
      limits are verified.
    when: {ducted: ["yes"], component: [duct]}
    documents: [turbine-drawings, strength-report, fatigue-report]

  - id: duct-factors
    clause: Ch 3 Sec 3 [2.2.1]
    title: The safety factors for the duct are accepted
    detail: The client proposes them, and the body decides case by case.
    when: {ducted: ["yes"], component: [duct]}
    documents: [strength-report]
