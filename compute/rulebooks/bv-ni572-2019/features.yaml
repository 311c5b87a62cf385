features:
  component:
    label: Component to be certified
    clause: Sec 1 [3.2.1]
    modules: [component-design]
    choices: {hull: Hull structure, station_keeping: Mooring or tendons, marine_systems: Marine systems, machinery: Turbine machinery, other: Other}
  floater:
    label: Type of floater
    clause: Sec 1 [1.3.1]
    choices: {column_stabilised: Column-stabilised or semi-submersible, spar: Spar, tlp: Tension leg platform (any hull on tendons), barge: Barge, other: Other}
  station_keeping:
    label: Station keeping
    clause: Sec 1 [1.4.1], Sec 10 [1.1.2]
    choices: {catenary: Catenary lines, taut: Taut lines, tendons: Tendons, dynamic: Dynamic positioning}
  redundant: {label: Station keeping survives the loss of one line or tendon, clause: "Sec 10 [2.3.2]"}
  anchors:
    label: Type of anchor
    clause: Sec 1 [2.2.8]
    choices: {drag: Drag, pile: Pile or caisson, plate: Vertically loaded plate or torpedo, gravity: Gravity}
  manned: {clause: "Sec 1 [1.1.4]"}
  steel: {label: Steel or aluminium is a structural material, clause: "Sec 3 [3]"}
  concrete: {clause: "Sec 3 [4]"}
  ice: {clause: "Sec 5 [3.4.7]"}
  icing: {clause: "Sec 6 [2.2]"}
  seismic: {clause: "Sec 5 [3.4.9]"}
  helideck: {clause: "Sec 9 [4]"}
  gearbox: {label: The drivetrain has a gearbox, clause: "App 4 [4.4]"}
