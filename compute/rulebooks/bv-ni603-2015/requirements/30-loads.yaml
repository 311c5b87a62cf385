defaults:
  modules: [load-envelope, prototype-design]
  discipline: loads
requirements:
  - id: loading-manual
    clause: Ch 1 Sec 3 [1.1.3]
    title: A loading manual gives the conditions and limits of the design
    detail: >-
      It lists every loading condition, the permissible and operating limits, and the local loads allowed on the
      turbine and its support.
    documents: [loading-manual]

  - id: component-data
    clause: Ch 1 Sec 1 [3.2.1]
    title: The load model uses the real properties of the main components
    detail: Masses, inertias and stiffnesses are given for blades, hub, bearings, gearbox, brakes and generator.
    documents: [component-data]

  - id: load-categories
    clause: Ch 1 Sec 3 [4.1]
    title: All six categories of load are covered
    detail: >-
      They are fixed, operational, environmental, accidental, testing, and transport and maintenance loads. An early
      design may cover uncertain loads with a factor, 1.20 as a guide.
    documents: [load-report]

  - id: fixed-loads
    clause: Ch 1 Sec 3 [4.2.1]
    title: The lightweight is complete, in air and in water
    detail: >-
      It counts fixed machinery, permanent ballast and working fluids at their normal level, and leaves out the
      contents of storage tanks.
    documents: [load-report]

  - id: operational-loads
    clause: Ch 1 Sec 3 [4.3.1]
    title: Production loads include the flow on the blades and the centrifugal force
    detail: Blade loads come from lift and drag, or from a pressure field.
    documents: [load-report, hydrodynamic-report]

  - id: environmental-loads
    clause: Ch 1 Sec 3 [4.4]
    title: Every environmental action is considered
    detail: >-
      Current, waves, marine growth, temperature and seabed instability count, with wind during towing or lifting.
      Flow on the blades of a stopped turbine is an environmental load.
    documents: [load-report]
    optional_basis: [marine_growth]

  - id: ice-loads
    clause: Ch 1 Sec 3 [4.4.1]
    title: Ice loads are considered
    detail: Both drifting ice and icebergs are addressed.
    modules: [site-loads, prototype-design]
    when: {ice: ["yes"]}
    documents: [load-report]
    basis: [ice_thickness]

  - id: earthquake-loads
    clause: Ch 1 Sec 3 [4.4.1]
    title: Earthquake loads are considered
    detail: The seismic design follows ISO 19901-2 (Ch 2 Sec 1 [1.3.2]).
    modules: [site-loads, prototype-design]
    when: {seismic: ["yes"]}
    documents: [load-report]
    basis: [ground_acceleration]

  - id: load-directions
    clause: Ch 1 Sec 3 [5.1]
    title: Current, waves and wind are combined in their worst directions
    detail: The combinations are stated. Any condition more critical than the five load cases is examined too.
    documents: [load-report]

  - id: load-case-1
    clause: Ch 1 Sec 3 [5.2.1]
    title: Load case 1, normal operation, is analysed
    detail: >-
      Hydrostatic pressure, flow on blades and substructure, and centrifugal force act together at the highest rotor
      speed and its current.
    documents: [load-report]
    basis: [rotor_speed_max]

  - id: load-case-2
    clause: Ch 1 Sec 3 [3.2.3], [5.3.1]
    title: Load case 2, extreme, is analysed
    detail: >-
      With production stopped, the greatest current acts on blades and substructure together with hydrostatic pressure
      and any centrifugal force. The unit stays serviceable.
    documents: [load-report]
    basis: [current_speed_50, hs_50]

  - id: load-case-3
    clause: Ch 1 Sec 3 [4.6.1], [5.4.1]
    title: Load case 3, testing, is analysed
    detail: The scenarios, such as a blade bending test or a tightness test, are approved case by case.
    documents: [load-report]

  - id: load-case-4
    clause: Ch 1 Sec 3 [3.4.1], [5.5.1]
    title: Load case 4, accidental, is analysed
    detail: >-
      Agreed scenarios, such as impact by a vessel or debris, are combined with the loads that go with them. Local
      damage must not grow into a total loss that endangers people or the environment.
    documents: [load-report, risk-assessment]

  - id: load-case-5
    clause: Ch 1 Sec 3 [3.2.1], [4.7.1], [5.6.1]
    title: Load case 5, transport and maintenance, is documented
    detail: >-
      It covers towing, placing the foundation, fitting and removing the turbine, and connecting the cable, with wind
      where it acts. Calculations are reviewed if it is more severe than the other cases.
    documents: [load-report, transport-manual]

  - id: fatigue-load-cases
    clause: Ch 1 Sec 3 [5.7.1]
    title: The fatigue load cases represent the whole design life
    detail: There are enough to cover every loading condition and the long-term spread of direction and intensity.
    documents: [load-report]
    basis: [design_life]

  - id: vessel-collision
    clause: Ch 1 Sec 3 [3.4.2]
    title: The risk of ship collision is analysed
    detail: >-
      Where it is a credible accident, local traffic gives the vessel types, masses, speeds and probability. The
      impact energy and damage are judged against structural integrity.
    modules: [site-loads]
    discipline: safety
    documents: [collision-study]

  - id: flow-force
    clause: Ch 2 Sec 1 [2.1.1], [2.1.4]
    title: The force of the flow on the whole unit is calculated
    detail: >-
      F = ½ ρ v² (S + A), at the greatest current over the turbine's height. Without data the rotor's drag coefficient
      is 1, and shape coefficients are 0.5 (cylinder), 1.5 (rectangle) and 0.05 (ellipse). Another method needs
      acceptance.
    documents: [load-report]
    basis: [rotor_diameter]

  - id: transverse-force
    clause: Ch 2 Sec 1 [2.1.2]
    title: The side force from misalignment is included
    detail: An angle of 10° may be taken by default.
    documents: [load-report]
    optional_basis: [flow_misalignment]

  - id: rotor-moment
    clause: Ch 2 Sec 1 [2.1.3]
    title: The moment from the turning rotor reaches the support structure
    detail: It agrees with the blade calculations.
    documents: [load-report]

  - id: hydrostatic-pressure
    clause: Ch 2 Sec 1 [2.2.1]
    title: Watertight parts carry the hydrostatic pressure
    detail: The pressure is ρ g H at the water depth. Flooded parts carry none.
    documents: [load-report]
    basis: [water_depth]
