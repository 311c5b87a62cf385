defaults:
  modules: [design-review, prototype-design, component-design]
  discipline: structure
  when: {component: [blades]}
requirements:
  - id: blade-load-cases
    clause: Ch 3 Sec 1 [2.1.1]
    title: The blades are assessed in all five load cases
    detail: Ultimate, serviceability, buckling and fatigue limits are verified by calculation or test.
    documents: [blade-drawings, blade-report]

  - id: blade-method
    clause: Ch 3 Sec 1 [3], [5.1.1], [7.1]
    title: The method suits the blade and the stage of design
    detail: >-
      The streamlined method serves only the basic design of a blade clamped at the root, free at the tip and at a
      given pitch. A final design takes hydrodynamic calculations and finite elements.
    documents: [blade-report]

  - id: blade-flow-loads
    clause: Ch 3 Sec 1 [4.1]
    title: Flow loads on the blades are correctly derived
    detail: >-
      A basic design uses the section's lift and drag, extended past stall, with induction factors iterated to within
      0.005. A final design uses the pressure field.
    discipline: loads
    documents: [hydrodynamic-report]

  - id: centrifugal-force
    clause: Ch 3 Sec 1 [4.2.1]
    title: The centrifugal force on each blade is included
    detail: F = Cw V ρ (2πn)² L, with Cw = 0.1 for a watertight blade and 1.1 for a flooded one.
    discipline: loads
    documents: [blade-report]
    basis: [rotor_speed_max]

  - id: blade-section-loads
    clause: Ch 3 Sec 1 [5.2] to [5.6]
    title: A basic design checks both global and local loads
    detail: >-
      Shear, axial force, bending and torque are summed from the tip, with the hydrodynamic centre at 0.3 chord. The
      shell is checked across the chord, with any hydrostatic pressure.
    documents: [blade-report]

  - id: cfd-validation
    clause: Ch 3 Sec 1 [6.1.1] to [6.1.4]
    title: The flow solver is calibrated against experiment
    detail: >-
      Runs are at full scale where possible, and the effect of any simplified geometry on loads is evaluated. Another
      method needs approval.
    discipline: loads
    documents: [hydrodynamic-report]

  - id: cfd-mesh
    clause: Ch 3 Sec 1 [6.1.5], [6.1.6]
    title: The flow mesh is converged and resolves the boundary layer
    detail: >-
      The advised y+ is below 1 where the flow separates and above 30 where it stays attached. Pressures can be passed
      to the structural model.
    discipline: loads
    documents: [hydrodynamic-report]

  - id: cfd-model
    clause: Ch 3 Sec 1 [6.1.7] to [6.1.9]
    title: The flow model's inputs and convergence are justified
    detail: >-
      Look for tip speed ratio, boundaries, inflow, domain size, turbulence model, steadiness and time step. Residuals
      generally stay below 0.001.
    discipline: loads
    documents: [hydrodynamic-report]

  - id: blade-mesh
    clause: Ch 3 Sec 1 [6.2.1]
    title: The blade's finite elements are well shaped
    detail: >-
      Shell quadrilaterals mostly have a side ratio of 2 or less and never above 4, with angles between 60° and 120°.
      Triangles have angles between 30° and 120°.
    documents: [blade-report]

  - id: blade-model
    clause: Ch 3 Sec 1 [6.2.2] to [6.2.4]
    title: The whole blade is modelled under the calculated pressures
    detail: >-
      The model couples bending with torsion and represents the joint to the hub. Stresses are read at element
      centres, ply by ply in a composite.
    documents: [blade-report]

  - id: steel-blade-stress
    clause: Ch 3 Sec 1 [7.2.1], Tab 1
    title: Stresses in a steel blade are admissible
    detail: >-
      The limit is c × 235 / (α k) MPa. For normal and shear stress, c is 0.45 and 0.35 in a basic design, 0.65 and
      0.50 in a final one. α is 1.0 in operation, 0.8 in the extreme case, 0.7 in testing, and agreed otherwise.
    when: {blade_material: [steel]}
    documents: [blade-report]

  - id: aluminium-blade-stress
    clause: Ch 3 Sec 1 [7.2.1], Tab 1
    title: Stresses in an aluminium blade are admissible
    detail: >-
      The limit is c × 100 / (α k) MPa. For normal and shear stress, c is 0.45 and 0.40 in a basic design, 0.65 and
      0.60 in a final one. α is 1.0 in operation, 0.8 in the extreme case, 0.7 in testing, and agreed otherwise.
    when: {blade_material: [aluminium]}
    documents: [blade-report]

  - id: metal-blade-buckling
    clause: Ch 3 Sec 1 [7.2.2]
    title: A metal blade does not buckle
    detail: The method is agreed with the body.
    when: {blade_material: [steel, aluminium]}
    documents: [blade-report]

  - id: ply-stress
    clause: Ch 3 Sec 1 [7.3.3]
    title: Each ply has the required margin on its main stresses
    detail: >-
      SF ≥ α CV CF CR Cl. α is 1.0 in operation, 0.8 extreme, 0.7 testing. CV is 1.35 (core 1.25). CF is 1.2 prepreg,
      1.3 infusion, 1.4 hand lay-up, 1.0 core. CR is 2.6 along fibres or balsa grain, 1.2 across them, 2.0 for ply
      shear, mat and foam, 2.5 for core shear. Cl is 1.6 in a basic design and 1.1 in a final one.
    when: {blade_material: [composite]}
    documents: [blade-report]

  - id: ply-combined-stress
    clause: Ch 3 Sec 1 [7.3.2], [7.3.4]
    title: Each ply passes the Hoffman criterion
    detail: The safety factor on combined in-plane stress is at least 1.8 α CV CF Cl.
    when: {blade_material: [composite]}
    documents: [blade-report]

  - id: laminate-buckling
    clause: Ch 3 Sec 1 [7.3.5]
    title: No laminate panel buckles
    detail: The safety factor on the whole panel is at least 1.3 α CV CF.
    when: {blade_material: [composite]}
    documents: [blade-report]

  - id: blade-load-cycles
    clause: Ch 3 Sec 1 [8.2]
    title: The blade's stress cycles cover the design life
    detail: The histogram includes the tide, waves and the change of current with height.
    discipline: loads
    documents: [fatigue-report]
    basis: [design_life]

  - id: metal-blade-fatigue
    clause: Ch 3 Sec 1 [8.3], [8.5], [8.6]
    title: A metal blade lasts its design life in fatigue
    detail: >-
      Miner's sum, on the curves of BS 5400 Part 10, stays within the limit set by a safety factor agreed case by
      case.
    when: {blade_material: [steel, aluminium]}
    documents: [fatigue-report]

  - id: composite-blade-fatigue
    clause: Ch 3 Sec 1 [8.4] to [8.6]
    title: Each ply lasts the design life in fatigue
    detail: >-
      The designer's S-N curves suit the resin, fibre, direction and stress ratio (−1, 0.1 or 10). Miner's sum stays
      within the limit set by a safety factor agreed case by case.
    when: {blade_material: [composite]}
    documents: [fatigue-report]

  - id: blade-frequencies
    clause: Ch 3 Sec 1 [9.1.1]
    title: The blades' natural frequencies avoid rotor excitation
    detail: The calculation includes added mass, and covers top speed and every speed in regular use.
    documents: [vibration-report]
    basis: [rotor_speed_min, rotor_speed_max]

  - id: vortex-shedding
    clause: Ch 3 Sec 1 [9.1.2]
    title: Vortex shedding does not excite the blades
    detail: >-
      The natural frequency exceeds 1.20 times the shedding frequency. Without data, the Strouhal number of a cylinder
      may be used.
    documents: [vibration-report]

  - id: cavitation
    clause: Ch 3 Sec 1 [10.1.1]
    title: The risk of cavitation is assessed
    detail: >-
      The lowest pressure on the blade is compared with the vapour pressure of sea water at its temperature (Tab 3).
    discipline: loads
    documents: [hydrodynamic-report]
    optional_basis: [water_temperature_max]
