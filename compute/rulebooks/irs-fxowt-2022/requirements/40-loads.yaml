defaults:
  modules: [load-envelope, prototype-design, class-design]
  discipline: loads
requirements:
  - id: normal-wind-profile
    clause: "4.2.2"
    title: The normal wind profile is a power law
    detail: Its exponent is 0.14.
    documents: [load-report]

  - id: normal-turbulence
    clause: "4.2.4"
    title: Normal turbulence is the 90 % quantile
    detail: >-
      Without data it follows from the sea's roughness and I15, with a Charnock constant of 0.011 at sea (misprinted
      0.11) and 0.034 near the coast.
    documents: [load-report]
    basis: [i15]

  - id: extreme-turbulence
    clause: "4.2.5"
    title: Extreme turbulence is modelled
    detail: It acts on the normal profile, with the parameter c at 2 m/s or more.
    documents: [load-report]
    basis: [i15, mean_wind_speed]

  - id: direction-change
    clause: "4.2.6"
    title: The extreme direction change is modelled
    detail: It takes 6 s and is limited to ±180°. Use the larger of the normal and extreme turbulence.
    documents: [load-report]

  - id: operating-gust
    clause: "4.2.7"
    title: The extreme operating gust is modelled
    detail: >-
      It lasts 10.5 s. Its size is the lesser of 1.35 (Ve1 − Vhub) and 3.3 σ1 / (1 + 0.1 D/Λ1), with the larger of the
      normal and extreme σ1.
    documents: [load-report]

  - id: coherent-gust
    clause: "4.2.8"
    title: The coherent gust with direction change is modelled
    detail: The wind rises by 15 m/s in 10 s while it turns by 720°/Vhub, or by 180° below 4 m/s.
    documents: [load-report]

  - id: extreme-wind-model
    clause: "4.2.9"
    title: The extreme wind is modelled as turbulent
    detail: The profile's exponent is 0.11 and the standard deviation 0.11 of the hub speed.
    documents: [load-report]
    basis: [wind_speed_50]

  - id: extreme-shear
    clause: "4.2.10"
    title: Extreme vertical and horizontal shears are modelled
    detail: Each acts alone for 12 s, with β = 6.4 and the worse sign.
    documents: [load-report]

  - id: static-loads
    clause: "5.1.2"
    title: Gravity, hydrostatic and live loads are included
    detail: >-
      All masses from blades to foundation count, at submerged weight under water, with live loads on landings and
      platforms.
    documents: [load-report]

  - id: aerodynamic-loads
    clause: "5.1.3.2"
    title: Rotor loads come from accepted methods and software
    detail: The body may ask for model or full-scale tests as well.
    documents: [load-report]

  - id: wakes
    clause: "5.1.3.2.3"
    title: Wakes of neighbouring turbines are included
    detail: Turbines out to at least 10 rotor diameters are considered.
    modules: [site-loads, class-design]
    documents: [site-load-report]

  - id: wind-on-structure
    clause: 5.1.3.3.1, 5.1.3.3.2
    title: Wind loads act on all exposed structure
    detail: >-
      Shape coefficients are 0.4 (sphere), 0.5 (cylinder), 1.0 (flat), 1.3 (under deck) and 1.5 (isolated shapes).
      Shielding counts only within 7 widths.
    documents: [load-report]

  - id: vortex-vibration
    clause: 5.1.3.3.3, 5.1.3.5.4
    title: Gusts and vortex shedding are considered
    detail: Both wind and current can shed vortices. Wind during transport is included.
    documents: [load-report]

  - id: wave-theory
    clause: 5.1.3.4.1, 5.1.3.4.2, 5.1.3.4.7
    title: The wave theory suits the height, period and depth
    detail: The theory, the method and the force coefficients are acceptable to the body.
    documents: [load-report]

  - id: appurtenances
    clause: "5.1.3.4.3"
    title: Appurtenances are in the hydrodynamic model
    detail: Landings, fenders, stairs, grout lines and anodes add load, and can govern locally.
    documents: [load-report]

  - id: morison
    clause: 5.1.3.4.4 to 5.1.3.4.9
    title: Morison's equation is used only on slender members
    detail: >-
      The diameter is under 0.2 wavelengths. Coefficients follow API RP 2A: on jackets normally 0.6 to 1.2 for drag
      and 1.5 to 2.0 for inertia. Lift, slam and axial forces are added where they act.
    documents: [load-report]

  - id: diffraction
    clause: 5.1.3.4.10, 5.1.3.4.11
    title: Large members are treated by diffraction theory or model tests
    detail: Irregular frequencies are checked. Interaction and the raised, disturbed wave near large parts are included.
    documents: [load-report]

  - id: shallow-water
    clause: "5.1.3.4.12"
    title: Nonlinear wave effects are included in shallow water
    detail: They apply where the depth is under 0.25 wavelengths.
    documents: [load-report]
    basis: [water_depth]

  - id: wave-impact
    clause: "5.1.3.4.13"
    title: Decks and plating that waves can hit carry the impact pressure
    detail: The dynamic pressure is applied to each such member.
    documents: [load-report]

  - id: current-loads
    clause: "5.1.3.5"
    title: Current is added to the wave velocity as a vector
    detail: Drag and lift act on areas that include growth, and the apparent wave period is used.
    documents: [load-report]

  - id: water-level-loads
    clause: 4.5.1.1, 4.5.3.3, 4.5.4.2
    title: Loads are taken at the worst water level
    detail: The level is varied across the normal or extreme range that each load case names.
    documents: [load-report]

  - id: marine-growth
    clause: "5.1.4.1"
    title: Marine growth is in the load model
    detail: It adds diameter, roughness and mass.
    documents: [load-report]
    basis: [marine_growth]

  - id: ice-loads
    clause: "5.1.5"
    title: Ice loads are considered locally and globally
    detail: >-
      Pressure and impact follow from the ice's thickness, structure, salinity, density, strength, temperature and
      loading rate, and the structure's size.
    when: {ice: ["yes"]}
    documents: [load-report]
    basis: [ice_thickness]

  - id: earthquake-loads
    clause: "5.1.6"
    title: The structure is designed for earthquakes
    detail: The response is evaluated as in API RP 2A, from the site's seismic study.
    modules: [site-loads, prototype-design, class-design]
    when: {seismic: ["yes"]}
    documents: [site-load-report, seismic-report]
    basis: [ground_acceleration]

  - id: settlement-loads
    clause: "5.1.7.1"
    title: Loads from settlement and rotation of the foundation are included
    detail: ISO 19902 gives guidance.
    modules: [site-loads, class-design]
    documents: [site-load-report]

  - id: actuation-loads
    clause: "5.1.8.1"
    title: Actuation loads are included
    detail: Pitch, yaw, braking and torque control are documented with their assumptions.
    documents: [load-report]

  - id: service-vessel-impact
    clause: "5.1.9.1"
    title: The structure and its landing survive a service vessel's impact
    detail: The energy has an annual probability of exceedance of 1 in 10 000 or less, and its derivation is documented.
    documents: [collision-study]
    basis: [vessel_displacement]

  - id: drifting-vessel
    clause: "5.1.9.3"
    title: Collision by a drifting ship is analysed
    detail: It covers the sizes of ship in the lanes nearby.
    modules: [site-loads, class-design]
    documents: [collision-study]

  - id: helicopter-loads
    clause: "5.1.10.1"
    title: Helicopter loads and a crash are evaluated
    detail: They act in the worst wind and sea in which flights are allowed.
    when: {helideck: ["yes"]}
    documents: [load-report]

  - id: dropped-objects
    clause: "5.1.11.1"
    title: Dropped objects are considered for each lift that could drop one
    detail: The load has an annual probability of exceedance of 1 in 10 000 or less.
    documents: [collision-study]
