schemes:
  class:
    title: Classification
    certificate: Certificate of Classification
    clause: 1.3.4
    validity_years: null  # Class lasts while its surveys are kept.
    survey_plan: class-cycle
    modules:
      - {id: class-basis, title: Site conditions and design basis, clause: Section 4}
      - {id: class-design, title: Plan approval, clause: "1.14", after: [class-basis]}
      - {id: class-construction, title: Construction survey, clause: "2.2", after: [class-design], survey: manufacturing}
      - {id: class-installation, title: Installation survey, clause: "2.3", after: [class-construction], survey: installation}
      - {id: class-commissioning, title: Commissioning survey, clause: "2.3", after: [class-installation], survey: commissioning}
notations:
  SU: {meaning: "Character of class, as the IRS rules for fixed offshore steel structures assign it", clause: "1.4.1, 1.5.1"}
  FXOWT: {meaning: Description of a fixed offshore wind turbine, clause: 1.5.1 b}
  Operation at site: {meaning: Service restriction to the site where the unit is installed, clause: 1.5.1 a}
