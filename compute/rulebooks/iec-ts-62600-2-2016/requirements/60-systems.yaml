defaults:
  modules: [design-review, component-design]
  discipline: electrical
  when: {component: [systems]}
requirements:
  - id: systems-fmeca
    clause: 10.1, 10.2, D.2
    title: No system failure critically loads the structure
    detail: >-
      An FMECA of the electrical, mechanical, instrument and control systems shows that none dangerously increases
      resonance.
    modules: [design-review, prototype-design, component-design]
    documents: [risk-assessment, control-description]

  - id: electrical-design
    clause: "10.2"
    title: The electrical system suits the sea and the regulations
    detail: It copes with fluctuating power, damp, corrosion, fouling, motion and tilt.
    documents: [electrical-diagrams]

  - id: lightning
    clause: "10.2"
    title: The unit is protected from lightning
    detail: The design follows IEC 62305-3.
    when: {surface_piercing: ["yes"]}
    documents: [electrical-diagrams]

  - id: lightning-submerged
    clause: "10.2"
    title: A unit that floats below the surface is protected from lightning
    detail: The clause names every floating unit. The design follows IEC 62305-3.
    when: {floating: ["yes"], surface_piercing: ["no"]}
    documents: [electrical-diagrams]

  - id: surge-protection
    clause: "10.2"
    title: Protection circuits withstand transient overvoltage
    detail: They are protected to IEC 61643-11.
    documents: [electrical-diagrams]

  - id: grid-disconnection
    clause: "10.2"
    title: Whatever can excite the generator disconnects when power is lost
    detail: It does so automatically and stays off, subject to the grid's rules.
    documents: [electrical-diagrams, control-description]

  - id: isolation
    clause: "10.2"
    title: The unit can be isolated from both shore and generator
    detail: This matters most with a self-exciting generator. A remote isolator can be confirmed open and secured.
    documents: [electrical-diagrams]

  - id: abnormal-conditions
    clause: "10.3"
    title: The unit goes to a safe offline state when something fails
    detail: >-
      The functional specification guards against loss of control, communication or load, component failure and
      overspeed. The structure takes the resulting loads.
    modules: [design-review, prototype-design, component-design]
    discipline: safety
    documents: [control-description]

  - id: device-reliability
    clause: 5.8.3, B.1
    title: The reliability of the whole device is assessed
    detail: >-
      One failure does not spread or stop it for long, or else the part is treated as critical. The FMECA is repeated
      after prototype tests and before production.
    discipline: general
    documents: [reliability-report, risk-assessment]

  - id: mechanical-reliability
    clause: B.3
    title: Mechanical parts are shown to be reliable at sea
    detail: Each has a target life, backed by tests or service, under marine motions and long maintenance intervals.
    discipline: machinery
    documents: [machinery-report, reliability-report]

  - id: electrical-reliability
    clause: B.4
    title: No single electrical failure disables the unit
    detail: >-
      Duplicates are independent in equipment, cables and energy source. Fire suppression and fast protection of
      capacitors are considered.
    documents: [electrical-diagrams, reliability-report]

  - id: control-reliability
    clause: B.5, B.6
    title: Control and instruments are reliable and separated
    detail: Safety integrity assessment to IEC 61508 may be confined to critical functions such as the emergency stop.
    documents: [control-description, reliability-report]

  - id: qualification-tests
    clause: B.7
    title: A test programme proves performance and reliability
    detail: It covers lost communication and power, response time, redundancy, overload, protocols and software.
    modules: [function-tests, component-testing]
    documents: [reliability-report]

  - id: balancing
    clause: D.6
    title: Rotating parts are balanced against whirl
    detail: ISO 1940, ISO 11342 and ISO 19499 give guidance.
    discipline: machinery
    documents: [machinery-report]
