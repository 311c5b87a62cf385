defaults:
  modules: [class-commissioning]
  discipline: general
requirements:
  - id: identification-plate
    clause: "1.6"
    title: An identification plate is in plain view at the tower's entrance
    detail: >-
      It is embossed in English with the unit's number, position, water depth, hub height, and dates of installation
      and commissioning.
    documents: [general-arrangement]
