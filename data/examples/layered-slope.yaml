# Problem 1(c) of the ACADS survey of slope programs: three soils, on ground that falls to the left.
# Slice methods give a factor of 1.375 to 1.39, a little high as they try few shapes of slip surface.
# Metres, kPa, kN/m³, degrees.
soil: {cohesion: 0, friction_angle: 38, unit_weight: 19.5}
ground:
  surface: [[0, 25], [30, 25], [50, 35], [90, 35]]
  firm_depth: 5
  layers:
    - top: [[30, 25], [50, 29], [54, 31], [90, 31]]
      cohesion: 5.3
      friction_angle: 23
      unit_weight: 19.5
    - top: [[0, 25], [30, 25], [40, 27], [52, 24], [90, 24]]
      cohesion: 7.2
      friction_angle: 20
      unit_weight: 19.5
