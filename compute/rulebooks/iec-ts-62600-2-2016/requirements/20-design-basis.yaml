defaults:
  modules: [design-basis, prototype-design]
  discipline: general
requirements:
  - id: scope
    clause: 1.1, 1.2
    title: The unit is within the scope of the specification
    detail: >-
      It is a wave or current converter, unmanned in operation, at the advanced prototype stage or later. Barrages,
      thermal and salinity systems are outside it.
    documents: [specifications]

  - id: structural-fmeca
    clause: "5.1"
    title: A failure analysis covers structural integrity in every phase
    detail: >-
      It follows IEC 60812 from fabrication to removal, with the site, third parties, accidents, power take-off
      failure and grid loss.
    modules: [risk]
    discipline: safety
    documents: [risk-assessment]

  - id: regulations
    clause: 5.2, E.4
    title: Regional regulations are met as well
    detail: Safety, reliability and durability satisfy both them and the specification.
    documents: [design-basis]

  - id: borrowed-standards-risk
    clause: 5.3, E.3
    title: Each standard from another industry has a formal risk assessment
    detail: Proven use in a similar design excuses it. Marine energy standards rank first.
    documents: [design-basis, technology-assessment]

  - id: quality-level
    clause: 5.4, E.1
    title: Quality assurance matches the consequences of failure
    detail: >-
      Design inputs, verification and changes are controlled, preferably under a certified, internationally recognised
      system.
    documents: [quality-system]

  - id: safety-level
    clause: 5.5, Table 1
    title: A safety level is set for every phase
    detail: >-
      SL1, SL2 and SL3 mean annual failure probabilities below 1e-5, 1e-4 and 1e-3. The choice draws on the FMECA and
      weighs life, environment, cost and reputation. The specification's factors give SL2.
    discipline: safety
    documents: [design-basis, risk-assessment]
    basis: [safety_level]

  - id: design-method
    clause: "5.6"
    title: One design method is used throughout
    detail: >-
      It covers ultimate, serviceability, fatigue and accidental limit states. Allowable stress or direct reliability
      may replace LRFD if the safety level is reached.
    documents: [design-basis]

  - id: basis-of-design
    clause: 5.10, E.2, E.7
    title: The basis of design holds the data, methods and standards
    detail: It applies from prototype to final design, states the design life, and names materials by ISO standard.
    documents: [design-basis]
    basis: [design_life]

  - id: external-conditions
    clause: 6.1, E.5
    title: The design environment is stated
    detail: Normal conditions recur more than once a year. Extremes are given for 1, 5 and 50 years.
    discipline: metocean
    documents: [design-basis]
    basis: [hs_50, current_speed_50, water_depth, water_depth_min]
    optional_basis: [tp_50, hs_5, hs_1, current_speed_5, current_speed_1, marine_growth]

  - id: limit-states-identified
    clause: 5.7, A.1
    title: Limit states and their load cases follow from the failure analysis
    detail: >-
      They cover sliding and overturning, subassemblies, anchorage, strength, fatigue, seals and bearings, with faults
      and the uncertainty of a young design.
    discipline: loads
    documents: [design-basis, risk-assessment]

  - id: operating-limits
    clause: A.1
    title: Operating limits are documented and enforced
    detail: >-
      Fail-safe systems keep the unit within them. The loads of stopping, heat included, are in each case where a stop
      can occur.
    documents: [design-basis, control-description]
    optional_basis: [hs_operating, current_speed_operating]
