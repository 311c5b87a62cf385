# What the schemes ask of a design under any standard.
defaults:
  modules: [design-basis, prototype-design]
  discipline: general
requirements:
  - id: hazards
    clause: NI 603 Ch 1 Sec 2 [2.1.4], [2.3.4], [2.4.5]
    title: Hazardous situations are identified systematically
    detail: >-
      A HAZID or its equal traces each hazard (collision and extreme weather among them) to its causes and to its
      effects on the asset, people and the environment. Updating the study of an earlier scheme can be enough.
    modules: [risk]
    discipline: safety
    documents: [risk-assessment]

  - id: failure-modes
    clause: NI 603 Ch 1 Sec 2 [2.1.4], [2.3.4], [2.4.5]
    title: The failure modes of the components are identified
    detail: >-
      An FMECA or its equal gives each component's failure modes, with causes and with effects on the asset, people
      and the environment.
    modules: [risk]
    discipline: safety
    documents: [risk-assessment]

  - id: risk-measures
    clause: NI 603 Ch 1 Sec 2 [2.1.4], [2.3.4], [2.4.5]
    title: No major hazard is left without a measure
    detail: >-
      Means of detection, prevention and mitigation are named and put in place, and the chosen method has been applied
      correctly.
    modules: [risk]
    discipline: safety
    documents: [risk-assessment]

  - id: design-basis-content
    clause: NI 603 Ch 1 Sec 2 [2.3.5], [2.4.6]
    title: The design basis is complete enough for a safe design
    detail: >-
      It names the codes, the additions to them and departures from them, the parameters, assumptions and methods, and
      what is asked of manufacture, commissioning, operation and maintenance. A project adds its own requirements to
      the type's.
    modules: [design-basis]
    documents: [design-basis]

  - id: reference-set
    clause: NI 603 Ch 1 Sec 2 [3.1.1], [3.2.3]
    title: A reference set of requirements is agreed
    detail: >-
      Client and body agree the codes, adapted codes and added requirements that govern, from design to maintenance
      and across structure, cables, foundations and marine operations.
    documents: [design-basis]

  - id: technology-assessment
    clause: NI 603 Ch 1 Sec 2 [3.3.1], [3.3.2]
    title: Every component has a technology rating from 0 to 3
    detail: >-
      The breakdown is at an agreed depth. In similar and in different conditions, proven technology rates 0 and 1,
      technology with a short field history 1 and 2, and new technology 2 and 3.
    documents: [technology-assessment]

  - id: standards-identified
    clause: NI 603 Ch 1 Sec 2 [3.3.3]
    title: The standards that fit each component are identified
    detail: For each component the client says which standards exist, and whether they hold in this unit's conditions.
    documents: [technology-assessment]

  - id: qualification
    clause: NI 603 Ch 1 Sec 2 [3.4.1]
    title: Components that no standard covers are qualified
    detail: >-
      Following NI 525, high risks are ranked by frequency and severity, and each calculation or test that answers
      them is done and reviewed.
    documents: [technology-assessment]

  - id: borrowed-standards
    clause: NI 603 Ch 1 Sec 2 [3.5.1]
    title: Standards from other sectors are adapted
    detail: >-
      Gaps and needless constraints in wind, shipping or oil and gas codes are examined, new failure modes are
      treated, and the body agrees each adaptation.
    documents: [technology-assessment]

  - id: prototype-plausibility
    clause: NI 603 Ch 1 Sec 2 [2.1.5]
    title: The prototype's design is plausible and safe
    detail: >-
      A review of documents alone, centred on the loads, the main structural parts and the areas that the risk
      assessment singled out.
    modules: [prototype-design]
    discipline: structure
    documents: [general-arrangement, load-report, strength-report]

  - id: component-conformity
    clause: NI 603 Ch 1 Sec 2 [2.2.1], [2.3.6]
    title: The component is designed to its design basis
    detail: >-
      Drawings, specifications and calculations agree with the assumptions and standards of the design basis, under
      the external conditions that the certificate will state.
    modules: [component-design]
    envelope: true
    documents: [general-arrangement, specifications, load-report, strength-report]

  - id: load-envelope
    clause: NI 603 Ch 1 Sec 2 [2.3.6]
    title: The load envelope of the type is validated
    detail: The behaviour and load calculations are reviewed, with an independent analysis where the body sees a need.
    modules: [load-envelope]
    envelope: true
    discipline: loads
    documents: [load-report]

  - id: design-on-envelope
    clause: NI 603 Ch 1 Sec 2 [2.3.6]
    title: The components are designed for the validated envelope
    detail: >-
      Structural, mechanical and electrical parts all take their loads from it. Early estimates of fatigue, corrosion
      and scour are advised, so that limits of use are known before a site is chosen.
    modules: [design-review]
    discipline: structure
    documents: [strength-report]

  - id: design-documents
    clause: NI 603 Ch 1 Sec 2 [2.3.6], [2.3.9]
    title: The design documents are complete and consistent
    detail: >-
      Drawings, parts lists, purchase specifications and manuals agree with the calculations and their assumptions.
    modules: [design-documentation]
    documents: [general-arrangement, specifications]

  - id: life-cycle-feasible
    clause: NI 603 Ch 1 Sec 2 [2.3.1]
    title: The type can be installed, operated and maintained as designed
    detail: The manuals show that each phase can be carried out within the design documentation.
    modules: [design-documentation]
    discipline: operations
    documents: [installation-manual, maintenance-manual]

  - id: handling-harmless
    clause: NI 603 Ch 1 Sec 2 [2.3.9]
    title: Transport and installation neither weaken nor fatigue the structure
    detail: The procedures are compared with the strength and fatigue calculations.
    modules: [design-documentation]
    discipline: operations
    documents: [transport-manual, installation-manual]
