defaults:
  modules: [manufacturing-surveillance, class-construction]
  discipline: materials
  when: {built_under: [own]}
requirements:
  - id: steel-source
    clause: "1.8.1"
    title: Materials are sound, tested and from recognised works
    detail: Steel is made by an approved process, or proved by tests. Works approved by an IACS member may be accepted.
    documents: [manufacturing-survey-report]
    survey: true

  - id: equipment-certificates
    clause: 1.8.2, 1.8.3
    title: Materials, components and equipment are certified
    detail: Type approval, unit certification, an alternative scheme or mutual recognition will serve.
    documents: [manufacturing-survey-report]

  - id: quality-plan
    clause: "2.2.2"
    title: The yard works to an approved quality assurance plan
    detail: It fits the structure's type and size, covers work at the site, and shows each inspection stage.
    documents: [manufacturing-plan]

  - id: steel-quality-plan
    clause: "2.2.5"
    title: The quality plan covers steel fabrication
    detail: >-
      Look for traceability, forming, welders and procedures, weld inspection, tolerances, compartment tests,
      corrosion control, NDT and control points.
    when: {steel: ["yes"]}
    documents: [manufacturing-plan]

  - id: concrete-quality-plan
    clause: "2.2.7"
    title: The quality plan covers concrete work
    detail: >-
      Look for bar schedules, formwork, ingredients, mixing, pouring, curing, prestressing, final inspection and test
      records.
    when: {concrete: ["yes"]}
    documents: [manufacturing-plan]

  - id: fabrication-survey
    clause: 2.2.3, 2.2.4
    title: Competent people carry out every planned test and inspection
    detail: The surveyor monitors this. It does not replace the builder's own inspection.
    documents: [manufacturing-survey-report]
    survey: true

  - id: construction-records
    clause: 2.2.6, 2.2.8
    title: Construction records are kept
    detail: The surveyor can see them on request, for steel and concrete alike.
    documents: [manufacturing-survey-report]
    survey: true
