schemes:
  class:
    title: Classification
    certificate: Certificate of Classification
    clause: Sec 1 [3.1]
    validity_years: null  # Class lasts while its surveys are kept.
    survey_plan: in-service
    other_survey_plans: [class-cycle]
    modules:
      - {id: class-basis, title: Site conditions and design basis, clause: "Sec 5 [2], App 2"}
      - {id: class-design, title: Plan approval, clause: "Sec 1 [4.1]", after: [class-basis]}
      - {id: class-construction, title: Construction survey, clause: "App 5 [2]", after: [class-design], survey: manufacturing}
      - {id: class-installation, title: Installation survey, clause: "App 5 [3]", after: [class-construction], survey: installation}
      - {id: class-commissioning, title: Commissioning survey, clause: "App 5 [4]", after: [class-installation], survey: commissioning}
notations:
  FOWT: {meaning: Service notation of a floating offshore wind turbine, clause: "Sec 1 [3.1.2]"}
