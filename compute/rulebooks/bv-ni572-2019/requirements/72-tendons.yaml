defaults:
  modules: [site-design, prototype-design, component-design, class-design]
  discipline: mooring
  when: {station_keeping: [tendons], component: [station_keeping]}
requirements:
  - id: tendon-principles
    clause: Sec 10 [1.3.2], [3.1]
    title: The tendon system meets NR578 and lasts the design life
    detail: As far as possible no single failure spreads. Materials also follow API RP 2T.
    documents: [mooring-drawings, mooring-report]
    basis: [design_life, water_depth]

  - id: tendon-load-cases
    clause: Sec 10 [3.2.1] to [3.2.3]
    title: Tendons are analysed for their governing cases
    detail: >-
      Static and dynamic loads give the greatest and least tension, the greatest flex angle and the peak load on each
      special part.
    documents: [mooring-report]

  - id: tendons-damaged
    clause: Sec 10 [3.2.4], Tab 1
    title: Redundant tendons have the required safety factor with one lost
    detail: In a dynamic analysis Tab 1 asks for 1.67 intact, 1.25 damaged and 1.20 in the transient.
    when: {redundant: ["yes"]}
    documents: [mooring-report]

  - id: tendons-non-redundant
    clause: Sec 10 [3.2.4]
    title: Tendons without redundancy have raised safety factors
    detail: Tab 1 applies, with its 20 % increase on the intact factor.
    when: {redundant: ["no"]}
    documents: [mooring-report]

  - id: tendon-tension
    clause: Sec 10 [3.3]
    title: Tendons stay in tension
    detail: >-
      A brief loss in extreme or survival conditions needs the dynamic analysis of NR578 Sec 4. Any chain in the
      system stays taut, without twist or undue wear.
    documents: [mooring-report]

  - id: tendon-components
    clause: Sec 10 [3.4], [3.5]
    title: Tendon pipe, connectors and flex elements are strong enough
    detail: They are verified to NR578 and API RP 2T.
    documents: [mooring-report, mooring-drawings]

  - id: tendon-fatigue
    clause: Sec 10 [3.6]
    title: Every part of the tendon system lasts in fatigue
    detail: The method follows NR578 and API RP 2T.
    documents: [mooring-report]
