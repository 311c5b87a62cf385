defaults:
  modules: [design-basis, prototype-design]
  discipline: general
requirements:
  - id: scope
    clause: Ch 1 Sec 1 [1.1]
    title: The unit is within the scope of the note
    detail: >-
      It is a fully submerged current or tidal turbine on the seabed, with a horizontal or vertical axis and a hub or
      an open centre. Any other kind is accepted case by case.
    documents: [specifications]

  - id: referenced-rules
    clause: Ch 1 Sec 1 [2.1], [2.2]
    title: The referenced rules are applied, or equivalents are accepted
    detail: >-
      NR445 and NR216 apply with the listed notes and the API, IEC and ISO standards. National requirements prevail
      where they differ.
    documents: [design-basis]

  - id: design-life
    clause: Ch 1 Sec 3 [1.1.2]
    title: The design life is stated
    detail: Twenty years may be taken when the client gives none.
    documents: [design-basis]
    basis: [design_life]

  - id: condition-data
    clause: Ch 1 Sec 3 [2.1]
    title: Design data are given for each loading condition
    detail: Normal operation, the extreme condition and any other each have their configuration and environment.
    discipline: loads
    documents: [design-basis]

  - id: operational-data
    clause: Ch 1 Sec 3 [2.2]
    title: Operating parameters are given with their ranges
    detail: >-
      Rotor speed is stated against current speed, or as an advance ratio. Any adjustment that the structure relies
      on, such as turning into the current, is described.
    discipline: loads
    documents: [design-basis]
    optional_basis: [rotor_speed_min, rotor_speed_max]

  - id: environmental-data
    clause: Ch 1 Sec 3 [2.3.1], [2.3.2]
    title: The design environment is specified
    detail: >-
      It follows NR445 Pt B Ch 2 Sec 2 and gives the 50-year extremes, the threshold of each operating condition and
      the long-term distributions for fatigue.
    discipline: metocean
    documents: [design-basis]
    basis: [hs_50, current_speed_50, water_depth, water_depth_min]
    optional_basis: [tp_50, water_density]

  - id: normal-environment
    clause: Ch 1 Sec 3 [3.2.2], [3.3.2]
    title: The limits of normal operation are set
    detail: Where the client sets no limit on current and waves, the normal environment has a 1-year return period.
    discipline: metocean
    documents: [design-basis]
    optional_basis: [hs_operating, current_speed_operating]
