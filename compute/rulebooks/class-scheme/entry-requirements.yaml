# They replace the surveys of construction, installation and commissioning that the body could not attend.
defaults:
  modules: [class-construction]
  discipline: materials
  when: {built_under: [iacs, lapsed, other]}
requirements:
  - id: entry-materials
    clause: IRS 1.12.3
    title: The manufacture and testing of the materials are documented
    detail: No waiver is open to a unit that was not built under an IACS member.
    when: {built_under: [other]}
    documents: [material-specification, previous-class-records]

  - id: entry-materials-waiver
    clause: IRS 1.12.3
    title: The materials are documented, or the earlier class stands in for the records
    detail: >-
      Missing records of manufacture and testing may be waived on proof that an IACS member surveyed the construction.
    when: {built_under: [iacs, lapsed]}
    documents: [previous-class-records]

  - id: entry-unchanged
    clause: IRS 1.12.3
    title: The materials have not changed since class lapsed
    detail: It can reasonably be established that nothing done since then affects their specification.
    when: {built_under: [lapsed]}
    documents: [previous-class-records]

  - id: entry-survey
    clause: IRS 1.12.1
    title: The unit is surveyed for entry into class
    detail: The survey follows the body's rules for structures that it did not see built.
    modules: [class-installation]
    discipline: structure
    documents: [entry-survey-report]
    survey: true

  - id: entry-history
    clause: IRS 1.12.2
    title: The unit's earlier records are on file
    detail: They come with the plans that a new unit needs, and whatever else the body asks for.
    modules: [class-commissioning]
    discipline: general
    documents: [previous-class-records]
