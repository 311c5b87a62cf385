# Beyond those of the schemes.
documents:
  wave-record: {title: Wave record of the site, clause: "Ch 1 Sec 3 [2.3.2]", purpose: information, discipline: metocean, data: record}
  loading-manual: {title: Loading manual, clause: "Ch 1 Sec 1 [3.1.1]", purpose: approval, discipline: loads}
  turbine-drawings: {title: "Structural drawings of the hub, nacelle and any duct", clause: "Ch 1 Sec 1 [3.1.1]", purpose: approval, discipline: structure}
  blade-drawings: {title: Structural drawings of the blades, clause: "Ch 1 Sec 1 [3.1.1]", purpose: approval, discipline: structure}
  structural-drawings: {title: Structural drawings of the support structure, clause: "Ch 1 Sec 1 [3.1.1]", purpose: approval, discipline: structure}
  foundation-drawings: {title: Foundation drawings, clause: "Ch 1 Sec 1 [3.1.1]", purpose: approval, discipline: geotechnics}
  mooring-drawings: {title: "Mooring pattern, line make-up and anchor drawings", clause: "Ch 1 Sec 1 [3.1.1]", purpose: approval, discipline: mooring}
  electrical-arrangement: {title: Arrangement of the electrical installation, clause: "Ch 1 Sec 1 [3.1.2]", purpose: approval, discipline: electrical}
  electrical-diagrams: {title: Single-line diagram and circuit schematics, clause: "Ch 1 Sec 1 [3.1.2]", purpose: approval, discipline: electrical}
  electrical-studies: {title: Short-circuit and compatibility studies, clause: "Ch 1 Sec 1 [3.1.2]", purpose: approval, discipline: electrical}
  electrical-specifications: {title: "Specifications of generator, converter, transformers, cables and connectors", clause: "Ch 1 Sec 1 [3.1.2]", purpose: approval, discipline: electrical}
  electrical-test-programme: {title: Programme of electrical tests and trials, clause: "Ch 1 Sec 1 [3.1.2]", purpose: approval, discipline: electrical}
  inspection-plan: {title: In-service inspection and test plan, clause: "Ch 1 Sec 1 [3.1.3]", purpose: approval, discipline: operations}
  component-data: {title: "Masses, inertias and stiffnesses of the main components", clause: "Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: machinery}
  control-description: {title: Description of the control and safety system, clause: "Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: electrical}
  hydrodynamic-report: {title: Hydrodynamic calculations of the rotor, clause: "Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: loads}
  blade-report: {title: Blade calculations, clause: "Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: structure}
  fatigue-report: {title: Fatigue calculations, clause: "Ch 2 Sec 1 [2.3.1]", purpose: information, discipline: structure}
  vibration-report: {title: Natural frequency calculations, clause: "Ch 2 Sec 1 [3.1.1]", purpose: information, discipline: structure}
  foundation-report: {title: Foundation and scour calculations, clause: "Ch 1 Sec 1 [3.2.1]", purpose: information, discipline: geotechnics}
  collision-study: {title: Ship traffic and collision study, clause: "Ch 1 Sec 3 [3.4.2]", purpose: information, discipline: safety}
  material-specification: {title: Material and welding specification, clause: "Ch 1 Sec 4 [1.1.1]", purpose: approval, discipline: materials}
  corrosion-protection: {title: Corrosion protection design, clause: "Ch 1 Sec 4 [1.2]", purpose: approval, discipline: materials}
  decommissioning-plan: {title: Decommissioning programme, clause: "Ch 1 App 1 [6.1.1]", purpose: information, discipline: operations}
