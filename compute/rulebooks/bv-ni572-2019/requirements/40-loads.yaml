defaults:
  modules: [load-envelope, prototype-design, class-design]
  discipline: loads
requirements:
  - id: direct-calculations
    clause: Sec 5 [1.1.2], [3.4.4]
    title: Wave loads come from both analysis and model tests
    detail: Both are mandatory. The body accepts the test procedure and the scaling.
    documents: [hydrodynamic-report, model-test-report]

  - id: turbine-data
    clause: Sec 1 [4.2.3]
    title: The load model uses the turbine's real properties and controller
    detail: Masses, inertias and stiffnesses of its main parts are given, with the principles of control and safety.
    documents: [component-data, control-description]

  - id: fixed-loads
    clause: Sec 5 [3.2]
    title: The lightweight and its distribution are complete
    detail: It counts structure, permanent ballast and working fluids, and leaves out storage tanks.
    documents: [load-report]

  - id: operational-loads
    clause: Sec 5 [3.3.1], [3.3.2]
    title: All operational loads are included
    detail: >-
      They are buoyancy, static mooring and cable loads, tank contents, lifting, actuation and equipment. The shell is
      loaded at both extreme draughts, with the worst pressure difference across tank walls.
    documents: [load-report]

  - id: vessel-impact
    clause: Sec 5 [3.3.3]
    title: Service vessel impact is calculated
    detail: >-
      Head-on and side loads act separately, with the worst weather for the vessel's work. F = √(2 k E), with added
      mass a quarter of the displacement. Without data, F in kN is 2.5 times the displacement in tonnes.
    documents: [load-report]
    basis: [vessel_displacement]

  - id: wind-loads
    clause: Sec 5 [3.4.3]
    title: Wind loads act on the rotor, tower and substructure
    detail: Shape coefficients come from Tab 1 without better data. Air density is generally 1.222 kg/m³.
    documents: [load-report]

  - id: normal-wind-models
    clause: App 2 [2.2.4] a, b
    title: Normal and extreme turbulence are modelled
    detail: >-
      The profile's exponent is generally 0.14, and normal turbulence is the 90 % quantile. Without site data it uses
      a Charnock constant of 0.011 at sea and 0.034 near the coast. The extreme model's factor is 2 m/s or more.
    documents: [load-report]
    basis: [i15, mean_wind_speed]

  - id: transient-wind-models
    clause: App 2 [2.2.4] c to f
    title: Gusts, direction changes and shears are modelled
    detail: >-
      The operating gust lasts 10.5 s, and also 1.5 times each rigid-body period of 7 s or more. The direction change
      takes 6 s, the coherent gust adds 15 m/s in 10 s, and each shear acts alone for 12 s.
    documents: [load-report]

  - id: extreme-wind-model
    clause: App 2 [2.2.5]
    title: The extreme wind is modelled as turbulent
    detail: For 1 and 50 years, the profile's exponent is 0.11 and the standard deviation 0.11 of the hub speed.
    documents: [load-report]
    basis: [wind_speed_50, wind_speed_1]

  - id: current-loads
    clause: Sec 5 [3.4.5]
    title: Current loads are combined with the waves
    detail: They follow NR445 Pt B Ch 2 Sec 2. Morison members see the summed velocity.
    documents: [load-report]

  - id: tlp-effects
    clause: Sec 5 [3.4.4], [3.4.5]
    title: Ringing, springing and vortex effects on a tension leg platform are assessed
    detail: Vortex-induced vibration and motion are checked on tendons and slender members.
    when: {floater: [tlp]}
    documents: [hydrodynamic-report]

  - id: squeeze-and-pry
    clause: Sec 5 [3.4.4]
    title: Waves that squeeze and pry the columns are assessed
    detail: They can govern where columns meet pontoons and deck.
    when: {floater: [column_stabilised]}
    documents: [hydrodynamic-report]

  - id: inertia-loads
    clause: Sec 5 [3.4.2], [3.4.6]
    title: Inertia and dynamic line loads are included
    detail: Platform motion, vibration and gyroscopic effects count, with the dynamics of mooring and power cable.
    documents: [load-report]

  - id: ice-loads
    clause: Sec 5 [3.4.7]
    title: Ice impact on the hull is considered
    detail: An ice management system may reduce it.
    when: {ice: ["yes"]}
    documents: [load-report]

  - id: ice-accretion
    clause: Sec 5 [3.4.7]
    title: The weight of ice and snow is included
    detail: It is an overload on the exposed structure.
    when: {icing: ["yes"]}
    documents: [load-report]

  - id: tsunami
    clause: Sec 5 [3.4.8]
    title: Tsunami level and current are considered
    detail: They grow in shallow water. A warning system that stops the turbine removes them from the production cases.
    modules: [site-loads, prototype-design, class-design]
    documents: [load-report]

  - id: earthquake-loads
    clause: Sec 5 [3.4.9]
    title: Earthquake loads are considered
    detail: ISO 19901-2 gives guidance. A tension leg platform is especially sensitive.
    modules: [site-loads, prototype-design, class-design]
    when: {seismic: ["yes"]}
    documents: [load-report]
    basis: [ground_acceleration]

  - id: accidental-loads
    clause: Sec 5 [3.5.1], [4.3.1] to [4.3.3]
    title: Accidental loads follow from the hazard and failure studies
    detail: >-
      In tow and on site they cover broken lines, flooding, wrong ballast, collision, dropped objects, fire, explosion
      and faults, in weather that is realistic until help comes.
    documents: [load-report, risk-assessment]

  - id: hydrodynamic-method
    clause: App 1 [2.1] to [2.4]
    title: The hydrodynamic method suits the size of each member
    detail: >-
      Morison's equation serves where the wavelength exceeds 5 diameters, and diffraction-radiation where it is under
      6. A mixed hull takes both, with drag properly linearised.
    documents: [hydrodynamic-report]

  - id: linearity
    clause: App 1 [2.5], [2.6]
    title: Nonlinear response is solved in the time domain
    detail: A frequency-domain result holds only for low waves, little viscous effect and constant heave stiffness.
    documents: [hydrodynamic-report]

  - id: wave-spectra
    clause: App 1 [3.1]
    title: The wave spectrum suits the sea
    detail: Each sea state has its height, period and spreading. Swell beside wind sea needs two peaks.
    documents: [hydrodynamic-report]
