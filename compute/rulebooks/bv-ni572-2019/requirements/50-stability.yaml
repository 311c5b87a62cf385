defaults:
  modules: [design-review, prototype-design, class-design]
  discipline: stability
requirements:
  - id: stability-criteria
    clause: Sec 6 [1.1.1], [1.2], [1.3]
    title: The stability criteria that govern are identified
    detail: The client's own criteria add to the note's and go in the design criteria statement. Statutory ones prevail.
    documents: [stability-booklet]

  - id: watertight-integrity
    clause: Sec 6 [1.4.1], [1.5.1]
    title: Compartments, downflooding points and closing instructions are documented
    detail: The operating manual covers stability and watertight and weathertight integrity.
    documents: [watertight-plan, operating-manual]

  - id: inclining-test
    clause: Sec 6 [1.5.1], Tab 1
    title: The lightweight survey and inclining test are approved
    detail: Their results support the stability booklet.
    modules: [manufacturing-surveillance, class-construction]
    documents: [inclining-report]

  - id: stability-loading
    clause: Sec 6 [2.1.1]
    title: Loading conditions include everything that heels or weighs on the unit
    detail: >-
      They take the site's weather, green water, rotor moment, cable and mooring weight, frozen ballast and the worst
      failure of active ballast.
    documents: [stability-booklet]

  - id: stability-icing
    clause: Sec 6 [2.2.1]
    title: Stability allows for ice and snow
    detail: Take 140 kg/m² on horizontal and 70 kg/m² on side or sloping surfaces, unless local rules differ.
    when: {icing: ["yes"]}
    documents: [stability-booklet]

  - id: wind-heeling
    clause: Sec 6 [2.3]
    title: The wind heeling moment is correctly derived
    detail: >-
      It sums hull, tower and rotor thrust, with the coefficients of Tab 2 and 3. Normal wind is the lesser of cut-out
      and the 1-year speed (36 m/s without data). Extreme wind is the 100-year speed (51.5 m/s without data).
    documents: [stability-booklet]

  - id: current-heeling
    clause: Sec 6 [2.4]
    title: The current's heeling moment is included
    detail: >-
      The drag coefficient is 1 without data. Levers start at the centre of lateral resistance, or at the fairleads if
      the mooring is counted.
    documents: [stability-booklet]

  - id: stability-cases
    clause: Sec 6 [2.5], [3.1.2], Tab 5
    title: Every stability case is calculated
    detail: >-
      They are lightweight, transit, installation, maintenance, and both operating and parked at the two extreme
      draughts and with one line lost.
    documents: [stability-booklet]

  - id: tendon-stability
    clause: Sec 6 [3.1.3]
    title: A unit held upright by its tendons or lines cannot overturn
    detail: >-
      The analysis combines wind, waves and current, with one line or tendon damaged. It may replace the metacentric
      criteria.
    when: {station_keeping: [tendons, taut]}
    documents: [stability-booklet, mooring-report]

  - id: alternative-stability
    clause: Sec 6 [3.1.4]
    title: Any alternative stability criterion is equally safe
    detail: >-
      It keeps positive initial stability, and treats realistic wind and waves, dynamic response, flooding and capsize
      with a margin.
    documents: [stability-booklet]

  - id: lightweight-stability
    clause: Sec 6 [4.1.1], [4.1.2]
    title: The unit is stable when light, in transit and being installed
    detail: >-
      Lightweight GM is positive. The criteria for transit, installation and maintenance are submitted for approval.
    documents: [stability-booklet]

  - id: intact-stability
    clause: Sec 6 [4.1.3]
    title: The intact unit is stable, operating and parked
    detail: >-
      Under wind and current, GM is at least 0.15 m and freeboard stays positive. The righting area is at least 1.3
      times the heeling area, up to the second intercept or downflooding if sooner. [3.1.3] may replace this.
    documents: [stability-booklet, watertight-plan]

  - id: damage-exemption
    clause: Sec 6 [1.1.3]
    title: An unmanned unit has damage stability or can do without it
    detail: >-
      Exemption needs no threat to life, no uncontrolled pollution, no collision with neighbours and no contrary
      national rule. A flooding risk analysis is advised. A unit that is not exempt meets [5.1] and [5.2] in full:
      flooded and heeled by the weather, its deck edge stays dry and its righting area at least equals the heeling area.
    when: {manned: ["no"]}
    documents: [stability-booklet, risk-assessment]

  - id: damage-extent
    clause: Sec 6 [5.1]
    title: The assumed damage is large enough
    detail: >-
      The advice is one compartment in under 100 m of water and two beyond, from 2 m below to 2 m above the waterline
      and 1.5 m deep. Each submerged space with a ballast pump or sea-cooled machinery floods separately.
    when: {manned: ["yes"]}
    documents: [stability-booklet, watertight-plan]

  - id: damage-stability
    clause: Sec 6 [5.2]
    title: The damaged unit stays afloat and upright
    detail: >-
      Heeled by the weather, its waterline stays below the deck edge, and the righting area at least equals the
      heeling area. Lightweight GM is positive, and criteria for temporary phases are approved.
    when: {manned: ["yes"]}
    documents: [stability-booklet]
