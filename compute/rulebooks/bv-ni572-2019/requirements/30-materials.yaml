defaults:
  modules: [design-review, component-design, class-design]
  discipline: materials
  when: {component: [hull, other]}
requirements:
  - id: material-properties
    clause: Sec 3 [3.1.1]
    title: Steel and aluminium meet NR216
    detail: NR445 Pt B Ch 3 Sec 2 applies too.
    when: {steel: ["yes"]}
    documents: [material-specification]

  - id: steel-grade
    clause: Sec 3 [3.1.2]
    title: Each steel grade suits its temperature, category and thickness
    detail: The selection follows NR445 Pt B Ch 3 Sec 2.
    when: {steel: ["yes"]}
    documents: [material-specification, structural-drawings]

  - id: structural-categories
    clause: Sec 3 [3.1.3], [3.1.4]
    title: The drawings give each element its category
    detail: >-
      Elements are second, first or special category, and a weld takes the higher of the two that it joins. Novel or
      inaccessible parts may be upgraded.
    when: {steel: ["yes"]}
    documents: [structural-drawings]

  - id: reference-stress
    clause: Sec 3 [3.2.1]
    title: Strength calculations use the right reference stress
    detail: >-
      It is the lesser of the specified yield stress and the tensile strength over 1.2. Steel above 690 MPa needs
      special consideration.
    when: {steel: ["yes"]}
    documents: [strength-report]
    basis: [yield_strength]

  - id: concrete-quality
    clause: Sec 3 [4.1.1]
    title: Concrete follows a recognised standard
    detail: EN 1992, EN 206, ISO 19903 and NI 594 are examples.
    when: {concrete: ["yes"]}
    documents: [material-specification]

  - id: drawing-details
    clause: Sec 1 [4.1.3]
    title: Structural drawings show connections and materials
    detail: They give the manufacturing process, welding procedures and heat treatment.
    documents: [structural-drawings]

  - id: corrosion-zones
    clause: Sec 4 [1.1]
    title: The atmospheric, splash and submerged zones are set out
    detail: >-
      Outside, the splash zone spans the extreme draughts with 1-year levels, plus the crest and trough of the 1-year
      significant wave. In a tank it spans the working ballast levels.
    documents: [corrosion-protection]

  - id: corrosion-plan
    clause: Sec 4 [1.2.1], [1.2.2]
    title: One plan protects every inside and outside surface
    detail: >-
      It combines cathodic protection, coatings and choice of material for the design life, installation time
      included, and the intended upkeep.
    documents: [corrosion-protection]

  - id: galvanic-corrosion
    clause: Sec 4 [1.2.3]
    title: Metal in contact with composites is protected from galvanic corrosion
    detail: Carbon fibre is the usual case.
    documents: [corrosion-protection]

  - id: protection-by-zone
    clause: Sec 4 [1.2.5], Tab 1
    title: Each zone has the protection that it needs
    detail: >-
      Steel in air is coated. Primary steel in the splash zone has coating and a corrosion addition outside. Submerged
      steel has cathodic protection outside, and that or an addition inside. Impressed current is for the outside
      only, with an addition.
    when: {steel: ["yes"]}
    documents: [corrosion-protection]

  - id: corrosion-addition
    clause: Sec 4 [1.2.4], [1.3.3] to [1.3.5]
    title: The corrosion addition covers the unprotected years
    detail: >-
      It is the site's rate times the design life less the life of the protection. Guide rates in the splash zone,
      inside and outside, are 0.10 and 0.30 mm a year (temperate), 0.15 and 0.35 (Mediterranean), 0.20 and 0.50
      (tropical), and 0.15 submerged. Sealed spaces need one, and abraded or hard-to-reach steel may.
    when: {steel: ["yes"]}
    documents: [corrosion-protection]
    basis: [corrosion_allowance]

  - id: net-scantlings
    clause: Sec 4 [1.3.1], [1.3.2]
    title: Calculations use net thicknesses
    detail: >-
      Deduct at least the whole corrosion addition for local yielding and buckling, and half of it for fatigue and
      global models.
    when: {steel: ["yes"]}
    documents: [strength-report]

  - id: class-additions
    clause: Sec 4 [2.1.1], Tab 3
    title: The alternative corrosion additions are used only with the NR445 survey plan
    detail: >-
      A side takes 1.00 mm in a ballast tank (1.25 within 1.5 m of a weather deck), 0.50 to 1.00 in a fuel tank, 1.25
      in a moonpool and 0.50 in most other spaces. Plate up to 10 mm needs at most 20 %. Stainless steel and aluminium
      need none.
    when: {steel: ["yes"]}
    documents: [corrosion-protection, inspection-plan]
