# 1.14.1.1 asks for its plans for approval or review, without saying which. Plans and analyses are taken for approval,
# and site data for information. Those with a clause and purpose alone are documents of the schemes.
documents:
  general-arrangement: {clause: "1.14.1.1", purpose: approval}
  load-report: {clause: "1.14.1.1", purpose: approval}
  strength-report: {clause: "1.14.1.1", purpose: approval}
  maintenance-manual: {clause: "1.14.1.1", purpose: approval}
  specifications: {clause: "1.14.1.1", purpose: information}
  metocean-report: {clause: "1.14.1.1", purpose: information}
  soil-report: {clause: "1.14.1.1", purpose: information}
  risk-assessment: {clause: "6.1.1", purpose: information}
  installation-manual: {clause: "2.3.2", purpose: approval}
  commissioning-manual: {clause: "2.3.2", purpose: approval}
  manufacturing-plan: {clause: "2.2.2.1", purpose: approval}
  wave-record: {title: Wave record of the site, clause: "4.1.2", purpose: information, discipline: metocean, data: record}
  wind-record: {title: "Wind record of the site, as 10-minute means at hub height", clause: "1.14.1.1", purpose: information, discipline: metocean, data: record}
  current-record: {title: Surface current record of the site, clause: "4.1.2", purpose: information, discipline: metocean, data: record}
  seismic-report: {title: Seismic hazard report, clause: "1.14.1.1", purpose: information, discipline: geotechnics}
  access-drawings: {title: "Arrangement of boat landing, platforms, ladders and fenders", clause: "1.14.1.1", purpose: approval, discipline: safety}
  structural-drawings: {title: Scantlings of the supporting and secondary structures, clause: "1.14.1.1", purpose: approval, discipline: structure}
  tower-drawings: {title: Scantlings of the tower, clause: "1.14.1.1", purpose: approval, discipline: structure}
  connection-drawings: {title: "Connections of nacelle, tower, supporting structure and foundation", clause: "1.14.1.1", purpose: approval, discipline: structure}
  foundation-drawings: {title: Foundation and pile drawings, clause: "1.14.1.1", purpose: approval, discipline: geotechnics}
  concrete-drawings: {title: Concrete and reinforcement drawings, clause: "1.14.1.1", purpose: approval, discipline: structure}
  concrete-mix: {title: Concrete mix designs, clause: "1.14.1.1", purpose: approval, discipline: materials}
  material-specification: {title: Material and welding specification, clause: "3.1.2", purpose: approval, discipline: materials}
  corrosion-protection: {title: Corrosion protection design, clause: "1.14.1.1", purpose: approval, discipline: materials}
  fatigue-report: {title: Fatigue calculations, clause: "1.14.1.1", purpose: approval, discipline: structure}
  vibration-report: {title: Natural frequency calculations, clause: "5.3.1.9", purpose: approval, discipline: structure}
  foundation-report: {title: "Foundation capacity, settlement and scour calculations", clause: "1.14.1.1", purpose: approval, discipline: geotechnics}
  collision-study: {title: Collision and dropped object study, clause: "5.1.9", purpose: approval, discipline: safety}
  operating-manual: {title: Operational manual of the unit and the farm, clause: "1.14.2.1", purpose: approval, discipline: operations}
  safety-plans: {title: "Plans of fire protection, safety equipment and escape", clause: "6.1.6", purpose: approval, discipline: safety}
  electrical-diagrams: {title: "Lightning protection, earthing and lighting drawings", clause: "4.12.1.1", purpose: approval, discipline: electrical}
  inspection-plan: {title: Survey programme, clause: "2.4.1.4", purpose: approval, discipline: operations}
  rna-certificate: {title: Type and component certificates of the rotor-nacelle assembly, clause: "1.14.3.1", purpose: information, discipline: machinery}
  rna-documentation: {title: Documentation behind the rotor-nacelle certificates, clause: "1.14.3.1", purpose: information, discipline: machinery}
