# What the project scheme asks at a site, under any standard.
defaults:
  modules: [site-design]
  discipline: general
requirements:
  - id: site-surveys-specified
    clause: NI 603 Ch 1 Sec 2 [2.4.4]
    title: The site surveys are properly specified
    detail: The specifications cover the environmental, electrical and soil conditions on which the design rests.
    modules: [site-conditions]
    discipline: metocean
    documents: [site-survey-specification]

  - id: site-parameters
    clause: NI 603 Ch 1 Sec 2 [2.4.4]
    title: The design parameters follow from the site surveys
    detail: >-
      The final survey reports and their interpretation, geotechnical and seismic included, bear out the values in the
      design documents.
    modules: [site-conditions]
    discipline: metocean
    documents: [metocean-report, soil-report]

  - id: site-loads
    clause: NI 603 Ch 1 Sec 2 [2.4.7]
    title: Loads are calculated for the measured site conditions
    detail: "The model takes in the whole unit: the generic part, the site's own support structure and the soil."
    modules: [site-loads]
    discipline: loads
    documents: [site-load-report]

  - id: site-against-envelope
    clause: NI 603 Ch 1 Sec 2 [2.4.7]
    title: Site loads are compared with the type's envelope
    detail: Every difference is assessed, with further analysis where it matters.
    envelope: true
    modules: [site-loads]
    discipline: loads
    documents: [site-load-report]

  - id: type-still-valid
    clause: NI 603 Ch 1 Sec 2 [2.4.8]
    title: The type's design holds at this site
    detail: It is reviewed again wherever it was modified or its load envelope is exceeded.
    envelope: true
    documents: [site-load-report, general-arrangement]

  - id: site-specific-parts
    clause: NI 603 Ch 1 Sec 2 [1.1.3], [2.4.8]
    title: The site-specific parts meet the standards of the design basis
    detail: >-
      The split between generic and site-specific parts is agreed. Foundations and the rest of the support structure
      are verified for the site's loads.
    discipline: structure
    documents: [strength-report, design-basis]

  - id: national-requirements
    clause: NI 603 Ch 1 Sec 2 [2.4.1]
    title: The project meets national and local requirements
    detail: The design basis lists what the authorities ask for at the site, building and electrical codes included.
    documents: [design-basis]

  - id: marine-procedures
    clause: NI 603 Ch 1 Sec 2 [2.4.10]
    title: The project's transport and installation procedures are on file
    detail: They are taken for information, whether or not the body attends the operations.
    discipline: operations
    documents: [transport-manual, installation-manual]

  - id: other-installations
    clause: NI 603 Ch 1 Sec 2 [2.4.8]
    title: Other installations in the agreed scope suit the site
    detail: Client and body agree which further equipment, such as the balance of plant, the certificate covers.
    modules: [other-installations]
    documents: [other-installations]

  - id: project-quality-system
    clause: NI 603 Ch 1 Sec 2 [2.4.9]
    title: The quality systems of the project's manufacturers are evaluated
    detail: This covers the makers of the unit, of its site-specific support structure and of other installations.
    modules: [manufacturing-surveillance]
    discipline: materials
    documents: [quality-system]

  - id: production-witnessed
    clause: NI 603 Ch 1 Sec 2 [2.4.9]
    title: A surveyor witnesses production
    detail: >-
      Attendance is systematic, or by an agreed random sample. Sampling does not excuse the surveyor from required
      tests and examinations.
    modules: [manufacturing-surveillance]
    discipline: materials
    documents: [manufacturing-survey-report]
    survey: true

  - id: factory-acceptance
    clause: NI 603 Ch 1 Sec 2 [2.4.9]
    title: A surveyor witnesses the factory acceptance tests
    detail: Any other arrangement is agreed beforehand.
    modules: [manufacturing-surveillance]
    discipline: materials
    documents: [manufacturing-survey-report]
    survey: true

  - id: marine-operations-surveyed
    clause: NI 603 Ch 1 Sec 2 [2.4.10]
    title: A third party surveys the marine operations
    detail: It works to a written programme that sets the conditions for handling and lifting.
    modules: [installation]
    discipline: operations
    documents: [installation-report]

  - id: undamaged-on-site
    clause: NI 603 Ch 1 Sec 2 [2.4.10]
    title: The unit shows no damage after transport and installation
    detail: The surveyor finds the structure and systems in apparently good order.
    modules: [installation]
    discipline: operations
    documents: [installation-report]
    survey: true

  - id: marine-reports
    clause: NI 603 Ch 1 Sec 2 [2.4.10]
    title: The transport and installation reports are on file
    detail: They are taken for information, whether or not the body attended.
    modules: [commissioning]
    discipline: operations
    documents: [installation-report]

  - id: commissioning-surveyed
    clause: NI 603 Ch 1 Sec 2 [2.1.7], [2.4.11]
    title: Commissioning follows its manual in full
    detail: The surveyor attends to an agreed programme.
    modules: [commissioning]
    discipline: operations
    documents: [commissioning-manual, commissioning-report]
    survey: true
