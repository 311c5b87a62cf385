# App 1 [1.1.1] offers what it says of transport, installation and maintenance operations as guidance.
defaults:
  modules: [design-documentation]
  discipline: operations
requirements:
  - id: life-cycle-risks
    clause: Ch 1 App 1 [1.3.1]
    title: The risk assessment covers every phase of life
    detail: >-
      It runs from transport and installation, through commissioning, maintenance and inspection, to decommissioning.
    modules: [risk]
    discipline: safety
    documents: [risk-assessment]

  - id: weather-limits
    clause: Ch 1 App 1 [1.4.1], [1.4.2]
    title: Marine operations have limits of current and wave height
    detail: Access stops when conditions are unsafe. Parts that cannot be worked on safely in place are brought ashore.
    discipline: safety
    documents: [installation-manual, maintenance-manual]

  - id: locking
    clause: Ch 1 App 1 [1.4.3]
    title: Dangerous moving parts can be locked
    detail: They are held in a safe position during marine operations.
    discipline: safety
    documents: [maintenance-manual]

  - id: emergency-procedures
    clause: Ch 1 App 1 [1.4.4]
    title: Marine operations have emergency procedures
    detail: They address the safety of the people at work.
    discipline: safety
    documents: [installation-manual, maintenance-manual]

  - id: site-marking
    clause: Ch 1 App 1 [1.4.5], [1.4.6]
    title: The site is lit and marked during marine operations
    detail: Other vessels are kept out where the work needs it.
    modules: [site-design]
    discipline: safety
    documents: [installation-manual]

  - id: lifting-loads
    clause: Ch 1 App 1 [1.5.1], [1.5.2]
    title: Lifts in air and water are calculated
    detail: >-
      Static and dynamic forces, the side pull of inclined slings and buoyancy are included, to API RP 2A WSD or a
      similar standard.
    discipline: structure
    documents: [installation-manual, strength-report]

  - id: padeyes
    clause: Ch 1 App 1 [1.5.3]
    title: Padeyes meet NR595 App 1
    detail: >-
      The design load allows for dynamics, uncertain mass and centre of gravity, skew, the consequence of failure and
      the extent of NDT.
    discipline: structure
    documents: [strength-report]

  - id: lifting-gear
    clause: Ch 1 App 1 [1.5.4]
    title: Lifting gear is tested and approved periodically
    detail: This takes in cranes, hoists, slings and hooks.
    modules: [installation]
    documents: [installation-report]

  - id: manufacturing-documents
    clause: Ch 1 App 1 [2.1]
    title: The manufacturing documents and inspection plan are agreed beforehand
    detail: They cover processes, tests, quality control and the plant, for a survey to NR445 Pt B Ch 3 Sec 6.
    modules: [manufacturing-surveillance]
    discipline: materials
    documents: [manufacturing-plan]

  - id: workshop-documents
    clause: Ch 1 App 1 [2.2.1]
    title: Workshop documents carry the design's specifications
    detail: Compare drawings, instructions, purchase specifications and the welding and NDT procedures.
    modules: [manufacturing-evaluation]
    discipline: materials
    documents: [manufacturing-plan, manufacturing-survey-report]
    survey: true

  - id: workshop-qualifications
    clause: Ch 1 App 1 [2.2.1]
    title: Equipment, people and materials are qualified
    detail: See the qualifications of welders, NDT operators and inspectors, and the material certificates.
    modules: [manufacturing-evaluation]
    discipline: materials
    documents: [manufacturing-survey-report]
    survey: true

  - id: workshop-controls
    clause: Ch 1 App 1 [2.2.1]
    title: The inspection and test plan works in practice
    detail: >-
      The surveyor follows a specimen through to packing, sees suppliers' acceptance tests of critical parts, samples
      incoming goods and processes, and reports each visit.
    modules: [manufacturing-evaluation]
    discipline: materials
    documents: [manufacturing-survey-report]
    survey: true

  - id: quality-accreditation
    clause: Ch 1 App 1 [2.3.1]
    title: The ISO 9001 certificate comes from an accredited body
    detail: That body works to ISO/IEC 17021. Without such a certificate, the quality system is audited.
    modules: [manufacturing-evaluation]
    discipline: materials
    documents: [quality-system]

  - id: transport-manual
    clause: Ch 1 App 1 [3.1.1], [3.1.2]
    title: A third party approves the transport manual
    detail: >-
      Expect specifications, weather limits, safety instructions, fixtures and loads, with further documents for a
      tow.
    modules: [installation]
    documents: [transport-manual]

  - id: installation-manual
    clause: Ch 1 App 1 [3.1.3]
    title: A third party approves the installation manual for this site
    detail: >-
      Expect skills, interfaces, tooling, weather limits, check points, loads, safety and environmental measures, and
      records.
    modules: [installation]
    documents: [installation-manual]

  - id: first-installations
    clause: Ch 1 App 1 [3.2.1]
    title: The first units are witnessed from harbour to seabed
    detail: Later ones may be sampled at random, at a rate that reflects what was found.
    modules: [installation]
    documents: [installation-report]
    survey: true

  - id: commissioning-manual
    clause: Ch 1 App 1 [4.1.1], [4.2.1]
    title: The commissioning manual is approved beforehand
    detail: >-
      Its procedures and test plans agree with the maker's requirements and the design basis. Approval with the type
      is enough.
    modules: [commissioning]
    documents: [commissioning-manual]

  - id: commissioning-tests
    clause: Ch 1 App 1 [4.3.1]
    title: The safety functions are tested at commissioning
    detail: The surveyor sees start-up, normal and emergency stops, loss of load, overspeed and the protection system.
    modules: [commissioning]
    documents: [commissioning-report]
    survey: true

  - id: commissioning-condition
    clause: Ch 1 App 1 [4.3.1]
    title: The commissioned unit is undamaged and correctly set
    detail: The surveyor checks its appearance, the control settings and the corrosion protection.
    modules: [commissioning]
    documents: [commissioning-report]
    survey: true

  - id: commissioning-reports
    clause: Ch 1 App 1 [4.2.2], [4.3.1]
    title: Every unit has a reviewed commissioning report
    detail: >-
      The first units are attended and later ones may be sampled. Each departure from the procedure is justified, and
      the final report is approved.
    modules: [commissioning]
    documents: [commissioning-report]

  - id: maintenance-manual
    clause: Ch 1 App 1 [5.1.1]
    title: The maintenance manual covers the unit's upkeep
    detail: >-
      Expect schedules, monitoring, skills, tools and spares, access and weather limits, restart, fault finding,
      lifts, repairs, marine growth, scour and corrosion protection, emergencies and records.
    documents: [maintenance-manual]

  - id: inspection-plan
    clause: Ch 1 App 1 [5.1.2], [5.1.3]
    title: The site has an approved inspection and test plan
    detail: It says what is inspected, how, in what sample, how often and by whom. Revisions come back for review.
    modules: [site-design]
    documents: [inspection-plan]

  - id: decommissioning
    clause: Ch 1 App 1 [6.1.1]
    title: A decommissioning programme goes to the authorities
    detail: >-
      It meets local and national rules and the environmental licence. The certificate does not cover the work itself.
    modules: [site-design]
    documents: [decommissioning-plan]
