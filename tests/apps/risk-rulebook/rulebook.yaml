# One scheme with a module for each register, and one with neither.
designation: TEST 3
title: Test converters
publisher: Nobody
edition: "2026"
version: 1
unit_kinds: [tidal]
basis:
  safety_level: {label: Safety level, clause: "1.1", group: General, choices: {SL1: SL1, SL2: SL2, SL3: SL3}}
documents:
  drawings: {title: Drawings, clause: "2.1", purpose: approval, discipline: structure}
  test-report: {title: Test report, clause: "2.2", purpose: information, discipline: structure}
schemes:
  prototype:
    title: Prototype certification
    certificate: Prototype Certificate
    clause: "1.2"
    validity_years: 3
    modules:
      - {id: risk, title: Risk assessment, clause: "1", role: risk}
      - {id: design, title: Design, clause: "2", role: technology}
  component:
    title: Component certification
    certificate: Component Certificate
    clause: "1.3"
    validity_years: 5
    modules:
      - {id: design, title: Design, clause: "2"}
requirements:
  - {id: hazards, clause: "1.4", title: Hazards are assessed, modules: [risk], discipline: safety, documents: [drawings]}
  - {id: strength, clause: "2.1", title: It is strong enough, modules: [design], discipline: structure, documents: [drawings]}
