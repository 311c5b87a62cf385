defaults:
  modules: [site-design, prototype-design, component-design, class-design]
  discipline: mooring
  when: {station_keeping: [catenary, taut], component: [station_keeping]}
requirements:
  - id: mooring-rules
    clause: Sec 10 [1.2.2]
    title: The mooring meets NR493
    detail: >-
      Article [2] gives the departures for wind turbines. Chain is protected from corrosion as NR493 says (Sec 4
      [1.2.6]).
    documents: [mooring-drawings, mooring-report]
    basis: [water_depth]

  - id: mooring-method
    clause: Sec 10 [2.2.1], [2.5]
    title: The method of analysis is valid for this floater
    detail: >-
      An uncoupled analysis needs each natural period in surge, sway and yaw above 5 Tz, and little out-of-plane
      motion. Significant line dynamics call for a fully coupled one.
    documents: [mooring-report]

  - id: mooring-actions
    clause: Sec 10 [2.3.1], [2.4.1], [2.4.2]
    title: Tensions cover every combination of weather and configuration
    detail: Wave drift, current and wind all act, with the rotor's thrust and the drag of blades, hub and tower.
    documents: [mooring-report]

  - id: mooring-damping
    clause: Sec 10 [2.4.3]
    title: Damping is estimated from model tests
    detail: Line drag and seabed friction may be calculated.
    documents: [mooring-report, model-test-report]

  - id: offsets
    clause: Sec 10 [2.6]
    title: Design offsets are acceptable
    detail: They are calculated to NR493, with particular care near other structures.
    documents: [mooring-report]

  - id: line-strength
    clause: Sec 10 [2.3.2], [2.8.2], Tab 1
    title: Lines have the required safety factor, intact and damaged
    detail: >-
      In a dynamic analysis it is 1.67 intact, 1.25 with one line lost and 1.20 in the transient. Polyester rope needs
      10 % more, and other fibres 20 %.
    when: {redundant: ["yes"]}
    documents: [mooring-report]

  - id: line-strength-non-redundant
    clause: Sec 10 [2.3.2], [2.8.2], Tab 1
    title: Lines without redundancy have a raised safety factor
    detail: >-
      The intact factor of 1.67 in a dynamic analysis rises by 20 %. Polyester rope needs a further 10 %, and other
      fibres 20 %.
    when: {redundant: ["no"]}
    documents: [mooring-report]

  - id: drag-anchors
    clause: Sec 10 [2.8.1], [2.8.2], Tab 2
    title: Drag anchors hold, with little uplift
    detail: >-
      In a dynamic analysis the factor is 1.50 intact (20 % more without redundancy), and 1.05 damaged or transient.
      Uplift stays under 20 % of the anchor's wet weight.
    when: {anchors: [drag]}
    documents: [mooring-report, foundation-report]

  - id: other-anchors
    clause: Sec 10 [2.8.2]
    title: Pile, suction and plate anchors meet the factors of NR493
    detail: The factors rise by 20 % without redundancy.
    when: {anchors: [pile, plate]}
    documents: [foundation-report]

  - id: line-fatigue
    clause: Sec 10 [2.7.1], [2.8.3]
    title: Every part of each line lasts in fatigue
    detail: >-
      Miner's sum over the site's long-term conditions includes low and wave frequencies, with the safety factors of
      NR493.
    documents: [mooring-report]
    basis: [design_life]

  - id: top-chain-bending
    clause: Sec 10 [2.7.2]
    title: Bending fatigue of the top chain is assessed
    detail: It covers bending in and out of plane. NI 604 gives a method.
    documents: [mooring-report]

  - id: dynamic-positioning
    clause: Sec 1 [1.4.1], Sec 10 [1.4.1]
    title: Station keeping by thrusters is accepted case by case
    detail: The note allows it and gives it no criteria, so the body sets them.
    when: {station_keeping: [dynamic]}
    documents: [mooring-drawings, mooring-report]
