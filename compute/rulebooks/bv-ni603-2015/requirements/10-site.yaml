defaults: {modules: [site-conditions], discipline: metocean}
requirements:
  - id: extreme-waves
    clause: Ch 1 Sec 3 [3.3.3]
    title: The extreme sea state has a 50-year return period at the site
    checks:
      - id: return-value
        check: metocean.extremes
        title: 50-year significant wave height
        inputs: {record: wave-record}
        parameters: {quantity: hs, return_period: 50}
        basis: {declared: hs_50}
      - id: contour
        check: metocean.contour
        title: 50-year contour of wave height and period
        inputs: {record: wave-record}
        parameters: {return_period: 50}
        basis: {declared_hs: hs_50}
        optional_basis: {declared_tp: tp_50}
