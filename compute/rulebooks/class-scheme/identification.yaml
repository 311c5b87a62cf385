# What IRS 1.6 has embossed on the plate. NI 572 lists nothing, so a unit classed under it records the same.
identification:
  number: {label: Identification number given by the body, clause: IRS 1.6.2.1}
  latitude: {label: Latitude, clause: IRS 1.6.2.2}
  longitude: {label: Longitude, clause: IRS 1.6.2.2}
  water_depth: {label: Still water depth, clause: IRS 1.6.2.3}
  hub_height: {label: Hub height, clause: IRS 1.6.2.4}
  installed_on: {label: Date of installation, clause: IRS 1.6.2.5}
  commissioned_on: {label: Date of commissioning, clause: IRS 1.6.2.5}
