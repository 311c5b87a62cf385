defaults:
  modules: [site-design, prototype-design, class-design]
  discipline: geotechnics
requirements:
  - id: foundation-design
    clause: Sec 11 [1.2.1], [3.1.1]
    title: Anchors and foundations meet NI 605
    detail: >-
      They are designed on the site's own soil data, and protected from corrosion as that note says (Sec 4 [1.2.7]).
    documents: [foundation-report, soil-report]

  - id: tlp-foundations
    clause: Sec 11 [1.2.2]
    title: The foundations of a tension leg platform meet NR578
    detail: Sec 7 of those rules applies.
    when: {floater: [tlp]}
    documents: [foundation-report]
