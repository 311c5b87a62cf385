# App 5 [1.1.1] offers what it says of transport, installation and maintenance operations as guidance.
defaults:
  modules: [design-documentation, class-design]
  discipline: operations
requirements:
  - id: operating-manual
    clause: Sec 5 [1.2]
    title: The operating manual gives the design's conditions and limits
    detail: >-
      It includes allowable local loads, areas closed to vessels and the highest sea for work alongside. It is kept at
      the maintenance base, with a copy ashore.
    documents: [operating-manual]
    optional_basis: [hs_vessel]

  - id: life-cycle-risks
    clause: App 5 [1.2.1]
    title: Hazards are assessed from transport to decommissioning
    detail: Each phase has its preventive or mitigating measures.
    modules: [risk, class-basis]
    discipline: safety
    documents: [risk-assessment]

  - id: weather-limits
    clause: App 5 [1.3.1], [1.3.2]
    title: Access and marine work have wind and wave thresholds
    detail: Work that is unsafe offshore is done ashore.
    discipline: safety
    documents: [installation-manual, maintenance-manual]

  - id: marine-safety
    clause: App 5 [1.3.3] to [1.3.6]
    title: Marine operations are made safe
    detail: >-
      Hazardous moving parts are locked, emergency procedures exist, and the site is lit, marked and closed to other
      traffic as needed.
    discipline: safety
    documents: [installation-manual, maintenance-manual]

  - id: lifting
    clause: App 5 [1.4]
    title: Lifts and padeyes are designed for dynamic loads
    detail: >-
      Sling angles, buoyancy, skew and uncertain weight are included. Padeyes follow NR526, and the gear is tested
      periodically.
    discipline: structure
    documents: [installation-manual, strength-report]

  - id: transport-manual
    clause: App 5 [3.1.1], [3.1.2]
    title: The transport manual has a third party's approval
    detail: It gives the arrangement, loads, weather limits and safety instructions. A tow may need more.
    modules: [site-design, class-design]
    documents: [transport-manual]

  - id: installation-manual
    clause: App 5 [3.1.3], [3.1.4]
    title: The installation manual suits the site and the design
    detail: A third party reviews it. It states the installation tolerances, and the calculations allow for them.
    modules: [site-design, class-design]
    documents: [installation-manual]

  - id: maintenance-manual
    clause: App 5 [5.1.1]
    title: Maintenance instructions are on file
    detail: >-
      They run from routine tasks, access and spares to repairs, marine growth, scour and corrosion protection, and
      emergencies.
    documents: [maintenance-manual]

  - id: inspection-plan
    clause: App 5 [5.1.2], [5.1.3]
    title: In-service inspections are planned for the site
    detail: >-
      The plan gives components, methods, sampling, intervals and inspectors' qualifications. Each revision is
      reviewed.
    modules: [site-design, class-design]
    documents: [inspection-plan]

  - id: decommissioning
    clause: App 5 [6.1.1]
    title: The authorities have a decommissioning programme
    detail: It complies with their regulations and the environmental licence.
    modules: [site-design, class-design]
    documents: [decommissioning-plan]
