defaults:
  modules: [design-documentation]
  discipline: operations
requirements:
  - id: design-for-maintenance
    clause: 5.8.5, 12.1, 12.2
    title: Inspection and maintenance are practical and safe by design
    detail: >-
      Their hazards and the rules that apply are identified. Continuous monitoring is evaluated, and adopted where
      feasible.
    documents: [inspection-plan, risk-assessment]

  - id: maintenance-strategy
    clause: "12.3"
    title: The strategy weighs time-, condition- and risk-based maintenance
    detail: It follows from the risks, and allows for parts that wear out before the unit.
    documents: [inspection-plan]

  - id: maintenance-manual
    clause: "12.3"
    title: The operation and maintenance manual is complete
    detail: >-
      Look for training, safe limits, intervals and procedures, wear criteria, protection tests, starting and
      stopping, alarms, emergencies and safety rules.
    documents: [maintenance-manual]

  - id: vessel-limits
    clause: "7.3.7.14"
    title: The manual limits vessel work and maintenance loads
    detail: It gives the highest waves and current, the closed areas and the permitted load combinations.
    documents: [maintenance-manual]
    optional_basis: [hs_vessel]

  - id: growth-strategy
    clause: 6.8, E.5.7
    title: Marine growth has a plan for inspection and removal
    detail: The manual states the design thickness, which service must not exceed.
    documents: [inspection-plan, maintenance-manual]
    basis: [marine_growth]

  - id: maintenance-records
    clause: "12.4"
    title: Each inspection and repair will be recorded
    detail: >-
      A record names the unit and part, running and idle hours, times of fault and repair, cause, tests, remedy, open
      issues, people and equipment. Design and commissioning data are the baseline.
    documents: [maintenance-manual]

  - id: condition-assessment
    clause: "12.5"
    title: Findings will be compared with the design's expectations
    detail: Degradation outside the expected range is investigated, and feeds back into the risk assessment.
    documents: [inspection-plan]

  - id: emergency-plan
    clause: "12.6"
    title: The manual has an emergency plan
    detail: >-
      Nobody approaches a burning or damaged unit before the risk is evaluated. Trained people do all work, after a
      risk assessment.
    discipline: safety
    documents: [maintenance-manual]

  - id: maintenance-access
    clause: 12.6, 13.5.2
    title: Parts that need maintenance can be reached or recovered
    detail: >-
      What stays on the seabed needs little. Connections can be broken, isolated and remade safely, and a refuge is
      considered for work on board.
    discipline: safety
    documents: [maintenance-manual, general-arrangement]
