# The documents that the schemes themselves call for. A rulebook that lists one under the same key overrides it.
documents:
  design-basis: {title: Design basis, clause: "NI 603 Ch 1 Sec 2 [2.3.5]", purpose: approval, discipline: general}
  risk-assessment: {title: "Risk assessment (HAZID, FMECA)", clause: "NI 603 Ch 1 Sec 2 [2.3.4]", purpose: approval, discipline: safety}
  technology-assessment: {title: Technology assessment and qualification record, clause: "NI 603 Ch 1 Sec 2 [3.3]", purpose: approval, discipline: general}
  general-arrangement: {title: General arrangement drawings, clause: "NI 603 Ch 1 Sec 1 [3.1.1]", purpose: approval, discipline: general}
  specifications: {title: General description and specifications, clause: "NI 603 Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: general}
  load-report: {title: Load calculation report, clause: "NI 603 Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: loads}
  strength-report: {title: Strength calculations, clause: "NI 603 Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: structure}
  site-survey-specification: {title: Specifications of the site surveys, clause: "NI 603 Ch 1 Sec 2 [2.4.4]", purpose: information, discipline: metocean}
  metocean-report: {title: Metocean report, clause: "NI 603 Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: metocean}
  soil-report: {title: Soil investigation report, clause: "NI 603 Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: geotechnics}
  site-load-report: {title: Site-specific load report, clause: "NI 603 Ch 1 Sec 2 [2.4.7]", purpose: information, discipline: loads}
  other-installations: {title: Design of other installations (balance of plant), clause: "NI 603 Ch 1 Sec 2 [2.4.8]", purpose: approval, discipline: general}
  sea-trial-specification: {title: Sea trial specification, clause: "NI 603 Ch 1 Sec 2 [2.1.6]", purpose: approval, discipline: operations}
  model-test-report: {title: Model and tank test reports, clause: "NI 603 Ch 1 Sec 2 [2.1.6]", purpose: information, discipline: loads}
  sea-trial-report: {title: Sea trial report, clause: "NI 603 Ch 1 Sec 2 [2.1.8]", purpose: approval, discipline: operations}
  type-test-report: {title: Type test reports, clause: "NI 603 Ch 1 Sec 2 [2.3.8]", purpose: approval, discipline: general}
  manufacturing-plan: {title: "Manufacturing plan, procedures and inspection plan", clause: "NI 603 Ch 1 Sec 1 [3.1.3]", purpose: approval, discipline: materials}
  quality-system: {title: Quality system certificate or audit report, clause: "NI 603 Ch 1 Sec 2 [2.3.7]", purpose: information, discipline: materials}
  manufacturing-survey-report: {title: Manufacturing survey report, clause: "NI 603 Ch 1 Sec 2 [2.4.9]", purpose: approval, discipline: materials}
  transport-manual: {title: Transport manual, clause: "NI 603 Ch 1 Sec 1 [3.2.2]", purpose: information, discipline: operations}
  installation-manual: {title: Installation manual, clause: "NI 603 Ch 1 Sec 1 [3.2.2]", purpose: information, discipline: operations}
  installation-report: {title: Transport and installation report, clause: "NI 603 Ch 1 Sec 2 [2.4.10]", purpose: information, discipline: operations}
  commissioning-manual: {title: Commissioning manual, clause: "NI 603 Ch 1 Sec 1 [3.1.3]", purpose: approval, discipline: operations}
  commissioning-report: {title: Commissioning report, clause: "NI 603 Ch 1 Sec 2 [2.4.11]", purpose: approval, discipline: operations}
  maintenance-manual: {title: Maintenance manual, clause: "NI 603 Ch 1 Sec 1 [3.2.2]", purpose: information, discipline: operations}
