defaults:
  modules: [design-basis, prototype-design, class-basis]
  discipline: general
requirements:
  - id: scope
    clause: 1.3.1, 1.3.6, 1.3.7
    title: The unit is within the scope of the guidelines
    detail: >-
      It is a normally unmanned, upwind, horizontal-axis turbine on a fixed structure. Substations are outside them,
      and a jack-up is considered specially (1.7.14).
    documents: [specifications]

  - id: scope-boundary
    clause: 1.3.2, Table 1.3.3
    title: No part falls between this assessment and the turbine's certificate
    detail: >-
      The foundation, supporting and secondary structures and the joint to the tower are covered here. So is the
      tower, unless the type certificate takes it.
    documents: [design-basis]

  - id: rna-certificate
    clause: "1.3.3"
    title: The rotor-nacelle assembly has a valid type certificate
    detail: >-
      An IECRE body issues it under OD-501, or a nationally recognised body under a national scheme. Its suspension
      puts class in doubt (1.11.2).
    modules: [site-design, class-basis]
    discipline: machinery
    documents: [rna-certificate]
    third_party_certificate: true

  - id: rna-documentation
    clause: "1.14.3.1"
    title: The documents behind the turbine's certificates are on file
    detail: "They cover the certificates' whole scope: data, analyses, tests, FMEA, manufacture and installation."
    modules: [site-design, class-basis]
    discipline: machinery
    documents: [rna-documentation]

  - id: alternative-design
    clause: "1.13"
    title: Each departure from the guidelines is technically justified
    detail: The IRS guidelines on alternative and risk-based design apply.
    documents: [design-basis]

  - id: statutory-requirements
    clause: 2.1.2.2, 6.1.5
    title: The authorities' survey and safety rules are identified
    detail: They apply in addition to the guidelines.
    documents: [design-basis]

  - id: design-life
    clause: "5.4.1.2.1"
    title: The design life is at least 20 years
    detail: Fatigue is verified for the stated life.
    documents: [design-basis]
    basis: [design_life]

  - id: external-conditions
    clause: 4.1.5, 5.2.1.5
    title: The design environment is stated
    detail: Its extremes have a return period of 50 years or more.
    discipline: metocean
    documents: [design-basis]
    basis: [hs_50, wind_speed_50, current_speed_50, water_depth, water_depth_min]
    optional_basis: [tp_50, hs_1, wind_speed_1, current_speed_1, mean_wind_speed, i15, marine_growth]

  - id: turbine-configuration
    clause: 1.7, 1.14.1.1
    title: The turbine to be carried is described
    detail: Its tower, rotor, nacelle and operating wind speeds are those of the load calculations.
    documents: [specifications]
    basis: [hub_height, rotor_diameter, cut_in_speed, rated_wind_speed, cut_out_speed]

  - id: grid-conditions
    clause: "4.13"
    title: Grid conditions follow IEC 61400-3-1
    detail: Without site data, the extreme outage lasts 3 months on end.
    discipline: electrical
    documents: [design-basis]
