basis:
  hs_50: {label: "Significant wave height, 50-year", clause: "Ch 1 Sec 3 [3.3.3]", group: Waves, unit: m, minimum: 0, maximum: 25, onerous: higher}
  tp_50: {label: Peak period with the 50-year wave height, clause: "Ch 1 Sec 3 [2.3.2]", group: Waves, unit: s, minimum: 1, maximum: 40}
