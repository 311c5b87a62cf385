defaults:
  modules: [load-envelope, prototype-design, class-design]
  discipline: loads
requirements:
  - id: load-case-table
    clause: 5.2.1.2, 5.2.1.4, 5.2.1.8
    title: The load cases of Table 5.2.1.2 are all present
    detail: Static and live loads join each, and further cases are added where they matter. DLC 1.1 is left out.
    documents: [load-report]

  - id: return-periods
    clause: "5.2.1.5"
    title: DLC 1.6, 6.1 and 6.2 have a combined return period of 50 years or more
    detail: It is 100 years where cyclones are frequent, unless less is justified.
    documents: [load-report]

  - id: simulations
    clause: 5.2.1.6, 5.2.1.7, 5.2.1.9
    title: Simulations are fine and long enough to find the extremes
    detail: >-
      Wind speeds are best no more than 2 m/s apart, and the duration is justified. IEC 61400-3-1 guides their number.
    documents: [load-report]

  - id: production-cases
    clause: Table 5.2.1.2
    title: Production is analysed for strength (DLC 1.3 to 1.6)
    detail: >-
      Extreme turbulence, the coherent gust and extreme shear meet a normal sea. Normal turbulence meets the severe
      sea. All take the normal factor.
    documents: [load-report]

  - id: production-faults
    clause: Table 5.2.1.2
    title: Faults in production are analysed (DLC 2.1, 2.2, 2.3, 2.5)
    detail: >-
      Control faults, grid loss and ride-through take the normal factor. Protection faults, and an electrical fault in
      a gust, take the abnormal one.
    documents: [load-report]

  - id: transient-cases
    clause: Table 5.2.1.2
    title: Starts and stops are analysed (DLC 3.2, 3.3, 4.2, 5.1)
    detail: >-
      They meet a gust, a direction change or, for the emergency stop, turbulence, at rated ±2 m/s and cut-out, and at
      cut-in for starts.
    documents: [load-report]

  - id: parked-cases
    clause: Table 5.2.1.2
    title: The parked unit is analysed in storms (DLC 6.1 to 6.3)
    detail: >-
      The 50-year wind, sea and current act misaligned over the extreme level range, with the grid (normal) and
      without (abnormal). Extreme yaw error meets 1-year conditions.
    documents: [load-report]
    basis: [hs_50, wind_speed_50, current_speed_50]

  - id: parked-faults
    clause: Table 5.2.1.2
    title: A fault while parked is analysed (DLC 7.1)
    detail: It meets 1-year wind, sea and current, with the abnormal factor.
    documents: [load-report]
    basis: [hs_1, wind_speed_1, current_speed_1]

  - id: temporary-cases
    clause: Table 5.2.1.2
    title: Transport, maintenance and repair are analysed (DLC 8.1, 8.2)
    detail: The designer defines the first. The second takes 1-year conditions and the abnormal factor.
    documents: [load-report]

  - id: fatigue-cases
    clause: Table 5.2.1.2
    title: All fatigue cases are analysed (DLC 1.2, 2.4, 3.1, 4.1, 6.4, 7.2, 8.3, 8.4)
    detail: >-
      Production and parked states use the joint distribution of wind, height and period. There is no current, and the
      level spans the normal range or is at least the mean.
    documents: [load-report]

  - id: ice-cases
    clause: 5.2.1.3, Table 5.2.1.3
    title: The sea ice cases are analysed (D1 to D8)
    detail: >-
      They cover thermal and arching pressure, moving ice of 50-year thickness, vertical forces and ridges. D4 and D7
      are for fatigue.
    when: {ice: ["yes"]}
    documents: [load-report]
