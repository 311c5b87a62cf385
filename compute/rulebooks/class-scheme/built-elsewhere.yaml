# Classing a unit that the body did not survey as it was built. NI 572 has no such route, and borrows that of IRS
# 1.12.
features:
  built_under:
    label: Built under the survey of
    clause: IRS 1.12
    modules: [class-construction, class-installation, class-commissioning]
    choices:
      own: This body
      iacs: An IACS member, and still classed with one
      lapsed: An IACS member, but no longer classed
      other: Another society, or none
documents:
  previous-class-records: {title: Certificates and survey records from before entry into class, clause: IRS 1.12.3, purpose: information, discipline: general}
  entry-survey-report: {title: Report of the survey for entry into class, clause: IRS 1.12.1, purpose: approval, discipline: structure}
