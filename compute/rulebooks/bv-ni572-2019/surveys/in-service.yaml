survey_plans:
  in-service:
    # The note gives no window. Three months either side is usual class practice.
    annual:
      title: Annual review
      clause: App 5 [5.2.3]
      interval_years: 1
      months_before: 3
      months_after: 3
      checklist:
        - {id: maintenance-reports, clause: "App 5 [5.2.3]", title: The maintenance reports for the year are in order}
        - {id: damage-records, clause: "App 5 [5.2.3]", title: Records of damage and repair are acceptable}
        - {id: open-issues, clause: "App 5 [5.2.3]", title: Each open issue is documented with its remedy}
        - {id: modifications, clause: "App 5 [5.2.3]", title: Design changes were reported promptly}
        - {id: revised-procedures, clause: "App 5 [5.1.3]", title: Revised manuals and plans were sent for review}
    periodic:
      title: Periodic inspection
      clause: App 5 [5.2.2]
      interval_years: 5
      months_before: 3
      months_after: 3
      includes: annual
      agreed: true
      checklist:
        - {id: plan-followed, clause: "App 5 [5.2.1]", title: The maintenance manual and inspection plan are being followed}
        - {id: blades, clause: "App 5 [5.2.1]", title: Rotor blades}
        - {id: drive-train, clause: "App 5 [5.2.1]", title: Drivetrain and any gearbox}
        - {id: generator, clause: "App 5 [5.2.1]", title: Generator}
        - {id: electrical, clause: "App 5 [5.2.1]", title: Electrical installation}
        - {id: control, clause: "App 5 [5.2.1]", title: Control and safety systems}
        - {id: brakes, clause: "App 5 [5.2.1]", title: Locks and mechanical brakes}
        - {id: main-structure, clause: "App 5 [5.2.1]", title: Hub and nacelle frame}
        - {id: support, clause: "App 5 [5.2.1]", title: Tower and hull}
        - {id: station-keeping, clause: "App 5 [5.2.1]", title: "Mooring lines or tendons, and their foundations"}
        - {id: corrosion, clause: "App 5 [5.2.1]", title: Coatings and cathodic protection}
        - {id: scour, clause: "App 5 [5.2.1]", title: "Scour protection at the anchors, where there is any"}
