defaults:
  modules: [manufacturing-surveillance, class-construction]
  discipline: materials
  when: {built_under: [own]}
requirements:
  - id: manufacturing-documents
    clause: App 5 [2.1]
    title: Fabrication is documented and its inspection agreed in advance
    detail: The survey follows NR445 Pt B Ch 3 Sec 6, on the maker's processes, test procedures and quality control.
    documents: [manufacturing-plan]

  - id: fabrication-survey
    clause: App 5 [2.2]
    title: Fabrication is surveyed through every phase
    detail: >-
      At least one specimen is followed through NDT to storage. Workshop documents match the design, and every
      inspection is reported.
    documents: [manufacturing-survey-report]
    survey: true

  - id: workshop-qualifications
    clause: App 5 [2.2.1]
    title: Welders, inspectors, equipment and materials are qualified
    detail: The surveyor reviews qualifications and material certificates.
    documents: [manufacturing-survey-report]
    survey: true

  - id: supplier-controls
    clause: App 5 [2.2.1]
    title: Inspection plans and purchased parts are under control
    detail: The surveyor sees suppliers' acceptance tests of critical parts, and samples goods and processes.
    documents: [manufacturing-survey-report]
    survey: true

  - id: quality-accreditation
    clause: App 5 [2.3]
    title: The quality system is certified to ISO 9001 or audited
    detail: The certifier is accredited to ISO/IEC 17021.
    modules: [manufacturing-evaluation, class-construction]
    documents: [quality-system]

  - id: transport-survey
    clause: App 5 [3.2.1] to [3.2.3]
    title: The voyage from harbour to site follows its manual
    detail: A third party audits or inspects it, and the body decides whether to attend.
    modules: [installation, class-installation]
    discipline: operations
    documents: [installation-report]

  - id: mooring-installation
    clause: App 5 [3.2.4]
    title: Anchors and lines are installed, test loaded and tensioned under survey
    detail: A final inspection finds certified, undamaged components laid as designed.
    modules: [installation, class-installation]
    discipline: mooring
    documents: [installation-report]
    survey: true

  - id: installation-records
    clause: App 5 [3.2.5]
    title: The installation records are reviewed before the certificate
    detail: The surveyor goes through the records of each operation.
    modules: [installation, class-installation]
    discipline: operations
    documents: [installation-report]

  - id: commissioning-manual
    clause: App 5 [4.1.1], [4.1.2]
    title: Commissioning procedures and test plans are reviewed first
    detail: >-
      They conform to the maker's requirements and the design basis. A manual approved with the type needs no second
      review.
    modules: [commissioning, class-commissioning]
    discipline: operations
    documents: [commissioning-manual]

  - id: commissioning-tests
    clause: App 5 [4.2.1]
    title: A surveyor attends the function and safety tests
    detail: >-
      They cover starting, both kinds of stop, load rejection, overspeed and protection. Damage, control settings and
      corrosion protection are checked too.
    modules: [commissioning, class-commissioning]
    discipline: operations
    documents: [commissioning-report]
    survey: true

  - id: commissioning-reports
    clause: App 5 [4.1.3], [4.2.2]
    title: Commissioning is reported for each unit
    detail: >-
      After the first series, attendance may be by random sample. Unattended units are reviewed on paper, and
      deviations are justified.
    modules: [commissioning, class-commissioning]
    discipline: operations
    documents: [commissioning-report]
