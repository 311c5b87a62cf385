# App 4 frames the design approval of the rotor-nacelle assembly, which class leaves out (Sec 1 [1.1.3]).
defaults:
  modules: [design-review, component-design]
  discipline: machinery
  when: {component: [machinery]}
requirements:
  - id: machinery-description
    clause: App 4 [1.3.1], [4.7]
    title: The machinery is fully described
    detail: >-
      An arrangement and a section of the drivetrain come with the design philosophy of rotor, pitch system, gearbox,
      yaw system, generator and condition monitoring.
    documents: [machinery-drawings]

  - id: machinery-verification
    clause: App 4 [1.4]
    title: The machinery is verified under a quality programme
    detail: >-
      Any tests reflect the floating unit's behaviour at various loads. The programme runs from design to maintenance.
    documents: [machinery-report, quality-system]

  - id: machinery-fmea
    clause: App 4 [1.5]
    title: An FMEA covers the machinery for its whole life
    detail: >-
      It ranks the failures of blades, hub, pitch control, gearbox, power electronics and generator, and plans their
      mitigation.
    documents: [risk-assessment]

  - id: floating-effects
    clause: App 4 [2.1], [2.2], [3.2.3], [3.2.4]
    title: The turbine tolerates the motions of the floater
    detail: >-
      A machine designed for land is shown to have the margins for heel, tower-top motion, gyroscopic, actuation and
      vibration loads. Forces, motions and temperatures are given at each interface.
    documents: [machinery-report, load-report]

  - id: machinery-load-cases
    clause: App 4 [3]
    title: The machinery's load cases cover its life
    detail: >-
      They include production with imbalance, faults and grid loss, counted starts and stops, and emergency stops,
      with wind and waves misaligned and the controller in the loop.
    discipline: loads
    documents: [load-report]

  - id: mechanical-systems
    clause: App 4 [4.1]
    title: Mechanical systems follow recognised standards
    detail: Cooling and filtering work across the temperature range, and wearing parts are monitored.
    documents: [machinery-report]

  - id: floating-control
    clause: App 4 [4.2]
    title: Control and protection suit a floating unit
    detail: >-
      They are shielded from the marine environment and respond properly to platform motion. Critical drivetrain
      faults are ranked, and inspections scheduled.
    documents: [control-description, maintenance-manual]

  - id: drivetrain-dynamics
    clause: App 4 [4.3]
    title: The drivetrain's dynamics are analysed
    detail: >-
      A Campbell diagram sets natural frequencies against shaft and mesh frequencies and harmonics. Stiffness, mass,
      inertia and damping are listed.
    documents: [machinery-report]

  - id: gear-rating
    clause: App 4 [4.4.1] to [4.4.4], [4.4.7], [4.4.13], [4.4.14]
    title: Gears are rated to ISO 6336
    detail: Pitting follows Part 2 and tooth bending Part 3, method A or B, for no less than the design life.
    when: {gearbox: ["yes"]}
    documents: [machinery-report]

  - id: gearbox-lubrication
    clause: App 4 [4.4.5], [4.4.6], [4.4.8]
    title: The gearbox stays lubricated and cool
    detail: The cooling capacity is documented. The makers agree on any risk of bearings skidding.
    when: {gearbox: ["yes"]}
    documents: [machinery-report]

  - id: shaft-hub-fits
    clause: App 4 [4.4.9] to [4.4.12]
    title: Shaft-hub joints carry torque both ways by interference alone
    detail: Keys are not counted, and fretting is addressed.
    when: {gearbox: ["yes"]}
    documents: [machinery-report]

  - id: gearbox-life
    clause: App 4 [4.4.15] to [4.4.17]
    title: The gearbox's extreme loads and life are stated
    detail: Extreme loads are tabulated with their conditions. Its life matches the turbine's, 20 years or more.
    when: {gearbox: ["yes"]}
    documents: [machinery-report]

  - id: yaw-system
    clause: App 4 [4.5]
    title: The yaw system is described in detail
    detail: >-
      Look for torques, braking, backlash, drive mounting, tooth stress and lubrication. A novel design may need
      qualifying to NI 525.
    documents: [machinery-drawings, machinery-report]

  - id: brakes
    clause: App 4 [4.6.1] to [4.6.5]
    title: The brakes stop and hold the rotor without outside power
    detail: >-
      One is aerodynamic, or else acts on the rotor or its shaft. They are monitored, hold for at least an hour, and
      can then be applied by hand or auxiliary power.
    documents: [machinery-report, control-description]

  - id: brake-wear
    clause: App 4 [4.6.6], [4.6.7], [4.9.2], [4.9.3]
    title: Brake wear and slip are kept in check
    detail: >-
      The turbine parks when too little pad remains for an emergency stop. Simulations span mean and minimum braking,
      and slip does not overheat the brake.
    documents: [machinery-report, control-description]

  - id: bearing-life
    clause: App 4 [4.8.1] to [4.8.4], [4.8.9], [4.8.10]
    title: Bearings are specified and rated for at least 20 years
    detail: >-
      The rating suits continuous or oscillating motion. Cage materials are agreed, and static safety uses the real
      internal load distribution.
    documents: [machinery-report]

  - id: bearing-fits
    clause: App 4 [4.8.5] to [4.8.8]
    title: Bearing rings do not creep or fret
    detail: Where a tight fit is not enough, pins, clamps, adhesive or coatings are added.
    documents: [machinery-report]

  - id: protection-functions
    clause: App 4 [4.9.1]
    title: Protection functions fail safe and outrank control
    detail: >-
      They act on overspeed, generator overload or fault, vibration and cable twist. Only the emergency stop ranks
      higher.
    discipline: safety
    documents: [control-description]
