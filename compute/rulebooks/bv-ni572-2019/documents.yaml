# Those with a clause and purpose alone are documents of the schemes, as this note lists them.
documents:
  general-arrangement: {clause: "Sec 1 [4.1.1]", purpose: approval}
  specifications: {clause: "Sec 1 [4.2.3]", purpose: information}
  load-report: {clause: "Sec 1 [4.2.3]", purpose: information}
  strength-report: {clause: "Sec 1 [4.2.3]", purpose: information}
  metocean-report: {clause: "Sec 1 [4.2.3]", purpose: information}
  soil-report: {clause: "Sec 11 [2.1.5]", purpose: approval}
  manufacturing-plan: {clause: "Sec 1 [4.1.2]", purpose: approval}
  commissioning-manual: {clause: "Sec 1 [4.1.2]", purpose: approval}
  transport-manual: {clause: "App 5 [3.1]", purpose: information}
  installation-manual: {clause: "App 5 [3.1]", purpose: information}
  commissioning-report: {clause: "App 5 [4.1.3]", purpose: approval}
  maintenance-manual: {clause: "App 5 [5.1.1]", purpose: information}
  wave-record: {title: Wave record of the site, clause: "App 2 [1.2.4]", purpose: information, discipline: metocean, data: record}
  wind-record: {title: "Wind record of the site, as 10-minute means at hub height", clause: "App 2 [1.2.4]", purpose: information, discipline: metocean, data: record}
  current-record: {title: Surface current record of the site, clause: "App 2 [1.2.4]", purpose: information, discipline: metocean, data: record}
  structural-drawings: {title: Structural drawings of the platform and tower, clause: "Sec 1 [4.1.1]", purpose: approval, discipline: structure}
  access-drawings: {title: "Drawings of access, boat landing and outfit", clause: "Sec 1 [4.1.1]", purpose: approval, discipline: safety}
  operating-manual: {title: Operating manual, clause: "Sec 1 [4.1.1]", purpose: approval, discipline: operations}
  stability-booklet: {title: Trim and stability booklet, clause: Sec 6 Tab 1, purpose: approval, discipline: stability}
  inclining-report: {title: Lightweight survey and inclining test report, clause: Sec 6 Tab 1, purpose: approval, discipline: stability}
  watertight-plan: {title: Watertight compartments and downflooding points, clause: Sec 6 Tab 1, purpose: information, discipline: stability}
  mooring-drawings: {title: Details of the station keeping system and anchors, clause: "Sec 1 [4.1.1]", purpose: approval, discipline: mooring}
  mooring-report: {title: Mooring or tendon analysis, clause: "Sec 1 [4.2.3]", purpose: information, discipline: mooring}
  foundation-report: {title: Anchor and foundation calculations, clause: "Sec 1 [4.2.3]", purpose: information, discipline: geotechnics}
  hydrodynamic-report: {title: Hydrodynamic and air gap analysis, clause: "Sec 1 [4.2.3]", purpose: information, discipline: loads}
  fatigue-report: {title: Fatigue calculations, clause: "Sec 1 [4.2.3]", purpose: information, discipline: structure}
  inspection-plan: {title: "Inspection, maintenance and test plan", clause: "Sec 1 [4.1.1]", purpose: approval, discipline: operations}
  material-specification: {title: Material and welding specification, clause: "Sec 1 [4.1.3]", purpose: approval, discipline: materials}
  corrosion-protection: {title: Corrosion protection plan, clause: "Sec 4 [1.2.1]", purpose: approval, discipline: materials}
  piping-diagrams: {title: Bilge and ballast diagrams, clause: Sec 12, purpose: approval, discipline: machinery}
  electrical-diagrams: {title: "Electrical, lightning protection and marking drawings", clause: "Sec 12 [4]", purpose: approval, discipline: electrical}
  component-data: {title: "Masses, inertias and stiffnesses of the turbine's components", clause: "Sec 1 [4.2.3]", purpose: information, discipline: machinery}
  control-description: {title: Description of the control and safety systems, clause: "Sec 1 [4.2.3]", purpose: information, discipline: electrical}
  machinery-drawings: {title: Arrangement and description of the turbine's machinery, clause: "App 4 [1.3.1]", purpose: information, discipline: machinery}
  machinery-report: {title: "Drivetrain, gear, bearing and brake calculations", clause: "App 4 [4]", purpose: information, discipline: machinery}
  rna-certificate: {title: Type certificate of the rotor-nacelle assembly, clause: "Sec 1 [1.1.3]", purpose: information, discipline: machinery}
  decommissioning-plan: {title: Decommissioning programme, clause: "App 5 [6.1.1]", purpose: information, discipline: operations}
