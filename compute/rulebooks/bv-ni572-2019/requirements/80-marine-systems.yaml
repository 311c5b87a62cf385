defaults:
  modules: [design-review, component-design, class-design]
  discipline: machinery
  when: {component: [marine_systems]}
requirements:
  - id: bilge-system
    clause: Sec 12 [2.1.2], [2.1.4], [2.2.3]
    title: Every watertight compartment can be drained
    detail: >-
      Tanks with their own pumps are excepted, as is any space that the body agrees to. Pumping works alongside fire
      fighting and other essential services.
    documents: [piping-diagrams]

  - id: bilge-pumps
    clause: Sec 12 [2.2.1]
    title: A manned unit has a fixed bilge system
    detail: At least two pumps connect to a bilge main.
    when: {manned: ["yes"]}
    documents: [piping-diagrams]

  - id: portable-pumps
    clause: Sec 12 [2.1.2], [2.2.1], [2.2.2]
    title: An unmanned unit has two bilge pumps, fixed or portable
    detail: Portable ones are ready on board or on the attending vessel during all operations.
    when: {manned: ["no"]}
    documents: [piping-diagrams]

  - id: void-spaces
    clause: Sec 12 [2.1.3]
    title: Void spaces can be entered and sounded
    detail: >-
      Those crossed by liquid pipes detect water and alarm in a manned control room. They, and voids next to the sea,
      have a means to read the level.
    documents: [piping-diagrams, watertight-plan]

  - id: inadvertent-flooding
    clause: Sec 12 [2.2.4], [3.2.1]
    title: Bilge and ballast piping cannot flood a dry space
    detail: Water cannot pass from the sea or a tank into one, or between compartments.
    documents: [piping-diagrams]

  - id: ballast-system
    clause: Sec 12 [3.1]
    title: Trim and draught can be adjusted at any time
    detail: >-
      Two independent pumps can fill and empty each tank that is not permanent ballast, while bilge and fire pumps
      run.
    documents: [piping-diagrams]

  - id: ballast-transfer
    clause: Sec 12 [3.2.2]
    title: No single valve lets ballast run between tanks
    detail: The exception is a transfer that cannot cause excessive roll or pitch.
    when: {floater: [column_stabilised]}
    documents: [piping-diagrams]

  - id: ballast-control
    clause: Sec 12 [3.3.1]
    title: Ballast pumps and valves are remotely controlled
    detail: This includes the sea chest valves.
    documents: [piping-diagrams, control-description]

  - id: ballast-freezing
    clause: Sec 12 [3.4]
    title: Ballast tanks and their fittings cannot freeze
    detail: >-
      It applies wherever ballast could freeze, with or without sea ice or icing. Heating, circulation, bubbling or
      steam is accepted. Discharge valves, vent heads and overflows are protected too.
    documents: [piping-diagrams]

  - id: electrical-installation
    clause: Sec 12 [4.1.1]
    title: The electrical installation meets class rules or IEC standards
    detail: The IEC 60092 and IEC 61892 series are the main ones.
    discipline: electrical
    documents: [electrical-diagrams]

  - id: marking
    clause: Sec 12 [4.2.1]
    title: The unit has marking lights and sound signals
    detail: They follow IALA and the national authority.
    discipline: safety
    documents: [electrical-diagrams]

  - id: lightning
    clause: Sec 12 [4.3.1] to [4.3.3]
    title: The unit is protected from lightning
    detail: >-
      IEC 61400-24 is adequate. A metal hull is its own earth, and copper is not used outside. A largely non-metallic
      hull needs a system to IEC 61892-6 and IEC 60092-401.
    discipline: electrical
    documents: [electrical-diagrams]

  - id: earthing
    clause: Sec 12 [4.3.4] to [4.3.7]
    title: Earth conductors and the electrode are adequate
    detail: >-
      Conductors are at least 70 mm². The electrode meets IEC 60092-401, stays immersed and does not corrode other
      fittings. An earth can be connected in dry dock.
    discipline: electrical
    documents: [electrical-diagrams]
