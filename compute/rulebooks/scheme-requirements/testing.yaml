# Trials of a prototype, and the manufacture and tests of a type.
defaults:
  modules: [manufacturing-evaluation]
  discipline: materials
requirements:
  - id: trial-specification
    clause: NI 603 Ch 1 Sec 2 [2.1.6]
    title: The sea trials are specified
    detail: The test plan is reviewed before the prototype goes to sea.
    modules: [trial-specifications]
    discipline: operations
    documents: [sea-trial-specification]

  - id: earlier-tests
    clause: NI 603 Ch 1 Sec 2 [2.1.6]
    title: Earlier tests support the design
    detail: Any tests already made, such as a scale model in a tank, are reviewed.
    modules: [earlier-tests]
    discipline: loads
    documents: [model-test-report]

  - id: sea-trials
    clause: NI 603 Ch 1 Sec 2 [2.1.8]
    title: The sea trials followed their specification
    detail: The trial reports are compared with the test plan that was reviewed beforehand.
    modules: [sea-trials]
    discipline: operations
    documents: [sea-trial-report, sea-trial-specification]

  - id: manufacturing-plan
    clause: NI 603 Ch 1 Sec 2 [2.3.7]
    title: The manufacturer can build the verified design
    detail: The plan and procedures reproduce the design that passed the design evaluation.
    documents: [manufacturing-plan]

  - id: quality-system
    clause: NI 603 Ch 1 Sec 2 [2.3.7]
    title: The manufacturer has a working quality system
    detail: It conforms to ISO 9001, or the body has evaluated it.
    documents: [quality-system]

  - id: specimen-inspection
    clause: NI 603 Ch 1 Sec 2 [2.3.7]
    title: One representative specimen is inspected during manufacture
    detail: >-
      The surveyor sees critical components and processes handled as required, for each component and for the final
      assembly.
    documents: [manufacturing-survey-report]
    survey: true

  - id: component-tests
    clause: NI 603 Ch 1 Sec 2 [2.2.3], [2.3.8]
    title: Type tests confirm the component's design
    detail: >-
      Those type tests that bear on the component are reported, and show the behaviour that the design predicts. The
      body may attend.
    modules: [component-testing]
    discipline: general
    documents: [type-test-report]

  - id: function-tests
    clause: NI 603 Ch 1 Sec 2 [2.3.8]
    title: Safety and function tests show the predicted behaviour
    detail: The unit under test responds as its design says. The body may attend.
    modules: [function-tests]
    discipline: safety
    documents: [type-test-report]

  - id: power-curve
    clause: NI 603 Ch 1 Sec 2 [2.3.8]
    title: The power curve is measured
    detail: The report documents the type's measured power performance.
    modules: [power-performance]
    discipline: electrical
    documents: [type-test-report]

  - id: blade-tests
    clause: NI 603 Ch 1 Sec 2 [2.3.8]
    title: Blade or prime mover tests confirm the design and the process
    detail: The tests bear out the structural design and show that the way of manufacture suits it.
    modules: [blade-tests]
    discipline: structure
    documents: [type-test-report]

  - id: load-measurements
    clause: NI 603 Ch 1 Sec 2 [2.3.8]
    title: Measured loads validate the calculations
    detail: Loads measured in stated conditions are set beside the calculated ones.
    modules: [load-measurements]
    discipline: loads
    documents: [type-test-report, load-report]

  - id: power-quality
    clause: NI 603 Ch 1 Sec 2 [2.3.8]
    title: Power quality is measured
    detail: The report characterises the power that the type delivers.
    modules: [power-quality]
    discipline: electrical
    documents: [type-test-report]

  - id: ride-through
    clause: NI 603 Ch 1 Sec 2 [2.3.8]
    title: Low-voltage ride-through is measured
    detail: The report shows how the type behaves through a voltage dip.
    modules: [ride-through]
    discipline: electrical
    documents: [type-test-report]
