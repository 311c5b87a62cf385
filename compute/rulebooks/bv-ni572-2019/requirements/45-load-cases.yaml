defaults:
  modules: [load-envelope, prototype-design, class-design]
  discipline: loads
requirements:
  - id: load-case-table
    clause: Sec 5 [4.1]
    title: The unit has its own table of load cases
    detail: >-
      Each is clearly normal, accidental, temporary or fatigue, so that its safety factor is beyond doubt. Wind, waves
      and current are misaligned unless alignment is worse, and large motions feed back into the rotor's aerodynamics.
    documents: [load-report]

  - id: production-cases
    clause: Sec 5 [4.2.2], Tab 2
    title: Production is analysed (DLC 1.1, 1.6, 2.1, 2.5)
    detail: >-
      It includes rotor imbalance, yaw error (±8° if unknown), minor faults, ride-through and tip clearance. The
      severe sea is the production limit, or else the 50-year height. DLC 1.1 takes the worst of
      extreme turbulence, the coherent gust and shear.
    documents: [load-report]
    optional_basis: [hs_operating]

  - id: start-up-cases
    clause: Sec 5 [4.2.3]
    title: Start-up is analysed (DLC 3.2, 3.3)
    detail: >-
      Gusts at cut-in, rated ±2 m/s and cut-out arrive at four timings from 50 % to 95 % power, or 12 seeds of extreme
      turbulence replace them. A direction change is included.
    documents: [load-report]
    basis: [cut_in_speed, rated_wind_speed, cut_out_speed]

  - id: shutdown-cases
    clause: Sec 5 [4.2.4]
    title: Normal shutdown is analysed (DLC 4.2, 4.3)
    detail: >-
      Gusts arrive at six timings, from 10 s before the stop to half power, at four or more azimuths; or 12 seeds of
      extreme turbulence replace them. A stop triggered by the sea state is included.
    documents: [load-report]

  - id: emergency-stop-case
    clause: Sec 5 [4.2.5]
    title: The emergency stop is analysed (DLC 5.1)
    detail: It comes at the worst azimuth, at rated ±2 m/s and cut-out, in a normal sea.
    documents: [load-report]

  - id: parked-cases
    clause: Sec 5 [4.2.6]
    title: The parked unit is analysed in storms (DLC 6.1, 6.3)
    detail: Yaw error is ±8° in 50-year conditions and ±20° in 1-year conditions, plus any slip of the yaw system.
    documents: [load-report]
    basis: [hs_50, wind_speed_50, current_speed_50]

  - id: production-faults
    clause: Sec 5 [4.3.4], Tab 3
    title: Faults in production are analysed (DLC 2.2, 2.3, 2.6)
    detail: >-
      They cover sensors, overspeed protection, yaw, pitch, brakes, actuators, active ballast, line tensioning, the
      electrical system and the sea state limit.
    documents: [load-report]

  - id: grid-loss-case
    clause: Sec 5 [4.3.5]
    title: Loss of the grid in a 50-year storm is analysed (DLC 6.2)
    detail: >-
      Wind and waves are up to ±30° apart without site data. Without 6 hours of backup power the wind veers up to
      ±180°. Wave kinematics are nonlinear.
    documents: [load-report]

  - id: parked-faults
    clause: Sec 5 [4.3.6]
    title: Faults while parked are analysed (DLC 7.1)
    detail: >-
      Brake, pitch, yaw, ballast and tensioning faults meet 1-year conditions. A yaw fault spans ±180° in steps of 10°
      or less.
    documents: [load-report]

  - id: line-failure-cases
    clause: Sec 5 [4.3.7]
    title: Loss of a line is analysed (DLC 9.1, 9.2, 10.1, 10.2)
    detail: >-
      Production takes normal conditions and the parked unit 50-year ones. The transient is needed near a substation
      or other critical installation.
    when: {redundant: ["yes"]}
    documents: [load-report]

  - id: flooded-cases
    clause: Sec 5 [4.3], Tab 3
    title: The flooded unit is analysed (DLC 9.3, 10.3)
    detail: Flooding follows the damage stability rules that apply, in production and parked in the 50-year sea.
    documents: [load-report]

  - id: temporary-cases
    clause: Sec 5 [4.4.3], [4.4.4], Tab 4
    title: Load-out, lifting, hook-up and maintenance are analysed (DLC 8.1)
    detail: >-
      They include tools, lifting gear, vessels alongside and dropped objects, in the stated weather with its margin.
      Towing, lifting and hook-up take the factors of class T, a drifting vessel those of A, and load-out, maintenance
      and normal impact those of N.
    documents: [load-report]

  - id: collision-cases
    clause: Sec 5 [4.4.5]
    title: Vessel impacts are analysed (DLC 8.1.a, 8.1.b)
    detail: >-
      A service vessel meets the landing at 0.5 m/s or more. The largest authorised vessel drifts sideways into the
      hull at 2.0 m/s or more, and the damaged structure then survives DLC 8.2.
    documents: [load-report]

  - id: towing-case
    clause: Sec 5 [4.4.6]
    title: The tow is analysed (DLC 8.1.c)
    detail: It takes the worst weather stated for transit, and any rule of the coastal state.
    documents: [load-report, transport-manual]

  - id: unfinished-case
    clause: Sec 5 [4.4.7]
    title: States that can last over a week are analysed (DLC 8.2)
    detail: A part-built, part-moored or damaged unit without grid power meets 1-year conditions, in class T.
    documents: [load-report]

  - id: production-fatigue
    clause: Sec 5 [4.5.1], [4.5.2]
    title: Fatigue cases represent production over the whole life (DLC 1.2)
    detail: Each mean wind speed has its turbulence and its sea states, by height, period, direction and level.
    documents: [load-report]

  - id: fault-fatigue
    clause: Sec 5 [4.5.3]
    title: Faults are counted in fatigue (DLC 2.4)
    detail: >-
      Without the maker's figures, each year has 10 overspeed stops, 24 hours each of yaw and pitch error, and 20 grid
      losses.
    documents: [load-report]

  - id: transient-fatigue
    clause: Sec 5 [4.5.4], [4.5.5]
    title: Starts and stops are counted in fatigue (DLC 3.1, 4.1)
    detail: Without data, take 1000 of each at cut-in, 50 at rated and 50 at the highest wind speed for the event.
    documents: [load-report]

  - id: parked-fatigue
    clause: Sec 5 [4.5.6], [4.5.7]
    title: Parked and unfinished states are counted in fatigue (DLC 6.4, 7.2, 8.3)
    detail: "Waves act with little aerodynamic damping. Availability is taken low: 90 % without data."
    documents: [load-report]
