defaults:
  modules: [design-review, component-design]
  discipline: electrical
  when: {component: [electrical]}
requirements:
  - id: electrical-standards
    clause: Ch 4 Sec 1 [1.3.1]
    title: The electrical installation meets the listed standards
    detail: >-
      NR445 applies with IEC 60076, 60092, 60146, 60287, 61892 and 62271, and IEEE 1120 and 1580. The drawings show
      equipment, cable routes, moving parts and access.
    documents: [electrical-arrangement, electrical-specifications]

  - id: short-circuit
    clause: Ch 1 Sec 1 [3.1.2]
    title: Short-circuit currents are calculated
    detail: Every circuit with a source above 500 kVA is covered.
    documents: [electrical-studies, electrical-diagrams]

  - id: electrical-test-programme
    clause: Ch 1 Sec 1 [3.1.2]
    title: The electrical tests are planned
    detail: The programme covers tests at the works, first surveys and trials.
    documents: [electrical-test-programme]

  - id: step-transformers
    clause: Ch 4 Sec 1 [1.1.3]
    title: A remote converter has a transformer at each end of the subsea cable
    detail: >-
      Where generator and converter stand apart, the cable has watertight connectors and three-phase step-up and
      step-down transformers.
    documents: [electrical-diagrams]

  - id: auxiliary-supply
    clause: Ch 4 Sec 1 [1.4.1]
    title: Equipment tolerates variations of its supply
    detail: The ranges of voltage, frequency and harmonics are those of NR445 Pt C Ch 2 Sec 2.
    documents: [electrical-specifications]

  - id: grid-connection
    clause: Ch 4 Sec 1 [1.5.1]
    title: A protocol with the grid owner sets the terms of connection
    detail: >-
      It covers reactive power, power quality, fault ride-through, outages and flicker. The defaults are a power
      factor from 0.9 lagging to 0.9 leading, voltage ±10 %, frequency ±5 %, harmonic current below 5 % and Pst at
      most 1.
    modules: [site-design]
    documents: [electrical-specifications]

  - id: generator
    clause: Ch 4 Sec 2 [1.1.1]
    title: The generator meets the offshore rules
    detail: Its design and build follow NR445 Pt C Ch 2 Sec 4.
    documents: [electrical-specifications]
    optional_basis: [rated_power]

  - id: generator-tests
    clause: Ch 4 Sec 2 [1.1.1], [1.1.3]
    title: A surveyor attends the generator's tests
    detail: They follow an approved procedure, or IEC 60034-1 where none is specified.
    modules: [manufacturing-surveillance]
    documents: [electrical-test-programme, manufacturing-survey-report]
    survey: true

  - id: drive-compatibility
    clause: Ch 4 Sec 2 [1.1.2], [2.1.5]
    title: Generator and converter are compatible
    detail: Both suppliers study temperature rise, power factor, conductor size and harmonic currents.
    documents: [electrical-studies]

  - id: generator-short-circuit
    clause: Ch 4 Sec 2 [1.1.2]
    title: A synchronous generator sustains a short circuit
    detail: >-
      It holds three times its rated current or more, undamaged, for at least 2 s or for the known delay of its
      selective trip.
    documents: [electrical-studies]

  - id: converter
    clause: Ch 4 Sec 2 [2.1.1]
    title: The converter meets IEC 60092-304
    detail: An equally safe standard may be accepted.
    documents: [electrical-specifications]

  - id: converter-components
    clause: Ch 4 Sec 2 [2.1.2]
    title: The components around the converter are type approved
    detail: >-
      These are cables, switchgear, overcurrent protection and computers with safety tasks. Approval case by case is
      possible.
    documents: [electrical-specifications]

  - id: reactive-power
    clause: Ch 4 Sec 2 [2.1.3]
    title: The converter can absorb and supply reactive power
    detail: >-
      It has a rectifier, a DC bus with storage, an active front end and filters. Unless the grid owner says
      otherwise, the reactive capacity is at least 40 % of the generator's rated active power.
    documents: [electrical-specifications, electrical-diagrams]
    basis: [rated_power]

  - id: discharge-resistor
    clause: Ch 4 Sec 2 [2.1.4]
    title: A chopper and resistor take the power when the grid is lost
    detail: >-
      The resistor absorbs the generator's greatest active power continuously, with ride-through allowed for. Another
      absorber may be accepted.
    documents: [electrical-specifications, electrical-diagrams]

  - id: converter-cooling
    clause: Ch 4 Sec 2 [2.2.1]
    title: The converter's cooling is monitored
    detail: >-
      Coolant on live parts has a resistivity alarm and trip. Forced cooling has a temperature alarm and shutdown, and
      the converter carries no load without it unless otherwise protected.
    documents: [electrical-diagrams, control-description]

  - id: converter-rating
    clause: Ch 4 Sec 2 [2.2.2]
    title: The converter is rated for peaks, transients and faults
    detail: It bears the greatest short-circuit current at its location until the protection trips.
    documents: [electrical-specifications, electrical-studies]

  - id: electrical-protection
    clause: Ch 4 Sec 2 [2.3.1]
    title: Converter and generator are protected from overcurrent and overvoltage
    detail: Transient currents are limited. A trip on converter, transformer or generator raises an alarm.
    documents: [electrical-diagrams]

  - id: parallel-operation
    clause: Ch 4 Sec 2 [2.3.1]
    title: The grid-side bridge runs stably in parallel with other sources
    detail: No unit is overloaded in normal operation.
    documents: [electrical-studies]

  - id: load-sharing
    clause: Ch 4 Sec 2 [2.4]
    title: Turbines in an islanded farm share their load
    detail: >-
      Frequency droops by about 4 % with active power, and voltage by about 1 % with reactive power. Central control
      may be accepted instead.
    when: {islanded: ["yes"]}
    documents: [control-description]

  - id: converter-tests
    clause: Ch 4 Sec 2 [2.5.1]
    title: The converter is tested to the offshore rules
    detail: The tests are those of NR445 Pt C Ch 2 Sec 6.
    documents: [electrical-test-programme]

  - id: transformers
    clause: Ch 4 Sec 2 [3.1.1]
    title: Transformers and reactors meet the offshore rules
    detail: Their design, build and tests follow NR445 Pt C Ch 2 Sec 5.
    documents: [electrical-specifications]

  - id: subsea-cable
    clause: Ch 4 Sec 2 [4.1.1]
    title: The subsea cable has the required conductors and construction
    detail: >-
      Annealed copper has at most 17.241 Ω mm²/km at 20 °C (IEC 60228). High-voltage cable follows IEC 60092-353 and
      -354 or an equivalent.
    documents: [electrical-specifications]

  - id: subsea-connector
    clause: Ch 4 Sec 2 [4.2.1]
    title: The watertight connector is approved
    detail: Approval is by type or case by case. It is made to IEC 62613-1 or another accepted standard.
    documents: [electrical-specifications]

  - id: distribution
    clause: Ch 4 Sec 2 [5.1.1]
    title: AC and DC distribution meet the offshore rules
    detail: Constant-voltage systems follow NR445 Pt C Ch 2 Sec 3.
    documents: [electrical-diagrams]

  - id: control-limits
    clause: Ch 4 Sec 2 [6.1.1]
    title: The control system keeps the generator within its rating
    detail: Alarms and trips protect the whole installation.
    documents: [control-description, electrical-diagrams]

  - id: farm-supervision
    clause: Ch 4 Sec 2 [6.1.2]
    title: The control system can join a farm's supervision
    detail: The design provides the interface.
    documents: [control-description]

  - id: control-hardware
    clause: Ch 4 Sec 2 [6.1.3]
    title: Control hardware withstands the tests of the offshore rules
    detail: The tests are those of NR445 Pt C Ch 3.
    documents: [control-description, electrical-specifications]
