# Arai and Tagyo's example 3: one soil under a piezometric line.
# Slice methods give a factor of 1.118 to 1.138. Metres, kPa, kN/m³, degrees.
soil: {cohesion: 41.65, friction_angle: 15, unit_weight: 18.82}
ground:
  surface: [[0, 15], [18, 15], [48, 35], [66, 35]]
  firm_depth: 15
water:
  line: [[0, 15], [18, 15], [30, 23], [48, 29], [66, 32]]
