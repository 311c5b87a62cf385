defaults:
  modules: [design-review, component-design, class-design]
  discipline: materials
requirements:
  - id: material-rules
    clause: 3.1.1, 3.1.2
    title: Materials meet the IRS rules or an accepted standard
    detail: >-
      Ch 3 of the fixed structure rules applies, or a standard such as API RP 2A. Any other material needs its
      specification approved.
    documents: [material-specification]

  - id: material-selection
    clause: "3.1.3"
    title: The choice of materials fits the project
    detail: It reflects design life, inspection and upkeep, safety, the environment and the risk of failure.
    documents: [material-specification]

  - id: concrete-quality
    clause: 3.1.4, 5.4.3.2
    title: Concrete is durable in the sea
    detail: It follows ACI 318, ACI 357 or Eurocode 2, and its materials and durability meet ACI 357R.
    when: {concrete: ["yes"]}
    documents: [concrete-mix]

  - id: novel-materials
    clause: "3.1.5"
    title: Any novel material is specially assessed
    detail: The IRS guidelines on alternative and risk-based design apply.
    documents: [material-specification]

  - id: corrosion-protection
    clause: 3.2, 5.4.1.3
    title: Steel is protected from corrosion
    detail: >-
      The system includes coatings and follows Ch 3 Sec 2 of the fixed structure rules. The splash zone suffers most.
    when: {steel: ["yes"]}
    documents: [corrosion-protection]
    optional_basis: [corrosion_allowance]

  - id: welding
    clause: "3.3"
    title: Welding follows a recognised code
    detail: AWS D1.1 is one. Ch 3 Sec 3 of the fixed structure rules applies too.
    when: {steel: ["yes"]}
    documents: [material-specification]
