defaults:
  modules: [design-review, class-design]
  discipline: safety
requirements:
  - id: hazard-report
    clause: "6.1.1"
    title: The hazards of operation and of the site are determined
    detail: The unit may be treated as normally unmanned.
    modules: [risk, class-basis]
    documents: [risk-assessment]

  - id: icing
    clause: "6.1.2"
    title: Icing is allowed for
    detail: Access to ladders and platforms is limited when they are iced, and damage from ice is considered.
    when: {icing: ["yes"]}
    documents: [safety-plans, operating-manual]

  - id: tip-clearance
    clause: "6.1.3"
    title: Blade tips pass well clear of walkways and platforms
    detail: The arrangement shows the clearance.
    documents: [general-arrangement, access-drawings]

  - id: fire-safety
    clause: "6.2.1"
    title: Fire is met by passive protection and active equipment
    detail: The equipment suits the kind of fire, is within reach and is ready for use.
    documents: [safety-plans]

  - id: safety-systems
    clause: "6.2.2"
    title: Safety systems answer the identified hazards
    detail: Expect lighting inside, lights outside against ship and helicopter accidents, and remote start and stop.
    documents: [safety-plans]

  - id: lightning
    clause: "4.12.1.1"
    title: The unit is protected from lightning
    detail: The system follows IEC 61400-24.
    discipline: electrical
    documents: [electrical-diagrams]

  - id: safe-access
    clause: 6.3.1 a to e
    title: People can climb, pass and stand safely
    detail: Ladders, passages, platforms and doors have handrails, anchor points and enough light.
    documents: [access-drawings, safety-plans]

  - id: electrical-safety
    clause: 6.3.1 f, g
    title: Earthing and emergency stops protect people
    detail: The plans show the electrical and earthing system and each stop button.
    documents: [electrical-diagrams, safety-plans]

  - id: escape-routes
    clause: 6.3.1 h
    title: There is a second way out
    detail: The plans show the alternative escape routes.
    documents: [safety-plans]

  - id: emergency-stay
    clause: 6.3.1 i, j
    title: People can shelter on the unit for a week
    detail: Provisions and offshore safety equipment are on board.
    documents: [safety-plans]

  - id: enclosed-spaces
    clause: "6.1.4"
    title: The manuals cover entry into enclosed spaces
    detail: They give the precautions for hub and blades, and the duties of the person standing by.
    modules: [design-documentation, class-design]
    documents: [operating-manual, maintenance-manual]

  - id: operating-manual
    clause: 1.14.2.1, 5.1.9.2
    title: The operational manual covers the unit and the farm
    detail: It states the highest significant wave height for vessels nearby, and where they may not go.
    modules: [design-documentation, class-design]
    discipline: operations
    documents: [operating-manual]
    optional_basis: [hs_vessel]

  - id: maintenance-manual
    clause: 1.14.1.1, 2.4.1.2, 2.4.4
    title: Inspection, maintenance and repair are documented
    detail: >-
      Damage is reported promptly with its repair. A cyclone, hurricane or tsunami calls for an inspection, under
      water too.
    modules: [design-documentation, class-design]
    discipline: operations
    documents: [maintenance-manual]
