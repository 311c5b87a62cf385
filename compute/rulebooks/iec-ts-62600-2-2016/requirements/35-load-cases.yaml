defaults:
  modules: [load-envelope, prototype-design]
  discipline: loads
requirements:
  - id: load-case-matrix
    clause: 7.3.1, 7.3.3, 7.3.4, 7.3.7.1
    title: Load cases cover the four design categories and all limit states
    detail: >-
      Table 6 (wave) or Table 7 (tidal) is the minimum, with any worse realistic case. A fault that goes with extreme
      weather is combined with it.
    documents: [load-report]

  - id: extreme-combinations
    clause: 7.3.2, Table 3
    title: Extreme conditions combine to a 50-year event
    detail: >-
      Without joint data, use the five rows of Table 3, which pair 50-year with 5-year values and take 18 years for a
      tidal current. The worst directions need not be aligned.
    documents: [load-report]

  - id: load-factors
    clause: 7.3.5, Table 5
    title: Ultimate loads carry the partial factors of Table 5
    detail: >-
      Environmental and operational loads take 1.35 (normal, extreme), 1.1 (abnormal) or 1.5 (transport). Normal
      operational loads take 1.5 within ±5 % of resonance. Gravity takes 1.1, rising to 1.35 in transport and for
      unweighed masses in normal and extreme cases. Other inertia takes 1.35 (abnormal 1.1), favourable loads 0.9 and
      other limit states 1.0. Heat takes 1.35 in extreme cases.
      Inseparable loads take the highest.
    documents: [load-report]

  - id: factors-for-safety-level
    clause: 5.5, 7.3.5
    title: The load factors match the chosen safety level
    detail: Those of Table 5 are for SL2 and are adjusted for any other. Unproven technology may need more.
    documents: [load-report]
    basis: [safety_level]

  - id: tidal-simulations
    clause: 7.3.6, A.2
    title: A tidal converter has enough simulations
    detail: >-
      Each mean speed has at least six 10-minute realisations. Where waves matter, a case lasts 3 hours unless less is
      justified.
    when: {unit_kind: [tidal]}
    documents: [load-report]

  - id: wave-simulations
    clause: "7.3.6"
    title: A wave converter has enough simulations
    detail: Each sea state has at least six 3-hour realisations. Shorter ones must be shown to be more conservative.
    when: {unit_kind: [wave]}
    documents: [load-report]

  - id: transient-simulations
    clause: 7.3.6, A.2
    title: Each transient event has at least six 10-minute simulations
    detail: >-
      Slow moorings may need longer. The start of each run is discarded on statistical grounds, and the effect of the
      seed is known.
    documents: [load-report]

  - id: off-axis-flow
    clause: A.1
    title: Load cases cover oblique flow and degraded states
    detail: They include misalignment, corrosion, growth, the export cable and a failure to enter survival mode.
    documents: [load-report]

  - id: production-case
    clause: "7.3.7.2"
    title: Power production is analysed
    detail: It includes imbalance, yaw error and control delays, over enough of the site's scatter diagram for fatigue.
    documents: [load-report]

  - id: fault-case
    clause: "7.3.7.3"
    title: Faults and loss of load in production are analysed
    detail: >-
      Control faults are normal events. Rare faults of the power take-off, or those that trip the safety system, are
      abnormal. Their number and duration count in fatigue.
    documents: [load-report]

  - id: start-stop-cases
    clause: 7.3.7.4, 7.3.7.5
    title: Starts and normal stops are analysed and counted
    detail: Their number at each level follows the site's long-term conditions, with any curtailment.
    documents: [load-report]

  - id: emergency-stop-case
    clause: "7.3.7.6"
    title: The emergency stop is analysed
    detail: The power take-off is brought to rest or to idle, in conditions up to the limit for maintenance.
    documents: [load-report]

  - id: parked-case
    clause: "7.3.7.7"
    title: The parked unit is analysed in normal conditions
    detail: The seas are irregular, and numerous enough for fatigue.
    documents: [load-report]

  - id: survival-case
    clause: "7.3.7.8"
    title: Survival is analysed for a return period of at least 50 years
    detail: >-
      A wave converter takes the 50-year sea and a tidal one the 50-year current. Random input needs a dynamic
      simulation, and steady input a dynamic correction.
    documents: [load-report]
    basis: [hs_50, current_speed_50]

  - id: parked-fault-case
    clause: "7.3.7.9"
    title: Faults while parked are analysed in extreme conditions
    detail: >-
      The clause asks for 50 years, where Tables 6 and 7 show 1 year. Without backup power, brakes and safety systems
      face a week without the grid.
    documents: [load-report]

  - id: vessel-impact
    clause: 6.10, 7.3.7.10, 7.3.7.14
    title: Impacts by service and passing vessels are considered
    detail: The displacement of the maintenance vessel is stated.
    documents: [collision-study]
    basis: [vessel_displacement]

  - id: line-loss-case
    clause: "7.3.7.12"
    title: Loss of station keeping is analysed
    detail: One or more lines fail, according to the redundancy, in 50-year conditions.
    when: {foundation: [moored]}
    documents: [load-report]

  - id: earthquake-case
    clause: "7.3.7.13"
    title: The 500-year earthquake is analysed
    detail: It acts with normal waves and current. A tsunami is decided case by case.
    modules: [site-loads, prototype-design]
    when: {seismic: ["yes"]}
    documents: [site-load-report, seismic-report]
    basis: [ground_acceleration]

  - id: temporary-cases
    clause: "7.3.7.14"
    title: Transport, installation and maintenance are analysed to stated limits
    detail: >-
      Tools, cranes and moored vessels are included. A unit left locked meets 1-year conditions. Time unfinished or
      off the grid counts, 3 months as a guide.
    documents: [load-report]
