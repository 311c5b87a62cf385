# The specification lists no documents. These are what its clauses imply: the design for approval, and data for
# information. Those with a clause and purpose alone are documents of the schemes.
documents:
  design-basis: {clause: "5.10", purpose: approval}
  risk-assessment: {clause: "5.1", purpose: approval}
  load-report: {clause: "7.3", purpose: approval}
  strength-report: {clause: "9.1", purpose: approval}
  installation-manual: {clause: "13.1", purpose: approval}
  transport-manual: {clause: "13.1", purpose: approval}
  maintenance-manual: {title: Operation and maintenance manual, clause: "12.3", purpose: approval}
  wave-record: {title: Wave record or hindcast of the site, clause: "6.2.3", purpose: information, discipline: metocean, data: record}
  current-record: {title: Surface current record of the site, clause: "6.3.2", purpose: information, discipline: metocean, data: record}
  wind-record: {title: "Wind record of the site, as 10-minute means at 10 m", clause: "6.4", purpose: information, discipline: metocean, data: record}
  seismic-report: {title: Seismic hazard report, clause: "6.7", purpose: information, discipline: geotechnics}
  hydrodynamic-report: {title: Hydrodynamic model and its validation, clause: A.4, purpose: approval, discipline: loads}
  collision-study: {title: Vessel and debris impact study, clause: "7.3.7.10", purpose: approval, discipline: safety}
  structural-drawings: {title: Structural drawings, clause: "9.1", purpose: approval, discipline: structure}
  concrete-drawings: {title: Concrete and reinforcement drawings, clause: "9.3.12", purpose: approval, discipline: structure}
  laminate-specification: {title: Laminate and joint specification, clause: "8.4.4.2", purpose: approval, discipline: materials}
  material-specification: {title: Material and welding specification, clause: "8.2", purpose: approval, discipline: materials}
  material-tests: {title: Material test reports, clause: "8.2", purpose: information, discipline: materials}
  corrosion-protection: {title: Corrosion protection design, clause: C.1, purpose: approval, discipline: materials}
  fatigue-report: {title: Fatigue calculations, clause: "7.3.4.3", purpose: approval, discipline: structure}
  vibration-report: {title: "Resonance analysis, with a Campbell diagram", clause: D.5, purpose: approval, discipline: structure}
  stability-booklet: {title: Stability and watertight integrity report, clause: "7.3.7.11", purpose: approval, discipline: stability}
  mooring-drawings: {title: Mooring and anchor drawings, clause: "11.2", purpose: approval, discipline: mooring}
  mooring-report: {title: Mooring analysis, clause: "11.2", purpose: approval, discipline: mooring}
  foundation-drawings: {title: Foundation drawings, clause: "11.3", purpose: approval, discipline: geotechnics}
  foundation-report: {title: Foundation and scour calculations, clause: "11.3", purpose: approval, discipline: geotechnics}
  control-description: {title: Functional design specification of control and protection, clause: "10.3", purpose: approval, discipline: electrical}
  electrical-diagrams: {title: "Electrical diagrams, with isolation and lightning protection", clause: "10.2", purpose: approval, discipline: electrical}
  machinery-report: {title: Design of the power take-off and other machinery, clause: B.3, purpose: approval, discipline: machinery}
  reliability-report: {title: Reliability assessment and qualification tests, clause: B.1, purpose: approval, discipline: general}
  inspection-plan: {title: Inspection and maintenance strategy, clause: "12.3", purpose: approval, discipline: operations}
  decommissioning-plan: {title: Decommissioning programme, clause: "13.8", purpose: information, discipline: operations}
