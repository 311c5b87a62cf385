# Clause 12 sets no intervals. These are the project scheme's, a yearly review and an inspection every five years,
# with the usual window. The three plans are the strategies of 12.3.
survey_plans:
  time-based:
    annual: &annual
      title: Annual review
      clause: "12.4"
      interval_years: 1
      months_before: 3
      months_after: 3
      checklist:
        - &identity {id: record-identity, clause: "12.4", title: "Each record names the unit, the part, and the people and equipment used"}
        - &hours {id: record-hours, clause: "12.4", title: "Running hours, modes, energy and idle hours are logged"}
        - &faults {id: record-faults, clause: "12.4", title: "Each fault has its nature, and the times of its report and repair"}
        - &actions {id: record-actions, clause: "12.4", title: "Tests, inspections and remedies are described, with photographs"}
        - &open {id: open-issues, clause: "12.4", title: Issues left from earlier work have been reviewed}
        - &manual {id: manual-followed, clause: "12.6", title: Trained people did the work as the manual says}
        - &deviations {id: deviations, clause: "12.5", title: Unexpected findings were investigated and fed into the risk assessment}
        - {id: intervals-kept, clause: "12.3", title: Each task was done at its set interval}
    periodic: &periodic
      title: Periodic inspection
      clause: "12.5"
      interval_years: 5
      months_before: 3
      months_after: 3
      includes: annual
      agreed: true
      checklist:
        - {id: degradation, clause: "12.5", title: "Cracks, wear and tolerances are within what the design expects"}
        - {id: leaks, clause: "12.5", title: Seals and watertight compartments do not leak}
        - {id: critical-zones, clause: B.2, title: Zones that the design lists as weak or critical}
        - {id: corrosion-rates, clause: C.2.2, title: Measured corrosion confirms the assumed rates, when: {steel: ["yes"]}}
        - {id: coatings, clause: C.2.3, title: Coatings and other corrosion protection}
        - {id: marine-growth, clause: "6.8", title: Marine growth is within the thickness in the manual}
        - {id: mooring, clause: "12.5", title: Mooring lines and anchors, when: {foundation: [moored]}}
        - {id: foundation, clause: "12.5", title: Foundation and the seabed around it, when: {foundation: [piled, gravity]}}
        - {id: wear-parts, clause: "12.3", title: Wearing parts are within their replacement criteria}
        - {id: protection, clause: "12.3", title: Protection systems pass their function checks}
        - {id: baseline, clause: "12.5", title: Findings are compared with the design and commissioning baseline}
  condition-based:
    annual:
      <<: *annual
      checklist: [*identity, *hours, *faults, *actions, *open, *manual, *deviations,
        {id: monitoring, clause: "12.3", title: "Monitoring worked, and maintenance followed whenever a threshold was reached"}]
    periodic: *periodic
  risk-based:
    annual:
      <<: *annual
      checklist: [*identity, *hours, *faults, *actions, *open, *manual, *deviations,
        {id: intervals-reassessed, clause: "12.3", title: The intervals still match the current risks and reliability}]
    periodic: *periodic
