defaults:
  modules: [design-review, prototype-design]
  discipline: stability
requirements:
  - id: flooding
    clause: "5.8.1"
    title: Flooding and shifting ballast are provided for
    detail: >-
      Permanent ballast is restrained and free surfaces are counted. Pumps, with emergency power or an outside
      connection, can restore stability.
    documents: [stability-booklet]

  - id: watertight-integrity
    clause: "7.3.7.11"
    title: The unit is watertight
    detail: Hatches, openings, vents and the bilge and ballast systems are covered, in temporary phases too.
    documents: [stability-booklet]

  - id: floating-stability
    clause: "7.3.7.11"
    title: A floating unit is stable, intact and flooded
    detail: Transport, ballasting and trimming are analysed. The IMO intact stability code serves as a guide.
    when: {floating: ["yes"]}
    documents: [stability-booklet]
