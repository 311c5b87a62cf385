defaults:
  modules: [class-commissioning]
  discipline: general
requirements:
  - id: completion-date
    clause: "2.3.7"
    title: Installation is complete, with the turbine in place
    detail: The certified date of completion is the anniversary for all later surveys.
    modules: [commissioning, class-commissioning]
    discipline: operations
    documents: [commissioning-report]

  - id: identification-plate
    clause: "1.6"
    title: An identification plate is in plain view at the tower's entrance
    detail: >-
      It is embossed in English with the unit's number, position, water depth, hub height, and dates of installation
      and commissioning.
    documents: [general-arrangement]
