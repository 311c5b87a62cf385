survey_plans:
  in-service:
    # The note gives no window. Three months either side is usual class practice.
    annual:
      title: Annual review
      clause: Ch 1 Sec 2 [2.4.13]
      interval_years: 1
      months_before: 3
      months_after: 3
      checklist:
        - {id: monitoring-reports, clause: "Ch 1 Sec 2 [2.4.2]", title: Monitoring and operating reports show the unit run within its manuals}
        - {id: maintenance-reports, clause: "Ch 1 App 1 [5.2.3]", title: The year's maintenance follows the manual}
        - {id: damage-records, clause: "Ch 1 App 1 [5.2.3]", title: Damage and repairs are recorded and acceptable}
        - {id: open-issues, clause: "Ch 1 App 1 [5.2.3]", title: "Open issues were reported at once, with the action taken"}
        - {id: modifications, clause: "Ch 1 App 1 [5.2.3]", title: Every change to the design was reported for evaluation}
        - {id: revised-procedures, clause: "Ch 1 App 1 [5.1.3]", title: Revisions of the maintenance manual and inspection plan were reviewed}
    periodic:
      title: Periodic inspection
      clause: Ch 1 App 1 [5.2.2]
      interval_years: 5
      months_before: 3
      months_after: 3
      includes: annual
      agreed: true
      checklist:
        - {id: plan-followed, clause: "Ch 1 App 1 [5.2.1]", title: Inspections and tests have kept to the approved plan}
        - {id: blades, clause: "Ch 1 App 1 [5.2.1]", title: Rotor blades}
        - {id: drive-train, clause: "Ch 1 App 1 [5.2.1]", title: "Drive train, with any gearbox"}
        - {id: generator, clause: "Ch 1 App 1 [5.2.1]", title: Generator}
        - {id: electrical, clause: "Ch 1 App 1 [5.2.1]", title: Electrical installation}
        - {id: control, clause: "Ch 1 App 1 [5.2.1]", title: Control and safety systems}
        - {id: brakes, clause: "Ch 1 App 1 [5.2.1]", title: Locks and mechanical brakes}
        - {id: main-structure, clause: "Ch 1 App 1 [5.2.1]", title: "Hub, nacelle frame and other main structure"}
        - {id: support, clause: "Ch 1 App 1 [5.2.1]", title: Support structure and foundation}
        - {id: corrosion, clause: "Ch 1 App 1 [5.2.1]", title: Coatings and cathodic protection}
        - {id: duct, clause: "Ch 1 App 1 [5.2.1]", title: Duct, when: {ducted: ["yes"]}}
        - {id: scour, clause: "Ch 1 App 1 [5.2.1]", title: "Scour protection, where there is any"}
