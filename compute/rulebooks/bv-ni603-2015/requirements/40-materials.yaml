defaults:
  modules: [design-review, component-design]
  discipline: materials
  when: {component: [blades, nacelle, duct, support, other]}
requirements:
  - id: other-materials
    clause: Ch 1 Sec 4 [1.1.1]
    title: Every structural material has a recognised standard
    detail: Anything but steel, aluminium, composite or concrete is evaluated case by case.
    documents: [material-specification]

  - id: cathodic-protection
    clause: Ch 1 Sec 4 [1.2.1]
    title: Outside steel has cathodic protection
    detail: Anodes or impressed current are fitted. A coating may be used with them, never in their place.
    documents: [corrosion-protection]

  - id: corrosion-addition
    clause: Ch 1 Sec 4 [1.2.2]
    title: Steel is assessed at its net thickness
    detail: 1 mm is deducted for each exposed side, in the support structure, blades, hub, nacelle and duct alike.
    documents: [strength-report]
    optional_basis: [corrosion_allowance]

  - id: aluminium-coating
    clause: Ch 1 Sec 4 [1.2.3]
    title: Aluminium in sea water is coated
    detail: The coating guards against uniform corrosion.
    when: {aluminium: ["yes"]}
    documents: [corrosion-protection]

  - id: reinforcement-corrosion
    clause: Ch 1 Sec 4 [1.2.4]
    title: Concrete reinforcement is protected from corrosion
    detail: The protection follows the marine concrete standard in use.
    when: {concrete: ["yes"]}
    documents: [corrosion-protection]

  - id: galvanic-corrosion
    clause: Ch 1 Sec 4 [1.2.5]
    title: Dissimilar materials are protected from galvanic corrosion
    detail: Look in particular at metal in contact with carbon fibre.
    documents: [corrosion-protection]

  - id: steel-quality
    clause: Ch 1 Sec 4 [2.1.1]
    title: Steel and its welding meet NR216
    detail: Forming, preheating and heat treatment follow NR216 and sound practice.
    documents: [material-specification]

  - id: steel-factor
    clause: Ch 1 Sec 4 [2.2.1]
    title: The material factor matches the steel's yield stress
    detail: >-
      k is 1.00, 0.78, 0.72 and 0.68 at 235, 315, 355 and 390 MPa, and linear between. Steel outside that range is
      considered case by case.
    documents: [material-specification]
    optional_basis: [yield_strength]

  - id: aluminium-quality
    clause: Ch 1 Sec 4 [3.1.1]
    title: Aluminium alloys meet NR216 and NR561
    detail: Another alloy needs its manufacture, composition, properties and welding assessed.
    when: {aluminium: ["yes"]}
    documents: [material-specification]

  - id: aluminium-factor
    clause: Ch 1 Sec 4 [3.2.1]
    title: The aluminium material factor uses as-welded strength
    detail: >-
      k = 100 / R, where R in MPa is the lesser of the welded proof stress and 0.7 times the welded tensile strength
      (Tab 2). A joint of two alloys takes the larger k. Alloy 6060 is barred from members under impact.
    when: {aluminium: ["yes"]}
    documents: [material-specification]

  - id: composite-quality
    clause: Ch 1 Sec 4 [4.1.1]
    title: Composites meet NR546
    detail: This covers raw materials, lamination and mechanical tests.
    when: {composite: ["yes"]}
    documents: [material-specification]

  - id: concrete-quality
    clause: Ch 1 Sec 4 [5.1.1]
    title: Concrete follows a standard for marine structures
    detail: ISO 19903 and Eurocode 2 are examples.
    when: {concrete: ["yes"]}
    documents: [material-specification]
