defaults:
  modules: [site-design, prototype-design]
  discipline: geotechnics
requirements:
  - id: foundation-codes
    clause: Ch 2 Sec 1 [1.3.2], [4.1.1]
    title: The foundation meets NI 605, ISO 19901-4 and ISO 19901-2
    detail: The design addresses scour, stability, earthquakes, sand waves, liquefaction and wakes.
    documents: [foundation-drawings, foundation-report]

  - id: soil-capacity
    clause: Ch 2 Sec 1 [4.1.2]
    title: The soil carries the static and cyclic loads
    detail: >-
      Neither settlement nor cyclic movement harms strength or serviceability, from installation to abnormal
      conditions.
    when: {foundation: [gravity, piled]}
    documents: [foundation-report, soil-report]

  - id: pile-installation
    clause: Ch 2 Sec 1 [4.1.2]
    title: The piles can be installed
    detail: Self-penetration and, for driven piles, drivability are assessed.
    when: {foundation: [piled]}
    documents: [foundation-report]

  - id: foundation-stiffness
    clause: Ch 2 Sec 1 [4.1.2]
    title: The foundation's stiffness is assessed for dynamic analysis
    detail: The value suits cyclic loading and is the one in the structural model.
    when: {foundation: [gravity, piled]}
    documents: [foundation-report]

  - id: liquefaction
    clause: Ch 2 Sec 1 [4.1.2]
    title: The soil's potential to liquefy is assessed
    detail: The assessment rests on the site's own soil data.
    documents: [foundation-report, soil-report]

  - id: scour
    clause: Ch 2 Sec 1 [4.3.1]
    title: Scour depth and its consequences are evaluated
    detail: Loss of capacity and damage to the prepared seabed are considered. NI 605 Sec 3 gives guidance.
    documents: [foundation-report]
    basis: [scour_depth]

  - id: scour-protection
    clause: Ch 2 Sec 1 [4.3.1]
    title: Any scour protection is specified, with its upkeep
    detail: Inspection and maintenance plans come with the specification.
    documents: [foundation-drawings, inspection-plan]

  - id: sliding
    clause: Ch 2 Sec 1 [4.4.2], [4.4.3]
    title: The foundation does not slide
    detail: >-
      The total load is checked in normal, extreme and accidental conditions, with embedment and friction from a soil
      analysis.
    when: {foundation: [gravity]}
    documents: [foundation-report, soil-report]

  - id: overturning
    clause: Ch 2 Sec 1 [4.4.4]
    title: The foundation does not overturn
    detail: The total load is checked in normal, extreme and accidental conditions.
    when: {foundation: [gravity]}
    documents: [foundation-report]

  - id: bearing-capacity
    clause: Ch 2 Sec 1 [4.4.5]
    title: The soil neither shears nor settles too far under the foundation
    detail: Bearing is checked in normal, extreme and accidental conditions.
    when: {foundation: [gravity]}
    documents: [foundation-report]

  - id: wake-effect
    clause: Ch 2 Sec 1 [4.5.1]
    title: Wakes do not worsen scour or sedimentation
    detail: Wide spacing is usually enough. The body may ask for a study of the site.
    modules: [site-design]
    documents: [general-arrangement]

  - id: mooring
    clause: Ch 2 Sec 2 [1.2.1]
    title: The mooring meets NR493
    detail: The pattern, the make-up of the lines and the anchors are all assessed.
    discipline: mooring
    when: {foundation: [moored]}
    documents: [mooring-drawings]
