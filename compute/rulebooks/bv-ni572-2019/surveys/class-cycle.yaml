# The note has no annual and special cycle. This one takes the dates and scope of IRS 2.4, for a floating unit.
survey_plans:
  class-cycle:
    annual:
      title: Annual survey
      clause: IRS 2.4.2
      interval_years: 1
      months_before: 3
      months_after: 3
      checklist:
        - {id: above-water, clause: IRS 2.4.2.2, title: "Hull and tower above water, by eye"}
        - {id: splash-zone, clause: IRS 2.4.2.2, title: "Splash zone, for wastage and damage"}
        - {id: access, clause: IRS 2.1.2.1, title: "Boat landing, platforms and ladders"}
        - {id: marine-growth, clause: IRS 2.4.2.3, title: "Marine growth is within the design thickness, or removed or justified"}
        - {id: maintenance-reports, clause: "App 5 [5.2.3]", title: "Maintenance, damage and repair records for the year"}
        - {id: open-issues, clause: "App 5 [5.2.3]", title: Open issues and design changes were reported}
        - {id: rna-certificate, clause: IRS 2.4.2.5, title: The turbine's type certificate is still valid}
    special:
      title: Special survey
      clause: IRS 2.4.3
      interval_years: 5
      months_before: 3
      months_after: 0
      includes: annual
      renews: true
      checklist:
        - {id: underwater, clause: IRS 2.4.3.2.1, title: "Hull under water, for corrosion and damage", service: underwater}
        - {id: potentials, clause: IRS 2.4.3.2.1, title: Cathodic potentials are measured}
        - {id: station-keeping, clause: "App 5 [5.2.1]", title: "Mooring lines or tendons, their foundations and any scour protection"}
        - {id: underwater-growth, clause: IRS 2.4.3.2.3, title: Abnormal marine growth under water}
        - {id: thickness, clause: IRS 2.4.3.2.4, title: "Thickness is gauged at random, above all in the splash zone", when: {steel: ["yes"]}}
        - {id: ndt, clause: IRS 2.4.3.2.5, title: Critical joints are tested non-destructively, service: ndt}
        - {id: systems, clause: "App 5 [5.2.1]", title: "Electrical, control and safety systems"}
        - {id: service-suppliers, clause: IRS 2.4.3.3, title: "Approved suppliers did the underwater work and NDT, with the surveyor watching"}
