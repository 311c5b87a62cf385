designation: BV NI 603
title: Current and tidal turbines
publisher: Bureau Veritas
edition: May 2015
version: 1
unit_kinds: [tidal]
include: [schemes.yaml]
schemes:
  project: {survey_plan: in-service}
