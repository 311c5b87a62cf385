survey_plans:
  class-cycle:
    annual:
      title: Annual survey
      clause: 2.4.2
      interval_years: 1
      months_before: 3
      months_after: 3
      checklist:
        - {id: safe-access, clause: "2.4.1.3", title: The surveyor had safe access}
        - {id: above-water, clause: "2.4.2.2", title: "Supporting structure above water, by eye"}
        - {id: tower, clause: "2.1.2.1", title: Tower, when: {tower_certified: ["no"]}}
        - {id: splash-zone, clause: "2.4.2.2", title: "Splash zone, for wastage and damage"}
        - {id: access, clause: "2.1.2.1", title: "Boat landing, platforms and ladders"}
        - {id: marine-growth, clause: "2.4.2.3", title: "Marine growth is within the approved thickness, or is removed or justified by analysis"}
        - {id: rna-maintenance, clause: "2.4.2.4", title: "Qualified people serviced and repaired the turbine, and kept records"}
        - {id: rna-certificate, clause: "2.4.2.5", title: The turbine's type certificate is still valid}
        - {id: damage-reported, clause: "2.4.1.2", title: Any damage was reported and acceptably repaired}
        - {id: extreme-events, clause: "2.4.4", title: "An inspection followed each cyclone, hurricane or tsunami"}
    # The guidelines give no window for it. Three months before, and none after, is usual class practice.
    special:
      title: Special survey
      clause: 2.4.3
      interval_years: 5
      months_before: 3
      months_after: 0
      includes: annual
      renews: true
      checklist:
        - {id: underwater, clause: "2.4.3.2.1", title: "Submerged structure, for corrosion and damage", service: underwater}
        - {id: potentials, clause: "2.4.3.2.1", title: Cathodic potentials are measured}
        - {id: seabed, clause: "2.4.3.2.2", title: "Seabed and scour around the foundation, for settlement and rotation"}
        - {id: scour-protection, clause: "2.4.3.2.2", title: "Scour protection, where there is any"}
        - {id: underwater-growth, clause: "2.4.3.2.3", title: Abnormal marine growth under water}
        - {id: thickness, clause: "2.4.3.2.4", title: "Thickness is gauged at random, above all in the splash zone"}
        - {id: ndt, clause: "2.4.3.2.5", title: Critical joints are tested non-destructively, service: ndt}
        - {id: service-suppliers, clause: "2.4.3.3", title: "Approved suppliers did the underwater work and NDT, with the surveyor watching"}
