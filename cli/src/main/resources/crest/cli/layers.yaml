# A strip footing on layered, wet ground, for "crest bracket".
# Units: m, kPa, kN/m3 and degrees. To use an optional line, remove its first "# ".
# Points are [x, z], from left to right, with z upward. Lines run on level beyond their ends.

soil:                     # The topmost soil.
  cohesion: 10
  friction_angle: 30
  unit_weight: 19
  # tensile_strength: 0   # A tension cut-off.

ground:
  surface: [[0, 6], [12, 6], [22, 0], [32, 0]]
  firm_depth: 5           # A firm base below the surface's lowest point.
  # crest: 12             # The x of the crest. By default, where the highest level ends.
  layers:                 # From the top down. They may touch, but not cross.
    - top: [[0, 3], [32, 1]]    # Where it is above the ground, the layer starts at the ground.
      cohesion: 35
      friction_angle: 0
      unit_weight: 18
      # cohesion_gradient: 1.5  # kPa for each m below the top's highest point.
    - {top: -2, cohesion: 20, friction_angle: 35, unit_weight: 21}    # A level top.

water:
  line: [[0, 2], [22, 0], [32, 0]]    # The piezometric line, across the whole surface.

footing:                  # Leave it out for the bare slope's factor.
  width: 2
  setback: 1              # From the crest to the front edge. It must stand on level ground.

# For "--quantity f2": the pressure that the footing carries.
# safety: {pressure: 80}
