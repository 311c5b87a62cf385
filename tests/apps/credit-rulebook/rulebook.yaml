# Every scheme, with credits and class, and no check: a certificate under it takes a moment.
designation: TEST 2
title: Test schemes
publisher: Nobody
edition: "2026"
version: 1
unit_kinds: [tidal, wave]
features:
  built_under: {label: Built under, clause: "1.2", choices: {own: This body, iacs: An IACS member, lapsed: No longer classed, other: Another or none}}
notations:
  TT: {meaning: Test turbine, clause: "1.5"}
  Operation at site: {meaning: Restricted to its site, clause: "1.5"}
identification:
  number: {label: Identification number, clause: "1.6"}
  latitude: {label: Latitude, clause: "1.6"}
  longitude: {label: Longitude, clause: "1.6"}
  water_depth: {label: Still water depth, clause: "1.6"}
  hub_height: {label: Hub height, clause: "1.6"}
  installed_on: {label: Date of installation, clause: "1.6"}
  commissioned_on: {label: Date of commissioning, clause: "1.6"}
basis:
  hs_50: {label: Wave height, clause: "2.1", group: Site, unit: m, onerous: higher}
  cold: {label: Lowest temperature, clause: "2.1", group: Site, unit: degC, onerous: lower}
  growth: {label: Marine growth, clause: "2.1", group: Site, unit: m, onerous: higher}
  yield_strength: {label: Yield strength, clause: "3.1", group: Materials, unit: Pa}
documents:
  drawings: {title: Drawings, clause: "3.1", purpose: approval, discipline: structure}
schemes:
  component:
    {title: Component certification, certificate: Component Certificate, clause: "1.3", validity_years: 5, modules: [{id: design, title: Design, clause: "3"}]}
  type:
    title: Type certification
    certificate: Type Certificate
    clause: "1.3"
    validity_years: 5
    credits: component
    annual_report: true
    manufacturing_review_years: 2
    modules:
      - {id: design, title: Design, clause: "3"}
      - {id: works, title: Manufacturing, clause: "4", after: [design], role: manufacturing}
  project:
    title: Project certification
    certificate: Project Certificate
    clause: "1.4"
    validity_years: null
    credits: type
    without_credit: [design, works]
    modules:
      - {id: site, title: Site conditions, clause: "2"}
      - {id: site-design, title: Site design, clause: "5", after: [site], role: envelope}
  class:
    {title: Classification, certificate: Certificate of Classification, clause: "1.4", validity_years: null, modules: [{id: class-basis, title: Class basis, clause: "6"}]}
requirements:
  - {id: waves, clause: "2.1", title: The waves are known, modules: [site], discipline: metocean, basis: [hs_50], optional_basis: [growth]}
  - {id: strength, clause: "3.1", title: It is strong enough, modules: [design], discipline: structure, documents: [drawings], basis: [hs_50, yield_strength], optional_basis: [cold]}
  - {id: works, clause: "4.1", title: It can be built, modules: [works], discipline: materials, documents: [drawings]}
  - {id: yard, clause: "4.2", title: A foreign yard is audited, modules: [works], discipline: materials, documents: [drawings], when: {built_under: [other]}}
  - {id: foundation, clause: "5.1", title: The foundation holds, modules: [site-design], discipline: geotechnics, documents: [drawings], envelope: true}
  - {id: rna, clause: "6.1", title: The rotor has a type certificate, modules: [class-basis], discipline: machinery, documents: [drawings], third_party_certificate: true}
