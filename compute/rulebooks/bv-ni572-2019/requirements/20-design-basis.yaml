defaults:
  modules: [design-basis, prototype-design, class-basis]
  discipline: general
requirements:
  - id: scope
    clause: Sec 1 [1.1], [1.3], [1.4]
    title: The unit is within the scope of the note
    detail: >-
      The platform is column-stabilised, a spar, a tension leg platform or a barge, on catenary lines, taut lines or
      tendons. Other kinds are considered case by case.
    documents: [specifications]

  - id: manned-unit
    clause: Sec 1 [1.1.4]
    title: The further needs of a manned unit are agreed
    detail: The note assumes that nobody is aboard in normal work, short visits aside.
    discipline: safety
    when: {manned: ["yes"]}
    documents: [design-basis]

  - id: standards-listed
    clause: Sec 1 [1.2]
    title: All the standards in use are listed before review starts
    detail: >-
      Any outside Tab 1 and Tab 2 needs acceptance. Look hard at requirements mixed from several, which national law
      may forbid.
    documents: [design-basis]

  - id: national-rules
    clause: Sec 1 [3.3]
    title: The coastal state's rules are met as well
    detail: They prevail in a conflict, unless the note is safer and owner and body agree on it.
    documents: [design-basis]

  - id: risk-based-deviations
    clause: Sec 1 [3.4.1]
    title: Each departure from the note rests on an agreed risk assessment
    detail: Risk analysis may replace a rule or add to it.
    discipline: safety
    documents: [design-basis, risk-assessment]

  - id: rna-certificate
    clause: Sec 1 [1.1.3]
    title: The rotor-nacelle assembly has a valid type certificate
    detail: >-
      The note leaves the design of the tower, rotor and nacelle to others and names no certificate. A third party's
      type certificate is taken as the evidence for them.
    modules: [site-design, class-basis]
    discipline: machinery
    documents: [rna-certificate]
    third_party_certificate: true

  - id: design-life
    clause: Sec 7 [1.1.3]
    title: The design life is stated
    detail: Twenty years is the usual default and minimum. Corrosion protection and fatigue are designed for it.
    documents: [design-basis]
    basis: [design_life]

  - id: external-conditions
    clause: App 2 [1.1], [1.2]
    title: The external conditions of the design are stated
    detail: >-
      Extremes have a return period of 50 years or more for platform and anchoring. Normal conditions take 1 year
      where no limit is set. The grid's conditions are included.
    discipline: metocean
    documents: [design-basis]
    basis: [hs_50, wind_speed_50, current_speed_50]
    optional_basis: [tp_50, hs_1, wind_speed_1, current_speed_1, mean_wind_speed, i15, marine_growth]

  - id: design-conditions
    clause: Sec 5 [2]
    title: Design conditions cover every stage of life
    detail: >-
      Each combines an operating state (producing, parked, transient, in transit or under maintenance), an intact or
      abnormal system, and an environment.
    discipline: loads
    documents: [design-basis]
    optional_basis: [cut_in_speed, rated_wind_speed, cut_out_speed]

  - id: temporary-conditions
    clause: Sec 5 [4.4.2]
    title: Conditions for transport, assembly, access and repair are stated
    detail: "Design values keep a margin over the operating limits: 5 m/s for wind."
    discipline: operations
    documents: [design-basis]

  - id: design-temperature
    clause: Sec 3 [2.1]
    title: The design temperatures are those of the coldest day
    detail: >-
      Air applies above water and water below. The defaults are 0 °C for water and air, and −10 °C for air in cold
      areas.
    discipline: materials
    documents: [design-basis]
    optional_basis: [air_temperature_min, water_temperature_min]
