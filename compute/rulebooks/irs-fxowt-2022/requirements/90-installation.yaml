defaults:
  modules: [installation, class-installation]
  discipline: operations
  when: {built_under: [own]}
requirements:
  - id: installation-plan
    clause: "2.3.2"
    title: The installation and commissioning plan is approved
    detail: It covers the items within the scope of class.
    modules: [site-design, class-installation]
    documents: [installation-manual, commissioning-manual]

  - id: foundation-installed
    clause: 2.3.3 a
    title: A surveyor witnesses the foundation's installation
    detail: The IRS fixed structure rules apply to piles and shallow foundations.
    discipline: geotechnics
    documents: [installation-report]
    survey: true

  - id: structure-installed
    clause: 2.3.3 b
    title: A surveyor witnesses the supporting structure's installation
    detail: Concrete cast and cured in place is attended at the quality plan's hold points.
    documents: [installation-report]
    survey: true

  - id: tower-installed
    clause: 2.3.3 c
    title: A surveyor witnesses the tower's installation
    detail: This applies whichever certificate covers the tower's design.
    documents: [installation-report]
    survey: true

  - id: site-welding
    clause: 2.3.3 d
    title: A surveyor witnesses welding and NDT at the site
    detail: It covers all such work during installation.
    discipline: materials
    documents: [installation-report]
    survey: true

  - id: installation-tolerances
    clause: "2.3.5"
    title: The unit stands within its design tolerances
    detail: Any damage or deviation is reported, with its significance and the remedy.
    documents: [installation-report]

  - id: surveyor-access
    clause: 2.3.4, 2.3.6
    title: The surveyor has safe access and the turbine's type certificate
    detail: Both are provided for the survey.
    documents: [installation-report, rna-certificate]
    survey: true

  - id: installation-damage
    clause: 2.3.3 e
    title: Fitting the tower, turbine and cable has damaged nothing
    detail: The surveyor confirms it before and after the final installation.
    modules: [commissioning, class-commissioning]
    documents: [commissioning-report]
    survey: true
