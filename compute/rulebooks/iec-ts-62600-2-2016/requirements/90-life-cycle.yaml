defaults:
  modules: [site-design]
  discipline: operations
requirements:
  - id: life-cycle-loads
    clause: "13.1"
    title: Handling and every change of state are designed for
    detail: Lifts, road and sea transport, launching, submerging and removal are planned, the last with aged material.
    modules: [design-documentation]
    documents: [installation-manual, strength-report]

  - id: installation-manual
    clause: 13.1, 13.3
    title: The installation manual covers unit, moorings, anchors and cables
    detail: >-
      It gives drawings, weights, loads, lifting points, tools, ballasting precautions and a risk assessment of
      hazardous work.
    modules: [design-documentation]
    documents: [installation-manual]

  - id: site-management
    clause: "13.1"
    title: The site is marked, watched and secured
    detail: Cables are planned and intruders kept out. A contingency plan covers a unit that breaks loose.
    documents: [maintenance-manual]

  - id: independent-review
    clause: "13.1"
    title: Marine operations are planned in detail and independently reviewed
    detail: The review covers lift points, land moves, routes and refuges, tug power and contact points, and stability.
    documents: [transport-manual, installation-manual]

  - id: transport-plan
    clause: "13.1"
    title: The transport and towing plan covers launch to hook-up
    detail: >-
      Look for weather windows, damage control, sea fastening, downflooding, shifts of weight and buoyancy, snap
      loads, tensioning and cable connection.
    documents: [transport-manual]

  - id: personal-safety
    clause: "13.1"
    title: Crews are protected during installation
    detail: >-
      They have protective gear, life jackets, climbing training and, in the cold, survival suits. Fire in confined
      spaces is considered.
    discipline: safety
    documents: [installation-manual]

  - id: navigation-notices
    clause: "13.1"
    title: The obstacle is announced, charted and lit
    detail: Notice is given before construction starts, as the authority requires.
    discipline: safety
    documents: [installation-manual]

  - id: work-planning
    clause: "13.2.1"
    title: Site work has written procedures
    detail: >-
      They cover excavation, piling, cables, embedded items, concrete, anchors, diving and evacuation, with drawings
      and a quality plan.
    documents: [installation-manual]

  - id: site-access
    clause: 13.2.2, 13.2.3
    title: Access to the site is safe during installation
    detail: Routes, exclusion zones, traffic, bearing capacity and transfer from ship to unit are planned.
    discipline: safety
    documents: [installation-manual]

  - id: weather-limits
    clause: 13.1, 13.2.4
    title: Installation has weather limits and can be broken off safely
    detail: The limits cover wind, current, waves, ice, temperature, lightning, visibility, rain and depth.
    documents: [installation-manual]

  - id: handling-equipment
    clause: 13.4, 13.7
    title: Handling and lifting gear is fit for the task
    detail: It is tested periodically, certified for its load and kept within its rated radius.
    modules: [installation]
    documents: [installation-report]

  - id: installer-training
    clause: "13.5.1"
    title: Installers are trained for work offshore
    detail: Training includes first aid, survival, evacuation and transfer by boat or helicopter.
    modules: [installation]
    discipline: safety
    documents: [installation-report]

  - id: installation-precautions
    clause: "13.5.1"
    title: The unit stays dead and locked while it is installed
    detail: Any energising follows the supplier's written procedure.
    modules: [installation]
    discipline: safety
    documents: [installation-report]

  - id: assembly
    clause: "13.5.1"
    title: The unit is assembled as its maker instructs
    detail: An inspection confirms lubrication and conditioning, and the corrosion protection after final assembly.
    modules: [commissioning]
    documents: [commissioning-report]
    survey: true

  - id: fasteners
    clause: "13.6"
    title: Critical fasteners are torqued, locked and checked
    detail: An inspection confirms guys, cables, turnbuckles and lifting attachments.
    modules: [commissioning]
    documents: [commissioning-report]
    survey: true

  - id: as-built-records
    clause: "13.1"
    title: Construction and commissioning leave as-built records
    detail: Checklists of the planned work are completed and kept.
    modules: [commissioning]
    documents: [commissioning-report]

  - id: decommissioning
    clause: "13.8"
    title: A decommissioning programme is prepared with the authorities
    detail: It covers the lease, licences, weather, method, vessels, seabed, risks and environmental impact.
    documents: [decommissioning-plan]

  - id: end-of-life
    clause: "13.8"
    title: The fate of the unit, foundation and cable is planned
    detail: Each is recovered, reused, recycled or left. Reuse or a longer life needs a review, inspection and tests.
    documents: [decommissioning-plan]
