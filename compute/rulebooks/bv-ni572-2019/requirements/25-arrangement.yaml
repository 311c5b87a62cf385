defaults:
  modules: [design-review, class-design]
  discipline: safety
requirements:
  - id: air-gap
    clause: Sec 2 [1.1.1], [1.1.3], [1.1.4]
    title: The structure clears the wave crests
    detail: >-
      The gap is positive in 50-year extremes and at least 1.5 m in all other design conditions, at several points,
      unless the part is built for wave impact.
    modules: [design-review, prototype-design, class-design]
    discipline: loads
    documents: [hydrodynamic-report, general-arrangement]
    basis: [air_gap]

  - id: wave-impact
    clause: Sec 2 [1.1.2]
    title: Any permitted wave impact leaves people safe
    detail: Where waves may strike the underside, the effect on personnel is shown to be slight.
    documents: [hydrodynamic-report]

  - id: air-gap-method
    clause: Sec 2 [1.1.5]
    title: The air gap comes from model tests or a detailed analysis
    detail: >-
      An analysis includes relative motion, nonlinear crests, the deepest and lightest draughts and several headings.
    discipline: loads
    documents: [hydrodynamic-report]

  - id: rotor-clearance
    clause: Sec 2 [1.2]
    title: The blade tips clear the waves and passing vessels
    detail: >-
      No crest reaches the lowest tip. Local rules and traffic apply, and 22 m above mean high water springs is the
      general advice.
    documents: [general-arrangement]
    basis: [hub_height, rotor_diameter]

  - id: platform-clearance
    clause: Sec 2 [1.3.1]
    title: Walkways and platforms are above the splash zone and clear of the rotor
    detail: People can reach them safely.
    documents: [access-drawings]

  - id: inspection-access
    clause: Sec 2 [2.1.1], [2.1.2]
    title: Critical connections can be reached for inspection
    detail: >-
      Inaccessible areas are few and marked on the drawings. They may need more corrosion allowance, and their fatigue
      gets special care.
    documents: [access-drawings, structural-drawings]

  - id: frame-numbers
    clause: Sec 2 [2.1.3]
    title: Web frames are numbered inside the tanks
    detail: The surveyor is content with the marks on the structure or walkway.
    modules: [manufacturing-surveillance, class-construction]
    when: {built_under: [own]}
    documents: [manufacturing-survey-report]
    survey: true

  - id: deck-equipment
    clause: Sec 2 [2.1.4]
    title: Equipment leaves the deck open to inspection
    detail: It traps neither dirt nor water.
    documents: [general-arrangement]

  - id: icing-access
    clause: Sec 2 [2.1.5]
    title: Ladders and platforms are restricted when iced
    detail: The operating manual sets the limit.
    when: {icing: ["yes"]}
    documents: [operating-manual]

  - id: unauthorised-access
    clause: Sec 2 [2.1.6]
    title: Unauthorised people are kept off the unit
    detail: Barriers are provided where the site calls for them.
    documents: [access-drawings]

  - id: escape-routes
    clause: Sec 2 [2.2]
    title: The nacelle and the unit each have a second way out
    detail: Both serve in an emergency.
    documents: [access-drawings]

  - id: machine-guards
    clause: Sec 2 [2.3.1]
    title: Moving parts are guarded
    detail: Nobody can touch them by accident.
    documents: [access-drawings]

  - id: boat-landing
    clause: Sec 2 [2.4.1]
    title: The boat landing lets a vessel rise and fall freely
    detail: Fenders and ladders cannot catch it.
    documents: [access-drawings]

  - id: local-override
    clause: Sec 2 [3.1.1]
    title: The platform has a manual override of automatic and remote control
    detail: It is local and tagged, and lets the crew run the unit normally.
    documents: [control-description]
