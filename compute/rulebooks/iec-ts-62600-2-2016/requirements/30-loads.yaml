defaults:
  modules: [load-envelope, prototype-design]
  discipline: loads
requirements:
  - id: dynamic-response
    clause: 7.1, 7.2
    title: The dynamic response is analysed under every relevant load
    detail: >-
      Gravity, inertia, still water pressure, flow and construction loads all count. Tank and field tests may support
      the calculation.
    documents: [load-report]

  - id: actuation-loads
    clause: 5.1, Table 2
    title: Loads from the power take-off and its control are included
    detail: The controller's interaction with slow motions is modelled, and amplification is carried into fatigue.
    documents: [load-report, control-description]

  - id: wave-loads
    clause: Table 2, G.1, G.2
    title: Wave kinematics come from a theory that suits the depth and steepness
    detail: >-
      Pressure on submerged parts, growth and appurtenances are included. Irregular seas are stretched to the surface,
      and Airy theory is tested in shallow water.
    documents: [load-report, hydrodynamic-report]

  - id: wave-spectra
    clause: 6.2.2, Annex F
    title: The wave spectrum suits the sea
    detail: >-
      Pierson-Moskowitz serves a developed sea. JONSWAP serves a growing one, for Tp/√Hs between 3.6 and 5. Swell may
      need two peaks.
    documents: [load-report]

  - id: breaking-wave-loads
    clause: Table 2, H.5
    title: Breaking wave impact is calculated with its dynamic effect
    detail: >-
      A plunging wave on a smooth cylinder has a slamming coefficient from 3.0 to 2π. Near shore it adds to fatigue.
      Model tests are advised.
    documents: [load-report]

  - id: slamming
    clause: 6.2.6, Table 2
    title: Run-up, slam and green water are resisted or avoided
    detail: A part that cannot take the impact clears the highest 50-year crest.
    when: {surface_piercing: ["yes"]}
    documents: [load-report]

  - id: current-loads
    clause: 6.3.1, Table 2, H.6
    title: Current loads include shear, turbulence and cavitation
    detail: >-
      Waves, growth, appurtenances, vortex shedding and drag on the lines count too. Leaving current out of fatigue is
      justified.
    documents: [load-report]

  - id: wind-loads
    clause: Table 2, 7.3.7.1
    title: Wind loads act on the parts above water
    detail: A steady wind may be used, corrected for dynamic response.
    when: {surface_piercing: ["yes"]}
    documents: [load-report]

  - id: debris
    clause: Table 2
    title: Impact and fouling by debris are considered
    detail: Nets, plastic and logs are examples.
    documents: [collision-study]

  - id: array-effects
    clause: Table 2, A.4
    title: Interaction within the array is considered
    detail: >-
      It includes shared moorings, links and sheltering. A method exists to monitor how the array differs from one
      device.
    modules: [site-loads]
    when: {array: ["yes"]}
    documents: [site-load-report]

  - id: topside-icing
    clause: Table 2
    title: Icing above the waterline is considered
    detail: It affects both stability and strength.
    when: {icing: ["yes"], surface_piercing: ["yes"]}
    documents: [load-report]

  - id: ice-loads
    clause: 6.6, 7.3.7.15
    title: Fast and drifting ice loads are considered
    detail: Repeated floes add fatigue. ISO 19906 gives guidance.
    when: {ice: ["yes"]}
    documents: [load-report]

  - id: duct-loads
    clause: "11.1.3"
    title: Wave loads on the duct are considered
    detail: They add to those on the foundation.
    when: {ducted: ["yes"], unit_kind: [tidal]}
    documents: [load-report]

  - id: morison
    clause: H.1, H.3
    title: Morison's equation is used only on slender members
    detail: >-
      Their size is under 20 % of the wavelength. Coefficients suit the flow and roughness, a moving member takes
      relative velocity, and a large body nearby alters the kinematics.
    documents: [hydrodynamic-report]

  - id: large-bodies
    clause: H.2
    title: Large bodies are analysed with validated diffraction and radiation
    detail: >-
      Second-order forces are added where the mooring responds to them. Coupling between bodies is included, and
      irregular frequencies are removed.
    documents: [hydrodynamic-report]

  - id: short-term-extremes
    clause: H.4
    title: Frequency-domain extremes have at most a 10 % chance of exceedance
    detail: >-
      Amplitudes are Rayleigh over 3 hours or more. Another distribution for shallow water needs site measurements.
    documents: [load-report]

  - id: analysis-model
    clause: A.2
    title: The load model captures the physics that matter
    detail: >-
      It has tide, shear, turbulence and wave kinematics. A simple model is validated against a better one, and the
      error of each linearisation is quantified.
    documents: [load-report, hydrodynamic-report]

  - id: input-uncertainty
    clause: A.1
    title: The uncertainty of the inputs is studied
    detail: >-
      A sensitive input takes a cautious value: 5 % exceedance if it is random, and otherwise the worst credible.
    documents: [load-report]

  - id: multiaxial-loads
    clause: A.2
    title: Load histories keep both size and direction
    detail: >-
      Survival cases may instead take all peaks together. Any split of fatigue into separate processes has its error
      covered by the safety factor.
    documents: [load-report]

  - id: electromagnetic-loads
    clause: A.1
    title: Heat, and any generator built into the structure, are analysed
    detail: Electromagnetic forces are coupled with gap tolerances, misalignment, dynamics and temperature.
    documents: [load-report, machinery-report]

  - id: floating-dynamics
    clause: A.3
    title: A floating unit is modelled in all its degrees of freedom
    detail: >-
      Generally in the time domain, it includes snatch, end stops, slam, hydraulic transients, control, fouling and
      fluid inside.
    when: {floating: ["yes"]}
    documents: [load-report, hydrodynamic-report]

  - id: rotor-model
    clause: A.4
    title: Blade-element results are validated in key cases
    detail: Stall, wake dynamics and stubby blades need tests or another method.
    when: {unit_kind: [tidal]}
    documents: [hydrodynamic-report]

  - id: staged-validation
    clause: A.4
    title: A wave converter's model is validated from tank to sea
    detail: Each stage compares the numerical results with experiment.
    when: {unit_kind: [wave]}
    documents: [hydrodynamic-report, model-test-report]

  - id: cfd
    clause: A.4, H.1
    title: Any CFD is checked against experiment
    detail: >-
      Its error is understood. A turbine's blades move through the flow, with a fine mesh for about 10 diameters
      downstream.
    documents: [hydrodynamic-report]
