defaults:
  modules: [design-review, prototype-design, component-design, class-design]
  discipline: structure
  when: {component: [hull]}
requirements:
  - id: continuity
    clause: Sec 7 [2.1.1]
    title: The structure is continuous
    detail: >-
      Framing follows the flow of stress, sections change gradually, and openings are rounded and kept from highly
      stressed areas.
    documents: [structural-drawings]

  - id: column-bracing
    clause: Sec 7 [2.1.1]
    title: Columns can carry the full axial strength of their braces
    detail: Look at the structure inside the column at each brace.
    when: {floater: [column_stabilised]}
    documents: [structural-drawings]

  - id: plating-details
    clause: Sec 7 [2.1.2], [2.1.3]
    title: Snipes, inserts and doublers are properly detailed
    detail: >-
      Snipes are under 30°, and inserts at least match the plate's quality. Doublers take compression only, with slot
      welds when wider than 20 thicknesses (25 for plate over 15 mm).
    when: {steel: ["yes"]}
    documents: [structural-drawings]

  - id: stiffening
    clause: Sec 7 [2.1.4] to [2.1.6]
    title: Stiffeners, girders and supports follow the ship rules
    detail: >-
      NR467 Pt B Ch 4 Sec 3 applies. Attachments land on bulkheads or beams, with cut-outs collared and buckling
      checked beneath.
    when: {steel: ["yes"]}
    documents: [structural-drawings]

  - id: welding
    clause: Sec 7 [2.1.7]
    title: Welded joints meet NR426
    detail: This includes tubular joints. Fillets may be sized to AWS D1.1.
    when: {steel: ["yes"]}
    documents: [structural-drawings, material-specification]

  - id: small-hatches
    clause: Sec 7 [2.2.1]
    title: Small hatches meet the ship rules
    detail: NR467 Pt B Ch 8 Sec 8 applies.
    documents: [structural-drawings]

  - id: design-format
    clause: Sec 7 [3.1], Tab 1, Tab 2
    title: One design format is applied with its own factors
    detail: >-
      Working stress is the norm. In LRFD, operational and environmental loads take 1.35 (N), 1.1 (A) and 1.5 (T),
      fixed loads 1.0, accidental 1.1 and favourable 0.9. Material takes 1.02, resistance follows Tab 2, and fatigue
      takes 1.0.
    documents: [strength-report]

  - id: yielding
    clause: Sec 7 [4.1], [4.2.1]
    title: Equivalent stresses are within the allowable
    detail: >-
      The limit is the reference stress over 1.35 (N), 1.10 (A) or 1.50 (T). Where loads are known with high
      confidence, the first two factors may be cut by 15 %.
    documents: [strength-report, structural-drawings]

  - id: tubulars
    clause: Sec 7 [4.1.3], [4.3.3]
    title: Tubular members and joints resist combined loads
    detail: >-
      A member with D/t under 120 is checked to a recognised code for axial force with bending or pressure, shear,
      hydrostatic collapse and buckling.
    when: {steel: ["yes"]}
    documents: [strength-report]

  - id: buckling
    clause: Sec 7 [4.3.1], [4.3.2], [4.3.5]
    title: Panels, stiffeners and pillars do not buckle
    detail: >-
      By NI 615, utilisation is at most 1/1.50 (N), 1/1.20 (A) or 1/1.67 (T). Where loads are known with high
      confidence, the first two factors may be cut by 15 %.
    documents: [strength-report]

  - id: shell-buckling
    clause: Sec 7 [4.3.4]
    title: Cylindrical shells buckle neither locally nor overall
    detail: This holds with or without ring stiffeners.
    documents: [strength-report]

  - id: fatigue-method
    clause: Sec 7 [5.1.1] to [5.1.6]
    title: Fatigue is evaluated wherever it can cause failure
    detail: >-
      The method is NI 611 or an accepted one, with documented stress concentrations and joint classes. A long tow may
      count too.
    documents: [fatigue-report]

  - id: corrosion-fatigue
    clause: Sec 7 [5.1.7]
    title: Fatigue allows for corrosion
    detail: >-
      Protected steel loses no thickness. Once protection ends, use the free-corrosion curve and deduct the whole
      addition. Steel that is never protected uses that curve and loses half.
    when: {steel: ["yes"]}
    documents: [fatigue-report]

  - id: fatigue-damage
    clause: Sec 7 [5.1.4], [5.2], Tab 5
    title: Fatigue damage over the design life is within its limit
    detail: >-
      For no access, underwater and dry inspection the limits are 0.1, 0.25 and 0.5 (critical), 0.2, 0.4 and 0.6
      (crucial), and 0.3, 0.6 and 1.0 (other). Primary members and the watertight shell are critical if manned and
      crucial if not, unless shown otherwise.
      The limits assume an inspection every five years. A part designed to need none counts as having no access.
    documents: [fatigue-report]
    basis: [design_life]

  - id: serviceability
    clause: Sec 7 [6]
    title: Motions and deformations stay within what the turbine tolerates
    detail: >-
      The maker's limits govern inclination, acceleration and vibration. Offset, cracking and tightness are
      considered. By default a deck beam deflects at most 1/300 of its span.
    documents: [strength-report]

  - id: hull-scantlings
    clause: Sec 8 [1]
    title: Plating, stiffeners and girders are sized for every load case
    detail: >-
      Each passes yielding and buckling, girders with global effects. The drawings show the net thickness plus the
      corrosion addition.
    documents: [structural-drawings, strength-report]

  - id: top-structure-inputs
    clause: Sec 8 [2.1.1]
    title: The tower and turbine are designed with loads from the floating system
    detail: Their scantlings lie outside the note, but their input comes from it.
    discipline: loads
    documents: [load-report]

  - id: global-analysis
    clause: App 3 [2.2], [3.1], [3.2]
    title: A coupled time-domain model gives the load effects
    detail: >-
      Runs generally last 3 hours and join the hydrodynamic, mooring and structural models. A quasi-static analysis
      needs approved amplification factors, and any coupling left out needs evidence.
    documents: [strength-report]

  - id: short-term-extremes
    clause: App 3 [3.3]
    title: Extreme responses are estimated from several seeds
    detail: The 90 % quantile of the maxima is advised. A bootstrap needs independent peaks from one distribution.
    documents: [strength-report]

  - id: local-models
    clause: App 3 [3.4.2]
    title: Selected details are analysed top-down
    detail: >-
      Over 2 or 3 wave periods around the peak, each takes the global model's displacements, inertia and pressures.
    documents: [strength-report]

  - id: fatigue-sea-states
    clause: App 3 [4.2]
    title: Fatigue simulations represent the site
    detail: >-
      Sea states come from a hindcast, or else a scatter diagram, and last 30 minutes or more. Rotor loads are time
      series with a fine enough step.
    documents: [fatigue-report]

  - id: hot-spots
    clause: App 3 [4.3]
    title: Hot-spot stresses include the geometric concentration
    detail: Factors come from closed forms, calibrated equations or a local model meshed at the plate thickness.
    documents: [fatigue-report]

  - id: damage-sum
    clause: App 3 [4.4] to [4.6]
    title: Cycles are counted and summed on the right S-N curves
    detail: >-
      Curves suit the joint, thickness and corrosion protection. Miner's sums are weighted by how often each sea state
      occurs.
    documents: [fatigue-report]

  - id: access-strength
    clause: Sec 9 [1.1]
    title: The boat landing still works after a normal impact
    detail: Landing, fenders and ladders also take half of that load upwards and downwards.
    documents: [strength-report, access-drawings]

  - id: mooring-supports
    clause: Sec 9 [2]
    title: The hull supports its turret or fairleads
    detail: NR445 Pt D Ch 1 Sec 8 applies.
    when: {station_keeping: [catenary, taut]}
    documents: [strength-report, structural-drawings]

  - id: attachment-supports
    clause: Sec 9 [3]
    title: Attachments and cranes are properly supported
    detail: NR445 Pt D Ch 1 Sec 8 applies to attachments, and NR467 Pt E Ch 8 Sec 4 to crane foundations.
    documents: [strength-report, structural-drawings]

  - id: helideck
    clause: Sec 9 [4.1.1]
    title: The helicopter deck meets the offshore rules
    detail: NR445 Pt B Ch 3 Sec 4 applies.
    when: {helideck: ["yes"]}
    documents: [strength-report, structural-drawings]

  - id: guard-rails
    clause: Sec 9 [5.1]
    title: Open decks, walkways and openings have rails or bulwarks
    detail: NR467 Pt B Ch 9 Sec 2 applies. A large bulwark may need a calculation.
    discipline: safety
    documents: [access-drawings]

  - id: towing-foundations
    clause: Sec 9 [5.2.1]
    title: Fairleads and winches hold a line at its breaking strength
    detail: This applies to all towing, mooring and anchoring equipment.
    documents: [strength-report]
