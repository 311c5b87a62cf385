defaults:
  modules: [site-design, prototype-design, class-design]
  discipline: geotechnics
requirements:
  - id: air-gap
    clause: 5.4.1.1.1, 5.4.1.1.2
    title: The air gap is at least 1.5 m at all times
    detail: >-
      It runs from the highest water to the lowest part not designed for wave impact, after long-term settlement and
      rotation.
    discipline: structure
    documents: [general-arrangement, metocean-report]
    basis: [air_gap]

  - id: cyclone-air-gap
    clause: "5.4.1.1.3"
    title: The air gap at a cyclone site is specially agreed
    detail: The body sets it case by case.
    discipline: structure
    when: {cyclones: ["yes"]}
    documents: [general-arrangement]

  - id: landing-levels
    clause: "4.5.1.2"
    title: The splash zone, landing and fenders suit the range of water level
    detail: Their elevations follow from the site's tides and surges.
    discipline: structure
    documents: [access-drawings]

  - id: scour-extent
    clause: 4.7.1.2 to 4.7.1.4
    title: The extent of scour is established
    detail: >-
      It comes from similar sites, model tests or calibrated calculations, to ISO 19901-4. Lost support and changed
      dynamics are assessed.
    documents: [foundation-report]
    basis: [scour_depth]

  - id: scour-protection
    clause: "5.4.1.4.1"
    title: Scour is either prevented or designed for
    detail: A site that scours has protection unless the design allows for the hole.
    documents: [foundation-drawings, foundation-report]

  - id: settlement
    clause: "1.14.1.1"
    title: Settlement and rotation are predicted for the service life
    detail: Consolidation is included.
    documents: [foundation-report]

  - id: piles
    clause: "5.4.4.1"
    title: Piles meet the IRS rules or an accepted standard
    detail: Ch 7 Sec 4 of the fixed structure rules applies, or a standard such as ISO 19902.
    when: {foundation: [piled]}
    documents: [foundation-drawings, foundation-report]

  - id: pile-connection
    clause: "1.14.1.1"
    title: The joint between structure and pile carries its load
    detail: Its capacity is given, with the specification of any guide wires.
    when: {foundation: [piled]}
    documents: [connection-drawings, foundation-report]

  - id: shallow-foundation
    clause: "5.4.4.2"
    title: A shallow foundation meets ISO 19901-4
    detail: Another standard is accepted only if it is no less strict.
    when: {foundation: [shallow]}
    documents: [foundation-drawings, foundation-report]

  - id: gravity-base
    clause: 5.4.4.3, 4.7.1.1
    title: A concrete gravity base meets ISO 19903
    detail: Settlement and liquefaction are taken into account.
    when: {foundation: [gravity]}
    documents: [foundation-drawings, foundation-report]

  - id: survey-programme
    clause: "2.4.1.4"
    title: The owner has an approved survey programme
    detail: A risk-based one needs supporting documents.
    modules: [site-design, class-design]
    discipline: operations
    documents: [inspection-plan]
